//! Cuts that the rules allow and the lexicon turns down, for explanations.

use crate::pack::records::Cost;
use crate::sandhi::{JunctionKind, Pieced, Rewrite};
use crate::{Analyzer, Error};

/// A division in two that one listed word suggests, and why it fails.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Rejected<'a> {
    /// The first part.
    pub left: String,
    /// The second part.
    pub right: String,
    /// The change that would join them.
    pub rewrite: Rewrite<'a>,
    /// What is wrong, in words.
    pub reason: String,
}

impl Analyzer {
    /// The most tempting divisions of a word in two that are not possible, `top` at most.
    pub fn rejected_splits(&self, word: &str, top: usize) -> Result<Vec<Rejected<'_>>, Error> {
        let pack = self.pack();
        let word = self.spell(word)?.unwrap_or_default().letters;
        let mut found: Vec<(Cost, Rejected<'_>)> = Vec::new();
        for cut in 1..word.len() {
            for rewrite in pack.rewrites_at(&word, cut) {
                let left = Pieced([&[], &word[..cut], rewrite.tail()]);
                let right = Pieced([rewrite.lead(), &word[cut + rewrite.inserted_len()..], &[]]);
                if !rewrite.fits_left(left) || !rewrite.fits_right(right) {
                    continue;
                }
                let check = |side: Pieced<'_>, condition: u32| {
                    let items: Vec<_> = pack.words(&side.to_vec()).collect();
                    let meets = items
                        .iter()
                        .any(|item| item.group.conditions.get() & condition == condition);
                    let text = pack.alphabet.decode_pieces(side);
                    match items.first() {
                        None => Err(format!("{text} is not in the lexicon")),
                        Some(_) if !meets => {
                            Err(format!("{text} does not meet the rule's condition"))
                        }
                        // A long word is more of a coincidence than a short one.
                        Some(item) => Ok(item.word_cost() - pack.stem_cost(&side.to_vec())),
                    }
                };
                let checks = (
                    check(left, rewrite.left_condition()),
                    check(right, rewrite.right_condition()),
                );
                let ((Ok(cost), Err(reason)) | (Err(reason), Ok(cost))) = checks else {
                    continue;
                };
                let kinds = [JunctionKind::Word, JunctionKind::Compound];
                let Some(change) = kinds
                    .into_iter()
                    .filter_map(|kind| rewrite.cost(kind))
                    .min()
                else {
                    continue;
                };
                let (left, right) = (
                    pack.alphabet.decode_pieces(left),
                    pack.alphabet.decode_pieces(right),
                );
                found.push((
                    cost + change,
                    Rejected {
                        left,
                        right,
                        rewrite,
                        reason,
                    },
                ));
            }
        }
        found.sort_by_key(|candidate| candidate.0);
        let mut seen = std::collections::HashSet::new();
        found.retain(|(_, candidate)| seen.insert(candidate.reason.clone()));
        Ok(found
            .into_iter()
            .take(top)
            .map(|candidate| candidate.1)
            .collect())
    }
}
