//! The page of `funnel run`, `check` and `falsify`.

use serde_json::{Value, json};

use super::page::{Page, Palette, completed, costs, escape, table_section};
use super::plot::{MAX_PLOTS, Plot};
use super::series::pack;
use crate::report::conditions;
use crate::report::fleet::{self};
use crate::report::junit::{self, Finding};
use crate::report::table::{self, FIGURE_HEADINGS, REFERENCE, Row};
use crate::report::tally::{Outcome, Tally};
use crate::report::verdict::{Verdict, counted, rank, under_test, verdicts};
use crate::sim::metrics::Metric;
use crate::sim::metrics::alerts::FLAGS;
use crate::sim::scenario::Scenario;

/// The most scenarios in the table, and the most findings.
const MAX_LISTED: usize = 250;
/// The most planners in the verdict.
const MAX_CARDS: usize = 8;
/// The most kinds of message.
const MAX_MESSAGES: usize = 100;
const CEC: &str = "cec, the certainty-equivalent controller, is the paper's baseline: the same \
                   planner, trusting every frame. Input cost measures how restless the steering is, \
                   and deviation cost mostly the squared offset.";

/// The page for the `outcomes` of `scenarios`, and for the `findings` of a check or a `search`. It
/// opens on the first plot.
pub fn run_page(
    scenarios: &[&Scenario],
    outcomes: &[Outcome],
    plots: &[Plot],
    findings: &[Finding],
    search: Option<&str>,
) -> String {
    let (fleets, plain): (Vec<_>, Vec<_>) = outcomes.iter().partition(|outcome| outcome.is_fleet);
    let blocks: Vec<_> = plain.iter().map(|outcome| table::block(outcome)).collect();
    let (overall, ratios) = table::overall(&blocks);
    let tallies = || outcomes.iter().flat_map(|outcome| &outcome.tallies);
    let palette = Palette::new(tallies().map(|tally| tally.planner.as_str()));

    let plot = |plot: &Plot| {
        let (mut data, outcome) =
            (plot.to_json(scenarios[plot.index], plots.len()), &outcomes[plot.index]);
        let tallies = || outcome.tallies.iter();
        data["costs"] = tallies().map(costs_with_seeds).collect();
        data["fleet"] =
            outcome.is_fleet.then(|| tallies().map(distributions).collect::<Value>()).into();
        data
    };
    let data = json!({
        "planners": palette.to_json(),
        "flags": FLAGS,
        "overall": overall.iter().map(|row| costs(row.planner, &row.summary)).collect::<Value>(),
        "scenarios": plots.iter().map(plot).collect::<Value>(),
    });

    let runs = counted(tallies().map(Tally::runs).sum(), "run");
    let mut basis = format!("{runs} in {}.", counted(scenarios.len() as u64, "scenario"));
    basis += &format!(" {}", conditions::sentence(scenarios));
    if !ratios.is_empty() {
        basis += &format!(" {CEC}");
    }
    if plain.len() > 1 && !ratios.is_empty() {
        basis += " Ratios are geometric means over the scenarios.";
    }
    if scenarios.len() > plots.len() {
        basis += &format!(" The first {} scenarios have figures.", plots.len());
    }
    let cards: Vec<_> = match fleets[..] {
        [fleet] if plain.is_empty() => {
            fleet.tallies.iter().map(|t| fleet_card(&palette, t)).collect()
        }
        _ => overall.iter().map(|row| card(&palette, row, &ratios)).collect(),
    };
    let verdicts = verdicts(outcomes);
    let mut failed: Vec<_> =
        findings.iter().filter(|f| f.verdict == junit::Verdict::Failed).collect();
    failed.sort_by_key(|finding| finding.witness.as_ref().map(|witness| rank(&witness.planner)));
    let blame =
        |f: &&Finding| format!("The check failed in {}: {}: {}", f.scenario, f.name, f.details[0]);
    let failures = || verdicts.iter().filter_map(Verdict::failure);
    let alarm = search.map(Into::into).or_else(|| failed.first().map(blame));
    let alarm = alarm.or_else(|| failures().next()).or_else(|| verdicts[0].departure());
    let news = failures().chain(verdicts.iter().filter_map(Verdict::departure));
    let warnings = news.filter(|news| Some(news) != alarm.as_ref()).take(MAX_CARDS);
    let fleets = fleets.iter().take(MAX_PLOTS).map(|fleet| fleet_tables(&palette, fleet));
    let alerts = under_test(&verdicts).0.into_iter().filter_map(|v| v.said.sentence(v.planner));
    let tables = if plain.is_empty() { String::new() } else { results(&palette, &plain, &blocks) };
    Page {
        command: search.map_or(if findings.is_empty() { "run" } else { "check" }, |_| "falsify"),
        headline: alarm
            .clone()
            .unwrap_or_else(|| headline(&verdicts, &ratios, &conditions::brief(scenarios))),
        alarming: alarm.is_some(),
        warnings: alerts.take(MAX_CARDS).chain(warnings).collect(),
        basis,
        cards: cards.into_iter().take(MAX_CARDS).collect(),
        lead: failed_findings(&failed, findings.len()) + &fleets.collect::<String>(),
        figures: include_str!("assets/run.html"),
        table: tables + &log(&palette, &verdicts),
        scripts: &[
            include_str!("assets/step.js"),
            include_str!("assets/belief.js"),
            include_str!("assets/loop.js"),
            include_str!("assets/map.js"),
            include_str!("assets/run.js"),
        ],
        data,
    }
    .render()
}

/// The findings that `failed`, out of `all`.
fn failed_findings(failed: &[&Finding], all: usize) -> String {
    let lines = |lines: &[String]| {
        lines.iter().map(|line| format!("<div>{}</div>", escape(line))).collect()
    };
    let row = |f: &&Finding| {
        vec![escape(&f.scenario), lines(std::slice::from_ref(&f.name)), lines(&f.details)]
    };
    let rows: Vec<_> = failed.iter().take(MAX_LISTED).map(row).collect();
    let note = format!("{} of {} failed.", failed.len(), counted(all as u64, "finding"));
    match all {
        0 => String::new(),
        _ if rows.is_empty() => format!("<p>The check passed: {note}</p>"),
        _ => format!(
            "<div id=\"failed\">{}</div>",
            table_section("", &["scenario", "finding", "found"], &rows, &note)
        ),
    }
}

/// For a planner under test that kept the lane: who did not, and its costs under `conditions`.
fn headline(verdicts: &[Verdict], ratios: &[(&str, [f64; 2])], conditions: &str) -> String {
    let (tested, others) = (&verdicts[0], &verdicts[1..]);
    let left: Vec<_> = others.iter().filter(|v| v.left > 0).map(|v| v.planner).collect();
    let mut text = match left[..] {
        [] => format!("{conditions}, {} stayed in the lane", tested.planner),
        _ => format!(
            "{conditions}, {} left the lane; {} stayed in it",
            left.join(" and "),
            tested.planner
        ),
    };
    if let Some((_, costs)) = ratios.iter().find(|(planner, _)| *planner == tested.planner) {
        let [input, deviation] = costs.map(change);
        text += &format!(
            ", with {input} input cost and {deviation} deviation cost against {REFERENCE}"
        );
    }
    text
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

fn remark(planner: &str) -> &'static str {
    match planner {
        "ideal" => "given the true road",
        "cec" => "trusts every frame",
        "funnel" => "the paper's planner",
        "default" => "the FMU's start values",
        "pursuit" => "pure pursuit, told the true car",
        "stanley" => "Stanley, told the true car",
        "lqr" => "LQR, told the true car",
        _ => "",
    }
}

fn fleet_card(palette: &Palette, tally: &Tally) -> String {
    let median = |index: usize| tally.histograms[index].percentile(0.5);
    let figures = [
        (fleet::share_in_lane(tally), "in lane"),
        (format!("{:.2} m", median(0)), "median largest |d|"),
        (format!("{:.2} m/s³", median(1)), "median jerk"),
    ];
    palette.card(&tally.planner, remark(&tally.planner), "", &figures)
}

fn fleet_tables(palette: &Palette, outcome: &Outcome) -> String {
    let section = |fleet::Table { lines, note }| {
        let row = |line: &Vec<String>| {
            [palette.label(&line[0])]
                .into_iter()
                .chain(line[1..].iter().map(|cell| escape(cell)))
                .collect()
        };
        let headings: Vec<_> = lines[0].iter().map(String::as_str).collect();
        table_section("", &headings, &lines[1..].iter().map(row).collect::<Vec<_>>(), &note)
    };
    fleet::tables(outcome).into_iter().map(section).collect()
}

/// For the largest offset and for the jerk: the value at each half percent of the runs.
fn distributions(tally: &Tally) -> Value {
    let curve = |index: usize| {
        let shares = (0..=200).map(|half| f64::from(half) / 200.0);
        shares.map(|share| tally.histograms[index].percentile(share) as f32).collect::<Vec<_>>()
    };
    json!({"planner": tally.planner, "offset": curve(0), "jerk": curve(1)})
}

fn card(palette: &Palette, row: &Row, ratios: &[(&str, [f64; 2])]) -> String {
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
        false => "cut short".into(),
    };
    let figures = [(input, "input cost"), (deviation, "deviation cost"), (offset, "largest |d|")];
    palette.card(row.planner, remark(row.planner), "", &figures)
}

fn costs_with_seeds(tally: &Tally) -> Value {
    let seeds = [0, 1].map(|cost| pack(tally.costs.iter().map(|costs| costs[cost])));
    let mut costs = costs(&tally.planner, &tally.summary);
    costs.insert("seeds".into(), Vec::from(seeds).into());
    costs.into()
}

fn results(palette: &Palette, groups: &[&Outcome], blocks: &[Vec<Row>]) -> String {
    let mut lines = Vec::new();
    for (outcome, rows) in groups.iter().zip(blocks).take(MAX_LISTED) {
        for (index, row) in rows.iter().enumerate() {
            let title = if index == 0 { escape(&outcome.scenario) } else { String::new() };
            let names = [title, palette.label(row.planner), escape(&table::ratio_cell(row.ratios))];
            lines.push(names.into_iter().chain(table::figures(&row.summary)).collect());
        }
    }
    let headings = [&["scenario", "planner", "against cec"][..], &FIGURE_HEADINGS].concat();
    let mut note = "Costs are mean ± standard deviation over the seeds. Against cec: input cost / deviation cost. \
                    Offset and status are the worst of any seed, and alerts those of all.".to_owned();
    if groups.len() > MAX_LISTED {
        note += &format!(" summary.csv has the scenarios after the first {MAX_LISTED}.");
    }
    table_section("Results", &headings, &lines, &note)
}

/// Each kind of message, with those of the planner under test first.
fn log(palette: &Palette, verdicts: &[Verdict]) -> String {
    let kinds = verdicts.iter().flat_map(|v| v.said.kinds.iter().map(|kind| (v.planner, kind)));
    let lines = kinds.take(MAX_MESSAGES).map(|(planner, kind)| {
        let place = format!("{}, seed {}", kind.scenario, kind.seed);
        let [place, text] = [&place, &kind.text].map(|text| format!("<div>{}</div>", escape(text)));
        vec![palette.label(planner), kind.runs.to_string(), place, text]
    });
    let (lines, headings) = (lines.collect::<Vec<_>>(), ["planner", "runs", "first in", "message"]);
    let note = "Messages that differ only in their numbers count as one.";
    if lines.is_empty() { String::new() } else { table_section("FMU log", &headings, &lines, note) }
}
