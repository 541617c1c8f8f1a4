//! What recorders and exporters do to a file: gaps, strays, several cars, coarse clocks, odd headers.

use target_funnel::formats::drive::Drive;
use target_funnel::formats::road::{Track, gpx};

use super::{assert_near, assert_noted, assert_refused, names, outside, track, with_file};

/// A fix each second on an arc of this radius, at this speed.
const RADIUS: f64 = 400.0;
const SPEED: f64 = 15.0;

fn place(time: f64) -> (f64, f64) {
    let (sin, cos) = (SPEED * time / RADIUS).sin_cos();
    (RADIUS * sin, RADIUS * (1.0 - cos))
}

/// The same fixes as a table and as GPX, from `(time, x, y)`.
fn both(fixes: &[(f64, f64, f64)]) -> [Track; 2] {
    let rows: String = fixes.iter().map(|(t, x, y)| format!("{t},{x},{y}\n")).collect();
    let point = |&(t, x, y): &(f64, f64, f64)| {
        let (lat, lon) = (48.0 + y / 111_190.3, 11.0 + x / 74_625.3);
        let time = format!("2024-05-01T12:{:02}:{:02}Z", t as u32 / 60, t as u32 % 60);
        format!("<trkpt lat='{lat}' lon='{lon}'><time>{time}</time></trkpt>\n")
    };
    let points: String = fixes.iter().map(point).collect();
    let gpx = format!("<gpx><trk><trkseg>{points}</trkseg></trk></gpx>");
    [track(format!("time,x,y\n{rows}"), &[]), with_file(gpx, |path| gpx::read(&path, true))]
        .map(Result::unwrap)
}

fn fixes(seconds: impl Iterator<Item = u32>) -> Vec<(f64, f64, f64)> {
    seconds.map(f64::from).map(|t| (t, place(t).0, place(t).1)).collect()
}

#[track_caller]
fn assert_is_arc(track: &Track, seconds: f64) {
    assert_near(track.road.length(), SPEED * seconds, 1.0);
    for tenth in 1..10 {
        let s = 0.1 * f64::from(tenth) * track.road.length();
        assert_near(track.road.at(s).kappa, 1.0 / RADIUS, 3e-4);
    }
}

#[test]
fn a_gap_in_a_recording_is_no_straight_road() {
    let mut dice = fastrand::Rng::with_seed(1);
    for _ in 0..20 {
        let (before, gap, after) = (dice.u32(10..40), dice.u32(12..60), dice.u32(10..40));
        for track in both(&fixes((0..=before).chain(before + gap..=before + gap + after))) {
            assert_noted(&track.notes, &format!("the recording has a gap of {gap} s"));
            assert_is_arc(&track, before.max(after).into());
        }
    }
}

#[test]
fn a_few_lost_fixes_are_bridged_by_the_bend_that_they_lie_in() {
    for gap in 2..=7 {
        for track in both(&fixes((0..=20).chain(20 + gap..=50))) {
            assert_is_arc(&track, 50.0);
        }
    }
}

#[test]
fn stray_fixes_are_left_out_wherever_they_are() {
    let mut dice = fastrand::Rng::with_seed(2);
    for _ in 0..300 {
        let (mut fixes, first, count) = (fixes(0..=60), dice.usize(2..56), dice.usize(1..=3));
        let (sin, cos) = (6.3 * dice.f64()).sin_cos();
        let far = 40.0 * 100_f64.powf(dice.f64());
        for fix in &mut fixes[first..first + count] {
            (fix.1, fix.2) = (fix.1 + far * cos, fix.2 + far * sin);
        }
        println!("{count} from {first} on, by {far} m towards {cos}, {sin}");
        for track in both(&fixes) {
            assert_noted(&track.notes, &format!("leaves out {count} stray point"));
            assert_is_arc(&track, 60.0);
        }
    }
}

#[test]
fn a_first_or_last_fix_that_strays_is_left_out() {
    for (index, aside) in [(0, 20.0), (0, -300.0), (60, 20.0), (60, -40.0)] {
        let mut fixes = fixes(0..=60);
        fixes[index].2 += aside;
        both(&fixes).iter().for_each(|track| assert_is_arc(track, 59.0));
    }
}

#[test]
fn vehicles_are_told_apart_without_times_and_among_empty_steps() {
    let untimed = convoy(2, 0.0);
    let mut by_id: Vec<_> = untimed.lines().collect();
    by_id.sort_by_key(|row| row.ends_with('1'));
    for rows in [&untimed, &by_id.join("\n")] {
        let track = track(format!("frame,x,y,id\n{rows}"), &[]).unwrap();
        assert_noted(&track.notes, "tells 2 vehicles apart");
        assert_is_arc(&track, 30.0);
    }
    let steps = format!("timestep_time,vehicle_x,vehicle_y,vehicle_id\n-2,,,\n-1,,,\n{untimed}");
    assert_noted(&track(steps, &[]).unwrap().notes, "at 54 km/h");
}

#[test]
fn a_time_that_passes_midnight_is_named_where_the_speed_needs_it() {
    let row = |(t, x, y): (f64, f64, f64)| format!("{},{x},{y}\n", (86_390.0 + t) % 86_400.0);
    let rows: String = fixes(0..=30).into_iter().map(row).collect();
    assert_refused(track(format!("time,x,y\n{rows}"), &[]), Some(12), "the time goes back");
}

#[test]
fn a_remark_that_names_units_is_no_row_of_them() {
    let rows: String = fixes(0..=30).iter().map(|(t, x, y)| format!("{t},{x},{y}\n")).collect();
    for remark in ["Display units,ft,mph", "Units,km,km/h", "# km/h,ft", "Unit,m,m"] {
        let track = track(format!("{remark}\ntime,x,y\n{rows}"), &[]).expect(remark);
        assert_noted(&track.notes, "at 54 km/h");
    }
}

#[test]
fn fixes_that_leap_aside_for_some_seconds_are_left_out() {
    let mut dice = fastrand::Rng::with_seed(3);
    for _ in 0..100 {
        let (mut fixes, first, count) = (fixes(0..=60), dice.usize(3..50), dice.usize(2..=5));
        let aside = dice.choice([-1.0, 1.0]).unwrap() * (20.0 + 30.0 * dice.f64());
        let (sin, cos) = (SPEED * first as f64 / RADIUS).sin_cos();
        for fix in &mut fixes[first..first + count] {
            (fix.1, fix.2) = (fix.1 - aside * sin, fix.2 + aside * cos);
        }
        println!("{count} from {first} on, by {aside} m");
        for track in both(&fixes) {
            assert_noted(&track.notes, &format!("leaves out {count} stray point"));
            assert_noted(&track.notes, "at 54 km/h");
            assert_is_arc(&track, 60.0);
        }
    }
}

#[test]
fn fixes_that_are_held_between_the_rows_of_a_faster_log_do_not_stray() {
    let row = |row: u32| {
        let (x, y) = place(f64::from(row / 10 * 2));
        format!("{},{x},{y}\n", f64::from(row) / 5.0)
    };
    let track = track(format!("time,x,y\n{}", (0..400).map(row).collect::<String>()), &[]).unwrap();
    assert_eq!(track.notes, ["at 54 km/h (from positions and times)"]);
}

#[test]
fn a_gap_that_is_not_cut_is_named() {
    let seconds = || (0..=30).chain(50..=80);
    let rows = |row: fn(f64) -> String| seconds().map(|t| row(t.into()) + "\n").collect::<String>();
    let untimed = format!("x,y\n{}", rows(|t| format!("{},{}", place(t).0, place(t).1)));
    assert_noted(
        &track(untimed, &[]).unwrap().notes,
        "bridges 1 gap between points, of up to 293 m",
    );
    let bends = format!("time,s,curvature\n{}", rows(|t| format!("{t},{},0.0025", SPEED * t)));
    assert_noted(&track(bends, &[]).unwrap().notes, "bridges 1 gap between points, of up to 300 m");

    let signals = rows(|t| format!("{},15,0.0375,0,0.0025", 0.1 * t));
    let text = format!("time,speed,yaw_rate,offset,curvature\n{signals}");
    let drive = with_file(text, |path| Drive::read(&path, &names(&[]))).unwrap();
    assert_noted(&drive.notes, "1 gap in time; the longest has 2.0 s, up to line 33");
}

/// Rows of `time,x,y,ID` from so many cars, each further ahead and a lane further to the left, and this
/// share of a second later.
fn convoy(count: u32, stagger: f64) -> String {
    let row = |row: u32| {
        let (second, car) = (f64::from(row / count), f64::from(row % count));
        let time = second + stagger * car / f64::from(count);
        let (x, y) = place(time + 0.4 * car);
        format!("{time},{x},{},car{car}\n", y + 3.5 * (car % 2.0))
    };
    (0..31 * count).map(row).collect()
}

#[test]
fn vehicles_whose_rows_take_turns_are_never_joined() {
    for (count, stagger) in [(2, 0.0), (2, 1.0), (3, 0.0), (6, 1.0), (20, 0.0)] {
        let text = |title| format!("time,x,y,{title}\n{}", convoy(count, stagger));
        let apart = format!("tells {count} vehicles apart");
        assert_noted(&track(text("id"), &[]).unwrap().notes, &apart);
        assert_refused(track(text("VIN"), &[]), Some(2), "vehicles seem to take turns");
        assert_refused(track(text("VIN"), &[]), Some(2), r#"--set "road.columns.vehicle=VIN""#);
        assert_is_arc(&track(text("VIN"), &[("vehicle", "VIN")]).unwrap(), 30.0);
    }
    let rows: String =
        (0..40).map(|row| format!("{},{row},0.00{}\n", row % 2, 1 + row % 2)).collect();
    let bends = track(format!("vehicle_id,s,curvature\n{rows}"), &[]).unwrap();
    assert_near(bends.road.at(9.0).kappa, 0.001, 1e-12);
}

#[test]
fn an_id_tells_vehicles_apart_only_where_the_way_breaks_off() {
    let read = |left: f64| {
        let row = |(t, x, y): (f64, f64, f64)| {
            let is_second = t > 30.0;
            format!("{t},{x},{},{is_second}\n", y + left * f64::from(is_second))
        };
        let rows: String = fixes(0..=50).into_iter().map(row).collect();
        track(format!("time,x,y,object_id\n{rows}"), &[]).unwrap()
    };
    assert_is_arc(&read(0.0), 50.0);
    assert_is_arc(&read(7.0), 30.0);
}

#[test]
fn rare_fixes_on_a_road_that_winds_in_step_with_them_are_one_vehicles() {
    let row =
        |row: u32| format!("{},{},{}\n", 10 * row, 250 * row, [0, 40, 0, -40][row as usize % 4]);
    let track = track(format!("time,x,y\n{}", (0..60).map(row).collect::<String>()), &[]).unwrap();
    assert!(track.road.length() > 250.0 * 59.0);
}

#[test]
fn a_tracks_speed_is_right_under_a_coarse_clock_and_under_one_of_another_unit() {
    let text = |first: u32, stamp: &dyn Fn(f64) -> f64| {
        let row = |t: f64| format!("{},{},{}\n", stamp(t), place(t).0, place(t).1);
        let rows: String = (first..300).map(|tenth| row(f64::from(tenth) / 10.0)).collect();
        format!("time,x,y\n{rows}")
    };
    for first in [0, 4, 9] {
        assert_noted(&track(text(first, &f64::floor), &[]).unwrap().notes, "at 54 km/h");
    }
    for (unit, count) in [("ms", 1e3), ("us", 1e6), ("ns", 1e9)] {
        let (text, given) = (text(0, &|t| (1.7e9 + t) * count), format!("time [{unit}]"));
        assert_refused(track(&text, &[]), Some(2), &format!("road.columns.time={given}"));
        assert_noted(&track(&text, &[("time", &given)]).unwrap().notes, "at 54 km/h");
    }
}

#[test]
fn one_of_several_vehicles_is_driven_however_their_rows_are_ordered() {
    let own = || fixes(0..=40).into_iter().map(|(t, x, y)| ("7", t, x, y));
    let other = || (0..=30).map(f64::from).map(|t| ("12", t, 500.0 - 10.0 * t, -20.0));
    let mut by_time: Vec<_> = own().chain(other()).collect();
    by_time.sort_by(|a, b| a.1.total_cmp(&b.1));
    for rows in [own().chain(other()).collect(), other().chain(own()).collect(), by_time] {
        for (title, prefix) in [("track_id", ""), ("id", ""), ("Vehicle_ID", "car")] {
            let rows = rows.iter().map(|(id, t, x, y)| format!("{prefix}{id},{t},{x},{y}\n"));
            let track = track(format!("{title},time,x,y\n{}", rows.collect::<String>()), &[]);
            assert_noted(&track.as_ref().unwrap().notes, "tells 2 vehicles apart");
            assert_is_arc(&track.unwrap(), 40.0);
        }
    }
    let rows: String = own().chain(other()).map(|(_, t, x, y)| format!("{t},{x},{y}\n")).collect();
    let unnamed = track(format!("time,x,y\n{rows}"), &[]).unwrap();
    assert_noted(&unnamed.notes, "as to another vehicle");
    assert_is_arc(&unnamed, 40.0);
}

#[test]
fn rows_that_share_a_tick_of_the_clock_are_spread_over_it() {
    for (rate, tick, skipped) in [(5, 1.0, 0), (10, 1.0, 4), (20, 0.5, 0), (50, 0.1, 2)] {
        let times = || (skipped..12 * rate).map(|row| f64::from(row) / f64::from(rate));
        let read = |stamp: &dyn Fn(f64) -> f64| {
            let row = |t: f64| format!("{},15,{},0.01,0,{}\n", stamp(t), 0.0015 * t, 1e-4 * t);
            let rows: String = times().map(row).collect();
            let text = format!("time,speed,yaw_rate,offset,lane_heading,curvature\n{rows}");
            with_file(text, |path| Drive::read(&path, &names(&[]))).unwrap()
        };
        let (meant, coarse) = (read(&|t| t), read(&|t| (t / tick + 1e-9).floor() * tick));
        assert_noted(&coarse.notes, "share their times");
        assert_eq!(coarse.frames.len(), meant.frames.len());
        for index in 0..meant.frames.len() {
            assert_near(coarse.frames.get(index).time, meant.frames.get(index).time, 1e-6);
        }
    }
}

/// The arc's rows, from `row(x, y)`.
fn rows(row: impl Fn(f64, f64) -> String) -> String {
    fixes(0..=30).into_iter().map(|(_, x, y)| row(x, y) + "\n").collect()
}

#[test]
fn a_row_of_units_near_the_header_gives_the_units() {
    let millimetres = rows(|x, y| format!("{:.1},{:.1},54,20,1,1,1", 1e3 * x, 1e3 * y));
    for head in [
        "TITLES\nmm,mm,km/h,,,,",
        "TITLES\n[mm],[mm],[km/h]",
        "TITLES\n(mm),(mm),(kph),-,-,-,-",
        "TITLES\n# mm,mm,km/h",
        "mm,mm,km/h,degC,counts,bar,Nm\nTITLES",
        "# [mm],[mm],[km/h]\n\nTITLES",
        "mm,mm,km/h\nEast,North,Tacho,Air,Teeth,Brake,Torque\nTITLES",
    ] {
        let head = head.replace("TITLES", "x,y,speed,T,n,p,M");
        let track = track(format!("{head}\n{millimetres}"), &[]).expect(&head);
        assert_is_arc(&track, 30.0);
        assert_noted(&track.notes, "54 km/h");
    }
}

#[test]
fn cells_after_the_last_title_are_ignored_unless_they_may_shift_the_others() {
    for (header, more) in [("x,y", ",0.0"), ("x,y,", ",1,2"), ("x,y", ",,left,")] {
        let text = format!("{header}\n{}", rows(|x, y| format!("{x:.4},{y:.4}{more}")));
        assert_is_arc(&track(text, &[]).unwrap(), 30.0);
    }
    let commas = rows(|x, y| format!("{x:.4},{y:.4}").replace('.', ","));
    assert_refused(track(format!("x,y\n{commas}"), &[]), Some(2), "decimal commas");
}

#[test]
fn a_first_line_that_counts_the_rows_is_no_row() {
    for count in ["31", "31 3", "3 31", "31 3 0"] {
        let text = format!("{count}\n{}", rows(|x, y| format!("  {x:9.4} {y:9.4} 0.1")));
        assert_is_arc(&track(&text, &[("x", "1"), ("y", "2")]).unwrap(), 30.0);
        assert_is_arc(&track(text.replacen('\n', "\nx y z\n", 1), &[]).unwrap(), 30.0);
    }
}

#[test]
#[cfg_attr(not(shared_data), ignore = "needs FUNNEL_SHARED")]
fn the_recordings_that_were_misread() {
    let file = |name: &str| outside(&format!("failing/files/{name}"));
    let gap = gpx::read(&file("recording-gap.gpx"), true).unwrap();
    assert_near(gap.road.length(), 436.0, 1.0);
    let stray = gpx::read(&file("stray-fix.gpx"), true).unwrap();
    assert_noted(&stray.notes, "at 54 km/h");
    let cars = track(std::fs::read(file("two-cars.csv")).unwrap(), &[]).unwrap();
    assert!(cars.road.length() < 65.0);
    let [coarse, meant] = ["whole-seconds.csv", "whole-seconds-as-meant.csv"]
        .map(|name| Drive::read(&file(name), &names(&[])).unwrap());
    assert_near(coarse.road.length(), meant.road.length(), 1e-9);
}
