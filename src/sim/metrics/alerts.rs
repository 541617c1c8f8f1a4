//! The flags of the FMU's output `alert`.

use serde::{Deserialize, Serialize};

/// Each flag, and what it means.
pub const FLAGS: [(i32, &str); 5] = [
    (1, "outside the lane"),
    (2, "steering does not follow"),
    (4, "inputs contradict"),
    (8, "clock does not fit"),
    (16, "beyond a limit"),
];

/// The flags that a run has raised, in standby too.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Alerts {
    /// The sum of the flags.
    pub flags: i32,
    /// Times in s, in order, each with the flags that were first up then.
    rises: Vec<(f64, i32)>,
}

impl Alerts {
    /// Takes the value of `alert` after the step from `time`.
    pub fn add(&mut self, time: f64, alert: i32) {
        if alert & !self.flags != 0 {
            self.rises.push((time, alert & !self.flags));
            self.flags |= alert;
        }
    }

    /// When `flag` was first up, or without one any flag; s.
    pub fn first(&self, flag: Option<i32>) -> Option<f64> {
        let is_meant = |risen: i32| flag.is_none_or(|flag| risen & flag != 0);
        self.rises.iter().find(|(_, risen)| is_meant(*risen)).map(|&(time, _)| time)
    }
}

/// A sum of flags taken apart, as in `1+4`; `none` for 0.
pub fn spelled(flags: i32) -> String {
    let each = (0..i32::BITS).map(|bit| flags & (1 << bit)).filter(|&flag| flag != 0);
    match flags {
        0 => "none".into(),
        _ => each.map(|flag| flag.to_string()).collect::<Vec<_>>().join("+"),
    }
}
