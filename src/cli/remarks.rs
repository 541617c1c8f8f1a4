//! Prints the remarks that go through `log`. They stand beside the results, on standard error.

use std::io::{self, Write};

use log::{Level, LevelFilter, Log, Metadata, Record};

use crate::input::printable;

struct Terminal;

pub fn show(verbose: bool, quiet: bool) {
    let _ = log::set_logger(&Terminal);
    log::set_max_level(match (verbose, quiet) {
        (_, true) => LevelFilter::Error,
        (true, _) => LevelFilter::Debug,
        _ => LevelFilter::Info,
    });
}

impl Log for Terminal {
    fn enabled(&self, metadata: &Metadata) -> bool {
        metadata.level() <= log::max_level()
    }

    fn log(&self, record: &Record) {
        let mark = if record.level() == Level::Warn { "warning: " } else { "" };
        let _ = writeln!(io::stderr(), "{mark}{}", printable(&record.args().to_string()));
    }

    fn flush(&self) {}
}
