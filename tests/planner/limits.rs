//! Limits and comfort, in the output at 1 ms.

use target_funnel::{Config, Status};

use crate::rig::{Rig, fastest, instant, largest, show};

/// The start values without comfort, so that only the limit under test restrains the car.
fn brisk() -> Config {
    let mut config = instant();
    (
        config.comfort_acceleration,
        config.comfort_jerk,
        config.comfort_damping,
        config.comfort_distance,
    ) = (0.0, 0.0, 0.0, 0.0);
    config
}

#[test]
fn each_limit_is_reached_and_holds_between_the_nodes() {
    for period in [0.05, 0.5] {
        let run = |speed, limit: fn(&mut Config)| {
            let mut config = brisk();
            config.replan_period = period;
            limit(&mut config);
            let mut rig = Rig::new(config, speed, 0.0);
            rig.inputs.ego_d = 3.0;
            let commands = rig.drive(15.0);
            assert!(
                rig.inputs.ego_d.abs() < 0.02
                    && commands.iter().all(|command| command.status == Status::Planned)
            );
            commands
        };
        let shares = [
            largest(&run(8.0, |c| c.limit_kappa = 0.008), |c| c.kappa) / 0.008,
            largest(&run(20.0, |c| c.limit_u = 0.003), |c| c.u) / 0.003,
            largest(&run(20.0, |c| c.limit_lateral_acceleration = 1.0), |c| 400.0 * c.kappa),
            fastest(&run(20.0, |c| c.limit_lateral_jerk = 1.0), |c| 400.0 * c.kappa),
            fastest(&run(20.0, |c| c.limit_steering_rate = 0.02), |c| c.steering_angle) / 0.02,
        ];
        assert!(
            shares.iter().all(|share| (0.9..1.0 + 1e-6).contains(share)),
            "period {period}: {shares:?}"
        );
    }
}

#[test]
fn limits_hold_while_the_speed_changes_on_a_bend() {
    for a in [-2.0, 2.0] {
        let mut config = brisk();
        (config.limit_lateral_acceleration, config.limit_steering_rate) = (2.0, 0.01);
        let mut rig = Rig::new(config, 20.0, 0.002);
        (rig.inputs.ego_a, rig.inputs.ego_d) = (a, -3.0);
        let commands = rig.drive(4.0);
        for (k, command) in commands.iter().enumerate() {
            let v = 20.0 + a * 0.001 * k as f64;
            assert!((v * v * command.kappa).abs() <= 2.0 + 1e-6, "a = {a}, step {k}");
        }
        assert!(fastest(&commands, |c| c.steering_angle) <= 0.01 + 1e-8);
    }
}

#[test]
fn a_bend_tighter_than_the_limit_is_driven_at_the_limit() {
    let mut rig = Rig::new(instant(), 8.0, 0.0);
    rig.bend = 0.025;
    show(&mut rig.inputs, 0.025, 0.0, 0.0);
    let commands = rig.drive(6.0);
    assert!(
        commands[2000..]
            .iter()
            .all(|c| c.kappa <= 0.02 && c.kappa > 0.0195 && c.status == Status::Planned)
    );
    assert!(fastest(&commands[3000..], |c| c.kappa) < 1e-3, "the command chatters at the limit");
}

#[test]
fn a_lane_change_is_comfortable_at_every_speed_and_starts_once_it_is_confirmed() {
    for (speed, with_bounds) in
        [3.0, 14.0, 28.0, 50.0].into_iter().flat_map(|v| [(v, false), (v, true)])
    {
        let mut rig = Rig::new(instant(), speed, 0.0);
        rig.inputs.bounds_count = 2 * i32::from(with_bounds);
        (rig.inputs.bounds_s[1], rig.inputs.bounds_left, rig.inputs.bounds_right) =
            (400.0, [1.75; 16], [-1.75; 16]);
        show(&mut rig.inputs, 0.0, 0.0, 1.0);
        rig.drive(1.0);
        rig.inputs.ego_d = -3.5;
        let commands = rig.drive(25.0);
        let acceleration = |command: &target_funnel::Command| speed * speed * command.kappa;
        let (peak, jerk) = (largest(&commands, acceleration), fastest(&commands, acceleration));
        assert!(peak < 2.0 && jerk < 3.2, "{speed} m/s: {peak} m/s², {jerk} m/s³");
        assert!(
            commands[160].u > 0.0 && rig.inputs.ego_d.abs() < 0.05,
            "{speed} m/s: {}",
            rig.inputs.ego_d
        );
    }
}

#[test]
fn the_lane_holds_a_car_that_a_wide_funnel_would_let_go() {
    let furthest = |keep| {
        let mut config = Config::paper();
        (config.funnel_rho, config.lane_keep, config.model_hold_tangent) = (0.99, keep, false);
        let mut rig = Rig::new(config, 25.0, 0.0);
        show(&mut rig.inputs, 0.0, 0.0, 30.0);
        rig.inputs.ego_theta = 0.01;
        (0..20).map(|_| (rig.drive(0.5), rig.inputs.ego_d).1).fold(0.0, f64::max)
    };
    let room = (3.5 - 1.8) / 2.0;
    assert!(
        furthest(true) < room + 0.01 && furthest(false) > 1.5,
        "{} {}",
        furthest(true),
        furthest(false)
    );
}

#[test]
fn an_obstacle_shorter_than_a_step_is_passed() {
    for solver in if cfg!(feature = "osqp") { 0..2 } else { 0..1 } {
        let mut config = instant();
        (config.solver_kind, config.replan_period) = (solver, 0.25);
        let mut rig = Rig::new(config, 20.0, 0.0);
        (rig.inputs.bounds_count, rig.inputs.bounds_left, rig.inputs.bounds_right) =
            (2, [5.0; 16], [0.3; 16]);
        for k in 0..300 {
            let start = 143.0 - f64::from(k);
            (rig.inputs.bounds_s[0], rig.inputs.bounds_s[1]) = (start, start + 4.0);
            assert!(
                !(-4.0..=0.0).contains(&start) || rig.inputs.ego_d > 0.3 + 0.9 - 0.02,
                "{}",
                rig.inputs.ego_d
            );
            assert!(largest(&rig.drive(0.05), |c| 400.0 * c.kappa) < 2.0);
        }
        assert!(rig.inputs.ego_d.abs() < 0.02);
    }
}
