//! A parameter or key that is searched, and its range.

use crate::master::{Type, Value, Variable};

/// The digits to which values are tried, so that the file holds what was driven.
const DIGITS: usize = 4;

pub struct Axis {
    pub name: String,
    /// The option that it came from.
    pub origin: String,
    /// Its value before the search, if it has one.
    pub start: Option<Value>,
    kind: Type,
    from: f64,
    to: f64,
    is_logarithmic: bool,
}

impl Axis {
    /// Reads `FROM:TO` or `FROM:TO:log` for `parameter`. The error is the cause.
    pub fn new(
        name: &str,
        origin: String,
        range: &str,
        parameter: &Variable,
    ) -> Result<Self, String> {
        let (kind, parts) = (parameter.kind, range.split(':').map(str::trim).collect::<Vec<_>>());
        let ([from, to] | [from, to, "log"]) = parts[..] else {
            return Err("expected FROM:TO or FROM:TO:log".into());
        };
        let end = |text: &str| {
            let number =
                kind.parse(text).and_then(|value| value.number()).filter(|n| n.is_finite());
            number.ok_or_else(|| match kind {
                Type::String => format!("{name} is a text, which cannot be searched"),
                _ => format!("{name} must be {kind}, not `{text}`"),
            })
        };
        let (from, to, is_logarithmic) = (end(from)?, end(to)?, parts.len() == 3);
        if from >= to {
            return Err("FROM must be below TO".into());
        } else if is_logarithmic && from <= 0.0 {
            return Err("a logarithmic range must lie above 0".into());
        }
        Ok(Self {
            name: name.into(),
            origin,
            start: parameter.start.clone(),
            kind,
            from,
            to,
            is_logarithmic,
        })
    }

    /// The value at a `share` of the range, which is cut to 0 to 1.
    pub fn at(&self, share: f64) -> Value {
        let Self { from, to, .. } = *self;
        let share = share.clamp(0.0, 1.0);
        let exact = match self.is_logarithmic {
            true => from * libm::pow(to / from, share),
            false => from + share * (to - from),
        };
        // A range that is narrow beside its values needs more digits.
        let more = (exact.abs() / (to - from)).log10().clamp(0.0, 12.0) as usize;
        let rounded = format!("{exact:.*e}", DIGITS - 1 + more).parse().unwrap_or(exact);
        match self.kind {
            Type::Integer => Value::Integer(exact.round() as i32),
            Type::Boolean => Value::Boolean(exact >= 0.5),
            _ => Value::Real(rounded.clamp(from, to)),
        }
    }

    /// Where the start value lies in the range, if it does.
    pub fn start_share(&self) -> Option<f64> {
        let (from, to, start) = (self.from, self.to, self.start.as_ref()?.number()?);
        (from..=to).contains(&start).then(|| match self.is_logarithmic {
            true => libm::log(start / from) / libm::log(to / from),
            false => (start - from) / (to - from),
        })
    }

    /// Whether `value` is an end of a range of numbers.
    pub fn ends_at(&self, value: &Value) -> bool {
        self.kind != Type::Boolean && [0.0, 1.0].map(|end| self.at(end)).contains(value)
    }
}
