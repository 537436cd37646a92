//! From sources to a pack, step by step.

mod costs;
mod entries;
mod expand;
mod forms;
mod groups;
mod sounds;
pub(crate) mod writer;

use crate::alphabet::Letters;
use crate::conditions::Conditions;
use crate::counts::Counts;
use crate::grammar::features::Features;
use crate::grammar::lexicon::Lexicon;
use crate::grammar::paradigms::Paradigms;
use crate::patterns::Definitions;
use crate::sandhi;
use crate::sources::{File, Kind, Sources};
use expand::Expanded;
use groups::Groups;
use palifst_core::internal::Section;
use palifst_source::Result;
use palifst_source::xml::Element;
use writer::Writer;
use zerocopy::little_endian::I16;

impl Sources {
    /// Builds the pack. The same sources always give the same bytes.
    pub fn compile(&self) -> Result<Vec<u8>> {
        let mut writer = Writer::default();
        let letters = Letters::read(self.required(Kind::Alphabet, "alphabet.tsv")?)?;
        let definitions = Definitions::shared(&letters, self.of_kind(Kind::Rules))?;
        let counts = Counts::read(self)?;
        let mut conditions = Conditions::default();

        let rules = sandhi::read(self.of_kind(Kind::Rules), &definitions, &mut conditions)?;
        sandhi::maps::write(&rules, &letters, &counts, &mut writer)?;

        let features = Features::read(self.of_kind(Kind::Features))?;
        let mut elements = Vec::new();
        for file in self.of_kind(Kind::Paradigms) {
            elements.extend(Element::read(&file.name, &file.text, "paradigms")?);
        }
        let mut paradigms = Paradigms::read(&elements, &features, &definitions)?;
        let mut lexicon = Lexicon::default();
        for file in self.of_kind(Kind::Lexicon) {
            lexicon.read(file, &paradigms, &letters, &mut conditions)?;
        }
        for file in self.of_kind(Kind::Irregular) {
            lexicon.read_irregular(file, &features, &letters)?;
        }

        writer.section(
            Section::Derivations,
            lexicon.derive(self, &paradigms, &features, &letters)?,
        );

        let expanded = Expanded::new(lexicon, &mut paradigms, &letters)?;
        let mut groups = Groups::new(&paradigms, &features, &letters);
        let words = entries::arrange(&expanded, &paradigms, &counts, &letters, &mut groups);
        groups.weigh(&words, &counts);
        forms::write(&words, &mut groups, &letters, &counts.weights, &mut writer)?;
        entries::write(&words, &paradigms, &groups, &letters, &mut writer)?;
        groups.write(&conditions, &mut writer)?;
        sounds::write(self, &words, &definitions, &mut writer)?;

        writer.section(
            Section::About,
            format!("{}\n{}\n{}", letters.code, letters.name, self.notice).into(),
        );
        writer.records(Section::Alphabet, std::slice::from_ref(&*letters.record));
        writer.records(Section::Weights, &counts.weights.map(I16::new));
        writer.section(Section::StemRules, paradigms.stem_rules.to_bytes());
        writer.section(Section::Scripts, self.scripts(&letters)?);
        writer.section(Section::Tagger, crate::tagger::section(self, letters.code)?);
        writer.finish()
    }

    fn scripts(&self, letters: &Letters<'_>) -> Result<Vec<u8>> {
        let roman_only = File {
            name: "alphabet.tsv".into(),
            kind: Kind::Scripts,
            text: letters.roman_script(),
        };
        let file = self
            .of_kind(Kind::Scripts)
            .next_back()
            .unwrap_or(&roman_only);
        palifst_script::compile(&file.text)
            .map_err(|error| file.place(error.line).error(error.cause))
    }
}
