//! Monier-Williams' Sanskrit dictionary, as the CSV files of github.com/sanskrit/data.

mod counts;

use super::classes::Classes;
use super::compounds::Compounds;
use super::files::{self, Table};
use super::report::Report;
use super::rows::{Row, lexicon};
use super::{Error, Result};
use super::{analyzer_of, spell};
use palifst_compile::Sources;
use palifst_core::{Analyzer, Part, Role, Upos};
use std::collections::HashSet;
use std::path::Path;

const CLASSES: &str = include_str!("../../import/mw/classes.tsv");
const PARADIGMS: &str = include_str!("../../import/mw/paradigms.xml");
const NOTICE: &str = include_str!("../../import/mw/notice.txt");
const WEIGHTS: &str = include_str!("../../import/mw/weights.tsv");
const INDECLINABLE: &str = "name";
const SCRIPT: &str = "slp1";

/// Each kind of file: its name, the column of its words, and the columns that give their class.
const FILES: [(&str, [&str; 3]); 5] = [
    ("nominal-stems", ["stem", "stem_genders", ""]),
    ("unprefixed-roots", ["root", "class", "voice"]),
    ("prefixed-roots", ["prefixed_root", "", ""]),
    ("verb-prefixes", ["name", "prefix_type", ""]),
    ("indeclinables", ["name", "", ""]),
];

/// Adds Monier-Williams' stems, roots and indeclinables to the Sanskrit sources, as files under
/// `mw/`. A path is a CSV file, or a folder or tar archive of them.
pub fn mw(paths: &[impl AsRef<Path>], sources: &mut Sources) -> Result<Report> {
    let wanted = |name: &str| {
        FILES
            .iter()
            .any(|(kind, _)| name.strip_suffix(".csv") == Some(kind))
    };
    let texts = files::read(
        paths,
        wanted,
        "nominal-stems.csv or other file of Monier-Williams",
    )?;
    let table = Table::parse("classes.tsv", CLASSES)?;
    let classes = Classes::new(&table, sources)?;
    let mut report = Report {
        notice: NOTICE,
        ..Report::default()
    };
    let base = analyzer_of(sources)?;
    let script = base.scripts().get(SCRIPT);
    let script =
        script.ok_or_else(|| Error::in_file("scripts.tsv", "the language has no script slp1"))?;

    let (mut rows, mut seen) = (Vec::new(), HashSet::new());
    for file in &texts {
        for (word, class) in headwords(&Table::parse(&file.name, &file.text)?)? {
            let word = script.to_roman(word);
            match classify(&word, &class, &classes, &base) {
                Ok(found) => {
                    report.entries += 1;
                    rows.extend(found.into_iter().filter(|row| {
                        seen.insert([&row.lemma, &row.pos, &row.paradigm].map(String::clone))
                    }));
                }
                Err(reason) => report.skip(&reason, &word),
            }
        }
    }
    let is_nominal = |row: &Row| !row.is_verb() && row.features.is_empty();
    let (mut rows, others): (Vec<_>, Vec<_>) = rows.into_iter().partition(is_nominal);
    let compounds = Compounds::find(&rows, sources, &base);
    for row in &mut rows {
        if base.entries_for(&row.lemma).is_empty() || compounds.is_evident(&row.lemma) {
            row.members = compounds.members(&row.lemma);
        }
    }
    let counts = counts::estimate(&rows, &compounds, sources, &base)?;
    sources.add_text("mw/paradigms/mw.xml", PARADIGMS)?;
    sources.add_text("mw/lexicon/mw.tsv", &lexicon(rows.iter().chain(&others)))?;
    sources.add_text("mw/model/lemmas.tsv", &counts)?;
    sources.add_text("mw/model/weights.tsv", &weights(sources))?;
    sources.set_notice(NOTICE);
    Ok(report)
}

/// The language's weights, then the dictionary's. Of two rows with one name, the later counts.
fn weights(sources: &Sources) -> String {
    let own = sources
        .files()
        .filter(|(name, _)| name.ends_with("model/weights.tsv"));
    format!("{}\n{WEIGHTS}", own.last().map_or("", |(_, text)| text))
}

/// A file's words, each with its class: `stem mfn`, `root 1 para`, `name`.
fn headwords(table: &Table) -> Result<Vec<(&str, String)>> {
    for (_, columns) in FILES {
        let needed = columns.iter().filter(|name| !name.is_empty()).count();
        if columns[..needed]
            .iter()
            .all(|name| table.column(name).is_some())
        {
            let class = |cells: [&str; 3]| [&columns[..1], &cells[1..needed]].concat().join(" ");
            let rows = table.rows(columns, needed)?.into_iter();
            return Ok(rows.map(|cells| (cells[0], class(cells))).collect());
        }
    }
    Err(Error::in_file(
        &table.name,
        "the first row must be that of a Monier-Williams file, such as stem,stem_genders",
    ))
}

fn classify(
    word: &str,
    class: &str,
    classes: &Classes<'_>,
    base: &Analyzer,
) -> Result<Vec<Row>, String> {
    let lemma = spell(base, word)?;
    let entries = base.entries_for(&lemma);
    if entries.iter().any(|entry| entry.is_affix()) && !class.starts_with("root") {
        return Err("spelled as a built-in prefix or suffix".to_owned());
    }
    if entries.is_empty() && class == INDECLINABLE && is_phrase(&lemma, base) {
        return Err("words run together, which the splitter divides".to_owned());
    }
    let row = |class: &str| {
        let rule = classes.find(class, &lemma, &[])?;
        let mut row = rule.row(&lemma, base)?;
        rule.features.clone_into(&mut row.features);
        Ok(row)
    };
    // A stem with two genders is two nouns.
    match class.strip_prefix("stem ").filter(|_| !classes.has(class)) {
        Some(genders) if genders.len() == 2 => genders
            .chars()
            .map(|gender| row(&format!("stem {gender}")))
            .collect(),
        _ => Ok(vec![row(class)?]),
    }
}

/// The dictionary lists phrases such as `naiva` among its indeclinables.
fn is_phrase(lemma: &str, base: &Analyzer) -> bool {
    let is_small_word = |part: Part<'_, '_>| {
        let is_nominal = |upos| [Upos::Noun, Upos::ProperNoun, Upos::Adjective].contains(&upos);
        let best = part.analyses().first().map(|best| best.tag.upos());
        part.role() == Role::Word && !part.is_guess() && !best.is_none_or(is_nominal)
    };
    let splits = base.split(lemma).unwrap_or_default();
    let best = splits.first();
    best.is_some_and(|split| split.parts().count() > 1 && split.parts().all(is_small_word))
}
