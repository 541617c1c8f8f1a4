//! What reaches the importer's logger.

use std::ffi::CStr;

use target_funnel::fmi2::entry::fmi2SetDebugLogging;
use target_funnel::fmi2::types::Status;

use crate::raw::Raw;

fn configure(raw: &mut Raw, on: bool, categories: &[&CStr]) -> Status {
    let pointers: Vec<_> = categories.iter().map(|name| name.as_ptr()).collect();
    // SAFETY: an array of that many C strings.
    unsafe { fmi2SetDebugLogging(raw.c(), on.into(), pointers.len(), pointers.as_ptr()) }
}

/// The categories logged over a second of good input, ten of bad, and a good one again.
fn categories_of_a_fault(raw: &mut Raw) -> Vec<String> {
    for k in 0..1200 {
        raw.set("road.p03.kappa", if (100..1100).contains(&k) { f64::NAN } else { 0.002 });
        assert_eq!(raw.step(0.01 * f64::from(k), 0.01), Status::Ok);
    }
    let messages = raw.messages();
    for warning in messages.iter().filter(|message| message.status == Status::Warning) {
        assert_eq!(
            warning.text,
            "t = 1.000 s, status 3: road.p03.kappa is NaN, which is not finite"
        );
    }
    messages.into_iter().map(|message| message.category).collect()
}

#[test]
fn a_lasting_fault_is_logged_once_and_categories_select() {
    assert_eq!(categories_of_a_fault(&mut Raw::driving(&[])), ["logStatusWarning"]);
    let mut raw = Raw::driving(&[]);
    configure(&mut raw, true, &[c"logEvents"]);
    assert_eq!(categories_of_a_fault(&mut raw), ["logEvents"; 4], "statuses 0, 3, 4 and 0");
    let mut raw = Raw::driving(&[]);
    configure(&mut raw, false, &[c"logAll"]);
    assert!(categories_of_a_fault(&mut raw).is_empty());
}

#[test]
fn a_road_that_was_never_wired_says_so() {
    for (source, speed) in [(0.0, 0.0), (0.0, 20.0), (1.0, 20.0), (2.0, 20.0)] {
        let mut raw = Raw::new();
        raw.set_all(&[("road.source", source), ("ego.v", speed)]);
        raw.initialise();
        (0..100).for_each(|k| _ = raw.step(0.01 * f64::from(k), 0.01));
        let messages = raw.messages();
        assert!(
            messages.len() == 1 && messages[0].text.contains("wired"),
            "source {source}: {messages:?}"
        );
    }
}

#[test]
fn a_users_text_is_escaped_and_cut() {
    let mut raw = Raw::new();
    let status = configure(&mut raw, true, &[c"100%n #r3#"]);
    raw.assert_error(status, "100%%n ##r3##");
    let long = std::ffi::CString::new("%".repeat(5000)).unwrap();
    configure(&mut raw, true, &[&long]);
    let text = &raw.messages()[0].text;
    assert!(text.len() < 600 && text.matches('%').count().is_multiple_of(2));
}
