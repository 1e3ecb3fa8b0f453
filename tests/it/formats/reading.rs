//! Files as people really save them, and files that are broken.

use std::io::{self, Read};

use serde_json::{Value, json};
use undercroft::formats::Levels;

use super::*;

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    for level in [parse(AWKWARD), parse(AWKWARD_WORLD)] {
        for extension in ["json", "ron"] {
            let text = Saved::new(&level, extension).text();
            let marked = format!("\u{feff}{text}");
            let variants = [
                marked.clone().into_bytes(),
                utf16(&marked, u16::to_le_bytes),
                utf16(&marked, u16::to_be_bytes),
                utf16(&text, u16::to_le_bytes),
                text.replace('\n', "\r\n").into_bytes(),
                encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
            ];
            for bytes in variants {
                assert_eq!(formats::parse("no extension", &bytes).unwrap(), level);
            }
        }
    }
}

#[test]
fn hand_written_json_may_have_comments_and_trailing_commas() {
    let text = AWKWARD
        .replace(
            "\"rooms\": [",
            "/* The \"big\" ones {\n first. **/ \"rooms\": [ // it's ]",
        )
        .replace("[2, 2]", "[2, 2, /* x, y */ ]")
        .replace("\"hand_edited\": true", "\"hand_edited\": true,");
    assert_eq!(
        parse(&format!("// A crypt.\n{text}// The end.")),
        parse(AWKWARD)
    );
}

#[test]
fn a_file_cut_anywhere_is_said_to_be_cut_short_on_its_last_line() {
    for extension in ["json", "ron"] {
        let text = Saved::new(&parse(AWKWARD), extension).text();
        for length in (40..text.trim_end().len()).step_by(3) {
            let kept = &text.as_bytes()[..length];
            let error = formats::parse("cut", kept).unwrap_err();
            assert!(
                error.to_string().contains("cut short"),
                "{extension} {length}: {error}"
            );
            let lines = String::from_utf8_lossy(kept).trim_end().lines().count();
            assert_eq!(error.line(), Some(lines), "{extension} {length}");
        }
    }
}

#[test]
fn errors_name_the_line_the_field_and_the_cause() {
    #[rustfmt::skip]
    let cases = [
        ("\"version\": 1", "\"version\": 3", "line 3: version: the file is from a newer Undercroft"),
        ("\"undercroft\"", "\"other\"", "line 2: format: this is not an Undercroft file"),
        ("\"dungeon\"", "\"castle\"", "line 4: kind: \"castle\" is not a kind of level"),
        ("\"dungeon\"", "\"preset\"", "line 4: kind: this is a preset, not a level"),
        ("#..#..###,", "#..x..###,", "line 10: tiles[3]: 'x' at x = 3 is not a tile"),
        ("#..#..###,", "#..#.###,", "line 10: tiles[3]: this row has 19 tiles"),
        ("\"id\": 7", "\"id\": 0", "line 22: rooms[1]: two rooms have the id 0"),
        ("\"id\": 7", "\"id\": -7", "line 22: rooms[1].id: invalid value: integer `-7`"),
        ("\"w\": 6", "\"w\": 2147483647", "line 22: rooms[1]: its width is 2147483647"),
        ("\"x\": 6, \"y\": 2", "\"x\": 60, \"y\": 2", "line 27: doors[0]: (60, 2) lies outside"),
        (": \"Clé\"},\n    {\"x\": 15", ": \"A and\"},\n    {\"x\": 15", "line 28: doors[1].requires:"),
        ("\"requires\": \"Clé\"", "\"require\": \"Clé\"", "line 28: doors[1].require: unknown field; did you mean `requires`?"),
        ("[16, 10]", "[16, -1]", "line 34: goal: (16, -1) lies outside the map"),
        ("\"MKK\"", "\"MK\"", "line 41: items[1].shrine: faces: top face, row 0 has 2 tiles"),
        ("[7, 3]", "[7, 9]", "line 59: links[1]: no room has the id 9"),
        ("[2, 2]", "[2 2]", "line 33: start: expected `,` or `]` at column 15"),
    ];
    for (good, bad, expected) in cases {
        let message = refusal(AWKWARD.replace(good, bad));
        assert!(
            message.starts_with(&format!("test.json: {expected}")),
            "{message}"
        );
    }
}

#[test]
fn ron_errors_name_the_line_too() {
    let text = Saved::new(&parse(AWKWARD), "ron").text();
    let line = text
        .lines()
        .position(|line| line.contains("id: 7"))
        .unwrap()
        + 1;
    for bad in ["id: 0", "id: \"seven\""] {
        let message = refusal(text.replace("id: 7", bad));
        assert!(
            message.contains(&format!("line {line}: rooms[1]")),
            "{message}"
        );
    }
}

#[test]
fn what_is_not_a_level_is_refused() {
    assert_eq!(refusal(" \n"), "test.json: it is empty");
    assert!(refusal(b"\x89PNG\r\n\x1a\n").contains("this is not a level"));
    assert!(refusal("{\"name\": \"x\"}").contains("this is not a level"));
    assert!(refusal(AWKWARD.repeat(2)).contains("line 62: a second level begins"));
    assert!(refusal(format!("{AWKWARD}}}")).contains("line 62: stray text"));
    let mixed = [
        AWKWARD.trim_end_matches(['}', '\n']).as_bytes(),
        b", \"by\": \"Ren\xe9e\"}",
    ];
    assert!(refusal(mixed.concat()).contains("line 60: the text mixes UTF-8"));
}

#[test]
fn limits_are_met_before_memory_is_spent() {
    assert!(refusal("[".repeat(100_000)).contains("nest more than 64 deep"));
    assert!(refusal(format!("(a: {}", "[".repeat(100_000))).contains("nest more than 64 deep"));
    let wide = format!(
        "{{\"tiles\": [\"{}\"], \"start\": [0, 0], \"goal\": [1, 0]}}",
        ".".repeat(4097)
    );
    assert!(refusal(wide).contains("width is 4097, but must be from 1 to 4096"));
    let endless = b"(".chain(io::repeat(b' '));
    let error = Levels::new("pipe", endless)
        .unwrap()
        .next()
        .unwrap()
        .unwrap_err();
    assert_eq!(error.to_string(), "pipe: a level may take 128 MiB at most");
}

#[test]
fn a_bad_line_of_json_lines_spoils_no_other() {
    let line = formats::json_line(&cube());
    let text = format!(
        "{line}\r\n\r\n{}\nnonsense\n{line}\n{AWKWARD}{line}",
        &line[..60]
    );
    let read: Vec<_> = Levels::new("batch", text.as_bytes()).unwrap().collect();
    let lines: Vec<_> = read
        .iter()
        .map(|level| level.as_ref().err()?.line())
        .collect();
    assert_eq!(lines, [None, Some(3), Some(4), None, None, None]);
    assert_eq!(read[4], Ok(parse(AWKWARD)));
}

#[test]
fn levels_arrive_before_the_stream_ends() {
    let line = formats::json_line(&cube()) + "\n";
    let endless = line.as_bytes().chain(io::repeat(b' '));
    assert_eq!(
        Levels::new("pipe", endless).unwrap().next(),
        Some(Ok(cube()))
    );
}

/// `json` with each whole number and each field's name as `number` and `name` write it.
fn respelt(json: &Value, number: fn(u64) -> Value, name: fn(&str) -> String) -> Value {
    match json {
        Value::Array(entries) => entries.iter().map(|it| respelt(it, number, name)).collect(),
        Value::Object(fields) => (fields.iter())
            .map(|(field, it)| (name(field), respelt(it, number, name)))
            .collect(),
        other => other.as_u64().map_or_else(|| other.clone(), number),
    }
}

#[test]
fn whole_numbers_may_be_floats_or_text() {
    let spellings: [fn(u64) -> Value; 2] = [|it| json!(it as f64), |it| json!(it.to_string())];
    let map = Saved::new(&parse(GATES), "tmj").text().parse().unwrap();
    for number in spellings {
        for level in levels().into_iter().chain([parse(GATES)]) {
            let text = respelt(&written(&level), number, str::to_owned).to_string();
            assert_eq!(parse(&text), level);
        }
        assert_eq!(
            parse(&respelt(&map, number, str::to_owned).to_string()),
            parse(GATES)
        );
    }
    let ron = parse("(tiles: [\"..\"], start: (0.0, \"0\"), goal: (1.0, 0), seed: 7.0)");
    assert_eq!(
        (ron.seed(), as_dungeon(ron.clone()).goal),
        (Some(Seed(7)), Pos::new(1, 0))
    );
    assert!(refusal(AWKWARD.replace("[2, 2]", "[2.5, 2]")).contains("expected a whole number"));
}

#[test]
fn field_names_may_be_in_any_letter_case() {
    let same = |number| json!(number);
    for level in [parse(GATES), cube()] {
        let name = |name: &str| name.to_uppercase().replace('_', "");
        assert_eq!(
            parse(&respelt(&written(&level), same, name).to_string()),
            level
        );
    }
    let world = parse("graph { a -- b [spends=K]; a [item=K] }");
    let camel = |name: &str| name[..1].to_lowercase() + &name[1..];
    assert_eq!(
        parse(&respelt(&written(&world), same, camel).to_string()),
        world
    );
}

#[test]
fn rows_stripped_of_their_last_spaces_end_in_void() {
    for text in [AWKWARD, GATES] {
        let mut json: Value = text.parse().unwrap();
        for row in json["tiles"].as_array_mut().unwrap() {
            *row = json!(row.as_str().unwrap().trim_end());
        }
        assert_eq!(parse(&json.to_string()), parse(text));
    }
}

#[test]
fn a_long_unknown_field_is_kept_and_an_endless_list_is_refused() {
    let zeros = format!("\"zeros\":[{}0]", "0,".repeat(4_100_000));
    let world = parse(&AWKWARD_WORLD.replacen('{', &format!("{{{zeros},"), 1));
    assert!(formats::json_line(&world).contains(&zeros));
    let rows = format!("{{\"tiles\": [{}\"\"]}}", "\"\",".repeat(4_100_000));
    assert!(refusal(rows).contains("may hold 4000000 entries at most"));
}
