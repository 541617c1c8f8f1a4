//! The exact solver: a primal active-set Newton method on a Riccati recursion.
//!
//! Every iterate meets the limits and costs no more than the one before, so the method can be
//! stopped at any iteration. It allocates only in [`Solver::new`].

use super::active::{Active, pieces_hold, take_pieces};
use super::feasible::{self, Followed};
use super::line_search::{advance, best_share, first_block};
use super::problem::{Point, Problem};
use super::riccati::Riccati;
use crate::planner::model::{KAPPA, RATE};

/// Releases without a move after which limits are let go one at a time.
const PATIENCE: u32 = 3;

/// How a solve went.
#[derive(Clone, Copy, Debug, Default, serde::Serialize, serde::Deserialize)]
pub struct Outcome {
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
    /// Room for the problem of the least excess.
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
        Self {
            newton,
            search: Problem::new(steps),
        }
    }

    /// The result of the last solve.
    pub fn path(&self) -> &[Point] {
        &self.newton.path
    }

    /// Solves `problem`, starting from the guess `set`, which becomes the solution's active set.
    /// Limits that cannot be met are widened in `problem`.
    pub fn solve(&mut self, problem: &mut Problem, set: &mut [Active]) -> Outcome {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            #[target_feature(enable = "avx2")]
            fn wide(solver: &mut Solver, problem: &mut Problem, set: &mut [Active]) -> Outcome {
                solver.run(problem, set)
            }
            // SAFETY: this CPU has AVX2.
            return unsafe { wide(self, problem, set) };
        }
        self.run(problem, set)
    }

    /// Widens the limits in the same way, and leaves the problem to `other`.
    #[cfg(feature = "osqp")]
    pub fn solve_by(
        &mut self,
        other: fn(&Problem, &mut [Point]) -> Option<Outcome>,
        problem: &mut Problem,
        set: &mut [Active],
    ) -> Option<Outcome> {
        self.newton.iterations = 0;
        let relaxed = self.make_feasible(problem, set);
        other(problem, &mut self.newton.path).map(|outcome| Outcome { relaxed, ..outcome })
    }

    #[inline(always)]
    fn run(&mut self, problem: &mut Problem, set: &mut [Active]) -> Outcome {
        let newton = &mut self.newton;
        newton.iterations = 1;
        for active in set.iter_mut() {
            // One held limit a stage can be met from any start.
            if let Some(lane) = active.held.iter().position(|&side| side != 0) {
                active.held[lane + 1..].fill(0);
            }
        }
        newton.riccati.backward(problem, set, set.len());
        let followed = feasible::follow(problem, &newton.riccati, set, &mut newton.path);
        // Under tight limits the cut path can run away, and braking is the better start.
        let brake = followed == Followed::Stuck
            || followed == Followed::Cut && {
                feasible::brake(problem, &mut newton.target);
                problem.cost(&newton.target) < problem.cost(&newton.path)
            };
        let relaxed = brake && self.make_feasible(problem, set);

        let newton = &mut self.newton;
        let mut changed = take_pieces(problem, &newton.path, set);
        if followed != Followed::Freely {
            changed = set.len();
        } else if changed == 0 {
            changed = newton.riccati.release(problem, &newton.path, set, false);
        }
        let optimal = newton.minimise(problem, set, changed);
        Outcome {
            iterations: newton.iterations,
            optimal,
            relaxed,
        }
    }

    /// Finds a path within the limits, widening them as little as possible: the rate's first, then
    /// the curvature's, in the sense of least squares. Returns whether any was widened.
    #[inline(never)]
    fn make_feasible(&mut self, problem: &mut Problem, set: &mut [Active]) -> bool {
        let newton = &mut self.newton;
        set.fill(Active::default());
        feasible::brake(problem, &mut newton.path);
        let mut relaxed = feasible::widen(problem, &newton.path, RATE);
        if feasible::exceeds_curvature(problem, &newton.path) {
            feasible::least_excess(problem, &mut self.search);
            take_pieces(&self.search, &newton.path, set);
            newton.minimise(&self.search, set, set.len());
            relaxed |= feasible::widen(problem, &newton.path, KAPPA);
        }
        relaxed
    }
}

impl Newton {
    /// Improves the feasible `path` until it is optimal, which it returns, or iterations run out.
    /// The factors of the first `changed` stages are out of date.
    #[inline(always)]
    fn minimise(&mut self, problem: &Problem, set: &mut [Active], mut changed: usize) -> bool {
        // Releases since the path last moved. Where more limits meet than it takes, it may not move.
        let mut stalled = 0;
        while changed > 0 {
            if self.iterations >= self.max_iterations {
                return false;
            }
            self.iterations += 1;

            // Minimise the active pieces, with the held limits as equalities.
            self.riccati.backward(problem, set, changed);
            self.riccati.forward(problem, &mut self.target);

            // Move towards that target, as far as the cost falls and the limits allow.
            let block = first_block(problem, &self.path, &self.target, set);
            changed = 0;
            if block.is_some() || !pieces_hold(problem, &self.target, set) {
                let limit = block.as_ref().map_or(1.0, |block| block.share);
                let share = best_share(problem, &self.path, &self.target, limit);
                advance(&mut self.path, &self.target, share);
                changed = take_pieces(problem, &self.path, set);
                stalled = if share > 0.0 { 0 } else { stalled };
                // Hold the limit that ended the move.
                if let Some(block) = block.filter(|_| share == limit || changed == 0) {
                    if share < limit {
                        // On unchanged pieces, only rounding stops the search short.
                        advance(
                            &mut self.path,
                            &self.target,
                            (limit - share) / (1.0 - share),
                        );
                    }
                    set[block.stage].held[block.lane] = block.side;
                    changed = changed.max(block.stage + 1);
                }
            }

            // At the target, it is the optimum unless a held limit pulls outwards.
            if changed == 0 {
                std::mem::swap(&mut self.path, &mut self.target);
                changed = self
                    .riccati
                    .release(problem, &self.path, set, stalled >= PATIENCE);
                stalled += 1;
            }
        }
        true
    }
}
