//! Choosing each word's reading in its sentence.
//!
//! A [`Tagger`] takes [`Token`]s and gives a [`Tagging`], in which every token has ranked
//! [`Candidate`]s, each a sequence of [`Word`]s. To tag running text, see `palifst-corpus`.

mod across;
mod candidates;
mod hash;
mod memo;
mod tagging;
mod word;

pub use tagging::{Candidate, Tagging};
pub use word::Word;

use crate::Analyzer;
use candidates::Candidates;
use memo::Memo;

/// One token of a sentence.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Token<'t> {
    /// Letters, with any quotes and hyphens between them.
    Word(&'t str),
    /// A punctuation mark, or the mark of an omission.
    Punctuation(&'t str),
    /// Digits.
    Number(&'t str),
    /// A word of another language.
    Foreign(&'t str),
}

/// Tags sentences. It remembers the words that it has seen, in bounded memory, so keep it.
///
/// Give each thread a clone: clones share that memory. No answer depends on what came before.
#[derive(Clone)]
pub struct Tagger {
    analyzer: Analyzer,
    memo: Memo<Candidates>,
    undoes_sandhi: bool,
    key: String,
}

impl Tagger {
    /// A tagger with the pack's model. Without one, it ranks readings as the lexicon does.
    pub fn new(analyzer: &Analyzer) -> Self {
        Self {
            analyzer: analyzer.clone(),
            memo: Memo::default(),
            undoes_sandhi: analyzer.has_sandhi_across_spaces(),
            key: String::new(),
        }
    }

    /// The analyser whose readings it chooses among.
    pub fn analyzer(&self) -> &Analyzer {
        &self.analyzer
    }

    /// Tags one sentence.
    pub fn tag<'t>(&mut self, tokens: impl IntoIterator<Item = Token<'t>>) -> Tagging {
        let mut tagging = Tagging::new(&self.analyzer);
        self.tag_into(tokens, &mut tagging);
        tagging
    }

    /// [`tag`](Self::tag), reusing the memory of an earlier result.
    pub fn tag_into<'t>(
        &mut self,
        tokens: impl IntoIterator<Item = Token<'t>>,
        tagging: &mut Tagging,
    ) {
        tagging.reset(&self.analyzer);
        let mut tokens = tokens.into_iter().peekable();
        let mut across = across::Across::default();
        while let Some(token) = tokens.next() {
            let variants = match self.undoes_sandhi {
                true => across.variants(&self.analyzer, token, tokens.peek().copied()),
                false => Vec::new(),
            };
            write_key(&mut self.key, token, &variants);
            let make = || Candidates::new(&self.analyzer, token, &variants);
            let candidates = self.memo.get(&self.key, make);
            let weights = candidates.readings.iter().map(|r| (-r.cost()).exp());
            let total: f32 = weights.clone().sum();
            let probabilities: Vec<_> = weights.map(|weight| weight / total).collect();
            tagging.push(candidates, &probabilities);
        }
    }
}

/// All that a token's candidates depend on.
fn write_key(key: &mut String, token: Token<'_>, variants: &[across::Variant]) {
    let (kind, text) = match token {
        Token::Word(text) => ('w', text),
        Token::Punctuation(text) => ('p', text),
        Token::Number(text) => ('n', text),
        Token::Foreign(text) => ('f', text),
    };
    key.clear();
    key.push(kind);
    key.push_str(text);
    for variant in variants {
        key.push_str(&format!("\0{}\0{}", variant.form, variant.cost));
    }
}

impl std::fmt::Debug for Tagger {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Tagger({})", self.analyzer.language())
    }
}
