//! The flags that the planner raised in a replay, and what it said.

use crate::master::Message;
use crate::sim::metrics::alerts::FLAGS;

/// The most kinds of message that are kept.
const MAX_KINDS: usize = 50;

/// A flag of the output `alert` that was up.
#[derive(Clone, Copy, Default)]
pub struct Raised {
    pub flag: i32,
    pub meaning: &'static str,
    /// How often it rose; when it first did, and for how long it was up in all, in s.
    pub count: usize,
    pub first: f64,
    pub duration: f64,
}

/// The first warning of a kind.
pub struct Said {
    pub text: String,
    pub count: usize,
    kind: String,
}

#[derive(Default)]
pub struct Alerts {
    flags: [Raised; FLAGS.len()],
    up: i32,
    said: Vec<Said>,
}

impl Alerts {
    /// Takes the `alert` of the step from `time` over `h`.
    pub fn add(&mut self, time: f64, h: f64, alert: u8) {
        let before = std::mem::replace(&mut self.up, alert.into());
        for (raised, (flag, meaning)) in self.flags.iter_mut().zip(FLAGS) {
            if self.up & flag != 0 {
                if raised.count == 0 {
                    *raised = Raised { flag, meaning, first: time, ..*raised };
                }
                raised.count += usize::from(before & flag == 0);
                raised.duration += h;
            }
        }
    }

    pub fn hear(&mut self, time: f64, text: String) {
        let message = Message { status: 1, time, text };
        let (kind, has_room) = (message.kind(), self.said.len() < MAX_KINDS);
        match self.said.iter_mut().find(|said| said.kind == kind) {
            Some(said) => said.count += 1,
            None if has_room => self.said.push(Said { text: message.text, count: 1, kind }),
            None => {}
        }
    }

    /// Drops what has been said. It is for a log whose lane begins later than its other columns.
    pub fn forget_messages(&mut self) {
        self.said.clear();
    }

    pub fn finish(self) -> (Vec<Raised>, Vec<Said>) {
        (self.flags.into_iter().filter(|raised| raised.count > 0).collect(), self.said)
    }
}
