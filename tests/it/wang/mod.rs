//! Painting from a designer's own tileset. Maps are read back with the `tiled` crate.

pub mod art;
mod command;
mod painting;
mod reading;
mod round_trip;
mod things;

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use art::{Art, MOSS, Pattern, ROCK};
use tempfile::TempDir;
use undercroft::{
    Level, Pos, Seed,
    dungeon::{Dungeon, Recipe, Theme, Tile},
    formats::{self, Export},
    wang::{Painter, Terrain},
};

const MOSS_AND_ROCK: [(Terrain, &str); 2] = [(Terrain::Floor, "moss"), (Terrain::Wall, "rock")];

/// It has a pillar, a wall and a corridor one tile wide, and two walls that touch at a corner.
const HALL: &str = include_str!("hall.json");

fn as_dungeon(level: Level) -> Dungeon {
    let Level::Dungeon(dungeon) = level else {
        panic!("not a dungeon")
    };
    dungeon
}

fn hall() -> Dungeon {
    as_dungeon(formats::parse("hall.json", HALL.as_bytes()).unwrap())
}

fn dungeons() -> [Dungeon; 3] {
    let mut plain = Recipe::default();
    plain.layout.length = 30.0;
    let mut caverns = Recipe::opening();
    caverns.theme = Theme::built_in()
        .iter()
        .find(|it| it.name() == "caverns")
        .cloned();
    let [plain, caverns] = [plain, caverns].map(|it| Dungeon::generate(&it, Seed(2)).unwrap());
    [hall(), plain, caverns]
}

fn cave() -> Art {
    Art::corners(&[[MOSS, ROCK]])
}

/// A folder with a tileset in `art`, and room for maps in `maps`.
struct Studio {
    folder: TempDir,
    art: Art,
    export: Export,
}

impl Studio {
    fn new(art: Art) -> Self {
        Self::with(art, &MOSS_AND_ROCK)
    }

    fn with(art: Art, colours: &[(Terrain, &str)]) -> Self {
        let (folder, mut export) = (TempDir::new().unwrap(), Export::default());
        std::fs::create_dir(folder.path().join("maps")).unwrap();
        let tileset = formats::read_tileset(art.write(&folder.path().join("art"))).unwrap();
        export.painter = Some(Painter::new(&tileset, colours).unwrap());
        Self {
            folder,
            art,
            export,
        }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join("maps").join(name)
    }

    /// Gives the warnings.
    fn save(&self, dungeon: &Dungeon, name: &str) -> Vec<String> {
        let level = Level::Dungeon(dungeon.clone());
        self.export.save(&level, self.path(name)).unwrap().warnings
    }

    fn painted(&self, dungeon: &Dungeon) -> Vec<Coat> {
        assert_eq!(self.save(dungeon, "map.tmx"), [""; 0]);
        coats(&self.path("map.tmx"), &self.art)
    }
}

/// One layer of the designer's tiles.
#[derive(Debug, PartialEq)]
struct Coat {
    /// In tiles.
    offset: [f32; 2],
    /// The id of each, and what it shows as it is flipped.
    tiles: BTreeMap<Pos, (u32, Pattern)>,
}

fn coats(path: &Path, art: &Art) -> Vec<Coat> {
    let map = tiled::Loader::new().load_tmx_map(path).unwrap();
    let coat = |layer: tiled::Layer| {
        let (cells, mut tiles) = (
            layer.as_tile_layer().filter(|_| layer.visible)?,
            BTreeMap::new(),
        );
        assert_eq!(
            (cells.width(), cells.height()),
            (Some(map.width), Some(map.height))
        );
        for pos in undercroft::Rect::new(0, 0, map.width as i32, map.height as i32).positions() {
            let Some(tile) = cells.get_tile(pos.x, pos.y) else {
                continue;
            };
            let mut pattern = art
                .tiles
                .get(tile.id() as usize)
                .copied()
                .unwrap_or_default();
            // Each flip mirrors the eight points about one axis.
            for (is_flipped, sum) in [(tile.flip_d, 14), (tile.flip_h, 8), (tile.flip_v, 12)] {
                if is_flipped {
                    pattern = std::array::from_fn(|point| pattern[(sum - point) % 8]);
                }
            }
            tiles.insert(pos, (tile.id(), pattern));
        }
        let shift = map.tilesets().iter().find(|it| it.name == "cave")?;
        let offset = [
            (layer.offset_x + shift.offset_x as f32) / map.tile_width as f32,
            (layer.offset_y + shift.offset_y as f32) / map.tile_height as f32,
        ];
        Some(Coat { offset, tiles })
    };
    map.layers().filter_map(coat).collect()
}

/// How many pairs of neighbours differ on an edge or a corner that they share.
fn disagreements(coats: &[Coat]) -> usize {
    let shared: [(_, &[_]); 4] = [
        ((1, 0), &[(1, 7), (2, 6), (3, 5)]),
        ((0, 1), &[(5, 7), (4, 0), (3, 1)]),
        ((1, 1), &[(3, 7)]),
        ((-1, 1), &[(5, 1)]),
    ];
    let mut count = 0;
    for Coat { tiles, .. } in coats {
        for (&pos, (_, own)) in tiles {
            for ((x, y), points) in shared {
                let other = tiles.get(&(pos + Pos::new(x, y)));
                count += usize::from(
                    other.is_some_and(|(_, it)| points.iter().any(|&(a, b)| own[a] != it[b])),
                );
            }
        }
    }
    count
}

/// The colour that is seen in the middle of the level's tile at `pos`.
fn seen(coats: &[Coat], art: &Art, pos: Pos) -> Option<u8> {
    coats.iter().rev().find_map(|coat| {
        let [x, y] = [
            pos.x as f32 + 0.49 - coat.offset[0],
            pos.y as f32 + 0.49 - coat.offset[1],
        ];
        let (_, pattern) = coat
            .tiles
            .get(&Pos::new(x.floor() as i32, y.floor() as i32))?;
        let alone = Art {
            tiles: vec![*pattern],
            ..art.clone()
        };
        let at = [(x.fract(), 0), (y.fract(), 1)]
            .map(|(part, axis)| (part * art.size[axis] as f32) as usize);
        let pixel = Some(alone.pixel(0, at)).filter(|it| it[3] > 0)?;
        Some(art::PIXELS.iter().position(|&it| it == pixel)? as u8)
    })
}

fn is_open(dungeon: &Dungeon, pos: Pos) -> bool {
    let is_secret = dungeon.doors.iter().any(|it| it.pos == pos && it.secret);
    !matches!(dungeon.tile(pos), Tile::Wall | Tile::Void) && !is_secret
}

/// Fails unless the tiles agree, and show moss just where one can walk.
#[track_caller]
fn assert_shows(coats: &[Coat], art: &Art, dungeon: &Dungeon) {
    assert_eq!(disagreements(coats), 0);
    for pos in dungeon.tiles.bounds().positions() {
        let colour = if is_open(dungeon, pos) { MOSS } else { ROCK };
        assert_eq!(seen(coats, art, pos), Some(colour), "at {pos}");
    }
}

/// The width and the pixels of a PNG.
pub fn decoded(path: &Path) -> (usize, Vec<[u8; 4]>) {
    let bytes = std::io::Cursor::new(std::fs::read(path).unwrap());
    let mut reader = png::Decoder::new(bytes).read_info().unwrap();
    let mut samples = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut samples).unwrap().width as usize;
    (width, samples.as_chunks().0.to_vec())
}
