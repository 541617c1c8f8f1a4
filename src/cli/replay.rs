//! `funnel replay`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use clap::Args;

use super::folder::is_own;
use super::study::pair;
use super::{output, parameters, say};
use crate::fmi2::Variant;
use crate::formats::table::{COLUMN_OPTION, Names};
use crate::formats::{self, Draft, Error, Result, drive, printable};
use crate::master::{Value, ssv};
use crate::replay::{self, Findings, NUMBER, Request};
use crate::report::html;
use crate::report::replay as words;

const TABLE: &str = "replay.csv";
const LEARNT: &str = "learnt.ssv";

#[derive(Args)]
pub struct Options {
    /// A table, the folder of a drive, or an OSI trace (.osi, .mcap)
    log: PathBuf,
    /// Read an input from this column, as in 'ego.v=ESP_v [km/h]', 'ego.yaw_rate=-Gyro' or 'camera.curvature=2*c2'
    #[arg(long = "column", value_name = "INPUT=HEADER", value_parser = pair)]
    columns: Vec<(String, String)>,
    /// Set an FMU parameter, such as vehicle.wheelbase or vehicle.steering_ratio
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = pair)]
    settings: Vec<(String, String)>,
    /// Take the values of an SSP parameter file; --set overrides them
    #[arg(long, value_name = "FILE.ssv")]
    parameters: Vec<PathBuf>,
    /// The topic of an .mcap file [default: its SensorView or GroundTruth, else its SensorData]
    #[arg(long, value_name = "NAME")]
    topic: Option<String>,
    /// The folder for replay.csv, report.html and learnt.ssv
    #[arg(long, value_name = "DIR", default_value = "replay")]
    out: PathBuf,
}

/// Returns whether there was a plan at any time.
pub fn execute(options: &Options) -> Result<bool> {
    let request = request(options)?;
    let [table, page, learnt] = [TABLE, html::FILE_NAME, LEARNT].map(|name| options.out.join(name));
    let logs = drive::tables(&options.log);
    logs.iter().try_for_each(|log| formats::open(log, formats::Kind::Trace).map(drop))?;
    let claim = output::claim(&options.out, &[html::FILE_NAME])?;
    output::spare(&logs, &table)?;
    spare_another(&table, |start| start.starts_with(replay::CSV_START))?;
    spare_another(&page, |start| html::is_report(start) && start.contains("<title>funnel replay"))?;
    let (mut table, learnt) =
        (Draft::new(&table, "")?, output::draft(&learnt, &output::PARAMETERS)?);

    let findings = replay::replay(&options.log, &request, &mut table)?;
    let name = options.log.file_name().unwrap_or(options.log.as_ref()).to_string_lossy();
    formats::write_atomic(&page, html::replay_page(&name, &findings))?;
    learnt.finish_with(ssv::to_text(
        &format!("Learnt by funnel replay from {name}"),
        &values(&findings, request.given),
    ))?;
    table.finish()?;
    drop(claim);

    findings.notes.iter().for_each(|note| log::info!("{name}: {note}"));
    say(printable(&format!("{}.", words::verdict(&findings))));
    words::warnings(&findings).iter().for_each(|warning| say(printable(warning)));
    say("");
    for (_, table) in words::tables(&findings) {
        say(table);
    }
    say(printable(&format!("Results are in {}", options.out.display())));
    say(printable(&format!("Open {} for the figures", page.display())));
    Ok(findings.planned > 0.0)
}

/// Refuses to replace a file at `path` whose start lacks our `mark`.
fn spare_another(path: &Path, mark: impl Fn(&str) -> bool) -> Result<()> {
    match path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) && !is_own(path, mark)
    {
        true => Err(Error::new(path, "exists and is not from a replay; choose another --out")),
        false => Ok(()),
    }
}

fn request(options: &Options) -> Result<Request> {
    // A scenario's keys for a drive's columns serve as well.
    let as_column = |(name, value): &(String, String)| {
        Some((name.strip_prefix("road.columns.")?.to_owned(), value.clone()))
    };
    let columns =
        options.settings.iter().filter_map(as_column).chain(options.columns.iter().cloned());
    let mut settings = options.settings.clone();
    settings.retain(|setting| as_column(setting).is_none());

    let values = parameters::values(&options.parameters, &settings)?;
    let config = parameters::config(Variant::Full, &values)?;
    let given = values.into_iter().map(|start| (start.name, start.value)).collect();
    Ok(Request { config, given, names: names(columns)?, topic: options.topic.clone() })
}

fn names(columns: impl Iterator<Item = (String, String)>) -> Result<Names> {
    let (known, mut given) = (replay::column_names(), BTreeMap::new());
    for (name, title) in columns {
        if !known.contains(&name.replace(NUMBER, "00")) {
            let near =
                formats::nearest(&name, &known).map(|near| format!("did you mean `{near}`?"));
            let advice = near.unwrap_or("it takes `time` and the inputs of the FMU".into());
            return Err(Error::new(
                format!("--column {name}={title}"),
                format!("unknown input `{name}`; {advice}"),
            ));
        }
        given.insert(name, title);
    }
    Ok(Names { key: COLUMN_OPTION, given })
}

/// What was learnt, with the car and the sensors that it holds for.
fn values(
    Findings { car, config, .. }: &Findings,
    mut given: Vec<(String, Value)>,
) -> Vec<(String, Value)> {
    let stated = [
        ("vehicle.wheelbase", config.vehicle_wheelbase),
        ("vehicle.steering_ratio", config.vehicle_steering_ratio),
    ];
    // A delay of 0 would mean a car without tyres.
    let least = |name| if name == "vehicle.delay" { 0.01 } else { f64::MIN };
    let learnt = car.parameters().into_iter().filter_map(|(name, _, estimate)| {
        let rounded: f64 = format!("{:.3e}", estimate.as_ref().ok()?.0).parse().ok()?;
        Some((name, rounded.max(least(name))))
    });
    given.retain(|(name, _)| name.starts_with("vehicle.") || name.starts_with("sensor."));
    let found = stated.into_iter().chain(learnt).map(|(name, x)| (name.into(), Value::Real(x)));
    given.into_iter().chain(found).collect::<BTreeMap<_, _>>().into_iter().collect()
}
