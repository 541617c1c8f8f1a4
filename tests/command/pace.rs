//! A car that follows the advised speed, and parameters that a scenario changes on the way.

use target_funnel::sim::metrics::Metric;

use crate::support::{BEND, FUNNEL, Folder, assert_near, shared, simulate};

/// The default `advice.lateral_acceleration`, and 15% more; in m/s².
const MOST: f64 = 1.15 * 2.5;

const LEFT: &str = "kind = 'lane-request', direction = 'left'";
const TOO_FAST: &str =
    "road.curvature = [[0, 0], [200, 0], [230, 0.01], [330, 0.01], [360, 0], [600, 0]]
speed = { kmh = 60, scale = 1.5, follow_advice = true }
plant = { preset = 'compact', step = 0.01 }
perception.family = 'perfect'
";

#[test]
fn the_car_slows_down_for_the_bend_and_still_reaches_the_roads_end() {
    for (planner, tolerance) in [("default", 0.1), ("pursuit", 0.3)] {
        let run = simulate(TOO_FAST, planner);
        let samples = &run.trace.samples;
        let middle = samples.iter().find(|sample| sample.vehicle.station > 300.0).unwrap();
        assert_near(middle.speed, 250_f64.sqrt(), tolerance);
        let last = samples.last().unwrap();
        assert_near(last.speed, 25.0, 0.01);
        assert_near(last.vehicle.station, 600.0, 7.0);
        assert!(run.metrics[Metric::TravelTime] > 27.0 && run.departure.is_none());
    }
    let [own, true_road] =
        ["default", "pursuit"].map(|planner| simulate(TOO_FAST, planner).metrics);
    assert!(own[Metric::MaxLateralAcceleration] < MOST);
    assert!(own[Metric::TravelTime] < 1.1 * true_road[Metric::TravelTime]);
}

/// The largest lateral acceleration of each run of `default` that has stayed in its lane.
fn accelerations(folder: &Folder) -> Vec<f64> {
    let rows = folder.rows("results/summary.csv");
    let kept = rows.iter().filter(|row| row["time_outside_lane"] == "0");
    kept.map(|row| row["max_lateral_acceleration"].parse().unwrap()).collect()
}

#[test]
fn nine_in_ten_of_a_fleet_that_is_too_fast_keep_to_the_advice() {
    let folder = Folder::new();
    let run = "run fleet --planners default --seeds 40 --summary-only --set speed.scale=1.3";
    let kept = ["false", "true"].map(|follows| {
        folder.funnel(&format!("{run} --set speed.follow_advice={follows}")).exits(0);
        accelerations(&folder).into_iter().filter(|found| *found < MOST).count()
    });
    assert!(kept[0] < 20 && kept[1] >= 36, "{kept:?}");
}

#[test]
#[cfg_attr(not(shared_data), ignore = "FUNNEL_SHARED is unset")]
fn a_car_set_to_50_keeps_to_the_advice_in_the_carla_towns() {
    let files = shared("files");
    let towns = ["carla-Town01.xodr", "carla-Town03.xodr"].map(|town| files.join(town));
    let (folder, run) = (
        Folder::new(),
        "run --planners default --seeds 2 --summary-only --set plant.kind=single-track \
         --set plant.step=0.01 --set speed.kmh=50 --set speed.follow_advice=true",
    );
    let towns = towns.map(|town| town.canonicalize().unwrap());
    assert!(folder.command(FUNNEL, run).args(towns).output().unwrap().status.success());
    let found = accelerations(&folder);
    assert!(found.len() == 4 && found.iter().all(|most| (2.0..MOST).contains(most)), "{found:?}");
}

#[test]
fn a_scenario_changes_a_parameter_at_its_time_but_not_a_planners_own() {
    let tuned = |values: &str, planner| {
        let event =
            format!("events = [{{ kind = 'tune', time = 12, parameters = {{ {values} }} }}]");
        simulate(&format!("{BEND}{event}"), planner).trace.samples
    };
    let commands = |values, planner| -> Vec<_> {
        tuned(values, planner).iter().map(|sample| (sample.time, sample.command.u)).collect()
    };
    let [usual, wide] = ["weight.u = 100", "funnel.rho = 0.95"].map(|v| commands(v, "funnel"));
    let first = usual.iter().zip(&wide).find(|(a, b)| a != b).unwrap();
    assert_eq!(first.0.0, 12.0);
    assert_eq!(commands("weight.u = 100", "cec"), commands("funnel.rho = 0.95", "cec"));
}

#[test]
fn mistakes_in_these_keys_are_named_with_their_line() {
    let folder = Folder::new();
    let tune = |values| format!("[[events]]\nkind = 'tune'\ntime = 3\nparameters = {{ {values} }}");
    for (keys, words) in [
        (tune("horizon.steps = 9"), "bad.toml:8: "),
        (tune("horizon.steps = 9"), "horizon.steps is fixed"),
        (tune("funnel.rho = 2"), "funnel.rho is 2, outside its range"),
        (tune("weight.uu = 2"), "did you mean `weight.u`?"),
        (tune(""), "changes no parameter"),
        ("events = [{ kind = 'lane-request', time = 1, direction = 'lef' }]".into(), "`left`?"),
        (format!("events = [{{ {LEFT}, time = 1 }}, {{ {LEFT}, time = 12 }}]"), "goes unheard"),
        ("speed.scale = 0".into(), "bad.toml:5: speed.scale is 0"),
        ("trace_rate = 100".into(), "bad.toml:5: 100 samples a second need a plant.step"),
        ("under_test = 'mine'".into(), "bad.toml:5: unknown planner `mine`"),
        ("road.lateral_acceleration = [[0, 0], [9, 1]]".into(), "takes only one of"),
    ] {
        folder.write("bad.toml", format!("{BEND}{keys}"));
        folder.funnel("run bad.toml --summary-only").exits(2).says(words);
    }
}
