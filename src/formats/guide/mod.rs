//! A dungeon made ready for print: titled, cut to its view, and with its rooms numbered.

mod order;
pub(super) mod places;
mod title;

use std::{borrow::Cow, path::Path};

use places::{Kind, Place, Places};

use super::{ExportOptions, ExportView, player_view};
use crate::{
    Pos, Rect,
    art::{
        Look,
        look::{End, Label, Part, Piece},
    },
    dungeon::{Dungeon, Room, route::Route},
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
    /// Players get none.
    pub route: Option<Route>,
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
        let (view, mut dungeon) = (options.view, Cow::Borrowed(whole));
        let route = (view == ExportView::Designer)
            .then(|| Route::of(whole))
            .flatten();
        if view == ExportView::Player {
            player_view::strip(dungeon.to_mut());
        }
        let mut places = Places::of(&dungeon);
        let walked = route.as_ref().map_or(&[][..], |route| &route.tiles);
        let numbered = order::walking_order(&dungeon, &places, walked);
        places.number(&numbered);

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
            route,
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

    /// A room with no name goes by its role.
    pub fn name(&self, place: &Place) -> Option<String> {
        let room = self.entry(place)?;
        let names = [room.name.clone(), sentence(&room.role)];
        names.into_iter().find(|name| !name.trim().is_empty())
    }

    /// Where one `end` of the stair with this `index` leads, as in "to 14".
    pub fn signpost(&self, index: usize, end: End) -> String {
        let (dungeon, stair) = (&self.dungeon, &self.dungeon.stairs[index]);
        let (word, near, far) = match end {
            End::From => ("to", stair.from, stair.to),
            End::To => (
                if stair.one_way { "from" } else { "to" },
                stair.to,
                stair.from,
            ),
        };
        let room = self.places.at(far).and_then(|place| place.nearest);
        let floor = dungeon
            .floor_at(far)
            .filter(|&it| Some(it) != dungeon.floor_at(near));
        let floor = floor
            .map(|it| &dungeon.floors[it].name)
            .filter(|name| !name.is_empty());
        match (self.view, room, floor) {
            (ExportView::Designer, Some(room), _) => format!("{word} {room}"),
            (_, _, Some(floor)) => format!("{word} {floor}"),
            _ => format!("stair {}", index + 1),
        }
    }
}
