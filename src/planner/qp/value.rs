//! One step of the Riccati recursion.

use super::active::Pieces;
use super::problem::{Problem, Stage};
use crate::planner::lanes::Lanes;
use crate::planner::model::{KAPPA, Model, RATE};
use crate::planner::vector::Vector;

/// The cost to go from a node, `xᵀ·P·x + 2·pᵀ·x`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Value<V> {
    /// `P`, by rows.
    matrix: [V; 4],
    vector: V,
}

/// The cost to go as a function of a stage's input: its slope is `2·(h·u + cross·x + g)`. The
/// scalars `h` and `g` stand in every lane.
#[derive(Clone, Copy, Debug, Default)]
pub struct InputCost<V> {
    pub h: V,
    pub cross: V,
    pub g: V,
}

impl<V: Vector> InputCost<V> {
    #[inline(always)]
    pub fn store(&self) -> InputCost<Lanes> {
        InputCost { h: self.h.store(), cross: self.cross.store(), g: self.g.store() }
    }
}

impl<V: Vector> Value<V> {
    #[inline(always)]
    pub fn load(value: &Value<Lanes>) -> Self {
        let [a, b, c, d] = &value.matrix;
        Self {
            matrix: [V::load(a), V::load(b), V::load(c), V::load(d)],
            vector: V::load(&value.vector),
        }
    }

    #[inline(always)]
    pub fn store(&self) -> Value<Lanes> {
        let [a, b, c, d] = self.matrix;
        Value { matrix: [a.store(), b.store(), c.store(), d.store()], vector: self.vector.store() }
    }

    /// Adds the active pieces of the node's cost.
    #[inline(always)]
    pub fn add_node(&mut self, problem: &Problem, stage: &Stage, pieces: Pieces) {
        let (pull, (h, g)) = (V::load(&stage.pull), stage.funnel.piece::<V>(pieces));
        let (mut h, mut g) = (h + pull, g + pull * V::load(&stage.centre));
        if pieces >> 8 != 0 {
            // The guard of the curvature acts on κ + lead·κ̇.
            let (guard_h, guard_g) = stage.guard.piece::<V>(pieces >> 8);
            let (lead, to_rate) = (V::all(problem.lead), V::from_bits(1 << RATE));
            let coupling = lead * guard_h.spread()[KAPPA];
            h = h + guard_h + to_rate * lead * coupling;
            g = g + guard_g + to_rate * lead * guard_g.spread()[KAPPA];
            self.matrix[KAPPA] = self.matrix[KAPPA] + to_rate * coupling;
            self.matrix[RATE] = self.matrix[RATE] + V::from_bits(1 << KAPPA) * coupling;
        }
        for (lane, row) in self.matrix.iter_mut().enumerate() {
            *row = *row + h * V::from_bits(1 << lane);
        }
        self.vector = self.vector - g;
    }

    /// Substitutes the dynamics: the value becomes that of the node before, with zero input.
    #[inline(always)]
    pub fn step_back(&mut self, model: &Model, input_weight: f64) -> InputCost<V> {
        let (p, r) = (self.matrix, V::all(input_weight));
        // Bᵀ·P·B is negative only through rounding.
        let h = ((model.b_transposed_times(p) * V::load(&model.b)).total() + r).max(r);
        let pa = V::transposed(model.a_transposed_times(p));
        let product = model.a_transposed_times(pa);
        // Rounding would make P ever less symmetric, since the feedback does not damp that part.
        let mirrored = V::transposed(product);
        for (lane, row) in self.matrix.iter_mut().enumerate() {
            *row = (product[lane] + mirrored[lane]) * V::all(0.5);
        }
        let (vector, g) = model.transposed_times(self.vector + p[0] * V::all(model.drift[0]));
        self.vector = vector;
        InputCost { h, cross: model.b_transposed_times(pa), g }
    }

    /// Minimises over a free input; returns its gain and offset.
    #[inline(always)]
    pub fn minimise(&mut self, input: &InputCost<V>) -> (V, V) {
        let (inverse, cross) = (input.h.reciprocal(), input.cross.spread());
        for (lane, row) in self.matrix.iter_mut().enumerate() {
            *row = *row - (cross[lane] * input.cross) * inverse;
        }
        self.vector = self.vector - (input.g * input.cross) * inverse;
        let scale = V::all(0.0) - inverse;
        (input.cross * scale, input.g * scale)
    }

    /// Substitutes the input `gain·x + offset`, and returns both.
    #[inline(always)]
    pub fn substitute(&mut self, input: &InputCost<V>, gain: V, offset: V) -> (V, V) {
        let slope = input.cross + input.h * gain;
        let (gains, slopes) = (gain.spread(), slope.spread());
        for (lane, row) in self.matrix.iter_mut().enumerate() {
            *row = *row + (gains[lane] * input.cross + slopes[lane] * gain);
        }
        self.vector = self.vector + (gain * input.g + slope * offset);
        (gain, offset)
    }
}
