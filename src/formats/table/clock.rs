//! Spreads rows that share a time, as under a clock of whole seconds, evenly over its tick.

use std::collections::VecDeque;

use crate::formats::counted;

/// So many rows of one time are no tick of a clock.
const MAX_TICK_ROWS: usize = 100_000;

/// The rows of one time.
#[derive(Clone, Copy)]
struct Tick {
    time: f64,
    rows: usize,
    /// Whether a column has two values in them. Else they are parts of one row, or copies of it.
    moves: bool,
}

/// A queue of rows whose first value is their time.
#[derive(Default)]
pub struct Clock {
    /// The fewest rows that are spread.
    least: usize,
    values: VecDeque<f64>,
    lines: VecDeque<usize>,
    /// The rows at the front whose times are final, and the ticks of those behind them.
    ready: usize,
    ticks: VecDeque<Tick>,
    /// The first number of each column in the last tick.
    first: Vec<f64>,
    /// The length of the tick before, and the time between its rows; in s.
    before: Option<(f64, f64)>,
    pub has_ended: bool,
    /// The rows that were spread.
    spread: usize,
}

impl Clock {
    pub fn new(least: usize) -> Self {
        Self { least, ..Self::default() }
    }

    /// What it has done so far, if anything.
    pub fn note(&self) -> Option<String> {
        let rows = counted(Some(self.spread).filter(|&count| count > 0)?, "row");
        Some(format!("{rows} share their times, and are spread evenly between those"))
    }

    pub fn push(&mut self, row: &[f64], line: usize) {
        let is_same = |tick: &&mut Tick| tick.time == row[0] && tick.rows < MAX_TICK_ROWS;
        if let Some(tick) = self.ticks.back_mut().filter(is_same) {
            tick.rows += 1;
            for (first, &value) in self.first.iter_mut().zip(row) {
                tick.moves |= (*first - value).abs() > 0.0;
                *first = if first.is_nan() { value } else { *first };
            }
        } else {
            self.ticks.push_back(Tick { time: row[0], rows: 1, moves: false });
            row.clone_into(&mut self.first);
        }
        self.values.extend(row);
        self.lines.push_back(line);
    }

    /// Moves the next row into `row`, and returns its line; unless more rows must come first.
    pub fn pop(&mut self, row: &mut [f64]) -> Option<usize> {
        if self.ready == 0 && (self.ticks.len() > 2 || self.has_ended) {
            let tick = self.ticks.pop_front()?;
            self.date(tick, row.len());
            self.ready = tick.rows;
        }
        self.ready = self.ready.checked_sub(1)?;
        let values = self.values.drain(..row.len());
        row.iter_mut().zip(values).for_each(|(slot, value)| *slot = value);
        self.lines.pop_front()
    }

    /// Sets the times of the rows of `tick`, which stand at the front and hold `width` values each.
    fn date(&mut self, tick: Tick, width: usize) {
        let next = self.ticks.front().filter(|next| next.time > tick.time);
        let rows = tick.rows as f64;
        // The first tick lacks its start and the last its end. One before a gap is as long as usual.
        let (length, spacing, late) = match (self.before, next) {
            (None, Some(next)) => {
                let (length, whole) = (next.time - tick.time, rows.max(next.rows as f64));
                (length, length / whole, whole - rows)
            }
            (Some((usual, _)), Some(next)) => {
                (next.time - tick.time, usual.min(next.time - tick.time) / rows, 0.0)
            }
            (Some((usual, spacing)), None) => (usual, spacing.min(usual / rows), 0.0),
            (None, None) => return,
        };
        self.before = Some((length, spacing));
        let is_coarse = |tick: &Tick| tick.rows >= self.least && (tick.moves || self.spread > 0);
        if is_coarse(&tick) || late > 0.0 && next.is_some_and(is_coarse) {
            for row in 0..tick.rows {
                self.values[row * width] += (late + row as f64) * spacing;
            }
            self.spread += tick.rows;
        }
    }
}
