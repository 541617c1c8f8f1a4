//! The offsets that the lane or the given bounds leave free.

use super::config::Config;
use super::funnel::Target;
use super::inputs::{Inputs, MAX_BOUNDS, ascending, count, plausible, within};
use super::model::D;
use super::qp::{Problem, UNBOUNDED};
use super::status::Fault;
use super::table::Name;

/// The lane cuts the funnel for this long, in s.
const LANE_TIME: f64 = 3.0;
/// A car that is `x` metres outside gets `RETURN_TIME·√x` seconds to come back, so that a change of
/// lane is no emergency.
const RETURN_TIME: f64 = 2.0;
/// On its way back it may pass the centre by this much, in m.
const OVERSHOOT: f64 = 0.1;

/// Edges of the free space at ascending stations.
pub struct Corridor<'a> {
    stations: &'a [f64],
    left: &'a [f64],
    right: &'a [f64],
}

impl<'a> Corridor<'a> {
    #[inline]
    pub fn read(inputs: &'a Inputs) -> Result<Self, Fault> {
        let n = count("bounds.count", inputs.bounds_count, MAX_BOUNDS)?;
        let (stations, left, right) =
            (&inputs.bounds_s[..n], &inputs.bounds_left[..n], &inputs.bounds_right[..n]);
        if n > 0 {
            ascending("bounds.p##.s", stations)?;
            within("bounds.p##.left", left, -plausible::OFFSET, plausible::OFFSET)?;
            within("bounds.p##.right", right, -plausible::OFFSET, plausible::OFFSET)?;
        }
        match left.iter().zip(right).position(|(left, right)| left < right) {
            Some(index) => Err(Fault::Crossed(Name("bounds.p##.left", index))),
            None => Ok(Self { stations, left, right }),
        }
    }

    /// The innermost right and left edge between two stations.
    fn narrowest(&self, from: f64, to: f64) -> (f64, f64) {
        let mut edges = (-UNBOUNDED, UNBOUNDED);
        for a in 0..self.stations.len() {
            let b = (a + 1).min(self.stations.len() - 1);
            let (start, end) = (self.stations[a], self.stations[b]);
            if start > to || end < from {
                continue;
            }
            for s in [from.max(start), to.min(end)] {
                let t = if end > start { (s - start) / (end - start) } else { 0.0 };
                let along = |edge: &[f64]| edge[a] + t * (edge[b] - edge[a]);
                edges = (edges.0.max(along(self.right)), edges.1.min(along(self.left)));
            }
        }
        edges
    }

    /// Adds the slacked constraints on `d`, and cuts the funnel to them. Given bounds take the
    /// lane's place. Node 0 lies at the station `origin`.
    #[inline(always)]
    pub fn constrain(
        &self,
        config: &Config,
        origin: f64,
        targets: &[Target],
        problem: &mut Problem,
    ) {
        let in_lane = self.stations.is_empty();
        if in_lane && !config.lane_keep {
            return;
        }
        // The offsets of the car's middle between two nodes. A gap too narrow leaves its centre.
        let free = |from: usize, to: usize| {
            let (right, left) = if in_lane {
                (-0.5 * config.lane_width, 0.5 * config.lane_width)
            } else {
                self.narrowest(
                    origin + targets[from].station,
                    origin + targets[to.min(targets.len() - 1)].station,
                )
            };
            let margin = (0.5 * config.vehicle_width).min(0.5 * (left - right));
            (right + margin, (left - margin).max(right + margin))
        };
        let d = problem.start[D];
        let (low, high) = free(0, 0);
        let outside = d - d.clamp(low, high);
        let return_time = RETURN_TIME * outside.abs().sqrt();
        problem.guarded = true;
        for (i, stage) in problem.stages.iter_mut().enumerate() {
            let time = (i + 1) as f64 * config.horizon_dt;
            let half_width = targets[i + 1].half_width[D];
            // Far ahead the lane yields to its own uncertainty. It still binds there: a cost that
            // ended early would make a plan under tight limits short-sighted, and the loop unstable.
            let give = if in_lane && i > 0 && time > LANE_TIME { half_width } else { 0.0 };
            // A node answers for the road up to both its neighbours, so that nothing slips between.
            let (low, high) = free(i, i + 2);
            let (low, high, centre) = (low - give, high + give, 0f64.clamp(low, high));
            stage.centre[D] = centre;
            stage.funnel.bounds.low[D] = (centre - half_width).max(low);
            stage.funnel.bounds.high[D] = (centre + half_width).min(high);
            let grace = if time < return_time { outside } else { 0.0 };
            // Coming back into the lane, the car is not to swing across its centre.
            let (low, high) = match in_lane {
                true if outside > 0.0 => (low.max(-OVERSHOOT - give), high),
                true if outside < 0.0 => (low, high.min(OVERSHOOT + give)),
                _ => (low, high),
            };
            stage.guard.bounds.low[D] = low + grace.min(0.0);
            stage.guard.bounds.high[D] = high + grace.max(0.0);
            stage.guard.weight[D] = if in_lane { config.lane_weight } else { config.bounds_weight };
        }
    }
}
