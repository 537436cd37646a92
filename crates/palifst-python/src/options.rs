//! Python's arguments as the library's options.

use crate::errors::{OrRaise, value_error};
use palifst::{Analyzer, LemmaStyle, LookupOptions, Mode, SplitOptions, WordClass};
use palifst_corpus::{ReadOptions, Writer};
use palifst_script::Script;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyMapping, PyString};
use std::path::PathBuf;

/// The value that `name` stands for, or an error that lists the names.
pub fn choose<T: Copy>(argument: &str, name: &str, choices: &[(&str, T)]) -> PyResult<T> {
    let found = choices.iter().find(|choice| choice.0 == name);
    found.map(|choice| choice.1).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|choice| choice.0).collect();
        let names = names.join(", ");
        value_error(format!("{argument} is `{name}`, not one of {names}"))
    })
}

pub fn at_least(least: usize, argument: &str, value: isize) -> PyResult<usize> {
    let fitting = usize::try_from(value).ok().filter(|&value| value >= least);
    fitting.ok_or_else(|| value_error(format!("{argument} must be at least {least}")))
}

pub fn lemma_style(name: &str) -> PyResult<LemmaStyle> {
    let styles = [
        ("dictionary", LemmaStyle::Dictionary),
        ("ud", LemmaStyle::Ud),
    ];
    choose("lemma_style", name, &styles)
}

pub fn word_class(name: Option<&str>) -> PyResult<WordClass> {
    name.map_or(Ok(WordClass::ANY), str::parse).or_raise()
}

pub fn lookup(class: Option<&str>, mode: &str) -> PyResult<LookupOptions> {
    let modes = [
        ("full", Mode::Full),
        ("loose", Mode::Full),
        ("lexicon", Mode::LexiconOnly),
        ("rules", Mode::RulesOnly),
    ];
    let mut options = LookupOptions::default();
    options.class = word_class(class)?;
    options.mode = choose("mode", mode, &modes)?;
    options.loose = mode == "loose";
    Ok(options)
}

pub fn split(top: isize, depth: Option<isize>, prefixes: bool) -> PyResult<SplitOptions> {
    let mut options = SplitOptions::default();
    options.top = at_least(1, "top", top)?;
    options.depth = depth.map(|n| at_least(0, "depth", n)).transpose()?;
    options.prefixes = prefixes;
    Ok(options)
}

pub fn script<'a>(analyzer: &'a Analyzer, name: &str) -> PyResult<Script<'a>> {
    let scripts = analyzer.scripts();
    scripts.get(name).ok_or_else(|| {
        let names = scripts.names().collect::<Vec<_>>().join(", ");
        value_error(format!("the script is `{name}`, not one of {names}"))
    })
}

pub fn read(
    analyzer: &Analyzer,
    format: Option<&str>,
    encoding: Option<&str>,
    script_name: Option<&str>,
) -> PyResult<ReadOptions> {
    let script = script_name.map(|name| script(analyzer, name)).transpose()?;
    let mut options = ReadOptions::default();
    options.format = format.map(str::parse).transpose().or_raise()?;
    options.encoding = encoding.map(str::parse).transpose().or_raise()?;
    options.script = script.map(Script::id);
    Ok(options)
}

pub fn writer(to: &str, readings: isize, style: &str, glosses: bool) -> PyResult<Writer<'static>> {
    let mut writer = Writer::new(to.parse().or_raise()?);
    writer.readings = at_least(1, "readings", readings)?;
    writer.lemma_style = lemma_style(style)?;
    writer.glosses = glosses;
    Ok(writer)
}

/// The strings of any iterable but a string, whose letters are never what was meant.
pub fn words(words: &Bound<'_, PyAny>) -> PyResult<Vec<String>> {
    if words.is_instance_of::<PyString>() {
        return Err(PyTypeError::new_err(
            "expected a list of words, not one string",
        ));
    }
    words.try_iter()?.map(|word| word?.extract()).collect()
}

/// Features from `"Case=Dat|Number=Sing"`, `["dative", "singular"]` or `{"Case": "Dat"}`.
pub fn features(features: Option<&Bound<'_, PyAny>>) -> PyResult<Vec<String>> {
    let lists = match features {
        None => Vec::new(),
        Some(text) if text.is_instance_of::<PyString>() => vec![text.extract()?],
        Some(other) => match other.cast::<PyMapping>() {
            Ok(mapping) => {
                let pairs: Vec<(String, Bound<'_, PyAny>)> = mapping.items()?.extract()?;
                let join = |(name, value)| format!("{name}={value}");
                pairs.into_iter().map(join).collect()
            }
            Err(_) => words(other)?,
        },
    };
    let each = lists.iter().flat_map(|list| list.split(['|', ',']));
    let each = each.map(str::trim).filter(|f| !matches!(*f, "" | "_"));
    Ok(each.map(str::to_owned).collect())
}

/// One path, or an iterable of them.
pub fn paths(paths: &Bound<'_, PyAny>) -> PyResult<Vec<PathBuf>> {
    match paths.extract() {
        Ok(path) => Ok(vec![path]),
        Err(_) => paths.try_iter()?.map(|path| path?.extract()).collect(),
    }
}
