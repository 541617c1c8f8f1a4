//! Notices a lane centre that moves aside as no car can, as when a camera follows an exit's marking.
//!
//! The pose is then left unread for a while. Either the lane comes back, or it is taken as a new one.
//! Driving blind is a risk of its own, so only a slide that sets in at once and keeps its pace counts.

use super::mean;
use crate::planner::record::stored;

/// A slide begins with an offset (m) or a lateral speed (m/s) that is this far from the expected one,
/// and by this many standard deviations. It ends when both are back within `RETURN` times that.
const ONSET: [f64; 2] = [0.06, 0.3];
const DEVIATIONS: f64 = 4.5;
const RETURN: f64 = 0.8;
/// More than this at the onset is a change of lane, and more than `FARTHEST` no slide any more.
const SUDDEN: [f64; 2] = [0.5, 2.0];
const FARTHEST: [f64; 2] = [2.2, 2.5];
/// A slide goes on at least at this pace in m/s, give or take this many standard deviations.
const PACE: f64 = 0.55;
const PACE_DOUBT: f64 = 3.5;
/// The longest slide, in s.
const LONGEST: f64 = 2.4;
/// The pose must have been as expected for this long, in s, and be read at least this often.
const SETTLED: f64 = 2.0;
const SLOWEST: f64 = 0.21;
/// It is not while the offset leans to one side by this many standard deviations, over this time in s.
const MAX_LEAN: f64 = 2.0;
const LEAN_MEMORY: f64 = 0.7;
/// Less than this is no lean, in m.
const LEAST_STD: f64 = 0.01;
/// Below this speed roads do have corners, in m/s.
const LEAST_SPEED: f64 = 11.0;

/// What to make of a pose.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lane {
    /// A slide would have been noticed.
    Steady,
    /// It would not: the pose is read too seldom, or has not been as expected of late.
    Unwatched,
    Sliding,
    /// The slide has ended, and the lane has not come back to where it was expected.
    Moved,
}

#[derive(Clone, Debug, Default)]
pub struct Slide {
    /// When the pose was last read, for how long it has been steady, and for how long it has slid; in s.
    time: f64,
    steady_for: f64,
    sliding_for: Option<f64>,
    /// The offset's last residual and its size at the onset, in m; and its mean in standard deviations.
    residual: f64,
    onset: f64,
    lean: f64,
}

stored!(Slide { time, steady_for, sliding_for, residual, onset, lean });

impl Slide {
    pub fn unsettle(&mut self) {
        self.steady_for = self.steady_for.min(0.0);
    }

    /// Judges offset and heading by their `residuals` and the standard deviations of those.
    pub fn judge(&mut self, time: f64, speed: f64, residuals: [f64; 2], stds: [f64; 2]) -> Lane {
        let elapsed = (time - std::mem::replace(&mut self.time, time)).abs();
        let snap = (residuals[0] - std::mem::replace(&mut self.residual, residuals[0])).abs();
        let scales = [1.0, speed];
        let sizes = [0, 1].map(|i| scales[i] * residuals[i].abs());
        let gates = [0, 1].map(|i| ONSET[i].max(DEVIATIONS * scales[i] * stds[i]));
        let exceeds = |limits: [f64; 2]| sizes[0] > limits[0] || sizes[1] > limits[1];

        if let Some(duration) = self.sliding_for.take().map(|duration| duration + elapsed) {
            let least = self.onset + PACE * duration - PACE_DOUBT * stds[0].min(ONSET[0]);
            let end = match snap > SUDDEN[0] {
                _ if !exceeds(gates.map(|gate| RETURN * gate)) => return Lane::Steady,
                false if sizes[0] < least => Lane::Unwatched,
                false if duration <= LONGEST && !exceeds(FARTHEST) => {
                    self.sliding_for = Some(duration);
                    return Lane::Sliding;
                }
                _ => Lane::Moved,
            };
            self.steady_for = -LONGEST;
            return end;
        }
        let lean = residuals[0] / stds[0].max(LEAST_STD);
        mean::follow(&mut self.lean, lean, LEAN_MEMORY, elapsed);
        let is_watched = elapsed < SLOWEST && speed > LEAST_SPEED;
        if is_watched && self.steady_for > SETTLED && exceeds(gates) && !exceeds(SUDDEN) {
            (self.sliding_for, self.onset) = (Some(0.0), sizes[0]);
            return Lane::Sliding;
        }
        self.steady_for = match is_watched && !exceeds(gates) && self.lean.abs() < MAX_LEAN {
            true => self.steady_for + elapsed,
            false => self.steady_for.min(0.0),
        };
        if self.steady_for > SETTLED { Lane::Steady } else { Lane::Unwatched }
    }
}
