//! What a word may have been before sandhi with its neighbours, in a language that has it.

use super::Token;
use crate::Analyzer;

/// The likeliest changes at each end of a word that are tried.
const MOST_CHANGES: usize = 3;

/// Another spelling of a token.
#[derive(Debug, Clone)]
pub(super) struct Variant {
    pub form: String,
    pub cost: f32,
}

/// Goes through the tokens of a sentence in order.
#[derive(Default)]
pub(super) struct Across {
    /// What the next token may be, given the one before it.
    restored_starts: Vec<Variant>,
}

impl Across {
    /// The spellings of `token` with sandhi undone at its start, its end or both.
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
