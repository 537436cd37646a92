//! Choosing each word's reading in its sentence.
//!
//! A [`Tagger`] takes [`Token`]s and gives a [`Tagging`], in which every token has ranked
//! [`Candidate`]s, each a sequence of [`Word`]s. To tag running text, see `palifst-corpus`.

mod across;
mod candidates;
mod chain;
mod choice;
mod context;
mod hash;
mod keys;
mod memo;
mod model;
mod profile;
mod scoring;
mod shape;
mod tables;
mod tagging;
mod tags;
mod word;

pub use tagging::{Candidate, Tagging};
pub use word::Word;

/// What the compiler and the trainer share with the tagger. It follows the pack format.
#[doc(hidden)]
pub mod internal {
    pub use super::chain::{Chain, softmax};
    pub use super::context::{Context, Echoes, Link, OWN, SLOTS, bits};
    pub use super::hash::hash;
    pub use super::model::{Model, ModelBuilder, UNIT};
    pub use super::profile::{Features, Handle, Outline, Profile};
    pub use super::shape::FACETS;
    pub use super::tables::{TABLE_CELLS, cell_name, cell_named};
}

use crate::Analyzer;
use crate::pack::layout::Section;
use across::{Across, Endings, Variant};
use candidates::{Candidates, Draft, Question};
use choice::Chooser;
use keys::Keys;
use memo::Memo;
use model::Model;
use profile::{Features, Profile};
use scoring::{GroupSums, Scored};
use std::sync::Arc;
use tagging::Slot;
use tags::Tags;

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

/// How readings are chosen once they have their probabilities.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Decoding {
    /// Each token gets its likeliest reading, which makes the fewest mistakes.
    #[default]
    BestReading,
    /// The sentence gets its likeliest sequence of readings, by the Viterbi algorithm.
    BestPath,
}

/// Tags sentences. It remembers the words that it has seen, in bounded memory, so keep it.
///
/// Give each thread a clone: clones share that memory. No answer depends on what came before.
#[derive(Clone)]
pub struct Tagger {
    analyzer: Analyzer,
    decoding: Decoding,
    endings: Arc<Endings>,
    tags: Arc<Tags>,
    memo: Memo,
    draft: Draft,
    groups: GroupSums,
    chooser: Chooser,
    keys: Keys,
}

impl Tagger {
    /// A tagger with the pack's model. Without one, it ranks readings as the lexicon does.
    pub fn new(analyzer: &Analyzer) -> Self {
        Self {
            analyzer: analyzer.clone(),
            decoding: Decoding::default(),
            endings: Arc::new(Endings::new(analyzer)),
            tags: Arc::new(Tags::new(analyzer.pack())),
            draft: Draft::default(),
            groups: GroupSums::default(),
            memo: Memo::default(),
            chooser: Chooser::new(model(analyzer)),
            keys: Keys::default(),
        }
    }

    /// The same with another way of choosing.
    #[must_use]
    pub fn with_decoding(self, decoding: Decoding) -> Self {
        Self { decoding, ..self }
    }

    /// The analyser whose readings it chooses among.
    pub fn analyzer(&self) -> &Analyzer {
        &self.analyzer
    }

    /// Tags one sentence.
    pub fn tag<'t>(&mut self, tokens: impl IntoIterator<Item = Token<'t>>) -> Tagging {
        let mut tagging = Tagging::new(&self.analyzer, &self.tags);
        self.tag_into(tokens, &mut tagging);
        tagging
    }

    /// [`tag`](Self::tag), reusing the memory of an earlier result.
    pub fn tag_into<'t>(
        &mut self,
        tokens: impl IntoIterator<Item = Token<'t>>,
        tagging: &mut Tagging,
    ) {
        tagging.reset(&self.analyzer, &self.tags);
        self.keys.clear();
        let alphabet = self.analyzer.pack().alphabet;
        (tokens.into_iter()).for_each(|token| self.keys.push(alphabet, token));
        for at in 0..self.keys.hashes.len() {
            tagging.tokens.push(self.recall(at, &[]));
        }
        self.undo_sandhi_across_spaces(&mut tagging.tokens);
        let (tokens, probabilities) = (&mut tagging.tokens, &mut tagging.probabilities);
        (self.chooser).choose(model(&self.analyzer), self.decoding, tokens, probabilities);
    }

    /// Adds the readings of what each token may have been.
    #[inline]
    fn undo_sandhi_across_spaces(&mut self, tokens: &mut [Slot]) {
        let mut across = Across::default();
        for at in 0..tokens.len() {
            let edges = |at: usize| Some(tokens.get(at)?.known.edges);
            let may_join = edges(at)
                .zip(edges(at + 1))
                .is_some_and(|(a, b)| a.may_join(b));
            if may_join || across.has_changed_next() {
                let next = may_join.then(|| self.keys.token(at + 1));
                let variants = across.variants(&self.analyzer, self.keys.token(at), next);
                if !variants.is_empty() {
                    let key = self.keys.push_variants(at, &variants);
                    tokens[at] = self.recall(key, &variants);
                }
            }
        }
    }

    #[inline]
    fn recall(&mut self, at: usize, variants: &[Variant]) -> Slot {
        let key = self.keys.key(at);
        Slot::new(self.memo.get(key, self.keys.hashes[at], || {
            let (analyzer, token) = (&self.analyzer, self.keys.token(at));
            let spelled = match token {
                Token::Word(word) => analyzer.spell(word),
                _ => Ok(None),
            };
            let letters = spelled.iter().flatten().next().map(|word| &*word.letters);
            let edges = self.endings.edges(letters.unwrap_or_default());
            let question = Question {
                key,
                token,
                spelled: &spelled,
                variants,
            };
            let candidates = Candidates::new(analyzer, &self.tags, question, &mut self.draft);
            let (pack, model) = (analyzer.pack(), model(analyzer));
            Scored::new(pack, model, &self.tags, &mut self.groups, candidates, edges)
        }))
    }
}

#[inline]
fn model(analyzer: &Analyzer) -> Model<'_> {
    Model::open(analyzer.section(Section::Tagger))
}

impl Tagging {
    /// All that a token's readings depend on.
    #[doc(hidden)]
    pub fn key(&self, token: usize) -> &str {
        self.tokens[token].known.candidates.key()
    }

    /// A token's profile with the handles of another store, and its readings' costs.
    #[doc(hidden)]
    pub fn profile(&self, token: usize, features: &mut impl Features) -> (Profile, Vec<f32>) {
        let store = self.store(&self.tokens[token]);
        let profile = Profile::new(store, features);
        let costs = store.candidates.readings.iter().map(|r| r.cost());
        (profile, costs.collect())
    }
}

impl std::fmt::Debug for Tagger {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Tagger({})", self.analyzer.language())
    }
}
