//! Inflecting a lemma, listed or not.

use crate::pack::Pack;
use crate::pack::layout::Section;
use crate::pack::records::{Cost, NAT, TableRecord, Use, entry_flag};
use crate::pattern::StemRules;
use crate::{Analyzer, Entry, Error, JunctionKind, Tag, Upos, WordClass};

/// An unknown lemma is not offered a paradigm further behind its likeliest than this.
const PARADIGM_BEAM: Cost = 3 * NAT;

/// Which forms to make. Start from the default and set what you need.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct GenerateOptions {
    /// The parts of speech that the lemma may have.
    pub class: WordClass,
    /// The paradigm that it must have.
    pub paradigm: Option<String>,
    /// Features that every form must [have](Tag::has).
    pub features: Vec<String>,
    /// Whether to guess the paradigm even if the lemma is listed.
    pub ignore_lexicon: bool,
}

/// An inflected form.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Form<'a> {
    /// The form.
    pub text: String,
    /// Its grammar.
    pub tag: Tag<'a>,
}

/// The forms of a lemma in one paradigm.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Inflection<'a> {
    /// The lemma.
    pub lemma: String,
    /// Its part of speech.
    pub upos: Upos,
    /// The paradigm's name.
    pub paradigm: &'a str,
    /// Its entry, or `None` if the paradigm is a guess.
    pub entry: Option<Entry<'a>>,
    /// The forms, in the order of a grammar's tables.
    pub forms: Vec<Form<'a>>,
}

impl<'a> Entry<'a> {
    /// All its forms.
    pub fn inflection(self) -> Inflection<'a> {
        let pack = self.pack;
        let stem = |table: &TableRecord| Some(pack.bytes(table.stem).to_vec());
        let forms = pack.forms_of(self, stem, |stem, ending| [stem, ending].concat());
        Inflection {
            lemma: self.lemma().to_owned(),
            upos: self.upos(),
            paradigm: self.paradigm(),
            entry: Some(self),
            forms,
        }
    }

    /// The lemmas formed from it, such as a verb's participles and causative.
    pub fn derivatives(self) -> impl Iterator<Item = Self> {
        self.pack
            .all_entries()
            .filter(move |other| other.base() == Some(self))
    }
}

impl Analyzer {
    /// The forms of a lemma, for each entry that it has. For an unknown lemma, the forms in each
    /// paradigm that its ending suggests, the likeliest first.
    pub fn generate(&self, lemma: &str) -> Result<Vec<Inflection<'_>>, Error> {
        self.generate_with(lemma, &GenerateOptions::default())
    }

    /// [`generate`](Self::generate), with options.
    pub fn generate_with(
        &self,
        lemma: &str,
        options: &GenerateOptions,
    ) -> Result<Vec<Inflection<'_>>, Error> {
        let pack = self.pack();
        pack.check_paradigm(options)?;
        (options.features.iter()).try_for_each(|feature| self.check_feature(feature))?;
        let Some(spelled) = self.spell(lemma)? else {
            return Ok(Vec::new());
        };
        let lemma = pack.alphabet.decode(&spelled.letters);
        let is_wanted = |entry: &Entry<'_>| {
            options.class.contains(entry.upos())
                && options
                    .paradigm
                    .as_ref()
                    .is_none_or(|name| name == entry.paradigm())
        };
        let narrow = |inflection: &mut Inflection<'_>| {
            inflection
                .forms
                .retain(|form| options.features.iter().all(|feature| form.tag.has(feature)));
            !inflection.forms.is_empty()
        };
        let listed = pack
            .entries_for(&lemma)
            .filter(|entry| !options.ignore_lexicon && !entry.is_affix());
        let mut inflections: Vec<_> = listed.filter(is_wanted).map(Entry::inflection).collect();
        if !inflections.is_empty() || !pack.is_well_formed_lemma(&spelled.letters) {
            inflections.retain_mut(narrow);
            return Ok(inflections);
        }
        let rules = StemRules::from_bytes(self.section(Section::StemRules));
        let templates = pack
            .all_entries()
            .take_while(|entry| entry.has(entry_flag::TEMPLATE));
        let mut guesses: Vec<_> = templates
            .filter(is_wanted)
            .filter_map(|template| {
                let (cost, mut inflection) =
                    pack.inflect_unknown(&spelled.letters, template, &rules)?;
                narrow(&mut inflection).then_some((cost, inflection))
            })
            .collect();
        // A masculine that has one rare neuter ending is no answer to a question about neuters.
        let is_plain =
            |guess: &(_, Inflection<'_>)| guess.1.forms.iter().any(|f| !f.tag.is_marked());
        if guesses.iter().any(is_plain) {
            guesses.retain(is_plain);
        }
        guesses.sort_by_key(|guess| guess.0);
        let bound = guesses.first().map_or(0, |best| best.0 + PARADIGM_BEAM);
        for (_, guess) in guesses.into_iter().take_while(|guess| guess.0 <= bound) {
            if inflections
                .iter()
                .all(|earlier| earlier.paradigm != guess.paradigm)
            {
                inflections.push(guess);
            }
        }
        Ok(inflections)
    }
}

impl<'a> Pack<'a> {
    fn check_paradigm(&'a self, options: &GenerateOptions) -> Result<(), Error> {
        match &options.paradigm {
            Some(name) if self.all_entries().all(|entry| entry.paradigm() != name) => {
                Err(Error::unknown("paradigm", name))
            }
            _ => Ok(()),
        }
    }

    /// A lemma may end in consonants that no word does, as `bhagavant` does.
    fn is_well_formed_lemma(&'a self, lemma: &[u8]) -> bool {
        let last_vowel = lemma
            .iter()
            .rposition(|&letter| self.alphabet.is_vowel(letter));
        last_vowel.is_some_and(|at| self.is_well_formed(&lemma[..=at]))
    }

    fn inflect_unknown(
        &'a self,
        lemma: &[u8],
        template: Entry<'a>,
        rules: &StemRules,
    ) -> Option<(Cost, Inflection<'a>)> {
        let ending = self.alphabet.encode(template.lemma())?;
        let stem = lemma
            .strip_suffix(&ending[..])
            .filter(|stem| !stem.is_empty())?;
        let table_stem = |table: &TableRecord| {
            let extended = [
                &rules.change(table.changes[0], stem)?,
                self.bytes(table.stem),
            ]
            .concat();
            let stem = rules.change(table.changes[1], &extended)?;
            (rules.adjustments(&stem) == table.adjustments).then_some(stem)
        };
        let forms = self.forms_of(template, table_stem, |stem, ending| {
            self.attach(stem, ending)
        });
        let (lemma, upos, paradigm) = (
            self.alphabet.decode(lemma),
            template.upos(),
            template.paradigm(),
        );
        Some((
            template.cost(Use::Word) + self.stem_cost(stem),
            Inflection {
                lemma,
                upos,
                paradigm,
                entry: None,
                forms,
            },
        ))
    }

    /// Adds an ending, and repairs the junction by sandhi if no word could sound so.
    fn attach(&'a self, stem: &[u8], ending: &[u8]) -> Vec<u8> {
        let plain = [stem, ending].concat();
        if self.is_well_formed(&plain) {
            return plain;
        }
        let mut repairs = JunctionKind::ALL
            .iter()
            .rev()
            .flat_map(|&kind| self.joinings(stem, ending, kind));
        repairs
            .find(|form| self.is_well_formed(form))
            .unwrap_or(plain)
    }

    fn forms_of(
        &'a self,
        entry: Entry<'a>,
        stem: impl Fn(&TableRecord) -> Option<Vec<u8>>,
        attach: impl Fn(&[u8], &[u8]) -> Vec<u8>,
    ) -> Vec<Form<'a>> {
        let mut forms = Vec::new();
        for table in entry.tables() {
            let Some(stem) = stem(table) else { continue };
            for group in &self.groups[table.groups.range()] {
                let text = self
                    .alphabet
                    .decode(&attach(&stem, self.bytes(group.ending)));
                let tags = self.cells[group.cells.range()].iter().map(|cell| Tag {
                    pack: self,
                    number: cell.tag.get(),
                });
                forms.extend(tags.map(|tag| {
                    (
                        group.cost.get(),
                        Form {
                            text: text.clone(),
                            tag,
                        },
                    )
                }));
            }
        }
        forms.sort_by_key(|(cost, form)| (form.tag.index(), *cost));
        let mut seen = std::collections::HashSet::new();
        let forms = forms.into_iter().map(|(_, form)| form);
        forms
            .filter(|form| {
                !form.text.is_empty() && seen.insert((form.text.clone(), form.tag.feats()))
            })
            .collect()
    }
}
