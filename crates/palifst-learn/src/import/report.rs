//! What became of a dictionary's headwords.

use std::cmp::Reverse;
use std::fmt;

const EXAMPLES: usize = 3;

/// How many headwords were imported, and why the others were not.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Report {
    /// The headwords that became entries, or were added to entries.
    pub entries: usize,
    /// The headwords that became principal parts of a verb.
    pub parts: usize,
    /// The rest, by reason.
    pub skipped: Vec<Skipped>,
    /// The dictionary's credit and licence, as the pack carries them.
    pub notice: &'static str,
}

/// The headwords that were left out for one reason.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Skipped {
    /// Why.
    pub reason: String,
    /// Which.
    pub headwords: Vec<String>,
}

impl Report {
    pub(super) fn skip(&mut self, reason: &str, headword: &str) {
        match self.skipped.iter_mut().find(|s| s.reason == reason) {
            Some(skipped) => skipped.headwords.push(headword.to_owned()),
            None => self.skipped.push(Skipped {
                reason: reason.to_owned(),
                headwords: vec![headword.to_owned()],
            }),
        }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut groups: Vec<_> = self.skipped.iter().collect();
        groups.sort_by_key(|group| Reverse(group.headwords.len()));
        let skipped: usize = groups.iter().map(|group| group.headwords.len()).sum();
        let Self { entries, parts, .. } = *self;
        write!(f, "read {} headwords: ", entries + parts + skipped)?;
        write!(f, "{entries} entries, ")?;
        if parts > 0 {
            write!(f, "{parts} parts of verbs, ")?;
        }
        writeln!(f, "{skipped} skipped")?;
        for Skipped { reason, headwords } in groups {
            let spread = headwords
                .iter()
                .step_by(headwords.len().div_ceil(EXAMPLES).max(1));
            let examples: Vec<_> = spread.map(String::as_str).collect();
            writeln!(
                f,
                "{:7}  {reason} ({})",
                headwords.len(),
                examples.join(", ")
            )?;
        }
        write!(f, "\n{}", self.notice.trim_end())
    }
}
