//! How far the model misses the gyro and the lane.

use super::model::*;
use crate::planner::interface::config::Config;
use crate::replay::stretches::{Span, Stretch, TICK, at, mean};

/// The gyro's turn, the lane's turn, and the lane's drift.
pub const CHANNELS: usize = 3;
/// Their least noise, in rad/s, rad/s and m/s. No model is nearer to a car.
pub const LEAST_NOISE: [f64; CHANNELS] = [2e-4, 2e-4, 2e-3];
/// What the model leaves out comes back in every bend, and does not average out like noise. So the residuals
/// count as this many times as large as they are.
pub const INFLATION: [f64; CHANNELS] = [2.0, 4.0, 1.5];
/// The gyro and the lane are compared as means over these times, in s.
const GYRO_SPAN: f64 = 0.2;
const LANE_SPAN: f64 = 0.5;
/// So long after the start the model still misses what came before, in s.
const FORGOTTEN: f64 = 1.5;
/// Speed is smoothed over this time to either side, and a fit's error is taken from the turn over that; in s.
const SPEED_SMOOTHING: f64 = 0.4;
const FIT_BASE: f64 = 1.0;

/// One stretch, ready to be compared.
pub struct Record {
    drive: Drive,
    /// The gyro's means, each after the start of its span.
    gyro: Vec<(f64, f64)>,
    /// Each with the first and the second derivative of the lane's turning, in rad/s² and rad/s³.
    lane: Vec<(Span, [f64; 2])>,
    has_heading: bool,
}

/// A miss in one channel.
#[derive(Clone, Copy)]
pub struct Residual {
    pub channel: usize,
    /// In s, from the stretch's start.
    pub time: f64,
    pub value: f64,
}

impl Record {
    pub fn new(stretch: &Stretch, config: &Config, has_heading: bool) -> Self {
        let times = || (0..stretch.speed.len()).map(|index| TICK * index as f64);
        let smooth =
            |time: f64| mean(&stretch.speed, time - SPEED_SMOOTHING, time + SPEED_SMOOTHING);
        let speed: Vec<_> = times().map(smooth).collect();
        let change =
            |time: f64| at(&speed, time + SPEED_SMOOTHING) - at(&speed, time - SPEED_SMOOTHING);
        let acceleration = times().map(|time| change(time) / (2.0 * SPEED_SMOOTHING)).collect();

        let spans = stretch.spans(LANE_SPAN);
        let bend = |time: f64| {
            crate::formats::road::points::interpolate_by(
                &spans,
                |s| (0.5 * (s.from + s.to), s.bend),
                time,
            )
        };
        // Without a wheel, the stated car is steered as the gyro or the lane turns.
        let angle = |time: f64| match (stretch.wheel.is_empty(), stretch.yaw_rate.is_empty()) {
            (false, _) => at(&stretch.wheel, time) / config.vehicle_steering_ratio,
            (true, lacks_gyro) => {
                let v = at(&speed, time);
                let turning = if !lacks_gyro {
                    at(&stretch.yaw_rate, time)
                } else if spans.is_empty() {
                    0.0
                } else {
                    bend(time)
                };
                config.steering_gain(v) * turning / v
            }
        };
        let angle = times().map(angle).collect();

        let end = stretch.duration() - LANE_SPAN;
        let starts = (0..).map(|index| FORGOTTEN + GYRO_SPAN * f64::from(index));
        let starts = starts.take_while(|&start| start < end && !stretch.yaw_rate.is_empty());
        let gyro = starts.map(|start| (start, mean(&stretch.yaw_rate, start, start + GYRO_SPAN)));
        let with_swing = |span: &Span| {
            let ahead = |bases: f64| bend(0.5 * (span.from + span.to) + bases * FIT_BASE);
            let slope = (ahead(0.5) - ahead(-0.5)) / FIT_BASE;
            // A fit speaks of the road ahead.
            (*span, [slope, (ahead(2.0) - 2.0 * ahead(1.0) + ahead(0.0)) / FIT_BASE.powi(2)])
        };
        let lane =
            spans.iter().filter(|span| span.from > FORGOTTEN && span.to < end).map(with_swing);
        let (gyro, lane) = (gyro.collect(), lane.collect());
        let drive = Drive { wheelbase: config.vehicle_wheelbase, speed, acceleration, angle };
        Self { drive, gyro, lane, has_heading }
    }

    /// Those of a car with the unknowns `x`, channel after channel.
    pub fn residuals(&self, x: &Unknowns) -> Vec<Residual> {
        let Motion { yaw, slip, slid } = self.drive.run(x);
        let rate = |signal: &[f64], from: f64, to: f64, latency: f64| {
            (at(signal, to - latency) - at(signal, from - latency)) / (to - from)
        };
        let lane_rate = |signal, span: &Span| rate(signal, span.from, span.to, x[LANE_LATENCY]);
        let error = |by: [usize; 2], swing: &[f64; 2]| x[by[0]] * swing[0] + x[by[1]] * swing[1];
        let gyro = self.gyro.iter().map(|&(time, measured)| {
            let turning = rate(&yaw, time, time + GYRO_SPAN, x[GYRO_LATENCY]);
            Residual { channel: 0, time, value: measured - x[GYRO_BIAS] - turning }
        });
        let turn = self.lane.iter().map(|(span, swing)| {
            let seen = span.turn + x[LANE_GAIN] * span.bend - error(TURNING_ERROR, swing);
            let is_course = if self.has_heading { 1.0 - x[IS_YAW] } else { 1.0 };
            let turning = lane_rate(&yaw, span) + is_course * lane_rate(&slip, span);
            Residual { channel: 1, time: span.from, value: seen - turning }
        });
        let drift = self.lane.iter().filter(|_| self.has_heading).map(|(span, swing)| {
            let turned = span.speed * (x[MOUNTING] + error(HEADING_ERROR, swing));
            let moved = span.sideways - turned + x[IS_YAW] * lane_rate(&slid, span);
            Residual { channel: 2, time: span.from, value: span.drift - moved }
        });
        gyro.chain(turn).chain(drift).collect()
    }

    /// The mean speed of `records`, weighted by how hard they turn; in m/s.
    pub fn usual_speed(records: &[Self]) -> f64 {
        let spans = || records.iter().flat_map(|record| &record.lane).map(|(span, _)| span);
        let weight = |span: &Span| (span.speed * span.bend).abs() + 0.1;
        spans().map(|span| weight(span) * span.speed).sum::<f64>()
            / spans().map(weight).sum::<f64>()
    }

    /// The RMS by which the car `x` misses the turning of `records`, over that of the turning. It goes by
    /// the sensor that agrees best.
    pub fn unexplained(records: &[Self], x: &Unknowns) -> f64 {
        let (mut missed, mut turned) = ([0.0; CHANNELS], [0.0; 2]);
        for record in records {
            record.residuals(x).iter().for_each(|miss| missed[miss.channel] += miss.value.powi(2));
            turned[0] += record.gyro.iter().map(|(_, rate)| rate * rate).sum::<f64>();
            turned[1] += record.lane.iter().map(|(s, _)| (s.turn + s.bend).powi(2)).sum::<f64>();
        }
        (missed[0] / turned[0]).min(missed[1] / turned[1]).sqrt()
    }
}
