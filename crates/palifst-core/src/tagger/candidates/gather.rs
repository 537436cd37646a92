//! From a word's likely divisions to its readings: one analysis for each word of a division.

use super::{Candidates, Lexeme, MOST_READINGS, Reading, Span, Unit};
use crate::tagger::across::Variant;
use crate::{
    Analysis, Analyzer, Entry, Error, LemmaStyle, Part, Role, Source, Split, SplitOptions, Upos,
};

const MOST_DIVISIONS: usize = 3;
/// Divisions further behind the best than this are left out.
const DIVISION_BEAM: f32 = 5.0;
/// The same for readings.
const READING_BEAM: f32 = 12.0;
/// The same for the analyses of a particle that is joined to another word.
const PARTICLE_BEAM: f32 = 2.0;

/// One word of a division.
struct Place<'s, 'a> {
    word: Part<'s, 'a>,
    analyses: Vec<Analysis<'a>>,
    /// Its members, or itself alone.
    parts: Vec<Part<'s, 'a>>,
    /// What is stored of it so far, made when a reading first needs it.
    compound: Option<(Span, Vec<Analysis<'a>>)>,
    lexemes: Vec<(usize, u32)>,
}

/// The analysis of each of a division's last words, a byte for each. Earlier words have their first.
#[derive(Clone, Copy, Default)]
struct Choices(u64);

impl Choices {
    const MOST_WORDS: usize = size_of::<u64>();

    fn then(self, choice: u8) -> Self {
        Self(self.0 << 8 | u64::from(choice))
    }

    fn of(self, word: usize, words: usize) -> usize {
        let bytes = self.0.to_le_bytes();
        bytes.get(words - 1 - word).map_or(0, |&byte| byte.into())
    }
}

/// A reading: a division, and the analysis of each of its words.
struct Way {
    division: usize,
    choices: Choices,
    division_cost: f32,
    analysis_cost: f32,
}

pub(super) fn gather(
    analyzer: &Analyzer,
    word: &str,
    variants: &[Variant],
) -> Result<Candidates, Error> {
    let splits = likely_splits(analyzer, word, variants)?;
    let mut divisions: Vec<_> = splits.iter().map(|(_, split)| places(split)).collect();
    let mut ways = Vec::new();
    for (division, places) in divisions.iter().enumerate() {
        ways.extend(
            combinations(places)
                .into_iter()
                .map(|(analysis_cost, choices)| Way {
                    division,
                    choices,
                    division_cost: splits[division].0,
                    analysis_cost,
                }),
        );
    }
    let cost = |way: &Way| way.division_cost + way.analysis_cost;
    ways.sort_by(|a, b| cost(a).total_cmp(&cost(b)));
    let mut kept: Vec<Way> = Vec::with_capacity(ways.len());
    for way in ways {
        let is_new = !kept.iter().any(|other| same(&divisions, &way, other));
        if is_new && cost(&way) <= READING_BEAM && kept.len() < MOST_READINGS {
            kept.push(way);
        }
    }
    let mut candidates = Candidates::default();
    candidates.text.reserve(4 * word.len());
    candidates.units.reserve(2 * kept.len());
    candidates.readings.reserve_exact(kept.len());
    for way in kept {
        candidates.add(&mut divisions[way.division], &way);
    }
    candidates.text.shrink_to_fit();
    candidates.lexemes.shrink_to_fit();
    candidates.units.shrink_to_fit();
    Ok(candidates)
}

/// The divisions of a word and its variants, each with how far it is behind the best.
fn likely_splits<'a>(
    analyzer: &'a Analyzer,
    word: &str,
    variants: &[Variant],
) -> Result<Vec<(f32, Split<'a>)>, Error> {
    let options = SplitOptions {
        top: MOST_DIVISIONS,
        likely_only: true,
        ..SplitOptions::default()
    };
    let mut splits = Vec::new();
    let mut add = |found: Vec<Split<'a>>, penalty: f32| {
        let best = found.first().map(|best| (best.cost(), best.confidence()));
        let (cost, confidence) = best.unwrap_or_default();
        let behind = |split: &Split<'_>| (confidence / split.confidence()).ln();
        splits.extend(found.into_iter().map(|s| (penalty + cost + behind(&s), s)));
    };
    add(analyzer.split_with(word, &options)?, 0.0);
    for variant in variants {
        let found = analyzer.split_with(&variant.form, &options);
        add(found.unwrap_or_default(), variant.cost);
    }
    splits.sort_by(|a, b| a.0.total_cmp(&b.0));
    let best = splits.first().map_or(0.0, |best| best.0);
    splits.iter_mut().for_each(|split| split.0 -= best);
    splits.retain(|split| split.0 <= DIVISION_BEAM);
    Ok(splits)
}

fn places<'s, 'a>(split: &'s Split<'a>) -> Vec<Place<'s, 'a>> {
    let mut parts = split.parts();
    let place = |word: Part<'s, 'a>| {
        let mut own = Vec::new();
        for part in parts.by_ref() {
            own.push(part);
            if part.role() == Role::Word {
                break;
            }
        }
        let mut analyses = word.analyses();
        let best = analyses.iter().map(|a| a.cost).fold(f32::MAX, f32::min);
        analyses.iter_mut().for_each(|a| a.cost -= best);
        Place {
            word,
            analyses,
            parts: own,
            compound: None,
            lexemes: Vec::new(),
        }
    };
    split.words().map(place).collect()
}

/// The cheapest ways to choose an analysis in each place, with their costs.
fn combinations(places: &[Place<'_, '_>]) -> Vec<(f32, Choices)> {
    let mut ways = vec![(0.0, Choices::default())];
    for place in &places[places.len().saturating_sub(Choices::MOST_WORDS)..] {
        let is_particle = places.len() > 1 && !place.analyses[0].tag.is_inflected();
        let is_likely = |(analysis, _): &(&Analysis<'_>, u8)| {
            !is_particle || analysis.tag.is_inflected() || analysis.cost <= PARTICLE_BEAM
        };
        let mut longer = Vec::with_capacity(ways.len() * place.analyses.len());
        for (cost, choices) in ways {
            let likely = place.analyses.iter().zip(0..=u8::MAX).filter(is_likely);
            longer.extend(likely.map(|(next, choice)| (cost + next.cost, choices.then(choice))));
        }
        longer.sort_by(|a: &(f32, _), b| a.0.total_cmp(&b.0));
        longer.truncate(2 * MOST_READINGS);
        ways = longer;
    }
    ways
}

/// Whether two readings have the same lemmas and features.
fn same(divisions: &[Vec<Place<'_, '_>>], a: &Way, b: &Way) -> bool {
    let (ours, theirs) = (&divisions[a.division], &divisions[b.division]);
    ours.len() == theirs.len()
        && (0..ours.len()).all(|at| {
            let a = &ours[at].analyses[a.choices.of(at, ours.len())];
            let b = &theirs[at].analyses[b.choices.of(at, ours.len())];
            let feats = |of: &Analysis<'_>| of.tag.record().feats.range();
            a.tag.upos() == b.tag.upos()
                && (a.tag == b.tag || a.tag.pack.text[feats(a)] == b.tag.pack.text[feats(b)])
                && a.lemma == b.lemma
        })
}

impl Candidates {
    fn add(&mut self, places: &mut [Place<'_, '_>], way: &Way) {
        let count = places.len();
        let unit = |(at, place): (usize, &mut Place<'_, '_>)| {
            let choice = way.choices.of(at, count);
            Unit {
                lexeme: self.word(place, choice, count > 1),
                tag: place.analyses[choice].tag.number,
            }
        };
        let words: Vec<_> = places.iter_mut().enumerate().map(unit).collect();
        let words = self.push_units(&words);
        self.readings.push(Reading {
            words,
            division_cost: way.division_cost,
            analysis_cost: way.analysis_cost,
        });
    }

    fn push_units(&mut self, units: &[Unit]) -> Span {
        self.units.extend_from_slice(units);
        Span::new(self.units.len() - units.len()..self.units.len())
    }

    /// The lexeme of one of a place's analyses, which the other cases of its lemma share.
    fn word(&mut self, place: &mut Place<'_, '_>, choice: usize, is_divided: bool) -> u32 {
        let analysis = &place.analyses[choice];
        let is_alike = |other: &Analysis<'_>| {
            (other.entry, other.tag.upos()) == (analysis.entry, analysis.tag.upos())
                && other.lemma == analysis.lemma
        };
        if let Some(known) = (place.lexemes.iter()).find(|l| is_alike(&place.analyses[l.0])) {
            return known.1;
        }
        let mut lexeme = self.lexeme(&place.word.text(), analysis);
        if is_divided {
            lexeme.source = lexeme.source.max(Source::Split);
        }
        // A homonym of a listed compound need not be one itself, and a name means more than its parts.
        let is_plain = |e: Entry<'_>| e.upos() == Upos::ProperNoun || e.members().next().is_none();
        let is_simple =
            place.word.pieces().nth(1).is_none() && analysis.entry.is_some_and(is_plain);
        if let (false, [leading @ .., last]) = (is_simple, &place.parts[..])
            && !leading.is_empty()
        {
            let (leading, ends) =
                (place.compound).get_or_insert_with(|| (self.members(leading), last.analyses()));
            let end = ends.get(choice).filter(|end| end.tag == analysis.tag);
            let end = self.lexeme(&last.text(), end.unwrap_or(&ends[0]));
            lexeme.members = Some((*leading, self.push_lexeme(end)));
        }
        let number = self.push_lexeme(lexeme);
        place.lexemes.push((choice, number));
        number
    }

    fn members(&mut self, parts: &[Part<'_, '_>]) -> Span {
        let unit = |part: &Part<'_, '_>| {
            let best = &part.analyses()[0];
            let lexeme = self.lexeme(&part.text(), best);
            Unit {
                lexeme: self.push_lexeme(lexeme),
                tag: best.tag.number,
            }
        };
        let units: Vec<_> = parts.iter().map(unit).collect();
        self.push_units(&units)
    }

    fn lexeme(&mut self, form: &str, analysis: &Analysis<'_>) -> Lexeme {
        Lexeme {
            form: self.intern(form),
            lemma: self.intern(&analysis.lemma),
            ud_lemma: self.intern(&analysis.lemma_in(LemmaStyle::Ud)),
            entry: analysis.entry.map(|entry| entry.number),
            upos: analysis.tag.upos(),
            ud_upos: analysis.upos_in(LemmaStyle::Ud),
            source: analysis.source,
            members: None,
        }
    }

    fn push_lexeme(&mut self, lexeme: Lexeme) -> u32 {
        self.lexemes.push(lexeme);
        self.lexemes.len() as u32 - 1
    }

    /// Stores a string, unless the text happens to begin or end with it.
    fn intern(&mut self, text: &str) -> Span {
        if self.text.starts_with(text) {
            return Span::new(0..text.len());
        }
        if !self.text.ends_with(text) {
            self.text.push_str(text);
        }
        Span::new(self.text.len() - text.len()..self.text.len())
    }
}
