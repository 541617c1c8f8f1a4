//! The columns that the product reads, and what other tools call them.

use std::collections::BTreeMap;

use super::units::Quantity::{self, *};
use super::units::squashed;
use crate::planner::interface::inputs::INPUTS;
use crate::planner::interface::table::Name;

/// The key of [`Names`] that the option of this name gives, and not `--set`.
pub const COLUMN_OPTION: &str = "--column";
/// Stands in an option for the title that the user must put in.
pub(super) const UNKNOWN: &str = "HEADER";

/// Our name, its quantity, and the names that mean the same, the likeliest first.
type Entry = (&'static str, Quantity, &'static str);

const PLAIN: [Entry; 13] = [
    (
        "time",
        Time,
        "time t timestamp timestamps elapsedtime simtime datetime zeit seconds secs timesteptime",
    ),
    ("s", Length, "s station distance dist arclength"),
    (
        "x",
        Length,
        "x posx xpos positionx xposition px refx xref easting east utmx utmeasting vehiclex",
    ),
    (
        "y",
        Length,
        "y posy ypos positiony yposition py refy yref northing north utmy utmnorthing vehicley",
    ),
    ("latitude", Angle, "latitude lat gpslatitude gpslat"),
    ("longitude", Angle, "longitude lon lng long gpslongitude gpslon gpslng gpslong"),
    (
        "speed",
        Speed,
        "speed velocity v vel vx vego egospeed egov vehiclespeed vehspeed vehspd carv \
         targetspeed refv vref gpsspeed geschwindigkeit mps",
    ),
    ("yaw", Angle, "yaw psi yawangle egoyaw caryaw theta gierwinkel"),
    ("yaw_rate", AngleRate, "yawrate psidot dpsi yawvelocity egoyawrate omegaz wz gyroz gierrate"),
    // The yaw under the names that may also mean the lane's angle, or a compass.
    ("course", Angle, "course heading bearing"),
    ("theta_std", Angle, "thetastd"),
    ("curvature", Curvature, "curvature kappa curv k lanecurvature lanekappa krümmung"),
    (
        "vehicle",
        Number,
        "vehicle vehicleid vehid car carid trackid agentid actorid objectid id name",
    ),
];

/// What only a log for `funnel replay` has, beside the FMU's inputs under their own names.
const LOGGED: [Entry; 5] = [
    (
        "wheel",
        Angle,
        "steeringwheelangle swa steeringwheel steerwheelangle whlang lenkradwinkel lrw \
         steeringangledeg",
    ),
    ("acceleration", Acceleration, "ax aego longitudinalacceleration accelx accx longaccel"),
    ("heading_error", Angle, "headingerror yawerror"),
    ("lane_width", Length, "lanewidth spurbreite"),
    ("cmd.steering_wheel_angle", Angle, "cmdsteeringwheelangle"),
];

/// The terms of a lane's polynomial, which `lane_column` turns into the names of columns.
const LANE: [Entry; 9] = [
    ("offset", Length, "offset lateraloffset position abstand"),
    ("heading", Angle, "heading headingangle angle"),
    ("curvature", Curvature, "curvature kappa curv kruemmung kruemm"),
    ("curvature_rate", CurvatureRate, "curvaturerate curvaturederivative dkappa dcurvature"),
    ("c0", Length, "c0 a0"),
    ("c1", Angle, "c1 a1"),
    ("c2", Curvature, "c2 a2"),
    ("c3", CurvatureRate, "c3 a3"),
    ("range", Length, "range viewrange"),
];

/// What may stand beside a term of the lane's centre.
const CENTRE: [&str; 6] = ["lane", "centre", "center", "lanecentre", "lanecenter", ""];

/// Our name for a `term` of the `line`, which is `left`, `right` or, for the centre, empty.
pub fn lane_column(line: &str, term: &str) -> String {
    match (line, term) {
        // Alone, these are as often the car's.
        ("", "heading" | "range") => format!("lane_{term}"),
        ("", _) => term.to_owned(),
        _ => format!("{line}_{term}"),
    }
}

/// One of our columns.
pub struct Column {
    pub quantity: Quantity,
    /// In lower case and without punctuation, the likeliest first.
    pub synonyms: Vec<String>,
    /// The same without what says whose they are.
    pub terms: Vec<String>,
    pub is_of_lane: bool,
}

impl Column {
    /// Panics for a name that is none of ours.
    pub fn called(name: &str) -> Self {
        let entry = |entries: &[Entry], name| entries.iter().copied().find(|e| e.0 == name);
        let plain = |quantity, synonyms: &str| {
            let synonyms: Vec<_> = synonyms.split(' ').map(String::from).collect();
            Self { quantity, terms: synonyms.clone(), synonyms, is_of_lane: name == "curvature" }
        };
        if let Some((_, quantity, synonyms)) = entry(&PLAIN, name).or(entry(&LOGGED, name)) {
            let mut column = plain(quantity, synonyms);
            if column.is_of_lane {
                column.terms = Self::called("left_curvature").terms;
            }
            return column;
        } else if let Some(unit) = input_unit(name) {
            let has_unit = |quantity: &Quantity| squashed(quantity.units()[0].0) == squashed(unit);
            return plain(
                Quantity::ALL.into_iter().find(has_unit).unwrap_or(Number),
                &squashed(name),
            );
        }
        let (lines, term): (&[&str], _) = match name.split_once('_') {
            Some(("left", term)) => (&["left", "leftlane", "laneleft", "leftline", "l"], term),
            Some(("right", term)) => (&["right", "rightlane", "laneright", "rightline", "r"], term),
            _ => (&CENTRE, name.trim_start_matches("lane_")),
        };
        let (_, quantity, terms) = entry(&LANE, term).expect("one of our columns");
        let both_orders = |term: &'static str| {
            lines.iter().flat_map(move |line| [format!("{line}{term}"), format!("{term}{line}")])
        };
        // Alone, these say too little.
        let is_vague =
            |name: &String| ["position", "angle", "a0", "a1", "a2", "a3"].contains(&&**name);
        let synonyms = terms.split(' ').flat_map(both_orders).filter(|name| !is_vague(name));
        let terms = terms.split(' ').map(String::from).filter(|name| !is_vague(name)).collect();
        Self { quantity, synonyms: synonyms.collect(), terms, is_of_lane: true }
    }

    /// That of a title whose letters and digits are `name`, if it is one of the plain columns.
    pub fn quantity_of(name: &str) -> Option<Quantity> {
        PLAIN.iter().find(|entry| entry.2.split(' ').any(|other| other == name)).map(|e| e.1)
    }

    /// The names of all our columns.
    pub fn names() -> Vec<String> {
        let lane = ["", "left", "right"].map(|line| LANE.map(|term| lane_column(line, term.0)));
        let mut names: Vec<_> = PLAIN.iter().map(|entry| entry.0.to_owned()).collect();
        names.retain(|name| !lane[0].contains(name));
        names.extend(lane.concat());
        names
    }
}

/// The unit of the FMU's input of this `name`, if it has one.
fn input_unit(name: &str) -> Option<&'static str> {
    let index = name.matches(char::is_numeric).collect::<String>().parse().unwrap_or(0);
    let field = INPUTS.iter().find(|field| Name(field.name, index).to_string() == name)?;
    Some(field.unit)
}

/// What a user says that a file calls our columns.
#[derive(Clone, Debug, Default)]
pub struct Names {
    /// The key under which they say so, such as `road.columns`.
    pub key: &'static str,
    /// By our name: a header or a position, with an optional `-` or `FACTOR*` before and `[unit]` after it.
    pub given: BTreeMap<String, String>,
}

impl Names {
    pub fn has(&self, column: &str) -> bool {
        self.given.contains_key(column)
    }
}

/// The option that gives `value` for `column` under `key`, quoted for any shell.
pub(super) fn option(key: &str, column: &str, value: &str) -> String {
    match key {
        COLUMN_OPTION => format!("{key} \"{column}={value}\""),
        _ => format!("--set \"{key}.{column}={value}\""),
    }
}
