//! Dividing a written word into the words and compound members that it is made of.

mod beam;
mod cache;
mod costs;
mod cuts;
mod lattice;
mod links;
mod listed;
mod part;
mod paths;
mod rejected;
mod senses;
mod unknown;
mod walk;

pub use part::Part;
pub use rejected::Rejected;
pub(crate) use senses::Sense;

use crate::alphabet::Spelled;
use crate::pack::Pack;
use crate::pack::records::{Cost, NAT, Weight};
use crate::sandhi::{JunctionKind, Pieced, Rewrite};
use crate::{Analyzer, Entry, Error};
use beam::Pruning;
use costs::After;
use lattice::{Lattice, Limits};
use std::cell::RefCell;
use std::sync::Arc;

thread_local! {
    static LATTICE: RefCell<Lattice> = RefCell::default();
}

/// What a part is to the part after it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// It ends a word.
    Word,
    /// It is a member of a compound that goes on.
    Member,
    /// It is a prefix.
    Prefix,
}

impl Role {
    const ALL: [Self; 3] = [Self::Word, Self::Member, Self::Prefix];

    fn junction(self) -> JunctionKind {
        JunctionKind::ALL[self as usize]
    }
}

/// How to split. Start from the default and set what you need.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct SplitOptions {
    /// How many divisions to give at most. The default is 5.
    pub top: usize,
    /// How many junctions a division may have.
    pub depth: Option<usize>,
    /// Whether prefixes are parts of their own.
    pub prefixes: bool,
    /// Whether to leave out divisions far less likely than the best, which is quicker.
    pub likely_only: bool,
}

impl Default for SplitOptions {
    fn default() -> Self {
        Self {
            top: 5,
            depth: None,
            prefixes: false,
            likely_only: false,
        }
    }
}

/// Where a segment's readings come from.
#[derive(Clone, Copy)]
enum Stock<'a> {
    /// A value of the form map.
    Listed(u64),
    Unknown,
    /// The end of a listed word, which is inflected as the whole is.
    EndOf {
        lemma: &'a str,
        entry: Option<Entry<'a>>,
    },
}

/// A stretch of the written word, with what sandhi took from each end.
#[derive(Clone, Copy)]
struct Segment<'a> {
    lead: &'a [u8],
    start: usize,
    cut: usize,
    /// The change that follows it.
    rewrite: Option<Rewrite<'a>>,
    stock: Stock<'a>,
    after: After,
    role: Role,
    is_suffix: bool,
    /// The conditions that its neighbours' rules put on it, as bits.
    conditions: u32,
    /// The piece of the path that it is, or is cut from.
    piece: usize,
}

impl<'a> Segment<'a> {
    fn tail(&self) -> &'a [u8] {
        self.rewrite.map_or(&[], Rewrite::tail)
    }

    fn text<'w>(&self, written: &'w [u8]) -> Pieced<'w>
    where
        'a: 'w,
    {
        Pieced([self.lead, &written[self.start..self.cut], self.tail()])
    }
}

/// One way to divide a word. It displays as its parts, joined by ` + `.
#[derive(Clone)]
pub struct Split<'a> {
    pack: &'a Pack<'a>,
    written: Arc<[u8]>,
    /// The path through the lattice.
    pieces: Vec<Segment<'a>>,
    /// The same with listed compounds divided.
    segments: Vec<Segment<'a>>,
    prefixes: bool,
    cost: Cost,
    confidence: f32,
}

impl<'a> Split<'a> {
    /// The words and compound members, in order.
    pub fn parts(&self) -> impl Iterator<Item = Part<'_, 'a>> {
        let is_joined = |a: &Segment<'_>, b: &Segment<'_>| {
            b.is_suffix || (a.role == Role::Prefix && !self.prefixes)
        };
        self.segments.chunk_by(is_joined).map(|segments| Part {
            split: self,
            segments,
        })
    }

    /// The separate words, each compound as one.
    pub fn words(&self) -> impl Iterator<Item = Part<'_, 'a>> {
        let words = self
            .pieces
            .split_inclusive(|piece| piece.role == Role::Word);
        words.map(|segments| Part {
            split: self,
            segments,
        })
    }

    /// The word as it was read, which may be in another edition's spelling than was typed.
    pub fn spelling(&self) -> String {
        self.pack.alphabet.decode(&self.written)
    }

    /// The estimated chance, from 0 to 1, that this is the right division.
    pub fn confidence(&self) -> f32 {
        self.confidence
    }

    /// The negative log probability of its likeliest reading.
    pub fn cost(&self) -> f32 {
        self.cost as f32 / NAT as f32
    }

    /// Whether some part is not in the lexicon, or is made with an affix.
    pub fn is_guess(&self) -> bool {
        self.words().any(|word| word.is_guess())
    }

    fn has_same_parts(&self, other: &Self) -> bool {
        let mut others = other.parts();
        let same = |a: Part<'_, '_>, b: Part<'_, '_>| {
            let (a, b) = (a.restored(), b.restored());
            a.len() == b.len() && a.letters().rev().eq(b.letters().rev())
        };
        self.parts()
            .all(|part| others.next().is_some_and(|other| same(part, other)))
            && others.next().is_none()
    }
}

impl std::fmt::Display for Split<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(
            &self
                .parts()
                .map(|part| part.text())
                .collect::<Vec<_>>()
                .join(" + "),
        )
    }
}

impl std::fmt::Debug for Split<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{self} ({:.3})", self.confidence)
    }
}

impl Analyzer {
    /// The five likeliest divisions of a word. A simple word's first is the word itself, and a word
    /// that is not of the language has none. A quote, hyphen or space marks a known boundary.
    pub fn split(&self, word: &str) -> Result<Vec<Split<'_>>, Error> {
        self.split_with(word, &SplitOptions::default())
    }

    /// [`split`](Self::split), with options.
    pub fn split_with(&self, word: &str, options: &SplitOptions) -> Result<Vec<Split<'_>>, Error> {
        Ok(self
            .spell(word)?
            .map(|word| self.pack().splits(&word, options))
            .unwrap_or_default())
    }
}

impl<'a> Pack<'a> {
    pub(crate) fn splits(&'a self, word: &Spelled, options: &SplitOptions) -> Vec<Split<'a>> {
        let pruning = match options.likely_only {
            true => Pruning::NARROW,
            false => Pruning::WIDE,
        };
        let mut limits = Limits {
            pruning: options.depth.map_or(pruning, |_| pruning.loosened()),
            bound: Cost::MAX / 2,
            may_guess: true,
            depth: options.depth.unwrap_or(usize::MAX),
            paths: options
                .top
                .saturating_mul(2)
                .clamp(if options.likely_only { 6 } else { 10 }, 3000),
        };
        let mut paths = self.paths(&word.letters, &word.boundaries, &limits);
        if paths.is_empty() && !word.boundaries.is_empty() {
            paths = self.paths(&word.letters, &[], &limits);
        }
        if LATTICE.with_borrow(|lattice| lattice.was_doubtful) {
            limits.may_guess = false;
            let penalty = self.weight(Weight::Respelling);
            for variant in self.respellings(&word.letters) {
                let best = paths.iter().map(|path| path.cost).min();
                limits.bound = best.map_or(limits.bound, |best| best - penalty);
                let aligned = variant.len() == word.letters.len();
                let found = self.paths(
                    &variant,
                    if aligned { &word.boundaries } else { &[] },
                    &limits,
                );
                paths.extend(found.into_iter().map(|path| Split {
                    cost: path.cost + penalty,
                    ..path
                }));
            }
            paths.sort_by_key(|path| path.cost);
        }
        self.rank(paths, options)
    }

    fn paths(&'a self, letters: &[u8], boundaries: &[usize], limits: &Limits) -> Vec<Split<'a>> {
        LATTICE.with_borrow_mut(|lattice| {
            lattice.build(self, letters, boundaries, limits);
            lattice.best_paths(self, limits)
        })
    }

    /// Pools the paths that look alike, and turns their costs into confidences.
    fn rank(&'a self, paths: Vec<Split<'a>>, options: &SplitOptions) -> Vec<Split<'a>> {
        let best = paths.first().map_or(0, |path| path.cost);
        let temperature = self.weight(Weight::Temperature).max(1) as f32;
        let mut splits: Vec<Split<'a>> = Vec::with_capacity(paths.len());
        let mut add = |split: Split<'a>| match splits.iter_mut().find(|s| s.has_same_parts(&split))
        {
            Some(same) => same.confidence = same.confidence.max(split.confidence),
            None => splits.push(split),
        };
        for mut path in paths {
            path.confidence = ((best - path.cost) as f32 / temperature).exp();
            (path.segments, path.prefixes) = (path.divided(options), options.prefixes);
            let whole = (!options.likely_only).then(|| path.left_whole()).flatten();
            add(path);
            whole.into_iter().for_each(&mut add);
        }
        let total: f32 = splits.iter().map(|split| split.confidence).sum();
        splits.sort_by(|a, b| b.confidence.total_cmp(&a.confidence));
        splits.truncate(options.top);
        splits
            .iter_mut()
            .for_each(|split| split.confidence /= total);
        splits
    }
}
