//! The top elements of the paradigm files: paradigms, parts, changes and adjustments.

use super::cells::{Cell, Resolver};
use super::features::{Feature, Features};
use crate::patterns::Definitions;
use palifst_core::Upos;
use palifst_core::internal::{StemRules, Substitution};
use palifst_source::xml::Element;
use palifst_source::{At, Place, Result};
use std::collections::HashMap;

/// The paradigm of a word that has only listed forms. It is always the first.
pub(crate) const IRREGULAR: usize = 0;
const MOST_ADJUSTMENTS: usize = 8;

#[derive(Default)]
pub(crate) struct Paradigm {
    pub name: String,
    pub lemma_ending: Vec<u8>,
    pub ud_ending: Option<Vec<u8>>,
    pub guess: Option<Upos>,
    pub cells: Vec<Cell>,
    pub defaults: Vec<DefaultPart>,
}

/// A principal part that follows from the stem.
#[derive(Clone, PartialEq)]
pub(crate) struct DefaultPart {
    pub part: usize,
    pub ending: Vec<u8>,
    pub change: u8,
    pub unless_listed: bool,
    pub paradigm: Option<usize>,
}

pub(crate) struct Part {
    pub key: String,
    pub paradigms: Vec<usize>,
    pub is_own_lemma: bool,
    pub cites_base: bool,
    pub gloss: String,
}

/// Asks for the forms that the derivation rules give to be in the lexicon.
pub(crate) struct DerivedForms<'s> {
    pub upos: Upos,
    pub preferred: Vec<Feature>,
    pub place: Place<'s>,
}

#[derive(Default)]
pub(crate) struct Paradigms<'s> {
    pub all: Vec<Paradigm>,
    by_name: HashMap<String, usize>,
    pub parts: Vec<Part>,
    pub change_names: Vec<String>,
    pub stem_rules: StemRules,
    /// What each adjustment does to an ending.
    pub adjustments: Vec<Substitution>,
    pub derived_forms: Option<DerivedForms<'s>>,
}

impl<'s> Paradigms<'s> {
    pub fn read(
        elements: &[Element<'s>],
        features: &Features,
        definitions: &Definitions<'_>,
    ) -> Result<Self> {
        let mut this = Self::default();
        this.declare(Paradigm {
            name: "irregular".into(),
            ..Paradigm::default()
        });
        let (nodes, others): (Vec<_>, Vec<_>) =
            elements.iter().partition(|top| top.name == "paradigm");
        for node in &nodes {
            this.read_head(node, definitions)?;
        }
        for element in others {
            match &*element.name {
                "part" => this.read_part(element)?,
                "change" => this.read_change(element, definitions)?,
                "adjust" => this.read_adjustment(element, definitions)?,
                "derived-forms" => {
                    element.allow_only("pos prefer")?;
                    let (place, prefer) =
                        (element.place, element.get("prefer").unwrap_or_default());
                    let upos = element.require("pos")?.parse().at(place)?;
                    this.derived_forms = Some(DerivedForms {
                        upos,
                        preferred: features.find_all(prefer).at(place)?,
                        place,
                    });
                }
                name => {
                    return Err(element
                        .place
                        .error(format!("<{name}> must be inside a <paradigm>")));
                }
            }
        }
        let resolved = Resolver::resolve_all(&this, &nodes, features, definitions.letters)?;
        for (paradigm, contents) in this.all[1..].iter_mut().zip(resolved) {
            (paradigm.cells, paradigm.defaults) = (contents.cells, contents.defaults);
        }
        Ok(this)
    }

    fn declare(&mut self, paradigm: Paradigm) {
        self.by_name.insert(paradigm.name.clone(), self.all.len());
        self.all.push(paradigm);
    }

    fn read_head(&mut self, node: &Element<'_>, definitions: &Definitions<'_>) -> Result<()> {
        node.allow_only("name lemma ud-lemma guess")?;
        let name = node.require("name")?.to_owned();
        if self.by_name.contains_key(&name) {
            return Err(node
                .place
                .error(format!("there is already a paradigm `{name}`")));
        }
        let letters = |key| {
            node.get(key)
                .map(|text| definitions.letters.encode(text))
                .transpose()
                .at(node.place)
        };
        let guess = node
            .get("guess")
            .map(str::parse)
            .transpose()
            .at(node.place)?;
        let (lemma_ending, ud_ending) =
            (letters("lemma")?.unwrap_or_default(), letters("ud-lemma")?);
        self.declare(Paradigm {
            name,
            lemma_ending,
            ud_ending,
            guess,
            ..Paradigm::default()
        });
        Ok(())
    }

    fn read_part(&mut self, element: &Element<'_>) -> Result<()> {
        element.allow_only("key paradigms lemma gloss ud")?;
        let key = element.require("key")?;
        if self.part(key).is_ok() {
            return Err(element
                .place
                .error(format!("there is already a part `{key}`")));
        }
        let paradigms = element
            .require("paradigms")?
            .split_whitespace()
            .map(|name| self.find(name));
        self.parts.push(Part {
            key: key.to_owned(),
            paradigms: paradigms.collect::<Result<_, _>>().at(element.place)?,
            is_own_lemma: element.get("lemma") == Some("own"),
            cites_base: element.get("ud") == Some("base"),
            gloss: element.get("gloss").unwrap_or(key).to_owned(),
        });
        Ok(())
    }

    fn read_change(&mut self, element: &Element<'_>, definitions: &Definitions<'_>) -> Result<()> {
        let name = element.require("name")?;
        if self.change(name).is_ok() || self.change_names.len() == usize::from(u8::MAX) {
            return Err(element.place.error(format!(
                "there is already a change `{name}`, or too many others"
            )));
        }
        let rewrites = element
            .children
            .iter()
            .map(|rewrite| substitution(rewrite, definitions));
        self.stem_rules
            .changes
            .push(rewrites.collect::<Result<_>>()?);
        self.change_names.push(name.to_owned());
        Ok(())
    }

    fn read_adjustment(
        &mut self,
        element: &Element<'_>,
        definitions: &Definitions<'_>,
    ) -> Result<()> {
        if self.adjustments.len() == MOST_ADJUSTMENTS {
            return Err(element.place.error(format!(
                "a language may have {MOST_ADJUSTMENTS} adjustments at most"
            )));
        }
        self.stem_rules.adjusted_stems.push(
            definitions
                .pattern(element.require("stem")?)
                .at(element.place)?
                .pattern,
        );
        self.adjustments.push(substitution(element, definitions)?);
        Ok(())
    }

    pub fn find(&self, name: &str) -> Result<usize, String> {
        let found = self
            .by_name
            .get(name)
            .or_else(|| self.by_name.get(&name.to_lowercase()));
        found
            .copied()
            .ok_or_else(|| format!("unknown paradigm `{name}`"))
    }

    pub fn part(&self, key: &str) -> Result<usize, String> {
        self.parts
            .iter()
            .position(|part| part.key == key)
            .ok_or_else(|| {
                let keys: Vec<_> = self.parts.iter().map(|part| &*part.key).collect();
                format!("unknown part `{key}`; the grammar has: {}", keys.join(", "))
            })
    }

    /// A change's number, from 1.
    pub fn change(&self, name: &str) -> Result<u8, String> {
        let index = self.change_names.iter().position(|known| known == name);
        index
            .map(|index| index as u8 + 1)
            .ok_or_else(|| format!("unknown change `{name}`"))
    }

    /// The paradigm of a part's value: the one chosen, or else the part's first that fits it.
    pub fn fitting(&self, part: usize, chosen: Option<usize>, value: &[u8]) -> Option<usize> {
        let choices = if chosen.is_some() {
            chosen.as_slice()
        } else {
            &self.parts[part].paradigms
        };
        choices
            .iter()
            .copied()
            .find(|&paradigm| value.ends_with(&self.all[paradigm].lemma_ending))
    }
}

fn substitution(element: &Element<'_>, definitions: &Definitions<'_>) -> Result<Substitution> {
    definitions
        .substitution(element.require("from")?, element.require("to")?)
        .at(element.place)
}
