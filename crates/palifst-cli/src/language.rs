//! The options that choose a language's pack.

use crate::failure::{Failure, Result, warn};
use palifst::Analyzer;
use palifst_compile::Sources;
use palifst_script::Script;
use std::ffi::OsString;

const DEFAULT: &str = "pi";

#[derive(clap::Args)]
#[command(next_help_heading = "Language")]
pub struct Language {
    /// The language: pi (Pali, the default) or sa (Sanskrit)
    #[arg(long, global = true, value_name = "CODE")]
    lang: Option<String>,
    /// A pack to use in place of the built-in one
    #[arg(long, global = true, env = "PALIFST_PACK", value_name = "FILE")]
    pack: Option<OsString>,
}

impl Language {
    fn code(&self) -> &str {
        self.lang.as_deref().unwrap_or(DEFAULT)
    }

    fn pack(&self) -> Option<&OsString> {
        self.pack.as_ref().filter(|path| !path.is_empty())
    }

    pub fn analyzer(&self) -> Result<Analyzer> {
        let Some(path) = self.pack() else {
            return palifst::language(self.code())
                .cloned()
                .ok_or_else(|| self.unknown());
        };
        let analyzer = Analyzer::open(path)?;
        let names = [analyzer.language(), analyzer.language_name()];
        match &self.lang {
            Some(lang) if !names.iter().any(|name| name.eq_ignore_ascii_case(lang)) => {
                Err(Failure::Usage(format!(
                    "{} is a pack for {}, not `{lang}`; change --pack or PALIFST_PACK",
                    path.display(),
                    names[1]
                )))
            }
            _ => Ok(analyzer),
        }
    }

    /// The files that the built-in pack was compiled from. Another pack tells only the language.
    pub fn sources(&self) -> Result<Sources> {
        let analyzer = self.analyzer()?;
        let name = analyzer.language_name();
        let bundle = palifst::sources(analyzer.language()).ok_or_else(|| {
            Failure::Usage(format!("a pack has no sources, and {name} is not built in"))
        })?;
        if let Some(path) = self.pack() {
            warn(format!(
                "this works from the built-in {name} sources, without what {} adds to them",
                path.display()
            ));
        }
        Ok(Sources::from_bundle(bundle)?)
    }

    fn unknown(&self) -> Failure {
        Failure::Usage(format!(
            "no language `{}` is built in; use pi or sa, or give a --pack",
            self.code()
        ))
    }
}

/// The script that an option names, if it was given.
pub fn script<'a>(analyzer: &'a Analyzer, name: Option<&str>) -> Result<Option<Script<'a>>> {
    let scripts = analyzer.scripts();
    let unknown = |name| {
        let names: Vec<_> = scripts.names().collect();
        Failure::Usage(format!(
            "unknown script `{name}`; {} has: {}",
            analyzer.language_name(),
            names.join(", ")
        ))
    };
    name.map(|name| scripts.get(name).ok_or_else(|| unknown(name)))
        .transpose()
}
