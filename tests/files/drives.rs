//! Recorded drives.

use std::f64::consts::TAU;

use target_funnel::formats;
use target_funnel::formats::drive::Drive;
use target_funnel::formats::road::wrap_angle;

use super::{
    assert_finite, assert_near, assert_noted, assert_refused, folder, names, shared,
    with_extreme_numbers,
};

const RADIUS: f64 = 100.0;
const SPEED: f64 = 15.0;

/// A minute at 10 Hz, from `row(time) -> (speed, yaw)`.
fn ego(row: impl Fn(f64) -> (f64, f64)) -> String {
    let rows =
        (0..=600).map(|i| f64::from(i) / 10.0).map(|t| format!("{t},{},{}\n", row(t).0, row(t).1));
    format!("time,speed,yaw\n{}", rows.collect::<String>())
}

fn circling() -> String {
    ego(|t| (SPEED, wrap_angle(3.0 + SPEED * t / RADIUS)))
}

/// The circle from 10 m behind the car to 150 m ahead, with `extra` ending each row.
fn arc(time: f64, extra: &str) -> String {
    let row = |i: i32| {
        let angle = (f64::from(i * i) / 6.4 - 10.0) / RADIUS;
        format!("{time},{},{}{extra}\n", RADIUS * angle.sin(), 0.3 + RADIUS * (1.0 - angle.cos()))
    };
    (0..=32).map(row).collect()
}

fn read(ego: &str, perception: &str) -> formats::Result<Drive> {
    let files = [("ego.csv", ego.as_bytes()), ("perception.csv", perception.as_bytes())];
    Drive::read(folder(&files).path(), &names(&[]))
}

#[test]
fn exact_frames_agree_with_the_true_road_across_the_yaw_wrap() {
    let frames: String = (1..30).map(|i| arc(f64::from(2 * i), "")).collect();
    let drive = read(&circling(), &format!("time,x,y\n{frames}")).unwrap();
    assert_eq!((drive.frames.get(1).time, drive.duration, drive.frames.len()), (2.0, 58.0, 29));
    assert_near(drive.road.length(), 58.0 * SPEED, 1e-6);
    for frame in (0..drive.frames.len()).map(|index| drive.frames.get(index)) {
        assert_eq!((frame.points.len(), frame.points[0].s), (32, 0.0));
        assert_near(frame.points[31].s, 150.0, 0.05);
        for point in &frame.points {
            assert_near(point.mean[0], drive.road.at(SPEED * frame.time + point.s).theta, 1e-4);
            assert_near(point.mean[1], 1.0 / RADIUS, 1e-6);
            assert_near(point.std[0], 2.2e-3 + 2.8e-5 * point.s, 1e-12);
        }
    }
}

#[test]
fn stated_deviations_are_used() {
    let drive = read(&circling(), &format!("time,x,y,theta_std\n{}", arc(1.0, ",0.007"))).unwrap();
    let point = drive.frames.get(0).points[5];
    assert_near(point.std[0], 0.007, 1e-15);
    assert_near(point.std[1], 0.007 * 2.0_f64.sqrt() / 70.0, 1e-15);
}

#[test]
fn the_true_road_halves_a_wave_of_three_seconds_and_keeps_a_long_one() {
    for (period, kept) in [(1.0, 0.012), (3.0, 0.5), (12.0, 0.996)] {
        let weaving = ego(|t| (SPEED, 0.01 * (TAU * t / period).sin()));
        let drive = read(&weaving, &format!("time,x,y\n{}", arc(0.0, ""))).unwrap();
        let peak = drive.road.at(SPEED * (24.0 + period / 4.0)).theta;
        assert_near(peak / 0.01, kept, 0.015);
    }
}

#[test]
fn a_stop_bends_no_road_and_its_bunched_frames_are_skipped() {
    let stopping = ego(|t| {
        (if (19.95..40.05).contains(&t) { -0.01 } else { SPEED }, 0.01 * t.clamp(20.0, 40.0))
    });
    let bunched = "30,-1.2,0\n30,-1.3,0.01\n30,-1.1,-0.02\n";
    let drive =
        read(&stopping, &format!("time,x,y\n{}{bunched}{}", arc(1.0, ""), arc(99.0, ""))).unwrap();
    assert_eq!(drive.frames.len(), 1);
    assert_noted(&drive.notes, "leaves out 2 frames");
    assert!(drive.road.max_curvature() < 1e-9);
    assert_eq!(drive.speed.at(29.0, 0.0), 0.0);
}

#[test]
fn bad_drives_are_refused() {
    let frame = format!("time,x,y\n{}", arc(0.0, ""));
    for (ego, line, cause) in [
        ("time,speed,yaw\n0,9,0\n2,9,0\n1,9,0\n", 4, "goes back"),
        ("time,speed,yaw\n0,9,0\n100,9,0\n", 3, "time [ms]"),
        ("time,speed,yaw\n0,9,0\n1,-3,0\n", 3, "reverses"),
        ("time,speed,yaw\n0,0,0\n9,0,0\n", 3, "less than 1 m"),
        ("time,speed,yaw\n50,9,0\n51,9,0\n", 2, "within the times"),
        (&ego(|t| (SPEED, (SPEED * t / RADIUS).to_degrees())), 2, "yaw=yaw [deg]"),
    ] {
        assert_refused(read(ego, &frame), Some(line), cause);
    }
    assert_refused(read(&circling(), "time,x,y\n1,0,0\n2,9,0\n"), None, "no frame shows");
    assert_refused(Drive::read(folder(&[]).path(), &names(&[])), None, "no such file");
}

#[test]
fn extreme_numbers_give_an_error_or_a_finite_drive() {
    let ego = "time,speed,yaw\n0,9,0\n1,9,0.1\n2,9,0.1\n3,9,0.2\n";
    let frames = "time,x,y,theta_std\n1,0,0,0.1\n1,9,0,0.1\n1,20,1,0.1\n1,30,2,0.1\n";
    let by_ego = with_extreme_numbers(ego).map(|ego| read(&ego, frames));
    let by_frames = with_extreme_numbers(frames).map(|frames| read(ego, &frames));
    for drive in by_ego.chain(by_frames).flatten() {
        assert_finite(&drive.road);
        let points = &drive.frames.get(0).points;
        assert!(points.iter().all(|p| (p.mean[0] + p.mean[2] + p.std[1]).is_finite()));
    }
}

#[test]
#[cfg_attr(not(shared_data), ignore = "FUNNEL_SHARED is unset")]
fn recorded_frames_lie_along_their_driven_paths() {
    let folders: Vec<_> = shared("drives").into_iter().filter(|path| path.is_dir()).collect();
    assert!(folders.len() >= 6);
    for folder in folders {
        let drive = Drive::read(&folder, &names(&[])).unwrap();
        let (mut errors, mut time, mut station) = (Vec::new(), 0.0, 0.0);
        for frame in (0..drive.frames.len()).map(|index| drive.frames.get(index)) {
            while time < frame.time {
                station += 1e-3 * drive.speed.at(time, station);
                time += 1e-3;
            }
            let near = frame.points.iter().filter(|point| point.s < 50.0);
            errors.extend(
                near.map(|point| (point.mean[0] - drive.road.at(station + point.s).theta).abs()),
            );
        }
        errors.sort_by(f64::total_cmp);
        let (median, largest) = (errors[errors.len() / 2], errors[errors.len() - 1]);
        assert!(drive.duration > 50.0 && median < 0.01 && largest < 0.3, "{folder:?}");
    }
}

#[test]
fn the_frames_keep_their_numbers_whatever_their_digits_and_unit() {
    let frame = |header: &str, scale: f64, digits: usize| {
        let row = |i: i32| {
            format!(
                "1,{:.digits$},{:.digits$}\n",
                scale * f64::from(5 * i),
                scale * f64::from(i * i) / 8.0
            )
        };
        let rows: String = (0..9).map(row).collect();
        read(&circling(), &format!("{header}\n{rows}")).unwrap().frames.get(0)
    };
    let metres = frame("time,x,y", 1.0, 3);
    assert_near(metres.points[0].mean[1], 0.01, 1e-3);
    for other in [frame("time,x_mm,y_mm", 1e3, 0), frame("time,x,y", 1.0 + 1e-13, 15)] {
        assert_near(other.points[31].mean[0], metres.points[31].mean[0], 1e-12);
    }
}

#[test]
#[cfg_attr(not(shared_data), ignore = "FUNNEL_SHARED is unset")]
fn recorded_drives_pass_as_they_are_and_are_refused_when_mirrored_or_in_kmh() {
    let folders = [shared("drives"), shared("more-drives")].concat();
    for folder in folders.iter().filter(|path| path.is_dir()) {
        assert!(Drive::read(folder, &names(&[])).unwrap().duration > 30.0);
        assert_refused(Drive::read(folder, &names(&[("y", "-y")])), None, "seems mirrored");

        let [ego, frames] = ["ego.csv", "perception.csv"]
            .map(|name| std::fs::read_to_string(folder.join(name)).unwrap());
        let in_kmh = |row: &str| {
            let cells: Vec<f64> = row.split(',').map(|cell| cell.parse().unwrap()).collect();
            format!("{},{},{}\n", cells[0], 3.6 * cells[1], cells[2])
        };
        let rows: String = ego.lines().skip(1).map(in_kmh).collect();
        let error = read(&format!("time,speed,yaw\n{rows}"), &frames).err();
        // Its road is nearly straight, and it stays under 60 km/h.
        let is_telling = !folder.ends_with("mixed-3");
        assert!(
            !is_telling || error.is_some_and(|e| e.cause.contains("speed=speed [km/h]")),
            "{folder:?}"
        );
    }
}
