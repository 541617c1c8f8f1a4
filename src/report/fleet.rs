//! The results of a fleet, as tables of text.

use super::alerts::Counts;
use super::tally::{LOST, Outcome, Tally};
use super::{table, troubles};
use crate::sim::metrics::Metric;
use crate::sim::metrics::alerts::FLAGS;
use crate::sim::scenario::Quality;

/// The planner that a fleet's ratios are taken against.
pub const YARDSTICK: &str = "pursuit";
pub const QUALITIES: [(Quality, &str); 3] = [
    (Quality::Exact, "exact signals"),
    (Quality::Coarse, "coarse signals"),
    (Quality::Noisy, "noisy camera"),
];

/// Lines of cells, the first of them the headings, and a note that explains them.
pub struct Table {
    pub lines: Vec<Vec<String>>,
    pub note: String,
}

/// The shares, percentiles and worst seeds; then the ratios and the troubles, if the yardstick ran
/// beside others; then the alerts.
pub fn tables(outcome: &Outcome) -> Vec<Table> {
    [Some(spread(outcome)), ratios(outcome), troubles::table(outcome), alerts(outcome)]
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
        let seeds: Vec<_> = tally.worst.iter().map(|(_, seed)| seed.to_string()).collect();
        let mut cells = vec![tally.planner.clone(), in_lane, tally.lost.to_string()];
        cells.extend(figures.map(|figure| format!("{figure:.2}")));
        cells.push(seeds.join(", "));
        cells
    };
    let mut lines = vec![headings.map(String::from).into()];
    lines.extend(outcome.tallies.iter().map(line));
    let note = format!(
        "Percentiles of each run's largest offset in m, and of its RMS jerk in m/s³. Lost: {LOST} m off or more."
    );
    Table { lines, note }
}

fn ratios(outcome: &Outcome) -> Option<Table> {
    let yardstick = outcome.tally(YARDSTICK).filter(|_| outcome.tallies.len() > 1)?;
    let qualities =
        || QUALITIES.into_iter().filter(|(quality, _)| yardstick.runs_with(*quality) > 0);
    let heading = |(quality, name)| format!("{name} ({})", yardstick.runs_with(quality));
    let mut lines = vec![
        [format!("against {YARDSTICK}")].into_iter().chain(qualities().map(heading)).collect(),
    ];
    for tally in outcome.tallies.iter().filter(|tally| tally.planner != YARDSTICK) {
        let cells =
            qualities().map(|(quality, _)| table::ratio_cell(tally.ratios(yardstick, quality)));
        lines.push([tally.planner.clone()].into_iter().chain(cells).collect());
    }
    let note = "Largest offset / RMS jerk over pure pursuit's, as geometric means over the seeds; below 1 is better.";
    Some(Table { lines, note: note.into() })
}

fn alerts(outcome: &Outcome) -> Option<Table> {
    let headings = ["alerts", "runs", "any"].map(String::from).into_iter();
    let headings = headings.chain(FLAGS.map(|(flag, _)| flag.to_string()));
    let mut lines = vec![headings.chain(["before leaving".into()]).collect()];
    for Tally { planner, said, .. } in &outcome.tallies {
        let groups = [("in lane", said.in_lane, None), ("left it", said.left, Some(said.warned))];
        for (name, Counts { runs, any, flags }, warned) in groups {
            if runs > 0 {
                let share = |count| share_rounded_up(count, runs);
                let mut line = vec![planner.clone(), format!("{runs} {name}"), share(any)];
                line.extend(flags.map(share));
                line.push(warned.map(|warned| format!("{warned} of {runs}")).unwrap_or_default());
                lines.push(line);
            }
        }
    }
    let meanings = FLAGS.map(|(flag, name)| format!("{flag} {name}")).join(", ");
    let note =
        format!("Shares of the runs; in lane they are the false-alarm rate. Flags: {meanings}.");
    (lines.len() > 1).then_some(Table { lines, note })
}
