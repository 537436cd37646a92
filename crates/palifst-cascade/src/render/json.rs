//! One line of JSON.

use crate::derivation::{Derivation, Outcome, Snapshot, Sound, Step};

impl Derivation {
    /// The derivation as one JSON object on one line.
    pub fn to_json(&self) -> String {
        object(&[
            ("form", string(&self.form)),
            ("root", string(&self.root)),
            ("class", string(&self.class)),
            ("gloss", string(&self.gloss)),
            ("feats", string(&self.features)),
            ("start", string(&self.start.to_string())),
            ("steps", array(&self.steps, step)),
        ])
    }
}

fn step(this: &Step) -> String {
    let Snapshot { sounds } = &this.state;
    let blocked_by = match &this.outcome {
        Outcome::BlockedBy(rule) => Some(rule.as_str()),
        _ => None,
    };
    object(&[
        ("rule", string(&this.rule)),
        ("wording", string(&this.wording)),
        ("explanation", string(&this.explanation)),
        ("outcome", string(this.outcome.name())),
        ("blocked_by", nullable(blocked_by)),
        ("morpheme", nullable(this.morpheme.as_deref())),
        ("added", array(&this.added, |name| string(name))),
        ("state", string(&this.state.to_string())),
        ("sounds", array(sounds, sound)),
        ("dropped", array(&this.dropped, step)),
    ])
}

fn sound(this: &Sound) -> String {
    object(&[
        ("letter", string(&this.letter)),
        ("morpheme", string(&this.morpheme)),
        ("attributes", array(&this.attributes, |name| string(name))),
        ("active", this.active.to_string()),
    ])
}

fn object(fields: &[(&str, String)]) -> String {
    let field = |(name, value): &(&str, String)| format!("\"{name}\":{value}");
    let fields: Vec<String> = fields.iter().map(field).collect();
    format!("{{{}}}", fields.join(","))
}

fn array<T>(items: &[T], item: impl Fn(&T) -> String) -> String {
    let items: Vec<String> = items.iter().map(item).collect();
    format!("[{}]", items.join(","))
}

fn nullable(text: Option<&str>) -> String {
    text.map_or("null".to_owned(), string)
}

fn string(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            '\0'..' ' => quoted += &format!("\\u{:04x}", u32::from(c)),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}
