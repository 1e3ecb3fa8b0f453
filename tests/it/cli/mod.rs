//! What all commands share: batches, conditions, exit statuses and errors.

use std::{
    io::Read,
    process::{Command, Stdio},
};

use serde_json::Value;

const PROGRAM: &str = env!("CARGO_BIN_EXE_undercroft");

/// What a run of the program gave.
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    /// Runs a command line, split at spaces, with `input` on standard input.
    pub fn piped(line: &str, input: &str) -> Self {
        let mut command = assert_cmd::Command::new(PROGRAM);
        let output = command
            .args(line.split(' '))
            .write_stdin(input)
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    pub fn of(line: &str) -> Self {
        Self::piped(line, "")
    }

    /// Its output, which must come from a success.
    pub fn fine(self) -> String {
        assert_eq!(self.status, 0, "{}", self.err);
        self.out
    }

    #[track_caller]
    pub fn fails(&self, status: i32, cause: &str) {
        assert!(
            self.status == status && self.err.contains(cause),
            "{}: {}",
            self.status,
            self.err
        );
    }

    pub fn json_lines(self) -> Vec<Value> {
        self.fine()
            .lines()
            .map(|line| serde_json::from_str(line).unwrap())
            .collect()
    }
}

fn metric(levels: &str, name: &str) -> Vec<f64> {
    let reports = Run::piped("report - --json", levels).json_lines();
    reports
        .iter()
        .map(|report| report[name].as_f64().unwrap())
        .collect()
}

#[test]
fn pitfall_a_batch_is_the_same_at_any_thread_count_and_as_its_seeds_alone() {
    for command in ["dungeon --rooms 60", "cube --difficulty 3", "world"] {
        let batch = |threads| {
            Run::of(&format!(
                "{command} --seed 5 --count 7 -o - --threads {threads}"
            ))
            .fine()
        };
        let one_thread = batch(1);
        assert_eq!(one_thread, batch(3), "{command}");
        let alone = Run::of(&format!("{command} --seed 8 -o -")).fine();
        assert_eq!(
            one_thread.lines().nth(3),
            Some(alone.trim_end()),
            "{command}"
        );
    }
}

#[test]
fn a_text_seed_is_recorded_as_the_number_that_makes_the_same_level() {
    let named = Run::of("dungeon --rooms 30 --seed crypt -o -").json_lines();
    let number = named[0]["seed"].as_str().unwrap();
    assert_eq!(
        Run::of(&format!("dungeon --rooms 30 --seed {number} -o -")).json_lines(),
        named
    );
}

#[test]
fn conditions_and_rankings_choose_as_a_filter_over_all_the_seeds_would() {
    let make = |flags| {
        Run::of(&format!(
            "dungeon --rooms 60 --keys 0 --seed 1 -o - {flags}"
        ))
        .fine()
    };
    let mut all = metric(&make("--count 20"), "path_length");
    let long: Vec<f64> = all
        .iter()
        .copied()
        .filter(|&steps| steps >= all[0])
        .take(2)
        .collect();
    let condition = format!("--count 2 --where path_length>={}", all[0]);
    assert_eq!(metric(&make(&condition), "path_length"), long);
    all.sort_by(f64::total_cmp);
    assert_eq!(
        metric(
            &make("--count 2 --tries 20 --least path_length"),
            "path_length"
        ),
        all[..2]
    );
    assert_eq!(
        metric(&make("--tries 20 --best path_length"), "path_length"),
        all[19..]
    );
}

#[test]
fn each_failure_has_its_status_and_names_its_cause() {
    let shut = r#"{"kind": "dungeon", "tiles": [".#."], "start": [0, 0], "goal": [2, 0]}"#;
    let cases = [
        ("check -", 1, "the goal at (2, 0) cannot be reached"),
        ("solve -", 1, "unwinnable"),
        (
            "dungeon --rooms 20 --where cycles>999 --tries 3",
            1,
            "only 0 of 3 seeds",
        ),
        ("dungeon --where cycels>3", 2, "no metric \"cycels\""),
        ("dungeon --count 2 -o same.json", 2, "{seed}"),
        ("dungeon -o level.doc", 2, "level.doc"),
        ("dungeon --seed uc1.7.cNbn", 2, "--code"),
        ("cube --seed UC2.7.cut", 2, "--code"),
        ("study cubes --seed uc1.7.cNbn", 2, "--code"),
        ("check missing.ron", 2, "missing.ron"),
        ("dungoen", 2, "neither a file nor a command"),
    ];
    for (line, status, cause) in cases {
        let run = Run::piped(line, shut);
        let said = run.out + &run.err;
        assert!(
            run.status == status && said.contains(cause),
            "{line}: {} {said}",
            run.status
        );
    }
}

#[test]
fn a_bad_line_hides_no_verdict_after_it() {
    let level = Run::of("cube --seed 1 -o -").fine();
    let run = Run::piped(
        "check -",
        &format!("{level}{{\"kind\": \"cube\"}}\n{level}"),
    );
    assert_eq!((run.status, run.out.trim()), (2, "2 of 2 levels are sound"));
    assert!(run.err.contains("line 2"), "{}", run.err);
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut command = Command::new(PROGRAM);
    command.args(["dungeon", "--rooms", "30", "--count", "1000000", "-o", "-"]);
    let mut child = command
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 10])
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn reports_have_the_fixed_fields() {
    let filled = Run::piped(
        "fill - --seed 1 -o -",
        &Run::of("world --seed 1 -o -").fine(),
    );
    let cases = [
        (
            Run::of("dungeon --seed 1 -o -"),
            "rooms main_rooms tree_weight path_length cycles mean_valency fitness visited_rooms nonlinearity travel_distance complexity interestingness",
        ),
        (Run::of("cube --seed 1 -o -"), "par rating karma soldiers"),
        (
            filled,
            "complexity bias fun challenge satisfyingness boredom interestingness",
        ),
    ];
    for (level, fields) in cases {
        let report = &Run::piped("report - --json", &level.fine()).json_lines()[0];
        for field in fields.split(' ') {
            assert!(report[field].is_number(), "{field} in {report}");
        }
    }
}

#[test]
fn every_command_shows_an_example_and_completes() {
    let completions = Run::of("completions bash").fine();
    for command in
        "dungeon locks scatter cube world fill search check solve report export study".split(' ')
    {
        assert!(
            Run::of(&format!("{command} --help"))
                .fine()
                .contains("Example"),
            "{command}"
        );
        assert!(
            completions.contains(&format!("undercroft,{command})")),
            "{command}"
        );
    }
}
