//! The lexicon file that an import writes.

use palifst_core::Upos;

#[derive(Clone)]
pub(super) struct Row {
    pub lemma: String,
    /// A part of speech, or `PREFIX`.
    pub pos: String,
    pub paradigm: String,
    pub gloss: String,
    pub members: Vec<String>,
    pub parts: Vec<String>,
    pub stem: String,
    pub features: String,
    pub id: String,
}

impl Row {
    pub fn new(lemma: &str, pos: &str, paradigm: &str) -> Self {
        Self {
            lemma: lemma.to_owned(),
            pos: pos.to_owned(),
            paradigm: paradigm.to_owned(),
            gloss: String::new(),
            members: Vec::new(),
            parts: Vec::new(),
            stem: String::new(),
            features: String::new(),
            id: String::new(),
        }
    }

    pub fn is_verb(&self) -> bool {
        self.pos == Upos::Verb.as_str()
    }
}

pub(super) fn lexicon<'r>(rows: impl IntoIterator<Item = &'r Row>) -> String {
    let mut text =
        String::from("lemma\tpos\tparadigm\tgloss\tmembers\tparts\tstem\tfeatures\tid\n");
    for row in rows {
        let cells = [
            &*row.lemma,
            &row.pos,
            &row.paradigm,
            &cell(&row.gloss),
            &row.members.join("+"),
            &row.parts.join(" "),
            &row.stem,
            &row.features,
            &cell(&row.id),
        ];
        text += cells.join("\t").trim_end();
        text.push('\n');
    }
    text
}

/// Free text on one line, quoted if a reader could take it to be.
fn cell(text: &str) -> String {
    let line = text.split_whitespace().collect::<Vec<_>>().join(" ");
    match line.contains('"') {
        true => format!("\"{}\"", line.replace('"', "\"\"")),
        false => line,
    }
}
