//! A finished derivation, as callers see it.

use std::fmt;

/// The way from a root to one form. `Display` gives it as text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Derivation {
    /// The derived form.
    pub form: String,
    /// The root or stem as dictionaries cite it.
    pub root: String,
    /// The root's class.
    pub class: String,
    /// The root's meaning.
    pub gloss: String,
    /// Universal Dependencies features, sorted and joined by `|`.
    pub features: String,
    /// The state before any rule.
    pub start: Snapshot,
    /// What each rule did, in order.
    pub steps: Vec<Step>,
}

/// A rule whose conditions held, and the state after it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The rule's number, such as `7.3.84`.
    pub rule: String,
    /// The rule in the grammarian's words.
    pub wording: String,
    /// What the rule says, in short.
    pub explanation: String,
    /// Whether it applied.
    pub outcome: Outcome,
    /// The root or affix at which it applied, if it did.
    pub morpheme: Option<String>,
    /// The attributes that it gave.
    pub added: Vec<String>,
    /// The state afterwards.
    pub state: Snapshot,
    /// At the end of a look-ahead, the other path's steps since the fork.
    pub dropped: Vec<Step>,
}

/// What became of a rule whose conditions held.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It applied.
    Applied,
    /// It is optional, and this path goes without it.
    Declined,
    /// The exception with this number kept it from applying.
    BlockedBy(String),
    /// It applied tentatively: one of its conditions can be judged only later.
    Assumed,
    /// It was left out until that condition can be judged.
    Withheld,
    /// The condition holds, so the path without the rule is dropped.
    Confirmed,
    /// The condition fails, so the path with the rule is dropped.
    Refuted,
}

/// The state at one moment. `Display` gives the active sounds, as in `bho + a + ti`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Snapshot {
    /// All the sounds so far, replaced ones included.
    pub sounds: Vec<Sound>,
}

/// A sound with its morpheme and attributes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sound {
    /// Its spelling.
    pub letter: String,
    /// The name of the root or affix that it belongs to.
    pub morpheme: String,
    /// A number that the sounds of one morpheme share with its substitutes.
    pub slot: usize,
    /// Its attributes, among them the names of affixes that it stands for.
    pub attributes: Vec<String>,
    /// False once a rule has replaced or deleted it.
    pub active: bool,
}

impl fmt::Display for Snapshot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut slot = None;
        for sound in self.sounds.iter().filter(|sound| sound.active) {
            if slot.replace(sound.slot).is_some_and(|s| s != sound.slot) {
                f.write_str(" + ")?;
            }
            f.write_str(&sound.letter)?;
        }
        Ok(())
    }
}
