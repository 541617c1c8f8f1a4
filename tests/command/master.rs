//! The master's calls, against the bundled FMU.

use std::path::Path;

use target_funnel::master::{Fmu, Instance, State, Value, ssv};

/// An instance 0.5 m left of a straight road, at 20 m/s.
fn off_centre(fmu: &Fmu) -> Instance<'_> {
    let mut instance = fmu.instantiate("test").unwrap();
    instance.initialize(0.0).unwrap();
    for (name, value) in [("ego.v", 20.0), ("ego.d", 0.5), ("road.p01.s", 200.0)] {
        instance.set_named(name, Value::Real(value)).unwrap();
    }
    instance.set_named("road.count", Value::Integer(2)).unwrap();
    instance
}

fn step(instance: &mut Instance, time: f64) -> f64 {
    instance.do_step(time, 0.1).unwrap();
    instance.get_named("cmd.kappa").unwrap()
}

#[test]
fn a_saved_state_goes_on_alike_in_another_instance() {
    let fmu = Fmu::bundled().unwrap();
    let mut first = off_centre(&fmu);
    assert!(step(&mut first, 0.0) < 0.0);
    let state = first.save().unwrap();
    let mut second = off_centre(&fmu);
    second.restore(&state).unwrap();
    assert_eq!(step(&mut first, 0.1), step(&mut second, 0.1));
    assert!(second.restore(&State(state.0[1..].to_vec())).is_err());
}

#[test]
fn a_reset_brings_back_the_start_values() {
    let fmu = Fmu::bundled().unwrap();
    let mut instance = off_centre(&fmu);
    instance.reset().unwrap();
    assert_eq!(instance.get_named::<f64>("ego.d").unwrap(), 0.0);
    assert!(instance.get_named::<bool>("engage").unwrap());
}

#[test]
fn names_and_types_are_checked() {
    let fmu = Fmu::bundled().unwrap();
    let cause = |name| fmu.reference::<f64>(name).unwrap_err().cause;
    assert_eq!(cause("ego.x"), "has no variable ego.x");
    assert_eq!(cause("status"), "status holds a whole number, not a number");
}

#[test]
fn a_failed_call_carries_the_fmus_message() {
    let fmu = Fmu::bundled().unwrap();
    let mut instance = fmu.instantiate("test").unwrap();
    let set = instance.set_named("funnel.rho", Value::Real(1.5));
    let error = set.and_then(|()| instance.initialize(0.0)).unwrap_err();
    assert!(error.cause.contains("funnel.rho"), "{error}");
}

#[test]
fn parameter_sets_are_read_with_their_types() {
    let text = r#"<p:ParameterSet xmlns:p="x"><p:Parameters>
        <p:Parameter name="a&amp;b"><p:Real value="1e-3"/></p:Parameter>
        <p:Parameter name="on"><p:Boolean value="true"/></p:Parameter>
        <p:Parameter name="n"><p:Integer value="12"/></p:Parameter>
        </p:Parameters></p:ParameterSet>"#;
    let entries = ssv::parse(text, Path::new("x.ssv")).unwrap();
    let values: Vec<_> = entries.into_iter().map(|entry| (entry.name, entry.value)).collect();
    let expected =
        [("a&b", Value::Real(1e-3)), ("on", Value::Boolean(true)), ("n", Value::Integer(12))];
    assert_eq!(values, expected.map(|(name, value)| (name.to_owned(), value)));
    let error = ssv::parse(&text.replace("12", "1.5"), Path::new("x.ssv")).unwrap_err();
    assert_eq!(error.to_string(), "x.ssv:4: n must be a whole number, not `1.5`");
}
