//! Which flags of the output `alert` are up.

use crate::planner::interface::alert::{Alert, FLAGS};
use crate::stored::{Stored, Visitor};

/// A flag stays up for this long after its cause, in s, so that one that flickers is reported once.
const HOLD: f64 = 1.0;
/// The longest that a change of lane excuses the car from being in one, in s.
const LANE_CHANGE: f64 = 15.0;
/// The excuse ends if the car gets this much farther from the new lane, in m.
const ASTRAY: f64 = 0.2;

#[derive(Clone, Debug, Default)]
pub struct Alerts {
    /// The flags that are up, the time until which each stays, and why it last rose.
    bits: u8,
    until: [f64; FLAGS],
    causes: [Option<Alert>; FLAGS],
    /// When the lane last changed, until the car has reached the new one.
    lane_changed: Option<f64>,
    /// How far it was from that lane's centre then, in m.
    away: f64,
}

/// A cause is of use only in the step in which its flag rises.
impl Stored for Alerts {
    fn visit(&mut self, visitor: &mut Visitor) {
        visitor.field("bits", &mut self.bits);
        visitor.field("until", &mut self.until);
        visitor.field("lane_changed", &mut self.lane_changed);
        visitor.field("away", &mut self.away);
    }
}

impl Alerts {
    pub fn bits(&self) -> u8 {
        self.bits
    }

    /// Why those of the flags in `bits` that are up have risen.
    pub fn causes(&self, bits: u8) -> impl Iterator<Item = Alert> + use<> {
        let bits = bits & self.bits;
        self.causes.into_iter().flatten().filter(move |alert| alert.flag().bit() & bits != 0)
    }

    pub fn raise(&mut self, time: f64, alert: Option<Alert>) {
        if let Some(alert) = alert {
            let flag = alert.flag();
            self.bits |= flag.bit();
            (self.until[flag as usize], self.causes[flag as usize]) = (time + HOLD, Some(alert));
        }
    }

    pub fn change_lane(&mut self, time: f64, offset: f64) {
        (self.lane_changed, self.away) = (Some(time), offset.abs());
    }

    /// Raises an alert that the car is outside, unless it is on its way into a new lane.
    pub fn raise_outside(&mut self, time: f64, offset: f64, alert: Option<Alert>) {
        let is_over = alert.is_none() || offset.abs() > self.away + ASTRAY;
        self.lane_changed.take_if(|changed| is_over || time - *changed > LANE_CHANGE);
        self.raise(time, alert.filter(|_| self.lane_changed.is_none()));
    }

    /// Lowers the flags whose causes have been gone for long enough.
    pub fn expire(&mut self, time: f64) {
        for (flag, until) in self.until.iter().enumerate() {
            self.bits &= !(u8::from(time > *until) << flag);
        }
    }
}
