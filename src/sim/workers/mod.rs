//! Runs scenarios in worker processes, so that an FMU's crash, exit or hang ends one run and no more.
//!
//! A worker is this same program. It does whole runs, one at a time and on one thread, and is replaced
//! after any that an FMU has ended. `funnel` itself runs no code of an FMU.

mod process;
mod protocol;
mod serve;
mod system;

use std::sync::{Arc, Mutex, MutexGuard, Once, OnceLock, PoisonError};
use std::time::Duration;

pub use process::COMMAND;
use process::{Answer, Process};
use protocol::{Fmus, Task};
pub use serve::serve;

use super::metrics::trace::{Detail, rounded};
use super::scenario::Scenario;
use super::simulator::Care;
use super::{Planner, Run, Simulator, interrupt};
use crate::formats::{Error, Result};
use crate::master::Fmu;

/// If so many workers wait and none has the FMUs for a run, the longest idle gives way to the new one.
const MAX_IDLE: usize = 8;
/// Without a timeout, a run that takes this long is pointed out.
const PATIENCE: Duration = Duration::from_secs(60);

/// A simulator's workers. There are as many as there are runs at once.
pub struct Workers {
    /// Before `simulator`, so that they end before the FMUs' folders go.
    idle: Mutex<Vec<Process>>,
    simulator: Arc<Simulator>,
    timeout: Option<Duration>,
    slow_run: Once,
    /// A sentence on the first run that lost its worker, and on the first trial of parameters.
    run_loss: OnceLock<String>,
    trial_loss: OnceLock<String>,
}

/// What became of a job.
enum Ending {
    Done(Option<Box<Run>>),
    /// When the worker was lost, in s, and the cause.
    Lost(Option<f64>, Error),
}

impl Workers {
    /// A run is ended when it has taken `timeout`.
    pub fn new(simulator: Arc<Simulator>, timeout: Option<Duration>) -> Self {
        let (idle, run_loss, trial_loss) = Default::default();
        Self { idle, simulator, timeout, slow_run: Once::new(), run_loss, trial_loss }
    }

    /// One run. A fault of an FMU ends it and is no error.
    pub fn run(
        &self,
        scenario: &Scenario,
        planner: &Planner,
        seed: u64,
        detail: Detail,
    ) -> Result<Run> {
        let (time, cause) = match self.work(scenario, planner, Task::Run { seed, detail })? {
            Ending::Done(run) => return Ok(*run.expect("a run was asked for")),
            Ending::Lost(time, cause) => (time.map(rounded), cause),
        };
        let drawn = scenario.draw(seed)?;
        let mut run = Run::new(drawn.as_ref().unwrap_or(scenario), &planner.name, seed);
        run.fail(time, &cause);
        run.is_lost = true;
        self.run_loss.get_or_init(|| run.failure_in_words().unwrap_or_default());
        Ok(run)
    }

    /// Checks that the runs of `planners` will start. The error names each fault of a user's wiring.
    ///
    /// An FMU that loses its worker over this passes: it is no bad input, and its runs will show more.
    pub fn verify(&self, scenario: &Scenario, planners: &[Planner]) -> Result<()> {
        self.simulator.check_wiring(scenario, planners)?;
        for planner in planners {
            if let Ending::Lost(_, cause) = self.work(scenario, planner, Task::Verify)? {
                let (scenario, planner) = (scenario.name(), &planner.name);
                self.trial_loss.get_or_init(|| {
                    format!("An FMU failed in {scenario}, {planner}, before any seed: {cause}")
                });
            }
        }
        Ok(())
    }

    /// A sentence on the first run that ended in a crash, an exit or a hang, if one has.
    pub fn first_loss(&self) -> Option<&str> {
        self.run_loss.get().or(self.trial_loss.get()).map(String::as_str)
    }

    /// Does `task`, and again for as long as an FMU that has failed asks for more care.
    fn work(&self, scenario: &Scenario, planner: &Planner, task: Task) -> Result<Ending> {
        let external = self.simulator.external_fmus(scenario, planner)?;
        let all = || external.iter().flatten().map(Arc::as_ref).chain([&self.simulator.fmu]);
        let mut care = Care::default();
        loop {
            interrupt::check()?;
            let mut process = self.take(&external)?;
            process.ask(scenario, &planner.name, task, care);
            let waiting = |time| self.point_out_if_slow(time, scenario, planner, task);
            let reply = match process.wait(self.timeout, waiting)? {
                Answer::Reply(reply) => *reply,
                Answer::Lost(deed) => {
                    process.kill();
                    return Ok(match process.last_call.read(all()) {
                        Some(last) => {
                            let cause = format!("it {deed} {}", last.place);
                            Ending::Lost(last.time, Error::new(last.fmu.path(), cause))
                        }
                        None => Ending::Lost(None, Error::new("funnel", format!("the run {deed}"))),
                    });
                }
            };
            let run = reply.result?;
            let has_failed = run.as_ref().is_some_and(|run| run.failure.is_some());
            let is_repeated = has_failed && reply.care != care;
            if (is_repeated || !has_failed) && !all().any(|fmu| fmu.description().is_single) {
                self.idle().push(process);
            }
            if !is_repeated {
                return Ok(Ending::Done(run.map(Box::new)));
            }
            care = reply.care;
        }
    }

    /// A worker with our FMU and these of the user's.
    fn take(&self, external: &[Option<Arc<Fmu>>; 2]) -> Result<Process> {
        let fmus = Fmus {
            own: self.simulator.fmu.unpacked.clone(),
            external: external.each_ref().map(|fmu| Some(fmu.as_ref()?.unpacked.clone())),
        };
        let mut idle = self.idle();
        if let Some(index) = idle.iter().rposition(|process| process.fmus == fmus) {
            return Ok(idle.remove(index));
        }
        let surplus = (idle.len() >= MAX_IDLE).then(|| idle.remove(0));
        drop((idle, surplus));
        Process::start(fmus).map_err(|error| {
            Error::new("funnel", format!("cannot start a worker process: {error}"))
        })
    }

    fn point_out_if_slow(
        &self,
        time: Duration,
        scenario: &Scenario,
        planner: &Planner,
        task: Task,
    ) {
        if time > PATIENCE && self.timeout.is_none() {
            self.slow_run.call_once(|| {
                let what = match task {
                    Task::Verify => "the start".into(),
                    Task::Run { seed, .. } => format!("seed {seed}"),
                };
                let (scenario, planner) = (scenario.name(), &planner.name);
                log::info!(
                    "{scenario}: {what} of {planner} has taken a minute so far; --timeout ends a run that hangs"
                );
            });
        }
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Process>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
