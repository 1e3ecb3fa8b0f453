//! Taking the art out of a painted map, and giving its dungeon the painter that lays it again.

use std::{collections::BTreeMap, path::Path};

use super::{
    read::read_in,
    record::{Record, is_art, terrain_print, tiles_print},
};
use crate::{
    Pos,
    dungeon::Dungeon,
    formats::{
        painting::UNPAINTABLE,
        read::Document,
        tiled::{
            kept::tiles_in,
            names::TERRAIN_LAYER,
            paths::resolved,
            tilesets::Tilesets,
            tree::{Fields, Layer, Tree, visit},
        },
    },
    wang::{self, Choices, Painter, Stamp},
};

/// A map that is being read.
pub(in crate::formats::tiled) struct Recovery<'a> {
    pub document: &'a Document,
    pub tilesets: &'a Tilesets,
    pub tile_size: [f64; 2],
    /// Where in the map the dungeon's top left lay.
    pub origin: Pos,
}

/// One layer of art.
struct Found {
    id: u32,
    record: Record,
    tiles: wang::Layer,
}

impl Found {
    fn is_changed(&self) -> bool {
        tiles_print(&self.tiles) != self.record.tiles
    }
}

impl Recovery<'_> {
    /// Gives the place in the file of the tileset that the art was painted from, if there is any.
    /// What cannot be painted again stays in `tree`, as the designer's own.
    pub fn run(&self, tree: &mut Tree, dungeon: &mut Dungeon) -> Option<usize> {
        let place = self.main_tileset(tree)?;
        let found = self.layers(tree, place, dungeon);
        let source = tree.tilesets.get(place).map(|it| it.text("source"));
        let has_hand_work = found
            .iter()
            .any(|it| it.record.has_hand_work || it.is_changed());
        match self.painter(source.unwrap_or_default(), &found) {
            Ok(painter) if has_hand_work => {
                dungeon.painter = Some(retouched(painter, &found, dungeon))
            }
            Ok(painter) => dungeon.painter = Some(painter),
            Err(cause) => {
                let outcome = if has_hand_work {
                    "stays as it is"
                } else {
                    "is left out"
                };
                (dungeon.doubts).push(format!("{UNPAINTABLE}, and {outcome}: {cause}"));
                if has_hand_work {
                    return None;
                }
            }
        }
        self.remove(&mut tree.layers, &found, place);
        // It was hidden only to let the art be seen.
        let terrain = tree.layers.iter_mut().find(|it| it.name() == TERRAIN_LAYER);
        terrain.map(|layer| layer.fields.shift_remove("visible"));
        Some(place)
    }

    /// That with the most tiles in the layers of art.
    fn main_tileset(&self, tree: &mut Tree) -> Option<usize> {
        let mut counts = BTreeMap::<_, usize>::new();
        visit(&mut tree.layers, &mut |layer, _| {
            let sheet = layer.tiles.iter().filter(|_| is_art(&layer.fields));
            for (_, gid) in sheet.flat_map(|sheet| sheet.cells()) {
                *counts.entry(self.tilesets.place_of(gid)).or_default() += 1;
            }
        });
        counts.into_iter().max_by_key(|&(_, count)| count)?.0
    }

    /// A copy that the designer made of a layer is the designer's, and so is a rim that was changed.
    fn layers(&self, tree: &mut Tree, place: usize, dungeon: &Dungeon) -> Vec<Found> {
        let (mut found, first_gid) = (Vec::<Found>::new(), self.tilesets.extent(place).0.start);
        visit(&mut tree.layers, &mut |layer, offset| {
            let record = is_art(&layer.fields).then(|| Record::take_from(&mut layer.fields));
            let is_new = |it: &Record| {
                it.coat < Painter::MAX_COATS
                    && found.iter().all(|known| {
                        (known.record.coat, known.record.is_rim) != (it.coat, it.is_rim)
                    })
            };
            let (Some(record), Some(sheet)) = (record.flatten().filter(is_new), &layer.tiles)
            else {
                return;
            };
            let offset = [0, 1].map(|axis| offset[axis] - f64::from(record.offset[axis]));
            let shift = tiles_in(offset, self.tile_size) - self.origin;
            let mut tiles = dungeon.tiles.same_size(None);
            for (pos, gid) in sheet
                .cells()
                .filter(|it| self.tilesets.place_of(it.1) == Some(place))
            {
                if let Some(tile) = tiles.get_mut(pos + shift) {
                    *tile = Stamp::from_gid(gid, first_gid);
                }
            }
            found.push(Found {
                id: layer.id(),
                record,
                tiles,
            });
        });
        found.retain(|it| !(it.record.is_rim && it.is_changed()));
        found
    }

    fn painter(&self, source: &str, found: &[Found]) -> Result<Painter, String> {
        let record = &found
            .first()
            .ok_or("the properties of its layers have been changed")?
            .record;
        let folder =
            (self.document.folder.clone()).ok_or("the map was not opened from a folder")?;
        let source = Path::new(
            Some(source)
                .filter(|it| !it.is_empty())
                .ok_or("its tileset is embedded in the map")?,
        );
        let place = folder.path().map(resolved).unwrap_or_default().join(source);
        let tileset = read_in(folder, source, &place).map_err(|error| error.to_string())?;
        let painter =
            Choices::named(&tileset, &record.colours).and_then(|it| Painter::with(&tileset, it));
        let painter = painter.map_err(|error| format!("{}: {}", source.display(), error.cause))?;
        let lies_as_it_did = |it: &Found| {
            it.record.coat < painter.coat_count()
                && painter.offset(it.record.coat) == it.record.offset
        };
        // Hand work would come to lie elsewhere.
        match found
            .iter()
            .all(|it| lies_as_it_did(it) || !(it.record.has_hand_work || it.is_changed()))
        {
            true => Ok(painter),
            false => Err(format!(
                "{} has changed, and is laid otherwise",
                source.display()
            )),
        }
    }

    /// Takes the art out of `layers`. One with tiles of other tilesets stays for their sake.
    fn remove(&self, layers: &mut Vec<Layer>, found: &[Found], place: usize) {
        layers.retain_mut(|layer| {
            self.remove(&mut layer.layers, found, place);
            let is_found = found.iter().any(|it| it.id == layer.id());
            let Some(sheet) = layer.tiles.as_mut().filter(|_| is_found) else {
                return true;
            };
            let art = sheet
                .gids
                .iter_mut()
                .filter(|gid| self.tilesets.place_of(**gid) == Some(place));
            art.for_each(|gid| *gid = 0);
            let is_kept = sheet.cells().next().is_some();
            layer
                .fields
                .set("name", format!("{}, by hand", layer.name()));
            is_kept
        });
    }
}

/// `painter` with the designer's changes to the art, which the terrain of `dungeon` follows.
fn retouched(painter: Painter, found: &[Found], dungeon: &mut Dungeon) -> Painter {
    let mut ground = dungeon.ground_to_paint(dungeon.tiles.bounds());
    let layer = |coat| match found
        .iter()
        .find(|it| it.record.coat == coat && !it.record.is_rim)
    {
        Some(found) => found.tiles.clone(),
        None => painter.layer(coat, &ground),
    };
    let layers = Vec::from_iter((0..painter.coat_count()).map(layer));
    let is_stale = found[0].record.terrain != terrain_print(&ground);
    if found.iter().any(Found::is_changed) {
        let changes = painter.repainted(&ground, &layers);
        match changes.keys().next() {
            Some(pos) if is_stale => dungeon.doubts.push(format!(
                "both the art and the layer `{TERRAIN_LAYER}` were changed, and they differ at \
                 {pos}; the level is what that layer shows"
            )),
            _ => dungeon.follow_paint(&changes),
        }
        ground = dungeon.ground_to_paint(ground.area);
    }
    painter.retouched(&ground, &layers, is_stale)
}
