//! Training the tagger: a conditional random field on labelled sentences, with counts from raw text.

mod descent;
mod examples;
mod names;
mod parameters;
mod raw;

use examples::Examples;
use palifst_compile::with_weights;
use palifst_core::Analyzer;
use palifst_core::internal::Section;
use palifst_core::tagger::Tagger;
use palifst_core::tagger::internal::Model;
use palifst_corpus::conllu::Sentence;
use palifst_corpus::{ReadOptions, Reader, Source, TextTagger};
use parameters::Parameters;
use raw::RawText;
use std::error::Error;

/// What new weights are added to.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Base {
    /// The pack's constraints.
    #[default]
    Constraints,
    /// The pack's whole model, which is thus adapted.
    Pack,
    /// The lexicon's ranking alone.
    Nothing,
}

impl Base {
    fn line(self) -> &'static str {
        ["base\tconstraints\n", "base\tpack\n", "base\tnothing\n"][self as usize]
    }
}

/// Makes the text of a `tagger.tsv`. The same inputs in the same order give the same text.
pub struct Trainer {
    base: Base,
    /// The pack with only the base's weights.
    analyzer: Analyzer,
    tagger: Tagger,
    examples: Examples,
}

impl Trainer {
    /// A trainer for a pack, with no sentences yet.
    pub fn new(analyzer: &Analyzer, base: Base) -> Result<Self, palifst_compile::Error> {
        let analyzer = with_weights(analyzer, "the base", base.line())?;
        Ok(Self {
            base,
            tagger: Tagger::new(&analyzer),
            analyzer,
            examples: Examples::default(),
        })
    }

    /// Adds a labelled sentence, with its punctuation and without, and says how many of its words
    /// have a reading that fits their label. The others, and any marked `Unscored=Yes`, are context.
    pub fn add(&mut self, sentence: &Sentence) -> usize {
        self.examples.add(&mut self.tagger, sentence)
    }

    /// Fits the weights. If there are raw texts, it then tags them, counts which readings go with
    /// which lemmas and tags, and fits the weights again with those counts as features.
    pub fn train(
        &self,
        raw: impl IntoIterator<Item = Source>,
    ) -> Result<String, Box<dyn Error + Send + Sync>> {
        let mut raw = raw.into_iter().peekable();
        let weights = self.fit(&raw::Priors::default());
        if raw.peek().is_none() {
            return Ok(weights);
        }
        let first = with_weights(&self.analyzer, "the first weights", &weights)?;
        let (mut tagger, mut text) = (TextTagger::new(&first), RawText::default());
        for source in raw {
            for batch in Reader::open(source, &ReadOptions::default(), first.scripts())? {
                tagger.tag_batch(&batch?, |sentence| text.add(sentence.tagging()));
            }
        }
        Ok(self.fit(&text.priors()))
    }

    fn fit(&self, priors: &raw::Priors) -> String {
        let base = Model::open(self.analyzer.section(Section::Tagger));
        let mut parameters = Parameters::new(&self.examples, base, priors);
        descent::descend(&self.examples, &mut parameters);
        let (language, base) = (self.analyzer.language(), self.base.line());
        format!("language\t{language}\n{base}{}", parameters.to_text())
    }
}
