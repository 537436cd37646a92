//! CoNLL-U as text to tag again: its surface tokens, their spacing and its sentence ids.

use super::{MAX_ID_BYTES, Parser};
use crate::Error;
use crate::batch::BatchBuilder;
use crate::conllu::{Line, RowId, has_space_after};
use crate::input::Input;

const MAX_LINE_BYTES: usize = 1 << 20;

#[derive(Default)]
pub struct Retag {
    /// The last word of the multiword token that was read last.
    covered_until: usize,
    after_carriage_return: bool,
}

impl Parser for Retag {
    fn step(&mut self, input: &mut Input, out: &mut BatchBuilder) -> Result<bool, Error> {
        let len = input.peek_line(MAX_LINE_BYTES)?.len();
        let text = &input.rest()[..len];
        let ends_crlf = self.after_carriage_return && text == "\n";
        self.after_carriage_return = text.ends_with('\r');
        match Line::parse(text).map_err(|cause| input.error(cause))? {
            Line::Blank if ends_crlf => {}
            Line::Blank => {
                self.covered_until = 0;
                out.start_block("");
            }
            Line::Comment(comment) => match crate::conllu::comment_value(comment, "sent_id") {
                Some(id) if id.len() > MAX_ID_BYTES => {
                    return Err(input.error(format!("sent_id is longer than {MAX_ID_BYTES} bytes")));
                }
                Some(id) => out.start_block(id),
                None => {}
            },
            Line::Row(RowId::Empty, _) => {}
            Line::Row(RowId::Word(id), _) if id <= self.covered_until => {}
            Line::Row(id, columns) => {
                if let RowId::Range(_, last) = id {
                    self.covered_until = last;
                }
                let form_start = text.find('\t').map_or(0, |tab| tab + 1);
                let form_len = columns[1].len();
                let space = if has_space_after(columns[9]) { " " } else { "" };
                input.advance(form_start);
                out.copy(input, form_len);
                out.substitute(input, len - form_start - form_len, space);
                return Ok(true);
            }
        }
        input.advance(len);
        Ok(len > 0)
    }
}
