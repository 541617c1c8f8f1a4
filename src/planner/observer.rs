//! Where the car is on the road, and where the commands already sent will take it.
//!
//! A Kalman filter separates three things that look alike in one measurement: the car's heading,
//! the error of the frame's tangent at the car, and a steering bias. The offset tells them apart,
//! since only the true heading moves it. It also removes any steady offset.

use serde::{Deserialize, Serialize};

use super::config::Config;
use super::history::{History, Integrals};
use super::lanes::Lanes;
use super::road::{Belief, INDEPENDENT_AFTER, RoadPoint};

/// Offset from the lane centre, in m.
const OFFSET: usize = 0;
/// Direction of travel minus the true road's tangent, in rad.
const HEADING: usize = 1;
/// Curvature that the car drives beyond the command, in 1/m.
const BIAS: usize = 2;
/// Measured minus true [`HEADING`], in rad.
const ERROR: usize = 3;

/// A time and the odometer's reading then.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Moment {
    pub time: f64,
    pub odometer: f64,
}

/// The car against the road.
#[derive(Clone, Copy, Debug)]
pub struct Pose {
    pub d: f64,
    /// Direction of travel minus the road's tangent.
    pub heading: f64,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Observer {
    /// When the estimate holds; none before the first measurement.
    moment: Option<Moment>,
    x: Lanes,
    covariance: [Lanes; 4],
    /// Distance driven since the last measurement, in m.
    unmeasured: f64,
}

/// The way from one moment to a later one.
pub struct Leg {
    duration: f64,
    length: f64,
    pub commands: Integrals,
    /// The believed road at both ends.
    pub road: [RoadPoint; 2],
}

impl Leg {
    #[inline(always)]
    pub fn new(
        config: &Config,
        history: &History,
        belief: &Belief,
        from: Moment,
        to: Moment,
    ) -> Self {
        let (duration, length) = (
            (to.time - from.time).max(0.0),
            (to.odometer - from.odometer).max(0.0),
        );
        let mut walk = belief.curve().walk();
        let first = walk.at(belief.station(from.odometer));
        if duration == 0.0 {
            return Self {
                duration,
                length: 0.0,
                commands: Integrals::default(),
                road: [first; 2],
            };
        }
        let delay = config.vehicle_delay;
        let commands = history.integrate(from.time - delay, to.time - delay);
        Self {
            duration,
            length,
            commands,
            road: [first, walk.at(first.s + length)],
        }
    }

    fn speed(&self) -> f64 {
        if self.duration > 0.0 {
            self.length / self.duration
        } else {
            0.0
        }
    }

    /// The paper's dynamics, integrated over the leg.
    fn carry(&self, pose: Pose, bias: f64, hold_tangent: bool) -> Pose {
        let (v, length, [first, last]) = (self.speed(), self.length, &self.road);
        let bend = if hold_tangent {
            0.0
        } else {
            last.area - first.area - first.theta * length
        };
        Pose {
            d: pose.d + length * (pose.heading + 0.5 * length * bias) + v * v * self.commands.twice
                - bend,
            heading: pose.heading + length * bias + v * self.commands.once
                - (last.theta - first.theta),
        }
    }
}

impl Observer {
    pub fn moment(&self) -> Option<Moment> {
        self.moment
    }

    pub fn bias(&self) -> f64 {
        self.x[BIAS]
    }

    pub fn pose(&self) -> Pose {
        Pose {
            d: self.x[OFFSET],
            heading: self.x[HEADING],
        }
    }

    /// The pose at the end of a leg that starts at [`Self::moment`].
    pub fn pose_after(&self, leg: &Leg) -> Pose {
        leg.carry(self.pose(), self.bias(), false)
    }

    /// Forgets the pose and keeps the bias.
    pub fn lose_track(&mut self) {
        self.moment = None;
    }

    /// Takes a measured pose as it is.
    #[inline(always)]
    pub fn place(&mut self, moment: Moment, pose: Pose) {
        self.moment = Some(moment);
        self.x = Lanes([pose.d, pose.heading, self.bias(), 0.0]);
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
        self.covariance = [Lanes::ZERO; 4];
        self.covariance[OFFSET][OFFSET] = config.observer_offset_std.powi(2);
        self.add_noise(
            Lanes([0.0, 1.0, 0.0, -1.0]),
            tangent_variance + 1e-6 * config.tune[6],
        );
        if config.observer_enabled {
            self.covariance[BIAS][BIAS] = config.tune[7] * (0.1 * bias_unit(speed)).powi(2);
        }
    }

    /// Moves the estimate to the end of `leg`.
    #[inline(always)]
    pub fn predict(&mut self, config: &Config, leg: &Leg, to: Moment) {
        let t = &config.tune;
        let pose = leg.carry(self.pose(), self.bias(), config.model_hold_tangent);
        (self.moment, self.x[OFFSET], self.x[HEADING]) = (Some(to), pose.d, pose.heading);
        let (length, duration, v) = (leg.length, leg.duration, leg.speed());
        self.unmeasured = length;

        // P = F·P·Fᵀ
        let p = &mut self.covariance;
        p[OFFSET] += p[HEADING] * length + p[BIAS] * (0.5 * length * length);
        p[HEADING] += p[BIAS] * length;
        for row in p {
            row[OFFSET] += row[HEADING] * length + row[BIAS] * (0.5 * length * length);
            row[HEADING] += row[BIAS] * length;
        }

        // The believed curvature is off: the true heading changes, and the measured one does not.
        let road = leg.road[0].std[1].powi(2) * length * 30.0 * t[8] + 1e-7 * t[9] * duration;
        self.add_noise(Lanes([0.5 * length, 1.0, 0.0, -1.0]), road);
        // The car answers a change of command sooner or later than assumed, and gusts turn it.
        let change = leg.commands.ends[1].kappa - leg.commands.ends[0].kappa;
        let steering = change * change / duration.max(1e-3);
        let timing = v * 0.5 * config.vehicle_delay;
        let turning = t[10] * timing * timing * steering + 1e-7 * t[11] * duration;
        self.add_noise(Lanes([0.5 * length, 1.0, 0.0, 0.0]), turning);
        if config.observer_enabled {
            let drift = t[12] * (0.02 * bias_unit(v)).powi(2) * duration
                + 0.01 * t[13] * steering * config.vehicle_delay;
            self.covariance[BIAS][BIAS] += drift;
        }
    }

    /// A new frame, `elapsed` after the last, has another error in its tangent.
    pub fn renew_frame(&mut self, config: &Config, tangent_variance: f64, elapsed: f64) {
        self.covariance[ERROR][ERROR] +=
            config.tune[14] * tangent_variance * (elapsed / INDEPENDENT_AFTER).min(2.0);
    }

    /// Corrects the estimate by a measured pose.
    #[inline(always)]
    pub fn correct(&mut self, config: &Config, measured: Pose, speed: f64) {
        let t = &config.tune;
        let heading = Lanes([0.0, 1.0, 0.0, 1.0]);
        let variance = 1e-8 * t[15];
        let surprise = measured.heading - heading.dot(self.x);
        if surprise.abs() > 0.02 + 6.0 * (self.times(heading).dot(heading) + variance).sqrt() {
            self.jump(HEADING, surprise, variance);
        } else {
            self.update(heading, surprise, variance);
        }
        let variance = config.observer_offset_std.powi(2);
        let surprise = measured.d - self.x[OFFSET];
        if surprise.abs() > 0.05 + 0.04 * self.unmeasured + 5.0 * config.observer_offset_std {
            self.jump(OFFSET, surprise, variance);
        } else {
            self.update(Lanes([1.0, 0.0, 0.0, 0.0]), surprise, variance);
        }
        let largest = (4.0 * bias_unit(speed)).min(0.5 * config.limit_kappa);
        self.x[BIAS] = self.x[BIAS].clamp(-largest, largest);
        self.x[ERROR] = self.x[ERROR].clamp(-0.2, 0.2);
    }

    fn times(&self, h: Lanes) -> Lanes {
        let p = &self.covariance;
        (p[0] * h[0] + p[1] * h[1]) + (p[2] * h[2] + p[3] * h[3])
    }

    /// Adds `variance·direction·directionᵀ` to the covariance.
    #[inline(always)]
    fn add_noise(&mut self, direction: Lanes, variance: f64) {
        for (i, row) in self.covariance.iter_mut().enumerate() {
            *row += direction * direction[i] * variance;
        }
    }

    /// The Kalman update for a measurement of `h·x`.
    #[inline(always)]
    fn update(&mut self, h: Lanes, surprise: f64, variance: f64) {
        let ph = self.times(h);
        let inverse = 1.0 / (ph.dot(h).max(0.0) + variance);
        self.x += ph * (surprise * inverse);
        self.add_noise(ph, -inverse);
    }

    /// Takes a change that no motion explains, such as another lane's centre, as it is.
    fn jump(&mut self, state: usize, change: f64, variance: f64) {
        self.x[state] += change;
        let kept = self.covariance[state][state].max(variance);
        self.covariance[state] = Lanes::ZERO;
        self.covariance.iter_mut().for_each(|row| row[state] = 0.0);
        self.covariance[state][state] = kept;
    }
}

/// The curvature of 1 m/s² at speed; at low speed, of about 1.5° of road-wheel angle.
fn bias_unit(speed: f64) -> f64 {
    1.0 / (speed * speed + 100.0)
}
