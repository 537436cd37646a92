//! A derivation as text, JSON, HTML and LaTeX.

mod html;
mod json;
mod latex;
mod text;

use crate::derivation::{Derivation, Outcome, Step};

impl Derivation {
    /// What the heading says after the form.
    fn summary(&self) -> String {
        let Self {
            root,
            class,
            gloss,
            features,
            ..
        } = self;
        format!("from {root} ({class}) ‘{gloss}’, {features}")
    }
}

impl Outcome {
    /// One word for it: `applied`, `declined`, `blocked`, `assumed`,
    /// `withheld`, `confirmed` or `refuted`.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Applied => "applied",
            Self::Declined => "declined",
            Self::BlockedBy(_) => "blocked",
            Self::Assumed => "assumed",
            Self::Withheld => "withheld",
            Self::Confirmed => "confirmed",
            Self::Refuted => "refuted",
        }
    }
}

impl Step {
    /// The explanation, led by what the state does not show: the outcome, or
    /// the attributes given.
    fn comment(&self) -> String {
        let outcome = match &self.outcome {
            Outcome::Applied => match &self.morpheme {
                Some(morpheme) if !self.added.is_empty() => {
                    &format!("{morpheme}: {}", self.added.join(", "))
                }
                _ => return self.explanation.clone(),
            },
            Outcome::Declined => "option not taken",
            Outcome::BlockedBy(rule) => &format!("blocked by {rule}"),
            Outcome::Assumed => "look-ahead: applied for now",
            Outcome::Withheld => "look-ahead: left out for now",
            Outcome::Confirmed => "look-ahead: the condition holds",
            Outcome::Refuted => "look-ahead: the condition fails",
        };
        format!("[{outcome}] {}", self.explanation)
    }
}
