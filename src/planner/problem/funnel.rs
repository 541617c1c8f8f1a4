//! The reference and the target funnel along the horizon.

use super::grid::Grid;
use super::limits;
use crate::planner::estimate::Start;
use crate::planner::interface::config::Config;
use crate::planner::road::{Curve, RoadPoint};
use crate::planner::settings::SETTINGS;
use crate::qp::Quad;
use crate::qp::dynamics::{D, State, THETA};

/// The belief at one node. Angles count from the road's tangent at node 0.
///
/// The car's bias and gain are taken off the road here, so that the plan is the command itself.
#[derive(Clone, Copy, Debug, Default)]
pub struct Target {
    /// `(0, θ_ref, κ_ref, v·dκ/ds)`, and `path` on top.
    pub reference: State,
    /// A moving target less the road.
    pub path: Quad,
    /// Half the funnel's edge lengths, `ē/2`.
    pub half_width: Quad,
    /// A rival lane less the reference.
    pub rival: Quad,
    /// The mixture's mean less the believed road, if the reference is that mean.
    pub mixture: Quad,
    /// The command that the road needs there, even if the reference leaves that out; in 1/m.
    pub needed: f64,
    /// The standard deviations of the tracking error.
    pub std: Quad,
    /// `s_i`, from node 0; in m.
    pub station: f64,
    /// `∫θ_ref ds` from node 0, in m.
    pub area: f64,
    /// `v_i`, in m/s.
    pub speed: f64,
}

/// `Φ⁻¹(½ + ρ/2)`: the funnel's half-width in standard deviations.
pub fn quantile(rho: f64) -> f64 {
    // Bisection on erfc stays exact as ρ approaches 1, and runs only when a parameter is set.
    let (mut low, mut high) = (0.0, 9.0);
    for _ in 0..64 {
        let middle = 0.5 * (low + high);
        if libm::erfc(middle * std::f64::consts::FRAC_1_SQRT_2) > 1.0 - rho {
            low = middle;
        } else {
            high = middle;
        }
    }
    low
}

/// Resamples the belief at the stations `s_i = Σ_{j<i} v_j·Ts`, and sizes the funnel.
#[inline]
pub fn resample(
    config: &Config,
    grid: &Grid,
    quantile: f64,
    (road, start): (&Curve, &Start),
    speeds: &[f64],
    targets: &mut [Target],
) {
    let (first, bias, per_gain) = (&start.road, start.response.bias, start.response.gain.recip());
    let mut walk = road.walk();
    let mut offset = OffsetVariance::new(config.belief_correlation_length);
    let (mut s, mut last, mut is_cut) = (0.0, *first, false);
    for (i, target) in targets.iter_mut().enumerate() {
        let (mut point, v) = (walk.at(first.s + s), grid.speed(i, speeds));
        let needed = (point.kappa - bias) * per_gain;
        // To make up for a bend that the limits rule out, a plan would swerve long before it. So the road
        // goes on from there as an arc that leaves some steering to spare, until that bend is near.
        let ([near, part], most) = (SETTINGS.plan.cut, limits::curvature(config, v));
        let is_far = i > 0 && grid.spans[i - 1].end > near;
        is_cut |= is_far && config.filters() && needed.abs() > most;
        if is_cut {
            let (length, most) = (first.s + s - last.s, part * most * start.response.gain.abs());
            last.kappa = last.kappa.max(bias - most).min(bias + most);
            let theta = last.theta + length * last.kappa;
            let area = last.area + 0.5 * length * (last.theta + theta);
            point = RoadPoint { theta, area, kappa: last.kappa, dkappa: 0.0, ..point };
        }
        last = RoadPoint { s: first.s + s, ..point };
        let [theta_std, kappa_std, dkappa_std] = point.std;
        let offset_std = if config.filters() { point.offset_std } else { offset.variance.sqrt() };
        let theta = point.theta - first.theta - bias * s;
        let std = Quad([offset_std, theta_std, kappa_std * per_gain, v * dkappa_std * per_gain]);
        *target = Target {
            reference: Quad([
                0.0,
                theta,
                (point.kappa - bias) * per_gain,
                v * point.dkappa * per_gain,
            ]),
            half_width: std * quantile,
            needed,
            path: Quad::ZERO,
            rival: Quad::ZERO,
            mixture: Quad::ZERO,
            std,
            station: s,
            area: point.area - first.area - s * (first.theta + 0.5 * bias * s),
            speed: v,
        };
        let length = v * grid.spans.get(i).map_or(0.0, |span| span.duration);
        if !config.filters() {
            offset.step(length, theta_std);
        }
        s += length;
    }
}

/// Moves the reference to the mean of the believed road and its rival. Returns by how much that has moved
/// the lane at node 0.
pub fn mix_roads(start: &Start, targets: &mut [Target]) -> State {
    let Some(lane) = &start.mixture else { return Quad::ZERO };
    let bend = |s: f64| lane.curvature(s).unwrap_or_default();
    let (mut y, mut theta) = (lane.offset, lane.heading);
    let (mut before, mut first) = (0.0, None);
    for target in targets {
        let s = start.ahead + target.station;
        let (length, [from, _], [kappa, dkappa]) = (s - before, bend(before), bend(s));
        y += length * (theta + length * (2.0 * from + kappa) / 6.0);
        (theta, before) = (theta + 0.5 * length * (from + kappa), s);
        let first = *first.get_or_insert(Quad([y, theta, 0.0, 0.0]));
        let [kappa, rate] = [kappa, target.speed * dkappa].map(|x| x / start.response.gain);
        target.mixture = Quad([y, theta, kappa, rate]);
        target.reference += Quad([0.0, theta - first[THETA], kappa, rate]);
        target.area += y - first[D] - first[THETA] * target.station;
    }
    first.unwrap_or(Quad::ZERO)
}

/// Notes where a rival lane lies at each node. The further ahead, the likelier the doubt is resolved.
pub fn span_rival(config: &Config, start: &Start, targets: &mut [Target]) {
    let ([horizon, widest], rival) = (SETTINGS.rival.span, start.rival);
    if rival.offset.abs() + rival.heading.abs() < 1e-4 {
        return;
    }
    // A funnel that is to hold few errors has no room for it.
    let held = (2.0 * config.funnel_rho).min(1.0);
    let rate = (targets[0].speed.max(1.0) * horizon).recip();
    for target in targets {
        let y = rival.offset + rival.heading * (start.ahead + target.station);
        let fraction = libm::exp(-rate * target.station).min(widest / y.abs());
        target.rival = Quad([y, rival.heading - rate * y, 0.0, 0.0]) * (fraction * held);
    }
}

/// `Var(d_i) = Σ_{j<i} Σ_{l<i} a_j·a_l·exp(−|s_j − s_l|/L)` with `a_j = v_j·Ts·σ_θ(s_j)`, summed in
/// one pass.
struct OffsetVariance {
    variance: f64,
    /// `Σ_{j<i} a_j·exp(−(s_i − s_j)/L)`
    carried: f64,
    /// `1/L`; infinite for independent steps.
    decay_rate: f64,
}

impl OffsetVariance {
    fn new(correlation_length: f64) -> Self {
        Self { variance: 0.0, carried: 0.0, decay_rate: 1.0 / correlation_length }
    }

    fn step(&mut self, length: f64, theta_std: f64) {
        let a = length * theta_std;
        self.variance += a * (a + 2.0 * self.carried);
        let factor =
            if self.decay_rate.is_finite() { libm::exp(-length * self.decay_rate) } else { 0.0 };
        self.carried = (self.carried + a) * factor;
    }
}
