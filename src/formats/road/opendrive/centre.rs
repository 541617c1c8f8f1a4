//! Joins the pieces of a lane's centre into one line.

use super::map::{Leg, Limit, distance};
use super::pieces::Piece;
use crate::formats::road::wrap_angle;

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

/// `pieces` are those of `legs`, at least one.
pub fn join(legs: &[Leg], pieces: &[Piece]) -> Centre {
    let mut centre = Centre { theta0: wrap_angle(pieces[0].theta[0]), ..Centre::default() };
    let (mut length, mut road_limit) = (0.0, Limit::usual("unknown"));
    // (station, jump of heading).
    let mut kinks = Vec::new();
    for (index, piece) in pieces.iter().enumerate() {
        if let Some(before) = pieces[..index].last().filter(|before| !continues(before, piece)) {
            let end = |piece: &Piece, end: usize| {
                legs[piece.leg].position((piece.span[end], piece.within))
            };
            centre.largest_jump = centre.largest_jump.max(distance(end(before, 1), end(piece, 0)));
            kinks.push((length, wrap_angle(piece.theta[0] - before.theta[1])));
        }
        let leg = &legs[piece.leg];
        road_limit = leg.road_limit(piece.middle()).unwrap_or(road_limit);
        let limit = leg.lane_limit(piece.middle()).unwrap_or(road_limit);
        if centre.limits.last().is_none_or(|last| last.1 != limit) {
            centre.limits.push((length, limit));
        }
        centre.curvature.push((length, piece.kappa[0]));
        length += piece.length;
        centre.curvature.push((length, piece.kappa[1]));
    }
    centre.round_kinks(&kinks);
    centre
}

/// Whether two pieces lie along the same records, with no bridge between them.
fn continues(before: &Piece, after: &Piece) -> bool {
    (before.leg, before.within, before.theta[1]) == (after.leg, after.within, after.theta[0])
}

impl Centre {
    /// Spreads each jump of heading evenly over the pieces around it.
    fn round_kinks(&mut self, kinks: &[(f64, f64)]) {
        let pieces = self.curvature.as_chunks_mut::<2>().0;
        // The change of the added curvature from each piece to the next.
        let mut steps = vec![0.0; pieces.len() + 1];
        for &(s, angle) in kinks {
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
