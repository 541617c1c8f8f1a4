//! The results of a fleet, as tables of text.

use super::alerts::Counts;
use super::comparison::INTERVALS;
use super::mark::{Mark, Text};
use super::table::{Style, Table};
use super::tally::{LOST, Measure, Outcome, Tally};
use super::troubles;
use crate::sim::metrics::Metric;
use crate::sim::metrics::alerts::FLAGS;
use crate::sim::scenario::Quality;

/// The planner that runs with troubles are judged against.
pub const YARDSTICK: &str = "pursuit";
pub const QUALITIES: [(Quality, &str); 3] = [
    (Quality::Exact, "exact signals"),
    (Quality::Coarse, "coarse signals"),
    (Quality::Noisy, "noisy camera"),
];

/// The shares, percentiles and worst seeds; then the ratios, the troubles and the alerts.
pub fn tables(outcome: &Outcome, style: Style) -> Vec<Table> {
    [Some(spread(outcome)), ratios(outcome), troubles::table(outcome), alerts(outcome, style)]
        .into_iter()
        .flatten()
        .collect()
}

/// The share of the runs that stayed in lane, rounded down so that 100% means all.
pub fn share_in_lane(tally: &Tally) -> String {
    format!("{}%", (1000 * tally.in_lane() / tally.runs()) as f64 / 10.0)
}

/// `count` out of `runs`, rounded up so that 0% means none.
pub fn share_rounded_up(count: u64, runs: u64) -> String {
    format!("{}%", (1000 * count).div_ceil(runs.max(1)) as f64 / 10.0)
}

fn spread(outcome: &Outcome) -> Table {
    let headings = [
        &outcome.scenario,
        "in lane",
        "lost",
        "offset 50%",
        "90%",
        "99%",
        "worst",
        "jerk 50%",
        "90%",
        "worst seeds",
    ];
    let line = |tally: &Tally| {
        let [offsets, jerks] = &tally.histograms;
        let in_lane = format!("{} ({} of {})", share_in_lane(tally), tally.in_lane(), tally.runs());
        let worst = tally.summary[Metric::MaxOffset].max;
        let offsets = [0.5, 0.9, 0.99].map(|share| offsets.percentile(share).min(worst));
        let figures =
            offsets.into_iter().chain([worst]).chain([0.5, 0.9].map(|s| jerks.percentile(s)));
        let seed =
            |&(_, seed): &_| Text::marked(seed, Mark::new(&outcome.scenario, &tally.planner, seed));
        let cells = [tally.planner.clone(), in_lane, tally.lost.to_string()].into_iter();
        let cells = cells.chain(figures.map(|figure| format!("{figure:.2}"))).map(Text::from);
        cells.chain([Text::list(tally.worst.iter().map(seed))]).collect::<Vec<_>>()
    };
    let note = format!(
        "Percentiles of each run's largest offset in m, and of its RMS jerk in m/s³. Lost: {LOST} m off or more."
    );
    let mut table = Table::new(headings, note);
    outcome.tallies.iter().for_each(|tally| table.add(line(tally)));
    table
}

fn ratios(outcome: &Outcome) -> Option<Table> {
    let reference = outcome.reference(Measure::Ride)?;
    let mut table = Table::new(
        [
            &format!("against {}", reference.planner),
            "seen with",
            "runs",
            "offset ratio",
            "jerk ratio",
        ],
        format!("Largest offset and RMS jerk, as geometric means over the seeds. {INTERVALS}"),
    );
    for tally in outcome.tallies.iter().filter(|tally| tally.planner != reference.planner) {
        for (quality, name) in QUALITIES {
            if let Some(ratios) = tally.fleet_ratios(reference, quality) {
                let names =
                    [tally.planner.clone(), name.into(), tally.runs_with(quality).to_string()];
                table.add(names.into_iter().chain(ratios.map(|ratio| ratio.to_string())));
            }
        }
    }
    Some(table)
}

fn alerts(outcome: &Outcome, style: Style) -> Option<Table> {
    let meanings = FLAGS.map(|(flag, name)| format!("{flag} {name}"));
    let note = "Shares of the runs; in lane they are the false-alarm rate.";
    let (flags, note) = match style {
        Style::Terminal => (
            FLAGS.map(|(flag, _)| flag.to_string()),
            format!("{note} Flags: {}.", meanings.join(", ")),
        ),
        Style::Page => (meanings, note.into()),
    };
    let headings = ["alerts", "runs", "any"].map(String::from).into_iter().chain(flags);
    let mut table = Table::new(headings.chain(["before leaving".into()]), note);
    for Tally { planner, said, .. } in &outcome.tallies {
        let groups = [("in lane", said.in_lane, None), ("left it", said.left, Some(said.warned))];
        for (name, Counts { runs, any, flags }, warned) in groups {
            if runs > 0 {
                let share = |count| share_rounded_up(count, runs);
                let mut line = vec![planner.clone(), format!("{runs} {name}"), share(any)];
                line.extend(flags.map(share));
                line.push(warned.map(|warned| format!("{warned} of {runs}")).unwrap_or_default());
                table.add(line);
            }
        }
    }
    table.if_filled()
}
