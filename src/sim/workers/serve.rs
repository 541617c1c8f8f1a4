//! A worker's own side: it does one job after another.

use std::io::{self, BufReader};
use std::sync::mpsc;
use std::thread;

use super::protocol::{self, Job, Reply, Setup, Task};
use super::system;
use crate::formats::{Error, Result};
use crate::master::{Fmu, LastCall};
use crate::sim::scenario::Scenario;
use crate::sim::{Run, Simulator};

/// Serves the process at the other end of the standard streams, and ends with it.
pub fn serve() -> Error {
    let Err(error) = answer_jobs();
    Error::new("a worker process", error)
}

fn answer_jobs() -> io::Result<std::convert::Infallible> {
    let (input, mut output) = system::take_streams()?;
    let mut input = BufReader::with_capacity(protocol::BUFFER, input);
    let Setup { fmus, last_call } =
        protocol::receive(&mut input).ok_or_else(|| io::Error::other("only funnel starts one"))?;
    system::settle();
    LastCall::open(&last_call)?.record();

    // This thread sees that `funnel` has gone even while an FMU hangs.
    let (sender, jobs) = mpsc::channel::<Job>();
    thread::Builder::new().spawn(move || {
        while protocol::receive(&mut input).is_some_and(|job| sender.send(job).is_ok()) {}
        system::vanish()
    })?;

    let simulator = Fmu::open(fmus.own).and_then(|own| Simulator::with(own, fmus.external));
    let mut scenario = None;
    for mut job in jobs {
        let simulator = simulator.as_ref().map_err(Clone::clone);
        let result = simulator.and_then(|simulator| work(simulator, &mut scenario, &mut job));
        system::flush_prints();
        if protocol::send(&mut output, &Reply { result, care: job.care }).is_err() {
            break;
        }
    }
    system::vanish()
}

/// Does `job`. `known` is the scenario of the one before.
fn work(simulator: &Simulator, known: &mut Option<Scenario>, job: &mut Job) -> Result<Option<Run>> {
    if let Some(document) = job.document.take() {
        let course = job.course.take().or_else(|| Some(known.take()?.course));
        *known = Some(Scenario::on_course(document, course.expect("the first job has a course"))?);
    }
    let scenario = known.as_mut().expect("the first job has a scenario");
    scenario.duration = job.duration;
    match job.task {
        Task::Verify => simulator.try_start(scenario, &job.planner).map(|()| None),
        Task::Run { seed, detail } => {
            simulator.attempt(scenario, &job.planner, seed, detail, &mut job.care).map(Some)
        }
    }
}
