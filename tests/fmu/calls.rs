//! The state machine, and calls that are wrong.

use std::ffi::{CStr, CString};
use std::ptr::{null, null_mut};

use target_funnel::fmi2::entry::*;
use target_funnel::fmi2::guid;
use target_funnel::fmi2::types::Status;

use crate::raw::{Log, Raw, VARIABLES, callbacks};

type Call = fn(&mut Raw) -> Status;

#[test]
fn each_call_is_allowed_in_the_states_that_the_standard_names() {
    // Instantiated, initialization mode, step complete, terminated, error.
    let path: [Call; 4] = [
        |raw| fmi2EnterInitializationMode(raw.c()),
        |raw| fmi2ExitInitializationMode(raw.c()),
        |raw| fmi2Terminate(raw.c()),
        |raw| raw.step(0.0, 0.1),
    ];
    let calls: [(Call, &str); 8] = [
        (|raw| fmi2SetupExperiment(raw.c(), 0, 0.0, 0.0, 0, 0.0), "x...."),
        (path[0], "x...."),
        (path[1], ".x..."),
        (path[2], "..x.."),
        (path[3], "..x.."),
        (|raw| raw.set("ego.v", 1.0), "xxx.."),
        (|raw| fmi2GetRealStatus(raw.c(), 2, Some(&mut 0.0)), "..xxx"),
        (|raw| fmi2Reset(raw.c()), "xxxxx"),
    ];
    for (call, allowed) in calls {
        for (state, mark) in allowed.chars().enumerate() {
            let mut raw = Raw::new();
            path[..state].iter().for_each(|step| _ = step(&mut raw));
            raw.messages();
            match call(&mut raw) {
                status if mark == 'x' => {
                    assert_eq!(status, Status::Ok, "{allowed} in state {state}")
                }
                status => raw.assert_error(status, "it is allowed in"),
            }
        }
    }
}

#[test]
fn wrong_arguments_are_errors_that_say_why() {
    // SAFETY: every pointer is null or points to one value.
    let calls: [(Call, &str); 17] = unsafe {
        [
            (|raw| fmi2GetReal(raw.c(), null(), 1, &mut 0.0), "vr is null"),
            (|raw| fmi2GetReal(raw.c(), &VARIABLES["cmd.u"].0, 1, null_mut()), "value is null"),
            (|raw| fmi2SetReal(raw.c(), &VARIABLES["ego.v"].0, 1, null()), "value is null"),
            (|raw| fmi2GetReal(raw.c(), &u32::MAX, 1, &mut 0.0), "reference 4294967295"),
            (
                |raw| fmi2SetReal(raw.c(), &(VARIABLES["road.p31.s"].0 + 1), 1, &0.0),
                "no Real variable",
            ),
            (
                |raw| fmi2GetInteger(raw.c(), &VARIABLES["cmd.u"].0, 1, &mut 0),
                "no Integer variable",
            ),
            (|raw| fmi2GetString(raw.c(), &0, 1, &mut null()), "no String variables"),
            (|raw| raw.set("cmd.kappa", 0.0), "cmd.kappa is an output"),
            (|raw| raw.set("horizon.dt", 0.4), "horizon.dt is fixed"),
            (|raw| raw.step(0.0, 0.0), "above 0"),
            (|raw| raw.step(f64::NAN, 0.1), "finite"),
            (|raw| (raw.step(0.0, 0.1), raw.step(0.0, 0.1)).1, "expected 0.1"),
            (|raw| fmi2GetFMUstate(raw.c(), None), "FMUstate is null"),
            (|raw| fmi2SetFMUstate(raw.c(), null_mut()), "FMUstate is null"),
            (
                |raw| fmi2SetFMUstate(raw.c(), std::ptr::dangling_mut()),
                "not one of this instance's",
            ),
            (|raw| fmi2CancelStep(raw.c()), "not supported"),
            (
                |raw| fmi2SetDebugLogging(raw.c(), 1, 1, &c"logNothing".as_ptr()),
                "unknown log category",
            ),
        ]
    };
    for (call, words) in calls {
        let mut raw = Raw::driving(&[]);
        let status = call(&mut raw);
        raw.assert_error(status, words);
    }
}

#[test]
fn a_null_instance_is_an_error_and_empty_requests_are_not() {
    assert_eq!(fmi2DoStep(None, 0.0, 0.1, 0), Status::Error);
    assert_eq!(fmi2Reset(None), Status::Error);
    fmi2FreeInstance(None);
    let mut raw = Raw::driving(&[]);
    // SAFETY: no value is asked for.
    assert_eq!(unsafe { fmi2GetReal(raw.c(), null(), 0, null_mut()) }, Status::Ok);
    assert_eq!(fmi2SetString(raw.c(), null(), 0, null()), Status::Ok);
    assert_eq!(fmi2GetStatus(raw.c(), 0, Some(&mut 0)), Status::Discard);
    assert_eq!(
        raw.set("horizon.dt", 0.5),
        Status::Ok,
        "an unchanged parameter may be written again"
    );
}

#[test]
fn instantiation_checks_its_arguments() {
    let own = CString::new(guid()).unwrap();
    let cases = [
        (Some(c"a"), 1, Some(c"{wrong}"), "the GUID is"),
        (Some(c"a"), 1, None, "fmuGUID is null"),
        (Some(c"a"), 0, Some(own.as_c_str()), "expected fmi2CoSimulation"),
        (None, 1, Some(own.as_c_str()), "instanceName is null"),
    ];
    for (name, kind, guid, words) in cases {
        let (log, pointer) =
            (Log::default(), |text: Option<&CStr>| text.map_or(null(), CStr::as_ptr));
        // SAFETY: the strings are null or end in NUL.
        let instance = unsafe {
            fmi2Instantiate(
                pointer(name),
                kind,
                pointer(guid),
                null(),
                Some(&callbacks(&log)),
                0,
                0,
            )
        };
        assert!(instance.is_none() && log.borrow()[0].text.contains(words), "{log:?}");
    }
    // SAFETY: as above.
    assert!(
        unsafe { fmi2Instantiate(c"a".as_ptr(), 1, own.as_ptr(), null(), None, 0, 0) }.is_none()
    );
}

#[test]
fn a_bad_parameter_is_named_with_its_range() {
    for (name, value, range) in [
        ("horizon.steps", 129.0, "[1, 128]"),
        ("funnel.rho", 1.0, "[0, 1)"),
        ("weight.u", 0.0, "[1e-9, 1e12]"),
        ("vehicle.delay", f64::NAN, "[0, 2]"),
        ("sensor.offset_sign", 0.5, "{-1, 1}"),
    ] {
        let mut raw = Raw::new();
        let status = raw.set(name, value);
        raw.assert_error(
            status,
            &format!("parameter {name} is {value}, outside its range {range}"),
        );
    }
    let mut raw = Raw::new();
    raw.set_all(&[("road.source", 2.0), ("preview.p02.s", 10.0)]);
    fmi2EnterInitializationMode(raw.c());
    let status = fmi2ExitInitializationMode(raw.c());
    raw.assert_error(status, "preview.p02.s is 10");
}

#[test]
fn no_step_starts_at_the_stop_time() {
    let mut raw = Raw::new();
    fmi2SetupExperiment(raw.c(), 0, 0.0, 0.0, 1, 1.0);
    raw.initialise();
    assert_eq!([raw.step(0.0, 0.5), raw.step(0.5, 0.5)], [Status::Ok; 2]);
    raw.messages();
    let status = raw.step(1.0, 0.5);
    raw.assert_error(status, "stop time");
}

#[test]
fn outputs_before_the_first_step_mirror_the_vehicle() {
    let mut raw = Raw::new();
    raw.set_all(&[("ego.kappa", 0.01), ("ego.v", 10.0), ("vehicle.wheelbase", 3.0)]);
    fmi2EnterInitializationMode(raw.c());
    assert!(
        (raw.get("cmd.steering_wheel_angle") - 15.0 * (3.0 + 0.002 * 100.0) * 0.01).abs() < 1e-12
    );
    for name in VARIABLES.keys() {
        assert!(raw.get(name).is_finite(), "{name}");
    }
}

#[test]
fn instances_on_many_threads_do_not_meet() {
    let run = |rho: f64| Raw::driving(&[("funnel.rho", rho)]).drive(0..300);
    let rhos = [0.0, 0.2, 0.4, 0.6, 0.8, 0.9];
    let together = std::thread::scope(|scope| {
        rhos.map(|rho| scope.spawn(move || run(rho))).map(|thread| thread.join().unwrap())
    });
    assert!(together == rhos.map(run) && together[0] != together[5]);
}
