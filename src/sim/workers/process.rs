//! One worker, as `funnel` sees it.

use std::io::{self, BufReader};
use std::path::PathBuf;
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use super::protocol::{self, Fmus, Job, Reply, Setup, Task};
use super::system;
use crate::formats::{Result, Scratch};
use crate::master::LastCall;
use crate::sim::interrupt;
use crate::sim::scenario::{Course, Document, Scenario};
use crate::sim::simulator::Care;

/// The hidden command of `funnel` that makes it a worker.
pub const COMMAND: &str = "worker";
/// How often a wait looks for an interrupt, and for the worker's end.
const LOOK: Duration = Duration::from_millis(20);
/// How long a worker that has stopped talking may take to end by itself.
const LAST_BREATH: Duration = Duration::from_secs(2);

/// A running worker. It is killed on drop.
pub struct Process {
    pub fmus: Fmus,
    child: Child,
    jobs: ChildStdin,
    replies: Receiver<Reply>,
    /// The scenario that it has.
    known: Option<(Document, Arc<Course>)>,
    pub last_call: LastCall,
    /// Holds the file of `last_call`.
    _scratch: Scratch,
}

/// How a job ended.
pub enum Answer {
    Reply(Box<Reply>),
    /// The worker is of no more use. What its FMU did is the predicate of a sentence.
    Lost(String),
}

impl Process {
    pub fn start(fmus: Fmus) -> io::Result<Self> {
        let scratch = Scratch::new()?;
        let setup = Setup { fmus, last_call: scratch.join("last-call") };
        let last_call = LastCall::open(&setup.last_call)?;
        let mut command = Command::new(own_program()?);
        system::detach(command.arg(COMMAND).stdin(Stdio::piped()).stdout(Stdio::piped()));
        let mut child = command.spawn()?;
        let mut jobs = child.stdin.take().expect("it is piped");
        let mut output =
            BufReader::with_capacity(protocol::BUFFER, child.stdout.take().expect("it is piped"));
        let (sender, replies) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            while protocol::receive(&mut output).is_some_and(|reply| sender.send(reply).is_ok()) {}
        })?;
        protocol::send(&mut jobs, &setup)?;
        let fmus = setup.fmus;
        Ok(Self { fmus, child, jobs, replies, known: None, last_call, _scratch: scratch })
    }

    /// Hands it a job. If it has gone, [`Self::wait`] will say so.
    pub fn ask(&mut self, scenario: &Scenario, planner: &str, task: Task, care: Care) {
        let Scenario { document, course, duration, .. } = scenario;
        let known = self.known.replace((document.clone(), course.clone()));
        let has_course = known.as_ref().is_some_and(|known| Arc::ptr_eq(&known.1, course));
        let has_both = has_course && known.is_some_and(|known| known.0.is_same_as(document));
        let job = Job {
            document: (!has_both).then(|| document.clone()),
            course: (!has_course).then(|| course.clone()),
            duration: *duration,
            planner: planner.into(),
            task,
            care,
        };
        self.last_call.clear();
        let _ = protocol::send(&mut self.jobs, &job);
    }

    /// Waits for the job's end, and tells `waiting` now and then how long it has been. The error is an
    /// interrupt.
    pub fn wait(
        &mut self,
        timeout: Option<Duration>,
        waiting: impl Fn(Duration),
    ) -> Result<Answer> {
        let (start, mut silent_since) = (Instant::now(), None);
        loop {
            let left = timeout.map_or(LOOK, |most| most.saturating_sub(start.elapsed()).min(LOOK));
            match self.replies.recv_timeout(left) {
                Ok(reply) => return Ok(Answer::Reply(reply.into())),
                Err(RecvTimeoutError::Timeout) => waiting(start.elapsed()),
                Err(RecvTimeoutError::Disconnected) => {
                    silent_since.get_or_insert_with(Instant::now);
                    thread::sleep(Duration::from_millis(1));
                }
            }
            interrupt::check()?;
            // A process that an FMU has started may keep the pipe open, so its end says too little.
            return Ok(Answer::Lost(if let Ok(Some(status)) = self.child.try_wait() {
                system::describe(status)
            } else if let Some(most) = timeout.filter(|most| start.elapsed() >= *most) {
                format!("ran into --timeout {}", most.as_secs_f64())
            } else if silent_since.is_some_and(|since| since.elapsed() > LAST_BREATH) {
                "broke the connection to its process".into()
            } else {
                continue;
            }));
        }
    }

    /// Ends it and all that it has started.
    pub fn kill(&mut self) {
        system::kill(&mut self.child);
        let _ = self.child.wait();
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.kill();
    }
}

/// This program. On Linux it is found even after a new build has taken its place.
fn own_program() -> io::Result<PathBuf> {
    let path = std::env::current_exe()?;
    Ok(if cfg!(target_os = "linux") && !path.exists() { "/proc/self/exe".into() } else { path })
}
