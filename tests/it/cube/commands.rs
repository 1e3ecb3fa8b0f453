//! `cube`, `solve` and `study cubes`, from outside.

use serde_json::{Value, json};

use super::{json_of, read};
use crate::cli::Run;

fn run_for_json(line: &str, input: &str) -> (i32, Value) {
    let run = Run::piped(line, input);
    (run.status, serde_json::from_str(&run.out).unwrap())
}

#[test]
fn both_solvers_win_a_generated_cube_and_report_its_par() {
    let cube = Run::of("cube --par 9 --seed 4 -o -").fine();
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
    Run::of("cube --difficulty 11").fails(2, "must be from 1 to 10");
    Run::of("cube --par 500").fails(1, "out of reach");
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
