//! One extended Kalman filter for the car, its pose and the road.

use super::fusion::Fusion;
use super::hand::Suspicion;
use super::history::History;
use super::kalman::{Kalman, Row};
use super::knots::Knots;
use super::linger::Linger;
use super::noise::Channel;
use super::place::reach;
use super::pose::PoseSensor;
use super::priors::{self, PRIORS};
use super::sight::Eye;
use super::signals::Signals;
use super::state::*;
use super::track::{Track, Viewpoint};
use super::{cubic, shape};
use crate::planner::frame::{Dated, Frame, Moment, wrap};
use crate::planner::interface::alert::Alert;
use crate::planner::interface::config::{Config, Source};
use crate::planner::record::stored;

/// After this long without a frame, the pose and the road are found afresh; in s.
const LOST_AFTER: f64 = 3.0;

/// All that one step of the filter is told.
pub struct Scene<'a> {
    pub config: &'a Config,
    pub frame: &'a Frame,
    pub dated: Dated,
    pub signals: &'a Signals,
    pub history: &'a History,
    pub now: Moment,
    /// In m/s, above 0.
    pub speed: f64,
    /// In m/s².
    pub acceleration: f64,
    /// The path's measured curvature, if it is to be used; in 1/m.
    pub kappa: Option<f64>,
    /// Where in the lane the car is to drive, in m.
    pub target: f64,
    /// False while a driver steers.
    pub engaged: bool,
    /// By what factor disturbances are to be followed more slowly.
    pub back_off: f64,
}

#[derive(Clone, Debug)]
pub struct Filter {
    pub(super) kalman: Kalman,
    pub(super) knots: Knots,
    pub(super) track: Track,
    /// When the estimate holds.
    pub(super) moment: Moment,
    /// Whether the pose and the road are known, beside the car.
    pub(super) is_tracking: bool,
    had_gyro: bool,
    /// Whether a driver steers a wheel that is not measured.
    pub(super) is_steering_unknown: bool,
    pub(super) gyro: Channel,
    pub(super) feedback: Channel,
    pub(super) eye: Eye,
    pub(super) pose_sensor: PoseSensor,
    pub(super) fusion: Fusion,
    pub(super) linger: Linger,
    suspicion: Suspicion,
}

stored!(Filter {
    kalman,
    knots,
    track,
    moment,
    is_tracking,
    had_gyro,
    is_steering_unknown,
    gyro,
    feedback,
    pose_sensor,
    eye,
    fusion,
    linger,
    suspicion
});

impl Filter {
    /// A filter that knows of the car only what `config` states.
    pub fn new(config: &Config) -> Self {
        let mut kalman = Kalman::default();
        cubic::prepare();
        for (state, mean, prior) in priors::learnt(config) {
            kalman.set(state, mean, prior.std);
        }
        Self {
            kalman,
            knots: Knots::default(),
            track: Track::new(0.0),
            moment: Moment::default(),
            is_tracking: false,
            had_gyro: false,
            is_steering_unknown: false,
            gyro: Channel::default(),
            feedback: Channel::default(),
            pose_sensor: PoseSensor::default(),
            eye: Eye::default(),
            fusion: Fusion::default(),
            linger: Linger::default(),
            suspicion: Suspicion::default(),
        }
    }

    /// Forgets the pose and the road, and keeps what is known of the car.
    pub fn lose_track(&mut self) {
        self.is_tracking = false;
    }

    /// The command is in force from now on.
    pub fn take_over(&mut self) {
        self.kalman.set(HAND, 0.0, 0.0);
    }

    /// Half the steering's play, as far as it is sure; in rad.
    pub fn play(&self) -> f64 {
        (self.kalman.x[PLAY] - self.kalman.variance(PLAY).sqrt()).max(0.0)
    }

    #[cfg(test)]
    pub fn kalman(&self) -> &Kalman {
        &self.kalman
    }

    pub fn understeer_gradient(&self) -> f64 {
        self.kalman.x[UNDERSTEER]
    }

    /// Takes a `bias` in 1/m and a `delay` in s as learnt at the speed `v`.
    #[cfg(feature = "fmi2")]
    pub fn adopt(&mut self, config: &Config, bias: f64, delay: f64, v: f64) {
        let mut learnt = config.clone();
        learnt.vehicle_delay = delay;
        *self = Self::new(&learnt);
        self.kalman.set(BIAS, bias * config.steering_gain(v), 0.1 * priors::unit(config, v));
    }

    /// An alert if the steering does not follow the command.
    pub fn alert(&self, scene: &Scene) -> Option<Alert> {
        self.suspicion
            .is_held()
            .then_some(Alert::NotFollowing { is_measured: scene.signals.wheel.last().is_some() })
    }

    /// Moves the estimate to the time of `scene`, and corrects it by all that is new there.
    pub fn update(&mut self, scene: &Scene) {
        self.step(scene);
        self.kalman.settle();
        if !self.kalman.is_sound() {
            *self = Self::new(scene.config);
            self.place(scene);
        }
    }

    fn step(&mut self, scene: &Scene) {
        let Scene { config, frame, now, speed, .. } = *scene;
        let (elapsed, distance) =
            (now.time - self.moment.time, now.odometer - self.moment.odometer);
        let is_near = (0.0..LOST_AFTER).contains(&elapsed) && distance < self.knots.end();
        let is_first = !(self.is_tracking && is_near);
        self.shelve_steering(scene);
        let has_gyro = scene.signals.yaw_rate.last().is_some();
        if has_gyro && config.observer_enabled && !std::mem::replace(&mut self.had_gyro, true) {
            // A gyro soon shows the steering's bias, so a wide prior costs nothing.
            self.kalman.loosen(BIAS, PRIORS.bias_with_gyro.powi(2));
        }
        if is_first {
            self.place(scene);
        } else if elapsed > 0.0 {
            self.predict(scene);
            self.knots.respace(&mut self.kalman, config, speed, reach(config, frame));
        }
        self.moment = now;

        let (here, kappa) = self.viewpoint(scene);
        self.measure_motion(scene, &here, &kappa);
        self.read_frame(scene, (&here, &kappa), (elapsed, distance), is_first);
        priors::keep_plausible(config, speed, &mut self.kalman);
        Knots::clamp(&mut self.kalman);
        let Self { kalman, linger, suspicion, .. } = self;
        if is_first || !scene.engaged {
            (*linger, *suspicion) = Default::default();
        } else {
            linger.watch(kalman.x[OFFSET] - scene.target, elapsed);
            suspicion.update(scene, kalman, linger, elapsed);
        }
    }

    /// Corrects by the pose and by a new frame, after a step of this time and distance.
    fn read_frame(
        &mut self,
        scene: &Scene,
        (here, kappa): (&Viewpoint, &Row),
        (elapsed, distance): (f64, f64),
        is_first: bool,
    ) {
        let Self { kalman, knots, track, eye, pose_sensor, fusion, linger, .. } = self;
        if linger.degree() > 0.0 {
            pose_sensor.unsettle();
        }
        let Scene { config, now, dated, .. } = *scene;
        let is_new = dated.is_new || is_first;
        if config.source() == Source::Points {
            // The pose has a clock of its own. One that has stayed the same is read only if it still holds.
            let changed = scene.signals.pose_changed;
            let back = match is_first || changed <= now.time - elapsed + 1e-9 {
                true => 0.0,
                false => (now.odometer - scene.history.odometer_at(changed)).clamp(0.0, distance),
            };
            let sight =
                eye.points(kalman, knots, scene, &track.look_back(here, kappa, back), distance);
            pose_sensor.read(kalman, knots, scene, &sight);
            if is_new {
                fusion.fuse(
                    kalman,
                    knots,
                    scene,
                    &shape::of_points(kalman, knots, scene),
                    is_first,
                );
            }
        } else if is_new {
            let then = track.look_back(here, kappa, now.odometer - dated.taken.odometer);
            let origin = then.station + config.sensor_distance;
            let sight = eye.sensor(kalman, knots, scene, &then);
            // A line's errors go on from its heading's. A camera's shape comes with its pose.
            match config.source() {
                Source::Preview => fusion.fuse(
                    kalman,
                    knots,
                    scene,
                    &shape::of_preview(knots, scene, origin),
                    is_first,
                ),
                Source::Camera => fusion.fuse(kalman, knots, scene, &[], is_first),
                Source::Points | Source::Line => {}
            }
            pose_sensor.read(kalman, knots, scene, &sight);
            if config.source() == Source::Line {
                fusion.fuse(
                    kalman,
                    knots,
                    scene,
                    &shape::of_line(kalman, knots, scene, origin),
                    is_first,
                );
            }
        }
        if !is_new && config.source() != Source::Camera {
            fusion.read_on(kalman, knots, scene);
        }
    }

    /// The car at present, and its curvature.
    pub(super) fn viewpoint(&self, scene: &Scene) -> (Viewpoint, Row) {
        let (x, per_wheelbase) = (&self.kalman.x, scene.config.vehicle_wheelbase.recip());
        let kappa =
            Row::constant(0.0).plus(FRONT_SLIP, per_wheelbase).plus(REAR_SLIP, -per_wheelbase);
        let mean = self.kalman.mean(&kappa);
        let slip = (kappa * x[LEVER] + Row::constant(-mean * x[LEVER]))
            .plus(LEVER, mean)
            .plus(REAR_SLIP, 1.0);
        (Viewpoint { station: 0.0, lateral: Row::state(OFFSET), yaw: Row::state(YAW), slip }, kappa)
    }

    /// Corrects by `ego.kappa` and `ego.side_slip`, where they are wired.
    fn measure_motion(&mut self, scene: &Scene, here: &Viewpoint, kappa: &Row) {
        if let Some(measured) = scene.kappa.filter(|kappa| *kappa != 0.0) {
            let std =
                if scene.config.answers_at_once() { PRIORS.gyro_std } else { PRIORS.path_std };
            self.kalman.update(kappa, measured, (std / scene.speed).powi(2));
        }
        let measured = scene.frame.side_slip;
        if measured != 0.0 && !scene.config.answers_at_once() {
            self.kalman.update(
                &here.slip,
                wrap(measured),
                PRIORS.side_slip_std.powi(2) + (PRIORS.tyre_misfit * measured).powi(2),
            );
        }
    }
}
