//! Seeds of the fleets that are hard for one part of the filter or of the monitor.

use std::ops::RangeInclusive;

use crate::support::Folder;

const BARE: &str = "--set perception.feedback=none";
const LINE: &str = "--set perception.source=line";

/// Asserts that no seed gets farther than `most` metres from the centre, or raises a flag other than 1.
fn assert_sound(seeds: RangeInclusive<u32>, options: &str, most: f64) {
    let (folder, first, count) = (Folder::new(), *seeds.start(), seeds.count());
    let run = format!("run fleet --planners default --seeds {count} --first-seed {first}");
    folder.funnel(&format!("{run} --summary-only {options}")).exits(0);
    let rows = folder.rows("results/summary.csv");
    assert_eq!(rows.len(), count);
    for row in rows {
        let (offset, alerts): (f64, u8) =
            (row["max_offset"].parse().unwrap(), row["alerts"].parse().unwrap());
        assert!(offset < most && alerts <= 1, "seed {}: {offset} m, alerts {alerts}", row["seed"]);
    }
}

/// The largest offset of a seed of `rough`, in m.
fn rough_offset(seed: u32) -> f64 {
    let folder = Folder::new();
    let run = format!("run rough --planners default --seeds 1 --first-seed {seed} --summary-only");
    folder.funnel(&run).exits(0);
    folder.rows("results/summary.csv")[0]["max_offset"].parse().unwrap()
}

/// Both steer at little over 0.25 rad/s at most, in town bends.
#[test]
fn a_slow_rack_does_not_make_the_car_swing_ever_wider() {
    for seed in [21002, 21148] {
        assert!(rough_offset(seed) < 2.5, "seed {seed}: {} m", rough_offset(seed));
    }
}

/// On an exact straight, the steering rests on the kink of the filter's backlash.
#[test]
fn a_start_a_trillionth_off_the_centre_costs_what_one_on_it_does() {
    let [exact, left, right] = ["0", "1e-12", "-1e-12"].map(|offset| -> f64 {
        let folder = Folder::new();
        let run = "run well-wired --seeds 1 --summary-only --set perception.source=camera";
        folder.funnel(&format!("{run} {BARE} --set start.offset={offset}")).exits(0);
        folder.rows("results/summary.csv")[0]["input_cost"].parse().unwrap()
    });
    assert!(
        (left - exact).abs().max((right - exact).abs()) < 1e-6 * exact,
        "{left} {right} {exact}"
    );
}

/// This neutral car starts in a bend at 150 km/h, where its understeer is soon believed to be the least.
#[test]
fn an_understeer_at_its_bound_does_not_drive_the_bias_away() {
    assert_sound(2073..=2073, "--set start.offset=0.5", 0.6);
}

/// The same car's first swerve passes for a bias, which then vanishes.
#[test]
fn a_disturbance_that_goes_away_is_no_hand() {
    assert_sound(2073..=2073, &format!("{BARE} {LINE}"), 2.5);
}

#[test]
fn a_driver_at_an_unmeasured_wheel_misleads_neither_filter_nor_monitor() {
    assert_sound(2081..=2090, &format!("{BARE} --set start.engage_time=9"), 1.5);
}

/// In turn: rounded points, a town's short bends, and frames that are held while the speed changes.
#[test]
fn a_sound_line_raises_no_alert() {
    assert_sound(2017..=2017, &format!("{BARE} {LINE}"), 0.85);
    assert_sound(2027..=2027, LINE, 0.85);
    assert_sound(2047..=2047, LINE, 1.0);
}

#[test]
fn a_sensor_far_ahead_raises_no_alert_in_town() {
    assert_sound(2033..=2033, "--set perception.sensor_distance=2.5", 0.85);
    assert_sound(2057..=2057, "--set perception.sensor_distance=2.5", 0.85);
}

/// The path's curvature is not the yaw rate's while the side slip changes.
#[test]
fn a_measured_curvature_does_not_mislead() {
    let measured = "--set perception.ego_curvature=true --set ego.use_curvature=true";
    assert_sound(2155..=2155, &format!("{BARE} {measured}"), 0.4);
}
