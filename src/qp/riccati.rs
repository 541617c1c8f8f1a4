//! The exact minimiser for one active set, by a Riccati recursion in time linear in N.

use super::active::{Active, Evaluation, Evaluator};
use super::equalities::{Equalities, HANDED};
use super::problem::{LIMITED, Point, Problem};
use super::value::{InputCost, Value};
use crate::math::Quad;
use crate::math::vector::Vector;

/// A multiplier counts as wrong in sign beyond this share of the terms it is made from.
const MULTIPLIER_TOLERANCE: f64 = 1e-13;

/// What the backward pass leaves at a stage.
#[derive(Clone, Copy, Debug, Default)]
struct Factor {
    /// The best input is `gain·x + offset`.
    gain: Quad,
    offset: Quad,
    value: Value<Quad>,
    /// Whether the stage has equalities. Only then are the next two fields set.
    constrained: bool,
    equalities: Equalities,
    input: InputCost<Quad>,
}

/// The factors of all stages, and an empty one for the end of the horizon.
#[derive(Clone, Debug)]
pub struct Riccati {
    factors: Vec<Factor>,
}

impl Riccati {
    pub fn new(steps: usize) -> Self {
        Self { factors: vec![Factor::default(); steps + 1] }
    }

    /// Renews the factors of the first `count` stages. Those of later stages stay valid, since a
    /// factor depends only on what follows it.
    #[inline(always)]
    pub fn backward<V: Vector>(&mut self, problem: &Problem, set: &[Active], count: usize) {
        let (factors, rest) = self.factors.split_at_mut(count);
        let mut later = &rest[0];
        let mut value = Value::<V>::load(&later.value);
        for ((factor, stage), active) in
            factors.iter_mut().zip(&problem.stages[..count]).zip(&set[..count]).rev()
        {
            let handed = if later.constrained { later.equalities.conditions() } else { &[] };
            factor.constrained = active.holds_any() || !handed.is_empty();
            if factor.constrained {
                factor.equalities.set(stage, active, handed);
            }
            value.add_node(stage, active.pieces);
            let input = value.step_back(&stage.dynamics, stage.input_weight);
            if factor.constrained {
                factor.input = input.store();
            }
            let (gain, offset) = match &factor.equalities.pivot {
                Some(pivot) if factor.constrained => {
                    let gain = Quad([0.0, 0.0, pivot.free[0], pivot.free[1]]) * (-1.0 / pivot.gain);
                    value.substitute(&input, V::load(&gain), V::all(pivot.value / pivot.gain))
                }
                _ => value.minimise(&input),
            };
            (factor.gain, factor.offset) = (gain.store(), offset.store());
            factor.value = value.store();
            later = factor;
        }
    }

    /// The best input at stage `i` from the state `x`, in every slot.
    #[inline(always)]
    pub fn input<V: Vector>(&self, i: usize, x: V) -> V {
        let factor = &self.factors[i];
        (V::load(&factor.gain) * x).total() + V::load(&factor.offset)
    }

    /// Writes the minimiser, and evaluates it on the way.
    #[inline(always)]
    pub fn forward<V: Vector>(
        &self,
        problem: &Problem,
        set: &[Active],
        path: &mut [Point],
    ) -> Evaluation {
        let mut evaluator = Evaluator::new();
        let mut x = V::load(&problem.start);
        for (i, ((stage, active), point)) in problem.stages.iter().zip(set).zip(path).enumerate() {
            let u = self.input(i, x);
            x = stage.dynamics.step(x, u);
            *point = evaluator.visit(problem, i, active, x, u);
        }
        evaluator.finish()
    }

    /// Lets go of held limits that pull the minimiser `path` outwards. Returns how many stages reach
    /// to the last one.
    ///
    /// Neighbours share their load, so of each run of such stages only the strongest is let go.
    /// With `first_only`, it is the very first alone: Bland's rule, under which no cycle forms.
    pub fn release(
        &self,
        problem: &Problem,
        path: &[Point],
        set: &mut [Active],
        first_only: bool,
    ) -> usize {
        let mut changed = 0;
        let mut handed = [0.0; 2];
        // The strongest pull of the present run, with its stage and slot.
        let mut strongest: Option<(f64, usize, usize)> = None;
        for (i, factor) in self.factors.iter().enumerate() {
            let mut in_run = false;
            if factor.constrained {
                let x = if i == 0 { problem.start } else { path[i - 1].x };
                let InputCost { h, cross, g } = factor.input;
                let terms = [h[0] * path[i].u, cross.dot(x), g[0]];
                let noise = MULTIPLIER_TOLERANCE * terms.iter().map(|term| term.abs()).sum::<f64>();
                let multipliers = factor.equalities.multipliers(terms.iter().sum(), handed);
                handed = [multipliers[HANDED], multipliers[HANDED + 1]];
                for slot in LIMITED {
                    let (_, gain) = problem.stages[i].limited_row(slot);
                    let pull = -f64::from(set[i].held[slot]) * multipliers[slot] * gain;
                    if pull > noise {
                        in_run = true;
                        if first_only {
                            set[i].held[slot] = 0;
                            return i + 1;
                        }
                        if strongest.is_none_or(|(most, ..)| pull > most) {
                            strongest = Some((pull, i, slot));
                        }
                    }
                }
            }
            if let Some((_, stage, slot)) = strongest.take_if(|_| !in_run) {
                set[stage].held[slot] = 0;
                changed = stage + 1;
            }
        }
        changed
    }
}
