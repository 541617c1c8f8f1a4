//! The stages of the problem: the horizon's steps, of which the filter's planner divides the first.

use crate::planner::interface::config::Config;

/// A step is not divided into parts shorter than this, in s; nor into more than `MAX_PARTS`.
const SHORTEST: f64 = 0.1;
const MAX_PARTS: usize = 8;
/// Stages after the horizon. They stand for the road beyond it, which a creeping car must heed.
const TAIL: usize = 2;
/// Each of them lasts this long in s, and covers at least this distance in m.
const TAIL_TIME: f64 = 2.0;
const TAIL_LENGTH: f64 = 5.0;

/// One stage.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    /// The step of the horizon that it is part of; N in the tail.
    pub step: usize,
    /// Its length and its end, in s.
    pub duration: f64,
    pub end: f64,
    /// Its fraction of a step's costs.
    pub weight: f64,
    /// Its length in [`Grid::tick`]s.
    pub ticks: usize,
}

#[derive(Clone, Debug)]
pub struct Grid {
    pub spans: Vec<Span>,
    /// The length of the shortest stage, in s; and how many make a step.
    pub tick: f64,
    pub parts: usize,
    steps: usize,
}

impl Grid {
    pub fn new(config: &Config) -> Self {
        let (ts, steps) = (config.horizon_dt, config.steps());
        let mut parts = 1;
        let shortest = SHORTEST.max(config.replan_period);
        while config.filters() && parts < MAX_PARTS && ts / (2 * parts) as f64 >= shortest {
            parts *= 2;
        }
        let mut spans = Vec::new();
        for step in 0..steps {
            let count = (parts >> step.min(MAX_PARTS)).max(1);
            let (weight, ticks) = (1.0 / count as f64, parts / count);
            let end = |part: usize| (step as f64 + weight * (part + 1) as f64) * ts;
            spans.extend((0..count).map(|part| Span {
                step,
                duration: weight * ts,
                end: end(part),
                weight,
                ticks,
            }));
        }
        for stage in 1..=if config.filters() { TAIL } else { 0 } {
            let end = steps as f64 * ts + stage as f64 * TAIL_TIME;
            spans.push(Span {
                step: steps,
                duration: TAIL_TIME,
                end,
                weight: TAIL_TIME / ts,
                ticks: 0,
            });
        }
        Self { spans, tick: ts / parts as f64, parts, steps }
    }

    /// The stages before the tail.
    pub fn horizon_stages(&self) -> usize {
        self.spans.len() - self.spans.iter().rev().take_while(|span| span.ticks == 0).count()
    }

    /// The speed in which the stage of this index starts, given those of the horizon's nodes.
    #[inline]
    pub fn speed(&self, stage: usize, speeds: &[f64]) -> f64 {
        match self.spans.get(stage).or(self.spans.last()) {
            Some(span) if span.step == self.steps => {
                speeds[self.steps].max(TAIL_LENGTH / TAIL_TIME)
            }
            _ => speeds[self.spans.get(stage).map_or(self.steps, |span| span.step)],
        }
    }
}
