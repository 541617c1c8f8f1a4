//! What a replay has found, in words and tables for the terminal and the page.

use super::table::Table;
use crate::formats::counted;
use crate::formats::road::speed::KMH_PER_MPS;
use crate::replay::{Findings, Moment, Noise, Raised, SHADOW_LEAD, Said};

pub fn verdict(findings: &Findings) -> String {
    let Findings { duration, planned, comparison, mistakes, .. } = findings;
    let [angle, acceleration] = comparison.rms;
    if !mistakes.is_empty() {
        format!(
            "The log has {}, so the shadow means little",
            counted(mistakes.len(), "wiring mistake")
        )
    } else if *planned == 0.0 {
        format!("There was no plan in {duration:.0} s: the car stands, or its inputs are unusable")
    } else if comparison.samples.is_empty() {
        format!("There were plans for only {planned:.1} of {duration:.1} s")
    } else {
        format!(
            "With plans for {:.0} of {duration:.0} s, the shadow differs from the driver by {:.1}° RMS at \
             the steering wheel, or {acceleration:.2} m/s²",
            planned.min(*duration),
            angle.to_degrees()
        )
    }
}

/// Each wiring mistake with its cure, and what else the user must know.
pub fn warnings(findings: &Findings) -> Vec<String> {
    let mistakes = findings.mistakes.iter();
    let mut all: Vec<_> =
        mistakes.map(|m| format!("Wiring: {}. Add {}", m.what, m.options)).collect();
    if !findings.has_wheel && findings.planned > 0.0 {
        all.push(
            "The log has no steering-wheel angle, so the driver's is estimated from the path. If a table has \
             one, name it as in --column \"ego.steering_wheel_feedback=HEADER\""
                .into(),
        );
    }
    all
}

/// Each table that has rows, after its title.
pub fn tables(findings: &Findings) -> Vec<(&'static str, Table)> {
    let all = [
        ("Where they differ most", moments(&findings.comparison.moments)),
        ("The car", car(findings)),
        ("Alerts", alerts(&findings.raised)),
        ("What the planner said", messages(&findings.said)),
        ("The sensors' noise", noise(&findings.noise)),
    ];
    all.into_iter().filter_map(|(title, table)| Some((title, table.if_filled()?))).collect()
}

fn moments(moments: &[Moment]) -> Table {
    let note = format!(
        "The shadow is what the planner would command {SHADOW_LEAD} s after taking over, at the time for which that holds."
    );
    let headings =
        ["time, s", "speed, km/h", "offset, m", "driver, °", "shadow, °", "difference, m/s²"];
    let mut table = Table::new(headings, note);
    for Moment { peak, .. } in moments {
        table.add([
            format!("{:.1}", peak.time),
            format!("{:.0}", KMH_PER_MPS * peak.speed),
            format!("{:.2}", peak.offset),
            format!("{:.1}", peak.driver.to_degrees()),
            format!("{:.1}", peak.shadow.to_degrees()),
            format!("{:.2}", peak.excess),
        ]);
    }
    table
}

fn car(Findings { car, config, is_car_stated, .. }: &Findings) -> Table {
    let mut note = format!(
        "For a wheelbase of {} m and a steering ratio of {}{}.",
        config.vehicle_wheelbase,
        config.vehicle_steering_ratio,
        if *is_car_stated {
            ""
        } else {
            "; give your own with --set vehicle.wheelbase and vehicle.steering_ratio"
        }
    );
    if car.delay.is_ok() {
        note += &format!(
            " The delay runs from the logged wheel to the path, at {:.0} km/h; add that of an actuator which the log leaves out.",
            KMH_PER_MPS * car.speed
        );
    }
    let mut table = Table::new(["parameter", "unit", "estimate ± standard deviation"], note);
    for (name, unit, estimate) in car.parameters() {
        let value = match estimate {
            Ok((mean, std)) => {
                let digits = (1.0 - std.log10().floor()).clamp(0.0, 6.0) as usize;
                format!("{mean:.digits$} ± {std:.digits$}")
            }
            Err(why) => format!("this drive does not show it: {why}"),
        };
        table.add([name.into(), unit.into(), value]);
    }
    table
}

fn alerts(raised: &[Raised]) -> Table {
    let mut table = Table::new(["alert", "times", "first at, s", "up for, s"], "");
    for Raised { flag, meaning, count, first, duration } in raised {
        table.add([
            format!("{flag} ({meaning})"),
            count.to_string(),
            format!("{first:.1}"),
            format!("{duration:.1}"),
        ]);
    }
    table
}

fn messages(said: &[Said]) -> Table {
    let mut table = Table::new(["times", "first message of its kind"], "");
    said.iter().for_each(|said| table.add([said.count.to_string(), said.text.clone()]));
    table
}

fn noise(sensors: &[Noise]) -> Table {
    let note = "Noise is the standard deviation of what is new in each value. An error that lasts is not in it.";
    let mut table =
        Table::new(["signal", "unit", "new values a second", "least step", "noise"], note);
    let size = |size: Option<f64>| size.map_or("-".into(), |size| format!("{size:.1e}"));
    for Noise { name, unit, rate, step, scatter } in sensors {
        table.add([
            name.to_string(),
            unit.to_string(),
            format!("{rate:.1}"),
            size(*step),
            size(*scatter),
        ]);
    }
    table
}
