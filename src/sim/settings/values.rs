//! Kinds of value that several keys take.

use std::fmt;

use serde::Deserialize;

use crate::formats::road::points::interpolate;

/// Exactly `N` numbers. A plain array would let further ones pass unseen.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(try_from = "Vec<f64>")]
pub struct Row<const N: usize>(pub [f64; N]);

impl<const N: usize> TryFrom<Vec<f64>> for Row<N> {
    type Error = String;

    fn try_from(numbers: Vec<f64>) -> Result<Self, String> {
        let row = numbers.as_slice().try_into();
        row.map(Self).map_err(|_| format!("a point has {N} numbers, not {}", numbers.len()))
    }
}

/// A value along the road: one number, or points of (station in m, value).
///
/// It is linear between its points, and held beyond both ends.
#[derive(Clone, PartialEq, Deserialize)]
#[serde(try_from = "toml::Value")]
pub struct Profile(Vec<(f64, f64)>);

impl Profile {
    pub fn at(&self, station: f64) -> f64 {
        interpolate(&self.0, station)
    }

    pub fn values(&self) -> impl Iterator<Item = f64> {
        self.0.iter().map(|&(_, value)| value)
    }
}

impl From<f64> for Profile {
    fn from(value: f64) -> Self {
        Self(vec![(0.0, value)])
    }
}

impl TryFrom<toml::Value> for Profile {
    type Error = &'static str;

    fn try_from(value: toml::Value) -> Result<Self, Self::Error> {
        if let Ok(number) = f64::deserialize(value.clone()) {
            return Ok(number.into());
        }
        let rows = Vec::<Row<2>>::deserialize(value).ok().filter(|rows| !rows.is_empty());
        let rows = rows.ok_or("expected a number, or points [station, value]")?;
        let points: Vec<_> = rows.iter().map(|&Row([station, value])| (station, value)).collect();
        let stations = || points.iter().map(|&(station, _)| station);
        match stations().all(f64::is_finite) && stations().is_sorted() {
            true => Ok(Self(points)),
            false => Err("the stations must be finite, and ascend"),
        }
    }
}

/// A constant shows as its number, which the checksum of a released sweep rests on.
impl fmt::Debug for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0[..] {
            [(_, value)] => value.fmt(f),
            _ => self.0.fmt(f),
        }
    }
}
