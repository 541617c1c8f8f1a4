//! The events that a fleet draws for its `troubles`.

use toml::{Table, Value};

use super::{Car, DRIVING_TIME, Dice, Draw, number, rounded};
use crate::formats::road::speed::KMH_PER_MPS;
use crate::sim::settings::event::Signal;
use crate::sim::settings::{PlantKind, Trouble};

/// The share of the troubles that come with a second one.
const PAIRS: f64 = 0.25;

/// For each signal: its weight in the draw, the least and the largest size of a spike, of a jump and
/// of a wrong zero, in its unit, and the longest time that it is wrong in mid-run, in s.
type Sensor = (Signal, f64, [(f64, f64); 3], f64);
const SENSORS: [Sensor; 9] = [
    (Signal::Gyro, 3.0, [(0.05, 10.0), (0.01, 0.5), (0.003, 0.05)], 30.0),
    (Signal::Wheel, 3.0, [(0.1, 10.0), (0.03, 1.5), (0.02, 0.5)], 30.0),
    (Signal::Speed, 1.0, [(0.5, 50.0), (0.2, 5.0), (0.1, 1.5)], 10.0),
    (Signal::Acceleration, 0.5, [(1.0, 50.0), (0.3, 5.0), (0.1, 1.0)], 30.0),
    (Signal::Offset, 1.0, [(0.1, 10.0), (0.1, 1.5), (0.03, 0.3)], 2.0),
    (Signal::Heading, 1.0, [(0.005, 0.5), (0.003, 0.05), (0.002, 0.02)], 2.0),
    (Signal::Curvature, 1.5, [(5e-4, 0.05), (1e-4, 5e-3), (3e-5, 3e-4)], 2.0),
    (Signal::CurvatureRate, 0.5, [(1e-5, 3e-3), (3e-6, 2e-4), (1e-6, 1e-5)], 2.0),
    (Signal::Timestamp, 0.5, [(0.02, 100.0), (0.02, 5.0), (0.02, 0.2)], 2.0),
];

/// The parameters that are changed on the way, each between two values. The limits stay above what the
/// roads need.
const TUNED: [(&str, f64, f64); 11] = [
    ("weight.d", 0.3, 10.0),
    ("weight.u", 1.0, 1e4),
    ("funnel.rho", 0.01, 0.95),
    ("funnel.center_weight", 0.3, 1.0),
    ("comfort.damping", 0.015, 0.035),
    ("comfort.acceleration", 1.0, 4.0),
    ("comfort.jerk", 1.5, 8.0),
    ("lane.weight", 100.0, 1e4),
    ("limit.lateral_acceleration", 6.0, 12.0),
    ("limit.lateral_jerk", 10.0, 30.0),
    ("advice.lateral_acceleration", 1.0, 4.0),
];
/// No lane is changed below this speed in m/s, or on a road with a tighter bend than this in 1/m.
const CHANGES_LANE: (f64, f64) = (10.0, 0.03);

/// What a trouble's size is measured by.
struct Scale {
    /// m/s.
    v: f64,
    /// The road-wheel angle for 1 m/s², and that for the road's tightest bend, rad.
    per_acceleration: f64,
    most_angle: f64,
    has_lanes: bool,
}

impl Draw<'_> {
    pub(super) fn troubles(&mut self, car: &Car, v: f64) {
        let plant = self.settings.plant.kind;
        let can_occur = |trouble: &Trouble| match trouble {
            Trouble::Grip => plant == PlantKind::SingleTrack,
            Trouble::Hand | Trouble::WeakSteering | Trouble::Saturation | Trouble::CutOut => {
                plant.has_tyres()
            }
            _ => true,
        };
        let kinds: Vec<_> = self.settings.troubles.iter().copied().filter(can_occur).collect();
        if kinds.is_empty() || self.given.contains_key("events") {
            return;
        }
        let (length, tightest) = self.extent().unwrap_or((DRIVING_TIME * v, 2.0 / (v * v)));
        let duration = self.settings.duration.unwrap_or(length / v);
        let per_curvature = car.wheelbase + car.understeer_gradient.max(0.0) * v * v;
        let per_acceleration = per_curvature / (v * v).max(25.0);
        let speeds = self.known("speed", "kmh_by_time").and_then(Value::as_array);
        let speeds = speeds.into_iter().flatten().filter_map(|point| number(point.get(1)?));
        let slowest = speeds.fold(v, |slowest, kmh| slowest.min(kmh / KMH_PER_MPS));
        let has_lanes = slowest >= CHANGES_LANE.0 && tightest <= CHANGES_LANE.1;
        let scale = Scale { v, per_acceleration, most_angle: per_curvature * tightest, has_lanes };

        let first = self.dice("trouble").one_of(&kinds);
        let time = self.dice("trouble time").between(0.0, 0.85 * duration);
        let mut events = Vec::from_iter(self.event(first, 1, time, &scale));
        if first != Trouble::None && self.dice("two troubles").happens(PAIRS) {
            let mut dice = self.dice("second trouble");
            let (second, time) = (dice.one_of(&kinds), (time + dice.between(-1.0, 2.0)).abs());
            // There is one indicator, and a second request would take the first one back.
            let is_possible = (first, second) != (Trouble::LaneRequest, Trouble::LaneRequest);
            events.extend(self.event(second, 2, time, &scale).filter(|_| is_possible));
        }
        if !events.is_empty() {
            self.drawn.insert("events".into(), events.into());
        }
    }

    /// The length (m) and the largest curvature (1/m) of a road that is given by its curvature.
    fn extent(&self) -> Option<(f64, f64)> {
        let points = self.known("road", "curvature")?.as_array()?;
        let most = |i: usize| {
            points
                .iter()
                .filter_map(|point| number(point.get(i)?))
                .map(f64::abs)
                .fold(0.0, f64::max)
        };
        Some((most(0), most(1))).filter(|(length, tightest)| (length + tightest).is_finite())
    }

    /// The event of the first or second trouble.
    fn event(&self, trouble: Trouble, which: u8, time: f64, scale: &Scale) -> Option<Table> {
        let [mut kind, mut size, mut length] =
            ["kind", "size", "length"].map(|name| self.dice(&format!("trouble {which} {name}")));
        let (size, v) = (&mut size, scale.v);
        let mut event = Table::new();
        let mut lasts = |least, most| ("until", time + length.log_between(least, most));
        let mut named = |key: &str, name: &str| drop(event.insert(key.into(), name.into()));
        let numbers = match trouble {
            Trouble::None | Trouble::Miswire | Trouble::Several => return None,
            Trouble::Spike
            | Trouble::Jump
            | Trouble::WrongZero
            | Trouble::Freeze
            | Trouble::ReadsZero => {
                let (signal, _, [spike, jump, zero], longest) =
                    kind.among(&SENSORS.map(|s| (s, s.1)));
                let mut sized = |(least, most)| ("size", size.either_way(least, most));
                let (name, numbers) = match trouble {
                    Trouble::Spike => ("spike", vec![sized(spike)]),
                    Trouble::Jump => ("bias", vec![lasts(0.1, longest), sized(jump)]),
                    Trouble::WrongZero => ("bias", vec![sized(zero)]),
                    Trouble::Freeze => ("stuck", vec![lasts(0.3, longest)]),
                    _ => ("stuck", vec![lasts(0.2, longest), ("value", 0.0)]),
                };
                named("kind", name);
                named("signal", &signal.to_string());
                numbers
            }
            Trouble::Slide => {
                named("kind", "split");
                let (until, width) = (lasts(0.3, 6.0), size.either_way(0.3, 2.0));
                let turn = (width / (v * (until.1 - time))).clamp(-0.05, 0.05);
                vec![until, ("width", width), ("heading", kind.sometimes(0.0, turn))]
            }
            Trouble::FalseBend => {
                named("kind", "false-bend");
                let curvature = (size.either_way(0.5, 6.0) / (v * v)).clamp(-0.05, 0.05);
                let distance = v * kind.between(0.0, 2.0);
                vec![lasts(0.2, 4.0), ("curvature", curvature), ("distance", distance)]
            }
            Trouble::Dropout => {
                named("kind", "fault");
                named("fault", kind.one_of(&["dropout", "dropout", "nan-road", "nan-ego"]));
                vec![lasts(0.1, 2.5)]
            }
            Trouble::Hand if kind.happens(0.5) => {
                named("kind", "override");
                vec![lasts(0.3, 6.0), ("offset", size.either_way(0.1, 1.0))]
            }
            Trouble::Hand | Trouble::WeakSteering | Trouble::Saturation | Trouble::CutOut => {
                named("kind", "steering");
                steering(trouble, scale, size, lasts)
            }
            Trouble::Grip => {
                named("kind", "grip");
                vec![lasts(0.5, 30.0), ("factor", size.log_between(0.3, 1.3))]
            }
            Trouble::LaneRequest if !scale.has_lanes => return None,
            Trouble::LaneRequest => {
                named("kind", "lane-request");
                named("direction", kind.one_of(&["left", "right"]));
                let (late, flicker) = (size.sometimes(0.0, 1.5), size.sometimes(0.0, 1.0));
                vec![lasts(2.0, 30.0), ("late", late), ("flicker", flicker)]
            }
            Trouble::Tune => {
                named("kind", "tune");
                let (name, least, most) = kind.one_of(&TUNED);
                let value = (name.to_owned(), rounded(size.log_between(least, most)).into());
                event.insert("parameters".into(), Table::from_iter([value]).into());
                Vec::new()
            }
        };
        let start = (trouble != Trouble::WrongZero).then_some(("time", time));
        let numbers = start.into_iter().chain(numbers);
        event.extend(numbers.map(|(key, value)| (key.into(), Value::from(rounded(value)))));
        Some(event)
    }
}

/// The keys of an event `steering`.
fn steering(
    trouble: Trouble,
    scale: &Scale,
    size: &mut Dice,
    mut lasts: impl FnMut(f64, f64) -> (&'static str, f64),
) -> Vec<(&'static str, f64)> {
    match trouble {
        Trouble::WeakSteering => vec![lasts(1.0, 30.0), ("gain", size.between(0.35, 0.9))],
        Trouble::Saturation => {
            vec![lasts(0.5, 10.0), ("limit", (scale.most_angle * size.between(0.4, 1.0)).min(1.0))]
        }
        Trouble::CutOut => vec![lasts(0.1, 1.5), ("gain", 0.0)],
        _ => vec![lasts(0.2, 4.0), ("offset", scale.per_acceleration * size.either_way(0.3, 3.0))],
    }
}
