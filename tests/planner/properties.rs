//! The five properties of the filter, over seeded sizes and times.

use fastrand::Rng;
use target_funnel::Inputs;

use crate::random::between;
use crate::world::World;

type Input = fn(&mut Inputs) -> &mut f64;

/// The inputs of the car, and then those of each road source.
const CAR: [Input; 9] = [
    |i| &mut i.ego_v,
    |i| &mut i.ego_a,
    |i| &mut i.ego_kappa,
    |i| &mut i.ego_side_slip,
    |i| &mut i.ego_yaw_rate,
    |i| &mut i.ego_steering_wheel_angle,
    |i| &mut i.ego_steering_wheel_feedback,
    |i| &mut i.road_timestamp,
    |i| &mut i.lane_target_offset,
];
const LANE: [&[Input]; 4] = [
    &[
        |i| &mut i.ego_d,
        |i| &mut i.ego_theta,
        |i| &mut i.road_s[0],
        |i| &mut i.road_theta[0],
        |i| &mut i.road_theta[3],
        |i| &mut i.road_kappa[1],
        |i| &mut i.road_dkappa[0],
        |i| &mut i.road_theta_std[2],
    ],
    &[
        |i| &mut i.camera_offset,
        |i| &mut i.camera_heading,
        |i| &mut i.camera_curvature,
        |i| &mut i.camera_curvature_rate,
        |i| &mut i.camera_range,
        |i| &mut i.camera_curvature_std,
    ],
    &[
        |i| &mut i.preview_offset,
        |i| &mut i.preview_heading_error,
        |i| &mut i.preview_kappa[0],
        |i| &mut i.preview_kappa[1],
    ],
    &[|i| &mut i.line_y[0], |i| &mut i.line_y[2], |i| &mut i.line_x[0], |i| &mut i.line_y_std[1]],
];

/// Spread evenly over the decades, with either sign.
fn size(rng: &mut Rng, low: f64, high: f64) -> f64 {
    between(rng, low.ln(), high.ln()).exp() * if rng.bool() { 1.0 } else { -1.0 }
}

fn unwire(inputs: &mut Inputs) {
    (inputs.ego_yaw_rate, inputs.ego_steering_wheel_feedback) = (0.0, 0.0);
}

/// A car some seconds into its drive. Odd seeds have no gyro and no wheel.
fn under_way(seed: u64) -> (World, Rng, fn(&mut Inputs)) {
    let mut rng = Rng::with_seed(seed);
    let mut world = World::through((seed / 2 % 4) as i32, between(&mut rng, 10.0, 40.0));
    let wire: fn(&mut Inputs) = if seed % 2 == 1 { unwire } else { |_| () };
    world.drive(between(&mut rng, 2.0, 12.0), |_, inputs| wire(inputs));
    (world, rng, wire)
}

/// The offsets over the next `seconds`.
fn path(world: &World, seconds: u32, mut change: impl FnMut(f64, &mut Inputs)) -> Vec<f64> {
    let mut world = world.clone();
    let tenth = |_| {
        world.drive(0.1, &mut change);
        world.offset
    };
    (0..10 * seconds).map(tenth).collect()
}

/// Shows the lane of any source `offset` further left, turned by `heading` and bent by `kappa`.
fn mislead(inputs: &mut Inputs, [offset, heading, kappa]: [f64; 3]) {
    (inputs.ego_d, inputs.ego_theta) = (inputs.ego_d - offset, inputs.ego_theta - heading);
    (inputs.preview_offset, inputs.preview_heading_error) = (inputs.ego_d, inputs.ego_theta);
    (inputs.camera_offset, inputs.camera_heading) = (-inputs.ego_d, -inputs.ego_theta);
    inputs.camera_curvature += kappa;
    inputs.preview_kappa = inputs.preview_kappa.map(|x| x + kappa);
    for i in 0..32 {
        let s = inputs.road_s[i];
        (inputs.road_theta[i], inputs.road_kappa[i]) =
            (inputs.road_theta[i] + kappa * s, inputs.road_kappa[i] + kappa);
        inputs.line_y[i] += offset + s * (heading + 0.5 * kappa * s);
    }
}

/// Up to 1 m, 0.02 rad and 2 m/s², for up to 1.5 s.
fn drive_misled(world: &mut World, rng: &mut Rng, wire: fn(&mut Inputs)) {
    let bend = size(rng, 0.05, 2.0) / world.speed.powi(2);
    let errors = [size(rng, 0.05, 1.0), size(rng, 0.001, 0.02), bend];
    let errors = errors.map(|error| if rng.u8(..3) > 0 { error } else { 0.0 });
    world.drive(between(rng, 0.1, 1.5), |_, inputs| {
        wire(inputs);
        mislead(inputs, errors);
    });
}

#[track_caller]
fn assert_none(broken: Vec<String>) {
    assert!(broken.is_empty(), "{} draws: {broken:#?}", broken.len());
}

#[test]
fn one_sample_of_any_value_moves_the_car_by_a_tenth_of_a_metre_at_most() {
    let mut broken = Vec::new();
    for seed in 0..16 {
        let (world, mut rng, wire) = under_way(seed);
        let sound = path(&world, 4, |_, inputs| wire(inputs));
        let inputs = CAR.iter().chain(LANE[(seed / 2 % 4) as usize]).enumerate();
        for (index, input) in inputs.flat_map(|input| [input; 3]) {
            let odd = [f64::NAN, f64::INFINITY, -1e300, 0.0].get(rng.usize(..16)).copied();
            let error = size(&mut rng, 1e-5, 1e3);
            // The sample lasts for one step, or from one plan to the next.
            let from = world.time + between(&mut rng, 0.0, 0.1);
            let spoilt = from..from + if rng.bool() { 0.01 } else { 0.05 };
            let moved = path(&world, 4, |time, inputs| {
                wire(inputs);
                if spoilt.contains(&time) {
                    *input(inputs) = odd.unwrap_or(*input(inputs) + error);
                }
            });
            let most = sound.iter().zip(moved).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
            if most > 0.1 {
                broken.push(format!("seed {seed}, input {index}, {odd:?} or {error}: {most} m"));
            }
        }
    }
    assert_none(broken);
}

#[test]
fn the_belief_agrees_with_the_frames_half_a_second_after_wrong_ones() {
    let mut broken = Vec::new();
    for seed in 0..96 {
        let (mut world, mut rng, wire) = under_way(seed);
        drive_misled(&mut world, &mut rng, wire);
        // The last plan is up to 0.05 s old, so it is compared with the car of its own time.
        world.drive(0.45, |_, inputs| wire(inputs));
        let (mut then, cost) = (world.clone(), world.planner.plan().cost());
        while world.planner.plan().cost() == cost {
            then = world.clone();
            world.drive(0.01, |_, inputs| wire(inputs));
        }
        let (plan, v) = (world.planner.plan(), world.speed);
        let node = plan.node(1).unwrap();
        let [heading, kappa] = then.truth(node.s);
        let errors = [
            plan.offset() - then.offset,
            (plan.heading_error() - heading) * v,
            (node.reference[2] - kappa) * v * v,
        ];
        // In m, m/s and m/s².
        if errors.iter().zip([0.05, 0.3, 0.4]).any(|(error, most)| error.abs() > most) {
            broken.push(format!("seed {seed}: {errors:.3?}"));
        }
    }
    assert_none(broken);
}

#[test]
fn a_gyro_or_wheel_that_fails_costs_a_quarter_of_a_metre_at_most_and_is_named() {
    let sensors: [(Input, &str, f64); 2] = [
        (|i| &mut i.ego_yaw_rate, "ego.yaw_rate", 0.015),
        (|i| &mut i.ego_steering_wheel_feedback, "ego.steering_wheel_feedback", 0.09),
    ];
    let mut broken = Vec::new();
    for seed in 0..64 {
        let (mut world, mut rng, _) = under_way(2 * seed);
        let (input, name, least) = sensors[rng.usize(..2)];
        if seed % 8 < 2 {
            world = World::through((seed % 4) as i32, world.speed);
        }
        let mut without = World::through((seed % 4) as i32, world.speed);
        without.drive(world.time, |_, inputs| *input(inputs) = 0.0);
        let allowed = 0.25 + without.drive(15.0, |_, inputs| *input(inputs) = 0.0);

        let (zero, mut frozen) = (size(&mut rng, least, 20.0 * least), None);
        let kind = if world.time == 0.0 { 0 } else { rng.u8(..4) };
        let largest = world.drive(15.0, |_, inputs| {
            let value = input(inputs);
            *value = [*value + zero, *frozen.get_or_insert(*value), 0.0, zero][usize::from(kind)];
        });
        if largest > allowed || !world.said.iter().any(|said| said.contains(name)) {
            broken
                .push(format!("seed {seed}, {name} {kind} {zero}: {largest} m, {:?}", world.said));
        }
    }
    assert_none(broken);
}

#[test]
fn wrong_frames_do_not_end_up_as_understeer_or_delay() {
    let mut broken = Vec::new();
    for seed in 0..48 {
        let (mut world, mut rng, wire) = under_way(seed);
        world.drive(10.0, |_, inputs| wire(inputs));
        let learnt = |world: &World| {
            let (plan, v2) = (world.planner.plan(), world.speed.powi(2));
            [(2.8 + plan.understeer_gradient() * v2) / (2.8 + 0.002 * v2), plan.delay()]
        };
        let before = learnt(&world);
        drive_misled(&mut world, &mut rng, wire);
        world.drive(2.0, |_, inputs| wire(inputs));
        let after = learnt(&world);
        if (after[0] - before[0]).abs() > 0.3 || (after[1] - before[1]).abs() > 0.15 {
            broken.push(format!("seed {seed}: {before:.3?} became {after:.3?}"));
        }
    }
    assert_none(broken);
}

#[test]
fn the_car_goes_to_the_lane_that_is_seen_though_that_moves_and_the_steering_weakens() {
    let mut broken = Vec::new();
    for seed in 0..32 {
        let (mut world, mut rng, wire) = under_way(seed);
        let (start, width, time) =
            (world.time, size(&mut rng, 0.2, 2.0), between(&mut rng, 0.0, 4.0));
        world.gain = between(&mut rng, 0.5, 1.0);
        let seen = |now: f64, inputs: &mut Inputs| {
            wire(inputs);
            mislead(inputs, [width * ((now - start) / time).min(1.0), 0.0, 0.0]);
        };
        let largest = world.drive(time + 8.0, seen);
        if largest > width.abs() + 0.85 || (world.offset - width).abs() > 0.25 {
            broken.push(format!("seed {seed}, {width} m: at {}, up to {largest}", world.offset));
        }
    }
    assert_none(broken);
}

#[test]
fn a_hand_that_is_announced_teaches_nothing_and_raises_nothing() {
    for seed in 0..16 {
        let (mut world, mut rng, wire) = under_way(seed);
        world.drive(10.0, |_, inputs| wire(inputs));
        let before = world.planner.plan().understeer_gradient();
        world.is_driven = true;
        let held = world.drive(between(&mut rng, 1.0, 10.0), |_, inputs| {
            wire(inputs);
            (inputs.engage, inputs.driver_override) = (true, true);
        });
        let learnt = world.planner.plan().understeer_gradient() - before;
        world.is_driven = false;
        let after = world.drive(6.0, |_, inputs| wire(inputs));
        assert!(learnt.abs() < 5e-4 && after < held + 0.25, "seed {seed}: {learnt} {held} {after}");
        assert_eq!(world.said, [""; 0], "seed {seed}");
    }
}

#[test]
fn an_input_of_a_trillionth_is_as_good_as_zero() {
    for seed in 0..8 {
        let mut world = World::through(seed % 4, 25.0);
        let exact = path(&world, 8, |_, inputs| {
            if seed < 4 {
                unwire(inputs)
            }
        });
        world.offset = 1e-12;
        let nearly = path(&world, 8, |_, inputs| {
            if seed < 4 {
                unwire(inputs);
            }
            CAR[1..7].iter().for_each(|input| *input(inputs) += 1e-12);
        });
        assert!(exact.iter().zip(&nearly).all(|(a, b)| (a - b).abs() < 1e-6), "seed {seed}");
    }
}
