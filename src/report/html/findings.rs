//! The failed findings of a check, on its page.

use serde_json::{Value, json};

use super::links::{self, Links};
use super::page::escape;
use crate::formats::counted;
use crate::report::finding::{Evidence, Finding};
use crate::report::mark::{Mark, Text};
use crate::sim::metrics::Metric;

/// The most findings that are listed.
const MAX_LISTED: usize = 250;
/// Above the figures, no further finding begins after so many lines.
const LINES_ABOVE: usize = 24;

/// The runs that `finding` names.
pub fn marks(finding: &Finding) -> impl Iterator<Item = &Mark> + Clone {
    (0..finding.details.len()).filter_map(|line| finding.mark(line))
}

/// The line that says most: that on the offset, or else the first.
pub fn lead(finding: &Finding) -> Text {
    let offset = finding.evidence.iter().position(|e| e.mark.metric == Metric::MaxOffset);
    line(finding, offset.unwrap_or(0))
}

fn line(finding: &Finding, index: usize) -> Text {
    Text(vec![(finding.details[index].clone(), finding.mark(index).cloned())])
}

/// The list of the findings that `failed`, out of so many in `all`: its start, and what follows the figures.
pub fn markup(failed: &[&Finding], all: usize, links: &Links) -> [String; 2] {
    let note = format!("{} of {} failed.", failed.len(), counted(all, "finding"));
    if failed.is_empty() {
        return [
            if all == 0 { String::new() } else { format!("<p>The check passed: {note}</p>") },
            String::new(),
        ];
    }
    let item = |finding: &&Finding| {
        let lines = match is_shown(finding, links) {
            true => (0..finding.details.len()).map(|i| links.markup(&line(finding, i))).collect(),
            false => {
                vec!["The page has no room for its runs: check this scenario alone.".to_owned()]
            }
        };
        let (scenario, breach) = (escape(&finding.scenario), escape(&finding.breach));
        format!("<dt>{scenario}: {breach}</dt><dd>{}</dd>\n", lines.join("</dd><dd>"))
    };
    let lines_before =
        |count: usize| failed[..count].iter().map(|f| 1 + f.details.len()).sum::<usize>();
    let count = (0..failed.len()).take_while(|&count| lines_before(count) < LINES_ABOVE).count();
    let listed = &failed[..failed.len().min(MAX_LISTED)];
    let [above, below] = <[_; 2]>::from(listed.split_at(count))
        .map(|part| part.iter().map(item).collect::<String>());
    let section = |id, title, note, items| {
        format!(
            "<section id=\"{id}\" class=\"failed\"><h2>{title}</h2><p>{note}</p><dl>{items}</dl></section>"
        )
    };
    if below.is_empty() {
        return [section("failed", "Findings", note, above), below];
    }
    let more = format!(
        "{note} <button id=\"to-further\" type=\"button\">The others follow the figures</button>"
    );
    let rest = if failed.len() > MAX_LISTED {
        format!("The page lists the first {MAX_LISTED}.")
    } else {
        String::new()
    };
    [
        section("failed", "Findings", more, above),
        section("further", "Further findings", rest, below),
    ]
}

/// The numbers behind the findings that `failed`, for the figures.
pub fn to_json(failed: &[&Finding], links: &Links) -> Value {
    let json = |Evidence { mark, values, limit }: &Evidence| {
        let (figure, level) = links::figure(mark.metric);
        json!({
            "scenario": mark.scenario,
            "planner": mark.planner,
            "metric": mark.metric.name(),
            "unit": mark.metric.unit(),
            "figure": figure,
            "level": level,
            "values": values,
            "limit": limit,
        })
    };
    let shown = failed.iter().take(MAX_LISTED).filter(|finding| is_shown(finding, links));
    shown.flat_map(|finding| &finding.evidence).map(json).collect()
}

fn is_shown(finding: &Finding, links: &Links) -> bool {
    marks(finding).all(|mark| links.has(mark))
}
