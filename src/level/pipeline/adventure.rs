//! An adventure's gates and finds as doors and items, and taking them out again.

use std::collections::BTreeSet;

use super::{
    fittings::Fittings,
    floor_plan::{Doorway, FloorPlan},
    keys::{self, Find},
};
use crate::{
    Pos,
    dungeon::{Door, Dungeon, Item, Object, Passing, Prop, Recipe, Tile},
    locks::{
        AreaId, PuzzleKind,
        adventure::{Adventure, Barrier, Gate, Given, Prize},
    },
    logic::Rule,
};

/// A door that is there already becomes the gate, if it is within so many steps of the porch.
const IN_SIGHT: u32 = 4;

/// Takes out the adventure that `recipe` made, if it made one.
pub(super) fn clear_under(dungeon: &mut Dungeon, recipe: Option<&Recipe>) {
    if recipe.is_some_and(|recipe| recipe.locks.puzzle == PuzzleKind::Adventure) {
        clear(dungeon);
    }
}

/// Opens every gate, and removes the keys, small keys, levers and hints that are not pinned.
pub(super) fn clear(dungeon: &mut Dungeon) {
    let secrets = dungeon.doors.iter().filter(|door| door.secret);
    let hinted: BTreeSet<Pos> = secrets.flat_map(|door| door.pos.neighbours()).collect();
    let is_hint = |prop: &Prop| prop.kind == Prop::HINT && hinted.contains(&prop.pos);
    dungeon.props.retain(|prop| prop.pinned || !is_hint(prop));
    let keys: BTreeSet<Pos> = dungeon.keys().map(|key| key.pos).collect();
    let opens =
        |item: &Item| keys.contains(&item.pos) || item.is_lever() || item.name == Item::SMALL_KEY;
    dungeon.items.retain(|item| item.pinned || !opens(item));
    for door in &mut dungeon.doors {
        (door.spends, door.passing, door.secret) = (None, Passing::BothWays, false);
    }
    keys::clear(dungeon);
}

/// The small keys and levers of a cleared dungeon, which are all pinned.
pub(super) fn given(dungeon: &Dungeon, plan: &FloorPlan, fewest_keys: u32) -> Given {
    let areas = |counts: fn(&Item) -> bool| {
        let items = dungeon.items.iter().filter(|item| counts(item));
        items.filter_map(|item| plan.area_at(item.pos)).collect()
    };
    Given {
        small_keys: areas(|item| item.name == Item::SMALL_KEY),
        levers: areas(Item::is_lever),
        fewest_keys,
    }
}

/// All but the lasting keys themselves, which are `keys`.
pub(super) fn fittings(
    dungeon: &Dungeon,
    plan: &FloorPlan,
    adventure: &Adventure,
    keys: &[Find],
) -> Fittings {
    let (mut fittings, levers) = (Fittings::default(), lever_names(dungeon, plan, adventure));
    for &gate in &adventure.gates {
        let Doorway { pos, headings, .. } = doorway(dungeon, plan, gate);
        let (mut door, [entering, leaving]) = (Door::new(pos, None), headings);
        match gate.barrier {
            Barrier::Key(key) => door.requires = Some(keys[key].opens.clone()),
            Barrier::Lever(lever) => door.requires = Some(Rule::item(&levers[lever])),
            Barrier::SmallKey => door.spends = Some(Item::SMALL_KEY.to_owned()),
            Barrier::Drop if entering == leaving => door.passing = Passing::OneWay(entering),
            Barrier::Drop | Barrier::Shortcut => door.passing = Passing::Barred(entering),
            Barrier::Secret => {
                door.secret = true;
                fittings.hints.push(pos.step(leaving));
            }
        }
        fittings.add_door(plan.row_of(pos), &door);
    }
    let has_chest = |area: AreaId| {
        let mut chests = dungeon.objects.iter().filter(|it| it.kind == Object::CHEST);
        chests.any(|chest| plan.area_at(chest.pos) == Some(area))
    };
    for find in adventure.finds.iter().filter(|find| !find.is_pinned) {
        match find.prize {
            Prize::SmallKey => fittings.items.push((find.area, Item::SMALL_KEY.to_owned())),
            Prize::Lever(lever) => fittings.items.push((find.area, levers[lever].clone())),
            Prize::Treasure if has_chest(find.area) => {}
            Prize::Treasure => fittings.chests.push(find.area),
        }
    }
    fittings
}

/// A gate stands at the near end of its way, so that it is seen and nobody walks up to it in vain.
fn doorway(dungeon: &Dungeon, plan: &FloorPlan, gate: Gate) -> Doorway {
    let doorways = plan.doorways(gate.way, gate.porch);
    let is_door = |doorway: &Doorway| dungeon.tile(doorway.pos) == Tile::Door;
    let has_door = doorways.iter().any(is_door);
    let rank = |doorway: &Doorway| {
        // A second door beside a room would pass for the layout's, and never be taken out again.
        let is_by_room = doorway
            .pos
            .neighbours()
            .iter()
            .any(|&pos| dungeon.tile(pos) == Tile::Floor);
        let would_stay = has_door && is_by_room && !is_door(doorway);
        let is_askew = gate.barrier == Barrier::Drop && doorway.headings[0] != doorway.headings[1];
        // A secret door is flush with the wall, or the corridor to it would give it away.
        let is_ready =
            gate.barrier != Barrier::Secret && doorway.steps <= IN_SIGHT && is_door(doorway);
        (would_stay, is_askew, !is_ready)
    };
    (doorways.iter().copied().min_by_key(rank)).expect("a gate is on a way that a door can shut")
}

/// By number. A pinned lever keeps its name, and new ones take the first that are free.
fn lever_names(dungeon: &Dungeon, plan: &FloorPlan, adventure: &Adventure) -> Vec<String> {
    let mut pinned: Vec<&Item> = dungeon
        .items
        .iter()
        .filter(|item| item.is_lever())
        .collect();
    let is_unused = |name: &String| dungeon.items.iter().all(|item| item.name != *name);
    let mut unused = (1..)
        .map(|number| format!("Lever {number}"))
        .filter(is_unused);
    let lever = |number| (adventure.finds.iter()).find(|find| find.prize == Prize::Lever(number));
    let names = (0..).map_while(lever).filter_map(|find| {
        let is_there = |item: &&Item| find.is_pinned && plan.area_at(item.pos) == Some(find.area);
        match pinned.iter().position(is_there) {
            Some(at) => Some(pinned.remove(at).name.clone()),
            None => unused.next(),
        }
    });
    names.collect()
}
