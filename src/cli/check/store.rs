//! Which baseline belongs to which scenario, and where it is kept.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

use super::baseline::Baseline;
use crate::cli::study::{Entry, unique};
use crate::formats::{self, Error, Kind, Result};
use crate::sim::Run;
use crate::sim::scenario::bundled;

/// The baselines of a check.
pub struct Store {
    /// For each scenario, its file and its name there, which other files' scenarios do not affect.
    slots: Vec<(PathBuf, String)>,
    /// The files that exist.
    baselines: BTreeMap<PathBuf, Baseline>,
}

impl Store {
    /// The `runs` of the same `entries` with another FMU.
    pub fn of_runs(entries: &[Entry], runs: &[Vec<Run>]) -> Self {
        let mut store = Self::empty(entries, |_| PathBuf::new());
        store.record(runs);
        store
    }

    /// Reads the baseline `chosen`, or else each input's own. With `update` they are to be written.
    pub fn open(entries: &[Entry], chosen: Option<&Path>, update: bool) -> Result<Self> {
        let place = |input: &Path| chosen.map_or_else(|| place_of(input), Path::to_owned);
        let mut store = Self::empty(entries, place);
        for (entry, (path, _)) in entries.iter().zip(&store.slots) {
            if store.baselines.contains_key(path) {
                continue;
            }
            let is_built_in = chosen.is_none() && path == Path::new(bundled::BASELINE_PATH);
            let text = if path.exists() || (chosen.is_some() && !update) {
                formats::read_text(path, Kind::Baseline)?
            } else if is_built_in && update {
                let cause = "its baseline is built in; name a file to write with --baseline";
                return Err(Error::new(&entry.input, cause));
            } else if is_built_in {
                bundled::BASELINE.into()
            } else {
                continue;
            };
            if !(update && text.trim().is_empty()) {
                store.baselines.insert(path.clone(), Baseline::parse(&text, path)?);
            }
        }
        Ok(store)
    }

    /// The baseline of the scenario of this index, and the scenario's name in it.
    pub fn baseline(&self, index: usize) -> Option<(&Baseline, &str)> {
        let (path, name) = &self.slots[index];
        Some((self.baselines.get(path)?, name))
    }

    /// Records `runs` and returns the files written. What did not run is kept, unless the runs are
    /// the `whole` of the bundled scenarios.
    pub fn update(&mut self, runs: &[Vec<Run>], whole: bool) -> Result<Vec<&Path>> {
        if whole {
            self.baselines.remove(Path::new(bundled::BASELINE_PATH));
        }
        self.record(runs);
        for (path, baseline) in &self.baselines {
            formats::write_atomic(path, baseline.to_csv())?;
        }
        Ok(self.baselines.keys().map(PathBuf::as_path).collect())
    }

    fn empty(entries: &[Entry], place: impl Fn(&Path) -> PathBuf) -> Self {
        let mut taken = BTreeMap::<_, HashSet<_>>::new();
        let slot = |entry: &Entry| {
            let path = place(&entry.input);
            let name = unique(&entry.own_name, taken.entry(path.clone()).or_default());
            (path, name)
        };
        Self { slots: entries.iter().map(slot).collect(), baselines: BTreeMap::new() }
    }

    fn record(&mut self, runs: &[Vec<Run>]) {
        for ((path, name), runs) in self.slots.iter().zip(runs) {
            self.baselines.entry(path.clone()).or_default().record(name, runs);
        }
    }
}

/// `NAME.baseline.csv` beside the input. For a bundled scenario, the file in a checkout.
fn place_of(input: &Path) -> PathBuf {
    let own = match input.canonicalize() {
        Ok(mut folder) if folder.is_dir() => {
            folder.as_mut_os_string().push(".baseline.csv");
            folder
        }
        _ => input.with_extension("baseline.csv"),
    };
    let in_checkout = Path::new(bundled::BASELINE_PATH).exists() && input.starts_with("scenarios");
    let stem = input.file_stem().unwrap_or_default().to_string_lossy();
    match bundled::find(input).is_some() || (in_checkout && bundled::text(&stem).is_some()) {
        true => bundled::BASELINE_PATH.into(),
        false => own,
    }
}
