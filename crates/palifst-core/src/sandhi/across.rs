//! Undoing sandhi between words that a text writes apart.

use super::{JunctionKind, Pieced, Rewrite};
use crate::Analyzer;
use crate::pack::records::NAT;

/// No rule changes more letters than this before the space.
const REACH: usize = 4;

/// Two neighbouring words as they would be without sandhi.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Restored<'a> {
    /// The first word.
    pub left: String,
    /// The second word.
    pub right: String,
    /// The change undone.
    pub rewrite: Rewrite<'a>,
    /// The negative log probability of the change.
    pub cost: f32,
}

impl Analyzer {
    /// What two words with a space between them could have been: Sanskrit `iko guṇa` gives `ikaḥ`.
    /// Only rules that allow a space count, and the lexicon is not asked.
    pub fn restore_across(&self, left: &str, right: &str) -> Vec<Restored<'_>> {
        let pack = self.pack();
        let (Ok(Some(left)), Ok(Some(right))) = (self.spell(left), self.spell(right)) else {
            return Vec::new();
        };
        let space = left.letters.len();
        let both = [left.letters, right.letters].concat();
        let mut restored = Vec::new();
        for cut in space.saturating_sub(REACH)..=space {
            for rewrite in pack.rewrites_at(&both, cut) {
                let record = rewrite.record;
                let first = Pieced([&[], &both[..cut], rewrite.tail()]);
                let second = Pieced([rewrite.lead(), &both[cut + rewrite.inserted_len()..], &[]]);
                if record.mark != 0
                    && cut + usize::from(record.mark_at) == space + usize::from(record.kept_left)
                    && rewrite.fits_left(first)
                    && rewrite.fits_right(second)
                    && let Some(cost) = rewrite.cost(JunctionKind::Word)
                {
                    restored.push(Restored {
                        left: pack.alphabet.decode_all(first.0),
                        right: pack.alphabet.decode_all(second.0),
                        rewrite,
                        cost: cost as f32 / NAT as f32,
                    });
                }
            }
        }
        restored
    }

    /// Whether any rule of the language applies across a space.
    pub fn has_sandhi_across_spaces(&self) -> bool {
        self.pack().rewrites.iter().any(|rewrite| rewrite.mark != 0)
    }
}
