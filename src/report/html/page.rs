//! The frame of a page, and the pieces of markup that the pages share.

use serde_json::{Value, json};

use crate::formats::printable;
use crate::report::mark::Text;
use crate::report::table::{Table, completed};
use crate::sim::BUILT_IN;
use crate::sim::metrics::{Metric, Summary};

/// Colours that `page.css` has for planners beyond the built-in ones.
const FURTHER_COLOURS: usize = 5;
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/// The metrics of a point, by their keys in the scripts.
pub const KEYS: [(&str, Metric); 4] = [
    ("offset", Metric::MaxOffset),
    ("jerk", Metric::RmsSmoothedJerk),
    ("input", Metric::InputCost),
    ("deviation", Metric::DeviationCost),
];

pub struct Page<'a> {
    pub command: &'a str,
    /// The verdict in one sentence, as text and as markup, and whether it is bad news.
    pub title: String,
    pub headline: String,
    pub alarming: bool,
    /// What the verdict rests on, as text.
    pub basis: String,
    /// Markup.
    pub warnings: Vec<String>,
    pub cards: String,
    pub lead: String,
    pub figures: &'a str,
    pub table: String,
    pub scripts: &'a [&'a str],
    pub data: Value,
}

impl Page<'_> {
    pub fn render(&self) -> String {
        let Self { command, headline, cards, lead, figures, table, .. } = self;
        let (title, basis) = (escape(&self.title), escape(&self.basis));
        let warning = |text: &String| format!("<p class=\"warning\">{text}.</p>\n");
        let warnings: String = self.warnings.iter().map(warning).collect();
        let class = if self.alarming { "alarm" } else { "" };
        // With no `<` in it, no name can end the script element.
        let data = self.data.to_string().replace('<', "\\u003c");
        let style = include_str!("assets/page.css");
        let shared = [
            include_str!("assets/scale.js"),
            include_str!("assets/chart.js"),
            include_str!("assets/pointer.js"),
            include_str!("assets/save.js"),
            include_str!("assets/address.js"),
            include_str!("assets/controls.js"),
        ]
        .concat();
        let (scripts, version) = (self.scripts.concat(), env!("CARGO_PKG_VERSION"));
        format!(
            r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{POLICY}; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>funnel {command}: {title}</title>
<style>{style}</style>
</head>
<body>
<header id="verdict">
<p class="origin">funnel {command} · target-funnel {version}</p>
<h1 class="{class}">{headline}</h1>
{warnings}<p>{basis}</p>
<div class="cards">{cards}</div>
</header>
{lead}<noscript><p>The figures need JavaScript.</p></noscript>
{figures}
{table}
<script id="data" type="application/json">{data}</script>
<script>"use strict";
{shared}{scripts}</script>
</body>
</html>
"#
        )
    }
}

/// Whether a file that begins with `start` is such a page.
pub fn is_report(start: &str) -> bool {
    start.starts_with("<!doctype html>")
        && start.contains(POLICY)
        && start.contains("<title>funnel ")
}

/// `text` as markup that shows it literally.
pub fn escape(text: &str) -> String {
    quick_xml::escape::escape(printable(text)).into_owned()
}

/// The planners of a page with their colours. The built-in ones have the same on every page.
pub struct Palette<'a>(Vec<&'a str>);

impl<'a> Palette<'a> {
    pub fn new(planners: impl Iterator<Item = &'a str>) -> Self {
        let mut names = Vec::new();
        for name in planners {
            if !names.contains(&name) {
                names.push(name);
            }
        }
        Self(names)
    }

    fn colour(&self, planner: &str) -> String {
        if BUILT_IN.contains(&planner) {
            return format!("var(--{planner})");
        }
        let further = self.0.iter().filter(|name| !BUILT_IN.contains(name));
        let index = further.take_while(|name| **name != planner).count();
        format!("var(--further-{})", index % FURTHER_COLOURS)
    }

    /// A planner's name after a dot of its colour, as markup.
    pub fn label(&self, planner: &str) -> String {
        format!(
            r#"<i class="dot" style="background:{}"></i>{}"#,
            self.colour(planner),
            escape(planner)
        )
    }

    /// A box of the verdict: a planner, a remark, its parameter values and some (figure, meaning).
    pub fn card(
        &self,
        planner: &str,
        remark: &str,
        values: &str,
        figures: &[(String, &str)],
    ) -> String {
        let figure = |(value, meaning): &(String, &str)| {
            format!("<div><b>{}</b>{}</div>", escape(value), escape(meaning))
        };
        let figures: String = figures.iter().map(figure).collect();
        let (label, remark, values) = (self.label(planner), escape(remark), escape(values));
        format!(
            r#"<div class="card"><h3>{label} <small>{remark}</small></h3><p>{values}</p>{figures}</div>"#
        )
    }

    pub fn to_json(&self) -> Value {
        self.0.iter().map(|name| json!({"name": name, "colour": self.colour(name)})).collect()
    }
}

/// A titled `table` of at `most` so many rows. `cell` gives the markup of a text in a column.
pub fn table_section(
    title: &str,
    Table { lines, note }: &Table,
    most: usize,
    cell: impl Fn((usize, &Text)) -> String,
) -> String {
    let title =
        if title.is_empty() { String::new() } else { format!("<h2>{}</h2>", escape(title)) };
    let head: String =
        lines[0].iter().map(|text| format!("<th>{}</th>", escape(&text.to_string()))).collect();
    let row = |line: &Vec<Text>| {
        let cells: Vec<_> = line.iter().enumerate().map(&cell).collect();
        format!("<tr><td>{}</td></tr>\n", cells.join("</td><td>"))
    };
    let body: String = lines[1..].iter().take(most).map(row).collect();
    let rest =
        if lines[1..].len() > most { " summary.csv has the runs of the further rows." } else { "" };
    format!(
        "<section>{title}<div class=\"scroll\"><table><tr>{head}</tr>\n{body}</table></div>\
         <p>{}{rest}</p></section>",
        escape(note)
    )
}

/// A planner's offset and jerk and, if it `has_costs`, the paper's two; each as [mean, standard deviation].
pub fn point(planner: &str, summary: &Summary, has_costs: bool) -> Value {
    let mut point = json!({"planner": planner, "completed": completed(summary)});
    for (key, metric) in KEYS.into_iter().take(if has_costs { 4 } else { 2 }) {
        point[key] = json!([summary[metric].mean, summary[metric].std()]);
    }
    point
}
