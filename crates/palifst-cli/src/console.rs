//! The console: lines from a terminal or a pipe, answered one by one.

mod completion;
mod mode;
mod session;

use crate::failure::{Failure, Result, warn};
use completion::Completion;
use palifst::Analyzer;
use palifst_corpus::{LineReader, Source};
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Editor};
use session::{Reply, Session};
use std::ffi::OsStr;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::{env, fs};

const HISTORY_LINES: usize = 1000;

pub fn run(analyzer: &Analyzer, history: Option<&OsStr>) -> Result {
    let session = Session::new(analyzer);
    if !io::stdin().is_terminal() {
        return follow_script(session);
    }
    let history = history.map(PathBuf::from).or_else(default_history);
    let (name, version) = (analyzer.language_name(), env!("CARGO_PKG_VERSION"));
    write!(
        io::stdout(),
        "palifst {version}, {name}\n\n{}",
        mode::menu()
    )?;
    converse(session, history.filter(|path| path != Path::new("")))
}

/// Answers piped lines. A bad one is reported and the rest still answered.
fn follow_script(mut session: Session<'_>) -> Result {
    let (mut lines, mut status) = (LineReader::open(Source::stdin(), None)?, Ok(()));
    while let Some(line) = lines.next_line()? {
        match session.reply(line) {
            Ok(Reply::Text(text)) => io::stdout().write_all(text.as_bytes())?,
            Ok(Reply::Quit) => break,
            Err(failure) => {
                warn(lines.error(failure));
                status = Err(Failure::Reported);
            }
        }
    }
    status
}

fn converse(mut session: Session<'_>, mut history: Option<PathBuf>) -> Result {
    let config = Config::builder()
        .max_history_size(HISTORY_LINES)?
        .completion_type(CompletionType::List);
    let mut editor = Editor::<Completion, FileHistory>::with_config(config.build())?;
    editor.set_helper(Some(Completion));
    if let Some(path) = &history {
        // There is none before the first run, and saving reports any other trouble.
        editor.load_history(path).ok();
    }
    loop {
        let typed = match editor.readline(&session.prompt()) {
            Ok(typed) => typed,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                warn("the terminal sent bytes that are not UTF-8");
                continue;
            }
            Err(error) => return Err(error.into()),
        };
        if editor.add_history_entry(&typed)?
            && let Some(path) = &history
            && let Err(error) = save_history(&mut editor, path)
        {
            warn(format!("no history is kept: {}: {error}", path.display()));
            history = None;
        }
        // Pasted text arrives as one entry.
        for line in typed.lines() {
            match session.reply(line) {
                Ok(Reply::Text(text)) => io::stdout().write_all(text.as_bytes())?,
                Ok(Reply::Quit) => return Ok(()),
                Err(failure) => warn(failure),
            }
        }
    }
}

fn save_history(editor: &mut Editor<Completion, FileHistory>, path: &Path) -> Result {
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    Ok(editor.append_history(path)?)
}

fn default_history() -> Option<PathBuf> {
    let state = ["XDG_STATE_HOME", "LOCALAPPDATA"]
        .into_iter()
        .filter_map(|name| env::var_os(name).map(PathBuf::from))
        .find(|folder| folder.is_absolute())
        .or_else(|| Some(env::home_dir()?.join(".local/state")))?;
    Some(state.join("palifst/history"))
}

impl From<ReadlineError> for Failure {
    fn from(error: ReadlineError) -> Self {
        Self::Data(error.to_string())
    }
}
