//! Reads the counts that `palifst count` writes, and the splitter's weights.

use crate::sandhi::Expansion;
use crate::sources::Sources;
use palifst_core::internal::{NAT, Weight};
use palifst_core::{JunctionKind, Upos};
use palifst_source::table::{self, Row};
use palifst_source::{At, Place, Result};
use std::collections::HashMap;

/// The name of each weight in `weights.tsv`, and its value in nats if that file lacks it.
const WEIGHTS: [(&str, f64); Weight::COUNT] = [
    ("next-word", 2.0),
    ("first-member", 1.5),
    ("next-member", 1.5),
    ("member-after-word", 6.0),
    ("prefix", 2.0),
    ("suffix", 1.0),
    ("uninflected-head", 5.0),
    ("stem-alone", 8.0),
    ("unknown-word", 6.0),
    ("unknown-member", 7.0),
    ("respelling", 2.0),
    ("temperature", 1.3),
];

/// Rows are keyed by their leading columns. One that fits no word or rule any more is ignored.
pub(crate) struct Counts {
    lemmas: HashMap<String, [f64; 4]>,
    endings: HashMap<String, f64>,
    junctions: HashMap<String, f64>,
    pub weights: [i16; Weight::COUNT],
}

impl Counts {
    pub fn read(sources: &Sources) -> Result<Self> {
        let (mut lemmas, mut endings, mut junctions) =
            (HashMap::new(), HashMap::new(), HashMap::new());
        for Row { place, cells } in rows(
            sources,
            "lemmas.tsv",
            [
                "lemma", "pos", "paradigm", "word", "attached", "member", "head",
            ],
        )? {
            let mut counts = [0.0; 4];
            for (slot, cell) in counts.iter_mut().zip(&cells[3..]) {
                *slot = count(cell, place)?;
            }
            lemmas.insert(cells[..3].join("\t"), counts);
        }
        for Row { place, cells } in rows(
            sources,
            "endings.tsv",
            ["table", "ending", "place", "count"],
        )? {
            endings.insert(cells[..3].join("\t"), count(&cells[3], place)?);
        }
        for Row { place, cells } in rows(
            sources,
            "junctions.tsv",
            ["kind", "left", "right", "result", "count"],
        )? {
            junctions.insert(cells[..4].join("\t"), count(&cells[4], place)?);
        }
        let mut weights = WEIGHTS.map(|(_, nats)| nats);
        for Row {
            place,
            cells: [name, nats],
        } in rows(sources, "weights.tsv", ["name", "cost"])?
        {
            let index = WEIGHTS.iter().position(|(known, _)| *known == name);
            weights[index.ok_or(format!("unknown weight `{name}`")).at(place)?] =
                count(&nats, place)?;
        }
        Ok(Self {
            lemmas,
            endings,
            junctions,
            weights: weights.map(|nats| (nats * f64::from(NAT)).round() as i16),
        })
    }

    /// By `Use`.
    pub fn lemma(&self, lemma: &str, upos: Upos, paradigm: &str) -> [f64; 4] {
        self.lemmas
            .get(&format!("{lemma}\t{}\t{paradigm}", upos.as_str()))
            .copied()
            .unwrap_or_default()
    }

    pub fn ending(&self, table: &str, ending: &str, is_stem: bool) -> f64 {
        let place = if is_stem { "member" } else { "word" };
        self.endings
            .get(&format!("{table}\t{ending}\t{place}"))
            .copied()
            .unwrap_or_default()
    }

    pub fn junction(&self, kind: JunctionKind, rewrite: &Expansion) -> f64 {
        let key = [
            kind.as_str(),
            &rewrite.left,
            &rewrite.right,
            &rewrite.result,
        ]
        .join("\t");
        self.junctions.get(&key).copied().unwrap_or_default()
    }
}

fn rows<'s, const N: usize>(
    sources: &'s Sources,
    name: &str,
    columns: [&str; N],
) -> Result<Vec<Row<'s, N>>> {
    sources.model(name).map_or(Ok(Vec::new()), |file| {
        table::read(&file.name, &file.text, columns, N)
    })
}

fn count(cell: &str, place: Place<'_>) -> Result<f64> {
    let number = if cell.is_empty() {
        Some(0.0)
    } else {
        cell.parse().ok()
    };
    number
        .filter(|number| (0.0..1e15).contains(number))
        .ok_or_else(|| place.error(format!("`{cell}` is not a number of 0 or more")))
}
