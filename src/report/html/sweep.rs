//! The page of `funnel sweep`.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::page::{Page, Palette, completed, costs, escape, table_section};
use super::series::thinned;
use crate::report::sweep::{Group, Overview, short};
use crate::report::table::{COSTS, left_the_lane};
use crate::report::verdict::counted;
use crate::sim::metrics::Metric;

/// The most settings in the table.
const MAX_LISTED: usize = 100;

/// One planner at one point of the grid, over all scenarios.
struct Setting<'a> {
    planner: &'a str,
    point: &'a [String],
    /// Geometric means of the input and the deviation cost.
    costs: [f64; 2],
    /// m.
    max_offset: f64,
    left_the_lane: bool,
    completed: bool,
}

pub fn sweep_page(overview: &Overview) -> String {
    let Overview { axes, groups, .. } = overview;
    let mut scenarios: Vec<_> = groups.chunk_by(|a, b| a.scenario == b.scenario).collect();
    let palette = Palette::new(groups.iter().map(|group| group.planner.as_str()));
    let mut views: Vec<_> = scenarios.iter().map(|groups| view(groups)).collect();
    // The last scenario of an overview that was cut short lacks points.
    if overview.omitted > 0 && scenarios.len() > 1 {
        scenarios.pop();
    }
    let settings = settings(&scenarios);
    let mut basis = counted(overview.runs, "run");
    if !axes.is_empty() {
        basis += &format!(" over {}", axes.join(", "));
    }
    basis += ". Costs are means over the seeds";
    if scenarios.len() > 1 {
        let name = format!("geometric mean of {}", counted(scenarios.len() as u64, "scenario"));
        basis += &format!(", then the {name}");
        views.insert(0, json!({"name": name, "points": settings.iter().map(Setting::to_json).collect::<Value>()}));
    }
    basis += ".";
    if overview.omitted > 0 {
        let (shown, all) = (groups.len(), groups.len() as u64 + overview.omitted);
        basis +=
            &format!(" This page covers only the first {shown} of the {all} rows of means.csv.");
    }

    let front = front(&settings);
    let balanced = front.iter().min_by(|a, b| a.product().total_cmp(&b.product()));
    let picks = [
        (balanced, "least product of the costs"),
        (front.first(), "least input cost"),
        (front.last(), "least deviation cost"),
    ];
    let cards = picks.map(|(pick, title)| pick.map(|setting| setting.card(&palette, axes, title)));
    let lost = groups.iter().filter(|group| !completed(&group.summary)).count();
    let part = if overview.omitted > 0 { " in the first part of the sweep" } else { "" };
    let headline = match (lost, balanced) {
        (0, Some(best)) if best.left_the_lane => {
            format!(
                "The car left the lane even at the best balance of the two costs{part}: {}",
                best.name(axes)
            )
        }
        (0, Some(best)) => format!("Best balance of the two costs{part}: {}", best.name(axes)),
        _ => format!(
            "The car left the road, or an FMU failed, in {lost} of {}",
            counted(groups.len() as u64, "combination")
        ),
    };
    Page {
        command: "sweep",
        headline,
        alarming: lost > 0 || balanced.is_some_and(|best| best.left_the_lane),
        warnings: overview.departures().into_iter().collect(),
        basis,
        lead: String::new(),
        cards: cards.into_iter().flatten().collect(),
        figures: include_str!("assets/sweep.html"),
        table: front_table(&palette, axes, &front),
        scripts: &[include_str!("assets/sweep.js")],
        data: json!({"planners": palette.to_json(), "axes": axes, "views": views}),
    }
    .render()
}

/// The points of one scenario.
fn view(groups: &[Group]) -> Value {
    let point = |group: &Group| {
        let mut costs = costs(&group.planner, &group.summary);
        costs.insert("values".into(), json!(group.point));
        Value::from(costs)
    };
    json!({"name": groups[0].scenario, "points": groups.iter().map(point).collect::<Value>()})
}

/// The settings that the most scenarios have in common, in the order of the grid.
fn settings<'a>(scenarios: &[&'a [Group]]) -> Vec<Setting<'a>> {
    let mut places = BTreeMap::new();
    let mut gathered: Vec<Vec<&Group>> = Vec::new();
    for group in scenarios.iter().copied().flatten() {
        let place = *places.entry((&group.planner, &group.point)).or_insert(gathered.len());
        if place == gathered.len() {
            gathered.push(Vec::new());
        }
        gathered[place].push(group);
    }
    let most = gathered.iter().map(Vec::len).max().unwrap_or(0);
    gathered
        .iter()
        .filter(|groups| groups.len() == most)
        .map(|groups| Setting::new(groups))
        .collect()
}

/// The settings that no other beats in both costs, by rising input cost.
///
/// `ideal` cannot be built, so it counts only where it is alone.
fn front<'a, 'b>(settings: &'a [Setting<'b>]) -> Vec<&'a Setting<'b>> {
    let only_ideal = settings.iter().all(|setting| setting.planner == "ideal");
    let mut front: Vec<_> =
        settings.iter().filter(|s| s.completed && (only_ideal || s.planner != "ideal")).collect();
    front.sort_by(|a, b| a.costs[0].total_cmp(&b.costs[0]).then(a.costs[1].total_cmp(&b.costs[1])));
    let mut least = f64::INFINITY;
    front.retain(|setting| {
        let better = setting.costs[1] < least;
        least = least.min(setting.costs[1]);
        better
    });
    front
}

fn front_table(palette: &Palette, axes: &[String], front: &[&Setting]) -> String {
    let mut headings = vec!["planner"];
    headings.extend(axes.iter().map(String::as_str));
    headings.extend(["input cost", "deviation cost", "max |d|"]);
    let row = |setting: &&Setting| {
        let values = setting.point.iter().map(|value| escape(&short(value)));
        [palette.label(setting.planner)]
            .into_iter()
            .chain(values)
            .chain(setting.figures())
            .collect()
    };
    let rows: Vec<_> = thinned(front, MAX_LISTED).map(row).collect();
    let note = format!(
        "{} of {}. means.csv has every setting.",
        rows.len(),
        counted(front.len() as u64, "such setting")
    );
    table_section("Settings that no other beats in both costs", &headings, &rows, &note)
}

impl<'a> Setting<'a> {
    fn new(groups: &[&'a Group]) -> Self {
        let summaries = || groups.iter().map(|group| &group.summary);
        let logarithms = |metric: Metric| summaries().map(|s| s[metric].mean.ln()).sum::<f64>();
        Self {
            planner: &groups[0].planner,
            point: &groups[0].point,
            costs: COSTS.map(|metric| (logarithms(metric) / groups.len() as f64).exp()),
            max_offset: summaries().map(|s| s[Metric::MaxOffset].max).fold(0.0, f64::max),
            left_the_lane: summaries().any(left_the_lane),
            completed: summaries().all(completed),
        }
    }

    fn product(&self) -> f64 {
        self.costs[0] * self.costs[1]
    }

    /// Like `weight.u = 100, funnel.rho = 0.6`.
    fn values(&self, axes: &[String]) -> String {
        let pairs =
            axes.iter().zip(self.point).map(|(axis, value)| format!("{axis} = {}", short(value)));
        pairs.collect::<Vec<_>>().join(", ")
    }

    fn name(&self, axes: &[String]) -> String {
        let with = if axes.is_empty() { "" } else { " with " };
        format!("{}{with}{}", self.planner, self.values(axes))
    }

    fn figures(&self) -> [String; 3] {
        let [input, deviation] = self.costs.map(|cost| format!("{cost:.2e}"));
        [input, deviation, format!("{:.2} m", self.max_offset)]
    }

    fn card(&self, palette: &Palette, axes: &[String], title: &str) -> String {
        let meanings = ["input cost", "deviation cost", "largest |d|"];
        let figures: Vec<_> = self.figures().into_iter().zip(meanings).collect();
        palette.card(self.planner, title, &self.values(axes), &figures)
    }

    fn to_json(&self) -> Value {
        json!({
            "planner": self.planner,
            "values": self.point,
            "input": [self.costs[0], 0],
            "deviation": [self.costs[1], 0],
            "completed": self.completed,
        })
    }
}
