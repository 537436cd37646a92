//! Undoing sandhi between words that a text writes apart.

use super::{JunctionKind, Pieced, Rewrite};
use crate::Analyzer;
use crate::pack::Pack;
use crate::pack::records::{NAT, rewrite_flag};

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
                        left: pack.alphabet.decode_pieces(first),
                        right: pack.alphabet.decode_pieces(second),
                        rewrite,
                        cost: cost as f32 / NAT as f32,
                    });
                }
            }
        }
        restored
    }
}

impl<'a> Pack<'a> {
    /// For each rewrite that changes something and allows a space: the letters that it leaves
    /// before the space, whether they are a whole word, and the letter after it, if it has one.
    pub(crate) fn spaced_results(&'a self) -> impl Iterator<Item = (&'a [u8], bool, Option<u8>)> {
        let spaced = (0..self.rewrites.len()).filter(|&number| self.rewrites[number].mark != 0);
        spaced.filter_map(|number| {
            let rewrite = self.rewrite(number);
            let result = rewrite.result_letters();
            let (before, after) = result.split_at_checked(rewrite.record.mark_at.into())?;
            let changes = (before, after) != (rewrite.left_letters(), rewrite.right_letters());
            let is_whole = rewrite.has(rewrite_flag::WHOLE_LEFT);
            changes.then_some((before, is_whole, after.first().copied()))
        })
    }
}
