//! A tileset's Wang sets and classes, in whichever way its version of Tiled wrote them.

use std::collections::BTreeMap;

use super::model;
use crate::{
    formats::{ExportOptions, error::Flaw, tiled::model::either_class},
    limits::within,
    wang::{Colour, Frame, Kind, Stamp, Terrain, Turns, WangSet, class_key},
};

const MAX_SETS: usize = 256;
/// As in Tiled.
const MAX_COLOURS: usize = 254;
const MAX_WANG_TILES: usize = 1 << 16;
const MAX_PROBABILITY: f64 = 1e9;

/// What a tileset says of the tiles that its pictures hold.
pub(super) struct Tiles<'a> {
    tileset: &'a model::Tileset,
    frames: &'a BTreeMap<u32, Frame>,
    probabilities: BTreeMap<u32, f64>,
}

impl<'a> Tiles<'a> {
    pub fn new(
        tileset: &'a model::Tileset,
        frames: &'a BTreeMap<u32, Frame>,
    ) -> Result<Self, Flaw> {
        let entry = |(index, tile): (usize, &model::Tile)| {
            let placed = |flaw: Flaw| flaw.at(tile.line, format!("tiles[{index}]"));
            Ok((tile.id, probability(tile.probability).map_err(placed)?))
        };
        let probabilities = tileset.tiles.iter().enumerate().map(entry);
        Ok(Self {
            tileset,
            frames,
            probabilities: probabilities.collect::<Result<_, Flaw>>()?,
        })
    }

    pub fn classes(&self) -> BTreeMap<String, Vec<(Stamp, f64)>> {
        let mut classes = BTreeMap::<_, Vec<_>>::new();
        for tile in self.listed() {
            let class = class_key(either_class(&tile.kind, &tile.class).unwrap_or_default());
            (classes.entry(class).or_default())
                .push((Stamp::new(tile.id), self.probability(tile.id)));
        }
        classes.remove("");
        classes
    }

    pub fn sets(&self) -> Result<Vec<WangSet>, Flaw> {
        let written = &self.tileset.wangsets;
        let tiles = written.iter().map(|set| set.wangtiles.len()).sum();
        within("the number of Wang sets", written.len(), 0..=MAX_SETS)
            .and(within(
                "the number of Wang tiles",
                tiles,
                0..=MAX_WANG_TILES,
            ))
            .map_err(Flaw::new)?;
        let read = |(index, set)| self.set(set, &format!("wangsets[{index}]"));
        let mut sets: Vec<_> = written
            .iter()
            .enumerate()
            .map(read)
            .collect::<Result<_, _>>()?;
        sets.push(self.set(&self.old_terrains(), "terrains")?);
        sets.retain(|set| !set.used.is_empty());
        if sets.is_empty() {
            sets.extend(Some(self.by_class()).filter(|set| !set.used.is_empty()));
        }
        if sets.is_empty() {
            return Err(Flaw::new(
                "the tileset has no Wang set; in Tiled, add one under Terrain Sets, or give \
                 tiles the classes `floor` and `wall`",
            ));
        }
        Ok(sets)
    }

    fn set(&self, set: &model::WangSet, field: &str) -> Result<WangSet, Flaw> {
        let placed = |flaw: Flaw| flaw.at(set.line, field);
        let kind = match set.kind.as_str() {
            "corner" => Kind::Corner,
            "edge" => Kind::Edge,
            "mixed" | "" => Kind::Mixed,
            other => {
                return Err(placed(Flaw::new(format!(
                    "{other:?} is not a type of Wang set"
                ))));
            }
        };
        let (colours, numbers) = colours(set).map_err(placed)?;
        let unflipped = (set.wangtiles.iter().enumerate())
            .filter(|(_, tile)| !(tile.hflip || tile.vflip || tile.dflip));
        let mut tiles = Vec::new();
        for (index, tile) in unflipped {
            let flaw =
                |cause| Flaw::new(cause).at(tile.line, format!("{field}.wangtiles[{index}]"));
            let (id, mut pattern) = (tile.tileid, tile.wangid);
            let Some(frame) = self.frames.get(&id) else {
                let count = self.frames.len();
                return Err(flaw(format!(
                    "tile {id} is not among the {count} that are pictured"
                )));
            };
            let [width, height] = [frame.rect.w as u32, frame.rect.h as u32];
            within(
                "the side of a Wang tile",
                width.max(height),
                ExportOptions::TILE_SIZES,
            )
            .map_err(|error| flaw(error.to_string()))?;
            for (point, colour) in pattern.iter_mut().enumerate().filter(|it| *it.1 > 0) {
                let number = numbers[point % 2].get(usize::from(*colour) - 1);
                *colour = *number.ok_or_else(|| flaw(format!("the set has no colour {colour}")))?;
            }
            tiles.push((id, pattern, self.probability(id)));
        }
        Ok(WangSet::new(
            set.name.clone(),
            kind,
            colours,
            &tiles,
            self.turns(),
        ))
    }

    fn old_terrains(&self) -> model::WangSet {
        let tile = |tile: &model::Tile| {
            let number = |terrain: i16| u8::try_from(terrain.saturating_add(1)).unwrap_or(u8::MAX);
            let [top_left, top_right, bottom_left, bottom_right] = tile.terrain?.map(number);
            Some(model::WangTile {
                tileid: tile.id,
                wangid: [0, top_right, 0, bottom_right, 0, bottom_left, 0, top_left],
                hflip: false,
                vflip: false,
                dflip: false,
                line: tile.line,
            })
        };
        model::WangSet {
            name: "Terrains".to_owned(),
            colors: self.tileset.terrains.clone(),
            wangtiles: self
                .listed()
                .filter_map(tile)
                .take(MAX_WANG_TILES)
                .collect(),
            ..model::WangSet::default()
        }
    }

    /// The tiles whose class is a terrain, as a set with no transitions.
    fn by_class(&self) -> WangSet {
        let (classes, names) = (self.classes(), Terrain::ALL.map(Terrain::name));
        let tiles = names.iter().zip(1..).flat_map(|(&name, colour)| {
            let stamps = classes.get(name).into_iter().flatten();
            stamps.map(move |&(stamp, chance)| (stamp.id(), [colour; 8], chance))
        });
        let colours = names.map(|name| Colour {
            name: name.to_owned(),
            probability: 1.0,
        });
        let tiles = Vec::from_iter(tiles);
        WangSet::new(
            "Classes".to_owned(),
            Kind::Classes,
            colours.into(),
            &tiles,
            self.turns(),
        )
    }

    fn listed(&self) -> impl Iterator<Item = &model::Tile> {
        (self.tileset.tiles.iter()).filter(|tile| self.frames.contains_key(&tile.id))
    }

    fn probability(&self, id: u32) -> f64 {
        self.probabilities.get(&id).copied().unwrap_or(1.0)
    }

    fn turns(&self) -> Turns {
        let allowed = &self.tileset.transformations;
        Turns {
            across: allowed.hflip,
            down: allowed.vflip,
            quarters: allowed.rotate && self.tileset.tilewidth == self.tileset.tileheight,
            are_last_resort: allowed.preferuntransformed,
        }
    }
}

/// The colours of `set`, and their numbers in the order that edges, and corners, count them.
fn colours(set: &model::WangSet) -> Result<(Vec<Colour>, [Vec<u8>; 2]), Flaw> {
    let count = set.colors.len() + set.edgecolors.len() + set.cornercolors.len();
    within("the number of colours", count, 0..=MAX_COLOURS).map_err(Flaw::new)?;
    let (mut colours, mut numbers) = (Vec::<Colour>::new(), [Vec::new(), Vec::new()]);
    let lists = [
        (&set.colors, 0..2),
        (&set.edgecolors, 0..1),
        (&set.cornercolors, 1..2),
    ];
    for (list, counted_by) in lists {
        let earlier = colours.len();
        for model::Colour {
            name,
            probability: chance,
        } in list
        {
            // An edge's colour and a corner's are one if they have one name.
            let same = colours[..earlier]
                .iter()
                .position(|it| !name.is_empty() && it.name == *name);
            if same.is_none() {
                colours.push(Colour {
                    name: name.clone(),
                    probability: probability(*chance)?,
                });
            }
            let number = same.map_or(colours.len(), |index| index + 1) as u8;
            (numbers[counted_by.clone()].iter_mut()).for_each(|list| list.push(number));
        }
    }
    Ok((colours, numbers))
}

fn probability(written: Option<f64>) -> Result<f64, Flaw> {
    let probability = written.unwrap_or(1.0);
    within("probability", probability, 0.0..=MAX_PROBABILITY).map_err(Flaw::new)?;
    Ok(probability)
}
