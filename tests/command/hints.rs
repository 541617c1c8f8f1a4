//! Every option that a refusal suggests works on that file, as a shell passes it on.

use fastrand::Rng;

use crate::support::{FUNNEL, Folder};

/// Titles of one column, from the best known to none that says anything; its units with their sizes; and
/// its value in SI units at a time.
struct Column(&'static [&'static str], &'static [(&'static str, f64)], fn(f64) -> f64);

const LENGTH: &[(&str, f64)] = &[("m", 1.0), ("cm", 0.01)];
const TIME: Column =
    Column(&["time", "Zeit", "tme", "Log Clock", "c$1"], &[("s", 1.0), ("ms", 1e-3)], |t| t);
const SPEED: Column = Column(
    &["speed", "ESP_v", "sped", "Tacho (raw)", "c'2"],
    &[("m/s", 1.0), ("km/h", 1.0 / 3.6)],
    |_| 20.0,
);
const X: Column = Column(&["x", "pos_x", "Easting", "Rechtswert"], LENGTH, |t| 20.0 * t);
const Y: Column = Column(&["y", "pos_y", "Northing", "Hochwert"], LENGTH, |t| 0.4 * t * t);
const STATION: Column = Column(&["s", "distance", "Weg", "k`3"], LENGTH, |t| 20.0 * t);
const CURVATURE: Column =
    Column(&["curvature", "curvatur", "Cam_Kruemmung", "k=4"], &[("1/m", 1.0)], |t| 1e-4 * t);
const YAW_RATE: Column = Column(
    &["yaw_rate", "ESP_YawRate", "gyro z", "k5"],
    &[("rad/s", 1.0), ("deg/s", 0.0174533)],
    |t| 2e-3 * t,
);
const OFFSET: Column =
    Column(&["offset", "Cam_offset", "Ablage", "k6"], LENGTH, |t| 0.1 + 0.001 * t);
const HEADING: Column =
    Column(&["lane_heading", "Cam_c1", "Winkel", "k7"], &[("rad", 1.0)], |t| 1e-5 * t);

const RUN: &str = "--planners default --seeds 1 --set duration=0.2 --summary-only --jobs 1";
const DRIVE: &[Column] = &[TIME, SPEED, YAW_RATE, OFFSET, HEADING, CURVATURE];
/// A command with the table `t.csv`, and that table's columns.
const USES: [(&str, &[Column]); 6] = [
    ("run t.csv --set speed.kmh=50 RUN", &[X, Y]),
    ("run t.csv RUN", &[X, Y, SPEED]),
    ("run t.csv --set speed.kmh=50 RUN", &[STATION, CURVATURE]),
    ("run bend.toml --set speed.file=t.csv RUN", &[TIME, SPEED]),
    ("run t.csv RUN", DRIVE),
    ("replay t.csv", DRIVE),
];

/// A table of `columns` as some tool might write it.
fn table(dice: &mut Rng, columns: &[Column]) -> String {
    let mut columns: Vec<_> = columns.iter().collect();
    if dice.bool() {
        dice.shuffle(&mut columns);
    }
    let separator = dice.choice([",", ",", ";", "\t"]).unwrap();
    let line = |cells: Vec<String>| cells.join(separator) + "\n";
    let units: Vec<_> = columns.iter().map(|column| *dice.choice(column.1).unwrap()).collect();
    let titles: Vec<_> = columns.iter().map(|c| dice.choice(c.0).unwrap().to_string()).collect();
    let stated = titles.iter().zip(&units).map(|(title, unit)| format!("{title} [{}]", unit.0));
    let header = match dice.u8(..7) {
        0 => String::new(),
        1 => "40\n".into(),
        2 => line(titles),
        3 => line(titles) + &line(units.iter().map(|unit| unit.0.into()).collect()),
        4 => line(units.iter().map(|unit| unit.0.into()).collect()) + &line(titles),
        5 => format!("Export of drive 7\n{}", line(stated.collect())),
        _ => line(stated.collect()),
    };
    let more = (dice.u8(..5) == 0).then(|| "0.5".to_owned());
    let row = |row: u32| {
        let cells = columns.iter().zip(&units).map(|(c, unit)| c.2(0.25 * f64::from(row)) / unit.1);
        line(cells.map(|value| format!("{value:.6}")).chain(more.clone()).collect())
    };
    header + &(0..40).map(row).collect::<String>()
}

/// The runs of options in a `refusal`, but for those in which the user is to fill in a title.
fn suggestions(refusal: &str) -> Vec<&str> {
    let (mut runs, mut rest) = (Vec::new(), refusal);
    let starts = |text: &str| ["--set ", "--column "].iter().filter_map(|f| text.find(f)).min();
    while let Some(start) = starts(rest) {
        let mut end = start;
        loop {
            let value = end + rest[end..].find(' ').unwrap() + 1;
            let quote = rest[value..].chars().next().filter(|c| "\"'".contains(*c));
            end = value + 2 + rest[value + 1..].find(quote.expect(refusal)).expect(refusal);
            if starts(&rest[end..]) != Some(1) {
                break;
            }
            end += 1;
        }
        runs.push(&rest[start..end]);
        rest = &rest[end..];
    }
    runs.retain(|options| !options.contains("HEADER"));
    runs
}

/// The refusal of `command`, if it is refused.
fn refusal(folder: &Folder, command: &str) -> Option<String> {
    let mut shell = folder.command("sh", "-c");
    let output = shell.arg(format!("'{FUNNEL}' {}", command.replace("RUN", RUN))).output().unwrap();
    (output.status.code() > Some(1)).then(|| String::from_utf8(output.stderr).unwrap())
}

#[test]
fn every_option_that_a_refusal_suggests_works_on_that_file() {
    let (folder, mut tried) = (Folder::new(), [0; USES.len()]);
    folder.write("bend.toml", "road.curvature = [[0, 0], [500, 0]]");
    let count = std::env::var("FUNNEL_TABLES").map_or(300, |count| count.parse().unwrap());
    let mut faults = Vec::new();
    for seed in 0..count {
        let (command, columns) = USES[seed % USES.len()];
        let text = table(&mut Rng::with_seed(seed as u64), columns);
        folder.write("t.csv", &text);
        let Some(first) = refusal(&folder, command) else { continue };
        for options in suggestions(&first) {
            tried[seed % USES.len()] += 1;
            if let Some(second) = refusal(&folder, &format!("{command} {options}")) {
                let start: Vec<_> = text.lines().take(3).collect();
                faults
                    .push(format!("seed {seed}: {command}\n{start:?}\n{first}{options}\n{second}"));
            }
        }
    }
    assert!(faults.is_empty(), "{} of {tried:?}:\n{}", faults.len(), faults.join("\n"));
    assert!(tried.iter().all(|&count| count >= 5), "{tried:?}");
}
