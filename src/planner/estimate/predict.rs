//! The filter's step in time: Q, the car's own signals over the step, and F.

use super::car::{Car, Travel};
use super::filter::{Filter, Scene};
use super::kalman::{Row, Vector};
use super::noise::Reading;
use super::priors::{self, Learnt, PRIORS, disturbed, unit};
use super::state::*;

/// The bias and the side force may grow this many times as uncertain as they were at first.
const BIAS_ROOM: f64 = 3.0;
const SIDE_FORCE_ROOM: f64 = 10.0;
/// Where the car is not learnt, the yaw drifts this many times as fast instead.
const UNLEARNT_DRIFT: f64 = 30.0;
/// Small angles miss this share of the yaw rate, times the steering angle squared; per √s.
const LARGE_ANGLES: f64 = 0.3;
/// No gyro is coarser, in rad/s; and no steering-angle sensor, in rad at the road wheels.
const COARSEST_YAW_RATE: f64 = 0.02;
const COARSEST_WHEEL: f64 = 0.005;

impl Filter {
    /// Moves the estimate to the time of `scene`.
    ///
    /// The noise of the step acts at its start. A signal's mean over the step is then a function of
    /// the state at that start, and corrects it before it is moved.
    pub(super) fn predict(&mut self, scene: &Scene) {
        let (from, now) = (self.moment, scene.now);
        let (elapsed, distance) = (now.time - from.time, (now.odometer - from.odometer).max(0.0));
        let v = (distance / elapsed).max(0.01);
        let (here, kappa) = self.viewpoint(scene);
        let before = [self.kalman.mean(&kappa), self.kalman.mean(&here.slip)];
        self.fade(scene, elapsed);

        let x = self.kalman.x;
        let mut car = Car::<CAR>::new(scene.config, &x, v, scene.acceleration);
        let travel = car.drive(scene.engaged.then_some(scene.history), from.time, elapsed);
        let bend = car.kappa(&car.motion).value - before[0];
        self.wander(scene, v, elapsed);
        self.add_noise(scene, &travel, bend, v, elapsed);
        self.measure_wheel(scene, &travel, &x, car.motion.wheel.value - x[WHEEL], elapsed);
        self.measure_yaw_rate(scene, &travel, &x, v * bend, elapsed);

        // On the inside of a bend, the lane centre passes faster than the car drives.
        let road = self.kalman.mean(&self.knots.curvature(0.5 * distance));
        let along = distance / (1.0 - road * x[OFFSET]).clamp(0.5, 2.0);
        let [tangent, lateral] = self.knots.integrals(along);
        let offset = (travel.lateral.row(&x) - lateral).plus(OFFSET, 1.0).plus(YAW, distance);
        self.kalman.transform(&[
            (OFFSET, offset),
            (YAW, (travel.turn.row(&x) - tangent).plus(YAW, 1.0)),
            (FRONT_SLIP, car.motion.front_slip.row(&x)),
            (REAR_SLIP, car.motion.rear_slip.row(&x)),
            (WHEEL, car.motion.wheel.row(&x)),
            (SLACK, car.slack.row(&x)),
        ]);
        self.knots.advance(&mut self.kalman, along);

        let (here, kappa) = self.viewpoint(scene);
        let after = [self.kalman.mean(&kappa), self.kalman.mean(&here.slip)];
        self.track.push(now.odometer, after[0] - before[0], after[1] - before[1]);
    }

    /// Lets the disturbances that do not last die away.
    fn fade(&mut self, scene: &Scene, elapsed: f64) {
        self.kalman.decay(SIDE_FORCE, 1.0 / (1.0 + elapsed / PRIORS.side_force_memory), 0.0);
        self.kalman.decay(PLAY, 1.0 / (1.0 + elapsed / PRIORS.play_memory), 0.0);
        if scene.engaged {
            self.kalman.decay(HAND, 1.0 / (1.0 + elapsed / PRIORS.hand_memory), 0.0);
        }
    }

    /// Lets what is learnt wander. It never grows less certain than it was at first, unless it is a
    /// disturbance.
    fn wander(&mut self, scene: &Scene, v: f64, elapsed: f64) {
        let (config, slowed) = (scene.config, scene.back_off.powi(2));
        for (state, _, Learnt { std, drift }) in priors::learnt(config) {
            let (drift, most) = match state {
                BIAS => (drift * unit(config, v) / slowed, BIAS_ROOM * std),
                SIDE_FORCE => (drift / slowed, SIDE_FORCE_ROOM * std),
                _ => (drift, std),
            };
            let room = (most * most - self.kalman.variance(state)).max(0.0);
            self.kalman.loosen(state, room.min((disturbed(config) * drift).powi(2) * elapsed));
        }
    }

    /// Adds the rest of Q, for a step in which the model's curvature changes by `bend`.
    fn add_noise(&mut self, scene: &Scene, travel: &Travel<CAR>, bend: f64, v: f64, elapsed: f64) {
        let (p, config, kalman) = (&PRIORS, scene.config, &mut self.kalman);
        let (unit, wheelbase) = (unit(config, v), config.vehicle_wheelbase);
        let unlearnt = if config.observer_enabled { 1.0 } else { UNLEARNT_DRIFT };
        let felt = (kalman.x[HAND].abs() - 0.5 * p.least_hand * unit).max(0.0);
        let lingering = f64::from(config.observer_enabled && !config.answers_at_once())
            * self.linger.degree()
            * unit;
        let (felt, unexplained) = match scene.signals.wheel.last() {
            Some(_) => (felt, (HAND, p.lingering_hand * lingering)),
            None => (felt.min(p.unseen_hand * unit), (BIAS, p.lingering_bias * lingering)),
        };
        let (lagging, hand) = match scene.engaged {
            true => (travel.command - travel.wheel.value, felt),
            false => (0.0, unit),
        };
        let swing = libm::hypot(p.yaw_rate_drift / v.max(3.0), p.tyre_misfit * bend / elapsed);
        // Small angles no longer hold in a tight corner, and the knots round off the road's own corners.
        let kappa = travel.turn.value / (v * elapsed);
        let geometry = LARGE_ANGLES * v * kappa * (wheelbase * kappa).powi(2);
        let rounding = self.knots.misfit(kalman, 0.0) * (self.knots.spacing * v).sqrt();
        let share = disturbed(config);
        for (state, drift) in [
            (OFFSET, share * p.offset_drift),
            (OFFSET, 0.5 * wheelbase * geometry),
            (YAW, share * p.yaw_drift * unlearnt),
            (YAW, geometry),
            (YAW, rounding),
            (FRONT_SLIP, share * wheelbase * swing),
            (WHEEL, share * p.steering_misfit * lagging),
            (HAND, p.hand_drift * hand),
            unexplained,
        ] {
            kalman.loosen(state, drift * drift * elapsed);
        }
    }

    /// Corrects by the measured steering, which the model turns by `turn` over the step.
    fn measure_wheel(
        &mut self,
        scene: &Scene,
        travel: &Travel<CAR>,
        x: &Vector,
        turn: f64,
        elapsed: f64,
    ) {
        let Some(mean) = scene.signals.mean(&scene.signals.wheel) else {
            return;
        };
        let (p, ratio, wheel) = (&PRIORS, scene.config.vehicle_steering_ratio, travel.wheel.value);
        let row = travel.wheel.row(x) * (1.0 + x[FEEDBACK_GAIN])
            + Row::constant(-wheel * x[FEEDBACK_GAIN]);
        let row = row.plus(FEEDBACK_GAIN, wheel).plus(FEEDBACK_BIAS, 1.0);
        let (measured, kalman) = (mean / ratio, &mut self.kalman);
        let surprise = measured - kalman.mean(&row);
        let last = scene.signals.wheel.last().unwrap_or(mean) / ratio;
        self.feedback.judge(last, surprise, scene.now.time, COARSEST_WHEEL);
        let coarse = self.feedback.resolution().powi(2) / 3.0;
        let noise = p.wheel_std.powi(2) + coarse + (p.signal_delay * turn / elapsed).powi(2);
        // The steering does not follow: believe it, and learn nothing from that.
        let gate = p.least_hand * unit(scene.config, scene.speed);
        if surprise * surprise > gate * gate + 9.0 * noise {
            kalman.loosen(WHEEL, surprise * surprise);
            kalman.loosen(HAND, 4.0 * surprise * surprise);
        }
        kalman.update(&row, measured, noise);
    }

    /// Corrects by the measured yaw rate, which the model changes by `change` over the step.
    fn measure_yaw_rate(
        &mut self,
        scene: &Scene,
        travel: &Travel<CAR>,
        x: &Vector,
        change: f64,
        elapsed: f64,
    ) {
        let Some(mean) = scene.signals.mean(&scene.signals.yaw_rate) else {
            return;
        };
        let (p, kalman) = (&PRIORS, &mut self.kalman);
        let row = (travel.turn.row(x) * elapsed.recip()).plus(GYRO_BIAS, 1.0);
        let innovation = kalman.innovation(&row, mean);
        let last = scene.signals.yaw_rate.last().unwrap_or(mean);
        if self.gyro.judge(last, innovation.surprise, scene.now.time, COARSEST_YAW_RATE)
            == Reading::Stuck
        {
            return;
        }
        let least = p.gyro_std.powi(2);
        self.gyro.learn(innovation.surprise, 0.0, least);
        self.gyro.settle(0.0, 0.0);
        let noise = least + self.gyro.white(least) + (p.signal_delay * change / elapsed).powi(2);
        kalman.correct(&innovation, noise);
    }
}
