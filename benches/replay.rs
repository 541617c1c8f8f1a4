//! How well `funnel replay` identifies `rough`'s cars, and what a long log costs.

#[path = "../tests/command/test_drive.rs"]
mod test_drive;

use std::fmt::Write;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use target_funnel::formats::Result;
use target_funnel::master::Fmu;
use target_funnel::sim::{Simulator, batch};
use tempfile::TempDir;
use test_drive::{DURATION, Steers, TestDrive, estimates};

/// Nothing is tuned on these.
const SEEDS: std::ops::Range<u64> = 100_001..100_201;
/// In km/h.
const SPEEDS: [(f64, f64); 4] = [(15.0, 50.0), (50.0, 100.0), (100.0, 180.1), (15.0, 180.1)];

fn main() -> Result<()> {
    let simulator = Simulator::new(Fmu::bundled()?)?;
    long_log(&simulator);
    println!(
        "\n| Who steers | km/h | Drives | Understeer shown, % | Understeer near, % | Delay near, % | Within 2σ, % | False mistakes |"
    );
    println!("|---|---|---|---|---|---|---|---|");
    [Steers::Driver, Steers::Planner].into_iter().try_for_each(|who| identify(&simulator, who))
}

/// What `funnel replay` prints of `log`, in the folder `place`; behind the command `before`, if any.
fn replay(before: &[&str], log: &str, options: &[String], place: &Path) -> (String, f64) {
    std::fs::write(place.join("log.csv"), log).expect("the folder is ours");
    let words = [before, &[env!("CARGO_BIN_EXE_funnel"), "replay", "log.csv"]].concat();
    let start = Instant::now();
    let output = Command::new(words[0]).args(&words[1..]).args(options).current_dir(place).output();
    (
        String::from_utf8_lossy(&output.expect("it starts").stdout).into(),
        start.elapsed().as_secs_f64(),
    )
}

fn identify(simulator: &Simulator, steers: Steers) -> Result<()> {
    let one = |seed| {
        Ok(TestDrive::new(simulator, seed, steers).map(|drive| {
            let folder = TempDir::new().expect("there is room");
            let printed = replay(&[], &drive.csv(), &drive.car, folder.path()).0;
            let learnt = estimates(&printed);
            let covers = |(learnt, truth): (Option<(f64, f64)>, f64)| {
                learnt.map(|(mean, std)| (mean - truth).abs() <= 2.0 * std)
            };
            let covered: Vec<_> = learnt.into_iter().zip(drive.truth).filter_map(covers).collect();
            let [understeer, delay] = drive.is_near(learnt);
            let marks = [learnt[0].is_some(), understeer, delay, printed.contains("Wiring")];
            (3.6 * drive.speed, marks, covered)
        }))
    };
    let (threads, mut all) = (std::thread::available_parallelism().map_or(1, usize::from), vec![]);
    batch::run(threads, SEEDS, one, |found| {
        all.extend(found);
        Ok(())
    })?;
    for (low, high) in SPEEDS {
        let drives: Vec<_> = all.iter().filter(|drive| (low..high).contains(&drive.0)).collect();
        let count = |mark: usize| drives.iter().filter(|drive| drive.1[mark]).count();
        let [shown, near, delay] = [0, 1, 2].map(|i| 100.0 * count(i) as f64 / drives.len() as f64);
        let covered: Vec<_> = drives.iter().flat_map(|drive| &drive.2).collect();
        let within =
            100.0 * covered.iter().filter(|&&&is| is).count() as f64 / covered.len() as f64;
        println!(
            "| {steers:?} | {low} to {high:.0} | {} | {shown:.0} | {near:.0} | {delay:.0} | {within:.0} | {} |",
            drives.len(),
            count(3)
        );
    }
    Ok(())
}

/// One drive's camera, gyro and wheel, again and again for an hour and for ten. GNU time tells the memory.
fn long_log(simulator: &Simulator) {
    let mut drives = SEEDS.filter_map(|seed| TestDrive::new(simulator, seed, Steers::Driver));
    let mut drive = drives.find(|d| d.columns.contains_key("camera.offset")).unwrap();
    let terms = ["offset", "heading", "curvature", "curvature_rate"].map(|t| format!("camera.{t}"));
    let car = ["ego.v", "ego.yaw_rate", "ego.steering_wheel_feedback"];
    drive.columns.retain(|name, _| terms.contains(name) || car.contains(&name.as_str()));
    let text = drive.csv();
    let (header, rows) = text.split_once('\n').expect("it has rows");
    let rows: Vec<_> = rows.lines().collect();

    println!("\n| Hours at 100 Hz | File, MB | Replay, s | Memory, MB |\n|---|---|---|---|");
    for hours in [1, 10] {
        let (mut log, folder) = (header.to_owned(), TempDir::new().expect("there is room"));
        let count = hours * 3600 * rows.len() / DURATION as usize;
        for (index, row) in rows.iter().cycle().take(count).enumerate() {
            let cells = row.split_once(',').expect("it has a time").1;
            _ = write!(log, "\n{:.2},{cells}", DURATION * index as f64 / rows.len() as f64);
        }
        let time = ["time", "--format=%M", "--output=memory"];
        let seconds = replay(&time, &log, &drive.car, folder.path()).1;
        let memory = std::fs::read_to_string(folder.path().join("memory")).expect("time wrote it");
        let memory = 1024.0 * memory.trim().parse::<f64>().expect("it is a number");
        println!(
            "| {hours} | {:.0} | {seconds:.1} | {:.0} |",
            1e-6 * log.len() as f64,
            1e-6 * memory
        );
    }
}
