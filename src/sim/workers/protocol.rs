//! What `funnel` and a worker say to each other. Both are the same program, so there is no version.

use std::io::{self, BufReader, BufWriter, Read, Write};
use std::path::PathBuf;
use std::sync::Arc;

use postcard::ser_flavors::Size;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::formats::{Result, os_path};
use crate::master::Unpacked;
use crate::sim::Run;
use crate::sim::metrics::trace::Detail;
use crate::sim::scenario::{Course, Document};
use crate::sim::simulator::Care;

/// The bytes that a pipe holds, and more than any message has.
pub const BUFFER: usize = 1 << 16;
const MAX_BYTES: u64 = 1 << 33;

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

/// Writes `message` after its length. Both sides stream it, since a recorded drive can be large.
pub fn send(to: &mut impl Write, message: &impl Serialize) -> io::Result<()> {
    let length =
        postcard::serialize_with_flavor(message, Size::default()).map_err(io::Error::other)?;
    let mut to = BufWriter::with_capacity(BUFFER, to);
    to.write_all(&(length as u64).to_le_bytes())?;
    postcard::to_io(message, &mut to).map_err(io::Error::other)?.flush()
}

/// The next message, or `None` if the other side has gone or talks nonsense.
pub fn receive<T: DeserializeOwned>(from: &mut BufReader<impl Read>) -> Option<T> {
    let mut length = [0; 8];
    from.read_exact(&mut length).ok()?;
    let length = Some(u64::from_le_bytes(length)).filter(|&length| length < MAX_BYTES)?;
    // Room for the message's texts. The rest of it is never touched, and so takes no memory.
    let mut texts = vec![0; length.try_into().ok()?];
    postcard::from_io((from, &mut texts)).ok().map(|(message, _)| message)
}
