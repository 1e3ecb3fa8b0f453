//! A dungeon made ready for print: titled, cut to its view, and with its rooms numbered.

pub(super) mod places;
mod title;

use std::{borrow::Cow, collections::BTreeMap, path::Path};

use places::{Kind, Place, Places};

use super::{ExportOptions, ExportView, player_view};
use crate::{
    Pos, Rect,
    art::{
        Look,
        look::{End, Label, Part, Piece},
    },
    dungeon::{Dungeon, Room},
    wording::{counted, sentence},
};

/// The tiles round the floor that its walls and their hatching take.
const ROCK: i32 = 2;

pub(super) struct Guide<'a> {
    /// For players, it holds only what they may know.
    pub dungeon: Cow<'a, Dungeon>,
    pub title: String,
    pub view: ExportView,
    pub places: Places,
    /// From the bottom.
    pub pieces: Vec<Piece>,
    /// Those to be printed, each cut to what it uses, so that no blank space hints at a secret.
    pub floors: Vec<Label>,
    /// The floor that was asked for, if one was.
    only: Option<Rect>,
    /// The places of the rooms, by their numbers.
    numbered: Vec<usize>,
}

impl<'a> Guide<'a> {
    pub fn new(
        whole: &'a Dungeon,
        path: &Path,
        options: ExportOptions,
        title: Option<&str>,
    ) -> Self {
        let (view, mut known) = (options.view, whole.clone());
        player_view::strip(&mut known);
        // The rooms that players know of come first, so both views number them alike, with no gap.
        let known_order = rooms_in_order(&known, &Places::of(&known));
        let dungeon = match view {
            ExportView::Player => Cow::Owned(known),
            ExportView::Designer => Cow::Borrowed(whole),
        };
        let mut places = Places::of(&dungeon);
        let order = known_order
            .into_iter()
            .chain(rooms_in_order(&dungeon, &places));
        let order = Vec::from_iter(order.filter_map(|pos| Some(places.at(pos)?.id)));
        let numbered = places.number(order);

        let Look {
            mut pieces,
            mut floors,
            ..
        } = Look::arranged(&dungeon);
        pieces.retain(|piece| view == ExportView::Designer || piece.part != Part::Goal);
        if floors.is_empty() {
            let (text, rect) = (String::new(), dungeon.tiles.bounds());
            floors.push(Label { text, rect });
        }
        let only = options
            .floor
            .and_then(|number| Some(whole.floors.get(number.get() as usize - 1)?.rect));
        floors.retain(|floor| only.is_none_or(|only| only == floor.rect));
        for floor in &mut floors {
            let used = floor
                .rect
                .positions()
                .filter(|&pos| dungeon.tile(pos).is_walkable());
            let used = used.map(Rect::at).reduce(Rect::union);
            floor.rect = used.unwrap_or(Rect::at(floor.rect.corner())).grown(ROCK);
        }
        Self {
            title: title::title(whole, title, path),
            dungeon,
            view,
            places,
            pieces,
            floors,
            only,
            numbered,
        }
    }

    /// As in "36 rooms on 3 floors".
    pub fn subtitle(&self) -> String {
        let rooms = self.rooms().count();
        let parts = [
            (self.view == ExportView::Player).then(|| "the players’ map".to_owned()),
            (rooms > 0).then(|| match self.floors.len() {
                1 => counted(rooms, "room"),
                floors => format!("{} on {floors} floors", counted(rooms, "room")),
            }),
            self.dungeon.seed.map(|seed| format!("seed {seed}")),
        ];
        sentence(&Vec::from_iter(parts.into_iter().flatten()).join(" · "))
    }

    /// Whether `pos` lies on a floor that is printed.
    pub fn shows(&self, pos: Pos) -> bool {
        self.only.is_none_or(|floor| floor.contains(pos))
    }

    /// Those on the floors that are printed, with their numbers, in order.
    pub fn rooms(&self) -> impl Iterator<Item = (usize, &Place)> {
        let rooms = self.numbered.iter().map(|&id| &self.places.all[id]);
        (1..).zip(rooms).filter(|(_, room)| self.shows(room.first))
    }

    /// What the dungeon's list says of `place`.
    pub fn entry(&self, place: &Place) -> Option<&Room> {
        match place.kind {
            Kind::Room(index) => Some(&self.dungeon.rooms[index?]),
            _ => None,
        }
    }

    /// A room with no name goes by its role, or by its region in a plan.
    pub fn name(&self, place: &Place) -> Option<String> {
        let room = self.entry(place)?;
        let names = [room.name.clone(), sentence(&room.role), room.region.clone()];
        names.into_iter().find(|name| !name.trim().is_empty())
    }

    /// Where `part` leads, if it is an end of a stair.
    pub fn far_end(&self, part: Part) -> Option<Pos> {
        match part {
            Part::Stair(index, End::From) => Some(self.dungeon.stairs[index].to),
            Part::Stair(index, End::To) => Some(self.dungeon.stairs[index].from),
            _ => None,
        }
    }
}

/// A tile of each room. A floor's rooms are together, and floors are in the order of first visits.
fn rooms_in_order(dungeon: &Dungeon, places: &Places) -> Vec<Pos> {
    let rooms = places.walking_order(dungeon.start).into_iter();
    let mut rooms = Vec::from_iter(rooms.map(|room| room.first));
    let mut turns = BTreeMap::new();
    rooms.sort_by_cached_key(|&pos| {
        let next = turns.len();
        *turns.entry(dungeon.floor_at(pos)).or_insert(next)
    });
    rooms
}
