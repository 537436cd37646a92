//! The tagger's section, from its constraints and its weights. docs/tagging.md gives the formats.

mod constraints;
mod weights;

use crate::sources::{File, Kind, Sources, read_text, tidy};
use palifst_core::Analyzer;
use palifst_core::internal::Section;
use palifst_core::tagger::internal::{Model, ModelBuilder, UNIT};
use palifst_source::{Error, Result};
use std::path::Path;

/// No weight is larger than this, so that sums of them fit their type.
const LARGEST_WEIGHT: f32 = 50.0;

pub(crate) fn section(sources: &Sources, language: &str) -> Result<Vec<u8>> {
    let named = |name| (sources.of_kind(Kind::Model)).filter(move |f| f.base_name() == name);
    let (mut builder, mut rules) = (ModelBuilder::new(Model::default()), String::new());
    for file in named("constraints.txt") {
        constraints::read(file, &mut builder)?;
        rules.extend(file.lines().flat_map(|(_, line)| [line, "\n"]));
    }
    named("tagger.tsv").try_fold(builder.finish(rules.as_bytes()), |section, file| {
        apply(Model::open(&section), file, language)
    })
}

/// A copy of a pack whose tagger has the weights in a file that `palifst train` wrote.
pub fn with_weights_file(analyzer: &Analyzer, path: impl AsRef<Path>) -> Result<Analyzer> {
    let path = path.as_ref();
    match read_text(path)? {
        text if text.trim().is_empty() => Err(Error::in_file(path.display(), "the file is empty")),
        text => with_weights(analyzer, &path.to_string_lossy(), &text),
    }
}

/// [`with_weights_file`], from memory. Empty weights leave the pack's constraints alone.
pub fn with_weights(analyzer: &Analyzer, name: &str, weights: &str) -> Result<Analyzer> {
    let model = Model::open(analyzer.section(Section::Tagger));
    let section = apply(model, &model_file(name, weights), analyzer.language())?;
    (analyzer.with_section(Section::Tagger, section)).map_err(|cause| Error::in_file(name, cause))
}

fn model_file(name: &str, text: &str) -> File {
    File {
        name: name.to_owned(),
        kind: Kind::Model,
        text: tidy(text),
    }
}

/// Adds a file's weights to what its `base` line names.
fn apply(model: Model<'_>, file: &File, language: &str) -> Result<Vec<u8>> {
    let mut lines = file.lines().peekable();
    let mut setting = |name: &str| {
        let line = lines.next_if(|(_, line)| line.split_whitespace().next() == Some(name));
        line.map(|(place, line)| (place, line[name.len()..].trim()))
    };
    if let Some((place, code)) = setting("language").filter(|own| own.1 != language) {
        return Err(place.error(format!("the weights are for `{code}`, not `{language}`")));
    }
    let mut builder = ModelBuilder::new(Model::default());
    match setting("base") {
        None | Some((_, "constraints")) => {
            let rules = String::from_utf8_lossy(model.constraints);
            constraints::read(&model_file("the pack's constraints", &rules), &mut builder)?;
        }
        Some((_, "pack")) => builder = ModelBuilder::new(model),
        Some((_, "nothing")) => {}
        Some((place, _)) => {
            return Err(place.error("the base is `constraints`, `pack` or `nothing`"));
        }
    }
    for (place, line) in lines {
        weights::read_line(line, &mut builder).map_err(|cause| place.error(cause))?;
    }
    Ok(builder.finish(model.constraints))
}

fn weight(text: &str) -> Result<i16, String> {
    let number = text.parse::<f32>().ok();
    let number = number.filter(|number| number.abs() <= LARGEST_WEIGHT);
    let wrong = || format!("`{text}` is not a number from -{LARGEST_WEIGHT} to {LARGEST_WEIGHT}");
    Ok((number.ok_or_else(wrong)? / UNIT).round() as i16)
}

fn one_of(names: &[&str], name: &str) -> Result<usize, String> {
    let found = names.iter().position(|&known| known == name);
    found.ok_or_else(|| format!("`{name}` is not one of {}", names.join(", ")))
}
