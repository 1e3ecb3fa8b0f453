//! Tilesets that are drawn by code. Each part of a tile has the colour that its Wang id gives it.

use std::{
    fs,
    path::{Path, PathBuf},
};

/// Clockwise from the top edge.
pub type Pattern = [u8; 8];

/// Of the colours 0 to 4. The last is "air".
pub const PIXELS: [[u8; 4]; 5] = [
    [0; 4],
    [90, 200, 60, 255],
    [110, 100, 120, 255],
    [220, 190, 90, 255],
    [0; 4],
];
pub const MOSS: u8 = 1;
pub const ROCK: u8 = 2;
pub const SAND: u8 = 3;
pub const AIR: u8 = 4;
pub const NAMES: [&str; 4] = ["moss", "rock", "sand", "air"];
pub const COLUMNS: usize = 8;

#[derive(Clone)]
pub struct Art {
    pub kind: &'static str,
    pub names: [&'static str; 4],
    pub tiles: Vec<Pattern>,
    pub size: [usize; 2],
    pub margin: usize,
    pub spacing: usize,
    /// Elements for the tileset to hold besides.
    pub more: String,
}

impl Art {
    fn new(kind: &'static str, mut tiles: Vec<Pattern>) -> Self {
        tiles.sort_unstable();
        tiles.dedup();
        Self {
            kind,
            names: NAMES,
            tiles,
            size: [12; 2],
            margin: 0,
            spacing: 0,
            more: String::new(),
        }
    }

    /// A corner set with all the tiles between each pair of colours.
    pub fn corners(pairs: &[[u8; 2]]) -> Self {
        Self::new(
            "corner",
            pairs.iter().flat_map(|&pair| at_points(1, pair)).collect(),
        )
    }

    pub fn edges(pair: [u8; 2]) -> Self {
        Self::new("edge", at_points(0, pair).collect())
    }

    /// The 47 tiles in which `inner` has a border of `outer`.
    pub fn blob([inner, outer]: [u8; 2]) -> Self {
        let tile = |bits: u8| {
            let is_in = |point: usize| bits >> (point % 8) & 1 == 1;
            let is_inner = |at| is_in(at) && (at % 2 == 0 || is_in(at + 7) && is_in(at + 1));
            std::array::from_fn(|point| if is_inner(point) { inner } else { outer })
        };
        Self::new("mixed", (0..=255).map(tile).collect())
    }

    pub fn id_of(&self, pattern: Pattern) -> u32 {
        self.tiles.iter().position(|&it| it == pattern).unwrap() as u32
    }

    /// The pixel of a tile. Its middle has the lowest of its colours.
    pub fn pixel(&self, id: usize, [x, y]: [usize; 2]) -> [u8; 4] {
        let Some(pattern) = self.tiles.get(id) else {
            // A spare tile, for a class.
            return [255, 0, id as u8, 255];
        };
        let part = |at: usize, length: usize| match self.kind {
            "corner" => at * 2 / length * 2,
            _ => at * 3 / length,
        };
        let points = [[7, 0, 1], [6, 8, 2], [5, 4, 3]];
        let own = pattern.get(points[part(y, self.size[1])][part(x, self.size[0])]);
        let lowest = || pattern.iter().filter(|&&it| it > 0).min().unwrap();
        PIXELS[usize::from(*own.unwrap_or_else(lowest))]
    }

    /// The first id of the row of spare tiles.
    pub fn spare(&self) -> usize {
        self.tiles.len().next_multiple_of(COLUMNS)
    }

    /// Its width and height, and its pixels.
    pub fn picture(&self) -> ([usize; 2], Vec<[u8; 4]>) {
        let ([w, h], rows) = (self.size, self.spare() / COLUMNS + 1);
        let width = self.margin + COLUMNS * (w + self.spacing);
        let height = self.margin + rows * (h + self.spacing);
        let mut pixels = vec![[9, 9, 9, 255]; width * height];
        for id in 0..rows * COLUMNS {
            let left = self.margin + id % COLUMNS * (w + self.spacing);
            let top = self.margin + id / COLUMNS * (h + self.spacing);
            for (x, y) in (0..w * h).map(|at| (at % w, at / w)) {
                pixels[(top + y) * width + left + x] = self.pixel(id, [x, y]);
            }
        }
        ([width, height], pixels)
    }

    pub fn png(&self) -> Vec<u8> {
        let (size, pixels) = self.picture();
        png(size, pixels.as_flattened(), |it| {
            it.set_color(png::ColorType::Rgba)
        })
    }

    pub fn tsx(&self) -> String {
        let Self {
            kind,
            size: [w, h],
            margin,
            spacing,
            more,
            ..
        } = self;
        let (([width, height], _), count) = (self.picture(), self.spare() + COLUMNS);
        let colour = |name| {
            format!(r##"<wangcolor name="{name}" color="#ff0000" tile="-1" probability="1"/>"##)
        };
        let tile = |(id, pattern): (usize, &Pattern)| {
            let wangid = pattern.map(|colour| colour.to_string()).join(",");
            format!("<wangtile tileid=\"{id}\" wangid=\"{wangid}\"/>\n")
        };
        let (colours, tiles) = (
            self.names.map(colour).concat(),
            String::from_iter(self.tiles.iter().enumerate().map(tile)),
        );
        format!(
            r#"<?xml version="1.0" encoding="UTF-8"?>
<tileset name="cave" tilewidth="{w}" tileheight="{h}" margin="{margin}" spacing="{spacing}" tilecount="{count}" columns="{COLUMNS}">
<image source="cave.png" width="{width}" height="{height}"/>
{more}
<wangsets><wangset name="Cave" type="{kind}" tile="-1">{colours}
{tiles}</wangset></wangsets>
</tileset>
"#
        )
    }

    /// Writes `cave.tsx` and `cave.png`, and gives the path of the first.
    pub fn write(&self, folder: &Path) -> PathBuf {
        fs::create_dir_all(folder).unwrap();
        fs::write(folder.join("cave.png"), self.png()).unwrap();
        fs::write(folder.join("cave.tsx"), self.tsx()).unwrap();
        folder.join("cave.tsx")
    }
}

/// The 16 patterns with one of `pair` at every other point, from the `first`.
fn at_points(first: usize, pair: [u8; 2]) -> impl Iterator<Item = Pattern> {
    (0..16).map(move |bits: usize| {
        std::array::from_fn(|at| {
            if at % 2 == first {
                pair[bits >> (at / 2) & 1]
            } else {
                0
            }
        })
    })
}

pub fn png(
    [width, height]: [usize; 2],
    samples: &[u8],
    set_up: impl FnOnce(&mut png::Encoder<&mut Vec<u8>>),
) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width as u32, height as u32);
    set_up(&mut encoder);
    encoder
        .write_header()
        .unwrap()
        .write_image_data(samples)
        .unwrap();
    bytes
}
