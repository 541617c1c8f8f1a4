//! The page of `funnel replay`.

use serde_json::{Value, json};

use super::page::{Page, escape, table_section};
use super::series::pack;
use crate::replay::{Findings, Sample};
use crate::report::replay as words;
use crate::report::table::Table;

/// For the log of this `name`.
pub fn replay_page(name: &str, findings: &Findings) -> String {
    let (title, comparison) = (words::verdict(findings), &findings.comparison);
    let section = |(title, table): &(&str, Table)| {
        table_section(title, table, usize::MAX, |(_, text)| escape(&text.to_string()))
    };
    let mut tables: String = words::tables(findings).iter().map(section).collect();
    if findings.raised.is_empty() {
        tables += "<section><h2>Alerts</h2><p>The planner raised none.</p></section>";
    }
    let moments = comparison
        .moments
        .iter()
        .map(|m| json!({"time": m.peak.time, "course": course(&m.around)}));
    let notes: String = findings.notes.iter().map(|note| format!("; {note}")).collect();
    Page {
        command: "replay",
        headline: escape(&title),
        title,
        alarming: !findings.mistakes.is_empty() || findings.planned == 0.0,
        basis: format!("{name}{notes}."),
        warnings: words::warnings(findings).iter().map(|text| escape(text)).collect(),
        cards: String::new(),
        lead: String::new(),
        figures: include_str!("assets/replay.html"),
        table: tables,
        scripts: &[include_str!("assets/replay.js")],
        data: json!({
            "planners": [],
            "name": name,
            "driver": if findings.has_wheel { "driver" } else { "driver, estimated" },
            "course": course(&comparison.samples),
            "moments": moments.collect::<Value>(),
        }),
    }
    .render()
}

/// The series of `samples`, with a hole at each break.
fn course(samples: &[Sample]) -> Value {
    let holed = || {
        samples.iter().flat_map(|s| s.is_after_break.then_some(None).into_iter().chain([Some(s)]))
    };
    let series =
        |value: fn(&Sample) -> f64| pack(holed().map(|sample| sample.map_or(f64::NAN, value)));
    json!({
        "time": holed().map(|sample| sample.map(|s| (1e3 * s.time).round() / 1e3)).collect::<Value>(),
        "driver": series(|s| s.driver.to_degrees()),
        "shadow": series(|s| s.shadow.to_degrees()),
        "excess": series(|s| s.excess),
        "offset": series(|s| s.offset),
        "speed": series(|s| s.speed),
    })
}
