//! The values that several commands' options take.

use palifst::LemmaStyle;
use std::num::NonZeroUsize;

#[derive(Clone, Copy, Default, clap::ValueEnum)]
pub enum Citation {
    /// As dictionaries cite them: ta, vipassī, gata
    #[default]
    Dictionary,
    /// As the UD treebank does: tad, vipassin, gacchati
    Ud,
}

impl From<Citation> for LemmaStyle {
    fn from(citation: Citation) -> Self {
        match citation {
            Citation::Dictionary => Self::Dictionary,
            Citation::Ud => Self::Ud,
        }
    }
}

pub fn at_least_one(text: &str) -> Result<usize, &'static str> {
    let number = text.parse::<NonZeroUsize>();
    number.map(Into::into).or(Err("give a number from 1 up"))
}

#[derive(Default, clap::Args)]
pub struct Features {
    /// Only forms with all of these features: Case=Dat,Number=Sing or dative,singular
    #[arg(long, visible_alias = "feats", value_name = "LIST")]
    features: Vec<String>,
}

impl Features {
    pub fn each(&self) -> Vec<String> {
        let each = self.features.iter().flat_map(|list| list.split([',', '|']));
        each.map(str::to_owned).collect()
    }
}
