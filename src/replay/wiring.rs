//! Finds the signs and units with which a log's signals agree best.
//!
//! The offset changes as the heading says, the lane turns as the gyro says, and the car turns as the wheel
//! says. The planner's own check names one mistake at a time, as it drives. With the whole log at hand,
//! every combination can be tried.

use std::f64::consts::PI;

use super::log::Wires;
use super::stretches::{Span, Stretch, mean};
use crate::formats::road::speed::{MAX_ROAD_SPEED, OTHER_UNITS};
use crate::planner::interface::config::{Config, Source};

/// Signals are compared as means over this time, in s, so that their delays count for little.
const SPAN: f64 = 1.0;
const LEAST_SPANS: usize = 8;
/// Signals that agree still differ by this share of their power.
const TOLERANCE: f64 = 0.02;
/// A comparison that leaves more than this share only breaks ties, with that weight.
const UNEXPLAINED: f64 = 0.3;
const TIE_BREAK: f64 = 0.2;
/// A mistake must lower the logarithms of the shares by this much in sum.
const EVIDENCE: f64 = 1.3;
/// And mph by this much more. It is rare, and hard to tell from km/h with half the curvature.
const MPH_EVIDENCE: f64 = 0.9;
/// A car turns by between these multiples of what the stated one would.
const GAINS: [f64; 2] = [0.3, 3.0];
const DEGREE: f64 = PI / 180.0;

/// What is wrong with a column, and the options that mend it.
pub struct Mistake {
    pub what: String,
    pub options: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Signal {
    Offset,
    Heading,
    Curvature,
    YawRate,
    Wheel,
    Speed,
}
use Signal::*;

/// A kind of mistake: the signals that it is in, the factor that undoes it, and what those seem to be.
type Kind = (&'static [Signal], f64, &'static str);

const LANE: &[Signal] = &[Offset, Heading, Curvature];
const IN_MPH: &str = "to be in mph";
const MIRRORED: &str = "to have the wrong sign; left is positive";

/// For each part of the wiring, the mistakes that exclude each other.
fn kinds(config: &Config, wires: &Wires) -> Vec<Vec<Kind>> {
    let sign = |signals| vec![(signals, -1.0, MIRRORED)];
    let units = |signals: &'static [Signal], units: &[(f64, &'static str)]| -> Vec<Kind> {
        let units = units.iter().filter(|(factor, _)| wires.has_unit(signals[0], *factor));
        units.map(|&(factor, seems)| (signals, factor, seems)).collect()
    };
    let angle = |signals| {
        units(signals, &[(DEGREE, "to be in degrees"), (DEGREE.recip(), "to be in radians")])
    };
    let mut wheel = angle(&[Wheel]);
    wheel.push((&[Wheel], config.vehicle_steering_ratio, "to be the road wheels' angle"));
    let [kmh, mph] = OTHER_UNITS.map(|(_, size)| size);
    let speed = units(
        &[Speed],
        &[(1.0 / kmh, "to be in km/h"), (1.0 / mph, IN_MPH), (kmh, "to be in m/s")],
    );
    let mut kinds =
        vec![speed, sign(LANE), sign(&[YawRate]), angle(&[YawRate]), sign(&[Wheel]), wheel];
    if config.source() != Source::Line {
        kinds.extend([sign(&[Offset]), sign(&[Heading]), angle(&[Heading]), sign(&[Curvature])]);
    }
    if config.source() == Source::Camera {
        kinds.push(vec![
            (&[Curvature], 2.0, "to be a cubic's c2, which is half the curvature"),
            (&[Curvature], 0.5, "to be the curvature, and not half of it"),
        ]);
    }
    for rivals in &mut kinds {
        rivals.retain(|(signals, ..)| signals.iter().any(|&signal| wires.has(signal)));
    }
    kinds
}

/// The mistakes in `wires`, of a log whose highest speed seems to be `top_speed` m/s.
pub fn check(
    stretches: &[Stretch],
    config: &Config,
    wires: &Wires,
    top_speed: f64,
) -> Vec<Mistake> {
    // The lane's centre is then unknown, and so is all that it would show.
    if let Some(mistake) = wires.mistake_of_side() {
        return vec![mistake];
    }
    let (kinds, evidence) =
        (kinds(config, wires), Evidence::new(stretches, config, wires.has_heading));
    let count: usize = kinds.iter().map(|rivals| rivals.len() + 1).product();
    let combination = |mut index: usize| -> Vec<Kind> {
        let pick = |rivals: &Vec<Kind>| {
            let choice = index % (rivals.len() + 1);
            index /= rivals.len() + 1;
            choice.checked_sub(1).map(|choice| rivals[choice])
        };
        kinds.iter().filter_map(pick).collect()
    };
    let cost = |mistakes: &[Kind]| {
        let factors = factors(mistakes);
        let is_too_fast =
            top_speed * factors[Speed as usize] > MAX_ROAD_SPEED && wires.is_speed_bare();
        evidence.disagreement(factors)
            + EVIDENCE * (mistakes.len() + 2 * usize::from(is_too_fast)) as f64
            + MPH_EVIDENCE * f64::from(mistakes.iter().any(|kind| kind.2 == IN_MPH))
    };
    let costed = (0..count).map(combination).map(|mistakes| (cost(&mistakes), mistakes));
    let best = costed.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(Vec::new(), |(_, best)| best);

    // Each option undoes all the mistakes of its column.
    let factors = factors(&best);
    let mend = |signals: &[Signal], turn: f64| {
        let options = signals.iter().flat_map(|&s| wires.mend(s, turn * factors[s as usize]));
        options.collect::<Vec<_>>().join(" ")
    };
    let name = |signals: &[Signal]| match signals == LANE {
        true => "the whole lane".into(),
        false => wires.title(signals[0]),
    };
    let mistake = |&(signals, factor, seems): &Kind| {
        let (what, options) = (format!("{} seems {seems}", name(signals)), mend(signals, 1.0));
        // A drive's mirror image is as sound as the drive, and only a gyro casts a third vote.
        let pair = [LANE, &[Wheel]];
        let is_open = factor < 0.0 && pair.contains(&signals) && !wires.has(YawRate);
        match pair.into_iter().find(|&other| is_open && other != signals) {
            None => Mistake { what, options },
            Some(other) => Mistake {
                what: format!("{what}. Without a gyro it may as well be {}", name(other)),
                options: format!("{options}, or else {}", mend(other, -1.0)),
            },
        }
    };
    best.iter().map(mistake).collect()
}

fn factors(mistakes: &[Kind]) -> [f64; 6] {
    let mut factors = [1.0; 6];
    for &(signals, factor, _) in mistakes {
        signals.iter().for_each(|&signal| factors[signal as usize] *= factor);
    }
    factors
}

/// The series that are compared.
const DRIFT: usize = 0;
const SIDEWAYS: usize = 1;
const TURN: usize = 2;
const BEND: usize = 3;
const GYRO: usize = 4;
const STEERED: usize = 5;
const SERIES: usize = 6;

/// The sums of the products of each two series.
struct Evidence {
    products: [[f64; SERIES]; SERIES],
    /// The mean speed in m/s, as logged.
    speed: f64,
    config: Config,
    has_heading: bool,
}

impl Evidence {
    fn new(stretches: &[Stretch], config: &Config, has_heading: bool) -> Self {
        let (mut products, mut speeds) = ([[0.0; SERIES]; SERIES], Vec::new());
        for stretch in stretches {
            let spans = stretch.spans(SPAN);
            let means = |signal: &[f64]| -> Vec<f64> {
                let of = |span: &Span| {
                    if signal.is_empty() { 0.0 } else { mean(signal, span.from, span.to) }
                };
                spans.iter().map(of).collect()
            };
            let of = |part: fn(&Span) -> f64| spans.iter().map(part).collect::<Vec<_>>();
            let steered =
                means(&stretch.wheel).iter().zip(&spans).map(|(w, s)| w * s.speed).collect();
            let (drift, sideways) = (of(|s| s.drift), of(|s| s.sideways));
            let mut series = [
                drift,
                sideways,
                of(|s| s.turn),
                of(|s| s.bend),
                means(&stretch.yaw_rate),
                steered,
            ];
            // Each sensor has a bias, and in a bend the side slip moves the car off its heading.
            let mut known = [of(|_| 1.0), of(|s| s.bend), of(|s| s.bend * s.speed * s.speed)];
            for i in 0..known.len() {
                let (part, later) = known[i..].split_first_mut().expect("i is below the length");
                let series = series.iter_mut().take(if i == 0 { SERIES } else { TURN });
                series.chain(later).for_each(|values| remove(part, values));
            }
            for (i, j) in (0..SERIES).flat_map(|i| (0..SERIES).map(move |j| (i, j))) {
                products[i][j] += dot(&series[i], &series[j]);
            }
            speeds.extend(of(|span| span.speed));
        }
        if speeds.len() < LEAST_SPANS {
            products = Default::default();
        }
        let speed = speeds.iter().sum::<f64>() / speeds.len() as f64;
        Self { products, speed, config: config.clone(), has_heading }
    }

    /// The sum of the logarithms of the shares that the comparisons leave, under these `factors`.
    fn disagreement(&self, [offset, heading, curvature, yaw_rate, wheel, speed]: [f64; 6]) -> f64 {
        let heading = if self.has_heading { heading } else { offset / speed };
        let gain =
            self.config.steering_gain(speed * self.speed) * self.config.vehicle_steering_ratio;
        let (turn, bend, gyro) = ((TURN, heading), (BEND, speed * curvature), (GYRO, yaw_rate));
        let steered = [(STEERED, wheel * speed / gain)];
        let has_gyro = self.products[GYRO][GYRO] > 0.0;
        let turning: &[_] = if has_gyro { &[gyro] } else { &[turn, bend] };
        let mut sum = self.compare(turning, &steered, GAINS);
        sum += self.compare(&[gyro], &[turn, bend], [1.0; 2]);
        if self.has_heading {
            sum += self.compare(&[(DRIFT, offset)], &[(SIDEWAYS, speed * heading)], [1.0; 2]);
            if has_gyro {
                sum += self.compare(&[turn], &[gyro, (BEND, -bend.1)], [1.0; 2]);
            }
        }
        sum
    }

    /// How far `left` is from the best multiple of `right` within `gains`; both are sums of series.
    /// It is 0 where they have nothing in common, and falls as they agree.
    fn compare(&self, left: &[(usize, f64)], right: &[(usize, f64)], gains: [f64; 2]) -> f64 {
        let product = |a: &[(usize, f64)], b: &[(usize, f64)]| -> f64 {
            a.iter()
                .flat_map(|&(i, x)| b.iter().map(move |&(j, y)| x * y * self.products[i][j]))
                .sum()
        };
        let (own, shared, other) =
            (product(left, left), product(left, right), product(right, right));
        let gain = (own / other).sqrt().clamp(gains[0], gains[1]);
        let share = 1.0 - 2.0 * gain * shared / (own + gain * gain * other);
        match share < UNEXPLAINED {
            true => (share.max(0.0) + TOLERANCE).ln(),
            false => TIE_BREAK * share.min(2.0).ln(),
        }
    }
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Takes from `values` the multiple of `part` that they hold.
fn remove(part: &[f64], values: &mut [f64]) {
    let multiple = dot(part, values) / dot(part, part);
    if multiple.is_finite() {
        values.iter_mut().zip(part).for_each(|(value, part)| *value -= multiple * part);
    }
}
