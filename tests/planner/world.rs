//! A car with a late steering on a winding road, seen through any road source.

use std::collections::VecDeque;

use target_funnel::{Command, Config, Inputs, Planner};

const STEP: f64 = 0.01;

#[derive(Clone)]
pub struct World {
    pub planner: Planner,
    /// The road's largest curvature, and the length of a wave of it over 2π.
    pub bend: f64,
    pub length: f64,
    pub speed: f64,
    pub time: f64,
    pub offset: f64,
    /// Whether a driver steers, who weaves a little.
    pub is_driven: bool,
    /// The car's curvature over the commanded one.
    pub gain: f64,
    /// The last step's command.
    pub command: Option<Command>,
    /// The alerts so far, in words.
    pub said: Vec<String>,
    station: f64,
    heading: f64,
    kappa: f64,
    sent: VecDeque<f64>,
    alert: u8,
}

impl World {
    pub fn new(config: Config, speed: f64) -> Self {
        Self {
            planner: Planner::new(config).unwrap(),
            bend: 1.6 / speed.max(10.0).powi(2),
            length: 2.5 * speed.max(5.0),
            speed,
            time: 0.0,
            offset: 0.0,
            is_driven: false,
            gain: 1.0,
            command: None,
            said: Vec::new(),
            station: 0.0,
            heading: 0.0,
            kappa: 0.0,
            sent: VecDeque::from([0.0; 10]),
            alert: 0,
        }
    }

    pub fn through(source: i32, speed: f64) -> Self {
        let mut config = Config::default();
        config.road_source = source;
        Self::new(config, speed)
    }

    /// The tangent against that at the car, the curvature and its change, `s` metres ahead.
    fn road(&self, s: f64) -> [f64; 3] {
        let [here, there] = [0.0, s].map(|s| (self.station + s) / self.length);
        let turn = self.length * (here.cos() - there.cos());
        [turn, there.sin(), there.cos() / self.length].map(|x| self.bend * x)
    }

    /// The yaw against the lane, and the lane's curvature `s` metres ahead.
    pub fn truth(&self, s: f64) -> [f64; 2] {
        [self.heading, self.road(s)[1]]
    }

    /// Every input as it truly is, for all sources at once.
    fn inputs(&self) -> Inputs {
        let mut inputs = Inputs::default();
        let (v, [_, kappa, dkappa]) = (self.speed, self.road(0.0));
        let wheel = |kappa: f64| 15.0 * (2.8 + 0.002 * v * v) * kappa;
        (inputs.engage, inputs.ego_v, inputs.ego_yaw_rate) = (!self.is_driven, v, v * self.kappa);
        inputs.ego_steering_wheel_feedback = wheel(self.sent[0]);
        (inputs.ego_d, inputs.ego_theta) = (self.offset, self.heading);
        (inputs.preview_offset, inputs.preview_heading_error) = (self.offset, self.heading);
        inputs.preview_kappa = Config::default().preview_s.map(|s| self.road(s)[1]);
        (inputs.camera_offset, inputs.camera_heading) = (-self.offset, -self.heading);
        (inputs.camera_curvature, inputs.camera_curvature_rate) = (kappa, dkappa);
        inputs.camera_range = 0.4 * self.length;
        (inputs.road_count, inputs.line_count) = (32, 32);
        let (spacing, mut x, mut y) = (0.2 * v.max(5.0), 0.0, -self.offset);
        for i in 0..32 {
            let s = spacing * i as f64;
            inputs.road_s[i] = s;
            [inputs.road_theta[i], inputs.road_kappa[i], inputs.road_dkappa[i]] = self.road(s);
            (inputs.line_x[i], inputs.line_y[i]) = (x, y);
            let (sin, cos) = (self.road(s + 0.5 * spacing)[0] - self.heading).sin_cos();
            (x, y) = (x + spacing * cos, y + spacing * sin);
        }
        inputs
    }

    /// Drives on with inputs that `change` alters, given the time. Returns the largest offset.
    pub fn drive(&mut self, seconds: f64, mut change: impl FnMut(f64, &mut Inputs)) -> f64 {
        let mut largest = 0.0_f64;
        for _ in 0..(seconds / STEP).round() as usize {
            let mut inputs = self.inputs();
            change(self.time, &mut inputs);
            let command = self.planner.step(self.time, STEP, &inputs);
            let risen = command.alert & !std::mem::replace(&mut self.alert, command.alert);
            self.said.extend(self.planner.alerts(risen).map(|alert| alert.to_string()));
            self.advance(&command);
            self.command = Some(command);
            largest = largest.max(self.offset.abs());
        }
        largest
    }

    fn advance(&mut self, command: &Command) {
        let (v, length) = (self.speed, self.speed * STEP);
        let error = self.offset - 0.3 * (0.9 * self.time).sin() + 1.5 * v * self.heading;
        let driver = self.road(0.3 * v)[1] - error / (v * v);
        self.sent.push_back(if self.is_driven { driver } else { command.kappa });
        self.kappa += (self.gain * self.sent.pop_front().unwrap() - self.kappa) * STEP / 0.2;
        let turn = length * self.kappa - self.road(length)[0];
        self.offset += length * (self.heading + 0.5 * turn);
        (self.heading, self.station) = (self.heading + turn, self.station + length);
        self.time += STEP;
    }
}
