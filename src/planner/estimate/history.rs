//! The commands already sent, and the distance driven meanwhile.

use crate::planner::interface::command::Steering;
use crate::stored::stored;

const CAPACITY: usize = 256;
/// Entries are at least this far apart, in s, so that they span five seconds at any planning rate.
const SPACING: f64 = 0.0199;

/// From `time` to the next entry, the command is `steering` continued.
#[derive(Clone, Copy, Debug, Default)]
pub struct Entry {
    pub time: f64,
    pub odometer: f64,
    pub speed: f64,
    pub steering: Steering,
}

stored!(Entry { time: "time", odometer: "odometer", speed: "speed", steering: "steering" });

/// The command over an interval that ends at `T`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Integrals {
    /// `∫κ dt`
    pub once: f64,
    /// `∫(T − t)·κ dt`
    pub twice: f64,
}

/// A ring of entries. Before its oldest, curvature and speed count as constant.
#[derive(Clone, Debug)]
pub struct History {
    entries: Vec<Entry>,
    newest: usize,
    count: usize,
}

stored!(History { entries: "entries", newest: "newest", count: "count" });

impl Default for History {
    fn default() -> Self {
        Self { entries: vec![Entry::default(); CAPACITY], newest: 0, count: 0 }
    }
}

impl History {
    /// Starts over, as if the entry's curvature had always been commanded.
    pub fn restart(&mut self, entry: Entry) {
        self.count = 1;
        self.entries[self.newest] = entry;
    }

    #[inline]
    pub fn push(&mut self, entry: Entry) {
        let since = entry.time - self.entries[self.newest].time;
        if self.count == 0 || since >= SPACING {
            self.newest = (self.newest + 1) % CAPACITY;
            self.count = CAPACITY.min(self.count + 1);
        } else if since > 1e-6 {
            return;
        }
        self.entries[self.newest] = entry;
    }

    fn newest_first(&self) -> impl Iterator<Item = Entry> {
        let entry = |age: usize| self.entries[(self.newest + CAPACITY - age) % CAPACITY];
        (0..=self.count).map(move |age| {
            if age < self.count {
                return entry(age);
            }
            const LONG_AGO: f64 = 1e4;
            let oldest = entry(self.count.saturating_sub(1));
            Entry {
                time: oldest.time - LONG_AGO,
                odometer: oldest.odometer - LONG_AGO * oldest.speed,
                steering: Steering::steady(oldest.steering.kappa),
                ..oldest
            }
        })
    }

    fn entry_at(&self, time: f64) -> Entry {
        let entry = self.newest_first().find(|entry| entry.time <= time);
        entry.or_else(|| self.newest_first().last()).unwrap_or_default()
    }

    /// The odometer's reading at a past time, in m.
    pub fn odometer_at(&self, time: f64) -> f64 {
        let entry = self.entry_at(time);
        entry.odometer + entry.speed * (time - entry.time)
    }

    /// The command at a past time.
    pub fn steering_at(&self, time: f64) -> Steering {
        let entry = self.entry_at(time);
        entry.steering.after(time - entry.time)
    }

    /// Integrates the command from the time `from` to `to`.
    pub fn integrate(&self, from: f64, to: f64) -> Integrals {
        let mut sum = Integrals::default();
        let mut end = to;
        for entry in self.newest_first().filter(|entry| entry.time < to) {
            let start = if entry.time > from { entry.time } else { from };
            let first = entry.steering.after(start - entry.time);
            let h = end - start;
            let once = h * (first.kappa + h * (0.5 * first.rate + h * first.u * (1.0 / 6.0)));
            let twice =
                h * h * (0.5 * first.kappa + h * (first.rate + 0.25 * h * first.u) * (1.0 / 6.0));
            sum.once += once;
            sum.twice += twice + (to - end) * once;
            end = start;
            if entry.time <= from {
                break;
            }
        }
        sum
    }
}
