//! The paper's lateral dynamics over one step: `x' = A·x + B·u + D·w`.

use super::lanes::Lanes;

/// `x = (d, θ, κ, κ̇)`, in m, rad, 1/m and 1/(m·s).
pub type State = Lanes;

/// Index in a [`State`] of the offset `d`.
pub const D: usize = 0;
/// Index of the heading `θ`.
pub const THETA: usize = 1;
/// Index of the curvature `κ`.
pub const KAPPA: usize = 2;
/// Index of the curvature's rate `κ̇`.
pub const RATE: usize = 3;

/// The entries of `A`, `B` and `D·w` that are neither 0 nor 1. `aRC` is in row R and column C.
#[derive(Clone, Copy, Debug, Default)]
pub struct Model {
    /// `v·Ts`; also `a12`.
    pub a01: f64,
    pub a02: f64,
    pub a03: f64,
    pub a13: f64,
    /// `Ts`.
    pub a23: f64,
    /// The first entry of `D·w`: `−v·Ts·w`, in m.
    pub drift: f64,
    pub b: Lanes,
}

impl Model {
    /// The step of `ts` seconds at the speed `v`.
    #[inline(always)]
    pub fn new(v: f64, ts: f64, drift: f64) -> Self {
        let a = v * ts;
        let a03 = a * a * ts * (1.0 / 6.0);
        let b = Lanes([
            0.25 * a03 * ts,
            a * ts * ts * (1.0 / 6.0),
            0.5 * ts * ts,
            ts,
        ]);
        Self {
            a01: a,
            a02: 0.5 * a * a,
            a03,
            a13: 0.5 * a * ts,
            a23: ts,
            drift,
            b,
        }
    }

    /// `A·x + B·u + D·w`.
    #[inline(always)]
    pub fn step(&self, x: State, u: f64) -> State {
        let Lanes([d, theta, kappa, rate]) = x;
        let free = Lanes([
            ((d + self.drift) + self.a01 * theta) + (self.a02 * kappa + self.a03 * rate),
            theta + (self.a01 * kappa + self.a13 * rate),
            kappa + self.a23 * rate,
            rate,
        ]);
        free + self.b * u
    }

    /// `Aᵀ·y`.
    #[inline(always)]
    pub fn transposed(&self, y: [f64; 4]) -> [f64; 4] {
        [
            y[0],
            y[1] + self.a01 * y[0],
            (y[2] + self.a02 * y[0]) + self.a01 * y[1],
            (y[3] + self.a03 * y[0]) + (self.a13 * y[1] + self.a23 * y[2]),
        ]
    }
}
