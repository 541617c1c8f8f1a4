//! Ctrl-C ends a command in good order, so that results are kept and temporary files removed.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

use crate::input::{Error, Result};

static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on the first interrupt is only noted. The second ends the process at once.
pub fn catch() {
    for signal in [SIGINT, SIGTERM] {
        // Without the handlers an interrupt still ends the process, only less tidily.
        let _ = flag::register_conditional_default(signal, INTERRUPTED.clone());
        let _ = flag::register(signal, INTERRUPTED.clone());
    }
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
