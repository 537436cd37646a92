//! An evaluation as text.

use super::{Evaluation, PROBABILITY_GROUPS, READING_GROUPS, Tally};
use std::fmt::{self, Formatter};

const CONFUSIONS_SHOWN: usize = 10;
const EXAMPLES_SHOWN: usize = 3;

fn table<'n>(
    f: &mut Formatter<'_>,
    heading: &str,
    rows: impl IntoIterator<Item = (&'n str, Tally)>,
) -> fmt::Result {
    writeln!(f, "{heading:<22}{:>8}{:>9}", "words", "right")?;
    for (name, tally) in rows.into_iter().filter(|row| row.1.total > 0) {
        let percent = 100.0 * tally.share();
        writeln!(f, "  {name:<20}{:>8}{percent:>8.1}%", tally.total)?;
    }
    writeln!(f)
}

impl fmt::Display for Evaluation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let overall = [
            ("tags", self.tags),
            ("inflected words", self.inflected),
            ("among the readings", self.offered),
            ("lemmas", self.lemmas),
            ("parts of speech", self.upos),
        ];
        table(f, "Accuracy", overall)?;
        let names = READING_GROUPS.iter().map(|group| group.1);
        table(f, "By readings", names.zip(self.by_readings))?;
        let names = PROBABILITY_GROUPS.iter().map(|group| group.1);
        table(f, "By probability", names.zip(self.by_probability))?;
        writeln!(f, "{:<22}{:<20}{:>5}", "Wanted", "Found", "times")?;
        for group in self.confusions().iter().take(CONFUSIONS_SHOWN) {
            let mut examples: Vec<&str> = Vec::new();
            for miss in group {
                if examples.len() < EXAMPLES_SHOWN && !examples.contains(&&*miss.form) {
                    examples.push(&miss.form);
                }
            }
            let (miss, times, examples) = (group[0], group.len(), examples.join(", "));
            let (wanted, found) = (&miss.wanted, &miss.found);
            writeln!(f, "  {wanted:<20}{found:<20}{times:>5}  {examples}")?;
        }
        Ok(())
    }
}
