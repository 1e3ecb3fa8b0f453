//! The picture of a dungeon.

use std::collections::BTreeMap;

use super::{
    legend::{Legend, Mark},
    scene::{ADVANCE, Ground, Point, Scene, greatest_zoom, tag_width},
};
use crate::{
    Pos, Rect,
    art::{
        CELL, Image, Look, Rgb, Skin, Sprite,
        look::{Entry, Label, Piece},
        palette,
    },
    dungeon::{Dungeon, route::Route},
    formats::{ExportOptions, ExportView},
    grid::legs,
    wording::shortened,
};

const MARGIN: u32 = 24;

/// The tile size nearest to `side` that keeps the picture within its limits.
pub(super) fn fitting_side(dungeon: &Dungeon, side: u32) -> u32 {
    let (width, height) = (dungeon.tiles.width(), dungeon.tiles.height());
    side.min(greatest_zoom(width as f32, height as f32) as u32)
}

/// The map and what lies on it, with no margin, names, route or legend.
#[cfg(feature = "editor")]
pub(super) fn bare(dungeon: &Dungeon, side: u32) -> Scene<'_> {
    let mut map = Map::new(dungeon, side, 0);
    map.pieces(&Look::of(dungeon).pieces);
    map.scene
}

pub(super) fn scene(dungeon: &Dungeon, options: ExportOptions) -> Scene<'_> {
    let (side, look) = (fitting_side(dungeon, options.tile_size), Look::of(dungeon));
    // The names of floors stand in the margin.
    let margin = if look.floors.is_empty() {
        MARGIN
    } else {
        MARGIN + side.max(CELL) / 2
    };
    let mut map = Map::new(dungeon, side, margin);
    let shows_route = options.view == ExportView::Designer;
    let route = shows_route.then(|| Route::of(dungeon)).flatten();
    look.floors.iter().for_each(|floor| map.floor(floor));
    // The route passes over rugs and water, and under all else.
    let (props, rest) = look.pieces.split_at(dungeon.props.len());
    map.pieces(props);
    route.iter().for_each(|route| map.route(route));
    // A furnished room has no place for words that is clear of things, so there they lie on top.
    let (under, over) = rest.split_at(if look.skin.is_themed() { rest.len() } else { 0 });
    map.pieces(under);
    if route.is_some() && dungeon.has_start() {
        map.caption(dungeon.start, palette::START, "start");
    }
    if route.is_some() && dungeon.has_goal() {
        map.caption(dungeon.goal, palette::GOAL, "goal");
    }
    look.rooms.iter().for_each(|room| map.room_name(room));
    map.pieces(over);
    legend(dungeon, &look, route.as_ref(), side).draw(&mut map.scene);
    map.scene
}

struct Map<'a> {
    scene: Scene<'a>,
    skin: Skin,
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
            dungeon,
            side,
            margin,
        });
        Self {
            scene,
            skin: Skin::of(dungeon),
            side: side as f32,
            margin: margin as f32,
            kept: BTreeMap::new(),
        }
    }

    fn middle(&self, pos: Pos) -> Point {
        [pos.x, pos.y].map(|tiles| self.margin + (tiles as f32 + 0.5) * self.side)
    }

    /// What matters most stays legible however small the tiles are.
    fn emblem_side(&self) -> f32 {
        self.side.max(CELL as f32)
    }

    fn text_size(&self) -> f32 {
        7.0 + self.emblem_side() * 0.3
    }

    /// From an emblem's middle to that of a tag which just clears it.
    fn tag_offset(&self) -> f32 {
        self.emblem_side() * 0.5 + self.text_size() * 0.65
    }

    fn put(&mut self, middle: Point, sprite: Sprite, tint: Option<Rgb>, side: f32) {
        let keep = || self.scene.keep(image(&self.skin, &[sprite], tint));
        let index = *self.kept.entry((sprite, tint)).or_insert_with(keep);
        self.scene.art(index, middle, side);
    }

    fn pieces(&mut self, pieces: &[Piece]) {
        for piece in pieces {
            let middle = self.middle(piece.pos);
            let shift = piece
                .shift
                .map(|pixels| f32::from(pixels) * self.side / CELL as f32);
            for &sprite in &piece.sprites {
                self.put(
                    [middle[0] + shift[0], middle[1] + shift[1]],
                    sprite,
                    None,
                    self.side,
                );
            }
            if let Some(emblem) = piece.emblem {
                self.put(middle, emblem, piece.tint, self.emblem_side());
            }
        }
        pieces.iter().for_each(|piece| self.badges(piece));
    }

    /// In a row above `piece`.
    fn badges(&mut self, piece: &Piece) {
        let ([x, y], size) = (self.middle(piece.pos), self.text_size());
        let widths = (piece.badges.iter()).map(|badge| tag_width(&badge.text, size) + size * 0.1);
        let mut left = x - widths.clone().sum::<f32>() / 2.0;
        for (badge, width) in piece.badges.iter().zip(widths) {
            let middle = [left + width / 2.0, y - self.tag_offset()];
            (self.scene).tag(middle, size, [badge.ink, badge.plate], &badge.text);
            left += width;
        }
    }

    /// A `word` below `pos`.
    fn caption(&mut self, pos: Pos, colour: Rgb, word: &str) {
        let ([x, y], size) = (self.middle(pos), self.text_size());
        let middle = [x, y + self.tag_offset()];
        self.scene.tag(middle, size, [palette::INK, colour], word);
    }

    fn route(&mut self, route: &Route) {
        for corners in legs(&route.tiles) {
            let points = corners.into_iter().map(|pos| self.middle(pos)).collect();
            (self.scene).line(points, (self.side / 7.0).max(1.0), palette::ROUTE, 0.55);
        }
    }

    fn room_name(&mut self, Label { text, rect }: &Label) {
        let size = self.text_size() * if self.skin.is_themed() { 0.84 } else { 1.0 };
        let [left, y] = self.middle(rect.corner());
        let x = left + (rect.w - 1) as f32 * self.side / 2.0;
        let name = self.fitted(text, rect.grown(1), size);
        (self.scene).tag([x, y], size, [palette::TEXT, palette::PANEL], &name);
    }

    /// A frame, with the floor's name above its left corner.
    fn floor(&mut self, Label { text, rect }: &Label) {
        let [left, top, right, bottom] = [rect.x, rect.y, rect.right(), rect.bottom()]
            .map(|tiles| self.margin + tiles as f32 * self.side);
        let corners = [[left, top], [right, top], [right, bottom], [left, bottom]];
        let frame = corners.into_iter().chain([corners[0]]).collect();
        self.scene.line(frame, 1.0, palette::FAINT_TEXT, 0.5);
        let size = self.text_size() * 1.2;
        let name = self.fitted(text, *rect, size);
        let middle = [left + tag_width(&name, size) / 2.0, top - size * 0.75];
        (self.scene).tag(middle, size, [palette::GOLD, palette::PANEL], &name);
    }

    /// `text`, cut to about the width of `tiles`.
    fn fitted(&self, text: &str, tiles: Rect, size: f32) -> String {
        let fit = tiles.w as f32 * self.side / (size * ADVANCE);
        shortened(text, (fit as usize).max(8))
    }
}

fn image(skin: &Skin, sprites: &[Sprite], tint: Option<Rgb>) -> Image {
    let image = skin.stack(sprites.iter().copied());
    tint.into_iter().fold(image, Image::tinted)
}

fn legend(dungeon: &Dungeon, look: &Look, route: Option<&Route>, side: u32) -> Legend {
    let mut legend = Legend::new("Dungeon", dungeon.seed);
    let (width, height) = (dungeon.tiles.width(), dungeon.tiles.height());
    legend.add(Mark::None, format!("{width} × {height} tiles of {side} px"));
    if let Some(theme) = dungeon.theme() {
        legend.add(Mark::None, format!("theme {}", theme.name()));
    }
    for sprite in [Sprite::Start, Sprite::Boss] {
        let picture = look.skin.image(look.skin.legend_sprite(sprite));
        legend.add(Mark::Art(picture), sprite.meaning().1);
    }
    if let Some(route) = route {
        let words = match dungeon.cutout {
            Some(_) => "route, on this floor".to_owned(),
            None => format!("route, {} steps", route.steps()),
        };
        legend.add(Mark::Line(palette::ROUTE), words);
    }
    for Entry {
        sprites,
        tint,
        words,
    } in look.legend(dungeon)
    {
        legend.add(Mark::Art(image(&look.skin, &sprites, tint)), words);
    }
    if !dungeon.stairs.is_empty() {
        legend.add(Mark::None, "a stair's ends share a number");
    }
    legend
}
