//! `palifst transliterate`

use crate::failure::Result;
use crate::language::{Language, script};
use palifst_corpus::{Encoding, LineReader, Source};
use std::io::{self, BufWriter, Write};
use std::path::Path;

const EXTENSIONS: [&str; 9] = [
    "txt", "tsv", "csv", "xml", "htm", "html", "json", "gz", "xz",
];

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  palifst transliterate --to-script sinhala \"evaṃ me sutaṃ\"\n  palifst transliterate thai.txt"
)]
pub struct Args {
    /// Text, or plain text files. With none, standard input
    #[arg(value_name = "TEXT|FILE")]
    inputs: Vec<String>,
    /// The script of the input, if it should not be detected line by line
    #[arg(long, visible_alias = "from")]
    script: Option<String>,
    /// The script to write [default: Roman]
    #[arg(long, visible_alias = "to", value_name = "SCRIPT")]
    to_script: Option<String>,
    /// The encoding of the input, if it should not be detected
    #[arg(long)]
    encoding: Option<Encoding>,
}

impl Args {
    pub fn run(&self, language: &Language) -> Result {
        let analyzer = language.analyzer()?;
        let scripts = analyzer.scripts();
        let from = script(&analyzer, self.script.as_deref())?;
        let to = script(&analyzer, self.to_script.as_deref())?.unwrap_or(scripts.roman());
        let sources = match &self.inputs[..] {
            [] => vec![Source::stdin()],
            paths if paths.iter().any(|path| names_a_file(path)) => {
                paths.iter().map(Source::path).collect()
            }
            words => vec![Source::text("the arguments", words.join(" "))],
        };
        let mut out = BufWriter::new(io::stdout().lock());
        for source in sources {
            let mut lines = LineReader::open(source, self.encoding)?;
            while let Some(line) = lines.next_line()? {
                if let Some(font) = scripts.legacy_font(line).filter(|_| from.is_none()) {
                    let cause = format!(
                        "the text seems to be in a legacy font ({font}); convert it to Unicode, or give --script"
                    );
                    return Err(lines.error(cause).into());
                }
                writeln!(
                    out,
                    "{}",
                    from.unwrap_or_else(|| scripts.detect(line))
                        .convert(line, to)
                )?;
                if !lines.has_buffered_line() {
                    out.flush()?;
                }
            }
        }
        Ok(out.flush()?)
    }
}

/// A mistyped path is an error, and not text to convert. Dots alone say nothing: Velthuis has them.
fn names_a_file(argument: &str) -> bool {
    let path = Path::new(argument);
    let has_extension = (path.extension()).is_some_and(|own| EXTENSIONS.iter().any(|e| own == *e));
    let is_in_folder = path.parent().is_some_and(Path::is_dir) && path.file_name().is_some();
    path.is_file() || has_extension || is_in_folder
}
