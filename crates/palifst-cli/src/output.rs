//! Where a word command writes its answer.

use palifst_script::Script;
use std::borrow::Cow;
use std::io::IsTerminal;
use unicode_width::UnicodeWidthStr;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// For people
    Text,
    /// Columns with no header, the best answer first
    Tsv,
    /// One object a line
    Json,
    /// The nested JSON of Alfter's palinlp, for lookup and generate
    Palinlp,
}

impl Format {
    /// Reads any but `palinlp`.
    pub fn plain(name: &str) -> Result<Self, &'static str> {
        let format = <Self as clap::ValueEnum>::from_str(name, false).ok();
        (format.filter(|&format| format != Self::Palinlp)).ok_or("use text, tsv or json")
    }
}

#[derive(Clone, Copy)]
pub enum Style {
    Bold = 1,
    Dim = 2,
    Doubtful = 33,
    Lemma = 36,
}

pub struct Output<'a> {
    pub format: Format,
    pub text: String,
    script: Option<Script<'a>>,
    is_coloured: bool,
}

impl<'a> Output<'a> {
    pub fn new(format: Format, script: Option<Script<'a>>) -> Self {
        let is_coloured = format == Format::Text && wants_colour();
        Self {
            format,
            text: String::new(),
            script,
            is_coloured,
        }
    }

    /// A Roman word in the script that was asked for.
    pub fn word<'w>(&self, roman: &'w str) -> Cow<'w, str> {
        self.script
            .map_or(roman.into(), |script| script.from_roman(roman).into())
    }

    pub fn paint(&self, style: Style, text: &str) -> String {
        match self.is_coloured && !text.is_empty() {
            true => format!("\x1b[{}m{text}\x1b[0m", style as u8),
            false => text.to_owned(),
        }
    }

    pub fn line(&mut self, text: impl AsRef<str>) {
        self.text.push_str(text.as_ref().trim_end());
        self.text.push('\n');
    }

    pub fn heading(&mut self, text: &str) {
        self.line(self.paint(Style::Bold, text));
    }

    pub fn row(&mut self, cells: &[&str]) {
        for cell in cells {
            self.text.push_str(cell);
            self.text.push('\t');
        }
        self.text.pop();
        self.text.push('\n');
    }

    pub fn json(&mut self, value: &serde_json::Value) {
        self.line(value.to_string());
    }

    /// Writes rows with their columns lined up, the first dimmed.
    pub fn columns(&mut self, indent: usize, rows: &[Vec<String>]) {
        let width = |column: usize| {
            rows.iter()
                .filter_map(|row| Some(row.get(column)?.width()))
                .max()
        };
        let widths: Vec<_> = (0..).map_while(width).collect();
        for row in rows {
            let mut line = " ".repeat(indent);
            for (column, cell) in row
                .iter()
                .enumerate()
                .filter(|(column, _)| widths[*column] > 0)
            {
                line += &if column == 0 {
                    self.paint(Style::Dim, cell)
                } else {
                    cell.clone()
                };
                line += &" ".repeat(widths[column] - cell.width() + 2);
            }
            self.line(line);
        }
    }
}

pub fn wants_colour() -> bool {
    std::io::stdout().is_terminal()
        && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && std::env::var_os("TERM").is_none_or(|value| value != "dumb")
}
