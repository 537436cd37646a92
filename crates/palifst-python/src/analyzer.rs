//! The class `palifst.Analyzer`. Its doc comments are Python's docstrings.

// Each argument is one of Python's keywords.
#![allow(clippy::too_many_arguments)]

use crate::convert::sentences::Sentences;
use crate::convert::{derivations, words};
use crate::engine::Engine;
use crate::errors::{OrRaise, value_error};
use crate::stream::{Files, Output, Stream};
use crate::{options, tagging};
use palifst::{GenerateOptions, Upos};
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use std::borrow::Cow;
use std::path::PathBuf;
use std::sync::Arc;

type Records<'py> = Vec<Bound<'py, PyAny>>;

/// Between these many words, bulk work takes the GIL to make records and to heed Ctrl-C.
const WORDS_AT_ONCE: usize = 4096;

/// Answers questions about one language: "pi" (Pali) or "sa" (Sanskrit).
///
/// Words may be in any of the language's scripts. Threads may share an analyser, and it pickles.
#[pyclass(frozen, module = "palifst")]
pub struct Analyzer(Arc<Engine>);

#[pymethods]
impl Analyzer {
    #[new]
    #[pyo3(signature = (language = "pi"))]
    fn new(language: &str) -> PyResult<Self> {
        Engine::built_in(language).map(Self)
    }

    /// Maps a pack that `palifst compile` or `palifst import` wrote.
    #[staticmethod]
    fn open(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        let analyzer = py.detach(|| palifst::Analyzer::open(path)).or_raise()?;
        Ok(Self(Engine::of_pack(analyzer)))
    }

    /// Opens a pack in memory.
    #[classmethod]
    fn from_bytes(class: &Bound<'_, pyo3::types::PyType>, pack: Cow<'_, [u8]>) -> PyResult<Self> {
        let open = || palifst::Analyzer::from_bytes(pack.into_owned());
        Ok(Self(Engine::of_pack(class.py().detach(open).or_raise()?)))
    }

    /// The whole pack.
    fn to_bytes(&self) -> &[u8] {
        self.core().as_bytes()
    }

    /// The language's code, such as "pi".
    #[getter]
    fn language(&self) -> &str {
        self.core().language()
    }

    /// The credit and licence of any dictionary that was imported into the pack.
    #[getter]
    fn notice(&self) -> &str {
        self.core().notice()
    }

    /// The names of the scripts that the language is written in.
    #[getter]
    fn scripts(&self) -> Vec<&str> {
        self.core().scripts().names().collect()
    }

    /// Every analysis of a word, the likeliest first. There is always one: a word that is not of
    /// the language has the source "none".
    ///
    /// word_class is a part of speech such as "noun". The mode "loose" also finds words typed
    /// without diacritics, "lexicon" neither splits nor guesses, and "rules" goes by endings alone.
    #[pyo3(signature = (word, *, word_class = None, mode = "full", lemma_style = "dictionary"))]
    fn lookup<'py>(
        &self,
        py: Python<'py>,
        word: &str,
        word_class: Option<&str>,
        mode: &str,
        lemma_style: &str,
    ) -> PyResult<Records<'py>> {
        let (word, options) = (self.roman(word), options::lookup(word_class, mode)?);
        let found = self.core().lookup_with(&word, &options).or_raise()?;
        words::analyses(py, &found, &word, options::lemma_style(lemma_style)?)
    }

    /// lookup for each word, with the GIL released.
    #[pyo3(signature = (words, *, word_class = None, mode = "full", lemma_style = "dictionary"))]
    fn lookup_many<'py>(
        &self,
        words: &Bound<'py, PyAny>,
        word_class: Option<&str>,
        mode: &str,
        lemma_style: &str,
    ) -> PyResult<Vec<Records<'py>>> {
        let options = options::lookup(word_class, mode)?;
        let style = options::lemma_style(lemma_style)?;
        self.each_word(
            words,
            |word| self.core().lookup_with(word, &options),
            |word, found| words::analyses(words.py(), &found, word, style),
        )
    }

    /// The lemmas that a word may have, each with its part of speech, the likeliest first.
    #[pyo3(signature = (word, *, word_class = None, mode = "full", lemma_style = "dictionary"))]
    fn lemmatize(
        &self,
        word: &str,
        word_class: Option<&str>,
        mode: &str,
        lemma_style: &str,
    ) -> PyResult<Vec<(String, &'static str)>> {
        let options = options::lookup(word_class, mode)?;
        let (word, style) = (self.roman(word), options::lemma_style(lemma_style)?);
        let lemmas = self.core().lemmatize_with(&word, &options, style);
        let named = |(lemma, upos): (String, Upos)| (lemma, upos.as_str());
        Ok(lemmas.or_raise()?.into_iter().map(named).collect())
    }

    /// A key for searching, which the forms of one word share. It need not be a word itself.
    fn stem(&self, word: &str) -> PyResult<String> {
        self.core().stem(&self.roman(word)).or_raise()
    }

    /// The forms of a lemma, for each entry that it has. For an unknown lemma, or with
    /// rules_only, the forms in each paradigm that its ending suggests.
    ///
    /// features narrows them: "Case=Dat|Number=Sing", ["dative", "singular"] or {"Case": "Dat"}.
    #[pyo3(signature = (lemma, features = None, *, word_class = None, paradigm = None, rules_only = false))]
    fn generate<'py>(
        &self,
        py: Python<'py>,
        lemma: &str,
        features: Option<&Bound<'py, PyAny>>,
        word_class: Option<&str>,
        paradigm: Option<String>,
        rules_only: bool,
    ) -> PyResult<Records<'py>> {
        let mut options = GenerateOptions::default();
        options.class = options::word_class(word_class)?;
        options.features = options::features(features)?;
        (options.paradigm, options.ignore_lexicon) = (paradigm, rules_only);
        let found = (self.core().generate_with(&self.roman(lemma), &options)).or_raise()?;
        found.iter().map(|it| words::inflection(py, it)).collect()
    }

    /// The likeliest divisions into words and compound members, with at most depth junctions.
    /// A simple word's first is the word itself. A word that is not of the language has none.
    #[pyo3(signature = (word, *, top = 5, depth = None, prefixes = false))]
    fn split<'py>(
        &self,
        py: Python<'py>,
        word: &str,
        top: isize,
        depth: Option<isize>,
        prefixes: bool,
    ) -> PyResult<Records<'py>> {
        let options = options::split(top, depth, prefixes)?;
        let found = self.core().split_with(&self.roman(word), &options);
        words::splits(py, &found.or_raise()?)
    }

    /// split for each word, with the GIL released.
    #[pyo3(signature = (words, *, top = 5, depth = None, prefixes = false))]
    fn split_many<'py>(
        &self,
        words: &Bound<'py, PyAny>,
        top: isize,
        depth: Option<isize>,
        prefixes: bool,
    ) -> PyResult<Vec<Records<'py>>> {
        let options = options::split(top, depth, prefixes)?;
        self.each_word(
            words,
            |word| self.core().split_with(word, &options),
            |_, found| words::splits(words.py(), &found),
        )
    }

    /// The ways to join two or more words by sandhi, the likeliest first.
    #[pyo3(signature = (*words, top = 20))]
    fn merge<'py>(
        &self,
        py: Python<'py>,
        words: Vec<String>,
        top: isize,
    ) -> PyResult<Records<'py>> {
        let (line, top) = (words.join(" "), options::at_least(1, "top", top)?);
        let line = self.roman(&line);
        let words: Vec<_> = line.split_whitespace().collect();
        if words.len() < 2 {
            return Err(value_error("merge needs two or more words"));
        }
        let found = self.core().merge(&words).or_raise()?;
        let best = found.iter().take(top);
        best.map(|it| words::merge(py, it)).collect()
    }

    /// The text in another script. Its own script is detected unless it is named.
    #[pyo3(signature = (text, to = None, *, script = None))]
    fn transliterate(
        &self,
        text: &str,
        to: Option<&str>,
        script: Option<&str>,
    ) -> PyResult<String> {
        let (scripts, named) = (self.core().scripts(), |it| options::script(self.core(), it));
        let from = script.map_or_else(|| Ok(scripts.detect(text)), named)?;
        Ok(from.convert(text, to.map_or(Ok(scripts.roman()), named)?))
    }

    /// The sentences of a string, with each token's reading chosen in context.
    ///
    /// readings is how many to give for a token at most. A token is text[token.start:token.end].
    #[pyo3(signature = (text, *, readings = 1, lemma_style = "dictionary", format = "plain", script = None))]
    fn tag<'py>(
        &self,
        py: Python<'py>,
        text: &str,
        readings: isize,
        lemma_style: &str,
        format: &str,
        script: Option<&str>,
    ) -> PyResult<Records<'py>> {
        let records = sentence_records(readings, lemma_style)?;
        let options = options::read(self.core(), Some(format), Some("utf-8"), script)?;
        let sentences = py.detach(|| tagging::tag(&self.0, text, &options))?;
        tagging::records(py, text, &sentences, records)
    }

    /// A string tagged as `palifst tag` prints it: "conllu", "tsv", "json" or "text".
    #[pyo3(signature = (text, to, *, readings = 1, lemma_style = "dictionary", glosses = false, format = "plain", script = None))]
    fn tag_as(
        &self,
        py: Python<'_>,
        text: &str,
        to: &str,
        readings: isize,
        lemma_style: &str,
        glosses: bool,
        format: &str,
        script: Option<&str>,
    ) -> PyResult<String> {
        let mut writer = options::writer(to, readings, lemma_style, glosses)?;
        writer.document = tagging::NAME;
        let options = options::read(self.core(), Some(format), Some("utf-8"), script)?;
        py.detach(|| Ok(writer.to_string(&tagging::tag(&self.0, text, &options)?)))
    }

    /// An iterator over the sentences of files and folders, which reads them as it goes.
    ///
    /// Format, encoding and script are detected unless they are named. Offsets count bytes. With
    /// errors="warn", a bad file gives a warning and the rest are still read.
    #[pyo3(signature = (paths, *, readings = 1, lemma_style = "dictionary", format = None, encoding = None, script = None, errors = "raise"))]
    fn tag_files(
        &self,
        paths: &Bound<'_, PyAny>,
        readings: isize,
        lemma_style: &str,
        format: Option<&str>,
        encoding: Option<&str>,
        script: Option<&str>,
        errors: &str,
    ) -> PyResult<Stream> {
        let output = Output::Records(sentence_records(readings, lemma_style)?);
        let options = options::read(self.core(), format, encoding, script)?;
        Ok(Stream::new(
            &self.0,
            Files::list(paths, options, errors)?,
            output,
        ))
    }

    /// tag_files as `palifst tag` prints it: an iterator over strings of whole sentences.
    #[pyo3(signature = (paths, to, *, readings = 1, lemma_style = "dictionary", glosses = false, format = None, encoding = None, script = None, errors = "raise"))]
    fn tag_files_as(
        &self,
        paths: &Bound<'_, PyAny>,
        to: &str,
        readings: isize,
        lemma_style: &str,
        glosses: bool,
        format: Option<&str>,
        encoding: Option<&str>,
        script: Option<&str>,
        errors: &str,
    ) -> PyResult<Stream> {
        let output = Output::Text(options::writer(to, readings, lemma_style, glosses)?);
        let options = options::read(self.core(), format, encoding, script)?;
        Ok(Stream::new(
            &self.0,
            Files::list(paths, options, errors)?,
            output,
        ))
    }

    /// How the grammarians' rules make a word, once for each root and cell that give it.
    fn derive<'py>(&self, py: Python<'py>, word: &str) -> PyResult<Records<'py>> {
        let word = self.normal(word);
        let found = py.detach(|| self.0.derive(|rules| rules.of_word(&word)))?;
        found
            .iter()
            .map(|it| derivations::derivation(py, it))
            .collect()
    }

    /// The derivations of each form of a root that has all the features: "Mood=Opt|Person=3".
    #[pyo3(signature = (root, features = None))]
    fn derive_root<'py>(
        &self,
        py: Python<'py>,
        root: &str,
        features: Option<&Bound<'py, PyAny>>,
    ) -> PyResult<Records<'py>> {
        let root = self.normal(root.trim().trim_start_matches('√'));
        let features = options::features(features)?.join("|");
        let found = py.detach(|| self.0.derive(|rules| rules.of_root(&root, &features)))?;
        found
            .iter()
            .map(|it| derivations::derivation(py, it))
            .collect()
    }

    /// The roots and stems that derivations start from.
    fn roots(&self, py: Python<'_>) -> PyResult<Vec<String>> {
        py.detach(|| (self.0).derive(|it| Ok(it.roots().into_iter().map(Into::into).collect())))
    }

    /// A built-in analyser travels by name. Any other takes its pack along, as the machine that
    /// unpickles it may not have the file.
    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyAny>, (Bound<'py, PyAny>,))> {
        let class = py.get_type::<Self>().into_any();
        if self.0.is_built_in {
            return Ok((class, (self.language().into_pyobject(py)?.into_any(),)));
        }
        let pack = PyBytes::new(py, self.to_bytes()).into_any();
        Ok((class.getattr("from_bytes")?, (pack,)))
    }

    fn __repr__(&self) -> String {
        match self.0.is_built_in {
            true => format!("Analyzer('{}')", self.language()),
            false => format!("<Analyzer of a {} pack>", self.core().language_name()),
        }
    }
}

impl Analyzer {
    fn core(&self) -> &palifst::Analyzer {
        self.0.analyzer()
    }

    fn roman<'w>(&self, word: &'w str) -> Cow<'w, str> {
        self.core().romanize(word.trim())
    }

    fn normal(&self, word: &str) -> String {
        let word = self.roman(word);
        self.core().normalize(&word).unwrap_or_else(|| word.into())
    }

    /// Answers many words without the GIL, and makes records of the answers with it.
    fn each_word<'py, T: Send>(
        &self,
        words: &Bound<'py, PyAny>,
        answer: impl Fn(&str) -> Result<T, palifst::Error> + Sync,
        records: impl Fn(&str, T) -> PyResult<Records<'py>>,
    ) -> PyResult<Vec<Records<'py>>> {
        let (py, mut all) = (words.py(), Vec::new());
        for chunk in options::words(words)?.chunks(WORDS_AT_ONCE) {
            let answers: Vec<_> = py.detach(|| {
                let roman = chunk.iter().map(|word| self.roman(word));
                roman.map(|word| (answer(&word), word)).collect()
            });
            for (answer, word) in answers {
                all.push(records(&word, answer.or_raise()?)?);
            }
            py.check_signals()?;
        }
        Ok(all)
    }
}

fn sentence_records(readings: isize, lemma_style: &str) -> PyResult<Sentences> {
    let readings = options::at_least(1, "readings", readings)?;
    Ok(Sentences::new(options::lemma_style(lemma_style)?, readings))
}
