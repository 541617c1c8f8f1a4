//! The start of a plan without the filter: the frame at its word, on the paper's model.

use super::{History, Response, Rival, Start};
use crate::planner::road::{Frame, Moment, Pose, wrap};

/// Carries the pose of `frame` from when it was `measured` to `delay` after `now`, under the commands
/// already sent. The frame was `taken` at its station 0, and the delay takes `ahead` metres.
#[inline]
pub fn carry(
    frame: &Frame,
    history: &History,
    [taken, measured, now]: [Moment; 3],
    delay: f64,
    ahead: f64,
) -> Start {
    let mut walk = frame.curve.walk();
    let first = walk.at(measured.odometer - taken.odometer);
    let heading = wrap(frame.pose.theta + frame.side_slip - first.theta);
    let mut start = Start {
        pose: Pose { d: frame.pose.d, theta: heading },
        road: first,
        ahead,
        delay,
        tangent: -heading,
        response: Response::EXACT,
        is_rejoining: false,
        rival: Rival::default(),
        mixture: None,
    };
    let end = now.time + delay;
    let duration = end - measured.time;
    if duration > 0.0 {
        let length = (now.odometer + ahead - measured.odometer).max(0.0);
        let (v, last) = (length / duration, walk.at(first.s + length));
        let commands = history.integrate(measured.time - delay, end - delay);
        let bend = last.area - first.area - first.theta * length;
        start.pose = Pose {
            d: frame.pose.d + length * heading + v * v * commands.twice - bend,
            theta: heading + v * commands.once - (last.theta - first.theta),
        };
        (start.road, start.tangent) = (last, last.theta - first.theta - heading);
    }
    start
}
