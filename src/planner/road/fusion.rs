//! Fuses frames into a map of the curvature, in cells that are fixed to the road.
//!
//! The map holds no tangent angles, so it does not matter how a frame's angles are counted or how
//! the heading drifts. The tangent at the car is the observer's business.

use serde::{Deserialize, Serialize};

use super::curve::{Curve, RoadPoint};
use super::smoothing::smooth;
use super::sources::deviations_from_tangent;
use crate::planner::config::Config;

/// Length of a cell, in m.
const CELL: f64 = 5.0;
/// A place this little short of a cell's edge counts as past it, in m. Round speeds and times put
/// the car right on the edges, where an importer's rounding of the time must not pick the side.
const EDGE: f64 = 1e-5;
/// Cells in the map. Beyond them the belief is the latest frame's.
pub const CELLS: usize = 64;
/// Cells kept behind the car, so that the smoothing has both sides of it.
const BEHIND: usize = 3;
/// Time after which a frame's error is taken as independent of an earlier one's, in s. Frames that
/// come faster share one frame's weight.
const INDEPENDENT_AFTER: f64 = 1.0;
/// A disagreement that lasts this long is a change of the road, not a burst of noise; in s.
pub const CONFIRMATION: f64 = 0.48;
/// A cell is in doubt where a frame disagrees by this many standard deviations.
const DOUBT: f64 = 3.5;
/// From this many on, the road has changed for certain, and the frame replaces the cell at once.
const CERTAINTY: f64 = 15.0;
/// The scale of the errors is learnt over this time, in s. One frame counts for at most
/// `SCALE_OUTLIER` times the scale so far, and the scale stays below `MAX_SCALE`.
const SCALE_MEMORY: f64 = 10.0;
const SCALE_OUTLIER: f64 = 4.0;
const MAX_SCALE: f64 = 100.0;
/// The usual second difference over cells of a road's lateral acceleration, in m/s². A road that is
/// driven faster is built smoother.
const ROUGHNESS: f64 = 0.0104;
/// The smallest deviation of a curvature that is believed, in 1/m.
const MIN_STD: f64 = 1e-7;

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
struct Cell {
    /// Mean curvature, in 1/m.
    kappa: f64,
    /// Its inverse variance; 0 if the cell has not been seen.
    weight: f64,
    /// For how long frames have lain far above (positive) or below the mean, in s.
    dissent: f64,
    /// Deviations of tangent and change of curvature, per deviation of the curvature.
    ratios: [f64; 2],
}

/// A frame's view of one cell.
#[derive(Clone, Copy, Default)]
struct View {
    kappa: f64,
    weight: f64,
    /// Squared disagreement with the map, in stated standard deviations.
    surprise: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Map {
    cells: Vec<Cell>,
    /// Cells in use.
    count: usize,
    /// Odometer reading at the start of the first cell, in m.
    start: f64,
    /// Time of the last frame, in s.
    time: f64,
    /// How much more frames usually disagree than their stated variances explain.
    scale: f64,
}

/// When, where and how fast the car was at a frame.
#[derive(Clone, Copy)]
pub struct Viewpoint {
    pub time: f64,
    pub odometer: f64,
    pub speed: f64,
}

impl Default for Map {
    fn default() -> Self {
        Self { cells: vec![Cell::default(); CELLS], count: 0, start: 0.0, time: 0.0, scale: 1.0 }
    }
}

impl Map {
    pub fn clear(&mut self) {
        self.count = 0;
    }

    /// Whether the last frame disagreed with the map somewhere.
    pub fn is_disputed(&self) -> bool {
        self.cells[..self.count].iter().any(|cell| cell.dissent != 0.0)
    }

    /// Adds `frame`, and writes the fused road in the frame's coordinates to `fused`.
    #[inline(always)]
    pub fn fuse(&mut self, config: &Config, frame: &Curve, from: Viewpoint, fused: &mut Curve) {
        let elapsed =
            if self.count == 0 { INDEPENDENT_AFTER } else { (from.time - self.time).max(0.0) };
        self.time = from.time;
        self.move_to(from.odometer);
        let first_station = self.start - from.odometer;
        let mut views = [View::default(); CELLS];
        let seen = self.view(config, frame, from, &mut views);
        self.learn_scale(&views[seen.clone()], elapsed);
        self.update(config, &views, seen, elapsed);
        self.write(config, frame, first_station, from.speed, fused);
    }

    /// Drops the cells that the car has left behind.
    #[inline(always)]
    fn move_to(&mut self, odometer: f64) {
        let position = (odometer - self.start + EDGE) / CELL;
        if !(0.0..self.count as f64).contains(&position) {
            (self.count, self.start) = (0, odometer);
        } else if let passed @ 1.. = (position as usize).saturating_sub(BEHIND) {
            self.cells.copy_within(passed..self.count, 0);
            self.count -= passed;
            self.start += passed as f64 * CELL;
        }
    }

    /// Samples the frame from the car's cell to the frame's end or the horizon's; returns those cells.
    #[inline(always)]
    fn view(
        &mut self,
        config: &Config,
        frame: &Curve,
        from: Viewpoint,
        views: &mut [View; CELLS],
    ) -> std::ops::Range<usize> {
        let origin = self.start - from.odometer;
        let horizon = from.speed * (config.horizon_dt * config.steps() as f64 + 2.0) + 4.0 * CELL;
        let cell_at = |station: f64| ((station - origin + EDGE) / CELL) as usize;
        let first = cell_at(0.0);
        let end = cell_at(frame.end().min(horizon)).clamp(first + 1, CELLS);
        self.cells[self.count.min(end)..end].fill(Cell::default());
        self.count = self.count.max(end);
        let mut walk = frame.walk();
        let mut near = walk.at(origin + first as f64 * CELL).theta;
        for (j, view) in (first..).zip(&mut views[first..end]) {
            let far = walk.at(origin + (j + 1) as f64 * CELL);
            let [theta_std, kappa_std, dkappa_std] =
                if far.std[1] > 0.0 { far.std } else { deviations_from_tangent(far.std[0]) };
            let precision = 1.0 / if kappa_std > MIN_STD { kappa_std } else { MIN_STD };
            let cell = &mut self.cells[j];
            cell.ratios = [theta_std * precision, dkappa_std * precision];
            let (kappa, weight) = ((far.theta - near) * (1.0 / CELL), precision * precision);
            let surprise =
                (kappa - cell.kappa).powi(2) * (weight * cell.weight) / (weight + cell.weight);
            *view = View { kappa, weight, surprise };
            near = far.theta;
        }
        first..end
    }

    /// Learns how far frames usually disagree, where that is more than they admit.
    #[inline(always)]
    fn learn_scale(&mut self, views: &[View], elapsed: f64) {
        let compared = views.iter().filter(|view| view.surprise > 0.0).count();
        if compared > 0 {
            let mean = views.iter().map(|view| view.surprise).sum::<f64>() / compared as f64;
            let step = (elapsed / SCALE_MEMORY).min(0.5)
                * (mean.min(SCALE_OUTLIER * self.scale) - self.scale);
            self.scale = (self.scale + step).clamp(1.0, MAX_SCALE);
        }
    }

    #[inline(always)]
    fn update(
        &mut self,
        config: &Config,
        views: &[View; CELLS],
        seen: std::ops::Range<usize>,
        elapsed: f64,
    ) {
        let kept = libm::exp(-elapsed / config.belief_memory).max(1e-6);
        let share = (elapsed / INDEPENDENT_AFTER).clamp(1e-3, 1.0);
        let (doubt, certain) = (DOUBT.powi(2) * self.scale, CERTAINTY.powi(2) * self.scale);
        for cell in &mut self.cells[..self.count] {
            cell.weight = (cell.weight * kept).max(if cell.weight > 0.0 { 1e-12 } else { 0.0 });
        }
        for (cell, view) in self.cells[seen.clone()].iter_mut().zip(&views[seen]) {
            let difference = view.kappa - cell.kappa;
            cell.dissent = match view.surprise > doubt {
                true if cell.dissent * difference > 0.0 => {
                    cell.dissent + elapsed.copysign(difference)
                }
                true => f64::MIN_POSITIVE.copysign(difference),
                false => 0.0,
            };
            if view.surprise > certain || cell.dissent.abs() >= CONFIRMATION {
                *cell = Cell { kappa: view.kappa, weight: view.weight, dissent: 0.0, ..*cell };
            } else if cell.weight == 0.0 {
                (cell.kappa, cell.weight) = (view.kappa, view.weight * share);
            } else {
                cell.weight += view.weight * share;
                cell.kappa += difference * view.weight * share / cell.weight;
            }
        }
    }

    /// Writes the smoothed map, and the frame's points beyond it.
    #[inline(always)]
    fn write(
        &self,
        config: &Config,
        frame: &Curve,
        first_station: f64,
        speed: f64,
        fused: &mut Curve,
    ) {
        let cells = &self.cells[..self.count];
        let (mut kappa, mut weight) = ([0.0; CELLS], [0.0; CELLS]);
        for (j, cell) in cells.iter().enumerate() {
            (kappa[j], weight[j]) = (cell.kappa, cell.weight / self.scale);
        }
        let n = cells.len();
        let typical = ROUGHNESS / speed.max(5.0).powi(2);
        smooth(&mut kappa[..n], &weight[..n], config.belief_smoothing / (typical * typical));

        fused.clear();
        let mut theta = 0.0;
        for j in 0..=n {
            // The cells on both sides of this edge; at an end of the map, the two nearest.
            let right = j.clamp(1, n.max(2) - 1).min(n - 1);
            let left = right.saturating_sub(1);
            let dkappa = (kappa[right] - kappa[left]) * (1.0 / CELL);
            let cell = &cells[j.min(n - 1)];
            let std = (self.scale / cell.weight).sqrt();
            fused.push(RoadPoint {
                s: first_station + j as f64 * CELL,
                theta,
                kappa: kappa[left] + dkappa * CELL * ((j - left) as f64 - 0.5),
                dkappa,
                std: [cell.ratios[0] * std, std, cell.ratios[1] * std],
                area: 0.0,
            });
            theta += CELL * kappa[j.min(n - 1)];
        }
        let end = fused.end();
        let shift = fused.points()[n].theta - frame.walk().at(end).theta;
        for point in frame.points().iter().filter(|point| point.s > end + CELL) {
            fused.push(RoadPoint { theta: point.theta + shift, ..*point });
        }
    }
}
