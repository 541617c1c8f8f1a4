//! What `funnel` and a worker say to each other. Both are the same program, so there is no version.

use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::formats::{Result, os_path};
use crate::master::Unpacked;
use crate::sim::Run;
use crate::sim::metrics::trace::Detail;
use crate::sim::scenario::{Course, Document};
use crate::sim::simulator::Care;

/// The FMUs of one worker. It runs no others, so that none is blamed for what another has spoilt.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Fmus {
    pub own: Unpacked,
    /// The user's controller and car.
    pub external: [Option<Unpacked>; 2],
}

/// The first message to a worker.
#[derive(Serialize, Deserialize)]
pub struct Setup {
    pub fmus: Fmus,
    /// The file that records the worker's last call.
    #[serde(with = "os_path")]
    pub last_call: PathBuf,
}

/// Each further one.
#[derive(Serialize, Deserialize)]
pub struct Job {
    /// These two are left out where they are those of the job before. So no file is read twice.
    pub document: Option<Document>,
    pub course: Option<Arc<Course>>,
    /// s.
    pub duration: f64,
    pub planner: String,
    pub task: Task,
    pub care: Care,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Task {
    /// Check that the run would start.
    Verify,
    Run {
        seed: u64,
        detail: Detail,
    },
}

/// The answer to a job.
#[derive(Serialize, Deserialize)]
pub struct Reply {
    /// With the run, if one was asked for.
    pub result: Result<Option<Run>>,
    pub care: Care,
}

/// Writes `message` after its length.
pub fn send(to: &mut impl Write, message: &impl Serialize) -> io::Result<()> {
    let mut bytes = postcard::to_extend(message, vec![0; 8]).map_err(io::Error::other)?;
    let length = bytes.len() as u64 - 8;
    bytes[..8].copy_from_slice(&length.to_le_bytes());
    to.write_all(&bytes)
}

/// The next message, or `None` if the other side has gone or talks nonsense.
pub fn receive<T: for<'a> Deserialize<'a>>(from: &mut impl Read) -> Option<T> {
    let (mut length, mut bytes) = ([0; 8], Vec::new());
    from.read_exact(&mut length).ok()?;
    from.take(u64::from_le_bytes(length)).read_to_end(&mut bytes).ok()?;
    postcard::from_bytes(&bytes).ok()
}
