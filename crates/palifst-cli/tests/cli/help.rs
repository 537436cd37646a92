//! `--help`, manual pages and completions, for every command that there is.

use crate::binary::{failure, output};

fn printed(line: &str) -> String {
    output(&line.split_whitespace().collect::<Vec<_>>())
}

/// `parent` and all the commands below it, such as `import dpd`.
fn commands(parent: &str) -> Vec<String> {
    let help = printed(&format!("{parent} -h"));
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let listed = listed.take_while(|line| !line.is_empty());
    let names = listed.filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    let below = names.filter(|name| !["", "help"].contains(name));
    let below = below.flat_map(|name| commands(format!("{parent} {name}").trim()));
    [parent.to_owned()].into_iter().chain(below).collect()
}

/// The arguments of each `palifst` in a line of shell.
fn invocations(line: &str) -> Vec<Vec<String>> {
    let mut words = Vec::new();
    for (index, piece) in line.split(['"', '\'']).enumerate() {
        match index % 2 {
            0 => words.extend(piece.split_whitespace().map(str::to_owned)),
            _ => words.push(piece.to_owned()),
        }
    }
    let runs = words.split(|word| ["|", ">", "<", "&&", "#"].contains(&&**word));
    let ours = runs.filter(|run| run.first().is_some_and(|word| word == "palifst"));
    ours.map(|run| run[1..].to_vec()).collect()
}

#[test]
fn every_command_is_listed_with_the_description_that_its_help_opens_with() {
    let list = printed("-h");
    for command in commands("").iter().skip(1) {
        let help = printed(&format!("{command} -h"));
        let about = help.lines().next().unwrap();
        let is_its_row = |row: &str| row.trim_start().starts_with(command) && row.contains(about);
        assert!(
            about.len() > 20 && list.lines().any(is_its_row),
            "{command}"
        );
    }
}

#[test]
fn every_command_has_an_example_whose_options_exist() {
    let commands = commands("");
    assert!(commands.iter().any(|command| command == "lookup"));
    for command in commands {
        let help = printed(&format!("{command} --help"));
        let lines = help.lines().skip_while(|line| !line.starts_with("Example"));
        let examples: Vec<_> = lines.flat_map(invocations).collect();
        let is_its_own = |example: &Vec<String>| example.join(" ").contains(&command);
        assert!(examples.iter().any(is_its_own), "{command} has no example");
        // Arguments are read in order, so `--help` is reached only if all before it are right.
        for example in &examples {
            let arguments: Vec<_> = example
                .iter()
                .map(String::as_str)
                .chain(["--help"])
                .collect();
            assert!(output(&arguments).contains("Usage:"));
        }
    }
}

#[test]
fn every_command_has_a_manual_page_with_its_examples() {
    let folder = tempfile::tempdir().unwrap();
    let man1 = folder.path().join("man/man1");
    output(&["man", "-o", man1.to_str().unwrap()]);
    for command in commands("") {
        let name = format!("palifst {command}").trim().replace(' ', "-");
        let page = std::fs::read_to_string(man1.join(format!("{name}.1"))).unwrap();
        assert_eq!(page, printed(&format!("man {command}")));
        let (_, examples) = page.split_once(".SH EXAMPLES\n.nf\n").unwrap();
        assert!(examples.split(".fi\n").next().unwrap().contains("palifst "));
    }
    assert!(printed("man split").contains(r"\-\-depth"));
    assert_eq!(failure(&["man", "fly"]).0, 2);
}

#[test]
fn each_shell_gets_a_script_with_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(printed(&format!("completions {shell}")).contains("lemma-style"));
    }
    assert_eq!(failure(&["completions", "csh"]).0, 2);
}

#[test]
#[cfg(target_os = "linux")]
fn bash_completes_a_command() {
    let script = r#"eval "$("$0" completions bash)"
        COMP_WORDS=(palifst lemm) COMP_CWORD=1
        _palifst palifst lemm palifst
        echo "${COMPREPLY[@]}""#;
    let mut bash = std::process::Command::new("bash");
    bash.args(["-c", script, env!("CARGO_BIN_EXE_palifst")]);
    assert_eq!(bash.output().unwrap().stdout, b"lemmatize\n");
}
