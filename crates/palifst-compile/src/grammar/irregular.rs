//! Adds whole forms to entries, from lines such as `eko{case=nominative}`.

use super::cells::Cell;
use super::features::Features;
use super::lexicon::Lexicon;
use crate::alphabet::Letters;
use crate::sources::File;
use palifst_core::Upos;
use palifst_source::{At, Result};

const MOST_CELLS_IN_A_LINE: usize = 1000;

type Keys<'s> = Vec<(&'s str, &'s str)>;

impl Lexicon<'_> {
    pub fn read_irregular(
        &mut self,
        file: &File,
        features: &Features,
        letters: &Letters<'_>,
    ) -> Result<()> {
        let mut shared = Keys::new();
        for (place, line) in file.lines() {
            let parsed = line.strip_suffix('}').and_then(|line| line.split_once('{'));
            let (forms, keys) = parsed
                .ok_or("a line is written form{key=value, key=value}")
                .at(place)?;
            let keys = keys
                .split(',')
                .filter(|pair| !pair.trim().is_empty())
                .map(|pair| pair.split_once('=').unwrap_or((pair, "")));
            let keys: Keys<'_> = keys
                .map(|(key, value)| (key.trim(), value.trim()))
                .collect();
            if forms.is_empty() {
                shared = keys;
                continue;
            }
            let inherited = shared
                .iter()
                .filter(|(key, _)| keys.iter().all(|own| own.0 != *key));
            let keys: Keys<'_> = inherited.chain(&keys).copied().collect();
            self.add_forms(forms, &keys, features, letters).at(place)?;
        }
        Ok(())
    }

    fn add_forms(
        &mut self,
        forms: &str,
        keys: &Keys<'_>,
        features: &Features,
        letters: &Letters<'_>,
    ) -> Result<(), String> {
        let (mut lemma, mut upos, mut bundles) = (None, None, vec![Vec::new()]);
        for &(key, values) in keys {
            match key {
                "lemma" => lemma = Some(values),
                "pos" => upos = Some(values.parse::<Upos>().map_err(|error| error.to_string())?),
                "paradigm" => {}
                _ => {
                    let values = values
                        .split('|')
                        .map(|value| features.find(key, value.trim()))
                        .collect::<Result<Vec<_>, _>>()?;
                    if bundles.len() * values.len() > MOST_CELLS_IN_A_LINE {
                        return Err(format!(
                            "a line may give {MOST_CELLS_IN_A_LINE} cells at most"
                        ));
                    }
                    bundles = bundles
                        .iter()
                        .flat_map(|bundle| {
                            values.iter().map(|&value| features.with(bundle, &[value]))
                        })
                        .collect();
                }
            }
        }
        let lemma =
            lemma.ok_or("no lemma is given, here or in a line such as {lemma=eka} above")?;
        let fits = |&index: &usize| {
            self.entries[index].key.kind == 0
                && upos.is_none_or(|upos| self.entries[index].key.upos == upos)
        };
        let index = self.with_lemma(&letters.encode(lemma)?).find(fits);
        let index = index.ok_or(format!("the lexicon has no such entry for `{lemma}`"))?;
        for form in forms.split_whitespace() {
            let ending = letters.encode(form)?;
            let cells = bundles.iter().map(|bundle| Cell {
                ending: ending.clone(),
                change: 0,
                bundle: bundle.clone(),
            });
            self.entries[index].irregular.extend(cells);
        }
        Ok(())
    }
}
