//! The keys under `[perception]`.

use serde::Deserialize;

/// A kind of perception error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Family {
    Camera,
    Wiggly,
    Overconfident,
    Polynomial,
    Perfect,
    Measured,
}

/// A way to give the road to the FMU. The number is the value of `road.source`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Source {
    #[default]
    Points = 0,
    Camera = 1,
    Preview = 2,
    Line = 3,
}

/// The values of `perception.source`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Feed {
    Points,
    Camera,
    Preview,
    Line,
    /// An OSI `SensorView` of the true lanes.
    Osi,
    /// An OSI `SensorData` of the seen boundaries.
    OsiDetections,
}

impl Feed {
    /// The way in which a controller without OSI gets the same.
    pub fn road(self) -> Source {
        match self {
            Self::Points | Self::Osi => Source::Points,
            Self::Camera => Source::Camera,
            Self::Preview => Source::Preview,
            Self::Line | Self::OsiDetections => Source::Line,
        }
    }

    pub fn is_osi(self) -> bool {
        matches!(self, Self::Osi | Self::OsiDetections)
    }
}

/// How the source `camera` comes by its polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Fit {
    /// A clothoid with the exact offset and tangent at the measuring point.
    Clothoid,
    /// A cubic y(x) in the vehicle's frame, with all four coefficients by least squares.
    Cubic,
}

/// Which of the gyro and the steering wheel's sensor are wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Feedback {
    None,
    Gyro,
    Wheel,
    Both,
}

impl Feedback {
    pub fn of(gyro: bool, wheel: bool) -> Self {
        [Self::None, Self::Gyro, Self::Wheel, Self::Both]
            [usize::from(gyro) + 2 * usize::from(wheel)]
    }

    pub fn has_gyro(self) -> bool {
        matches!(self, Self::Gyro | Self::Both)
    }

    pub fn has_wheel(self) -> bool {
        matches!(self, Self::Wheel | Self::Both)
    }
}

/// What the planner is told about the road and the car.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PerceptionSettings {
    /// Unset: a drive's recorded frames, or else `camera`.
    pub family: Option<Family>,
    /// Scenarios with different streams meet different noise under the same seed.
    pub stream: u64,
    pub source: Feed,
    /// Frames a second. Unset: by the plant.
    pub rate: Option<f64>,
    /// From taking a frame to delivering it, s. Unset: by the plant.
    pub latency: Option<f64>,
    /// How far a frame reaches, m. Unset: by the top speed.
    pub range: Option<f64>,
    /// Whether a frame states its time.
    pub timestamp: bool,
    /// Whether a frame states its standard deviations.
    pub deviations: bool,
    /// Whether the planned speeds are given. Unset: by the plant.
    pub speed_preview: Option<bool>,
    /// Standard deviation of the measured offset, m.
    pub offset_noise: f64,
    /// Standard deviation of the measured heading, rad.
    pub heading_noise: f64,
    /// How fast the frame in which angles are given turns, rad/s.
    pub heading_drift: f64,
    /// Measured speed over true speed, minus 1.
    pub speed_error: f64,
    /// Whether angles wrap at ±π.
    pub wrap_angles: bool,
    /// How far ahead of the car the sources other than `points` measure, m.
    pub sensor_distance: f64,
    /// Whether those sources come with the side slip.
    pub side_slip: bool,
    /// Whether a frame's points are dense near the car, and reach as far as the present speed asks.
    pub follow_speed: bool,
    /// How far a frame reaches unless `range` is set, s. Unset: by the source.
    pub range_time: Option<f64>,
    pub fit: Fit,
    /// The cubic's weight on its nearest point over that on its furthest.
    pub fit_near_weight: f64,
    /// Factor on the family's error and on its stated deviations.
    pub error_scale: f64,
    /// The stated deviations over the true ones.
    pub deviation_scale: f64,
    /// Time in which the correlation of the offset's and the heading's noise falls to 1/e, s.
    pub noise_time: f64,
    /// The share of the variance of that noise, and of the family's, that is new in each frame.
    pub white_share: f64,
    /// Standard deviation of a tangent error that stays with its place on the road, rad.
    pub place_noise: f64,
    /// How far the sensor is turned to the left of where it is thought to look, rad.
    pub mounting_angle: f64,
    /// Resolutions, in m, rad, 1/m, 1/m² and m/s. 0: none.
    pub offset_step: f64,
    pub heading_step: f64,
    pub curvature_step: f64,
    pub curvature_rate_step: f64,
    pub speed_step: f64,
    /// Whether `ego.kappa` and `ego.kappa_dot` are wired.
    pub ego_curvature: bool,
    pub feedback: Feedback,
    /// The gyro's standard deviation in each sample, its bias and its resolution, rad/s.
    pub gyro_noise: f64,
    pub gyro_bias: f64,
    pub gyro_step: f64,
    /// Resolution of the steering wheel's angle, rad.
    pub wheel_step: f64,
    /// Samples a second of speed, acceleration, gyro and wheel. Unset: one each step.
    pub signal_rate: Option<f64>,
    /// From taking such a sample to delivering it, s.
    pub signal_latency: f64,
    /// Whether 0 is written to each input that is not wired, `engage` aside, as Simulink does.
    pub zero_unwired: bool,
    /// Gives a frame's errors the heavy tails of Student's t. Unset: they are normal.
    pub degrees_of_freedom: Option<f64>,
    /// Whether the lane's width is an input, and not a parameter.
    pub measures_width: bool,
}

impl Default for PerceptionSettings {
    fn default() -> Self {
        Self {
            family: None,
            stream: 0,
            source: Feed::Points,
            rate: None,
            latency: None,
            range: None,
            timestamp: true,
            deviations: true,
            speed_preview: None,
            offset_noise: 0.0,
            heading_noise: 0.0,
            heading_drift: 0.0,
            speed_error: 0.0,
            wrap_angles: false,
            sensor_distance: 0.0,
            side_slip: true,
            follow_speed: false,
            range_time: None,
            fit: Fit::Clothoid,
            fit_near_weight: 10.0,
            error_scale: 1.0,
            deviation_scale: 1.0,
            noise_time: 0.0,
            white_share: 0.0,
            place_noise: 0.0,
            mounting_angle: 0.0,
            offset_step: 0.0,
            heading_step: 0.0,
            curvature_step: 0.0,
            curvature_rate_step: 0.0,
            speed_step: 0.0,
            ego_curvature: true,
            feedback: Feedback::None,
            gyro_noise: 0.0,
            gyro_bias: 0.0,
            gyro_step: 0.0,
            wheel_step: 0.0,
            signal_rate: None,
            signal_latency: 0.0,
            zero_unwired: false,
            degrees_of_freedom: None,
            measures_width: false,
        }
    }
}

impl PerceptionSettings {
    /// Whether the lane is seen with noise beyond that of the family.
    pub fn has_own_noise(&self) -> bool {
        self.offset_noise + self.heading_noise + self.place_noise > 0.0
    }

    /// The stated deviations over the true ones; 0 if none are stated.
    pub fn stated_scale(&self) -> f64 {
        if self.deviations { self.deviation_scale } else { 0.0 }
    }

    /// Whether any value of the lane is rounded.
    pub fn is_quantised(&self) -> bool {
        self.offset_step + self.heading_step + self.curvature_step + self.curvature_rate_step > 0.0
    }

    /// This with the lane of a simulator's ground truth, which has no noise and is not late unless told.
    pub fn of_ground_truth(&self) -> Self {
        Self {
            family: Some(Family::Perfect),
            latency: self.latency.or(Some(0.0)),
            offset_noise: 0.0,
            heading_noise: 0.0,
            place_noise: 0.0,
            mounting_angle: 0.0,
            ..*self
        }
    }

    /// The perception of the planner `ideal`: the true road, at once.
    pub fn flawless(&self) -> Self {
        Self {
            family: Some(Family::Perfect),
            latency: Some(0.0),
            speed_preview: self.speed_preview,
            follow_speed: self.follow_speed,
            measures_width: self.measures_width,
            ..Self::default()
        }
    }
}
