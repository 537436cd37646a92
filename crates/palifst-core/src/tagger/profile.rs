//! What the model needs of a token, whatever its sentence, and the names of its own features.

use super::candidates::Reading;
use super::hash::{hash, mix};
use super::shape::{CASES, FINITE, FULL_AGREEMENT, Shape, VOCATIVE};
use super::tags::Tags;
use super::word::{Store, Word};
use crate::{Source, Upos};

/// Readings further behind the best than this are not part of a word's ambiguity class.
const CLASS_BEAM: f32 = 3.5;
/// A particle whose inflected readings are all further behind than this is passed over.
const SKIP_BEAM: f32 = 3.5;

/// Stands for an attribute, such as `lemma dhamma`, in whichever store has the weights.
pub type Handle = u64;

/// Takes the features of a token by name. The run time adds up their weights; training lists them.
pub trait Features {
    /// The handle of an attribute, which has a weight for each slot and facet.
    fn attribute(&mut self, name: &[&str]) -> Handle;
    /// Notes that a reading has some attributes in the slot `own`.
    fn own(&mut self, reading: usize, attributes: [Handle; 4], facets: u32);
    /// Notes that a reading has a feature with one weight, `value` times.
    fn scalar(&mut self, reading: usize, name: &[&str], value: f32);
    /// Has `list` note features of a reading, once each. They are the same whenever `key` is.
    fn group(&mut self, _reading: usize, _key: u64, list: impl FnOnce(&mut Self)) {
        list(self);
    }
    /// Notes the features of agreeing with the inflected word before, and with the one after.
    fn agreeing(&mut self, names: [&[&str]; 2]);
}

/// The attributes that a token shows to its neighbours.
#[derive(Debug, Clone, Copy)]
pub(super) enum Attribute {
    Form,
    Lemma,
    Class,
    Kind,
    Enclitic,
}

/// How a token takes part in its sentence.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Standing {
    Mark,
    Particle,
    Conjunction,
    Vocative,
    /// It is a link of the chain.
    Inflected,
}

/// A reading as the model sees it.
#[derive(Debug, Clone, Copy)]
pub struct Outline {
    /// The bits of the facets that any of its inflected words has.
    pub facets: u32,
    /// Its first inflected word, or else its first word.
    pub first: Shape,
    /// Its last inflected word, or else its first word.
    pub last: Shape,
    /// Its score out of context. Training leaves it zero.
    pub(super) score: f32,
}

/// A token as the model sees it.
#[derive(Debug, Clone)]
pub struct Profile {
    /// Its readings, in the order of the lexicon.
    pub readings: Box<[Outline]>,
    pub(super) attributes: [Handle; 5],
    pub(super) standing: Standing,
    /// The shape that the lexicon thinks likeliest.
    pub(super) head: Shape,
    /// The numbers and genders of its likely readings, by case.
    pub(super) cells: [u16; CASES],
    /// The bit of its case, if its likely readings have only one.
    pub(super) sure_case: u8,
    /// Equal for words with the same last two letters.
    pub(super) rhyme: u32,
}

/// A reading's outline, and the word that its `last` is of.
fn outline<'t>(words: impl Iterator<Item = Word<'t>>, tags: &Tags) -> Option<(Outline, Word<'t>)> {
    let outlines = words.map(|word| {
        let facts = tags.get(word.tag());
        let outline = Outline {
            facets: facts.facets,
            first: facts.shape,
            last: facts.shape,
            score: 0.0,
        };
        (outline, word)
    });
    outlines.reduce(|a, b| match (a.0.last.is_bare(), b.0.last.is_bare()) {
        (_, true) => a,
        (true, _) => b,
        _ => {
            let (facets, first) = (a.0.facets | b.0.facets, a.0.first);
            let both = Outline {
                facets,
                first,
                ..b.0
            };
            (both, b.1)
        }
    })
}

impl Profile {
    pub(super) fn new(store: Store<'_>, features: &mut impl Features) -> Self {
        let Store {
            tags, candidates, ..
        } = store;
        let words = |reading: &Reading| store.words(reading.words);
        let count = candidates.readings.len();
        let (mut readings, mut heads) = (Vec::with_capacity(count), Vec::with_capacity(count));
        for (outline, head) in (candidates.readings.iter()).filter_map(|r| outline(words(r), tags))
        {
            readings.push(outline);
            heads.push(head);
        }
        let within = |beam: f32| {
            let costs = candidates.readings.iter().map(Reading::cost);
            &readings[..costs.take_while(|&cost| cost <= beam).count().max(1)]
        };
        let (likely, head) = (within(CLASS_BEAM), heads[0]);
        let class = class_name(likely);
        let enclitic = words(&candidates.readings[0]).skip(1).last();
        let enclitic = enclitic.filter(|word| !word.tag().is_inflected());
        let enclitic = enclitic.map_or("_", Word::lemma);
        let kind = match (readings[0].last.kind_name(), &*tags.get(head.tag()).kind) {
            ("other", _) => ["kind", head.upos().as_str(), "_", "_"],
            (_, [a, b, c]) => ["kind", a, b, c],
        };
        let mut cells = [0; CASES];
        for shape in likely.iter().flat_map(|r| [r.first, r.last]) {
            cells[usize::from(shape.form) % CASES] |= shape.cells;
        }
        let forms = likely.iter().fold(0u32, |all, r| all | 1 << r.first.form);
        let profile = Self {
            attributes: [
                features.attribute(&["form", candidates.str(candidates.form)]),
                features.attribute(&["lemma", last_lemma(head)]),
                features.attribute(&["class", &class]),
                features.attribute(&kind),
                match enclitic {
                    "_" => 0,
                    lemma => features.attribute(&["enclitic", lemma]),
                },
            ],
            standing: standing(within(SKIP_BEAM), head.upos()),
            head: readings[0].last,
            cells,
            sure_case: if forms.count_ones() == 1 {
                forms as u8
            } else {
                0
            },
            rhyme: hash(&[ending(head.form())]) as u32,
            readings: readings.into(),
        };
        if profile.standing == Standing::Inflected {
            let lemma = last_lemma(head);
            features.agreeing([&["agrees-before", lemma], &["agrees-after", lemma]]);
        }
        if count > 1 {
            let class = (class.as_str(), hash(&[&class]));
            for (index, reading) in candidates.readings.iter().enumerate() {
                features.scalar(index, &["cost", "division"], reading.division_cost);
                features.scalar(index, &["cost", "analysis"], reading.analysis_cost);
                profile.own_features(index, heads[index], class, features);
            }
        }
        profile
    }

    /// `class` is the name of the token's class, and its hash.
    fn own_features(
        &self,
        index: usize,
        head: Word<'_>,
        class: (&str, u64),
        out: &mut impl Features,
    ) {
        let (reading, ending) = (self.readings[index], ending(head.form()));
        let lemma = out.attribute(&["lemma", last_lemma(head)]);
        let [form, _, class_handle, _, enclitic] = self.attributes;
        out.own(index, [form, lemma, class_handle, enclitic], reading.facets);
        let origin = match head.source() {
            Source::Guess => "guess",
            _ if head.is_compound() => "compound",
            _ => "simple",
        };
        let (first, last, is_marked) = (reading.first, reading.last, head.tag().is_marked());
        let words = hash(&[ending, origin]) ^ u64::from(is_marked);
        let key = [words, first.key(), last.key()]
            .into_iter()
            .fold(class.1, mix);
        out.group(index, key, |out| {
            let ([a, b, c], kind) = (last.names(), last.kind_name());
            let mut scalar = |name: &[&str]| out.scalar(index, name, 1.0);
            scalar(&["tag", kind, a, b, c]);
            scalar(&["class-tag", class.0, a, b, c]);
            scalar(&["ending-tag", ending, kind, a, b, c]);
            scalar(&["origin", origin, kind, c]);
            if is_marked {
                scalar(&["marked", ending, a, b]);
            }
            if first != last {
                scalar(&["joined", first.names()[0], last.form_name()]);
                if first.agreement(last) == FULL_AGREEMENT {
                    scalar(&["joined", "agreeing"]);
                }
            }
        });
    }

    #[inline]
    pub(super) fn attribute(&self, attribute: Attribute) -> Handle {
        self.attributes[attribute as usize]
    }

    /// Whether its reading is chosen together with those of the inflected words beside it.
    #[inline]
    pub fn is_chained(&self) -> bool {
        self.standing == Standing::Inflected
    }
}

fn last_lemma(word: Word<'_>) -> &str {
    word.last_part().lemma()
}

/// The last two characters.
fn ending(form: &str) -> &str {
    let start = form.char_indices().nth_back(1);
    &form[start.map_or(0, |(at, _)| at)..]
}

fn standing(likely: &[Outline], upos: Upos) -> Standing {
    match upos {
        Upos::Punctuation => Standing::Mark,
        _ if likely.iter().all(|r| r.first.form == VOCATIVE) => Standing::Vocative,
        _ if !likely.iter().all(|r| r.last.is_bare()) => Standing::Inflected,
        Upos::Conjunction => Standing::Conjunction,
        _ => Standing::Particle,
    }
}

/// The cases and numbers that a word may have, as `Nom.Sing,Acc.Sing`.
fn class_name(likely: &[Outline]) -> String {
    let mut shapes: Vec<_> = likely.iter().map(|reading| reading.last).collect();
    shapes.sort_unstable_by_key(|shape| shape.key().swap_bytes());
    shapes.dedup_by_key(|shape| (shape.form, shape.number));
    let mut name = String::with_capacity(12 * shapes.len());
    for shape in shapes {
        let [form, number, person] = shape.names();
        name.extend([form, ".", number]);
        name.extend([if shape.form == FINITE { person } else { "" }, ","]);
    }
    name.pop();
    name
}
