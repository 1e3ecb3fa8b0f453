//! Turning a Tiled map that began here back into a dungeon.

use std::{collections::BTreeSet, ops::Range};

use super::{
    TERRAIN_LAYER, TILESET,
    model::{Layer, Map, Properties},
    objects::Things,
    xml_model,
};
use crate::{
    Grid, Pos,
    art::Sprite,
    dungeon::{Dungeon, Link, RoomId, Tile},
    formats::{
        error::Flaw,
        native::{
            bounds, fingerprint,
            header::{FORMAT, check_version},
        },
        read::{Document, Syntax},
    },
    limits::within,
};

/// The bits of a tile id that flip and turn it.
const FLIPS: u32 = 0xf000_0000;

/// The most tiles in all layers together.
const MAX_CELLS: usize = 1 << 26;

pub(in crate::formats) fn read(document: &Document) -> Result<Dungeon, Flaw> {
    let map = match document.syntax {
        Syntax::Xml => xml_model::parse(&document.text)?,
        _ => document.parse()?,
    };
    check_kind(&map)?;
    let mut import = Import {
        tiles: bounds::blank_map(map.width, map.height)?,
        things: Things::new(&map),
        ours: Palette::of(&map)?,
        cells: 0,
    };
    import.layers(&map.layers, "", [0.0; 2])?;
    let mut dungeon = import.things.into_dungeon(import.tiles)?;
    restore(&mut dungeon, &map.properties)?;
    bounds::check(&dungeon)?;
    Ok(dungeon)
}

fn check_kind(map: &Map) -> Result<(), Flaw> {
    if map.orientation != "orthogonal" {
        return Err(Flaw::new(format!(
            "the map is {}, not orthogonal",
            map.orientation
        )));
    }
    if map.infinite {
        return Err(Flaw::new(
            "the map is infinite; untick Infinite in its properties",
        ));
    }
    let side = map.tilewidth.min(map.tileheight);
    within("the tile size", side, 1..=u32::MAX).map_err(Flaw::new)?;
    let version = map.properties.parse("version")?;
    version.as_ref().map(check_version).transpose().map(drop)
}

/// The tile ids that our tileset has in a map.
pub(super) struct Palette {
    gids: Range<u32>,
    sprites: Vec<Sprite>,
}

impl Palette {
    fn of(map: &Map) -> Result<Self, Flaw> {
        let named = map.tilesets.iter().find(|tileset| tileset.name == TILESET);
        // A tileset that was moved to a file of its own has no name in the map.
        let began_here = map
            .properties
            .text("format")
            .is_some_and(|format| format == FORMAT);
        let Some(tileset) = named.or(map.tilesets.first().filter(|_| began_here)) else {
            let cause =
                format!("this map did not begin in Undercroft: it has no tileset `{TILESET}`");
            return Err(Flaw::new(cause));
        };
        let firsts = map.tilesets.iter().map(|other| other.firstgid);
        let next = firsts.filter(|&first| first > tileset.firstgid).min();
        Ok(Self {
            gids: tileset.firstgid..next.unwrap_or(u32::MAX),
            sprites: Sprite::all().collect(),
        })
    }

    pub fn sprite(&self, gid: u32) -> Option<Sprite> {
        let gid = Some(gid & !FLIPS).filter(|gid| self.gids.contains(gid))?;
        self.sprites.get((gid - self.gids.start) as usize).copied()
    }
}

struct Import {
    tiles: Grid<Tile>,
    things: Things,
    ours: Palette,
    cells: usize,
}

impl Import {
    fn layers(&mut self, layers: &[Layer], parent: &str, offset: [f64; 2]) -> Result<(), Flaw> {
        for (index, layer) in layers.iter().enumerate() {
            let field = format!("{parent}layers[{index}]");
            let offset = [offset[0] + layer.offsetx, offset[1] + layer.offsety];
            self.paint(layer)
                .map_err(|flaw| flaw.at(layer.line, &field))?;
            for (index, object) in layer.objects.iter().enumerate() {
                let added = self.things.add(object, &layer.name, offset, &self.ours);
                added.map_err(|flaw| flaw.at(object.line, format!("{field}.objects[{index}]")))?;
            }
            self.layers(&layer.layers, &format!("{field}."), offset)?;
        }
        Ok(())
    }

    /// Terrain in a higher layer covers what is below. Other tiles there are decoration.
    fn paint(&mut self, layer: &Layer) -> Result<(), Flaw> {
        let Some(data) = &layer.data else {
            return Ok(());
        };
        let count = self.tiles.cells().len();
        self.cells += count;
        within(
            "the number of tiles in all layers",
            self.cells,
            0..=MAX_CELLS,
        )
        .map_err(Flaw::new)?;
        let gids = data.gids(&layer.compression, count)?;
        let painted = self.tiles.bounds().positions().zip(gids.iter());
        for (pos, &gid) in painted.filter(|&(_, &gid)| gid & !FLIPS != 0) {
            match self.ours.sprite(gid).map(Sprite::tile) {
                Some(Some(tile)) => self.tiles[pos] = tile,
                Some(None) => {
                    return Err(misplaced(pos, "is a thing; place it on an object layer"));
                }
                None if layer.name == TERRAIN_LAYER => {
                    return Err(misplaced(
                        pos,
                        "is not Undercroft's; put decoration on another layer",
                    ));
                }
                None => {}
            }
        }
        Ok(())
    }
}

fn misplaced(pos: Pos, cause: &str) -> Flaw {
    Flaw::new(format!("the tile at {pos} {cause}"))
}

/// Takes back what the map's own properties carried.
fn restore(dungeon: &mut Dungeon, properties: &Properties) -> Result<(), Flaw> {
    dungeon.seed = properties.parse("seed")?;
    dungeon.recipe = properties.read("recipe", |text| serde_json::from_str(text))?;
    let links: Option<Vec<[u32; 2]>> =
        properties.read("links", |text| serde_json::from_str(text))?;
    let ids: BTreeSet<_> = dungeon.rooms.iter().map(|room| room.id).collect();
    let links = links
        .into_iter()
        .flatten()
        .map(|[a, b]| Link(RoomId(a), RoomId(b)));
    dungeon.links = links
        .filter(|Link(a, b)| ids.contains(a) && ids.contains(b))
        .collect();
    let unchanged = fingerprint(dungeon).to_string();
    dungeon.hand_edited = properties.text("fingerprint").as_deref() != Some(&unchanged);
    Ok(())
}
