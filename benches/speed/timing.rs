//! Times of single calls.

use std::time::Instant;

use serde::Serialize;

/// Each sequence is replayed this often, and a step's time is its shortest. That removes the
/// operating system's interruptions and keeps each step's own work. The peers get as many replays in a round.
pub const REPEATS: usize = 5;

/// The shortest time so far of each step, in µs.
pub struct Times {
    pub shortest: Vec<f64>,
    /// What reading the clock twice costs.
    overhead: f64,
}

#[derive(Serialize)]
pub struct Spread {
    pub median: f64,
    pub p999: f64,
    pub max: f64,
}

impl Spread {
    pub fn of(mut values: Vec<f64>) -> Self {
        values.sort_by(f64::total_cmp);
        let at = |share: f64| values[(share * (values.len() - 1) as f64).round() as usize];
        Self { median: at(0.5), p999: at(0.999), max: at(1.0) }
    }
}

impl Times {
    pub fn new(steps: usize) -> Self {
        let mut empty = Self { shortest: vec![f64::INFINITY], overhead: 0.0 };
        (0..1000).for_each(|_| empty.measure(0, || ()));
        Self { shortest: vec![f64::INFINITY; steps], overhead: empty.shortest[0] }
    }

    pub fn measure<T>(&mut self, step: usize, call: impl FnOnce() -> T) -> T {
        let start = Instant::now();
        let result = std::hint::black_box(call());
        let time = start.elapsed().as_secs_f64() * 1e6 - self.overhead;
        self.shortest[step] = self.shortest[step].min(time);
        result
    }

    pub fn total(&self) -> f64 {
        self.shortest.iter().sum()
    }

    pub fn spread(&self) -> Spread {
        Spread::of(self.shortest.clone())
    }
}
