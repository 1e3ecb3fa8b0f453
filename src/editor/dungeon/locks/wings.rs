//! A dungeon as a tree of wings, each behind the gates that lead into it.

use egui::Color32;

use crate::{
    art::{Sprite, key_letter},
    dungeon::{Door, Dungeon, Item, Passing, unlocks::Unlocks},
    editor::{
        dungeon::{hover::item_title, prelude::*},
        sprites::key_colour,
    },
    wording::{counted, listed},
};

/// A gate, or something that opens one.
#[derive(Clone, PartialEq)]
pub struct Sign {
    pub sprite: Sprite,
    /// The item that it is or that opens it.
    pub item: Option<String>,
}

impl Sign {
    pub fn colour(&self) -> Color32 {
        self.item.as_deref().map_or(theme::TEXT, key_colour)
    }

    /// That of a lasting key, which its doors show too.
    pub fn letter(&self) -> Option<char> {
        let name = self.item.as_deref().filter(|_| self.sprite == Sprite::Key);
        name.map(key_letter)
    }

    fn plain(sprite: Sprite) -> Self {
        Self { sprite, item: None }
    }

    fn of_item(name: &str, is_spent: bool) -> Self {
        Self {
            sprite: Sprite::of_item(name, is_spent),
            item: Some(name.to_owned()),
        }
    }

    fn of_door(door: &Door) -> impl Iterator<Item = Self> {
        let asked = door.requires.iter().flat_map(|rule| rule.names());
        let heading = match door.passing {
            Passing::BothWays => None,
            Passing::OneWay(heading) => Some(Sprite::OneWay(heading).typical()),
            Passing::Barred(heading) => Some(Sprite::Barred(heading).typical()),
        };
        let others = heading
            .into_iter()
            .chain(door.secret.then_some(Sprite::Secret));
        (asked.map(|name| Self::of_item(name, false)))
            .chain(door.spends.iter().map(|name| Self::of_item(name, true)))
            .chain(others.map(Self::plain))
    }

    fn in_words(&self) -> String {
        match &self.item {
            Some(name) => item_title(name),
            None if self.sprite == Sprite::Boss => "the boss".to_owned(),
            None if matches!(self.sprite, Sprite::Icon(_)) => "treasure".to_owned(),
            None if matches!(self.sprite, Sprite::Barred(_)) => "a barred door".to_owned(),
            None => format!("a {}", self.sprite.meaning().1),
        }
    }
}

/// Floor with no gate in it.
pub struct Wing {
    /// An index into the parts of [`Unlocks`].
    pub part: usize,
    /// The wing that it is first entered from, by its place in the list.
    pub parent: Option<usize>,
    pub depth: usize,
    /// The name of its largest room, if it has one, or else how many rooms it has.
    pub title: String,
    pub gates: Vec<Sign>,
    pub holds: Vec<Sign>,
    /// How many barred and one-way doors lead from it to earlier wings.
    pub ways_back: usize,
}

impl Wing {
    /// Each comes before those that lie behind it.
    pub fn all(dungeon: &Dungeon, unlocks: &Unlocks) -> Vec<Self> {
        let mut wings =
            Vec::from_iter((0..unlocks.parts.len()).map(|part| Self::of(dungeon, unlocks, part)));
        let mut behind = Vec::from_iter(wings.iter().map(|_| Vec::<Self>::new()));
        let mut stack = Vec::new();
        for wing in wings.drain(..).rev() {
            // A stub of corridor between two locks is not worth a row.
            let is_stub = unlocks.parts[wing.part].rooms.is_empty() && wing.holds.is_empty();
            match wing.parent {
                _ if is_stub && behind[wing.part].is_empty() => {}
                Some(parent) => behind[parent].push(wing),
                None => stack.push(wing),
            }
        }
        while let Some(wing) = stack.pop() {
            stack.extend(behind[wing.part].drain(..).map(|next| Self {
                parent: Some(wings.len()),
                depth: wing.depth + 1,
                ..next
            }));
            wings.push(wing);
        }
        wings
    }

    /// Its `parent` is as yet a part.
    fn of(dungeon: &Dungeon, unlocks: &Unlocks, index: usize) -> Self {
        let (part, all) = (&unlocks.parts[index], unlocks.gates.iter());
        let ways_in = all
            .clone()
            .filter(|gate| gate.to == index && gate.from < index);
        let ways_back = all.filter(|gate| gate.from == index && gate.to < index);
        let mut gates = Vec::from_iter(part.has_start.then(|| Sign::plain(Sprite::Start)));
        for sign in (ways_in.clone()).flat_map(|gate| Sign::of_door(&dungeon.doors[gate.door])) {
            gates.extend((!gates.contains(&sign)).then_some(sign));
        }
        let is_spent = |name| {
            dungeon
                .doors
                .iter()
                .any(|door| door.spends.as_ref() == Some(name))
        };
        let items = part.items.iter().map(|&item| &dungeon.items[item]);
        let holds = (items.map(|Item { name, .. }| Sign::of_item(name, is_spent(name))))
            .chain(part.has_goal.then(|| Sign::plain(Sprite::Boss)));
        let mut holds = Vec::from_iter(holds);
        if holds.is_empty() && part.chests > 0 {
            holds.push(Sign::plain(Sprite::Icon(crate::dungeon::Icon::Chest)));
        }
        let title = match part.rooms[..] {
            [] => "Passage".to_owned(),
            [room] if !dungeon.rooms[room].name.is_empty() => dungeon.rooms[room].name.clone(),
            _ => counted(part.rooms.len(), "room"),
        };
        Self {
            part: index,
            parent: ways_in.map(|gate| gate.from).max(),
            depth: 0,
            title,
            gates,
            holds,
            ways_back: ways_back.count(),
        }
    }

    pub fn colour(&self) -> Color32 {
        self.gates.last().map_or(theme::TEXT, Sign::colour)
    }

    pub fn in_words(&self) -> String {
        let list = |signs: &[Sign]| listed(signs.iter().map(Sign::in_words), ", ");
        let mut words = match self.gates.first() {
            Some(first) if first.sprite == Sprite::Start => "Open from the start.".to_owned(),
            Some(_) => format!("Opened by {}.", list(&self.gates)),
            None => "No door leads into it.".to_owned(),
        };
        if !self.holds.is_empty() {
            words += &format!(" It holds {}.", list(&self.holds));
        }
        if self.ways_back > 0 {
            words += &format!(" It opens {} back.", counted(self.ways_back, "way"));
        }
        words
    }
}
