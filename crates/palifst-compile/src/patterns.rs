//! The pattern language of sandhi rules, stem changes, spellings and clusters.

use crate::alphabet::Letters;
use crate::sources::File;
use palifst_core::internal::{Output, Pattern, Slot, Substitution};
use palifst_source::{At, Result};
use std::collections::HashMap;

pub(crate) const MOST_EXPANSIONS: usize = 100_000;
const MOST_SLOTS: usize = 64;

type Operation = Vec<(Vec<u8>, Vec<u8>)>;

/// The constants and operations that patterns may name.
#[derive(Clone)]
pub(crate) struct Definitions<'s> {
    pub letters: &'s Letters<'s>,
    constants: HashMap<&'s str, Vec<Vec<u8>>>,
    operations: HashMap<&'s str, Operation>,
}

/// A pattern, and which of its slots are the groups that `$1`, `$2` and so on refer to.
#[derive(Default)]
pub(crate) struct Parsed {
    pub pattern: Pattern,
    pub groups: Vec<usize>,
}

impl<'s> Definitions<'s> {
    /// What the rule files define. The first definition of a name is the one that all files see.
    pub fn shared(letters: &'s Letters<'s>, files: impl Iterator<Item = &'s File>) -> Result<Self> {
        let mut shared = Self {
            letters,
            constants: HashMap::new(),
            operations: HashMap::new(),
        };
        let mut files: Vec<_> = files.collect();
        files.sort_by_key(|file| !file.base_name().starts_with("definitions"));
        for file in files {
            let mut own = shared.seen_from(file)?;
            own.constants.extend(shared.constants);
            own.operations.extend(shared.operations);
            shared = own;
        }
        Ok(shared)
    }

    /// The same, under a file's own definitions.
    pub fn seen_from(&self, file: &'s File) -> Result<Self> {
        let mut own = self.clone();
        for (place, line) in file.lines() {
            if let Some(constant) = line.strip_prefix('=') {
                own.define_constant(constant).at(place)?;
            } else if let Some(operation) = line.strip_prefix('+') {
                own.define_operation(operation).at(place)?;
            }
        }
        Ok(own)
    }

    fn define_constant(&mut self, line: &'s str) -> Result<(), String> {
        let (name, members) = line
            .split_once(':')
            .ok_or("a constant is written =NAME:a,b,c")?;
        if !is_constant(name.trim()) {
            return Err(format!(
                "a constant's name is in capitals, which `{name}` is not"
            ));
        }
        let members = self.choices(members.split(','))?;
        self.constants.insert(name.trim(), members);
        Ok(())
    }

    fn define_operation(&mut self, line: &'s str) -> Result<(), String> {
        const FORM: &str = "an operation is written +name(x):a>b,c>d";
        let (name, _) = line.split_once('(').ok_or(FORM)?;
        if let Some((_, table)) = line.split_once(':') {
            let row = |row: &str| {
                let (from, to) = row.split_once('>').ok_or(FORM)?;
                Ok((
                    self.letters.encode(from.trim())?,
                    self.letters.encode(to.trim())?,
                ))
            };
            let table = table.split(',').map(row).collect::<Result<_, String>>()?;
            self.operations.insert(name.trim(), table);
        }
        Ok(())
    }

    fn choices<'t>(&self, members: impl Iterator<Item = &'t str>) -> Result<Vec<Vec<u8>>, String> {
        let mut choices = Vec::new();
        for member in members.map(str::trim) {
            match self.constants.get(member) {
                Some(letters) => choices.extend(letters.iter().cloned()),
                None if is_constant(member) => {
                    return Err(format!("no constant `{member}` is defined"));
                }
                None => choices.push(self.letters.encode(member)?),
            }
        }
        let mut seen = std::collections::HashSet::new();
        choices.retain(|choice| seen.insert(choice.clone()));
        Ok(choices)
    }

    pub fn pattern(&self, text: &str) -> Result<Parsed, String> {
        let mut parsed = Parsed::default();
        parsed.pattern.at_start = text.starts_with('^');
        parsed.pattern.at_end = text.ends_with('$');
        let mut rest = text.trim_start_matches('^').trim_end_matches('$');
        while !rest.is_empty() {
            let slots = &mut parsed.pattern.slots;
            if slots.len() == MOST_SLOTS {
                return Err(format!("a pattern may have {MOST_SLOTS} groups at most"));
            } else if let Some(group) = rest.strip_prefix('(') {
                let (group, after) = group
                    .split_once(')')
                    .ok_or(format!("a `(` in `{text}` is never closed"))?;
                parsed.groups.push(slots.len());
                slots.push(Slot {
                    choices: self.choices(group.split('|'))?,
                    repeats: after.starts_with('*'),
                });
                rest = after.strip_prefix('*').unwrap_or(after);
            } else {
                let (run, after) = rest.split_at(rest.find('(').unwrap_or(rest.len()));
                if is_constant(run) {
                    return Err(format!("a constant goes in parentheses: ({run})"));
                }
                slots.push(Slot {
                    choices: vec![self.letters.encode(run)?],
                    repeats: false,
                });
                rest = after;
            }
        }
        Ok(parsed)
    }

    /// A replacement, whose back-references are to `groups`.
    pub fn outputs(&self, mut text: &str, groups: &[usize]) -> Result<Vec<Output>, String> {
        let slot = |number: &str| {
            let slot = number
                .parse::<usize>()
                .ok()
                .and_then(|n| groups.get(n.checked_sub(1)?));
            slot.copied().ok_or(format!("there is no group ${number}"))
        };
        let mut outputs = Vec::new();
        while !text.is_empty() {
            if let Some(rest) = text.strip_prefix('$') {
                let (number, rest) =
                    rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
                outputs.push(Output::Slot(slot(number)?, Vec::new()));
                text = rest;
            } else if let Some(call) = text.strip_prefix('+') {
                let call = call
                    .split_once(')')
                    .and_then(|(call, rest)| Some((call.split_once("($")?, rest)));
                let ((name, number), rest) = call.ok_or("an operation is called as +name($1)")?;
                let table = self
                    .operations
                    .get(name)
                    .ok_or(format!("no operation `{name}` is defined"))?;
                outputs.push(Output::Slot(slot(number)?, table.clone()));
                text = rest;
            } else {
                let (run, rest) = text.split_at(text.find(['$', '+']).unwrap_or(text.len()));
                outputs.push(Output::Letters(self.letters.encode(run)?));
                text = rest;
            }
        }
        Ok(outputs)
    }

    pub fn substitution(&self, from: &str, to: &str) -> Result<Substitution, String> {
        let Parsed { pattern, groups } = self.pattern(from)?;
        Ok(Substitution {
            to: self.outputs(to, &groups)?,
            from: pattern,
        })
    }

    /// Runs of letters as one.
    pub fn join<'t>(&self, runs: impl IntoIterator<Item = &'t [u8]>) -> Vec<u8> {
        let mut joined = Vec::new();
        runs.into_iter()
            .for_each(|run| self.letters.append(&mut joined, run));
        joined
    }

    /// A replacement's letters, given what each slot matched.
    pub fn fill(&self, outputs: &[Output], matched: &[&[u8]]) -> Vec<u8> {
        self.join(
            outputs
                .iter()
                .map(|output| output.letters(|slot| matched[slot])),
        )
    }
}

fn is_constant(name: &str) -> bool {
    name.starts_with(|c: char| c.is_uppercase()) && !name.contains(char::is_lowercase)
}

/// Every way to fill some slots. The first varies fastest.
pub(crate) fn expansions(slots: &[Slot]) -> Result<impl Iterator<Item = Vec<&[u8]>>, String> {
    if slots.iter().any(|slot| slot.repeats) {
        return Err("`*` is only for the patterns of paradigms".into());
    }
    let count = slots.iter().fold(1_usize, |count, slot| {
        count.saturating_mul(slot.choices.len())
    });
    if count > MOST_EXPANSIONS {
        return Err(format!(
            "it expands to more than {MOST_EXPANSIONS} rewrites"
        ));
    }
    Ok((0..count).map(move |mut index| {
        let pick = slots.iter().map(|slot| {
            let choice = &slot.choices[index % slot.choices.len()];
            index /= slot.choices.len();
            &choice[..]
        });
        pick.collect()
    }))
}
