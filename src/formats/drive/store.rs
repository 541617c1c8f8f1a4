//! Keeps a drive's frames in less room than their text takes, and fits each when it is due.

use serde::{Deserialize, Serialize};

use super::frame::Seen;
use super::polynomial::Cubic;
use crate::formats::reserve;
use crate::formats::road::frame::Frame;

/// The frames of a drive, in order of time. Each shows a road.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Frames {
    entries: Vec<Entry>,
    /// The `Record` of each.
    bytes: Vec<u8>,
    /// The recording's time of the first, s.
    start: f64,
    /// From the file's numbers to SI units, for x, y and `theta_std`.
    factors: [f64; 3],
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct Entry {
    time: f64,
    yaw: f64,
    speed: f64,
    /// Where its record starts.
    offset: usize,
}

/// What a file says of one frame.
pub(super) enum View<'a> {
    Points(&'a Seen),
    Cubic(Cubic),
}

#[derive(Serialize, Deserialize)]
enum Record {
    Points([Packed; 3]),
    Cubic(Cubic),
}

impl Frames {
    pub(super) fn new(factors: [f64; 3]) -> Self {
        Self { factors, ..Self::default() }
    }

    /// Adds the `view` of a car at `yaw` in rad and `speed` in m/s, and says whether it shows a
    /// road. If not, it is left out. The error is the cause.
    pub(super) fn push(
        &mut self,
        time: f64,
        view: View,
        yaw: f64,
        speed: f64,
    ) -> Result<bool, &'static str> {
        let (fit, record) = match view {
            View::Cubic(cubic) => (cubic.points().fit(yaw, speed), Record::Cubic(cubic)),
            View::Points(seen) => {
                let columns = [&seen.x, &seen.y, &seen.theta_std];
                let packed = [0, 1, 2].map(|i| Packed::new(columns[i], self.factors[i]));
                (seen.fit(yaw, speed), Record::Points(packed))
            }
        };
        if fit.is_none() {
            return Ok(false);
        }
        let record = postcard::to_allocvec(&record).expect("a record can be serialised");
        reserve(&mut self.entries, 1)?;
        reserve(&mut self.bytes, record.len())?;
        if self.is_empty() {
            self.start = time;
        }
        self.entries.push(Entry { time: time - self.start, yaw, speed, offset: self.bytes.len() });
        self.bytes.extend(record);
        Ok(true)
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The recording's time of the first frame, s.
    pub(super) fn start(&self) -> f64 {
        self.start
    }

    /// The times of the frames from `first` on, counted from the drive's first frame, s.
    pub fn times(&self, first: usize) -> impl DoubleEndedIterator<Item = f64> {
        self.entries[first..].iter().map(|entry| entry.time)
    }

    /// The frame at `index`. Its station is left to the run.
    pub fn get(&self, index: usize) -> Frame {
        let Entry { time, yaw, speed, offset } = self.entries[index];
        let seen = match postcard::from_bytes(&self.bytes[offset..]).expect("`push` wrote it") {
            Record::Cubic(cubic) => cubic.points(),
            Record::Points(packed) => {
                let [x, y, theta_std] = [0, 1, 2].map(|i| packed[i].values(self.factors[i]));
                Seen { x, y, theta_std }
            }
        };
        Frame { time, station: 0.0, points: seen.fit(yaw, speed).expect("`push` has fitted it") }
    }
}

/// Numbers, without loss.
#[derive(Serialize, Deserialize)]
enum Packed {
    /// Those that a file gave with few decimals: each one's digits, less those of the one before.
    /// Small integers take a byte or two when they are serialised.
    Decimal {
        places: u8,
        steps: Vec<i64>,
    },
    Plain(Vec<f64>),
}

impl Packed {
    const MAX_PLACES: u8 = 12;
    /// Integers up to this are exact in an `f64`.
    const MAX_DIGITS: f64 = 1e15;

    /// `values` are a file's numbers times `factor`.
    fn new(values: &[f64], factor: f64) -> Self {
        let decimal = |places: u8| {
            let (scale, mut before) = (Self::scale(places), 0);
            let step = |&value: &f64| {
                let digits = (value / factor * scale).round();
                let is_exact = digits.abs() < Self::MAX_DIGITS && digits / scale * factor == value;
                is_exact.then(|| digits as i64 - std::mem::replace(&mut before, digits as i64))
            };
            Some(Self::Decimal { places, steps: values.iter().map(step).collect::<Option<_>>()? })
        };
        (0..=Self::MAX_PLACES).find_map(decimal).unwrap_or_else(|| Self::Plain(values.to_vec()))
    }

    fn values(&self, factor: f64) -> Vec<f64> {
        match self {
            Self::Plain(values) => values.clone(),
            Self::Decimal { places, steps } => {
                let (scale, mut digits) = (Self::scale(*places), 0);
                let value = |step: &i64| {
                    digits += step;
                    digits as f64 / scale * factor
                };
                steps.iter().map(value).collect()
            }
        }
    }

    fn scale(places: u8) -> f64 {
        10_u64.pow(places.into()) as f64
    }
}
