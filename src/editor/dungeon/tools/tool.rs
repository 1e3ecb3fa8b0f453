//! The list of tools.

use bevy_egui::egui::Key;

use crate::dungeon::edit::Brush;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Tool {
    #[default]
    Select,
    Room,
    Shape,
    Join,
    Stairs,
    Prop,
    Paint(Brush),
    Place(Thing),
}

/// What one click puts on a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Thing {
    Door,
    Key,
    Object,
    Start,
    Goal,
}

impl Tool {
    /// As the toolbar has them.
    pub const GROUPS: [&[Self]; 3] = [
        &[Self::Select, Self::Room, Self::Shape, Self::Join],
        &[
            Self::Paint(Brush::Floor),
            Self::Paint(Brush::Wall),
            Self::Paint(Brush::Erase),
        ],
        &[
            Self::Place(Thing::Door),
            Self::Place(Thing::Key),
            Self::Stairs,
            Self::Prop,
            Self::Place(Thing::Object),
            Self::Place(Thing::Start),
            Self::Place(Thing::Goal),
        ],
    ];

    pub fn name_and_key(self) -> (&'static str, Key) {
        match self {
            Self::Select => ("Select", Key::V),
            Self::Room => ("Room", Key::R),
            Self::Shape | Self::Paint(Brush::Room(_)) => ("Shape", Key::H),
            Self::Join => ("Join", Key::J),
            Self::Stairs => ("Stairs", Key::U),
            Self::Prop => ("Prop", Key::I),
            Self::Paint(Brush::Floor) => ("Floor", Key::B),
            Self::Paint(Brush::Wall) => ("Wall", Key::W),
            Self::Paint(Brush::Erase) => ("Erase", Key::E),
            Self::Place(Thing::Door) => ("Door", Key::D),
            Self::Place(Thing::Key) => ("Key", Key::K),
            Self::Place(Thing::Object) => ("Object", Key::O),
            Self::Place(Thing::Start) => ("Start", Key::S),
            Self::Place(Thing::Goal) => ("Goal", Key::G),
        }
    }

    pub fn hint(self) -> &'static str {
        match self {
            Self::Select => "Drag a room or a thing to move it, or a handle to resize. L pins it.",
            Self::Room => "Drag out a new room. A corridor joins it to the level.",
            Self::Shape | Self::Paint(Brush::Room(_)) => {
                "Drag from inside a room to grow it into any shape. Erase carves it."
            }
            Self::Stairs => "Click one end, then the other: on this floor or on another.",
            Self::Prop => "Click or drag to put down furniture. A solid piece blocks the way.",
            Self::Join => "Drag from one room to another to join them, or to part them if joined.",
            Self::Paint(Brush::Floor) => "Paint floor. Walls grow round it.",
            Self::Paint(Brush::Wall) => "Paint walls, or pillars in a room.",
            Self::Paint(Brush::Erase) => "Rub out corridors and their walls, or carve a room.",
            Self::Place(Thing::Door) => "Click a corridor, or a wall with floor on both sides.",
            Self::Place(Thing::Key) => "Click the floor to place a key or a lever.",
            Self::Place(Thing::Object) => "Click the floor to place an object.",
            Self::Place(Thing::Start) => "Click where the player should begin.",
            Self::Place(Thing::Goal) => "Click where the boss should wait.",
        }
    }
}
