#![allow(dead_code)]
use std::sync::LazyLock;
#[derive(Clone, Copy)]
pub struct Settings {
    pub car: Car,
    pub signals: Signals,
    pub lane: Lane,
    pub shape: Shape,
    pub road: Road,
    pub noise: Noise,
    pub gate: Gate,
    pub start: Start,
    pub supervisor: Supervisor,
    pub jumps: [Jump; 5],
    pub plan: Plan,
    pub speed: Speed,
    pub alerts: Alerts,
    pub rival: Rival,
}
#[derive(Clone, Copy)]
pub struct Alerts {
    pub frozen_ratio: f64,
    pub signal_time: f64,
    pub gyro_bias: f64,
    pub wheel_bias: f64,
    pub push: f64,
    pub push_time: f64,
    pub deviations: f64,
    pub odd_ratio: f64,
    pub mean_memory: f64,
    pub gain_memory: f64,
    pub correlation: f64,
    pub enough_drift: f64,
    pub enough_bend: f64,
    pub least_speed: f64,
    pub braking: f64,
    pub acquittal: f64,
    pub left: f64,
}
#[derive(Clone, Copy)]
pub struct Car {
    pub understeer: RandomWalk,
    pub usual_rear_compliance: f64,
    pub rear_compliance: RandomWalk,
    pub load_transfer: f64,
    pub tyre_delay: f64,
    pub lag_share: f64,
    pub lag: RandomWalk,
    pub dead_time: RandomWalk,
    pub ratio: RandomWalk,
    pub lever: RandomWalk,
    pub backlash: RandomWalk,
    pub bias: RandomWalk,
    pub side_force: RandomWalk,
    pub side_force_memory: f64,
    pub backlash_memory: f64,
    pub disturbance_memory: f64,
    pub kinematic_share: f64,
    pub offset_noise: f64,
    pub yaw_noise: f64,
    pub yaw_rate_noise: f64,
    pub steering_error: f64,
    pub tyre_error: f64,
    pub large_angle_error: f64,
    pub unlearnt_factor: f64,
    pub driver_noise: f64,
    pub most_understeer: f64,
    pub project: f64,
    pub size_power: f64,
    pub excitation: f64,
}
#[derive(Clone, Copy)]
pub struct Gate {
    pub deviations: f64,
    pub growth: f64,
    pub patience: f64,
    pub slowest: f64,
    pub held_for: f64,
    pub signal_confirmation: f64,
    pub pose_confirmation: f64,
    pub shape_confirmation: f64,
    pub urgency: f64,
    pub frame_confirmation: f64,
}
#[derive(Clone, Copy)]
pub struct Jump {
    pub rate: f64,
    pub size: f64,
    pub restless: f64,
    pub memory: f64,
}
#[derive(Clone, Copy)]
pub struct Lane {
    pub mounting: RandomWalk,
    pub points_mounting: f64,
    pub convention: RandomWalk,
    pub fit_weight: f64,
    pub fit_weight_share: f64,
    pub errors: [GaussMarkov; 4],
    pub least_std: [f64; 3],
    pub coarsest: [f64; 4],
    pub white_share: f64,
    pub steps: f64,
    pub stated: f64,
    pub learnt_share: f64,
    pub rate_length: f64,
    pub rate_share: f64,
    pub tangent_std: f64,
    pub tangent_std_growth: f64,
    pub fit_error: f64,
    pub fit_floor: f64,
    pub slide_memory: f64,
    pub fit_over_x: f64,
    pub curvature_share: f64,
    pub latency: RandomWalk,
}
#[derive(Clone, Copy)]
pub struct GaussMarkov {
    pub std: f64,
    pub memory: f64,
}
#[derive(Clone, Copy)]
pub struct Noise {
    pub unforeseen: f64,
    pub outlier: f64,
    pub samples: f64,
}
#[derive(Clone, Copy)]
pub struct Plan {
    pub most_disturbance: f64,
    pub rejoining_jerk: f64,
    pub urgent_jerk: f64,
    pub foresight: f64,
    pub urgent: [f64; 2],
    pub speed_time: [f64; 2],
    pub acceleration_time: f64,
    pub jerk_time: f64,
    pub whole_jerk_time: f64,
    pub snap_time: f64,
    pub stiffness: f64,
    pub brisk_speed: f64,
    pub distance_share: f64,
    pub rack_rate: f64,
    pub distrust: f64,
    pub urgent_acceleration: f64,
    pub centre: f64,
    pub urgent_rate: f64,
    pub urgent_snap: f64,
    pub bend_share: f64,
    pub stale: f64,
    pub rejoining_time: f64,
    pub outside: f64,
}
#[derive(Clone, Copy)]
pub struct RandomWalk {
    pub std: f64,
    pub noise: f64,
}
#[derive(Clone, Copy)]
pub struct Rival {
    pub memory: f64,
    pub return_memory: f64,
    pub back: f64,
    pub least_back: f64,
    pub resolved: f64,
    pub horizon: f64,
    pub widest: f64,
    pub other_lane: f64,
    pub apart: f64,
    pub yields: f64,
}
#[derive(Clone, Copy)]
pub struct Road {
    pub jerk: f64,
    pub camera: f64,
    pub jerk_power: f64,
    pub persistence: f64,
    pub reopened: f64,
    pub between_knots: f64,
    pub slow: f64,
}
#[derive(Clone, Copy)]
pub struct Shape {
    pub first_scale: f64,
    pub tested_scale: f64,
    pub least_scale: f64,
    pub learning: f64,
    pub memory: f64,
    pub margin: f64,
    pub length: f64,
    pub least_stated: f64,
    pub renewal: f64,
}
#[derive(Clone, Copy)]
pub struct Signals {
    pub gyro_bias: RandomWalk,
    pub wheel_bias: RandomWalk,
    pub wheel_gain: RandomWalk,
    pub gyro_std: f64,
    pub wheel_std: f64,
    pub side_slip_std: f64,
    pub path_std: f64,
    pub latency: f64,
    pub coarsest_gyro: f64,
    pub coarsest_wheel: f64,
}
#[derive(Clone, Copy)]
pub struct Speed {
    pub hardest: f64,
    pub jump: f64,
    pub stop_confirmation: f64,
    pub memory: f64,
    pub tolerance: f64,
}
#[derive(Clone, Copy)]
pub struct Start {
    pub turn_share: f64,
    pub aligned: f64,
    pub course_std: f64,
    pub heading_noise: f64,
    pub dullest: f64,
    pub slack: f64,
}
#[derive(Clone, Copy)]
pub struct Supervisor {
    pub onset_spacing: f64,
    pub threshold: f64,
}
impl std::ops::Mul<f64> for RandomWalk {
    type Output = Self;
    fn mul(self, f: f64) -> Self {
        Self { std: self.std * f, noise: self.noise * f }
    }
}
fn t(name: &str, value: f64) -> f64 {
    std::env::var("TF")
        .ok()
        .and_then(|all| {
            all.split(',')
                .filter_map(|p| p.split_once('='))
                .filter(|p| p.0 == name)
                .last()
                .map(|p| p.1.parse().unwrap())
        })
        .unwrap_or(value)
}
pub static TRACE: LazyLock<bool> = LazyLock::new(|| std::env::var("TRACE").is_ok());
pub static SETTINGS: LazyLock<Settings> = LazyLock::new(|| Settings {
    car: Car {
        understeer: RandomWalk {
            std: t("car.understeer.std", 0.00362),
            noise: t("car.understeer.noise", 0.000161),
        },
        usual_rear_compliance: t("car.usual_rear_compliance", 0.00743),
        rear_compliance: RandomWalk {
            std: t("car.rear_compliance.std", 0.00436),
            noise: t("car.rear_compliance.noise", 0.000175),
        },
        load_transfer: t("car.load_transfer", 0.02),
        tyre_delay: t("car.tyre_delay", 0.0978),
        lag_share: t("car.lag_share", 0.573),
        lag: RandomWalk { std: t("car.lag.std", 0.0732), noise: t("car.lag.noise", 0.00803) },
        dead_time: RandomWalk {
            std: t("car.dead_time.std", 0.08),
            noise: t("car.dead_time.noise", 0.02),
        },
        ratio: RandomWalk { std: t("car.ratio.std", 0.06), noise: t("car.ratio.noise", 0.00424) },
        lever: RandomWalk { std: t("car.lever.std", 0.121), noise: t("car.lever.noise", 0.00204) },
        backlash: RandomWalk {
            std: t("car.backlash.std", 0.0015),
            noise: t("car.backlash.noise", 0.0002),
        },
        bias: RandomWalk { std: t("car.bias.std", 0.00205), noise: t("car.bias.noise", 0.0195) },
        side_force: RandomWalk {
            std: t("car.side_force.std", 0.0698),
            noise: t("car.side_force.noise", 0.0627),
        },
        side_force_memory: t("car.side_force_memory", 23.3),
        backlash_memory: t("car.backlash_memory", 33.6),
        disturbance_memory: t("car.disturbance_memory", 1.54),
        kinematic_share: t("car.kinematic_share", 0.267),
        offset_noise: t("car.offset_noise", 0.000859),
        yaw_noise: t("car.yaw_noise", 0.000183),
        yaw_rate_noise: t("car.yaw_rate_noise", 0.00452),
        steering_error: t("car.steering_error", 0.121),
        tyre_error: t("car.tyre_error", 0.0555),
        large_angle_error: t("car.large_angle_error", 0.272),
        unlearnt_factor: t("car.unlearnt_factor", 30.0),
        driver_noise: t("car.driver_noise", 3.0),
        most_understeer: t("car.most_understeer", 0.02),
        project: t("car.project", 0.0),
        size_power: t("car.size_power", 0.707),
        excitation: t("car.excitation", 0.45),
    },
    signals: Signals {
        gyro_bias: RandomWalk {
            std: t("signals.gyro_bias.std", 0.00268),
            noise: t("signals.gyro_bias.noise", 5.56e-05),
        },
        wheel_bias: RandomWalk {
            std: t("signals.wheel_bias.std", 0.000782),
            noise: t("signals.wheel_bias.noise", 2.06e-05),
        },
        wheel_gain: RandomWalk {
            std: t("signals.wheel_gain.std", 0.0317),
            noise: t("signals.wheel_gain.noise", 0.000672),
        },
        gyro_std: t("signals.gyro_std", 0.00121),
        wheel_std: t("signals.wheel_std", 0.00027),
        side_slip_std: t("signals.side_slip_std", 0.001),
        path_std: t("signals.path_std", 0.008),
        latency: t("signals.latency", 0.0206),
        coarsest_gyro: t("signals.coarsest_gyro", 0.005),
        coarsest_wheel: t("signals.coarsest_wheel", 0.005),
    },
    lane: Lane {
        mounting: RandomWalk {
            std: t("lane.mounting.std", 0.00383),
            noise: t("lane.mounting.noise", 0.000101),
        },
        points_mounting: t("lane.points_mounting", 0.0845),
        convention: RandomWalk {
            std: t("lane.convention.std", 0.522),
            noise: t("lane.convention.noise", 0.0414),
        },
        fit_weight: t("lane.fit_weight", 0.645),
        fit_weight_share: t("lane.fit_weight_share", 1.03),
        errors: [
            GaussMarkov {
                std: t("lane.errors.0.std", 0.02),
                memory: t("lane.errors.0.memory", 0.607),
            },
            GaussMarkov {
                std: t("lane.errors.1.std", 0.002),
                memory: t("lane.errors.1.memory", 0.91),
            },
            GaussMarkov {
                std: t("lane.errors.2.std", 0.0001),
                memory: t("lane.errors.2.memory", 0.332),
            },
            GaussMarkov {
                std: t("lane.errors.3.std", 3e-06),
                memory: t("lane.errors.3.memory", 0.574),
            },
        ],
        least_std: [
            t("lane.least_std.0", 0.00015),
            t("lane.least_std.1", 5.97e-07),
            t("lane.least_std.2", 1.2e-08),
        ],
        coarsest: [
            t("lane.coarsest.0", 0.1),
            t("lane.coarsest.1", 0.005),
            t("lane.coarsest.2", 0.0005),
            t("lane.coarsest.3", 3e-05),
        ],
        white_share: t("lane.white_share", 0.8),
        steps: t("lane.steps", 1.22),
        stated: t("lane.stated", 1.0),
        learnt_share: t("lane.learnt_share", 0.623),
        rate_length: t("lane.rate_length", 54.7),
        rate_share: t("lane.rate_share", 0.824),
        tangent_std: t("lane.tangent_std", 0.0022),
        tangent_std_growth: t("lane.tangent_std_growth", 2.8e-05),
        fit_error: t("lane.fit_error", 0.0389),
        fit_floor: t("lane.fit_floor", 0.0382),
        slide_memory: t("lane.slide_memory", 1.04),
        fit_over_x: t("lane.fit_over_x", 0.65),
        curvature_share: t("lane.curvature_share", 0.615),
        latency: RandomWalk {
            std: t("lane.latency.std", 0.08),
            noise: t("lane.latency.noise", 0.005),
        },
    },
    shape: Shape {
        first_scale: t("shape.first_scale", 0.322),
        tested_scale: t("shape.tested_scale", 0.271),
        least_scale: t("shape.least_scale", 0.000146),
        learning: t("shape.learning", 4.16),
        memory: t("shape.memory", 0.621),
        margin: t("shape.margin", 1.0),
        length: t("shape.length", 1.4),
        least_stated: t("shape.least_stated", 2.0),
        renewal: t("shape.renewal", 1.78),
    },
    road: Road {
        jerk: t("road.jerk", 1.25),
        camera: t("road.camera", 1.48),
        jerk_power: t("road.jerk_power", 0.694),
        persistence: t("road.persistence", 0.609),
        reopened: t("road.reopened", 2.9),
        between_knots: t("road.between_knots", 0.231),
        slow: t("road.slow", 6.65),
    },
    noise: Noise {
        unforeseen: t("noise.unforeseen", 0.14),
        outlier: t("noise.outlier", 12.9),
        samples: t("noise.samples", 50.0),
    },
    gate: Gate {
        deviations: t("gate.deviations", 4.07),
        growth: t("gate.growth", 4.0),
        patience: t("gate.patience", 0.3),
        slowest: t("gate.slowest", 1.2),
        held_for: t("gate.held_for", 0.5),
        signal_confirmation: t("gate.signal_confirmation", 0.06),
        pose_confirmation: t("gate.pose_confirmation", 0.11),
        shape_confirmation: t("gate.shape_confirmation", 0.01),
        urgency: t("gate.urgency", 0.472),
        frame_confirmation: t("gate.frame_confirmation", 0.01),
    },
    start: Start {
        turn_share: t("start.turn_share", 1.0),
        aligned: t("start.aligned", 0.05),
        course_std: t("start.course_std", 0.0165),
        heading_noise: t("start.heading_noise", 0.01),
        dullest: t("start.dullest", 3.0),
        slack: t("start.slack", 0.3),
    },
    supervisor: Supervisor {
        onset_spacing: t("supervisor.onset_spacing", 0.277),
        threshold: t("supervisor.threshold", 0.914),
    },
    jumps: [
        Jump {
            rate: t("jumps.gyro.rate", 0.003),
            size: t("jumps.gyro.size", 0.05),
            restless: t("jumps.gyro.restless", 1.0),
            memory: t("jumps.gyro.memory", 2.04),
        },
        Jump {
            rate: t("jumps.wheel.rate", 0.00973),
            size: t("jumps.wheel.size", 0.02),
            restless: t("jumps.wheel.restless", 0.732),
            memory: t("jumps.wheel.memory", 2.63),
        },
        Jump {
            rate: t("jumps.dist.rate", 0.036),
            size: t("jumps.dist.size", 0.791),
            restless: t("jumps.dist.restless", 1.62),
            memory: t("jumps.dist.memory", 1.47),
        },
        Jump {
            rate: t("jumps.slide.rate", 0.00754),
            size: t("jumps.slide.size", 0.592),
            restless: t("jumps.slide.restless", 0.379),
            memory: t("jumps.slide.memory", 1.31),
        },
        Jump {
            rate: t("jumps.slip.rate", 0.3),
            size: t("jumps.slip.size", 0.5),
            restless: t("jumps.slip.restless", 2.0),
            memory: t("jumps.slip.memory", 1.0),
        },
    ],
    plan: Plan {
        most_disturbance: t("plan.most_disturbance", 1.07),
        rejoining_jerk: t("plan.rejoining_jerk", 0.6),
        urgent_jerk: t("plan.urgent_jerk", 12.0),
        foresight: t("plan.foresight", 1.0),
        urgent: [t("plan.urgent.0", 0.269), t("plan.urgent.1", 0.81)],
        speed_time: [t("plan.speed_time.0", 21.2), t("plan.speed_time.1", 0.227)],
        acceleration_time: t("plan.acceleration_time", 0.416),
        jerk_time: t("plan.jerk_time", 0.294),
        whole_jerk_time: t("plan.whole_jerk_time", 0.467),
        snap_time: t("plan.snap_time", 0.33),
        stiffness: t("plan.stiffness", 1.19),
        brisk_speed: t("plan.brisk_speed", 29.2),
        distance_share: t("plan.distance_share", 0.383),
        rack_rate: t("plan.rack_rate", 0.35),
        distrust: t("plan.distrust", 0.0),
        urgent_acceleration: t("plan.urgent_acceleration", 3.3),
        centre: t("plan.centre", 0.9),
        urgent_rate: t("plan.urgent_rate", 0.3),
        urgent_snap: t("plan.urgent_snap", 0.08),
        bend_share: t("plan.bend_share", 0.15),
        stale: t("plan.stale", 0.8),
        rejoining_time: t("plan.rejoining_time", 4.0),
        outside: t("plan.outside", 1.0),
    },
    speed: Speed {
        hardest: t("speed.hardest", 12.0),
        jump: t("speed.jump", 1.0),
        stop_confirmation: t("speed.stop_confirmation", 4.0),
        memory: t("speed.memory", 1.0),
        tolerance: t("speed.tolerance", 0.5),
    },
    alerts: Alerts {
        frozen_ratio: t("alerts.frozen_ratio", 1.0),
        signal_time: t("alerts.signal_time", 1.0),
        gyro_bias: t("alerts.gyro_bias", 0.005),
        wheel_bias: t("alerts.wheel_bias", 0.0015),
        push: t("alerts.push", 0.25),
        push_time: t("alerts.push_time", 1.2),
        deviations: t("alerts.deviations", 1.0),
        odd_ratio: t("alerts.odd_ratio", 0.25),
        mean_memory: t("alerts.mean_memory", 6.0),
        gain_memory: t("alerts.gain_memory", 60.0),
        correlation: t("alerts.correlation", 0.7),
        enough_drift: t("alerts.enough_drift", 0.1),
        enough_bend: t("alerts.enough_bend", 5.0),
        least_speed: t("alerts.least_speed", 5.0),
        braking: t("alerts.braking", 1.5),
        acquittal: t("alerts.acquittal", 3.0),
        left: t("alerts.left", 1.0),
    },
    rival: Rival {
        memory: t("rival.memory", 0.8),
        return_memory: t("rival.return_memory", 4.0),
        back: t("rival.back", 4.0),
        least_back: t("rival.least_back", 0.4),
        resolved: t("rival.resolved", 1.0),
        horizon: t("rival.horizon", 2.0),
        widest: t("rival.widest", 1.5),
        other_lane: t("rival.other_lane", 0.65),
        apart: t("rival.apart", 0.2),
        yields: t("rival.yields", 5.0),
    },
});
