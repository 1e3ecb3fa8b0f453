//! Where each key is found, and where it is used.

use std::collections::{BTreeMap, BTreeSet};

use super::prose::{Prose, item_name, table};
use crate::{
    art::look::Badge,
    dungeon::Item,
    formats::{
        guide::{
            Guide,
            places::{Kind, Place, Step},
        },
        xml::Xml,
    },
    wording::sentence,
};

/// For each name, the items that have it and the doors that name it.
pub(super) struct Locks<'a> {
    guide: &'a Guide<'a>,
    keys: BTreeMap<&'a str, (Vec<&'a Item>, Vec<&'a Place>)>,
}

impl<'a> Locks<'a> {
    pub fn of(guide: &'a Guide) -> Self {
        let mut keys = BTreeMap::<_, (Vec<_>, Vec<_>)>::new();
        for item in &guide.dungeon.items {
            keys.entry(&*item.name).or_default().0.push(item);
        }
        for place in &guide.places.all {
            if let Kind::Door(index) = place.kind {
                let names = BTreeSet::from_iter(guide.dungeon.doors[index].names());
                names
                    .into_iter()
                    .for_each(|name| keys.entry(name).or_default().1.push(place));
            }
        }
        for (items, doors) in keys.values_mut() {
            items.sort_by_key(|item| guide.places.at(item.pos).map(|place| place.nearest));
            doors.sort_by_key(|door| door.nearest);
        }
        Self { guide, keys }
    }

    /// As in "the door between 3 and 5". It is empty if no door names the item.
    pub fn uses(&self, name: &str) -> Prose {
        let doors = self.keys.get(name).map_or(&[][..], |(_, doors)| doors);
        Prose::listed(doors.iter().map(|door| self.door(door)))
    }

    pub fn write(&self, xml: &mut Xml) {
        let is_shown = |(items, doors): &(Vec<&Item>, Vec<&Place>)| {
            let mut places = (items.iter().map(|it| it.pos)).chain(doors.iter().map(|it| it.first));
            places.any(|pos| self.guide.shows(pos))
        };
        let shown = Vec::from_iter(self.keys.iter().filter(|(_, key)| is_shown(key)));
        let or = |prose: Prose, none: &str| if prose.is_empty() { none.into() } else { prose };
        let rows = shown.iter().map(|&(name, (items, _))| {
            let found = items.iter().map(|item| {
                let shrine = item.shrine.as_ref().map_or("", |_| " (in a shrine)");
                Prose::at(self.guide, item.pos).and(shrine)
            });
            [
                Badge::of_item(name).text.into(),
                sentence(&item_name(name)).into(),
                or(Prose::listed(found), "nowhere"),
                or(self.uses(name), "no door"),
            ]
        });
        if !shown.is_empty() {
            xml.element(
                "section",
                &[("id", &"keys"), ("class", &"together")],
                |xml| {
                    xml.leaf("h2", &[], "Keys and locks");
                    table(xml, ["Mark", "Key", "Found in", "Used at"], rows);
                },
            );
        }
    }

    /// A door goes by the rooms that it parts, or by the side of the one room that it is in.
    fn door(&self, door: &Place) -> Prose {
        let all = &self.guide.places.all;
        let mut rooms = door
            .ways
            .iter()
            .filter_map(|way| Some((all[way.to].number?, way.by)));
        match (rooms.next(), rooms.next()) {
            (Some((a, _)), Some((b, _))) => {
                let pair = [a.min(b), a.max(b)].map(Prose::room);
                Prose::from("the door between ").and(Prose::listed(pair))
            }
            (Some((room, Step::Heading(inward))), None) => {
                Prose::from(format!("the {} door of ", inward.opposite().name()))
                    .and(Prose::room(room))
            }
            _ => Prose::from("a door in ").and(Prose::place(Some(door))),
        }
    }
}
