//! How planners and the settings of a sweep are compared.

use crate::support::{BEND, Folder};

#[test]
fn offset_and_jerk_are_compared_seed_by_seed_with_students_interval() {
    let folder = Folder::new();
    let text = folder
        .funnel("run bend.toml --planners default,stanley --set plant.step=0.05")
        .exits(0)
        .text;
    let rows = folder.rows("results/summary.csv");
    for metric in ["max_offset", "rms_smoothed_jerk"] {
        let value = |row: usize| rows[row][metric].parse::<f64>().unwrap();
        let logarithms: Vec<_> = (0..8).map(|seed| (value(8 + seed) / value(seed)).ln()).collect();
        let mean = logarithms.iter().sum::<f64>() / 8.0;
        let error = (logarithms.iter().map(|x| (x - mean).powi(2)).sum::<f64>() / 7.0 / 8.0).sqrt();
        let [ratio, low, high] = [0.0, -2.3646, 2.3646].map(|t| (mean + t * error).exp());
        assert!(text.contains(&format!("{ratio:.2} [{low:.2}, {high:.2}]")), "{metric}: {text}");
    }
    // The input cost of a command that jumps says nothing of the ride.
    assert!(!text.contains("input cost"));
    let text =
        folder.funnel("run bend.toml --planners cec,default,stanley --seeds 1").exits(0).text;
    let costs = text.split("input cost").nth(1).unwrap();
    assert!(costs.contains("default") && !costs.contains("stanley") && !text.contains(" ["));
}

#[test]
fn a_departure_has_the_place_of_its_largest_offset() {
    let folder = Folder::new();
    let push = |from, offset| {
        format!("{{ kind = 'override', time = {from}, until = {}, offset = {offset} }}", from + 4)
    };
    let keys = "plant = { kind = 'single-track', step = 0.02 }\nperception.family = 'perfect'\ncompare = ['pursuit']";
    folder.write(
        "bend.toml",
        format!("{BEND}{keys}\nevents = [{}, {}]", push(1, 1.2), push(12, -2.5)),
    );
    let outcome = folder.funnel("run bend.toml").exits(0);
    let rows = folder.rows("results/traces/bend~pursuit~1.csv");
    let samples: Vec<[f64; 3]> =
        rows.iter().map(|row| ["s", "time", "d"].map(|key| row[key].parse().unwrap())).collect();
    let [s, time, d] = samples.iter().max_by(|a, b| a[2].abs().total_cmp(&b[2].abs())).unwrap();
    let [first_s, first_time, _] = samples.iter().find(|sample| sample[2].abs() > 0.851).unwrap();
    assert!(*first_time < 5.0 && *time > 12.0);
    outcome.says(&format!(
        "at {s:.0} m after {time:.1} s it was {:.2} m from the centre, having first left at {first_s:.0} m after {first_time:.1} s",
        d.abs()
    ));
}

#[test]
fn a_sweep_says_when_its_best_point_is_on_the_grids_edge() {
    let folder = Folder::new();
    for (grid, edge) in [
        ("weight.u=1e5,1e6,1e7", Some("weight.u = 1e5 is the least value tried")),
        ("weight.d=1e-5,1e-4,1e-3", Some("weight.d = 1e-3 is the largest value tried")),
        ("weight.u=100,1e5,1e6", None),
        // Neither a name nor a value without effect has an edge.
        ("perception.family=camera,wiggly --vary plant.mass=1000,2000", None),
    ] {
        let text = folder
            .funnel(&format!("sweep bend.toml --planners funnel --restart --vary {grid}"))
            .exits(0)
            .text;
        for text in [text, folder.read("results/sweep/report.html")] {
            assert!(
                edge.map_or(!text.contains("value tried"), |edge| text.contains(edge)),
                "{grid}"
            );
        }
    }
}
