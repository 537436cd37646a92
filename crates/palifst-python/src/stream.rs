//! Tagging files lazily, a batch at a time.

use crate::convert::sentences::Sentences;
use crate::engine::Engine;
use crate::errors::{OrRaise, os_error};
use crate::options;
use palifst_corpus::{ReadOptions, Reader, Source, TaggedSentence, TextTagger, Writer, walk};
use pyo3::prelude::*;
use pyo3::sync::MutexExt;
use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

/// The files that are still to be read, or why one cannot be.
pub struct Files {
    waiting: VecDeque<PyResult<PathBuf>>,
    options: ReadOptions,
    only_warns: bool,
}

impl Files {
    /// Lists the files at once, so that a mistyped path fails where it was given.
    pub fn list(paths: &Bound<'_, PyAny>, options: ReadOptions, errors: &str) -> PyResult<Self> {
        let only_warns = options::choose("errors", errors, &[("raise", false), ("warn", true)])?;
        let mut waiting = VecDeque::new();
        for path in options::paths(paths)? {
            match path.metadata().map_err(|error| os_error(&error, &path)) {
                Ok(_) => waiting.extend(walk(&path).map(|file| file.map(|f| f.path).or_raise())),
                Err(error) if only_warns => waiting.push_back(Err(error)),
                Err(error) => return Err(error),
            }
        }
        Ok(Self {
            waiting,
            options,
            only_warns,
        })
    }
}

struct Progress<'a> {
    tagger: TextTagger<'a>,
    reader: Option<Reader<'a>>,
}

self_cell::self_cell! {
    struct Running {
        owner: Arc<Engine>,
        #[not_covariant]
        dependent: Progress,
    }
}

/// What each step of a stream gives.
pub enum Output {
    Records(Sentences),
    Text(Writer<'static>),
}

struct State {
    running: Running,
    files: Files,
    /// The file that `ready` comes from.
    path: PathBuf,
    ready: VecDeque<TaggedSentence>,
    output: Output,
}

/// An iterator over tagged files.
#[pyclass(frozen, module = "palifst._native")]
pub struct Stream(Mutex<State>);

impl Stream {
    pub fn new(engine: &Arc<Engine>, files: Files, mut output: Output) -> Self {
        if let Output::Text(writer) = &mut output {
            writer.qualify_ids = files.waiting.len() > 1;
        }
        Self(Mutex::new(State {
            running: Running::new(engine.clone(), |engine| Progress {
                tagger: engine.text_tagger(),
                reader: None,
            }),
            files,
            path: PathBuf::new(),
            ready: VecDeque::new(),
            output,
        }))
    }
}

#[pymethods]
impl Stream {
    fn __iter__(this: Bound<'_, Self>) -> Bound<'_, Self> {
        this
    }

    fn __next__<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        let locked = self.0.lock_py_attached(py);
        let state = &mut *locked.unwrap_or_else(PoisonError::into_inner);
        loop {
            py.check_signals()?;
            if let Some(item) = state.take(py)? {
                return Ok(Some(item));
            }
            match py.detach(|| state.advance()) {
                Ok(true) => {}
                Ok(false) => return Ok(None),
                Err(error) if state.files.only_warns => {
                    let message = error.value(py).str()?;
                    py.import("warnings")?.call_method1("warn", (message,))?;
                }
                Err(error) => return Err(error),
            }
        }
    }
}

impl State {
    /// The next record, or the text of all that is ready.
    fn take<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        match &mut self.output {
            Output::Records(records) => {
                let file = self.path.as_os_str().into_pyobject(py)?.into_any();
                let record = |it| records.sentence(py, &it, Some(&file), |offset| offset);
                self.ready.pop_front().map(record).transpose()
            }
            Output::Text(_) if self.ready.is_empty() => Ok(None),
            Output::Text(writer) => {
                let (mut writer, name) = (*writer, self.path.to_string_lossy());
                writer.document = &name;
                let ready = std::mem::take(&mut self.ready);
                let text = py.detach(move || writer.to_string(&ready));
                Ok(Some(text.into_pyobject(py)?.into_any()))
            }
        }
    }

    /// Tags one batch, or opens the next file. It says whether there was either.
    fn advance(&mut self) -> PyResult<bool> {
        self.running.with_dependent_mut(|engine, progress| {
            if let Some(batch) = progress.reader.as_mut().and_then(Iterator::next) {
                let keep = |sentence: &TaggedSentence| self.ready.push_back(sentence.clone());
                progress.tagger.tag_batch(&batch.or_raise()?, keep);
                return Ok(true);
            }
            progress.reader = None;
            let Some(path) = self.files.waiting.pop_front() else {
                return Ok(false);
            };
            self.path = path?;
            let scripts = engine.analyzer().scripts();
            let reader = Reader::open(open(&self.path)?, &self.files.options, scripts);
            progress.reader = Some(reader.or_raise()?);
            Ok(true)
        })
    }
}

fn open(path: &Path) -> PyResult<Source> {
    let file = std::fs::File::open(path).map_err(|error| os_error(&error, path))?;
    Ok(Source::reader(path.to_string_lossy(), file))
}
