//! The filter's first estimate of the pose and the road.

use super::car::Car;
use super::dual::Dual;
use super::filter::{Filter, Scene};
use super::kalman::Row;
use super::priors::PRIORS;
use super::state::*;
use super::track::Track;
use crate::planner::frame::{Frame, wrap};
use crate::planner::interface::config::{Config, Source};

/// A first heading up to this may be the sensor's mounting, and not the car's; in rad.
const ALIGNED: f64 = 0.05;
/// Up to this it may be noise, in rad.
const NOISY: f64 = 0.01;

impl Filter {
    /// Puts the car where the frame says, in a steady turn.
    pub(super) fn place(&mut self, scene: &Scene) {
        let Scene { config, frame, signals, now, speed, .. } = *scene;
        let kalman = &mut self.kalman;
        let travelled = now.odometer - scene.dated.taken.odometer;
        let road = frame.curve.walk().at(travelled);
        let is_untaught = self.knots.spacing == 0.0 && config.observer_enabled;
        self.knots.lay(kalman, config, speed, reach(config, frame), road.kappa);

        // WHEEL stands for the path's curvature, until the transform below.
        let plain = Car::<0>::new(config, &kalman.x, speed, scene.acceleration);
        let command =
            Dual::constant(scene.history.steering_at(now.time).kappa * plain.command_gain);
        let command = plain.kappa(&plain.settled(&plain.forcing(command))).value;
        match (signals.yaw_rate.last(), signals.wheel.last()) {
            (Some(rate), _) if speed > 2.0 => {
                kalman.set(WHEEL, rate / speed, PRIORS.gyro_bias.std / speed)
            }
            (_, Some(_)) => kalman.set(WHEEL, command, 0.3 * command.abs()),
            _ if scene.engaged => kalman.set(WHEEL, command, 0.0),
            _ => kalman.set(WHEEL, road.kappa, 0.0),
        }
        let measured =
            if config.source() == Source::Points { road } else { frame.curve.walk().at(0.0) };
        let heading = wrap(frame.pose.theta + frame.side_slip - measured.theta);
        kalman.set(
            YAW,
            if heading.abs() < ALIGNED { 0.0 } else { heading },
            PRIORS.first_course_std,
        );
        if is_untaught && heading.abs() < ALIGNED {
            kalman.loosen(
                MOUNTING,
                (heading * heading - NOISY.max(3.0 * road.std[0]).powi(2)).max(0.0),
            );
        }
        kalman.set(OFFSET, frame.pose.d, 1.0);
        let (x, car) = (kalman.x, Car::<CAR>::new(config, &kalman.x, speed, scene.acceleration));
        let motion = car.cornering(Dual::state(&x, WHEEL));
        let hand = if scene.engaged { Row::constant(0.0) } else { motion.wheel.row(&x) };
        kalman.transform(&[
            (YAW, Row::state(YAW) - car.side_slip(&motion).row(&x)),
            (FRONT_SLIP, motion.front_slip.row(&x)),
            (REAR_SLIP, motion.rear_slip.row(&x)),
            (WHEEL, motion.wheel.row(&x)),
            (HAND, hand),
        ]);
        self.pose_sensor.restart(kalman);
        (self.track, self.moment, self.is_tracking) = (Track::new(now.odometer), now, true);
    }
}

/// How far the knots must reach for the frame to be read, in m.
pub fn reach(config: &Config, frame: &Frame) -> f64 {
    let needed = match config.source() {
        Source::Camera => frame.samples.first(),
        Source::Preview => frame.samples.iter().find(|sample| sample.s > 1.0),
        Source::Points | Source::Line => None,
    };
    needed.map_or(0.0, |sample| (sample.s + config.sensor_distance).min(300.0))
}
