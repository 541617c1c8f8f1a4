//! What a scenario demands of a planner.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Row;
use super::event::reached;
use crate::sim::metrics::Metric;
use crate::sim::metrics::alerts::FLAGS;

/// A limit for each of some metrics.
pub type Limits = BTreeMap<Metric, f64>;

/// An entry of `[[require]]`.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Requirement {
    pub planner: String,
    /// Holds for every seed.
    pub at_most: Limits,
    /// Holds for every seed.
    pub at_least: Limits,
    /// The values of `status` that may occur.
    pub statuses: Option<Vec<u8>>,
    /// Flags of `alert` that each seed must raise, and flags that none may.
    pub alerts: Vec<Flag>,
    pub no_alerts: Vec<Flag>,
    /// By when each of `alerts` must be up; without those, any flag.
    pub alert_before: Option<Deadline>,
    /// Texts that the FMU's log must hold in each seed.
    pub logs: Vec<String>,
    /// The planner that the next two and `margin` compare with.
    pub against: Option<String>,
    /// The mean over the seeds, divided by the other planner's.
    pub ratio_at_most: Limits,
    /// The mean over the seeds, minus the other planner's.
    pub excess_at_most: Limits,
    /// Whether it is judged once, over all the scenarios that the file stands for.
    pub pooled: bool,
    /// How much further than the other planner a run may go if it leaves the lane, m.
    pub margin: Option<f64>,
    /// What the test record calls it.
    pub name: Option<String>,
    /// The part of a run that it is about: from and to, in s and in m.
    pub time: Option<Row<2>>,
    pub station: Option<Row<2>>,
}

/// A part of a run: from and to, in s and in m along the road.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Window {
    time: [f64; 2],
    station: [f64; 2],
}

impl Window {
    const ALL: [f64; 2] = [f64::NEG_INFINITY, f64::INFINITY];
    pub const WHOLE: Self = Self { time: Self::ALL, station: Self::ALL };

    pub fn holds(&self, time: f64, station: f64) -> bool {
        reached(time, self.time[0])
            && reached(self.time[1], time)
            && (self.station[0]..=self.station[1]).contains(&station)
    }
}

/// As the end of a sentence, such as ` from 5 to 8 s`; nothing for the whole run.
impl std::fmt::Display for Window {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        for ([from, to], unit) in [(self.time, "s"), (self.station, "m")] {
            match (from.is_finite(), to.is_finite()) {
                (true, true) => write!(f, " from {from} to {to} {unit}")?,
                (true, false) => write!(f, " from {from} {unit} on")?,
                (false, true) => write!(f, " up to {to} {unit}")?,
                (false, false) => {}
            }
        }
        Ok(())
    }
}

impl Default for Requirement {
    fn default() -> Self {
        Self {
            planner: "default".into(),
            at_most: Limits::new(),
            at_least: Limits::new(),
            statuses: None,
            alerts: Vec::new(),
            no_alerts: Vec::new(),
            alert_before: None,
            logs: Vec::new(),
            against: None,
            ratio_at_most: Limits::new(),
            excess_at_most: Limits::new(),
            pooled: false,
            margin: None,
            name: None,
            time: None,
            station: None,
        }
    }
}

impl Requirement {
    pub fn window(&self) -> Window {
        let [time, station] =
            [self.time, self.station].map(|ends| ends.map_or(Window::ALL, |e| e.0));
        Window { time, station }
    }

    /// Whether it says anything of the alerts or the log.
    pub fn is_on_alerts(&self) -> bool {
        self.alerts.len() + self.no_alerts.len() + self.logs.len() > 0
            || self.alert_before.is_some()
    }
}

/// One flag of the output `alert`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "toml::Value")]
pub struct Flag(pub i32);

impl TryFrom<toml::Value> for Flag {
    type Error = String;

    fn try_from(value: toml::Value) -> Result<Self, String> {
        let flags = FLAGS.map(|(flag, _)| flag);
        let found = flags.into_iter().find(|&flag| value.as_integer() == Some(flag.into()));
        found.map(Self).ok_or_else(|| format!("{value} is not one of the flags {flags:?}"))
    }
}

/// What an alert must come before.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "toml::Value")]
pub enum Deadline {
    /// The car leaves its lane.
    Departure,
    /// s.
    Time(f64),
}

impl TryFrom<toml::Value> for Deadline {
    type Error = String;

    fn try_from(value: toml::Value) -> Result<Self, String> {
        match f64::deserialize(value.clone()) {
            Ok(time) if time > 0.0 && time.is_finite() => Ok(Self::Time(time)),
            _ if value.as_str() == Some("departure") => Ok(Self::Departure),
            _ => Err(format!("{value} is neither \"departure\" nor a time above 0 s")),
        }
    }
}
