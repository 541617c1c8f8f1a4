//! A state that release 77f7191 saved in closed loop, with a camera, a gyro and the wheel's angle.

use std::ops::Range;

use target_funnel::fmi2::types::Status;

use crate::raw::Raw;

/// m/s and s.
const SPEED: f64 = 25.0;
const STEP: f64 = 0.01;
/// Twice what the FMU is told, rad/(m/s²).
const UNDERSTEER: f64 = 0.004;
/// The step at which the state was saved.
const SAVED: u32 = 2003;

/// A car that lags, understeers more than the FMU is told, and pulls aside.
#[derive(Clone, Copy, Default)]
struct Car {
    /// m and rad.
    d: f64,
    heading: f64,
    /// At the steering wheel, rad.
    wheel: f64,
}

/// Drives along a winding road, and returns the car after each tenth step.
fn drive(raw: &mut Raw, mut car: Car, steps: Range<u32>) -> Vec<Car> {
    let mut course = Vec::new();
    for k in steps {
        let time = STEP * f64::from(k);
        let (sin, cos) = libm::sincos(0.2 * time);
        let (road, kappa) =
            (0.002 * sin, car.wheel / 15.0 / (2.8 + UNDERSTEER * SPEED * SPEED) + 1e-4);
        if k.is_multiple_of(5) {
            raw.set_all(&[
                ("road.timestamp", time),
                ("camera.offset", 0.01 * libm::sin(f64::from(k)) - car.d),
                ("camera.heading", -car.heading),
                ("camera.curvature", road),
                ("camera.curvature_rate", 0.002 * 0.2 * cos / SPEED),
                ("camera.range", 60.0),
            ]);
        }
        raw.set_all(&[("ego.yaw_rate", SPEED * kappa), ("ego.steering_wheel_feedback", car.wheel)]);
        assert_eq!(raw.step(time, STEP), Status::Ok);
        car.wheel += STEP / 0.2 * (raw.get("cmd.steering_wheel_angle") - car.wheel);
        car.heading += STEP * SPEED * (kappa - road);
        car.d += STEP * SPEED * car.heading;
        if k % 10 == (SAVED - 1) % 10 {
            course.push(car);
        }
    }
    course
}

/// `mid-run.txt` has the car when the state was saved, and as the release drove it on for 10 s.
#[test]
fn it_keeps_what_it_has_learnt_and_drives_on_as_the_release_did() {
    let car = |line: &str| {
        let values: Vec<f64> = line.split(' ').map(|value| value.parse().unwrap()).collect();
        Car { d: values[0], heading: values[1], wheel: values[2] }
    };
    let released: Vec<_> = include_str!("released/mid-run.txt").lines().map(car).collect();
    let mut raw = Raw::new();
    assert_eq!(raw.restore(include_bytes!("released/mid-run.state")), Status::Ok);
    let gradient = raw.get("observer.understeer_gradient");
    assert!((gradient - UNDERSTEER).abs() < 5e-4, "{gradient}");
    let course = drive(&mut raw, released[0], SAVED..SAVED + 1000);
    assert_eq!(course.len(), released.len() - 1);
    for (tenth, (car, released)) in course.iter().zip(&released[1..]).enumerate() {
        let most = if tenth < 10 { 0.01 } else { 0.06 };
        assert!((car.d - released.d).abs() < most, "{} m, not {}", car.d, released.d);
    }
}
