//! A cube's solution, as text or JSON.

use serde_json::{Map, Value};

use crate::{
    Cancel, Level, Method,
    cli::{Failure, input::Answer},
    cube::{Cube, Game, Move, Verdict, count_turns},
    formats,
    wording::counted,
};

pub(super) fn solve(mut cube: Cube, method: Method, json: bool) -> Result<Answer, Failure> {
    let cancel = Cancel::default();
    let mut verdict = cube.prove(&cancel)?;
    // Par is the fewest turns, whichever solver's moves are shown.
    if method == Method::Paper && verdict != Verdict::Unwinnable {
        let par = cube.par;
        verdict = Game::new(&cube).solve_as_published(&cancel)?;
        cube.record(&verdict);
        cube.par = cube.par.and(par);
    }
    Ok(Answer {
        is_fine: verdict.solution().is_some(),
        text: if json {
            as_json(cube, &verdict)?
        } else {
            as_text(&cube, &verdict)
        },
    })
}

fn as_json(cube: Cube, verdict: &Verdict) -> Result<String, Failure> {
    let level = formats::json_line(&Level::Cube(cube));
    let mut fields: Map<String, Value> = serde_json::from_str(&level).map_err(Failure::usage)?;
    fields.insert("verdict".to_owned(), verdict.name().into());
    Ok(Value::from(fields).to_string())
}

fn as_text(cube: &Cube, verdict: &Verdict) -> String {
    match verdict {
        Verdict::Solved(moves) => {
            let (turns, par) = (count_turns(moves), cube.par);
            let par = par.map_or("not proved".to_owned(), |par| par.to_string());
            let names: Vec<String> = moves.iter().map(Move::to_string).collect();
            let steps = counted(moves.len() as u32 - turns, "step");
            let (turns, names) = (counted(turns, "turn"), names.join(" "));
            format!("solved in {turns} and {steps} (par {par}): {names}")
        }
        Verdict::Unwinnable => format!("unwinnable: {}", cube.why_unwinnable().message),
        Verdict::Undecided => "undecided: the search reached its limit of memory".to_owned(),
    }
}
