//! What the tagger needs of each of a pack's tags, worked out when it is first needed.

use super::hash::hash;
use super::shape::Shape;
use crate::Tag;
use crate::pack::Pack;
use std::sync::OnceLock;

pub(super) struct Facts {
    pub shape: Shape,
    /// A copy, which is quicker to read than the pack's unchecked bytes.
    pub feats: Box<str>,
    /// The bits of its facets.
    pub facets: u32,
    /// Equal for tags that Universal Dependencies does not tell apart.
    pub key: u64,
    /// The name of the attribute that says what kind of word has it.
    pub kind: Box<[Box<str>; 3]>,
}

pub(super) struct Tags(Box<[OnceLock<Facts>]>);

impl Tags {
    pub fn new(pack: &Pack<'_>) -> Self {
        Self(pack.tags.iter().map(|_| OnceLock::new()).collect())
    }

    #[inline]
    pub fn get(&self, tag: Tag<'_>) -> &Facts {
        self.0[tag.index()].get_or_init(|| {
            let shape = Shape::of(tag);
            let [voice, tense] = ["Voice", "Tense"].map(|name| tag.feature(name).unwrap_or("_"));
            let kind = match shape.kind_name() {
                "verb" => [shape.form_name(), voice, shape.names()[2]],
                other => [other, voice, tense],
            };
            Facts {
                shape,
                feats: tag.feats().into(),
                facets: shape.facets(tag.upos()),
                key: hash(&[tag.upos().as_str(), tag.feats()]),
                kind: Box::new(kind.map(Box::from)),
            }
        })
    }
}
