//! Ctrl-C ends a command in good order, so that results are kept and temporary files removed.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::thread;
use std::time::Duration;

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

use crate::formats::{Error, Result};

/// The exit status after an interrupt.
pub const EXIT_STATUS: u8 = 130;
/// How often the watchdog looks, and how long it gives the command to end by itself.
const WATCH: Duration = Duration::from_millis(50);
const GRACE: Duration = Duration::from_millis(700);

static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on the first interrupt is noted, and ends the process only if that goes on regardless,
/// as while a large file is read. The second ends it at once.
pub fn catch() {
    for signal in [SIGINT, SIGTERM] {
        // Without the handlers an interrupt still ends the process, only less tidily.
        let _ = flag::register_conditional_default(signal, INTERRUPTED.clone());
        let _ = flag::register(signal, INTERRUPTED.clone());
    }
    let _ = thread::Builder::new().spawn(|| {
        while !happened() {
            thread::sleep(WATCH);
        }
        thread::sleep(GRACE);
        low_level::exit(EXIT_STATUS.into());
    });
}

pub fn happened() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

/// An error once there has been an interrupt.
pub fn check() -> Result<()> {
    match happened() {
        true => Err(Error::new("funnel", "interrupted")),
        false => Ok(()),
    }
}
