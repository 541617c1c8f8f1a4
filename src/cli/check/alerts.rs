//! Judges what the FMU said in a run: its alerts and its log.

use crate::report::table::figure;
use crate::sim::Run;
use crate::sim::metrics::alerts::spelled;
use crate::sim::settings::{Deadline, Flag, Requirement};

/// One demand of a requirement. It holds for every seed, also where the car left the road.
pub enum Demand<'a> {
    /// This flag rises, or without one any flag.
    Raised(Option<i32>, Option<Deadline>),
    /// None of this sum of flags does.
    Silent(i32),
    Logged(&'a str),
}

impl<'a> Demand<'a> {
    pub fn all_of(requirement: &'a Requirement) -> Vec<Self> {
        let Requirement { alerts, no_alerts, alert_before, logs, .. } = requirement;
        let mut all: Vec<_> =
            alerts.iter().map(|&Flag(flag)| Self::Raised(Some(flag), *alert_before)).collect();
        if alerts.is_empty() && alert_before.is_some() {
            all.push(Self::Raised(None, *alert_before));
        }
        all.extend(no_alerts.iter().map(|flag| flag.0).reduce(|a, b| a | b).map(Self::Silent));
        all.extend(logs.iter().map(|words| Self::Logged(words)));
        all
    }

    pub fn describe(&self) -> String {
        match *self {
            Self::Raised(flag, deadline) => {
                let alert = flag.map_or("an alert".into(), |flag| format!("alert {flag}"));
                match deadline {
                    None => format!("raises {alert}"),
                    Some(Deadline::Departure) => format!("raises {alert} before leaving the lane"),
                    Some(Deadline::Time(time)) => format!("raises {alert} before {time} s"),
                }
            }
            Self::Silent(flags) => format!("raises none of the alerts {}", spelled(flags)),
            Self::Logged(words) => format!("logs `{words}`"),
        }
    }

    /// Whether all `runs` meet it, what was found in the first that does not or else in the first,
    /// and that run.
    pub fn evaluate<'r>(&self, runs: &[&'r Run]) -> (bool, String, &'r Run) {
        let run = runs.iter().find(|run| !self.find(run).0).unwrap_or(&runs[0]);
        let (met, found) = self.find(run);
        // A pooled requirement spans several scenarios.
        let is_pooled = runs.iter().any(|other| other.scenario != run.scenario);
        let scenario = if is_pooled { format!(" of {}", run.scenario) } else { String::new() };
        let log = if met { String::new() } else { log_begins(run) };
        (met, format!("{found} at seed {}{scenario}{log}", run.seed), run)
    }

    fn find(&self, run: &Run) -> (bool, String) {
        match (self, &run.alerts) {
            (Self::Logged(words), _) => {
                let met = run.messages.iter().any(|message| message.text.contains(words));
                (met, if met { "logged" } else { "not logged" }.into())
            }
            (_, None) => (false, "there is no output `alert`".into()),
            (&Self::Silent(flags), Some(alerts)) => match alerts.first(Some(flags)) {
                None => (true, "none of them".into()),
                Some(time) => {
                    (false, format!("{} from {} s", spelled(alerts.flags & flags), figure(time)))
                }
            },
            (&Self::Raised(flag, deadline), Some(alerts)) => {
                let (raised, left) = (alerts.first(flag), run.departure.map(|place| place.time));
                let limit = deadline.and_then(|deadline| match deadline {
                    Deadline::Departure => left,
                    Deadline::Time(time) => Some(time),
                });
                let met = raised.is_some_and(|time| limit.is_none_or(|limit| time < limit));
                let after = |what, time| format!("{what} after {} s", figure(time));
                let raised = raised.map_or("not raised".into(), |time| after("raised", time));
                let left = left.map_or("in lane".into(), |time| after("out of lane", time));
                (met, format!("{raised}, {left},"))
            }
        }
    }
}

/// The end of a sentence that quotes the first message of `run`, if it has one.
pub fn log_begins(run: &Run) -> String {
    let first = run.troubles().next();
    first.map(|message| format!("; the FMU's log begins: {}", message.text)).unwrap_or_default()
}
