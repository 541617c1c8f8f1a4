//! One planning step: belief → reference and funnel → QP → plan.

use super::config::Config;
use super::corridor::Corridor;
use super::funnel::{self, Target};
use super::lanes::Lanes;
use super::motion::Steering;
use super::plan::Plan;
use super::qp::{Active, Outcome, Problem, Solver};
use super::road::Curve;
use super::status::Fault;
use super::tracking::Start;
use super::{limits, objective};

/// The memory that a planning step works in. Nothing in it outlasts the step.
#[derive(Clone, Debug)]
pub struct Optimiser {
    quantile: f64,
    pub speeds: Vec<f64>,
    targets: Vec<Target>,
    pub problem: Problem,
    solver: Solver,
}

/// What a plan is made from, besides the speeds.
pub struct Situation<'a> {
    pub road: &'a Curve,
    pub corridor: Corridor<'a>,
    pub start: Start,
    pub steering: Steering,
    /// The car's present speed, and its direction of travel as the plan is to count it.
    pub speed: f64,
    pub theta: f64,
}

impl Optimiser {
    pub fn new(config: &Config) -> Self {
        let steps = config.steps();
        let max_iterations = match config.solver_max_iterations {
            0 => Solver::default_max_iterations(steps),
            bound => bound as u32,
        };
        Self {
            quantile: funnel::quantile(config.funnel_rho),
            speeds: vec![0.0; steps + 1],
            targets: vec![Target::default(); steps + 1],
            problem: Problem::new(steps),
            solver: Solver::new(steps, max_iterations),
        }
    }

    /// Replaces `plan`, unless there is a fault. `set` is the solver's warm start.
    #[inline(always)]
    pub fn plan(
        &mut self,
        config: &Config,
        situation: &Situation,
        set: &mut [Active],
        plan: &mut Plan,
    ) -> Result<(), Fault> {
        let Situation { start, steering, .. } = situation;
        let (speeds, problem) = (&self.speeds, &mut self.problem);
        let x = Lanes([start.pose.d, start.pose.heading, steering.kappa, steering.rate]);
        funnel::resample(config, self.quantile, situation.road, start, speeds, &mut self.targets);
        objective::track(config, x, speeds, &self.targets, problem);
        limits::constrain(config, situation.speed, speeds, &self.targets, problem);
        objective::add_comfort(config, speeds, &self.targets, problem);
        situation.corridor.constrain(config, start.road.s, &self.targets, problem);

        let Some(outcome) = self.solve(config, set).filter(|outcome| outcome.cost.is_finite())
        else {
            set.fill(Active::default());
            return Err(Fault::NoSolution);
        };
        let cost = outcome.cost + objective::start_cost(config, x, &self.targets[0]);
        plan.path.copy_from_slice(self.solver.path());
        std::mem::swap(&mut plan.targets, &mut self.targets);
        (plan.count, plan.start, plan.cost, plan.outcome) = (plan.targets.len(), x, cost, outcome);
        (plan.ahead, plan.tangent, plan.bias) =
            (start.ahead, situation.theta + start.tangent, start.bias);
        plan.delay = start.delay;
        Ok(())
    }

    fn solve(&mut self, config: &Config, set: &mut [Active]) -> Option<Outcome> {
        match config.solver_kind {
            #[cfg(feature = "osqp")]
            1 => self.solver.solve_by(super::qp::osqp::solve, &mut self.problem, set),
            _ => Some(self.solver.solve(&mut self.problem, set)),
        }
    }
}
