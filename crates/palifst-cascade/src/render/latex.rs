//! A LaTeX table.

use crate::derivation::{Derivation, Step};

impl Derivation {
    /// The derivation as a `tabular` that needs no package. Letters stay in
    /// Unicode, so typeset it with XeLaTeX or LuaLaTeX.
    pub fn to_latex(&self) -> String {
        format!(
            "\\begin{{tabular}}{{llp{{0.5\\linewidth}}}}\n\
             \\multicolumn{{3}}{{p{{0.9\\linewidth}}}}{{\\textbf{{{}}} {}}} \\\\\n\\hline\n \
             & {} & \\\\\n{}\\end{{tabular}}\n",
            escape(&self.form),
            escape(&self.summary()),
            escape(&self.start.to_string()),
            rows(&self.steps),
        )
    }
}

fn rows(steps: &[Step]) -> String {
    let mut latex = String::new();
    for step in steps {
        latex += &format!(
            "{} & {} & {} \\textit{{{}}} \\\\\n",
            escape(&step.rule),
            escape(&step.state.to_string()),
            escape(&step.comment()),
            escape(&step.wording),
        );
        if !step.dropped.is_empty() {
            latex += "\\hline\n\\multicolumn{3}{l}{Dropped path} \\\\\n";
            latex += &rows(&step.dropped);
            latex += "\\hline\n";
        }
    }
    latex
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => escaped.extend(['\\', c]),
            // After `\\`, a bare bracket would open an optional argument.
            '[' | ']' => escaped.extend(['{', c, '}']),
            '\\' => escaped += "\\textbackslash{}",
            '~' => escaped += "\\textasciitilde{}",
            '^' => escaped += "\\textasciicircum{}",
            '`' => escaped += "\\textasciigrave{}",
            '|' => escaped += "\\textbar{}",
            '<' => escaped += "\\textless{}",
            '>' => escaped += "\\textgreater{}",
            _ => escaped.push(c),
        }
    }
    escaped
}
