//! Tagged sentences as the page needs them.

use crate::output::Output;
use palifst::Source;
use palifst::tagger::{Candidate, Word};
use palifst_corpus::{TaggedSentence, TaggedToken};
use serde_json::{Value, json};

/// A name that no other reading of the token has. Unlike a rank, it holds when the model changes.
pub fn id(reading: Candidate<'_>) -> String {
    let name = |word: Word<'_>| format!("{}/{}/{}", word.lemma(), word.upos(), word.feats());
    reading.words().map(name).collect::<Vec<_>>().join("+")
}

pub fn sentence(sentence: &TaggedSentence, out: &Output<'_>) -> Value {
    let tokens: Vec<_> = sentence.tokens().map(|t| token(&t, out)).collect();
    json!({"text": sentence.text(), "tokens": tokens})
}

pub fn token(token: &TaggedToken<'_>, out: &Output<'_>) -> Value {
    let is_analysed = token.reading.source() != Source::None;
    json!({
        "form": token.form,
        "kind": token.kind.as_str(),
        "space_after": token.space_after,
        "reading": is_analysed.then(|| reading(token.reading, out)),
    })
}

pub fn reading(reading: Candidate<'_>, out: &Output<'_>) -> Value {
    json!({
        "id": id(reading),
        "probability": (f64::from(reading.probability()) * 1e3).round() / 1e3,
        "source": reading.source().as_str(),
        "words": reading.words().map(|each| word(each, out)).collect::<Vec<_>>(),
    })
}

fn word(word: Word<'_>, out: &Output<'_>) -> Value {
    let member = |part: Word<'_>| {
        json!({
            "form": out.word(part.form()),
            "lemma": out.word(part.lemma()),
            "gloss": part.gloss(),
        })
    };
    let members = word.parts().filter(|_| word.is_compound()).map(member);
    let base = word.entry().and_then(|entry| entry.base());
    json!({
        "form": out.word(word.form()),
        "lemma": out.word(word.lemma()),
        "upos": word.upos().as_str(),
        "feats": word.feats(),
        "class": word.upos().name(),
        "description": word.tag().to_string(),
        "gloss": word.gloss(),
        "base": base.map(|base| out.word(base.lemma())),
        "members": members.collect::<Vec<_>>(),
    })
}
