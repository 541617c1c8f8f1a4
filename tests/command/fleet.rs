//! The scenario `fleet`.

use std::collections::BTreeSet;

use target_funnel::sim::scenario::{Quality, Scenario};
use target_funnel::sim::settings::Feed;

use crate::support::{Folder, assert_near, scenario};

/// What the first `count` seeds draw, with these `keys` pinned.
fn drawn(keys: &str, count: u64) -> Vec<Scenario> {
    let fleet = scenario(&format!("extends = 'fleet'\n{keys}"));
    (1..=count).map(|seed| fleet.draw(seed).unwrap().unwrap()).collect()
}

/// The hardest bend at the top speed, m/s².
fn lateral_acceleration(scenario: &Scenario) -> f64 {
    scenario.top_speed.powi(2) * scenario.course.road.max_curvature()
}

#[test]
fn it_spans_cars_speeds_and_sensors_and_each_road_can_be_driven() {
    let all = drawn("", 500);
    let kinds = |kind: fn(&Scenario) -> String| all.iter().map(kind).collect::<BTreeSet<_>>().len();
    assert_eq!(kinds(|s| format!("{:?}", s.settings.plant.preset)), 6);
    assert_eq!(kinds(|s| format!("{:?}", (s.settings.perception.source, s.quality()))), 9);
    assert!(all.iter().any(|s| s.top_speed > 49.0));
    assert!(all.iter().any(|s| s.course.road.max_curvature() > 0.1));
    for scenario in &all {
        assert_ne!(scenario.settings.perception.source, Feed::Line);
        assert!(
            lateral_acceleration(scenario)
                < 0.52 * 9.81 * scenario.settings.plant.friction.unwrap()
        );
    }
}

#[test]
fn a_key_that_is_set_is_pinned_and_moves_only_what_builds_on_it() {
    let free = drawn("", 30);
    for (free, pinned) in
        free.iter().zip(drawn("plant.dead_time = 0.3\nperception.source = 'line'", 30))
    {
        let (mut plant, perception) = (pinned.settings.plant.clone(), pinned.settings.perception);
        assert_eq!((plant.dead_time, perception.source), (0.3, Feed::Line));
        plant.dead_time = free.settings.plant.dead_time;
        assert!(plant == free.settings.plant && pinned.settings.road == free.settings.road);
        assert_eq!(perception.offset_noise, free.settings.perception.offset_noise);
        assert!(pinned.drawn["plant"].get("dead_time").is_none());
    }
    for fast in drawn("speed.kmh = 180\nplant = { preset = 'van', friction = 0.3 }", 30) {
        assert_eq!(fast.top_speed, 50.0);
        assert!(lateral_acceleration(&fast) < 1.51 && fast.settings.plant.mass > 2500.0);
    }
}

#[test]
fn a_seed_reruns_alone_and_what_it_prints_is_its_scenario() {
    let folder = Folder::new();
    folder.funnel("run fleet --seeds 16 --out all").exits(0).says("--first-seed");
    assert!((2 * 5..=2 * 12).contains(&folder.names("all/traces").len()), "of the plotted seeds");
    let text = folder.funnel("run fleet --seeds 1 --first-seed 3 --out one").exits(0).text;
    assert!(folder.path("one/traces/fleet~pursuit~3.csv").exists());
    let all = folder.rows("all/summary.csv");
    assert_eq!(folder.rows("one/summary.csv"), [all[2].clone(), all[18].clone()]);

    let keys = text[text.find("# Seed 3").unwrap()..].split("\n\n").next().unwrap();
    folder.write("own/fleet.toml", format!("extends = 'fleet'\nfleet = false\n{keys}"));
    folder.funnel("run own/fleet.toml --seeds 1 --first-seed 3 --out copy").exits(0);
    assert_eq!(folder.read("copy/summary.csv"), folder.read("one/summary.csv"));
}

#[test]
fn its_tables_follow_from_the_runs() {
    let folder = Folder::new();
    let run =
        "run fleet --seeds 30 --planners pursuit,stanley --summary-only --set stanley:gain=0.2";
    let text = folder.funnel(run).exits(0).text;
    let rows = folder.rows("results/summary.csv");
    let column =
        |name: &str| -> Vec<f64> { rows.iter().map(|row| row[name].parse().unwrap()).collect() };
    let (offsets, jerks) = (column("max_offset"), column("rms_smoothed_jerk"));
    let mut lines = text.lines().filter(|line| line.starts_with("stanley  "));
    let mut cells = || -> Vec<_> {
        lines.next().unwrap().split("  ").map(str::trim).filter(|c| !c.is_empty()).collect()
    };

    let spread = cells();
    let in_lane = column("time_outside_lane")[30..].iter().filter(|&&time| time == 0.0).count();
    assert!(in_lane < 30 && spread[1].ends_with(&format!("({in_lane} of 30)")), "{text}");
    let mut ranked: Vec<_> = offsets[30..].iter().zip(1..).collect();
    ranked.sort_by(|a, b| a.0.total_cmp(b.0));
    for (cell, rank) in [(3, 14), (4, 26), (5, 29), (6, 29)] {
        assert_near(spread[cell].parse().unwrap(), *ranked[rank].0, 0.005 + 0.003 * ranked[rank].0);
    }
    assert!(spread[9].starts_with(&format!("{}, {}, ", ranked[29].1, ranked[28].1)));

    let seeds = drawn("", 30);
    for quality in [Quality::Exact, Quality::Coarse, Quality::Noisy] {
        let chosen: Vec<_> = (0..30).filter(|&i| seeds[i].quality() == quality).collect();
        let mean = |values: &[f64], least: f64, most: f64| {
            let ratio =
                |&i: &usize| values[30 + i].clamp(least, most) / values[i].clamp(least, most);
            chosen.iter().map(ratio).product::<f64>().powf(1.0 / chosen.len() as f64)
        };
        let ratios = [mean(&offsets, 0.05, 5.0), mean(&jerks, 0.1, 1e9)];
        for (cell, ratio) in cells()[3..].iter().zip(ratios) {
            assert!(cell.starts_with(&format!("{ratio:.2} [")), "{text}");
        }
    }
}

#[test]
fn pure_pursuit_keeps_the_lane_nearly_always() {
    let folder = Folder::new();
    folder.funnel("run fleet --seeds 100 --planners pursuit --summary-only").exits(0);
    let rows = folder.rows("results/summary.csv");
    assert!(rows.iter().filter(|row| row["time_outside_lane"] == "0").count() >= 95);
}

#[test]
fn a_pinned_value_that_does_not_fit_a_draw_names_the_seed_and_writes_nothing() {
    let folder = Folder::new();
    let run = "run fleet --planners pursuit --set plant.front_stiffness=9e4";
    folder.funnel(run).exits(2).says("error: --set plant.front_stiffness=9e4: ").says(" drew)");
    assert!(!folder.path("results/summary.csv").exists());
}

/// A preview states no deviations, so its first frames are taken as exact. These are far from it.
#[test]
fn a_road_from_frames_that_were_trusted_too_far_is_dropped() {
    let folder = Folder::new();
    for seed in [453, 2594] {
        let one = format!("--seeds 1 --first-seed {seed} --planners default --summary-only");
        folder.funnel(&format!("run fleet {one}")).exits(0);
        let offset: f64 = folder.rows("results/summary.csv")[0]["max_offset"].parse().unwrap();
        assert!(offset < 2.5, "{offset} m at seed {seed}");
    }
}
