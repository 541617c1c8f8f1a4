//! Makes a failure small: resets each key, event and point that it does not need.

use std::collections::BTreeSet;

use toml::Value;

use super::kind::part;
use super::space::Space;
use super::trial::{Goal, Judged, Key, Trial};
use crate::sim::scenario::rounded;

/// At first a step must keep this share of the excess. So a lesser fault that happens to be there too
/// does not take the place of the main one.
const KEPT_SHARE: f64 = 0.5;
/// The road's curvature is multiplied by this, at most so many times.
const SOFTENING: f64 = 0.8;
const SOFTENINGS: usize = 8;
const ROAD: &str = "road.curvature";
/// The keys of an event that it can do without.
const OPTIONAL: [&str; 5] = ["heading", "distance", "offset", "late", "flicker"];

/// A failure on its way to being small. After an interrupt no step succeeds, so it stays as it is.
#[derive(Clone)]
pub struct Shrinker<'a> {
    space: &'a Space<'a>,
    goal: Goal,
    pub judged: Judged,
    /// The least score that counts.
    floor: f64,
}

impl<'a> Shrinker<'a> {
    /// `judged` has broken `goal`. Drops the events that it does not need, which takes few runs.
    pub fn new(space: &'a Space<'a>, judged: Judged, goal: Goal) -> Self {
        let floor = KEPT_SHARE * judged.breach(goal).map_or(0.0, |score| score.value);
        let mut shrinker = Self { space, goal, judged, floor };
        if !shrinker.reset(|key| key.path == ["events"]) {
            shrinker.shorten("events", 0);
        }
        shrinker
    }

    /// Drops the stretches of road and the parts of the world that it does not need.
    pub fn reset_parts(&mut self) {
        self.shorten(ROAD, 1);
        let parts: BTreeSet<_> = self.keys().iter().filter_map(part).collect();
        for name in parts {
            self.reset(|key| part(key).as_ref() == Some(&name));
        }
    }

    /// Goes on until no key can be reset.
    pub fn finish(mut self) -> Judged {
        self.pass();
        self.floor = f64::MIN;
        // The keys that are left make it much worse. On a gentler road it fails only with them.
        let _ = (0..SOFTENINGS).all(|_| self.fails_without_a_part() && self.soften());
        while self.pass() {}
        self.judged
    }

    fn fails_without_a_part(&self) -> bool {
        let mut parts = self.keys().iter().filter(|key| part(key).is_some());
        parts.any(|gone| self.clone().reset(|key| key.path == gone.path))
    }

    fn soften(&mut self) -> bool {
        let mut points = self.list(ROAD);
        let mut has_bends = false;
        for kappa in points.iter_mut().filter_map(|point| point.get_mut(1)) {
            let softer = rounded(SOFTENING * kappa.as_float().unwrap_or_default());
            (*kappa, has_bends) = (softer.into(), has_bends || softer != 0.0);
        }
        has_bends && self.replace(ROAD, &Key::new(ROAD, points.into()))
    }

    /// Tries each key once, and returns whether anything went. Later keys build on earlier ones,
    /// so they go first.
    fn pass(&mut self) -> bool {
        let mut has_shrunk = false;
        for key in self.keys().to_vec().iter().rev() {
            let name = key.name();
            has_shrunk |= self.reset(|other| other.path == key.path)
                || match &*name {
                    "events" => self.shorten(&name, 0) | self.simplify_events(),
                    _ if name.starts_with("speed.kmh_by") && self.hold_speed(key) => true,
                    _ => self.shorten(&name, 1),
                };
        }
        has_shrunk
    }

    fn keys(&self) -> &[Key] {
        &self.judged.trial.keys
    }

    /// Takes `keys` if they still fail.
    fn attempt(&mut self, keys: Vec<Key>) -> bool {
        let trial = Trial { keys, ..self.judged.trial };
        let fails =
            |judged: &Judged| judged.breach(self.goal).is_some_and(|s| s.value >= self.floor);
        let judged = self.space.judge(trial, Some(self.goal.0)).ok().filter(fails);
        judged.map(|judged| self.judged = judged).is_some()
    }

    fn reset(&mut self, goes: impl Fn(&Key) -> bool) -> bool {
        let kept: Vec<_> = self.keys().iter().filter(|key| !goes(key)).cloned().collect();
        kept.len() < self.keys().len() && self.attempt(kept)
    }

    /// Tries `new` in the place of the key `name`.
    fn replace(&mut self, name: &str, new: &Key) -> bool {
        let keys = self.keys().iter().map(|key| if key.name() == name { new } else { key });
        self.attempt(keys.cloned().collect())
    }

    fn list(&self, name: &str) -> Vec<Value> {
        let key = self.keys().iter().find(|key| key.name() == name);
        key.and_then(|key| key.value.as_array()).cloned().unwrap_or_default()
    }

    /// Drops ever shorter stretches of the list `name`, from its end, but not its `first` entries.
    fn shorten(&mut self, name: &str, first: usize) -> bool {
        let before = self.list(name).len();
        // A road is straight without its inner points, so those are tried first.
        self.drop(name, 1, before.saturating_sub(1));
        let mut length = self.list(name).len() / 2;
        while length > 0 {
            let mut end = self.list(name).len();
            while end >= first + length {
                self.drop(name, end - length, end);
                end -= length;
            }
            length /= 2;
        }
        self.list(name).len() < before
    }

    fn drop(&mut self, name: &str, from: usize, to: usize) {
        let mut list = self.list(name);
        if from < to && to - from < list.len() {
            list.drain(from..to);
            self.replace(name, &Key::new(name, list.into()));
        }
    }

    /// Tries the first speed of a `profile` for all of the run.
    fn hold_speed(&mut self, profile: &Key) -> bool {
        let first = profile.value.get(0).and_then(|point| point.get(1));
        first.is_some_and(|kmh| self.replace(&profile.name(), &Key::new("speed.kmh", kmh.clone())))
    }

    fn simplify_events(&mut self) -> bool {
        let mut has_shrunk = false;
        for (index, name) in
            (0..self.list("events").len()).flat_map(|i| OPTIONAL.map(|name| (i, name)))
        {
            let mut events = self.list("events");
            if events[index].as_table_mut().is_some_and(|event| event.remove(name).is_some()) {
                has_shrunk |= self.replace("events", &Key::new("events", events.into()));
            }
        }
        has_shrunk
    }
}
