//! `/api/tag` and `/api/token`. Each request carries the passage and the reader's choices in it.

use super::api::{Fields, Served, parse};
use super::response::{Refusal, Response};
use super::sandhi::{self, Read};
use super::{csv, reading, tables};
use crate::language::script;
use crate::output::{Format, Output};
use palifst::Analyzer;
use palifst_corpus::{
    OutputFormat, ReadOptions, Source, TaggedSentence, TextTagger, TokenKind, Writer,
};
use serde::Deserialize;
use std::collections::HashSet;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Passage {
    text: String,
    script: Option<String>,
    to_script: Option<String>,
    #[serde(default)]
    choices: Vec<Choice>,
}

/// The reading that a token is to have in place of the tagger's.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Choice {
    sentence: usize,
    token: usize,
    reading: String,
}

impl Passage {
    fn tag(&self, served: &Served<'_>) -> Result<Vec<TaggedSentence>, Refusal> {
        let mut options = ReadOptions::default();
        options.format = Some(palifst_corpus::Format::Plain);
        options.script = script(served.analyzer, self.script.as_deref())?.map(|script| script.id());
        let mut tagger = TextTagger::with(served.analyzer.scripts(), served.tagger.clone());
        let tagged = tagger.tag_source(Source::text("the passage", &*self.text), &options)?;
        let mut sentences = tagged.collect::<Result<Vec<_>, _>>()?;
        for choice in &self.choices {
            choice.apply(&mut sentences).ok_or_else(|| {
                let Choice {
                    sentence,
                    token,
                    reading,
                } = choice;
                Refusal::bad(format!(
                    "token {token} of sentence {sentence} has no reading `{reading}`"
                ))
            })?;
        }
        Ok(sentences)
    }

    fn output<'a>(&self, analyzer: &'a Analyzer) -> Result<Output<'a>, Refusal> {
        Ok(Output::new(
            Format::Json,
            script(analyzer, self.to_script.as_deref())?,
        ))
    }
}

impl Choice {
    fn apply(&self, sentences: &mut [TaggedSentence]) -> Option<()> {
        let sentence = sentences.get_mut(self.sentence)?;
        let readings = sentence.tokens().nth(self.token)?.readings();
        let rank = readings
            .into_iter()
            .position(|found| reading::id(found) == self.reading)?;
        sentence.choose(self.token, rank).then_some(())
    }
}

pub fn tag(served: &Served<'_>, mut fields: Fields) -> Result<Response, Refusal> {
    let format = fields.remove("to").unwrap_or("json".into());
    let passage: Passage = parse(fields)?;
    let (sentences, out) = (passage.tag(served)?, passage.output(served.analyzer)?);
    match format.as_str() {
        Some("json") => {
            // As text at once: a long passage's tree of values would take ten times the memory.
            let each = sentences
                .iter()
                .map(|sentence| reading::sentence(sentence, &out).to_string());
            let sentences = each.collect::<Vec<_>>().join(",");
            Ok(Response::json(format!(r#"{{"sentences":[{sentences}]}}"#)))
        }
        Some("conllu") => {
            let mut writer = Writer::new(OutputFormat::Conllu);
            writer.glosses = true;
            writer.script = script(served.analyzer, passage.to_script.as_deref())?;
            Ok(Response::new(
                "text/plain; charset=utf-8",
                writer.to_string(&sentences).into_bytes(),
            ))
        }
        Some("csv") => {
            let chosen: HashSet<_> = passage
                .choices
                .iter()
                .map(|c| (c.sentence, c.token))
                .collect();
            Ok(Response::new(
                "text/csv; charset=utf-8",
                csv::write(&sentences, &chosen, &out).into_bytes(),
            ))
        }
        _ => Err(Refusal::bad("`to` must be json, conllu or csv")),
    }
}

pub fn token(served: &Served<'_>, mut fields: Fields) -> Result<Response, Refusal> {
    let mut index = |name| {
        let index = fields
            .remove(name)
            .and_then(|value| usize::try_from(value.as_u64()?).ok());
        index.ok_or_else(|| Refusal::bad(format!("`{name}` must be a number, counted from 0")))
    };
    let (sentence, at) = (index("sentence")?, index("token")?);
    let (passage, analyzer): (Passage, _) = (parse(fields)?, served.analyzer);
    let (sentences, out) = (passage.tag(served)?, passage.output(analyzer)?);
    let tokens: Vec<_> = sentences
        .get(sentence)
        .into_iter()
        .flat_map(TaggedSentence::tokens)
        .collect();
    let missing = || Refusal::bad(format!("sentence {sentence} has no token {at}"));
    let token = tokens.get(at).ok_or_else(missing)?;

    let script = script(analyzer, passage.script.as_deref())?;
    let script = script.unwrap_or_else(|| analyzer.scripts().detect(&passage.text));
    let word_at = |index: Option<usize>| {
        let token = tokens
            .get(index?)
            .filter(|token| token.kind == TokenKind::Word)?;
        let written = match script.is_roman() {
            true => token.form.to_owned(),
            false => script.to_roman(token.form),
        };
        Some(Read {
            written,
            reading: token.reading,
        })
    };
    let (previous, next) = (word_at(at.checked_sub(1)), word_at(Some(at + 1)));
    let explain = |word| sandhi::explain(analyzer, previous.as_ref(), &word, next.as_ref(), &out);

    let mut answer = reading::token(token, &out);
    let readings = token
        .readings()
        .into_iter()
        .filter(|_| !answer["reading"].is_null());
    answer["readings"] = readings
        .map(|found| reading::reading(found, &out))
        .collect();
    answer["sandhi"] = word_at(Some(at)).map(explain).unwrap_or_default().into();
    answer["tables"] = token
        .reading
        .words()
        .filter_map(|word| tables::of_word(analyzer, word, &out))
        .collect();
    Ok(Response::json(answer))
}
