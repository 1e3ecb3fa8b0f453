//! An object as Tiled shows it: with what it inherits, and on the tiles where it looks to be.

use super::{
    linked::Linked,
    model::{Object, either_class},
    names::{FLOOR_LAYER, ROOM_LAYER},
    properties::Properties,
    tilesets::{TileKind, Tilesets},
};
use crate::{
    Pos, Rect,
    art::Sprite,
    formats::{error::Flaw, markers::Role},
};

/// An object of one of our classes.
pub(super) struct Shown {
    pub role: Role,
    pub name: String,
    pub properties: Properties,
    /// The picture of ours that it shows, if any.
    pub sprite: Option<Sprite>,
    /// Whether it has only the class of its picture, as one just inserted from the tileset has.
    pub is_inserted: bool,
    /// Whether it takes properties from a template or a tile.
    pub inherits: bool,
    /// Its left, top, right and bottom, in pixels until it is [moved](Self::onto_tiles).
    edges: [f64; 4],
    is_askew: bool,
}

impl Shown {
    /// An object that is hidden, or of a class that is not ours, is the designer's own business.
    pub fn of(
        object: &Object,
        layer: &str,
        tilesets: &Tilesets,
        linked: &mut Linked,
    ) -> Result<Option<Self>, Flaw> {
        let own_class = either_class(&object.kind, &object.class);
        if object.visible == Some(false) || own_class.is_some_and(|it| role_named(it).is_none()) {
            return Ok(None);
        }
        let template = object.template.as_deref().map(|path| linked.template(path));
        let template = template.transpose()?.unwrap_or_default();
        let (base, base_tile) = &*template;
        let tile = match object.gid {
            Some(gid) => Some(tilesets.tile(gid).unwrap_or(TileKind {
                anchor: [0.0, 1.0],
                ..TileKind::default()
            })),
            None => base_tile.clone(),
        };
        let [width, height] = tile.as_ref().map_or([0.0; 2], |tile| tile.size);
        let is_given = |&length: &f64| length != 0.0;
        let size = [
            object
                .width
                .or(base.width)
                .filter(is_given)
                .unwrap_or(width),
            object
                .height
                .or(base.height)
                .filter(is_given)
                .unwrap_or(height),
        ];
        let polygon = if object.polygon.is_empty() {
            &base.polygon
        } else {
            &object.polygon
        };
        let is_label = object.text.or(base.text).is_some();
        let has_area = size[0] > 0.0 || !polygon.is_empty();
        let class = own_class.or(either_class(&base.kind, &base.class));
        let role = match (class, &tile) {
            _ if is_label || object.visible.or(base.visible) == Some(false) => None,
            (Some(class), _) => role_named(class),
            (
                None,
                Some(TileKind {
                    sprite: Some(sprite),
                    ..
                }),
            ) => Role::of(*sprite),
            // A tile of the class `floor` is terrain, not a storey.
            (None, Some(tile)) => tile
                .class
                .as_deref()
                .and_then(role_named)
                .filter(|it| !it.is_area()),
            (None, None) if has_area && layer == ROOM_LAYER => Some(Role::Room),
            (None, None) if has_area && layer == FLOOR_LAYER => Some(Role::Floor),
            (None, None) => None,
        };
        let Some(role) = role else {
            return Ok(None);
        };
        let tile = tile.unwrap_or_default();
        let corners = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0], [1.0, 1.0]]
            .map(|corner| [0, 1].map(|axis| (corner[axis] - tile.anchor[axis]) * size[axis]));
        let outline = match &polygon[..] {
            [] => corners.to_vec(),
            points => points.iter().map(|point| [point.x, point.y]).collect(),
        };
        let rotation = object.rotation.or(base.rotation).unwrap_or(0.0);
        let inherited = [&object.properties, &base.properties, &tile.properties];
        Ok(Some(Self {
            role,
            name: object
                .name
                .clone()
                .or(base.name.clone())
                .filter(|name| !name.is_empty())
                .unwrap_or_else(|| tile.properties.string("name")),
            inherits: object.template.is_some() || !tile.properties.0.is_empty(),
            properties: Properties(inherited.into_iter().flat_map(|it| it.0.clone()).collect()),
            sprite: tile.sprite,
            is_inserted: class.is_none(),
            edges: edges(&outline, rotation, [object.x, object.y])?,
            is_askew: rotation % 90.0 != 0.0,
        }))
    }

    /// Moves it by so many pixels.
    pub fn shift(&mut self, by: [f64; 2]) {
        (self.edges.iter_mut().zip([0, 1, 0, 1])).for_each(|(edge, axis)| *edge += by[axis]);
    }

    /// Measures it in tiles of `size` from `origin`.
    pub fn onto_tiles(&mut self, size: [f64; 2], origin: Pos) {
        let origin = [origin.x, origin.y].map(f64::from);
        for (edge, axis) in self.edges.iter_mut().zip([0, 1, 0, 1]) {
            *edge = *edge / size[axis] - origin[axis];
        }
    }

    /// Whether it fills whole tiles, and only one unless it is a room or a floor.
    pub fn is_on_grid(&self) -> bool {
        let [left, top, right, bottom] = self.edges;
        self.edges.iter().all(|edge| edge.fract() == 0.0)
            && (self.role.is_area() || [right - left, bottom - top] == [1.0; 2])
    }

    /// The tile under its middle, so that one dragged off the grid stays where it looks to be.
    pub fn pos(&self) -> Pos {
        let [left, top, right, bottom] = self.edges;
        let [x, y] = [left.midpoint(right), top.midpoint(bottom)].map(|it| it.floor() as i32);
        Pos::new(x, y)
    }

    /// The tiles that it mostly covers.
    pub fn rect(&self) -> Result<Rect, Flaw> {
        if self.is_askew {
            return Err(Flaw::new(format!(
                "a {} cannot be rotated",
                self.role.name()
            )));
        }
        let [x, y, right, bottom] = self.edges.map(|edge| edge.round() as i32);
        Ok(Rect::new(
            x,
            y,
            right.saturating_sub(x),
            bottom.saturating_sub(y),
        ))
    }

    /// The same if it was stretched over several, and else the one tile of [`Self::pos`].
    pub fn stretch(&self) -> Rect {
        let ([left, top, right, bottom], pos) = (self.edges, self.pos());
        let rect = self.rect().unwrap_or(Rect::at(pos));
        let (x, w) = if right - left > 1.5 {
            (rect.x, rect.w)
        } else {
            (pos.x, 1)
        };
        let (y, h) = if bottom - top > 1.5 {
            (rect.y, rect.h)
        } else {
            (pos.y, 1)
        };
        Rect::new(x, y, w, h)
    }
}

fn role_named(class: &str) -> Option<Role> {
    (Role::ALL.into_iter()).find(|role| role.name().eq_ignore_ascii_case(class))
}

/// The box round `outline`, once that is turned about its origin and laid at `place`.
fn edges(outline: &[[f64; 2]], degrees: f64, place: [f64; 2]) -> Result<[f64; 4], Flaw> {
    let (sin, cos) = libm::sincos(degrees.to_radians());
    let mut edges = [f64::MAX, f64::MAX, f64::MIN, f64::MIN];
    for [across, down] in outline {
        let x = place[0] + across * cos - down * sin;
        let y = place[1] + across * sin + down * cos;
        if !(x + y).is_finite() {
            return Err(Flaw::new("the object's place is not a number"));
        }
        let [left, top, right, bottom] = edges;
        edges = [left.min(x), top.min(y), right.max(x), bottom.max(y)];
    }
    Ok(edges)
}
