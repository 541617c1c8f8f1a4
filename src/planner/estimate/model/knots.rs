//! The filter's road: a curvature that is linear between knots, which are fixed to the road.

use arrayvec::ArrayVec;

use super::pose_history::Viewpoint;
use super::state::{KNOTS, ROAD};
use crate::math::kalman::{Kalman, Row, Vector, dot};
use crate::planner::interface::config::Config;
use crate::planner::road::{Curve, Frame, RoadPoint};
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// Knots kept behind the one that the car has last passed, for frames that come late.
const BEHIND: usize = 2;
/// The knots reach at least this many spacings ahead of the car.
const AHEAD: f64 = (KNOTS - BEHIND - 2) as f64;
/// Their spacing is at least this, in m.
const LEAST_SPACING: f64 = 1.0;
/// They are laid anew when their spacing is off by this factor.
const RESPACING: f64 = 1.3;
/// The largest curvature that they hold, in 1/m.
const MAX_CURVATURE: f64 = 1.0;

#[derive(Clone, Debug, Default)]
pub struct Knots {
    /// In m. 0 until the knots are laid.
    pub spacing: f64,
    /// Distance of the car from the first knot, in m.
    position: f64,
    /// Standard deviation of the second difference over the knots, in 1/m.
    pub roughness: f64,
}

stored!(Knots { spacing: "spacing", position: "position", roughness: "roughness" });

impl Knots {
    /// The station of knot `j`. Stations count from the car, in m.
    pub fn station(&self, j: usize) -> f64 {
        j as f64 * self.spacing - self.position
    }

    pub fn end(&self) -> f64 {
        self.station(KNOTS - 1)
    }

    /// The knot at or before the station `s`, short of the last; and the fraction of the way to the next.
    pub fn locate(&self, s: f64) -> (usize, f64) {
        let place = ((s + self.position) / self.spacing).clamp(0.0, (KNOTS - 1) as f64);
        let j = (place as u8).min(KNOTS as u8 - 2);
        (j.into(), place - f64::from(j))
    }

    /// `κ(s)`, as two states and their factors. Beyond the knots the road is an arc.
    pub fn curvature(&self, s: f64) -> [(usize, f64); 2] {
        let (j, fraction) = self.locate(s);
        [(ROAD + j, 1.0 - fraction), (ROAD + j + 1, fraction)]
    }

    /// `κ(s)` on the road of the state `x`.
    pub fn curvature_of(&self, x: &Vector, s: f64) -> f64 {
        let (j, fraction) = self.locate(s);
        x[ROAD + j] + fraction * (x[ROAD + j + 1] - x[ROAD + j])
    }

    /// Adds to `row` these multiples of `∫κ ds` and `∫∫κ ds²` from one station to another: of the tangent
    /// and the lateral position there, against the tangent at the first.
    pub fn add_integrals(&self, row: &mut Row, [from, to]: [f64; 2], [tangent, lateral]: [f64; 2]) {
        const SIXTH: f64 = 1.0 / 6.0;
        // Places count in spacings, from one before the first knot.
        let (h, per_h) = (self.spacing, self.spacing.recip());
        let [from, to] = [from, to].map(|s| (s + self.position) * per_h + 1.0);
        let (mut near, end, sixth) =
            if from < to { (from, to, h * SIXTH) } else { (to, from, -h * SIXTH) };
        let weight = |place: f64| sixth * (tangent + lateral * h * (to - place));
        // Curvature and weight are linear up to each next knot.
        for next in (near as u8).min(KNOTS as u8)..KNOTS as u8 + 1 {
            let (before, after, next) = (f64::from(next), f64::from(next + 1), usize::from(next));
            let far = if next < KNOTS && after < end { after } else { end };
            let (first, last, length) = (weight(near), weight(far), far - near);
            let (on_near, on_far) = (length * (2.0 * first + last), length * (first + 2.0 * last));
            let on_next = on_near * (near - before) + on_far * (far - before);
            row.slope[ROAD + next.max(1) - 1] += on_near + on_far - on_next;
            row.slope[ROAD + next.min(KNOTS - 1)] += on_next;
            if far == end {
                break;
            }
            near = far;
        }
    }

    /// Lays the knots on a road of which only a guess at the curvature is known.
    pub fn lay(&mut self, kalman: &mut Kalman, config: &Config, v: f64, frame: &Frame, kappa: f64) {
        self.spacing = spacing(v, frame.reach(config));
        self.position = BEHIND as f64 * self.spacing;
        self.roughness = roughness(config, v, self.spacing);
        let kappa = kappa.clamp(-MAX_CURVATURE, MAX_CURVATURE);
        kalman.set(ROAD, kappa, SETTINGS.road.reopened * self.roughness);
        kalman.transform(&[(ROAD + 1, Row::of([(ROAD, 1.0)]))]);
        kalman.add_noise(ROAD + 1, self.roughness.powi(2));
        self.extend(kalman, 2, 1.0);
    }

    /// Forgets the road from knot `first` on, for a prior that is `factor` times as rough as usual.
    pub fn reopen(&self, kalman: &mut Kalman, first: usize, factor: f64) {
        let first = first.max(1);
        kalman.add_noise(ROAD + first, (factor * self.roughness).powi(2));
        self.extend(kalman, first + 1, factor);
    }

    /// Continues the road by its prior, from knot `first` on.
    fn extend(&self, kalman: &mut Kalman, first: usize, factor: f64) {
        for j in ROAD + first.max(2)..ROAD + KNOTS {
            let kept = SETTINGS.road.persistence;
            kalman.transform(&[(j, Row::of([(j - 1, 1.0 + kept), (j - 2, -kept)]))]);
            kalman.add_noise(j, (factor * self.roughness).powi(2));
        }
    }

    /// The variance that the tangent gains over `length` metres at the car, in rad².
    ///
    /// Where the knots bend sharply, the curvature may step between them.
    pub fn model_error(&self, kalman: &Kalman, length: f64) -> f64 {
        let kappa = |knots: f64| self.curvature_of(&kalman.x, knots * self.spacing);
        let kink = |at: f64| kappa(at - 1.0) - 2.0 * kappa(at) + kappa(at + 1.0);
        let kink = kink(-0.5).abs().max(kink(0.5).abs());
        let beyond = (kink - SETTINGS.road.kink[1]).max(0.0);
        (SETTINGS.road.kink[0] * beyond).powi(2) * self.spacing * length
    }

    /// Moves the car on by `length`, in m.
    pub fn advance(&mut self, kalman: &mut Kalman, length: f64) {
        self.position += length.min(self.end());
        while self.position >= (BEHIND + 1) as f64 * self.spacing {
            self.position -= self.spacing;
            kalman.shift(ROAD);
            self.extend(kalman, KNOTS - 1, 1.0);
        }
    }

    /// Fits the spacing and the prior to the speed `v`, and to the reach that `frame` needs.
    pub fn respace(&mut self, kalman: &mut Kalman, config: &Config, v: f64, frame: &Frame) {
        let reach = frame.reach(config);
        let (old, wanted) = (self.clone(), spacing(v, reach));
        let fits = wanted < RESPACING * old.spacing && old.spacing < RESPACING * wanted;
        if !fits || reach > old.end() {
            (self.spacing, self.position) = (wanted, BEHIND as f64 * wanted);
        }
        self.roughness = roughness(config, v, self.spacing);
        if self.spacing == old.spacing && self.position == old.position {
            return;
        }
        let known = (0..KNOTS).take_while(|&j| j < 2 || self.station(j) <= old.end());
        let rows: ArrayVec<_, KNOTS> =
            known.map(|j| (ROAD + j, Row::of(old.curvature(self.station(j))))).collect();
        kalman.transform(&rows);
        for &(j, _) in &rows {
            kalman.add_noise(j, (SETTINGS.road.between_knots * self.roughness).powi(2));
        }
        self.extend(kalman, rows.len(), 1.0);
    }

    /// Lets earlier frames fade over `elapsed` seconds, wherever the knots say more than the prior.
    pub fn fade(&self, kalman: &mut Kalman, config: &Config, elapsed: f64) {
        let fraction = (elapsed / config.belief_memory).min(1.0).sqrt();
        let is_known = |j| kalman.variance(ROAD + j) < self.roughness.powi(2);
        let fractions: [_; KNOTS] =
            std::array::from_fn(|j| if is_known(j) { fraction } else { 0.0 });
        kalman.fade(ROAD, &fractions);
    }

    pub fn clamp(kalman: &mut Kalman) {
        let knots = &mut kalman.x.as_mut_slice()[ROAD..];
        knots.iter_mut().for_each(|kappa| *kappa = kappa.clamp(-MAX_CURVATURE, MAX_CURVATURE));
    }

    /// Writes the believed road. Its deviations are those seen from the `car` along its course.
    pub fn write(&self, kalman: &Kalman, car: &Viewpoint, road: &mut Curve) {
        let (h, per_h, x) = (self.spacing, self.spacing.recip(), &kalman.x.as_slice()[ROAD..]);
        // Tangent and lateral position against the car's course.
        let s = self.station(0);
        let (mut tangent, mut lateral, course) =
            (Row::default(), Row::default(), car.yaw + car.slip);
        Viewpoint::add(course * -1.0, &mut tangent, &kalman.x);
        Viewpoint::add((car.lateral + course * s) * -1.0, &mut lateral, &kalman.x);
        self.add_integrals(&mut tangent, [0.0, s], [1.0, 0.0]);
        self.add_integrals(&mut lateral, [0.0, s], [0.0, 1.0]);
        let [with_tangent, with_lateral] = [&tangent, &lateral].map(|row| kalman.covariance(row));
        // Their variances and their covariance; and the covariances of each with the knots.
        let (mut tt, mut tl) =
            (dot(&tangent.slope, &with_tangent), dot(&lateral.slope, &with_tangent));
        let mut ll = dot(&lateral.slope, &with_lateral);
        let [mut with_t, mut with_l] = [&with_tangent, &with_lateral]
            .map(|all| std::array::from_fn::<_, KNOTS, _>(|j| all[ROAD + j]));
        let mut theta = 0.0;
        road.clear();
        for j in 0..KNOTS {
            let (before, after) = (j.max(1) - 1, (j + 1).min(KNOTS - 1));
            let [earlier, here, next] =
                [before, j, after].map(|knot| &kalman.column(ROAD + knot)[ROAD..]);
            let per_span = if after - before == 2 { 0.5 * per_h } else { per_h };
            let rise = earlier[before] + next[after] - 2.0 * next[before];
            let std = |variance: f64| variance.max(0.0).sqrt();
            road.push(RoadPoint {
                s: self.station(j),
                theta,
                kappa: x[j],
                dkappa: (x[after] - x[before]) * per_span,
                std: [std(tt), std(here[j]), std(rise) * per_span],
                offset_std: std(ll),
                area: 0.0,
            });
            theta += 0.5 * h * (x[j] + x[after]);

            // To the next knot the tangent gains `turn`, and the lateral position `h·tangent + bend`.
            let (turn, bend) = ([0.5 * h; 2], [h * h / 3.0, h * h / 6.0]);
            let with = |[a, b]: [f64; 2], knots: &[f64]| a * knots[j] + b * knots[after];
            let both = |[a, b]: [f64; 2], other| a * with(other, here) + b * with(other, next);
            let (t_turn, t_bend) = (with(turn, &with_t), with(bend, &with_t));
            ll += h * (2.0 * (tl + t_bend) + h * tt) + 2.0 * with(bend, &with_l) + both(bend, bend);
            tl += h * (tt + t_turn) + t_bend + with(turn, &with_l) + both(turn, bend);
            tt += 2.0 * t_turn + both(turn, turn);
            for k in after..KNOTS {
                with_l[k] += h * with_t[k] + bend[0] * here[k] + bend[1] * next[k];
                with_t[k] += turn[0] * (here[k] + next[k]);
            }
        }
    }
}

fn spacing(v: f64, reach: f64) -> f64 {
    (SETTINGS.road.knot_time * v).max(LEAST_SPACING).max(1.1 * reach / AHEAD)
}

/// A road that is driven faster is built smoother.
fn roughness(config: &Config, v: f64, spacing: f64) -> f64 {
    let v = v.max(LEAST_SPACING / SETTINGS.road.knot_time);
    let (road, time) = (&SETTINGS.road, spacing / v);
    let jerk = road.jerk_std
        * libm::pow(20.0 / v, road.jerk_powers[usize::from(v > 20.0)])
        * if config.source().is_fit() { road.fitted_factor } else { 1.0 };
    jerk * time * (time / SETTINGS.road.knot_time).sqrt()
        / ((v * v + road.slow * road.slow) * config.belief_smoothing.max(0.01).sqrt())
}
