//! Induced lemmas as a lexicon file.

use super::Induced;

const HEADER: &str = "lemma\tpos\tparadigm\tgloss\tcount\tevidence\trivals\tnote\n";

/// A lexicon that `palifst compile` reads. It ignores the columns of evidence.
pub fn to_lexicon(lemmas: &[Induced]) -> String {
    let mut text =
        format!("# Induced from a corpus by `palifst induce`, and not checked.\n{HEADER}");
    for induced in lemmas {
        let count: u64 = induced.forms.iter().map(|form| form.1).sum();
        let forms = induced.forms.iter();
        let evidence: Vec<_> = forms.map(|(form, n)| format!("{form}:{n}")).collect();
        let note = match induced.is_gender_undecided {
            true => "gender undecided",
            false => "",
        };
        let cells = [
            &induced.lemma,
            induced.upos.as_str(),
            &induced.paradigm,
            &induced.gloss,
            &count.to_string(),
            &evidence.join(" "),
            &induced.rivals.join(" "),
            note,
        ];
        text += cells.join("\t").trim_end();
        text.push('\n');
    }
    text
}
