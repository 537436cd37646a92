//! `palifst completions`

use crate::Cli;
use crate::failure::Result;
use clap::CommandFactory;
use clap_complete::Shell;
use std::io::{self, Write};

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    palifst completions bash > ~/.local/share/bash-completion/completions/palifst\n  \
    palifst completions fish > ~/.config/fish/completions/palifst.fish")]
pub struct Args {
    /// The shell
    #[arg(ignore_case = true)]
    shell: Shell,
}

impl Args {
    pub fn run(&self) -> Result {
        // The generator panics if a write fails, as it would on a closed pipe.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "palifst", &mut script);
        Ok(io::stdout().write_all(&script)?)
    }
}
