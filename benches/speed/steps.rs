//! Whole calls of the packed FMU, through its C interface.

use target_funnel::formats::Result;
use target_funnel::master::Instance;

use crate::tape::{Recorder, Tape};
use crate::timing::{REPEATS, Spread, Times};

/// Replays `tapes`. The median and the percentile are of the steps at which a plan is due. The largest time
/// is of any step, since a takeover plans at once.
pub fn planning(recorder: &Recorder, tapes: &[Tape]) -> Result<Spread> {
    let (mut due, mut max) = (Vec::new(), 0.0_f64);
    let mut all: Vec<_> = tapes.iter().map(|tape| Times::new(tape.changes.len())).collect();
    for _ in 0..REPEATS {
        for (tape, times) in tapes.iter().zip(&mut all) {
            let mut instance = start(recorder, tape)?;
            for (k, changes) in tape.changes.iter().enumerate() {
                give(recorder, &mut instance, changes)?;
                times.measure(k, || instance.do_step(k as f64 * tape.step, tape.step))?;
            }
        }
    }
    for (tape, times) in tapes.iter().zip(&all) {
        due.extend(times.shortest.iter().step_by(tape.stride));
        max = max.max(times.spread().max);
    }
    Ok(Spread { max, ..Spread::of(due) })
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
