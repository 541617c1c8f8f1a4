//! The road as it was believed before a frame showed a rougher one: a rival hypothesis that fades.
//!
//! A bend that appears where a smoother road has long been seen may be a marking that is misread. The
//! estimate follows the frames at once. The plan is made for a mixture of both roads.

use super::model::knots::Knots;
use super::model::state::{KNOTS, ROAD};
use crate::math::kalman::Vector;
use crate::math::mean::decayed;
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// The knots by which two roads are compared: from the car to about 3 s ahead.
const COMPARED: std::ops::Range<usize> = 2..13;
/// A road that has not been seen for a while ages this many times as fast.
const UNSEEN: f64 = 3.0;

/// A lane against the believed one.
#[derive(Clone, Copy, Debug, Default)]
pub struct Lane {
    /// Its centre and its direction at the car, in m and rad.
    pub offset: f64,
    pub heading: f64,
    /// Curvatures in 1/m, `spacing` metres apart from the station `first` on.
    kappa: [f64; KNOTS],
    first: f64,
    spacing: f64,
}

stored!(Lane {
    offset: "offset",
    heading: "heading",
    kappa: "kappa",
    first: "first",
    spacing: "spacing"
});

impl Lane {
    fn on(knots: &Knots, kappa: impl FnMut(usize) -> f64) -> Self {
        let (first, spacing) = (knots.station(0), knots.spacing);
        Self { offset: 0.0, heading: 0.0, kappa: std::array::from_fn(kappa), first, spacing }
    }

    /// The curvature at the station `s` and its change along the road, as far as they are known.
    pub fn curvature(&self, s: f64) -> Option<[f64; 2]> {
        let place = (s - self.first) / self.spacing;
        let j = (place as usize).min(KNOTS);
        let pair = self.kappa.get(j..j + 2).filter(|_| self.spacing > 0.0)?;
        let rise = pair[1] - pair[0];
        Some([pair[0] + (place - j as f64) * rise, rise / self.spacing])
    }
}

#[derive(Clone, Debug, Default)]
pub struct RivalRoad {
    /// With its own curvatures.
    lane: Lane,
    /// The time since it was seen, while it is alive; in s.
    age: Option<f64>,
    /// For how much longer an outlier belongs to the last one, in s.
    recall: f64,
}

stored!(RivalRoad { lane: "lane", age: "age", recall: "recall" });

impl RivalRoad {
    /// Drives `distance` metres in `duration` seconds on the believed road, whose curvature is `kappa`.
    pub fn advance(&mut self, distance: f64, duration: f64, kappa: f64) {
        let lane = &mut self.lane;
        lane.offset += distance * lane.heading;
        lane.heading += distance * lane.curvature(0.0).map_or(0.0, |[own, _]| own - kappa);
        lane.first -= distance;
        let longest = 2.0 * SETTINGS.rival.road_times[0];
        self.age = self.age.map(|age| age + duration).filter(|age| *age < longest);
        self.recall = (self.recall - duration).max(0.0);
    }

    /// A frame has changed the road from that of the state `old` to that of `new`. The frame before it
    /// came `waited` seconds earlier.
    pub fn doubt(&mut self, knots: &Knots, [old, new]: [&Vector; 2], waited: f64) {
        if std::mem::replace(&mut self.recall, SETTINGS.gate.recall) > 0.0 {
            let apart = |j: usize, other: f64| (new[ROAD + j] - other).abs();
            let rival = |j| self.lane.curvature(knots.station(j)).map_or(0.0, |[k, _]| apart(j, k));
            let last = |j| apart(j, old[ROAD + j]);
            let is_back = COMPARED.map(rival).sum::<f64>() < COMPARED.map(last).sum();
            self.age.take_if(|_| is_back);
        } else {
            let roughness = |x: &Vector| -> f64 {
                COMPARED.map(|j| (x[ROAD + j] - x[ROAD + j - 1]).powi(2)).sum()
            };
            self.lane = Lane::on(knots, |j| old[ROAD + j]);
            self.age = (roughness(new) > roughness(old)).then_some(UNSEEN * waited);
        }
    }

    /// The mixture's mean less the road of the state `x`, at the speed `v`.
    pub fn mixture(&self, knots: &Knots, x: &Vector, v: f64) -> Option<Lane> {
        let ([memory, horizon], own) = (SETTINGS.rival.road_times, &self.lane);
        let bell = |x: f64| decayed(x * x);
        let weight = SETTINGS.rival.road_weight * bell(self.age? / memory);
        let bend = Lane::on(knots, |j| {
            let s = knots.station(j);
            let excess = own.curvature(s).map_or(0.0, |[kappa, _]| kappa - x[ROAD + j]);
            weight * bell(s.max(0.0) / (v * horizon)) * excess
        });
        Some(Lane { offset: weight * own.offset, heading: weight * own.heading, ..bend })
    }
}
