//! The liveliest unbroken stretches of a drive, on an even grid of times.

use super::log::Signals;
use crate::planner::command::SeenLane;

/// The grid's step, in s.
pub const TICK: f64 = 0.02;
/// The shortest stretch and the longest, in s; and the most that are kept.
const SHORTEST: f64 = 6.0;
const LONGEST: f64 = 60.0;
const MAX_STRETCHES: usize = 10;
/// Below this speed the tyres and the lane tell nothing, in m/s.
const LEAST_SPEED: f64 = 2.5;
/// Frames further apart than this say nothing about each other, in s.
const LONGEST_PAUSE: f64 = 2.5;
/// An offset that changes by more than this from frame to frame is another lane's, in m.
const JUMP: f64 = 1.5;

/// Times count from its start. A signal that it lacks is empty.
#[derive(Clone, Default)]
pub struct Stretch {
    /// In m/s, rad at the steering wheel, and rad/s.
    pub speed: Vec<f64>,
    pub wheel: Vec<f64>,
    pub yaw_rate: Vec<f64>,
    pub frames: Vec<SeenLane>,
}

/// The lane's signals over a span between two frames.
#[derive(Clone, Copy)]
pub struct Span {
    /// In s.
    pub from: f64,
    pub to: f64,
    /// The rates of the offset and of the heading, in m/s and rad/s.
    pub drift: f64,
    pub turn: f64,
    /// The means of the speed; and of the heading and the curvature, each times the speed.
    pub speed: f64,
    pub sideways: f64,
    pub bend: f64,
}

impl Stretch {
    pub fn duration(&self) -> f64 {
        TICK * (self.speed.len() as f64 - 1.0)
    }

    /// The lane in spans of at least `length` seconds.
    pub fn spans(&self, length: f64) -> Vec<Span> {
        let (mut spans, mut first, mut sums) = (Vec::new(), None, [0.0; 3]);
        for pair in self.frames.windows(2) {
            let (before, now, h) = (pair[0], pair[1], pair[1].time - pair[0].time);
            if h > LONGEST_PAUSE || (now.offset - before.offset).abs() > JUMP {
                (first, sums) = (None, [0.0; 3]);
                continue;
            }
            for frame in pair {
                let way = 0.5 * h * at(&self.speed, frame.time);
                let parts = [1.0, frame.heading, frame.curvature];
                sums = [0, 1, 2].map(|i| sums[i] + way * parts[i]);
            }
            let start = *first.get_or_insert(before);
            let duration = now.time - start.time;
            if duration >= length - 0.5 * TICK {
                let [speed, sideways, bend] = sums.map(|sum| sum / duration);
                let drift = (now.offset - start.offset) / duration;
                let turn = (now.heading - start.heading) / duration;
                spans.push(Span {
                    from: start.time,
                    to: now.time,
                    drift,
                    turn,
                    speed,
                    sideways,
                    bend,
                });
                (first, sums) = (None, [0.0; 3]);
            }
        }
        spans
    }

    /// The integral of the squared swing of the lateral acceleration about its mean, in m²/s³.
    pub fn liveliness(&self) -> f64 {
        let spans = self.spans(1.0);
        let turning = |span: &Span| match self.yaw_rate.is_empty() {
            true => span.turn + span.bend,
            false => mean(&self.yaw_rate, span.from, span.to),
        };
        let accelerations: Vec<_> = spans.iter().map(|span| span.speed * turning(span)).collect();
        let steady = accelerations.iter().sum::<f64>() / spans.len() as f64;
        spans.iter().zip(accelerations).map(|(s, a)| (s.to - s.from) * (a - steady).powi(2)).sum()
    }
}

/// The value of a signal on the grid at `time`; held beyond its ends.
pub fn at(signal: &[f64], time: f64) -> f64 {
    let place = (time / TICK).clamp(0.0, signal.len() as f64 - 1.0);
    let index = (place as usize).min(signal.len() - 2);
    signal[index] + (place - index as f64) * (signal[index + 1] - signal[index])
}

/// Its mean between two times.
pub fn mean(signal: &[f64], from: f64, to: f64) -> f64 {
    let count = ((to - from) / TICK).round().max(1.0);
    let middle = |i: usize| from + (i as f64 + 0.5) * (to - from) / count;
    (0..count as usize).map(|i| at(signal, middle(i))).sum::<f64>() / count
}

#[derive(Default)]
pub struct Stretches {
    /// Each after its liveliness.
    kept: Vec<(f64, Stretch)>,
    open: Stretch,
    /// When that began, in s.
    start: f64,
    last: Option<(f64, [f64; 3])>,
}

impl Stretches {
    /// Takes the car's `signals` at `time`. The next follow them closely if they `go_on`.
    pub fn add(&mut self, time: f64, signals: Signals, go_on: bool) {
        let now = [signals.speed, signals.steered, signals.yaw_rate];
        let is_alike = |(_, last): &(f64, [f64; 3])| last.map(f64::is_nan) == now.map(f64::is_nan);
        let is_open = signals.speed >= LEAST_SPEED && time - self.start < LONGEST;
        match self.last.take().filter(is_alike).filter(|_| is_open) {
            Some((then, before)) => {
                let Stretch { speed, wheel, yaw_rate, .. } = &mut self.open;
                let mut tick = self.start + TICK * speed.len() as f64;
                while tick <= time {
                    for (i, signal) in [&mut *speed, wheel, yaw_rate].into_iter().enumerate() {
                        signal
                            .push(before[i] + (now[i] - before[i]) * (tick - then) / (time - then));
                    }
                    tick = self.start + TICK * speed.len() as f64;
                }
            }
            None => {
                self.close();
                self.start = time;
            }
        }
        self.last = go_on.then_some((time, now));
    }

    pub fn see(&mut self, lane: SeenLane) {
        let (frames, time) = (&mut self.open.frames, lane.time - self.start);
        if time > frames.last().map_or(0.0, |last| last.time) {
            frames.push(SeenLane { time, ..lane });
        }
    }

    fn close(&mut self) {
        let mut stretch = std::mem::take(&mut self.open);
        if stretch.duration() < SHORTEST {
            return;
        }
        // An input that stays 0 is not wired.
        for signal in [&mut stretch.speed, &mut stretch.wheel, &mut stretch.yaw_rate] {
            *signal = match signal.iter().any(|value| value.abs() > 0.0) {
                true => without_spikes(signal),
                false => Vec::new(),
            };
        }
        let liveliness = stretch.liveliness();
        self.kept.insert(
            self.kept.partition_point(|(kept, _)| *kept >= liveliness),
            (liveliness, stretch),
        );
        self.kept.truncate(MAX_STRETCHES);
    }

    pub fn finish(mut self) -> Vec<Stretch> {
        self.close();
        self.kept.into_iter().map(|(_, stretch)| stretch).collect()
    }
}

/// The running median of seven, which leaves a signal that rises or falls as it is.
fn without_spikes(signal: &[f64]) -> Vec<f64> {
    let median = |middle: usize| {
        let mut near: [f64; 7] =
            std::array::from_fn(|i| signal[(middle + i).saturating_sub(3).min(signal.len() - 1)]);
        *near.select_nth_unstable_by(3, f64::total_cmp).1
    };
    (0..signal.len()).map(median).collect()
}
