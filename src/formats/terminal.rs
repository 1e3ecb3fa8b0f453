//! A level as text, for the terminal.

use std::fmt::Write;

use crate::{
    Level, Pos,
    art::key_letter,
    dungeon::{Dungeon, Tile},
    logic::{Location, Rule, World},
};

/// A picture of `level` in plain text, with a line end after each line.
pub(crate) fn text_picture(level: &Level) -> String {
    let text = match level {
        Level::Dungeon(dungeon) => dungeon_map(dungeon),
        Level::Cube(cube) => cube.to_string(),
        Level::World(world) => world_outline(world),
    };
    // A name from a file must not steer the terminal.
    let printable = |line: &str| line.trim_end().replace(char::is_control, " ") + "\n";
    text.lines().map(printable).collect()
}

fn dungeon_map(dungeon: &Dungeon) -> String {
    let mut map = dungeon.tiles.same_size(Tile::Void.symbol());
    let mut put = |pos: Pos, symbol| map.get_mut(pos).into_iter().for_each(|cell| *cell = symbol);
    for (pos, tile) in dungeon.tiles.iter() {
        put(pos, tile.symbol());
    }
    let letter = |name| Some(key_letter(name)).filter(char::is_ascii_alphanumeric);
    for object in &dungeon.objects {
        put(object.pos, '$');
    }
    for (pos, rule) in dungeon.locks() {
        let key = rule.names().first().copied();
        put(pos, key.and_then(letter).unwrap_or('='));
    }
    for item in &dungeon.items {
        let symbol = letter(&item.name).unwrap_or('?');
        put(item.pos, symbol.to_ascii_lowercase());
    }
    put(dungeon.start, '@');
    put(dungeon.goal, '>');

    let mut text: String = map
        .rows()
        .flat_map(|row| row.iter().chain(&['\n']))
        .collect();
    text += "@ start   > goal   + door";
    if dungeon.locks().next().is_some() {
        text += "   A locked door   a its key";
    }
    if !dungeon.objects.is_empty() {
        text += "   $ object";
    }
    text
}

fn needs(rule: &Rule) -> String {
    if rule.is_free() {
        String::new()
    } else {
        format!("  [{rule}]")
    }
}

/// As in `Chest: Bombs  [Key]`.
pub(super) fn location_line(location: &Location) -> String {
    let item = location
        .item
        .as_ref()
        .map(|item| format!(": {}", item.name));
    format!(
        "{}{}{}",
        location.name,
        item.unwrap_or_default(),
        needs(&location.rule)
    )
}

fn world_outline(world: &World) -> String {
    let mut text = String::new();
    for region in &world.regions {
        let mark = if region.name == world.start {
            " (start)"
        } else {
            ""
        };
        let _ = writeln!(text, "{}{mark}", region.name);
        for exit in &region.exits {
            let _ = writeln!(text, "  -> {}{}", exit.to, needs(&exit.rule));
        }
        for location in &region.locations {
            let _ = writeln!(text, "  {}", location_line(location));
        }
    }
    text
}
