//! The offsets that the lane or the given bounds leave free.

use super::funnel::Target;
use super::grid::Grid;
use super::path::Path;
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::{
    Inputs, MAX_BOUNDS, ascending, bounded, count, plausible, within,
};
use crate::planner::interface::status::Fault;
use crate::planner::interface::table::Name;
use crate::qp::dynamics::D;
use crate::qp::{Problem, UNBOUNDED};

/// The lane cuts the funnel for this long, in s.
const LANE_TIME: f64 = 3.0;
/// A car that is `x` metres outside gets `RETURN_TIME·√x` seconds to come back, so that a change of
/// lane is no emergency.
const RETURN_TIME: f64 = 2.0;
/// On its way back it may pass the centre by this much, in m.
const OVERSHOOT: f64 = 0.1;
/// The margin of `bounds.confidence` grows with the uncertainty up to this far ahead, in s. Beyond
/// that, later frames come in time to correct the plan.
const REACTION_TIME: f64 = 1.0;

/// Edges of the free space at ascending stations.
pub struct Corridor<'a> {
    stations: &'a [f64],
    left: &'a [f64],
    right: &'a [f64],
    /// The lane's width; and the centres of the right and the left lane, which differ in a lane change. In m.
    width: f64,
    lanes: [f64; 2],
    /// The offset at which to drive, in m. It counts from a path, whose time at node 0 is given.
    target: f64,
    path: (Path, f64),
}

impl<'a> Corridor<'a> {
    #[inline]
    pub fn read(inputs: &'a Inputs, width: f64) -> Result<Self, Fault> {
        let n = count("bounds.count", inputs.bounds_count, MAX_BOUNDS)?;
        let (stations, left, right) =
            (&inputs.bounds_s[..n], &inputs.bounds_left[..n], &inputs.bounds_right[..n]);
        if n > 0 {
            ascending("bounds.p##.s", stations)?;
            within("bounds.p##.left", left, -plausible::OFFSET, plausible::OFFSET)?;
            within("bounds.p##.right", right, -plausible::OFFSET, plausible::OFFSET)?;
        }
        let target = bounded("lane.target_offset", inputs.lane_target_offset, plausible::OFFSET)?;
        match left.iter().zip(right).position(|(left, right)| left < right) {
            Some(index) => Err(Fault::Crossed(Name("bounds.p##.left", index))),
            None => Ok(Self {
                stations,
                left,
                right,
                width,
                lanes: [0.0; 2],
                target,
                path: Default::default(),
            }),
        }
    }

    /// Frees these `lanes`, and lets the target follow a `path` that is at `time` at node 0.
    pub fn lead(&mut self, lanes: [f64; 2], path: Path, time: f64) {
        (self.lanes, self.path) = (lanes, (path, time));
    }

    pub fn path(&self) -> (Path, f64) {
        self.path
    }

    pub fn width(&self) -> f64 {
        self.width
    }

    /// From a lane's centre to where the car touches its edge, in m.
    pub fn room(&self, config: &Config) -> f64 {
        0.5 * (self.width - config.vehicle_width)
    }

    /// How far `offset` is left of the lane's centre, or from the stretch between both centres; in m.
    pub fn off_centre(&self, offset: f64) -> f64 {
        offset - offset.max(self.lanes[0]).min(self.lanes[1])
    }

    pub fn is_changing(&self) -> bool {
        self.lanes[0] != self.lanes[1]
    }

    pub fn target(&self) -> f64 {
        self.target
    }

    /// Whether bounds take the lane's place.
    pub fn is_given(&self) -> bool {
        !self.stations.is_empty()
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

    /// The offsets that leave the car's middle free between two stations, with `margin` to spare. A gap
    /// too narrow leaves its centre.
    pub fn free(&self, config: &Config, from: f64, to: f64, margin: f64) -> (f64, f64) {
        let (right, left) = match self.stations {
            [] => (self.lanes[0] - 0.5 * self.width, self.lanes[1] + 0.5 * self.width),
            _ => self.narrowest(from, to),
        };
        let margin = (0.5 * config.vehicle_width + margin).min(0.5 * (left - right));
        (right + margin, (left - margin).max(right + margin))
    }

    /// Moves the funnel to the target offset, cuts it to the free space, and adds the slacked
    /// constraints on `d`. Given bounds take the lane's place. Node 0 lies at the station `origin`, and
    /// `quantile` is that of `bounds.confidence`.
    #[inline]
    pub fn constrain(
        &self,
        config: &Config,
        grid: &Grid,
        (origin, quantile): (f64, f64),
        targets: &[Target],
        problem: &mut Problem,
    ) {
        let in_lane = !self.is_given();
        if in_lane && !config.lane_keep {
            for stage in problem.stages.iter_mut().filter(|_| self.target != 0.0) {
                stage.centre[D] += self.target;
                stage.funnel.bounds.low[D] += self.target;
                stage.funnel.bounds.high[D] += self.target;
            }
            return;
        }
        let station = |node: usize| origin + targets[node.min(targets.len() - 1)].station;
        let d = problem.start[D];
        let mut margin = quantile * targets[0].std[D];
        let (low, high) = self.free(config, station(0), station(0), margin);
        let outside = d - d.clamp(low, high);
        let return_time = RETURN_TIME * outside.abs().sqrt();
        problem.guarded = true;
        for (i, (stage, span)) in problem.stages.iter_mut().zip(&grid.spans).enumerate() {
            let (time, half_width) = (span.end, targets[i + 1].half_width[D]);
            if time <= REACTION_TIME || i == 0 {
                margin = quantile * targets[i + 1].std[D];
            }
            // Far ahead the lane yields to its own uncertainty. It still binds there: a cost that
            // ended early would make a plan under tight limits short-sighted, and the loop unstable.
            let give = if in_lane && i > 0 && time > LANE_TIME { half_width } else { 0.0 };
            // A node answers for the road up to both its neighbours, so that nothing slips between.
            let reach = grid.spans.get(i + 1).map_or(i + 1, |next| i + 1 + next.ticks.min(1));
            let (low, high) = self.free(config, station(i), station(reach), margin);
            let centre = (self.target + targets[i + 1].path[D]).clamp(low, high);
            let (low, high) = (low - give, high + give);
            let rival = if in_lane { targets[i + 1].rival[D] } else { 0.0 };
            let (low, high) = (low + rival.min(0.0), high + rival.max(0.0));
            stage.centre[D] = centre;
            stage.funnel.bounds.low[D] = (centre + rival.min(0.0) - half_width).max(low);
            stage.funnel.bounds.high[D] = (centre + rival.max(0.0) + half_width).min(high);
            let grace = if time < return_time { outside } else { 0.0 };
            // Coming back into the lane, the car is not to swing across its target.
            let (low, high) = match in_lane && !self.is_changing() {
                true if outside > 0.0 => (low.max(centre - OVERSHOOT - give), high),
                true if outside < 0.0 => (low, high.min(centre + OVERSHOOT + give)),
                _ => (low, high),
            };
            stage.guard.bounds.low[D] = low + grace.min(0.0);
            stage.guard.bounds.high[D] = high + grace.max(0.0);
            let weight = if in_lane { config.lane_weight } else { config.bounds_weight };
            // The tail is too coarse to place a bound by.
            stage.guard.weight[D] = if span.ticks > 0 { weight * span.weight } else { 0.0 };
        }
    }
}
