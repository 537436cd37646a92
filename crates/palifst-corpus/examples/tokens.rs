//! Prints the tokens of Pali files or folders, or with `--count` only how many there are.

use palifst_corpus::{ReadOptions, Reader, Source, TokenKind, Tokenizer, walk};
use palifst_script::{Scripts, compile};
use std::io::{BufWriter, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run() -> Result<(), Box<dyn std::error::Error>> {
    let tables = compile(include_str!("../../../grammar/pali/scripts.tsv"))?;
    let scripts = Scripts::open(&tables)?;
    let (flags, paths): (Vec<_>, Vec<_>) = std::env::args().skip(1).partition(|a| a == "--count");
    let count_only = !flags.is_empty();
    let mut tokenizer = Tokenizer::new(scripts);
    let mut out = BufWriter::new(std::io::stdout().lock());
    let (mut words, mut others) = (0u64, 0u64);
    for file in paths.iter().flat_map(walk) {
        for batch in Reader::open(Source::path(file?.path), &ReadOptions::default(), scripts)? {
            let batch = batch?;
            let mut sentences = tokenizer.sentences(&batch);
            while let Some(sentence) = sentences.next_sentence() {
                for token in sentence.tokens() {
                    *(if token.kind == TokenKind::Word {
                        &mut words
                    } else {
                        &mut others
                    }) += 1;
                    if !count_only {
                        let roman = scripts.roman().to_roman(token.roman);
                        writeln!(
                            out,
                            "{}\t{:?}\t{}\t{roman}",
                            sentence.label, token.kind, token.form
                        )?;
                    }
                }
            }
        }
    }
    writeln!(out, "{words} words, {others} other tokens")?;
    Ok(out.flush()?)
}
