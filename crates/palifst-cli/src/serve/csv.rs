//! A passage as a table for a spreadsheet, with a row for each word.

use crate::output::Output;
use palifst::Source;
use palifst_corpus::TaggedSentence;
use std::borrow::Cow;
use std::collections::HashSet;

/// Without the byte-order mark, Excel reads UTF-8 in the local code page.
const HEADER: &str = "\u{feff}sentence,token,form,parts,lemma,upos,feats,grammar,gloss,source,corrected,probability\r\n";

/// `corrected` has the sentence and token of each choice that the reader made.
pub fn write(
    sentences: &[TaggedSentence],
    corrected: &HashSet<(usize, usize)>,
    out: &Output<'_>,
) -> String {
    let mut csv = HEADER.to_owned();
    for (number, sentence) in sentences.iter().enumerate() {
        for token in sentence.tokens() {
            let is_corrected = corrected.contains(&(number, token.index));
            for word in token.reading.words() {
                let spell = |roman| match word.source() {
                    Source::None => Cow::from(roman),
                    _ => out.word(roman),
                };
                let parts: Vec<_> = word.parts().map(|part| spell(part.form())).collect();
                let cells = [
                    token.form,
                    &parts.join(" + "),
                    &spell(word.lemma()),
                    word.upos().as_str(),
                    word.feats(),
                    &word.tag().to_string(),
                    &word.gloss(),
                    word.source().as_str(),
                    if is_corrected { "yes" } else { "no" },
                ];
                let (cells, probability) =
                    (cells.map(text_cell).join(","), token.reading.probability());
                csv += &format!(
                    "{},{},{cells},{probability:.2}\r\n",
                    number + 1,
                    token.index + 1
                );
            }
        }
    }
    csv
}

/// A spreadsheet takes `=…` for a formula and `1-2` for a date, unless an apostrophe comes first.
fn text_cell(text: &str) -> String {
    let is_taken_for_more = |c: char| c.is_ascii_digit() || "=+-@＝＋－＠\t\r\n".contains(c);
    let guard = if text.starts_with(is_taken_for_more) {
        "'"
    } else {
        ""
    };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}
