//! The paper's lateral dynamics over one step: `x' = A·x + B·u + D·w`.

use crate::math::vector::Vector;
use crate::math::{Quad, Slots};

/// `x = (d, θ, κ, κ̇)`, in m, rad, 1/m and 1/(m·s).
pub type State = Quad;

/// Index in a [`State`] of the offset `d`.
pub const D: usize = 0;
/// Index of the heading `θ`.
pub const THETA: usize = 1;
/// Index of the curvature `κ`.
pub const KAPPA: usize = 2;
/// Index of the curvature's rate `κ̇`.
pub const RATE: usize = 3;

#[derive(Clone, Copy, Debug, Default)]
pub struct Dynamics {
    /// Columns 1 to 3 of `A − I`; column 0 is zero.
    pub a: [Quad; 3],
    pub b: Quad,
    /// `D·w`.
    pub drift: Quad,
}

impl Dynamics {
    /// The step of `ts` seconds at the speed `v`. `travel` is `v·Ts·w`, in m.
    pub fn new(v: f64, ts: f64, travel: f64) -> Self {
        let l = v * ts;
        const SIXTH: f64 = 1.0 / 6.0;
        Self {
            a: [
                Quad([l, 0.0, 0.0, 0.0]),
                Quad([0.5 * l * l, l, 0.0, 0.0]),
                Quad([l * l * (SIXTH * ts), l * (0.5 * ts), ts, 0.0]),
            ],
            b: Quad([l * l * (0.25 * SIXTH * ts * ts), l * (SIXTH * ts * ts), 0.5 * ts * ts, ts]),
            drift: Quad([-travel, 0.0, 0.0, 0.0]),
        }
    }

    /// The same for a car that drives `gain` times the commanded curvature.
    pub fn with_gain(mut self, gain: f64) -> Self {
        let factors = Quad([gain, gain, 1.0, 1.0]);
        (self.a[1], self.a[2], self.b) =
            (self.a[1] * factors, self.a[2] * factors, self.b * factors);
        self
    }

    /// `Ts`, in s.
    pub fn ts(&self) -> f64 {
        self.b[RATE]
    }

    /// `A·x + B·u + D·w`, with `u` in every slot.
    #[inline(always)]
    pub fn step<V: Vector>(&self, x: V, u: V) -> V {
        let [_, theta, kappa, rate] = x.spread();
        let bend = V::load(&self.a[1]) * kappa + V::load(&self.a[2]) * rate;
        (((x + V::load(&self.drift)) + V::load(&self.a[0]) * theta) + bend) + V::load(&self.b) * u
    }

    /// `Aᵀ·M`, for a matrix by rows.
    #[inline(always)]
    pub fn a_transposed_times<V: Vector>(&self, m: [V; 4]) -> [V; 4] {
        let [first, second, third] = &self.a;
        [
            m[0],
            m[1] + V::all(first[0]) * m[0],
            (m[2] + V::all(second[0]) * m[0]) + V::all(second[1]) * m[1],
            (m[3] + V::all(third[0]) * m[0]) + (V::all(third[1]) * m[1] + V::all(third[2]) * m[2]),
        ]
    }

    /// `Bᵀ·M`, for a matrix by rows.
    #[inline(always)]
    pub fn b_transposed_times<V: Vector>(&self, m: [V; 4]) -> V {
        let b = &self.b;
        (V::all(b[0]) * m[0] + V::all(b[1]) * m[1]) + (V::all(b[2]) * m[2] + V::all(b[3]) * m[3])
    }

    /// `Aᵀ·p`, and `Bᵀ·p` in every slot.
    #[inline(always)]
    pub fn transposed_times<V: Vector>(&self, p: V) -> (V, V) {
        let [a, b] = [&self.a[0], &self.b];
        let products =
            [p * V::load(b), p * V::load(a), p * V::load(&self.a[1]), p * V::load(&self.a[2])];
        let [first, second, third, fourth] = V::transposed(products);
        let sums = (first + second) + (third + fourth);
        (p + sums * V::ones(!Slots::only(D)), sums.spread()[0])
    }
}
