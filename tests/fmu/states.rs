//! Reset, and saved states.

use std::ptr::null_mut;

use target_funnel::fmi2::entry::*;
use target_funnel::fmi2::types::Status;

use crate::raw::Raw;

#[test]
fn a_reset_equals_a_new_instance() {
    let mut raw = Raw::driving(&[("horizon.steps", 20.0)]);
    raw.drive(0..200);
    raw.set("ego.d", f64::NAN);
    raw.step(2.0, 0.01);
    assert_eq!(fmi2Reset(raw.c()), Status::Ok);
    assert!(raw.save() == Raw::new().save());
    raw.initialise();
    raw.set("ego.v", 25.0);
    assert!(raw.drive(0..200) == Raw::driving(&[]).drive(0..200));
}

#[test]
fn a_state_continues_bit_for_bit_here_and_in_another_instance() {
    let solvers: &[f64] = if cfg!(feature = "osqp") { &[0.0, 1.0] } else { &[0.0] };
    for &solver in solvers {
        let mut raw = Raw::driving(&[("horizon.steps", 15.0), ("solver.kind", solver)]);
        raw.drive(0..133);
        let mut state = null_mut();
        assert_eq!(fmi2GetFMUstate(raw.c(), Some(&mut state)), Status::Ok);
        let bytes = raw.save();
        let expected = raw.drive(133..250);

        assert_eq!(raw.step(-1.0, 0.01), Status::Error);
        assert_eq!(fmi2SetFMUstate(raw.c(), state), Status::Ok, "a state leads out of an error");
        assert!(raw.drive(133..250) == expected);
        let mut other = Raw::new();
        assert_eq!(other.restore(&bytes), Status::Ok);
        assert!(other.save() == bytes);
        assert!(other.drive(133..250) == expected);
    }
}

#[test]
fn a_state_from_before_initialisation_keeps_its_parameters() {
    let mut raw = Raw::new();
    raw.set("horizon.steps", 7.0);
    let mut other = Raw::driving(&[]);
    assert_eq!(other.restore(&raw.save()), Status::Ok);
    other.initialise();
    other.set("ego.v", 25.0);
    other.drive(0..1);
    assert_eq!(other.get("plan.count"), 8.0);
}

#[test]
fn damaged_bytes_are_refused_and_change_nothing() {
    let mut raw = Raw::driving(&[]);
    raw.drive(0..50);
    let bytes = raw.save();
    for position in (0..bytes.len()).step_by(97).chain(0..16) {
        let mut flipped = bytes.clone();
        flipped[position] ^= 0x10;
        for damaged in [&flipped, &bytes[..position]] {
            let status = raw.restore(damaged);
            raw.assert_error(status, "saved state");
        }
    }
    let mut later = bytes[..bytes.len() - 4].to_vec();
    later[8] = 99;
    later.extend(crc32fast::hash(&later).to_le_bytes());
    let status = raw.restore(&later);
    raw.assert_error(status, "format version 99");
    assert!(raw.save() == bytes);
}

/// The file is the state of `Raw::driving(&[])` after `drive(0..133)`, as released. It never changes.
#[test]
fn a_state_of_format_1_opens_and_drives_on() {
    let mut raw = Raw::new();
    assert_eq!(raw.restore(include_bytes!("state-format-1.bin")), Status::Ok);
    let before = raw.get("cmd.kappa");
    assert_eq!((raw.get("ego.v"), raw.get("plan.count"), raw.get("status")), (25.0, 13.0, 0.0));
    raw.drive(133..140);
    assert!(
        before != 0.0 && (raw.get("cmd.kappa") - before).abs() < 5e-4 && raw.get("status") == 0.0
    );
}

/// Each file is the state of `Raw::driving(&[])` after `drive(0..133)`, as released. It never changes.
#[test]
fn a_state_of_format_2_or_3_opens_whole_and_drives_on() {
    let formats: [&[u8]; 2] =
        [include_bytes!("released/format-2.state"), include_bytes!("released/format-3.state")];
    for bytes in formats {
        let mut raw = Raw::new();
        assert_eq!(raw.restore(bytes), Status::Ok);
        let is_same = raw.save() == bytes;
        assert!(
            is_same || bytes[8] < 3,
            "what a state holds has changed, so it needs a new format"
        );
        let before = raw.get("cmd.kappa");
        raw.drive(133..140);
        assert!(
            before != 0.0
                && (raw.get("cmd.kappa") - before).abs() < 5e-4
                && raw.get("status") == 0.0
        );
    }
}

/// Each `.txt` file holds what release 1e57ffa put out in the two seconds after it saved that state.
#[test]
fn an_unfiltered_state_of_format_1_continues_as_the_release_did() {
    let fixtures: [(&[u8], &str); 2] = [
        (include_bytes!("released/paper.state"), include_str!("released/paper.txt")),
        (include_bytes!("released/unfiltered.state"), include_str!("released/unfiltered.txt")),
    ];
    for (state, outputs) in fixtures {
        let mut raw = Raw::new();
        assert_eq!(raw.restore(state), Status::Ok);
        let found = raw.drive(133..333).into_iter().flatten().map(f64::from_bits);
        let expected: Vec<f64> = outputs.split_whitespace().map(|x| x.parse().unwrap()).collect();
        assert_eq!(expected.len(), 1000);
        for (i, (found, expected)) in found.zip(expected).enumerate() {
            let tolerance = 1e-9 * expected.abs().clamp(1e-3, 1.0);
            assert!((found - expected).abs() <= tolerance, "value {i}: {found}, not {expected}");
        }
    }
}

/// The release saved it after 20 s on this bend, with a car that answers 0.3 s late and with a bias.
#[test]
fn a_state_of_format_1_with_the_start_values_keeps_its_bias_and_its_lane() {
    const BIAS: f64 = 5e-4;
    let mut raw = Raw::new();
    assert_eq!(raw.restore(include_bytes!("released/start-values.state")), Status::Ok);
    assert!((raw.get("observer.bias") - BIAS).abs() < 1e-6);
    let mut sent = std::collections::VecDeque::from([raw.get("cmd.kappa"); 30]);
    let (mut d, mut heading) = (raw.get("ego.d"), raw.get("ego.theta"));
    for k in 2003..3000 {
        assert_eq!(raw.step(0.01 * f64::from(k), 0.01), Status::Ok);
        sent.push_back(raw.get("cmd.kappa"));
        let turn = 0.25 * (sent.pop_front().unwrap() + BIAS - 0.002);
        d += 0.25 * (heading + 0.5 * turn);
        heading += turn;
        raw.set_all(&[("ego.d", d), ("ego.theta", heading)]);
        assert!(d.abs() < 0.1 && raw.get("status") == 0.0, "step {k}: {d} m");
    }
}
