//! The features that a grammar declares.

use crate::sources::File;
use palifst_source::table::{self, Row};
use palifst_source::{At, Result};
use std::collections::BTreeMap;

/// A row of `features.tsv`, by its position.
pub(crate) type Feature = u16;

/// Features in the order of the file, at most one of each name.
pub(crate) type Bundle = Vec<Feature>;

struct Declared {
    name: String,
    value: String,
    ud: String,
}

pub(crate) struct Features(Vec<Declared>);

impl Features {
    pub fn read<'s>(files: impl Iterator<Item = &'s File>) -> Result<Self> {
        let mut features = Vec::new();
        for file in files {
            for Row { place, cells } in
                table::read(&file.name, &file.text, ["name", "value", "ud"], 3)?
            {
                let [name, value, ud] = cells.map(|cell| {
                    if cell == "_" {
                        String::new()
                    } else {
                        cell.into_owned()
                    }
                });
                check_ud(&ud).at(place)?;
                if name.is_empty()
                    || [&name, &value]
                        .iter()
                        .any(|text| text.contains(['|', '=', ' ']))
                {
                    return Err(place.error("a feature's name and value are single words"));
                }
                Feature::try_from(features.len()).map_err(|_| place.error("too many features"))?;
                features.push(Declared { name, value, ud });
            }
        }
        Ok(Self(features))
    }

    fn get(&self, feature: Feature) -> &Declared {
        &self.0[usize::from(feature)]
    }

    pub fn find(&self, name: &str, value: &str) -> Result<Feature, String> {
        if let Some(index) = self
            .0
            .iter()
            .position(|known| known.name == name && known.value == value)
        {
            return Ok(index as Feature);
        }
        let values: Vec<_> = self
            .0
            .iter()
            .filter(|known| known.name == name)
            .map(|known| &*known.value)
            .collect();
        Err(match values.is_empty() {
            true => format!("features.tsv declares no feature `{name}`"),
            false => format!(
                "`{value}` is not a value of `{name}`, which has: {}",
                values.join(", ")
            ),
        })
    }

    /// Features written `name=value`, separated by spaces.
    pub fn find_all(&self, text: &str) -> Result<Vec<Feature>, String> {
        let pairs = text
            .split_whitespace()
            .map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        pairs.map(|(name, value)| self.find(name, value)).collect()
    }

    /// The features that UD's stand for, taking those in `preferred` where there is a choice.
    pub fn matching_ud(&self, feats: &str, preferred: &[Feature]) -> Result<Bundle, String> {
        let wanted = |feature: &Feature| {
            self.get(*feature)
                .ud
                .split('|')
                .all(|pair| feats.split('|').any(|other| other == pair))
        };
        let find = |pair| {
            let mut candidates = preferred
                .iter()
                .copied()
                .chain(0..self.0.len() as Feature)
                .filter(wanted);
            let found =
                candidates.find(|&feature| self.get(feature).ud.split('|').any(|own| own == pair));
            found.ok_or(format!("features.tsv has no feature for {pair}"))
        };
        Ok(self.with(
            &[],
            &feats.split('|').map(find).collect::<Result<Vec<_>, _>>()?,
        ))
    }

    /// A bundle with more features, which override any of the same name.
    pub fn with(&self, bundle: &[Feature], more: &[Feature]) -> Bundle {
        let mut bundle = bundle.to_vec();
        for &feature in more {
            bundle.retain(|&other| self.get(other).name != self.get(feature).name);
            bundle.push(feature);
        }
        if self.is_stem(&bundle) {
            bundle.retain(|&feature| {
                !["Case=", "Number=", "Gender="]
                    .iter()
                    .any(|name| self.get(feature).ud.starts_with(name))
            });
        }
        bundle.sort_unstable();
        bundle
    }

    pub fn is_stem(&self, bundle: &[Feature]) -> bool {
        bundle
            .iter()
            .any(|&feature| self.get(feature).ud.contains("Compound=Yes"))
    }

    pub fn is_marked(&self, bundle: &[Feature]) -> bool {
        bundle
            .iter()
            .any(|&feature| self.get(feature).name == "mark")
    }

    /// A bundle and some further UD features, as CoNLL-U writes them.
    pub fn feats(&self, bundle: &[Feature], more: &str) -> String {
        let lists = bundle
            .iter()
            .map(|&feature| &*self.get(feature).ud)
            .chain([more]);
        let pairs = lists
            .flat_map(|list| list.split('|'))
            .filter_map(|pair| Some((pair.split_once('=')?.0.to_lowercase(), pair)));
        let sorted: Vec<_> = pairs.collect::<BTreeMap<_, _>>().into_values().collect();
        if sorted.is_empty() {
            "_".to_owned()
        } else {
            sorted.join("|")
        }
    }

    /// A bundle in the grammar's own names.
    pub fn grammar(&self, bundle: &[Feature]) -> String {
        let pairs = bundle
            .iter()
            .map(|&feature| self.get(feature))
            .map(|feature| format!("{}={}", feature.name, feature.value));
        pairs.collect::<Vec<_>>().join("|")
    }
}

pub(crate) fn check_ud(feats: &str) -> Result<(), String> {
    let is_word = |text: &str| {
        text.starts_with(|c: char| c.is_ascii_uppercase() || c.is_ascii_digit())
            && text
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || "[],".contains(c))
    };
    let is_pair = |pair: &str| {
        pair.split_once('=')
            .is_some_and(|(name, value)| is_word(name) && is_word(value))
    };
    match feats.is_empty() || feats.split('|').all(is_pair) {
        true => Ok(()),
        false => Err(format!(
            "`{feats}` is not a list of UD features such as Case=Nom|Number=Sing"
        )),
    }
}
