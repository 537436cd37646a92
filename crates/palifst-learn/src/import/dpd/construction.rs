//! Reads DPD's constructions, such as `pati > paty > pacc + ud + √gam + tuṃ`.
//!
//! `+` joins pieces, `>` shows how one changes, `√` marks a root and `*` a suffix that strengthens
//! it, and a sound in brackets is inserted. Further lines give the same word in larger pieces.

use crate::import::Result;
use crate::import::files::Table;
use std::collections::HashMap;

const ROOT: char = '√';

/// The pieces that are no words, from `import/dpd/affixes.tsv`.
pub(super) struct Pieces<'t>(HashMap<&'t str, Vec<&'t str>>);

impl<'t> Pieces<'t> {
    pub fn new(table: &'t Table) -> Result<Self> {
        let mut kinds: HashMap<_, Vec<_>> = HashMap::new();
        for [kind, pieces] in table.rows(["kind", "pieces"], 2)? {
            for piece in pieces.split(' ') {
                kinds.entry(piece).or_default().push(kind);
            }
        }
        Ok(Self(kinds))
    }

    fn is(&self, kind: &str, piece: &str) -> bool {
        self.0.get(piece).is_some_and(|kinds| kinds.contains(&kind))
    }

    /// A word's members, of which a simple word has none. `None` if the construction does not tell.
    pub fn members<'c>(&self, construction: &'c str, lemma: &str) -> Option<Vec<&'c str>> {
        let mut members = None;
        for line in construction.lines() {
            let mut pieces: Vec<_> = pieces(line).map(|piece| self.member(piece)).collect();
            let is_suffix = |piece: &mut &str| {
                piece.is_empty() || piece.starts_with('*') || self.is("suffix", piece)
            };
            while pieces.pop_if(is_suffix).is_some() {}
            let words = pieces.iter().filter(|piece| !self.is("prefix", piece));
            let is_derived = pieces.iter().any(|piece| piece.starts_with([ROOT, '*']));
            if words.count() < 2 && (is_derived || pieces.len() < 2) {
                members = Some(Vec::new());
            } else if !is_derived {
                return is_spelled_so(lemma, &pieces).then_some(pieces);
            }
        }
        members
    }

    /// A member as it is before sandhi; but the negative `na > a` is the prefix `a`.
    fn member<'c>(&self, piece: &'c str) -> &'c str {
        let mut stages = piece.split('>').map(str::trim);
        let first = stages.next().unwrap_or_default();
        stages
            .next()
            .filter(|_| self.is("negative", first))
            .unwrap_or(first)
    }

    /// What the forms of one verb have in common.
    pub fn verb(&self, construction: &str, part: &str) -> Option<Verb> {
        let line = construction.lines().next()?;
        let mut pieces: Vec<_> = pieces(line)
            .filter_map(|piece| piece.split('>').next())
            .map(str::trim)
            .collect();
        pieces
            .pop()
            .filter(|last| last.is_empty() || self.is("ending", last.trim_start_matches('*')))?;
        let base = pieces.pop()?;
        pieces.retain(|piece| !(self.is("augment", piece) && self.is("augmented", part)));
        let is_root = base.starts_with(ROOT);
        let base = base.trim_start_matches(ROOT);
        let theme = base.char_indices().next_back().map_or(0, |(cut, _)| cut);
        Some(Verb {
            preverbs: pieces.join("+"),
            base: if self.is("theme", &base[theme..]) {
                &base[..theme]
            } else {
                base
            }
            .to_owned(),
            is_root,
        })
    }
}

pub(super) struct Verb {
    pub preverbs: String,
    /// The root, or the stem without its thematic vowel.
    pub base: String,
    pub is_root: bool,
}

fn pieces(line: &str) -> impl Iterator<Item = &str> {
    line.split('+')
        .map(str::trim)
        .filter(|piece| !piece.starts_with('['))
}

/// Whether the lemma has the members in order, but for the sounds at their edges.
fn is_spelled_so(lemma: &str, members: &[&str]) -> bool {
    let mut rest = lemma;
    members[..members.len() - 1].iter().all(|member| {
        let mut inside = member.chars();
        inside.next();
        inside.next_back();
        rest.split_once(inside.as_str())
            .map(|(_, after)| rest = after)
            .is_some()
    })
}
