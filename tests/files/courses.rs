//! From a file on the command line to a scenario's road, speed and notes.

use std::path::Path;

use target_funnel::formats;
use target_funnel::sim::scenario::{CourseCache, Scenario, load};

use super::{assert_near, assert_noted, assert_refused, folder, gzip};

const LONG_ROAD: &[u8] = b"s,curvature\n0,0\n500,0.0005\n5000,0.0005\n";

fn scenario(path: &Path) -> formats::Result<Scenario> {
    Scenario::new(load(path, &[])?.remove(0), &CourseCache::default())
}

/// The scenario of the first of `files`.
fn first_of(files: &[(&str, &[u8])]) -> formats::Result<Scenario> {
    scenario(&folder(files).path().join(files[0].0))
}

/// The long road at the speed of a `profile`, with further `keys`.
fn with_profile(profile: &str, keys: &str) -> formats::Result<Scenario> {
    let keys = format!("road.file = 'road.csv'\nspeed.file = 'speed.csv'\n{keys}");
    first_of(&[
        ("a.toml", keys.as_bytes()),
        ("road.csv", LONG_ROAD),
        ("speed.csv", profile.as_bytes()),
    ])
}

#[test]
fn a_cycle_that_ends_at_rest_ends_the_run() {
    let cycle = "time,speed\n0,0\n10,15\n20,0\n30,0\n40,15\n50,0\n";
    let scenario = with_profile(cycle, "").unwrap();
    assert_eq!(scenario.duration, 50.0);
    assert_noted(&scenario.notes(), "ends at rest after 50 s, at 300 of 5000 m");
    assert_eq!(with_profile(cycle, "duration = 70").unwrap().duration, 70.0);
    let by_station = with_profile("s,speed\n0,20\n200,20\n220,0\n", "").unwrap();
    assert_near(by_station.duration, 16.0, 1.0);
    assert_refused(with_profile("time,speed\n0,0\n9,0\n", ""), Some(2), "set `duration`");
}

#[test]
fn the_speeds_that_were_read_are_shown() {
    let in_kmh = "time,speed\n0,50\n20,120\n60,120\n";
    assert_refused(with_profile(in_kmh, ""), Some(3), "speed.columns.speed=speed [km/h]");
    let named = with_profile(in_kmh, "speed.columns.speed = 'speed [km/h]'").unwrap();
    assert_noted(&named.notes(), "at 50 to 120 km/h (`speed`, in km/h)");
    let plain = with_profile("time,speed\n0,30\n", "").unwrap();
    assert_noted(&plain.notes(), "at 108 km/h (`speed` states no unit and is taken as m/s)");
}

#[test]
fn a_set_speed_overrules_that_of_the_waypoints() {
    let top_speed = |keys: &str| {
        let keys = format!("road.file = 'w.csv'\n{keys}");
        let files = [("a.toml", keys.as_bytes()), ("w.csv", b"x,y,v\n0,0,36\n900,0,36\n")];
        first_of(&files).unwrap().top_speed
    };
    assert_eq!(top_speed(""), 36.0);
    assert_eq!(top_speed("speed.kmh = 72"), 20.0);
    assert_near(top_speed("road.columns.speed = 'v [km/h]'"), 10.0, 1e-12);
    assert_near(top_speed("speed.columns.speed = 'v [km/h]'"), 10.0, 1e-12);
}

#[test]
fn only_our_columns_can_be_named() {
    let profile = "time,speed\n0,30\n";
    assert_refused(
        with_profile(profile, "speed.columns.sped = 'v'"),
        Some(3),
        "did you mean `speed`?",
    );
    assert_refused(with_profile(profile, "road.columns.x = true"), Some(3), "takes a header");
}

#[test]
fn a_file_is_read_as_its_kind() {
    let map = "<OpenDRIVE><road id='1'><planView><geometry s='0' x='0' y='0' hdg='0' length='90'>\
               <line/></geometry></planView><lanes><laneSection s='0'><right>\
               <lane id='-1' type='driving'/></right></laneSection></lanes></road></OpenDRIVE>";
    let points = b"x\ty\tv\n0\t0\t9\n90\t0\t9\n";
    let keys = b"road.curvature = [[0, 0], [90, 0]]\nspeed.kmh = 50";
    for (name, content) in [
        ("a.xodrz", &gzip(map)[..]),
        ("a.xodr.gz", &gzip(map)),
        ("a.CSV.gz", &gzip(points)),
        ("a.txt", points),
        ("a.txt", keys),
        ("a", keys),
    ] {
        let scenario = first_of(&[(name, content)]).unwrap();
        assert_eq!((scenario.name(), scenario.course.road.length()), ("a", 90.0));
    }
    for (name, content) in [("a.kml", &b"<kml/>"[..]), ("a.mf4", b"MDF\0\0"), ("a.json", b"{}")] {
        assert_refused(first_of(&[(name, content)]), None, "unknown kind");
    }
    assert_refused(first_of(&[("a.csv", b"time,speed\n0,9\n")]), None, "as speed.file");
}

#[test]
fn one_table_is_a_drive_if_it_holds_the_lane() {
    let table = |header: &str, rows: &dyn Fn(i32) -> String| {
        let text = format!("time,speed,yaw,{header}\n{}", (0..9).map(rows).collect::<String>());
        first_of(&[("a.csv", text.as_bytes())])
            .unwrap()
            .course
            .recording
            .as_ref()
            .map(|r| r.frames.len())
    };
    assert_eq!(table("offset,curvature", &|t| format!("{t},9,0,0,0\n")), Some(8));
    assert_eq!(table("x,y", &|t| format!("{t},9,0,0,0\n{t},9,0,20,0\n{t},9,0,40,0\n")), Some(8));
    assert_eq!(table("x,y", &|t| format!("{t},9,0,{},0\n", 9 * t)), None);
}
