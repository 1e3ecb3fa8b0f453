//! Keeping the designer's layers and objects where they lay against the terrain.

use serde_json::Value;

use super::record::Kept;
use crate::{
    Pos, Rect,
    formats::tiled::{
        sheet::{MAX_CELLS, Sheet},
        tree::{Element, Fields, Layer, number, visit},
    },
    limits::within,
};

const PLACE: [&str; 2] = ["x", "y"];

/// The whole tiles of `size` nearest to so many `pixels`.
pub fn tiles_in(pixels: [f64; 2], size: [f64; 2]) -> Pos {
    let [x, y] = [0, 1].map(|axis| (pixels[axis] / size[axis]).round() as i16);
    Pos::new(x.into(), y.into())
}

pub(super) fn pixels_in(tiles: Pos, size: [f64; 2]) -> [f64; 2] {
    [f64::from(tiles.x) * size[0], f64::from(tiles.y) * size[1]]
}

/// Makes every place count from the dungeon's top left, which lies at `origin` in the map.
pub(super) fn from_layers(layers: &mut [Layer], origin: Pos, size: [f64; 2]) {
    visit(layers, &mut |layer, offset| {
        recount(layer, offset, origin, size, 1);
        layer.tiles = (layer.tiles.take()).map(|sheet| Sheet::of(sheet.cells(), None));
    });
}

/// The reverse. Each layer of tiles gets the size of the `map`, or another if its tiles need that.
pub fn to_layers(layers: &mut [Layer], origin: Pos, size: [f64; 2], map: Rect, is_infinite: bool) {
    visit(layers, &mut |layer, offset| {
        recount(layer, offset, origin, size, -1);
        let Some(sheet) = layer.tiles.as_mut().filter(|sheet| sheet.rect != map) else {
            return;
        };
        *sheet = Sheet::of(sheet.cells(), Some(map));
        if !is_infinite {
            let corner = sheet.rect.corner();
            layer.fields.shift(Layer::OFFSET, pixels_in(corner, size));
            sheet.rect = sheet.rect.moved(Pos::default() - corner);
        }
    });
}

/// Moves what is in a layer at `offset` toward the dungeon's count, or with a `sign` of -1, back.
fn recount(layer: &mut Layer, offset: [f64; 2], origin: Pos, size: [f64; 2], sign: i32) {
    let corner = pixels_in(origin, size).map(|it| -it * f64::from(sign));
    let by = [0, 1].map(|axis| corner[axis] + offset[axis] * f64::from(sign));
    layer.objects.iter_mut().for_each(|it| it.shift(PLACE, by));
    if let Some(sheet) = &mut layer.tiles {
        let Pos { x, y } = tiles_in(offset, size) - origin;
        sheet.rect = sheet.rect.moved(Pos::new(sign * x, sign * y));
    }
    if layer.kind() == Layer::IMAGE {
        layer.fields.shift(Layer::OFFSET, corner);
    }
}

impl Kept {
    /// Refuses layers that could not be read again, once they cover `map` and move by `reach`.
    pub fn check_size(&mut self, map: Rect, reach: i32) -> Result<(), String> {
        let (size, mut cells, mut origin) = (self.size(), 0_usize, None);
        visit(&mut self.tree.layers, &mut |layer, offset| {
            let is_terrain = self.terrain_layers.contains(&layer.id());
            origin = origin.or(is_terrain.then(|| tiles_in(offset, size)));
        });
        visit(&mut self.tree.layers, &mut |layer, offset| {
            let own = map.moved(tiles_in(offset, size) - origin.unwrap_or_default());
            let rects = layer
                .tiles
                .iter()
                .map(|it| it.rect.grown(reach).union(map).union(own));
            cells += rects.map(|it| it.w as usize * it.h as usize).sum::<usize>();
        });
        within("the number of tiles in all layers", cells, 0..=MAX_CELLS)
            .map_err(|it| it.to_string())
    }

    /// Gives everything its `new_place`. Says whether anything has none, and so is gone.
    pub fn follow(&mut self, new_place: impl Fn(Pos) -> Option<Pos>) -> bool {
        let (size, mut is_any_gone) = (self.size(), false);
        let shift = |pixels: [f64; 2]| {
            let pos = tiles_in(pixels, size);
            new_place(pos).map(|place| pixels_in(place - pos, size))
        };
        visit(&mut self.tree.layers, &mut |layer, offset| {
            // Terrain goes with its floor, and nobody needs to be told.
            let is_terrain = self.terrain_layers.contains(&layer.id());
            let count = |layer: &Layer| {
                let tiles = layer.tiles.iter().filter(|_| !is_terrain);
                layer.objects.len() + tiles.flat_map(Sheet::cells).count()
            };
            let before = count(layer);
            (layer.objects).retain_mut(|it| {
                shift(it.pair(PLACE))
                    .map(|by| it.shift(PLACE, by))
                    .is_some()
            });
            if let Some(sheet) = &mut layer.tiles {
                let cells = (sheet.cells()).filter_map(|(pos, gid)| Some((new_place(pos)?, gid)));
                *sheet = Sheet::of(cells, None);
            }
            if layer.kind() == Layer::IMAGE {
                (layer.fields).shift(Layer::OFFSET, shift(offset).unwrap_or_default());
            }
            is_any_gone |= count(layer) < before;
        });
        self.things
            .retain_mut(|thing| thing.follow(&new_place, size));
        is_any_gone
    }

    /// Changes the size of the tiles, and every place and size with it.
    pub fn scale(&mut self, tile_size: [u32; 2]) {
        let old = self.size();
        if std::mem::replace(&mut self.tile_size, tile_size) == tile_size {
            return;
        }
        let by = [0, 1].map(|axis| self.size()[axis] / old[axis]);
        self.things
            .iter_mut()
            .for_each(|it| scale(&mut it.look, by));
        visit(&mut self.tree.layers, &mut |layer, _| {
            (layer.objects.iter_mut().chain([&mut layer.fields])).for_each(|it| scale(it, by));
        });
    }
}

fn scale(element: &mut Element, by: [f64; 2]) {
    for (name, value) in element {
        let axis = match (&**name, &mut *value) {
            ("x" | "width" | "offsetx", _) => 0,
            ("y" | "height" | "offsety", _) => 1,
            ("polygon" | "polyline", Value::Array(points)) => {
                let points = points.iter_mut().filter_map(Value::as_object_mut);
                points.for_each(|point| scale(point, by));
                continue;
            }
            _ => continue,
        };
        *value = number(value.as_f64().unwrap_or_default() * by[axis]);
    }
}
