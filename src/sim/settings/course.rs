//! The keys under `[road]` and `[speed]`.

use std::collections::BTreeMap;
use std::fmt;

use serde::Deserialize;

use super::{Profile, Row};

/// The width of a lane, unless a scenario says otherwise, m.
const USUAL_LANE_WIDTH: f64 = 3.5;

/// By our name for a column, what a file calls it: a header or a position.
pub type Columns = BTreeMap<String, toml::Value>;

/// The true road: one of `curvature`, `lateral_acceleration`, `file` and `drive`.
#[derive(Clone, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct RoadSettings {
    /// Points of (station in m, curvature in 1/m), joined by clothoids.
    pub curvature: Option<Vec<Row<2>>>,
    /// The tangent angle at the first point of `curvature`, rad.
    pub heading: f64,
    /// An OpenDRIVE map, a GPX track or a CSV table.
    pub file: Option<String>,
    /// The map's road to start on.
    pub id: Option<toml::Value>,
    /// The map's lane to start in.
    pub lane: Option<i32>,
    /// The folder or the CSV table of a recorded drive.
    pub drive: Option<String>,
    /// The free corridor as points of (station, left edge, right edge), m, left positive.
    pub bounds: Vec<Row<3>>,
    /// m. Unset: the usual width, which the planner is not told.
    pub lane_width: Option<f64>,
    /// How far left of the lane centre the planner is asked to drive, m.
    pub target_offset: Option<Profile>,
    pub columns: Columns,
    /// Points of (time in s, lateral acceleration in m/s²) at `speed.kmh`, joined by clothoids.
    pub lateral_acceleration: Option<Vec<Row<2>>>,
    /// A factor on the values of that, or of `curvature`.
    pub scale: Option<f64>,
}

impl RoadSettings {
    /// From the lane centre to its edge, m.
    pub fn half_lane(&self) -> f64 {
        0.5 * self.lane_width.unwrap_or(USUAL_LANE_WIDTH)
    }

    /// The offset that is asked for at `station`, m.
    pub fn target_at(&self, station: f64) -> f64 {
        self.target_offset.as_ref().map_or(0.0, |target| target.at(station))
    }
}

/// The speed: at most one of these. A map, a drive or a list of waypoints brings its own.
#[derive(Clone, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct SpeedSettings {
    pub kmh: Option<f64>,
    /// Points of (time in s, speed in km/h).
    pub kmh_by_time: Option<Vec<Row<2>>>,
    /// Points of (station in m, speed in km/h).
    pub kmh_by_station: Option<Vec<Row<2>>>,
    /// A CSV table.
    pub file: Option<String>,
    pub columns: Columns,
    /// A factor on the speed, wherever that comes from.
    pub scale: Option<f64>,
    /// Whether the car slows down to the controller's `advice.speed`.
    pub follow_advice: bool,
}

impl SpeedSettings {
    /// Whether a key gives the speed itself.
    pub fn is_given(&self) -> bool {
        let profiles = [&self.kmh_by_time, &self.kmh_by_station];
        self.kmh.is_some() || self.file.is_some() || profiles.iter().any(|points| points.is_some())
    }
}

/// As if derived, but without the `later` keys where they are unset: a sweep's checksum rests on the text.
macro_rules! debug_without_unset {
    ($settings:ident: $($key:ident),*; $($later:ident),*) => {
        impl fmt::Debug for $settings {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let (Self { $($key,)* $($later),* }, unset) = (self, Self::default());
                let mut text = f.debug_struct(stringify!($settings));
                $(text.field(stringify!($key), $key);)*
                $(if *$later != unset.$later {
                    text.field(stringify!($later), $later);
                })*
                text.finish()
            }
        }
    };
}

debug_without_unset!(
    RoadSettings: curvature, heading, file, id, lane, drive, bounds, lane_width, target_offset;
    columns, lateral_acceleration, scale
);
debug_without_unset!(
    SpeedSettings: kmh, kmh_by_time, kmh_by_station, file; columns, scale, follow_advice
);
