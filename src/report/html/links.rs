//! Turns the names of runs into links, to the views that `assets/address.js` reads from the address.

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::page::escape;
use super::plot::Plot;
use crate::report::mark::{Mark, Text};
use crate::sim::metrics::Metric;
use crate::sim::metrics::trace::rounded;
use crate::sim::scenario::Scenario;

/// How a value of a metric is drawn into its figure: as lines at plus and minus that value, at one of
/// them or at that time; or not at all, where the figure has another unit.
pub type Level = Option<&'static str>;

/// The key in `assets/loop.js` of the figure over time that shows `metric`.
pub fn figure(metric: Metric) -> (&'static str, Level) {
    use Metric::*;
    match metric {
        MaxOffset | FinalOffset => ("d", Some("both")),
        MaxLeftOffset => ("d", Some("plus")),
        MaxRightOffset => ("d", Some("minus")),
        DepartureTime => ("d", Some("time")),
        DeviationCost | FollowTime | Completed | TimeOutsideLane => ("d", None),
        InputCost => ("u", None),
        MaxLateralAcceleration => ("acceleration", Some("both")),
        RmsLateralJerk | MaxLateralJerk => ("jerk", Some("both")),
        RmsSmoothedJerk => ("smoothedJerk", Some("both")),
        MaxCurvature => ("command", Some("both")),
        MaxSteeringRate => ("steeringRate", Some("both")),
        MinClearance => ("clearance", Some("plus")),
        MaxMeanJerk => ("meanJerk", Some("both")),
        MaxExcessAcceleration => ("excess", Some("both")),
        MinLineDistance => ("lineDistance", Some("plus")),
        ChangeStartTime | ChangeLineTime | ChangeCrossingTime | ChangeMinSpeed => {
            ("position", None)
        }
        SteeringReversals => ("steering", None),
        TravelTime => ("speed", None),
        WorstStatus | FinalStatus => ("status", Some("plus")),
        FirstAlertTime => ("status", Some("time")),
        Alerts => ("status", None),
    }
}

/// The part of an address after its `#` that shows `mark`.
pub fn address(Mark { scenario, planner, seed, time, metric }: &Mark) -> String {
    let [scenario, planner] =
        [scenario, planner].map(|name| utf8_percent_encode(name, NON_ALPHANUMERIC));
    let time = time.map(|time| format!("&t={}", rounded(time)));
    let (time, (figure, _)) = (time.unwrap_or_default(), figure(*metric));
    format!("scenario={scenario}&seed={seed}&planner={planner}&figure={figure}{time}")
}

/// The runs that a page has.
pub struct Links<'a> {
    pub scenarios: &'a [&'a Scenario],
    pub plots: &'a [Plot],
}

impl Links<'_> {
    pub fn has(&self, mark: &Mark) -> bool {
        self.plots
            .iter()
            .any(|p| p.seed == mark.seed && self.scenarios[p.index].name() == mark.scenario)
    }

    /// A figure that comes from one run as markup: a link, if the page holds that run.
    pub fn figure(&self, text: &Text) -> String {
        if text.marks().all(|mark| self.has(mark)) {
            self.markup(text)
        } else {
            escape(&text.to_string())
        }
    }

    /// `text` as markup. A run that the page has no room for goes unnamed.
    pub fn markup(&self, Text(pieces): &Text) -> String {
        let mut markup = String::new();
        for (words, mark) in pieces {
            match mark {
                None if words == Text::COMMA && markup.is_empty() => {}
                None => markup += &escape(words),
                Some(mark) if self.has(mark) => {
                    markup +=
                        &format!("<a href=\"#{}\">{}</a>", escape(&address(mark)), escape(words));
                }
                Some(_) => markup.truncate(markup.trim_end_matches(Text::COMMA).len()),
            }
        }
        markup
    }
}
