//! Furnished levels in files, and the `furnishing` section of a designer's theme.

use serde_json::{Value, json};
use undercroft::{
    Level,
    formats::{self, ExportOptions},
};

use super::*;
use crate::cli::Run;

fn theme_with(furnishing: &str) -> Result<Theme, String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.ron");
    std::fs::write(
        &path,
        format!("(name: \"mine\", furnishing: ({furnishing}))"),
    )
    .unwrap();
    formats::read_theme(path).map_err(|error| error.to_string())
}

#[test]
fn descriptions_and_pinned_props_make_the_round_trip() {
    let mut dungeon = LEVELS[0].clone();
    dungeon.props[3].pinned = true;
    dungeon.rooms[0].description = "\"A <b> & c\"\nlies here.".into();
    let (level, folder) = (Level::Dungeon(dungeon), tempfile::tempdir().unwrap());
    let saved = |extension| {
        let path = folder.path().join("level").with_extension(extension);
        formats::save(&level, &path, &ExportOptions::default()).unwrap();
        path
    };
    for extension in ["ron", "json", "tmx", "tmj"] {
        assert!(
            formats::open(saved(extension)).unwrap() == level,
            "{extension}"
        );
    }
    let project: Value = std::fs::read_to_string(saved("ldtk"))
        .unwrap()
        .parse()
        .unwrap();
    let kinds = project["defs"]["entities"].as_array().unwrap();
    let defined = kinds
        .iter()
        .flat_map(|it| it["fieldDefs"].as_array().unwrap());
    let uids = Vec::from_iter(defined.chain(kinds).map(|it| it["uid"].as_u64()));
    assert_eq!(BTreeSet::from_iter(&uids).len(), uids.len());
    let entities = project["levels"][0]["layerInstances"][0]["entityInstances"].as_array();
    let fields = (entities.unwrap().iter()).flat_map(|it| it["fieldInstances"].as_array().unwrap());
    let values = Vec::from_iter(fields.map(|it| json!([it["__identifier"], it["__value"]])));
    assert!(values.contains(&json!(["description", "\"A <b> & c\"\nlies here."])));
    assert_eq!(
        values
            .iter()
            .filter(|&it| *it == json!(["pinned", true]))
            .count(),
        1
    );
}

#[test]
fn in_version_1_a_description_is_another_programs_field() {
    let mut level = Run::of("dungeon --rooms 40 --seed 1 -o -")
        .json_lines()
        .remove(0);
    level["rooms"][0]["description"] = json!({"en": "A hall"});
    let text = level.to_string();
    assert_eq!(Run::piped("export - -o -", &text).json_lines(), [level]);
    let Ok(Level::Dungeon(dungeon)) = formats::parse("old.json", text.as_bytes()) else {
        panic!("it is a dungeon");
    };
    assert_eq!(
        (dungeon.check(), &*dungeon.rooms[0].description),
        (vec![], "")
    );
}

#[test]
fn a_designers_own_roles_and_kinds_are_used_and_saved_with_the_level() {
    let theme = theme_with(
        r#"monsters: ["imp"], roles: [(role: "music room", furniture: [
            (put: "harp", at: middle), (put: "stool", at: flank, solid: false),
            (put: "petals", at: patch, share: 30, only: [large]),
        ])]"#,
    );
    let mut recipe = Recipe::opening();
    recipe.theme = Some(theme.unwrap());
    let dungeon = Dungeon::generate(&recipe, Seed(1)).unwrap();
    let kinds = BTreeSet::from_iter(dungeon.props.iter().map(|it| (&*it.kind, it.solid)));
    assert!(kinds.is_superset(&[("harp", true), ("petals", false), ("stool", false)].into()));
    assert!(!objects_of(&dungeon, &["imp"]).is_empty());
    let line = "A harp stands in the middle between two stools";
    assert!(
        dungeon
            .rooms
            .iter()
            .any(|it| it.description.starts_with(line))
    );
    assert!(
        dungeon
            .rooms
            .iter()
            .all(|it| it.name.starts_with("Music Room "))
    );

    let (level, folder) = (Level::Dungeon(dungeon), tempfile::tempdir().unwrap());
    for name in ["level.ron", "level.json"] {
        formats::save(&level, folder.path().join(name), &ExportOptions::default()).unwrap();
        assert!(
            formats::open(folder.path().join(name)).unwrap() == level,
            "{name}"
        );
    }
}

#[test]
fn each_fault_in_a_furnishing_names_its_field() {
    let piece = |fields: &str| format!("roles: [(role: \"a\", furniture: [({fields})])]");
    #[rustfmt::skip]
    let cases = [
        (piece(r#"put: "urn", at: ceiling"#), "roles[0].furniture[0].at: "),
        (piece(r#"put: "urn", at: flank"#), "roles[0].furniture[0].at: it goes by the piece before"),
        (piece(r#"put: " ", at: head"#), "roles[0].furniture[0].put: it is empty"),
        (piece(r#"put: "cracks", at: head"#), "roles[0].furniture[0].put: cracks are kept"),
        (piece(r#"put: "urn", at: walls, every: 0"#), "furniture[0].every: it is 0, but must be from 1"),
        (piece(r#"put: "urn", at: head, share: 5"#), "furniture[0].share: it means nothing with `at: head`"),
        (piece(r#"put: "urn", at: middle, size: (3, 99)"#), "furniture[0].size: it is 99"),
        (r#"roles: [(role: "a"), (role: "a")]"#.into(), "roles[1].role: an earlier role"),
        (r#"roles: [(role: "a", suits: [boss])]"#.into(), "roles: at least one must suit `anywhere`"),
        (r#"roles: [(role: "a", weight: 0)]"#.into(), "roles[0].weight: it is 0"),
        (r#"roles: [(role: "a", quiet: true, guards: 1)]"#.into(), "roles[0].guards: a quiet room"),
        (r#"roles: [(role: "a", moods: ["x", "a\nb"])]"#.into(), "roles[0].moods[1]: it must be one line"),
        (r#"every_room: [(put: "urn", at: seats)]"#.into(), "every_room[0].at: it goes by the piece before"),
        (r#"halls: [(put: "urn", at: head)]"#.into(), "halls[0].at: here it must be walls or"),
        (r#"ground: [(put: "tar", at: patch, solid: true)]"#.into(), "ground[0].solid: it could block"),
        (format!("monsters: [{}]", "\"imp\",".repeat(201)), "monsters: its length is 201"),
    ];
    for (furnishing, fault) in cases {
        let error = theme_with(&furnishing).unwrap_err();
        assert!(
            error.contains("furnishing.") && error.contains(fault),
            "{error}"
        );
    }
}
