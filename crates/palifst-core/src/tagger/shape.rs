//! What the model sees of a tag. The values are those of Universal Dependencies.

use crate::{Tag, Upos};

/// The cases, and then what a word that has none can be.
pub const FORMS: [&str; 13] = [
    "Nom", "Acc", "Ins", "Dat", "Abl", "Gen", "Loc", "Voc", "Fin", "Conv", "Inf", "Bare", "Stem",
];
pub const CASES: usize = 8;
pub const NOMINATIVE: u8 = 0;
pub const VOCATIVE: u8 = 7;
pub const FINITE: u8 = 8;
const CONVERB: u8 = 9;
const INFINITIVE: u8 = 10;
const BARE: u8 = 11;
const STEM: u8 = 12;

pub const KINDS: [&str; 10] = [
    "noun",
    "name",
    "adjective",
    "participle",
    "pronoun",
    "relative",
    "personal",
    "numeral",
    "verb",
    "other",
];
pub const NUMBERS: [&str; 4] = ["Sing", "Plur", "Dual", "_"];
const GENDERS: [&str; 4] = ["Masc", "Neut", "Fem", "_"];
const PERSONS: [&str; 3] = ["3", "2", "1"];
const TENSES: [&str; 6] = ["Pres", "Past", "Fut", "Imp", "Opt", "_"];
/// A number or gender that is not given, and so agrees with any.
const ANY: u8 = 3;

/// The properties of a reading that its context can favour. Each is a column of weights.
pub const FACETS: [&str; 32] = [
    "Nom", "Acc", "Ins", "Dat", "Abl", "Gen", "Loc", "Voc", "Fin", "Conv", "Inf", "Bare", "Stem",
    "Sing", "Plur", "Dual", "Masc", "Neut", "Fem", "Third", "Second", "First", "FinSing",
    "FinPlur", "Past", "Imp", "Opt", "Noun", "Adj", "Part", "Pron", "Adp",
];

/// How two words agree, by bits. A nominative counts as being in its verb's case, with person in
/// place of gender; two verbs are in the same case if they have the same tense and mood.
pub const AGREEMENTS: [&str; 8] = [
    "none",
    "case",
    "number",
    "case+number",
    "gender",
    "case+gender",
    "number+gender",
    "all",
];
pub const FULL_AGREEMENT: usize = 7;

/// A tag, as positions in the lists above.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shape {
    /// Its case, or what it is if it has none.
    pub form: u8,
    /// Its number.
    pub number: u8,
    gender: u8,
    person: u8,
    tense: u8,
    /// Its word class.
    pub kind: u8,
    /// A bit for each number and gender that it stands for, if it has a case.
    pub(super) cells: u16,
    /// The bits of [`traits`].
    traits: u32,
}

/// What two shapes must share to agree, as fields of bits, so that one `&` compares them.
mod traits {
    pub const CASE: u32 = 0;
    pub const TENSE: u32 = 8;
    pub const NUMBER: u32 = 14;
    pub const GENDER: u32 = 17;
    /// Being a nominative and having a person, which meet the same four bits of a verb.
    pub const SUBJECT: u32 = 24;
    pub const VERB: u32 = 28;

    pub const LIKE_CASE: u32 = ((1 << NUMBER) - 1) | 1 << SUBJECT | 1 << VERB;
    pub const LIKE_NUMBER: u32 = 0b111 << NUMBER;
    pub const LIKE_GENDER: u32 = 0b111 << GENDER | 0b1110 << SUBJECT | 0b1110 << VERB;
}

fn position(list: &[&str], value: &str) -> Option<u8> {
    list.iter().position(|&v| v == value).map(|at| at as u8)
}

impl Shape {
    pub(super) fn of(tag: Tag<'_>) -> Self {
        let mut kind = match tag.upos() {
            Upos::Noun => "noun",
            Upos::ProperNoun => "name",
            Upos::Adjective => "adjective",
            Upos::Pronoun | Upos::Determiner => "pronoun",
            Upos::Numeral => "numeral",
            Upos::Verb | Upos::Auxiliary => "verb",
            _ => "other",
        };
        let (mut form, mut number, mut gender, mut person, mut tense) = (BARE, ANY, ANY, 0, 5);
        for pair in tag.feats().split('|').filter_map(|f| f.split_once('=')) {
            match pair {
                ("Case", case) => form = position(&FORMS[..CASES], case).unwrap_or(BARE),
                ("Compound", _) => form = STEM,
                ("Number", value) => number = position(&NUMBERS, value).unwrap_or(ANY),
                ("Gender", value) => gender = position(&GENDERS, value).unwrap_or(ANY),
                ("Person", value) => person = position(&PERSONS, value).unwrap_or(0),
                ("Mood", mood) => {
                    let other = if mood == "Ind" { tense } else { 4 };
                    (form, tense) = (FINITE, position(&TENSES, mood).unwrap_or(other));
                }
                ("Tense", value) if tense == 5 => tense = position(&TENSES, value).unwrap_or(1),
                ("PronType", "Rel") => kind = "relative",
                ("VerbForm", "Conv") => form = CONVERB,
                ("VerbForm", "Inf") => form = INFINITIVE,
                ("VerbForm", "Part" | "Gdv") => kind = "participle",
                _ => {}
            }
        }
        if kind == "pronoun" && person > 0 {
            kind = "personal";
        }
        let [numbers, genders] = [number, gender].map(|v| if v == ANY { 0b111 } else { 1 << v });
        let shared = numbers << traits::NUMBER | 2 << person << traits::SUBJECT;
        let (cells, traits) = match form {
            ..FINITE => (
                genders as u16 * [0o001, 0o010, 0o100, 0o111][usize::from(number)],
                shared
                    | 1 << form << traits::CASE
                    | genders << traits::GENDER
                    | u32::from(form == NOMINATIVE) << traits::SUBJECT,
            ),
            FINITE => (
                0,
                shared | 1 << tense << traits::TENSE | (1 | 2 << person) << traits::VERB,
            ),
            _ => (0, 0),
        };
        Self {
            form,
            number,
            gender,
            person,
            tense: if form == FINITE { tense } else { 5 },
            kind: position(&KINDS, kind).unwrap_or_default(),
            cells,
            traits,
        }
    }

    pub(super) fn kind_name(self) -> &'static str {
        KINDS[usize::from(self.kind)]
    }

    pub(super) fn form_name(self) -> &'static str {
        FORMS[usize::from(self.form)]
    }

    /// Differs between any two shapes.
    pub(super) fn key(self) -> u64 {
        let (a, b, c) = (self.form, self.number, self.gender);
        u64::from_le_bytes([a, b, c, self.person, self.tense, self.kind, 0, 0])
    }

    #[inline]
    pub(super) fn has_case(self) -> bool {
        usize::from(self.form) < CASES
    }

    pub(super) fn is_verbal(self) -> bool {
        (FINITE..=INFINITIVE).contains(&self.form)
    }

    pub(super) fn is_bare(self) -> bool {
        self.form == BARE
    }

    /// Its case, number and gender, or a verb's tense, number and person.
    pub(super) fn names(self) -> [&'static str; 3] {
        let number = NUMBERS[usize::from(self.number)];
        let person = PERSONS[usize::from(self.person)];
        let form = self.form_name();
        match self.form {
            FINITE => [TENSES[usize::from(self.tense)], number, person],
            _ if self.person > 0 => [form, number, person],
            _ => [form, number, GENDERS[usize::from(self.gender)]],
        }
    }

    /// The bits of its [`FACETS`].
    pub(super) fn facets(self, upos: Upos) -> u32 {
        let is_finite = self.form == FINITE;
        let number = match self.number {
            0 | 1 if is_finite => 1 << (22 + self.number),
            0..ANY if !is_finite => 1 << (13 + self.number),
            _ => 0,
        };
        let gender = u32::from(self.gender != ANY) << (16 + self.gender);
        let person = u32::from(is_finite || self.person > 0) << (19 + self.person);
        let tense = [0, 1 << 24, 0, 1 << 25, 1 << 26, 0][usize::from(self.tense)];
        let kind = match self.kind_name() {
            "noun" | "name" => 1 << 27,
            "adjective" => 1 << 28,
            "participle" => 1 << 29,
            "pronoun" | "relative" | "personal" => 1 << 30,
            _ => u32::from(upos == Upos::Adposition) << 31,
        };
        1 << self.form | number | gender | person | tense | kind
    }

    /// A position in [`AGREEMENTS`].
    #[inline]
    pub(super) fn agreement(self, other: Self) -> usize {
        let [a, b, c, roles] = other.traits.to_le_bytes();
        let shared = self.traits & u32::from_le_bytes([a, b, c, roles.rotate_left(4)]);
        usize::from(shared & traits::LIKE_CASE != 0)
            | usize::from(shared & traits::LIKE_NUMBER != 0) << 1
            | usize::from(shared & traits::LIKE_GENDER != 0) << 2
    }
}
