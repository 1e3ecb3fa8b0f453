//! `cube`, `solve` and `study cubes`, from outside.

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::{Value, json};

use super::{json_of, read};

/// The exit status, the standard output and the standard error.
fn run(arguments: &str, input: &str) -> (i32, String, String) {
    let mut command = cargo_bin_cmd!("undercroft");
    let output = command
        .args(arguments.split(' '))
        .write_stdin(input)
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

fn run_for_json(arguments: &str, input: &str) -> (i32, Value) {
    let (status, output, _) = run(arguments, input);
    (status, serde_json::from_str(&output).unwrap())
}

#[test]
fn both_solvers_win_a_generated_cube_and_report_its_par() {
    let (_, cube, _) = run("cube --par 9 --seed 4 -o -", "");
    for method in ["best", "paper"] {
        let (status, solved) = run_for_json(&format!("solve - --json --method {method}"), &cube);
        assert_eq!(
            (status, &solved["verdict"], &solved["par"]),
            (0, &json!("solved"), &json!(9))
        );
        assert!(
            !read(&solved)
                .unwrap()
                .check()
                .iter()
                .any(|problem| problem.is_fault())
        );
    }
}

#[test]
fn an_unwinnable_cube_has_a_null_par_and_exits_with_1() {
    let mut cube = json_of("M.# ### ###  KKK KKK");
    cube["par"] = json!(4);
    let (status, solved) = run_for_json("solve - --json", &cube.to_string());
    assert_eq!((status, &solved["verdict"]), (1, &json!("unwinnable")));
    assert_eq!(solved.get("par"), Some(&Value::Null));
}

#[test]
fn bad_settings_are_refused() {
    let (status, _, error) = run("cube --difficulty 11", "");
    assert!(
        status == 2 && error.contains("must be from 1 to 10"),
        "{error}"
    );
    let (status, _, error) = run("cube --par 500", "");
    assert!(status == 1 && error.contains("out of reach"), "{error}");
}

#[test]
fn the_study_sets_the_first_solution_beside_the_shortest() {
    let (_, study) = run_for_json("study cubes --runs 3 --json", "");
    let rows = study["tables"][1]["rows"].as_array().unwrap();
    assert_eq!(rows.len(), 10);
    for row in rows {
        assert!(row["paper_turns"].as_f64().unwrap() >= row["turns"].as_f64().unwrap());
    }
}
