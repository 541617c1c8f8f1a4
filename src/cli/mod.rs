//! The `funnel` command.

mod axis;
mod case;
mod check;
mod falsify;
mod folder;
mod idle;
mod new;
mod pack;
mod remarks;
mod results;
mod run;
mod study;
mod sweep;
mod tune;

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::formats::Result;
use crate::sim::interrupt;

const CHECK_FAILED: u8 = 1;
const BAD_INPUT: u8 = 2;

/// Verifies the target-funnel planner in closed loop, through its FMU.
#[derive(Parser)]
#[command(name = "funnel", version)]
#[command(
    after_help = "Exit status: 0 good, 1 a check, a searched run or an FMU failed, 2 bad input."
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Say more: each run, each message of an FMU, and the findings that passed
    #[arg(long, short, global = true, display_order = 100)]
    verbose: bool,
    /// Print results and errors, and no remarks
    #[arg(long, short, global = true, display_order = 100)]
    quiet: bool,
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
    /// Search for the parameter values that do best, and write them to a file
    Tune(tune::Options),
    /// Search for runs that fail, and write a small scenario for each kind
    Falsify(falsify::Options),
    /// Write the FMU
    Pack(pack::Options),
    /// Write a scenario file to start from
    New(new::Options),
    /// List the bundled scenarios
    List,
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let Arguments { command, verbose, quiet } = Arguments::parse();
    remarks::show(verbose, quiet);
    interrupt::catch();
    let result = execute(command, verbose);
    if let Err(error) = &result {
        let _ = writeln!(io::stderr(), "error: {error}");
    }
    ExitCode::from(match result {
        _ if interrupt::happened() => interrupt::EXIT_STATUS,
        Ok(true) => 0,
        Ok(false) => CHECK_FAILED,
        Err(_) => BAD_INPUT,
    })
}

/// Returns whether all is well.
fn execute(command: Command, verbose: bool) -> Result<bool> {
    match command {
        Command::Check(options) => return check::execute(&options, verbose),
        Command::Tune(options) => return tune::execute(&options),
        Command::Falsify(options) => return falsify::execute(&options),
        Command::Run(options) => return run::execute(&options),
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
