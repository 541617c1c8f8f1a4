//! The test record: each named requirement with its limits, and what was measured.

use super::files;
use super::finding::{Criterion, Finding, Verdict};
use super::mark::Text;
use super::table::Table;

pub const CSV_HEADER: &str = "scenario,planner,criterion,limit,measured,verdict\n";

/// The findings that are on a named requirement.
fn named(findings: &[Finding]) -> impl Iterator<Item = (&Finding, &Criterion)> {
    findings.iter().filter_map(|finding| Some((finding, finding.criterion.as_ref()?)))
}

fn word(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Passed => "pass",
        Verdict::Failed => "FAIL",
        Verdict::Skipped => "skip",
    }
}

/// A line for each limit of each test, with the scenario that comes nearest to breaking it.
pub fn summary(findings: &[Finding]) -> Option<Table> {
    let test = |finding: &'_ Finding| {
        let parts = finding.scenario.split('/').enumerate();
        let unvaried = parts.take_while(|(i, part)| *i == 0 || !part.contains('='));
        unvaried.map(|(_, part)| part).collect::<Vec<_>>().join("/")
    };
    let mut groups: Vec<(_, Vec<&Finding>)> = Vec::new();
    for (finding, criterion) in named(findings) {
        let key = (test(finding), criterion);
        match groups.iter_mut().find(|(known, _)| *known == key) {
            Some((_, group)) => group.push(finding),
            None => groups.push((key, vec![finding])),
        }
    }
    let headings = [
        "test",
        "planner",
        "criterion",
        "limit",
        "worst measured",
        "passed",
        "verdict",
        "worst case",
    ];
    let mut table = Table::new(
        headings,
        "A case passes if each of its seeds does. A pass is that of a simulation, and shows no compliance.",
    );
    for ((test, Criterion { planner, name, limit }), group) in groups {
        let badness = |f: &Finding| match f.verdict {
            Verdict::Failed => (2, f.excess.unwrap_or(f64::INFINITY)),
            Verdict::Skipped => (1, 0.0),
            Verdict::Passed => (0, f.excess.unwrap_or(0.0)),
        };
        let worst =
            group.iter().fold(group[0], |a, &b| if badness(b) > badness(a) { b } else { a });
        let passed = group.iter().filter(|finding| finding.verdict == Verdict::Passed).count();
        let case = worst.scenario[test.len()..].trim_start_matches('/');
        let measured = Text(vec![(measured(worst).into(), worst.witness.clone())]);
        let passed = format!("{passed} of {}", group.len());
        let start = [&test, planner, name, limit].map(Text::from);
        table.add(start.into_iter().chain([
            measured,
            passed.into(),
            word(worst.verdict).into(),
            case.into(),
        ]));
    }
    table.if_filled()
}

/// What a finding has found, without the log that it may quote.
fn measured(finding: &Finding) -> &str {
    finding.details[0].split("; ").next().unwrap_or_default()
}

/// The rows of `record.csv`: one for each limit in each scenario.
pub fn csv_rows(findings: &[Finding]) -> String {
    let row = |(finding, Criterion { planner, name, limit }): (&Finding, &Criterion)| {
        let cells =
            [&finding.scenario, planner, name, limit, measured(finding), word(finding.verdict)];
        files::line(cells.map(files::text))
    };
    named(findings).map(row).collect()
}
