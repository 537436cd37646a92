//! One JSON object for each sentence.

use super::{Writer, push_number, push_probability};
use crate::{TaggedSentence, TaggedToken};
use palifst_core::tagger::{Candidate, Word};

impl Writer<'_> {
    pub(super) fn json(&self, sentence: &TaggedSentence, out: &mut String) {
        string(out, "{\"file\":", self.document);
        string(out, ",\"id\":", sentence.label());
        string(out, ",\"text\":", sentence.text());
        string(out, ",\"space_before\":", sentence.space_before());
        list(out, ",\"tokens\":", sentence.tokens(), |out, token| {
            self.json_token(&token, out);
        });
        out.push_str("}\n");
    }

    fn json_token(&self, token: &TaggedToken<'_>, out: &mut String) {
        string(out, "{\"form\":", token.form);
        string(out, ",\"kind\":", token.kind.as_str());
        out.push_str(",\"start\":");
        push_number(out, token.start);
        out.push_str(",\"end\":");
        push_number(out, token.end);
        string(out, ",\"space_after\":", token.space_after);
        let readings = std::iter::once(token.reading).chain(self.others(token));
        list(out, ",\"readings\":", readings, |out, reading| {
            self.json_reading(reading, out);
        });
        out.push('}');
    }

    fn json_reading(&self, reading: Candidate<'_>, out: &mut String) {
        out.push_str("{\"probability\":");
        push_probability(out, reading.probability());
        list(out, ",\"words\":", reading.words(), |out, word| {
            self.json_word(word, out);
        });
        out.push('}');
    }

    fn json_word(&self, word: Word<'_>, out: &mut String) {
        string(out, "{\"form\":", &self.form(word));
        string(out, ",\"lemma\":", &self.lemma(word));
        string(out, ",\"upos\":", self.upos(word));
        string(out, ",\"feats\":", word.feats());
        object(out, ",\"grammar\":", word.tag().grammar());
        string(out, ",\"gloss\":", &word.gloss());
        match word.entry().and_then(|entry| entry.base()) {
            Some(base) => string(out, ",\"base\":", &self.spelled(word, base.lemma().into())),
            None => out.push_str(",\"base\":null"),
        }
        string(out, ",\"source\":", word.source().as_str());
        if word.is_compound() {
            list(out, ",\"members\":", word.parts(), |out, member| {
                self.json_word(member, out);
            });
        }
        out.push('}');
    }
}

fn list<T>(
    out: &mut String,
    before: &str,
    items: impl Iterator<Item = T>,
    write: impl Fn(&mut String, T),
) {
    out.extend([before, "["]);
    for (index, item) in items.enumerate() {
        out.push_str(if index > 0 { "," } else { "" });
        write(out, item);
    }
    out.push(']');
}

fn object<'p>(out: &mut String, before: &str, pairs: impl Iterator<Item = (&'p str, &'p str)>) {
    out.extend([before, "{"]);
    for (index, (key, value)) in pairs.enumerate() {
        string(out, if index > 0 { "," } else { "" }, key);
        match value {
            "" => out.push_str(":true"),
            value => string(out, ":", value),
        }
    }
    out.push('}');
}

fn string(out: &mut String, before: &str, text: &str) {
    out.extend([before, "\""]);
    let mut rest = text;
    while let Some(at) = (rest.bytes()).position(|b| b < b' ' || b == b'"' || b == b'\\') {
        out.push_str(&rest[..at]);
        match rest.as_bytes()[at] {
            b'\n' => out.push_str("\\n"),
            b'\t' => out.push_str("\\t"),
            control @ ..b' ' => out.push_str(&format!("\\u{control:04x}")),
            other => out.extend(['\\', char::from(other)]),
        }
        rest = &rest[at + 1..];
    }
    out.extend([rest, "\""]);
}
