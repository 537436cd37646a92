//! Reads sandhi rules, expands them, and checks their examples.

pub(crate) mod maps;

use crate::alphabet::Letters;
use crate::conditions::Conditions;
use crate::patterns::{Definitions, MOST_EXPANSIONS, expansions};
use crate::sources::{File, Kind, Sources, read_text, tidy};
use palifst_core::JunctionKind;
use palifst_source::{At, Place, Result};
use std::path::Path;

const MARKS: [char; 3] = [' ', '\'', '_'];
const LONGEST_SIDE: usize = 64;

pub(crate) struct Rule<'s> {
    pub name: &'s str,
    pub citation: &'s str,
    pub kinds: Vec<JunctionKind>,
    pub weight: f64,
    pub conditions: [u8; 2],
    pub rewrites: Vec<Rewrite>,
    /// Each with whether the rule should give it.
    examples: Vec<(Place<'s>, &'s str, bool)>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Rewrite {
    pub left: Vec<u8>,
    pub right: Vec<u8>,
    pub result: Vec<u8>,
    pub whole: [bool; 2],
    /// A mark, and how many letters of the result come before it.
    pub mark: Option<(char, usize)>,
}

/// One expansion of a sandhi rule.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Expansion {
    /// The end of the first word, after `^` if it must be all of it.
    pub left: String,
    /// The start of the second word, before `$` if it must be all of it.
    pub right: String,
    /// What replaces both.
    pub result: String,
    /// The rule's name.
    pub rule: String,
}

impl Sources {
    /// The expansions of a rule file, in the order written. It may use what the sources define.
    pub fn expand_rules(&self, path: impl AsRef<Path>) -> Result<Vec<Expansion>> {
        let name = path.as_ref().display().to_string();
        let file = File {
            text: tidy(&read_text(path.as_ref())?),
            name,
            kind: Kind::Rules,
        };
        let letters = Letters::read(self.required(Kind::Alphabet, "alphabet.tsv")?)?;
        let definitions = Definitions::shared(&letters, self.of_kind(Kind::Rules))?;
        let rules = read(
            [&file].into_iter(),
            &definitions,
            &mut Conditions::default(),
        )?;
        let expansions = rules.iter().flat_map(|rule| {
            rule.rewrites
                .iter()
                .map(|rewrite| rewrite.spell(rule, &letters))
        });
        Ok(expansions.collect())
    }
}

impl Rewrite {
    pub fn spell(&self, rule: &Rule<'_>, letters: &Letters<'_>) -> Expansion {
        Expansion {
            left: format!(
                "{}{}",
                if self.whole[0] { "^" } else { "" },
                letters.decode(&self.left)
            ),
            right: format!(
                "{}{}",
                letters.decode(&self.right),
                if self.whole[1] { "$" } else { "" }
            ),
            result: letters.decode(&self.result),
            rule: rule.name.to_owned(),
        }
    }

    fn apply(&self, left: &[u8], right: &[u8]) -> Option<Vec<u8>> {
        let kept = [
            left.strip_suffix(&self.left[..])?,
            right.strip_prefix(&self.right[..])?,
        ];
        let anchored = kept
            .iter()
            .zip(self.whole)
            .all(|(kept, whole)| !whole || kept.is_empty());
        anchored.then(|| [kept[0], &self.result, kept[1]].concat())
    }
}

pub(crate) fn read<'s>(
    files: impl Iterator<Item = &'s File>,
    shared: &Definitions<'s>,
    conditions: &mut Conditions,
) -> Result<Vec<Rule<'s>>> {
    let mut rules: Vec<Rule<'s>> = Vec::new();
    for file in files {
        let definitions = shared.seen_from(file)?;
        let mut is_named = false;
        let first = rules.len();
        for (place, line) in file
            .lines()
            .filter(|(_, line)| !line.starts_with(['=', '+']))
        {
            if let Some(name) = line.strip_prefix('[') {
                rules.push(Rule::named(
                    name.strip_suffix(']')
                        .ok_or("a rule's name is written [name]")
                        .at(place)?,
                ));
                is_named = true;
                continue;
            }
            // As in the paper, a rule needs no name.
            if !is_named && (rules.len() == first || !line.starts_with(['@', '>', '!'])) {
                rules.push(Rule::named(line));
            }
            if let Some(rule) = rules.last_mut() {
                rule.take(place, line, &definitions, conditions)
                    .map_err(|cause| place.error(format!("rule [{}]: {cause}", rule.name)))?;
            }
        }
    }
    for rule in &rules {
        for &(place, example, expected) in &rule.examples {
            rule.check(example, expected, shared.letters).at(place)?;
        }
    }
    Ok(rules)
}

impl<'s> Rule<'s> {
    fn named(name: &'s str) -> Self {
        let kinds = JunctionKind::ALL.to_vec();
        Self {
            name,
            citation: "",
            kinds,
            weight: 1.0,
            conditions: [0; 2],
            rewrites: Vec::new(),
            examples: Vec::new(),
        }
    }

    fn take(
        &mut self,
        place: Place<'s>,
        line: &'s str,
        definitions: &Definitions<'_>,
        conditions: &mut Conditions,
    ) -> Result<(), String> {
        if let Some(example) = line.strip_prefix(['>', '!']) {
            self.examples
                .push((place, example.trim(), line.starts_with('>')));
            return Ok(());
        }
        let Some(setting) = line.strip_prefix('@') else {
            return self.expand(line, definitions);
        };
        let (key, value) = setting
            .split_once(char::is_whitespace)
            .ok_or(format!("`@{setting}` needs a value"))?;
        let kind = |name| {
            let kind = JunctionKind::ALL.iter().find(|kind| kind.as_str() == name);
            kind.copied()
                .ok_or(format!("a kind is word, compound or prefix, not `{name}`"))
        };
        match key {
            "cite" => self.citation = value.trim(),
            "kind" => {
                self.kinds = value
                    .split_whitespace()
                    .map(kind)
                    .collect::<Result<_, _>>()?
            }
            "weight" => {
                let weight = value
                    .trim()
                    .parse()
                    .ok()
                    .filter(|&weight| 0.0 < weight && weight <= 1.0);
                self.weight = weight.ok_or("a weight is above 0 and at most 1")?;
            }
            "left" => self.conditions[0] = conditions.number(value)?,
            "right" => self.conditions[1] = conditions.number(value)?,
            _ => return Err(format!("unknown setting `@{key}`")),
        }
        Ok(())
    }

    fn expand(&mut self, line: &str, definitions: &Definitions<'_>) -> Result<(), String> {
        const FORM: &str = "a rewrite is written `left right:result`";
        let (sides, result) = line.split_once(':').ok_or(FORM)?;
        let [left, right] = sides
            .split_whitespace()
            .collect::<Vec<_>>()
            .try_into()
            .map_err(|_| FORM)?;
        let (left, right) = (definitions.pattern(left)?, definitions.pattern(right)?);
        let (whole, divide) = (
            [left.pattern.at_start, right.pattern.at_end],
            left.pattern.slots.len(),
        );
        let groups: Vec<_> = left
            .groups
            .into_iter()
            .chain(right.groups.iter().map(|slot| divide + slot))
            .collect();
        let slots = [left.pattern.slots, right.pattern.slots].concat();
        let result = result.trim();
        let mark = result.chars().find(|c| MARKS.contains(c));
        let (before, after) = result.split_once(MARKS).unwrap_or((result, ""));
        let (before, after) = (
            definitions.outputs(before, &groups)?,
            definitions.outputs(after.trim_start_matches(MARKS), &groups)?,
        );
        for matched in expansions(&slots)? {
            let mut result = definitions.fill(&before, &matched);
            let mark = mark.map(|mark| (mark, result.len()));
            result.extend(definitions.fill(&after, &matched));
            let [left, right] = [&matched[..divide], &matched[divide..]]
                .map(|side| definitions.join(side.iter().copied()));
            if [&left, &right, &result]
                .iter()
                .any(|letters| !(1..=LONGEST_SIDE).contains(&letters.len()))
            {
                return Err(format!(
                    "both sides and the result need from 1 to {LONGEST_SIDE} letters"
                ));
            }
            self.rewrites.push(Rewrite {
                left,
                right,
                result,
                whole,
                mark,
            });
        }
        match self.rewrites.len() > MOST_EXPANSIONS {
            true => Err(format!(
                "it expands to more than {MOST_EXPANSIONS} rewrites"
            )),
            false => Ok(()),
        }
    }

    fn check(&self, example: &str, expected: bool, letters: &Letters<'_>) -> Result<(), String> {
        let parsed = example
            .split_once('=')
            .and_then(|(words, joined)| Some((words.split_once('+')?, joined)));
        let ((left, right), joined) =
            parsed.ok_or("an example is written `> left + right = joined`")?;
        let (left, right) = (letters.encode(left.trim())?, letters.encode(right.trim())?);
        let results = self
            .rewrites
            .iter()
            .filter_map(|rewrite| rewrite.apply(&left, &right));
        let results: Vec<_> = results.map(|result| letters.decode(&result)).collect();
        match (results.contains(&joined.replace(MARKS, "")), expected) {
            (true, false) => Err(format!(
                "rule [{}] gives its counter-example `{example}`",
                self.name
            )),
            (false, true) if results.is_empty() => Err(format!(
                "rule [{}] does not apply to its example `{example}`",
                self.name
            )),
            (false, true) => Err(format!(
                "rule [{}] gives {}, not its example `{example}`",
                self.name,
                results.join(", ")
            )),
            _ => Ok(()),
        }
    }
}
