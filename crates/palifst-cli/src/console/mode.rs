//! The console's modes. The first six have their names from Alfter's PaliNLP.

use crate::operation::Operation;

#[derive(Clone, Copy)]
pub enum Task {
    Words(Operation),
    Tag,
    Derive,
}

pub struct Mode {
    pub name: &'static str,
    pub task: Task,
    purpose: &'static str,
}

const fn mode(name: &'static str, task: Task, purpose: &'static str) -> Mode {
    Mode {
        name,
        task,
        purpose,
    }
}

pub const MODES: [Mode; 8] = [
    mode("ana", Task::Words(Operation::Analyze), "analyse words"),
    mode(
        "lemma",
        Task::Words(Operation::Lemmatize),
        "give their lemmas",
    ),
    mode("stem", Task::Words(Operation::Stem), "give their stems"),
    mode("gen", Task::Words(Operation::Generate), "inflect lemmas"),
    mode(
        "ss",
        Task::Words(Operation::Split),
        "split sandhi and compounds",
    ),
    mode("sm", Task::Words(Operation::Merge), "merge words by sandhi"),
    mode("tag", Task::Tag, "read a sentence"),
    mode("derive", Task::Derive, "derive forms rule by rule"),
];

pub fn named(name: &str) -> Option<&'static Mode> {
    MODES.iter().find(|mode| mode.name == name)
}

pub fn menu() -> String {
    let line = |mode: &Mode| format!("  {:8}{}\n", mode.name, mode.purpose);
    let modes: String = MODES.iter().map(line).collect();
    format!("{modes}\nType a mode, then words. `chmod` comes back here; `help` says more.\n")
}
