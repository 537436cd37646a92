//! What a part can be in its place, and the lemma that it then has.

use super::costs::NEVER;
use super::{Part, Role, Segment, Stock};
use crate::Entry;
use crate::guess::Shortlist;
use crate::pack::records::{Cost, Use, entry_flag};
use crate::reading::Item;
use crate::sandhi::{JunctionKind, Pieced};

/// An item that fits a part.
#[derive(Clone, Copy)]
pub(crate) struct Sense<'a> {
    pub item: Item<'a>,
    /// How far it is behind the part's best.
    pub cost: Cost,
    /// The length of its stem, if that is guessed.
    stem_len: Option<usize>,
}

impl<'s, 'a> Part<'s, 'a> {
    /// The segment that has its ending. The end of a listed word is inflected as the whole is.
    fn inflected(&self) -> &'s Segment<'a> {
        match self.last().stock {
            Stock::EndOf { .. } => &self.split.pieces[self.last().piece],
            _ => self.last(),
        }
    }

    /// Replaces `senses` by its own, the likeliest first.
    pub(crate) fn senses(&self, senses: &mut Vec<Sense<'a>>) {
        let segment = self.inflected();
        senses.clear();
        match segment.stock {
            Stock::Listed(value) => self.listed_senses(segment, value, senses),
            _ => self.guessed_senses(segment, senses),
        }
        let meets = |sense: &Sense<'_>| {
            sense.item.group.conditions.get() & segment.conditions == segment.conditions
        };
        if segment.conditions != 0 && senses.iter().any(meets) {
            senses.retain(meets);
        }
        match segment.stock {
            Stock::Unknown => Shortlist::OF_A_PART.keep(senses, |sense| sense.cost),
            _ => senses.sort_by_key(|sense| sense.cost),
        }
        let best = senses.first().map_or(0, |best| best.cost);
        senses.iter_mut().for_each(|sense| sense.cost -= best);
    }

    fn listed_senses(&self, segment: &Segment<'a>, value: u64, senses: &mut Vec<Sense<'a>>) {
        let pack = self.split.pack;
        let sense = |item, cost| Sense {
            item,
            cost,
            stem_len: None,
        };
        for item in pack.items(Some(value)) {
            let cost = pack.cost(item, segment.role, segment.after);
            if cost < NEVER && item.entry.has(entry_flag::SUFFIX) == segment.is_suffix {
                senses.push(sense(item, cost));
            }
        }
        if senses.is_empty() {
            // The lexicon may give an inflected word as a compound's member.
            let items = pack.items(Some(value));
            senses.extend(items.map(|item| sense(item, item.entry.cost(Use::Word))));
        }
    }

    fn guessed_senses(&self, segment: &Segment<'a>, senses: &mut Vec<Sense<'a>>) {
        let form = segment.text(&self.split.written).to_vec();
        let guesses = self.split.pack.guesses(&form);
        let fitting = guesses.filter(|g| g.item.is_stem() == (segment.role == Role::Member));
        senses.extend(fitting.map(|guess| Sense {
            item: guess.item,
            cost: guess.cost + Cost::from(guess.item.group.cost.get()),
            stem_len: Some(guess.stem_len),
        }));
    }

    /// Adds the lemma of a sense to `text`, and gives the lexicon's entry for its last member.
    pub(crate) fn cite(&self, sense: &Sense<'a>, text: &mut String) -> Option<Entry<'a>> {
        let (pack, own) = (self.split.pack, sense.item.entry);
        match (self.last().stock, sense.stem_len) {
            (Stock::EndOf { lemma, entry }, _) => {
                self.push_lemma(lemma, text);
                let mut homonyms = pack.entries_for(lemma);
                homonyms.find(|e| e.paradigm() == own.paradigm()).or(entry)
            }
            (_, Some(len)) => {
                let form = self.last().text(&self.split.written).to_vec();
                self.push_lemma(&(pack.alphabet.decode(&form[..len]) + own.lemma()), text);
                None
            }
            _ => {
                self.push_lemma(own.lemma(), text);
                Some(own)
            }
        }
    }

    /// Adds the lemma of all the segments together, given that of the last.
    fn push_lemma(&self, lemma: &str, text: &mut String) {
        let [first, previous, last] = match self.segments {
            [first, last] => [first, first, last],
            [first, .., previous, last] => [first, previous, last],
            _ => return text.push_str(lemma),
        };
        let (pack, written) = (self.split.pack, &self.split.written);
        let form = last.text(written);
        let start = form.letters().take(last.lead.len() + 1);
        if form.len() > last.lead.len() && pack.alphabet.begins_with(lemma, start) {
            let lead = last.lead.iter().map(|&l| pack.alphabet.spelling(l).len());
            let before = Pieced([first.lead, &written[first.start..last.start], &[]]);
            pack.alphabet.push(before, text);
            return text.push_str(lemma.get(lead.sum()..).unwrap_or_default());
        }
        // The lemma does not begin as the form does, so the junction may be another.
        let before = [
            first.lead,
            &written[first.start..previous.cut],
            previous.tail(),
        ];
        let kind = match previous.role {
            Role::Prefix => JunctionKind::Prefix,
            _ => JunctionKind::Compound,
        };
        let lemma = pack.alphabet.encode(lemma).unwrap_or_default();
        let whole = pack.join(&before.concat(), &lemma, kind);
        pack.alphabet.push(Pieced::whole(&whole), text);
    }
}
