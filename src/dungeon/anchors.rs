//! Where each floor has gone since a dungeon was read from a Tiled map. The layers that a designer
//! added there follow it.

use serde::{Deserialize, Serialize};

use super::Dungeon;
use crate::{Pos, Rect};

/// The unknown field in which they travel with the dungeon.
pub(crate) const ANCHORS_FIELD: &str = "tiled_anchors";

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Anchors(Vec<Anchor>);

#[derive(Serialize, Deserialize)]
struct Anchor {
    /// The floor's rectangle, as it was read.
    floor: [i16; 4],
    /// How far it has moved, unless it is gone.
    moved: Option<[i16; 2]>,
}

impl Anchor {
    fn rect(&self) -> Rect {
        let [x, y, w, h] = self.floor.map(i32::from);
        Rect::new(x, y, w, h)
    }

    fn shift(&self) -> Option<Pos> {
        self.moved.map(|[x, y]| Pos::new(x.into(), y.into()))
    }
}

impl Anchors {
    /// Where what lay at `pos` is now. It goes with the nearest floor.
    pub fn place(&self, pos: Pos) -> Option<Pos> {
        match self.0.iter().min_by_key(|it| it.rect().distance(pos)) {
            Some(anchor) => Some(pos + anchor.shift()?),
            None => Some(pos),
        }
    }

    pub fn have_moved(&self) -> bool {
        self.0.iter().any(|anchor| anchor.moved != Some([0, 0]))
    }

    /// The most tiles by which anything has moved, across or down.
    pub fn reach(&self) -> i32 {
        let shifts = self.0.iter().filter_map(|anchor| anchor.moved).flatten();
        shifts.map(|by| i32::from(by).abs()).max().unwrap_or(0)
    }
}

impl Dungeon {
    /// Begins to follow the floors from where they are.
    pub(crate) fn drop_anchors(&mut self) {
        let anchor = |Rect { x, y, w, h }| Anchor {
            floor: [x, y, w, h].map(|it| it as i16),
            moved: Some([0, 0]),
        };
        self.set_anchors(&Anchors(self.frames().into_iter().map(anchor).collect()));
    }

    pub(crate) fn anchors(&self) -> Anchors {
        let field = self.foreign.fields().find(|it| it.0 == ANCHORS_FIELD);
        let anchors = field.and_then(|(_, json)| serde_json::from_str(json).ok());
        anchors.unwrap_or_default()
    }

    /// Notes that each tile has a `new_place`, or is gone.
    #[cfg(feature = "editor")]
    pub(crate) fn move_anchors(&mut self, new_place: impl Fn(Pos) -> Option<Pos>) {
        let mut anchors = self.anchors();
        for anchor in &mut anchors.0 {
            let middle = anchor.rect().centre();
            let place = anchor.shift().and_then(|by| new_place(middle + by));
            anchor.moved =
                place.map(|pos| [pos.x - middle.x, pos.y - middle.y].map(|it| it as i16));
        }
        if !anchors.0.is_empty() {
            self.set_anchors(&anchors);
        }
    }

    fn set_anchors(&mut self, anchors: &Anchors) {
        self.foreign.remove(ANCHORS_FIELD);
        (self.foreign).push(ANCHORS_FIELD, serde_json::json!(anchors).to_string());
    }
}
