//! `funnel replay`.

use std::f64::consts::PI;
use std::fmt::Write;
use std::path::{Path, PathBuf};

use target_funnel::master::Fmu;
use target_funnel::sim::Simulator;

use crate::support::{Folder, Outcome, assert_near, shared};
use crate::test_drive::{Steers, TestDrive, estimates};

const TITLES: &str = "time,ego.v,ego.yaw_rate,ego.steering_wheel_feedback,camera.offset,\
                      camera.heading,camera.curvature,camera.range";

/// A row of a car with the start values that weaves at 20 m/s on a road with these `bends`, in 1/m.
fn row(t: f64, bends: f64) -> [f64; 8] {
    let (v, (sin, cos)) = (20.0, (0.9 * t).sin_cos());
    let road = |t: f64| bends * (0.4 * t).sin();
    let kappa = |t: f64| road(t) - 0.3 * 0.81 * (0.9 * t).sin() / (v * v);
    let wheel = 15.0 * (2.8 + 0.002 * v * v) * kappa(t + 0.1);
    [t, v, v * kappa(t), wheel, -0.3 * sin, -0.3 * 0.9 * cos / v, road(t), 20.0]
}

/// A log at 20 Hz whose rows `change` alters. A number that is none leaves its cell empty.
fn log(seconds: u32, bends: f64, change: impl Fn(&mut [f64; 8])) -> String {
    let mut text = TITLES.to_owned();
    for step in 0..20 * seconds {
        let mut row = row(f64::from(step) / 20.0, bends);
        change(&mut row);
        let cells = row.map(|value| if value.is_nan() { String::new() } else { value.to_string() });
        _ = write!(text, "\n{}", cells.join(","));
    }
    text
}

fn replay(text: &str, more: &str) -> (Folder, Outcome) {
    let folder = Folder::new();
    folder.write("log.csv", text);
    let outcome = folder.funnel(&format!("replay log.csv {more}"));
    (folder, outcome)
}

fn column(folder: &Folder, name: &str) -> Vec<f64> {
    folder.rows("replay/replay.csv").iter().map(|row| row[name].parse().unwrap()).collect()
}

/// `funnel replay log.csv` with these `arguments` as they stand.
fn replay_with(folder: &Folder, arguments: &[impl AsRef<std::ffi::OsStr>]) -> String {
    let output = folder.command(crate::support::FUNNEL, "replay log.csv").args(arguments).output();
    String::from_utf8(output.unwrap().stdout).unwrap()
}

#[test]
fn the_shadow_stays_near_a_driver_and_what_is_learnt_can_be_packed() {
    let (folder, outcome) = replay(&log(40, 0.004, |_| {}), "");
    let outcome = outcome.exits(0).says("With plans for 40 of 40 s").says("camera.offset  ");
    assert!(
        !outcome.text.contains("Wiring") && !outcome.text.contains("alert"),
        "{}",
        outcome.text
    );
    assert_eq!(folder.names("replay"), ["learnt.ssv", "replay.csv", "report.html"]);
    let shadow = column(&folder, "shadow.steering_wheel_angle");
    assert_eq!(shadow.len(), 800);
    // It differs by less than 1.5 m/s², and on the whole towards the lane's centre.
    let mut homeward = 0.0;
    for (time, shadow) in column(&folder, "time").into_iter().zip(shadow).skip(40) {
        let [_, _, _, wheel, centre, ..] = row(time + 0.5, 0.004);
        assert_near(shadow, wheel, 1.5 * 54.0 / 400.0);
        homeward += (shadow - wheel) * centre;
    }
    assert!(homeward > 1.0, "{homeward}");
    assert_near(estimates(&outcome.text)[0].unwrap().0, 0.002, 0.0005);
    folder.funnel("pack --parameters replay/learnt.ssv").exits(0);
}

#[test]
fn the_moment_at_which_they_differ_most_comes_first() {
    let swerve = |row: &mut [f64; 8]| row[6] += 0.003 * (-(row[0] - 21.0).powi(2)).exp();
    let (_, outcome) = replay(&log(40, 0.001, swerve), "");
    let mut moments = outcome.text.lines().skip_while(|line| !line.starts_with("time, s")).skip(1);
    assert_near(moments.next().unwrap().split(' ').next().unwrap().parse().unwrap(), 21.5, 1.0);
}

#[test]
fn a_straight_drive_does_not_show_the_car() {
    let (folder, outcome) =
        replay(&log(40, 0.0, |row| row[2..6].iter_mut().for_each(|x| *x *= 0.2)), "");
    let outcome = outcome.exits(0).says("this drive does not show it: it has too few bends");
    assert_eq!(estimates(&outcome.text)[..2], [None, None]);
    assert!(!folder.read("replay/learnt.ssv").contains("vehicle.delay"));
}

#[test]
fn the_noise_of_a_sensor_is_measured() {
    let dice = std::cell::RefCell::new(fastrand::Rng::with_seed(1));
    let normal = || (0..12).map(|_| dice.borrow_mut().f64()).sum::<f64>() - 6.0;
    let (_, outcome) = replay(&log(40, 0.004, |row| row[4] += 0.02 * normal()), "");
    let line = outcome.text.lines().find(|line| line.starts_with("camera.offset")).unwrap();
    let cells: Vec<_> = line.split_whitespace().collect();
    assert_eq!(cells[2], "20.0");
    assert_near(cells[4].parse().unwrap(), 0.02, 0.003);
}

#[test]
fn each_wiring_mistake_comes_with_the_options_that_mend_it() {
    let sound = column(&replay(&log(40, 0.004, |_| {}), "").0, "shadow.kappa");
    let degrees = 180.0 / PI;
    for mistakes in [
        &[(1, 3.6)][..],
        &[(1, 1.0 / 0.44704)],
        &[(2, -1.0)],
        &[(2, degrees)],
        &[(3, -degrees)],
        &[(3, 1.0 / 15.0)],
        &[(4, -1.0)],
        &[(5, -1.0)],
        &[(5, degrees)],
        &[(6, -1.0)],
        &[(6, 0.5)],
        &[(4, -1.0), (5, -1.0), (6, -1.0)],
        &[(1, 3.6), (2, degrees), (3, degrees), (4, -1.0)],
    ] {
        let miswire =
            |row: &mut [f64; 8]| mistakes.iter().for_each(|&(i, factor)| row[i] *= factor);
        let (folder, outcome) = replay(&log(40, 0.004, miswire), "");
        let outcome = outcome.says("wiring mistake").says("the wiring must be mended first");
        let advice = outcome.text.lines().filter(|line| line.starts_with("Wiring"));
        let options = advice.flat_map(|line| line.split('"').skip(1).step_by(2));
        let options: Vec<_> = options.map(|option| format!("--column={option}")).collect();
        assert!(!replay_with(&folder, &options).contains("Wiring"), "{}", outcome.text);
        let mended = column(&folder, "shadow.kappa");
        // Rounding alone moves single samples further.
        let miss = mended.iter().zip(&sound).map(|(a, b)| (a - b).abs()).sum::<f64>() / 800.0;
        assert!(miss < 2.5e-4, "{mistakes:?} leaves {miss}: {}", outcome.text);
    }
}

#[test]
fn a_line_that_is_logged_as_a_distance_is_named() {
    let text = |sign: f64| {
        let line = |step: u32| {
            let [t, v, _, _, offset, _, kappa, _] = row(f64::from(step) / 20.0, 0.004);
            format!("\n{t},{v},{},{kappa},{},{kappa}", offset + 1.8, sign * (offset - 1.8))
        };
        "time,v,left_c0,left_kappa,right_c0,right_kappa".to_owned()
            + &(0..200).map(line).collect::<String>()
    };
    let sound = column(&replay(&text(1.0), "").0, "shadow.kappa");
    let (folder, outcome) = replay(&text(-1.0), "");
    outcome.says("`right_c0` puts both lines on one side").says("\"right_offset=-right_c0\"");
    assert!(!replay_with(&folder, &["--column=right_offset=-right_c0"]).contains("Wiring"));
    assert_eq!(column(&folder, "shadow.kappa"), sound);
}

#[test]
fn the_speed_of_something_else_is_not_taken_for_the_cars() {
    for title in ["Lead_speed", "Wind_v [m/s]", "Engine_Speed"] {
        let (_, outcome) = replay(&log(1, 0.004, |_| {}).replace("ego.v", title), "");
        outcome.exits(2).says("no column `ego.v`").says("ego.v=HEADER");
    }
}

#[test]
fn an_offset_in_centimetres_is_not_laid_to_a_lack_of_bends() {
    replay(&log(40, 0.004, |row| row[4] *= 300.0), "").1.says("is the offset in m?");
}

#[test]
fn without_a_gyro_a_wrong_sign_may_be_the_wheels_or_the_lanes() {
    let text = log(40, 0.004, |row| (row[2], row[3]) = (0.0, -row[3]));
    let (_, outcome) = replay(&text, "");
    let outcome = outcome.says("Without a gyro it may as well be").says(", or else --column");
    outcome.says("=-ego.steering_wheel_feedback").says("=-camera.offset");
}

#[test]
fn a_sign_that_is_set_goes_with_what_is_learnt() {
    let (folder, _) = replay(&log(40, 0.004, |row| row[5] *= -1.0), "--set sensor.heading_sign=-1");
    folder.write("car.ssv", folder.read("replay/learnt.ssv"));
    folder.funnel("replay log.csv --parameters car.ssv").says("With plans for 40 of 40 s");
}

#[test]
fn a_wheel_that_signals_a_missing_value_is_not_compared() {
    let headline = |angle: f64| {
        let text = log(20, 0.004, |row| row[3] = if row[0] == 9.0 { angle } else { row[3] });
        let printed = replay(&text, "").1.text;
        printed.split(" by ").nth(1).unwrap().split('°').next().unwrap().parse::<f64>().unwrap()
    };
    assert_near(headline(3276.7_f64.to_radians()), headline(f64::NAN), 0.5);
}

#[test]
fn gaps_and_empty_cells_are_counted_and_the_plans_go_on() {
    let text = log(30, 0.004, |row| {
        row[2] = if (5.0..5.5).contains(&row[0]) { f64::NAN } else { row[2] };
        row[0] += if row[0] >= 20.0 { 7.0 } else { 0.0 };
    });
    let (folder, outcome) = replay(&text, "");
    outcome.exits(0).says("10 empty cells: 10 in `ego.yaw_rate`").says("1 gap in time, of 7.1 s");
    assert!(column(&folder, "shadow.kappa").iter().all(|kappa| kappa.abs() < 0.01));
}

#[test]
fn an_optional_column_that_is_empty_throughout_does_not_stop_the_plans() {
    for empty in [2, 3, 5] {
        let (_, outcome) = replay(&log(5, 0.004, |row| row[empty] = f64::NAN), "");
        outcome.exits(0).says("100 empty cells").says("With plans for 5 of 5 s");
    }
    replay(&log(5, 0.004, |row| row[4] = f64::NAN), "").1.exits(1).says("There was no plan");
}

#[test]
fn a_missing_column_is_named_with_its_option() {
    let text = log(5, 0.004, |_| {}).replace("ego.v", "Tacho [m/s]");
    let (folder, outcome) = replay(&text, "");
    outcome.exits(2).says("log.csv:1: no column `ego.v`").says("--column \"ego.v=Tacho");
    assert!(!folder.path("replay/replay.csv").exists());
    folder.funnel("replay log.csv --column ego.v=Tacho").exits(0);
    folder.funnel("replay log.csv --column ego.vv=Tacho").exits(2).says("did you mean `ego.v`?");
}

#[test]
fn one_option_names_a_whole_numbered_row() {
    let table = |title: &str| {
        let titles = (0..4).map(|index| title.replace("NN", &format!("{index:02}")));
        let mut text = "time,ego.v,preview.offset,preview.heading_error".to_owned();
        titles.for_each(|title| _ = write!(text, ",{title}"));
        (0..40)
            .for_each(|row| _ = write!(text, "\n{},20,0,0,0,0.001,0.002,0.004", row as f64 / 20.0));
        text
    };
    let own = column(&replay(&table("preview.pNN.kappa"), "").0, "shadow.kappa");
    let (folder, outcome) = replay(&table("Bend_NN"), "--column preview.pNN.kappa=Bend_NN");
    outcome.exits(0).says("`Bend_03` as preview.p03.kappa");
    assert_eq!(column(&folder, "shadow.kappa"), own);
    assert!(own[1] > 1e-5, "{own:?}");
    folder.funnel("replay log.csv --column preview.pNN.kappa=Bent_NN").exits(2).says("Bent_00");
}

#[test]
fn a_parameter_out_of_range_is_refused_at_its_option() {
    let (folder, outcome) =
        replay(&log(1, 0.0, |_| {}), "--set vehicle.delay=-1 --set vehicle.wheelbase=3");
    outcome.exits(2).says("--set vehicle.delay=-1: ");
    assert!(!folder.path("replay").exists());
}

#[test]
fn a_bad_row_is_refused_with_its_line_and_earlier_results_stay() {
    let text = log(5, 0.004, |_| {});
    let (folder, _) = replay(&text, "");
    let earlier = folder.read("replay/replay.csv");
    folder.write("log.csv", text.replace("\n4,", "\n1,"));
    folder.funnel("replay log.csv").exits(2).says("log.csv:82: the time goes back");
    assert_eq!(folder.read("replay/replay.csv"), earlier);
    folder.funnel("replay replay/replay.csv").exits(2);
    assert_eq!(folder.read("replay/replay.csv"), earlier);
}

#[test]
fn a_measurement_file_is_refused_with_the_way_round() {
    let folder = Folder::new();
    folder.write("drive.mf4", b"MDF     4.10    \0\0\0\0");
    folder.write("run.erg", b"CM-ERG\0\0\x01\0");
    for command in ["replay drive.mf4", "run drive.mf4", "replay run.erg"] {
        folder.funnel(command).exits(2).says("python -m target_funnel.examples.replay_mdf");
    }
}

#[test]
fn the_cars_of_the_rough_fleet_are_identified() {
    let (simulator, folder) = (Simulator::new(Fmu::bundled().unwrap()).unwrap(), Folder::new());
    // One seed for each source of the road, at 50 km/h or more.
    for (seed, steers) in SEEDS {
        let drive = TestDrive::new(&simulator, seed, steers).unwrap();
        folder.write("log.csv", drive.csv());
        let printed = replay_with(&folder, &drive.car);
        let learnt = estimates(&printed);
        assert!(drive.speed > 50.0 / 3.6);
        assert_eq!(drive.is_near(learnt), [true; 2], "{seed}: {:?}\n{printed}", drive.truth);
        for (learnt, truth) in learnt.into_iter().zip(drive.truth).skip(2) {
            let (mean, std) = learnt.expect(&printed);
            assert_near(mean, truth, 3.0 * std);
        }
    }
}

const SEEDS: [(u64, Steers); 4] =
    [(49, Steers::Driver), (3, Steers::Planner), (61, Steers::Planner), (75, Steers::Planner)];

#[test]
#[cfg_attr(not(shared_data), ignore = "needs FUNNEL_SHARED")]
fn the_recordings_of_other_tools_replay() {
    let folder = Folder::new();
    let replay = |path: &Path, more: &[&str]| {
        let mut command = folder.command(crate::support::FUNNEL, "replay");
        let output = command.arg(path).args(more).output().unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        assert!(output.status.success(), "{path:?}: {}", String::from_utf8_lossy(&output.stderr));
        printed
    };
    let sets = ["drives", "more-drives", "osi/esmini", "osi/others"].map(shared);
    let logs = sets.iter().flat_map(|set| set.read_dir().unwrap().map(|log| log.unwrap().path()));
    let is_log = |log: &PathBuf| {
        log.is_dir() || log.extension().is_some_and(|ending| ending == "osi" || ending == "mcap")
    };
    let logs: Vec<_> = logs.filter(is_log).collect();
    assert_eq!(logs.len(), 25);
    for log in logs {
        assert!(replay(&log, &[]).starts_with("With plans for"), "{log:?}");
    }

    let efs = shared("files/efs-trajectories.csv");
    assert!(replay(&efs, &[]).contains(r#"Add --column "ego.v=speed [km/h]""#));
    assert!(replay(&efs, &["--column", "ego.v=speed [km/h]"]).starts_with("With plans for 10 of"));
    let printed = replay(&shared("failing/files/unit-row.csv"), &[]);
    assert!(estimates(&printed).iter().all(Option::is_some), "{printed}");
    // It begins with a turned wheel and no yaw rate, which takes 2 s to explain.
    assert!(column(&folder, "observer.delay").iter().skip(50).all(|&delay| delay < 0.5));
}
