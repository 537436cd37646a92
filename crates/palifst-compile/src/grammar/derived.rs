//! Runs the derivation rules, and adds their forms to the lexicon if the grammar asks for that.

use super::cells::Cell;
use super::features::Features;
use super::lexicon::{Entry, Key, Lexicon, ListedPart};
use super::paradigms::{DerivedForms, IRREGULAR, Paradigms};
use crate::alphabet::Letters;
use crate::sources::{Kind, Sources};
use palifst_cascade::DerivedForm;
use palifst_source::{At, Result};

impl<'s> Lexicon<'s> {
    /// Returns the pack's section of derivations.
    pub fn derive(
        &mut self,
        sources: &Sources,
        paradigms: &Paradigms<'s>,
        features: &Features,
        letters: &Letters<'_>,
    ) -> Result<Vec<u8>> {
        let files: Vec<_> = sources
            .of_kind(Kind::Derivation)
            .map(|file| (&*file.name, &*file.text))
            .collect();
        if files.is_empty() {
            return Ok(Vec::new());
        }
        let compiled = palifst_cascade::compile(&files)?;
        if let Some(wanted) = &paradigms.derived_forms {
            for form in &compiled.forms {
                self.add_derived(form, wanted, paradigms, features, letters)
                    .at(wanted.place)?;
            }
        }
        Ok(compiled.bytes)
    }

    fn add_derived(
        &mut self,
        form: &DerivedForm,
        wanted: &DerivedForms<'s>,
        paradigms: &Paradigms<'_>,
        features: &Features,
        letters: &Letters<'_>,
    ) -> Result<(), String> {
        let key = Key {
            lemma: letters.encode(&form.root)?,
            upos: wanted.upos,
            paradigm: IRREGULAR,
            kind: 0,
        };
        let index = self.find(&key).unwrap_or_else(|| {
            self.pool(Entry {
                gloss: form.gloss.clone(),
                ..Entry::new(key, Vec::new(), wanted.place)
            })
        });
        let (entry, spelled) = (&mut self.entries[index], letters.encode(&form.form)?);
        match &form.stem_affix {
            Some(affix) => entry
                .parts
                .push(ListedPart::new(affix, spelled, None, paradigms, letters)?),
            None => {
                let bundle = features.matching_ud(&form.features, &wanted.preferred)?;
                entry.irregular.push(Cell {
                    ending: spelled,
                    change: 0,
                    bundle,
                });
            }
        }
        Ok(())
    }
}
