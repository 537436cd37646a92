//! Estimates how often each lemma, ending and sound change is used, by expectation maximisation.
//!
//! Each round shares every word's count among its readings and divisions in proportion to their
//! probabilities, and compiles the sums into the pack that the next round reads with.

use palifst_compile::Sources;
use palifst_core::{
    Analysis, Analyzer, LookupOptions, Mode, Part, Role, Source, Split, SplitOptions,
};
use palifst_corpus::run_in_order;
use std::collections::BTreeMap;
use std::convert::Infallible;
use std::error::Error;
use std::fmt::Write;

const FILES: [&str; 3] = ["lemmas.tsv", "endings.tsv", "junctions.tsv"];
const HEADERS: [&str; 3] = [
    "lemma\tpos\tparadigm\tword\tattached\tmember\thead",
    "table\tending\tplace\tcount",
    "kind\tleft\tright\tresult\tcount",
];
const WORDS_PER_JOB: usize = 4096;
/// Smaller counts are left out of the files.
const LEAST_COUNT: f64 = 0.25;

/// Where a lemma is in a written word. These are the columns of `lemmas.tsv`.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Word,
    Attached,
    Member,
    Head,
}

/// For each file, its rows by their leading columns.
#[derive(Default)]
struct Tally([BTreeMap<String, [f64; 4]>; 3]);

/// Counts some words, and returns the name and text of each file for the language's `model` folder.
///
/// Any counts that the sources already have are ignored, so the result can be made again. The first
/// round counts only listed words. `on_round` is told when each begins.
pub fn estimate(
    sources: &Sources,
    words: &[(String, u64)],
    rounds: usize,
    threads: usize,
    on_round: impl Fn(usize),
) -> Result<Vec<(&'static str, String)>, Box<dyn Error>> {
    let mut files = Vec::<(&str, String)>::new();
    for round in 1..=rounds {
        on_round(round);
        let mut sources = sources.clone();
        sources.retain(|name| {
            !FILES
                .iter()
                .any(|file| name.replace('\\', "/").ends_with(&format!("model/{file}")))
        });
        for (name, text) in &files {
            sources.add_text(&format!("model/{name}"), text)?;
        }
        let analyzer = Analyzer::from_bytes(sources.compile()?)?;
        let count = |(): &mut (), words: &[(String, u64)]| {
            let mut tally = Tally::default();
            words
                .iter()
                .for_each(|(word, count)| tally.word(&analyzer, word, *count as f64, round > 1));
            tally
        };
        let mut total = Tally::default();
        let Ok(()) = run_in_order(
            threads,
            words.chunks(WORDS_PER_JOB),
            || (),
            count,
            |tally| {
                total.absorb(tally);
                Ok::<(), Infallible>(())
            },
        );
        files = total.into_files();
    }
    Ok(files)
}

impl Tally {
    fn word(&mut self, analyzer: &Analyzer, word: &str, count: f64, may_split: bool) {
        let mut listed_only = LookupOptions::default();
        listed_only.mode = Mode::LexiconOnly;
        let Ok(analyses) = analyzer.lookup_with(word, &listed_only) else {
            return;
        };
        let is_listed = analyses[0].source == Source::Lexicon
            && word
                .chars()
                .all(|c| c.is_alphanumeric() || ('\u{300}'..'\u{370}').contains(&c));
        if is_listed {
            self.readings(&analyses, Place::Word, count);
        }
        let has_members = analyses[0]
            .entry
            .is_some_and(|entry| entry.members().next().is_some());
        let is_divided = if is_listed { has_members } else { may_split };
        if !is_divided {
            return;
        }
        let mut options = SplitOptions::default();
        options.likely_only = true;
        for split in analyzer.split_with(word, &options).unwrap_or_default() {
            if !is_listed || split.words().flat_map(|word| word.pieces()).count() == 1 {
                self.division(&split, count, is_listed);
            }
        }
    }

    fn division(&mut self, split: &Split<'_>, count: f64, is_counted: bool) {
        let share = f64::from(split.confidence());
        // How freely a word joins others shows in how many different words have it, not in how
        // often a formula is repeated.
        let damped = share * (1.0 + count.ln());
        let pieces: Vec<_> = split.parts().flat_map(|part| part.pieces()).collect();
        let mut before = None;
        for piece in &pieces {
            let place = match (before, piece.role()) {
                (None, Role::Word) => Place::Word,
                (Some(Role::Word), Role::Word) => Place::Attached,
                (_, Role::Word) => Place::Head,
                _ => Place::Member,
            };
            if place != Place::Word || !is_counted {
                let count = match place {
                    Place::Word => share * count,
                    _ => damped,
                };
                self.readings(&piece.analyses(), place, count);
            }
            self.junction(piece, damped);
            before = Some(piece.role());
        }
    }

    fn readings(&mut self, analyses: &[Analysis<'_>], place: Place, count: f64) {
        let mut forms: Vec<_> = analyses
            .iter()
            .map(|analysis| (analysis, analysis.table_and_ending()))
            .collect();
        // The cells that share an ending cannot be told apart without context, so they count as one.
        forms.dedup_by(|a, b| {
            a.0.entry == b.0.entry && a.1 == b.1 && a.0.tag.is_stem() == b.0.tag.is_stem()
        });
        let best = forms.first().map_or(0.0, |form| form.0.cost);
        let odds = |analysis: &Analysis<'_>| f64::from(best - analysis.cost).exp();
        let total: f64 = forms.iter().map(|form| odds(form.0)).sum();
        for (analysis, (table, ending)) in &forms {
            let Some(entry) = analysis.entry else {
                continue;
            };
            let count = count * odds(analysis) / total;
            let lemma = format!(
                "{}{}\t{}\t{}",
                if entry.is_affix() { "-" } else { "" },
                entry.lemma(),
                entry.upos(),
                entry.paradigm()
            );
            self.0[0].entry(lemma).or_default()[place as usize] += count;
            if analysis.tag.is_stem() == (place == Place::Member) {
                let place = if place == Place::Member {
                    "member"
                } else {
                    "word"
                };
                self.0[1]
                    .entry(format!("{table}\t{ending}\t{place}"))
                    .or_default()[0] += count;
            }
        }
    }

    fn junction(&mut self, part: &Part<'_, '_>, count: f64) {
        if let Some(junction) = part.junction() {
            let (kind, rewrite) = (junction.kind.as_str(), junction.rewrite);
            self.0[2]
                .entry(format!(
                    "{kind}\t{}\t{}\t{}",
                    rewrite.left(),
                    rewrite.right(),
                    rewrite.result()
                ))
                .or_default()[0] += count;
        }
    }

    fn absorb(&mut self, other: Self) {
        for (ours, theirs) in self.0.iter_mut().zip(other.0) {
            for (key, counts) in theirs {
                ours.entry(key)
                    .or_default()
                    .iter_mut()
                    .zip(counts)
                    .for_each(|(sum, count)| *sum += count);
            }
        }
    }

    fn into_files(self) -> Vec<(&'static str, String)> {
        let file = |index: usize, rows: BTreeMap<String, [f64; 4]>| {
            let mut text = format!("# Made by `palifst count`.\n{}\n", HEADERS[index]);
            for (key, counts) in rows
                .into_iter()
                .filter(|(_, counts)| counts.iter().sum::<f64>() >= LEAST_COUNT)
            {
                text += &key;
                for &count in &counts[..if index == 0 { 4 } else { 1 }] {
                    write!(text, "\t{}", rounded(count)).ok();
                }
                text.push('\n');
            }
            (FILES[index], text)
        };
        self.0
            .into_iter()
            .enumerate()
            .map(|(index, rows)| file(index, rows))
            .collect()
    }
}

/// Only small counts keep a decimal.
fn rounded(count: f64) -> f64 {
    match count < 10.0 {
        true => (count * 10.0).round() / 10.0,
        false => count.round(),
    }
}
