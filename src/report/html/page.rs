//! The frame of a page, and the pieces of markup that both pages use.

use serde_json::{Map, Value, json};

use crate::formats::printable;
use crate::sim::BUILT_IN;
use crate::sim::metrics::{Metric, Summary};

/// Colours that `page.css` has for planners beyond the built-in ones.
const FURTHER_COLOURS: usize = 5;
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

pub struct Page<'a> {
    pub command: &'a str,
    /// The verdict in one sentence, as text, and whether it is bad news.
    pub headline: String,
    pub alarming: bool,
    /// Further bad news, and what the verdict rests on, as text.
    pub warnings: Vec<String>,
    pub basis: String,
    /// Markup.
    pub cards: String,
    pub lead: String,
    pub figures: &'a str,
    pub table: String,
    pub scripts: &'a [&'a str],
    pub data: Value,
}

impl Page<'_> {
    pub fn render(&self) -> String {
        let Self { command, cards, lead, figures, table, .. } = self;
        let (headline, basis) = (escape(&self.headline), escape(&self.basis));
        let warning = |text: &String| format!("<p class=\"warning\">{}.</p>\n", escape(text));
        let warnings: String = self.warnings.iter().map(warning).collect();
        let class = if self.alarming { "alarm" } else { "" };
        // With no `<` in it, no name can end the script element.
        let data = self.data.to_string().replace('<', "\\u003c");
        let style = include_str!("assets/page.css");
        let shared = [
            include_str!("assets/scale.js"),
            include_str!("assets/chart.js"),
            include_str!("assets/controls.js"),
        ]
        .concat();
        let (scripts, version) = (self.scripts.concat(), env!("CARGO_PKG_VERSION"));
        format!(
            r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>funnel {command}: {headline}</title>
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

/// A titled table of `rows`, whose cells are markup, with a `note` as text below it.
pub fn table_section(title: &str, headings: &[&str], rows: &[Vec<String>], note: &str) -> String {
    let title =
        if title.is_empty() { String::new() } else { format!("<h2>{}</h2>", escape(title)) };
    let head: String = headings.iter().map(|cell| format!("<th>{}</th>", escape(cell))).collect();
    let body: String =
        rows.iter().map(|row| format!("<tr><td>{}</td></tr>\n", row.join("</td><td>"))).collect();
    format!(
        "<section>{title}<div class=\"scroll\"><table><tr>{head}</tr>\n{body}</table></div>\
         <p>{}</p></section>",
        escape(note)
    )
}

/// The two costs of a planner, each as [mean, standard deviation].
pub fn costs(planner: &str, summary: &Summary) -> Map<String, Value> {
    let spread = |metric: Metric| json!([summary[metric].mean, summary[metric].std()]);
    Map::from_iter([
        ("planner".into(), planner.into()),
        ("input".into(), spread(Metric::InputCost)),
        ("deviation".into(), spread(Metric::DeviationCost)),
        ("completed".into(), completed(summary).into()),
    ])
}

/// Whether the car stayed on the road in every run.
pub fn completed(summary: &Summary) -> bool {
    summary[Metric::Completed].min == 1.0
}
