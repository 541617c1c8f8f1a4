//! Estimates where the car is on the road, and how it answers the command.
//!
//! One measured heading mixes the car's true heading with the error of the frame's tangent. The
//! offset tells them apart, since only the true heading moves it. What the command does not explain
//! is a steering bias, or a delay other than the one stated.

use serde::{Deserialize, Serialize};

use super::config::Config;
use super::kalman::{Filter, Measurement};
use super::leg::{Leg, Moment, Pose};
use super::noise::Noise;

/// [`Pose::d`].
const OFFSET: usize = 0;
/// [`Pose::heading`].
const HEADING: usize = 1;
/// Measured minus true heading, in rad.
const ERROR: usize = 2;
/// Curvature that the car drives beyond the command, in 1/m.
const BIAS: usize = 3;
/// True minus stated delay, in s.
const LAG: usize = 4;
/// How [`ERROR`] changes with the curvature, in rad per [`bias_unit`]: side slip that is not measured.
const SLIP: usize = 5;

// What is unknown at the start, as standard deviations.
/// Of [`ERROR`] under an exact frame, in rad.
const FIRST_ERROR: f64 = 7e-4;
/// Of the offset's noise, in m.
const FIRST_NOISE: f64 = 0.03;
/// Of [`BIAS`], in [`bias_unit`]s.
const FIRST_BIAS: f64 = 0.11;
/// Of [`LAG`], in [`lag_unit`]s.
const FIRST_LAG: f64 = 0.5;
/// Of [`SLIP`], for a car with a delay; one without has no tyres to slip.
const FIRST_SLIP: f64 = 0.005;

// How fast the states wander, as variances.
/// Factor on a frame's stated variance of the tangent at the car, per second since the last frame.
/// That error has heavy tails, and the offset is the better witness.
const DISTRUST: f64 = 16.0;
/// Frames further apart than this have unrelated errors, in s.
const UNRELATED_AFTER: f64 = 2.0;
/// Distance over which an error of the believed curvature lasts, in m.
const ROAD_ERROR_LENGTH: f64 = 35.0;
/// Of [`ERROR`] through side slip that is not measured, in rad²/s.
const SLIP_DRIFT: f64 = 2e-7;
/// Of [`ERROR`] at each measurement, per learnt variance of the heading's noise.
const LINGERING: f64 = 1.0;
/// Of [`HEADING`] through wind and ruts, in rad²/s. It also keeps the estimate of the bias slower than
/// a heavy car's yaw resonance.
const GUSTS: f64 = 5e-7;
/// Of [`HEADING`] while steering, per squared turn rate that the delay holds back; in s.
const UNMODELLED: f64 = 0.02;
/// Of [`BIAS`], in squared [`bias_unit`]s per second.
const BIAS_DRIFT: f64 = 3e-4;
/// The share of the believed curvature's variance that passes for a bias, per second.
const ROAD_AS_BIAS: f64 = 0.75;
/// Of [`BIAS`] while steering, through a wrong understeer gradient; per `κ̇²·vehicle.delay` and second.
const GAIN_ERROR: f64 = 0.002;
/// Of [`LAG`], in squared [`lag_unit`]s per second: the tyres' lag changes with speed.
const LAG_DRIFT: f64 = 0.002;

/// Of [`SLIP`], per second.
const SLIP_GAIN_DRIFT: f64 = 2.5e-7;

/// The least noise of a measured heading, in rad.
const HEADING_STD: f64 = 3e-5;
/// Surprises beyond these are jumps, such as to another lane, and teach nothing; in rad and m.
const HEADING_JUMP: f64 = 0.02;
const OFFSET_JUMP: f64 = 0.1;
/// The estimates stay within these, in the units of their first deviations.
const MAX_ERROR: f64 = 0.2;
const MAX_SLIP: f64 = 0.05;
const MAX_BIAS: f64 = 3.0;
/// The lower end is a share of `vehicle.delay`.
const LAG_RANGE: [f64; 2] = [-0.75, 1.5];

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Observer {
    /// When the estimate holds; none before the first measurement.
    moment: Option<Moment>,
    filter: Filter,
    /// Distance driven since the last measurement, in m.
    unmeasured: f64,
    offset_noise: Noise,
    heading_noise: Noise,
}

impl Observer {
    pub fn moment(&self) -> Option<Moment> {
        self.moment
    }

    pub fn pose(&self) -> Pose {
        Pose { d: self.filter.x[OFFSET], heading: self.filter.x[HEADING] }
    }

    pub fn bias(&self) -> f64 {
        self.filter.x[BIAS]
    }

    /// Time from the command to the path's curvature, in s.
    pub fn delay(&self, config: &Config) -> f64 {
        config.vehicle_delay + self.filter.x[LAG]
    }

    /// Forgets the pose, and keeps what is known of the car.
    pub fn lose_track(&mut self) {
        self.moment = None;
    }

    /// Takes a measured pose as it is.
    #[inline(always)]
    pub fn place(&mut self, moment: Moment, pose: Pose) {
        self.moment = Some(moment);
        let x = &mut self.filter.x;
        (x[OFFSET], x[HEADING], x[ERROR]) = (pose.d, pose.heading, 0.0);
    }

    /// Takes a measured pose that has stopped answering the command, and learns nothing from it.
    pub fn pin(&mut self, moment: Moment, pose: Pose) {
        self.moment = Some(moment);
        let x = &mut self.filter.x;
        (x[OFFSET], x[HEADING]) = (pose.d, pose.heading - x[ERROR]);
    }

    /// Starts filtering from a measured pose, whose heading has the variance given.
    pub fn start(
        &mut self,
        config: &Config,
        moment: Moment,
        pose: Pose,
        speed: f64,
        tangent_variance: f64,
    ) {
        self.place(moment, pose);
        let learning = f64::from(config.observer_enabled);
        self.offset_noise.assume(FIRST_NOISE.powi(2));
        self.filter
            .isolate(OFFSET, self.offset_noise.variance().max(config.observer_offset_std.powi(2)));
        self.filter.isolate(HEADING, 0.0);
        self.filter.isolate(ERROR, 0.0);
        self.filter.add_noise(
            [0.0, 1.0, -1.0, 0.0, 0.0, 0.0],
            DISTRUST * tangent_variance + FIRST_ERROR.powi(2),
        );
        self.filter.isolate(BIAS, learning * (FIRST_BIAS * bias_unit(speed)).powi(2));
        self.filter.isolate(LAG, learning * (FIRST_LAG * lag_unit(config)).powi(2));
        self.filter
            .isolate(SLIP, learning * f64::from(config.vehicle_delay > 0.0) * FIRST_SLIP.powi(2));
    }

    /// Moves the estimate to the end of `leg`, on which the road's curvature may be off by `misfit`.
    #[inline(always)]
    pub fn predict(&mut self, config: &Config, leg: &Leg, to: Moment, misfit: f64) {
        let pose = leg.carry(self.pose(), self.bias(), config.model_hold_tangent);
        let (filter, length, duration, v) = (&mut self.filter, leg.length, leg.duration, leg.speed);
        (filter.x[OFFSET], filter.x[HEADING]) = (pose.d, pose.heading);
        (self.moment, self.unmeasured) = (Some(to), length);
        let change = leg.commands.change;
        filter.shear(
            OFFSET,
            [0.0, length, 0.0, 0.5 * length * length, -0.5 * length * v * change, 0.0],
        );
        filter.shear(HEADING, [0.0, 0.0, 0.0, length, -v * change, 0.0]);

        let cornering = change / bias_unit(v);
        filter.x[ERROR] += filter.x[SLIP] * cornering;
        filter.shear(ERROR, [0.0, 0.0, 0.0, 0.0, 0.0, cornering]);

        // The believed curvature is off: the true heading changes, and the measured one does not.
        let road_variance = leg.road[0].std[1].powi(2);
        filter.add_noise(
            [0.5 * length, 1.0, -1.0, 0.0, 0.0, 0.0],
            road_variance * length * ROAD_ERROR_LENGTH + SLIP_DRIFT * duration,
        );
        // The car's answer is more than a delay, gusts turn it, and the next frame rights a misfit.
        let steering = change * change / duration.max(1e-3);
        let timing = v * config.vehicle_delay;
        filter.add_noise(
            [0.5 * length, 1.0, 0.0, 0.0, 0.0, 0.0],
            UNMODELLED * timing * timing * steering
                + GUSTS * duration
                + misfit * misfit * length * ROAD_ERROR_LENGTH,
        );
        if config.observer_enabled {
            let drift = BIAS_DRIFT * bias_unit(v).powi(2) + ROAD_AS_BIAS * road_variance;
            filter.loosen(BIAS, drift * duration + GAIN_ERROR * steering * config.vehicle_delay);
            // On a straight the delay does not show, and its uncertainty must not grow for ever.
            if config.vehicle_delay > 0.0 && filter.variance(SLIP) < FIRST_SLIP.powi(2) {
                filter.loosen(SLIP, SLIP_GAIN_DRIFT * duration);
            }
            if filter.variance(LAG) < (FIRST_LAG * lag_unit(config)).powi(2) {
                filter.loosen(LAG, LAG_DRIFT * lag_unit(config).powi(2) * duration);
            }
        }
    }

    /// A new frame, `elapsed` after the last, has another error in its tangent.
    pub fn renew_frame(&mut self, tangent_variance: f64, elapsed: f64) {
        self.filter.loosen(ERROR, DISTRUST * tangent_variance * elapsed.min(UNRELATED_AFTER));
    }

    /// Corrects the estimate by a measured pose.
    #[inline(always)]
    pub fn correct(&mut self, config: &Config, measured: Pose, speed: f64) {
        // Scatter that no frame admitted to is partly noise, and partly an error that lingers.
        self.filter.loosen(ERROR, LINGERING * self.heading_noise.variance());
        let heading = Measurement {
            h: [0.0, 1.0, 1.0, 0.0, 0.0, 0.0],
            value: measured.heading,
            variance: HEADING_STD.powi(2),
            gate: HEADING_JUMP,
            jumps: HEADING,
        };
        self.filter.update(&heading, &mut self.heading_noise);
        let (variance, gate) =
            (config.observer_offset_std.powi(2), OFFSET_JUMP + HEADING_JUMP * self.unmeasured);
        let offset = Measurement {
            h: [1.0, 0.0, 0.0, 0.0, 0.0, 0.0],
            value: measured.d,
            variance,
            gate,
            jumps: OFFSET,
        };
        self.filter.update(&offset, &mut self.offset_noise);

        let (x, largest) =
            (&mut self.filter.x, (MAX_BIAS * bias_unit(speed)).min(0.5 * config.limit_kappa));
        x[ERROR] = x[ERROR].clamp(-MAX_ERROR, MAX_ERROR);
        x[SLIP] = x[SLIP].clamp(-MAX_SLIP, MAX_SLIP);
        x[BIAS] = x[BIAS].clamp(-largest, largest);
        x[LAG] = x[LAG].clamp(LAG_RANGE[0] * config.vehicle_delay, LAG_RANGE[1] * lag_unit(config));
    }
}

/// `vehicle.delay`, and at least a car's usual one; in s. A delay of 0 is taken as exact.
fn lag_unit(config: &Config) -> f64 {
    if config.vehicle_delay > 0.0 { config.vehicle_delay.max(0.3) } else { 0.0 }
}

/// The curvature of 1 m/s² at speed; at low speed, of about 1.5° of road-wheel angle.
fn bias_unit(speed: f64) -> f64 {
    1.0 / (speed * speed + 100.0)
}
