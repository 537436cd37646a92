//! Apertium's monolingual dictionary: `dhammassa` left, `dhamma<NOUN><Case_Dat>` right.

use super::classes::{Factored, shared_beginning};
use std::io::{self, Write};

pub fn write(lexicon: &Factored<'_>, out: &mut impl Write) -> io::Result<()> {
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    for line in &lexicon.about {
        writeln!(out, "<!-- {} -->", line.replace("--", "–"))?;
    }
    let alphabet = escaped(&String::from_iter(lexicon.characters()));
    writeln!(
        out,
        "<dictionary>\n<alphabet>{alphabet}</alphabet>\n<sdefs>"
    )?;
    for tag in lexicon.tags() {
        writeln!(out, r#"  <sdef n="{}"/>"#, symbol(tag))?;
    }
    writeln!(out, "</sdefs>\n<pardefs>")?;
    for class in &lexicon.classes {
        writeln!(out, r#"  <pardef n="{}">"#, class.name)?;
        for ending in &class.endings {
            write!(out, "    <e><p><l>{}</l><r>", escaped(&ending.text))?;
            for tag in ending.tags() {
                write!(out, r#"<s n="{}"/>"#, symbol(tag))?;
            }
            writeln!(out, "</r></p></e>")?;
        }
        writeln!(out, "  </pardef>")?;
    }
    writeln!(out, "</pardefs>")?;
    writeln!(out, r#"<section id="main" type="standard">"#)?;
    for stem in &lexicon.stems {
        let same = shared_beginning(stem.lemma, &stem.text);
        let [left, right] = [&stem.text, stem.lemma].map(|side| escaped(&side[same.len()..]));
        write!(out, r#"  <e lm="{}">"#, escaped(stem.lemma))?;
        if !same.is_empty() {
            write!(out, "<i>{}</i>", escaped(same))?;
        }
        if left != right {
            write!(out, "<p><l>{left}</l><r>{right}</r></p>")?;
        }
        writeln!(
            out,
            r#"<par n="{}"/></e>"#,
            lexicon.classes[stem.class].name
        )?;
    }
    writeln!(out, "</section>\n</dictionary>")
}

/// A symbol's name is an XML ID, which may not hold `=`.
fn symbol(tag: &str) -> String {
    tag.replace(|c: char| !c.is_alphanumeric(), "_")
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('"', "&quot;")
}
