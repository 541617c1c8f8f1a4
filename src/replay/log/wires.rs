//! The columns behind each signal, and the options that change them.

use super::columns::{COMMAND, Found, NUMBER};
use crate::formats::excerpt;
use crate::replay::wiring::{Mistake, Signal};

/// The angles of the steering wheel, in the order of the steering's way.
pub const WHEELS: [&str; 3] = [COMMAND, "ego.steering_wheel_angle", "ego.steering_wheel_feedback"];

pub struct Wires {
    /// Those that were ever other than 0.
    pub columns: Vec<Found>,
    /// False if the lane's heading was made from its offset.
    pub has_heading: bool,
    /// The offset of a line that lies on the other's side of the car.
    pub stray_line: Option<&'static str>,
}

/// The signal that the column of this `name` is a part of.
fn signal(name: &str) -> Option<Signal> {
    let (group, term) = name.split_once(['.', '_']).unwrap_or(("", name));
    let term = term.rsplit('.').next().unwrap_or(term);
    let is_lane = ["camera", "preview", "left", "right", "road", "line"].contains(&group);
    Some(match (name, term) {
        ("ego.v", _) => Signal::Speed,
        ("ego.yaw_rate" | "yaw", _) => Signal::YawRate,
        ("ego.d" | "y", _) => Signal::Offset,
        ("ego.theta", _) => Signal::Heading,
        _ if WHEELS.contains(&name) => Signal::Wheel,
        (_, "offset" | "y") if is_lane => Signal::Offset,
        (_, "heading" | "heading_error") if is_lane => Signal::Heading,
        (_, "curvature" | "curvature_rate" | "theta" | "kappa" | "dkappa") if is_lane => {
            Signal::Curvature
        }
        _ => return None,
    })
}

/// Whether the column of this `name` is a measurement, which holds only for a while.
pub fn is_measured(name: &str) -> bool {
    let is_row = name.contains(|c: char| c.is_ascii_digit()) || name == "y";
    signal(name).is_some() && (!is_row || name == "line.p00.y")
}

impl Wires {
    fn of(&self, wanted: Signal) -> Vec<&Found> {
        let mut columns: Vec<_> =
            self.columns.iter().filter(|c| signal(&c.name) == Some(wanted)).collect();
        if wanted == Signal::Wheel {
            columns.sort_by_key(|column| WHEELS.iter().position(|name| *name == column.name));
            columns.truncate(1);
        }
        columns
    }

    /// The mistake of a line that lies on the other's side.
    pub fn mistake_of_side(&self) -> Option<Mistake> {
        let Found { name, source, .. } =
            self.columns.iter().find(|column| Some(&*column.name) == self.stray_line)?;
        let title = excerpt(&source.label);
        let what = format!("`{title}` puts both lines on one side of the car; left is positive");
        Some(Mistake { what, options: source.option(name, -1.0, None) })
    }

    pub fn has(&self, signal: Signal) -> bool {
        !self.of(signal).is_empty()
    }

    /// Whether the steering is logged as it was commanded.
    pub fn has_command(&self) -> bool {
        self.columns.iter().any(|column| column.name == COMMAND)
    }

    /// Whether another unit would make `signal` this many times as large.
    pub fn has_unit(&self, signal: Signal, factor: f64) -> bool {
        self.of(signal).first().is_some_and(|column| column.source.unit_times(factor).is_some())
    }

    pub fn is_speed_bare(&self) -> bool {
        self.of(Signal::Speed).first().is_some_and(|column| column.source.unit.is_none())
    }

    pub fn title(&self, signal: Signal) -> String {
        self.of(signal).first().map_or(String::new(), |c| format!("`{}`", excerpt(&c.source.label)))
    }

    /// The options that multiply `signal` by `factor`.
    pub fn mend(&self, signal: Signal, factor: f64) -> Vec<String> {
        let option = |Found { name, source, factor: own, .. }: &Found| {
            // A cubic's c3 is a sixth of the rate where its c2 is half of the curvature.
            let is_rate = name.ends_with("curvature_rate");
            let factor = if is_rate { factor * 3_f64.powf(factor.abs().log2()) } else { factor };
            let unit = source.unit_times(factor.abs());
            let rest = if unit.is_some() { factor.signum() } else { factor };
            source.option(name, (1e9 * own * rest).round() / 1e9, unit)
        };
        let options: Vec<_> = self.of(signal).into_iter().map(option).collect();
        // A numbered row whose titles count alike takes one option.
        let mut rows: Vec<_> = options.iter().map(|option| with_any_number(option)).collect();
        rows.sort();
        rows.dedup();
        if 2 * rows.len() <= options.len() { rows } else { options }
    }
}

/// `option` with `NN` for the number in its column's name, wherever that stands.
fn with_any_number(option: &str) -> String {
    let name = option.split('=').next().unwrap_or_default();
    match name.matches(char::is_numeric).collect::<String>() {
        number if number.len() == 2 && option.matches(&number).count() == 2 => {
            option.replace(&number, NUMBER)
        }
        _ => option.into(),
    }
}
