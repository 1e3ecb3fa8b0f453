//! The kinds of key, and the names that new keys and doors get.

use bevy::prelude::Component;

use crate::dungeon::{Door, Dungeon, Item};

#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum KeyKind {
    #[default]
    Key,
    Small,
    Lever,
}

impl KeyKind {
    /// The name of one that some door lacks, or else the first that is free.
    pub fn name_for_item(self, dungeon: &Dungeon) -> String {
        if self == Self::Small {
            return small_key(dungeon);
        }
        let wanted = dungeon.locks().flat_map(|(_, rule)| rule.names());
        self.first_free(wanted, |name| {
            dungeon.items.iter().all(|item| item.name != name)
        })
    }

    /// The name of one that opens no door yet, or else the first that is free.
    pub fn name_for_door(self, dungeon: &Dungeon) -> String {
        let placed = dungeon.items.iter().map(|item| &*item.name);
        let placed = placed.filter(|&name| name != Item::SMALL_KEY);
        let asked = || dungeon.doors.iter().flat_map(Door::names);
        self.first_free(placed, |name| asked().all(|asked| asked != name))
    }

    fn first_free<'a>(
        self,
        known: impl Iterator<Item = &'a str>,
        is_free: impl Fn(&str) -> bool,
    ) -> String {
        let is_lever = self == Self::Lever;
        let known = known.filter(|name| Item::lever_number(name).is_some() == is_lever);
        let usual = (1..).map(
            |number: u32| match char::from_u32(u32::from(b'@') + number) {
                _ if is_lever => format!("Lever{number}"),
                Some(letter @ 'A'..='Z') => letter.to_string(),
                _ => format!("K{number}"),
            },
        );
        let mut names = known.map(str::to_owned).chain(usual);
        names.find(|name| is_free(name)).unwrap_or_default()
    }
}

/// What the level's doors spend already, or else the usual name.
pub fn small_key(dungeon: &Dungeon) -> String {
    let spent = dungeon.doors.iter().find_map(|door| door.spends.as_deref());
    spent.unwrap_or(Item::SMALL_KEY).to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dungeon::sketch::sketch;

    #[test]
    fn new_keys_and_doors_pair_up_in_either_order() {
        let mut level = sketch("@aA.cB.>");
        assert_eq!(KeyKind::Key.name_for_item(&level), "B");
        assert_eq!(KeyKind::Key.name_for_door(&level), "C");
        level.items[1].name = "Lever1".into();
        assert_eq!(KeyKind::Lever.name_for_door(&level), "Lever1");
        assert_eq!(KeyKind::Lever.name_for_item(&level), "Lever2");
    }
}
