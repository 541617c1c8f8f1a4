//! The quantities that columns hold, and their units as people spell them.

use std::f64::consts::PI;

const DEGREE: f64 = PI / 180.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Time,
    Length,
    Speed,
    Angle,
    AngleRate,
    Curvature,
    CurvatureRate,
    Acceleration,
    /// The change of a curvature in time.
    SteeringRate,
    /// A count, or what names something.
    Number,
}

/// A unit's usual spelling, its others as `squashed` leaves them, and its size in SI units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit(pub &'static str, &'static str, pub f64);

impl Quantity {
    pub const ALL: [Self; 10] = [
        Self::Time,
        Self::Length,
        Self::Speed,
        Self::Angle,
        Self::AngleRate,
        Self::Curvature,
        Self::CurvatureRate,
        Self::Acceleration,
        Self::SteeringRate,
        Self::Number,
    ];

    /// The SI unit comes first.
    pub fn units(self) -> &'static [Unit] {
        match self {
            Self::Time => &[
                Unit("s", "sec secs second seconds", 1.0),
                Unit("ms", "msec millis milliseconds", 1e-3),
                Unit("us", "usec micros microseconds", 1e-6),
                Unit("ns", "nsec nanos nanoseconds", 1e-9),
                Unit("min", "minutes", 60.0),
            ],
            Self::Length => &[
                Unit("m", "meter meters metre metres", 1.0),
                Unit("mm", "", 1e-3),
                Unit("cm", "", 1e-2),
                Unit("km", "", 1e3),
                Unit("ft", "feet", 0.3048),
                Unit("yd", "yards", 0.9144),
            ],
            Self::Speed => &[
                Unit("m/s", "mps ms1 msec mpers meterspersecond metrespersecond", 1.0),
                Unit("km/h", "kph kmph kmhr kmh1 kmperh", 1.0 / 3.6),
                Unit("mph", "mih milesh mileshour milesperhour", 0.44704),
                Unit("kn", "kt kts knots", 1852.0 / 3600.0),
                Unit("ft/s", "ftps", 0.3048),
            ],
            Self::Angle => &[
                Unit("rad", "radian radians", 1.0),
                Unit("mrad", "", 1e-3),
                Unit("deg", "degree degrees", DEGREE),
            ],
            Self::AngleRate => &[
                Unit("rad/s", "radps radsec radpers rads1 1s", 1.0),
                Unit("mrad/s", "mradps", 1e-3),
                Unit("deg/s", "dps degps degsec degpers degs1", DEGREE),
            ],
            Self::Curvature => &[
                Unit("1/m", "radm radpm 1pm m1 perm invm", 1.0),
                Unit("1/km", "1pkm km1 perkm", 1e-3),
            ],
            Self::CurvatureRate => &[Unit("1/m^2", "radm2 radpm2 1pm2 m2 perm2", 1.0)],
            Self::Acceleration => &[Unit("m/s^2", "mps2 mss msec2", 1.0), Unit("g", "", 9.806_65)],
            Self::SteeringRate => &[Unit("1/(m.s)", "radms", 1.0)],
            Self::Number => &[Unit("1", "", 1.0)],
        }
    }

    /// The unit that `text` spells, however it is punctuated.
    pub fn unit(self, text: &str) -> Option<Unit> {
        let text = squashed(text);
        let spells = |Unit(usual, others, _): &Unit| {
            squashed(usual) == text || others.split_whitespace().any(|other| other == text)
        };
        self.units().iter().copied().find(spells)
    }
}

/// The letters and digits of `text` in lower case: `°/s` is `degs`.
pub fn squashed(text: &str) -> String {
    let mut plain = String::new();
    for character in text.chars() {
        match character {
            '°' | 'º' => plain.push_str("deg"),
            'µ' | 'μ' => plain.push('u'),
            '¹' => plain.push('1'),
            '²' => plain.push('2'),
            _ if character.is_alphanumeric() => plain.extend(character.to_lowercase()),
            _ => {}
        }
    }
    plain
}
