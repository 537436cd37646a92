//! An HTML table.

use crate::derivation::{Derivation, Snapshot, Step};

impl Derivation {
    /// The derivation as a `<table class="derivation">` with all text escaped.
    /// A row's class is [its outcome](crate::Outcome::name), and a sound's
    /// title lists its morpheme and attributes.
    pub fn to_html(&self) -> String {
        format!(
            "<table class=\"derivation\">\n<caption><b>{}</b> {}</caption>\n\
             <tr><th>Rule</th><th>State</th><th>Explanation</th></tr>\n\
             <tr class=\"start\"><td></td><td>{}</td><td></td></tr>\n{}</table>\n",
            escape(&self.form),
            escape(&self.summary()),
            state(&self.start),
            rows(&self.steps),
        )
    }
}

fn rows(steps: &[Step]) -> String {
    let mut html = String::new();
    for step in steps {
        html += &format!(
            "<tr class=\"{}\"><td>{}</td><td>{}</td><td>{} <i>{}</i></td></tr>\n",
            step.outcome.name(),
            escape(&step.rule),
            state(&step.state),
            escape(&step.comment()),
            escape(&step.wording),
        );
        if !step.dropped.is_empty() {
            html += &format!(
                "<tr class=\"dropped\"><td></td><td colspan=\"2\"><table>\n\
                 <caption>Dropped path</caption>\n{}</table></td></tr>\n",
                rows(&step.dropped),
            );
        }
    }
    html
}

fn state(snapshot: &Snapshot) -> String {
    let mut html = String::new();
    let mut slot = None;
    for sound in snapshot.sounds.iter().filter(|sound| sound.active) {
        if slot.replace(sound.slot).is_some_and(|s| s != sound.slot) {
            html += " + ";
        }
        let title = format!("{}: {}", sound.morpheme, sound.attributes.join(" "));
        let (title, letter) = (escape(&title), escape(&sound.letter));
        html += &format!("<span title=\"{title}\">{letter}</span>");
    }
    html
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        .replace('\'', "&#39;")
}
