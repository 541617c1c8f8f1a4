//! Unusable input, standstill and taking over.

use target_funnel::{Config, Inputs, Status};

use crate::rig::{Rig, fastest, instant, largest};

type Damage = fn(&mut Inputs);

const DAMAGES: [(Damage, &str); 13] = [
    (|i| i.road_theta[7] = f64::NAN, "road.p07.theta is NaN"),
    (|i| i.road_kappa[31] = f64::INFINITY, "road.p31.kappa is inf"),
    (|i| i.road_theta_std[2] = -1e-3, "road.p02.theta_std is -0.001, outside [0,"),
    (|i| i.road_count = 33, "road.count is 33, outside [0, 32]"),
    (|i| i.road_count = -1, "road.count is -1"),
    (|i| i.road_count = 0, "the road is empty"),
    (|i| i.road_s[9] = 1.0, "road.p09.s is out of order"),
    (|i| i.road_timestamp = f64::NAN, "road.timestamp is NaN"),
    (|i| i.road_timestamp = 1e20, "road.timestamp is 1e20"),
    (|i| i.speed_count = 40, "speed.count is 40"),
    (|i| i.ego_v = f64::NAN, "ego.v is NaN"),
    (|i| i.road_kappa[1] = 1e9, "road.p01.kappa is 1e9"),
    (|i| (i.bounds_count, i.bounds_left[0]) = (1, -1.0), "bounds.p00.left lies to the right"),
];

#[test]
fn unusable_input_gives_the_last_plan_then_a_gentle_fallback_then_full_recovery() {
    for (damage, words) in DAMAGES {
        let mut rig = Rig::new(instant(), 20.0, 0.004);
        rig.inputs.ego_d = 0.4;
        let mut commands = rig.drive(1.0);
        let (good, plan) = (rig.inputs.clone(), rig.planner.plan().clone());
        damage(&mut rig.inputs);
        commands.extend(rig.drive(15.0));
        assert!(rig.planner.fault().unwrap().to_string().contains(words), "{words}");

        // The last plan was made at 0.95 s and lasts 6 s.
        assert!(commands[1000..6950].iter().all(|c| c.status == Status::Following), "{words}");
        assert!((commands[1949].kappa - plan.node(2).unwrap().state[2]).abs() < 1e-12);
        assert!(commands[6950..].iter().all(|c| c.status == Status::NoPlan), "{words}");
        assert!(fastest(&commands[6950..], |c| 400.0 * c.kappa) < 0.5 + 1e-6);
        assert_eq!(commands.last().unwrap().kappa, 0.0);

        rig.inputs = good;
        let commands = rig.drive(15.0);
        assert!(
            commands.iter().all(|c| c.status == Status::Planned) && rig.planner.fault().is_none()
        );
        assert!(
            commands[0].kappa.abs() < 1e-6 && rig.inputs.ego_d.abs() < 0.01,
            "{words}: {}",
            rig.inputs.ego_d
        );
    }
}

#[test]
fn inputs_that_are_not_in_use_may_hold_anything() {
    let mut rig = Rig::new(Config::default(), 20.0, 0.0);
    rig.inputs.road_count = 10;
    (rig.inputs.road_theta[10], rig.inputs.camera_offset, rig.inputs.speed_v[0]) =
        (f64::NAN, f64::NAN, f64::NAN);
    assert_eq!(rig.drive(0.1)[99].status, Status::Planned);
}

#[test]
fn a_frozen_frame_serves_until_the_car_has_passed_it() {
    let mut rig = Rig::new(instant(), 20.0, 0.0);
    (rig.inputs.road_timestamp, rig.time) = (1.0, 1.0);
    let commands = rig.drive(10.0);
    assert_eq!(
        (commands[9200].status, commands[9400].status),
        (Status::Planned, Status::Following)
    );
}

#[test]
fn standstill_and_reverse_hold_the_wheel() {
    for speed in [0.0, 0.04, -3.0] {
        let mut rig = Rig::new(instant(), 3.0, 0.01);
        rig.inputs.ego_d = 0.5;
        let mut commands = rig.drive(1.0);
        rig.inputs.ego_v = speed;
        commands.extend(rig.drive(2.0));
        assert!(commands[1000..].iter().all(|c| c.status == Status::Holding));
        assert_eq!(fastest(&commands[1300..], |c| c.kappa), 0.0);
        rig.inputs.ego_v = 0.6;
        commands.extend(rig.drive(5.0));
        assert_eq!(commands.last().unwrap().status, Status::Planned);
        assert!(
            fastest(&commands, |c| 2.8 * c.kappa) < 0.15,
            "{}",
            fastest(&commands, |c| 2.8 * c.kappa)
        );
    }
}

#[test]
fn taking_over_starts_from_the_drivers_wheel_even_beyond_the_limit() {
    for (kappa, by_wheel) in [(0.004, false), (0.004, true), (0.05, false)] {
        let mut rig = Rig::new(Config::default(), 6.0, 0.0);
        let wheel = 15.0 * (2.8 + 0.002 * 36.0) * kappa;
        rig.inputs.engage = false;
        (rig.inputs.ego_kappa, rig.inputs.ego_steering_wheel_angle) =
            if by_wheel { (0.0, wheel) } else { (kappa, 0.0) };
        let before = rig.planner.step(0.0, 0.013, &rig.inputs);
        assert!(
            before.status == Status::Holding && (before.steering_wheel_angle - wheel).abs() < 1e-12
        );
        (rig.inputs.engage, rig.time) = (true, 0.013);
        let commands = rig.drive(2.0);
        assert!((commands[0].kappa - kappa).abs() < 1e-6 && commands[0].status != Status::Holding);
        assert!(
            largest(&commands, |c| c.kappa) <= kappa.max(0.02)
                && largest(&commands[1000..], |c| c.kappa) <= 0.02
        );
    }
}
