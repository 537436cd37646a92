//! A source file is refused with a cause, or gives a pack that answers questions.

use crate::grammar::{ANALYZER, DERIVATION, FILES, compile_with};
use crate::words::ask;
use palifst_cascade::Derivations;
use palifst_core::Analyzer;
use palifst_corpus::TextTagger;
use std::sync::LazyLock;

/// Compiles the tiny grammar with `data` as one of its files.
pub fn compile(name: &str, data: &[u8]) {
    // If the grammar itself no longer compiled, every input would be refused and pass.
    LazyLock::force(&ANALYZER);
    match compile_with(FILES, name, &String::from_utf8_lossy(data)) {
        Err(error) => assert!(!error.file.is_empty() && !error.cause.is_empty()),
        Ok(pack) => exercise(&Analyzer::from_bytes(pack).expect("a compiled pack opens")),
    }
}

/// [`compile`], for a file that begins with its name in a comment.
pub fn compile_named(data: &[u8]) {
    let is_named = |name: &str| data.starts_with(format!("# {name}").as_bytes());
    if let Some((name, _)) = FILES.iter().find(|(name, _)| is_named(name)) {
        compile(name, data);
    }
}

fn exercise(analyzer: &Analyzer) {
    for entry in analyzer.entries().take(32) {
        for form in entry.inflection().forms.iter().take(4) {
            analyzer.lookup(&form.text).ok();
        }
    }
    for line in ["devañca", "mahādeva iti", "apakamma", "देवो"] {
        ask(analyzer, line);
    }
    let sentence = "so devassa ca kammaṃ vadati, apadevo’ti.";
    TextTagger::new(analyzer).tag_text(sentence).ok();
}

/// Compiles a rule file, or a root list if it has no tag, and replays the forms.
pub fn derive(data: &[u8]) {
    LazyLock::force(&ANALYZER);
    let text = String::from_utf8_lossy(data);
    let mut files: Vec<(&str, &str)> = DERIVATION.to_vec();
    files[usize::from(!text.contains('<'))].1 = &text;
    let compiled = match palifst_cascade::compile(&files) {
        Ok(compiled) => compiled,
        Err(error) => return assert!(!error.cause.is_empty()),
    };
    let derivations = Derivations::open(&compiled.bytes).expect("compiled rules open");
    for derived in compiled.forms.iter().take(4) {
        let found = derivations.of_word(&derived.form).expect("a form replays");
        for derivation in found.iter().take(1) {
            assert_eq!(derivation.form, derived.form);
            let rendered = [
                derivation.to_json(),
                derivation.to_html(),
                derivation.to_latex(),
            ];
            std::hint::black_box((rendered, derivation.to_string()));
        }
    }
}
