//! The parts of a division, and their analyses.

use super::{Role, Segment, Split, Stock};
use crate::analysis::{Analysis, Source};
use crate::pack::Pack;
use crate::sandhi::{Junction, JunctionKind, Pieced};

/// A word or a compound member in a [`Split`].
#[derive(Clone, Copy)]
pub struct Part<'s, 'a> {
    pub(super) split: &'s Split<'a>,
    /// Never empty.
    pub(super) segments: &'s [Segment<'a>],
}

impl<'s, 'a> Part<'s, 'a> {
    pub(crate) fn pack(&self) -> &'a Pack<'a> {
        self.split.pack
    }

    pub(super) fn last(&self) -> &'s Segment<'a> {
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
        self.split.pack.alphabet.decode_pieces(self.restored())
    }

    pub(crate) fn push_text(&self, text: &mut String) {
        self.split.pack.alphabet.push(self.restored(), text);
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

    pub(crate) fn source(&self) -> Source {
        match self.split.pieces.len() {
            _ if self.is_guess() => Source::Guess,
            1 => Source::Lexicon,
            _ => Source::Split,
        }
    }

    /// Its analyses in this place, the likeliest first. Their costs count from the best.
    pub fn analyses(&self) -> Vec<Analysis<'a>> {
        let (mut senses, mut analyses, source) = (Vec::new(), Vec::new(), self.source());
        self.senses(&mut senses);
        for sense in &senses {
            let mut lemma = String::new();
            let (item, entry) = (sense.item, self.cite(sense, &mut lemma));
            Analysis::extend(&mut analyses, item, lemma.into(), entry, source, sense.cost);
        }
        if senses.is_empty() {
            analyses.push(Analysis::none(self.split.pack, self.text()));
        }
        analyses
    }
}

impl std::fmt::Debug for Part<'_, '_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} ({:?})", self.text(), self.role())
    }
}
