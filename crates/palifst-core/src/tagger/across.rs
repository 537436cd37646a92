//! What a word may have been before sandhi with its neighbours, in a language that has it.

use super::Token;
use crate::Analyzer;
use std::collections::BTreeMap;

/// The likeliest changes at each end of a word that are tried.
const MOST_CHANGES: usize = 3;

/// Another spelling of a token.
#[derive(Debug, Clone)]
pub(super) struct Variant {
    pub form: String,
    pub cost: f32,
}

/// The letters at a word's ends that say whether a rule could have changed it or its neighbour.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Edges {
    /// The bit of its first letter.
    first: u64,
    /// The bits of the letters that could begin the next word, if there is sandhi between them.
    before: u64,
}

impl Edges {
    #[inline]
    pub fn may_join(self, next: Self) -> bool {
        self.before & next.first != 0
    }
}

/// What the rules that allow a space leave before it.
#[derive(Debug, Default)]
pub(super) struct Endings {
    /// The letters and whether they are all of the word, with the first letters after the space.
    known: BTreeMap<(Vec<u8>, bool), u64>,
}

impl Endings {
    pub fn new(analyzer: &Analyzer) -> Self {
        let mut known = BTreeMap::new();
        for (before, is_whole, next) in analyzer.pack().spaced_results() {
            let letters = next.map_or(u64::MAX, |letter| 1 << (letter & 63));
            *known.entry((before.to_vec(), is_whole)).or_default() |= letters;
        }
        Self { known }
    }

    pub fn edges(&self, letters: &[u8]) -> Edges {
        let fits = |(ending, is_whole): &(Vec<u8>, bool)| {
            letters.ends_with(ending) && (!is_whole || ending.len() == letters.len())
        };
        let fitting = self.known.iter().filter(|known| fits(known.0));
        Edges {
            first: letters.first().map_or(0, |letter| 1 << (letter & 63)),
            before: fitting.fold(0, |all, known| all | known.1),
        }
    }
}

/// Goes through the tokens of a sentence in order.
#[derive(Default)]
pub(super) struct Across {
    /// What the next token may be, given the one before it.
    restored_starts: Vec<Variant>,
}

impl Across {
    #[inline]
    pub fn has_changed_next(&self) -> bool {
        !self.restored_starts.is_empty()
    }

    /// The spellings of `token` with sandhi undone at its start, its end or both. `next` is the
    /// token after it, if the two may be joined.
    pub fn variants(
        &mut self,
        analyzer: &Analyzer,
        token: Token<'_>,
        next: Option<Token<'_>>,
    ) -> Vec<Variant> {
        let mut variants = std::mem::take(&mut self.restored_starts);
        let (Token::Word(word), Some(Token::Word(next))) = (token, next) else {
            return variants;
        };
        let (Some(form), Some(plain_next)) = (analyzer.normalize(word), analyzer.normalize(next))
        else {
            return variants;
        };
        let typed = Variant { form, cost: 0.0 };
        let starts: Vec<_> = variants.iter().cloned().chain([typed]).collect();
        for start in starts {
            let mut ends = Vec::new();
            for restored in analyzer.restore_across(&start.form, next) {
                if restored.left != start.form {
                    add(&mut ends, restored.left, start.cost + restored.cost);
                }
                if restored.right != plain_next {
                    add(&mut self.restored_starts, restored.right, restored.cost);
                }
            }
            variants.extend(ends);
        }
        variants
    }
}

fn add(variants: &mut Vec<Variant>, form: String, cost: f32) {
    match variants.iter_mut().find(|known| known.form == form) {
        Some(known) => known.cost = known.cost.min(cost),
        None => variants.push(Variant { form, cost }),
    }
    variants.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    variants.truncate(MOST_CHANGES);
}
