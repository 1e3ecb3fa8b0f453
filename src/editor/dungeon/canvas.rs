//! The canvas of a dungeon: its layers, and painting in the coordinates of the map.

use bevy::ecs::schedule::ScheduleLabel;
use egui::{Align2, Color32, FontId, Painter, Pos2, Response, Stroke, StrokeKind, Vec2, vec2};

use super::{
    floors::ShownFloor,
    shown::{In3d, Shown},
};
use crate::{
    Kind, Pos, Rect,
    dungeon::{Dungeon, Room, Tile},
    editor::{
        camera::{self, Camera},
        prelude::*,
    },
    grid::legs,
};

/// From this many points a tile, each tile is a sprite. Below it, the map is one picture.
pub const SPRITE_ZOOM: f32 = 11.0;

/// In points.
const FLOOR_NAME_HEIGHT: f32 = 20.0;

/// What is drawn in [`Pane::Canvas`] for a dungeon, from the bottom up.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Layer {
    /// What takes the place of the map, by removing its [`Canvas`].
    Cover,
    Ground,
    Tints,
    Lines,
    Highlights,
    Things,
    Marks,
    Tools,
    Floating,
}

/// Every [`Layer`].
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub struct Layers;

/// The pane of the buttons that choose how the dungeon is seen.
#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
pub struct ViewButtons;

/// What the pointer does on the map in this frame.
#[derive(Component, Deref)]
pub struct Pointer {
    #[deref]
    response: Response,
    /// Whether a tool wants the left button's drag, which otherwise pans.
    pub is_taken: bool,
}

pub fn plugin(app: &mut App) {
    use Layer::*;
    let layers = (
        Cover, Ground, Tints, Lines, Highlights, Things, Marks, Tools, Floating,
    );
    let is_flat = |in_3d: Current<Has<In3d>>| !*in_3d;
    let is_dungeon = |_: Current<&Shown>| true;
    let begin = begin.run_if(editing).run_if(is_flat).before(Layers);
    app.register_required_components::<IsDungeon, Camera>()
        .add_shortcuts(Kind::Dungeon, camera::SHORTCUTS)
        .configure_sets(Pane::Canvas, layers.chain().in_set(Layers))
        .configure_sets(Pane::Canvas, Layers.run_if(is_dungeon))
        .add_systems(Pane::Canvas, (begin, end.after(Layers)))
        .add_systems(Pane::Canvas, unclip.after(Marks).before(Tools));
}

fn begin(
    mut ui: ResMut<PaneUi>,
    active: Current<(Entity, &Shown, &ShownFloor, &mut Camera)>,
    mut commands: Commands,
) {
    let (entity, Shown { dungeon, .. }, floor, mut camera) = active.into_inner();
    let (rect, tiles) = (ui.max_rect(), dungeon.tiles.bounds());
    let response = ui.allocate_rect(rect, egui::Sense::click_and_drag());
    let floor = floor.rect(dungeon);
    let holds_still = dungeon.hand_edited || response.dragged();
    camera.frame(rect, floor.unwrap_or(tiles), holds_still);
    let mut canvas = Canvas::new(&ui, rect, camera.centre, camera.zoom);
    if let Some(floor) = floor {
        canvas.keep_to(floor);
    }
    widgets::describe(&ui, "Map", canvas.screen_rect(tiles), "");
    let is_taken = false;
    (commands.entity(entity)).insert((canvas, Pointer { response, is_taken }));
}

/// A tool's preview may reach past the edge of the one floor that is shown.
fn unclip(mut canvas: Current<&mut Canvas>) {
    let whole = canvas.rect;
    canvas.painter.set_clip_rect(whole);
}

fn end(mut maps: Query<(Entity, &Pointer, &mut Camera)>, mut commands: Commands) {
    for (entity, pointer, mut camera) in &mut maps {
        camera.steer(pointer, !pointer.is_taken);
        commands.entity(entity).remove::<(Canvas, Pointer)>();
    }
}

/// The document has one only while its flat map is being drawn for editing, so a system that asks
/// for it runs only then.
#[derive(Component)]
pub struct Canvas {
    pub painter: Painter,
    /// Its place on screen.
    pub rect: egui::Rect,
    /// The side of a tile, in points.
    pub zoom: f32,
    /// Where the map's top left corner is on screen.
    origin: Pos2,
    /// The one floor that it shows, if it does not show all.
    floor: Option<Rect>,
}

impl Canvas {
    /// With the point `centre`, in tiles, in the middle of `rect`.
    pub fn new(ui: &Ui, rect: egui::Rect, centre: Vec2, zoom: f32) -> Self {
        // Pixel art needs whole pixels.
        let scale = ui.pixels_per_point();
        let zoom = if zoom < SPRITE_ZOOM {
            zoom
        } else {
            (zoom * scale).floor() / scale
        };
        let origin = ((rect.center() - centre * zoom) * scale).round() / scale;
        Self {
            painter: ui.painter_at(rect),
            rect,
            zoom,
            origin,
            floor: None,
        }
    }

    /// Leaves out all but `floor`, and the name over it.
    pub fn keep_to(&mut self, floor: Rect) {
        let mut frame = self.screen_rect(floor).expand(3.0);
        frame.min.y -= FLOOR_NAME_HEIGHT;
        self.painter.shrink_clip_rect(frame);
        self.floor = Some(floor);
    }

    /// Whether `pos` lies on a floor of `dungeon` that is left out.
    pub fn hides(&self, dungeon: &Dungeon, pos: Pos) -> bool {
        self.floor.is_some_and(|floor| !floor.contains(pos)) && dungeon.floor_at(pos).is_some()
    }

    /// Of a point in tiles, where (0, 0) is the top left corner of the map.
    pub fn screen_from_map(&self, [x, y]: [f32; 2]) -> Pos2 {
        self.origin + vec2(x, y) * self.zoom
    }

    /// The middle of a tile.
    pub fn screen_from_tile(&self, pos: Pos) -> Pos2 {
        self.screen_from_map([pos.x as f32 + 0.5, pos.y as f32 + 0.5])
    }

    pub fn screen_rect(&self, rect: Rect) -> egui::Rect {
        let corner = self.screen_from_map([rect.x as f32, rect.y as f32]);
        egui::Rect::from_min_size(corner, vec2(rect.w as f32, rect.h as f32) * self.zoom)
    }

    pub fn tile_from_screen(&self, point: Pos2) -> Pos {
        let tile = ((point - self.origin) / self.zoom).floor();
        Pos::new(tile.x as i32, tile.y as i32)
    }

    /// The tiles that are on screen, with one to spare all round.
    pub fn visible(&self) -> Rect {
        let [min, max] = [self.rect.min, self.rect.max].map(|at| self.tile_from_screen(at));
        let on_screen = Rect::spanning(min, max).grown(1);
        (self.floor).map_or(on_screen, |floor| floor.intersection(on_screen))
    }

    pub fn fill(&self, rect: Rect, colour: Color32) {
        self.painter
            .rect_filled(self.screen_rect(rect), 0.0, colour);
    }

    pub fn outline(&self, rect: Rect, stroke: impl Into<Stroke>) {
        self.painter
            .rect_stroke(self.screen_rect(rect), 2.0, stroke, StrokeKind::Outside);
    }

    /// Writes `text` on a card at `point`, or as near as the canvas allows.
    pub fn caption(&self, point: Pos2, align: Align2, text: String, colour: Color32) {
        let font = FontId::proportional(13.5);
        let galley = self.painter.layout_no_wrap(text, font, colour);
        let (size, room) = (galley.size(), self.rect.shrink(16.0));
        let corner = align.anchor_size(point, size).min;
        let corner = corner.min(room.max - size).max(room.min);
        let card = theme::floating().paint(egui::Rect::from_min_size(corner, size));
        let mut painter = self.painter.clone();
        painter.set_clip_rect(self.rect);
        painter.add(card);
        painter.galley(corner, galley, colour);
    }

    /// Outlines the tiles of `room`, which need not fill its rectangle.
    pub fn outline_room(&self, dungeon: &Dungeon, room: &Room, stroke: impl Into<Stroke>) {
        if !room.shaped && dungeon.tile(room.rect.corner()) != Tile::Wall {
            return self.outline(room.rect, stroke);
        }
        let stroke = stroke.into();
        let is_inside = |pos| room.rect.contains(pos) && room.owns(dungeon.tile(pos));
        let on_screen = room.rect.intersection(self.visible()).positions();
        for pos in on_screen.filter(|&pos| is_inside(pos)) {
            let tile = self.screen_rect(Rect::at(pos));
            let corners = [
                tile.min,
                tile.right_top(),
                tile.max,
                tile.left_bottom(),
                tile.min,
            ];
            for (beyond, side) in pos.neighbours().into_iter().zip(corners.windows(2)) {
                if !is_inside(beyond) {
                    self.painter.line_segment([side[0], side[1]], stroke);
                }
            }
        }
    }

    /// A line through neighbouring tiles, which breaks at a stair. Only its corners become vertices.
    pub fn path(&self, tiles: &[Pos], stroke: impl Into<Stroke>) {
        let legs: Vec<_> = legs(tiles).collect();
        let (stroke, visible) = (stroke.into(), self.visible());
        // Rectangles, unlike a polyline, stay whole where the way doubles back.
        let mut mesh = egui::Mesh::default();
        for leg in (legs.iter().flat_map(|corners| corners.windows(2)))
            .filter(|leg| Rect::spanning(leg[0], leg[1]).overlaps(visible))
        {
            let leg = egui::Rect::from_two_pos(
                self.screen_from_tile(leg[0]),
                self.screen_from_tile(leg[1]),
            );
            mesh.add_colored_rect(leg.expand(stroke.width / 2.0), stroke.color);
        }
        self.painter.add(mesh);
    }
}
