//! The page of `funnel sweep`.

use serde_json::{Value, json};

use super::page::{KEYS, Page, Palette, escape, point, table_section};
use super::series::thinned;
use crate::formats::counted;
use crate::report::balance::{Balance, Setting};
use crate::report::sweep::{Group, Overview, short};
use crate::report::table::{Table, completed};
use crate::report::tally::Measure;

/// The most settings in the table.
const MAX_LISTED: usize = 100;

pub fn sweep_page(overview: &Overview) -> String {
    let (Overview { axes, groups, .. }, balance) = (overview, Balance::new(overview));
    let palette = Palette::new(groups.iter().map(|group| group.planner.as_str()));
    let mut views: Vec<_> = groups.chunk_by(|a, b| a.scenario == b.scenario).map(view).collect();
    let mut basis = counted(overview.runs, "run");
    if !axes.is_empty() {
        basis += &format!(" over {}", axes.join(", "));
    }
    basis += ". Offset is each run's largest, and jerk its RMS. Figures are means over the seeds";
    if balance.scenarios > 1 {
        let name = format!("geometric mean of {}", counted(balance.scenarios, "scenario"));
        basis += &format!(", then the {name}");
        views.insert(0, json!({"name": name, "points": balance.settings.iter().map(to_json).collect::<Value>()}));
    }
    basis += ".";
    if overview.omitted > 0 {
        let (shown, all) = (groups.len(), groups.len() as u64 + overview.omitted);
        basis +=
            &format!(" This page covers only the first {shown} of the {all} rows of means.csv.");
    }

    let (front, best, names) = (balance.front(), balance.best(), names(balance.measure));
    let picks =
        [(best, "product"), (front.first().copied(), names[0]), (front.last().copied(), names[1])];
    let cards = picks.into_iter().filter_map(|(pick, what)| {
        let figures: Vec<_> = figures(&balance, pick?).into_iter().zip(names).collect();
        Some(palette.card(pick?.planner, &format!("least {what}"), &pick?.values(axes), &figures))
    });
    let lost = groups.iter().filter(|group| !completed(&group.summary)).count();
    let title = balance.sentence().filter(|_| lost == 0).unwrap_or_else(|| {
        let all = counted(groups.len(), "combination");
        format!("The car left the road, or an FMU failed, in {lost} of {all}")
    });
    let by = if balance.measure == Measure::Ride { "ride" } else { "costs" };
    let hide = if groups.iter().any(|group| group.planner != "ideal") { "&hide=ideal" } else { "" };
    Page {
        command: "sweep",
        headline: escape(&title),
        title,
        alarming: lost > 0 || best.is_some_and(|best| best.left_the_lane),
        warnings: balance.edge().iter().chain(&overview.departures()).map(|text| escape(text)).collect(),
        basis,
        lead: String::new(),
        cards: cards.collect(),
        figures: include_str!("assets/sweep.html"),
        table: front_table(&palette, axes, &balance),
        scripts: &[include_str!("assets/sweep.js")],
        // `ideal` is far below the rest, and would squeeze their curves into a corner.
        data: json!({"planners": palette.to_json(), "axes": axes, "views": views, "opening": format!("by={by}&log=1{hide}")}),
    }
    .render()
}

/// The points of one scenario.
fn view(groups: &[Group]) -> Value {
    let point = |group: &Group| {
        let mut point = point(&group.planner, &group.summary, true);
        point["values"] = json!(group.point);
        point
    };
    json!({"name": groups[0].scenario, "points": groups.iter().map(point).collect::<Value>()})
}

fn to_json(Setting { planner, point, means, completed, .. }: &Setting) -> Value {
    let mut json = json!({"planner": planner, "values": point, "completed": completed});
    KEYS.into_iter().for_each(|(key, metric)| json[key] = json!([means[metric], 0]));
    json
}

fn front_table(palette: &Palette, axes: &[String], balance: &Balance) -> String {
    let (front, names) = (balance.front(), names(balance.measure));
    let listed = thinned(&front, MAX_LISTED);
    let all = counted(front.len(), "such setting");
    let note = format!("{} of {all}. means.csv has every setting.", listed.clone().count());
    let mut table = Table::new(
        ["planner"].into_iter().chain(axes.iter().map(String::as_str)).chain(names),
        note,
    );
    for setting in listed {
        let values = setting.point.iter().map(|value| short(value));
        table.add(
            [setting.planner.into()].into_iter().chain(values).chain(figures(balance, setting)),
        );
    }
    let title = format!("Settings that no other beats in both {}", names.join(" and "));
    table_section(&title, &table, MAX_LISTED, |(column, text)| match column {
        0 => palette.label(&text.to_string()),
        _ => escape(&text.to_string()),
    })
}

fn names(measure: Measure) -> [&'static str; 2] {
    match measure {
        Measure::Ride => ["offset", "jerk"],
        Measure::Costs => ["input cost", "deviation cost"],
    }
}

fn figures(balance: &Balance, setting: &Setting) -> [String; 2] {
    match (balance.measure, balance.pair(setting)) {
        (Measure::Ride, [offset, jerk]) => [format!("{offset:.3} m"), format!("{jerk:.3} m/s³")],
        (Measure::Costs, costs) => costs.map(|cost| format!("{cost:.2e}")),
    }
}
