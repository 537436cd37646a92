//! Whole CoNLL-U documents with all their columns, for training and evaluation.
//!
//! ```
//! let text = "# sent_id = a\n1\tdhammo\tdhamma\tNOUN\t_\tCase=Nom\t_\t_\t_\t_\n";
//! let sentences = palifst_corpus::conllu::read(palifst_corpus::Source::text("a", text), None)?;
//! assert_eq!(sentences[0].id(), Some("a"));
//! assert_eq!(sentences[0].tokens[0].words[0].feature("Case"), Some("Nom"));
//! # Ok::<(), palifst_corpus::Error>(())
//! ```

use crate::{Encoding, Error, LineReader, Source};

/// A sentence. Empty nodes (`1.1`) are left out.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sentence {
    /// The line of its first token.
    pub line: u64,
    /// Its comments, without `#`.
    pub comments: Vec<String>,
    /// Its surface tokens.
    pub tokens: Vec<Token>,
}

/// A surface token: one word, or the several of a multiword token.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// The token as it stands in the text.
    pub form: String,
    /// The MISC column of the token's own line.
    pub misc: String,
    /// Its words; never none.
    pub words: Vec<Word>,
}

/// A syntactic word. Columns are as written, with `_` where they are empty.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Word {
    /// The line of the file.
    pub line: u64,
    /// The position in the sentence, from 1.
    pub id: usize,
    /// The word's form.
    pub form: String,
    /// Its lemma.
    pub lemma: String,
    /// Its universal part of speech.
    pub upos: String,
    /// Its part of speech in the treebank's own terms.
    pub xpos: String,
    /// Its features, as `Case=Nom|Number=Sing`.
    pub feats: String,
    /// The id of its head.
    pub head: String,
    /// Its relation to the head.
    pub deprel: String,
    /// Its enhanced dependencies.
    pub deps: String,
    /// Any other annotation.
    pub misc: String,
}

impl Sentence {
    /// The `sent_id` comment.
    pub fn id(&self) -> Option<&str> {
        self.comment("sent_id")
    }

    /// The value of a `# key = value` comment.
    pub fn comment(&self, key: &str) -> Option<&str> {
        self.comments
            .iter()
            .find_map(|comment| comment_value(comment, key))
    }

    /// The words of all tokens.
    pub fn words(&self) -> impl Iterator<Item = &Word> {
        self.tokens.iter().flat_map(|token| &token.words)
    }
}

impl Token {
    /// False if MISC says `SpaceAfter=No`.
    pub fn has_space_after(&self) -> bool {
        has_space_after(&self.misc)
    }
}

impl Word {
    /// The value of a feature in FEATS.
    pub fn feature(&self, name: &str) -> Option<&str> {
        listed_value(&self.feats, name)
    }

    /// The value of a key in MISC.
    pub fn misc_value(&self, key: &str) -> Option<&str> {
        listed_value(&self.misc, key)
    }
}

/// Reads all sentences of a source, which may be compressed.
pub fn read(source: Source, encoding: Option<Encoding>) -> Result<Vec<Sentence>, Error> {
    let mut lines = LineReader::open(source, encoding)?;
    let mut document = Document::default();
    loop {
        let number = lines.line_number() + 1;
        let text = lines.next_line()?;
        let at_end = text.is_none();
        let added =
            Line::parse(text.unwrap_or_default()).and_then(|line| document.add(line, number));
        added.map_err(|cause| lines.error(cause))?;
        if at_end {
            return Ok(document.sentences);
        }
    }
}

#[derive(Default)]
struct Document {
    sentences: Vec<Sentence>,
    current: Sentence,
    last_id: usize,
    /// The last word of the multiword token that was read last.
    covered_until: usize,
}

impl Document {
    fn add(&mut self, line: Line, number: u64) -> Result<(), String> {
        let next_id = self.last_id + 1;
        let in_token = next_id <= self.covered_until;
        match line {
            Line::Blank | Line::Row(RowId::Range(..), _) if in_token => {
                return Err(format!("word {next_id} of the multiword token is missing"));
            }
            Line::Blank if self.current.tokens.is_empty() => {}
            Line::Blank => {
                self.sentences.push(std::mem::take(&mut self.current));
                (self.last_id, self.covered_until) = (0, 0);
            }
            Line::Comment(comment) => self.current.comments.push(comment.to_owned()),
            Line::Row(RowId::Empty, _) => {}
            Line::Row(RowId::Word(id) | RowId::Range(id, _), _) if id != next_id => {
                return Err(format!("expected word {next_id}, found {id}"));
            }
            Line::Row(RowId::Range(_, last), columns) => {
                self.covered_until = last;
                self.start_token(&columns, number);
            }
            Line::Row(RowId::Word(id), columns) => {
                if !in_token {
                    self.start_token(&columns, number);
                }
                let [_, form, lemma, upos, xpos, feats, head, deprel, deps, misc] =
                    columns.map(String::from);
                let word = Word {
                    line: number,
                    id,
                    form,
                    lemma,
                    upos,
                    xpos,
                    feats,
                    head,
                    deprel,
                    deps,
                    misc,
                };
                if let Some(token) = self.current.tokens.last_mut() {
                    token.words.push(word);
                }
                self.last_id = id;
            }
        }
        Ok(())
    }

    fn start_token(&mut self, columns: &[&str; 10], line: u64) {
        if self.current.tokens.is_empty() {
            self.current.line = line;
        }
        let (form, misc) = (columns[1].into(), columns[9].into());
        self.current.tokens.push(Token {
            form,
            misc,
            words: Vec::new(),
        });
    }
}

pub(crate) enum Line<'a> {
    Blank,
    Comment(&'a str),
    Row(RowId, [&'a str; 10]),
}

#[derive(Clone, Copy)]
pub(crate) enum RowId {
    Word(usize),
    Range(usize, usize),
    Empty,
}

impl<'a> Line<'a> {
    pub fn parse(text: &'a str) -> Result<Self, String> {
        let text = text.trim_start_matches('\u{feff}').trim_end();
        if text.is_empty() {
            return Ok(Self::Blank);
        }
        if let Some(comment) = text.strip_prefix('#') {
            return Ok(Self::Comment(comment.trim()));
        }
        let columns: [&str; 10] =
            text.split('\t')
                .collect::<Vec<_>>()
                .try_into()
                .map_err(|found: Vec<_>| {
                    format!(
                        "expected 10 columns separated by tabs, found {}",
                        found.len()
                    )
                })?;
        if columns[1].trim().is_empty() {
            return Err("the FORM column is empty".into());
        }
        let id = RowId::parse(columns[0]);
        Ok(Self::Row(
            id.ok_or_else(|| format!("`{}` is not a word id", columns[0]))?,
            columns,
        ))
    }
}

impl RowId {
    fn parse(id: &str) -> Option<Self> {
        let number = |text: &str| text.parse::<usize>().ok();
        if let Some((first, last)) = id.split_once('-') {
            let (first, last) = (number(first)?, number(last)?);
            (0 < first && first <= last).then_some(Self::Range(first, last))
        } else if let Some((word, node)) = id.split_once('.') {
            number(word).and(number(node)).map(|_| Self::Empty)
        } else {
            number(id).filter(|&id| id > 0).map(Self::Word)
        }
    }
}

pub(crate) fn comment_value<'a>(comment: &'a str, key: &str) -> Option<&'a str> {
    Some(
        comment
            .strip_prefix(key)?
            .trim_start()
            .strip_prefix('=')?
            .trim(),
    )
}

pub(crate) fn has_space_after(misc: &str) -> bool {
    listed_value(misc, "SpaceAfter") != Some("No")
}

fn listed_value<'a>(list: &'a str, key: &str) -> Option<&'a str> {
    list.split('|')
        .find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='))
}
