//! What the FMU said in many runs: how often each alert rose, and the kinds of message.

use super::mark::Mark;
use crate::formats::counted;
use crate::sim::Run;
use crate::sim::metrics::alerts::FLAGS;

/// The most kinds of message that are kept.
const MAX_KINDS: usize = 64;

/// Of some runs, how many raised alerts.
#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub runs: u64,
    /// Those with any flag, and with each of [`FLAGS`].
    pub any: u64,
    pub flags: [u64; FLAGS.len()],
}

/// The messages that differ only in their numbers.
#[derive(Clone)]
pub struct Kind {
    key: String,
    /// The first of them, and where it was logged.
    pub text: String,
    pub first: Mark,
    /// The runs that logged one.
    pub runs: u64,
}

/// What one planner said in its runs. Those without the output `alert` are in neither count.
#[derive(Clone, Default)]
pub struct Said {
    pub in_lane: Counts,
    pub left: Counts,
    /// Runs that left the lane after an alert.
    pub warned: u64,
    /// Runs with a warning or an error. Other messages are not counted.
    pub logged: u64,
    /// In the order in which they first came.
    pub kinds: Vec<Kind>,
}

impl Counts {
    fn merge(&mut self, other: Self) {
        self.runs += other.runs;
        self.any += other.any;
        self.flags.iter_mut().zip(other.flags).for_each(|(own, more)| *own += more);
    }
}

impl Said {
    pub fn add(&mut self, run: &Run) {
        if let Some(alerts) = &run.alerts {
            let counts = if run.departure.is_some() { &mut self.left } else { &mut self.in_lane };
            let flags = FLAGS.map(|(flag, _)| u64::from(alerts.flags & flag != 0));
            counts.merge(Counts { runs: 1, any: u64::from(alerts.flags != 0), flags });
            let times = alerts.first(None).zip(run.departure);
            self.warned += u64::from(times.is_some_and(|(alert, left)| alert < left.time));
        }
        self.logged += u64::from(run.troubles().next().is_some());
        for message in run.troubles() {
            let first = Mark::new(&run.scenario, &run.planner, run.seed).at(message.time);
            self.add_kind(Kind { key: message.kind(), text: message.text.clone(), first, runs: 1 });
        }
    }

    /// Takes the runs of `other` too.
    pub fn merge(&mut self, other: &Self) {
        self.in_lane.merge(other.in_lane);
        self.left.merge(other.left);
        self.warned += other.warned;
        self.logged += other.logged;
        other.kinds.iter().for_each(|kind| self.add_kind(kind.clone()));
    }

    fn add_kind(&mut self, kind: Kind) {
        match self.kinds.iter().position(|known| known.key == kind.key) {
            Some(index) => self.kinds[index].runs += kind.runs,
            None if self.kinds.len() < MAX_KINDS => self.kinds.push(kind),
            None => {}
        }
    }

    /// A sentence on the alerts of `planner`, if it raised one or left the lane without.
    pub fn sentence(&self, planner: &str) -> Option<String> {
        let mut all = self.in_lane;
        all.merge(self.left);
        if all.any == 0 {
            return (self.left.runs > 0).then(|| format!("{planner} raised no alert"));
        }
        let raised = FLAGS.iter().zip(all.flags).filter(|(_, runs)| *runs > 0);
        let raised: Vec<_> =
            raised.map(|((flag, name), runs)| format!("{flag} ({name}) in {runs}")).collect();
        let (any, runs) = (all.any, counted(all.runs, "run"));
        let mut text = format!("{planner} raised alerts in {any} of {runs}: {}", raised.join(", "));
        if self.left.runs > 0 {
            let (warned, left) = (self.warned, counted(self.left.runs, "departure"));
            text += &format!("; an alert came before {warned} of {left} from the lane");
        }
        Some(text)
    }
}
