//! The page of `funnel run`.

use serde_json::{Value, json};

use super::detail::detail;
use super::page::{Page, Palette, completed, costs, counted, escape, table_section};
use super::series::{pack, thinned};
use crate::report::table::{self, FIGURE_HEADINGS, REFERENCE, Row};
use crate::sim::Run;
use crate::sim::metrics::Metric;
use crate::sim::scenario::Scenario;

/// The most scenarios with figures of their own, and in the table.
const MAX_DETAILED: usize = 50;
const MAX_LISTED: usize = 250;
/// The most seeds of a planner that are drawn as dots.
const MAX_DOTS: usize = 32;
/// The most planners in the verdict.
const MAX_CARDS: usize = 8;

/// The page for `runs`, which are in the order of `scenarios`, then of planners.
///
/// `provenance` says where the perception came from.
pub fn run_page(scenarios: &[&Scenario], runs: &[Run], provenance: &str) -> String {
    let groups: Vec<_> = runs.chunk_by(|a, b| a.scenario == b.scenario).collect();
    let blocks: Vec<_> = groups.iter().map(|runs| table::block(runs)).collect();
    let (overall, ratios) = table::overall(&blocks);
    let palette = Palette::new(runs.iter().map(|run| run.planner.as_str()));

    let detailed = scenarios.len().min(MAX_DETAILED);
    let scenario = |index: usize| {
        let (scenario, runs) = (scenarios[index], groups[index]);
        let remarks = [scenario.settings.description.clone()].into_iter().chain(scenario.notes());
        json!({
            "name": scenario.name(),
            "remarks": remarks.filter(|text| !text.is_empty()).collect::<Vec<_>>(),
            "costs": blocks[index].iter().map(|row| costs_with_seeds(row, runs)).collect::<Value>(),
            "detail": detail(&scenario.course.road, runs, detailed),
        })
    };
    let data = json!({
        "planners": palette.to_json(),
        "overall": overall.iter().map(|row| costs(row.planner, &row.summary)).collect::<Value>(),
        "scenarios": (0..detailed).map(scenario).collect::<Value>(),
    });

    let mut basis = format!(
        "{} in {}. {provenance}",
        counted(runs.len(), "run"),
        counted(scenarios.len(), "scenario")
    );
    if scenarios.len() > 1 && !ratios.is_empty() {
        basis += " Ratios are geometric means over the scenarios.";
    }
    if scenarios.len() > detailed {
        basis += &format!(" The first {detailed} scenarios have figures.");
    }
    let lost: Vec<_> = runs.iter().filter(|run| run.metrics[Metric::Completed] != 1.0).collect();
    let cards = overall.iter().take(MAX_CARDS).map(|row| card(&palette, row, &ratios));
    Page {
        command: "run",
        headline: headline(runs, &lost, &ratios),
        alarming: !lost.is_empty(),
        basis,
        cards: cards.collect(),
        figures: include_str!("assets/run.html"),
        table: results(&palette, &groups, &blocks),
        scripts: &[
            include_str!("assets/step.js"),
            include_str!("assets/belief.js"),
            include_str!("assets/run.js"),
        ],
        data,
    }
    .render()
}

/// Lost cars first; then the best-known planner against the reference; else the largest offset.
fn headline(runs: &[Run], lost: &[&Run], ratios: &[(&str, [f64; 2])]) -> String {
    if let Some(Run { scenario, planner, .. }) = lost.first() {
        let (lost, all) = (lost.len(), counted(runs.len(), "run"));
        return format!(
            "The car left the road in {lost} of {all}, first with {planner} in {scenario}"
        );
    }
    let named = |name: &str| ratios.iter().find(|(planner, _)| *planner == name);
    let other = || ratios.iter().find(|(planner, _)| *planner != "ideal");
    if let Some((planner, [input, deviation])) = named("default").or(named("funnel")).or_else(other)
    {
        let (input, deviation) = (change(*input), change(*deviation));
        return format!(
            "Against {REFERENCE}, the {planner} planner has {input} input cost and {deviation} deviation cost"
        );
    }
    let offset = runs.iter().map(|run| run.metrics[Metric::MaxOffset]).fold(0.0, f64::max);
    format!("The car stayed within {offset:.2} m of the lane centre")
}

/// A ratio in words that fit before `cost`.
fn change(ratio: f64) -> String {
    match (100.0 * (ratio - 1.0)).round() {
        0.0 => "the same".into(),
        ..=-100.0 => "over 99% less".into(),
        percent @ ..0.0 => format!("{}% less", -percent),
        percent @ ..100.0 => format!("{percent}% more"),
        _ => format!("{} times the", table::ratio(ratio)),
    }
}

fn card(palette: &Palette, row: &Row, ratios: &[(&str, [f64; 2])]) -> String {
    let remark = match row.planner {
        "ideal" => "given the true road",
        "cec" => "trusts every frame",
        "funnel" => "the paper's planner",
        "default" => "the FMU's start values",
        _ => "",
    };
    let relative = match ratios.iter().find(|(planner, _)| *planner == row.planner) {
        Some((_, ratios)) => Some(*ratios),
        None => (row.planner == REFERENCE && !ratios.is_empty()).then_some([1.0; 2]),
    };
    let [input, deviation] = match relative {
        Some(ratios) => ratios.map(|ratio| format!("{}×", table::ratio(ratio))),
        None => table::COSTS.map(|metric| format!("{:.1e}", row.summary[metric].mean)),
    };
    let offset = match completed(&row.summary) {
        true => format!("{:.2} m", row.summary[Metric::MaxOffset].max),
        false => "off road".into(),
    };
    let figures = [(input, "input cost"), (deviation, "deviation cost"), (offset, "largest |d|")];
    palette.card(row.planner, remark, "", &figures)
}

fn costs_with_seeds(row: &Row, runs: &[Run]) -> Value {
    let own: Vec<_> = runs.iter().filter(|run| run.planner == row.planner).collect();
    let seeds =
        table::COSTS.map(|metric| pack(thinned(&own, MAX_DOTS).map(|run| run.metrics[metric])));
    let mut costs = costs(row.planner, &row.summary);
    costs.insert("seeds".into(), Vec::from(seeds).into());
    costs.into()
}

fn results(palette: &Palette, groups: &[&[Run]], blocks: &[Vec<Row>]) -> String {
    let mut lines = Vec::new();
    for (runs, rows) in groups.iter().zip(blocks).take(MAX_LISTED) {
        for (index, row) in rows.iter().enumerate() {
            let title = if index == 0 { escape(&runs[0].scenario) } else { String::new() };
            let names = [title, palette.label(row.planner), escape(&table::ratio_cell(row.ratios))];
            lines.push(names.into_iter().chain(table::figures(&row.summary)).collect());
        }
    }
    let headings = [&["scenario", "planner", "against cec"][..], &FIGURE_HEADINGS].concat();
    let mut note = "Costs are mean ± standard deviation over the seeds. Against cec: input cost / deviation cost. \
                    Offset and status are the worst of any seed.".to_owned();
    if groups.len() > MAX_LISTED {
        note += &format!(" summary.csv has the scenarios after the first {MAX_LISTED}.");
    }
    table_section("Results", &headings, &lines, &note)
}
