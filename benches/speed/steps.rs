//! Whole calls of the packed FMU, through its C interface.

use serde::Serialize;
use target_funnel::formats::Result;
use target_funnel::master::Instance;

use crate::tape::{Recorder, Tape};
use crate::timing::{REPEATS, Spread, Times};

#[derive(Serialize)]
pub struct Summary {
    plans: usize,
    /// Of every step that plans, and of those with a new frame.
    planning: Spread,
    with_frame: Spread,
}

/// Replays `tapes`, and times the steps that plan.
pub fn planning(recorder: &Recorder, tapes: &[Tape]) -> Result<Summary> {
    let mut has_frame = Vec::new();
    for tape in tapes {
        let brings_frame =
            |step: &Vec<(u32, f64)>| step.iter().any(|&(r, _)| recorder.is_of_frame(r));
        let since_last = |k: usize| &tape.changes[(k + 1).saturating_sub(tape.stride)..=k];
        let plans = (0..tape.changes.len()).step_by(tape.stride);
        has_frame.extend(plans.map(|k| since_last(k).iter().any(brings_frame)));
    }
    let mut times = Times::new(has_frame.len());
    for _ in 0..REPEATS {
        let mut index = 0;
        for tape in tapes {
            let mut instance = start(recorder, tape)?;
            for (k, changes) in tape.changes.iter().enumerate() {
                give(recorder, &mut instance, changes)?;
                let mut step = || instance.do_step(k as f64 * tape.step, tape.step);
                if k % tape.stride == 0 {
                    times.measure(index, step)?;
                    index += 1;
                } else {
                    step()?;
                }
            }
        }
    }
    let with_frame = times.shortest.iter().zip(&has_frame).filter(|(_, has)| **has);
    let with_frame = Spread::of(with_frame.map(|(time, _)| *time).collect());
    Ok(Summary { plans: has_frame.len(), planning: times.spread(), with_frame })
}

/// The mean time of a step between plans, in µs. It is too short to time alone, so the steps between
/// two plans are timed together, with the inputs held.
pub fn between_plans(recorder: &Recorder, tape: &Tape) -> Result<f64> {
    let periods = tape.changes.chunks_exact(tape.stride);
    let mut times = Times::new(periods.len());
    for _ in 0..REPEATS {
        let mut instance = start(recorder, tape)?;
        for (index, period) in periods.clone().enumerate() {
            let time = |k: usize| (index * tape.stride + k) as f64 * tape.step;
            give(recorder, &mut instance, &period[0])?;
            instance.do_step(time(0), tape.step)?;
            period[1..].iter().try_for_each(|changes| give(recorder, &mut instance, changes))?;
            times.measure(index, || {
                (1..tape.stride).try_for_each(|k| instance.do_step(time(k), tape.step))
            })?;
        }
    }
    Ok(times.total() / (periods.len() * (tape.stride - 1)) as f64)
}

/// The time of one `fmi2SetReal` of all 224 road inputs, in µs.
pub fn setting_road(recorder: &Recorder) -> Result<f64> {
    let fields = ["s", "theta", "kappa", "dkappa", "theta_std", "kappa_std", "dkappa_std"];
    let names = (0..32).flat_map(|i| fields.map(|field| format!("road.p{i:02}.{field}")));
    let references = recorder.fmu().references::<f64>(names)?;
    let (mut instance, mut times) = (recorder.fmu().instantiate("bench")?, Times::new(1));
    let values = vec![1.0; references.len()];
    for _ in 0..1000 {
        times.measure(0, || instance.set_many(&references, &values))?;
    }
    Ok(times.total())
}

fn start<'a>(recorder: &'a Recorder, tape: &Tape) -> Result<Instance<'a>> {
    let mut instance = recorder.fmu().instantiate("bench")?;
    give(recorder, &mut instance, &tape.changes[0])?;
    instance.initialize(0.0)?;
    Ok(instance)
}

fn give(recorder: &Recorder, instance: &mut Instance, changes: &[(u32, f64)]) -> Result<()> {
    changes.iter().try_for_each(|&(reference, value)| {
        instance.set_number(recorder.variable(reference), value)
    })
}
