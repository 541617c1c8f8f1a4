//! Samples that are taken at a rate, and arrive late.

use std::collections::VecDeque;

use crate::sim::settings::event::{TIME_TOLERANCE, reached};

pub struct Transit<T> {
    /// Between samples, s. `None`: one is always due.
    period: Option<f64>,
    /// s.
    latency: f64,
    /// When the next sample is due, s.
    due: f64,
    /// Samples on their way, each with the time at which it arrives.
    queue: VecDeque<(f64, T)>,
    started: bool,
}

impl<T> Transit<T> {
    pub fn new(period: Option<f64>, latency: f64) -> Self {
        Self { period, latency, due: 0.0, queue: VecDeque::new(), started: false }
    }

    /// Whether to take a sample at `time`. If so, the next is due at the next multiple of the period.
    pub fn is_due(&mut self, time: f64) -> bool {
        let is_due = reached(time, self.due);
        if let Some(period) = self.period.filter(|_| is_due) {
            self.due = (((time + TIME_TOLERANCE) / period).floor() + 1.0) * period;
        }
        is_due
    }

    /// Sends a sample that was `taken` then. The first is not late: the sensor was running before
    /// the run began.
    pub fn send(&mut self, taken: f64, sample: T) {
        let latency = if std::mem::replace(&mut self.started, true) { self.latency } else { 0.0 };
        self.queue.push_back((taken + latency, sample));
    }

    /// The newest sample that arrives at `time`.
    pub fn receive(&mut self, time: f64) -> Option<T> {
        let arrived = self.queue.iter().take_while(|(arrival, _)| reached(time, *arrival)).count();
        self.queue.drain(..arrived).next_back().map(|(_, sample)| sample)
    }
}
