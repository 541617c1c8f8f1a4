//! What single elements mean.

use super::geometry::{Cubic, Curve, Geometry, Shape};
use super::map::{Connection, End, Lane, Limit, Link, MapRoad};
use crate::formats::road::MAX_LENGTH;
use crate::formats::road::clothoid::Piece;
use crate::formats::xml::{Element, Parsed};

/// The attributes of a cubic polynomial.
pub const ABCD: [&str; 4] = ["a", "b", "c", "d"];
/// Lane types that a car may follow.
const DRIVABLE: [&str; 10] = [
    "driving",
    "entry",
    "exit",
    "onRamp",
    "offRamp",
    "connectingRamp",
    "slipLane",
    "bidirectional",
    "mwyEntry",
    "mwyExit",
];

pub fn road(element: &Element, offset: u64) -> Parsed<MapRoad> {
    Ok(MapRoad {
        id: element.text("id")?.to_owned(),
        offset,
        left_hand_traffic: element.get("rule") == Some("LHT"),
        ..MapRoad::default()
    })
}

pub fn cubic(element: &Element, keys: [&str; 4]) -> Parsed<Cubic> {
    let [a, b, c, d] = keys.map(|key| element.number(key));
    Ok(Cubic([a?, b?, c?, d?]))
}

/// Whether `element` is, or leads to, the temporary lane layer of OpenDRIVE 1.9.
pub fn is_temporary(element: &Element) -> bool {
    ["layer", "fromLayer", "toLayer"].iter().any(|key| element.get(key) == Some("temporary"))
}

/// The link of `element` to the road or junction `id`.
pub fn link(element: &Element, id: &str) -> Link {
    let id = id.to_owned();
    let contact = match element.get("contactPoint") {
        Some("start") => Some(End::Start),
        Some("end") => Some(End::Finish),
        _ => None,
    };
    match element.get("elementType") {
        Some("junction") => Link::Junction(id),
        _ => Link::Road { id, contact },
    }
}

/// A `<speed>`, unless it says that there is no limit.
pub fn limit(element: &Element) -> Parsed<Option<Limit>> {
    if matches!(element.get("max"), None | Some("no limit" | "undefined" | "")) {
        return Ok(None);
    }
    let factor = match element.get("unit") {
        None | Some("m/s" | "") => 1.0,
        Some("km/h") => 1.0 / 3.6,
        Some("mph") => 0.44704,
        Some(_) => return Err(element.invalid("unit", "m/s, km/h or mph")),
    };
    let speed = factor * element.number("max")?;
    Ok((speed > 0.0).then_some(Limit { speed, stated: true }))
}

/// A `<geometry>`, as a line until its shape is read.
pub fn geometry(element: &Element, offset: u64) -> Parsed<Geometry> {
    let distance = |key: &str| match element.number(key)? {
        // Exporters leave rounding errors below zero.
        metres if (-1e-3..=MAX_LENGTH).contains(&metres) => Ok(metres),
        _ => Err(element.invalid(key, &format!("0 to {MAX_LENGTH} m"))),
    };
    Ok(Geometry {
        offset,
        s: distance("s")?,
        x: element.number("x")?,
        y: element.number("y")?,
        heading: element.number("hdg")?,
        length: distance("length")?,
        shape: clothoid(0.0, 0.0),
    })
}

pub fn shape(element: &Element, length: f64) -> Parsed<Shape> {
    Ok(match element.name() {
        "line" => clothoid(0.0, 0.0),
        "arc" => clothoid(element.number("curvature")?, 0.0),
        "spiral" => {
            let (start, end) = (element.number("curvStart")?, element.number("curvEnd")?);
            clothoid(start, (end - start) / length)
        }
        "poly3" => Shape::Cubic(Curve::explicit(cubic(element, ABCD)?, length)),
        _ => {
            let end = match element.get("pRange") {
                Some("arcLength") => length,
                None | Some("normalized") => 1.0,
                Some(_) => return Err(element.invalid("pRange", "arcLength or normalized")),
            };
            let u = cubic(element, ["aU", "bU", "cU", "dU"])?;
            let v = cubic(element, ["aV", "bV", "cV", "dV"])?;
            Shape::Cubic(Curve::parametric(u, v, end, length))
        }
    })
}

fn clothoid(kappa: f64, dkappa: f64) -> Shape {
    Shape::Clothoid(Piece::at_origin(0.0, kappa).followed_by(0.0, kappa, dkappa))
}

pub fn lane(element: &Element) -> Parsed<Lane> {
    let kind = element.get("type").unwrap_or_default();
    let id = element.integer("id")?;
    Ok(Lane {
        id,
        drivable: id != 0 && DRIVABLE.iter().any(|name| name.eq_ignore_ascii_case(kind)),
        reversed: element.get("direction") == Some("reversed"),
        ..Lane::default()
    })
}

/// A `<connection>` of a common or a direct junction. A virtual one names no roads.
pub fn connection(element: &Element, junction: &str) -> Option<Connection> {
    let to = element.get("connectingRoad").or(element.get("linkedRoad"))?;
    Some(Connection {
        junction: junction.to_owned(),
        from: element.get("incomingRoad")?.to_owned(),
        to: link(element, to),
        lanes: Vec::new(),
    })
}
