//! The parts of a division, and their analyses.

use super::costs::NEVER;
use super::{Role, Segment, Split, Stock};
use crate::analysis::{Analysis, Source};
use crate::pack::records::{Cost, NAT, Use, entry_flag};
use crate::reading::Item;
use crate::sandhi::{Junction, JunctionKind, Pieced};
use std::borrow::Cow;

/// Guesses further behind the best than this are not offered.
const GUESS_BEAM: Cost = 3 * NAT;
const MOST_GUESSES: usize = 4;

/// A word or a compound member in a [`Split`].
#[derive(Clone, Copy)]
pub struct Part<'s, 'a> {
    pub(super) split: &'s Split<'a>,
    /// Never empty.
    pub(super) segments: &'s [Segment<'a>],
}

impl<'s, 'a> Part<'s, 'a> {
    fn last(&self) -> &'s Segment<'a> {
        &self.segments[self.segments.len() - 1]
    }

    pub(super) fn restored(&self) -> Pieced<'s> {
        let (first, last) = (&self.segments[0], self.last());
        Pieced([
            first.lead,
            &self.split.written[first.start..last.cut],
            last.tail(),
        ])
    }

    /// The part with the sandhi at its edges undone.
    pub fn text(&self) -> String {
        self.split.pack.alphabet.decode_all(self.restored().0)
    }

    /// Whether it ends a word, or is followed by more of one.
    pub fn role(&self) -> Role {
        self.last().role
    }

    /// How it is joined to the next part.
    pub fn junction(&self) -> Option<Junction<'a>> {
        let last = self.last();
        let rewrite = last.rewrite?;
        let position = self
            .split
            .pack
            .alphabet
            .decode(&self.split.written[..last.cut])
            .chars()
            .count();
        // The members of a listed word may be words, as in kiṃ + iti.
        let mut kinds = [last.role.junction()]
            .into_iter()
            .chain(JunctionKind::ALL.iter().copied());
        Some(Junction {
            kind: kinds.find(|&kind| rewrite.cost(kind).is_some())?,
            rewrite,
            position,
        })
    }

    /// Whether it has a stem that the lexicon lacks, or is made with an affix.
    pub fn is_guess(&self) -> bool {
        let pieces = &self.split.pieces[self.segments[0].piece..=self.last().piece];
        pieces.iter().any(|piece| {
            matches!(piece.stock, Stock::Unknown) || piece.is_suffix || piece.role == Role::Prefix
        })
    }

    /// The pieces that the splitter found it to be made of: listed words, affixes and any unknown
    /// stem. A compound that the lexicon lists is one piece of a [word](Split::words).
    pub fn pieces(&self) -> impl Iterator<Item = Part<'s, 'a>> + use<'s, 'a> {
        let split = self.split;
        self.segments
            .chunks(1)
            .map(move |segments| Part { split, segments })
    }

    /// Its analyses in this place, the likeliest first. Their costs count from the best.
    pub fn analyses(&self) -> Vec<Analysis<'a>> {
        let (pack, last) = (self.split.pack, self.last());
        let source = match () {
            _ if self.is_guess() => Source::Guess,
            _ if self.split.pieces.len() == 1 => Source::Lexicon,
            _ => Source::Split,
        };
        let inflected = if let Stock::EndOf { .. } = last.stock {
            &self.split.pieces[last.piece]
        } else {
            last
        };
        let form = inflected.text(&self.split.written).to_vec();
        let found = self.readings(inflected, &form);
        let best = found.first().map_or(0, |first| first.0);
        let mut analyses = Vec::new();
        for &(cost, item, stem_len) in &found {
            let (lemma, entry) = match (last.stock, stem_len) {
                (Stock::EndOf { lemma, entry }, _) => {
                    let alike = pack
                        .entries_for(lemma)
                        .find(|other| other.paradigm() == item.entry.paradigm());
                    (Cow::from(lemma), alike.or(entry))
                }
                (_, Some(len)) => (
                    (pack.alphabet.decode(&form[..len]) + item.entry.lemma()).into(),
                    None,
                ),
                _ => (item.entry.lemma().into(), Some(item.entry)),
            };
            let lemma = if self.segments.len() == 1 {
                lemma
            } else {
                self.whole_lemma(&lemma).into()
            };
            Analysis::extend(&mut analyses, item, lemma, entry, source, cost - best);
        }
        if found.is_empty() {
            analyses.push(Analysis::none(pack, self.text()));
        }
        analyses
    }

    /// The items that fit a segment's place, each with its cost and any guessed stem's length.
    fn readings(&self, segment: &Segment<'a>, form: &[u8]) -> Vec<(Cost, Item<'a>, Option<usize>)> {
        let pack = self.split.pack;
        let mut found = Vec::new();
        if let Stock::Listed(value) = segment.stock {
            for item in pack.items(Some(value)) {
                let cost = pack
                    .costs(item, segment.role)
                    .map_or(NEVER, |costs| costs[segment.after as usize]);
                if cost < NEVER && item.entry.has(entry_flag::SUFFIX) == segment.is_suffix {
                    found.push((cost, item, None));
                }
            }
            if found.is_empty() {
                // The lexicon may give an inflected word as a compound's member.
                found.extend(
                    pack.items(Some(value))
                        .map(|item| (item.entry.cost(Use::Word), item, None)),
                );
            }
        } else {
            let guesses = pack
                .guesses(form)
                .filter(|guess| guess.item.is_stem() == (segment.role == Role::Member));
            found.extend(guesses.map(|guess| {
                (
                    guess.cost + Cost::from(guess.item.group.cost.get()),
                    guess.item,
                    Some(guess.stem_len),
                )
            }));
        }
        let meets = |item: &Item<'_>| {
            item.group.conditions.get() & segment.conditions == segment.conditions
        };
        if found.iter().any(|(_, item, _)| meets(item)) {
            found.retain(|(_, item, _)| meets(item));
        }
        found.sort_by_key(|reading| reading.0);
        if let (Stock::Unknown, Some(&(best, ..))) = (segment.stock, found.first()) {
            found.truncate(MOST_GUESSES);
            found.retain(|reading| reading.0 <= best + GUESS_BEAM);
        }
        found
    }

    /// The lemma of all the segments together, given that of the last.
    fn whole_lemma(&self, last_lemma: &str) -> String {
        let (pack, last) = (self.split.pack, self.last());
        let lemma = pack.alphabet.encode(last_lemma).unwrap_or_default();
        let form = last.text(&self.split.written);
        let shared = form
            .letters()
            .zip(&lemma)
            .take_while(|(a, b)| a == b)
            .count();
        let whole = self.restored().to_vec();
        if shared > last.lead.len() {
            return pack.alphabet.decode_all([
                &whole[..whole.len() - (form.len() - shared)],
                &lemma[shared..],
            ]);
        }
        // The lemma does not begin as the form does, so the junction may be another.
        let before = Part {
            segments: &self.segments[..self.segments.len() - 1],
            ..*self
        };
        let kind = if before.role() == Role::Prefix {
            JunctionKind::Prefix
        } else {
            JunctionKind::Compound
        };
        pack.alphabet
            .decode(&pack.join(&before.restored().to_vec(), &lemma, kind))
    }
}

impl std::fmt::Debug for Part<'_, '_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} ({:?})", self.text(), self.role())
    }
}
