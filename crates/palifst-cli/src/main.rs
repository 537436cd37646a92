//! The `palifst` command.

mod commands;
mod console;
mod failure;
mod files;
mod json;
mod language;
mod operation;
mod options;
mod output;
mod progress_bar;
mod serve;
mod texts;
mod words;

use clap::Parser;
use commands::Command;
use language::Language;
use std::process::ExitCode;

/// Finite-state morphology for Pali and Sanskrit
#[derive(Parser)]
#[command(
    name = "palifst",
    version,
    after_help = "Example:\n  palifst lookup dhammassa"
)]
struct Cli {
    #[command(flatten)]
    language: Language,
    #[command(subcommand)]
    command: Command,
}

fn main() -> ExitCode {
    let cli = Cli::parse();
    cli.command
        .run(&cli.language)
        .map_or_else(failure::Failure::report, |()| ExitCode::SUCCESS)
}
