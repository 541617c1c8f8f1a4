//! Backlash compensation: crosses the backlash quickly whenever the plan turns back.
//!
//! Left to the plan, which moves the wheel gently, the backlash is crossed so slowly that the car weaves.

use crate::math::mean::flush;
use crate::planner::interface::command::Steering;
use crate::stored::stored;

/// It answers the plan as it will be this much later, in s, and moves this many times as fast.
const LEAD: f64 = 0.1;
const GAIN: f64 = 3.0;
/// The part of the backlash that is crossed. More than all of it would make the car chatter.
const PART: f64 = 0.8;

/// What is added to the plan to make the command.
#[derive(Clone, Debug, Default)]
pub struct Compensation {
    /// The addition at the time of the last plan, and its inputs in the two ticks from then on.
    start: Steering,
    time: f64,
    inputs: [f64; 2],
    /// Where it is going, in 1/m; and the plan's curvature that this followed from.
    goal: f64,
    planned: f64,
}

stored!(Compensation {
    start: "start",
    time: "time",
    inputs: "inputs",
    goal: "goal",
    planned: "planned"
});

impl Compensation {
    /// Splits the `command` at `time`: returns the plan's part, and the addition that it will come to.
    /// `backlash` is half the backlash as a curvature, and `tick` the length of the plan's first steps.
    pub fn split(
        &mut self,
        command: Steering,
        time: f64,
        tick: f64,
        backlash: f64,
    ) -> (Steering, f64) {
        let mut own = self.start;
        for (i, u) in self.inputs.into_iter().enumerate() {
            own =
                Steering { u, ..own }.after((time - self.time - i as f64 * tick).clamp(0.0, tick));
        }
        (own.kappa, own.rate) = (flush(own.kappa), flush(own.rate));
        let planned =
            Steering { kappa: command.kappa - own.kappa, rate: command.rate - own.rate, ..command };
        let ahead = planned.kappa + LEAD * planned.rate;
        let turned = ahead - std::mem::replace(&mut self.planned, ahead);
        let most = PART * backlash;
        self.goal = flush(self.goal + GAIN * turned).clamp(-most, most);

        // The two inputs that bring it to rest at its goal.
        let first = (self.goal - own.kappa - 1.5 * tick * own.rate) / (tick * tick);
        (self.start, self.time, self.inputs) = (own, time, [first, -first - own.rate / tick]);
        (planned, self.goal)
    }

    /// The inputs to add to the plan's, tick by tick.
    pub fn inputs(&self) -> impl Iterator<Item = f64> + use<> {
        self.inputs.into_iter().chain(std::iter::repeat(0.0))
    }
}
