//! The advised speed.

use target_funnel::{Config, Inputs, Planner};

use crate::rig::{Rig, instant, show, unfiltered};
use crate::world::World;

/// The first advice on a straight that runs into a bend of 50 m radius at `distance`.
fn before_a_bend(config: Config, distance: f64, kappa_std: f64) -> f64 {
    let mut inputs = Inputs::default();
    (inputs.ego_v, inputs.road_count) = (15.0, 32);
    for i in 0..32 {
        let s = 6.0 * i as f64;
        (inputs.road_s[i], inputs.road_theta[i]) = (s, 0.02 * (s - distance + 3.0).max(0.0));
        inputs.road_kappa[i] = if s >= distance { 0.02 } else { 0.0 };
        (inputs.road_kappa_std[i], inputs.road_theta_std[i]) = (kappa_std, 10.0 * kappa_std);
    }
    let mut planner = Planner::new(config).unwrap();
    assert_eq!(planner.advised_speed(), 100.0);
    planner.step(0.0, 0.01, &inputs);
    planner.advised_speed()
}

#[test]
fn it_is_the_speed_from_which_the_car_can_brake_to_that_of_the_bend() {
    for (lateral, deceleration, distance) in
        [(2.5, 1.5, 120.0), (1.0, 3.0, 90.0), (4.0, 0.0, 150.0)]
    {
        let own = f64::sqrt(lateral / 0.02);
        // That speed is reached a second early.
        let expected = (own * own + 2.0 * deceleration * (distance - own)).sqrt();
        for mut config in [Config::default(), unfiltered()] {
            (config.advice_lateral_acceleration, config.advice_deceleration) =
                (lateral, deceleration);
            let advice = before_a_bend(config, distance, 0.0);
            assert!((advice - expected).abs() < 1e-6, "{advice}, not {expected}");
        }
    }
}

#[test]
fn it_is_lower_by_the_funnel_where_the_bend_is_uncertain() {
    let [sure, unsure] = [0.0, 0.01].map(|std| before_a_bend(Config::default(), 120.0, std));
    assert!(unsure < 0.97 * sure, "{unsure} against {sure}");
    let mut config = Config::default();
    config.funnel_rho = 0.0;
    assert!((before_a_bend(config, 120.0, 0.01) - sure).abs() < 1e-6);
}

#[test]
fn it_stays_calm_under_frames_that_flutter() {
    let (mut rig, mut chance) = (Rig::new(instant(), 20.0, 0.004), fastrand::Rng::with_seed(1));
    let advice = |_| {
        show(&mut rig.inputs, 0.004 + 8e-4 * (chance.f64() - 0.5), 0.0, 4.0);
        rig.drive(0.05);
        rig.planner.advised_speed()
    };
    let advice: Vec<_> = (0..400).map(advice).collect();
    // Taken at their word, the frames give 0.8 m/s from each to the next.
    let moved: f64 = advice[40..].windows(2).map(|pair| (pair[1] - pair[0]).abs()).sum();
    assert!(moved / 360.0 < 0.02, "{} m/s a frame", moved / 360.0);
    assert!(advice[40..].iter().all(|speed| (19.0..25.0).contains(speed)), "{advice:?}");
}

#[test]
fn every_source_gives_it_while_a_driver_steers() {
    for source in 0..4 {
        let mut world = World::through(source, 20.0);
        world.is_driven = true;
        let advice = |_| {
            world.drive(0.1, |_, _| {});
            world.planner.advised_speed()
        };
        let (least, own) = ((0..150).map(advice).skip(20).fold(100.0, f64::min), 25.0);
        assert!((0.85 * own..1.02 * own).contains(&least), "source {source}: {least}");
    }
}
