//! The `funnel` command.

fn main() -> std::process::ExitCode {
    target_funnel::cli::main()
}
