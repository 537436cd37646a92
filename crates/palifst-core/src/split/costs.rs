//! What a reading costs in each place of a written word.

use super::Role;
use crate::pack::Pack;
use crate::pack::records::{Cost, Use, Weight, condition_bit, entry_flag, tag_flag};
use crate::reading::{Item, Items};

/// Too high for any path, and low enough to add up.
pub(super) const NEVER: Cost = Cost::MAX / 4;

/// What comes before a piece.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum After {
    Nothing,
    Word,
    Member,
    Prefix,
}

impl From<Role> for After {
    fn from(role: Role) -> Self {
        [Self::Word, Self::Member, Self::Prefix][role as usize]
    }
}

/// A cost for each [`After`].
pub(super) type Costs = [Cost; 4];

/// What a form costs in each role, and what it can be next to.
#[derive(Clone, Copy)]
pub(super) struct Prices {
    pub costs: [Costs; 3],
    /// The conditions that it meets, by role.
    conditions: [u32; 3],
    /// The condition that it puts on the next piece, as a prefix.
    demanded: u32,
}

impl Prices {
    pub const NONE: Self = Self {
        costs: [[NEVER; 4]; 3],
        conditions: [0; 3],
        demanded: 0,
    };

    pub fn of_listed(pack: &Pack<'_>, items: Items<'_>) -> Self {
        let mut prices = Self::NONE;
        for item in items {
            for role in Role::ALL {
                if let Some(costs) = pack.costs(item, role) {
                    prices.offer(item, role, costs);
                }
            }
        }
        prices
    }

    /// Adds one of the form's readings.
    #[inline]
    pub fn offer(&mut self, item: Item<'_>, role: Role, costs: Costs) {
        let best = &mut self.costs[role as usize];
        *best = std::array::from_fn(|after| best[after].min(costs[after]));
        self.conditions[role as usize] |= item.group.conditions.get();
        if role == Role::Prefix {
            self.demanded = condition_bit(item.entry.record().condition);
            // What an earlier prefix demands is left to the word after this one.
            self.conditions[role as usize] = u32::MAX;
        }
    }

    #[inline]
    pub fn cost(&self, role: Role, after: After) -> Cost {
        self.costs[role as usize][after as usize]
    }

    #[inline]
    pub fn meets(&self, role: Role, conditions: u32) -> bool {
        self.conditions[role as usize] & conditions == conditions
    }

    #[inline]
    pub fn demands(&self, role: Role) -> u32 {
        match role {
            Role::Prefix => self.demanded,
            _ => 0,
        }
    }
}

/// No more than an item costs in any place, and quicker to find.
#[inline]
pub(super) fn least_cost(item: Item<'_>) -> Cost {
    let own = item.entry.record().costs.map(|cost| cost.get());
    Cost::from(own[0].min(own[1]).min(own[2].min(own[3]))) + Cost::from(item.group.cost.get())
}

impl Pack<'_> {
    /// The cost of an item in a role, if it can have it.
    #[inline]
    pub(super) fn costs(&self, item: Item<'_>, role: Role) -> Option<Costs> {
        let (entry, flags) = (item.entry, item.group.flags);
        let is_prefix = entry.has(entry_flag::PREFIX);
        let only_after_member = |cost| [NEVER, NEVER, cost + self.weight(Weight::Suffix), NEVER];
        match role {
            Role::Prefix if is_prefix => {
                let cost = entry.cost(Use::Member) + self.weight(Weight::Prefix);
                Some([cost, cost + self.weight(Weight::NextWord), cost, cost])
            }
            Role::Member if !is_prefix && (item.is_stem() || flags & INFLECTED == 0) => {
                let ending = if item.is_stem() {
                    item.group.cost.get().into()
                } else {
                    0
                };
                let cost = entry.cost(Use::Member) + ending;
                Some(match entry.has(entry_flag::SUFFIX) {
                    true => only_after_member(cost),
                    false => self.member_costs(cost),
                })
            }
            Role::Word if !is_prefix => {
                let ending = item.ending_cost();
                let (word, head) = (
                    entry.cost(Use::Word) + ending,
                    entry.cost(Use::Head) + ending,
                );
                if entry.has(entry_flag::SUFFIX) {
                    return Some(only_after_member(head));
                }
                let attached = entry.cost(Use::Attached) + ending + self.weight(Weight::NextWord);
                let is_nominal = flags & (tag_flag::CASE | tag_flag::STEM) != 0;
                let odd = if is_nominal {
                    0
                } else {
                    self.weight(Weight::UninflectedHead)
                };
                let prefixed = if flags & tag_flag::VERBAL != 0 {
                    word.min(head)
                } else {
                    head + odd
                };
                Some([word, attached, head + odd, prefixed])
            }
            _ => None,
        }
    }

    /// The cost of an item in one place, which is `NEVER` if it cannot have it.
    #[inline]
    pub(super) fn cost(&self, item: Item<'_>, role: Role, after: After) -> Cost {
        (self.costs(item, role)).map_or(NEVER, |costs| costs[after as usize])
    }

    pub(super) fn member_costs(&self, cost: Cost) -> Costs {
        let first = cost + self.weight(Weight::FirstMember);
        let after_word = cost + self.weight(Weight::MemberAfterWord);
        [
            first,
            after_word,
            cost + self.weight(Weight::NextMember),
            first,
        ]
    }

    /// The cost of a guess, given that of its stem and ending, in a role other than prefix.
    pub(super) fn unknown_costs(&self, cost: Cost, role: Role, is_whole: bool) -> Costs {
        let cost = cost
            + self.weight(if is_whole {
                Weight::UnknownWord
            } else {
                Weight::UnknownMember
            });
        match role {
            Role::Word => [
                cost,
                cost + self.weight(Weight::MemberAfterWord),
                cost,
                cost,
            ],
            _ => self.member_costs(cost),
        }
    }
}

const INFLECTED: u8 = tag_flag::CASE | tag_flag::VERBAL;
