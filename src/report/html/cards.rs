//! The boxes under a run's headline, one for each planner.

use super::page::Palette;
use crate::report::comparison::Row;
use crate::report::fleet;
use crate::report::ratio::{Ratio, rounded};
use crate::report::table::completed;
use crate::report::tally::Tally;
use crate::sim::metrics::Metric;

fn remark(planner: &str) -> &'static str {
    match planner {
        "ideal" => "given the true road",
        "cec" => "trusts every frame",
        "funnel" => "the paper's planner",
        "default" => "from the FMU's start values",
        "pursuit" => "pure pursuit, told the true car",
        "stanley" => "Stanley, told the true car",
        "lqr" => "LQR, told the true car",
        _ => "",
    }
}

pub fn of_fleet(palette: &Palette, tally: &Tally) -> String {
    let median = |index: usize| tally.histograms[index].percentile(0.5);
    let figures = [
        (fleet::share_in_lane(tally), "in lane"),
        (format!("{:.2} m", median(0)), "median largest |d|"),
        (format!("{:.2} m/s³", median(1)), "median jerk"),
    ];
    palette.card(&tally.planner, remark(&tally.planner), "", &figures)
}

pub fn of_row(palette: &Palette, Row { planner, summary, reference, ratios, .. }: &Row) -> String {
    let figures = match completed(summary) {
        true => vec![
            (format!("{:.2} m", summary[Metric::MaxOffset].max), "largest |d|"),
            (format!("{:.2} m/s³", summary[Metric::RmsSmoothedJerk].mean), "mean RMS jerk"),
        ],
        false => vec![("cut short".into(), "in a run")],
    };
    let against = match (reference, ratios) {
        (Some(reference), Some([offset, jerk])) => {
            format!("Against {reference}: offset {offset}, jerk {jerk}")
        }
        _ => String::new(),
    };
    palette.card(planner, remark(planner), &against, &figures)
}

/// Such as `0.42 times the offset (0.38 to 0.46)`.
pub fn times(ratio: &Ratio, what: &str) -> String {
    let interval = ratio.interval().map(|ends| format!(" ({})", ends.map(rounded).join(" to ")));
    format!("{} times the {what}{}", rounded(ratio.value()), interval.unwrap_or_default())
}
