//! From the road's inputs to the reference, in each way of giving it.

use target_funnel::{Config, Inputs, Node, Status};

use crate::random::{difference, plan_inputs, planned};
use crate::rig::{Rig, instant, largest, show, unfiltered};

const KAPPA: f64 = 0.003;
const DKAPPA: f64 = -2e-5;

fn clothoid() -> Inputs {
    let mut inputs = Inputs::default();
    (inputs.ego_v, inputs.ego_d, inputs.ego_theta, inputs.ego_kappa) = (20.0, 0.3, 0.01, KAPPA);
    show(&mut inputs, KAPPA, DKAPPA, 0.0);
    inputs
}

fn nodes(config: &Config, inputs: &Inputs) -> Vec<Node> {
    let planner = planned(config, inputs);
    (0..=12).map(|i| planner.plan().node(i).unwrap()).collect()
}

#[test]
fn a_straight_road_gives_zero() {
    for config in [Config::default(), Config::paper()] {
        let mut rig = Rig::new(config, 30.0, 0.0);
        show(&mut rig.inputs, 0.0, 0.0, 1.0);
        assert_eq!(largest(&rig.drive(3.0), |command| command.kappa), 0.0);
    }
}

#[test]
fn two_points_of_a_clothoid_give_the_plan_of_thirty_two() {
    let (dense, mut sparse) = (clothoid(), clothoid());
    sparse.road_count = 2;
    for values in [&mut sparse.road_s, &mut sparse.road_theta, &mut sparse.road_kappa] {
        values[1] = values[31];
    }
    for (config, tolerance) in
        [(Config::default(), 0.01), (unfiltered(), 1e-9), (Config::paper(), 1e-9)]
    {
        let [dense, sparse] =
            [&dense, &sparse].map(|inputs| plan_inputs(&planned(&config, inputs)));
        assert!(difference(&dense, &sparse) < tolerance, "{}", difference(&dense, &sparse));
    }
}

#[test]
fn the_mean_tangent_keeps_a_car_centred_on_a_bend_and_the_held_one_does_not() {
    let offset = |hold_tangent| {
        let mut config = Config::paper();
        config.model_hold_tangent = hold_tangent;
        let mut rig = Rig::new(config, 60.0 / 3.6, 1.0 / 90.0);
        rig.drive(20.0);
        rig.inputs.ego_d.abs()
    };
    assert!(offset(false) < 1e-3 && offset(true) > 0.5, "{} {}", offset(false), offset(true));
}

#[test]
fn past_its_last_point_the_road_is_an_arc_of_growing_uncertainty() {
    let mut inputs = clothoid();
    inputs.road_count = 4;
    let nodes = nodes(&Config::paper(), &inputs);
    assert_eq!(nodes[1].half_width, [0.0; 4]);
    for pair in nodes[3..].windows(2) {
        assert!((pair[1].reference[2] - (KAPPA + 23.0 * DKAPPA)).abs() < 1e-15);
        assert!(
            (pair[1].reference[1] - pair[0].reference[1] - 10.0 * pair[1].reference[2]).abs()
                < 1e-12
        );
        assert!((0..3).all(|lane| pair[1].half_width[lane] > pair[0].half_width[lane]));
    }
}

#[test]
fn a_held_frame_is_carried_forward_by_its_timestamp() {
    for (stamp, travelled) in [(0.0, 20.0), (-1.0, 0.0)] {
        let mut inputs = clothoid();
        inputs.road_timestamp = stamp;
        let mut planner = planned(&Config::paper(), &inputs);
        planner.step(0.5, 0.5, &inputs);
        planner.step(1.0, 0.5, &inputs);
        let kappa = planner.plan().node(0).unwrap().reference[2];
        assert!((kappa - (KAPPA + travelled * DKAPPA)).abs() < 1e-15);
    }
}

/// The sensors measure 1.5 m ahead, the car slips, and every sign is turned round in turn.
#[test]
fn the_three_ways_of_giving_a_road_give_one_plan() {
    let expected = plan_inputs(&planned(&unfiltered(), &clothoid()));
    let (ahead, slip) = (1.5, 0.004);
    let yaw = 0.01 - slip;
    let offset = 0.3 + ahead * yaw - ahead * ahead * (KAPPA / 2.0 + DKAPPA * ahead / 6.0);
    let heading_error = yaw - ahead * (KAPPA + 0.5 * DKAPPA * ahead);
    for (source, flipped) in
        [1, 2].into_iter().flat_map(|source| (0..5).map(move |sign| (source, sign)))
    {
        let sign = |which| if which == flipped { -1.0 } else { 1.0 };
        let mut config = unfiltered();
        (config.road_source, config.sensor_distance, config.preview_count) = (source, ahead, 8);
        (config.sensor_offset_sign, config.sensor_heading_sign) = (sign(0), sign(1));
        (config.sensor_curvature_sign, config.sensor_side_slip_sign) = (sign(2), sign(3));
        let mut inputs = Inputs::default();
        (inputs.ego_v, inputs.ego_kappa, inputs.ego_side_slip) = (20.0, KAPPA, sign(3) * slip);
        (inputs.camera_offset, inputs.camera_heading) =
            (-sign(0) * offset, -sign(1) * heading_error);
        (inputs.camera_curvature, inputs.camera_curvature_rate) =
            (sign(2) * (KAPPA + DKAPPA * ahead), sign(2) * DKAPPA);
        inputs.camera_range = 180.0;
        (inputs.preview_offset, inputs.preview_heading_error) =
            (sign(0) * offset, sign(1) * heading_error);
        inputs.preview_kappa = config.preview_s.map(|s| sign(2) * (KAPPA + DKAPPA * (s + ahead)));
        let error = difference(&expected, &plan_inputs(&planned(&config, &inputs)));
        assert!(error < 1e-9, "source {source}, sign {flipped}: {error}");
    }
}

#[test]
fn the_stand_in_deviations_serve_only_where_none_are_stated() {
    let mut config = Config::paper();
    (config.belief_theta_std, config.belief_theta_std_growth) = (0.01, 1e-4);
    let mut inputs = clothoid();
    let quantile = 0.841_621_233_572_914_3;
    assert!(
        (nodes(&config, &inputs)[6].half_width[1] - quantile * (0.01 + 60.0 * 1e-4)).abs() < 1e-12
    );
    show(&mut inputs, KAPPA, DKAPPA, 1.0);
    assert_eq!(nodes(&config, &inputs), nodes(&Config::paper(), &inputs));
}

#[test]
fn a_doubled_point_and_a_single_point_are_usable() {
    let mut inputs = clothoid();
    for values in [&mut inputs.road_s, &mut inputs.road_theta, &mut inputs.road_kappa] {
        values[5] = values[4];
    }
    let plan = |inputs| plan_inputs(&planned(&Config::default(), inputs));
    let whole = clothoid();
    assert!(difference(&plan(&inputs), &plan(&whole)) < 1e-9);
    let mut rig = Rig::new(instant(), 20.0, KAPPA);
    rig.inputs.road_count = 1;
    assert!(
        rig.drive(2.0).iter().all(|command| command.status == Status::Planned
            && (command.kappa - KAPPA).abs() < 0.1 * KAPPA)
    );
}
