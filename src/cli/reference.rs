//! Generates the manual's page of commands, options and metrics.

use std::fmt::Write;

use clap::{Arg, Command, CommandFactory};

use super::Arguments;
use crate::sim::metrics::Metric;

const INTRODUCTION: &str = "# Commands and metrics

<!-- Generated from the code by `cargo run --example generate`. -->

The exit status is 0 when all is well, 1 when a check, a searched run or an FMU failed, 2 for bad input or an output that cannot be
written, and 130 after an interrupt. Results go to standard output, and remarks to standard error. Each command has `--quiet` and `--verbose`.
";

const METRICS: &str = "
## Metrics

These are the columns of `summary.csv`. They are taken at every step against the true road, from the time at which the planner engages;
the alerts from the start. A cell is empty where a metric does not apply.

| Metric | Unit | Meaning |
|---|---|---|
";

/// The page, as path and contents.
pub fn reference() -> (&'static str, String) {
    let (program, mut page) = (Arguments::command(), INTRODUCTION.to_owned());
    let commands: Vec<_> = program.get_subcommands().filter(|one| !one.is_hide_set()).collect();
    let takes = |command: &Command, option: &str| options(command).any(|own| own == option);
    let shared = |option: &String| {
        ["run", "check", "sweep", "tune", "falsify"]
            .iter()
            .all(|name| program.find_subcommand(name).is_some_and(|command| takes(command, option)))
    };
    let common: Vec<_> = options(commands[0]).filter(shared).collect();
    page += "\n## Choosing what runs\n\nFor `run`, `check`, `sweep`, `tune` and `falsify`.\n";
    page += &table(common.iter().cloned());
    for command in commands {
        let about = command.get_about().unwrap_or_default();
        _ = write!(page, "\n## `{}`\n\n{about}.\n", command.get_name());
        let has_common = common.iter().all(|option| takes(command, option));
        page += &table(options(command).filter(|option| !(has_common && common.contains(option))));
    }
    page += METRICS;
    for metric in Metric::ALL {
        _ = writeln!(page, "| `{}` | {} | {} |", metric.name(), metric.unit(), metric.meaning());
    }
    ("docs/commands.md", page)
}

/// A row for each.
fn options(command: &Command) -> impl Iterator<Item = String> {
    command.get_arguments().map(|option| {
        let takes_value = option.get_action().takes_values();
        let defaults = option.get_default_values().iter().filter(|_| takes_value);
        let default: String =
            defaults.map(|value| format!(" [default: {}]", value.display())).collect();
        format!("| `{}` | {}{default} |\n", usage(option), option.get_help().unwrap_or_default())
    })
}

fn usage(option: &Arg) -> String {
    let names = option.get_value_names().filter(|_| option.get_action().takes_values());
    let values = names.into_iter().flatten().map(ToString::to_string);
    let words: Vec<_> =
        option.get_long().map(|long| format!("--{long}")).into_iter().chain(values).collect();
    words.join(" ")
}

fn table(rows: impl Iterator<Item = String>) -> String {
    match rows.collect::<String>() {
        rows if rows.is_empty() => rows,
        rows => format!("\n| Argument | Meaning |\n|---|---|\n{rows}"),
    }
}
