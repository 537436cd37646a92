//! `/api/derive`

use super::api::{Fields, Served, parse};
use super::response::{Refusal, Response};
use crate::json;
use crate::language::script;
use crate::words::Question;

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Query {
    word: Option<String>,
    root: Option<String>,
    #[serde(default)]
    features: Vec<String>,
    script: Option<String>,
}

pub fn answer(served: &Served<'_>, fields: Fields) -> Result<Response, Refusal> {
    let (query, analyzer): (Query, _) = (parse(fields)?, served.analyzer);
    let script = script(analyzer, query.script.as_deref())?;
    let roman = |input: &str| Question::new(analyzer, input, script).normalized();
    let rules = served.derivations()?;
    let (input, found) = match (&query.word, &query.root) {
        (Some(word), None) if query.features.is_empty() => (word, rules.of_word(&roman(word))),
        (None, Some(root)) => (root, rules.of_root(&roman(root), &query.features.join("|"))),
        _ => {
            return Err(Refusal::bad(
                "give either `word`, or `root` with any `features`",
            ));
        }
    };
    let found = found.map_err(Refusal::bad)?;
    Ok(Response::json(json::derivations(input, &found)))
}
