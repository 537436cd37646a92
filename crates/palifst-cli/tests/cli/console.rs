//! `palifst console`, through a pseudo-terminal.

use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{Winsize, tcsetwinsize};
use std::fs::{self, File};
use std::io::{Read, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

const UP: &str = "\x1b[A";
const LEFT: &str = "\x1b[D";
const BACKSPACE: &str = "\x7f";
const CTRL_C: &str = "\x03";
const CTRL_D: &str = "\x04";
/// The editor turns bracketed paste on for each prompt.
const NEW_PROMPT: &str = "\x1b[?2004h";
/// Only a console that hangs takes this long.
const GIVE_UP: Duration = Duration::from_secs(120);

struct Terminal {
    child: Child,
    keyboard: File,
    screen: Receiver<u8>,
}

fn console() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_palifst"));
    command
        .arg("console")
        .env("TERM", "xterm")
        .env("NO_COLOR", "1");
    command
        .env("PALIFST_HISTORY", "")
        .env_remove("PALIFST_PACK");
    command
}

impl Terminal {
    fn open(command: &mut Command) -> Self {
        let master = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
        rustix::io::fcntl_setfd(&master, rustix::io::FdFlags::CLOEXEC).unwrap();
        grantpt(&master).and_then(|()| unlockpt(&master)).unwrap();
        let name = ptsname(&master, Vec::new()).unwrap().into_string().unwrap();
        let no_control = rustix::fs::OFlags::NOCTTY.bits() as i32;
        let slave = File::options()
            .read(true)
            .write(true)
            .custom_flags(no_control)
            .open(name)
            .unwrap();
        let size = Winsize {
            ws_row: 24,
            ws_col: 80,
            ws_xpixel: 0,
            ws_ypixel: 0,
        };
        tcsetwinsize(&slave, size).unwrap();
        let end = || slave.try_clone().unwrap();
        let child = command
            .stdin(end())
            .stdout(end())
            .stderr(end())
            .spawn()
            .unwrap();

        let (keyboard, (sender, screen)) = (File::from(master), channel());
        let output = std::io::BufReader::new(keyboard.try_clone().unwrap());
        std::thread::spawn(move || {
            output
                .bytes()
                .map_while(Result::ok)
                .try_for_each(|byte| sender.send(byte))
        });
        let mut terminal = Self {
            child,
            keyboard,
            screen,
        };
        assert!(terminal.press("").ends_with("palifst> "));
        terminal
    }

    fn read_until(&mut self, end: &str) -> String {
        let mut seen = Vec::new();
        while !seen.ends_with(end.as_bytes()) {
            match self.screen.recv_timeout(GIVE_UP) {
                Ok(byte) => seen.push(byte),
                Err(_) => panic!("no {end:?} after {:?}", String::from_utf8_lossy(&seen)),
            }
        }
        String::from_utf8(seen).unwrap()
    }

    /// Types, and returns all that appears up to the end of the next prompt.
    fn press(&mut self, keys: &str) -> String {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self.read_until(NEW_PROMPT) + &self.read_until("> ")
    }

    #[track_caller]
    fn enter(&mut self, line: &str, answer: &str, prompt: &str) {
        let seen = self.press(&format!("{line}\r"));
        assert!(seen.contains(answer), "no {answer:?} in {seen:?}");
        assert!(seen.ends_with(&format!("{prompt}> ")), "{seen:?}");
    }

    fn leave(mut self, keys: &str) {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        assert!(self.child.wait().unwrap().success());
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

#[test]
fn follows_the_walkthrough_of_alfters_paper() {
    let mut terminal = Terminal::open(&mut console());
    for (mode, words, answer) in [
        ("lemma", "buddhassa:noun", "buddha (noun)"),
        ("stem", "dhammassa", "dhammassa: dhamm\r"),
        ("ana", "gavena", "instrumental singular"),
        ("gen", "go", "gāvo"),
        ("ss", "sakideva", " + eva"),
        ("sm", "saki eva", "sakideva"),
        ("tag", "evaṃ me sutaṃ", "ahaṃ"),
        ("derive", "bhavati", "bhū"),
    ] {
        terminal.enter(mode, "", mode);
        terminal.enter(words, answer, mode);
        terminal.enter("chmod", "merge words by sandhi", "palifst");
    }
    terminal.leave("quit\r");
}

#[test]
fn takes_classes_options_and_single_questions() {
    let mut terminal = Terminal::open(&mut console());
    terminal.enter("chmod lemma", "", "lemma");
    terminal.enter("assa:verb", "assa:verb: atthi", "lemma");
    terminal.enter("assa:noun", "assa:noun: assa (noun)", "lemma");
    terminal.enter("ss --explain ajjuposatho", "Kaccāyana 12", "lemma");
    terminal.enter("gantvā --to-script devanagari", "गच्छति", "lemma");
    terminal.leave(CTRL_D);
}

#[test]
fn goes_on_after_mistakes() {
    let mut terminal = Terminal::open(&mut console());
    terminal.enter("dhammo", "`dhammo` is not a mode", "palifst");
    terminal.enter("ana assa:horse", "unknown word class `horse`", "palifst");
    terminal.enter("ana --loud assa", "unexpected argument '--loud'", "palifst");
    terminal.enter("sm eva", "two or more words", "palifst");
    assert!(
        !terminal
            .press(&format!("dhammo{CTRL_C}"))
            .contains("not a mode")
    );
    terminal.enter("lemma dhammo", "dhamma (noun)", "palifst");
}

#[test]
fn edits_completes_and_pastes_lines() {
    let mut terminal = Terminal::open(&mut console());
    terminal.enter("lem\t", "", "lemma");
    terminal.enter(
        &format!("paññīya{LEFT}{LEFT}{BACKSPACE}ā"),
        "paññā (noun)",
        "lemma",
    );
    terminal.enter("assa:v\t", "assa:verb: atthi", "lemma");
    terminal.enter(
        "\x1b[200~stem\ndhammassa\x1b[201~",
        "dhammassa: dhamm",
        "stem",
    );
}

#[test]
fn recalls_lines_of_this_run_and_the_last() {
    let home = tempfile::tempdir().unwrap();
    let open = || {
        Terminal::open(
            console()
                .env_remove("PALIFST_HISTORY")
                .env("XDG_STATE_HOME", home.path()),
        )
    };
    let mut terminal = open();
    terminal.enter("lemma gantvā", "gacchati", "palifst");
    terminal.enter(UP, "gacchati", "palifst");
    terminal.leave(CTRL_D);
    assert!(
        fs::read_to_string(home.path().join("palifst/history"))
            .unwrap()
            .contains("lemma gantvā")
    );
    open().enter(UP, "gacchati", "palifst");
}

#[test]
fn works_when_history_cannot_be_kept() {
    let under_a_file = Path::new(env!("CARGO_BIN_EXE_palifst")).join("history");
    let mut terminal = Terminal::open(console().env("PALIFST_HISTORY", under_a_file));
    terminal.enter("lemma", "no history is kept", "lemma");
    terminal.enter("gantvā", "gacchati", "lemma");
}

#[test]
fn colours_answers_unless_told_not_to() {
    let answer = |command: &mut Command| Terminal::open(command).press("ana dhammo\r");
    assert!(answer(console().env_remove("NO_COLOR")).contains("\x1b[36mdhamma"));
    assert!(!answer(&mut console()).contains("\x1b[36m"));
}

#[test]
#[cfg(feature = "sanskrit")]
fn speaks_sanskrit() {
    let mut terminal = Terminal::open(console().args(["--lang", "sa"]));
    terminal.enter("sm iti api", "ityapi", "palifst");
    terminal.enter("ana devābhyām", "dual", "palifst");
}

#[test]
fn answers_a_pipe_without_prompts_and_names_the_bad_line() {
    let mut command = console();
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let script = "\u{feff}stem\r\nassa:horse\r\ndhammassa\r\n";
    child
        .stdin
        .take()
        .unwrap()
        .write_all(script.as_bytes())
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.stdout, b"dhammassa: dhamm\n");
    assert!(String::from_utf8_lossy(&output.stderr).contains(":2: unknown word class"));
    assert_eq!(output.status.code(), Some(1));
}
