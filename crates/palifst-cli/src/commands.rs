//! The subcommands, one to a file.

pub mod compile;
pub mod completions;
pub mod console;
pub mod count;
pub mod derive;
pub mod eval;
pub mod export;
pub mod freq;
pub mod generate;
pub mod grep;
pub mod import;
pub mod induce;
pub mod lemmatize;
pub mod lookup;
pub mod man;
pub mod merge;
pub mod rules;
pub mod search;
pub mod serve;
pub mod split;
pub mod stem;
pub mod tag;
pub mod train;
pub mod transliterate;

use crate::failure::Result;
use crate::language::Language;

// Only the command that is run has its options built, which keeps start-up short.
#[derive(clap::Subcommand)]
#[command(defer = true)]
pub enum Command {
    /// Give every analysis of each word, the likeliest first
    #[command(visible_alias = "analyze")]
    Lookup(lookup::Args),
    /// Give each word's lemmas and parts of speech, the likeliest first
    Lemmatize(lemmatize::Args),
    /// Strip each word's endings, to a key that all its forms share
    Stem(stem::Args),
    /// Decline or conjugate each lemma, listed or not
    Generate(generate::Args),
    /// List the lexicon's forms that match a regular expression, or are one edit from a word
    Search(search::Args),
    /// Write every form of the lexicon for foma, HFST, Apertium or a database
    Export(export::Args),
    /// Divide each word into the words and compound members that it joins
    Split(split::Args),
    /// Join two or more words by the sandhi rules, the likeliest result first
    Merge(merge::Args),
    /// Divide a text's words and choose each one's reading in its sentence
    Tag(tag::Args),
    /// Count the lemmas of texts, the commonest first
    Freq(freq::Args),
    /// Find every form of a lemma in its context, inside compounds too
    Grep(grep::Args),
    /// Print every rewrite that the sandhi rules expand to
    Rules(rules::Args),
    /// Show how the grammarians' rules make a form, step by step
    Derive(derive::Args),
    /// Convert text from one script to another
    Transliterate(transliterate::Args),
    /// Serve the web reader and its JSON API to this computer
    Serve(serve::Args),
    /// Ask about words at a prompt, with line editing and history
    Console(console::Args),
    /// Build a pack from the built-in grammar and your own files
    Compile(compile::Args),
    /// Find the lemmas that a corpus has and the lexicon lacks, and write them as a lexicon
    Induce(induce::Args),
    /// Build a pack from the built-in grammar and a published dictionary
    Import(import::Args),
    /// Estimate from a corpus the frequencies that rank readings and divisions
    Count(count::Args),
    /// Make the tagger's weights from labelled sentences and raw text, or adapt them
    Train(train::Args),
    /// Measure the tagger against labelled sentences
    Eval(eval::Args),
    /// Print the script that completes commands and options in a shell
    Completions(completions::Args),
    /// Print a manual page, or install them all
    Man(man::Args),
}

impl Command {
    pub fn run(&self, language: &Language) -> Result {
        match self {
            Self::Lookup(args) => args.run(language),
            Self::Lemmatize(args) => args.run(language),
            Self::Stem(args) => args.run(language),
            Self::Generate(args) => args.run(language),
            Self::Search(args) => args.run(language),
            Self::Export(args) => args.run(language),
            Self::Split(args) => args.run(language),
            Self::Merge(args) => args.run(language),
            Self::Tag(args) => args.run(language),
            Self::Freq(args) => args.run(language),
            Self::Grep(args) => args.run(language),
            Self::Train(args) => args.run(language),
            Self::Eval(args) => args.run(language),
            Self::Rules(args) => args.run(language),
            Self::Derive(args) => args.run(language),
            Self::Transliterate(args) => args.run(language),
            Self::Serve(args) => args.run(language),
            Self::Console(args) => args.run(language),
            Self::Compile(args) => args.run(language),
            Self::Induce(args) => args.run(language),
            Self::Import(args) => args.run(),
            Self::Count(args) => args.run(language),
            Self::Completions(args) => args.run(),
            Self::Man(args) => args.run(),
        }
    }
}
