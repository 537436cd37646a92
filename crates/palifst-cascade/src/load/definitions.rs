//! The alphabet, macros, mappings, functions and morphemes.

use std::collections::HashMap;
use std::sync::Arc;

use crate::alphabet::Alphabet;
use crate::error::Error;
use crate::grammar::{Grammar, Morpheme};
use crate::pattern::NamePattern;
use crate::rule::Mapping;
use palifst_source::xml::Element;

const MAX_EXPANSION: usize = 100_000;

#[derive(Default)]
pub(super) struct Definitions {
    macros: HashMap<String, String>,
    mappings: HashMap<String, Arc<Mapping>>,
}

impl Definitions {
    pub fn define(&mut self, element: &Element<'_>, grammar: &mut Grammar) -> Result<(), Error> {
        let fail = |cause: String| element.error(cause);
        if element.name == "alphabet" {
            element.allow_only("letters c")?;
            return (grammar.alphabet.extend(element.require("letters")?)).map_err(fail);
        }
        let name = element.require("name")?.to_owned();
        let twice = format!("the {} `{name}` is defined twice", element.name);
        let is_new = match element.name.as_str() {
            "macro" => {
                element.allow_only("name value c")?;
                let value = self.required(element, "value")?;
                self.macros.insert(name, value).is_none()
            }
            "mapping" => {
                let mapping = self.read_mapping(element, &grammar.alphabet)?;
                self.mappings.insert(name, Arc::new(mapping)).is_none()
            }
            "function" => {
                let mapping = self.read_function(element)?;
                self.mappings.insert(name, Arc::new(mapping)).is_none()
            }
            _ => {
                let is_new = grammar.morphemes.iter().all(|known| known.name != name);
                let morpheme = self.read_morpheme(element, name, grammar)?;
                grammar.morphemes.push(morpheme);
                is_new
            }
        };
        if is_new { Ok(()) } else { Err(fail(twice)) }
    }

    /// Reads an attribute, with its macros expanded, if it is there.
    pub fn parse<T>(
        &self,
        element: &Element<'_>,
        attribute: &str,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Result<Option<T>, Error> {
        (element.get(attribute))
            .map(|text| parse(&self.expand(text)?))
            .transpose()
            .map_err(|cause| element.error(format!("in `{attribute}`: {cause}")))
    }

    pub fn mapping(&self, name: &str) -> Result<Arc<Mapping>, String> {
        let unknown = || format!("no mapping or function is named `{name}`");
        self.mappings.get(name).cloned().ok_or_else(unknown)
    }

    fn required(&self, element: &Element<'_>, attribute: &str) -> Result<String, Error> {
        element.require(attribute)?;
        let text = self.parse(element, attribute, |text| Ok(text.to_owned()))?;
        Ok(text.unwrap_or_default())
    }

    /// A macro can use only earlier ones, so none can call itself.
    fn expand(&self, mut text: &str) -> Result<String, String> {
        let mut expanded = String::new();
        while let Some((before, call)) = text.split_once("@(") {
            let (name, after) = call.split_once(')').ok_or("`@(` is never closed")?;
            let unknown = || format!("no macro `{name}` is defined before this");
            expanded += before;
            expanded += self.macros.get(name).ok_or_else(unknown)?;
            if expanded.len() > MAX_EXPANSION {
                return Err(format!("macros expand past {MAX_EXPANSION} bytes"));
            }
            text = after;
        }
        Ok(expanded + text)
    }

    fn read_mapping(&self, element: &Element<'_>, alphabet: &Alphabet) -> Result<Mapping, Error> {
        element.allow_only("name from to c")?;
        let fail = |cause: String| element.error(cause);
        let from = (alphabet.read(&self.required(element, "from")?)).map_err(fail)?;
        let to = (self.required(element, "to")?.split_whitespace())
            .map(|image| alphabet.read(image))
            .collect::<Result<Vec<_>, _>>()
            .map_err(fail)?;
        if from.len() != to.len() {
            let (from, to) = (from.len(), to.len());
            return Err(fail(format!("`from` lists {from} sounds but `to` {to}")));
        }
        Ok(from.into_iter().zip(to).collect())
    }

    /// A function is its mappings, one after the other.
    fn read_function(&self, element: &Element<'_>) -> Result<Mapping, Error> {
        element.allow_only("name mappings c")?;
        let mut composed = Mapping::new();
        for name in element.require("mappings")?.split_whitespace() {
            let next = self.mapping(name).map_err(|cause| element.error(cause))?;
            for image in composed.values_mut() {
                let map = |letter: &u8| next.get(letter).cloned().unwrap_or(vec![*letter]);
                *image = image.iter().flat_map(map).collect();
                if image.len() > MAX_EXPANSION {
                    return Err(element.error(format!("expands past {MAX_EXPANSION} sounds")));
                }
            }
            for (letter, image) in next.iter() {
                composed.entry(*letter).or_insert_with(|| image.clone());
            }
        }
        Ok(composed)
    }

    fn read_morpheme(
        &self,
        element: &Element<'_>,
        name: String,
        grammar: &mut Grammar,
    ) -> Result<Morpheme, Error> {
        element.allow_only("name sounds attributes morphid c")?;
        let sounds = self.parse(element, "sounds", |text| grammar.alphabet.read(text))?;
        let given = self.parse(element, "attributes", |text| grammar.names.give(text))?;
        let own = (grammar.names.give(&name)).map_err(|cause| element.error(cause))?;
        Ok(Morpheme {
            name,
            sounds: sounds.unwrap_or_default(),
            attributes: own | given.unwrap_or_default(),
            morphid: self.parse(element, "morphid", NamePattern::new)?,
        })
    }
}
