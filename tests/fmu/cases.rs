//! Planning steps with exact answers, through the packed FMU.

use serde_json::Value as Json;
use target_funnel::master::{Fmu, Instance};

fn set_all(fmu: &Fmu, instance: &mut Instance, values: &Json) {
    for (name, value) in values.as_object().unwrap() {
        let value = fmu.variable(name).unwrap().kind.parse(&value.to_string()).unwrap();
        instance.set_named(name, value).unwrap();
    }
}

/// The planned offsets have their own tolerance: an error in `u` grows in them with the fourth power
/// of time.
fn check_cases(solver: i32, tolerance: f64, offset_tolerance: f64) {
    let file: Json = serde_json::from_str(include_str!("../planning-steps.json")).unwrap();
    let cases = file["cases"].as_array().unwrap();
    assert_eq!(cases.len(), 30);
    let fmu = Fmu::bundled().unwrap();
    let mut worst: f64 = 0.0;
    for (number, case) in cases.iter().enumerate() {
        let mut instance = fmu.instantiate("case").unwrap();
        for (name, value) in fmu.paper_values().unwrap() {
            instance.set_named(&name, value).unwrap();
        }
        set_all(&fmu, &mut instance, &case["parameters"]);
        instance.set(fmu.reference("solver.kind").unwrap(), solver).unwrap();
        instance.initialize(0.0).unwrap();
        set_all(&fmu, &mut instance, &case["inputs"]);
        instance.do_step(0.0, case["parameters"]["horizon.dt"].as_f64().unwrap()).unwrap();

        let mut check = |name: &str, expected: f64| {
            let error = (instance.get_named::<f64>(name).unwrap() - expected).abs();
            let is_offset = name.starts_with("plan") && name.ends_with(".d");
            let tolerance = if is_offset { offset_tolerance } else { tolerance };
            assert!(error < tolerance, "case {number}: {name} is off by {error:e}");
            worst = if name.starts_with("cmd") { worst.max(error) } else { worst };
        };
        for (name, expected) in case["expected"].as_object().unwrap() {
            check(name, expected.as_f64().unwrap());
        }
        let along = |key: &str| {
            case["plan"][key].as_array().unwrap().iter().map(|x| x.as_f64().unwrap()).enumerate()
        };
        along("u").for_each(|(i, u)| check(&format!("plan.n{i:03}.u"), u));
        along("d").for_each(|(i, d)| check(&format!("plan.n{i:03}.d"), d));
        // Φ⁻¹(½ + ρ/2), from a table.
        let quantile = match case["parameters"]["funnel.rho"].as_f64().unwrap() {
            0.0 => 0.0,
            0.3 => 0.385_320_466_407_567_7,
            0.6 => 0.841_621_233_572_914_3,
            0.9 => 1.644_853_626_951_472_2,
            rho => panic!("no quantile for {rho}"),
        };
        along("d_std").for_each(|(i, std)| check(&format!("funnel.n{i:03}.d"), quantile * std));
        assert_eq!(instance.get_named::<i32>("status").unwrap(), 0);
    }
    println!("largest error of a command: {worst:e}");
}

#[test]
fn all_cases_match_to_1e_8() {
    check_cases(0, 1e-8, 1e-8);
}

#[cfg(feature = "osqp")]
#[test]
fn osqp_matches_them_too() {
    check_cases(1, 1e-8, 1e-6);
}
