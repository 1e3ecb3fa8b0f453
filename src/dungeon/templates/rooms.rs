//! A dungeon's rooms and their templates: which one a room is, and drawing one from a room.

use rustc_hash::FxHashSet;

use super::{
    doorway::Doorway,
    drawing::{Drawing, TemplateFault},
    template::Template,
};
use crate::{
    Grid, Pos, Rect,
    dungeon::{Door, Dungeon, Prop, Room, RoomId, Tile},
};

impl Dungeon {
    pub(crate) fn has_templates(&self) -> bool {
        self.rooms.iter().any(|room| !room.template.is_empty())
    }

    /// The one of its recipe's templates that `room` was built from.
    pub(crate) fn template_of(&self, room: &Room) -> Option<&Template> {
        let templates = self.recipe.as_ref()?.templates.as_ref()?;
        templates.get(&room.template).map(|template| &**template)
    }

    /// Whether `room` got its furniture from a template, so that no stage may add or take any.
    pub(crate) fn is_ready_furnished(&self, room: &Room) -> bool {
        self.template_of(room).is_some_and(Template::is_furnished)
    }

    /// For each room, whether its furniture stays as it is: it is pinned, or ready furnished.
    pub(crate) fn settled_rooms(&self) -> Vec<bool> {
        let is_settled = |room: &Room| room.pinned || self.is_ready_furnished(room);
        self.rooms.iter().map(is_settled).collect()
    }

    /// What its template makes `room`, whatever the theme: its role, or else the template's name.
    pub(crate) fn drawn_as(&self, room: &Room) -> Option<String> {
        let template = self.template_of(room)?;
        match &*room.role {
            "" => (template.is_furnished()).then(|| template.name().replace(['-', '_'], " ")),
            role => (template.is_furnished() || role == template.role()).then(|| role.to_owned()),
        }
    }

    /// The floor of the rooms that are ready furnished.
    pub(crate) fn ready_furnished_floor(&self) -> FxHashSet<Pos> {
        let rooms = (self.rooms.iter()).filter(|room| self.is_ready_furnished(room));
        let tiles = rooms.flat_map(|room| room.rect.positions());
        tiles.filter(|&pos| self.tile(pos) == Tile::Floor).collect()
    }

    /// `room` with its walls, role and furniture, and a possible door at each way out that it has.
    pub(crate) fn drawing_of(&self, room: &Room) -> Result<Drawing, TemplateFault> {
        let is_floor = |pos| room.rect.contains(pos) && room.owns(self.tile(pos));
        let area = room.rect.grown(1);
        let mut tiles = Grid::new(area.w, area.h, Tile::Void);
        for pos in area.positions() {
            let is_wall = room.rect.contains(pos) && !room.shaped;
            if is_floor(pos) {
                tiles[pos - area.corner()] = Tile::Floor;
            } else if is_wall || pos.ring().into_iter().any(is_floor) {
                tiles[pos - area.corner()] = Tile::Wall;
            }
        }
        let inside = Rect::new(1, 1, room.rect.w, room.rect.h);
        for pos in area.positions() {
            let local = pos - area.corner();
            if tiles[local] == Tile::Wall
                && self.tile(pos).is_walkable()
                && Doorway::of(local, &tiles, inside).is_ok()
            {
                tiles[local] = Tile::Door;
            }
        }
        let props = (self.props.iter()).filter(|it| is_floor(it.pos) && it.kind != Prop::HINT);
        let mut drawing = Drawing::of(area, |pos| tiles[pos - area.corner()], props)?;
        drawing.role.clone_from(&room.role);
        if let Some(Template { drawing: old, .. }) = self.template_of(room) {
            (drawing.turn, drawing.mirror) = (old.turn, old.mirror);
        }
        Ok(drawing)
    }
}

impl Template {
    /// A dungeon of this room alone, in which every possible door stands.
    pub fn to_dungeon(&self) -> Dungeon {
        let filled = self.props.iter().filter(|prop| prop.fills_tile());
        let filled: FxHashSet<Pos> = filled.map(|prop| prop.pos).collect();
        let floor = self.tiles.positions_of(&Tile::Floor);
        let clear = Vec::from_iter(floor.filter(|pos| !filled.contains(pos)));
        let mut dungeon = Dungeon::new(self.tiles.clone(), clear[0], clear[clear.len() - 1]);
        dungeon.rooms.push(Room {
            role: self.role().to_owned(),
            ..Room::new(RoomId(0), self.rect, true)
        });
        dungeon.find_shaped_rooms();
        let door = |doorway: &Doorway| Door::new(doorway.door(), None);
        dungeon.doors = self.doorways.iter().map(door).collect();
        dungeon.props.clone_from(&self.props);
        dungeon
    }
}
