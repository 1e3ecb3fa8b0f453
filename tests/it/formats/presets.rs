//! Presets and share codes.

use undercroft::{dungeon::Icon, formats::ShareCode};

use super::*;

fn recipe() -> Recipe {
    let mut recipe = Recipe::default();
    recipe.shrines = 2;
    recipe.fitness.loops = 0.1;
    recipe.icons.insert("a/b~ <Clé>".into(), Icon::Skull);
    recipe
}

#[test]
fn a_preset_is_equal_after_saving_and_opening() {
    let folder = TempDir::new().unwrap();
    for name in ["crypt.ron", "crypt.JSON"] {
        let path = folder.path().join(name);
        formats::save_recipe(&recipe(), &path).unwrap();
        assert_eq!(formats::read_recipe(&path).unwrap(), recipe());
    }
}

#[test]
fn bare_settings_and_a_generated_dungeon_serve_as_presets() {
    for text in ["(shrines: 2)", "{\"shrines\": 2,}", "// Two.\n(shrines: 2)"] {
        assert_eq!(
            formats::parse_recipe("bare", text.as_bytes())
                .unwrap()
                .shrines,
            2
        );
    }
    let [mut dungeon, _] = dungeons();
    dungeon.recipe = Some(recipe());
    let saved = Saved::new(&Level::Dungeon(dungeon), "ron");
    assert_eq!(formats::read_recipe(&saved.path).unwrap(), recipe());
}

#[test]
fn a_bad_preset_says_why() {
    let refusal = |text: &str| {
        formats::parse_recipe("p", text.as_bytes())
            .unwrap_err()
            .to_string()
    };
    assert!(refusal("{\n\"shrine\": 2}").starts_with("p: line 2: shrine: unknown field"));
    assert!(refusal("(shrines: 999)").contains("shrines is 999, but must be from 0 to"));
    assert!(refusal(AWKWARD_WORLD).contains("this is a world, not a preset"));
}

#[test]
fn a_code_carries_the_seed_and_the_settings() {
    let plain = ShareCode {
        seed: Seed(7),
        recipe: Recipe::default(),
    };
    assert_eq!(plain.to_string().len(), "uc1.7.xxxx".len());
    assert_eq!("uc1.7.cNbn".parse().as_ref(), Ok(&plain));
    let link = "https://example.org/editor/#uc1.7.cNbn";
    assert_eq!(link.parse().as_ref(), Ok(&plain));
    let tuned = ShareCode {
        seed: Seed(u64::MAX),
        recipe: recipe(),
    };
    for code in [plain, tuned] {
        let mut text = format!(" {code}\n");
        text.insert_str(9, "\r\n");
        assert_eq!(text.parse(), Ok(code));
    }
}

#[test]
fn any_slip_in_a_code_is_noticed() {
    let code = ShareCode {
        seed: Seed(1234),
        recipe: recipe(),
    }
    .to_string();
    for at in 0..code.len() {
        let mut slipped = code.clone();
        slipped.replace_range(
            at..=at,
            if code[at..].starts_with('5') {
                "6"
            } else {
                "5"
            },
        );
        assert!(slipped.parse::<ShareCode>().is_err(), "{slipped}");
        assert!(code[..at].parse::<ShareCode>().is_err(), "{at}");
    }
}
