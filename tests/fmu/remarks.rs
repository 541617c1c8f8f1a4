//! What the log says of steps that are accepted although something is amiss.

use target_funnel::fmi2::entry::fmi2SetupExperiment;
use target_funnel::fmi2::types::Status;

use crate::raw::Raw;

/// The messages of a standing car that takes steps of 0.1 s at these times, in an experiment from 1 s on.
fn said_of(times: &[f64], stop: f64) -> Vec<String> {
    let mut raw = Raw::new();
    assert_eq!(fmi2SetupExperiment(raw.c(), 0, 0.0, 1.0, 1, stop), Status::Ok);
    raw.initialise();
    raw.set_road(0.0);
    times
        .iter()
        .for_each(|&time| assert_eq!(raw.step(time, 0.1), Status::Ok, "{:?}", raw.messages()));
    raw.messages().into_iter().map(|message| message.text).collect()
}

#[test]
fn a_late_start_a_jump_in_time_and_an_overrun_are_each_logged_once() {
    let regular: Vec<_> = (10..20).map(|k| 0.1 * f64::from(k)).collect();
    assert_eq!(said_of(&regular, 2.0), [""; 0]);
    for (times, stop, words) in [
        (&regular[3..9], 2.0, "the first step does not begin at the start time, 1 s"),
        (&[1.0, 1.1, 1.4, 1.5, 1.8][..], 2.0, "time has jumped"),
        (&[1.0, 1.1][..], 1.15, "past the stop time, 1.15 s"),
    ] {
        let said = said_of(times, stop);
        assert!(said.len() == 1 && said[0].contains(words), "{said:?}");
    }
}

#[test]
fn a_car_that_drives_on_without_engage_is_told_once_to_tie_it() {
    let mut raw = Raw::driving(&[]);
    raw.set("engage", 0.0);
    (0..200).for_each(|k| _ = raw.step(0.01 * f64::from(k), 0.01));
    let said = raw.messages();
    assert!(said.len() == 1 && said[0].text.contains("tie engage to true"), "{said:?}");
}

#[test]
fn an_alert_is_logged_when_it_rises_and_falls_after_its_cause() {
    let mut raw = Raw::driving(&[]);
    let mut alerts = Vec::new();
    for k in 0..300 {
        raw.set("ego.d", if k < 40 { 1.2 } else { 0.0 });
        raw.step(0.01 * f64::from(k), 0.01);
        alerts.push(raw.get("alert") as u8 & 1);
    }
    alerts.dedup();
    assert_eq!(alerts, [1, 0]);
    let said = raw.messages();
    assert_eq!(
        said.iter().filter(|said| said.text.contains("alert 1: the car is outside")).count(),
        1
    );
}
