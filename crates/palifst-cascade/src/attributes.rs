//! Sets of attributes, and the conditions that rules put on them.

use std::collections::HashMap;
use std::ops::{BitAnd, BitOr};

const CAPACITY: usize = 256;

/// A set of attribute numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Attributes(u128, u128);

impl Attributes {
    fn single(number: usize) -> Self {
        match number.checked_sub(128) {
            None => Self(1 << number, 0),
            Some(high) => Self(0, 1 << high),
        }
    }

    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0 || self.1 & other.1 != 0
    }
}

impl BitOr for Attributes {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0, self.1 | other.1)
    }
}

impl BitAnd for Attributes {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0, self.1 & other.1)
    }
}

/// The names of a grammar's attributes, numbered as they are met.
#[derive(Debug, Default)]
pub(crate) struct Names {
    names: Vec<String>,
    sets: HashMap<String, Attributes>,
    given: Attributes,
}

impl Names {
    /// The set for names that a root, a morpheme or a rule hands out.
    pub fn give(&mut self, names: &str) -> Result<Attributes, String> {
        let set = self.set(names.split_whitespace())?;
        self.given = self.given | set;
        Ok(set)
    }

    /// Reads a condition such as `kit|ṅit !akit`.
    pub fn test(&mut self, text: &str) -> Result<Test, String> {
        let mut test = Test::default();
        for term in text.split_whitespace() {
            match term.strip_prefix('!') {
                Some(names) => test.none = test.none | self.set(names.split('|'))?,
                None => test.each.push(self.set(term.split('|'))?),
            }
        }
        Ok(test)
    }

    /// A name in `test` that nothing hands out, which must be a slip.
    pub fn never_given(&self, test: &Test) -> Option<&str> {
        let tested = test.each.iter().fold(test.none, |all, &set| all | set);
        if tested & self.given == tested {
            return None;
        }
        self.list(tested)
            .find(|name| !self.given.meets(self.sets[*name]))
    }

    pub fn list(&self, set: Attributes) -> impl Iterator<Item = &str> {
        (0..self.names.len())
            .filter(move |&number| set.meets(Attributes::single(number)))
            .map(|number| self.names[number].as_str())
    }

    fn set<'a>(&mut self, names: impl Iterator<Item = &'a str>) -> Result<Attributes, String> {
        let mut set = Attributes::default();
        for name in names {
            if !self.sets.contains_key(name) {
                if self.names.len() == CAPACITY {
                    return Err(format!("more than {CAPACITY} attributes and morphemes"));
                }
                let single = Attributes::single(self.names.len());
                self.sets.insert(name.to_owned(), single);
                self.names.push(name.to_owned());
            }
            set = set | self.sets[name];
        }
        Ok(set)
    }
}

/// Holds for a set with a member of each of `each` and none of `none`.
#[derive(Debug, Default)]
pub(crate) struct Test {
    each: Vec<Attributes>,
    none: Attributes,
}

impl Test {
    pub fn holds(&self, set: Attributes) -> bool {
        !set.meets(self.none) && self.each.iter().all(|&any| set.meets(any))
    }

    /// The cheapest sign that the test may hold: one of these must be there.
    pub fn needs(&self) -> Option<Attributes> {
        self.each.first().copied()
    }
}
