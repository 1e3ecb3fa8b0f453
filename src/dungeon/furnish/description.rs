//! A room's line of description, written from what is in it.
//!
//! The line depends on nothing but the room and its contents. So a line that differs from what
//! would be written is a designer's own, and no mark in the file need say so.

use std::collections::BTreeMap;

use super::{
    english::{agreeing, counted, listed},
    kinds::Kind,
    phrases::{Group, tell},
    room_map::RoomMap,
};
use crate::{
    Pos,
    dungeon::{Dungeon, Icon, Item, Object, Prop, Room, theme::furnishing::Furnishing},
    wording::sentence,
};

/// Ways to say a thing, each a verb and what follows it.
type Ways = [(&'static str, &'static str); 3];

const UNGUARDED: Ways = [
    ("wait", "to be claimed"),
    ("catch", "the eye"),
    ("reward", "the visit"),
];
const ROAMING: Ways = [("wait", "here"), ("lurk", "within"), ("hold", "the room")];
const GUARDING: Ways = [
    ("keep", "watch over"),
    ("lurk", "near"),
    ("stand", "guard over"),
];

/// What one room holds.
#[derive(Clone, Default)]
struct Contents<'a> {
    props: Vec<&'a Prop>,
    items: Vec<&'a Item>,
    /// Each kind with its number.
    monsters: BTreeMap<&'a str, usize>,
    chests: usize,
    has_boss: bool,
}

impl Dungeon {
    /// Describes each room that has no description yet.
    pub(crate) fn describe(&mut self) {
        self.describe_where(|room| room.description.is_empty());
    }

    /// Brings the descriptions up to date with what has changed since `before`, but for those that
    /// a designer wrote.
    pub(crate) fn redescribe(&mut self, before: &Self) {
        if self.theme().is_some() || before.theme().is_some() {
            let ids = before.rooms.iter().map(|room| room.id);
            let written: BTreeMap<_, _> = ids.zip(before.descriptions()).collect();
            self.describe_where(|room| {
                room.description.is_empty() || written.get(&room.id) == Some(&room.description)
            });
        }
    }

    fn describe_where(&mut self, is_stale: impl Fn(&Room) -> bool) {
        let lines = self.descriptions();
        for (room, line) in self.rooms.iter_mut().zip(lines) {
            if is_stale(room) {
                room.description = line;
            }
        }
    }

    /// A line for each room. With no theme, they are empty.
    fn descriptions(&self) -> Vec<String> {
        let Some(theme) = self.theme().map(|theme| theme.furnishing()) else {
            return vec![String::new(); self.rooms.len()];
        };
        let (rooms, outside) = (RoomMap::of(self), self.rooms.len());
        let mut contents = vec![Contents::default(); outside + 1];
        let at = |pos: Pos| rooms.at(pos).unwrap_or(outside);
        (self.props.iter()).for_each(|prop| contents[at(prop.pos)].props.push(prop));
        (self.items.iter()).for_each(|item| contents[at(item.pos)].items.push(item));
        contents[at(self.goal)].has_boss = true;
        for object in &self.objects {
            let held = &mut contents[at(object.pos)];
            if self.scattered_as(&object.kind) == Icon::Monster.name() {
                *held.monsters.entry(&object.kind).or_default() += 1;
            }
            held.chests += usize::from(object.kind == Object::CHEST);
        }
        let line = |(room, held): (&Room, &Contents)| held.line(self, theme, room);
        self.rooms.iter().zip(&contents).map(line).collect()
    }
}

impl Contents<'_> {
    fn line(&self, dungeon: &Dungeon, theme: &Furnishing, room: &Room) -> String {
        let role = theme.role(&room.role);
        let moods = role.map_or(&[][..], |role| &role.moods);
        let mood = moods.get(room.id.0 as usize % moods.len().max(1)).cloned();
        let order = Vec::from_iter(role.iter().flat_map(|it| &it.furniture).map(|it| &*it.put));
        let has_hint = self.props.iter().any(|prop| prop.kind == Prop::HINT);
        let clauses = [
            self.furniture(dungeon, room, &order),
            self.company(theme, room),
            has_hint.then(|| "fine cracks run through the stone".to_owned()),
        ];
        let sentences = clauses.into_iter().flatten().map(|it| sentence(&it) + ".");
        Vec::from_iter(mood.into_iter().chain(sentences)).join(" ")
    }

    /// Tells of the two kinds that matter most: a designer's own, then those first in `order`.
    fn furniture(&self, dungeon: &Dungeon, room: &Room, order: &[&str]) -> Option<String> {
        let mut kinds = BTreeMap::<&str, (bool, Vec<Pos>)>::new();
        for prop in self.props.iter().filter(|prop| prop.kind != Prop::HINT) {
            let (is_pinned, tiles) = kinds.entry(&prop.kind).or_default();
            *is_pinned |= prop.pinned;
            tiles.push(prop.pos);
        }
        let mut kinds = Vec::from_iter(kinds);
        kinds.sort_by_key(|&(kind, (is_pinned, _))| {
            let turn = order.iter().position(|&listed| listed == kind);
            (!is_pinned, turn.unwrap_or(order.len()))
        });
        let groups = kinds.iter();
        tell(groups.map(|(kind, (_, tiles))| Group::new(dungeon, room, Kind::called(kind), tiles)))
    }

    /// Tells of the monsters, and of what there is to win.
    fn company(&self, theme: &Furnishing, room: &Room) -> Option<String> {
        let boss = self
            .has_boss
            .then(|| theme.boss.as_deref().unwrap_or("the boss").to_owned());
        let monsters = self
            .monsters
            .iter()
            .map(|(kind, &count)| counted(count, kind));
        let foes = listed(boss.into_iter().chain(monsters));
        let foe_count = usize::from(self.has_boss) + self.monsters.values().sum::<usize>();

        let mut nouns = BTreeMap::<String, usize>::new();
        let mut named = Vec::new();
        for item in &self.items {
            match &item.name {
                _ if item.is_lever() => *nouns.entry("lever".to_owned()).or_default() += 1,
                name if name.bytes().all(|it| it.is_ascii_uppercase()) => {
                    named.push(format!("key {name}"))
                }
                name => *nouns.entry(name.to_lowercase()).or_default() += 1,
            }
        }
        let chests = (self.chests > 0).then(|| counted(self.chests, "chest"));
        let others = nouns.iter().map(|(noun, &count)| counted(count, noun));
        let prizes = listed(named.into_iter().chain(others).chain(chests));
        let (subject, count, ways, object) = match (foe_count, self.items.len() + self.chests) {
            (0, 0) => return None,
            (0, count) => (prizes, count, UNGUARDED, String::new()),
            (count, 0) => (foes, count, ROAMING, String::new()),
            (count, _) => (foes, count, GUARDING, format!(" {prizes}")),
        };
        let (verb, rest) = ways[room.id.0 as usize % ways.len()];
        Some(format!(
            "{subject} {} {rest}{object}",
            agreeing(count, verb)
        ))
    }
}
