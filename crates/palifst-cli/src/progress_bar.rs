//! A line on a terminal that says how much has been read.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

const REDRAW: Duration = Duration::from_millis(200);
const CELLS: usize = 30;

/// It draws nothing unless standard error is a terminal, and wipes itself when dropped.
pub struct ProgressBar {
    /// The bytes to read, if that is known.
    size: Option<u64>,
    started: Instant,
    /// When to draw next, if ever.
    due: Option<Instant>,
    drawn: usize,
}

impl ProgressBar {
    pub fn new(size: Option<u64>, is_wanted: bool) -> Self {
        let started = Instant::now();
        Self {
            size: size.filter(|&size| size > 0),
            started,
            due: (is_wanted && io::stderr().is_terminal()).then(|| started + REDRAW),
            drawn: 0,
        }
    }

    pub fn set(&mut self, read: u64) {
        if self.due.is_none_or(|due| Instant::now() < due) {
            return;
        }
        let line = match self.size {
            None => format!("{:.1} MB read", read as f64 / 1e6),
            Some(size) => {
                let done = (read as f64 / size as f64).clamp(0.001, 1.0);
                let left = self.started.elapsed().as_secs_f64() * (1.0 - done) / done;
                let bar = "#".repeat((done * CELLS as f64) as usize);
                format!("[{bar:-<CELLS$}] {:.0}%, {left:.0} s left", 100.0 * done)
            }
        };
        write!(io::stderr(), "\r{line:0$}", self.drawn).ok();
        self.drawn = self.drawn.max(line.len());
        self.due = Some(Instant::now() + REDRAW);
    }

    /// Makes room for a message.
    pub fn wipe(&mut self) {
        if self.drawn > 0 {
            write!(
                io::stderr(),
                "\r{:1$}\r",
                "",
                std::mem::take(&mut self.drawn)
            )
            .ok();
        }
    }
}

impl Drop for ProgressBar {
    fn drop(&mut self) {
        self.wipe();
    }
}
