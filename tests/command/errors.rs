//! Bad input ends with status 2, and with the file, the line and the cause.

use crate::support::{BEND, Folder};

#[test]
fn a_fault_in_a_scenario_names_its_line() {
    let folder = Folder::new();
    #[rustfmt::skip]
    let cases = [
        ("[plant]\ndead_tme = 1", ":6: unknown key `plant.dead_tme`; did you mean `dead_time`?"),
        ("[perceptoin]", ":5: unknown key `perceptoin`; did you mean `perception`?"),
        ("extend = 'x'", ":5: unknown key `extend`; did you mean `extends`?"),
        ("[perception]\nfamily = 'wigly'", ":6: perception.family: unknown value `wigly`; did you mean `wiggly`?"),
        ("[plant]\n\ndead_time = -1", ":7: plant.dead_time is -1.0, expected 0 to 5"),
        ("plant.step = nan", ":5: plant.step is NaN"),
        ("plant.step = 'fast'", ":5: plant.step: invalid type"),
        ("seeds = = 3", ":5: "),
        ("[parameters]\nweigth.u = 1", ":6: unknown parameter `weigth.u`; did you mean `weight.u`?"),
        ("[parameters]\n'horizon.steps' = 1.5", ":6: horizon.steps must be a whole number"),
        ("[parameters]\nfunnel.rho = 2", ":6: "),
        ("road.bounds = [\n[0, 1, -1],\n[0, 1, -1]]", ":7: the stations of bounds must ascend"),
        ("road.bounds = [[0, 1, -1, 4]]", ":5: road.bounds.0: a point has 3 numbers, not 4"),
        ("speed.file = 'v.csv'", ":4: [speed] takes only one of"),
        ("perception.rate = 50", ":5: 50 frames a second need a plant.step of at most"),
        ("[[events]]\nkind = 'lane-change'\ntime = 1\nwidht = 3", ":8: unknown key `events.0.widht`"),
        ("[[events]]\nkind = 'fault'\ntime = 3\nuntil = 1\nfault = 'dropout'", ":8: events.0.until"),
        ("[[require]]\nat_most = { max_ofset = 1 }", "did you mean `max_offset`?"),
        ("[[require]]\nratio_at_most = { input_cost = 1 }", ":5: `against` goes with"),
        ("[[require]]\nplanner = 'funel'\nstatuses = [0]", ":5: unknown planner `funel`"),
        ("[planners.own]", ":5: the planner `own` is not built in and has no base"),
        ("extends = 'bad.toml'", ":5: the scenario extends itself"),
        ("[vary]\nplant.dead_time = [0.1, 9]", ":6: plant.dead_time is 9.0"),
        ("plant.preset = 'truk'", ":5: plant.preset: unknown value `truk`; did you mean `truck`?"),
        ("plant.front_axle = 3", ":5: with this plant.front_axle, the front axle's share of the load is"),
        ("plant.front_stiffness = 1e6", ":5: with this plant.front_stiffness, the understeer gradient is"),
        ("plant.front_load = 0.5\nplant.front_axle = 1", ":5: [plant] takes only one of front_load, front_axle"),
        ("plant.rear_stiffness = 1e6\nplant.understeer_gradient = -0.002", ":6: with this plant.understeer_gradient"),
        ("plant.wind = [\n[0, 1],\n[5, nan]]", ":7: plant.wind is NaN"),
        ("plant.wind = [[5, 1], [0, 1]]", ":5: plant.wind: the stations must be finite, and ascend"),
        ("plant.crossfall = 'steep'", ":5: plant.crossfall: expected a number, or points"),
        ("road.target_offset = []", ":5: road.target_offset: expected a number, or points"),
        ("perception.feedback = 'gyros'", ":5: perception.feedback: unknown value `gyros`"),
        ("fleet = true\nplant.mass = nan", ":6: plant.mass is NaN"),
        ("fleet = 3", ":5: fleet: invalid type"),
        ("[[events]]\nkind = 'override'\ntime = 3\nuntil = 1", ":8: events.0.until"),
        ("[[events]]\nkind = 'split'\ntime = 1\nuntil = 3\nwidth = 99", ":9: events.0.width"),
        ("[[events]]\nkind = 'clock'\ntime = 1\nrate = -1", ":8: events.0.rate"),
        ("[[events]]\nkind = 'miswire'\nsignal = 'camera.headin'", ":7: `camera.headin` is neither a real input"),
        ("[[events]]\nkind = 'miswire'\nsignal = 'engage'", ":7: `engage` is neither a real input"),
        ("[planners.pursuit]\nparameters.tme = 1", ":6: `pursuit` has no parameter `tme`; did you mean `time`?"),
        ("[planners.stanley]\nparameters.gain = -1", ":6: gain is `-1`, expected 0 to 100"),
        ("compare = ['pursuit']\nplant.kind = 'plan'", ":6: the plant `plan` moves along a plan"),
        ("start.engage_time = 30", ":5: the run ends after 20 s"),
    ];
    for (keys, message) in cases {
        folder.write("bad.toml", format!("{BEND}{keys}"));
        folder.funnel("run bad.toml").exits(2).says("error: bad.toml:").says(message);
    }
    assert!(!folder.path("results").exists());
}

#[test]
fn each_number_of_the_car_and_its_sensors_has_a_range() {
    let plant = "mass yaw_inertia front_load front_axle front_stiffness rear_stiffness friction wind \
                 steering_gain steering_play steering_stop steering_frequency steering_damping \
                 steering_ratio crossfall";
    let perception = "range_time fit_near_weight error_scale deviation_scale noise_time white_share \
                      place_noise mounting_angle offset_step heading_step curvature_step \
                      curvature_rate_step speed_step gyro_noise gyro_bias gyro_step wheel_step \
                      signal_rate signal_latency";
    let folder = Folder::new();
    for (section, keys) in
        [("plant", plant), ("perception", perception), ("road", "lane_width target_offset")]
    {
        for (key, value) in keys.split(' ').flat_map(|key| [(key, "nan"), (key, "-1e9")]) {
            folder.write("bad.toml", format!("{BEND}{section}.{key} = {value}"));
            folder
                .funnel("run bad.toml")
                .exits(2)
                .says("error: bad.toml:5: ")
                .says(key)
                .says("expected");
        }
    }
}

#[test]
fn a_scenario_needs_a_known_format_a_road_a_speed_and_an_end() {
    let folder = Folder::new();
    for (text, message) in [
        ("format = 2", "bad.toml:1: format is 2, but this version reads `format = 1`"),
        ("", "bad.toml: [road] needs curvature, file or drive"),
        ("road.curvature = [[0, 0], [9, 0]]", "no speed is given"),
        ("road.curvature = [[0, 0], [9, 0]]\nspeed.kmh = 0", "set `duration`"),
        ("road.curvature = [\n[5, 0],\n[1, 0]]", "bad.toml:3: road.curvature"),
    ] {
        folder.write("bad.toml", text);
        folder.funnel("run bad.toml").exits(2).says(message);
    }
}

#[test]
fn a_fault_on_the_command_line_names_its_argument() {
    let folder = Folder::new();
    for (arguments, message) in [
        ("missing.toml", "missing.toml: no such file"),
        ("highway-fsat", "did you mean the bundled scenario `highway-fast`?"),
        ("tmp", "ego.csv"),
        ("--fmu missing.fmu", "missing.fmu: "),
        (
            "--set wieght.u=1",
            "--set wieght.u=1: unknown parameter `wieght.u`; did you mean `weight.u`?",
        ),
        ("--set rho=1", "did you mean `funnel.rho`?"),
        ("--set plnat.kind=plan", "did you mean `plant.kind`?"),
        ("--set road.sorce=1", "did you mean `road.source`?"),
        ("--set plant.knd=plan", "--set plant.knd=plan: unknown key `plant.knd`"),
        ("--set ego.v=1", "a signal of the FMU, not a parameter"),
        ("--set weight.u=high", "weight.u must be a number"),
        ("--set weight.u=0,5", "weight.u must be a number"),
        ("--set funnel.rho=1", "--set funnel.rho=1: "),
        ("--set defualt:weight.u=1", "did you mean `default`?"),
        ("--set weight.u", "expected a name, `=` and a value"),
        ("--set plant.kind=plan --set horizon.dt=0.2", "plant.step must equal horizon.dt"),
        ("--planners cec,funel", "--planners: unknown planner `funel`; did you mean `funnel`?"),
        ("--seeds 0", "--seeds"),
        ("--out bend.toml", "bend.toml"),
    ] {
        folder.funnel(&format!("run {arguments}")).exits(2).says(message);
    }
}
