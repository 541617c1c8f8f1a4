//! The steps between a log's times, and the gaps among them.

use crate::formats::counted;

/// A step is a gap if it is this many times as long as usual, and longer than this in s.
const GAP_FACTOR: f64 = 2.5;
const LEAST_GAP: f64 = 0.1;

/// Passes a `time` that may follow the one `before`. The error is the cause.
pub fn in_order(before: Option<f64>, time: f64) -> Result<f64, String> {
    match before.filter(|before| !(0.0..f64::INFINITY).contains(&(time - before))) {
        Some(before) => Err(format!("the time goes back from {before} to {time}; split the log")),
        None => Ok(time),
    }
}

/// The usual time between two samples, in s; 0 until there are two.
#[derive(Clone, Copy, Default)]
pub struct Interval(f64);

impl Interval {
    pub fn add(&mut self, interval: f64) {
        self.0 = match self.longest() {
            Some(longest) => self.0 + 0.2 * (interval.min(longest) - self.0),
            None => interval,
        };
    }

    /// The longest that is no gap.
    pub fn longest(self) -> Option<f64> {
        (self.0 > 0.0).then_some(LEAST_GAP.max(GAP_FACTOR * self.0))
    }
}

#[derive(Default)]
pub struct Timing {
    usual: Interval,
    /// The first time and the last, in s.
    span: Option<(f64, f64)>,
    gaps: usize,
    /// Their sum, and the longest with its start; in s.
    missing: f64,
    longest: (f64, f64),
}

impl Timing {
    /// The step from `time` to the `next`, or the usual one at the end.
    pub fn step(&mut self, time: f64, next: Option<f64>) -> f64 {
        self.span = Some((self.span.map_or(time, |span| span.0), time));
        let Some(next) = next else { return self.usual.0 };
        let h = next - time;
        if self.without_gap(h) < h {
            (self.gaps, self.missing) = (self.gaps + 1, self.missing + h);
            self.longest = if h > self.longest.0 { (h, time) } else { self.longest };
            self.usual.0 *= 1.05;
        } else if h > 0.0 {
            self.usual.add(h);
        }
        h
    }

    /// `h`, or the usual step if that is a gap.
    pub fn without_gap(&self, h: f64) -> f64 {
        if self.usual.longest().is_some_and(|longest| h > longest) { self.usual.0 } else { h }
    }

    /// The log's length in s, and a note on its gaps. The error is the cause.
    pub fn finish(self) -> Result<(f64, Option<String>), &'static str> {
        let span = self.span.map(|(first, last)| last - first).filter(|&span| span > 0.0);
        let Self { gaps, missing, longest: (longest, start), .. } = self;
        let note = format!(
            "{} in time, of {missing:.1} s in all; the longest has {longest:.1} s, from {start:.1} s on",
            counted(gaps, "gap")
        );
        Ok((span.ok_or("has fewer than two different times")?, (gaps > 0).then_some(note)))
    }
}
