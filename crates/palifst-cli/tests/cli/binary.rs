//! Running the real binary.

use std::io::Write;
use std::path::Path;
use std::process::{Child, Command, Output, Stdio};

pub fn start(folder: &Path, arguments: &[&str]) -> Child {
    Command::new(env!("CARGO_BIN_EXE_palifst"))
        .args(arguments)
        .current_dir(folder)
        .env_remove("PALIFST_PACK")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

pub fn finish(mut child: Child, input: &[u8]) -> Output {
    let mut stdin = child.stdin.take().unwrap();
    std::thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    })
}

pub fn run(arguments: &[&str], input: &str) -> Output {
    finish(start(Path::new("."), arguments), input.as_bytes())
}

/// What a command that must succeed prints.
pub fn output(arguments: &[&str]) -> String {
    let output = run(arguments, "");
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// The exit status and the message of a command that must fail.
pub fn failure(arguments: &[&str]) -> (i32, String) {
    let output = run(arguments, "");
    assert!(!output.status.success(), "{output:?}");
    let message = String::from_utf8(output.stderr).unwrap();
    (output.status.code().unwrap(), message)
}

pub fn column(tsv: &str, index: usize) -> Vec<&str> {
    let cells = tsv.lines().map(|row| row.split('\t').nth(index));
    cells.map(Option::unwrap_or_default).collect()
}
