//! Which baseline belongs to which scenario, and where it is kept.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::baseline::Baseline;
use super::start_values::StartValues;
use crate::cli::study::{Entry, unique};
use crate::formats::{self, Draft, Error, Kind, Lock, Result, unwritable};
use crate::sim::scenario::bundled;
use crate::sim::{Run, interrupt};

/// How long to wait before asking again for a baseline that another check is writing.
const RETRY: Duration = Duration::from_millis(10);

/// The baselines of a check.
pub struct Store {
    /// For each scenario, its file and its name there, which other files' scenarios do not affect.
    slots: Vec<(PathBuf, String)>,
    /// The files that exist.
    baselines: BTreeMap<PathBuf, Baseline>,
}

impl Store {
    /// The `runs` of the same `entries` with another FMU.
    pub fn of_runs(entries: &[Entry], runs: &[Vec<Run>], start_values: &[StartValues]) -> Self {
        let mut store = Self::empty(entries, |_| PathBuf::new());
        store.record(Path::new(""), runs, start_values);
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
        if update {
            store.files().iter().try_for_each(|path| Draft::new(path, "").map(drop))?;
        }
        Ok(store)
    }

    /// The baselines' files, whether they exist or not.
    pub fn files(&self) -> Vec<PathBuf> {
        let files: BTreeSet<_> = self.slots.iter().map(|(path, _)| path.clone()).collect();
        files.into_iter().collect()
    }

    /// Each different pair of a scenario's `new` start values and its stored ones, with the index of the
    /// first scenario that has it.
    pub fn start_values(&self, new: &[StartValues]) -> Vec<(usize, Option<&StartValues>)> {
        let mut pairs: Vec<(usize, _)> = Vec::new();
        for (index, (path, name)) in self.slots.iter().enumerate() {
            let stored = self.baselines.get(path).and_then(|baseline| baseline.start_values(name));
            let is_known = |stored: &_| {
                pairs.iter().any(|(i, old)| {
                    (old, &self.slots[*i].0, &new[*i]) == (stored, path, &new[index])
                })
            };
            pairs.extend(stored.filter(|stored| !is_known(stored)).map(|stored| (index, stored)));
        }
        pairs
    }

    /// The baseline of the scenario of this index, and the scenario's name in it.
    pub fn baseline(&self, index: usize) -> Option<(&Baseline, &str)> {
        let (path, name) = &self.slots[index];
        Some((self.baselines.get(path)?, name))
    }

    /// Records `runs` in the files. What did not run is kept, unless the runs are
    /// the `whole` of the bundled scenarios.
    pub fn update(
        &mut self,
        runs: &[Vec<Run>],
        start_values: &[StartValues],
        whole: bool,
    ) -> Result<()> {
        for path in self.files() {
            let _lock = lock(&path)?;
            // Another check may have written it since it was read.
            let is_kept = path.is_file() && !(whole && path == Path::new(bundled::BASELINE_PATH));
            let text = is_kept.then(|| formats::read_text(&path, Kind::Baseline)).transpose()?;
            let text = text.filter(|text| !text.trim().is_empty());
            let now = text.map(|text| Baseline::parse(&text, &path)).transpose()?;
            self.baselines.insert(path.clone(), now.unwrap_or_default());
            self.record(&path, runs, start_values);
            formats::write_atomic(&path, self.baselines[&path].to_csv())?;
        }
        Ok(())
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

    /// Records those of `runs` that belong into `file`.
    fn record(&mut self, file: &Path, runs: &[Vec<Run>], start_values: &[StartValues]) {
        let baseline = self.baselines.entry(file.into()).or_default();
        for (index, (_, name)) in
            self.slots.iter().enumerate().filter(|(_, (path, _))| path == file)
        {
            baseline.record(name, &runs[index], &start_values[index]);
        }
    }
}

/// Waits until no other check is writing the baseline at `path`.
fn lock(path: &Path) -> Result<Lock> {
    let place = path.canonicalize().unwrap_or_else(|_| path.into());
    let name = format!(".{}.lock", place.file_name().unwrap_or_default().display());
    loop {
        match Lock::try_new(place.with_file_name(&name)).map_err(|error| unwritable(path, error))? {
            Some(lock) => return Ok(lock),
            None => std::thread::sleep(RETRY),
        }
        interrupt::check()?;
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
