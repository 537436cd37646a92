//! Colour is for terminals, and for those who want it.

use rustix::fs::{Mode, OFlags, open};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use std::fs::File;
use std::io::Read;
use std::process::Command;

const ESCAPE: u8 = 0x1b;
const COLOURED: [&str; 4] = ["lookup devo", "generate deva", "split cāpi", "--help"];

fn palifst(line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_palifst"));
    command
        .args(line.split(' '))
        .env_clear()
        .env("TERM", "xterm");
    command
}

fn is_coloured_on_a_terminal(line: &str, variables: &[(&str, &str)]) -> bool {
    let master = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    grantpt(&master).and_then(|()| unlockpt(&master)).unwrap();
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
    let slave = open(ptsname(&master, Vec::new()).unwrap(), flags, Mode::empty()).unwrap();
    let mut command = palifst(line);
    command.envs(variables.iter().copied()).stdout(slave);
    let mut child = command.spawn().unwrap();
    drop(command);

    // Linux ends a terminal's output with an error.
    let mut screen = Vec::new();
    File::from(master).read_to_end(&mut screen).ok();
    assert!(child.wait().unwrap().success() && !screen.is_empty());
    screen.contains(&ESCAPE)
}

#[test]
fn a_terminal_gets_colour_unless_it_is_turned_off() {
    for line in COLOURED {
        let is_coloured = |name, value| is_coloured_on_a_terminal(line, &[(name, value)]);
        assert!(is_coloured("NO_COLOR", ""), "{line}");
        assert!(!is_coloured("NO_COLOR", "1"), "{line}");
        assert!(!is_coloured("TERM", "dumb"), "{line}");
    }
}

#[test]
fn pipes_and_machine_formats_get_none() {
    for line in COLOURED {
        let printed = palifst(line).output().unwrap().stdout;
        assert!(!printed.is_empty() && !printed.contains(&ESCAPE), "{line}");
    }
    for line in ["lookup devo --to tsv", "lookup devo --to json"] {
        assert!(!is_coloured_on_a_terminal(line, &[]), "{line}");
    }
}
