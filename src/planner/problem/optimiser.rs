//! One planning step: belief → reference and funnel → QP → plan.

use super::funnel::{self, Target};
use super::grid::Grid;
use super::situation::Situation;
use super::{comfort, limits, objective, review};
use crate::planner::estimate::Response;
use crate::planner::interface::alert::Alert;
use crate::planner::interface::config::Config;
use crate::planner::interface::plan::{Node, Plan};
use crate::planner::interface::status::Fault;
use crate::qp::dynamics::{D, KAPPA, RATE, THETA};
use crate::qp::{Active, Outcome, Problem, Quad, Solver};

/// The memory that a planning step works in. Nothing in it outlasts the step.
#[derive(Clone, Debug)]
pub struct Optimiser {
    pub grid: Grid,
    /// In standard deviations: the funnel's half-width, and the margin of `bounds.confidence`.
    pub quantile: f64,
    confidence: f64,
    pub speeds: Vec<f64>,
    targets: Vec<Target>,
    pub problem: Problem,
    solver: Solver,
}

impl Optimiser {
    pub fn new(config: &Config) -> Self {
        let grid = Grid::new(config);
        let stages = grid.spans.len();
        let max_iterations = match config.solver_max_iterations {
            0 => Solver::default_max_iterations(config.steps()),
            bound => bound as u32,
        };
        let mut optimiser = Self {
            grid,
            quantile: 0.0,
            confidence: 0.0,
            speeds: vec![0.0; config.steps() + 1],
            targets: vec![Target::default(); stages + 1],
            problem: Problem::new(stages),
            solver: Solver::new(stages, max_iterations),
        };
        optimiser.tune(config);
        optimiser
    }

    /// Works out what follows from the tunable parameters.
    pub fn tune(&mut self, config: &Config) {
        self.quantile = funnel::quantile(config.funnel_rho);
        self.confidence = funnel::quantile(2.0 * config.bounds_confidence - 1.0);
    }

    /// Replaces `plan`, unless there is a fault, and returns whether its limits were relaxed. `set` is
    /// the solver's warm start.
    #[inline]
    pub fn plan(
        &mut self,
        config: &Config,
        situation: &Situation,
        set: &mut [Active],
        plan: &mut Plan,
    ) -> Result<bool, Fault> {
        let Situation { start, steering, .. } = situation;
        let Self { grid, speeds, targets, problem, .. } = self;
        problem.start = Quad([start.pose.d, start.pose.theta, steering.kappa, steering.rate]);
        funnel::resample(config, grid, self.quantile, (situation.road, start), speeds, targets);
        problem.start = problem.start - funnel::mix_roads(start, targets);
        funnel::span_rival(config, start, targets);
        let (path, time) = situation.corridor.path();
        path.lead(time, grid, start.response.gain, targets);
        let allowance = comfort::Allowance::new(config, situation, &targets[0], problem.start);
        objective::track(config, grid, &start.response, allowance.urgency, targets, problem);
        let is_eased = limits::constrain(config, grid, situation, speeds, targets, problem);
        comfort::add(config, grid, &start.response, allowance, targets, problem);
        situation.corridor.constrain(
            config,
            grid,
            (situation.travelled + start.ahead, self.confidence),
            targets,
            problem,
        );

        let Some(outcome) = self.solve(config, set).filter(|outcome| outcome.cost.is_finite())
        else {
            set.fill(Active::default());
            return Err(Fault::NoSolution);
        };
        plan.cost = outcome.cost
            + objective::start_cost(
                config,
                self.problem.start,
                &self.targets[0],
                allowance.urgency,
            );
        (plan.iterations, plan.optimal) = (outcome.iterations, outcome.optimal);
        plan.bias = start.response.bias + (start.response.gain - 1.0) * steering.kappa;
        plan.delay = start.delay;
        self.write_nodes(situation, plan);
        Ok(outcome.relaxed || is_eased)
    }

    /// The inputs of the last plan over the horizon, one for each tick of the grid.
    pub fn inputs(&self) -> impl Iterator<Item = f64> {
        let stages = self.solver.path().iter().zip(&self.grid.spans);
        stages.flat_map(|(point, span)| std::iter::repeat_n(point.u, span.ticks))
    }

    /// An alert if the car, which is measured at `offset`, is outside the free space or about to be.
    pub fn outside(
        &self,
        config: &Config,
        situation: &Situation,
        offset: f64,
        is_car_odd: bool,
    ) -> Option<Alert> {
        let origin = situation.travelled + situation.start.ahead;
        let stages = self.grid.spans.iter().zip(&self.targets[1..]).zip(self.solver.path());
        let soon = stages.take_while(|((span, _), _)| span.end < review::SOON);
        let soon = soon.map(|((_, target), point)| (origin + target.station, point.x[D]));
        let now = [(situation.travelled, offset), (origin, self.problem.start[D])];
        review::outside(config, &situation.corridor, now.into_iter().chain(soon), is_car_odd)
    }

    /// An alert if the road of the last plan needs more than a limit allows.
    pub fn beyond_limits(&self, config: &Config, situation: &Situation) -> Option<Alert> {
        review::beyond_limits(config, &self.grid, &self.targets, situation.start.ahead)
    }

    fn solve(&mut self, config: &Config, set: &mut [Active]) -> Option<Outcome> {
        match config.solver_kind {
            #[cfg(feature = "osqp")]
            1 => self.solver.solve_by(crate::qp::osqp::solve, &mut self.problem, set),
            _ => Some(self.solver.solve(&mut self.problem, set)),
        }
    }

    /// Writes the nodes of the horizon, with the car's bias and gain put back on the road.
    fn write_nodes(&self, Situation { start, theta, .. }: &Situation, plan: &mut Plan) {
        let (Response { gain, bias, lever, .. }, path) = (start.response, self.solver.path());
        let mut stage = 0_usize;
        for (step, node) in plan.nodes.iter_mut().enumerate() {
            let target = &self.targets[stage];
            let x = stage.checked_sub(1).map_or(self.problem.start, |before| path[before].x);
            // The outputs count from the believed road, and not from the mixture.
            let (moved, turned) = (target.mixture, self.targets[0].mixture[THETA]);
            let x = x + Quad([moved[D], turned, 0.0, 0.0]);
            let r = target.reference - target.path - moved + Quad([moved[D], turned, 0.0, 0.0]);
            let turn = theta + start.tangent + bias * target.station;
            let (kappa, rate) = (gain * r[KAPPA] + bias, gain * r[RATE]);
            let bend =
                if lever > 0.0 && target.speed > 0.0 { lever * rate / target.speed } else { 0.0 };
            *node = Node {
                s: start.ahead + target.station,
                state: [
                    x[D] + lever * (x[THETA] - r[THETA]),
                    x[THETA] + turn + lever * (gain * x[KAPPA] + bias),
                    x[KAPPA],
                    x[RATE],
                ],
                u: 0.0,
                reference: [r[D], r[THETA] + turn + lever * kappa, kappa + bend, rate],
                half_width: (target.half_width * Quad([1.0, 1.0, gain, gain])).0,
            };
            while let Some(span) =
                self.grid.spans.get(stage).filter(|span| span.step == step && span.ticks > 0)
            {
                node.u += span.weight * path[stage].u;
                stage += 1;
            }
        }
        plan.count = plan.nodes.len();
    }
}
