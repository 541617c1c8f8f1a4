//! The perception families have the statistics that they are defined by.

use target_funnel::formats::road::frame::{Frame, Point};
use target_funnel::sim::sensors::noise::Noise;
use target_funnel::sim::sensors::{Lane, Pose};
use target_funnel::sim::settings::Family;

use crate::support::assert_near;

const FRAMES: usize = 40_000;

/// For each frame and distance, the errors of θ, κ and dκ/ds over their stated deviations.
fn scores(family: Family, distances: &[f64], period: f64) -> Vec<Vec<[f64; 3]>> {
    let mut noise = Noise::new(family, distances, 1, 0);
    let frame = |k: usize| {
        noise.advance(k as f64 * period);
        let score = |i| [0, 1, 2].map(|order| noise.error(i)[order] / noise.stated_std(i)[order]);
        (0..distances.len()).map(score).collect()
    };
    (0..FRAMES).map(frame).collect()
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let values: Vec<_> = values.collect();
    values.iter().sum::<f64>() / values.len() as f64
}

#[test]
fn stated_deviations_are_the_true_ones() {
    for family in [Family::Camera, Family::Wiggly, Family::Polynomial] {
        let scores = scores(family, &[0.0, 83.0, 250.0], 0.5);
        for (point, order) in (0..3).flat_map(|point| [0, 1, 2].map(|order| (point, order))) {
            assert_near(mean(scores.iter().map(|f| f[point][order].powi(2))), 1.0, 0.05);
        }
    }
}

#[test]
fn deviations_grow_with_distance_as_defined() {
    let camera = Noise::new(Family::Camera, &[0.0, 100.0], 1, 0);
    assert_near(camera.stated_std(0)[0], 2.2e-3, 1e-6);
    assert_near(camera.stated_std(1)[0], 5.0e-3, 1e-6);
    let polynomial = Noise::new(Family::Polynomial, &[100.0], 1, 0);
    let expected = (3e-4_f64.powi(2) + 6e-3_f64.powi(2) + 7.5e-3_f64.powi(2)).sqrt();
    assert_near(polynomial.stated_std(0)[0], expected, 1e-12);
}

#[test]
fn errors_correlate_over_distance() {
    for (family, length) in [(Family::Camera, 70.0_f64), (Family::Wiggly, 20.0)] {
        let scores = scores(family, &[40.0, 65.0], 0.5);
        let expected = (-(25.0 / length).powi(2)).exp();
        assert_near(mean(scores.iter().map(|f| f[0][0] * f[1][0])), expected, 0.04);
    }
}

#[test]
fn errors_half_a_second_apart_correlate_alike_at_any_frame_rate() {
    for (period, lag, expected) in [(0.5, 1, 0.7), (0.1, 5, 0.7), (2.0, 1, 0.7_f64.powi(4))] {
        let scores = scores(Family::Camera, &[50.0], period);
        let products = scores.windows(lag + 1).map(|w| w[0][0][0] * w[lag][0][0]);
        assert_near(mean(products), expected, 0.06);
    }
}

#[test]
fn bursts_take_six_percent_of_the_time_whatever_the_frame_rate() {
    let bursts = |frames_a_slot: usize| -> Vec<bool> {
        let mut noise = Noise::new(Family::Camera, &[0.0], 1, 0);
        let frames = (0..10_000 * frames_a_slot).map(|k| {
            noise.advance(k as f64 * 0.5 / frames_a_slot as f64);
            noise.stated_std(0)[0] > 4.9 * 2.2e-3
        });
        let frames: Vec<_> = frames.collect();
        frames.into_iter().step_by(frames_a_slot).collect()
    };
    assert_near(mean(bursts(1).into_iter().map(f64::from)), 0.06, 0.01);
    assert_eq!(bursts(1), bursts(5));
}

#[test]
fn overconfident_is_camera_with_its_bursts_hidden() {
    let [mut camera, mut hidden] =
        [Family::Camera, Family::Overconfident].map(|family| Noise::new(family, &[0.0], 3, 0));
    for k in 0..200 {
        camera.advance(0.5 * f64::from(k));
        hidden.advance(0.5 * f64::from(k));
        assert_eq!(camera.error(0), hidden.error(0));
        assert_near(hidden.stated_std(0)[0], 2.2e-3, 1e-6);
    }
}

#[test]
fn curvature_errors_are_the_derivatives_of_the_tangent_error() {
    for family in [Family::Camera, Family::Wiggly, Family::Polynomial] {
        let mut noise = Noise::new(family, &[60.99, 61.0, 61.01], 5, 0);
        noise.advance(0.0);
        for order in 0..2 {
            let slope = (noise.error(2)[order] - noise.error(0)[order]) / 0.02;
            let tolerance = 1e-4 * noise.stated_std(1)[order + 1];
            assert_near(slope, noise.error(1)[order + 1], tolerance);
        }
    }
}

#[test]
fn seeds_and_streams_give_different_noise() {
    let first = |seed, stream| {
        let mut noise = Noise::new(Family::Camera, &[0.0], seed, stream);
        noise.advance(0.0);
        noise.error(0)
    };
    assert_eq!(first(1, 2), first(1, 2));
    for (seed, stream) in [(2, 1), (1, 1), (2, 2)] {
        assert_ne!(first(1, 2), first(seed, stream));
    }
}

#[test]
fn a_camera_reports_a_clothoid_exactly() {
    let clothoid = |s: f64| [0.3 + 0.002 * s + 0.5e-5 * s * s, 0.002 + 1e-5 * s, 1e-5];
    let point =
        |i: i32| Point { s: 7.0 * f64::from(i), mean: clothoid(7.0 * f64::from(i)), std: [0.0; 3] };
    let frame = Frame { points: (0..20).map(point).collect(), ..Frame::default() };
    let lane = Lane::clothoid(&frame, Pose { origin: 2.0, offset: 0.0, yaw: 0.0 }, 80.0);
    for (found, expected) in lane.mean.into_iter().zip(clothoid(2.0)) {
        assert_near(found, expected, 1e-13);
    }
    assert_eq!((lane.range, lane.std), (80.0, [0.0; 3]));
}
