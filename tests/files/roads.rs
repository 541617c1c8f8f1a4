//! Roads and speed profiles, from points and from CSV.

use std::f64::consts::PI;

use target_funnel::formats::road::Road;
use target_funnel::formats::road::speed::SpeedProfile;

use super::{assert_near, assert_refused, names, track, with_file};

fn bend() -> Road {
    let points =
        [(0.0, 0.0), (100.0, 0.0), (180.0, 0.02), (400.0, 0.02), (480.0, 0.0), (600.0, 0.0)];
    Road::from_curvature(&points, 2.0).unwrap()
}

#[test]
fn a_clothoid_ends_at_the_fresnel_integrals() {
    let road = Road::from_curvature(&[(0.0, 0.0), (100.0, PI / 100.0)], 0.0).unwrap();
    let (x, y) = road.position(100.0);
    assert_near(x, 77.989_340_037_682_3, 1e-9);
    assert_near(y, 43.825_914_739_035_5, 1e-9);
    assert_near(road.at(100.0).theta, PI / 2.0, 1e-15);
}

#[test]
fn a_doubled_station_is_a_step_and_the_ends_go_on() {
    let road =
        Road::from_curvature(&[(5.0, 0.01), (15.0, 0.01), (15.0, -0.02), (25.0, -0.02)], 0.0)
            .unwrap();
    assert_eq!((road.length(), road.max_curvature()), (20.0, 0.02));
    assert_eq!([-50.0, 9.999, 10.0, 70.0].map(|s| road.at(s).kappa), [0.01, 0.01, -0.02, -0.02]);
    assert_near(road.at(-50.0).theta, -0.5, 1e-15);
    assert_near(road.at(70.0).theta, -1.1, 1e-15);
}

#[test]
fn the_mean_tangent_is_the_integral() {
    let road = bend();
    for (from, to) in [(-20.0, 650.0), (120.0, 130.0), (190.0, 90.0), (150.0, 150.0)] {
        let at = |i: i32| road.at(from + (to - from) * (f64::from(i) + 0.5) / 1e4).theta;
        assert_near(road.mean_theta(from, to), (0..10_000).map(at).sum::<f64>() / 1e4, 1e-7);
    }
}

#[test]
fn rounded_points_give_their_road_back_at_any_spacing() {
    let truth = bend();
    for spacing in [0.1, 2.0, 10.0] {
        let row = |i: i32| {
            let (x, y) = truth.position(f64::from(i) * spacing);
            format!("{:.3},{:.3}\n", x + 690e3, y + 5330e3)
        };
        let rows: String = (0..=(600.0 / spacing) as i32).map(row).collect();
        let road = track(format!("x,y\n{rows}"), &[]).unwrap().road;
        assert_near(road.length(), 600.0, 1.0);
        for s in (10..590).map(f64::from) {
            assert_near(road.at(s).theta, truth.at(s).theta, 2e-3);
            assert_near(road.at(s).kappa, truth.at(s).kappa, 5e-4);
        }
    }
}

#[test]
fn a_straight_given_by_its_ends_stays_straight() {
    let truth = bend();
    let stations = [0].into_iter().chain((100..300).step_by(2));
    let rows: String =
        stations.map(|s| truth.position(s.into())).map(|(x, y)| format!("{x},{y}\n")).collect();
    let road = track(format!("x,y\n{rows}"), &[]).unwrap().road;
    assert_near(road.at(75.0).theta, 2.0, 1e-5);
    let two_points = track("x,y\n0,0\n0,50\n", &[]).unwrap().road;
    assert_eq!((two_points.length(), two_points.at(9.0).theta), (50.0, PI / 2.0));
}

#[test]
fn a_table_of_curvature_is_taken_as_it_stands() {
    let road = track("s,curvature\n0,0\n100,0.01\n", &[]).unwrap().road;
    assert_near(road.at(50.0).dkappa, 1e-4, 1e-18);
    assert_near(road.at(100.0).theta, 0.5, 1e-15);
}

#[test]
fn bad_roads_are_refused() {
    for (text, line, cause) in [
        ("s,curvature\n0,0\n9,0\n8,0\n", Some(4), "goes back"),
        ("s,curvature\n0,0\n9,250\n", Some(3), "is it a radius"),
        ("s,curvature\n0,0\n1e12,0\n", Some(3), "longer than"),
        ("s,curvature\n0,0\n", Some(2), "two different stations"),
        ("x,y\n0,0\n10,0\n5,0\n", Some(4), "turns back"),
        ("x,y\n11.50,48.10\n11.51,48.11\n", None, "not degrees"),
        ("x,y\n0,0\n1e300,0\n", Some(3), "longer than"),
    ] {
        assert_refused(track(text, &[]), line, cause);
    }
}

fn speed(text: &str) -> target_funnel::formats::Result<SpeedProfile> {
    Ok(with_file(text, |path| SpeedProfile::read_csv(&path, &names(&[])))?.0)
}

#[test]
fn speed_goes_by_time_or_by_station() {
    let by_time = speed("time,speed\n100,10\n110,20\n").unwrap();
    assert_eq!([-1.0, 5.0, 99.0].map(|t| by_time.at(t, 7.0)), [10.0, 15.0, 20.0]);
    assert_eq!(speed("s,speed\n100,10\n110,20\n").unwrap().at(7.0, 105.0), 15.0);
}

#[test]
fn what_no_car_does_on_a_road_needs_its_unit_stated() {
    for (rows, line, deed) in [("0,50\n20,120\n", 3, "at 120 m/s"), ("0,0\n3,50\n", 3, "17 m/s²")]
    {
        assert_refused(speed(&format!("time,speed\n{rows}")), Some(line), deed);
        assert!(speed(&format!("time,speed [m/s]\n{rows}")).unwrap().at(99.0, 0.0) >= 50.0);
    }
    assert_eq!(speed("time,speed\n0,10\n5,10\n5,30\n").unwrap().at(6.0, 0.0), 30.0);
    assert_refused(speed("s,speed [m/s]\n0,200\n"), Some(2), "beyond 150 m/s");
}
