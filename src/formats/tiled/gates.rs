//! Reading doors, and what our pictures of them say.

use std::collections::BTreeSet;

use super::properties::{Properties, Property};
use crate::{
    Pos,
    art::Sprite,
    dungeon::{Door, Dungeon, Tile},
    foreign::Foreign,
    formats::{error::Flaw, native::door::passing},
};

pub(super) const SMALL_KEY: &str = "Small key";

/// What an object means by showing `sprite`, where it has no such property.
pub(super) fn implied(sprite: Sprite) -> Option<Property> {
    Some(match sprite {
        Sprite::OneWay(heading) => Property::new("one_way", heading.name()),
        Sprite::Barred(heading) => Property::new("barred", heading.name()),
        Sprite::Secret => Property::new("secret", true),
        Sprite::SmallLock => Property::new("spends", SMALL_KEY),
        Sprite::Furniture(furniture) => Property::new("solid", furniture.is_usually_solid()),
        Sprite::Block | Sprite::Footprint => Property::new("solid", true),
        _ => return None,
    })
}

pub(super) fn door(properties: &Properties, foreign: Foreign) -> Result<Door, Flaw> {
    let [one_way, barred] = ["one_way", "barred"].map(|name| properties.text(name));
    let passing = passing(one_way.as_deref(), barred.as_deref())
        .map_err(|flaw| Flaw::new(format!("the property `{}`: {}", flaw.field, flaw.cause)))?;
    Ok(Door {
        spends: properties.text("spends").map(Into::into),
        passing,
        secret: properties.flag("secret")?,
        foreign,
        ..Door::new(Pos::default(), properties.parse("requires")?)
    })
}

/// A door is where Tiled shows one, whether as an object on the floor or as a painted tile.
pub(super) fn match_doors(dungeon: &mut Dungeon) {
    let listed: BTreeSet<Pos> = dungeon.doors.iter().map(|door| door.pos).collect();
    for &pos in &listed {
        if dungeon.tiles[pos].holds_things() {
            dungeon.tiles[pos] = Tile::Door;
        }
    }
    let painted = dungeon
        .tiles
        .iter()
        .filter(|&(pos, &tile)| tile == Tile::Door && !listed.contains(&pos));
    dungeon
        .doors
        .extend(painted.map(|(pos, _)| Door::new(pos, None)));
}
