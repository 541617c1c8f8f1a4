//! Fuzzes the OSI reader. `FUNNEL_FUZZ_RUNS` sets the number of runs, of 40 messages each.

use fastrand::Rng;
use target_funnel::fmi2::Variant;
use target_funnel::fmi2::entry::*;
use target_funnel::fmi2::types::Status;

use crate::allocation::{USE, silence};
use crate::arbitrary::value;
use crate::messages::{Style, data, map, view};
use crate::raw::Raw;

const VIEW: u32 = 300_000;
const DATA: u32 = 301_000;
const INIT: u32 = 302_000;

fn send(raw: &mut Raw, port: u32, message: &[u8]) {
    let address = message.as_ptr().expose_provenance() as u64;
    let values = [address as i32, (address >> 32) as i32, message.len() as i32];
    // SAFETY: three references, three values.
    let status =
        unsafe { fmi2SetInteger(raw.c(), [port, port + 1, port + 2].as_ptr(), 3, values.as_ptr()) };
    assert_eq!(status, Status::Ok);
}

/// Most changes keep the framing, so that they reach the geometry.
fn mutate(rng: &mut Rng, bytes: &mut Vec<u8>) {
    for _ in 0..1 << rng.u8(..7) {
        let (at, other) = (rng.usize(..=bytes.len()), rng.usize(..=bytes.len()));
        let find = |from: usize, start: &[u8]| {
            let mut places = bytes[from..].windows(start.len() + 17);
            places.position(|window| window.starts_with(start)).map(|i| from + i + start.len())
        };
        // A vector's x, which its y follows; and an id.
        let (x, id) = (find(at, &[27, 9]), find(at, &[2, 8]));
        match (rng.u16(..200), x, id) {
            (0, ..) => bytes.truncate(at),
            (1, ..) => bytes.extend_from_within(at.min(other)..at.max(other)),
            (2..5, ..) if at < bytes.len() => bytes[at] = rng.u8(..),
            (5..30, _, Some(id)) => bytes[id] = rng.u8(..60),
            (30..70, Some(x), _) => {
                let from = find(other, &[27, 9]).unwrap_or(x);
                bytes.copy_within(from..from + 17, x);
            }
            (70.., Some(x), _) => {
                let place = &mut bytes[x + 9 * rng.usize(..2)..][..8];
                let old = f64::from_le_bytes(place.try_into().unwrap());
                place.copy_from_slice(
                    &(f64::from(rng.u8(..3) > 0) * old + value(rng)).to_le_bytes(),
                );
            }
            _ => {}
        }
    }
}

#[test]
fn no_message_panics_allocates_or_does_lasting_harm() {
    let runs = std::env::var("FUNNEL_FUZZ_RUNS").map_or(300, |runs| runs.parse().unwrap());
    let styles = [Style::CentreLines, Style::Boundaries, Style::Logical];
    let mut statuses = [0; 5];
    for seed in 0..runs {
        let mut rng = Rng::with_seed(seed);
        let lanes = map(3, [0.5, 5.0, 20.0][rng.usize(..3)], styles[rng.usize(..3)]);
        let (mut raw, detects, start) = (Raw::of(Variant::Osi), seed % 3 == 0, 11.0 * rng.f64());
        let mut init = lanes.clone();
        mutate(&mut rng, &mut init);
        send(&mut raw, INIT, &init);
        silence(&mut raw);
        raw.initialise();
        for k in 0..40 {
            let time = start + 0.05 * f64::from(k);
            let mut message = match detects {
                true => data(time, rng.u32(1..20)),
                false => view(time, if k < 30 && rng.bool() { &[] } else { &lanes }),
            };
            if k < 30 {
                mutate(&mut rng, &mut message);
            }
            let before = USE.get();
            send(&mut raw, if detects { DATA } else { VIEW }, &message);
            assert_eq!((raw.step(time, 0.05), USE.get()), (Status::Ok, before), "seed {seed}");
            assert!(raw.get("cmd.kappa").abs() <= 0.02, "seed {seed}");
            statuses[raw.get("status") as usize] += 1;
        }
        assert!(raw.get("status") <= 1.0, "seed {seed} has not recovered");
    }
    assert!(statuses[0] > 15 * runs && statuses[3] > runs, "{statuses:?}");
}

#[test]
fn a_restored_instance_takes_a_new_map_without_allocating() {
    let mut raw = Raw::of(Variant::Osi);
    raw.initialise();
    for (k, sections) in [1, 40].into_iter().enumerate() {
        let (saved, message) = (raw.save(), view(0.0, &map(sections, 5.0, Style::Boundaries)));
        assert_eq!(raw.restore(&saved), Status::Ok);
        let before = USE.get();
        send(&mut raw, VIEW, &message);
        raw.step(0.05 * k as f64, 0.05);
        assert_eq!((USE.get(), raw.get("status")), (before, 0.0));
    }
    let mut full = Raw::new();
    let status = full.restore(&raw.save());
    full.assert_error(status, "between the OSI FMU and another");
}
