//! Generates the header's structs from the variable tables.

use super::layout::{INPUTS, OUTPUTS, PARAMETERS, PLAN};
use crate::component::variables::{self, Causality, Description, Kind};
use crate::planner::interface::config::Config;
use crate::planner::interface::table::Short;

/// Of a comment's text.
const WIDTH: usize = 92;

/// The header's path and contents.
pub fn header() -> (&'static str, String) {
    let rows = variables::describe(&Config::default());
    let mut header = include_str!("header.h.in").replace("@VERSION@", env!("CARGO_PKG_VERSION"));
    for layout in [PARAMETERS, INPUTS, OUTPUTS, PLAN] {
        let rows = layout.ids().filter_map(|id| rows.iter().find(|row| row.id == id));
        let (name, members) = (layout.0, rows.map(member).collect::<String>());
        let declaration =
            format!("typedef struct {name} {{\n    size_t size;\n\n{members}}} {name};");
        header = header.replace(&format!("@{name}@"), &declaration);
    }
    ("include/target_funnel.h", header)
}

/// The member of an FMU variable: `road.p##.s` is `road_s`.
fn name(pattern: &str) -> String {
    pattern.replace("p##.", "").replace("n###.", "").replace('#', "").replace('.', "_")
}

fn member(row: &Description) -> String {
    let kind = match row.kind {
        Kind::Real => "double",
        Kind::Integer => "int32_t",
        Kind::Boolean => "bool",
    };
    let length = if row.count > 1 { format!("[{}]", row.count) } else { String::new() };
    let start = row.starts.first().filter(|&&start| {
        row.count == 1 && (start != 0.0 || row.causality == Causality::Parameter)
    });
    let facts = [
        Some(row.unit.to_owned()).filter(|unit| !unit.is_empty()),
        start.map(|&start| match row.kind {
            Kind::Boolean => format!("default {}", start != 0.0),
            _ => format!("default {}", Short(start)),
        }),
        row.range.map(|range| format!("in {range}")),
        row.is_tunable().then(|| "tunable".into()),
    ];
    let facts = facts.into_iter().flatten().collect::<Vec<_>>().join(", ");
    let facts = if facts.is_empty() { facts } else { format!(" /* {facts} */") };
    format!("{}    {kind} {}{length};{facts}\n", comment(row.about), name(row.name))
}

/// `text` in lines, with the members' names for the FMU's.
fn comment(text: &str) -> String {
    let mut lines = vec![String::new()];
    for word in text.split_whitespace() {
        let (stem, end) = word.split_at(word.trim_end_matches(['.', ',', ';', ':', ')']).len());
        let is_name = stem.trim_start_matches('(').starts_with(char::is_alphabetic);
        let word = if is_name { name(&stem.replace("pNN.", "")) + end } else { word.into() };
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH => *line += &format!(" {word}"),
            _ => lines.push(format!(" {word}")),
        }
    }
    format!("    /*{} */\n", lines.join("\n     *"))
}
