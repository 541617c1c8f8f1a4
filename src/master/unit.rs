//! The units of FMI and SSP files: as a `BaseUnit` defines them, or else as their names spell them.

use std::f64::consts::{PI, TAU};

use super::xml::Element;

/// The attributes of a `BaseUnit` that make a dimension. `rad` makes none: 1/s is a yaw rate too.
const BASES: [&str; 7] = ["m", "s", "kg", "A", "K", "mol", "cd"];

/// The symbols that names are made of, their size in SI, and their powers of m, s and kg.
const SYMBOLS: [(&str, f64, [i32; 3]); 29] = [
    ("m meter meters metre metres", 1.0, [1, 0, 0]),
    ("km", 1e3, [1, 0, 0]),
    ("cm", 1e-2, [1, 0, 0]),
    ("mm", 1e-3, [1, 0, 0]),
    ("ft feet", 0.3048, [1, 0, 0]),
    ("in inch", 0.0254, [1, 0, 0]),
    ("mi mile miles", 1609.344, [1, 0, 0]),
    ("s sec second seconds", 1.0, [0, 1, 0]),
    ("ms msec", 1e-3, [0, 1, 0]),
    ("us µs μs", 1e-6, [0, 1, 0]),
    ("min minute", 60.0, [0, 1, 0]),
    ("h hr hour", 3600.0, [0, 1, 0]),
    ("hz", 1.0, [0, -1, 0]),
    ("rad radian radians", 1.0, [0; 3]),
    ("mrad", 1e-3, [0; 3]),
    ("deg degree degrees ° º", PI / 180.0, [0; 3]),
    ("rev revolution", TAU, [0; 3]),
    ("% percent", 1e-2, [0; 3]),
    ("rpm", TAU / 60.0, [0, -1, 0]),
    ("dps", PI / 180.0, [0, -1, 0]),
    ("mps", 1.0, [1, -1, 0]),
    ("kph kmh kmph", 1.0 / 3.6, [1, -1, 0]),
    ("mph", 0.44704, [1, -1, 0]),
    ("g", 9.80665, [1, -2, 0]),
    ("kg", 1.0, [0, 0, 1]),
    ("t", 1e3, [0, 0, 1]),
    ("n", 1.0, [1, -2, 1]),
    ("kn", 1e3, [1, -2, 1]),
    ("nm", 1.0, [2, -2, 1]),
];
/// No longer name is taken apart.
const MAX_NAME: usize = 64;

#[derive(Clone, Debug, PartialEq)]
pub struct Unit {
    pub name: String,
    /// `None`: unknown.
    scale: Option<Scale>,
}

/// A value in SI is `factor` times the value, plus `offset`.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Scale {
    factor: f64,
    offset: f64,
    powers: [i32; BASES.len()],
}

impl Unit {
    /// The unit that `name` spells. Exporters write nothing or a dash where they know none.
    pub fn named(name: &str) -> Option<Self> {
        let bare = name.trim().trim_start_matches('[').trim_end_matches(']');
        (!matches!(bare, "" | "-")).then(|| Self { name: name.into(), scale: Scale::parse(bare) })
    }

    /// The unit `name` as a `BaseUnit` defines it. Without a factor that is often a stub, and a known name wins.
    pub(super) fn defined(name: &str, base: &Element) -> Result<Option<Self>, String> {
        let Some(unit) = Self::named(name) else {
            return Ok(None);
        };
        let number = |name| -> Result<Option<f64>, String> {
            let number = base.optional(name)?.and_then(|text| text.trim().parse().ok());
            Ok(number.filter(|number: &f64| number.is_finite()))
        };
        let mut powers = [0; BASES.len()];
        for (power, name) in powers.iter_mut().zip(BASES) {
            *power = number(name)?.unwrap_or(0.0) as i32;
        }
        let (factor, offset) = (number("factor")?, number("offset")?.unwrap_or(0.0));
        let defined = Scale { factor: factor.unwrap_or(1.0), offset, powers };
        let is_stub = factor.is_none() && defined == Scale::ONE && number("rad")?.is_none();
        let scale = match unit.scale {
            Some(named) if factor.is_none() && (is_stub || named.powers == powers) => Some(named),
            _ => (!is_stub && defined.factor != 0.0).then_some(defined),
        };
        Ok(Some(Self { scale, ..unit }))
    }

    /// The factor and the offset that turn a value of this unit into one of `other`. The error is the cause.
    pub fn conversion(&self, other: &Self) -> Result<(f64, f64), String> {
        match (self.scale, other.scale) {
            (Some(from), Some(to)) if from.powers == to.powers => {
                Ok((from.factor / to.factor, (from.offset - to.offset) / to.factor))
            }
            _ if self.name == other.name => Ok((1.0, 0.0)),
            (Some(_), Some(_)) => {
                Err(format!("`{}` and `{}` differ in dimension", self.name, other.name))
            }
            (None, _) => Err(format!("the unit `{}` is unknown", self.name)),
            (_, None) => Err(format!("the unit `{}` is unknown", other.name)),
        }
    }
}

impl Scale {
    const ONE: Self = Self { factor: 1.0, offset: 0.0, powers: [0; BASES.len()] };

    /// Reads names such as `deg/sec`, `m.s-2`, `m/s^2` and `1/(m·s²)`.
    fn parse(name: &str) -> Option<Self> {
        let spellings =
            [(" per ", "/"), ("**", ""), ("^", ""), ("⁻", "-"), ("¹", "1"), ("²", "2"), ("³", "3")];
        let name = spellings.iter().fold(name.to_lowercase(), |name, (a, b)| name.replace(a, b));
        let (scale, rest) = Self::product((name.len() <= MAX_NAME).then_some(&name)?)?;
        (rest.is_empty() && scale.factor.is_normal()).then_some(scale)
    }

    /// The product at the start of `text`, and what follows it.
    fn product(mut text: &str) -> Option<(Self, &str)> {
        let (mut product, mut sign) = (Self::ONE, 1);
        loop {
            let (base, rest) = Self::operand(text.trim_start())?;
            let after =
                rest.trim_start_matches('-').trim_start_matches(|c: char| c.is_ascii_digit());
            let power: i8 =
                if after == rest { 1 } else { rest.strip_suffix(after)?.parse().ok()? };
            let power = sign * i32::from(power);
            product.factor *= base.factor.powi(power);
            for (own, theirs) in product.powers.iter_mut().zip(base.powers) {
                *own = own.checked_add(power.checked_mul(theirs)?)?;
            }
            (text, sign) = match after.trim_start() {
                end if end.is_empty() || end.starts_with(')') => return Some((product, end)),
                next if next.starts_with('/') => (&next[1..], -1),
                next => (next.strip_prefix(['.', '*', '·']).unwrap_or(next), 1),
            };
        }
    }

    /// The symbol, the 1 or the bracket at the start of `text`, and what follows it.
    fn operand(text: &str) -> Option<(Self, &str)> {
        if let Some(inner) = text.strip_prefix('(') {
            let (scale, rest) = Self::product(inner)?;
            return Some((scale, rest.strip_prefix(')')?));
        } else if let Some(rest) = text.strip_prefix('1') {
            return (!rest.starts_with(char::is_numeric)).then_some((Self::ONE, rest));
        }
        let end = text.find(|c: char| !(c.is_alphabetic() || "°%".contains(c)));
        let (symbol, rest) = text.split_at(end.unwrap_or(text.len()));
        let &(_, factor, [m, s, kg]) =
            SYMBOLS.iter().find(|(names, ..)| names.split(' ').any(|name| name == symbol))?;
        Some((Self { factor, offset: 0.0, powers: [m, s, kg, 0, 0, 0, 0] }, rest))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn factor(from: &str, to: &str) -> Result<f64, String> {
        Ok(Unit::named(from).unwrap().conversion(&Unit::named(to).unwrap())?.0)
    }

    #[test]
    fn names_are_read_however_they_are_spelled() {
        for (names, si, size) in [
            ("deg/sec,°/s,Deg/s,degrees per second,deg.s-1,[deg/s]", "rad/s", PI / 180.0),
            ("rpm,rev/min,RPM", "1/s", PI / 30.0),
            ("m/s2,m/s^2,m/s²,m/s/s,m s^-2,m*s**-2,m·s⁻²,N/kg", "m/s2", 1.0),
            ("km/h,km / hr,kph", "m/s", 1.0 / 3.6),
            ("1/km,km-1,mrad/m", "1/m", 1e-3),
            ("deg/g", "rad/(m/s2)", PI / 180.0 / 9.80665),
        ] {
            for name in names.split(',') {
                assert!((factor(name, si).unwrap() / size - 1.0).abs() < 1e-14, "{name}");
            }
        }
    }

    #[test]
    fn nothing_is_guessed() {
        for name in ["furlong", "m/", "(m", "m)", "10m", "m999", "s-", &"(".repeat(99_999)] {
            assert!(factor(name, "m").unwrap_err().contains("is unknown"), "{name}");
        }
        assert!(factor("m/s", "rad/s").unwrap_err().contains("dimension"));
        assert_eq!(factor("furlong", "furlong"), Ok(1.0));
    }
}
