//! A step of the OSI FMU that reads a message of 200 kB and finds the lane in it, but does not plan.

use serde::Serialize;
use target_funnel::formats::Result;
use target_funnel::master::Fmu;
use target_funnel::master::osmp::{DATA, Port, VIEW};

use crate::messages::{Style, data, map, view};
use crate::timing::{REPEATS, Spread, Times};

const BYTES: usize = 200_000;
const STEPS: usize = 100;
const STEP: f64 = 0.01;

#[derive(Serialize)]
pub struct Summary {
    name: &'static str,
    bytes: usize,
    time: Spread,
}

pub fn frames(fmu: &Fmu) -> Result<Vec<Summary>> {
    let fmu = fmu.as_osi()?.expect("the bundled FMU has every variable");
    let large = |spacing, style| {
        (1..).map(|sections| map(sections, spacing, style)).find(|map| map.len() >= BYTES).unwrap()
    };
    let [lines, boundaries] = [Style::CentreLines, Style::Boundaries]
        .map(|style| [4.0, 5.0].map(|gap| large(gap, style)));
    let time = |k: usize| k as f64 * STEP;
    let cases: [(_, _, &dyn Fn(usize) -> Vec<u8>); 5] = [
        ("The host alone", VIEW, &|k| view(time(k), if k == 0 { &lines[0] } else { &[] })),
        ("The same map in each frame", VIEW, &|k| view(time(k), &lines[0])),
        ("A new map in each frame", VIEW, &|k| view(time(k), &lines[k % 2])),
        ("A new map of boundaries alone", VIEW, &|k| view(time(k), &boundaries[k % 2])),
        ("Detected boundaries", DATA, &|k| data(time(k), 540)),
    ];
    let measure = |(name, port, message): (_, _, &dyn Fn(usize) -> Vec<u8>)| {
        let (port, messages) =
            (Port::find(&fmu, port).unwrap(), Vec::from_iter((0..STEPS).map(message)));
        let mut times = Times::new(STEPS);
        for _ in 0..REPEATS {
            let mut instance = fmu.instantiate("bench")?;
            instance.initialize(0.0)?;
            for (k, message) in messages.iter().enumerate() {
                // A simulator has only just written it.
                let message = message.clone();
                port.send(&mut instance, &message)?;
                times.measure(k, || instance.do_step(time(k), STEP))?;
            }
            assert_eq!(instance.get_named::<i32>("status")?, 0, "{name}");
        }
        let between_plans = times.shortest.iter().enumerate().filter(|(k, _)| k % 5 > 0);
        let time = Spread::of(between_plans.map(|(_, time)| *time).collect());
        Ok(Summary { name, bytes: messages[1].len(), time })
    };
    cases.into_iter().map(measure).collect()
}
