//! A case as a scenario file that stands alone.

use std::fmt::Write;
use std::path::{self, Path};

use toml::{Table, Value};

use super::trial::{Judged, Key};
use crate::formats::printable;
use crate::sim::scenario::{Document, Scenario};
use crate::sim::settings::FORMAT;

const FIRST_LINE: &str =
    "# Found by `funnel falsify`. The next search into this folder replaces it.\n";
/// Keys of the searched scenario that a case sets itself, or does without.
const DROPPED: [&str; 10] = [
    "format",
    "extends",
    "vary",
    "description",
    "seeds",
    "compare",
    "require",
    "fleet",
    "rough",
    "troubles",
];

pub fn is_case(text: &str) -> bool {
    text.starts_with(FIRST_LINE.trim_end())
}

/// The file, for `folder`, of a trial that breaks `demand`. `command` repeats it.
pub fn text(
    judged: &Judged,
    demand: &Table,
    sentence: &str,
    command: &str,
    folder: &Path,
) -> String {
    let mut keys = portable(&judged.scenario, folder).keys();
    keys.retain(|key, _| !DROPPED.contains(&key));
    let mut lines = Vec::new();
    list(&keys, &[], &mut lines);
    let is_left = |(path, _): &(Vec<&str>, _)| {
        judged.trial.keys.iter().any(|key| key.path.iter().take(path.len()).eq(path))
    };
    let (left, given): (Vec<_>, Vec<_>) = lines.into_iter().partition(is_left);

    let planner = demand.get("planner").cloned().unwrap_or("default".into());
    let planners =
        Value::Array([planner].into_iter().chain(demand.get("against").cloned()).collect());
    let mut text = format!(
        "{FIRST_LINE}# {}\nformat = {FORMAT}\ndescription = {}\nseeds = 1\ncompare = {planners}\nrequire = [{}]\n",
        printable(command),
        Value::from(sentence),
        Value::from(demand.clone()),
    );
    for (title, lines) in [("What is left", left), ("As in the scenario that was searched", given)]
    {
        if !lines.is_empty() {
            let _ = writeln!(text, "\n# {title}");
        }
        for (path, value) in lines {
            let path: Vec<_> = path.into_iter().map(quoted).collect();
            let _ = writeln!(text, "{} = {value}", path.join("."));
        }
    }
    text
}

/// The keys of `scenario` as they must be in a file in `folder`.
fn portable(scenario: &Scenario, folder: &Path) -> Document {
    let (document, mut keys) = (&scenario.document, Vec::new());
    let given = document.keys();
    let planners = scenario.settings.planners.keys().map(|name| vec!["planners", name, "fmu"]);
    let files = [["road", "file"], ["road", "drive"], ["speed", "file"], ["plant", "fmu"]];
    for path in files.map(Vec::from).into_iter().chain(planners) {
        let value = path[1..].iter().fold(given.get(path[0]), |value, key| value?.get(key));
        if let Some(text) = value.and_then(Value::as_str) {
            let value = relative(&document.path(&path.join("."), text), folder).into();
            keys.push(Key {
                path: path.into_iter().map(Into::into).collect(),
                value,
                option: None,
            });
        }
    }
    // A road without a scenario file is given this limit, which a file has to state.
    let limit = scenario.curvature_limit().filter(|_| !scenario.sets_curvature_limit());
    keys.extend(limit.map(|limit| Key::new("parameters.limit.kappa", limit.into())));
    keys.iter().fold(document.clone(), Key::apply)
}

/// The way from `folder` to `file`, so that a case still runs in another checkout.
fn relative(file: &Path, folder: &Path) -> String {
    let whole =
        |path: &Path| path.canonicalize().or_else(|_| path::absolute(path)).unwrap_or(path.into());
    let (file, folder) = (whole(file), whole(folder));
    match folder
        .ancestors()
        .enumerate()
        .find_map(|(ups, above)| Some((ups, file.strip_prefix(above).ok()?)))
    {
        Some((ups, rest)) => format!("{}{}", "../".repeat(ups), rest.display()),
        None => file.display().to_string(),
    }
}

/// Puts each value of `table` that is no table of values into `lines`, with its path.
fn list<'a>(table: &'a Table, above: &[&'a str], lines: &mut Vec<(Vec<&'a str>, &'a Value)>) {
    for (key, value) in table {
        let path = [above, &[key]].concat();
        match value.as_table().filter(|inner| !inner.is_empty()) {
            Some(inner) => list(inner, &path, lines),
            None => lines.push((path, value)),
        }
    }
}

fn quoted(key: &str) -> String {
    let is_bare =
        !key.is_empty() && key.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c));
    if is_bare { key.into() } else { Value::from(key).to_string() }
}
