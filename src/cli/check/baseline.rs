//! The stored metrics of earlier runs: a CSV file like `summary.csv`, with a `format` column, no
//! messages, and the start values of the FMU.

use std::collections::BTreeMap;
use std::path::Path;

use csv::{ReaderBuilder, StringRecord, Trim};

use super::start_values::{List, StartValues};
use crate::formats::{Error, Result, excerpt};
use crate::report::files::{self, RUN_COLUMNS};
use crate::sim::Run;
use crate::sim::metrics::{Metric, Metrics};

/// The version of the file's format.
const FORMAT: u64 = 1;
/// The columns of the start values. Each row has those that a user packed. The whole list is long, and
/// stands only where it differs from the row above.
const START_COLUMNS: [&str; 2] = ["packed_values", "start_values"];

/// The metrics of one planner in one scenario, by seed.
pub type Seeds = BTreeMap<u64, Metrics>;

/// Runs by scenario and planner, as their cells spell them.
#[derive(Default)]
pub struct Baseline {
    runs: BTreeMap<(String, String), Seeds>,
    /// By scenario, where the file is not too old to have them.
    start_values: BTreeMap<String, StartValues>,
    /// Metrics that the file is too old to have.
    absent: Vec<Metric>,
}

/// Where a file has which column.
struct Columns {
    format: Option<usize>,
    run: Vec<usize>,
    metrics: Vec<(Metric, usize)>,
    start_values: [Option<usize>; 2],
    decimal_comma: bool,
}

impl Baseline {
    /// Reads the `text` of a baseline or of a `summary.csv`. `path` names it in errors.
    pub fn parse(text: &str, path: &Path) -> Result<Self> {
        let (skipped, header) = (text.lines().enumerate())
            .find(|(_, line)| line.to_lowercase().contains(Metric::InputCost.name()))
            .ok_or_else(|| Error::new(path, "is not a baseline: no column is named input_cost"))?;
        let delimiter = [b';', b'\t'].into_iter().find(|d| header.as_bytes().contains(d));
        let body: String = text.split_inclusive('\n').skip(skipped).collect();
        let mut reader = ReaderBuilder::new()
            .delimiter(delimiter.unwrap_or(b','))
            .trim(Trim::All)
            .flexible(true)
            .from_reader(body.as_bytes());
        let header = reader.headers().map_err(|error| Error::new(path, error))?;
        let columns = Columns::find(header, delimiter.is_some());
        let columns = columns.map_err(|cause| Error::at(path, skipped + 1, cause))?;

        let mut baseline = Self::default();
        let is_absent = |metric: &Metric| columns.metrics.iter().all(|(m, _)| m != metric);
        baseline.absent = Metric::ALL.iter().copied().filter(is_absent).collect();
        let mut above = List::default();
        for record in reader.records() {
            let record = record.map_err(|error| Error::new(path, error))?;
            let line = skipped + record.position().map_or(0, |p| p.line() as usize);
            if !record.iter().all(str::is_empty) {
                let added = baseline.add(&record, &columns, &mut above);
                added.map_err(|cause| Error::at(path, line, cause))?;
            }
        }
        Ok(baseline)
    }

    /// The stored runs of a planner in a scenario.
    pub fn seeds(&self, scenario: &str, planner: &str) -> Option<&Seeds> {
        self.runs.get(&key(scenario, planner))
    }

    /// `None` if it has no run of `scenario`, and else the start values of those, if it has them.
    pub fn start_values(&self, scenario: &str) -> Option<Option<&StartValues>> {
        let first = key(scenario, "");
        let ((found, _), _) = self.runs.range(&first..).next()?;
        (*found == first.0).then(|| self.start_values.get(found))
    }

    /// The planners that it has runs of in `scenario`, but for `these`.
    pub fn other_planners<'a>(
        &self,
        scenario: &str,
        these: impl Iterator<Item = &'a str>,
    ) -> Vec<&str> {
        let (first, these) =
            (key(scenario, ""), Vec::from_iter(these.map(|name| key(scenario, name))));
        let keys = self.runs.range(&first..).map(|(key, _)| key).take_while(|key| key.0 == first.0);
        keys.filter(|key| !these.contains(key)).map(|key| key.1.as_str()).collect()
    }

    pub fn has(&self, metric: Metric) -> bool {
        !self.absent.contains(&metric)
    }

    /// Replaces what is stored of the planners of `runs` in `scenario`.
    pub fn record(&mut self, scenario: &str, runs: &[Run], start_values: &StartValues) {
        self.absent.clear();
        let (name, _) = key(scenario, "");
        let start_values = start_values.over(self.start_values.get(&name));
        self.start_values.insert(name, start_values);
        for runs in runs.chunk_by(|a, b| a.planner == b.planner) {
            let seeds = runs.iter().map(|run| (run.seed, run.metrics));
            self.runs.insert(key(scenario, &runs[0].planner), seeds.collect());
        }
    }

    /// The file. Eight digits are far finer than a tolerance, and keep rounding out of its diffs.
    pub fn to_csv(&self) -> String {
        let rounded = |value: f64| files::number(format!("{value:.7e}").parse().unwrap_or(value));
        let names = Metric::ALL.iter().map(|metric| metric.name());
        let header = ["format"].into_iter().chain(RUN_COLUMNS).chain(names).chain(START_COLUMNS);
        let (mut text, mut above) = (files::line(header), &List::default());
        for ((scenario, planner), seeds) in &self.runs {
            let start_values = self.start_values.get(scenario);
            for (seed, metrics) in seeds {
                let keys =
                    [FORMAT.to_string(), scenario.clone(), planner.clone(), seed.to_string()];
                let values = Metric::ALL.iter().map(|&metric| rounded(metrics[metric]));
                let all = start_values.map(|own| &own.all).filter(|all| *all != above);
                above = all.unwrap_or(above);
                let lists = [start_values.map(|own| &own.packed), all];
                let lists = lists
                    .map(|list| list.map(|list| files::text(&list.to_cell())).unwrap_or_default());
                text += &files::line(keys.into_iter().chain(values).chain(lists));
            }
        }
        text
    }

    /// `above` is the last whole list of start values so far.
    fn add(
        &mut self,
        record: &StringRecord,
        columns: &Columns,
        above: &mut List,
    ) -> std::result::Result<(), String> {
        let cell = |index: usize| record.get(index).ok_or("the row ends early");
        if let Some(format) =
            columns.format.map(cell).transpose()?.filter(|f| whole(f) != Some(FORMAT))
        {
            let format = excerpt(format);
            return Err(format!("format is `{format}`, but this version reads format {FORMAT}"));
        }
        let mut metrics = Metrics::default();
        for &(metric, index) in &columns.metrics {
            let text = match cell(index)? {
                "" => continue,
                text if columns.decimal_comma => text.replace(',', "."),
                text => text.into(),
            };
            let cause = |_| format!("{} is `{}`, not a number", metric.name(), excerpt(&text));
            metrics[metric] = text.parse().map_err(cause)?;
        }
        let seed = cell(columns.run[2])?;
        let cause = || format!("seed is `{}`, not a whole number", excerpt(seed));
        let key: (String, _) = (cell(columns.run[0])?.into(), cell(columns.run[1])?.into());
        let [packed, all] = columns.start_values.map(|index| {
            let text = index.map(cell).transpose()?.filter(|text| !text.is_empty());
            text.map(|text| List::parse(&text.replace(',', "."))).transpose()
        });
        if let Some(all) = all? {
            *above = all;
        }
        if let Some(packed) = packed? {
            let all = || StartValues { all: above.clone(), packed };
            self.start_values.entry(key.0.clone()).or_insert_with(all);
        }
        let seeds = self.runs.entry(key).or_default();
        match seeds.insert(whole(seed).ok_or_else(cause)?, metrics) {
            None => Ok(()),
            Some(_) => Err("an earlier row has the same scenario, planner and seed".into()),
        }
    }
}

impl Columns {
    fn find(header: &StringRecord, decimal_comma: bool) -> std::result::Result<Self, String> {
        let position = |name: &str| header.iter().position(|h| h.eq_ignore_ascii_case(name));
        let required = |name| position(name).ok_or(format!("no column is named {name}"));
        let metric = |&metric: &Metric| Some((metric, position(metric.name())?));
        required(Metric::InputCost.name())?;
        required(Metric::DeviationCost.name())?;
        Ok(Self {
            format: position("format"),
            run: RUN_COLUMNS.into_iter().map(required).collect::<std::result::Result<_, _>>()?,
            metrics: Metric::ALL.iter().filter_map(metric).collect(),
            start_values: START_COLUMNS.map(position),
            decimal_comma,
        })
    }
}

/// A whole number, which some programs write with a decimal point.
fn whole(text: &str) -> Option<u64> {
    text.strip_suffix(".0").unwrap_or(text).parse().ok()
}

fn key(scenario: &str, planner: &str) -> (String, String) {
    (files::text(scenario.trim()), files::text(planner.trim()))
}
