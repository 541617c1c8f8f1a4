//! The planner's parameters.

use super::table::Range::{Below, Closed, Sign};
use super::table::{Field, Name, Range, Short, table};

/// The longest horizon, in steps.
pub const MAX_STEPS: usize = 128;
/// The most preview distances.
pub const MAX_PREVIEWS: usize = 8;

/// The starts of the names of the parameters that may change between steps.
const TUNABLE: [&str; 7] =
    ["weight.", "funnel.", "comfort.", "lane.", "bounds.", "limit.", "advice."];

const WEIGHT: Range = Closed(0.0, 1e12);

table! {
    /// The planner's parameters, in SI units.
    ///
    /// The default suits a vehicle simulator; [`Config::paper`] is the paper's planner.
    pub struct Config, PARAMETERS {
        /// Steps in the horizon, N.
        1 "horizon.steps" [""] horizon_steps: i32 = 12, in Closed(1.0, MAX_STEPS as f64), paper 12.0;
        /// Length of a step, Ts.
        2 "horizon.dt" ["s"] horizon_dt: f64 = 0.5, in Closed(0.001, 10.0), paper 0.5;
        /// Weight in Q of the offset.
        3 "weight.d" [""] weight_d: f64 = 1.0, in WEIGHT, paper 1.0;
        /// Weight in Q of the heading.
        4 "weight.theta" [""] weight_theta: f64 = 1.0, in WEIGHT, paper 1.0;
        /// Weight in Q of the curvature.
        5 "weight.kappa" [""] weight_kappa: f64 = 1.0, in WEIGHT, paper 1.0;
        /// Weight in Q of the curvature's rate.
        6 "weight.kappa_dot" [""] weight_kappa_dot: f64 = 1.0, in WEIGHT, paper 1.0;
        /// Weight R of the input u, the curvature's second derivative in time.
        7 "weight.u" [""] weight_u: f64 = 100.0, in Closed(1e-9, 1e12), paper 100.0;
        /// Share of the likely tracking errors that the funnel holds. 0 gives the
        /// certainty-equivalent controller.
        8 "funnel.rho" [""] funnel_rho: f64 = 0.6, in Below(0.0, 1.0), paper 0.6;
        /// Share of Q that pulls to the centre inside the funnel.
        9 "funnel.center_weight" [""] funnel_center_weight: f64 = 0.7, in Closed(0.0, 1.0), paper 0.0;
        /// Largest curvature.
        10 "limit.kappa" ["1/m"] limit_kappa: f64 = 0.02, in Closed(1e-6, 1e6), paper 0.02;
        /// Largest input u. It is never relaxed.
        11 "limit.u" ["1/(m.s2)"] limit_u: f64 = 0.425, in Closed(1e-9, 1e9), paper 0.425;
        /// Largest lateral acceleration of the command. 0: no limit.
        12 "limit.lateral_acceleration" ["m/s2"] limit_lateral_acceleration: f64 = 0.0, in Closed(0.0, 1e6), paper 0.0;
        /// Largest lateral jerk of the command. 0: no limit.
        13 "limit.lateral_jerk" ["m/s3"] limit_lateral_jerk: f64 = 0.0, in Closed(0.0, 1e6), paper 0.0;
        /// Largest rate of the road-wheel angle. 0: no limit.
        14 "limit.steering_rate" ["rad/s"] limit_steering_rate: f64 = 0.0, in Closed(0.0, 1e6), paper 0.0;
        /// Keep the curvature within its limits between the nodes too.
        15 "limit.between_nodes" [""] limit_between_nodes: bool = true, paper 0.0;
        /// Distance over which errors of the road's tangent are correlated. 0: independent steps.
        16 "belief.correlation_length" ["m"] belief_correlation_length: f64 = 100.0, in Closed(0.0, 1e12), paper 100.0;
        /// Fuse each frame's road with the earlier ones. With this and observer.enabled both off there is
        /// no filter, and each frame is taken at its word.
        17 "belief.fusion" [""] belief_fusion: bool = true, paper 0.0;
        /// Time in which an earlier frame's weight falls to 1/e.
        18 "belief.memory" ["s"] belief_memory: f64 = 8.0, in Closed(0.01, 1000.0);
        /// Strength of the filter's assumption that the road consists of clothoids. 0: next to none.
        19 "belief.smoothing" [""] belief_smoothing: f64 = 1.0, in Closed(0.0, 1000.0);
        /// Stand-in for a frame that states no standard deviations: that of the tangent at the car.
        20 "belief.theta_std" ["rad"] belief_theta_std: f64 = 0.0, in Closed(0.0, 1.0), paper 0.0;
        /// Growth of belief.theta_std with distance.
        21 "belief.theta_std_growth" ["rad/m"] belief_theta_std_growth: f64 = 0.0, in Closed(0.0, 1.0), paper 0.0;
        /// Hold the road's tangent over each step, as the paper does, in place of its mean.
        22 "model.hold_tangent" [""] model_hold_tangent: bool = false, paper 1.0;
        /// Time between plans.
        23 "replan.period" ["s"] replan_period: f64 = 0.05, in Closed(1e-6, 1000.0), paper 0.5;
        /// Read ego.kappa for every plan, and not only on engaging. The filter takes it as a measurement.
        /// Without the filter, and if vehicle.delay is 0, each plan starts from it and ego.kappa_dot.
        24 "ego.use_curvature" [""] ego_use_curvature: bool = false, paper 1.0;
        /// Time from the command to the path's curvature: dead time, steering lag and the tyres' lag.
        /// The observer starts from it. 0: a model that answers at once, without tyres.
        25 "vehicle.delay" ["s"] vehicle_delay: f64 = 0.3, in Closed(0.0, 2.0), paper 0.0;
        /// Wheelbase.
        26 "vehicle.wheelbase" ["m"] vehicle_wheelbase: f64 = 2.8, in Closed(0.01, 100.0);
        /// Road-wheel angle needed beyond the geometric one, per lateral acceleration. The
        /// observer starts from it.
        27 "vehicle.understeer_gradient" ["rad.s2/m"] vehicle_understeer_gradient: f64 = 0.002, in Closed(-0.1, 0.1);
        /// Steering-wheel angle per road-wheel angle.
        28 "vehicle.steering_ratio" [""] vehicle_steering_ratio: f64 = 15.0, in Closed(0.01, 1000.0);
        /// Width that must fit inside the lane and the bounds, with any safety margin.
        29 "vehicle.width" ["m"] vehicle_width: f64 = 1.8, in Closed(0.0, 20.0);
        /// 0: the planner's own solver. 1: OSQP, in an FMU built with the feature osqp.
        30 "solver.kind" [""] solver_kind: i32 = 0, in Closed(0.0, 1.0);
        /// Most iterations of the planner's own solver for one plan. 0: 300 + N^2.
        31 "solver.max_iterations" [""] solver_max_iterations: i32 = 0, in Closed(0.0, 1e6);
        /// Keep the vehicle inside a lane of lane.width, and cut the funnel to it.
        32 "lane.keep" [""] lane_keep: bool = true, paper 0.0;
        /// Width of the lane, unless lane.measured_width gives it.
        33 "lane.width" ["m"] lane_width: f64 = 3.5, in Closed(0.0, 100.0);
        /// Weight of the squared distance by which the vehicle crosses the lane's edge.
        34 "lane.weight" [""] lane_weight: f64 = 1000.0, in WEIGHT;
        /// Weight of the squared distance by which the vehicle crosses a given bound. It is large
        /// enough to outweigh comfort.
        50 "bounds.weight" [""] bounds_weight: f64 = 1e5, in WEIGHT;
        /// Probability with which the lane and the bounds are to be kept under the belief. 0.5 adds
        /// no margin.
        51 "bounds.confidence" [""] bounds_confidence: f64 = 0.5, in Below(0.5, 1.0), paper 0.5;
        /// Time over which an offset is corrected, per m/s of speed. It keeps the loop stable where
        /// the tyres lag. The filter's planner scales its own such time by it. 0: off.
        35 "comfort.damping" ["s2/m"] comfort_damping: f64 = 0.022, in Closed(0.0, 10.0), paper 0.0;
        /// Distance over which an offset is corrected at low speed. It keeps the wheel calm there.
        /// 0: off.
        36 "comfort.distance" ["m"] comfort_distance: f64 = 6.0, in Closed(0.0, 100.0), paper 0.0;
        /// Lateral acceleration beyond the road's own that a correction or a lane change should
        /// stay within. 0: off.
        37 "comfort.acceleration" ["m/s2"] comfort_acceleration: f64 = 1.8, in Closed(0.0, 1000.0), paper 0.0;
        /// Lateral jerk beyond the road's own that a correction or a lane change should stay within. With
        /// the filter, a car that is being carried out of its lane gets several times as much. 0: off.
        49 "comfort.jerk" ["m/s3"] comfort_jerk: f64 = 3.0, in Closed(0.0, 1000.0), paper 0.0;
        /// Learn understeer, lag, backlash, steering bias, side force and the sensor's mounting angle from how
        /// the car answers.
        38 "observer.enabled" [""] observer_enabled: bool = true, paper 0.0;
        /// Least standard deviation of the noise on the measured offset. A larger one is learnt.
        39 "observer.offset_std" ["m"] observer_offset_std: f64 = 0.004, in Closed(1e-4, 10.0);
        /// How the road is given. 0: points (road.*). 1: a camera's lane polynomial (camera.*).
        /// 2: curvatures at preview distances (preview.*). 3: x,y points of the lane centre (line.*).
        40 "road.source" [""] road_source: i32 = 0, in Closed(0.0, 3.0);
        /// Age from which a frame is unusable, once the car has also passed its end. 0: never.
        41 "road.timeout" ["s"] road_timeout: f64 = 3.0, in Closed(0.0, 1e6), paper 0.0;
        /// Preview distances in use.
        42 "preview.count" [""] preview_count: i32 = 5, in Closed(1.0, MAX_PREVIEWS as f64);
        /// Preview distance ahead of the measuring point, ascending.
        43 "preview.p##.s" ["m"] preview_s: [f64; MAX_PREVIEWS] = [0.0, 15.0, 30.0, 60.0, 100.0, 140.0, 180.0, 220.0], in Closed(-100.0, 2000.0);
        /// Distance of the camera's or preview's measuring point ahead of the vehicle's reference
        /// point.
        44 "sensor.distance" ["m"] sensor_distance: f64 = 0.0, in Closed(-50.0, 50.0);
        /// Factor on camera.offset and preview.offset.
        45 "sensor.offset_sign" [""] sensor_offset_sign: f64 = 1.0, in Sign;
        /// Factor on camera.heading and preview.heading_error.
        46 "sensor.heading_sign" [""] sensor_heading_sign: f64 = 1.0, in Sign;
        /// Factor on the camera's and the preview's curvatures.
        47 "sensor.curvature_sign" [""] sensor_curvature_sign: f64 = 1.0, in Sign;
        /// Factor on ego.side_slip.
        48 "sensor.side_slip_sign" [""] sensor_side_slip_sign: f64 = 1.0, in Sign;
        /// Lateral acceleration within which advice.speed lets the believed road be driven.
        52 "advice.lateral_acceleration" ["m/s2"] advice_lateral_acceleration: f64 = 2.5, in Closed(0.01, 100.0);
        /// Deceleration with which advice.speed expects the car to slow down for a bend.
        53 "advice.deceleration" ["m/s2"] advice_deceleration: f64 = 1.5, in Closed(0.0, 100.0);
        /// While engage is false, plan all the same, for shadow.kappa. The command still mirrors the driver.
        54 "shadow.enabled" [""] shadow_enabled: bool = false;
        /// Road-wheel angle with the steering centred. The filter starts from it.
        55 "vehicle.steering_bias" ["rad"] vehicle_steering_bias: f64 = 0.0, in Closed(-0.1, 0.1);
        /// Angle by which the lane's sensor is turned to the left of the vehicle's axis. The filter starts
        /// from it.
        56 "sensor.mounting_angle" ["rad"] sensor_mounting_angle: f64 = 0.0, in Closed(-0.1, 0.1);
    }
}

/// The ways of giving the road, in the order of `road.source`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    Points,
    Camera,
    Preview,
    Line,
}

impl Source {
    /// Whether a sensor on the car gives it, so that the pose is as old as the frame.
    pub(crate) fn is_on_car(self) -> bool {
        self != Self::Points
    }

    /// Whether it is one polynomial for the whole range.
    pub(crate) fn is_fit(self) -> bool {
        self == Self::Camera
    }
}

/// A parameter that the planner cannot work with. The message names it and its range.
#[derive(Clone, Debug, PartialEq)]
pub struct ConfigError(String);

impl std::fmt::Display for ConfigError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for ConfigError {}

impl Field<Config> {
    /// Whether it may change between steps.
    pub fn is_tunable(&self) -> bool {
        TUNABLE.iter().any(|start| self.name.starts_with(start))
    }

    /// Checks one value against the row's range.
    pub fn check(&self, index: usize, value: f64) -> Result<(), ConfigError> {
        match self.range {
            Some(range) if !range.contains(value) => Err(ConfigError(format!(
                "parameter {} is {}, outside its range {range}",
                Name(self.name, index),
                Short(value)
            ))),
            _ => Ok(()),
        }
    }
}

impl Config {
    /// The paper's planner exactly: its numbers, with every extension off.
    pub fn paper() -> Self {
        let mut config = Self::default();
        for field in PARAMETERS {
            if let Some(value) = field.paper {
                (field.scalars)(&mut config).set(0, value);
            }
        }
        config
    }

    pub(crate) fn check(&mut self) -> Result<(), ConfigError> {
        for field in PARAMETERS {
            let scalars = (field.scalars)(self);
            (0..scalars.count()).try_for_each(|index| field.check(index, scalars.get(index)))?;
        }
        if self.solver_kind == 1 && !cfg!(feature = "osqp") {
            return Err(ConfigError(
                "parameter solver.kind is 1 (OSQP), but its range is [0, 0] in a build without \
                 the feature osqp"
                    .into(),
            ));
        }
        let previews = &self.preview_s[..self.preview_count as usize];
        match previews.windows(2).position(|pair| pair[1] <= pair[0]) {
            Some(i) if self.source() == Source::Preview => Err(ConfigError(format!(
                "parameter {} is {}, but must be above the distance before it, {}",
                Name("preview.p##.s", i + 1),
                previews[i + 1],
                previews[i]
            ))),
            _ => Ok(()),
        }
    }

    /// Becomes `new`, if that is sound and differs only in what is tunable. Returns the old values.
    pub(crate) fn tune(&mut self, new: &Self) -> Result<Self, ConfigError> {
        let mut new = new.clone();
        for field in PARAMETERS.iter().filter(|field| !field.is_tunable()) {
            let (own, other) = ((field.scalars)(self), (field.scalars)(&mut new));
            if let Some(index) = (0..own.count()).find(|&i| own.get(i) != other.get(i)) {
                let name = Name(field.name, index);
                return Err(ConfigError(format!(
                    "parameter {name} is fixed once initialisation has ended"
                )));
            }
        }
        new.check()?;
        Ok(std::mem::replace(self, new))
    }

    pub(crate) fn source(&self) -> Source {
        match self.road_source {
            0 => Source::Points,
            1 => Source::Camera,
            2 => Source::Preview,
            _ => Source::Line,
        }
    }

    /// The distance of the road's measuring point ahead of the reference point, in m.
    pub(crate) fn lever(&self) -> f64 {
        if self.source() == Source::Points { 0.0 } else { self.sensor_distance }
    }

    /// N.
    pub(crate) fn steps(&self) -> usize {
        self.horizon_steps as usize
    }

    /// Whether the filter runs. Without it, each frame is taken at its word.
    pub(crate) fn filters(&self) -> bool {
        self.belief_fusion || self.observer_enabled
    }

    /// Whether any limit on lateral acceleration, lateral jerk or steering rate is set.
    pub(crate) fn limits_motion(&self) -> bool {
        self.limit_lateral_acceleration + self.limit_lateral_jerk + self.limit_steering_rate > 0.0
    }

    /// Whether the car is the paper's, whose path has the commanded curvature at once.
    pub(crate) fn answers_at_once(&self) -> bool {
        self.vehicle_delay == 0.0
    }

    /// Road-wheel angle per curvature in steady cornering at the speed `v`, in rad·m.
    ///
    /// An oversteering car's gain would change its sign at the critical speed, so it has a floor.
    pub(crate) fn steering_gain(&self, v: f64) -> f64 {
        let gain = self.vehicle_wheelbase + self.vehicle_understeer_gradient * v * v;
        gain.max(0.1 * self.vehicle_wheelbase)
    }
}
