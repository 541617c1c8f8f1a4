//! What the filter makes of repeated, noisy and changed frames.

use target_funnel::{Inputs, Planner};

use crate::rig::{instant, show};

/// Shows `kappa(frame)` at `rate` frames a second to a car that a driver keeps on a straight road, and
/// steps at 1 ms. Returns the believed curvature 20 m ahead, and the funnel's half-width in it.
fn believe(seconds: f64, rate: f64, stamped: bool, kappa: impl Fn(u32) -> f64) -> (f64, f64) {
    let mut planner = Planner::new(instant()).unwrap();
    let mut inputs = Inputs::default();
    inputs.ego_v = 10.0;
    let steps = (seconds * 1000.0) as u32;
    for k in 1..=steps {
        let frame = (f64::from(k) * rate / 1000.0) as u32;
        show(&mut inputs, kappa(frame), 0.0, 1.0);
        inputs.road_timestamp = if stamped { f64::from(frame) / rate } else { -1.0 };
        inputs.engage = k == steps;
        planner.step(0.001 * f64::from(k), 0.001, &inputs);
    }
    let node = planner.plan().node(4).unwrap();
    (node.reference[2], node.half_width[2])
}

#[test]
fn a_frame_repeated_at_1_ms_counts_once() {
    for stamped in [true, false] {
        // One frame for a second, then another: shown for one plan or for nineteen.
        let two = |seconds| believe(seconds, 1.0, stamped, |frame| 1e-4 * f64::from(frame));
        let (once, often) = (two(1.06), two(1.95));
        assert!((0.0..0.8e-4).contains(&once.0), "{once:?}");
        assert!((often.0 - once.0).abs() < 2e-5 && often.1 >= 0.95 * once.1, "{once:?} {often:?}");
    }
}

#[test]
fn noise_averages_out_at_any_frame_rate_and_fast_frames_earn_little_more_trust() {
    let at = |rate| believe(5.0, rate, true, |frame| if frame % 3 == 0 { 1e-4 } else { -0.5e-4 });
    let beliefs = [1.0, 2.0, 10.0, 50.0].map(at);
    for (kappa, width) in beliefs {
        assert!(
            kappa.abs() < 0.3e-4 && (0.5..1.25).contains(&(width / beliefs[0].1)),
            "{beliefs:?}"
        );
    }
}

#[test]
fn a_change_within_the_noise_is_damped_at_first_and_then_taken() {
    let change = 1e-4;
    for stamped in [true, false] {
        let kappa = |frame| {
            if frame < 50 { 1e-8 * f64::from(frame) } else { change + 1e-8 * f64::from(frame) }
        };
        let [soon, later] = [5.25, 8.0].map(|seconds| believe(seconds, 10.0, stamped, kappa).0);
        assert!(soon < 0.4 * change && later > 0.6 * change, "{soon} {later}");
    }
}

#[test]
fn one_frame_is_ignored_but_a_change_that_lasts_is_taken_within_half_a_second() {
    for (change, stamped) in [6e-4, 2e-3, 0.015].into_iter().flat_map(|x| [(x, true), (x, false)]) {
        let kappa = |frame| 1e-7 * f64::from(frame) + if frame < 50 { 0.0 } else { change };
        let [soon, later] = [5.06, 5.55].map(|seconds| believe(seconds, 10.0, stamped, kappa).0);
        assert!(soon < 0.4 * change && later > 0.95 * change, "{change}: {soon} {later}");
    }
}
