//! Aligned columns for a terminal.

use std::fmt;

use crate::derivation::{Derivation, Step};

impl fmt::Display for Derivation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{} {}", self.form, self.summary())?;
        let start = self.start.to_string();
        write_steps(f, "  ", Some(&start), &self.steps)
    }
}

fn write_steps(
    f: &mut fmt::Formatter<'_>,
    indent: &str,
    start: Option<&str>,
    steps: &[Step],
) -> fmt::Result {
    let widest = |text: fn(&Step) -> String| {
        let widths = steps.iter().map(|step| text(step).chars().count());
        widths.max().unwrap_or(0)
    };
    let rules = widest(|step| step.rule.clone());
    let states = widest(|step| step.state.to_string());
    if let Some(start) = start {
        writeln!(f, "{indent}{:rules$}  {start}", "")?;
    }
    for step in steps {
        let (rule, state, comment) = (&step.rule, step.state.to_string(), step.comment());
        let mut line = format!("{indent}{rule:rules$}  {state:states$}  {comment}");
        if !step.wording.is_empty() {
            line += &format!(" ({})", step.wording);
        }
        writeln!(f, "{}", line.trim_end())?;
        if !step.dropped.is_empty() {
            writeln!(f, "{indent}  dropped path:")?;
            write_steps(f, &format!("{indent}  | "), None, &step.dropped)?;
        }
    }
    Ok(())
}
