//! Painting a map's tile layers into a dungeon's tiles.

use super::{
    model::{Layer, Map},
    sheet::{MAX_CELLS, Sheet},
    tilesets::Tilesets,
};
use crate::{
    Grid, Pos, Rect,
    dungeon::Tile,
    formats::{error::Flaw, native::bounds::blank_map},
    limits::within,
};

/// The terrain of the layers so far.
pub(super) struct Terrain {
    /// The map's own size.
    size: [usize; 2],
    cells: usize,
    /// What each layer painted, and where its top left lies.
    coats: Vec<(Pos, Grid<Tile>)>,
    /// The map's rectangle, moved as the lowest terrain is, and grown to hold all of it.
    extent: Option<Rect>,
}

impl Terrain {
    pub fn new(map: &Map) -> Result<Self, Flaw> {
        blank_map(map.width, 1).and(blank_map(1, map.height))?;
        Ok(Self {
            size: [map.width, map.height],
            cells: 0,
            coats: Vec::new(),
            extent: None,
        })
    }

    /// The tiles of `layer`, if it is a layer of tiles.
    pub fn sheet(&mut self, layer: &Layer) -> Result<Option<Sheet>, Flaw> {
        if let Some(data) = &layer.data {
            let [width, height] = self.size;
            let size = [layer.width.unwrap_or(width), layer.height.unwrap_or(height)];
            let gids = data
                .gids(&layer.compression, self.count(size)?)?
                .into_owned();
            let rect = Rect::new(0, 0, size[0] as i32, size[1] as i32);
            return Ok(Some(Sheet { rect, gids }));
        }
        let Some(chunks) = &layer.chunks else {
            return Ok(None);
        };
        let rects = (chunks.iter())
            .map(|it| Rect::new(it.x.into(), it.y.into(), it.width.into(), it.height.into()));
        let rect = rects.clone().fold(Rect::new(0, 0, 1, 1), Rect::union);
        let mut gids = vec![0; self.count([rect.w as usize, rect.h as usize])?];
        for (chunk, part) in chunks.iter().zip(rects) {
            let count = self.count([chunk.width.into(), chunk.height.into()])?;
            for (pos, &gid) in part
                .positions()
                .zip(&*chunk.data.gids(&layer.compression, count)?)
            {
                gids[((pos.y - rect.y) * rect.w + pos.x - rect.x) as usize] = gid;
            }
        }
        Ok(Some(Sheet { rect, gids }))
    }

    fn count(&mut self, [width, height]: [usize; 2]) -> Result<usize, Flaw> {
        let count = width.max(1).saturating_mul(height.max(1));
        self.cells = self.cells.saturating_add(count);
        within(
            "the number of tiles in all layers",
            self.cells,
            0..=MAX_CELLS,
        )
        .map_err(Flaw::new)?;
        Ok(width * height)
    }

    /// Takes the terrain from `sheet`, which Tiled shows moved by `shift` tiles, and says whether it
    /// has any. The rest is decoration, which the main layer may not have among our tiles.
    pub fn paint(
        &mut self,
        sheet: &Sheet,
        is_main: bool,
        shift: Pos,
        tilesets: &Tilesets,
    ) -> Result<bool, Flaw> {
        let mut coat = Grid::new(sheet.rect.w, sheet.rect.h, Tile::Void);
        let mut painted: Option<Rect> = None;
        // By how many our tiles outnumber the others.
        let (mut lead, mut stray) = (0, None);
        for (pos, gid) in sheet.cells() {
            match tilesets.terrain(gid) {
                Some(tile) => {
                    coat[pos - sheet.rect.corner()] = tile;
                    painted = Some(painted.map_or(Rect::at(pos), |it| it.union(Rect::at(pos))));
                }
                None => stray = stray.or(Some(pos)),
            }
            lead += if tilesets.sprite(gid).is_some() {
                1
            } else {
                -1
            };
        }
        if let Some(pos) = stray.filter(|_| is_main && lead > 0) {
            return Err(Flaw::new(format!(
                "the tile at {pos} is not Undercroft's; give it the class `floor`, `corridor`, \
                 `door` or `wall` in its tileset, or put decoration on another layer"
            )));
        }
        if let Some(painted) = painted {
            let so_far = self.extent.unwrap_or(self.frame().moved(shift));
            self.extent = Some(so_far.union(painted.moved(shift)));
            self.coats.push((sheet.rect.moved(shift).corner(), coat));
        }
        Ok(painted.is_some())
    }

    /// The tiles, and where in Tiled their top left lies. A higher layer covers what is below.
    pub fn finish(self) -> Result<(Grid<Tile>, Pos), Flaw> {
        let extent = self.extent.unwrap_or(self.frame());
        let mut tiles = blank_map(extent.w as usize, extent.h as usize)?;
        for (corner, coat) in &self.coats {
            for (pos, &tile) in coat.iter().filter(|&(_, &tile)| tile != Tile::Void) {
                tiles[Pos::new(pos.x + corner.x - extent.x, pos.y + corner.y - extent.y)] = tile;
            }
        }
        Ok((tiles, extent.corner()))
    }

    fn frame(&self) -> Rect {
        Rect::new(0, 0, self.size[0] as i32, self.size[1] as i32)
    }
}
