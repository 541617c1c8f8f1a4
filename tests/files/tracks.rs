//! Waypoints: laps, stops, their own speed, latitude and longitude, and GPX.

use std::f64::consts::{PI, TAU};

use target_funnel::formats;
use target_funnel::formats::road::{Track, gpx};

use super::{
    assert_finite, assert_near, assert_noted, assert_refused, outside, track, with_extreme_numbers,
    with_file,
};

const RADIUS: f64 = 100.0;
/// The metres in a degree of latitude and of longitude at 48° north, from WGS 84's tables.
const DEGREE_AT_48: (f64, f64) = (111_190.3, 74_625.3);

/// Points at every 3° of a circle, from `row(x, y, index)`.
fn circle(points: u32, row: impl Fn(f64, f64, f64) -> String) -> String {
    let at = |index: u32| {
        let (sin, cos) = (3.0 * f64::from(index)).to_radians().sin_cos();
        row(RADIUS * sin, RADIUS * (1.0 - cos), index.into()) + "\n"
    };
    (0..points).map(at).collect()
}

fn degrees(x: f64, y: f64) -> (f64, f64) {
    (48.0 + y / DEGREE_AT_48.0, 11.0 + x / DEGREE_AT_48.1)
}

fn read_gpx(body: &str) -> formats::Result<Track> {
    with_file(format!("<gpx>\n{body}</gpx>"), |path| gpx::read(&path, true))
}

#[track_caller]
fn assert_is_half_a_circle(track: &Track) {
    assert_near(track.road.length(), PI * RADIUS, 0.02);
    assert_near(track.road.at(150.0).kappa, 1.0 / RADIUS, 1e-6);
    assert_near(track.road.at(0.0).theta, 0.0, 1e-4);
    assert_eq!(track.road.lap(), None);
}

#[test]
fn a_closed_track_is_a_lap_with_or_without_its_first_point_again() {
    for points in [120, 121] {
        let rows = circle(points, |x, y, index| format!("{x},{y},{}", 10.0 + index / 100.0));
        let Track { road, speed, notes } = track(format!("# x_m,y_m,vx_mps\n{rows}"), &[]).unwrap();
        assert_near(road.lap().unwrap(), TAU * RADIUS, 0.01);
        assert_noted(&notes, "a lap of 628 m");
        for s in [-50.0, 0.0, 628.0, 629.0, 2000.0] {
            assert_near(road.at(s).theta, s / RADIUS, 2e-4);
            assert_near(road.at(s).kappa, 1.0 / RADIUS, 1e-6);
            assert_near(road.mean_theta(600.0, s), 0.5 * (600.0 + s) / RADIUS, 2e-4);
        }
        let speed = speed.unwrap();
        assert_near(speed.at(0.0, 100.0 + road.length()), speed.at(0.0, 100.0), 1e-9);
    }
    let open = track(format!("x,y\n{}", circle(115, |x, y, _| format!("{x},{y}"))), &[]).unwrap();
    assert_eq!(open.road.lap(), None);
}

#[test]
fn past_the_end_of_a_lap_its_start_comes_again() {
    let (bend, kappa) = (PI * 50.0, 0.02);
    let half = |from: f64| {
        format!("{from},0\n{0},0\n{0},{kappa}\n{1},{kappa}\n", from + 200.0, from + 200.0 + bend)
    };
    let oval =
        track(format!("s,curvature\n{}{}", half(0.0), half(200.0 + bend)), &[]).unwrap().road;
    assert_eq!(oval.at(oval.length() + 100.0).kappa, 0.0);
    assert_near(oval.at(oval.length() + 100.0).theta, TAU, 1e-9);
}

#[test]
fn jitter_at_a_stop_bends_no_road() {
    let few = "x,y\n0,0\n20,0\n40,0.5\n60,2\n61.5,2.4\n60.2,1.7\n61.8,2.1\n80,4\n100,7\n";
    let road = track(few, &[]).unwrap().road;
    assert_near(road.length(), 100.4, 0.1);
    assert!(road.max_curvature() < 0.006);

    for seed in 0..20 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut noise = || 4.0 * (random.f64() + random.f64() - 1.0);
        let moving =
            |from: i32| (from..from + 50).map(|i| format!("{},0\n", 2 * i)).collect::<String>();
        let mut stop = |at: f64| {
            (0..300).map(|_| format!("{},{}\n", at + noise(), noise())).collect::<String>()
        };
        let rows = [stop(0.0), moving(0), stop(100.0), moving(50), stop(200.0)].concat();
        let Track { road, notes, .. } = track(format!("x,y\n{rows}"), &[]).unwrap();
        assert_near(road.length(), 194.0, 7.0);
        assert!(road.max_curvature() < 1e-3, "seed {seed}: {}", road.max_curvature());
        assert_noted(&notes, "jitter at stops");
    }
}

#[test]
fn a_line_that_zigzags_all_the_way_keeps_its_shape() {
    let mut random = fastrand::Rng::with_seed(3);
    let along = |step: f64| {
        (0..=(PI * RADIUS / step) as u32).map(move |i| (f64::from(i) * step / RADIUS).sin_cos())
    };
    let point = |(sin, cos): (f64, f64)| [RADIUS * sin, RADIUS * (1.0 - cos)];
    let on_a_grid: Vec<_> = along(0.1).map(|at| point(at).map(f64::round)).collect();
    let noisy =
        along(0.3).map(|at| point(at).map(|value| value + 2.0 * random.f64() - 1.0)).collect();
    for (points, is_left_out) in [(on_a_grid, false), (noisy, true)] {
        let rows: String = points.iter().map(|[x, y]| format!("{x},{y}\n")).collect();
        let Track { road, notes, .. } = track(format!("x,y\n{rows}"), &[]).unwrap();
        let share = |share: f64| road.at(share * road.length()).theta;
        assert_near(share(0.75) - share(0.25), PI / 2.0, 0.15);
        assert_eq!(notes.len(), usize::from(is_left_out));
    }
}

#[test]
fn waypoints_bring_their_speed_and_say_its_unit() {
    let with = |header: &str, speed: f64| {
        track(format!("x,y,{header}\n{}", circle(61, |x, y, _| format!("{x},{y},{speed}"))), &[])
    };
    let unstated = with("velocity", 10.0).unwrap();
    assert_noted(&unstated.notes, "at 36 km/h (`velocity` states no unit and is taken as m/s)");
    assert_near(with("v_kmh", 54.0).unwrap().speed.unwrap().at(0.0, 50.0), 15.0, 1e-9);
    assert_refused(with("velocity", 54.0), Some(2), "corners at 29 m/s²");
    assert!(with("velocity", 0.0).unwrap().speed.is_none());

    let stopping = track("x,y,speed\n0,0,0\n50,0,\n100,0,11\n200,0,0\n", &[]).unwrap();
    assert_eq!(
        [0.0, 50.0, 200.0].map(|s| stopping.speed.as_ref().unwrap().at(0.0, s)),
        [1.0, 6.0, 1.0]
    );
}

#[test]
fn times_give_a_speed_and_expose_a_wrong_unit() {
    let timed = track("t,x,y\n0,0,0\n5,50,0\n10,100,0\n", &[]).unwrap();
    assert_eq!(timed.speed.unwrap().at(0.0, 20.0), 10.0);
    let in_kmh = "t,x,y,v\n0,0,0,36\n5,50,0,36\n10,100,0,36\n";
    assert_refused(track(in_kmh, &[]), Some(2), "road.columns.speed=v [km/h]");
    assert!(track("time,x,y\nnoon,0,0\nlater,50,0\n", &[]).unwrap().speed.is_none());
}

#[test]
fn latitude_and_longitude_give_metres() {
    let rows = circle(61, |x, y, _| format!("{};{}", degrees(x, y).1, degrees(x, y).0));
    assert_is_half_a_circle(&track(format!("lon;lat\n{rows}"), &[]).unwrap());
    let gappy = track(format!("Longitude [°];Latitude [°]\n0;0\nNaN;NaN\n{rows}"), &[]).unwrap();
    assert_is_half_a_circle(&gappy);
    assert_noted(&gappy.notes, "skips 2 rows");
    let over_the_date_line = track("lat,lon\n0,179.999\n0,-179.999\n", &[]).unwrap();
    assert_near(over_the_date_line.road.length(), 222.639, 1e-3);
    assert_refused(track("lat,lon\n4807.03,1131.0\n", &[]), Some(2), "in degrees");
    assert_refused(
        track("lat,lon\n48,11\n48,11.001\nNaN,\n48,11.01\n", &[]),
        Some(4),
        "no position",
    );
}

#[test]
fn gpx_gives_its_longest_track_or_else_its_route() {
    let points = |tag: &str| {
        circle(61, |x, y, index| {
            let ((lat, lon), seconds) = (degrees(x, y), index / 2.0);
            let time = format!("<time>2024-02-29T23:59:{seconds:04.1}Z</time>");
            format!("<{tag} lat='{lat}' lon='{lon}'><ele>500</ele>{time}</{tag}>")
        })
    };
    let short = "<trk><trkseg><trkpt lat='1' lon='1'/><trkpt lat='1' lon='2'/></trkseg></trk>";
    let body =
        format!("<wpt lat='5' lon='5'/>{short}<trk><trkseg>{}</trkseg></trk>", points("trkpt"));
    for body in [body, format!("<rte>{}</rte>", points("rtept"))] {
        let track = read_gpx(&body).unwrap();
        assert_is_half_a_circle(&track);
        assert_near(track.speed.unwrap().at(0.0, 100.0), PI * RADIUS / 30.0, 0.01);
    }
    assert_refused(read_gpx("<trk/>"), None, "holds no track");
    assert_refused(
        read_gpx("<trk>\n<trkpt lat='north' lon='1'/></trk>"),
        Some(3),
        "`lat` of <trkpt>",
    );
}

#[test]
fn a_receiver_that_turns_back_gives_its_longest_stretch() {
    let row = |x: i32| format!("48,{}\n", degrees(x.into(), 0.0).1);
    let rows: String = [30, 20, 10].into_iter().chain((0..=300).step_by(10)).map(row).collect();
    let track = track(format!("lat,lon\n{rows}"), &[]).unwrap();
    assert_near(track.road.length(), 300.0, 0.01);
    assert_noted(&track.notes, "300 of 330 m");
}

#[test]
fn extreme_numbers_give_an_error_or_a_finite_track() {
    for text in [
        "t,x,y,v\n0,0,0,5\n3,20,0,5\n6,30,17,5\n9,20,34,5\n12,0,34,5\n15,-10,17,5\n18,0,0,5\n",
        "t,lat,lon\n0,48,11\n5,48,11.001\n10,48.0002,11.002\n",
    ] {
        for track in with_extreme_numbers(text).flat_map(|text| track(text, &[])) {
            assert_finite(&track.road);
            assert!(track.speed.is_none_or(|speed| speed.at(0.0, 1.0) >= 1.0));
        }
    }
}

#[test]
#[cfg_attr(not(shared_data), ignore = "FUNNEL_SHARED is unset")]
fn public_tracks_have_their_lengths() {
    let table = |name| track(std::fs::read(outside(name)).unwrap(), &[]).unwrap();
    assert_near(table("files/tum-Norisring.csv").road.lap().unwrap(), 2300.0, 10.0);
    let autoware = table("files/autoware-wp_erm_two_turns.csv");
    assert_near(autoware.speed.unwrap().at(0.0, 0.0), 11.17, 0.01);
    let car = gpx::read(&outside("files/gpxpy-car.gpx"), true).unwrap();
    assert_near(car.road.length(), 2680.0, 60.0);
}
