//! The filter's first estimate of the pose and the road.

use super::filter::Filter;
use super::input::FilterInput;
use super::model::car::Car;
use super::model::pose_history::PoseHistory;
use super::model::state::*;
use super::sensors::LaneSensor;
use crate::math::dual::Dual;
use crate::math::kalman::Row;
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// The very first frame, which had nothing to be tested against, until the second has come.
#[derive(Clone, Debug, Default)]
pub struct Trial {
    /// When it came in s, and its fingerprint.
    since: Option<f64>,
    frame: u32,
    is_refuted: bool,
}

stored!(Trial { since: "since", frame: "frame", is_refuted: "is_refuted" });

impl Trial {
    /// Reads the records of the `lane` after a step with `input`.
    pub fn judge(&mut self, input: &FilterInput, lane: &LaneSensor) {
        let is_on = self.since.is_some_and(|since| input.now.time - since < SETTINGS.start.trial);
        self.is_refuted = is_on && lane.pose.test_ratio.max(lane.shape.test_ratio) > 1.0;
        self.since.take_if(|_| input.frame.fingerprint != self.frame);
    }
}

impl Filter {
    /// Whether the second frame has contradicted the first. Neither is the likelier then, and the third is
    /// likelier to bear out the second.
    pub fn is_refuted(&self) -> bool {
        self.trial.is_refuted
    }

    /// Puts the car where the frame says, in a turn that may be anything from none to the commanded one.
    pub(super) fn initialise(&mut self, input: &FilterInput) {
        let FilterInput { config, frame, now, speed, acceleration, is_driven, .. } = *input;
        let (kalman, start) = (&mut self.kalman, &SETTINGS.start);
        let travelled = now.odometer - input.dated.taken.odometer;
        let road = frame.curve.walk().at(travelled);
        let is_untaught = self.knots.spacing == 0.0 && config.observer_enabled;
        self.knots.lay(kalman, config, speed, frame, road.kappa);

        // WHEEL stands for the path's curvature, until the transform below.
        let plain = Car::<0>::new(config, &kalman.x, speed, acceleration);
        let sent = input.history.steering_at(now.time - 0.01).kappa * plain.command_gain;
        let command = plain.kappa(&plain.settled(&plain.forcing(Dual::constant(sent)))).value;
        let kappa = if is_driven { road.kappa } else { command };
        kalman.set(WHEEL, kappa, kappa.abs().max(road.kappa.abs()));

        let heading = frame.course(config, travelled);
        let is_aligned = heading.abs() < start.aligned.max(3.0 * road.std[0]);
        kalman.set(YAW, if is_aligned { 0.0 } else { heading }, start.course_std);
        if is_untaught && is_aligned {
            let noise = start.heading_std.max(3.0 * road.std[0]);
            kalman.add_noise(MOUNTING, (heading * heading - noise * noise).max(0.0));
        }
        // What no turn between none and the road's explains of the gyro's first reading may be its zero.
        if let Some(rate) = input.signals.yaw_rate.last().filter(|_| is_untaught) {
            let turn = speed * road.kappa;
            let unexplained = rate - rate.clamp(turn.min(0.0), turn.max(0.0));
            kalman.add_noise(GYRO_BIAS, unexplained * unexplained);
        }
        kalman.set(OFFSET, frame.pose.d, 1.0);
        kalman.set(SLIDE, 0.0, 0.0);
        let (x, car) = (kalman.x, Car::<CAR>::new(config, &kalman.x, speed, acceleration));
        let motion = car.cornering(Dual::state(&x, WHEEL));
        let mut yaw = Row::of([(YAW, 1.0)]);
        (car.side_slip(&motion) * -1.0).add_to(&mut yaw, &x);
        kalman.transform(&[
            (YAW, yaw),
            (FRONT_SLIP, motion.front_slip.row(&x)),
            (REAR_SLIP, motion.rear_slip.row(&x)),
            (WHEEL, motion.wheel.row(&x)),
            (DISTURBANCE, (motion.wheel * f64::from(is_driven)).row(&x)),
        ]);
        self.lane.restart(kalman);
        self.supervisor.restart(kalman);
        self.trial = Trial {
            since: is_untaught.then_some(now.time),
            frame: frame.fingerprint,
            is_refuted: false,
        };
        (self.poses, self.moment) = (PoseHistory::new(now.odometer), now);
        (self.is_tracking, self.is_driven) = (true, is_driven);
    }
}
