//! What the command line reads and writes besides one level in one file.

use std::{fs, process::Output};

use super::*;

fn run(folder: &TempDir, args: &str, input: &str) -> Output {
    let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_undercroft"));
    let command = command.current_dir(folder.path()).args(args.split(' '));
    command.write_stdin(input).output().unwrap()
}

#[test]
fn a_jsonl_file_holds_what_standard_output_would() {
    let folder = TempDir::new().unwrap();
    let read = |name| fs::read(folder.path().join(name)).unwrap();
    for choice in ["", " --best par --tries 4"] {
        let cubes = format!("cube --difficulty 1 --seed 5 --count 3{choice} -o");
        let printed = run(&folder, &format!("{cubes} -"), "").stdout;
        assert_eq!(printed.iter().filter(|&&byte| byte == b'\n').count(), 3);
        assert!(
            run(&folder, &format!("{cubes} all.JSONL"), "")
                .stdout
                .is_empty()
        );
        assert_eq!(read("all.JSONL"), printed);
    }
    run(
        &folder,
        "cube --difficulty 1 --seed 5 --count 2 -o {seed}.jsonl",
        "",
    );
    run(&folder, "export 6.jsonl -o again.jsonl", "");
    assert_eq!(read("again.jsonl"), read("6.jsonl"));
    let none = run(
        &folder,
        "cube --difficulty 1 --where par>=99 --tries 1 -o 6.jsonl",
        "",
    );
    assert_eq!(
        (none.status.code(), read("6.jsonl")),
        (Some(1), read("again.jsonl"))
    );
}

#[test]
fn a_graph_is_read_from_standard_input() {
    let output = run(
        &TempDir::new().unwrap(),
        "report - --json",
        "graph { a -- b -- c }",
    );
    let report: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(report["fewest_moves"], 2);
}

#[test]
fn no_control_character_reaches_the_terminal() {
    let folder = TempDir::new().unwrap();
    let level = GATES.replace("Small key", r"a\u001b[2J\u009b\rb");
    let unsound = level.replace("\"spends\": \"a", "\"spends\": \"\\u0007a");
    for (args, input) in [
        ("solve -", &level),
        ("export - -o -", &level),
        ("check -", &unsound),
        ("export - -o a.json", &unsound),
    ] {
        let output = run(&folder, args, input);
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(text.contains("[2J"), "{args}: {text}");
        assert!(!text.replace('\n', "").contains(char::is_control), "{args}");
    }
    let exported = run(&folder, "export - -o -", &level).stdout;
    assert_eq!(formats::parse("again", &exported).unwrap(), parse(&level));
}

#[cfg(target_os = "linux")]
#[test]
fn a_save_that_is_killed_leaves_nothing_behind() {
    let folder = TempDir::new().unwrap();
    // The limit on a file's size kills the program in the middle of its write.
    let script = "ulimit -c 0; ulimit -f 1; exec \"$0\" dungeon --seed 1 -o big.json";
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", script, env!("CARGO_BIN_EXE_undercroft")]);
    assert_eq!(
        shell.current_dir(folder.path()).status().unwrap().code(),
        None
    );
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}
