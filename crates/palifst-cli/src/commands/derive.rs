//! `palifst derive`

use crate::failure::{Failure, Result, warn};
use crate::json;
use crate::language::{Language, script};
use crate::words::Question;
use palifst::{Derivation, Outcome};
use palifst_corpus::{Encoding, LineReader, Source};
use std::io::{self, Write};

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  palifst derive bhavati\n  \
    palifst derive --lang sa --root gam Mood=Opt Person=3")]
pub struct Args {
    /// With none, one a line from standard input. After --root, features such as Person=3
    #[arg(value_name = "WORD")]
    words: Vec<String>,
    /// Derive the forms of this root that have all the features given
    #[arg(long)]
    root: Option<String>,
    /// List the roots and stems that the rules start from
    #[arg(long, conflicts_with_all = ["root", "words", "to"])]
    roots: bool,
    /// The output format
    #[arg(long, value_name = "FORMAT", default_value = "text")]
    to: Format,
    /// The script of the input, if it should not be detected
    #[arg(long)]
    script: Option<String>,
    /// The encoding of standard input, if it should not be detected
    #[arg(long)]
    encoding: Option<Encoding>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// For people
    Text,
    /// The input, form, root, features and the rules applied
    Tsv,
    /// One object for each word or root
    Json,
    /// A table for each derivation
    Html,
    /// A tabular for each derivation
    Latex,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let analyzer = language.analyzer()?;
        let derivations = analyzer.derivations()?;
        let script = script(&analyzer, self.script.as_deref())?;
        let roman = |input: &str| Question::new(&analyzer, input, script).normalized();
        let replay = |word: &str| {
            let found = derivations.of_word(&roman(word));
            self.write(word, &found?, "the rules do not derive this form")
        };

        if self.roots {
            Ok(writeln!(
                io::stdout(),
                "{}",
                derivations.roots().join("\n")
            )?)
        } else if let Some(root) = &self.root {
            let name = roman(root);
            let found = derivations.of_root(&name, &self.words.join("|"));
            let found = found.map_err(|error| Failure::Usage(error.to_string()))?;
            let why_none = match derivations.roots().contains(&&*name) {
                true => "the root has no form with these features",
                false => "no such root; `palifst derive --roots` lists them",
            };
            self.write(root, &found, why_none)
        } else if self.words.is_empty() {
            let mut lines = LineReader::open(Source::stdin(), self.encoding)?;
            while let Some(line) = lines.next_line()? {
                if !line.trim().is_empty() {
                    replay(line)?;
                }
            }
            Ok(())
        } else {
            self.words.iter().try_for_each(|word| replay(word))
        }
    }

    fn write(&self, input: &str, found: &[Derivation], why_none: &str) -> Result {
        let input = input.replace(char::is_control, " ");
        let each = |render: &dyn Fn(&Derivation) -> String| -> Vec<String> {
            found.iter().map(render).collect()
        };
        let text = match (self.to, found) {
            (Format::Json, _) => json::derivations(&input, found) + "\n",
            (Format::Text, []) => format!("{input}: {why_none}\n"),
            (Format::Tsv, []) => format!("{input}\t_\t_\t_\t_\n"),
            (Format::Html | Format::Latex, []) => {
                warn(format!("{input}: {why_none}"));
                String::new()
            }
            (Format::Text, _) => each(&|derivation| format!("{derivation}\n")).concat(),
            (Format::Tsv, _) => each(&|derivation| row(&input, derivation)).concat(),
            (Format::Html, _) => each(&Derivation::to_html).concat(),
            (Format::Latex, _) => each(&|derivation| derivation.to_latex() + "\n").concat(),
        };
        Ok(io::stdout().write_all(text.as_bytes())?)
    }
}

fn row(input: &str, derivation: &Derivation) -> String {
    let applied = (derivation.steps.iter())
        .filter(|step| matches!(step.outcome, Outcome::Applied | Outcome::Assumed));
    let mut rules: Vec<&str> = applied.map(|step| &*step.rule).collect();
    rules.dedup();
    let (form, root, features) = (&derivation.form, &derivation.root, &derivation.features);
    format!("{input}\t{form}\t{root}\t{features}\t{}\n", rules.join(" "))
}
