//! `advice.speed`: how fast the believed road may be driven.

use crate::math::mean;
use crate::planner::interface::config::Config;
use crate::planner::road::Curve;
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

#[derive(Clone, Debug)]
pub struct Advice {
    /// In m/s.
    pub speed: f64,
    /// When the road was last read, and when it last asked for no more than this speed; in s.
    time: Option<f64>,
    pressed: f64,
}

stored!(Advice { speed: "speed", time: "time", pressed: "pressed" });

impl Default for Advice {
    fn default() -> Self {
        Self { speed: SETTINGS.advice.most, time: None, pressed: 0.0 }
    }
}

/// The road ahead. Each curve comes with the car's station on it, in m.
pub struct Outlook<'a> {
    pub believed: (&'a Curve, f64),
    pub frame: (&'a Curve, f64),
    /// The noise that the frames' curvature has shown, in 1/m.
    pub noise: f64,
    /// The funnel's half-width, in standard deviations.
    pub quantile: f64,
}

impl Advice {
    /// Takes the speed that the road `allows` at `time`, while the car drives at `v`.
    ///
    /// The advice falls quickly only where the car has to brake, and waits before it rises. So it keeps to
    /// the lower edge of what the frames say.
    pub fn follow(&mut self, allows: f64, v: f64, time: f64) {
        let Some(last) = self.time.replace(time) else {
            (self.speed, self.pressed) = (allows, time);
            return;
        };
        if allows <= self.speed {
            self.pressed = time;
        } else if time - self.pressed < SETTINGS.advice.hold {
            return;
        }
        let [quick, slow] = SETTINGS.advice.memories;
        let memory = if allows < self.speed.min(v) { quick } else { slow };
        // A frame's error is one of the curvature, which is linear in this.
        let mut bend = self.speed.powi(-2);
        mean::follow(&mut bend, allows.powi(-2), memory, (time - last).max(0.0));
        self.speed = bend.sqrt().recip();
    }
}

impl Outlook<'_> {
    /// The highest speed from which each place can be reached at the speed of its bend, in m/s.
    pub fn allows(&self, config: &Config) -> f64 {
        let ((road, station), (frame, on_frame)) = (self.believed, self.frame);
        let (settings, mut seen) = (&SETTINGS.advice, frame.walk());
        let (mut square, here) = (settings.most.powi(2), road.walk().at(station));
        let ahead = road.points().iter().filter(|point| point.s > station);
        for point in [&here].into_iter().chain(ahead) {
            let s = point.s - station;
            let stated = seen.kappa_std(on_frame + s).max(self.noise);
            // A deviation beyond the frames' is the prior's, and would slow the car on every straight.
            let margin = settings.half_widths * self.quantile * point.std[1].min(stated);
            let own = config.advice_lateral_acceleration / (point.kappa.abs() + margin);
            let braking = (s - settings.early * own.sqrt()).max(0.0);
            square = square.min(own + 2.0 * config.advice_deceleration * braking);
        }
        square.sqrt()
    }
}
