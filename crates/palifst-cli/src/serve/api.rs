//! The JSON API: its endpoints, and the languages that they answer for.

use super::response::{Refusal, Response};
use super::{derive, passage, tables};
use crate::operation::Operation;
use crate::output::Format;
use palifst::tagger::Tagger;
use palifst::{Analyzer, Derivations};
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};
use std::sync::OnceLock;

const MOST_RESULTS: u64 = 100;

/// The object that a request's body holds.
pub type Fields = Map<String, Value>;
pub type Endpoint = fn(&Served<'_>, Fields) -> Result<Response, Refusal>;

pub fn endpoint(name: &str) -> Option<Endpoint> {
    Some(match name {
        "analyze" | "lookup" => |served, fields| operate(Operation::Analyze, served, fields),
        "lemmatize" => |served, fields| operate(Operation::Lemmatize, served, fields),
        "stem" => |served, fields| operate(Operation::Stem, served, fields),
        "generate" => |served, fields| operate(Operation::Generate, served, fields),
        "split" => |served, fields| operate(Operation::Split, served, fields),
        "merge" => |served, fields| operate(Operation::Merge, served, fields),
        "tables" => tables::answer,
        "derive" => derive::answer,
        "tag" => passage::tag,
        "token" => passage::token,
        _ => return None,
    })
}

/// A language, with what is worth keeping from one request to the next.
pub struct Served<'a> {
    pub analyzer: &'a Analyzer,
    pub tagger: Tagger,
    derivations: OnceLock<Result<Derivations<'a>, palifst::Error>>,
}

impl<'a> Served<'a> {
    pub fn derivations(&self) -> Result<&Derivations<'a>, Refusal> {
        let opened = self.derivations.get_or_init(|| self.analyzer.derivations());
        opened.as_ref().map_err(Refusal::bad)
    }
}

/// The languages, the default first.
pub struct Api<'a>(Vec<Served<'a>>);

impl<'a> Api<'a> {
    pub fn new(analyzers: &'a [Analyzer]) -> Self {
        let serve = |analyzer| Served {
            analyzer,
            tagger: Tagger::new(analyzer),
            derivations: OnceLock::new(),
        };
        Self(analyzers.iter().map(serve).collect())
    }

    pub fn languages(&self) -> Response {
        let describe = |Served { analyzer, .. }: &Served<'_>| {
            json!({
                "code": analyzer.language(),
                "name": analyzer.language_name(),
                "scripts": analyzer.scripts().names().collect::<Vec<_>>(),
                "notice": analyzer.notice(),
            })
        };
        Response::json(json!({"languages": self.0.iter().map(describe).collect::<Vec<_>>()}))
    }

    pub fn call(&self, endpoint: Endpoint, body: &[u8]) -> Result<Response, Refusal> {
        let body = body.strip_prefix("\u{feff}".as_bytes()).unwrap_or(body);
        let mut fields: Fields = serde_json::from_slice(body).map_err(|error| {
            Refusal::bad(format!("the body must be a JSON object in UTF-8: {error}"))
        })?;
        fields.retain(|_, value| !value.is_null());
        endpoint(self.language(fields.remove("lang"))?, fields)
    }

    fn language(&self, wanted: Option<Value>) -> Result<&Served<'a>, Refusal> {
        let is_wanted = |served: &&Served<'_>| {
            wanted
                .as_ref()
                .is_none_or(|code| code == served.analyzer.language())
        };
        self.0.iter().find(is_wanted).ok_or_else(|| {
            let codes: Vec<_> = self.0.iter().map(|s| s.analyzer.language()).collect();
            Refusal::bad(format!("`lang` must be one of {}", codes.join(", ")))
        })
    }
}

pub fn parse<T: DeserializeOwned>(fields: Fields) -> Result<T, Refusal> {
    serde_json::from_value(fields.into()).map_err(Refusal::bad)
}

/// Runs a word command, each field but `word` being one of its options.
fn operate(
    operation: Operation,
    served: &Served<'_>,
    mut fields: Fields,
) -> Result<Response, Refusal> {
    let word = fields.remove("word").unwrap_or_default();
    let Some(word) = word.as_str().filter(|word| !word.trim().is_empty()) else {
        return Err(Refusal::bad("`word` must be given, as a string"));
    };
    if fields
        .get("top")
        .is_some_and(|top| top.as_u64().is_none_or(|top| top > MOST_RESULTS))
    {
        return Err(Refusal::bad(format!(
            "`top` must be a number up to {MOST_RESULTS}"
        )));
    }
    let mut options = Vec::new();
    for (name, value) in &fields {
        if name.is_empty() || !name.bytes().all(|b| b.is_ascii_lowercase() || b == b'_') {
            return Err(Refusal::bad(format!("unknown field `{name}`")));
        }
        add_option(&name.replace('_', "-"), value, &mut options);
    }
    let arguments: Vec<_> = options
        .iter()
        .map(String::as_str)
        .chain(["--", word])
        .collect();
    Ok(Response::json(operation.answer(
        served.analyzer,
        &arguments,
        Format::Json,
    )?))
}

fn add_option(name: &str, value: &Value, options: &mut Vec<String>) {
    match value {
        Value::Bool(false) => {}
        Value::Bool(true) => options.push(format!("--{name}")),
        Value::String(text) => options.push(format!("--{name}={text}")),
        Value::Array(values) => values
            .iter()
            .for_each(|value| add_option(name, value, options)),
        other => options.push(format!("--{name}={other}")),
    }
}
