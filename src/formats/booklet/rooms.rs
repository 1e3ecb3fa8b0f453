//! The key to the map: an entry for each room.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    exits::exits,
    locks::Locks,
    prose::{Prose, item_name},
};
use crate::{
    Pos,
    dungeon::{Item, Prop, Room, furnish::english::counted},
    formats::{
        guide::{Guide, places::Place},
        xml::Xml,
    },
    wording::excerpt,
};

/// An entry with more bytes of text than this may run on into the next column.
const LONG_ENTRY: usize = 600;

/// What lies in one room, or in the passages by it.
#[derive(Default)]
struct Contents<'a> {
    ends: Vec<String>,
    items: Vec<&'a Item>,
    objects: BTreeMap<&'a str, usize>,
    furniture: BTreeSet<&'a str>,
}

/// By the number of the nearest room, and whether it is in that room itself.
type Inventory<'a> = BTreeMap<(Option<usize>, bool), Contents<'a>>;

pub(super) fn write(xml: &mut Xml, guide: &Guide, locks: &Locks) {
    let (rooms, inventory) = (Vec::from_iter(guide.rooms()), inventory(guide));
    let stray = inventory.get(&(None, false)).map(|it| it.prose(locks));
    let stray = stray.filter(|stray| !stray.is_empty());
    if rooms.is_empty() && stray.is_none() {
        return;
    }
    xml.element("section", &[("id", &"rooms"), ("class", &"page")], |xml| {
        xml.leaf("h2", &[], "Rooms");
        xml.element("div", &[("class", &"rooms")], |xml| {
            for (number, room) in rooms {
                let id = format!("room{number}");
                let length = |it: &Room| it.name.len() + it.description.len() + it.note.len();
                let is_long = guide.entry(room).map_or(0, length) > LONG_ENTRY;
                let class = if is_long { "room" } else { "room together" };
                xml.element("article", &[("id", &id), ("class", &class)], |xml| {
                    heading(xml, guide, number, room);
                    entry(xml, guide, room, &inventory, locks);
                });
            }
            stray
                .into_iter()
                .for_each(|stray| line(xml, "In the passages", stray));
        });
    });
}

fn inventory<'a>(guide: &'a Guide) -> Inventory<'a> {
    let (dungeon, mut all) = (&*guide.dungeon, Inventory::new());
    let at = |pos: Pos| {
        let place = guide.places.at(pos);
        place.map_or((None, false), |place| {
            (place.nearest, place.number.is_some())
        })
    };
    let boss = dungeon.theme().and_then(|it| it.furnishing().boss.as_ref());
    let goal = boss.map_or("the goal".to_owned(), |boss| {
        format!("the goal, where {boss} waits")
    });
    for (pos, words) in [
        (dungeon.start, "the start".to_owned()),
        (dungeon.goal, goal),
    ] {
        all.entry(at(pos)).or_default().ends.push(words);
    }
    for item in &dungeon.items {
        all.entry(at(item.pos)).or_default().items.push(item);
    }
    for object in &dungeon.objects {
        let held = all.entry(at(object.pos)).or_default();
        *held.objects.entry(&object.kind).or_default() += 1;
    }
    for prop in dungeon.props.iter().filter(|prop| prop.kind != Prop::HINT) {
        all.entry(at(prop.pos))
            .or_default()
            .furniture
            .insert(&prop.kind);
    }
    all
}

fn heading(xml: &mut Xml, guide: &Guide, number: usize, room: &Place) {
    xml.element("h3", &[], |xml| {
        xml.leaf("span", &[("class", &"number")], &number.to_string());
        let is_main = guide.entry(room).is_some_and(|room| room.main);
        let unnamed = if is_main { "Hall" } else { "Chamber" };
        xml.leaf("span", &[], guide.name(room).as_deref().unwrap_or(unnamed));
        xml.leaf("small", &[], &format!("{} × {}", room.rect.w, room.rect.h));
    });
}

fn entry(xml: &mut Xml, guide: &Guide, room: &Place, inventory: &Inventory, locks: &Locks) {
    let texts = guide.entry(room).into_iter();
    for (class, text) in texts.flat_map(|it| [("told", &it.description), ("note", &it.note)]) {
        if !text.trim().is_empty() {
            xml.leaf("p", &[("class", &class)], text);
        }
    }
    if let Some(held) = inventory.get(&(room.number, true)) {
        line(xml, "Holds", held.prose(locks));
        line(
            xml,
            "Features",
            Prose::listed(held.furniture.iter().map(|it| excerpt(it).into())),
        );
    }
    if let Some(held) = inventory.get(&(room.number, false)) {
        line(xml, "In the passages outside", held.prose(locks));
    }
    xml.element("ul", &[], |xml| {
        for exit in exits(guide, room) {
            xml.element("li", &[], |xml| exit.write(xml));
        }
    });
}

/// Nothing is written if there is no `prose`.
fn line(xml: &mut Xml, label: &str, prose: Prose) {
    if !prose.is_empty() {
        xml.element("p", &[], |xml| {
            xml.leaf("b", &[], &format!("{label}:"));
            prose.and(".").write(xml);
        });
    }
}

impl Contents<'_> {
    fn prose(&self, locks: &Locks) -> Prose {
        let items = self.items.iter().map(|item| {
            let shrine = item.shrine.as_ref().map_or("", |_| ", in a shrine");
            let name = Prose::from(item_name(&item.name)).and(shrine);
            match locks.uses(&item.name) {
                uses if uses.is_empty() => name,
                uses => name.and(", for ").and(uses),
            }
        });
        let objects = self.objects.iter().map(|(kind, &count)| match count {
            // Words give out at twelve, and "a coins" is no English.
            1 if kind.ends_with('s') && !kind.ends_with("ss") => excerpt(kind),
            _ if count > 12 || kind.ends_with(|it: char| it == 's' || !it.is_ascii_lowercase()) => {
                format!("{} × {count}", excerpt(kind))
            }
            _ => counted(count, &excerpt(kind)),
        });
        let objects = Prose::joined(objects.map(Prose::from), ", ", " and ");
        let parts = self
            .ends
            .iter()
            .map(Prose::from)
            .chain(items)
            .chain([objects]);
        Prose::joined(parts.filter(|part| !part.is_empty()), "; ", "; ")
    }
}
