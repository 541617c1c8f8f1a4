//! One step of the Riccati recursion.

use super::dynamics::{Dynamics, KAPPA, RATE};
use super::pieces::Pieces;
use super::problem::Stage;
use crate::math::Quad;
use crate::math::Slots;
use crate::math::vector::Vector;

/// The cost to go from a node, `xᵀ·P·x + 2·pᵀ·x`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Value<V> {
    /// `P`, by rows.
    matrix: [V; 4],
    vector: V,
}

/// The cost to go as a function of a stage's input: its slope is `2·(h·u + cross·x + g)`. The
/// scalars `h` and `g` stand in every slot.
#[derive(Clone, Copy, Debug, Default)]
pub struct InputCost<V> {
    pub h: V,
    pub cross: V,
    pub g: V,
}

impl<V: Vector> InputCost<V> {
    #[inline(always)]
    pub fn store(&self) -> InputCost<Quad> {
        InputCost { h: self.h.store(), cross: self.cross.store(), g: self.g.store() }
    }
}

impl<V: Vector> Value<V> {
    #[inline(always)]
    pub fn load(value: &Value<Quad>) -> Self {
        let [a, b, c, d] = &value.matrix;
        Self {
            matrix: [V::load(a), V::load(b), V::load(c), V::load(d)],
            vector: V::load(&value.vector),
        }
    }

    #[inline(always)]
    pub fn store(&self) -> Value<Quad> {
        let [a, b, c, d] = self.matrix;
        Value { matrix: [a.store(), b.store(), c.store(), d.store()], vector: self.vector.store() }
    }

    /// Adds the active pieces of the node's cost.
    #[inline(always)]
    pub fn add_node(&mut self, stage: &Stage, pieces: Pieces) {
        let (pull, (h, g)) = (V::load(&stage.pull), stage.funnel.piece::<V>(pieces.funnel));
        let (mut h, mut g) = (h + pull, g + pull * V::load(&stage.centre));
        if pieces.guard.below | pieces.guard.above != Slots::NONE {
            // The guard of the curvature acts on κ + lead·κ̇.
            let (guard_h, guard_g) = stage.guard.piece::<V>(pieces.guard);
            let (lead, to_rate) = (V::all(stage.lead), V::ones(Slots::only(RATE)));
            let coupling = lead * guard_h.spread()[KAPPA];
            h = h + guard_h + to_rate * lead * coupling;
            g = g + guard_g + to_rate * lead * guard_g.spread()[KAPPA];
            self.matrix[KAPPA] = self.matrix[KAPPA] + to_rate * coupling;
            self.matrix[RATE] = self.matrix[RATE] + V::ones(Slots::only(KAPPA)) * coupling;
        }
        for (slot, row) in self.matrix.iter_mut().enumerate() {
            *row = *row + h * V::ones(Slots::only(slot));
        }
        self.vector = self.vector - g;
    }

    /// Substitutes the dynamics: the value becomes that of the node before, with zero input.
    #[inline(always)]
    pub fn step_back(&mut self, dynamics: &Dynamics, input_weight: f64) -> InputCost<V> {
        let (p, r) = (self.matrix, V::all(input_weight));
        // Bᵀ·P·B is negative only through rounding.
        let h = ((dynamics.b_transposed_times(p) * V::load(&dynamics.b)).total() + r).max(r);
        let pa = V::transposed(dynamics.a_transposed_times(p));
        let product = dynamics.a_transposed_times(pa);
        // Rounding would make P ever less symmetric, since the feedback does not damp that part.
        let mirrored = V::transposed(product);
        for (slot, row) in self.matrix.iter_mut().enumerate() {
            *row = (product[slot] + mirrored[slot]) * V::all(0.5);
        }
        let (vector, g) = dynamics.transposed_times(self.vector + p[0] * V::all(dynamics.drift[0]));
        self.vector = vector;
        InputCost { h, cross: dynamics.b_transposed_times(pa), g }
    }

    /// Minimises over a free input; returns its gain and offset.
    #[inline(always)]
    pub fn minimise(&mut self, input: &InputCost<V>) -> (V, V) {
        let (inverse, cross) = (input.h.reciprocal(), input.cross.spread());
        for (slot, row) in self.matrix.iter_mut().enumerate() {
            *row = *row - (cross[slot] * input.cross) * inverse;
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
        for (slot, row) in self.matrix.iter_mut().enumerate() {
            *row = *row + (gains[slot] * input.cross + slopes[slot] * gain);
        }
        self.vector = self.vector + (gain * input.g + slope * offset);
        (gain, offset)
    }
}
