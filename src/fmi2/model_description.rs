//! Generates `modelDescription.xml` and `paper.ssv` from the variable tables.

use super::logger::CATEGORIES;
use super::osmp::{MAP, PORTS, Port};
use super::variant::{SOURCE_ID, Variant};
use crate::component::variables::{self, Causality, Description, Kind};
use crate::osi::PARTS;
use crate::planner::interface::config::Config;
use crate::planner::interface::table::{Range, Short};

/// Nodes beyond the paper's horizon are local variables, not outputs. They can be read all the same,
/// and an importer's wiring lists and result files stay short.
pub const OUTPUT_NODES: usize = 13;

const OSMP_VERSION: &str = "1.6.0";
const OSI_VERSION: &str = "3.8.0";

/// Each unit with its exponents of m, s and rad.
const UNITS: [(&str, [i8; 3]); 15] = [
    ("m", [1, 0, 0]),
    ("s", [0, 1, 0]),
    ("rad", [0, 0, 1]),
    ("m/s", [1, -1, 0]),
    ("m/s2", [1, -2, 0]),
    ("m/s3", [1, -3, 0]),
    ("s2/m", [-1, 2, 0]),
    ("1/m", [-1, 0, 0]),
    ("1/m2", [-2, 0, 0]),
    ("1/(m.s)", [-1, -1, 0]),
    ("1/(m.s2)", [-1, -2, 0]),
    ("rad/m", [-1, 0, 1]),
    ("rad/s", [0, -1, 1]),
    ("rad.s2/m", [-1, 2, 1]),
    ("1", [0, 0, 0]),
];

/// A hash of the variables' references, names, kinds, causalities and units: it changes with the
/// interface, and with nothing else.
pub fn guid() -> String {
    // FNV-1a with 128 bits.
    let mut hash: u128 = 0x6c62_272e_07bb_0142_62b8_2175_6295_c58d;
    for row in variables::describe(&Config::default()) {
        let shape = [row.kind as u8, row.causality as u8, row.count as u8];
        for byte in
            [&row.id.to_le_bytes(), row.name.as_bytes(), &shape, row.unit.as_bytes()].concat()
        {
            hash = (hash ^ u128::from(byte)).wrapping_mul(0x0100_0000_0000_0000_0000_013b);
        }
    }
    let hex = format!("{hash:032x}");
    format!("{{{}-{}-{}-{}-{}}}", &hex[..8], &hex[8..12], &hex[12..16], &hex[16..20], &hex[20..])
}

/// The GUID of a `variant` of the FMU whose GUID is `full`. The two differ in one digit.
pub fn guid_as(full: &str, variant: Variant) -> String {
    /// The last digit before those that start values change.
    const PLACE: usize = 28;
    let change = |(place, character): (usize, char)| {
        let digit = character.to_digit(16).filter(|_| place == PLACE);
        digit.and_then(|digit| char::from_digit(digit ^ variant as u32, 16)).unwrap_or(character)
    };
    full.chars().enumerate().map(change).collect()
}

/// Text as it stands in XML or HTML.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// A value as it stands in XML.
pub fn literal(kind: Kind, value: f64) -> String {
    match kind {
        Kind::Boolean => (value != 0.0).to_string(),
        Kind::Integer => (value as i64).to_string(),
        Kind::Real => Short(value).to_string(),
    }
}

/// The contents of `modelDescription.xml`, with `config` as the start values.
pub fn model_description(variant: Variant, config: &Config, guid: &str) -> String {
    let mut rows = variant.describe(config);
    for row in rows.iter_mut().filter(|row| row.id == SOURCE_ID && variant != Variant::Full) {
        row.range = Some(Range::Closed(row.starts[0], row.starts[0]));
    }
    // Scalars in the order in which a user wires them: a point's values together.
    let mut scalars: Vec<(&Description, usize)> =
        rows.iter().flat_map(|row| (0..row.count).map(move |i| (row, i))).collect();
    let family = |row: &Description| row.name.split('#').next().unwrap_or_default();
    let first_id = |row: &Description| {
        rows.iter().find(|other| family(other) == family(row)).map(|first| first.id)
    };
    scalars.sort_by_cached_key(|&(row, index)| (first_id(row), index));

    let units: String = UNITS.iter().map(unit).collect();
    let category = |(name, about): &(&std::ffi::CStr, &str)| {
        format!("    <Category name=\"{}\" description=\"{about}\"/>\n", name.to_string_lossy())
    };
    let categories: String = CATEGORIES.iter().map(category).collect();
    let mut variables: String = scalars.iter().map(|&(row, index)| variable(row, index)).collect();
    let mut annotations = String::new();
    if variant == Variant::Osi {
        variables.extend((0..PORTS.len()).map(message_variables));
        let osmp = format!("<osmp:osmp version=\"{OSMP_VERSION}\" osi-version=\"{OSI_VERSION}\"/>");
        annotations = format!("  <VendorAnnotations>{}</VendorAnnotations>\n", osmp_tool(&osmp));
    }
    let unknowns = |dependencies: &str| -> String {
        let outputs =
            scalars.iter().zip(1..).filter(|((row, index), _)| causality(row, *index) == "output");
        outputs
            .map(|(_, position)| format!("      <Unknown index=\"{position}\"{dependencies}/>\n"))
            .collect()
    };
    // An output changes only in a step, so none depends directly on an input.
    let (outputs, initial_unknowns) = (unknowns(" dependencies=\"\""), unknowns(""));
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="TargetFunnel" guid="{guid}"
  description="Lateral trajectory planner that tracks a target funnel" version="{version}"
  license="MIT OR Apache-2.0" generationTool="target-funnel" variableNamingConvention="structured"
  numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="TargetFunnel" canHandleVariableCommunicationStepSize="true"
    canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true"/>
  <UnitDefinitions>
{units}  </UnitDefinitions>
  <LogCategories>
{categories}  </LogCategories>
  <DefaultExperiment startTime="0" stopTime="10" stepSize="0.01"/>
{annotations}  <ModelVariables>
{variables}  </ModelVariables>
  <ModelStructure>
    <Outputs>
{outputs}    </Outputs>
    <InitialUnknowns>
{initial_unknowns}    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
"#,
        version = env!("CARGO_PKG_VERSION"),
    )
}

fn unit((name, exponents): &(&str, [i8; 3])) -> String {
    let used = ["m", "s", "rad"].iter().zip(exponents).filter(|(_, exponent)| **exponent != 0);
    let base: String = used.map(|(base, exponent)| format!(" {base}=\"{exponent}\"")).collect();
    format!("    <Unit name=\"{name}\"><BaseUnit{base}/></Unit>\n")
}

fn causality(row: &Description, index: usize) -> &'static str {
    match row.causality {
        Causality::Parameter => "parameter",
        Causality::Input => "input",
        Causality::Output if index < OUTPUT_NODES => "output",
        Causality::Output => "local",
    }
}

fn variable(row: &Description, index: usize) -> String {
    let variability = match (row.causality, row.kind) {
        (Causality::Parameter, _) if row.is_tunable() => "tunable",
        (Causality::Parameter, _) => "fixed",
        (_, Kind::Real) => "continuous",
        _ => "discrete",
    };
    let mut attributes = String::new();
    let mut add = |name: &str, value: String| attributes += &format!(" {name}=\"{value}\"");
    if row.kind == Kind::Real {
        add("unit", if row.unit.is_empty() { "1" } else { row.unit }.into());
    }
    if let Some(&start) = row.starts.get(index) {
        add("start", literal(row.kind, start));
    }
    if let Some(range) = row.range {
        let (min, max) = match range {
            Range::Closed(min, max) => (min, max),
            Range::Below(min, max) => (min, max.next_down()),
            Range::Sign => (-1.0, 1.0),
        };
        add("min", literal(row.kind, min));
        add("max", literal(row.kind, max));
    }
    format!(
        "    <ScalarVariable name=\"{}\" valueReference=\"{}\" causality=\"{}\" variability=\"{variability}\" \
         description=\"{}\"><{:?}{attributes}/></ScalarVariable>\n",
        row.name(index),
        variables::reference(row.id, index),
        causality(row, index),
        escape(row.about),
        row.kind,
    )
}

/// The three variables of the OSMP port with this `index`.
fn message_variables(index: usize) -> String {
    let Port { name, reference, kind, about } = PORTS[index];
    let role = match index {
        MAP => r#"causality="parameter" variability="fixed" initial="exact""#,
        _ => r#"causality="input" variability="discrete""#,
    };
    let part = |(part, reference): (&str, u32)| {
        let tool = osmp_tool(&format!(
            "<osmp:osmp-binary-variable name=\"{name}\" role=\"{part}\" \
             mime-type=\"application/x-open-simulation-interface; type={kind}; version={OSI_VERSION}\"/>"
        ));
        format!(
            "    <ScalarVariable name=\"{name}.{part}\" valueReference=\"{reference}\" {role} \
             description=\"{about}\"><Integer start=\"0\"/><Annotations>{tool}</Annotations></ScalarVariable>\n"
        )
    };
    PARTS.into_iter().zip(reference..).map(part).collect()
}

fn osmp_tool(content: &str) -> String {
    format!(
        r#"<Tool name="net.pmsf.osmp" xmlns:osmp="http://xsd.pmsf.net/OSISensorModelPackaging">{content}</Tool>"#
    )
}

/// The contents of `paper.ssv`: SSP 1.0 parameter values.
pub fn paper_preset() -> String {
    let parameter = |row: Description| {
        let value = literal(row.kind, row.paper?);
        Some(format!(
            "    <ssv:Parameter name=\"{}\"><ssv:{:?} value=\"{value}\"/></ssv:Parameter>\n",
            row.name, row.kind
        ))
    };
    let parameters: String =
        variables::describe(&Config::default()).into_iter().filter_map(parameter).collect();
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<ssv:ParameterSet xmlns:ssv="http://ssp-standard.org/SSP1/SystemStructureParameterValues" version="1.0"
  name="paper" description="The planner of arXiv:2503.23795 exactly, with every extension off">
  <ssv:Parameters>
{parameters}  </ssv:Parameters>
</ssv:ParameterSet>
"#
    )
}
