//! Interlinear text: under each token its lemmas, its grammar and perhaps its meaning.

use super::{Writer, one_line};
use crate::{TaggedSentence, TaggedToken};
use palifst_core::Source;
use palifst_core::tagger::{Candidate, Word};
use unicode_width::UnicodeWidthStr;

const GUTTER: usize = 2;
/// A reading that is less likely than this shows its probability.
const SURE: f32 = 0.9;
/// The features that are shown, in the order in which grammars give them.
const SHOWN: [&str; 7] = [
    "VerbForm", "Tense", "Mood", "Person", "Case", "Number", "Gender",
];
/// Values that go without saying.
const UNSAID: [&str; 2] = ["Fin", "Ind"];

impl Writer<'_> {
    pub(super) fn text(&self, sentence: &TaggedSentence, out: &mut String) {
        out.extend(["[", &one_line(sentence.label()), "]\n"]);
        let mut block: Vec<Vec<String>> = Vec::new();
        let mut filled = 0;
        for token in sentence.tokens() {
            let column = self.column(&token);
            if filled > 0 && filled + width(&column) > self.width {
                write_block(&std::mem::take(&mut block), out);
                filled = 0;
            }
            filled += width(&column) + GUTTER;
            block.push(column);
        }
        write_block(&block, out);
    }

    fn column(&self, token: &TaggedToken<'_>) -> Vec<String> {
        let mut cells = vec![one_line(token.form).into_owned()];
        let reading = token.reading;
        if reading.source() == Source::None {
            return cells;
        }
        cells.extend([self.lemmas(reading), grammar(reading)]);
        if self.glosses {
            cells.push(joined(reading, |part| {
                let gloss = part.gloss();
                gloss.split([';', ',']).next().unwrap_or_default().into()
            }));
        }
        for other in self.others(token) {
            cells.extend([format!("or {}", self.lemmas(other)), grammar(other)]);
        }
        cells
    }

    fn lemmas(&self, reading: Candidate<'_>) -> String {
        joined(reading, |part| match part.source() {
            Source::Guess => format!("*{}", self.lemma(part)),
            _ => self.lemma(part).into_owned(),
        })
    }
}

/// Describes each part, with `-` between members and ` + ` between words.
fn joined(reading: Candidate<'_>, describe: impl Fn(Word<'_>) -> String) -> String {
    let word = |word: Word<'_>| word.parts().map(&describe).collect::<Vec<_>>().join("-");
    reading.words().map(word).collect::<Vec<_>>().join(" + ")
}

fn grammar(reading: Candidate<'_>) -> String {
    let describe = |word: Word<'_>| {
        let values = SHOWN.iter().filter_map(|name| word.tag().feature(name));
        let values: Vec<_> = values.filter(|value| !UNSAID.contains(value)).collect();
        match values.is_empty() {
            true => word.upos().name().to_owned(),
            false => values.join(".").to_lowercase(),
        }
    };
    let words: Vec<_> = reading.words().map(describe).collect();
    match reading.probability() {
        doubtful if doubtful < SURE => format!("{} {:.0}%", words.join(" + "), 100.0 * doubtful),
        _ => words.join(" + "),
    }
}

fn width(column: &[String]) -> usize {
    column.iter().map(|cell| cell.width()).max().unwrap_or(0)
}

fn write_block(columns: &[Vec<String>], out: &mut String) {
    for row in 0..columns.iter().map(Vec::len).max().unwrap_or(0) {
        let mut line = String::new();
        for column in columns {
            let cell = column.get(row).map_or("", String::as_str);
            line.extend([cell, &" ".repeat(width(column) + GUTTER - cell.width())]);
        }
        out.extend([line.trim_end(), "\n"]);
    }
    out.push('\n');
}
