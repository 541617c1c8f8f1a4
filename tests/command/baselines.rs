//! Pure pursuit and Stanley.

use target_funnel::sim::metrics::Metric;

use crate::support::{BEND, Folder, assert_near, simulate};

const PEERS: [&str; 2] = ["pursuit", "stanley"];

#[test]
fn they_settle_on_the_centre_of_a_bend_with_each_source_and_car() {
    for (peer, source) in
        PEERS.iter().flat_map(|p| ["points", "camera", "preview", "line"].map(|s| (p, s)))
    {
        for plant in ["preset = 'sports-car'", "preset = 'van'", "step = 0.05"] {
            let keys =
                format!("family = 'perfect'\nrate = 20\nsource = '{source}'\nsensor_distance = 2");
            let run = simulate(
                &format!("{BEND}start.offset = 0.3\nplant.{plant}\n[perception]\n{keys}"),
                peer,
            );
            let [most, last] = [Metric::MaxOffset, Metric::FinalOffset].map(|m| run.metrics[m]);
            assert!(most < 0.31 && last < 0.03, "{peer}, {source}, {plant}: {most}, {last}");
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
    for (peer, source) in PEERS.iter().flat_map(|peer| ["points", "camera"].map(|s| (peer, s))) {
        let text = format!(
            "duration = 20\nroad.curvature = [[0, 0.01], [9, 0.01]]\nplant.kind = 'single-track'
            speed.kmh_by_time = [[0, 40], [8, 40], [12, 0], [14, 0], [18, 40]]
            perception = {{ family = 'perfect', source = '{source}', fit = 'cubic' }}
            events = [{{ kind = 'fault', fault = 'nan-road', time = 2, until = 3 }},
                      {{ kind = 'fault', fault = 'empty-road', time = 5, until = 6 }}]"
        );
        assert!(simulate(&text, peer).metrics[Metric::MaxOffset] < 0.1, "{peer}, {source}");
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
