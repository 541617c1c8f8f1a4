//! Prints the remarks that go through `log`. They stand beside the results, on standard error.

use std::io::{self, Write};

use indicatif::{ProgressBar, ProgressStyle};
use log::{Level, LevelFilter, Log, Metadata, Record};

use crate::formats::printable;

struct Terminal;

pub fn show(verbose: bool, quiet: bool) {
    let _ = log::set_logger(&Terminal);
    log::set_max_level(match (verbose, quiet) {
        (_, true) => LevelFilter::Error,
        (true, _) => LevelFilter::Debug,
        _ => LevelFilter::Info,
    });
}

/// A bar for so many `runs`. It shows only on a terminal, and only with the remarks.
pub fn progress_bar(runs: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} runs, {eta} left");
    let bar =
        if log::log_enabled!(Level::Info) { ProgressBar::new(runs) } else { ProgressBar::hidden() };
    bar.with_style(style.expect("the template is valid"))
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

/// Each of the `things` that are said of scenarios, once, with the first of those and the count of the others.
pub fn shared<'a, T: PartialEq>(things: impl Iterator<Item = (T, &'a str)>) -> Vec<(T, String)> {
    let mut known: Vec<(T, &str, usize)> = Vec::new();
    for (thing, scenario) in things {
        match known.iter_mut().find(|(other, ..)| *other == thing) {
            Some((.., more)) => *more += 1,
            None => known.push((thing, scenario, 0)),
        }
    }
    let named = |(thing, first, more): (T, &str, usize)| match more {
        0 => (thing, first.into()),
        _ => (thing, format!("{first} and {more} more")),
    };
    known.into_iter().map(named).collect()
}
