//! Finds the members of compounds that a dictionary lists whole.
//!
//! A lemma is a compound where the sandhi rules join two other lemmas into it. Of several such
//! divisions, the best is the one whose members occur in the most other lemmas.

use super::rows::Row;
use palifst_compile::Sources;
use palifst_core::{Analyzer, Merge, Rewrite, Upos};
use std::collections::{BTreeMap, HashMap, HashSet};

/// A shorter stem is found inside other words by chance, unless the language's own lexicon has it.
const SHORTEST_NEW_MEMBER: usize = 4;
const SHORTEST_MEMBER: usize = 2;
/// A shorter lemma is left whole.
const SHORTEST_COMPOUND: usize = 7;
/// How many characters a junction may take off the first member, and write.
const LONGEST_TAIL: usize = 2;
const LONGEST_JUNCTION: usize = 3;
/// How much likelier a member is if the language's own lexicon has it.
const WEIGHT_OF_KNOWN: f64 = 8.0;

#[derive(Default)]
struct Stem {
    is_known: bool,
    is_suffix: bool,
    /// An indeclinable, which may have sandhi rules of its own.
    is_particle: bool,
    /// The lemma whose form it is as a first member.
    begins: Option<String>,
    /// Whether it is a lemma that can end a compound.
    ends: bool,
}

/// The first member if it is a particle, its end, and the start of the next.
type Junction<'s> = (Option<&'s str>, &'s str, &'s str);

/// Two members, the first as it stands in a compound.
pub(super) struct Division {
    pub first: String,
    pub first_lemma: String,
    pub last: String,
    pub is_suffixed: bool,
    is_evident: bool,
}

pub(super) struct Compounds(HashMap<String, Division>);

impl Compounds {
    /// Divides the lemmas of `rows` into those and the lemmas of `base`.
    pub fn find(rows: &[Row], sources: &Sources, base: &Analyzer) -> Self {
        let stems = stems(rows, &prefixes(sources), base);
        let mut finder = Finder::new(&stems, base);
        let lemmas = stems
            .iter()
            .filter(|(lemma, stem)| stem.ends && length(lemma) >= SHORTEST_COMPOUND);
        let found: Vec<_> = lemmas
            .map(|(lemma, _)| (lemma, finder.divisions(lemma)))
            .collect();
        let mut uses: HashMap<&str, f64> = HashMap::new();
        for (_, divisions) in &found {
            for member in divisions.iter().flatten() {
                *uses.entry(member).or_default() += 1.0 / divisions.len() as f64;
            }
        }
        let weight = |member: &str| {
            uses[member]
                * if stems[member].is_known {
                    WEIGHT_OF_KNOWN
                } else {
                    1.0
                }
        };
        let likelihood = |members: &[&str; 2]| weight(members[0]) * weight(members[1]);
        let best = found.iter().filter_map(|(lemma, divisions)| {
            let [first, last] = *divisions
                .iter()
                .max_by(|a, b| likelihood(a).total_cmp(&likelihood(b)))?;
            let division = Division {
                first: first.to_owned(),
                first_lemma: stems[first].begins.clone()?,
                last: last.to_owned(),
                is_suffixed: stems[last].is_suffix,
                is_evident: [first, last]
                    .iter()
                    .all(|member| stems[*member].is_known && length(member) >= SHORTEST_NEW_MEMBER),
            };
            Some(((*lemma).clone(), division))
        });
        Self(best.collect())
    }

    pub fn division(&self, lemma: &str) -> Option<&Division> {
        self.0.get(lemma)
    }

    /// Whether it is made of two common words, too long to be found in it by chance.
    pub fn is_evident(&self, lemma: &str) -> bool {
        self.division(lemma).is_some_and(|found| found.is_evident)
    }

    /// The `members` column. A suffix stays with the last member of what it follows.
    pub fn members(&self, lemma: &str) -> Vec<String> {
        let Some(division) = self.division(lemma) else {
            return Vec::new();
        };
        if !division.is_suffixed {
            return vec![division.first.clone(), division.last.clone()];
        }
        match length(&division.first_lemma) < length(lemma) {
            true => self.members(&division.first_lemma),
            false => Vec::new(),
        }
    }
}

fn prefixes(sources: &Sources) -> HashSet<&str> {
    let lines = sources.files().flat_map(|(_, text)| text.lines());
    lines
        .filter_map(|line| Some(line.split_once("\tPREFIX\t")?.0))
        .collect()
}

fn stems(rows: &[Row], prefixes: &HashSet<&str>, base: &Analyzer) -> BTreeMap<String, Stem> {
    let mut stems: BTreeMap<String, Stem> = BTreeMap::new();
    for row in rows
        .iter()
        .filter(|row| length(&row.lemma) >= SHORTEST_NEW_MEMBER)
    {
        let stem = stems.entry(row.lemma.clone()).or_default();
        (stem.begins, stem.ends) = (Some(row.lemma.clone()), true);
        stem.is_known = !base.entries_for(&row.lemma).is_empty();
    }
    // A participle that the dictionary has is among the rows.
    for entry in base.entries().filter(|entry| entry.upos() != Upos::Verb) {
        let (lemma, forms) = (entry.lemma(), entry.inflection().forms);
        let is_plain = forms
            .iter()
            .all(|form| !form.tag.is_inflected() && !form.tag.is_stem());
        let is_short = length(lemma) < SHORTEST_NEW_MEMBER;
        if entry.is_affix() {
            let stem = stems.entry(lemma.to_owned()).or_default();
            stem.is_known = true;
            if prefixes.contains(lemma) {
                stem.begins = Some(lemma.to_owned());
            } else {
                stem.is_suffix = true;
            }
        } else if length(lemma) >= SHORTEST_MEMBER && !(is_plain && is_short) {
            let firsts = forms.iter().filter(|form| form.tag.is_stem() || is_plain);
            for form in firsts.filter(|form| length(&form.text) >= SHORTEST_MEMBER) {
                let stem = stems.entry(form.text.clone()).or_default();
                (stem.begins, stem.is_known) = (Some(lemma.to_owned()), true);
                stem.is_particle |= is_plain;
            }
            if forms.iter().any(|form| form.tag.is_stem()) && entry.upos() != Upos::Pronoun {
                let stem = stems.entry(lemma.to_owned()).or_default();
                (stem.ends, stem.is_known) = (true, true);
            }
        }
    }
    stems
}

/// Indexes the stems by what sandhi leaves of them.
struct Finder<'s> {
    base: &'s Analyzer,
    by_start: HashMap<&'s str, Vec<(&'s str, Option<&'s str>)>>,
    by_end: HashMap<&'s str, Vec<&'s str>>,
    junctions: HashMap<Junction<'s>, Vec<String>>,
}

impl<'s> Finder<'s> {
    fn new(stems: &'s BTreeMap<String, Stem>, base: &'s Analyzer) -> Self {
        let (mut by_start, mut by_end) = (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
        for (text, stem) in stems {
            if stem.begins.is_some() {
                for (cut, _) in text.char_indices().rev().take(LONGEST_TAIL) {
                    let particle = stem.is_particle.then_some(&**text);
                    by_start
                        .entry(&text[..cut])
                        .or_default()
                        .push((&**text, particle));
                }
            }
            if stem.ends || stem.is_suffix {
                by_end
                    .entry(&text[head(text, 1).len()..])
                    .or_default()
                    .push(&**text);
            }
        }
        Self {
            base,
            by_start,
            by_end,
            junctions: HashMap::new(),
        }
    }

    fn divisions(&mut self, lemma: &'s str) -> Vec<[&'s str; 2]> {
        let cuts: Vec<_> = lemma.char_indices().map(|(cut, _)| cut).collect();
        let mut divisions = Vec::new();
        for (index, &start) in cuts.iter().enumerate() {
            let firsts = self.by_start.get(&lemma[..start]);
            for &(first, particle) in firsts.into_iter().flatten() {
                for &end in cuts[index..].iter().skip(1).take(LONGEST_JUNCTION + 1) {
                    for &last in self.by_end.get(&lemma[end..]).into_iter().flatten() {
                        let junction = (particle, &first[start..], head(last, 2));
                        let spellings = self
                            .junctions
                            .entry(junction)
                            .or_insert_with(|| spellings(self.base, first, start, last));
                        if spellings
                            .iter()
                            .any(|spelling| *spelling == lemma[start..end])
                            && ![first, last].contains(&lemma)
                            && !divisions.contains(&[first, last])
                        {
                            divisions.push([first, last]);
                        }
                    }
                }
            }
        }
        divisions
    }
}

/// What sandhi may write for `first` from `start` on, with the first character of `last`.
fn spellings(base: &Analyzer, first: &str, start: usize, last: &str) -> Vec<String> {
    let (before, after) = (&first[..start], &last[head(last, 1).len()..]);
    let between = |merge: Merge<'_>| {
        let text = merge.text.replace([' ', '\''], "");
        Some(text.strip_prefix(before)?.strip_suffix(after)?.to_owned())
    };
    // Merging respells an end that no rule takes, but a member must be given as the rules have it.
    let takes_it = |rewrite: &Rewrite<'_>| first.ends_with(rewrite.left().trim_start_matches('^'));
    let mut merges = base.merge(&[first, last]).unwrap_or_default();
    merges.retain(|merge| merge.rewrites.iter().flatten().all(takes_it));
    merges.into_iter().filter_map(between).collect()
}

fn length(text: &str) -> usize {
    text.chars().count()
}

fn head(text: &str, characters: usize) -> &str {
    text.char_indices()
        .nth(characters)
        .map_or(text, |(cut, _)| &text[..cut])
}
