//! What `run`, `check`, `sweep`, `tune` and `falsify` have in common: which scenarios, planners, seeds and FMU.

use std::collections::HashSet;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use clap::{Args, value_parser};

pub use super::case::Case;
use super::parameters::{self, Given};
use super::{remarks, say};
use crate::formats::{Result, printable};
use crate::master::Fmu;
use crate::sim::scenario::{
    self, CourseCache, Document, MAX_SEEDS, Scenario, Setting, bundled, parameter_entry,
};
use crate::sim::{Planner, Simulator, Workers, interrupt};

/// The most runs at once.
const MAX_JOBS: i64 = 1024;

#[derive(Args)]
pub struct Selection {
    /// Scenario files, maps, GPX tracks, CSV roads or logs, drive folders, or names of bundled
    /// scenarios [default: the paper's four]
    #[arg(value_name = "INPUT")]
    inputs: Vec<PathBuf>,
    /// Take all bundled scenarios
    #[arg(long)]
    pub all: bool,
    /// The FMU to drive [default: the one inside this program]
    #[arg(long, value_name = "FILE")]
    pub fmu: Option<PathBuf>,
    /// Set an FMU parameter or a scenario key; PLANNER:NAME=VALUE sets it for one planner
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = pair)]
    pub settings: Vec<(String, String)>,
    /// Give the planner under test the values of an SSP parameter file; --set overrides them
    #[arg(long, value_name = "FILE.ssv")]
    parameters: Vec<PathBuf>,
    /// The planners to run, such as cec,default [default: the scenario's]
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    pub planners: Option<Vec<String>>,
    /// Runs of each planner [default: the scenario's]
    #[arg(long, value_name = "N", value_parser = value_parser!(u64).range(1..=MAX_SEEDS))]
    seeds: Option<u64>,
    /// The first of the seeds
    #[arg(long, value_name = "N", default_value_t = 1)]
    first_seed: u32,
    /// Runs at once, each in a process of its own [default: all cores]
    #[arg(long, short, value_name = "N", value_parser = value_parser!(u16).range(1..=MAX_JOBS))]
    jobs: Option<u16>,
    /// End a run that has taken this long, as a failure of its FMU [default: no limit]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    timeout: Option<Duration>,
}

fn seconds(text: &str) -> std::result::Result<Duration, &'static str> {
    let time = non_negative(text).and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.filter(|time| !time.is_zero()).ok_or("expected a time in s, above 0")
}

/// Reads `NAME=VALUE`.
pub fn pair(text: &str) -> std::result::Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').ok_or("expected a name, `=` and a value")?;
    Ok((name.trim().into(), value.into()))
}

/// Reads a finite number from 0 up.
pub fn non_negative(text: &str) -> Option<f64> {
    text.parse().ok().filter(|value: &f64| value.is_finite() && *value >= 0.0)
}

/// A scenario of a selection.
pub struct Entry {
    /// The input that it came from.
    pub input: PathBuf,
    /// Its name when it runs alone. The document's has a number where two would be the same.
    pub own_name: String,
    pub document: Document,
}

/// A selection with its FMU loaded and its files parsed.
pub struct Study<'a> {
    pub selection: &'a Selection,
    /// Knows the FMUs. It is the `workers` that run them.
    pub simulator: Arc<Simulator>,
    pub workers: Workers,
    pub entries: Vec<Entry>,
    /// The values of `--parameters`.
    pub values: Vec<Given<'a>>,
    /// The names that the command sets itself.
    varied: Vec<String>,
    courses: CourseCache,
}

impl<'a> Study<'a> {
    /// Loads `fmu`, or else the bundled one. The caller will set the keys in `varied` itself.
    pub fn open(selection: &'a Selection, fmu: Option<&Path>, varied: &[String]) -> Result<Self> {
        let simulator = Arc::new(Simulator::new(fmu.map_or_else(Fmu::bundled, Fmu::load)?)?);
        let workers = Workers::new(simulator.clone(), selection.timeout);
        let values = parameters::read(&selection.parameters)?;
        let (varied, courses) = (varied.into(), CourseCache::default());
        let mut study =
            Self { selection, simulator, workers, entries: Vec::new(), values, varied, courses };
        study.entries = study.entries_without(None)?;
        Ok(study)
    }

    /// The scenarios under each `--set` but the one of this index.
    pub fn entries_without(&self, index: Option<usize>) -> Result<Vec<Entry>> {
        let given = self.selection.settings.iter().enumerate();
        let given: Vec<_> =
            given.filter(|(i, _)| Some(*i) != index).map(|(_, pair)| pair).collect();
        let fmu = self.simulator.fmu.description();
        let settings = given.iter().map(|(name, value)| Setting::new("--set", name, value, fmu));
        let settings = settings.collect::<Result<Vec<_>>>()?;
        let fixed: Vec<_> =
            given.iter().map(|(name, _)| name).chain(&self.varied).map(String::as_str).collect();

        let (mut entries, mut names) = (Vec::new(), HashSet::new());
        for input in self.selection.inputs() {
            for document in scenario::load(&input, &fixed)? {
                let mut document = settings.iter().fold(document, |d, setting| setting.apply(d));
                let own_name = document.name.clone();
                document.name = unique(&own_name, &mut names);
                entries.push(Entry { input: input.clone(), own_name, document });
            }
        }
        Ok(entries)
    }

    /// The case of `document`, with the values of `--parameters`.
    pub fn case(&self, document: Document) -> Result<Case> {
        let case = self.plain_case(document)?;
        if self.values.is_empty() {
            return Ok(case);
        }
        let mut settings = Vec::new();
        parameters::apply(&self.values, self.simulator.fmu.description(), |given| {
            let (name, takers) = case.takers_of_entry(&self.simulator, &given.entry.name)?;
            for (Planner { name: planner, .. }, parameter) in &takers {
                let value =
                    parameter_entry(&given.entry, parameter).map_err(|cause| given.error(cause))?;
                let spellings =
                    [name.into(), format!("parameters.{name}"), format!("{planner}:{name}")];
                let mut set =
                    self.selection.settings.iter().map(|(name, _)| name).chain(&self.varied);
                if !set.any(|name| spellings.contains(name)) {
                    let origin = format!("{}:{}", given.path.display(), given.entry.line);
                    settings.push(Setting::of_planner(&origin, planner, name, &value));
                }
            }
            Ok(!takers.is_empty())
        })?;
        let document = case.scenario.document;
        self.plain_case(settings.iter().fold(document, |document, setting| setting.apply(document)))
    }

    /// The case of `document` alone.
    pub fn plain_case(&self, document: Document) -> Result<Case> {
        interrupt::check()?;
        let scenario = Scenario::new(document, &self.courses)?;
        let chosen = self.selection.planners.as_deref();
        let first = u64::from(self.selection.first_seed);
        Ok(Case {
            planners: self.simulator.planners(&scenario, chosen)?,
            seeds: first..first + self.selection.seeds.unwrap_or(scenario.seeds()),
            scenario,
        })
    }

    /// A case whose parameters the FMU has accepted, so that its runs will start.
    pub fn verified_case(&self, document: Document) -> Result<Case> {
        let case = self.case(document)?;
        self.workers.verify(&case.scenario, &case.planners)?;
        Ok(case)
    }

    /// The case of each document.
    pub fn cases(&self) -> Result<Vec<Case>> {
        let case = |entry: &Entry| self.verified_case(entry.document.clone());
        self.entries.iter().map(case).collect()
    }

    /// Remarks on what the user should know of `cases` before they run. One that they share shows once.
    pub fn show_notes(&self, cases: &[Case]) {
        let notes = cases.iter().flat_map(|Case { scenario, planners, .. }| {
            let own = self.simulator.notes(scenario, planners).into_iter();
            let overrides = self.simulator.overrides(scenario, planners).into_iter().flatten();
            let own = own.map(|text| (log::Level::Info, text));
            own.chain(overrides.map(|text| (log::Level::Warn, text)))
                .map(|note| (note, scenario.name()))
        });
        for ((level, text), scenarios) in remarks::shared(notes) {
            log::log!(level, "{scenarios}: {text}");
        }
    }

    /// The files that `cases` are read from, without those of `--parameters`.
    pub fn inputs(&self, cases: &[Case]) -> Vec<PathBuf> {
        let named = self.entries.iter().map(|entry| &entry.input).chain(&self.selection.fmu);
        named.cloned().chain(cases.iter().flat_map(|case| case.scenario.files())).collect()
    }

    /// Whether no FMU has crashed, exited or hung so far. If one has, it says so.
    pub fn is_whole(&self) -> bool {
        self.workers.first_loss().inspect(|loss| say(printable(loss))).is_none()
    }

    pub fn threads(&self) -> usize {
        let cores = || std::thread::available_parallelism().map_or(1, NonZeroUsize::get);
        self.selection.jobs.map_or_else(cores, usize::from)
    }
}

impl Selection {
    /// The option that chooses seeds, if one does.
    pub fn seed_option(&self) -> Option<&'static str> {
        self.seeds.map(|_| "--seeds").or((self.first_seed != 1).then_some("--first-seed"))
    }

    fn inputs(&self) -> Vec<PathBuf> {
        let count = match (self.all, self.inputs.is_empty()) {
            (true, _) => usize::MAX,
            (false, true) => bundled::PAPER.len(),
            (false, false) => 0,
        };
        let names = bundled::names().take(count).map(bundled::path);
        names.chain(self.inputs.iter().cloned()).collect()
    }
}

/// `name`, with a number if it is taken. Case does not count, as it does not in some file systems.
pub fn unique(name: &str, taken: &mut HashSet<String>) -> String {
    let (mut candidate, mut number) = (name.to_owned(), 1);
    while !taken.insert(candidate.to_lowercase()) {
        number += 1;
        candidate = format!("{name}-{number}");
    }
    candidate
}
