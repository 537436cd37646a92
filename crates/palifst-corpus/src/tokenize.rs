//! Cuts a batch into sentences and tokens.

mod boundary;
mod classes;
mod latin;
mod offsets;
mod scanner;

use crate::batch::Batch;
use crate::sentence::{Label, Sentence, Span, TokenKind};
use boundary::Boundary;
use classes::Classes;
use offsets::Offsets;
use palifst_script::Scripts;
use scanner::{Scanned, Scanner};

pub(crate) use classes::is_stop;

/// Tables and buffers for tokenising. Keep one on each thread.
pub struct Tokenizer<'a> {
    scripts: Scripts<'a>,
    classes: Classes<'a>,
    spans: Vec<Span>,
    romans: String,
}

impl<'a> Tokenizer<'a> {
    /// A tokeniser for the language that the batches were read with.
    pub fn new(scripts: Scripts<'a>) -> Self {
        Self {
            scripts,
            classes: Classes::new(scripts),
            spans: Vec::new(),
            romans: String::new(),
        }
    }

    /// The sentences of a batch.
    pub fn sentences<'b>(&'b mut self, batch: &'b Batch) -> Sentences<'b> {
        let script = self.scripts.by_id(batch.script);
        Sentences {
            batch,
            scanner: Scanner::new(self.scripts, &self.classes, script, batch.only_script),
            spans: &mut self.spans,
            romans: &mut self.romans,
            offsets: Offsets::new(batch),
            next_block: 0,
            block_text: "",
            at: 0,
            label: Label {
                id: None,
                line: 0,
                resumed_in: None,
                number: 0,
            },
        }
    }
}

/// Lends the sentences of a batch one at a time, as each reuses the buffers of the last.
pub struct Sentences<'a> {
    batch: &'a Batch,
    scanner: Scanner<'a>,
    spans: &'a mut Vec<Span>,
    romans: &'a mut String,
    offsets: Offsets<'a>,
    next_block: usize,
    /// The batch's text up to the end of the current block.
    block_text: &'a str,
    at: usize,
    /// The label of the last sentence, or with number 0, of the line that the next is on.
    label: Label<'a>,
}

impl Sentences<'_> {
    /// The next sentence, or `None` at the end of the batch.
    pub fn next_sentence(&mut self) -> Option<Sentence<'_>> {
        let space_start = self.at;
        self.skip_space();
        while self.at == self.block_text.len() {
            self.enter_next_block()?;
            self.skip_space();
        }
        let start = self.at;
        self.label.number += 1;
        let label = self.label;
        self.read_tokens();
        Some(Sentence {
            id: label.id,
            label,
            line: label.line,
            text: &self.batch.text[start..self.spans.last()?.form.end],
            space_before: &self.batch.text[space_start..start],
            spans: self.spans,
            batch_text: &self.batch.text,
            romans: self.romans,
        })
    }

    fn enter_next_block(&mut self) -> Option<()> {
        let batch = self.batch;
        let block = batch.blocks.get(self.next_block)?;
        let id = Some(&batch.ids[block.id.clone()]).filter(|id| !id.is_empty());
        if id.is_some() || block.line != self.label.line {
            let resumes = match id {
                Some(_) => batch.resumes_block,
                None => batch.resumes_line,
            };
            self.label = Label {
                id,
                line: block.line,
                resumed_in: (self.next_block == 0 && resumes).then_some(batch.index),
                number: 0,
            };
        }
        self.label.id = id;
        self.next_block += 1;
        let end = batch
            .blocks
            .get(self.next_block)
            .map_or(batch.text.len(), |next| next.start);
        (self.at, self.block_text) = (block.start, &batch.text[..end]);
        Some(())
    }

    fn read_tokens(&mut self) {
        self.spans.clear();
        self.romans.clear();
        let text = self.block_text;
        let mut boundary = Boundary::new(self.label.id.is_none());
        loop {
            let start = self.at;
            let scanned = if self.batch.tokenized {
                self.scanner
                    .given_token(&text[..self.offsets.piece_end(start)], start)
            } else {
                self.scanner.token(text, start)
            };
            let stop = self
                .scanner
                .letter_stop_after(text, &scanned)
                .filter(|_| !self.batch.tokenized);
            let last = stop.as_ref().unwrap_or(&scanned);
            self.at = last.end;
            let line_ended = self.skip_space();
            self.push_span(start, &scanned, last.end);
            if stop.is_some() {
                boundary.ends_after(&scanned, false, || scanned.class);
            }
            let ends = self.at == text.len()
                || !self.batch.tokenized
                    && (line_ended || {
                        let next = || self.scanner.class_at(text, self.at);
                        boundary.ends_after(last, self.at > last.end, next)
                    });
            if ends {
                return;
            }
        }
    }

    #[inline]
    fn push_span(&mut self, start: usize, scanned: &Scanned, end: usize) {
        let form = start..end;
        let roman_start = self.romans.len();
        if scanned.kind == TokenKind::Word && scanned.script != Default::default() {
            let word = self
                .scanner
                .without_letter_stop(&self.batch.text[form.clone()]);
            self.scanner
                .script(scanned.script)
                .push_roman(word, self.romans);
        }
        self.spans.push(Span {
            source: self.offsets.of(&form),
            form,
            space_end: self.at,
            kind: scanned.kind,
            roman: roman_start..self.romans.len(),
        });
    }

    /// True if a line ended in the whitespace.
    #[inline(always)]
    fn skip_space(&mut self) -> bool {
        let space = self.scanner.space(self.block_text, self.at);
        self.at = space.end;
        if space.line_feeds > 0 {
            let line = self.label.line + space.line_feeds;
            self.label = Label {
                id: None,
                line,
                resumed_in: None,
                number: 0,
            };
        }
        space.ends_line
    }
}
