//! The way through: a leg for each key that is fetched, and the route on a small map.

use std::collections::{BTreeMap, BTreeSet};

use glam::Vec2;

use super::{
    exits::stair_name,
    prose::{Prose, door_name, item_name, table},
    shrines::Shrines,
};
use crate::{
    Pos,
    art::look::Label,
    dungeon::{Item, route::Route},
    formats::{
        guide::{
            Guide,
            places::{Kind, Step},
        },
        picture::{Svgs, route_map},
        xml::Xml,
    },
    wording::{counted, excerpt},
};

pub(super) fn write(xml: &mut Xml, svgs: &mut Svgs, guide: &Guide, shrines: &Shrines) {
    xml.element("section", &[("id", &"solution"), ("class", &"page")], |xml| {
        xml.leaf("h2", &[], "Solution");
        let route = &guide.route;
        match route {
            Some(route) => {
                let steps = counted(route.steps(), "step");
                xml.leaf("p", &[], &format!("This way takes {steps}, and needs no secret."));
                table(xml, ["Leg", "Way", "Then", "Steps"], legs(guide, route));
            }
            None => xml.leaf("p", &[], "No way from the start to the goal was found. Run “undercroft check” on the level to learn why."),
        }
        shrines.write_solutions(xml);
        route.iter().for_each(|route| maps(xml, svgs, guide, route));
    });
}

fn legs<'a>(guide: &'a Guide, route: &'a Route) -> impl Iterator<Item = [Prose; 4]> {
    let items: BTreeMap<Pos, &Item> = guide.dungeon.items.iter().map(|it| (it.pos, it)).collect();
    let last = route.tiles.len() - 1;
    let stops = route
        .stops
        .iter()
        .map(|&stop| (stop, true))
        .chain([(last, false)]);
    let (mut from, mut opened) = (0, BTreeSet::new());
    (1..)
        .zip(stops)
        .map(move |(leg, (to, takes_key)): (u32, _)| {
            let tiles = &route.tiles[std::mem::replace(&mut from, to)..=to];
            let then = match items.get(&route.tiles[to]).filter(|_| takes_key) {
                Some(item) if item.shrine.is_some() => {
                    format!("Win the shrine for {}", item_name(&item.name))
                }
                Some(item) if item.is_lever() => format!("Pull {}", item_name(&item.name)),
                Some(item) => format!("Take {}", item_name(&item.name)),
                None => "Reach the goal".to_owned(),
            };
            let steps = (tiles.len() - 1).to_string();
            [
                leg.to_string().into(),
                way(guide, tiles, &mut opened),
                then.into(),
                steps.into(),
            ]
        })
}

/// The rooms and stairs along `tiles`, and each gate the first time that it is `opened`.
fn way(guide: &Guide, tiles: &[Pos], opened: &mut BTreeSet<usize>) -> Prose {
    let mut parts = vec![Prose::at(guide, tiles[0])];
    for pair in tiles.windows(2) {
        let (heading, [from, to]) = (
            pair[0].direction_to(pair[1]),
            [0, 1].map(|it| guide.places.at(pair[it])),
        );
        let stair = from.filter(|_| heading.is_none()).and_then(|from| {
            from.ways.iter().find_map(|way| match way.by {
                Step::Stair(index) if way.arrival == pair[1] => Some(index),
                _ => None,
            })
        });
        parts.extend(stair.map(|index| stair_name(guide, index, pair[1]).into()));
        let Some(place) =
            to.filter(|to| heading.is_none() || from.is_none_or(|from| from.id != to.id))
        else {
            continue;
        };
        parts.extend(match place.kind {
            Kind::Door(index) => {
                let door = &guide.dungeon.doors[index];
                (door.is_gate() && opened.insert(index)).then(|| door_name(door, heading).into())
            }
            _ => place.number.map(Prose::room),
        });
    }
    parts.extend(tiles.last().map(|&end| Prose::at(guide, end)));
    parts.dedup();
    Prose::joined(parts, " → ", " → ")
}

fn maps(xml: &mut Xml, svgs: &mut Svgs, guide: &Guide, route: &Route) {
    // The widths are those of the style sheet, in millimetres.
    let (class, room) = match guide.floors.len() {
        1 => ("figures one", Vec2::new(186.0, 140.0)),
        _ => ("figures", Vec2::new(88.0, 84.0)),
    };
    // A floor that is far larger than its room would be a smudge.
    let is_legible =
        |floor: &&Label| floor.rect.w as f32 * 0.7 <= room.x && floor.rect.h as f32 * 0.7 <= room.y;
    xml.element("div", &[("class", &class)], |xml| {
        for floor in guide.floors.iter().filter(is_legible) {
            xml.element("figure", &[], |xml| {
                svgs.write(xml, &route_map(guide, floor.rect, &route.tiles, room), &[]);
                xml.leaf("figcaption", &[], &excerpt(&floor.text));
            });
        }
    });
}
