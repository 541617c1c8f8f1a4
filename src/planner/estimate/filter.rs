//! One extended Kalman filter for the car, its pose and the road.

use super::bias::CourseBias;
use super::initialise::Trial;
use super::input::FilterInput;
use super::model::car::Car;
use super::model::knots::Knots;
use super::model::pose_history::{PoseHistory, Viewpoint};
use super::model::priors::Prior;
use super::model::process::{self, Step};
use super::model::state::*;
use super::model::{cubic, motion, priors};
use super::rival::Rival;
use super::rival_road::RivalRoad;
use super::sensors::{LaneSensor, News, SignalSensor};
use super::supervisor::{self, Supervisor};
use crate::math::kalman::{Kalman, Row};
use crate::planner::interface::config::Config;
use crate::planner::road::{Dated, Moment, Request, differs, wrap};
use crate::planner::settings::SETTINGS;
use crate::stored::stored;

/// After this long without a frame, the pose and the road are found afresh; in s.
const LOST_AFTER: f64 = 3.0;
/// A frame that is held is read again once the car has covered this fraction of the knots.
const READ_AGAIN: f64 = 0.5;

#[derive(Clone, Debug)]
pub struct Filter {
    pub(in crate::planner) kalman: Kalman,
    pub(super) knots: Knots,
    pub(super) poses: PoseHistory,
    /// When the estimate holds, and the odometer's reading when the road's shape was last read.
    pub(super) moment: Moment,
    shape_read: f64,
    /// The time between the last two frames, in s.
    interval: f64,
    /// Whether the pose and the road are known, beside the car.
    pub(super) is_tracking: bool,
    /// Whether a driver steers; and whether with a wheel that is not measured.
    pub(super) is_driven: bool,
    is_steering_unknown: bool,
    pub(in crate::planner) gyro: SignalSensor,
    pub(in crate::planner) wheel: SignalSensor,
    path: SignalSensor,
    side_slip: SignalSensor,
    pub(in crate::planner) lane: LaneSensor,
    pub(in crate::planner) supervisor: Supervisor,
    pub(in crate::planner) rival: Rival,
    pub(super) rival_road: RivalRoad,
    pub(super) course_bias: CourseBias,
    /// For how much longer the car is on its way into a lane that is new to it, in s.
    pub(super) rejoining: f64,
    pub(super) trial: Trial,
}

stored!(Filter {
    kalman: "kalman",
    knots: "knots",
    poses: "track",
    moment: "moment",
    shape_read: "shape_read",
    interval: "interval",
    is_tracking: "is_tracking",
    is_driven: "is_driven",
    is_steering_unknown: "is_steering_unknown",
    gyro: "gyro",
    wheel: "wheel",
    path: "path",
    side_slip: "side_slip",
    lane: "lane",
    supervisor: "supervisor",
    rival: "rival",
    rival_road: "rival_road",
    course_bias: "course_bias",
    rejoining: "rejoining",
    trial: "trial",
});

impl Filter {
    /// A filter that knows of the car only what `config` states.
    pub fn new(config: &Config) -> Self {
        let mut kalman = Kalman::default();
        cubic::prepare();
        for Prior { state, mean, std, .. } in priors::learnt(config) {
            kalman.set(state, mean, std);
        }
        Self {
            kalman,
            knots: Knots::default(),
            poses: PoseHistory::new(0.0),
            moment: Moment::default(),
            shape_read: 0.0,
            interval: 0.0,
            is_tracking: false,
            is_driven: false,
            is_steering_unknown: false,
            gyro: SignalSensor::default(),
            wheel: SignalSensor::default(),
            path: SignalSensor::default(),
            side_slip: SignalSensor::default(),
            lane: LaneSensor::default(),
            supervisor: Supervisor::default(),
            rival: Rival::default(),
            rival_road: RivalRoad::default(),
            course_bias: CourseBias::default(),
            rejoining: 0.0,
            trial: Trial::default(),
        }
    }

    /// Forgets the pose and the road, and keeps what is known of the car.
    pub fn lose_track(&mut self) {
        self.is_tracking = false;
    }

    /// Half the steering's backlash, as far as it is sure; in rad.
    pub fn backlash(&self) -> f64 {
        (self.kalman.x[BACKLASH] - self.kalman.variance(BACKLASH).sqrt()).max(0.0)
    }

    /// The offset in m, and the yaw against the lane in rad.
    pub fn pose(&self) -> [f64; 2] {
        [self.kalman.x[OFFSET], self.kalman.x[YAW]]
    }

    /// What is left of a state's estimate once a standard deviation is taken off.
    pub fn surely(&self, state: usize) -> f64 {
        let doubt = self.kalman.variance(state).sqrt();
        self.kalman.x[state] - self.kalman.x[state].clamp(-doubt, doubt)
    }

    /// Whether the car steers far otherwise than its stated wheelbase and ratio say.
    pub fn is_car_odd(&self) -> bool {
        (self.kalman.x[RATIO] - 1.0).abs() > SETTINGS.alerts.odd_ratio
    }

    pub fn is_tracking(&self) -> bool {
        self.is_tracking
    }

    /// What the wheel's sensor reads with the steering centred, at the road wheels; in rad.
    pub fn wheel_zero(&self) -> f64 {
        self.kalman.x[FEEDBACK_BIAS]
    }

    /// The steering's angle at the road wheels, in rad.
    pub fn wheel_angle(&self) -> f64 {
        self.kalman.x[WHEEL]
    }

    pub fn understeer_gradient(&self) -> f64 {
        self.kalman.x[UNDERSTEER]
    }

    /// Takes a `bias` in 1/m and a `delay` in s as learnt at the speed `v`.
    #[cfg(feature = "component")]
    pub fn adopt(&mut self, config: &Config, bias: f64, delay: f64, v: f64) {
        let mut learnt = config.clone();
        learnt.vehicle_delay = delay;
        *self = Self::new(&learnt);
        self.kalman.set(BIAS, bias * config.steering_gain(v), 0.1 * priors::unit_angle(config, v));
    }

    /// From 0 while frames are frequent to 1 if they are too rare to tell whether the lane or the car slides.
    pub(super) fn staleness(&self, input: &FilterInput) -> f64 {
        let age = input.now.time - input.dated.taken.time;
        (age.max(self.interval) / SETTINGS.plan.stale).min(1.0)
    }

    /// Moves the estimate to the time of `input`, and corrects it by all that is new there.
    pub fn update(&mut self, input: &FilterInput) {
        self.step(input);
        self.kalman.settle();
        if !self.kalman.is_sound() {
            *self = Self::new(input.config);
            self.initialise(input);
        }
    }

    fn step(&mut self, input: &FilterInput) {
        let FilterInput { config, now, speed, .. } = *input;
        let before = self.moment;
        let (elapsed, distance) = (now.time - before.time, now.odometer - before.odometer);
        let is_near = (0.0..LOST_AFTER).contains(&elapsed) && distance < self.knots.end();
        let is_first = !(self.is_tracking && is_near);
        self.hand_over(input);
        if is_first {
            let is_away = self.is_tracking
                || input.frame.pose.d.abs() > 0.5 * (input.lane_width - config.vehicle_width);
            self.rejoining = if is_away { SETTINGS.plan.rejoining[0] } else { 0.0 };
            self.initialise(input);
        } else if elapsed > 0.0 {
            self.predict(input);
        }
        self.moment = now;
        let predicted = self.kalman.x;
        let waited = self.lane.shape.time.map_or(0.0, |last| input.dated.taken.time - last);
        let news = self.measure(input, if is_first { None } else { Some(before) });
        if waited > 0.0 {
            self.interval = waited;
        }
        if !is_first {
            self.trial.judge(input, &self.lane);
        }
        let slide = self.supervisor.review(config, &mut self.kalman, speed);
        let change = [OFFSET, YAW].map(|state| self.kalman.x[state] - predicted[state]);
        let has_changed_lane = news != News::Neighbour
            && change[0].abs() > SETTINGS.rival.other_lane * input.lane_width;
        if has_changed_lane {
            self.rejoining = SETTINGS.plan.rejoining[0];
        }
        if !is_first {
            let reopened = if news == News::Pose { change[0] } else { 0.0 };
            self.supervisor.follow_slide(&mut self.kalman, reopened, speed, elapsed);
        }
        if is_first || has_changed_lane || self.lane.is_open_loop(now.time) {
            self.course_bias = CourseBias::default();
        } else {
            let corrected = if news == News::None { &self.kalman.x } else { &predicted };
            self.course_bias.follow(config, [&predicted, corrected], speed, elapsed);
        }
        match news {
            _ if is_first || has_changed_lane => {
                self.rival.resolve();
                self.rival_road = RivalRoad::default();
            }
            News::Road => {
                self.rival.resolve();
                self.rival_road.doubt(&self.knots, [&predicted, &self.kalman.x], waited.abs());
            }
            News::Pose => self.rival.doubt(change, speed),
            News::None if slide > 0.0 => self.rival.doubt(change.map(|x| x * slide), speed),
            News::None | News::Neighbour => {}
        }
        priors::keep_plausible(config, &mut self.kalman);
        Knots::clamp(&mut self.kalman);
    }

    /// Follows a change of who steers. A driver's whole angle counts as the disturbance.
    fn hand_over(&mut self, input: &FilterInput) {
        let FilterInput { config, speed, acceleration, is_driven, .. } = *input;
        let is_unknown = is_driven && input.signals.wheel.last().is_none();
        let was_unknown = std::mem::replace(&mut self.is_steering_unknown, is_unknown);
        let kalman = &mut self.kalman;
        if is_unknown || was_unknown {
            supervisor::hold_response(config, kalman, is_unknown);
        }
        if was_unknown && !is_unknown && self.is_tracking {
            // The path is known, so the angle that gave it is as uncertain as the car.
            let car = Car::<CAR>::new(config, &kalman.x, speed, acceleration);
            let wheel = car.cornering(car.kappa(&car.motion)).wheel.row(&kalman.x);
            kalman.transform(&[(WHEEL, wheel)]);
        }
        if std::mem::replace(&mut self.is_driven, is_driven) != is_driven {
            kalman.transform(&[(DISTURBANCE, Row::of([(WHEEL, f64::from(is_driven))]))]);
        }
    }

    /// The time update, with the car's own signals over that time.
    fn predict(&mut self, input: &FilterInput) {
        let FilterInput { config, signals, now, is_driven, .. } = *input;
        let staleness = self.staleness(input);
        let Self { kalman, knots, supervisor, .. } = self;
        process::decay(kalman, now.time - self.moment.time, is_driven);
        let commands = (!is_driven).then_some(input.history);
        let step = Step::new(config, kalman.x, [self.moment, now], input.acceleration, commands);
        step.add_noise(config, kalman, is_driven);
        if is_driven {
            step.add_steering(config, kalman, input.steering_behind(kalman));
        }
        supervisor.inflate(kalman, step.duration, is_driven);

        let before = Viewpoint::present(config, &kalman.x);
        let (limits, ratio) = (&SETTINGS.signals, config.vehicle_steering_ratio);
        if let Some([mean, last]) = signals.read(&signals.wheel) {
            let wheel = &mut motion::wheel(&step, mean / ratio);
            self.wheel.read(
                kalman,
                wheel,
                (last / ratio, now.time),
                [limits.wheel_std[0], limits.coarsest],
            );
        }
        if let Some([mean, last]) = signals.read(&signals.yaw_rate) {
            let gyro = &mut motion::yaw_rate(&step, mean);
            self.gyro.read(kalman, gyro, (last, now.time), [limits.gyro_std[0], limits.coarsest]);
        }

        let along = step.along(&kalman.x, knots);
        kalman.transform(&step.transition(knots, along));
        kalman.add_noise(YAW, knots.model_error(kalman, along));
        knots.advance(kalman, along);
        knots.respace(kalman, config, input.speed, input.frame);
        self.rejoining = (self.rejoining - step.duration).max(0.0);
        let slid = kalman.x[SLIDE] * step.duration * (1.0 - staleness);
        self.rival.advance(along, step.duration, slid);
        self.rival_road.advance(along, step.duration, knots.curvature_of(&kalman.x, 0.0));
        let after = Viewpoint::present(config, &kalman.x);
        let [kappa, slip] = [after.kappa - before.kappa, after.slip - before.slip];
        self.poses.push(now.odometer, kappa.value, slip.value);
    }

    /// The measurement update by what holds now or was seen earlier. The last step ended `before`.
    fn measure(&mut self, input: &FilterInput, before: Option<Moment>) -> News {
        let FilterInput { config, frame, dated, now, speed, .. } = *input;
        let Self { kalman, knots, .. } = self;
        let is_wired = |value: &f64| differs(*value, 0.0);
        if let Some(value) = input.kappa.filter(is_wired) {
            let path = &mut motion::path(config, &kalman.x, speed, value);
            let std = path.noise.sqrt();
            self.path.read(kalman, path, (value, now.time), [std, 0.0]);
        }
        if is_wired(&frame.side_slip) && !config.answers_at_once() {
            let slip = &mut motion::side_slip(config, &kalman.x, wrap(frame.side_slip));
            let (value, std) = (slip.value, slip.noise.sqrt());
            self.side_slip.read(kalman, slip, (value, now.time), [std, 0.0]);
        }

        // A pose that has changed since the last step holds from then on.
        let changed = input.signals.pose_changed;
        let pose_taken = match before.filter(|before| changed > before.time + 1e-9) {
            Some(before) => {
                let odometer = input.history.odometer_at(changed);
                Moment { time: changed, odometer: odometer.min(now.odometer).max(before.odometer) }
            }
            None => now,
        };
        let latency = input.latency(kalman);
        let taken = Moment { odometer: dated.taken.odometer - speed * latency, ..dated.taken };
        let dated = Dated { taken, ..dated };
        let is_used_up = !config.source().is_on_car()
            && now.odometer - self.shape_read > READ_AGAIN * knots.end();
        let wants_shape = before.is_none() || is_used_up;
        let (spacing, reach) = (knots.spacing, knots.end());
        let seen =
            frame.observe(config, &Request { now, dated, pose_taken, wants_shape, spacing, reach });
        if seen.shape.is_some() {
            self.shape_read = now.odometer;
        }
        if let Some(pose) = &seen.pose {
            let here = Viewpoint::present(config, &kalman.x);
            let mut then = self.poses.look_back(&here, now.odometer - pose.taken.odometer);
            // With only the lane to show the turning, the latency would grow without end.
            if input.is_undated() && !input.is_blind() {
                let excited = priors::excitation(speed * speed * here.kappa.value);
                let mut tangent = Row::default();
                knots.add_integrals(&mut tangent, [0.0, then.station], [1.0, 0.0]);
                let course = then.yaw.value + then.slip.value - kalman.mean(&tangent);
                let turn = here.kappa.value - knots.curvature_of(&kalman.x, then.station);
                then.date_by_latency(speed * excited, course, turn);
            }
            return self.lane.read(
                config,
                (kalman, knots),
                (&seen, pose),
                (&then, speed),
                input.neighbours,
            );
        }
        News::None
    }
}
