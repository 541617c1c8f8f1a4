//! The command between plans: a curvature that follows piecewise constant inputs exactly.

use crate::planner::interface::command::Steering;
use crate::planner::problem::Envelope;
use crate::stored::{Stored, Visitor, stored};

/// Time in which a rate is brought to rest where no plan does it, in s.
const SETTLE_TIME: f64 = 0.25;
/// The shortest time in which the fallback unwinds to straight ahead, in s.
const UNWIND_TIME: f64 = 4.0;
/// The largest lateral jerk of the fallback, in m/s³.
const UNWIND_JERK: f64 = 0.5;
/// A time within this fraction of a step from the step's end is its end, so that the input in force is
/// still that step's.
const END_TOLERANCE: f64 = 1e-7;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Plan,
    Settle,
    Unwind,
    Rest,
}

impl Stored for Kind {
    fn visit(&mut self, visitor: &mut Visitor) {
        visitor.choice(self, &[Self::Plan, Self::Settle, Self::Unwind, Self::Rest]);
    }
}

/// Steps of equal length, each with its input.
#[derive(Clone, Debug)]
pub struct Motion {
    kind: Kind,
    inputs: Vec<f64>,
    count: usize,
    /// When the first step began, and the length of each; in s.
    start: f64,
    step: f64,
    /// The step in progress, and the state in which it began.
    index: usize,
    node: Steering,
}

stored!(Motion {
    kind: "kind",
    inputs: "inputs",
    count: "count",
    start: "start",
    step: "step",
    index: "index",
    node: "node"
});

impl Motion {
    pub fn new(steps: usize) -> Self {
        let inputs = vec![0.0; steps.max(2)];
        Self {
            kind: Kind::Rest,
            inputs,
            count: 0,
            start: 0.0,
            step: 0.0,
            index: 0,
            node: Steering::default(),
        }
    }

    fn begin(
        &mut self,
        kind: Kind,
        time: f64,
        from: Steering,
        step: f64,
        inputs: impl Iterator<Item = f64>,
    ) {
        (self.kind, self.start, self.step, self.index) = (kind, time, step, 0);
        self.count = self.inputs.iter_mut().zip(inputs).map(|(slot, u)| *slot = u).count();
        self.node = Steering { u: self.inputs[0], ..from };
    }

    /// Follows a plan from `time` on.
    #[inline]
    pub fn follow(
        &mut self,
        time: f64,
        from: Steering,
        step: f64,
        inputs: impl Iterator<Item = f64>,
    ) {
        self.begin(Kind::Plan, time, from, step, inputs);
    }

    /// Keeps `kappa`.
    pub fn rest(&mut self, kappa: f64) {
        (self.kind, self.node) = (Kind::Rest, Steering::steady(kappa));
    }

    /// Brings the rate to rest, within the curvature's limit if the input's allows it.
    pub fn settle(&mut self, time: f64, from: Steering, envelope: Envelope) {
        if from.rate.abs() < 1e-12 {
            return self.rest(from.kappa);
        }
        let room = envelope.kappa - from.kappa * from.rate.signum();
        let duration =
            SETTLE_TIME.min(2.0 * room / from.rate.abs()).max(from.rate.abs() / envelope.u);
        self.begin(Kind::Settle, time, from, duration, [-from.rate / duration].into_iter());
    }

    /// From rest, eases the curvature to zero.
    pub fn unwind(&mut self, time: f64, envelope: Envelope) {
        let kappa = self.node.kappa;
        if self.kind != Kind::Rest || kappa == 0.0 {
            return;
        }
        let rate = envelope.rate.min(UNWIND_JERK / (envelope.speed * envelope.speed));
        let half =
            (0.5 * UNWIND_TIME).max(kappa.abs() / rate).max((kappa.abs() / envelope.u).sqrt());
        let u = (kappa / (half * half)).clamp(-envelope.u, envelope.u);
        self.begin(Kind::Unwind, time, self.node, half, [-u, u].into_iter());
    }

    /// The whole number of steps nearest to what has passed of the motion at `time`.
    pub fn steps_done(&self, time: f64) -> usize {
        ((time - self.start) / self.step + 0.5) as usize
    }

    /// Whether a plan reaches beyond `time`.
    pub fn has_plan_after(&self, time: f64) -> bool {
        self.kind == Kind::Plan
            && time - self.start < (self.count as f64 - END_TOLERANCE) * self.step
    }

    /// When the last plan or other motion began, in s.
    #[cfg(feature = "master")]
    pub fn start(&self) -> f64 {
        self.start
    }

    pub fn is_plan(&self) -> bool {
        self.kind == Kind::Plan
    }

    /// Whether the motion is one that [`Self::settle`] starts or ends in.
    pub fn is_settling(&self) -> bool {
        matches!(self.kind, Kind::Settle | Kind::Rest)
    }

    /// The state `h` after `time`, unless that lies beyond the step in progress.
    pub fn at(&self, time: f64, h: f64) -> Option<Steering> {
        if self.kind == Kind::Rest {
            return Some(self.node);
        }
        let elapsed = ((time - self.start) + h) - self.index as f64 * self.step;
        (elapsed <= self.step * (1.0 + END_TOLERANCE))
            .then(|| self.node.after(elapsed.max(0.0).min(self.step)))
    }

    /// The curvature of a plan that was made at `time`, `h` later or at its end.
    pub fn foresee(&self, time: f64, h: f64) -> Option<f64> {
        let advance = |node: Steering, (i, &u): (usize, &f64)| {
            Steering { u, ..node }.after((h - i as f64 * self.step).max(0.0).min(self.step))
        };
        let inputs = self.inputs.iter().take(self.count).enumerate();
        (self.is_plan() && self.start == time).then(|| inputs.fold(self.node, advance).kappa)
    }

    /// Moves on to the next step; after the last, to rest. Returns its time and first state.
    pub fn next_step(&mut self, envelope: Envelope) -> (f64, Steering) {
        self.node = self.node.after(self.step);
        self.index += 1;
        let time = self.start + self.index as f64 * self.step;
        match self.kind {
            _ if self.index < self.count => self.node.u = self.inputs[self.index],
            Kind::Plan => self.settle(time, self.node, envelope),
            Kind::Unwind => self.rest(0.0),
            Kind::Settle | Kind::Rest => self.rest(self.node.kappa),
        }
        (time, self.node)
    }
}
