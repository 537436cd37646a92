//! Writes a token's readings down, each string and lexeme once.

use super::gather::Way;
use super::places::{Citation, Place, Places};
use super::{Candidates, Lexeme, Reading, Span, Unit};
use crate::pack::records::entry_flag;
use crate::split::Sense;
use crate::{Entry, Part, Source, Upos};

/// [`Candidates`] in the making. The buffers are cleared for each token, not freed.
#[derive(Clone, Default)]
pub(in crate::tagger) struct Draft {
    text: String,
    lexemes: Vec<Lexeme>,
    units: Vec<Unit>,
    readings: Vec<Reading>,
    /// What is written so far of each place, and of each citation.
    stored: Vec<Stored>,
    cited: Vec<Option<u32>>,
    words: Vec<Unit>,
}

#[derive(Clone, Copy, Default)]
struct Stored {
    form: Option<Span>,
    /// The members before the last.
    leading: Option<Span>,
    last_form: Option<Span>,
}

impl Draft {
    /// Starts a token. Its text begins with its key.
    pub fn start(&mut self, key: &str) {
        key.clone_into(&mut self.text);
        self.lexemes.clear();
        self.units.clear();
        self.readings.clear();
    }

    pub fn is_empty(&self) -> bool {
        self.readings.is_empty()
    }

    pub fn finish(&self, key_len: usize, form: Span, is_too_long: bool) -> Candidates {
        Candidates {
            text: self.text.as_str().into(),
            readings: self.readings.as_slice().into(),
            units: self.units.as_slice().into(),
            lexemes: self.lexemes.as_slice().into(),
            key_len: key_len as u32,
            form,
            is_too_long,
        }
    }

    /// Stores a string, unless the text happens to have it.
    pub fn intern(&mut self, write: impl FnOnce(&mut String)) -> Span {
        let start = self.text.len();
        write(&mut self.text);
        self.share_from(start)
    }

    /// The span of the text from `start` on. That is taken off if the token or the string before
    /// it has the same letters at its start or its end.
    fn share_from(&mut self, start: usize) -> Span {
        let (known, new) = self.text.as_bytes().split_at(start);
        let places = [1, start.saturating_sub(new.len())];
        let same = places.into_iter().find(|&at| known[at..].starts_with(new));
        let span = Span::new(same.unwrap_or(start), new.len());
        self.text.truncate(span.range().end.max(start));
        span
    }

    /// Adds the one reading of a token that is not analysed.
    pub fn add_unanalysed(&mut self, token: &str, upos: Upos) {
        let whole = self.intern(|text| text.push_str(token));
        self.lexemes.push(Lexeme::unanalysed(whole, upos));
        self.units.push(Unit { lexeme: 0, tag: 0 });
        self.readings.push(Reading {
            words: Span::new(0, 1),
            division_cost: 0.0,
            analysis_cost: 0.0,
        });
    }

    pub(super) fn add_readings(&mut self, places: &Places<'_, '_>, ways: &[Way]) {
        self.stored.clear();
        self.stored.resize(places.all.len(), Stored::default());
        self.cited.clear();
        self.cited.resize(places.citations.len(), None);
        let mut senses = Vec::new();
        for way in ways {
            for place in way.places.clone() {
                let analysis = places.all[place].analyses.start + way.choice(place);
                let analysis = &places.analyses[analysis];
                let (citation, is_divided) = (analysis.citation, way.places.len() > 1);
                let lexeme = self.cited[citation]
                    .unwrap_or_else(|| self.word(places, place, citation, is_divided, &mut senses));
                self.cited[citation] = Some(lexeme);
                let tag = analysis.tag.number;
                self.words.push(Unit { lexeme, tag });
            }
            self.readings.push(Reading {
                words: Span::new(self.units.len(), self.words.len()),
                division_cost: way.division_cost,
                analysis_cost: way.analysis_cost,
            });
            self.units.append(&mut self.words);
        }
    }

    /// The lexeme of one of a place's citations, which others of the same lemma share.
    fn word<'a>(
        &mut self,
        places: &Places<'_, 'a>,
        at: usize,
        citation: usize,
        is_divided: bool,
        senses: &mut Vec<Sense<'a>>,
    ) -> u32 {
        let (place, own) = (&places.all[at], &places.citations[citation]);
        let lemma = |citation: &Citation<'_>| &places.lemmas[citation.lemma.clone()];
        let upos = |citation: &Citation<'_>| citation.sense.map(|sense| sense.item.entry.upos());
        let alike = place.citations.clone().find_map(|index| {
            let (lexeme, other) = (self.cited[index]?, &places.citations[index]);
            (other.entry == own.entry && upos(other) == upos(own) && lemma(other) == lemma(own))
                .then_some(lexeme)
        });
        if let Some(lexeme) = alike {
            return lexeme;
        }
        let form = (self.stored[at].form).unwrap_or_else(|| self.form(place.word));
        self.stored[at].form = Some(form);
        let lemma = self.intern(|text| text.push_str(lemma(own)));
        let mut lexeme = Lexeme::new(place.word, own, form, lemma);
        if is_divided {
            lexeme.source = lexeme.source.max(Source::Split);
        }
        if let [leading @ .., last] = &places.parts[place.parts.clone()]
            && !leading.is_empty()
            && !is_simple(place, own)
        {
            let members =
                (self.stored[at].leading).unwrap_or_else(|| self.members(leading, senses));
            let form = (self.stored[at].last_form).unwrap_or_else(|| self.form(*last));
            (self.stored[at].leading, self.stored[at].last_form) = (Some(members), Some(form));
            (lexeme.leading, lexeme.last) = (members, self.member(*last, own.sense, form));
        }
        self.push(lexeme)
    }

    /// Each has its likeliest analysis.
    fn members<'a>(&mut self, parts: &[Part<'_, 'a>], senses: &mut Vec<Sense<'a>>) -> Span {
        let span = Span::new(self.units.len(), parts.len());
        for &part in parts {
            part.senses(senses);
            let (sense, form) = (senses.first().copied(), self.form(part));
            let tag = sense.and_then(|sense| sense.item.tags().next());
            let unit = Unit {
                lexeme: self.member(part, sense, form),
                tag: tag.map_or(0, |(tag, _)| tag.number),
            };
            self.units.push(unit);
        }
        span
    }

    fn member<'a>(&mut self, part: Part<'_, 'a>, sense: Option<Sense<'a>>, form: Span) -> u32 {
        let citation = Citation::new(part, sense, &mut self.text);
        let lemma = self.share_from(citation.lemma.start);
        self.push(Lexeme::new(part, &citation, form, lemma))
    }

    fn form(&mut self, part: Part<'_, '_>) -> Span {
        self.intern(|text| part.push_text(text))
    }

    fn push(&mut self, lexeme: Lexeme) -> u32 {
        self.lexemes.push(lexeme);
        self.lexemes.len() as u32 - 1
    }
}

/// A homonym of a listed compound need not be one itself, and a name means more than its parts.
fn is_simple(place: &Place<'_, '_>, citation: &Citation<'_>) -> bool {
    let is_plain = |e: Entry<'_>| e.upos() == Upos::ProperNoun || !e.has(entry_flag::HAS_MEMBERS);
    place.word.pieces().nth(1).is_none() && citation.entry.is_some_and(is_plain)
}
