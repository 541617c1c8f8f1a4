//! A scenario's road as OSI lanes, in sections of one length.

use std::ops::Range;

use super::writer::Fields;
use crate::formats::road::Road;
use crate::sim::scenario::Scenario;
use crate::sim::settings::request;

/// The length of a section, m.
const SECTION: f64 = 50.0;
/// A chord errs by at most this, and is at most this long; m.
const SAG: f64 = 0.01;
const LONGEST_CHORD: f64 = 10.0;
/// A section has the ids of this many lanes, and of as many boundaries.
const IDS: i64 = 1000;

pub struct Map<'a> {
    road: &'a Road,
    width: f64,
    /// The rightmost and the leftmost lane, counted to the left from the road's own. The road has those that are asked for.
    lanes: [i64; 2],
}

impl<'a> Map<'a> {
    pub fn new(Scenario { settings, course, .. }: &'a Scenario) -> Self {
        let signs =
            request::begun(&settings.events, f64::MAX).map(|request| request.direction as i64);
        let lanes = [-1, 1].map(|side| signs.clone().filter(|&sign| sign == side).sum::<i64>());
        let lanes = lanes.map(|lane| lane.clamp(1 - IDS / 2, IDS / 2 - 2));
        Self { road: &course.road, width: 2.0 * settings.road.half_lane(), lanes }
    }

    /// The sections that lie between two stations. The first of all lies behind the start.
    pub fn sections(from: f64, to: f64) -> Range<i64> {
        ((from / SECTION).floor() as i64).max(-1)..(to / SECTION).ceil() as i64
    }

    /// The id of the lane at a `station` and an `offset` from the road's own.
    pub fn lane_at(&self, station: f64, offset: f64) -> u64 {
        let lane = ((offset / self.width).round() as i64).clamp(self.lanes[0], self.lanes[1]);
        id((station / SECTION).floor() as i64, lane, false)
    }

    /// The place `left` metres beside the station `s`.
    pub fn place(&self, s: f64, left: f64) -> [f64; 3] {
        let ((x, y), (sin, cos)) = (self.road.unwound(s), libm::sincos(self.road.at(s).theta));
        [x - left * sin, y + left * cos, 0.0]
    }

    /// Adds the lanes and the boundaries of a `section` to a `GroundTruth`.
    pub fn write(&self, truth: &mut Fields, section: i64) {
        let start = section as f64 * SECTION;
        let kappas = (0..=SECTION as u32).map(|s| self.road.at(start + f64::from(s)).kappa.abs());
        let chord = (8.0 * SAG / kappas.fold(0.0, f64::max)).sqrt().clamp(1.0, LONGEST_CHORD);
        let count = (SECTION / chord).ceil();
        let line = |lanes: f64| {
            (0..=count as u32).map(move |i| {
                self.place(start + SECTION * f64::from(i) / count, lanes * self.width)
            })
        };
        let [right, left] = self.lanes;
        // A boundary has the number of the lane to its left.
        for number in right..=left + 1 {
            truth.message(9, |boundary| {
                boundary.id(1, id(section, number, true));
                line(number as f64 - 0.5)
                    .for_each(|at| boundary.message(2, |point| point.vector(1, at)));
                let (solid, dashed) = (3, 4);
                let is_edge = number == right || number > left;
                boundary.message(3, |kind| kind.varint(1, if is_edge { solid } else { dashed }));
            });
        }
        for number in right..=left {
            truth.message(10, |lane| {
                lane.id(1, id(section, number, false));
                lane.message(2, |lane| {
                    let driving = 2;
                    lane.varint(1, driving);
                    line(number as f64).for_each(|at| lane.vector(3, at));
                    lane.varint(4, 1);
                    for (field, beside) in [(5, number + 1), (6, number - 1)] {
                        if (right..=left).contains(&beside) {
                            lane.id(field, id(section, beside, false));
                        }
                    }
                    lane.message(7, |pairing| {
                        pairing.id(1, id(section - 1, number, false));
                        pairing.id(2, id(section + 1, number, false));
                    });
                    lane.id(8, id(section, number, true));
                    lane.id(9, id(section, number + 1, true));
                });
            });
        }
    }
}

fn id(section: i64, number: i64, is_boundary: bool) -> u64 {
    ((2 * (section + 3) + i64::from(is_boundary)) * IDS + IDS / 2 + number) as u64
}
