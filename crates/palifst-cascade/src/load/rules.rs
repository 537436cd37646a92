//! Rules, blocks, repeats and judges.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::definitions::Definitions;
use super::target;
use crate::attributes::Test;
use crate::conditions::{Conditions, Scope};
use crate::error::{Error, Origin};
use crate::grammar::{Block, Grammar, Morpheme, MorphemeId, Node, NodeKind, RuleId};
use crate::pattern::{Direction, NamePattern, SoundPattern};
use crate::rule::{Action, Force, Operation, Rule};
use palifst_source::xml::Element;

const CONDITIONS: &str = "c example lookahead root vlexid lexid morphid affix \
                          on before after with source lcontext rcontext";
const ACTIONS: &str = "target add append prepend replace reject optional";

pub(super) fn read(
    elements: &[&Element<'_>],
    definitions: &Definitions,
    grammar: &mut Grammar,
) -> Result<(), Error> {
    let mut loader = Loader {
        definitions,
        grammar,
        patterns: HashMap::new(),
        unjudged: BTreeMap::new(),
    };
    for element in elements {
        let node = loader.node(element, "rule block repeat judge")?;
        loader.grammar.cascade.push(node);
    }
    if let Some((name, id)) = loader.unjudged.pop_first() {
        return Err(grammar.rules[id].error(format!("no later <judge> settles `{name}`")));
    }
    for rule in &grammar.rules {
        let c = &rule.conditions;
        let mut tests = [&c.on, &c.before, &c.after, &c.with].into_iter().flatten();
        if let Some(name) = tests.find_map(|test| grammar.names.never_given(test)) {
            return Err(rule.error(format!("nothing gives the attribute `{name}`")));
        }
    }
    Ok(())
}

struct Loader<'a> {
    definitions: &'a Definitions,
    grammar: &'a mut Grammar,
    /// Many rules share a pattern, which then compiles once.
    patterns: HashMap<(String, Direction), Arc<SoundPattern>>,
    unjudged: BTreeMap<String, RuleId>,
}

impl Loader<'_> {
    fn node(&mut self, element: &Element<'_>, allowed: &str) -> Result<Node, Error> {
        let name = element.name.as_str();
        if !allowed.split(' ').any(|known| known == name) {
            let expected = allowed.replace(' ', ">, <");
            return Err(element.error(format!("found <{name}>, expected one of <{expected}>")));
        }
        let first = self.grammar.rules.len();
        let kind = match name {
            "block" => NodeKind::Block(self.block(element)?),
            "repeat" => NodeKind::Repeat(self.children(element)?),
            "judge" => {
                element.allow_only(CONDITIONS)?;
                let name = element.require("lookahead")?;
                let unknown = || element.error(format!("no earlier rule opens `{name}`"));
                let opener = self.unjudged.remove(name).ok_or_else(unknown)?;
                self.rule(element)?;
                NodeKind::Judge(opener)
            }
            _ => {
                element.allow_only(&format!("{CONDITIONS} {ACTIONS}"))?;
                if let Some(name) = element.get("lookahead")
                    && self.unjudged.insert(name.to_owned(), first).is_some()
                {
                    return Err(element.error(format!("the look-ahead `{name}` is already open")));
                }
                self.rule(element)?;
                NodeKind::Rule
            }
        };
        let rules = first..self.grammar.rules.len();
        Ok(Node { rules, kind })
    }

    fn children(&mut self, element: &Element<'_>) -> Result<Vec<Node>, Error> {
        element.allow_only("c")?;
        let node = |child| self.node(child, "rule block");
        element.children.iter().map(node).collect()
    }

    fn block(&mut self, element: &Element<'_>) -> Result<Block, Error> {
        element.allow_only("c")?;
        let [exceptions, general] = element.children.as_slice() else {
            return Err(element.error("<block> needs one <try> and then one <otherwise>"));
        };
        Ok(Block {
            exceptions: self.children(exceptions.named_as("try")?)?,
            general: self.children(general.named_as("otherwise")?)?,
        })
    }

    fn rule(&mut self, element: &Element<'_>) -> Result<(), Error> {
        if let Some(child) = element.children.first() {
            return Err(child.error(format!("<{}> holds only its explanation", element.name)));
        }
        let citation = element.require("c")?.trim();
        let (number, wording) = citation.split_once(' ').unwrap_or((citation, ""));
        let explanation = words(&element.text).join(" ");
        // A later part of the same rule may leave out what the earlier one says.
        let mut rules = self.grammar.rules.iter();
        let earlier = rules.rfind(|rule| rule.number == number);
        let or_earlier = |text: &str, of: fn(&Rule) -> &String| match earlier {
            Some(rule) if text.is_empty() => of(rule).clone(),
            _ => text.to_owned(),
        };
        let name = |attribute| self.definitions.parse(element, attribute, NamePattern::new);
        let rule = Rule {
            number: number.to_owned(),
            wording: or_earlier(wording, |rule| &rule.wording),
            explanation: or_earlier(&explanation, |rule| &rule.explanation),
            examples: words(element.get("example").unwrap_or_default()),
            place: Origin::of(element.place),
            scope: Scope {
                root: name("root")?,
                vlexid: name("vlexid")?,
                lexid: name("lexid")?,
                morphid: name("morphid")?,
            },
            conditions: self.conditions(element)?,
            action: self.action(element)?,
            force: match (flag(element, "optional")?, element.get("lookahead")) {
                (false, None) => Force::Always,
                (true, None) => Force::Optional,
                (false, Some(_)) => Force::Tentative,
                (true, Some(_)) => return Err(element.error("a look-ahead cannot be optional")),
            },
        };
        self.grammar.rules.push(rule);
        Ok(())
    }

    fn conditions(&mut self, element: &Element<'_>) -> Result<Conditions, Error> {
        let definitions = self.definitions;
        let Grammar {
            alphabet,
            names,
            morphemes,
            ..
        } = &mut *self.grammar;
        let mut test = |attribute| definitions.parse(element, attribute, |text| names.test(text));
        let tests = [test("before")?, test("on")?, test("after")?, test("with")?];
        let needs = tests.iter().flatten().filter_map(Test::needs).collect();
        let [before, on, after, with] = tests;
        let mut pattern = |attribute, direction| {
            definitions.parse(element, attribute, |text| {
                let key = (text.to_owned(), direction);
                if let Some(known) = self.patterns.get(&key) {
                    return Ok(Arc::clone(known));
                }
                let new = Arc::new(SoundPattern::new(text, direction, alphabet)?);
                self.patterns.insert(key, Arc::clone(&new));
                Ok(new)
            })
        };
        Ok(Conditions {
            needs,
            on,
            before,
            after,
            with,
            affix: definitions.parse(element, "affix", |text| named(text, morphemes))?,
            source: pattern("source", Direction::Forwards)?,
            lcontext: pattern("lcontext", Direction::Backwards)?,
            rcontext: pattern("rcontext", Direction::Forwards)?,
        })
    }

    fn action(&mut self, element: &Element<'_>) -> Result<Action, Error> {
        let (definitions, grammar) = (self.definitions, &mut *self.grammar);
        let series = |name| definitions.parse(element, name, |t| named(t, &grammar.morphemes));
        let operations = [
            series("append")?.map(Operation::Append),
            series("prepend")?.map(Operation::Prepend),
            series("replace")?.map(Operation::Replace),
            flag(element, "reject")?.then_some(Operation::Reject),
        ];
        let mut operations = operations.into_iter().flatten();
        let operation = operations.next().unwrap_or(Operation::Rewrite);
        if operations.next().is_some() {
            return Err(element.error("use only one of append, prepend, replace and reject"));
        }
        let pieces = |text: &str| target::read(text, &grammar.alphabet, definitions);
        let target = definitions.parse(element, "target", pieces)?;
        let add = definitions.parse(element, "add", |text| grammar.names.give(text))?;
        Ok(Action {
            operation,
            target,
            add: add.unwrap_or_default(),
        })
    }
}

/// The morphemes whose names match, in the order of their definitions.
fn named(pattern: &str, morphemes: &[Morpheme]) -> Result<Vec<MorphemeId>, String> {
    let names = NamePattern::new(pattern)?;
    let mut ids: Vec<MorphemeId> = (0..morphemes.len()).collect();
    ids.retain(|&id| names.matches(&morphemes[id].name));
    if ids.is_empty() {
        return Err(format!("no morpheme is named `{pattern}`"));
    }
    Ok(ids)
}

fn flag(element: &Element<'_>, attribute: &str) -> Result<bool, Error> {
    match element.get(attribute) {
        None | Some("no") => Ok(false),
        Some("yes") => Ok(true),
        Some(other) => Err(element.error(format!("`{attribute}` is yes or no, not `{other}`"))),
    }
}

fn words(text: &str) -> Vec<String> {
    text.split_whitespace().map(str::to_owned).collect()
}
