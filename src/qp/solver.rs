//! The exact solver: a primal active-set Newton method on a Riccati recursion.
//!
//! Every iterate meets the limits, so the method can be stopped at any iteration. After the first few, each
//! costs no more than the one before. It allocates only in [`Solver::new`].

use super::active::{Active, Evaluation, evaluate, take_pieces};
use super::dynamics::{KAPPA, RATE};
use super::feasible;
use super::line_search::{Block, advance, best_share, first_block, hold_touching};
use super::problem::{Point, Problem};
use super::riccati::Riccati;
use crate::math::Quad;
use crate::math::vector::{Task, Vector, dispatch};

/// A fall of the cost by less than this share is rounding.
const PROGRESS: f64 = 1e-14;
/// Before this iteration a step is whole even if it costs more. That finds many pieces at once, but could cycle.
const UNDAMPED: u32 = 8;
/// Releases without progress after which limits are let go one at a time.
const PATIENCE: u32 = 3;

/// How a solve went.
#[derive(Clone, Copy, Debug, Default)]
pub struct Outcome {
    /// The objective, without the part of node 0, which no input changes.
    pub cost: f64,
    /// Riccati recursions, the search for a feasible path included.
    pub iterations: u32,
    /// False if the solver stopped at its bound on iterations.
    pub optimal: bool,
    /// Whether limits of the problem had to be widened.
    pub relaxed: bool,
}

#[derive(Clone, Debug)]
pub struct Solver {
    newton: Newton,
    /// Room for a second active set, and for the problem of the least excess.
    spare: Vec<Active>,
    search: Problem,
}

#[derive(Clone, Debug)]
struct Newton {
    riccati: Riccati,
    /// The iterate.
    path: Vec<Point>,
    /// The minimiser for the active set.
    target: Vec<Point>,
    iterations: u32,
    max_iterations: u32,
}

impl Solver {
    /// The bound on iterations that no solve is known to reach.
    pub fn default_max_iterations(steps: usize) -> u32 {
        300 + (steps * steps) as u32
    }

    pub fn new(steps: usize, max_iterations: u32) -> Self {
        let path = vec![Point::default(); steps];
        let newton = Newton {
            riccati: Riccati::new(steps),
            target: path.clone(),
            path,
            iterations: 0,
            max_iterations,
        };
        Self { newton, spare: vec![Active::default(); steps], search: Problem::new(steps) }
    }

    /// The result of the last solve.
    pub fn path(&self) -> &[Point] {
        &self.newton.path
    }

    /// Solves `problem`, starting from the guess `set`, which becomes the solution's active set.
    /// Limits that cannot be met are widened in `problem`.
    pub fn solve(&mut self, problem: &mut Problem, set: &mut [Active]) -> Outcome {
        dispatch(Solve(self, problem, set))
    }

    /// [`Self::solve`] as a CPU without AVX2 does it.
    pub fn solve_portably(&mut self, problem: &mut Problem, set: &mut [Active]) -> Outcome {
        Solve(self, problem, set).run::<Quad>()
    }

    /// Widens the limits in the same way, and leaves the problem to `other`, which returns its
    /// iterations and whether it converged.
    #[cfg(feature = "osqp")]
    pub fn solve_by(
        &mut self,
        other: impl FnOnce(&Problem, &mut [Point]) -> Option<(u32, bool)>,
        problem: &mut Problem,
        set: &mut [Active],
    ) -> Option<Outcome> {
        self.newton.iterations = 0;
        let relaxed = self.make_feasible(problem, set);
        let (iterations, optimal) = other(problem, &mut self.newton.path)?;
        let cost = evaluate::<Quad>(problem, set, &mut self.newton.path).cost;
        Some(Outcome { cost, iterations, optimal, relaxed })
    }

    /// Finds a start within the limits, where the guess exceeds them. Returns whether any was widened.
    ///
    /// Under tight limits the guess's path runs away once it is cut. The last solution is the better start then.
    #[inline(never)]
    fn start_within_limits(&mut self, problem: &mut Problem, set: &mut [Active]) -> bool {
        self.spare.copy_from_slice(set);
        let mut last = feasible::follow(problem, None, &mut self.spare, &mut self.newton.target);
        let mut cost =
            feasible::follow(problem, Some(&self.newton.riccati), set, &mut self.newton.path);
        let mut relaxed = false;
        if last.or(cost).is_none() {
            relaxed = self.make_feasible(problem, set);
            cost = Some(evaluate::<Quad>(problem, set, &mut self.newton.path).cost);
            last = feasible::follow(problem, None, &mut self.spare, &mut self.newton.target);
        }
        if last.is_some_and(|last| cost.is_none_or(|cost| last <= cost)) {
            set.copy_from_slice(&self.spare);
            std::mem::swap(&mut self.newton.path, &mut self.newton.target);
        }
        relaxed
    }

    /// Finds a path within the limits, widening them as little as possible: the rate's first, then
    /// the curvature's, in the sense of least squares. Returns whether any was widened.
    fn make_feasible(&mut self, problem: &mut Problem, set: &mut [Active]) -> bool {
        let newton = &mut self.newton;
        set.fill(Active::default());
        feasible::brake(problem, &mut newton.path);
        let mut relaxed = feasible::widen(problem, &newton.path, RATE);
        if feasible::exceeds_curvature(problem, &newton.path) {
            feasible::least_excess(problem, &mut self.search);
            let cost = evaluate::<Quad>(&self.search, set, &mut newton.path).cost;
            take_pieces(&newton.path, set);
            let is_within = |path: &[Point]| !feasible::exceeds_curvature(problem, path);
            newton.minimise::<Quad>(&self.search, set, (cost, set.len()), is_within);
            relaxed |= feasible::widen(problem, &newton.path, KAPPA);
        }
        relaxed
    }
}

struct Solve<'a>(&'a mut Solver, &'a mut Problem, &'a mut [Active]);

impl Task for Solve<'_> {
    type Output = Outcome;

    #[inline(always)]
    fn run<V: Vector>(self) -> Outcome {
        let Self(solver, problem, set) = self;
        for (active, stage) in set.iter_mut().zip(&problem.stages) {
            active.fit::<V>(stage);
        }

        // The first iterate is the minimiser for the guess, if that meets the limits.
        let newton = &mut solver.newton;
        newton.iterations = 1;
        newton.riccati.backward::<V>(problem, set, set.len());
        let mut found = newton.riccati.forward::<V>(problem, set, &mut newton.path);
        let mut relaxed = false;
        if found.exceeds && first_block::<V>(problem, &newton.path, &newton.path, set).is_some() {
            relaxed = solver.start_within_limits(problem, set);
            found = Evaluation {
                changed: set.len(),
                ..evaluate::<V>(problem, set, &mut solver.newton.path)
            };
        } else if found.changed == 0 {
            found.changed = newton.riccati.release(problem, &newton.path, set, false);
        }
        take_pieces(&solver.newton.path, set);
        let outcome =
            solver.newton.minimise::<V>(problem, set, (found.cost, found.changed), |_| false);
        for (active, point) in set.iter_mut().zip(&solver.newton.path) {
            active.rate = point.x[RATE];
        }
        Outcome { relaxed, ..outcome }
    }
}

impl Newton {
    /// Improves the feasible `path`, which costs `cost`, until it is optimal, it `is_enough` or iterations
    /// run out. The factors of the first `changed` stages are out of date.
    #[inline(always)]
    fn minimise<V: Vector>(
        &mut self,
        problem: &Problem,
        set: &mut [Active],
        (mut cost, mut changed): (f64, usize),
        is_enough: impl Fn(&[Point]) -> bool,
    ) -> Outcome {
        // Releases since the cost last fell. Where more limits meet than it takes, it may not fall.
        let mut stalled = 0;
        while changed > 0 && self.iterations < self.max_iterations && !is_enough(&self.path) {
            self.iterations += 1;

            // Minimise the active pieces, with the held limits as equalities.
            self.riccati.backward::<V>(problem, set, changed);
            let target = self.riccati.forward::<V>(problem, set, &mut self.target);

            // Go to that target if it is within the limits and better. Else go part of the way.
            let block = match target.exceeds {
                true => first_block::<V>(problem, &self.path, &self.target, set),
                false => None,
            };
            let is_undamped = self.iterations < UNDAMPED.min(self.max_iterations / 4);
            let is_whole =
                block.is_none() && (is_undamped || target.changed == 0 || target.cost < cost);
            let reached = if is_whole {
                std::mem::swap(&mut self.path, &mut self.target);
                target
            } else if block.as_ref().is_some_and(|block| block.share == 0.0) {
                Evaluation {
                    cost,
                    changed: hold_touching::<V>(problem, &self.path, &self.target, set),
                    ..target
                }
            } else {
                self.search::<V>(problem, set, block).unwrap_or(Evaluation { changed: 0, ..target })
            };
            stalled = if reached.cost < cost * (1.0 - PROGRESS) { 0 } else { stalled };
            (cost, changed) = (reached.cost, reached.changed);

            if changed > 0 {
                take_pieces(&self.path, set);
                // Near the optimum the multipliers are nearly those at it, so no limit need wait.
                if is_whole && stalled == 0 && set.iter().any(Active::holds_any) {
                    changed = changed.max(self.riccati.release(problem, &self.path, set, false));
                }
            } else {
                // This is the optimum, unless a held limit pulls outwards.
                changed = self.riccati.release(problem, &self.path, set, stalled >= PATIENCE);
                stalled += 1;
            }
        }
        Outcome { cost, iterations: self.iterations, optimal: changed == 0, relaxed: false }
    }

    /// Moves towards the target as far as the cost falls, and holds a limit that ends the move.
    ///
    /// On unchanged pieces only rounding stops the move short, so then it is completed. With no limit
    /// in the way, that makes the target the path, and there is no new evaluation.
    #[inline(always)]
    fn search<V: Vector>(
        &mut self,
        problem: &Problem,
        set: &mut [Active],
        block: Option<Block>,
    ) -> Option<Evaluation> {
        let limit = block.as_ref().map_or(1.0, |block| block.share);
        let share = best_share::<V>(problem, &self.path, &self.target, limit);
        advance::<V>(&mut self.path, &self.target, share);
        let mut reached = evaluate::<V>(problem, set, &mut self.path);
        match block {
            Some(block) if share == limit || reached.changed == 0 => {
                if share < limit {
                    advance::<V>(&mut self.path, &self.target, (limit - share) / (1.0 - share));
                }
                set[block.stage].held[block.slot] = block.side;
                reached.changed = reached.changed.max(block.stage + 1);
            }
            None if reached.changed == 0 => {
                std::mem::swap(&mut self.path, &mut self.target);
                return None;
            }
            _ => {}
        }
        Some(reached)
    }
}
