//! Takes the derivatives of a commanded curvature from the command itself, since the input cost
//! must not rest on what a controller says of them.

use crate::sim::plant::Command;

/// The shares of a curvature, and of its rate, that are rounding in the FMU or here.
const KAPPA_ROUNDING: f64 = 1e-14;
const RATE_ROUNDING: f64 = 1e-7;

/// The commands of one controller so far. Where it chooses to begin costs nothing.
pub struct Differentiator {
    count: u64,
    /// The last step, s.
    step: f64,
    kappa: f64,
    /// The last rate that was stated, and the last difference quotient; 1/(m·s).
    rate: f64,
    slope: f64,
    /// Whether it has stated a `u` other than 0.
    states_input: bool,
}

impl Differentiator {
    /// For a car that starts with the curvature `kappa`.
    pub fn new(kappa: f64) -> Self {
        Self { count: 0, step: 0.0, kappa, rate: 0.0, slope: 0.0, states_input: false }
    }

    /// The command whose curvature is `kappa` after `h` more seconds, with the `rate` that the
    /// controller states, if any.
    pub fn measure(
        &mut self,
        h: f64,
        kappa: f64,
        rate: Option<f64>,
        steering_angle: f64,
    ) -> Command {
        let (u, _) = self.input(h, kappa, rate);
        Command { kappa, kappa_dot: self.rate, u, steering_angle }
    }

    /// The same for a planner that states all of its command. Its `u` stands if it is the measured
    /// one but for rounding, or if it changed inside the step, where no sample can show it.
    pub fn confirm(&mut self, h: f64, stated: Command) -> Command {
        let rounding = RATE_ROUNDING * (self.rate.abs() + stated.kappa_dot.abs()) / h;
        let (u, is_exact) = self.input(h, stated.kappa, Some(stated.kappa_dot));
        self.states_input |= stated.u != 0.0;
        let stands = if is_exact { (u - stated.u).abs() <= rounding } else { self.states_input };
        Command { u: if stands { stated.u } else { u }, ..stated }
    }

    /// u, and whether it is exact. It is where the stated rates fit the curvatures, so that the step
    /// is a parabola. Elsewhere it is their second difference.
    fn input(&mut self, h: f64, kappa: f64, rate: Option<f64>) -> (f64, bool) {
        let slope = (kappa - self.kappa) / h;
        let fits = |rate: f64| {
            let rounding =
                RATE_ROUNDING * (self.rate.abs() + rate.abs()) + KAPPA_ROUNDING * kappa.abs() / h;
            (slope - 0.5 * (self.rate + rate)).abs() <= rounding
        };
        let input = match rate {
            Some(rate) if self.count == 0 || fits(rate) => ((rate - self.rate) / h, self.count > 0),
            _ if self.count < 2 => (0.0, false),
            _ => ((slope - self.slope) / (0.5 * (h + self.step)), false),
        };
        *self = Self {
            count: self.count + 1,
            step: h,
            kappa,
            rate: rate.unwrap_or(slope),
            slope,
            ..*self
        };
        input
    }
}
