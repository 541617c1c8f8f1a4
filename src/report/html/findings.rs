//! The failed findings of a check, on its page.

use serde_json::{Value, json};

use super::links::{self, Links};
use super::page::escape;
use crate::report::finding::{Evidence, Finding};
use crate::report::mark::{Mark, Text};
use crate::report::verdict::counted;
use crate::sim::metrics::Metric;

/// The most findings that are listed.
const MAX_LISTED: usize = 250;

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

/// The list of the findings that `failed`, out of so many in `all`.
pub fn markup(failed: &[&Finding], all: usize, links: &Links) -> String {
    let note = format!("{} of {} failed.", failed.len(), counted(all as u64, "finding"));
    if failed.is_empty() {
        return if all == 0 { String::new() } else { format!("<p>The check passed: {note}</p>") };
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
    let items: String = failed.iter().take(MAX_LISTED).map(item).collect();
    let rest = if failed.len() > MAX_LISTED {
        format!(" These are the first {MAX_LISTED}.")
    } else {
        String::new()
    };
    format!("<section id=\"failed\"><h2>Findings</h2><p>{note}{rest}</p><dl>{items}</dl></section>")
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
