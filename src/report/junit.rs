//! The findings of a check, and their JUnit XML.

use std::fmt::Write;

use crate::formats::printable;
use crate::sim::Run;

/// How one comparison came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Passed,
    Failed,
    Skipped,
}

/// One comparison with a baseline or a requirement.
#[derive(Clone, Debug)]
pub struct Finding {
    pub scenario: String,
    /// What was compared. It stays the same from one check to the next.
    pub name: String,
    pub verdict: Verdict,
    /// What was found, a fact a line.
    pub details: Vec<String>,
    /// The run that shows it best.
    pub witness: Option<Witness>,
    /// By what share of a numeric limit it was passed, or for a margin by how many m; negative where there is room.
    pub excess: Option<f64>,
}

/// A run, by name.
#[derive(Clone, Debug)]
pub struct Witness {
    pub scenario: String,
    pub planner: String,
    pub seed: u64,
}

impl Finding {
    /// A finding that `run` shows.
    pub fn on(run: &Run, name: String, verdict: Verdict, details: Vec<String>) -> Self {
        let Run { scenario, planner, seed, .. } = run;
        let witness =
            Some(Witness { scenario: scenario.clone(), planner: planner.clone(), seed: *seed });
        Self { scenario: scenario.clone(), name, verdict, details, witness, excess: None }
    }
}

/// How many of `findings` came out as `verdict`.
pub fn count(findings: &[Finding], verdict: Verdict) -> usize {
    findings.iter().filter(|f| f.verdict == verdict).count()
}

/// A test suite for each scenario, and a test case for each finding.
pub fn to_xml(findings: &[Finding]) -> String {
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    let _ = writeln!(xml, "<testsuites name=\"funnel check\" {}>", totals(findings));
    for suite in findings.chunk_by(|a, b| a.scenario == b.scenario) {
        let (name, totals) = (escape(&suite[0].scenario), totals(suite));
        let skipped = count(suite, Verdict::Skipped);
        let _ = writeln!(xml, "  <testsuite name=\"{name}\" {totals} skipped=\"{skipped}\">");
        xml.extend(suite.iter().map(test_case));
        xml.push_str("  </testsuite>\n");
    }
    xml + "</testsuites>\n"
}

fn totals(findings: &[Finding]) -> String {
    let (tests, failures) = (findings.len(), count(findings, Verdict::Failed));
    format!("tests=\"{tests}\" failures=\"{failures}\" errors=\"0\"")
}

fn test_case(finding: &Finding) -> String {
    let details: Vec<_> = finding.details.iter().map(|line| escape(line)).collect();
    let (message, text) = (details.first().map_or("", String::as_str), details.join("\n"));
    let body = match finding.verdict {
        Verdict::Passed => format!("<system-out>{text}</system-out>"),
        Verdict::Failed => format!("<failure message=\"{message}\">{text}</failure>"),
        Verdict::Skipped => format!("<skipped message=\"{message}\"/>"),
    };
    let (class, name) = (escape(&finding.scenario), escape(&finding.name));
    format!("    <testcase classname=\"{class}\" name=\"{name}\">{body}</testcase>\n")
}

fn escape(text: &str) -> String {
    // XML has no way to write these two.
    let text = printable(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
    quick_xml::escape::escape(text).into_owned()
}
