//! The way from a pack to its derivation rules.

use crate::pack::layout::Section;
use crate::{Analyzer, Derivations, Error};

impl Analyzer {
    /// The rules that derive forms step by step. Opening them reads the rules, so keep the result
    /// while there are words to derive. They take words as [`normalize`](Self::normalize) gives them.
    pub fn derivations(&self) -> Result<Derivations<'_>, Error> {
        match self.section(Section::Derivations) {
            [] => Err(Error::bad_pack("the pack has no derivation rules")),
            bytes => Derivations::open(bytes).map_err(Error::bad_pack),
        }
    }
}
