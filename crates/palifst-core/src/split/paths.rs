//! Reads the N best paths off a lattice, right to left. The forward costs make the search exact.

use super::costs::{After, NEVER};
use super::lattice::{Lattice, Limits, NONE};
use super::{Role, Segment, Split, Stock};
use crate::pack::Pack;
use crate::pack::records::{Cost, entry_flag, rewrite_flag};
use crate::sandhi::Rewrite;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

/// Stops the search among paths that all turn out too deep, or to have two unknown pieces.
const STEPS_PER_PATH: usize = 200;

/// The end of a path, from one piece on.
#[derive(Clone, Copy)]
struct Rest {
    piece: u32,
    role: Role,
    /// The link that follows the piece, and the rest after that.
    link: u32,
    next: u32,
    /// Of everything after the piece.
    cost: Cost,
    junctions: usize,
    has_unknown: bool,
}

/// The buffers of the search.
#[derive(Default)]
pub(super) struct Search {
    rests: Vec<Rest>,
    /// Of equal costs the newest goes first, which finishes a path before starting the next.
    queue: BinaryHeap<(Reverse<Cost>, usize)>,
}

impl Lattice {
    pub(super) fn best_paths<'a>(&mut self, pack: &'a Pack<'a>, limits: &Limits) -> Vec<Split<'a>> {
        let Search {
            mut rests,
            mut queue,
        } = std::mem::take(&mut self.search);
        for &piece in &self.finals {
            let last = &self.pieces[piece as usize];
            queue.push((Reverse(last.best[Role::Word as usize]), rests.len()));
            let has_unknown = last.stretch.value.is_none();
            rests.push(Rest {
                piece,
                role: Role::Word,
                link: NONE,
                next: NONE,
                cost: 0,
                junctions: 0,
                has_unknown,
            });
        }
        let written: Arc<[u8]> = self.written.as_slice().into();
        let mut paths = Vec::new();
        for _ in 0..limits.paths * (STEPS_PER_PATH + written.len()) {
            let Some((Reverse(total), index)) = queue.pop() else {
                break;
            };
            if total > self.beam.bound || paths.len() == limits.paths {
                break;
            }
            let rest = rests[index];
            let piece = &self.pieces[rest.piece as usize];
            if piece.stretch.opening == 0 {
                let pieces = self.segments(pack, &rests, index);
                if pieces.iter().any(takes_suffix_for_word) {
                    continue;
                }
                let written = written.clone();
                paths.push(Split {
                    pack,
                    written,
                    pieces,
                    segments: Vec::new(),
                    prefixes: false,
                    cost: total,
                    confidence: 0.0,
                });
                continue;
            }
            self.ways_into(
                pack,
                &piece.stretch,
                &piece.prices,
                |number, role, before, own| {
                    let link = &self.links[number as usize];
                    let previous = &self.pieces[link.piece as usize];
                    let total = before + own + rest.cost;
                    let junctions = rest.junctions + usize::from(link.role != Role::Prefix);
                    let is_unknown = previous.stretch.value.is_none();
                    if role == rest.role
                        && own < NEVER
                        && total <= self.beam.bound
                        && junctions <= limits.depth
                        && !(is_unknown && rest.has_unknown)
                    {
                        queue.push((Reverse(total), rests.len()));
                        rests.push(Rest {
                            piece: link.piece,
                            role: link.role,
                            link: number,
                            next: index as u32,
                            cost: total - previous.best[link.role as usize],
                            junctions,
                            has_unknown: rest.has_unknown || is_unknown,
                        });
                    }
                },
            );
        }
        rests.clear();
        queue.clear();
        self.search = Search { rests, queue };
        paths
    }

    fn segments<'a>(&self, pack: &'a Pack<'a>, rests: &[Rest], first: usize) -> Vec<Segment<'a>> {
        let mut segments = Vec::with_capacity(rests[first].junctions + 1);
        let (mut after, mut demanded) = (After::Nothing, 0);
        for rest in std::iter::successors(rests.get(first), |rest| rests.get(rest.next as usize)) {
            let piece = &self.pieces[rest.piece as usize].stretch;
            let link = self.links.get(rest.link as usize);
            let rewrite = link.map(|link| pack.rewrite(link.rewrite as usize));
            let is_suffix = after == After::Member && {
                let items = pack.items(piece.value);
                let best = items.min_by_key(|&item| pack.cost(item, rest.role, after));
                best.is_some_and(|item| item.entry.has(entry_flag::SUFFIX))
            };
            segments.push(Segment {
                lead: self.lead(pack, piece.opening),
                start: self.start(piece),
                cut: piece.cut,
                rewrite,
                stock: piece.value.map_or(Stock::Unknown, Stock::Listed),
                after,
                role: rest.role,
                is_suffix,
                conditions: demanded | rewrite.map_or(0, |rewrite| rewrite.left_condition()),
                piece: segments.len(),
            });
            (after, demanded) = (rest.role.into(), link.map_or(0, |link| link.conditions));
        }
        segments
    }
}

/// A form's readings share one piece, so a rule for the word `taṃ` may have been let past the suffix.
fn takes_suffix_for_word(segment: &Segment<'_>) -> bool {
    let wants_word = |rewrite: Rewrite<'_>| rewrite.has(rewrite_flag::WHOLE_LEFT);
    segment.is_suffix && segment.rewrite.is_some_and(wants_word)
}
