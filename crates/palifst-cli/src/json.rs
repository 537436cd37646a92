//! The JSON form of each answer, for `--to json` and the web reader. docs/commands.md lists the keys.

use crate::output::Output;
use palifst::{
    Analysis, Derivation, Form, Inflection, Junction, LemmaStyle, Merge, Rewrite, Split, Tag,
};
use serde_json::{Map, Value, json};

fn grammar(tag: Tag<'_>) -> Map<String, Value> {
    let value = |value: &str| {
        if value.is_empty() {
            Value::Bool(true)
        } else {
            value.into()
        }
    };
    tag.grammar()
        .map(|(name, text)| (name.to_owned(), value(text)))
        .collect()
}

/// An analysis of `word`.
pub fn analysis(analysis: &Analysis<'_>, word: &str, style: LemmaStyle, out: &Output<'_>) -> Value {
    let (entry, division) = (analysis.entry, analysis.divide(word));
    let members: Vec<_> = entry
        .iter()
        .flat_map(|entry| entry.members())
        .map(|member| out.word(member))
        .collect();
    json!({
        "lemma": out.word(&analysis.lemma_in(style)),
        "upos": analysis.upos_in(style).as_str(),
        "feats": analysis.tag.feats(),
        "grammar": grammar(analysis.tag),
        "description": analysis.tag.to_string(),
        "gloss": analysis.gloss(),
        "source": analysis.source.as_str(),
        "paradigm": analysis.paradigm(),
        "base": entry.and_then(|entry| entry.base()).map(|base| out.word(base.lemma())),
        "id": entry.and_then(|entry| entry.dictionary_id()),
        "prefix": out.word(&division.prefix),
        "stem": out.word(&division.stem),
        "ending": out.word(&division.ending),
        "parts": analysis.parts().iter().map(|part| out.word(part)).collect::<Vec<_>>(),
        "members": members,
    })
}

/// A form as section 5.1 of Alfter's paper nests it.
pub fn palinlp(word: &str, lemma: &str, tag: Tag<'_>) -> Value {
    let mut information = Map::from_iter([("paradigm".to_owned(), tag.upos().name().into())]);
    information.extend(grammar(tag));
    json!({"word": word, "grammar": {"morphology": {"lemma": lemma, "information": information}}})
}

pub fn inflection(inflection: &Inflection<'_>, out: &Output<'_>) -> Value {
    let forms = inflection.forms.iter().map(|Form { text, tag, .. }| {
        json!({"form": out.word(text), "feats": tag.feats(), "grammar": grammar(*tag)})
    });
    json!({
        "lemma": out.word(&inflection.lemma),
        "upos": inflection.upos.as_str(),
        "paradigm": inflection.paradigm,
        "gloss": inflection.entry.map(|entry| entry.gloss()).unwrap_or_default(),
        "source": if inflection.entry.is_some() { "lexicon" } else { "guess" },
        "forms": forms.collect::<Vec<_>>(),
    })
}

pub fn rewrite(rewrite: Rewrite<'_>) -> Value {
    json!({"rule": rewrite.rule(), "citation": rewrite.citation(), "rewrite": rewrite.to_string()})
}

pub fn junction(junction: Junction<'_>) -> Value {
    let mut value = rewrite(junction.rewrite);
    value["kind"] = junction.kind.as_str().into();
    value["position"] = junction.position.into();
    value
}

pub fn split(split: &Split<'_>, out: &Output<'_>) -> Value {
    let parts = split.parts().map(|part| {
        let (text, analyses) = (part.text(), part.analyses());
        let each = |found| analysis(found, &text, LemmaStyle::Dictionary, out);
        json!({
            "text": out.word(&text),
            "analyses": analyses.iter().map(each).collect::<Vec<_>>(),
            "junction": part.junction().map(junction),
        })
    });
    let confidence = (f64::from(split.confidence()) * 1e4).round() / 1e4;
    json!({"parts": parts.collect::<Vec<_>>(), "confidence": confidence, "guess": split.is_guess()})
}

pub fn merge(merge: &Merge<'_>, out: &Output<'_>) -> Value {
    let junctions: Vec<_> = merge
        .rewrites
        .iter()
        .map(|found| found.map(rewrite))
        .collect();
    json!({"form": out.word(&merge.text), "junctions": junctions})
}

/// As text, which is how a derivation gives its own JSON.
pub fn derivations(word: &str, found: &[Derivation]) -> String {
    let found: Vec<_> = found.iter().map(Derivation::to_json).collect();
    let (word, found) = (json!(word), found.join(","));
    format!(r#"{{"word":{word},"derivations":[{found}]}}"#)
}
