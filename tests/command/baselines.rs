//! Pure pursuit, Stanley and the LQR.

use target_funnel::sim::metrics::Metric;

use crate::support::{BEND, Folder, assert_near, simulate};

const BASELINES: [&str; 3] = ["pursuit", "stanley", "lqr"];

#[test]
fn they_settle_on_the_centre_of_a_bend_with_each_source_and_car() {
    for (baseline, source) in
        BASELINES.iter().flat_map(|p| ["points", "camera", "preview", "line"].map(|s| (p, s)))
    {
        for plant in ["preset = 'sports-car'", "preset = 'van'", "step = 0.05"] {
            let keys =
                format!("family = 'perfect'\nrate = 20\nsource = '{source}'\nsensor_distance = 2");
            let run = simulate(
                &format!("{BEND}start.offset = 0.3\nplant.{plant}\n[perception]\n{keys}"),
                baseline,
            );
            let [most, last] = [Metric::MaxOffset, Metric::FinalOffset].map(|m| run.metrics[m]);
            assert!(most < 0.31 && last < 0.03, "{baseline}, {source}, {plant}: {most}, {last}");
        }
    }
}

#[test]
fn pure_pursuit_steers_the_circle_through_its_goal() {
    let text = "duration = 1\nroad.curvature = [[0, 0], [9, 0]]\nspeed.kmh = 36\nstart.offset = 0.5
        perception.family = 'perfect'\nplanners.pursuit.parameters = { distance = 5, time = 1.5, delays = 0 }";
    let first = simulate(text, "pursuit").trace.samples[0];
    assert_near(first.command.kappa, -2.0 * 0.5 / (20.0 * 20.0), 1e-12);
}

#[test]
fn they_ride_out_unusable_frames_and_a_stop() {
    for (baseline, source) in
        BASELINES.iter().flat_map(|baseline| ["points", "camera"].map(|s| (baseline, s)))
    {
        let text = format!(
            "duration = 20\nroad.curvature = [[0, 0.01], [9, 0.01]]\nplant.kind = 'single-track'
            speed.kmh_by_time = [[0, 40], [8, 40], [12, 0], [14, 0], [18, 40]]
            perception = {{ family = 'perfect', source = '{source}', fit = 'cubic' }}
            events = [{{ kind = 'fault', fault = 'nan-road', time = 2, until = 3 }},
                      {{ kind = 'fault', fault = 'empty-road', time = 5, until = 6 }}]"
        );
        assert!(simulate(&text, baseline).metrics[Metric::MaxOffset] < 0.1, "{baseline}, {source}");
    }
}

#[test]
fn they_run_only_where_they_are_named_and_yield_their_names() {
    let folder = Folder::new();
    let planners = |keys: &str, options: &str| {
        folder.write("own.toml", format!("{BEND}seeds = 1\n{keys}"));
        folder.funnel(&format!("run own.toml --summary-only {options}")).exits(0);
        let rows = folder.rows("results/summary.csv");
        rows.iter()
            .map(|row| (row["planner"].clone(), row["input_cost"].clone()))
            .unzip::<_, _, Vec<_>, Vec<_>>()
    };
    assert_eq!(planners("", "").0, ["ideal", "cec", "funnel", "default"]);
    assert_eq!(planners("", "--planners stanley").0, ["stanley"]);
    assert_eq!(planners("compare = ['cec', 'pursuit']", "").0, ["cec", "pursuit"]);
    let (names, costs) = planners("planners.pursuit.base = 'cec'", "");
    assert_eq!((&*names[4], &costs[4]), ("pursuit", &costs[1]));
}

#[test]
fn a_released_planner_of_the_name_lqr_keeps_its_meaning_and_its_place() {
    let folder = Folder::new();
    folder.write(
        "own.toml",
        format!("{BEND}seeds = 1\nplanners = {{ lqr.base = 'cec', a.base = 'funnel' }}"),
    );
    folder.funnel("run own.toml --summary-only").exits(0);
    let rows = folder.rows("results/summary.csv");
    assert_eq!([&rows[4]["planner"], &rows[5]["planner"]], ["a", "lqr"]);
    assert_eq!(rows[5]["input_cost"], rows[1]["input_cost"]);
}

#[test]
fn the_lqr_compensates_a_long_delay_and_a_steering_offset() {
    let offsets = |keys: &str, baseline| {
        let text = format!(
            "{BEND}perception = {{ family = 'perfect', source = 'preview' }}\n[plant]\npreset = 'saloon'\n{keys}"
        );
        let metrics = simulate(&text, baseline).metrics;
        [Metric::MaxOffset, Metric::FinalOffset].map(|metric| metrics[metric])
    };
    let [late, prompt] = ["dead_time = 0.6", "dead_time = 0"].map(|keys| offsets(keys, "lqr")[0]);
    assert!(late < 0.05 && prompt < 0.05, "{late}, {prompt}");
    let [lqr, pursuit] = ["lqr", "pursuit"].map(|name| offsets("steering_offset = 0.003", name)[1]);
    assert!(lqr < 0.01 && pursuit > 0.1, "{lqr}, {pursuit}");
}

#[test]
fn the_lqr_is_nearer_to_the_centre_than_pure_pursuit_and_no_rougher() {
    let folder = Folder::new();
    let limits = "ratio_at_most = { max_offset = 0.85, rms_smoothed_jerk = 1 }";
    let keys = "extends = 'fleet'\nseeds = 60\ncompare = ['lqr']\n[[require]]\nplanner = 'lqr'\nagainst = 'pursuit'";
    folder.write("own.toml", format!("{keys}\n{limits}"));
    folder.funnel("check own.toml").exits(0).says("2 passed");
}
