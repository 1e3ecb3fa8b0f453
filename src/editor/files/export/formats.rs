//! The list of formats, grouped by where they go.

use crate::{Kind, editor::prelude::*, formats::Format};

const GROUPS: [(&str, &[Format]); 4] = [
    ("Print and share", &[Format::Png, Format::Svg, Format::Html]),
    (
        "Game engines",
        &[Format::Tmx, Format::Tmj, Format::Ldtk, Format::Glb],
    ),
    ("Tabletops", &[Format::Dd2vtt, Format::Uvtt]),
    ("Data", &[Format::Ron, Format::Json, Format::Dot]),
];

/// Lists those that suit a level of `kind`.
pub fn choose(ui: &mut Ui, chosen: &mut Format, kind: Kind) {
    for (group, formats) in GROUPS {
        let mut formats = formats.iter().filter(|it| it.supports(kind)).peekable();
        if formats.peek().is_some() {
            widgets::heading(ui, group);
        }
        for &format in formats {
            let entry = ui.radio_value(chosen, format, format.description());
            entry.on_hover_text(purpose(format));
        }
    }
}

/// What opens it, and what arrives there.
pub fn purpose(format: Format) -> &'static str {
    match format {
        Format::Png => "A picture with a legend.",
        Format::Svg => "A picture with a legend, which stays sharp at any size.",
        Format::Html => "One file to print: the map, a key to its rooms, and the solution.",
        Format::Tmx => {
            "For Tiled, Godot and Bevy. Its tileset goes beside it, and it opens here again."
        }
        Format::Tmj => "For Tiled and Godot. Its tileset goes beside it, and it opens here again.",
        Format::Ldtk => "For LDtk and Bevy: a level for each floor. Its tileset goes beside it.",
        Format::Glb => "A textured 3D scene for Blender, Godot and Bevy, here seen from above.",
        Format::Dd2vtt | Format::Uvtt => {
            "For Foundry, Roll20 and Fantasy Grounds: a file for each floor, as players see it."
        }
        Format::Ron | Format::Json => "The whole level, for Undercroft and your own programs.",
        Format::Dot => "Its graph, for Graphviz.",
    }
}

#[test]
fn every_format_is_in_one_group() {
    for format in Format::ALL {
        let groups = GROUPS.iter().filter(|(_, all)| all.contains(format));
        assert_eq!(groups.count(), 1, "{format}");
    }
}
