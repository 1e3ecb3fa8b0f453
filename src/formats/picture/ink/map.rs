//! One part of a dungeon in ink.

use std::collections::{BTreeMap, BTreeSet};

use glam::Vec2;
use tiny_skia::PathBuilder;

use super::{
    hatching::hatch,
    labels::Labels,
    patches, pens,
    sheet::{Sheet, corner, middle},
    symbols::{self, Symbol},
    walls::Walls,
};
use crate::{
    Pos, Rect,
    art::{
        Furniture, Sprite,
        look::{Part, Piece},
    },
    formats::{
        guide::Guide,
        picture::figure::{Pen, polygon, through},
    },
    grid::{legs, runs},
};

const GRID: Pen = Pen::line([70; 3], 4.0).dashed(0.5, 19.5);
const ROUTE: Pen = Pen::line(pens::BLACK, 34.0).dashed(1.0, 65.7);
/// The way that the walls' shadow falls.
const SHADOW: Vec2 = Vec2::new(0.2, 0.24);
/// Walls are traced this far beyond the window, so that a room which it cuts keeps its shape.
const SURROUNDINGS: i32 = 16;

/// How much is drawn.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Detail {
    Full,
    /// For tiles too small for hatching and furniture.
    Outline,
}

pub(super) struct Map<'a> {
    guide: &'a Guide<'a>,
    pub window: Rect,
    detail: Detail,
    walls: Walls,
    pieces: Vec<&'a Piece>,
}

impl<'a> Map<'a> {
    /// The `window` of the floor whose used tiles are `floor`.
    pub fn new(guide: &'a Guide, floor: Rect, window: Rect, detail: Detail) -> Self {
        let near = window.grown(1).intersection(floor);
        let is_shown = |piece: &&Piece| {
            let is_small = matches!(piece.part, Part::Prop(_) | Part::Object(_));
            near.contains(piece.pos) && (detail == Detail::Full || !is_small)
        };
        Self {
            guide,
            window,
            detail,
            walls: Walls::of(guide, window.grown(SURROUNDINGS).intersection(floor)),
            pieces: guide.pieces.iter().filter(is_shown).collect(),
        }
    }

    /// Each symbol that it shows. One that stands for a single kind of thing comes with that kind.
    pub fn symbols(&self) -> impl Iterator<Item = (Symbol, Option<&'a str>)> {
        let dungeon = &*self.guide.dungeon;
        let pillar = self
            .walls
            .pillars
            .iter()
            .find(|&&pos| self.window.contains(pos));
        let pieces = self
            .pieces
            .iter()
            .filter(|piece| self.window.contains(piece.pos));
        let pieces = pieces.flat_map(move |piece| {
            let kind = match piece.part {
                Part::Prop(index) => Some(&*dungeon.props[index].kind),
                Part::Object(index) => Some(&*dungeon.objects[index].kind),
                _ => None,
            };
            Symbol::of(dungeon, piece)
                .into_iter()
                .map(move |symbol| (symbol, kind))
        });
        pieces.chain(pillar.map(|_| (Symbol::Pillar, None)))
    }

    /// Draws it where its tiles lie, with `route` as a dotted line.
    pub fn draw(&self, sheet: &mut Sheet, route: &[Pos]) {
        let (props, rest): (Vec<&Piece>, Vec<_>) = self
            .pieces
            .iter()
            .partition(|piece| matches!(piece.part, Part::Prop(_)));
        let (flat, standing): (Vec<&Piece>, Vec<_>) = props
            .iter()
            .partition(|piece| kind(piece).is_some_and(Furniture::is_flat));
        let floor = |by: Vec2| move |path: &mut PathBuilder| self.outline(path, by);
        if self.detail == Detail::Full {
            hatch(sheet, &self.walls.lines, self.window.grown(3));
            sheet.within(floor(Vec2::ZERO), |sheet| {
                sheet.draw(Pen::filling(pens::WASH), floor(Vec2::ZERO));
                sheet.draw(pens::BLANK, floor(sheet.upright() * SHADOW));
                self.grid(sheet);
                self.props(sheet, &flat);
            });
            self.props(sheet, &standing);
            sheet.draw(pens::WALL, floor(Vec2::ZERO));
        } else {
            sheet.draw(Pen::line(pens::WASH, 120.0), floor(Vec2::ZERO));
            sheet.draw(
                Pen::line(pens::BLACK, 24.0).over(pens::WHITE),
                floor(Vec2::ZERO),
            );
        }
        for &pos in (self.walls.pillars.iter()).filter(|&&pos| self.window.grown(1).contains(pos)) {
            sheet.stamp("pillar", middle(pos), sheet.upright());
        }
        self.route(sheet, route);
        rest.iter().for_each(|piece| self.piece(sheet, piece));
    }

    /// Draws the numbers and tags within the window, at `scale` times their usual size.
    pub fn label(&self, sheet: &mut Sheet, scale: f32) {
        let mut labels = Labels::new(self.guide, self.window, &self.pieces, scale);
        labels.rooms(sheet);
        let pieces = self
            .pieces
            .iter()
            .filter(|piece| self.window.contains(piece.pos));
        pieces.for_each(|piece| labels.tag(sheet, piece));
    }

    fn outline(&self, path: &mut PathBuilder, moved: Vec2) {
        for line in &self.walls.lines {
            polygon(path, line.iter().map(|&point| point + moved));
        }
    }

    fn grid(&self, sheet: &mut Sheet) {
        let is_open = |pos| self.guide.dungeon.tile(pos).is_walkable();
        let Rect { x, y, w, h } = self.window.grown(1);
        let same: fn(Pos) -> Pos = |pos| pos;
        let swapped: fn(Pos) -> Pos = |pos| Pos::new(pos.y, pos.x);
        for (area, turn) in [
            (Rect::new(x, y, w, h), same),
            (Rect::new(y, x, h, w), swapped),
        ] {
            let is_ruled = |pos: Pos| is_open(turn(pos)) || is_open(turn(pos - Pos::new(0, 1)));
            for lines in runs(area, |pos| is_ruled(pos).then_some(())).chunks(64) {
                sheet.draw(GRID, |path| {
                    for (_, run) in lines {
                        let ends = [run.corner(), Pos::new(run.right(), run.y)];
                        through(path, ends.map(|end| corner(turn(end))));
                    }
                });
            }
        }
    }

    fn props(&self, sheet: &mut Sheet, props: &[&Piece]) {
        let mut kinds = BTreeMap::<Furniture, BTreeSet<Pos>>::new();
        for (kind, pos) in props
            .iter()
            .filter_map(|piece| Some((kind(piece)?, piece.pos)))
        {
            kinds.entry(kind).or_default().insert(pos);
        }
        for (&kind, tiles) in &kinds {
            patches::outline(sheet, &self.guide.dungeon, kind, tiles);
        }
        props.iter().for_each(|piece| self.piece(sheet, piece));
    }

    fn piece(&self, sheet: &mut Sheet, piece: &Piece) {
        let (dungeon, at) = (&*self.guide.dungeon, self.walls.clear_middle(piece.pos));
        match (piece.part, kind(piece)) {
            (Part::Door(index), _) => symbols::door(sheet, dungeon, &dungeon.doors[index]),
            (_, Some(kind)) if kind.is_flat() => {
                symbols::furniture(sheet, kind, piece, middle(piece.pos))
            }
            (_, Some(kind)) => symbols::furniture(sheet, kind, piece, at),
            _ => {
                for symbol in Symbol::of(dungeon, piece) {
                    sheet.stamp(symbol.names().0, at, sheet.upright());
                }
            }
        }
    }

    /// Each stretch is drawn once, however often it is walked, so that its dots stay apart.
    fn route(&self, sheet: &mut Sheet, route: &[Pos]) {
        let mut walked = BTreeSet::new();
        let is_new = |&from: &Pos, &to: &Pos| {
            self.window.contains(from) && walked.insert([from.min(to), from.max(to)])
        };
        sheet.draw(ROUTE, |path| {
            let stretches = route.chunk_by(is_new).flat_map(legs);
            for leg in
                stretches.filter(|leg| leg.first() != leg.last() && self.window.contains(leg[0]))
            {
                through(path, leg.into_iter().map(middle));
            }
        });
    }
}

fn kind(piece: &Piece) -> Option<Furniture> {
    match piece.face {
        Sprite::Furniture(kind) => Some(kind),
        _ => None,
    }
}
