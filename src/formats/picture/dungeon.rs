//! The picture of a dungeon.

use std::collections::BTreeMap;

use super::{
    legend::{Legend, Mark},
    scene::{ADVANCE, Ground, Point, Scene, shortened},
};
use crate::{
    Pos,
    art::{CELL, Facing, Image, Rgb, Sprite, key_colour, key_letter, palette},
    dungeon::{Dungeon, route::Route},
    formats::{ExportOptions, ExportView},
};

const MARGIN: u32 = 24;

/// The tile size nearest to `side` that keeps the picture within its limits.
pub(super) fn fitting_side(dungeon: &Dungeon, side: u32) -> u32 {
    let (width, height) = (dungeon.tiles.width(), dungeon.tiles.height());
    side.min(super::greatest_zoom(width as f32, height as f32) as u32)
}

/// The map and what lies on it, with no margin, route or legend.
pub(super) fn bare(dungeon: &Dungeon, side: u32) -> Scene<'_> {
    let mut map = Map::new(dungeon, side, 0);
    map.things();
    map.scene
}

pub(super) fn scene(dungeon: &Dungeon, options: ExportOptions) -> Scene<'_> {
    let side = fitting_side(dungeon, options.tile_size);
    let mut map = Map::new(dungeon, side, MARGIN);
    let shows_route = options.view == ExportView::Designer;
    let route = shows_route.then(|| Route::of(dungeon)).flatten();
    if let Some(route) = &route {
        map.route(route);
    }
    map.room_names();
    map.things();
    legend(dungeon, route.as_ref(), side).draw(&mut map.scene);
    map.scene
}

struct Map<'a> {
    dungeon: &'a Dungeon,
    scene: Scene<'a>,
    side: f32,
    margin: f32,
    kept: BTreeMap<(Sprite, Option<Rgb>), usize>,
}

impl<'a> Map<'a> {
    fn new(dungeon: &'a Dungeon, side: u32, margin: u32) -> Self {
        let tiles = &dungeon.tiles;
        let size = [tiles.width(), tiles.height()].map(|count| count as u32 * side + 2 * margin);
        let mut scene = Scene::new(size.map(|length| length as f32));
        scene.ground = Some(Ground {
            tiles,
            side,
            margin,
        });
        Self {
            dungeon,
            scene,
            side: side as f32,
            margin: margin as f32,
            kept: BTreeMap::new(),
        }
    }

    fn middle(&self, pos: Pos) -> Point {
        [pos.x, pos.y].map(|tiles| self.margin + (tiles as f32 + 0.5) * self.side)
    }

    /// What matters most stays legible however small the tiles are.
    fn landmark_side(&self) -> f32 {
        self.side.max(CELL as f32)
    }

    fn text_size(&self) -> f32 {
        7.0 + self.landmark_side() * 0.3
    }

    /// From a landmark's middle to that of a tag which just clears it.
    fn tag_offset(&self) -> f32 {
        self.landmark_side() * 0.5 + self.text_size() * 0.65
    }

    fn put(&mut self, pos: Pos, sprite: Sprite, tint: Option<Rgb>, side: f32) {
        let keep = || self.scene.keep(look(sprite, tint));
        let index = *self.kept.entry((sprite, tint)).or_insert_with(keep);
        self.scene.art(index, self.middle(pos), side);
    }

    /// The letter of each of `keys` on its colour, above `pos`.
    fn letters(&mut self, pos: Pos, keys: &[&str]) {
        let ([x, y], size) = (self.middle(pos), self.text_size());
        let keys = &keys[..keys.len().min(4)];
        for (index, key) in keys.iter().enumerate() {
            let across = (index as f32 - (keys.len() - 1) as f32 / 2.0) * size * 1.2;
            let (colours, letter) = ([palette::INK, key_colour(key)], key_letter(key).to_string());
            self.scene
                .tag([x + across, y - self.tag_offset()], size, colours, &letter);
        }
    }

    fn things(&mut self) {
        let (dungeon, large) = (self.dungeon, self.landmark_side());
        for object in &dungeon.objects {
            self.put(
                object.pos,
                Sprite::Icon(dungeon.icon(&object.kind)),
                None,
                self.side,
            );
        }
        for (pos, rule) in dungeon.locks() {
            self.put(
                pos,
                Sprite::LockedDoor(Facing::at(&dungeon.tiles, pos)),
                None,
                self.side,
            );
            self.letters(pos, &rule.names());
        }
        for item in &dungeon.items {
            match item.shrine {
                Some(_) => self.put(item.pos, Sprite::Shrine, None, large),
                None => self.put(item.pos, Sprite::Key, Some(key_colour(&item.name)), large),
            }
            self.letters(item.pos, &[&item.name]);
        }
        self.put(dungeon.start, Sprite::Start, None, large);
        self.put(dungeon.goal, Sprite::Boss, None, large);
    }

    fn route(&mut self, route: &Route) {
        let bends = route
            .tiles
            .windows(3)
            .filter(|three| three[1] - three[0] != three[2] - three[1]);
        let corners = (route.tiles.first().into_iter())
            .chain(bends.map(|three| &three[1]))
            .chain(route.tiles.last());
        let points = corners.map(|&pos| self.middle(pos)).collect();
        self.scene
            .line(points, (self.side / 7.0).max(1.0), palette::ROUTE, 0.55);
        let size = self.text_size();
        let ends = [
            (self.dungeon.start, palette::START, "start"),
            (self.dungeon.goal, palette::GOAL, "goal"),
        ];
        for (pos, colour, word) in ends {
            let [x, y] = self.middle(pos);
            self.scene.tag(
                [x, y + self.tag_offset()],
                size,
                [palette::INK, colour],
                word,
            );
        }
    }

    /// Each on its room's north wall, where it hides nothing.
    fn room_names(&mut self) {
        let size = self.text_size();
        for room in self
            .dungeon
            .rooms
            .iter()
            .filter(|room| !room.name.is_empty())
        {
            let [left, y] = self.middle(room.rect.corner() - Pos::new(0, 1));
            let x = left + (room.rect.w - 1) as f32 * self.side / 2.0;
            let fit = (room.rect.w + 2) as f32 * self.side / (size * ADVANCE);
            let name = shortened(&room.name, (fit as usize).max(8));
            self.scene
                .tag([x, y], size, [palette::TEXT, palette::PANEL], &name);
        }
    }
}

fn look(sprite: Sprite, tint: Option<Rgb>) -> Image {
    tint.into_iter().fold(sprite.image(), Image::tinted)
}

fn legend(dungeon: &Dungeon, route: Option<&Route>, side: u32) -> Legend {
    let art = |sprite: Sprite| Mark::Art(sprite.image());
    let mut legend = Legend::new("Dungeon", dungeon.seed);
    let (width, height) = (dungeon.tiles.width(), dungeon.tiles.height());
    legend.add(Mark::None, format!("{width} × {height} tiles of {side} px"));
    legend.add(art(Sprite::Start), "start");
    legend.add(art(Sprite::Boss), "goal");
    if let Some(route) = route {
        legend.add(
            Mark::Line(palette::ROUTE),
            format!("route, {} steps", route.steps()),
        );
    }
    if !dungeon.doors.is_empty() {
        legend.add(art(Sprite::Door(Facing::Across)), "door");
    }
    if dungeon.locks().next().is_some() {
        legend.add(art(Sprite::LockedDoor(Facing::Across)), "locked door");
    }
    for item in &dungeon.items {
        let (mark, guard) = match item.shrine {
            Some(_) => (art(Sprite::Shrine), ", in a shrine"),
            None => (
                Mark::Art(look(Sprite::Key, Some(key_colour(&item.name)))),
                "",
            ),
        };
        legend.add(mark, format!("key {}{guard}", item.name));
    }
    let mut counts = BTreeMap::new();
    for object in &dungeon.objects {
        *counts.entry(object.kind.as_str()).or_insert(0) += 1;
    }
    for (kind, count) in counts {
        legend.add(
            art(Sprite::Icon(dungeon.icon(kind))),
            format!("{kind} × {count}"),
        );
    }
    legend
}
