//! Compiles a folder of rules and lists the forms, or derives the words given.
//!
//! `cargo run -p palifst-cascade --example forms -- grammar/pali/derivation [WORD]...`

use std::error::Error;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;
use std::time::Instant;
use std::{env, fs};

use palifst_cascade::{Derivations, compile};

fn main() -> ExitCode {
    let Err(error) = run() else {
        return ExitCode::SUCCESS;
    };
    eprintln!("{error}");
    ExitCode::FAILURE
}

fn run() -> Result<(), Box<dyn Error>> {
    let mut arguments = env::args().skip(1);
    let folder = arguments.next().ok_or("usage: forms FOLDER [WORD]...")?;
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path().display().to_string();
        let text = fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"))?;
        files.push((path, text));
    }
    let files: Vec<(&str, &str)> = files.iter().map(|(p, t)| (&**p, &**t)).collect();

    let started = Instant::now();
    let compiled = compile(&files)?;
    let (forms, bytes) = (compiled.forms.len(), compiled.bytes.len());
    eprintln!("{forms} forms, {bytes} bytes, {:.2?}", started.elapsed());

    let mut out = BufWriter::new(io::stdout().lock());
    if arguments.len() == 0 {
        for form in &compiled.forms {
            writeln!(out, "{}\t{}\t{}", form.root, form.form, form.features)?;
        }
    }
    let derivations = Derivations::open(&compiled.bytes)?;
    for word in arguments {
        for derivation in derivations.of_word(&word)? {
            writeln!(out, "{derivation}")?;
        }
    }
    Ok(out.flush()?)
}
