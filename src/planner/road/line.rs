//! `road.source` 3: x,y points of the lane centre, in the vehicle's frame.
//!
//! The line is unrolled: a point's station is its arc length, and its lateral position is `∫θ ds`.
//! That is linear in the road's curvature however far the line turns.

use arrayvec::ArrayVec;

use super::{Frame, RoadPoint, Sample, deviations_from_tangent, fingerprint, wrap};
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::{Inputs, MAX_POINTS, count, plausible, within};
use crate::planner::interface::status::Fault;

/// A point nearer than this to the one before tells no direction, in m.
const MIN_CHORD: f64 = 0.2;
/// The line ends where it turns by more than this from chord to chord, in rad.
const MAX_TURN: f64 = 2.0;
/// A point's lateral deviation is read as a tangent's over at least this distance, in m.
const MIN_LEVER: f64 = 10.0;
/// See [`line_base`]; in s and m.
const BASE_TIME: f64 = 0.4;
const MIN_BASE: f64 = 2.0;

/// The distance between the points that give the frame's curve at the speed `v`, in m.
pub fn line_base(v: f64) -> f64 {
    (BASE_TIME * v).max(MIN_BASE)
}

pub fn read(config: &Config, inputs: &Inputs, frame: &mut Frame) -> Result<(), Fault> {
    use plausible::{DEVIATION, STATION};
    let n = count("line.count", inputs.line_count, MAX_POINTS)?;
    let (x, y, std) = (&inputs.line_x[..n], &inputs.line_y[..n], &inputs.line_y_std[..n]);
    within("line.p##.x", x, -STATION, STATION)?;
    within("line.p##.y", y, -STATION, STATION)?;
    within("line.p##.y_std", std, 0.0, DEVIATION)?;
    frame.samples = unroll(x, y, std).ok_or(Fault::NoLine)?;

    frame.scatter = scatter(&frame.samples);

    // Neighbouring points scatter too much to give a curvature.
    let length = frame.samples[frame.samples.len() - 1].s - frame.samples[0].s;
    let (base, mut next) = (line_base(inputs.ego_v).min(0.25 * length), f64::NEG_INFINITY);
    let mut samples = frame.samples.clone();
    samples.retain(|sample| {
        let is_kept = sample.s >= next;
        next = if is_kept { sample.s + base } else { next };
        is_kept
    });
    let samples = &samples;
    let point = |i: usize| RoadPoint {
        std: deviations_from_tangent(samples[i].std / samples[i].s.max(MIN_LEVER)),
        s: config.sensor_distance + samples[i].s,
        ..differentiate(samples, i)
    };
    (0..samples.len()).for_each(|i| frame.curve.push(point(i)));

    let nearest = samples.iter().position(|sample| sample.s >= 0.0).unwrap_or(samples.len() - 1);
    let here = frame.curve.walk().at(config.sensor_distance);
    let offset = samples[nearest].value - (frame.curve.points()[nearest].area - here.area);
    frame.place_sensor(config, inputs, -offset, -here.theta)?;
    // That pose depends on the speed, and so changes while a frame is held.
    frame.fingerprint = fingerprint(y.iter().copied());
    Ok(())
}

/// The points as stations and lateral positions, or none unless two of them lead forwards.
fn unroll(x: &[f64], y: &[f64], std: &[f64]) -> Option<ArrayVec<Sample, MAX_POINTS>> {
    // Each chord as the index of its end, its length and its direction.
    let mut chords = ArrayVec::<(usize, f64, f64), MAX_POINTS>::new();
    for to in 1..x.len() {
        let (from, _, before) = chords.last().copied().unwrap_or_default();
        let (dx, dy) = (x[to] - x[from], y[to] - y[from]);
        let (length, turn) = ((dx * dx + dy * dy).sqrt(), wrap(libm::atan2(dy, dx) - before));
        if length >= MIN_CHORD {
            if turn.abs() > MAX_TURN {
                break;
            }
            chords.push((to, length, before + turn));
        }
    }
    chords.first()?;

    let mut samples = ArrayVec::new();
    let mut sample = Sample { s: 0.0, value: 0.0, std: std[0] };
    samples.push(sample);
    // The point nearest to the sensor: its distance, its sample, its index and its direction.
    let mut anchor = (x[0].abs() + y[0].abs(), sample, 0, chords[0].2);
    for (i, &(to, chord, theta)) in chords.iter().enumerate() {
        // An arc that turns by φ is longer than its chord by φ²/24.
        let (before, after) = (i.saturating_sub(1), (i + 1).min(chords.len() - 1));
        let turn = (chords[after].2 - chords[before].2) / (after - before).max(1) as f64;
        let length = chord * (1.0 + turn * turn / 24.0);
        sample =
            Sample { s: sample.s + length, value: sample.value + length * theta, std: std[to] };
        samples.push(sample);
        if x[to].abs() + y[to].abs() < anchor.0 {
            anchor = (x[to].abs() + y[to].abs(), sample, to, theta);
        }
    }
    // Up to that point, the line is taken as an arc that leaves the sensor straight ahead.
    let (_, sample, i, theta) = anchor;
    let bend = (theta * theta).min(1.0);
    let (s, lateral) = (x[i] * (1.0 + bend / 6.0), y[i] * (1.0 + bend / 12.0));
    for other in &mut samples {
        (other.s, other.value) = (other.s - sample.s + s, other.value - sample.value + lateral);
    }
    Some(samples)
}

/// The points' scatter, from the median of their fourth differences. A road's corners touch few of those.
fn scatter(samples: &[Sample]) -> f64 {
    /// The median of a standard normal's size.
    const MEDIAN: f64 = 0.6745;
    let difference = |five: &[Sample]| {
        let weight = |i: usize| {
            (0..5).filter(|&j| j != i).map(|j| five[i].s - five[j].s).product::<f64>().recip()
        };
        let weights: [f64; 5] = std::array::from_fn(weight);
        let sum: f64 = weights.iter().zip(five).map(|(weight, sample)| weight * sample.value).sum();
        sum.abs() / weights.iter().map(|weight| weight * weight).sum::<f64>().sqrt()
    };
    let mut sizes: ArrayVec<f64, MAX_POINTS> = samples.windows(5).map(difference).collect();
    match sizes.len() {
        0 => 0.0,
        count => *sizes.select_nth_unstable_by(count / 2, f64::total_cmp).1 / MEDIAN,
    }
}

/// Tangent, curvature and its change at sample `i`, from the cubic through its neighbours.
fn differentiate(samples: &[Sample], i: usize) -> RoadPoint {
    let first = i.saturating_sub(1).min(samples.len().saturating_sub(4));
    let near = &samples[first..samples.len().min(first + 4)];
    // Newton's divided differences.
    let mut c: [f64; 4] = std::array::from_fn(|j| near.get(j).map_or(0.0, |sample| sample.value));
    for order in 1..near.len() {
        for j in (order..near.len()).rev() {
            c[j] = (c[j] - c[j - 1]) / (near[j].s - near[j - order].s);
        }
    }
    let [p, q, r] = [0, 1, 2].map(|j| near.get(j).map_or(0.0, |sample| samples[i].s - sample.s));
    RoadPoint {
        theta: c[1] + c[2] * (p + q) + c[3] * (p * q + q * r + p * r),
        kappa: 2.0 * (c[2] + c[3] * (p + q + r)),
        dkappa: 6.0 * c[3],
        ..RoadPoint::default()
    }
}
