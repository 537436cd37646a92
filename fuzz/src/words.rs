//! Every question about a word has an answer, unless the word is too long.

use crate::grammar::ANALYZER;
use palifst_core::{
    Analysis, Analyzer, Error, GenerateOptions, LemmaStyle, LookupOptions, Mode, SplitOptions,
};
use std::hint::black_box;

/// Loose lookup splits a word many times over, which would slow every run.
const LONGEST_LOOSE: usize = 6;

/// Asks all that can be asked about a word, and merges the words of a line.
pub fn ask_line(data: &[u8]) {
    ask(&ANALYZER, &String::from_utf8_lossy(data));
}

pub fn ask(analyzer: &Analyzer, line: &str) {
    let answered = ask_word(analyzer, &analyzer.romanize(line)).and_then(|()| {
        let words: Vec<_> = line.split(' ').collect();
        analyzer.merge(&words).map(drop)
    });
    assert!(matches!(answered, Ok(()) | Err(Error::WordTooLong)));
    for script in analyzer.scripts().iter() {
        black_box((script.from_roman(line), script.to_roman(line)));
    }
}

fn ask_word(analyzer: &Analyzer, word: &str) -> Result<(), Error> {
    for (mode, loose) in [
        (Mode::Full, false),
        (Mode::RulesOnly, false),
        (Mode::Full, true),
    ] {
        let mut options = LookupOptions::default();
        (options.mode, options.loose) = (mode, loose && word.len() <= LONGEST_LOOSE);
        let analyses = analyzer.lookup_with(word, &options)?;
        assert!(!analyses.is_empty());
        describe(&analyses, word);
    }
    analyzer.stem(word)?;
    analyzer.suggest(word)?;
    analyzer.rejected_splits(word, 2)?;

    for (prefixes, depth) in [(false, None), (true, Some(2))] {
        let mut options = SplitOptions::default();
        (options.prefixes, options.depth) = (prefixes, depth);
        let splits = analyzer.split_with(word, &options)?;
        let total: f32 = splits.iter().map(|split| split.confidence()).sum();
        assert!((0.0..1.001).contains(&total), "{splits:?}");
        for part in splits.iter().flat_map(|it| it.parts().chain(it.words())) {
            describe(&part.analyses(), &part.text());
            black_box(part.junction().map(|it| it.rewrite.to_string()));
        }
    }

    for ignore_lexicon in [false, true] {
        let mut options = GenerateOptions::default();
        options.ignore_lexicon = ignore_lexicon;
        for inflection in analyzer.generate_with(word, &options)? {
            black_box(inflection.grids());
        }
    }
    Ok(())
}

fn describe(analyses: &[Analysis<'_>], word: &str) {
    for it in analyses.iter().take(8) {
        black_box((it.lemma_in(LemmaStyle::Ud), it.gloss(), it.tag.to_string()));
        black_box((it.divide(word), it.table_and_ending()));
    }
}
