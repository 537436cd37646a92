//! Finds lemmas that the lexicon lacks, after section 4.1 of Alfter's paper: it proposes a lemma and
//! a paradigm for each unknown word, generates the table, and sees which forms the corpus has.

mod habits;
mod proposal;
mod survey;
mod table;

pub use table::to_lexicon;

use habits::Habits;
use palifst_core::{Analyzer, Upos};
use palifst_corpus::run_in_order;
use proposal::Proposal;
use std::collections::{BTreeSet, BinaryHeap, HashMap, HashSet};
use std::convert::Infallible;
use survey::{Corpus, Hint};

const ITEMS_PER_JOB: usize = 512;
/// A rival paradigm that covers the same forms is named if it is within this many nats.
const RIVAL_BEAM: f64 = 4.0;
/// A lemma must beat by this many nats any other that covers the same forms.
const LEMMA_MARGIN: f64 = 1.5;

/// How to induce. Start from the default and set what you need.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Options {
    /// How many different unknown forms a lemma must explain. The default is 2.
    pub least_forms: usize,
    /// How many threads to use.
    pub threads: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            least_forms: 2,
            threads: 1,
        }
    }
}

/// A new lemma and the evidence for it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Induced {
    /// The citation form.
    pub lemma: String,
    /// The part of speech.
    pub upos: Upos,
    /// The paradigm that fits best.
    pub paradigm: String,
    /// The listed word that it seems to be made from by affixes, with its meaning. It may be empty.
    pub gloss: String,
    /// The unknown words that it explains, with their counts, the commonest first.
    pub forms: Vec<(String, u64)>,
    /// Other paradigms of this lemma that explain the same words, and are not far less likely.
    pub rivals: Vec<String>,
    /// Whether it is a noun whose attested forms would fit another gender as well.
    pub is_gender_undecided: bool,
}

/// The lemmas that explain the unknown among `words`, each given with its count, in alphabetical order.
pub fn induce(analyzer: &Analyzer, words: &[(String, u64)], options: &Options) -> Vec<Induced> {
    let corpus = Corpus::survey(analyzer, words, options.threads);
    let habits = Habits::learn(analyzer, &corpus);
    let hints: BTreeSet<&Hint<'_>> = corpus.hints().collect();
    let proposals = filter_map(&Vec::from_iter(hints), options.threads, |hint| {
        Proposal::weigh(analyzer, hint, &corpus, &habits)
            .filter(|proposal| proposal.forms.len() >= options.least_forms)
    });
    let mut by_form: HashMap<&str, Vec<&Proposal<'_>>> = HashMap::new();
    for proposal in &proposals {
        for form in &proposal.forms {
            by_form.entry(form.text).or_default().push(proposal);
        }
    }
    let mut chosen = choose(&proposals, options.least_forms);
    drop_compounds(analyzer, &mut chosen);
    chosen.sort_by_key(|proposal| proposal.hint);
    let described = chosen.iter().filter_map(|chosen| {
        let mut rivals = by_form[chosen.forms.first()?.text].clone();
        rivals.retain(|rival| rival.hint != chosen.hint && rival.covers(chosen));
        let is_lemma_undecided = rivals.iter().any(|rival| {
            rival.hint.lemma != chosen.hint.lemma && rival.score() > chosen.score() - LEMMA_MARGIN
        });
        (!is_lemma_undecided).then(|| describe(chosen, rivals))
    });
    described.collect()
}

/// Takes the best proposal, strikes its words from the others' evidence, and goes on.
fn choose<'c>(proposals: &[Proposal<'c>], least_forms: usize) -> Vec<Proposal<'c>> {
    let rank = |proposal: &Proposal<'_>| (proposal.score() * 1e3) as i64;
    let mut queue: BinaryHeap<_> = proposals.iter().map(rank).zip(0..).collect();
    let (mut explained, mut chosen) = (HashSet::new(), Vec::new());
    while let Some((old_rank, index)) = queue.pop() {
        let whole: &Proposal<'_> = &proposals[index];
        let left = whole.without(&explained);
        if left.forms.len() < least_forms || !left.is_credible() {
            continue;
        } else if rank(&left) < old_rank {
            queue.push((rank(&left), index));
        } else {
            explained.extend(left.forms.iter().map(|form| form.text));
            chosen.push(left);
        }
    }
    chosen
}

/// A word that is a new stem beside a listed or new one will split, once the stem is listed.
fn drop_compounds(analyzer: &Analyzer, chosen: &mut Vec<Proposal<'_>>) {
    let new: HashSet<&str> = chosen.iter().map(|found| &*found.hint.lemma).collect();
    let is_listed = |member: &str| {
        member.chars().count() >= proposal::SHORTEST_LEMMA
            && !analyzer.entries_for(member).is_empty()
    };
    chosen.retain(|proposal| {
        let lemma = &proposal.hint.lemma;
        let mut halves = lemma.char_indices().map(|(at, _)| lemma.split_at(at));
        !halves.any(
            |(first, last)| match (new.contains(first), new.contains(last)) {
                (true, true) => true,
                (true, false) => is_listed(last),
                (false, true) => is_listed(first),
                (false, false) => false,
            },
        )
    });
}

fn describe(chosen: &Proposal<'_>, mut rivals: Vec<&Proposal<'_>>) -> Induced {
    rivals.retain(|rival| {
        rival.hint.lemma == chosen.hint.lemma && rival.hint.paradigm != chosen.hint.paradigm
    });
    let is_gender_undecided = chosen.gender.is_some()
        && rivals
            .iter()
            .any(|rival| rival.gender.is_some() && rival.gender != chosen.gender);
    rivals.retain(|rival| rival.gender.is_some() || rival.score() > chosen.score() - RIVAL_BEAM);
    rivals.sort_by(|a, b| b.score().total_cmp(&a.score()));
    let mut forms: Vec<_> = chosen.forms.iter().collect();
    forms.sort_by_key(|form| (std::cmp::Reverse(form.count), form.text));
    Induced {
        lemma: chosen.hint.lemma.clone(),
        upos: chosen.hint.upos,
        paradigm: chosen.hint.paradigm.to_owned(),
        gloss: chosen
            .base
            .map_or_else(String::new, |base| match base.gloss() {
                gloss if gloss.is_empty() => format!("perhaps from {}", base.lemma()),
                gloss => format!("perhaps from {}: {gloss}", base.lemma()),
            }),
        forms: forms
            .iter()
            .map(|form| (form.text.to_owned(), form.count))
            .collect(),
        rivals: rivals
            .iter()
            .map(|rival| rival.hint.paradigm.to_owned())
            .collect(),
        is_gender_undecided,
    }
}

/// `filter_map` on several threads, keeping the order.
fn filter_map<'i, Item: Sync, Mapped: Send>(
    items: &'i [Item],
    threads: usize,
    map: impl Fn(&'i Item) -> Option<Mapped> + Sync,
) -> Vec<Mapped> {
    let mut all = Vec::new();
    let Ok(()) = run_in_order(
        threads,
        items.chunks(ITEMS_PER_JOB),
        || (),
        |(), items: &'i [Item]| items.iter().filter_map(&map).collect::<Vec<_>>(),
        |mapped| {
            all.extend(mapped);
            Ok::<(), Infallible>(())
        },
    );
    all
}
