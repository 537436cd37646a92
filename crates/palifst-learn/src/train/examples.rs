//! Labelled sentences with their features listed.

use super::names::Names;
use crate::gold::{self, Label};
use palifst_core::tagger::internal::{Context, Features, Handle, Link, OWN, Profile};
use palifst_core::tagger::{Tagger, Tagging, Token};
use palifst_corpus::conllu::{self, Sentence};
use std::borrow::Borrow;
use std::collections::HashMap;
use std::sync::Arc;

/// The names of all features. A row is an attribute in a slot, with a weight for each facet.
#[derive(Default)]
pub(super) struct Inventory {
    pub attributes: Names,
    pub scalars: Names,
    pub rows: Vec<(u32, usize)>,
    row_numbers: HashMap<(u32, usize), u32>,
}

impl Inventory {
    fn row(&mut self, attribute: Handle, slot: usize) -> Option<u32> {
        let key = (attribute as u32, slot);
        (attribute != 0).then(|| {
            *self.row_numbers.entry(key).or_insert_with(|| {
                self.rows.push(key);
                self.rows.len() as u32 - 1
            })
        })
    }
}

/// The features of a token that do not depend on its sentence.
#[derive(Default)]
pub(super) struct Own {
    /// A reading, a row, and the facets of it that count.
    pub rows: Vec<(usize, u32, u32)>,
    /// A reading, a scalar and its value.
    pub scalars: Vec<(usize, u32, f32)>,
    pub agreeing: [u32; 2],
}

struct Lister<'i>(&'i mut Inventory, Own);

impl Features for Lister<'_> {
    fn attribute(&mut self, name: &[&str]) -> Handle {
        self.0.attributes.number(name).into()
    }

    fn own(&mut self, reading: usize, attributes: [Handle; 4], facets: u32) {
        let rows = attributes.into_iter().filter_map(|it| self.0.row(it, OWN));
        self.1.rows.extend(rows.map(|row| (reading, row, facets)));
    }

    fn scalar(&mut self, reading: usize, name: &[&str], value: f32) {
        let scalar = self.0.scalars.number(name);
        if scalar != 0 && value != 0.0 {
            self.1.scalars.push((reading, scalar, value));
        }
    }

    fn agreeing(&mut self, names: [&[&str]; 2]) {
        self.1.agreeing = names.map(|name| self.0.scalars.number(name));
    }
}

pub(super) struct WordType {
    pub profile: Profile,
    pub costs: Vec<f32>,
    pub own: Own,
}

pub(super) struct Instance {
    pub word: Arc<WordType>,
    /// The bits of the readings that fit its label.
    pub allowed: u32,
    /// The rows that its sentence gives it.
    pub rows: Vec<u32>,
    /// A reading and a table's cell.
    pub cells: Vec<(usize, usize)>,
    pub link: Option<Link>,
}

impl Borrow<Profile> for Instance {
    fn borrow(&self) -> &Profile {
        &self.word.profile
    }
}

#[derive(Default)]
pub(super) struct Examples {
    pub inventory: Inventory,
    pub sentences: Vec<Vec<Instance>>,
    types: HashMap<String, Arc<WordType>>,
}

impl Examples {
    pub fn add(&mut self, tagger: &mut Tagger, sentence: &Sentence) -> usize {
        let typed = sentence.tokens.iter();
        let typed: Vec<_> = typed.map(|t| (t.form.clone(), Label::of(t))).collect();
        let is_wanted = |(at, (form, _)): &(usize, (String, _))| {
            at + 1 == typed.len() || !matches!(gold::token(form), Token::Punctuation(_))
        };
        let bare = |t: &conllu::Token| t.form.replace(['\'', '’', '”'], "");
        let plain = sentence.tokens.iter().map(|t| (bare(t), Label::of(t)));
        let plain = plain.enumerate().filter(is_wanted).map(|token| token.1);
        self.add_tokens(tagger, &plain.collect::<Vec<_>>());
        self.add_tokens(tagger, &typed)
    }

    fn add_tokens(&mut self, tagger: &mut Tagger, tokens: &[(String, Option<Label<'_>>)]) -> usize {
        let tagging = tagger.tag(tokens.iter().map(|token| gold::token(&token.0)));
        let mut fitting = 0;
        let mut instance = |(at, (_, label)): (usize, &(String, Option<Label<'_>>))| {
            let label = label.as_ref();
            let allowed = label.and_then(|label| label.allowed(&tagging.readings(at)));
            fitting += usize::from(allowed.is_some());
            Instance {
                word: self.word_type(&tagging, at),
                allowed: allowed.unwrap_or(u32::MAX),
                rows: Vec::new(),
                cells: Vec::new(),
                link: None,
            }
        };
        let mut sentence: Vec<_> = tokens.iter().enumerate().map(&mut instance).collect();
        if fitting > 0 {
            self.add_context(&mut sentence);
            self.sentences.push(sentence);
        }
        fitting
    }

    fn word_type(&mut self, tagging: &Tagging, at: usize) -> Arc<WordType> {
        let known = self.types.entry(tagging.key(at).to_owned());
        let describe = || {
            let mut lister = Lister(&mut self.inventory, Own::default());
            let (profile, costs) = tagging.profile(at, &mut lister);
            let own = lister.1;
            Arc::new(WordType {
                profile,
                costs,
                own,
            })
        };
        known.or_insert_with(describe).clone()
    }

    fn add_context(&mut self, sentence: &mut [Instance]) {
        let inventory = &mut self.inventory;
        let mut context = Context::new(|name| inventory.attributes.number(name).into());
        context.scan(sentence);
        for at in 0..sentence.len() {
            let (mut rows, mut cells) = (Vec::new(), Vec::new());
            let profile = &sentence[at].word.profile;
            if profile.readings.len() > 1 {
                context.attributes(sentence, at, |slot, attribute| {
                    rows.extend(inventory.row(attribute, slot));
                });
                for (index, reading) in profile.readings.iter().enumerate() {
                    context
                        .echoes(sentence, at)
                        .cells(reading, |cell| cells.push((index, cell)));
                }
            }
            let link = context.link(sentence, at).filter(|_| profile.is_chained());
            let instance = &mut sentence[at];
            (instance.rows, instance.cells, instance.link) = (rows, cells, link);
        }
    }
}
