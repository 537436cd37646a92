//! A row for each word of each reading. The first six columns are those of `lookup`.

use super::{Writer, one_line, push_number, push_probability};
use crate::{TaggedSentence, TaggedToken};
use palifst_core::tagger::{Candidate, Word};

impl Writer<'_> {
    pub(super) fn tsv(&self, sentence: &TaggedSentence, out: &mut String) {
        let (document, label) = (one_line(self.document), one_line(sentence.label()));
        for token in sentence.tokens() {
            let readings = std::iter::once(token.reading).chain(self.others(&token));
            for (reading, rank) in readings.zip(1..) {
                for word in reading.words() {
                    self.analysis_columns(&token, reading, word, out);
                    push_probability(out, reading.probability());
                    out.push('\t');
                    push_number(out, rank);
                    out.extend(["\t", &document, "\t", &label, "\t"]);
                    push_number(out, token.start);
                    out.push('\t');
                    push_number(out, token.end);
                    out.push('\n');
                }
            }
        }
    }

    fn analysis_columns(
        &self,
        token: &TaggedToken<'_>,
        reading: Candidate<'_>,
        word: Word<'_>,
        out: &mut String,
    ) {
        let (form, lemma) = (one_line(token.form), self.lemma(word));
        let source = word.source().as_str();
        for column in [
            &form,
            &one_line(&lemma),
            self.upos(word),
            word.feats(),
            source,
        ] {
            out.extend([column, "\t"]);
        }
        if reading.parts().nth(1).is_none() {
            return out.push_str("_\t");
        }
        for (index, part) in reading.parts().enumerate() {
            out.extend([if index > 0 { " + " } else { "" }, &self.form(part)]);
        }
        out.push('\t');
    }
}
