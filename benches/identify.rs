//! How well `funnel replay` finds the car, and its wiring: `cargo bench --bench identify -- FIRST_SEED COUNT`.

#[path = "../tests/command/test_drive.rs"]
mod test_drive;

use target_funnel::master::Fmu;
use target_funnel::sim::Simulator;
use test_drive::*;

fn main() {
    let a: Vec<String> = std::env::args().collect();
    let (first, count): (u64, u64) = (a[1].parse().unwrap(), a[2].parse().unwrap());
    let simulator = Simulator::new(Fmu::bundled().unwrap()).unwrap();
    for seed in first..first + count {
        for steers in [Steers::Driver, Steers::Planner] {
            let Some(d) = TestDrive::new(&simulator, seed, steers) else {
                println!("lost {seed} {steers:?}");
                continue;
            };
            std::fs::write(format!("/tmp/logs/{steers:?}-{seed}.csv"), d.csv()).unwrap();
            std::fs::write(
                format!("/tmp/logs/{steers:?}-{seed}.txt"),
                format!("{:?}\n{}\n{}", d.truth, d.speed, d.car.join(" ")),
            )
            .unwrap();
        }
    }
}
