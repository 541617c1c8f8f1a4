//! The `funnel` command.

mod axis;
mod case;
mod check;
mod falsify;
mod folder;
mod idle;
mod new;
mod output;
mod pack;
mod parameters;
mod reference;
mod remarks;
mod replay;
mod results;
mod run;
mod study;
mod sweep;
mod tune;

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;
use std::sync::OnceLock;

use clap::{Parser, Subcommand};

pub use reference::reference;

use crate::formats::{Error, Result, unwritable};
use crate::sim::{interrupt, workers};

const CHECK_FAILED: u8 = 1;
const BAD_INPUT: u8 = 2;

/// Why results could not be printed, once that has happened.
static UNPRINTED: OnceLock<Error> = OnceLock::new();

/// Verifies the target-funnel planner in closed loop, through its FMU.
#[derive(Parser)]
#[command(name = "funnel", version)]
#[command(
    after_help = "Exit status: 0 good, 1 a check, a searched run or an FMU failed, 2 bad input or an unwritable output."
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
    /// Plan in the shadow of a recorded drive, check its wiring, and identify the car
    Replay(replay::Options),
    /// Write the FMU
    Pack(pack::Options),
    /// Write a scenario file to start from
    New(new::Options),
    /// List the bundled scenarios
    List,
    #[command(name = workers::COMMAND, hide = true)]
    Worker,
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let result = match Arguments::try_parse() {
        Ok(Arguments { command, verbose, quiet }) => {
            remarks::show(verbose, quiet);
            if !matches!(command, Command::Worker) {
                interrupt::catch();
            }
            execute(command, verbose)
        }
        Err(error) if error.use_stderr() => error.exit(),
        Err(help) => {
            say(help.to_string().trim_end());
            Ok(true)
        }
    };
    let result = result.and_then(|is_well| UNPRINTED.get().cloned().map_or(Ok(is_well), Err));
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
        Command::Replay(options) => return replay::execute(&options),
        Command::Run(options) => return run::execute(&options),
        Command::Sweep(options) => return sweep::execute(&options),
        Command::Merge(options) => return sweep::merge(&options),
        Command::Pack(options) => pack::execute(&options)?,
        Command::New(options) => new::execute(&options)?,
        Command::List => new::list(),
        Command::Worker => return Err(workers::serve()),
    }
    Ok(true)
}

/// Prints a result. A reader that has gone away, as `head` does, is no fault. Any other failure
/// lets the command finish its files, and then fails it.
fn say(text: impl Display) {
    if let Err(error) = writeln!(io::stdout(), "{text}")
        && error.kind() != io::ErrorKind::BrokenPipe
    {
        UNPRINTED.get_or_init(|| unwritable("standard output".as_ref(), error));
    }
}
