//! A lane change on request, as a caller of the library sees it.

use target_funnel::{Inputs, Phase};

use crate::world::World;

const WIDTH: f64 = 3.5;

/// Drives for 16 s with a preview that shows the nearest lane. Returns the phases, and the offset at each
/// tenth of a second.
fn drive(change: impl Fn(f64, &mut Inputs)) -> (Vec<Phase>, Vec<f64>) {
    let (mut world, mut phases, mut offsets) = (World::through(2, 25.0), Vec::new(), Vec::new());
    for _ in 0..160 {
        world.drive(0.1, |time, inputs| {
            inputs.preview_offset -= WIDTH * (inputs.preview_offset / WIDTH).round();
            change(time + 1e-6, inputs);
        });
        phases.push(world.planner.lane_change_phase());
        offsets.push(world.offset);
    }
    assert_eq!(world.said, [""; 0]);
    phases.dedup();
    (phases, offsets)
}

fn held(time: f64) -> i32 {
    (time >= 3.0).into()
}

#[test]
fn a_request_that_is_held_makes_one_change() {
    let (phases, offsets) = drive(|time, inputs| inputs.lane_change = -held(time));
    assert_eq!(phases, [Phase::None, Phase::Waiting, Phase::Moving, Phase::Done]);
    assert!((offsets[159] + WIDTH).abs() < 0.1, "{}", offsets[159]);
    assert_eq!(offsets[..40], drive(|_, _| {}).1[..40], "nothing moves in the first second");
}

#[test]
fn one_wrong_sample_of_the_request_changes_nothing() {
    let sound = drive(|time, inputs| inputs.lane_change = held(time));
    for (when, value) in [(1.0, 1), (3.5, 0), (5.0, 0), (6.0, -1), (6.5, i32::MIN), (13.0, 0)] {
        let spoilt = drive(|time, inputs| {
            inputs.lane_change =
                if (when..when + 0.02).contains(&time) { value } else { held(time) };
        });
        assert!(spoilt == sound, "{value} at {when} s");
    }
}

#[test]
fn one_wrong_offset_of_any_size_hardly_moves_the_car() {
    let (_, sound) = drive(|time, inputs| inputs.lane_change = held(time));
    let mut chance = fastrand::Rng::with_seed(1);
    for _ in 0..24 {
        let (when, size) = (0.05 * f64::from(chance.u32(60..280)), 10.0 * chance.f64() - 5.0);
        let (_, spoilt) = drive(|time, inputs| {
            inputs.lane_change = held(time);
            inputs.preview_offset += f64::from((when..when + 0.05).contains(&time)) * size;
        });
        let moved = sound.iter().zip(spoilt).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
        assert!(moved < 0.1, "{size} m at {when} s moves it by {moved} m");
    }
}

#[test]
fn a_driver_ends_the_change_and_it_is_not_made_again() {
    let hands: [fn(&mut Inputs); 2] =
        [|inputs| inputs.driver_override = true, |inputs| inputs.engage = false];
    for hand in hands {
        let (phases, offsets) = drive(|time, inputs| {
            inputs.lane_change = held(time);
            if (5.0..5.1).contains(&time) {
                hand(inputs);
            }
        });
        assert!(phases.contains(&Phase::Moving) && phases.last() == Some(&Phase::None));
        assert!(offsets.iter().all(|offset| offset.abs() < 0.5), "{offsets:?}");
    }
}
