//! Generates the variable reference, as a docs page and as the FMU's own manual.

use super::model_description::{OUTPUT_NODES, escape, literal};
use super::variant::Variant;
use crate::component::variables::{self, Causality, Description};
use crate::planner::interface::config::Config;

const SECTIONS: [(&str, Causality); 3] = [
    ("Parameters", Causality::Parameter),
    ("Inputs", Causality::Input),
    ("Outputs", Causality::Output),
];

fn introduction() -> String {
    format!(
        "Units are SI. Left is positive for offsets, angles and curvature (ISO 8855). Angles may wrap or run on. \
         Parameters are fixed once initialisation ends, but those under weight, funnel, comfort, lane, bounds, limit \
         and advice are tunable between steps. The column Paper is the preset resources/paper.ssv. \
         In a numbered row, the value reference counts up with the number. \
         Nodes 0 to {} of the plan are outputs; later ones are local variables, which can be read in the same way.",
        OUTPUT_NODES - 1
    )
}

/// The header and the rows of one section.
fn cells(variant: Variant, config: &Config, causality: Causality) -> Vec<Vec<String>> {
    let header = ["Name", "Reference", "Type", "Unit", "Start", "Range", "Paper", "Meaning"]
        .map(String::from);
    let rows = variant
        .describe(config)
        .into_iter()
        .filter(|row| row.causality == causality)
        .map(|row| row_cells(&row));
    let dropped = match causality {
        Causality::Parameter => 0..0,
        Causality::Input => 5..7,
        Causality::Output => 4..7,
    };
    let trim = |cells: [String; 8]| {
        let mut cells = cells.to_vec();
        cells.drain(dropped.clone());
        cells
    };
    std::iter::once(header).chain(rows).map(trim).collect()
}

fn row_cells(row: &Description) -> [String; 8] {
    let mut starts: Vec<_> = row.starts.iter().map(|&start| literal(row.kind, start)).collect();
    starts.dedup();
    [
        match row.count {
            1 => row.name(0),
            count => format!("{} … {}", row.name(0), row.name(count - 1)),
        },
        variables::reference(row.id, 0).to_string(),
        format!("{:?}", row.kind),
        row.unit.into(),
        starts.join(", "),
        row.range.map(|range| range.to_string()).unwrap_or_default(),
        row.paper.map(|value| literal(row.kind, value)).unwrap_or_default(),
        row.about.into(),
    ]
}

/// The contents of `docs/variables.md`.
pub fn markdown() -> String {
    let mut page = format!(
        "# FMU variables\n\n<!-- Generated from the variable tables by `cargo run --example generate`. -->\n\n{}\n",
        introduction()
    );
    for (title, causality) in SECTIONS {
        page += &format!("\n## {title}\n\n");
        for (i, mut cells) in
            cells(Variant::Full, &Config::default(), causality).into_iter().enumerate()
        {
            if i > 0 {
                cells[0] = format!("`{}`", cells[0].replace(" … ", "` … `"));
            }
            page += &format!("| {} |\n", cells.join(" | ").replace('*', "\\*"));
            if i == 0 {
                page += &format!("|{}\n", "---|".repeat(cells.len()));
            }
        }
    }
    page
}

/// The contents of the FMU's `documentation/index.html`.
pub fn html(variant: Variant, config: &Config) -> String {
    let mut reference = format!("<p>{}</p>\n", escape(&introduction()));
    for (title, causality) in SECTIONS {
        reference += &format!("<h2>{title}</h2>\n<table>\n");
        for (i, cells) in cells(variant, config, causality).iter().enumerate() {
            let tag = if i == 0 { "th" } else { "td" };
            let cells: String =
                cells.iter().map(|cell| format!("<{tag}>{}</{tag}>", escape(cell))).collect();
            reference += &format!("<tr>{cells}</tr>\n");
        }
        reference += "</table>\n";
    }
    include_str!("manual.html")
        .replace("<!-- road -->", road(variant))
        .replace("<!-- variables -->\n", &reference)
}

/// How to wire the road.
fn road(variant: Variant) -> &'static str {
    match variant {
        Variant::Full => {
            "Wire <code>ego.v</code>, and the road in one of four ways, chosen by <code>road.source</code>:\n\
             0 for <code>road.*</code> with <code>ego.d</code> and <code>ego.theta</code>; 1 for <code>camera.*</code>;\n\
             2 for <code>preview.*</code>; 3 for <code>line.*</code>."
        }
        Variant::Points => {
            "Wire <code>ego.v</code>, <code>ego.d</code>, <code>ego.theta</code> and <code>road.*</code>."
        }
        Variant::Camera => "Wire <code>ego.v</code> and <code>camera.*</code>.",
        Variant::Preview => "Wire <code>ego.v</code> and <code>preview.*</code>.",
        Variant::Line => "Wire <code>ego.v</code> and <code>line.*</code>.",
        Variant::Osi => {
            "Connect <code>OSMPSensorViewIn</code>, with the lanes in it or in <code>OSMPGroundTruthInit</code>; or \
             <code>OSMPSensorDataIn</code>, with detected lane boundaries. The inputs <code>ego.*</code> count only where \
             the messages lack them. The centre of the host's bounding box follows the lane."
        }
    }
}
