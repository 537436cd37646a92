//! Numbers for the names of features, in order of first use.

use std::collections::HashMap;

/// Number 0 is no name.
#[derive(Debug, Clone)]
pub(super) struct Names {
    numbers: HashMap<String, u32>,
    names: Vec<String>,
}

impl Default for Names {
    fn default() -> Self {
        Self {
            numbers: HashMap::new(),
            names: vec![String::new()],
        }
    }
}

impl Names {
    /// A name that a line of `tagger.tsv` could not hold gets 0.
    pub fn number(&mut self, pieces: &[&str]) -> u32 {
        let is_odd = |c: char| c.is_whitespace() || c.is_control() || c == '\u{feff}';
        if pieces.iter().any(|p| p.is_empty() || p.contains(is_odd)) {
            return 0;
        }
        let number = self.numbers.entry(pieces.join(" "));
        *number.or_insert_with_key(|name| {
            self.names.push(name.clone());
            self.names.len() as u32 - 1
        })
    }

    pub fn name(&self, number: u32) -> &str {
        &self.names[number as usize]
    }

    pub fn pieces(&self, number: u32) -> Vec<&str> {
        self.name(number).split(' ').collect()
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }
}
