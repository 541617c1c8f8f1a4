//! Which baseline belongs to which input, and where it is kept.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::baseline::Baseline;
use crate::input::{self, Error, Kind, Result};
use crate::sim::Run;
use crate::sim::scenario::bundled;

/// The baselines of a check.
#[derive(Default)]
pub struct Store {
    /// The file of each input. One that is not listed has the empty path.
    places: BTreeMap<PathBuf, PathBuf>,
    /// The files that exist.
    baselines: BTreeMap<PathBuf, Baseline>,
}

impl Store {
    /// One baseline for every input.
    pub fn fixed(baseline: Baseline) -> Self {
        Self {
            baselines: [(PathBuf::new(), baseline)].into(),
            ..Self::default()
        }
    }

    /// Reads the baseline `chosen`, or else each input's own. With `update` they are to be written.
    pub fn open<'a>(
        inputs: impl Iterator<Item = &'a Path>,
        chosen: Option<&Path>,
        update: bool,
    ) -> Result<Self> {
        let mut store = Self::default();
        for input in inputs {
            let path = chosen.map_or_else(|| place_of(input), Path::to_owned);
            store.places.insert(input.into(), path.clone());
            if store.baselines.contains_key(&path) {
                continue;
            }
            let is_built_in = chosen.is_none() && path == Path::new(bundled::BASELINE_PATH);
            let text = if path.exists() || (chosen.is_some() && !update) {
                input::read_text(&path, Kind::Baseline)?
            } else if is_built_in && update {
                let cause = "its baseline is built in; name a file to write with --baseline";
                return Err(Error::new(input, cause));
            } else if is_built_in {
                bundled::BASELINE.into()
            } else {
                continue;
            };
            if !(update && text.trim().is_empty()) {
                store
                    .baselines
                    .insert(path.clone(), Baseline::parse(&text, &path)?);
            }
        }
        Ok(store)
    }

    pub fn baseline(&self, input: &Path) -> Option<&Baseline> {
        let place = self
            .places
            .get(input)
            .map_or(Path::new(""), PathBuf::as_path);
        self.baselines.get(place)
    }

    /// Records the runs of each input, and returns the files written. What did not run is kept,
    /// unless the runs are the `whole` of the bundled scenarios.
    pub fn update<'a>(
        &mut self,
        scenarios: impl Iterator<Item = (&'a Path, &'a [Run])>,
        whole: bool,
    ) -> Result<Vec<&Path>> {
        if whole {
            self.baselines.remove(Path::new(bundled::BASELINE_PATH));
        }
        for (input, runs) in scenarios {
            let baseline = self.baselines.entry(self.places[input].clone());
            baseline.or_default().record(runs);
        }
        for (path, baseline) in &self.baselines {
            input::write_atomic(path, baseline.to_csv())?;
        }
        Ok(self.baselines.keys().map(PathBuf::as_path).collect())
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
