//! The keys under `[plant]`.

use serde::Deserialize;

use super::Profile;

/// A vehicle model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PlantKind {
    /// The paper's model on the true road, with the mean tangent.
    Linear,
    /// The paper's Algorithm 1: the car moves to the plan's next node.
    Plan,
    /// Tyres, a steering rack and dead time.
    SingleTrack,
    /// The user's vehicle model.
    Fmu,
}

impl PlantKind {
    /// Whether the car is steered by its wheels' angle, and not by a curvature.
    pub fn has_tyres(self) -> bool {
        matches!(self, Self::SingleTrack | Self::Fmu)
    }
}

/// A kind of car, whose keys are in `scenario/presets.toml`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Preset {
    SportsCar,
    Compact,
    Saloon,
    Suv,
    Van,
    Truck,
    Bmw,
    Audi,
    Sedan,
    SmallVan,
    Gclass,
    Bus,
}

/// The simulated car. The keys from `dead_time` to `wind`, and from `front_grip` on, act on
/// `single-track` alone; of a car that is an FMU, they tell the baselines what it is like.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PlantSettings {
    pub kind: PlantKind,
    /// The communication step, s. Unset: by the kind.
    pub step: Option<f64>,
    /// Width, m.
    pub width: f64,
    /// Wheelbase, m.
    pub wheelbase: f64,
    /// The car's true understeer gradient, rad/(m/s²).
    pub understeer_gradient: f64,
    /// The gradient that the planner is told, rad/(m/s²). Unset: the true one.
    pub told_understeer_gradient: Option<f64>,
    /// From the command to the steering rack, s.
    pub dead_time: f64,
    /// Time constant of the steering rack, s.
    pub steering_lag: f64,
    /// Fastest turn of the road wheels, rad/s.
    pub steering_rate_limit: f64,
    /// What the road wheels turn beyond the rack's angle, rad.
    pub steering_offset: f64,
    /// The road's fall to the right, as a slope.
    pub crossfall: Profile,
    /// Gives the keys that the scenario leaves unset.
    pub preset: Option<Preset>,
    /// kg.
    pub mass: f64,
    /// kg·m². Unset: the mass times both axles' distances.
    pub yaw_inertia: Option<f64>,
    /// The share of the weight on the front axle.
    pub front_load: f64,
    /// From the centre of gravity to the front axle, m, in place of `front_load`.
    pub front_axle: Option<f64>,
    /// Cornering stiffness of the front axle, N/rad, in place of `understeer_gradient`.
    pub front_stiffness: Option<f64>,
    /// Cornering stiffness of the rear axle, N/rad.
    pub rear_stiffness: f64,
    /// The tyres' friction coefficient. Unset: linear tyres, and small angles at the wheels.
    pub friction: Option<f64>,
    /// The road wheels' true angle over the one that the steering ratio promises.
    pub steering_gain: f64,
    /// The whole width of the play between rack and road wheels, rad.
    pub steering_play: f64,
    /// The rack's end stop, at the road wheels, rad.
    pub steering_stop: f64,
    /// The natural frequency of a rack that rings, Hz, in place of `steering_lag`.
    pub steering_frequency: Option<f64>,
    /// The damping ratio of such a rack.
    pub steering_damping: f64,
    /// The wind's force to the left, N.
    pub wind: Profile,
    /// The ratio that the planner is told. Unset: it keeps its own.
    pub steering_ratio: Option<f64>,
    /// Whether the planner is told an understeer gradient.
    pub tell_understeer: bool,
    /// The user's vehicle model, the name of ours for each of its variables, and its parameters.
    pub fmu: Option<String>,
    pub wiring: Option<toml::Table>,
    pub parameters: Option<toml::Table>,
    /// The front axle's friction over `friction`. Below 1 the understeer grows in hard bends.
    pub front_grip: f64,
    /// The share by which braking with 1 m/s² raises the front tyres' forces and lowers the rear's.
    pub load_transfer: f64,
    /// The road wheels turn by 1 + this·rack² times the rack's angle, 1/rad².
    pub steering_progression: f64,
}

impl Default for PlantSettings {
    fn default() -> Self {
        Self {
            kind: PlantKind::Linear,
            step: None,
            width: 1.8,
            wheelbase: 2.8,
            understeer_gradient: 0.002,
            told_understeer_gradient: None,
            dead_time: 0.1,
            steering_lag: 0.1,
            steering_rate_limit: 0.5,
            steering_offset: 0.0,
            crossfall: 0.0.into(),
            preset: None,
            mass: 1500.0,
            yaw_inertia: None,
            front_load: 0.57,
            front_axle: None,
            front_stiffness: None,
            rear_stiffness: 110_000.0,
            friction: None,
            steering_gain: 1.0,
            steering_play: 0.0,
            steering_stop: 0.7,
            steering_frequency: None,
            steering_damping: 0.4,
            wind: 0.0.into(),
            steering_ratio: None,
            tell_understeer: true,
            fmu: None,
            wiring: None,
            parameters: None,
            front_grip: 1.0,
            load_transfer: 0.0,
            steering_progression: 0.0,
        }
    }
}

impl PlantSettings {
    /// Whether a key of the single-track car is set on another plant.
    pub fn has_idle_keys(&self) -> bool {
        let only_common_keys = Self {
            kind: self.kind,
            step: self.step,
            width: self.width,
            wheelbase: self.wheelbase,
            understeer_gradient: self.understeer_gradient,
            told_understeer_gradient: self.told_understeer_gradient,
            steering_ratio: self.steering_ratio,
            tell_understeer: self.tell_understeer,
            ..Self::default()
        };
        !self.kind.has_tyres() && *self != only_common_keys
    }

    /// Gives `front_load` and `understeer_gradient` their values where other keys stand for them.
    pub fn resolve_alternatives(&mut self) {
        if let Some(distance) = self.front_axle {
            self.front_load = 1.0 - distance / self.wheelbase;
        }
        if let Some(stiffness) = self.front_stiffness {
            self.understeer_gradient = self.front_load * self.mass / stiffness - self.rear_slip();
        }
    }

    /// From the centre of gravity to the rear axle, m.
    pub fn to_rear(&self) -> f64 {
        self.front_load * self.wheelbase
    }

    /// The rear axle's slip angle per lateral acceleration, rad/(m/s²).
    pub fn rear_slip(&self) -> f64 {
        (1.0 - self.front_load) * self.mass / self.rear_stiffness
    }

    /// The same for the front axle.
    pub fn front_slip(&self) -> f64 {
        self.understeer_gradient + self.rear_slip()
    }

    /// The road-wheel angle of a steady turn with the curvature `kappa` at the speed `v`, rad.
    pub fn steering_angle(&self, kappa: f64, v: f64) -> f64 {
        (self.wheelbase + self.understeer_gradient * v * v.abs()) * kappa
    }
}
