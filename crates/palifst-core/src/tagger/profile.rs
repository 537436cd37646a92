//! What the model needs of a token, whatever its sentence, and the names of its own features.

use super::Word;
use super::candidates::{Candidates, Reading};
use super::hash::hash;
use super::shape::{FINITE, FORMS, FULL_AGREEMENT, KINDS, Shape, VOCATIVE};
use crate::pack::Pack;
use crate::{Source, Tag, Upos};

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
    /// Notes that a reading has an attribute in the slot `own`.
    fn own(&mut self, reading: usize, attribute: Handle, facets: u32);
    /// Notes that a reading has a feature with one weight, `value` times.
    fn scalar(&mut self, reading: usize, name: &[&str], value: f32);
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
}

/// A token as the model sees it.
#[derive(Debug, Clone)]
pub struct Profile {
    /// Its readings, in the order of the lexicon.
    pub readings: Box<[Outline]>,
    pub(super) attributes: [Handle; 5],
    pub(super) standing: Standing,
    /// The cells of its likely readings.
    pub(super) cells: u128,
    /// The bit of its case, if its likely readings have only one.
    pub(super) sure_case: u8,
    /// Equal for words with the same last two letters.
    pub(super) rhyme: u32,
}

/// A reading's outline, and the word that its `last` is of.
fn outline<'t>(
    words: impl Iterator<Item = Word<'t>>,
    shape_of: impl Fn(Tag<'_>) -> Shape,
) -> Option<(Outline, Word<'t>)> {
    let outlines = words.map(|word| {
        let shape = shape_of(word.tag());
        let (facets, first, last) = (shape.facets(word.upos()), shape, shape);
        let outline = Outline {
            facets,
            first,
            last,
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
    pub(super) fn new(
        pack: &Pack<'_>,
        shape_of: impl Fn(Tag<'_>) -> Shape,
        candidates: &Candidates,
        form: &str,
        features: &mut impl Features,
    ) -> Self {
        let words = |reading: &Reading| {
            let units = candidates.units[reading.words.range()].iter();
            units.map(|&unit| Word::new(pack, candidates, unit))
        };
        let outlined = candidates
            .readings
            .iter()
            .filter_map(|r| outline(words(r), &shape_of));
        let (readings, heads): (Vec<_>, Vec<_>) = outlined.unzip();
        let within = |beam: f32| {
            let costs = candidates.readings.iter().map(Reading::cost);
            &readings[..costs.take_while(|&cost| cost <= beam).count().max(1)]
        };
        let (likely, head) = (within(CLASS_BEAM), heads[0]);
        let class = class_name(likely);
        let enclitic = words(&candidates.readings[0]).skip(1).last();
        let enclitic = enclitic.filter(|word| !word.tag().is_inflected());
        let enclitic = enclitic.map_or("_", Word::lemma);
        let voice = head.tag().feature("Voice").unwrap_or("_");
        let tense = head.tag().feature("Tense").unwrap_or("_");
        let shape = readings[0].last;
        let kind = match KINDS[usize::from(shape.kind)] {
            "verb" => [
                "kind",
                FORMS[usize::from(shape.form)],
                voice,
                shape.names()[2],
            ],
            "other" => ["kind", head.upos().as_str(), "_", "_"],
            other => ["kind", other, voice, tense],
        };
        let forms = likely.iter().fold(0u32, |all, r| all | 1 << r.first.form);
        let profile = Self {
            attributes: [
                features.attribute(&["form", form]),
                features.attribute(&["lemma", last_lemma(head)]),
                features.attribute(&["class", &class]),
                features.attribute(&kind),
                match enclitic {
                    "_" => 0,
                    lemma => features.attribute(&["enclitic", lemma]),
                },
            ],
            standing: standing(within(SKIP_BEAM), head.upos()),
            cells: (likely.iter()).fold(0, |all, r| all | r.first.cells() | r.last.cells()),
            sure_case: if forms.count_ones() == 1 {
                forms as u8
            } else {
                0
            },
            rhyme: hash(&[ending(head.form(), 2)]) as u32,
            readings: readings.into(),
        };
        if profile.standing == Standing::Inflected {
            let lemma = last_lemma(head);
            features.agreeing([&["agrees-before", lemma], &["agrees-after", lemma]]);
        }
        if heads.len() > 1 {
            for (index, reading) in candidates.readings.iter().enumerate() {
                features.scalar(index, &["cost", "division"], reading.division_cost);
                features.scalar(index, &["cost", "analysis"], reading.analysis_cost);
                profile.own_features(index, heads[index], &class, features);
            }
        }
        profile
    }

    fn own_features(&self, index: usize, head: Word<'_>, class: &str, out: &mut impl Features) {
        let Outline { facets, last, .. } = self.readings[index];
        let lemma = out.attribute(&["lemma", last_lemma(head)]);
        let [form, _, class_handle, _, enclitic] = self.attributes;
        for attribute in [form, lemma, class_handle, enclitic] {
            out.own(index, attribute, facets);
        }
        let [a, b, c] = last.names();
        let kind = KINDS[usize::from(last.kind)];
        let origin = match head.source() {
            Source::Guess => "guess",
            _ if head.is_compound() => "compound",
            _ => "simple",
        };
        let mut scalar = |name: &[&str]| out.scalar(index, name, 1.0);
        scalar(&["tag", kind, a, b, c]);
        scalar(&["class-tag", class, a, b, c]);
        scalar(&["ending-tag", ending(head.form(), 2), kind, a, b, c]);
        scalar(&["origin", origin, kind, c]);
        if head.tag().is_marked() {
            scalar(&["marked", ending(head.form(), 2), a, b]);
        }
        if self.readings[index].first != last {
            let first = self.readings[index].first;
            scalar(&["joined", first.names()[0], FORMS[usize::from(last.form)]]);
            if first.agreement(last) == FULL_AGREEMENT {
                scalar(&["joined", "agreeing"]);
            }
        }
    }

    #[inline]
    pub(super) fn attribute(&self, attribute: Attribute) -> Handle {
        self.attributes[attribute as usize]
    }

    /// The shape that the lexicon thinks likeliest.
    #[inline]
    pub(super) fn head(&self) -> Shape {
        self.readings[0].last
    }

    /// Whether its reading is chosen together with those of the inflected words beside it.
    #[inline]
    pub fn is_chained(&self) -> bool {
        self.standing == Standing::Inflected
    }
}

fn last_lemma(word: Word<'_>) -> &str {
    word.parts().last().unwrap_or(word).lemma()
}

fn ending(form: &str, chars: usize) -> &str {
    let start = form.char_indices().rev().take(chars).last();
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
    shapes.sort();
    shapes.dedup_by_key(|shape| (shape.form, shape.number));
    let mut name = String::new();
    for shape in shapes {
        let [form, number, person] = shape.names();
        name.extend([form, ".", number]);
        name.extend([if shape.form == FINITE { person } else { "" }, ","]);
    }
    name.pop();
    name
}
