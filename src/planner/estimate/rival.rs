//! The lane as it was believed before the frames moved it: a rival hypothesis that fades.
//!
//! No sensor can tell a lane that was seen wrongly until now from one that is seen wrongly from now on. The
//! estimate follows the frames at once. The funnel spans both lanes for a while, so the car does least.

use crate::math::mean::fade;
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

#[derive(Clone, Copy, Debug, Default)]
pub struct Rival {
    /// Its centre and its direction against the believed lane's, at the car; in m and rad.
    pub offset: f64,
    pub heading: f64,
    /// How far the believed lane has lately been moved, as seen a second ahead; in m.
    moved: f64,
    /// For how much longer no doubt arises, because the last was resolved; in s.
    resolved: f64,
}

stored!(Rival { offset: "offset", heading: "heading", moved: "moved", resolved: "resolved" });

impl Rival {
    /// Drives `distance` metres in `duration` seconds, while the seen lane has `slid` to the right.
    pub fn advance(&mut self, distance: f64, duration: f64, slid: f64) {
        let [memory, move_memory] = SETTINGS.rival.memories;
        let slid = if self.resolved > 0.0 { 0.0 } else { slid };
        self.offset = fade(self.offset + distance * self.heading + slid, memory, duration);
        self.heading = fade(self.heading, memory, duration);
        self.moved = fade(self.moved + slid, move_memory, duration);
        self.resolved = (self.resolved - duration).max(0.0);
    }

    /// The frames have changed the car's `offset` and `yaw` at the speed `v`. If that takes an earlier
    /// change back, the doubt is resolved.
    pub fn doubt(&mut self, [offset, yaw]: [f64; 2], v: f64) {
        let (moved, [least, most]) = (offset + v * yaw, SETTINGS.rival.taking_back);
        if (-most..-least).contains(&(moved / self.moved)) {
            self.resolve();
        } else if self.resolved == 0.0 {
            (self.offset, self.heading) = (self.offset + offset, self.heading + yaw);
            self.moved += moved;
        }
    }

    pub fn resolve(&mut self) {
        *self = Self { resolved: SETTINGS.rival.rest, ..Self::default() };
    }
}
