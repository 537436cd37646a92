//! Text without its markup, with what is needed to trace it back to the source.

use crate::Encoding;
use crate::input::{Input, count_lines, floor_boundary};
use palifst_script::ScriptId;
use std::ops::Range;

/// About 128 KB of a document's text, cut at a sentence end. A [`Tokenizer`](crate::Tokenizer)
/// reads it. The cuts depend on the text alone.
#[derive(Debug, Clone)]
pub struct Batch {
    pub(crate) text: String,
    pub(crate) pieces: Vec<Piece>,
    pub(crate) blocks: Vec<Block>,
    pub(crate) ids: String,
    pub(crate) encoding: Encoding,
    pub(crate) script: ScriptId,
    /// Whether words in the language's other scripts are foreign.
    pub(crate) only_script: bool,
    /// Whether each piece is a token, as in CoNLL-U.
    pub(crate) tokenized: bool,
    pub(crate) index: u64,
    /// Whether the batch before this one may have a sentence on this one's first line.
    pub(crate) resumes_line: bool,
    /// Whether the batch before this one holds the start of this one's first block.
    pub(crate) resumes_block: bool,
}

/// A run of text that was in one place in the source. It ends where the next begins.
#[derive(Debug, Clone)]
pub(crate) struct Piece {
    pub start: usize,
    pub source: Range<u64>,
}

/// A paragraph or segment, which no sentence runs out of. It ends where the next begins.
#[derive(Debug, Clone)]
pub(crate) struct Block {
    pub start: usize,
    pub line: u64,
    /// A range of `Batch::ids`, empty if the block has no id.
    pub id: Range<usize>,
}

impl Batch {
    /// The text, without markup and notes.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The position of this batch in its document, from 0.
    pub fn index(&self) -> u64 {
        self.index
    }

    /// The script that was chosen or detected for the document.
    pub fn script(&self) -> ScriptId {
        self.script
    }

    /// Moves everything from `cut` on into the next batch.
    pub(crate) fn split_off(&mut self, cut: usize) -> Self {
        let mut pieces = self
            .pieces
            .split_off(self.pieces.partition_point(|p| p.start < cut));
        if let Some(last) = self
            .pieces
            .last_mut()
            .filter(|_| !starts_at(&pieces, cut, |p| p.start))
        {
            let middle = last.source.start + self.encoding.source_len(&self.text[last.start..cut]);
            pieces.insert(
                0,
                Piece {
                    start: cut,
                    source: middle..last.source.end,
                },
            );
            last.source.end = middle;
        }
        let mut blocks = self
            .blocks
            .split_off(self.blocks.partition_point(|b| b.start < cut));
        let resumes_block = !starts_at(&blocks, cut, |block| block.start);
        let mut resumes_line = false;
        if let Some(last) = self.blocks.last() {
            let before = &self.text[last.start..cut];
            let lines = count_lines(before);
            if resumes_block {
                blocks.insert(
                    0,
                    Block {
                        start: cut,
                        line: last.line + lines,
                        id: last.id.clone(),
                    },
                );
            }
            resumes_line = blocks[0].line == last.line + count_lines(before.trim_end());
        }
        let mut ids = String::new();
        for block in &mut blocks {
            let start = ids.len();
            ids += &self.ids[block.id.clone()];
            (block.start, block.id) = (block.start - cut, start..ids.len());
        }
        pieces.iter_mut().for_each(|piece| piece.start -= cut);
        let text = self.text.split_off(cut);
        Self {
            text,
            pieces,
            blocks,
            ids,
            index: self.index + 1,
            resumes_line,
            resumes_block,
            ..*self
        }
    }

    /// The best place to cut within the first `limit` bytes: between blocks, else lines, else
    /// sentences, else words. Whitespace stays with the text before it.
    pub(crate) fn best_cut(&self, limit: usize, is_stop: impl Fn(char) -> bool) -> usize {
        let blocks = self.blocks.iter().rev().map(|block| block.start);
        if let Some(start) = blocks
            .take_while(|&start| start > 0)
            .find(|&start| start <= limit)
        {
            return start;
        }
        let head = &self.text[..floor_boundary(&self.text, limit)];
        let words = head.trim_end();
        let is_sentence_end = |&at: &usize| words[..at].ends_with(&is_stop);
        let space = (words
            .rfind(['\n', '\r'])
            .filter(|&at| !words[..at].trim_end().is_empty()))
        .or_else(|| {
            words
                .rmatch_indices(' ')
                .map(|(at, _)| at)
                .find(is_sentence_end)
        })
        .or_else(|| words.rfind(char::is_whitespace));
        space.map_or(head.len(), |at| {
            words.len() - words[at..].trim_start().len()
        })
    }
}

fn starts_at<T>(items: &[T], at: usize, start: impl Fn(&T) -> usize) -> bool {
    items.first().is_some_and(|item| start(item) == at)
}

/// What the format parsers write to.
pub(crate) struct BatchBuilder {
    pub batch: Batch,
    /// Whether the next text that is not whitespace begins a block, and with what id.
    block_due: bool,
    next_id: String,
}

impl BatchBuilder {
    pub fn new(encoding: Encoding, tokenized: bool) -> Self {
        let batch = Batch {
            text: String::new(),
            pieces: Vec::new(),
            blocks: Vec::new(),
            ids: String::new(),
            encoding,
            script: ScriptId::default(),
            only_script: false,
            tokenized,
            index: 0,
            resumes_line: false,
            resumes_block: false,
        };
        Self {
            batch,
            block_due: true,
            next_id: String::new(),
        }
    }

    /// Ends the block. The next has this id, if it is not empty.
    pub fn start_block(&mut self, id: &str) {
        self.block_due = true;
        id.clone_into(&mut self.next_id);
    }

    /// Moves text from the input as it is, line ends and all. For a document of one block.
    pub fn copy_lines(&mut self, input: &mut Input, len: usize) {
        if len > 0 && self.block_due {
            self.open_block(0, input.line());
        }
        let start = input.offset();
        let at = self.batch.text.len();
        self.batch.text += &input.rest()[..len];
        input.advance(len);
        self.batch.pieces.push(Piece {
            start: at,
            source: start..input.offset(),
        });
    }

    /// Moves text from the input, with its line ends as spaces.
    pub fn copy(&mut self, input: &mut Input, len: usize) {
        let (start, at) = (input.offset(), self.batch.text.len());
        self.push_text(&input.rest()[..len], input.line());
        input.advance(len);
        self.push_piece(at, start..input.offset());
    }

    /// Takes `len` bytes of the input, such as an entity, and adds the text that they stand for.
    pub fn substitute(&mut self, input: &mut Input, len: usize, text: &str) {
        let (start, at) = (input.offset(), self.batch.text.len());
        self.push_text(text, input.line());
        input.advance(len);
        self.push_piece(at, start..input.offset());
    }

    fn push_piece(&mut self, start: usize, source: Range<u64>) {
        if self.batch.text.len() > start {
            self.batch.pieces.push(Piece { start, source });
        }
    }

    fn push_text(&mut self, text: &str, line: u64) {
        if self.block_due {
            let space = &text[..text.len() - text.trim_start().len()];
            if space.len() < text.len() {
                self.open_block(
                    self.batch.text.len() + space.len(),
                    line + count_lines(space),
                );
            } else if self.batch.blocks.is_empty() {
                return;
            }
        }
        let mut copied = 0;
        for line_end in memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()) {
            self.batch.text += &text[copied..line_end];
            self.batch.text.push(' ');
            copied = line_end + 1;
        }
        self.batch.text += &text[copied..];
    }

    fn open_block(&mut self, start: usize, line: u64) {
        let Batch { blocks, ids, .. } = &mut self.batch;
        let id_start = ids.len();
        ids.push_str(&self.next_id);
        blocks.push(Block {
            start,
            line,
            id: id_start..ids.len(),
        });
        self.block_due = false;
    }
}
