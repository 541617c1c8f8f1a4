//! The part of a map that shapes and links lanes. All stations count along a road's reference line.

use super::geometry::{Cubic, Geometry};

#[derive(Default)]
pub struct Map {
    pub roads: Vec<MapRoad>,
    pub connections: Vec<Connection>,
}

/// An end of a road or a lane, by station. It indexes their links.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Start,
    Finish,
}

impl End {
    pub const BOTH: [Self; 2] = [Self::Start, Self::Finish];

    pub fn opposite(self) -> Self {
        Self::BOTH[1 - self as usize]
    }
}

#[derive(Default)]
pub struct MapRoad {
    pub id: String,
    /// Position in the file, bytes.
    pub offset: u64,
    pub length: f64,
    pub left_hand_traffic: bool,
    /// Whether it has a temporary lane layer, which is not read.
    pub has_temporary_lanes: bool,
    pub links: [Option<Link>; 2],
    pub limits: Vec<(f64, Limit)>,
    /// In order, at least one.
    pub geometries: Vec<Geometry>,
    pub lane_offsets: Vec<(f64, Cubic)>,
    /// The lane sections of the right and of the left side, which need not start together.
    pub sides: [Vec<Section>; 2],
}

pub enum Link {
    Road { id: String, contact: Option<End> },
    Junction(String),
}

/// A speed limit in m/s, stated or usual for the type of road.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limit {
    pub speed: f64,
    pub stated: bool,
}

impl Limit {
    /// The speed taken for a road of this OpenDRIVE type that states no limit.
    pub fn usual(road_type: &str) -> Self {
        let kmh = match road_type {
            "motorway" => 120.0,
            "lowSpeed" | "pedestrian" | "bicycle" => 30.0,
            town if town.starts_with("town") => 50.0,
            _ => 80.0,
        };
        Self { speed: kmh / 3.6, stated: false }
    }
}

pub struct Section {
    pub s: f64,
    /// From the inside out.
    pub lanes: Vec<Lane>,
}

#[derive(Default)]
pub struct Lane {
    pub id: i32,
    pub drivable: bool,
    /// Traffic runs against the rule of its side.
    pub reversed: bool,
    pub links: [Vec<i32>; 2],
    pub widths: Vec<(f64, Cubic)>,
    /// Lateral position of the outer edge, for a lane without widths.
    pub borders: Vec<(f64, Cubic)>,
    /// `None` lifts the one before.
    pub limits: Vec<(f64, Option<Limit>)>,
}

/// Lanes of a road that enters a junction, and the lanes of the road that they lead to.
pub struct Connection {
    pub junction: String,
    pub from: String,
    pub to: Link,
    pub lanes: Vec<(i32, i32)>,
}

/// One lane through one section.
#[derive(Clone, Copy)]
pub struct Leg<'a> {
    pub road: &'a MapRoad,
    pub section: &'a Section,
    pub lane: &'a Lane,
    /// Stations of its start and its finish.
    pub span: [f64; 2],
}

/// A lateral position, m, and its slope along the reference line.
#[derive(Clone, Copy, Default)]
pub struct Lateral {
    pub t: f64,
    pub slope: f64,
}

impl MapRoad {
    pub fn geometry(&self, s: f64) -> &Geometry {
        &self.geometries[self.geometries.partition_point(|g| g.s <= s).saturating_sub(1)]
    }
}

impl Leg<'_> {
    /// The end at which traffic leaves.
    pub fn exit(&self) -> End {
        let against = (self.lane.id > 0) ^ self.road.left_hand_traffic ^ self.lane.reversed;
        if against { End::Start } else { End::Finish }
    }

    pub fn length(&self) -> f64 {
        self.span[1] - self.span[0]
    }

    /// The lanes from the inside out to this one.
    pub fn lanes_within(&self) -> impl Iterator<Item = &Lane> {
        (self.section.lanes.iter())
            .take_while(|lane| lane.id.unsigned_abs() <= self.lane.id.unsigned_abs())
    }

    /// The lane's centre and its width in m at `s`, by the records in force at `within`.
    pub fn centre(&self, s: f64, within: f64) -> (Lateral, f64) {
        let value = |records: &[(f64, Cubic)]| {
            let (start, cubic) = in_force(records, within)?;
            Some(Lateral { t: cubic.value(s - start), slope: cubic.slope(s - start) })
        };
        let side = f64::from(self.lane.id.signum());
        let mut outer = value(&self.road.lane_offsets).unwrap_or_default();
        let mut inner = outer;
        for lane in self.lanes_within() {
            inner = outer;
            if let Some(width) = value(&lane.widths) {
                outer.t += side * width.t;
                outer.slope += side * width.slope;
            } else if let Some(border) = value(&lane.borders) {
                outer = border;
            }
        }
        let centre =
            Lateral { t: 0.5 * (inner.t + outer.t), slope: 0.5 * (inner.slope + outer.slope) };
        (centre, side * (outer.t - inner.t))
    }

    /// The station of `end`, and one just inside the leg, at which its own records are in force.
    pub fn station(&self, end: End) -> (f64, f64) {
        const INSIDE: f64 = 1e-3;
        let inside = INSIDE.min(0.5 * self.length());
        let s = self.span[end as usize];
        (s, if end == End::Start { s + inside } else { s - inside })
    }

    /// The point (x, y) of the lane's centre at `s`, by the records in force at `within`.
    pub fn position(&self, (s, within): (f64, f64)) -> (f64, f64) {
        let geometry = self.road.geometry(within);
        let (x, y) = geometry.position(s);
        let (sin, cos) = geometry.at(s).theta.sin_cos();
        let t = self.centre(s, within).0.t;
        (x - t * sin, y + t * cos)
    }

    /// The lane's own limit at `s`. It ends with the lane's section.
    pub fn lane_limit(&self, s: f64) -> Option<Limit> {
        in_force(&self.lane.limits, s)?.1
    }

    /// The road's limit at `s`, unless it has neither a limit nor a type.
    pub fn road_limit(&self, s: f64) -> Option<Limit> {
        in_force(&self.road.limits, s).map(|record| record.1)
    }
}

/// The last of `records`, which ascend, that starts at or before `s`.
pub fn in_force<T>(records: &[(f64, T)], s: f64) -> Option<&(f64, T)> {
    records[..records.partition_point(|record| record.0 <= s)].last()
}

/// The distance between two points, m.
pub fn distance(a: (f64, f64), b: (f64, f64)) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}
