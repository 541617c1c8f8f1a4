//! A car for the tests that look inside the planner.

use fastrand::Rng;

/// In s.
pub const STEP: f64 = 0.005;

/// A single track of 1,700 kg with linear tyres and a steering that lags, in SI units.
#[derive(Default)]
pub struct Car {
    pub offset: f64,
    pub yaw: f64,
    sideways: f64,
    pub yaw_rate: f64,
    pub wheel: f64,
}

impl Car {
    pub fn drive(&mut self, v: f64, road: f64, command: f64, wind: f64) {
        let front = 1.0e5 * (self.wheel - (self.sideways + 1.3 * self.yaw_rate) / v);
        let rear = -1.3e5 * (self.sideways - 1.5 * self.yaw_rate) / v;
        self.offset += STEP * (v * self.yaw + self.sideways);
        self.yaw += STEP * (self.yaw_rate - v * road);
        self.sideways += STEP * ((front + rear) / 1700.0 - v * self.yaw_rate + wind);
        self.yaw_rate += STEP * (1.3 * front - 1.5 * rear) / 3000.0;
        self.wheel += STEP * (command - self.wheel) / 0.15;
    }
}

pub fn normal(rng: &mut Rng) -> f64 {
    (0..12).map(|_| rng.f64()).sum::<f64>() - 6.0
}
