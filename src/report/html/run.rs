//! The page of `funnel run`, `check` and `falsify`.

use serde_json::{Value, json};

use super::links::{self, Links};
use super::page::{Page, Palette, point, table_section};
use super::plot::{MAX_PLOTS, Plot};
use super::series::pack;
use super::{cards, findings};
use crate::formats::counted;
use crate::report::comparison::{Comparison, Row};
use crate::report::finding::{self, Finding};
use crate::report::mark::Text;
use crate::report::table::{STATUSES, Style, Table};
use crate::report::tally::{Measure, Outcome, Tally};
use crate::report::verdict::{Verdict, rank, under_test, verdicts};
use crate::report::{conditions, fleet, record};
use crate::sim::metrics::alerts::FLAGS;
use crate::sim::scenario::Scenario;

/// The most rows of a table of results.
const MAX_ROWS: usize = 1000;
/// The most planners in the verdict.
const MAX_CARDS: usize = 8;
/// The most kinds of message.
const MAX_MESSAGES: usize = 100;
/// The plot that the page opens on has at least the room of one in so many.
const OPENING_SHARE: usize = 4;
/// The most seeds that are drawn as dots.
const MAX_DOTS: usize = 32;

/// What a page says. It is known before the runs that it names are driven for their figures.
pub struct RunPage<'a> {
    scenarios: &'a [&'a Scenario],
    pub(super) outcomes: &'a [Outcome],
    command: &'static str,
    /// The number of findings, and those that failed: the planner under test's first.
    findings: usize,
    pub(super) failed: Vec<&'a Finding>,
    pub(super) headline: Text,
    is_alarming: bool,
    pub(super) warnings: Vec<Text>,
    /// Of the scenarios that are no fleet.
    ride: Comparison<'a>,
    costs: Comparison<'a>,
    pub(super) fleet_tables: Vec<Table>,
    pub(super) log: Option<Table>,
    pub(super) record: Option<Table>,
}

impl<'a> RunPage<'a> {
    /// For the `outcomes` of `scenarios`, and for the `findings` of a `command` or its `search`.
    pub fn new(
        scenarios: &'a [&'a Scenario],
        outcomes: &'a [Outcome],
        findings: &'a [Finding],
        command: &'static str,
        search: Option<&str>,
    ) -> Self {
        let (fleets, plain): (Vec<_>, Vec<_>) =
            outcomes.iter().partition(|outcome| outcome.is_fleet);
        let (verdicts, ride) = (verdicts(outcomes), Comparison::new(&plain, Measure::Ride));
        let mut failed: Vec<_> =
            findings.iter().filter(|f| f.verdict == finding::Verdict::Failed).collect();
        failed
            .sort_by_key(|finding| finding.witness.as_ref().map(|witness| rank(&witness.planner)));

        let blame = |f: &&Finding| {
            Text::from(format!("The check failed in {}: {}: ", f.scenario, f.breach))
                .then(findings::lead(f))
        };
        let failures = || verdicts.iter().filter_map(Verdict::failure);
        let alarm = search.map(Text::from).or_else(|| failed.first().map(blame));
        let alarm = alarm.or_else(|| failures().next()).or_else(|| verdicts[0].departure());
        let is_new =
            |news: &Text| alarm.as_ref().is_none_or(|alarm| alarm.to_string() != news.to_string());
        let news = failures().chain(verdicts.iter().filter_map(Verdict::departure)).filter(is_new);
        let alerts = under_test(&verdicts).0.into_iter().filter_map(|v| v.said.sentence(v.planner));
        let fleets = fleets.iter().take(MAX_PLOTS);
        Self {
            scenarios,
            outcomes,
            command,
            findings: findings.len(),
            failed,
            warnings: alerts.take(MAX_CARDS).map(Text::from).chain(news.take(MAX_CARDS)).collect(),
            is_alarming: alarm.is_some(),
            headline: alarm.unwrap_or_else(|| {
                headline(&verdicts, &ride.overall, &conditions::brief(scenarios)).into()
            }),
            ride,
            costs: Comparison::new(&plain, Measure::Costs),
            fleet_tables: fleets.flat_map(|fleet| fleet::tables(fleet, Style::Page)).collect(),
            log: log(&verdicts),
            record: record::summary(findings),
        }
    }

    /// The page with the `plots` that [`Self::plots`] chose. `old` names the FMU of their old runs.
    pub fn render(&self, plots: &[Plot], old: Option<&str>) -> String {
        let tallies = self.outcomes.iter().flat_map(|outcome| &outcome.tallies);
        let palette = Palette::new(tallies.map(|tally| tally.planner.as_str()));
        let links = Links { scenarios: self.scenarios, plots };
        // The tables of results have the planners in their second column, and name no seeds.
        let section = |title: &str, table: &Table, planners: usize| {
            let cell = |(column, text): (usize, &Text)| match column == planners {
                true => palette.label(&text.to_string()),
                false if planners > 0 => links.figure(text),
                false => links.markup(text),
            };
            table_section(title, table, MAX_ROWS, cell)
        };
        let cards: Vec<_> = match self.outcomes {
            [fleet] if fleet.is_fleet => {
                fleet.tallies.iter().map(|t| cards::of_fleet(&palette, t)).collect()
            }
            _ => self.ride.overall.iter().map(|row| cards::of_row(&palette, row)).collect(),
        };
        let results = [("Results", &self.ride), ("The paper's costs", &self.costs)].into_iter();
        let results =
            results.filter_map(|(title, rows)| Some(section(title, &rows.table(Style::Page)?, 1)));
        let log = self
            .log
            .iter()
            .map(|log| format!("<div id=\"log-table\">{}</div>", section("FMU log", log, 0)));
        let fleets: String = self.fleet_tables.iter().map(|table| section("", table, 0)).collect();
        let record = self.record.iter().map(|record| section("Test record", record, 1));
        let [findings, further] = findings::markup(&self.failed, self.findings, &links);
        Page {
            command: self.command,
            title: self.headline.to_string(),
            headline: links.markup(&self.headline),
            alarming: self.is_alarming,
            warnings: self.warnings.iter().map(|warning| links.markup(warning)).collect(),
            basis: self.basis(plots),
            cards: cards.into_iter().take(MAX_CARDS).collect(),
            lead: record.chain([findings, fleets]).collect(),
            figures: include_str!("assets/run.html"),
            table: [further].into_iter().chain(results).chain(log).collect(),
            scripts: &[
                include_str!("assets/step.js"),
                include_str!("assets/belief.js"),
                include_str!("assets/loop.js"),
                include_str!("assets/map.js"),
                include_str!("assets/evidence.js"),
                include_str!("assets/overview.js"),
                include_str!("assets/run.js"),
            ],
            data: self.data(&palette, &links, old),
        }
        .render()
    }

    fn basis(&self, plots: &[Plot]) -> String {
        let runs = self.outcomes.iter().flat_map(|outcome| &outcome.tallies).map(Tally::runs);
        let (runs, all) = (counted(runs.sum::<u64>(), "run"), self.scenarios.len());
        let mut basis = format!("{runs} in {}. ", counted(all, "scenario"));
        basis += &conditions::sentence(self.scenarios);
        if self.ride.overall.iter().any(|row| row.ratios.is_some()) {
            basis +=
                " Ratios are geometric means, with their 95% confidence intervals over the seeds.";
        }
        let plotted =
            (0..all).filter(|index| plots.iter().any(|plot| plot.index == *index)).count();
        if plotted < all {
            basis += &format!(" The page has room for the figures of {plotted} of the scenarios.");
        }
        basis
    }

    fn data(&self, palette: &Palette, links: &Links, old: Option<&str>) -> Value {
        let plots = links.plots;
        let overview = |(index, outcome): (usize, &Outcome)| {
            plots.iter().any(|plot| plot.index == index).then(|| overview(outcome))
        };
        let has_costs = |row: &Row| self.costs.overall.iter().any(|own| own.planner == row.planner);
        let overall =
            self.ride.overall.iter().map(|row| point(row.planner, &row.summary, has_costs(row)));
        let plot = |(place, plot): (usize, &Plot)| {
            let sharing = if place == 0 { plots.len().min(OPENING_SHARE) } else { plots.len() };
            plot.to_json(self.scenarios[plot.index], sharing)
        };
        json!({
            "planners": palette.to_json(),
            "flags": FLAGS,
            "statuses": STATUSES,
            "opening": links::address(&plots[0].marks[0]),
            "old": old,
            "evidence": findings::to_json(&self.failed, links),
            "overall": overall.filter(|_| self.outcomes.iter().filter(|o| !o.is_fleet).count() > 1).collect::<Value>(),
            "overviews": self.outcomes.iter().enumerate().map(overview).collect::<Value>(),
            "scenarios": plots.iter().enumerate().map(plot).collect::<Value>(),
        })
    }
}

/// For a planner under test that kept the lane: how it compares under `conditions`, and who did not.
fn headline(verdicts: &[Verdict], rows: &[Row], conditions: &str) -> String {
    let (tested, others) = (verdicts[0].planner, &verdicts[1..]);
    let left: Vec<_> = others.iter().filter(|v| v.left > 0).map(|v| v.planner).collect();
    let mut text = format!("{conditions}, {tested} stayed in the lane");
    let compared =
        rows.iter().filter_map(|row| Some((row.planner, row.reference?, row.ratios.as_ref()?)));
    if let Some((planner, reference, [offset, jerk])) =
        compared.min_by_key(|(planner, ..)| rank(planner))
    {
        let subject = if planner == tested { ", with".into() } else { format!("; {planner} has") };
        let [offset, jerk] = [cards::times(offset, "offset"), cards::times(jerk, "jerk")];
        text += &format!("{subject} {offset} and {jerk} of {reference}");
    }
    if !left.is_empty() {
        text += &format!("; {} left the lane", left.join(" and "));
    }
    text
}

/// The data of a scenario's figures over its seeds.
fn overview(outcome: &Outcome) -> Value {
    // For the largest offset and for the jerk: the value at each half percent of the runs.
    let distributions = |tally: &Tally| {
        let [offset, jerk] = tally.histograms.each_ref().map(|histogram| {
            (0..=200)
                .map(|half| histogram.percentile(f64::from(half) / 200.0) as f32)
                .collect::<Vec<_>>()
        });
        json!({"planner": tally.planner, "offset": offset, "jerk": jerk})
    };
    let with_seeds = |tally: &Tally| {
        let has_costs = outcome.compared(Measure::Costs).any(|own| own.planner == tally.planner);
        let [[offset, jerk], [input, deviation]] = [Measure::Ride, Measure::Costs]
            .map(|measure| [0, 1].map(|index| pack(tally.values(measure, index).take(MAX_DOTS))));
        let mut point = point(&tally.planner, &tally.summary, has_costs);
        point["seeds"] =
            json!({"offset": offset, "jerk": jerk, "input": input, "deviation": deviation});
        point
    };
    match outcome.is_fleet {
        true => json!({"fleet": outcome.tallies.iter().map(distributions).collect::<Value>()}),
        false => json!({"points": outcome.tallies.iter().map(with_seeds).collect::<Value>()}),
    }
}

/// Each kind of message, with those of the planner under test first.
fn log(verdicts: &[Verdict]) -> Option<Table> {
    let note = "Messages that differ only in their numbers count as one.";
    let mut table = Table::new(["planner", "runs", "first in", "message"], note);
    let kinds = verdicts.iter().flat_map(|v| v.said.kinds.iter().map(|kind| (v.planner, kind)));
    for (planner, kind) in kinds.take(MAX_MESSAGES) {
        let first = Text::marked(
            format!("{}, seed {}", kind.first.scenario, kind.first.seed),
            kind.first.clone(),
        );
        table.add([planner.into(), kind.runs.to_string().into(), first, (&kind.text).into()]);
    }
    table.if_filled()
}
