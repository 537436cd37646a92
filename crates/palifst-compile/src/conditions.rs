//! Conditions on a neighbour's grammar. Each becomes one bit of every tag.

use palifst_core::Upos;

#[derive(Default)]
pub(crate) struct Conditions(Vec<Vec<String>>);

impl Conditions {
    /// The number, from 1, of a list of UD features and parts of speech; zero for an empty one.
    pub fn number(&mut self, text: &str) -> Result<u8, String> {
        let choice = |text: &str| match text.contains('=') {
            true => Ok(text.to_owned()),
            false => text
                .parse::<Upos>()
                .map(|upos| upos.to_string())
                .map_err(|error| error.to_string()),
        };
        let mut choices = text
            .split([' ', '|'])
            .filter(|text| !text.is_empty())
            .map(choice)
            .collect::<Result<Vec<_>, _>>()?;
        choices.sort();
        if choices.is_empty() {
            return Ok(0);
        }
        let index = self
            .0
            .iter()
            .position(|known| *known == choices)
            .unwrap_or(self.0.len());
        if index == u32::BITS as usize {
            return Err(format!(
                "a language may have {} different conditions at most",
                u32::BITS
            ));
        } else if index == self.0.len() {
            self.0.push(choices);
        }
        Ok(index as u8 + 1)
    }

    /// The bits of the conditions that a tag meets.
    pub fn met_by(&self, upos: Upos, feats: &str) -> u32 {
        let holds = |choice: &String| {
            choice == upos.as_str() || feats.split('|').any(|feature| feature == choice)
        };
        self.0
            .iter()
            .enumerate()
            .map(|(bit, choices)| u32::from(choices.iter().any(holds)) << bit)
            .sum()
    }
}
