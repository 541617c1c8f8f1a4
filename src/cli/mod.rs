//! The `funnel` command.

mod check;
mod interrupt;
mod new;
mod pack;
mod run;
mod study;
mod sweep;

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::input::Result;

const CHECK_FAILED: u8 = 1;
const BAD_INPUT: u8 = 2;
const INTERRUPTED: u8 = 130;

/// Verifies the target-funnel planner in closed loop, through its FMU.
#[derive(Parser)]
#[command(name = "funnel", version)]
#[command(after_help = "Exit status: 0 good, 1 a check failed, 2 bad input.")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Compare the planners on scenarios, recorded drives or roads
    Run(run::Options),
    /// Compare runs with their baseline and with the scenarios' requirements
    Check(check::Options),
    /// Run a grid over parameters, scenario keys and seeds
    Sweep(sweep::Options),
    /// Join the shards of a sweep
    Merge(sweep::MergeOptions),
    /// Write the FMU
    Pack(pack::Options),
    /// Write a scenario file to start from
    New(new::Options),
    /// List the bundled scenarios
    List,
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let command = Arguments::parse().command;
    interrupt::catch();
    let result = execute(command);
    if let Err(error) = &result {
        warn(format_args!("error: {error}"));
    }
    ExitCode::from(match result {
        _ if interrupt::happened() => INTERRUPTED,
        Ok(true) => 0,
        Ok(false) => CHECK_FAILED,
        Err(_) => BAD_INPUT,
    })
}

/// Returns whether all is well.
fn execute(command: Command) -> Result<bool> {
    match command {
        Command::Check(options) => return check::execute(&options),
        Command::Run(options) => run::execute(&options)?,
        Command::Sweep(options) => sweep::execute(&options)?,
        Command::Merge(options) => sweep::merge(&options)?,
        Command::Pack(options) => pack::execute(&options)?,
        Command::New(options) => new::execute(&options)?,
        Command::List => new::list(),
    }
    Ok(true)
}

/// Prints a result. A reader that has gone away, as `head` does, is no reason to stop.
fn say(text: impl Display) {
    let _ = writeln!(io::stdout(), "{text}");
}

/// Prints a remark beside the results.
fn warn(text: impl Display) {
    let _ = writeln!(io::stderr(), "{text}");
}
