//! The lexc format of foma and HFST: `dhamma+NOUN+Case=Dat` above, `dhammassa` below.

use super::classes::Factored;
use std::io::{self, Write};

pub fn write(lexicon: &Factored<'_>, out: &mut impl Write) -> io::Result<()> {
    for line in &lexicon.about {
        writeln!(out, "! {line}")?;
    }
    writeln!(out, "\nMultichar_Symbols")?;
    for tag in lexicon.tags() {
        writeln!(out, "+{}", escaped(tag))?;
    }
    writeln!(out, "\nLEXICON Root")?;
    for stem in &lexicon.stems {
        let class = &lexicon.classes[stem.class].name;
        let (lemma, stem) = (escaped(stem.lemma), escaped(&stem.text));
        writeln!(out, "{lemma}:{stem} {class} ;")?;
    }
    for class in &lexicon.classes {
        writeln!(out, "\nLEXICON {}", class.name)?;
        for ending in &class.endings {
            for tag in ending.tags() {
                write!(out, "+{}", escaped(tag))?;
            }
            writeln!(out, ":{} # ;", escaped(&ending.text))?;
        }
    }
    Ok(())
}

/// `0` is the empty string, and `%` makes any character literal.
fn escaped(text: &str) -> String {
    if text.is_empty() {
        return "0".into();
    }
    let mut escaped = String::new();
    for character in text.chars() {
        if "0%!;:<>#\"@ ".contains(character) {
            escaped.push('%');
        }
        escaped.push(character);
    }
    escaped
}
