//! `palifst man`

use crate::Cli;
use crate::failure::{Failure, Result};
use crate::files::failed;
use clap::{Command, CommandFactory};
use clap_mangen::Man;
use clap_mangen::roff::{Roff, bold, roman};
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

const EXIT_STATUS: &[(&str, &str)] = &[
    ("0", "Done. An unknown word is an answer."),
    ("1", "Bad data, or a file that cannot be read or written."),
    ("2", "Bad usage."),
];

const ENVIRONMENT: &[(&str, &str)] = &[
    (
        "PALIFST_PACK",
        "A pack to use in place of the built-in one.",
    ),
    ("NO_COLOR", "Unless empty, turns colour off on a terminal."),
];

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  palifst man lookup | man -l -\n  \
    palifst man -o ~/.local/share/man/man1")]
pub struct Args {
    /// The command whose page to print. With none, the main page
    #[arg(value_name = "COMMAND")]
    names: Vec<String>,
    /// Write every page into this folder
    #[arg(short, long, value_name = "DIR", conflicts_with = "names")]
    output: Option<PathBuf>,
}

impl Args {
    pub fn run(&self) -> Result {
        let mut root = Cli::command().disable_help_subcommand(true);
        root.build();
        if let Some(folder) = &self.output {
            return install(&root, folder).map_err(failed(folder));
        }
        let command = self.names.iter().try_fold(&root, |parent, name| {
            let unknown = format!("no command `{name}`; `palifst --help` lists them");
            parent.find_subcommand(name).ok_or(Failure::Usage(unknown))
        })?;
        Ok(io::stdout().write_all(&page(command)?)?)
    }
}

fn install(command: &Command, folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let name = Man::new(command.clone()).get_filename();
    fs::write(folder.join(name), page(command)?)?;
    let mut shown = command.get_subcommands().filter(|it| !it.is_hide_set());
    shown.try_for_each(|subcommand| install(subcommand, folder))
}

fn page(command: &Command) -> io::Result<Vec<u8>> {
    // The generator would run the examples together as a paragraph.
    let without_examples = command.clone().after_help(None::<&str>);
    let source = concat!("palifst ", env!("CARGO_PKG_VERSION"));
    let mut page = Vec::new();
    Man::new(without_examples)
        .source(source)
        .render(&mut page)?;

    let mut rest = Roff::new();
    rest.control("SH", ["EXAMPLES"]).control("nf", []);
    let examples = command.get_after_help().map(ToString::to_string);
    for line in examples.iter().flat_map(|text| text.lines()) {
        if !matches!(line, "Example:" | "Examples:") {
            rest.text([roman(line.strip_prefix("  ").unwrap_or(line))]);
        }
    }
    rest.control("fi", []);
    for (heading, items) in [("EXIT STATUS", EXIT_STATUS), ("ENVIRONMENT", ENVIRONMENT)] {
        rest.control("SH", [heading]);
        for &(term, meaning) in items {
            rest.control("TP", [])
                .text([bold(term)])
                .text([roman(meaning)]);
        }
    }
    rest.to_writer(&mut page)?;
    Ok(page)
}
