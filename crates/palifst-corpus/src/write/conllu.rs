//! CoNLL-U. A compound, or words run together, is a multiword token.

use super::{Writer, is_space, one_line, push_number, push_probability};
use crate::{TaggedSentence, TaggedToken, TokenKind};
use palifst_core::Source;
use palifst_core::tagger::{Candidate, Word};

impl Writer<'_> {
    pub(super) fn conllu(&self, sentence: &TaggedSentence, out: &mut String) {
        out.push_str("# sent_id = ");
        if self.qualify_ids && !sentence.has_id() {
            out.push_str(&self.document.replace(is_space, "_"));
            out.push(':');
        }
        out.push_str(&one_line(sentence.label()));
        out.push_str("\n# text = ");
        out.push_str(&one_line(sentence.text()));
        out.push('\n');
        let mut id = 1;
        for token in sentence.tokens() {
            let form = match token.kind {
                TokenKind::Word if !token.form.bytes().any(|b| b == b' ') => token.form.into(),
                _ => one_line(token.form),
            };
            let mut words = token.reading.words();
            match (words.next(), words.len()) {
                (Some(word), 0) if !word.is_compound() => {
                    self.columns(&token, word, id, &form, out);
                    let mut misc = Misc::new(out);
                    self.remarks(&token, word, true, &mut misc);
                    misc.spacing(sentence, &token, &form);
                    misc.end();
                    id += 1;
                }
                _ => {
                    let last = id + token.reading.parts().count() as u64 - 1;
                    push_number(out, id);
                    out.push('-');
                    push_number(out, last);
                    out.push('\t');
                    out.push_str(&form);
                    out.push_str("\t_\t_\t_\t_\t_\t_\t_\t");
                    let mut misc = Misc::new(out);
                    misc.spacing(sentence, &token, &form);
                    misc.end();
                    token.reading.parts().for_each(|part| {
                        self.columns(&token, part, id, &self.form(part), out);
                        let mut misc = Misc::new(out);
                        self.remarks(&token, part, id == last, &mut misc);
                        misc.end();
                        id += 1;
                    });
                }
            }
        }
        out.push('\n');
    }

    /// All columns but MISC.
    #[inline(always)]
    fn columns(
        &self,
        token: &TaggedToken<'_>,
        word: Word<'_>,
        id: u64,
        form: &str,
        out: &mut String,
    ) {
        push_number(out, id);
        out.push('\t');
        out.push_str(form);
        out.push('\t');
        match word.source() {
            Source::None => out.push_str(&one_line(word.lemma())),
            _ => out.push_str(&self.lemma(word)),
        }
        out.push('\t');
        out.push_str(self.upos(word));
        out.push_str("\t_\t");
        out.push_str(match word.source() {
            Source::None if token.kind == TokenKind::Foreign => "Foreign=Yes",
            _ => word.feats(),
        });
        out.push_str("\t_\t_\t_\t");
    }

    /// What is said of the whole token goes on its last word.
    #[inline(always)]
    fn remarks(&self, token: &TaggedToken<'_>, word: Word<'_>, is_last: bool, misc: &mut Misc<'_>) {
        if self.glosses && !word.gloss().is_empty() {
            misc.key("Gloss=").push_str(&word.gloss().replace('|', "/"));
        }
        if token.kind == TokenKind::Omission {
            misc.key("Omission=Yes");
        }
        if word.source() == Source::None {
            return;
        }
        if is_last && self.readings > 1 {
            self.other_readings(token, misc);
        }
        push_probability(misc.key("Prob="), token.reading.probability());
        if word.source() == Source::Guess {
            misc.key("Source=guess");
        }
    }

    fn other_readings(&self, token: &TaggedToken<'_>, misc: &mut Misc<'_>) {
        for (index, other) in self.others(token).into_iter().enumerate() {
            let out = match index {
                0 => misc.key("Others="),
                _ => misc.text(";"),
            };
            self.other_reading(other, out);
        }
    }

    /// `dhamma/NOUN/Case:Gen,Number:Sing+ca/CCONJ/_@0.12`, as MISC reserves `=` and `|`.
    fn other_reading(&self, reading: Candidate<'_>, out: &mut String) {
        let describe = |word: Word<'_>| {
            let feats = word.feats().replace('=', ":").replace('|', ",");
            format!("{}/{}/{feats}", self.lemma(word), self.upos(word))
        };
        out.push_str(&reading.words().map(describe).collect::<Vec<_>>().join("+"));
        out.push('@');
        push_probability(out, reading.probability());
    }
}

/// The last column of a line.
struct Misc<'o> {
    out: &'o mut String,
    start: usize,
}

impl<'o> Misc<'o> {
    #[inline(always)]
    fn new(out: &'o mut String) -> Self {
        let start = out.len();
        Self { out, start }
    }

    #[inline(always)]
    fn text(&mut self, text: &str) -> &mut String {
        self.out.push_str(text);
        self.out
    }

    #[inline(always)]
    fn key(&mut self, key: &str) -> &mut String {
        if self.out.len() > self.start {
            self.out.push('|');
        }
        self.text(key)
    }

    /// What it takes to rebuild the text from the FORM column.
    #[inline(always)]
    fn spacing(&mut self, sentence: &TaggedSentence, token: &TaggedToken<'_>, form: &str) {
        match token.space_after {
            " " => {}
            "" => drop(self.key("SpaceAfter=No")),
            spaces => escape(self.key("SpacesAfter="), spaces),
        }
        if token.index == 0 && !sentence.space_before().is_empty() {
            escape(self.key("SpacesBefore="), sentence.space_before());
        }
        if !std::ptr::eq(form, token.form) && form != token.form {
            escape(self.key("SpacesInToken="), token.form);
        }
    }

    #[inline(always)]
    fn end(self) {
        if self.out.len() == self.start {
            self.out.push('_');
        }
        self.out.push('\n');
    }
}

/// The escapes of UD's `SpacesAfter`.
fn escape(out: &mut String, text: &str) {
    for character in text.chars() {
        match character {
            ' ' => out.push_str("\\s"),
            '\t' => out.push_str("\\t"),
            '\r' => out.push_str("\\r"),
            '\n' => out.push_str("\\n"),
            '|' => out.push_str("\\p"),
            '\\' => out.push_str("\\\\"),
            space if is_space(space) => out.push_str(&format!("\\u{:04X}", space as u32)),
            other => out.push(other),
        }
    }
}
