//! Headers as tools write them, and columns that the user names.

use target_funnel::formats::table::{Request, Sheet, guesses};
use target_funnel::formats::{self, Table};

use super::{assert_near, assert_refused, names, with_file};

fn read(text: &str, layouts: &[&[&str]], given: &[(&str, &str)]) -> formats::Result<Table> {
    with_file(text, |path| Table::read(Sheet::open(&path)?, Request::new(layouts, &names(given))))
}

fn speeds(text: &str, given: &[(&str, &str)]) -> formats::Result<Table> {
    read(text, &[&["time", "speed"]], given)
}

#[test]
fn a_title_gives_its_column_and_its_unit() {
    let degree = 1.0_f64.to_radians();
    for (title, column, factor) in [
        ("x_m", "x", 1.0),
        ("PosY_mm", "y", 1e-3),
        ("field.pose.position.x", "x", 1.0),
        ("speed_kmh", "speed", 1.0 / 3.6),
        ("Speed km/h", "speed", 1.0 / 3.6),
        ("v in km/h", "speed", 1.0 / 3.6),
        ("v/(km/h)", "speed", 1.0 / 3.6),
        ("vx_mps", "speed", 1.0),
        ("speed_ms", "speed", 1.0),
        ("vEgo", "speed", 1.0),
        ("Velocity [mph]", "speed", 0.44704),
        ("Speed (GPS) [km/h]", "speed", 1.0 / 3.6),
        ("t", "time", 1.0),
        ("timestamp_ms", "time", 1e-3),
        ("Zeit [µs]", "time", 1e-6),
        ("kappa_radpm", "curvature", 1.0),
        ("Curvature [km^-1]", "curvature", 1e-3),
        ("psi", "yaw", 1.0),
        ("psi_deg", "yaw", degree),
        ("YawRate [°/s]", "yaw_rate", degree),
        ("LeftLane_C2", "left_c2", 1.0),
        ("curvature_right_1pm", "right_curvature", 1.0),
    ] {
        let table = read(&format!("other;{title}\n7;2\n"), &[&[column]], &[]);
        assert_near(table.unwrap().column(column)[0], 2.0 * factor, 1e-12);
    }
}

#[test]
fn a_title_that_only_resembles_a_column_is_not_taken() {
    for (title, column) in [
        ("speed_limit", "speed"),
        ("x_min", "x"),
        ("th", "time"),
        ("orientation.x", "x"),
        ("yaw_rate", "yaw"),
        ("lat_acc", "latitude"),
    ] {
        assert_refused(
            read(&format!("other,{title}\n7,2\n"), &[&[column]], &[]),
            Some(1),
            "no column",
        );
    }
}

#[test]
fn our_own_names_come_before_synonyms_and_each_guess_is_told() {
    let table = speeds("t,velocity,speed\n0,1,2\n", &[]).unwrap();
    assert_eq!(table.column("speed"), [2.0]);
    assert_eq!(guesses(table.sources()).unwrap(), "reads `t` as time");
    let layouts: [&[&str]; 2] = [&["s", "curvature"], &["x", "y"]];
    assert!(read("distance,kappa,x,y\n0,0,0,0\n", &layouts, &[]).unwrap().get("x").is_some());
    assert_refused(speeds("t,a.speed,b.speed\n0,1,2\n", &[]), Some(1), "two columns could be");
}

#[test]
fn the_user_names_a_column_with_its_unit_and_sign_or_counts_it() {
    let text = "cycSecs,speed,Tacho (vorn),v_kmh,v [km/h]\n0,1,36,72,108\n";
    for (name, speed) in [
        ("Tacho (vorn) [km/h]", 10.0),
        ("-speed", -1.0),
        ("V_KMH", 20.0),
        ("v", 30.0),
        ("v [m/s]", 108.0),
        ("3 [km/h]", 10.0),
    ] {
        let table = speeds(text, &[("time", "cycSecs"), ("speed", name)]).unwrap();
        assert_near(table.column("speed")[0], speed, 1e-12);
    }
    let bare = speeds("# a remark, first\n5,0\n6,1\n", &[("time", "2"), ("speed", "1")]).unwrap();
    assert_eq!(bare.column("speed"), [5.0, 6.0]);
    let over_a_row_of_units = speeds("t,v\ns,km/h\n0,36\n", &[("speed", "v [m/s]")]).unwrap();
    assert_eq!(over_a_row_of_units.column("speed"), [36.0]);
}

#[test]
fn a_refusal_lists_the_columns_and_shows_the_option() {
    let text = "Cycle 3, as driven\ncycSecs,cycMps,cycGrade\n0,0,0\n";
    let options = r#"found `cycSecs`, `cycMps`, `cycGrade`; name yours as in --set "road.columns.time=cycSecs [s]" --set "road.columns.speed=cycMps [m/s]""#;
    assert_refused(speeds(text, &[]), Some(2), options);
    let slip = [("time", "cycSecs"), ("speed", "cycMpx")];
    assert_refused(speeds(text, &slip), Some(2), "`cycMpx`, but the columns are `cycSecs`");
    assert_refused(speeds("0,1\n", &[]), Some(1), r#"--set "road.columns.speed=2""#);
    let roads: [&[&str]; 2] = [&["s", "curvature"], &["x", "y"]];
    assert_refused(read("0,1\n", &roads, &[]), Some(1), r#", or --set "road.columns.x=1""#);
    assert_refused(
        read("a,b\n0,1\n", &roads, &[]),
        Some(1),
        r#", or --set "road.columns.x=HEADER [m]""#,
    );
    assert_refused(speeds("<kml/>\n", &[]), None, "unknown kind");
}
