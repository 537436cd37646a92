//! Dividing words that the lexicon lists whole: compounds by their members, and prefixed words.

use super::costs::After;
use super::{Role, Segment, Split, SplitOptions, Stock};
use crate::Entry;
use crate::pack::records::{Cost, NAT, entry_flag};
use crate::pack::{Cursor, Pack};
use crate::reading::Item;
use crate::sandhi::{JunctionKind, Pieced};

/// Members of members are followed this far, which also ends a lexicon's circles.
const DEEPEST: usize = 4;
/// How often a listed word that can be divided is better left whole.
const SHARE_LEFT_WHOLE: f32 = 0.05;
const NEARLY_AS_LIKELY: Cost = 2 * NAT;
/// A prefix is not found by a sound change rarer than this.
const RAREST_PREFIX_CHANGE: Cost = 4 * NAT;

impl<'a> Split<'a> {
    /// The same with its listed words undivided, if that differs.
    pub(super) fn left_whole(&self) -> Option<Self> {
        (self.segments.len() > self.pieces.len()).then(|| Self {
            segments: self.pieces.clone(),
            confidence: self.confidence * SHARE_LEFT_WHOLE,
            ..self.clone()
        })
    }

    /// The path's segments with its listed words divided.
    pub(super) fn divided(&self, options: &SplitOptions) -> Vec<Segment<'a>> {
        let junctions = self
            .pieces
            .iter()
            .filter(|piece| piece.role != Role::Prefix)
            .count()
            - 1;
        let mut room = options
            .depth
            .map_or(usize::MAX, |depth| depth.saturating_sub(junctions));
        let mut segments = Vec::with_capacity(self.pieces.len());
        for piece in &self.pieces {
            let from = segments.len();
            segments.push(*piece);
            let item = (self.pack.likeliest(piece)).filter(|item| !item.entry.is_affix());
            if let Some(item) = item {
                self.divide_last(&mut segments, item, DEEPEST, &mut room);
            }
            if options.prefixes {
                let mut at = from;
                while at < segments.len() && room > 0 {
                    if let Some(halves) = self.take_prefix(&segments[at], item) {
                        segments.splice(at..=at, halves);
                        room -= 1;
                    }
                    at += 1;
                }
            }
        }
        segments
    }

    /// Replaces the last segment, which is a form of `item`, by its members.
    fn divide_last(
        &self,
        segments: &mut Vec<Segment<'a>>,
        item: Item<'a>,
        depth: usize,
        room: &mut usize,
    ) {
        let mut entry = Some(item.entry).filter(|entry| entry.has(entry_flag::HAS_MEMBERS));
        for depth in (0..depth).rev() {
            let members: Vec<_> = entry.iter().flat_map(|entry| entry.members()).collect();
            if members.len() < 2 || members.len() - 1 > *room {
                return;
            }
            let Some(aligned) = segments
                .last()
                .and_then(|whole| self.align(whole, &members))
            else {
                return;
            };
            *room -= members.len() - 1;
            segments.pop();
            for member in aligned {
                segments.push(member);
                match member.stock {
                    Stock::EndOf { entry: last, .. } => entry = last,
                    _ => {
                        if let Some(item) = self.pack.likeliest(&member) {
                            self.divide_last(segments, item, depth, room);
                        }
                    }
                }
            }
        }
    }

    /// Finds the rewrites by which `members`, the last a lemma, make up a segment.
    fn align(&self, whole: &Segment<'a>, members: &[&'a str]) -> Option<Vec<Segment<'a>>> {
        let pack = self.pack;
        let (&first, later) = members.split_first()?;
        let (member, next) = (
            pack.alphabet.encode(first)?,
            pack.alphabet.encode(later.first()?)?,
        );
        let body = member.strip_prefix(whole.lead)?;
        let written = &self.written[whole.start..whole.cut];
        let shared = body.iter().zip(written).take_while(|(a, b)| a == b).count();
        let value = pack.form(&member);
        let is_prefix = pack
            .items(value)
            .any(|item| item.entry.has(entry_flag::PREFIX));
        let role = if is_prefix {
            Role::Prefix
        } else {
            Role::Member
        };
        let mut ways = Vec::new();
        for kept in shared.saturating_sub(2)..=shared {
            let cut = whole.start + kept;
            for rewrite in pack.rewrites_at(&self.written, cut) {
                let start = cut + rewrite.inserted_len();
                if rewrite.tail() == &body[kept..]
                    && start <= whole.cut
                    && rewrite.fits_left(Pieced::whole(&member))
                    && rewrite.fits_right(Pieced::whole(&next))
                {
                    let other_kinds = JunctionKind::ALL
                        .iter()
                        .filter_map(|&kind| rewrite.cost(kind));
                    let cost = rewrite
                        .cost(role.junction())
                        .ok_or_else(|| other_kinds.min());
                    let stock = value.map_or(Stock::Unknown, Stock::Listed);
                    let left = Segment {
                        cut,
                        rewrite: Some(rewrite),
                        stock,
                        role,
                        conditions: 0,
                        ..*whole
                    };
                    let rest = Segment {
                        lead: rewrite.lead(),
                        start,
                        after: role.into(),
                        ..*whole
                    };
                    ways.push((cost, left, rest));
                }
            }
        }
        ways.sort_by_key(|way| way.0);
        ways.into_iter().find_map(|(_, left, rest)| {
            let mut segments = match *later {
                [lemma] => {
                    let text = rest.text(&self.written);
                    let begins_alike = text.letters().take(2).eq(next.iter().take(2));
                    let fits = begins_alike && left.rewrite?.fits_right(text);
                    let mut entries = pack.entries_for(lemma);
                    let entry = entries.next();
                    let is_suffix = |entry: Entry<'_>| entry.has(entry_flag::SUFFIX);
                    let is_suffix = entry.is_some_and(is_suffix) && entries.all(is_suffix);
                    let stock = Stock::EndOf { lemma, entry };
                    fits.then(|| {
                        vec![Segment {
                            stock,
                            is_suffix,
                            ..rest
                        }]
                    })?
                }
                _ => self.align(&rest, later)?,
            };
            segments.insert(0, left);
            Some(segments)
        })
    }

    /// Divides a segment into a prefix and a listed word that has the same ending.
    fn take_prefix(
        &self,
        whole: &Segment<'a>,
        piece: Option<Item<'a>>,
    ) -> Option<[Segment<'a>; 2]> {
        let pack = self.pack;
        let mut items = match whole.stock {
            Stock::Listed(value) => pack.items(Some(value)).collect(),
            _ => Vec::from_iter(piece),
        };
        // A form may be simple in one reading and prefixed in another that is about as likely.
        let bound = items
            .first()
            .map_or(0, |best| best.word_cost() + NEARLY_AS_LIKELY);
        items.retain(|item| !item.entry.is_affix() && item.word_cost() <= bound);
        let text = whole.text(&self.written);
        let (cut, rewrite, prefix, rest) = items
            .into_iter()
            .find_map(|item| pack.prefix_of(text, item))?;
        let cut = whole.start + cut.checked_sub(whole.lead.len())?;
        let start = cut + rewrite.inserted_len();
        // A prefix that took no written letter could be taken off for ever.
        if !(whole.start + 1..=whole.cut).contains(&start) {
            return None;
        }
        let stock = Stock::Listed(prefix);
        Some([
            Segment {
                cut,
                rewrite: Some(rewrite),
                stock,
                role: Role::Prefix,
                conditions: 0,
                ..*whole
            },
            Segment {
                lead: rewrite.lead(),
                start,
                after: After::Prefix,
                stock: Stock::Listed(rest),
                ..*whole
            },
        ])
    }
}

impl<'a> Pack<'a> {
    /// The item that gives a listed segment its cost.
    fn likeliest(&'a self, segment: &Segment<'a>) -> Option<Item<'a>> {
        let Stock::Listed(value) = segment.stock else {
            return None;
        };
        (self.items(Some(value))).min_by_key(|&item| self.cost(item, segment.role, segment.after))
    }

    /// The likeliest prefix of `word`, a form of `item`, that leaves a listed word of the same
    /// ending: where it is cut, the rewrite, and the values of both halves.
    pub(crate) fn prefix_of(
        &'a self,
        word: Pieced<'_>,
        item: Item<'a>,
    ) -> Option<(usize, crate::Rewrite<'a>, u64, u64)> {
        let word = word.to_vec();
        let is_alike = |other: &Item<'a>| {
            let (ours, theirs) = (
                item.entry.lemma().chars().rev(),
                other.entry.lemma().chars().rev(),
            );
            let shared = ours.zip(theirs).take_while(|(a, b)| a == b).count();
            let is_inflected = |item: Item<'_>| item.group.flags != 0;
            !other.entry.is_affix() && shared >= 3 && is_inflected(item) && is_inflected(*other)
        };
        let mut ways = Vec::new();
        let mut cursor = Some(Cursor::new(&self.forms));
        for cut in 0..word.len() {
            let Some(here) = cursor else { break };
            for rewrite in self.rewrites_at(&word, cut) {
                let Some(cost) = rewrite
                    .cost(JunctionKind::Prefix)
                    .filter(|&c| c <= RAREST_PREFIX_CHANGE)
                else {
                    continue;
                };
                let Some(value) = here.value_after(rewrite.tail()) else {
                    continue;
                };
                let Some(prefix) = self
                    .items(Some(value))
                    .find_map(|item| self.costs(item, Role::Prefix))
                else {
                    continue;
                };
                let rest = Pieced([rewrite.lead(), &word[cut + rewrite.inserted_len()..], &[]]);
                if rest.0[1].len() < word.len()
                    && !rest.letters().eq(&word)
                    && rewrite.fits_left(Pieced([&[], &word[..cut], rewrite.tail()]))
                    && rewrite.fits_right(rest)
                    && let Some(rest) = self.form(&rest.to_vec())
                    && let Some(other) = self.items(Some(rest)).find(is_alike)
                {
                    ways.push((
                        cost + prefix[0] + other.word_cost(),
                        (cut, rewrite, value, rest),
                    ));
                }
            }
            cursor = here.step(word[cut]);
        }
        ways.into_iter().min_by_key(|way| way.0).map(|way| way.1)
    }
}
