//! Deals with places where a lane's centre folds over, or bends tighter than any car can.
//!
//! Converters leave such places in junctions. A short one is bridged, and any other ends the route.

use std::f64::consts::FRAC_PI_2;
use std::ops::Range;

use super::map::Leg;
use super::pieces::Piece;
use crate::formats::excerpt;
use crate::formats::road::wrap_angle;
use crate::formats::xml::Fault;

/// A piece with more curvature than the first is a fold, and takes with it those next to it that
/// have more than the second, 1/m.
const IMPOSSIBLE: f64 = 1.0;
const TIGHT: f64 = 0.25;
/// The longest bridge in m of reference line, and the most that it may turn, rad.
const MAX_BRIDGE: f64 = 5.0;
const MAX_BRIDGE_TURN: f64 = 1.2 * FRAC_PI_2;
/// A leg shorter than this is of no use up to a fold, as where it turns around at a dead end, m.
const SHORT_LEG: f64 = 25.0;

/// The part of a route that can be driven.
pub struct Passage {
    /// At least one. Those under a bridge are left out.
    pub pieces: Vec<Piece>,
    /// What was bridged or left out.
    pub remarks: Vec<String>,
}

/// The longest part of `pieces` between two folds that have no bridge, or the first if the start
/// `is_chosen`.
pub fn pass(legs: &[Leg], pieces: &[Piece], is_chosen: bool) -> Result<Passage, Fault> {
    let (bridged, blocking): (Vec<_>, Vec<_>) = folds(pieces).into_iter().partition(|fold| {
        let before = pieces[..fold.start].last().map(|piece| piece.theta[1]);
        let after = pieces.get(fold.end).map(|piece| piece.theta[0]);
        let turn = before.zip(after).map_or(0.0, |(before, after)| wrap_angle(after - before));
        after.is_some()
            && length(&pieces[fold.clone()]) <= MAX_BRIDGE
            && turn.abs() <= MAX_BRIDGE_TURN
    });
    let first_block = blocking.first().map(|fold| fold.start);
    let blocking: Vec<_> = blocking.into_iter().map(|fold| widened(legs, pieces, fold)).collect();
    let starts = [0].into_iter().chain(blocking.iter().map(|fold| fold.end));
    let ends = blocking.iter().map(|fold| fold.start).chain([pieces.len()]);
    let parts = starts.zip(ends).map(|(start, end)| start..end.max(start)).take(if is_chosen {
        1
    } else {
        usize::MAX
    });
    let shortfall = |part: &Range<usize>| -length(&pieces[part.clone()]).round();
    let part = parts.min_by(|a, b| shortfall(a).total_cmp(&shortfall(b))).unwrap_or_default();
    if let Some(first) = first_block.filter(|_| part.is_empty()) {
        return Err(refusal(legs, &pieces[first]));
    }

    let road = |index: usize| excerpt(&legs[pieces[index].leg].road.id);
    let bridged: Vec<_> = bridged.into_iter().filter(|fold| part.contains(&fold.start)).collect();
    let mut remarks = Vec::new();
    remarks.extend(bridged.first().map(|fold| match bridged.len() {
        1 => format!("a folded piece of road {} is bridged", road(fold.start)),
        count => {
            format!("{count} folded pieces are bridged, the first of road {}", road(fold.start))
        }
    }));
    let start = (part.start > 0).then(|| format!("starts after road {}", road(part.start - 1)));
    let end = (part.end < pieces.len()).then(|| format!("ends at road {}", road(part.end)));
    let ends = start.into_iter().chain(end).collect::<Vec<_>>().join(" and ");
    if !ends.is_empty() {
        remarks.push(format!("the route {ends}, where the lane folds or turns on the spot"));
    }
    let is_bridged = |index: &usize| {
        bridged
            .get(bridged.partition_point(|fold| fold.end <= *index))
            .is_some_and(|fold| fold.contains(index))
    };
    let pieces = part.filter(|index| !is_bridged(index)).map(|index| pieces[index]).collect();
    Ok(Passage { pieces, remarks })
}

fn folds(pieces: &[Piece]) -> Vec<Range<usize>> {
    let exceeds = |piece: &Piece, limit: f64| {
        piece.is_folded || !piece.kappa.iter().all(|kappa| kappa.abs() <= limit)
    };
    let (mut folds, mut start) = (Vec::new(), 0);
    for run in pieces.chunk_by(|a, b| exceeds(a, TIGHT) && exceeds(b, TIGHT)) {
        if run.iter().any(|piece| exceeds(piece, IMPOSSIBLE)) {
            folds.push(start..start + run.len());
        }
        start += run.len();
    }
    folds
}

/// `fold` with the rest of the short legs that it begins and ends in.
fn widened(legs: &[Leg], pieces: &[Piece], fold: Range<usize>) -> Range<usize> {
    let short =
        |index: usize| Some(pieces[index].leg).filter(|&leg| legs[leg].length() < SHORT_LEG);
    let start = short(fold.start).map(|leg| pieces.partition_point(|piece| piece.leg < leg));
    let end = short(fold.end - 1).map(|leg| pieces.partition_point(|piece| piece.leg <= leg));
    start.unwrap_or(fold.start)..end.unwrap_or(fold.end)
}

/// Along the reference line, m.
fn length(pieces: &[Piece]) -> f64 {
    pieces.iter().map(|piece| (piece.span[1] - piece.span[0]).abs()).sum()
}

fn refusal(legs: &[Leg], piece: &Piece) -> Fault {
    let (leg, s) = (&legs[piece.leg], piece.middle());
    let geometry = leg.road.geometry(piece.within);
    let (lane, road) = (leg.lane.id, excerpt(&leg.road.id));
    let (beside, kappa) = (leg.centre(s, piece.within).0.t, geometry.at(s).kappa);
    let cause = format!(
        "lane {lane} of road {road} folds over or turns on the spot at s = {s:.1}, {beside:.1} m \
         beside a reference line of curvature {kappa:.3}; choose another road or lane"
    );
    Fault { offset: geometry.offset, cause }
}
