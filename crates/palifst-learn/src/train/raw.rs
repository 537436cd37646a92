//! N-gram costs from unlabelled text: how much more often than by chance a case goes with a
//! lemma, or a tag with the tag before it. An ambiguous word counts by its readings' probabilities.

use super::names::Names;
use palifst_core::tagger::Tagging;
use palifst_core::tagger::internal::{
    Context, FACETS, Features, Handle, OWN, Profile, SLOTS, TABLE_CELLS, bits, cell_name, hash,
};
use std::collections::{BTreeMap, HashMap, HashSet, VecDeque};

/// Priors of one group share a scale. A lemma's rows are grouped by slot.
pub(super) const PRIOR_GROUPS: usize = SLOTS.len() + 3;
const FORM_GROUP: u8 = SLOTS.len() as u8;
/// The tables that are counted, which have the last groups.
const TABLES: [&str; 2] = ["agreement", "pair-roles"];
const CASES: usize = 8;
/// What is added to both sides of a ratio.
const SMOOTHING: f64 = 4.0;
/// How many pairs back the first word of a chance pair comes from.
const STRANGER_DISTANCE: usize = 200;

type Row = [f32; FACETS.len()];

/// Log ratios, each with its group.
#[derive(Default)]
pub(super) struct Priors {
    pub rows: BTreeMap<(String, usize), (u8, Row)>,
    pub cells: BTreeMap<usize, (u8, f32)>,
}

struct WordType {
    profile: Profile,
    form: u32,
    class: u32,
    /// Of its likeliest reading.
    lemma: u32,
}

/// Names the attributes that are counted. Only a lemma gets a handle.
struct Namer<'n> {
    names: &'n mut Names,
    form: u32,
    class: u32,
    lemmas: Vec<u32>,
}

impl Features for Namer<'_> {
    fn attribute(&mut self, name: &[&str]) -> Handle {
        match name[0] {
            "form" => self.form = self.names.number(name),
            "class" => self.class = self.names.number(name),
            "lemma" => {
                self.lemmas.push(self.names.number(name));
                return self.lemmas[self.lemmas.len() - 1].into();
            }
            _ => {}
        }
        0
    }

    fn own(&mut self, _: usize, _: [Handle; 4], _: u32) {}
    fn scalar(&mut self, _: usize, _: &[&str], _: f32) {}
    fn agreeing(&mut self, _: [&[&str]; 2]) {}
}

/// A token with its readings' probabilities.
#[derive(Clone, Copy)]
struct Seen<'t>(&'t WordType, &'t [f32]);

impl Seen<'_> {
    fn facets(self) -> Row {
        let mut row = [0.0; FACETS.len()];
        for (reading, probability) in self.0.profile.readings.iter().zip(self.1) {
            bits(reading.facets).for_each(|facet| row[facet] += probability);
        }
        row
    }
}

/// The types of a sentence's tokens, and the probabilities of all their readings.
type Tagged = (Box<[u32]>, Box<[f32]>);

/// Tagged sentences, each only once: the canon repeats itself.
#[derive(Default)]
pub(super) struct RawText {
    names: Names,
    type_numbers: HashMap<u64, u32>,
    types: Vec<WordType>,
    seen: HashSet<u64>,
    sentences: Vec<Tagged>,
}

impl RawText {
    pub fn add(&mut self, tagging: &Tagging) {
        let keys: Vec<_> = (0..tagging.len()).map(|at| tagging.key(at)).collect();
        if !self.seen.insert(hash(&keys)) {
            return;
        }
        let (mut types, mut probabilities) = (Vec::new(), Vec::new());
        for (at, key) in keys.into_iter().enumerate() {
            let number = self.type_numbers.entry(hash(&[key])).or_insert_with(|| {
                self.types.push(word_type(&mut self.names, tagging, at));
                self.types.len() as u32 - 1
            });
            types.push(*number);
            let mut readings = tagging.readings(at);
            readings.sort_by_key(|reading| reading.lexicon_rank());
            probabilities.extend(readings.iter().map(|reading| reading.probability()));
        }
        self.sentences.push((types.into(), probabilities.into()));
    }

    fn sentences(&self) -> impl Iterator<Item = Vec<Seen<'_>>> {
        self.sentences.iter().map(|(types, probabilities)| {
            let mut rest = &probabilities[..];
            let seen = |&number: &u32| {
                let word = &self.types[number as usize];
                let own = rest.split_off(..word.profile.readings.len());
                Seen(word, own.unwrap_or_default())
            };
            types.iter().map(seen).collect()
        })
    }

    pub fn priors(&self) -> Priors {
        let mut priors = Priors::default();
        self.count_forms(&mut priors);
        self.count_lemmas(&mut priors);
        self.count_pairs(&mut priors);
        priors
    }

    /// How a form is read, against the other forms that have the same readings.
    fn count_forms(&self, priors: &mut Priors) {
        let mut forms: BTreeMap<(u32, u32), Counts> = BTreeMap::new();
        let mut classes: HashMap<u32, Counts> = HashMap::new();
        for token in self.sentences().flatten().filter(|token| token.1.len() > 1) {
            let (facets, WordType { form, class, .. }) = (token.facets(), token.0);
            forms.entry((*form, *class)).or_default().add(&facets, 1.0);
            classes.entry(*class).or_default().add(&facets, 1.0);
        }
        for ((form, class), counts) in forms {
            let row = counts.against(&classes[&class], FACETS.len());
            let key = (self.names.name(form).to_owned(), OWN);
            priors.rows.extend(row.map(|row| (key, (FORM_GROUP, row))));
        }
    }

    /// Which cases a lemma has, and which its neighbours have.
    fn count_lemmas(&self, priors: &mut Priors) {
        let mut lemmas: HashMap<(u32, usize), Counts> = HashMap::new();
        let mut totals = [Counts::default(); SLOTS.len()];
        let mut context = Context::new(|_| 0);
        for sentence in self.sentences() {
            let profiles: Vec<_> = sentence.iter().map(|token| &token.0.profile).collect();
            context.scan(&profiles);
            for (at, token) in sentence.iter().enumerate() {
                let facets = token.facets();
                let nominal: f32 = facets[..CASES].iter().sum();
                let mut count = |slot: usize, lemma: Handle| {
                    if lemma != 0 && nominal > 0.5 {
                        let counts = lemmas.entry((lemma as u32, slot)).or_default();
                        counts.add(&facets, nominal);
                        totals[slot].add(&facets, nominal);
                    }
                };
                context.attributes(&profiles, at, &mut count);
                count(OWN, token.0.lemma.into());
            }
        }
        for ((lemma, slot), counts) in lemmas {
            let row = counts.against(&totals[slot], CASES);
            let key = (self.names.name(lemma).to_owned(), slot);
            priors.rows.extend(row.map(|row| (key, (slot as u8, row))));
        }
    }

    /// Pairs of neighbours, against pairs whose first word is taken from an earlier sentence.
    fn count_pairs(&self, priors: &mut Priors) {
        let mut counts = vec![[0.0f64; 2]; TABLE_CELLS];
        let (mut context, mut strangers) = (Context::new(|_| 0), VecDeque::new());
        for sentence in self.sentences() {
            let profiles: Vec<_> = sentence.iter().map(|token| &token.0.profile).collect();
            context.scan(&profiles);
            for (at, right) in sentence.iter().enumerate() {
                let link = context.link(&profiles, at);
                let Some(link) = link.filter(|_| right.0.profile.is_chained()) else {
                    continue;
                };
                strangers.push_back(sentence[link.before]);
                let stranger = (strangers.len() > STRANGER_DISTANCE).then(|| strangers.pop_front());
                let Some(stranger) = stranger.flatten() else {
                    continue;
                };
                for (column, left) in [sentence[link.before], stranger].into_iter().enumerate() {
                    for (a, p) in left
                        .0
                        .profile
                        .readings
                        .iter()
                        .zip(left.1)
                        .filter(|r| *r.1 > 0.01)
                    {
                        for (b, q) in right.0.profile.readings.iter().zip(right.1) {
                            for cell in link.cells(a, b).0 {
                                counts[cell][column] += f64::from(p * q);
                            }
                        }
                    }
                }
            }
        }
        for (cell, [seen, chance]) in counts.into_iter().enumerate() {
            if let Some(table) = TABLES.iter().position(|&t| t == cell_name(cell)[0]) {
                let group = FORM_GROUP + 1 + table as u8;
                priors.cells.insert(cell, (group, log_ratio(seen, chance)));
            }
        }
    }
}

fn word_type(names: &mut Names, tagging: &Tagging, at: usize) -> WordType {
    let mut namer = Namer {
        names,
        form: 0,
        class: 0,
        lemmas: Vec::new(),
    };
    WordType {
        profile: tagging.profile(at, &mut namer).0,
        form: namer.form,
        class: namer.class,
        lemma: namer.lemmas[0],
    }
}

#[derive(Clone, Copy, Default)]
struct Counts {
    facets: [f64; FACETS.len()],
    total: f64,
}

impl Counts {
    fn add(&mut self, facets: &Row, weight: f32) {
        self.total += f64::from(weight);
        (self.facets.iter_mut().zip(facets)).for_each(|(sum, &p)| *sum += f64::from(p));
    }

    /// The log ratios of the first facets to their shares in `all`, unless all are zero.
    fn against(&self, all: &Self, facets: usize) -> Option<Row> {
        let mut row = [0.0; FACETS.len()];
        for (facet, ratio) in row.iter_mut().enumerate().take(facets) {
            *ratio = log_ratio(
                self.facets[facet],
                self.total * all.facets[facet] / all.total,
            );
        }
        row.iter().any(|&ratio| ratio != 0.0).then_some(row)
    }
}

/// Zero if the counts could well differ by chance.
fn log_ratio(seen: f64, expected: f64) -> f32 {
    let is_telling = (seen - expected).powi(2) > seen + expected + SMOOTHING;
    let ratio = ((seen + SMOOTHING) / (expected + SMOOTHING)).ln();
    if is_telling { ratio as f32 } else { 0.0 }
}
