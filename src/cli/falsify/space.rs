//! What a search looks over, and what it demands there.

use toml::{Table, Value};

use super::Options;
use super::trial::{Key, Trial};
use crate::cli::axis::Axis;
use crate::cli::study::{Case, Study};
use crate::formats::{Error, Result};
use crate::master::Variable;
use crate::sim::scenario::{self, Document, Setting, Shares, Throws};
use crate::sim::{BUILT_IN, Planner};

/// The keys of a requirement that limit a mean over the seeds.
const MEANS: [&str; 2] = ["ratio_at_most", "excess_at_most"];
/// Those that limit nothing.
const NO_LIMITS: [&str; 4] = ["planner", "name", "time", "station"];
/// Trials differ in their noise by `perception.stream`, which is below this.
const STREAMS: f64 = 1e6;

pub struct Space<'a> {
    pub study: &'a Study<'a>,
    pub subjects: Vec<Subject>,
    /// Each `--vary`, with the path of its key.
    axes: Vec<(Axis, Vec<String>)>,
}

/// A scenario that is searched.
pub struct Subject {
    pub document: Document,
    /// Entries of `require` that one run can break.
    pub demands: Vec<Table>,
    is_random: bool,
}

impl Subject {
    fn drives(&self, planner: &str) -> bool {
        let names = |demand: &Table| {
            let name = |key| demand.get(key).and_then(Value::as_str);
            name("planner").unwrap_or("default") == planner || name("against") == Some(planner)
        };
        self.demands.iter().any(names)
    }
}

impl<'a> Space<'a> {
    /// Checks the options, and that each scenario starts at both ends of the ranges.
    pub fn new(study: &'a Study<'a>, options: &Options) -> Result<Self> {
        let mut space = Self { study, subjects: Vec::new(), axes: Vec::new() };
        for (name, range) in &options.varied {
            let axis = space.axis(name, range)?;
            space.axes.push(axis);
        }
        for entry in &study.entries {
            let at = |share| {
                let keys = space.varied(|_| share);
                study.verified_case(keys.iter().fold(entry.document.clone(), Key::apply))
            };
            // The ends go first, so that an error names a value that the user wrote.
            let ends = [at(0.0)?, at(1.0)?];
            let (is_random, case) = (ends.iter().any(|end| end.scenario.is_random()), at(0.5)?);
            study.show_notes(std::slice::from_ref(&case));
            let demands = demands(study, &case, options)?;
            space.subjects.push(Subject { document: entry.document.clone(), demands, is_random });
        }
        for (axis, path) in &space.axes {
            if let [section, planner, ..] = &path[..]
                && section == "planners"
                && !space.subjects.iter().any(|subject| subject.drives(planner))
            {
                return Err(Error::new(
                    &axis.origin,
                    format!("the search does not drive `{planner}`"),
                ));
            }
        }
        Ok(space)
    }

    fn axis(&self, name: &str, range: &str) -> Result<(Axis, Vec<String>)> {
        let (simulator, origin) = (&self.study.simulator, format!("--vary {name}={range}"));
        let (fmu, fail) = (simulator.fmu.description(), |cause: String| Error::new(&origin, cause));
        let path = Setting::path(name, fmu).map_err(fail)?;
        if self.axes.iter().any(|(_, known)| *known == path) {
            return Err(fail(format!("`{name}` is varied twice")));
        }
        let settings = &self.study.selection.settings;
        if settings.iter().flat_map(|(name, _)| Setting::path(name, fmu)).any(|set| set == path) {
            return Err(fail(format!("`{name}` is given by --set too")));
        }
        let parameter = match name.split_once(':') {
            Some((planner, name)) => {
                let scenario =
                    self.study.plain_case(self.study.entries[0].document.clone())?.scenario;
                let chosen = simulator.planners(&scenario, Some(&[planner.into()]));
                let chosen = chosen.map_err(|error| fail(error.cause))?;
                simulator.parameter(&scenario, &chosen[0], name)?
            }
            None => fmu.parameter(name.trim_start_matches("parameters.")).cloned(),
        };
        // A scenario's keys take numbers.
        let axis =
            Axis::new(name, origin.clone(), range, &parameter.unwrap_or(Variable::number(None)));
        Ok((axis.map_err(fail)?, path))
    }

    /// The key of each `--vary`, at a `share` of its range.
    fn varied(&self, share: impl Fn(&Axis) -> f64) -> Vec<Key> {
        let key = |(axis, path): &(Axis, Vec<String>)| Key {
            path: path.clone(),
            value: scenario::toml_value(&axis.at(share(axis))),
            option: Some(axis.origin.clone()),
        };
        self.axes.iter().map(key).collect()
    }

    /// Whether all trials of the subject of this index are the same.
    pub fn is_fixed(&self, subject: usize) -> bool {
        self.axes.is_empty() && !self.subjects[subject].is_random
    }

    /// The trial of these `shares`, with `seed` for any that are missing. They become those it used.
    pub fn draw(&self, subject: usize, seed: u64, shares: &mut Shares) -> Result<Trial> {
        let Subject { document, is_random, .. } = &self.subjects[subject];
        let throws = Throws::new(seed, std::mem::take(shares));
        let mut keys = self.varied(|axis| throws.dice(&axis.origin).between(0.0, 1.0));
        let drawn = scenario::drawn_keys(&keys.iter().fold(document.clone(), Key::apply), &throws)?;
        let key = |(name, value): (String, &Value)| Key::new(&name, value.clone());
        keys.extend(scenario::flatten(&drawn).into_iter().map(key));
        if *is_random {
            let stream = throws.dice("noise").between(0.0, STREAMS) as i64;
            keys.push(Key::new("perception.stream", stream.into()));
        }
        *shares = throws.into_shares();
        Ok(Trial { subject, keys })
    }
}

/// The margin for each planner under test, and those requirements of `case` that one run can break.
fn demands(study: &Study, case: &Case, options: &Options) -> Result<Vec<Table>> {
    let (Case { scenario, planners, .. }, against) = (case, &options.against);
    let other = study.simulator.planners(scenario, Some(std::slice::from_ref(against)));
    study
        .workers
        .verify(scenario, &other.map_err(|error| Error::new("--against", error.cause))?)?;

    let mut tested: Vec<_> = planners.iter().filter(|planner| planner.name != *against).collect();
    let is_own = |p: &&Planner| p.is_default || p.is_external || !BUILT_IN.contains(&&*p.name);
    if options.selection.planners.is_none() && planners.iter().any(|planner| is_own(&planner)) {
        tested.retain(is_own);
    }
    let margin = |planner: &&Planner| {
        let keys = [("planner", Value::from(&*planner.name)), ("against", (&**against).into())];
        let keys = keys.into_iter().chain([("margin", options.margin.into())]);
        keys.map(|(key, value)| (key.to_owned(), value)).collect()
    };
    let mut demands: Vec<Table> = tested.iter().map(margin).collect();

    let (keys, mut has_means) = (scenario.document.keys(), false);
    let written = keys.get("require").and_then(Value::as_array).into_iter().flatten();
    for (table, requirement) in written.filter_map(Value::as_table).zip(&scenario.settings.require)
    {
        let mut table = table.clone();
        if scenario.seeds() > 1 || requirement.pooled {
            has_means |= MEANS.iter().any(|key| table.contains_key(*key));
            let is_idle =
                |key: &str| key == "pooled" || (key == "against" && requirement.margin.is_none());
            table.retain(|key, _| !MEANS.contains(&key) && !is_idle(key));
        }
        let runs = planners.iter().any(|planner| planner.name == requirement.planner);
        if runs && table.keys().any(|key| !NO_LIMITS.contains(&&**key)) && !demands.contains(&table)
        {
            demands.push(table);
        }
    }
    if has_means {
        log::info!("{}: limits on a mean over the seeds are not searched", scenario.name());
    }
    match demands.is_empty() {
        true => Err(Error::new(
            "--against",
            format!("no planner but `{against}` is under test; name one with --planners"),
        )),
        false => Ok(demands),
    }
}
