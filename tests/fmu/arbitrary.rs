//! Arbitrary values and call orders: no panic, no hang, outputs finite and within limits.

use fastrand::Rng;
use target_funnel::fmi2::entry::*;
use target_funnel::fmi2::types::Status;

use crate::raw::{Raw, VARIABLES};

pub fn value(rng: &mut Rng) -> f64 {
    const SPECIAL: [f64; 12] =
        [0.0, 1.0, 2.0, 32.0, 33.0, 0.5, 1e-320, 1e9, 1e300, f64::MAX, f64::INFINITY, f64::NAN];
    let size = if rng.u8(..4) == 0 {
        SPECIAL[rng.usize(..SPECIAL.len())]
    } else {
        10f64.powf(9.0 * rng.f64() - 6.0)
    };
    if rng.u8(..3) == 0 { -size } else { size }
}

/// The names whose references lie in `references`, with only the first few of each numbered row.
fn names(references: std::ops::Range<u32>) -> Vec<&'static str> {
    let wanted = |reference: u32| references.contains(&reference) && reference % 1000 < 3;
    let mut names: Vec<_> = VARIABLES
        .iter()
        .filter(|(_, (reference, _))| wanted(*reference))
        .map(|(name, _)| *name)
        .collect();
    names.sort_unstable();
    names
}

/// Sets parameters to arbitrary values, of which those in range stay.
fn arbitrary_instance(rng: &mut Rng, parameters: &[&'static str]) -> Raw {
    let mut chosen = vec![("road.source", f64::from(rng.u8(..4)))];
    for _ in 0..rng.u8(..12) {
        let (name, value) = (parameters[rng.usize(..parameters.len())], value(rng));
        let fits = !["solver.kind", "limit.between_nodes"].contains(&name)
            && !name.starts_with("preview.p");
        if fits && Raw::new().set(name, value) == Status::Ok {
            chosen.push((name, value));
        }
    }
    let mut raw = Raw::driving(&chosen);
    raw.set_all(&[
        ("camera.range", 100.0),
        ("line.count", 3.0),
        ("line.p01.x", 30.0),
        ("line.p02.x", 90.0),
    ]);
    raw
}

#[test]
fn arbitrary_inputs_give_finite_continuous_outputs_within_limits() {
    let (parameters, mut inputs) = (names(0..100_000), names(100_000..200_000));
    // A plan may start beyond the limit, from the vehicle's own curvature.
    inputs
        .retain(|name| !["ego.kappa", "ego.kappa_dot", "ego.steering_wheel_angle"].contains(name));
    let mut statuses = [0; 5];
    for seed in 0..400 {
        let mut rng = Rng::with_seed(seed);
        let mut raw = arbitrary_instance(&mut rng, &parameters);
        let (limit, limit_u) = (raw.get("limit.kappa"), raw.get("limit.u"));
        let (mut time, mut undo, mut engaged_at) = (0.0, Vec::new(), 0.0);
        let (mut is_wired, mut mirrors) = (false, false);
        for _ in 0..150 {
            if rng.bool() {
                let name = inputs[rng.usize(..inputs.len())];
                undo.push((name, raw.get(name)));
                raw.set(name, value(&mut rng));
            } else if rng.u8(..3) == 0 {
                undo.drain(..).rev().for_each(|(name, value)| _ = raw.set(name, value));
            }
            let is_engaged = raw.get("engage") == 1.0;
            // A first frame that comes soon after taking over may still set the wheel.
            let own = is_engaged && time > engaged_at + 0.3 && raw.get("ego.use_curvature") == 0.0;
            // So it may from the measured wheel, which it mirrors until it takes over.
            is_wired |= raw.get("ego.steering_wheel_feedback") != 0.0;
            mirrors |= is_wired && (!is_engaged || time == engaged_at);
            let (h, before, rate) =
                (10f64.powf(4.0 * rng.f64() - 3.5), raw.get("cmd.kappa"), raw.get("cmd.kappa_dot"));
            assert_eq!(raw.step(time, h), Status::Ok, "seed {seed}: {:?}", raw.messages());
            time += h;
            engaged_at = if is_engaged { engaged_at } else { time };
            let [kappa, kappa_dot, u, angle] =
                ["cmd.kappa", "cmd.kappa_dot", "cmd.u", "cmd.steering_wheel_angle"]
                    .map(|name| raw.get(name));
            assert!(
                (mirrors || kappa.abs() <= limit) && u.abs() <= limit_u * (1.0 + 1e-12),
                "seed {seed}: {kappa}, {u}"
            );
            assert!(
                [kappa_dot, angle, raw.get("plan.cost"), raw.get("plan.n001.theta")]
                    .iter()
                    .all(|x| x.is_finite()),
                "seed {seed}"
            );
            let reach = (rate.abs() + 0.5 * limit_u * h) * h;
            assert!(
                !own || (kappa - before).abs() <= reach * (1.0 + 1e-6) + 1e-12 * limit,
                "seed {seed}: a jump"
            );
            statuses[raw.get("status") as usize] += 1;
        }
    }
    assert!(statuses.iter().all(|&count| count > 0), "{statuses:?}");
}

#[test]
fn arbitrary_call_orders_never_panic() {
    let all = names(0..u32::MAX);
    let mut steps = 0;
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let (mut raw, mut time) = (Raw::driving(&[]), 0.0);
        let mut saved = raw.save();
        for _ in 0..100 {
            match rng.u8(..16) {
                0 => _ = fmi2Reset(raw.c()),
                1 => _ = fmi2EnterInitializationMode(raw.c()),
                2 => _ = fmi2ExitInitializationMode(raw.c()),
                3 => _ = fmi2Terminate(raw.c()),
                4 => {
                    _ = fmi2SetupExperiment(
                        raw.c(),
                        0,
                        0.0,
                        value(&mut rng),
                        rng.i32(0..2),
                        value(&mut rng),
                    )
                }
                5 if rng.u8(..8) == 0 => saved = raw.save(),
                6 | 7 => assert_eq!(raw.restore(&saved), Status::Ok),
                8..=10 => _ = raw.set(all[rng.usize(..all.len())], value(&mut rng)),
                11 => _ = raw.step(value(&mut rng), value(&mut rng)),
                _ => steps += usize::from(raw.step(time, 0.05) == Status::Ok),
            }
            time += 0.05;
            assert!(
                raw.get("cmd.kappa").abs() <= 0.6 && raw.get("cmd.steering_angle").is_finite(),
                "seed {seed}"
            );
        }
        assert!(
            raw.messages().iter().all(|message| !message.text.contains("internal error")),
            "seed {seed}"
        );
    }
    assert!(steps > 500);
}
