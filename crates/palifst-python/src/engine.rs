//! A pack, with what is worth keeping between calls.

use crate::errors::{OrRaise, value_error};
use palifst::tagger::Tagger;
use palifst::{Analyzer, Derivations};
use palifst_corpus::TextTagger;
use pyo3::PyResult;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

type LazyDerivations<'a> = OnceLock<Result<Derivations<'a>, String>>;

self_cell::self_cell! {
    struct Rules {
        owner: Analyzer,
        #[not_covariant]
        dependent: LazyDerivations,
    }
}

pub struct Engine {
    rules: Rules,
    /// Only cloned, so that every call shares its memory of words.
    tagger: OnceLock<Tagger>,
    pub is_built_in: bool,
}

impl Engine {
    /// One engine serves each built-in language, so a worker that unpickles an analyser for every
    /// task still meets each word only once.
    pub fn built_in(language: &str) -> PyResult<Arc<Self>> {
        static ENGINES: Mutex<Vec<Arc<Engine>>> = Mutex::new(Vec::new());

        let analyzer = palifst::language(language).ok_or_else(|| {
            value_error(format!(
                "no language `{language}` is built in; use pi or sa, or Analyzer.open for a pack"
            ))
        })?;
        let mut engines = ENGINES.lock().unwrap_or_else(PoisonError::into_inner);
        let is_same = |engine: &&Arc<Self>| engine.analyzer().language() == analyzer.language();
        Ok(engines.iter().find(is_same).cloned().unwrap_or_else(|| {
            let engine = Self::new(analyzer.clone(), true);
            engines.push(engine.clone());
            engine
        }))
    }

    pub fn of_pack(analyzer: Analyzer) -> Arc<Self> {
        Self::new(analyzer, false)
    }

    fn new(analyzer: Analyzer, is_built_in: bool) -> Arc<Self> {
        Arc::new(Self {
            rules: Rules::new(analyzer, |_| OnceLock::new()),
            tagger: OnceLock::new(),
            is_built_in,
        })
    }

    pub fn analyzer(&self) -> &Analyzer {
        self.rules.borrow_owner()
    }

    pub fn text_tagger(&self) -> TextTagger<'_> {
        let tagger = self.tagger.get_or_init(|| Tagger::new(self.analyzer()));
        TextTagger::with(self.analyzer().scripts(), tagger.clone())
    }

    /// Asks the derivation rules, which are read the first time.
    pub fn derive<T>(
        &self,
        ask: impl FnOnce(&Derivations<'_>) -> Result<T, palifst::DerivationError>,
    ) -> PyResult<T> {
        self.rules.with_dependent(|analyzer, rules| {
            let open = || analyzer.derivations().map_err(|error| error.to_string());
            ask(rules.get_or_init(open).as_ref().map_err(value_error)?).or_raise()
        })
    }
}
