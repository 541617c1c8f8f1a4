//! Traces the centre of a chain of lanes as clothoid pieces.

use std::f64::consts::PI;

use super::geometry::Cubic;
use super::map::{End, Leg, Limit, distance};
use super::xml::Fault;
use crate::input::excerpt;
use crate::sim::road::wrap_angle;

/// The longest and the shortest piece, in m of reference line.
const MAX_PIECE: f64 = 1.0;
const MIN_PIECE: f64 = 1e-3;
/// A kink in the centre line becomes an arc of this length, m.
const KINK_LENGTH: f64 = 20.0;

/// A lane centre by its own arc length.
#[derive(Default)]
pub struct Centre {
    pub theta0: f64,
    /// (station, curvature) at the start and at the end of each piece.
    pub curvature: Vec<(f64, f64)>,
    /// Each limit and the station from which it holds.
    pub limits: Vec<(f64, Limit)>,
    /// The largest jump of position, m. The pieces are joined without it.
    pub largest_jump: f64,
}

#[derive(Default)]
struct Tracer {
    centre: Centre,
    length: f64,
    /// Heading and position at the end of what is traced.
    theta: Option<f64>,
    position: Option<(f64, f64)>,
    /// (station, jump of heading).
    kinks: Vec<(f64, f64)>,
}

pub fn trace(legs: &[Leg]) -> Result<Centre, Fault> {
    let mut tracer = Tracer::default();
    for leg in legs {
        for stretch in breaks(leg).windows(2) {
            tracer.add_stretch(leg, stretch[0], stretch[1])?;
        }
    }
    tracer.round_kinks();
    Ok(tracer.centre)
}

/// The leg's ends and the stations between them at which a record starts, in driving order.
fn breaks(leg: &Leg) -> Vec<f64> {
    let [start, finish] = leg.span;
    let inside = |records: &[(f64, Cubic)]| {
        let later = &records[records.partition_point(|record| record.0 <= start)..];
        later.iter().map(|record| record.0).take_while(|&s| s < finish).collect::<Vec<_>>()
    };
    let geometries = &leg.road.geometries[leg.road.geometries.partition_point(|g| g.s <= start)..];
    let mut breaks = vec![start, finish];
    breaks.extend(geometries.iter().map(|g| g.s).take_while(|&s| s < finish));
    breaks.extend(inside(&leg.road.lane_offsets));
    for lane in leg.lanes_within() {
        breaks.extend(inside(&lane.widths));
        breaks.extend(inside(&lane.borders));
    }
    breaks.sort_by(f64::total_cmp);
    breaks.dedup_by(|later, earlier| *later - *earlier < MIN_PIECE);
    if leg.exit() == End::Start {
        breaks.reverse();
    }
    breaks
}

impl Tracer {
    /// Adds a stretch along which no record changes, so that the centre is smooth.
    fn add_stretch(&mut self, leg: &Leg, from: f64, to: f64) -> Result<(), Fault> {
        let within = 0.5 * (from + to);
        if let Some(before) = self.position.replace(leg.position((to, within))) {
            let jump = distance(before, leg.position((from, within)));
            self.centre.largest_jump = self.centre.largest_jump.max(jump);
        }
        let pieces = ((to - from).abs() / MAX_PIECE).ceil();
        let half = 0.5 * (to - from) / pieces;
        let mut start = sample(leg, from, within)?;
        match self.theta {
            Some(before) => self.kinks.push((self.length, wrap_angle(start.theta - before))),
            None => self.centre.theta0 = wrap_angle(start.theta),
        }
        for piece in 0..pieces as usize {
            let s = from + half * (2 * piece + 1) as f64;
            let before = self.centre.limits.last().map(|last| last.1);
            let limit = leg.limit(s).or(before).unwrap_or(Limit::usual("unknown"));
            if before != Some(limit) {
                self.centre.limits.push((self.length, limit));
            }
            let end = sample(leg, s + half, within)?;
            self.add_piece([start, sample(leg, s, within)?, end], half.abs());
            start = end;
        }
        self.theta = Some(start.theta);
        Ok(())
    }

    /// Adds the clothoid through three headings that lie `half` of reference line apart.
    fn add_piece(&mut self, [start, middle, end]: [Sample; 3], half: f64) {
        let first = 0.5 * half * (start.stretch + middle.stretch);
        let second = 0.5 * half * (middle.stretch + end.stretch);
        let early = wrap_angle(middle.theta - start.theta) / first;
        let late = wrap_angle(end.theta - middle.theta) / second;
        let slope = (late - early) / (first + second);
        self.centre.curvature.push((self.length, early - slope * first));
        self.length += first + second;
        self.centre.curvature.push((self.length, late + slope * second));
    }

    /// Spreads each jump of heading evenly over the pieces around it.
    fn round_kinks(&mut self) {
        let pieces = self.centre.curvature.as_chunks_mut::<2>().0;
        // The change of the added curvature from each piece to the next.
        let mut steps = vec![0.0; pieces.len() + 1];
        for &(s, angle) in &self.kinks {
            let first = pieces.partition_point(|piece| piece[1].0 <= s - 0.5 * KINK_LENGTH);
            let after = pieces.partition_point(|piece| piece[0].0 < s + 0.5 * KINK_LENGTH);
            let kappa = angle / (pieces[after - 1][1].0 - pieces[first][0].0);
            steps[first] += kappa;
            steps[after] -= kappa;
        }
        let mut added = 0.0;
        for (piece, step) in pieces.iter_mut().zip(steps) {
            added += step;
            piece.iter_mut().for_each(|point| point.1 += added);
        }
    }
}

#[derive(Clone, Copy)]
struct Sample {
    /// Direction of travel, rad.
    theta: f64,
    /// Length of the centre line for each metre of station.
    stretch: f64,
}

fn sample(leg: &Leg, s: f64, within: f64) -> Result<Sample, Fault> {
    /// A centre line that is stretched more than this is no lane.
    const MAX_STRETCH: f64 = 100.0;
    let geometry = leg.road.geometry(within);
    let tangent = geometry.at(s);
    let (centre, _) = leg.centre(s, within);
    let along = tangent.stretch * (1.0 - tangent.kappa * centre.t);
    let stretch = along.hypot(centre.slope);
    if !(along > 0.0 && stretch < MAX_STRETCH) {
        let (lane, road) = (leg.lane.id, excerpt(&leg.road.id));
        let cause = format!(
            "lane {lane} of road {road} folds over at s = {s:.1}, {:.1} m beside a reference line \
             of curvature {:.3}; choose another road or lane",
            centre.t, tangent.kappa
        );
        return Err(Fault { offset: geometry.offset, cause });
    }
    let backwards = if leg.exit() == End::Start { PI } else { 0.0 };
    Ok(Sample { theta: tangent.theta + centre.slope.atan2(along) + backwards, stretch })
}
