//! The findings of a check as JUnit XML.

use std::fmt::Write;

use super::finding::{Finding, Verdict, count};
use crate::formats::printable;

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
