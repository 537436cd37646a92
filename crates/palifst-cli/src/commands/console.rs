//! `palifst console`

use crate::console;
use crate::failure::Result;
use crate::language::Language;
use std::ffi::OsString;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  palifst console\n  palifst> ana\n  ana> buddhassa:noun")]
pub struct Args {
    /// Where to keep the lines typed; empty for nowhere [default: ~/.local/state/palifst/history]
    #[arg(long, env = "PALIFST_HISTORY", value_name = "FILE")]
    history: Option<OsString>,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        console::run(&language.analyzer()?, self.history.as_deref())
    }
}
