//! `palifst grep`

use crate::failure::{Failure, Result};
use crate::language::{Language, script};
use crate::options::Features;
use crate::output::{Format, Output, Style};
use crate::texts::{Document, Event, Texts, status};
use crate::words::lemma_meant;
use palifst::WordClass;
use palifst::tagger::Word;
use palifst_corpus::{TaggedSentence, TaggedToken};
use serde_json::json;
use std::io::Write;

#[derive(clap::Args)]
#[command(after_help = "Example:\n  palifst grep dhamma --feats 'Case=Loc|Number=Plur' mn/")]
pub struct Args {
    /// The lemma, in any script. `lemma:noun` narrows the class
    lemma: String,
    #[command(flatten)]
    texts: Texts,
    #[command(flatten)]
    features: Features,
    /// Leave out the members of compounds
    #[arg(long)]
    whole: bool,
    /// How many tokens to show on each side
    #[arg(short = 'C', long, value_name = "N", default_value = "6")]
    context: usize,
    /// The output format: text, tsv or json
    #[arg(long, value_name = "FORMAT", default_value = "text", value_parser = Format::plain)]
    to: Format,
}

struct Hit<'s> {
    document: &'s Document,
    sentence: &'s TaggedSentence,
    token: TaggedToken<'s>,
    word: Word<'s>,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let analyzer = self.texts.tagging.analyzer(language)?;
        let to_script = script(&analyzer, self.texts.to_script.as_deref())?;
        let (typed, class) = WordClass::split_off(&self.lemma)?;
        let lemma = analyzer.normalize(&analyzer.romanize(typed));
        let lemma = lemma.ok_or_else(|| {
            let language = analyzer.language_name();
            Failure::Usage(format!(
                "`{typed}` is not a {language} word; give the lemma first"
            ))
        })?;
        let (style, features) = (self.texts.style(), self.features.each());
        (features.iter()).try_for_each(|feature| analyzer.check_feature(feature))?;
        let is_wanted = |word: &Word<'_>| {
            word.lemma_in(style) == lemma
                && class.contains(word.upos_in(style))
                && features.iter().all(|feature| word.tag().has(feature))
        };
        let mut has_hits = false;
        let is_whole = self.texts.beside_stdout().run(
            &analyzer,
            &self.texts.documents(),
            |out: &mut Option<Output<'_>>, document, sentence| {
                for token in sentence.tokens() {
                    let members = token.reading.parts().filter(|_| !self.whole);
                    if let Some(word) = token.reading.words().chain(members).find(is_wanted) {
                        let out = out.get_or_insert_with(|| Output::new(self.to, to_script));
                        self.write(
                            &Hit {
                                document,
                                sentence,
                                token,
                                word,
                            },
                            out,
                        );
                    }
                }
            },
            |_, event| {
                if let Event::Tagged(Some(out)) = event {
                    has_hits = true;
                    std::io::stdout().write_all(out.text.as_bytes())?;
                }
                Ok(())
            },
        )?;
        if !has_hits && let Some(best) = lemma_meant(&analyzer, &lemma) {
            crate::failure::warn(format!("`{lemma}` is a form of {best}; search for that"));
        }
        status(is_whole)
    }

    fn write(&self, hit: &Hit<'_>, out: &mut Output<'_>) {
        let (token, word, at) = (&hit.token, hit.word, hit.token.index);
        let start = at.saturating_sub(self.context);
        let before = spaced(hit.sentence.tokens().take(at).skip(start));
        let after = hit.sentence.tokens().skip(at + 1).take(self.context);
        let after = space_after(token).to_owned() + &spaced(after);
        let (file, label) = (&*hit.document.name, hit.sentence.label());
        let lemma = word.lemma_in(self.texts.style());
        let lemma = out.word(&lemma);
        let upos = word.upos_in(self.texts.style()).as_str();
        let probability = format!("{:.2}", token.reading.probability());
        match self.to {
            Format::Text => {
                let place = match hit.sentence.has_id() || file == "-" {
                    true => label.to_owned(),
                    false => format!("{file}:{label}"),
                };
                let form = out.paint(Style::Bold, &format!("[{}]", token.form));
                let (place, tag) = (out.paint(Style::Dim, &place), word.tag().to_string());
                let tag = out.paint(Style::Lemma, &tag);
                out.line(format!(
                    "{place}  {before}{form}{}  {tag}",
                    after.trim_end()
                ));
            }
            Format::Tsv => out.row(&[
                token.form,
                &lemma,
                upos,
                word.feats(),
                &probability,
                file,
                label,
                before.trim(),
                after.trim(),
            ]),
            _ => out.json(&json!({
                "form": token.form, "lemma": lemma, "upos": upos, "feats": word.feats(),
                "probability": probability.parse::<f64>().ok(), "file": file, "id": label,
                "start": token.start, "end": token.end,
                "before": before.trim(), "after": after.trim(),
            })),
        }
    }
}

/// The tokens, with one space wherever the text has any whitespace.
fn spaced<'s>(tokens: impl Iterator<Item = TaggedToken<'s>>) -> String {
    let text: String = tokens
        .flat_map(|token| [token.form, space_after(&token)])
        .collect();
    text.replace(char::is_whitespace, " ")
}

fn space_after(token: &TaggedToken<'_>) -> &'static str {
    match token.space_after {
        "" => "",
        _ => " ",
    }
}
