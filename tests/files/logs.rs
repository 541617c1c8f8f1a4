//! Drives as cars record them, and their check against the driven path.

use target_funnel::formats;
use target_funnel::formats::drive::Drive;

use super::{
    assert_near, assert_noted, assert_refused, folder, names, outside, with_extreme_numbers,
    with_file,
};

const SPEED: f64 = 15.0;
/// The road's curvature is a wave of this height in 1/m, and this many radians a metre.
const KAPPA: f64 = 0.004;
const WAVE: f64 = 0.01;

/// The truth at one time.
#[derive(Clone, Copy)]
struct State {
    time: f64,
    yaw: f64,
    kappa: f64,
    dkappa: f64,
}

/// A minute at 10 Hz. Each row is the time, and what `cells` gives.
fn log(header: &str, cells: impl Fn(State) -> Vec<f64>) -> String {
    let row = |index: i32| {
        let time = f64::from(index) / 10.0;
        let (sin, cos) = (WAVE * SPEED * time).sin_cos();
        let state = State {
            time,
            yaw: KAPPA / WAVE * (1.0 - cos),
            kappa: KAPPA * sin,
            dkappa: KAPPA * WAVE * cos,
        };
        cells(state).iter().fold(time.to_string(), |row, cell| format!("{row},{cell}")) + "\n"
    };
    format!("{header}\n{}", (0..=600).map(row).collect::<String>())
}

/// A log of the lane's centre, with the speed, the yaw rate and the lane times these factors.
fn scaled(speed: f64, turning: f64, lane: f64) -> String {
    log("time,speed,yaw_rate,offset,curvature,curvature_rate", |s| {
        vec![speed * SPEED, turning * SPEED * s.kappa, 0.1, lane * s.kappa, lane * s.dkappa]
    })
}

fn read(text: &str, given: &[(&str, &str)]) -> formats::Result<Drive> {
    with_file(text, |path| Drive::read(&path, &names(given)))
}

#[track_caller]
fn assert_true_to_the_road(drive: &Drive) {
    for time in [10.0, 21.0, 40.0] {
        let index = drive.frames.times(0).position(|taken| taken >= time).unwrap();
        let (frame, s) = (drive.frames.get(index), SPEED * time);
        assert_near(drive.road.at(s).kappa, KAPPA * (WAVE * s).sin(), 2e-6);
        assert_near(frame.at(25.0).mean[0], drive.road.at(s + 25.0).theta, 1e-3);
    }
}

#[test]
fn each_form_of_log_gives_the_same_road_and_frames() {
    let coefficients = |s: State, offset: f64| [offset, 0.0, s.kappa / 2.0, s.dkappa / 6.0];
    for text in [
        scaled(1.0, 1.0, 1.0),
        log("t,v_kmh,psi_deg,c0,c1,c2,c3", |s| {
            [&[3.6 * SPEED, s.yaw.to_degrees()][..], &coefficients(s, 0.0)].concat()
        }),
        log(
            "time,speed,yaw,left_c0,left_c1,left_c2,left_c3,right_c0,right_c1,right_c2,right_c3",
            |s| {
                let (mut left, mut right) = (coefficients(s, 1.7), coefficients(s, -1.7));
                (left[1], right[1]) = (0.02, -0.02);
                [&[SPEED, s.yaw][..], &left, &right].concat()
            },
        ),
        // Here `heading` and `range` are the car's.
        log("time,speed,heading,range,lane_offset,lane_curvature,lane_dkappa", |s| {
            vec![SPEED, s.yaw, 0.0, 0.0, s.kappa, s.dkappa]
        }),
    ] {
        assert_true_to_the_road(&read(&text, &[]).unwrap());
    }
}

#[test]
fn a_polynomial_has_its_angle_and_ends_at_its_range() {
    let text = log("time,speed,yaw,offset,heading,curvature,range", |_| {
        vec![SPEED, 0.0, 0.0, 0.01, 0.0, 70.0]
    });
    let frame = read(&text, &[]).unwrap().frames.get(5);
    assert_near(frame.points[0].mean[0], 0.01, 1e-6);
    assert_near(frame.reach(), 70.0, 0.01);
}

#[test]
fn a_folder_may_hold_polynomials_and_name_its_clocks_differently() {
    let ego = log("clock,speed,yaw_rate", |s| vec![SPEED, SPEED * s.kappa]);
    let lane = log("time,d,k,dk", |s| vec![0.0, s.kappa, s.dkappa]);
    let folder = folder(&[("ego.csv", ego.as_bytes()), ("perception.csv", lane.as_bytes())]);
    let given = [("time", "clock"), ("offset", "d"), ("curvature", "k"), ("curvature_rate", "dk")];
    assert_true_to_the_road(&Drive::read(folder.path(), &names(&given)).unwrap());
}

#[test]
fn rows_with_empty_cells_are_skipped_and_counted() {
    let gappy = |lacks: &dyn Fn(usize, f64) -> bool| {
        let text = log("time,speed,yaw_rate,offset,curvature,curvature_rate", |s| {
            let cells = [SPEED, SPEED * s.kappa, 0.0, s.kappa, s.dkappa].into_iter().enumerate();
            cells
                .map(|(column, cell)| if lacks(column, s.time) { f64::NAN } else { cell })
                .collect()
        });
        read(&text.replacen("NaN", "", 2), &[])
    };
    let few = gappy(&|column, time| time == 1.0 + column as f64 || time == 30.0).unwrap();
    assert_true_to_the_road(&few);
    assert_noted(&few.notes, "skips 6 rows");
    let of_the_car = gappy(&|column, time| column == 1 && (20.0..23.0).contains(&time));
    assert_refused(of_the_car, Some(202), "30 rows lack time, speed or yaw_rate for 3.1 s");
    let of_the_lane = gappy(&|column, time| column == 3 && (20.0..35.0).contains(&time));
    assert_refused(of_the_lane, Some(202), "lack the lane for 15.1 s");
    assert_refused(
        read(&scaled(1.0, 1.0, 1.0).replacen(",0.1,", ",far,", 1), &[]),
        Some(2),
        "`far`",
    );
}

#[test]
fn one_line_stands_in_while_the_other_is_lost() {
    let header = "time,speed,yaw,left_offset,left_curvature,left_dkappa,right_offset,right_curvature,right_dkappa";
    let text = log(header, |s| {
        let left = if s.time < 15.0 { [0.0; 3] } else { [1.7, s.kappa, s.dkappa] };
        let right = if s.time > 30.0 { [f64::NAN; 3] } else { [-1.7, s.kappa, s.dkappa] };
        [&[SPEED, s.yaw][..], &left, &right].concat()
    });
    let drive = read(&text, &[]).unwrap();
    assert_true_to_the_road(&drive);
    assert_noted(&drive.notes, "follows one line in 450 rows");
}

#[test]
fn a_mistake_is_named_and_the_option_shown_mends_it() {
    let doubled =
        log("time,speed,yaw,c0,c2,curvature_rate", |s| vec![SPEED, s.yaw, 0.0, s.kappa, s.dkappa]);
    for (text, column, value) in [
        (scaled(1.0, -1.0, 1.0), "yaw_rate", "-yaw_rate"),
        (scaled(3.6, 1.0, 1.0), "speed", "speed [km/h]"),
        (scaled(1.0 / 0.44704, 1.0, 1.0), "speed", "speed [mph]"),
        (scaled(1.0, 1.0_f64.to_degrees(), 1.0), "yaw_rate", "yaw_rate [deg/s]"),
        (doubled, "curvature", "c2"),
    ] {
        assert_refused(read(&text, &[]), None, &format!("\"road.columns.{column}={value}\""));
        assert_true_to_the_road(&read(&text, &[(column, value)]).unwrap());
    }
    assert_refused(read(&scaled(1.0, 1.0, -1.0), &[]), None, "road.columns.curvature=-curvature");
}

#[test]
fn poor_perception_is_no_mistake() {
    let mut random = fastrand::Rng::with_seed(1);
    let noise: Vec<_> = (0..=600).map(|_| 0.01 * (random.f64() - 0.5)).collect();
    for share in [0.0, 0.8, 1.2] {
        for noisy in [0.0, 1.0] {
            let text = log("time,speed,yaw,offset,curvature", |s| {
                vec![SPEED, s.yaw, 0.0, share * s.kappa + noisy * noise[(10.0 * s.time) as usize]]
            });
            assert_eq!(read(&text, &[]).unwrap().frames.len(), 600);
        }
    }
}

#[test]
fn extreme_numbers_give_an_error_or_finite_frames() {
    let text = "time,speed,yaw_rate,c0,c1,c2,range\n0,9,0,1,0,0,50\n1,9,0.1,1,0,0.001,50\n2,9,0,1,0,0,50\n";
    for drive in with_extreme_numbers(text).flat_map(|text| read(&text, &[])) {
        assert!(drive.frames.get(0).points.iter().all(|point| point.mean[0].is_finite()));
    }
}

#[test]
#[cfg_attr(not(shared_data), ignore = "FUNNEL_SHARED is unset")]
fn a_public_log_of_a_lane_camera_drives_with_its_columns_named() {
    let mut given = vec![
        ("left_offset", "lin_left_y_abstand"),
        ("left_curvature", "lin_left_kruemm"),
        ("right_offset", "lin_right_y_abstand"),
        ("right_curvature", "lin_right_kruemm"),
    ];
    let read = |given: &[_]| Drive::read(&outside("files/efs-trajectories.csv"), &names(given));
    assert_refused(read(&given), Some(2), "speed=speed [km/h]");
    given.push(("speed", "speed [km/h]"));
    assert_refused(read(&given), None, "course=-heading [deg]");
    given.push(("course", "-heading [deg]"));
    let drive = read(&given).unwrap();
    assert_near(drive.road.length(), 277.0, 5.0);
    assert_near(drive.road.at(140.0).kappa, drive.frames.get(50).points[0].mean[1], 1e-4);
}
