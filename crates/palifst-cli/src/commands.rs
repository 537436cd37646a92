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

#[derive(clap::Subcommand)]
pub enum Command {
    Lookup(lookup::Args),
    Lemmatize(lemmatize::Args),
    Stem(stem::Args),
    Generate(generate::Args),
    Search(search::Args),
    Export(export::Args),
    Split(split::Args),
    Merge(merge::Args),
    Tag(tag::Args),
    Freq(freq::Args),
    Grep(grep::Args),
    Rules(rules::Args),
    Derive(derive::Args),
    Transliterate(transliterate::Args),
    Serve(serve::Args),
    Console(console::Args),
    Compile(compile::Args),
    Induce(induce::Args),
    Import(import::Args),
    Count(count::Args),
    Train(train::Args),
    Eval(eval::Args),
    Completions(completions::Args),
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
