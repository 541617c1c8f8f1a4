//! Parameters that change between steps, and the state of a lane change.

use target_funnel::fmi2::types::Status;

use crate::raw::Raw;

#[test]
fn just_the_parameters_that_are_declared_tunable_take_a_new_value() {
    let xml = include_str!("../../modelDescription/modelDescription.xml");
    let (mut tunable, mut fixed) = (0, 0);
    for line in xml.lines().filter(|line| line.contains("causality=\"parameter\"")) {
        let name = line.split('"').nth(1).unwrap();
        let mut raw = Raw::driving(&[]);
        raw.drive(0..20);
        let old = raw.get(name);
        let new = match old {
            _ if line.contains("<Boolean") => 1.0 - old,
            _ if name.ends_with("_sign") => -old,
            _ if line.contains("<Integer") => old + 1.0,
            _ => 1.01 * old + f64::from(old == 0.0) * 0.05,
        };
        let status = raw.set(name, new);
        if line.contains("variability=\"tunable\"") {
            assert_eq!((status, raw.get(name), raw.step(0.2, 0.01)), (Status::Ok, new, Status::Ok));
            tunable += 1;
        } else {
            raw.assert_error(status, &format!("{name} is fixed"));
            fixed += 1;
        }
    }
    assert!(tunable == 24 && fixed > 30, "{tunable} and {fixed}");
}

#[test]
fn a_value_out_of_range_is_refused_by_name_and_the_drive_goes_on() {
    let [mut raw, mut twin] = [(); 2].map(|()| Raw::driving(&[]));
    assert!(raw.drive(0..50) == twin.drive(0..50));
    for value in [1.0, -0.1, f64::NAN] {
        let status = raw.set("funnel.rho", value);
        raw.assert_error(status, "parameter funnel.rho is");
    }
    assert!(raw.get("funnel.rho") == 0.6 && raw.drive(50..100) == twin.drive(50..100));
}

#[test]
fn a_value_set_before_the_first_step_is_as_good_as_a_start_value() {
    let values = [("funnel.rho", 0.9), ("weight.d", 3.0), ("bounds.confidence", 0.9)];
    let mut late = Raw::driving(&[]);
    late.set_all(&values);
    let outputs = late.drive(0..100);
    assert!(outputs == Raw::driving(&values).drive(0..100));
    assert!(outputs != Raw::driving(&[]).drive(0..100));
}

#[test]
fn a_state_saved_in_a_lane_change_and_after_tuning_continues_bit_for_bit() {
    let mut raw = Raw::driving(&[]);
    raw.set_all(&[("lane.change", 1.0), ("lane.measured_width", 3.2)]);
    raw.drive(0..150);
    raw.set_all(&[("limit.lateral_acceleration", 0.1), ("funnel.rho", 0.3)]);
    raw.drive(150..157);
    let mut other = Raw::new();
    assert_eq!(other.restore(&raw.save()), Status::Ok);
    assert_eq!((other.get("lane.change_phase"), other.get("status")), (2.0, 1.0));
    assert!(other.drive(157..400) == raw.drive(157..400) && other.save() == raw.save());
}

#[test]
fn an_impossible_request_or_width_is_named_once_and_moves_nothing() {
    let width = "lane.measured_width";
    for (name, value) in [("lane.change", 2.0), (width, 350.0), (width, -1.0), (width, f64::NAN)] {
        let mut raw = Raw::driving(&[]);
        raw.set(name, value);
        assert!(raw.drive(0..120) == Raw::driving(&[]).drive(0..120));
        let (said, words) = (raw.messages(), format!("{name} is {value}"));
        assert_eq!(said.iter().filter(|message| message.text.contains(&words)).count(), 1);
    }
}
