//! The features that a token gets from its sentence.

use super::profile::{Attribute, Handle, Outline, Profile, Standing};
use super::shape::{CASES, FINITE, FORMS, FULL_AGREEMENT};
use super::tables::{self, cell};
use std::borrow::Borrow;

/// Where a word with an attribute stands, seen from the token whose facets it weighs.
pub const SLOTS: [&str; 19] = [
    "word-before",
    "word-after",
    "second-word-before",
    "second-word-after",
    "inflected-before",
    "inflected-after",
    "second-inflected-before",
    "second-inflected-after",
    "verb-before",
    "verb-after",
    "finite-before",
    "finite-after",
    "particle-before",
    "particle-after",
    "mark-before",
    "mark-after",
    "clause-before",
    "clause-after",
    "own",
];
/// The slot of the token itself.
pub const OWN: usize = 18;

const NONE: u32 = u32::MAX;
const VERB_DISTANCES: [&str; 6] = ["1", "2", "3", "far", "past-mark", "none"];

/// The attributes of a stretch of words.
#[derive(Debug, Clone)]
struct Cues {
    edge: Handle,
    verb_distances: [Handle; VERB_DISTANCES.len()],
    /// A word that can have only this case stands before the nearest verb.
    sure_cases: [Handle; CASES],
    /// One that must be a nominative stands before the nearest finite verb.
    subject: Handle,
}

/// The nearest tokens of each sort on one side of a token.
#[derive(Debug, Clone, Copy)]
struct Side {
    words: [u32; 2],
    inflected: [u32; 3],
    particles: [u32; 2],
    verb: u32,
    finite: u32,
    /// A mark between the token and the nearest word.
    mark: u32,
    /// A position in `VERB_DISTANCES`.
    verb_distance: u8,
    sure_cases: u8,
    has_subject: bool,
    /// A position in `GAPS`, of what comes before the nearest inflected word.
    gap: u8,
}

impl Side {
    const EDGE: Self = Self {
        words: [NONE; 2],
        inflected: [NONE; 3],
        particles: [NONE; 2],
        verb: NONE,
        finite: NONE,
        mark: NONE,
        verb_distance: 5,
        sure_cases: 0,
        has_subject: false,
        gap: 0,
    };

    /// The view from the next token on, after passing one.
    #[inline]
    fn pass(&mut self, at: u32, token: &Profile) {
        if token.standing == Standing::Mark {
            (self.mark, self.gap) = (at, 4);
            self.verb_distance = self.verb_distance.max(4);
            return;
        }
        (self.words, self.mark) = ([at, self.words[0]], NONE);
        match token.standing {
            Standing::Particle => {
                (self.particles, self.gap) = ([at, self.particles[0]], self.gap.max(1));
            }
            Standing::Conjunction => self.gap = self.gap.max(2),
            Standing::Vocative | Standing::Mark => self.gap = 3,
            Standing::Inflected => self.pass_inflected(at, token),
        }
    }

    #[inline]
    fn pass_inflected(&mut self, at: u32, token: &Profile) {
        (self.inflected, self.gap) = ([at, self.inflected[0], self.inflected[1]], 0);
        if !token.head.is_verbal() {
            self.verb_distance += u8::from(self.verb_distance < 3);
            self.sure_cases |= token.sure_case;
            self.has_subject |= token.sure_case == 1;
            return;
        }
        (self.verb, self.verb_distance, self.sure_cases) = (at, 0, 0);
        if token.head.form == FINITE {
            (self.finite, self.particles, self.has_subject) = (at, [NONE; 2], false);
        }
    }
}

/// Finds each token's neighbours. Its methods take the tokens that [`scan`](Self::scan) last saw.
#[derive(Debug, Clone)]
pub struct Context {
    cues: Cues,
    sides: Vec<[Side; 2]>,
}

impl Context {
    /// `attribute` gives the handle for a name.
    pub fn new(mut attribute: impl FnMut(&[&str]) -> Handle) -> Self {
        let cues = Cues {
            edge: attribute(&["edge"]),
            verb_distances: VERB_DISTANCES.map(|far| attribute(&["verb-distance", far])),
            sure_cases: std::array::from_fn(|case| attribute(&["sure", FORMS[case]])),
            subject: attribute(&["subject"]),
        };
        let sides = Vec::new();
        Self { cues, sides }
    }

    /// Goes through a sentence from both ends.
    pub fn scan(&mut self, tokens: &[impl Borrow<Profile>]) {
        self.sides.clear();
        let mut side = Side::EDGE;
        for (token, at) in tokens.iter().zip(0..) {
            self.sides.push([side; 2]);
            side.pass(at, token.borrow());
        }
        side = Side::EDGE;
        for (at, token) in tokens.iter().enumerate().rev() {
            self.sides[at][1] = side;
            side.pass(at as u32, token.borrow());
        }
    }

    /// Gives each slot and attribute that weighs a token's facets.
    #[inline(always)]
    pub fn attributes(
        &self,
        tokens: &[impl Borrow<Profile>],
        at: usize,
        mut take: impl FnMut(usize, Handle),
    ) {
        use Attribute::*;
        for (after, side) in self.sides[at].iter().enumerate() {
            let mut show = |slot: usize, at: u32, shown: &[Attribute]| {
                let slot = 2 * slot + after;
                match tokens.get(at as usize).map(Borrow::borrow) {
                    Some(token) => shown.iter().for_each(|&a| take(slot, token.attribute(a))),
                    None => take(slot, self.cues.edge),
                }
            };
            show(0, side.words[0], &[Form, Lemma, Class, Kind, Enclitic]);
            show(1, side.words[1], &[Lemma, Kind]);
            show(2, side.inflected[0], &[Lemma, Class, Kind]);
            show(3, side.inflected[1], &[Class]);
            show(4, side.verb, &[Lemma, Kind, Enclitic]);
            show(5, side.finite, &[Lemma]);
            show(6, side.particles[0], &[Lemma]);
            show(6, side.particles[1], &[Lemma]);
            show(7, side.mark, &[Form]);
            let clause = 16 + after;
            take(
                clause,
                self.cues.verb_distances[side.verb_distance as usize],
            );
            bits(side.sure_cases.into()).for_each(|case| take(clause, self.cues.sure_cases[case]));
            if side.has_subject {
                take(clause, self.cues.subject);
            }
        }
    }

    /// The words that a token's readings may agree with.
    #[inline]
    pub fn echoes<'t>(&self, tokens: &'t [impl Borrow<Profile>], at: usize) -> Echoes<'t> {
        let token = |at: u32| tokens.get(at as usize).map(Borrow::borrow);
        Echoes {
            verbs: self.sides[at].each_ref().map(|side| token(side.finite)),
            inflected: self.sides[at]
                .each_ref()
                .map(|side| side.inflected.map(token)),
        }
    }

    /// How a chained token is joined to the one before it, if there is one.
    #[inline]
    pub fn link(&self, tokens: &[impl Borrow<Profile>], at: usize) -> Option<Link> {
        let side = &self.sides[at][0];
        let before = side.inflected[0] as usize;
        Some(Link {
            before,
            gap: side.gap.into(),
            rhymes: tokens.get(before)?.borrow().rhyme == tokens[at].borrow().rhyme,
        })
    }
}

/// The nearest finite verb and inflected words on each side of a token.
#[derive(Debug, Clone, Copy)]
pub struct Echoes<'t> {
    verbs: [Option<&'t Profile>; 2],
    inflected: [[Option<&'t Profile>; 3]; 2],
}

impl Echoes<'_> {
    /// Gives the table cells that say how well a reading fits what those words could be.
    #[inline(always)]
    pub fn cells(&self, reading: &Outline, mut take: impl FnMut(usize)) {
        for (after, shape) in [reading.first, reading.last].into_iter().enumerate() {
            let (form, kind) = (usize::from(shape.form), usize::from(shape.kind));
            if let Some(verb) = self.verbs[after] {
                let values = [after, form, shape.number.into(), shape.agreement(verb.head)];
                take(cell::<{ tables::FINITE_VERB }, 4>(values));
            }
            if !shape.has_case() {
                continue;
            }
            for (distance, other) in self.inflected[after].iter().map_while(|&o| o).enumerate() {
                let can = other.cells[form] & shape.cells != 0;
                let is_sure =
                    usize::from(other.sure_case) & (1 << form | (0xff * usize::from(can)));
                let echo = 2 * usize::from(can) + usize::from(is_sure != 0);
                take(cell::<{ tables::ECHO }, 4>([after, distance, echo, form]));
                let values = [after, distance, echo, kind, other.head.kind.into()];
                take(cell::<{ tables::ECHO_KINDS }, 5>(values));
            }
        }
    }
}

/// Two neighbours in the chain of inflected words.
#[derive(Debug, Clone, Copy)]
pub struct Link {
    /// The position of the first.
    pub before: usize,
    gap: usize,
    rhymes: bool,
}

impl Link {
    /// The table cells of a pair of their readings, and whether those agree fully.
    #[inline(always)]
    pub fn cells(self, left: &Outline, right: &Outline) -> ([usize; 5], bool) {
        let (a, b, gap) = (left.last, right.first, self.gap);
        let agreement = a.agreement(b);
        let [a_form, b_form, a_kind, b_kind] = [a.form, b.form, a.kind, b.kind].map(usize::from);
        let cells = [
            cell::<{ tables::AGREEMENT }, 2>([gap, agreement]),
            cell::<{ tables::PAIR_FORMS }, 3>([gap, a_form, b_form]),
            cell::<{ tables::PAIR_KINDS }, 4>([gap, a_kind, b_kind, agreement]),
            cell::<{ tables::PAIR_ROLES }, 4>([a_kind, a_form, b_kind, b_form]),
            cell::<{ tables::PAIR_ENDINGS }, 4>([self.rhymes.into(), gap, a_form, agreement]),
        ];
        let agrees = (agreement == FULL_AGREEMENT) & a.has_case() & b.has_case();
        (cells, agrees)
    }
}

/// The positions of the bits that are set.
#[inline]
pub fn bits(mut set: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        lowest
    })
}
