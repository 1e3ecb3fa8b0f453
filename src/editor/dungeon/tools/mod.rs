//! The tools that change a dungeon by hand.

mod build;
mod drift;
mod inspector;
mod marks;
mod select;
mod tool;

use bevy_egui::egui::{self, Key, PointerButton, Pos2, Response, Ui};

use super::{Camera, Canvas, Shown};
use crate::{
    Pos,
    dungeon::{
        Dungeon, RoomId,
        edit::{DungeonEdit, Piece},
    },
    editor::{
        landmarks::{self, Landmark},
        view::Cx,
    },
};
use drift::Drift;
use select::Grip;
use tool::Tool;

pub(super) const SHORTCUTS: &[(&str, &str)] = &[
    ("V, R, J", "Select and move, add a room, join or part rooms"),
    ("B, W, E", "Paint floor, paint wall, erase"),
    (
        "D, K, O, S, G",
        "Place a door, a key, an object, the start, the goal",
    ),
    ("Arrows", "Nudge the selection"),
    ("L", "Pin or unpin the selection"),
    ("Delete", "Delete the selection"),
    ("T", "Watch the layout being made"),
];

pub(super) struct Tools {
    tool: Tool,
    selection: Option<Piece>,
    /// What is being moved or resized.
    grip: Option<Grip>,
    /// The first corner of a new room, or the tile that the brush was last on.
    anchor: Option<Pos>,
    /// The first of two rooms to join or part.
    joining: Option<RoomId>,
    brush_size: i32,
    object_kind: String,
    drift: Drift,
}

impl Default for Tools {
    fn default() -> Self {
        Self {
            tool: Tool::Select,
            selection: None,
            grip: None,
            anchor: None,
            joining: None,
            brush_size: 1,
            object_kind: "chest".to_owned(),
            drift: Drift::default(),
        }
    }
}

/// The pointer over the map for one frame, and the means to act on what it does.
struct Hand<'a, 'cx> {
    response: &'a Response,
    canvas: &'a Canvas,
    /// How far this frame's edits have moved all coordinates.
    shift: Pos,
    dungeon: &'a Dungeon,
    cx: &'a mut Cx<'cx>,
}

impl Hand<'_, '_> {
    fn pointer(&self) -> Option<Pos2> {
        (self.response.interact_pointer_pos()).or(self.response.hover_pos())
    }

    fn tile(&self) -> Option<Pos> {
        Some(self.canvas.tile_from_screen(self.pointer()?))
    }

    fn clicked_tile(&self) -> Option<Pos> {
        self.tile().filter(|_| self.response.clicked())
    }

    /// Where the left button went down, on the frame when that becomes a drag.
    fn drag_start(&self) -> Option<Pos2> {
        let origin = self.cx.ctx.input(|input| input.pointer.press_origin());
        origin.filter(|_| self.response.drag_started_by(PointerButton::Primary))
    }

    fn is_dragging(&self) -> bool {
        self.response.dragged_by(PointerButton::Primary)
    }

    /// Applies `edit`, and notes how far the map grew for it.
    fn edit(&mut self, edit: DungeonEdit) -> bool {
        let shift = edit.shift();
        let is_applied = self.cx.edit(edit);
        if is_applied {
            self.shift = self.shift + shift;
        }
        is_applied
    }

    fn pressed(&self, key: Key) -> bool {
        pressed(self.cx, key)
    }
}

fn pressed(cx: &Cx, key: Key) -> bool {
    cx.has_keyboard() && (cx.ctx).input(|input| input.modifiers.is_none() && input.key_pressed(key))
}

impl Tools {
    /// The bar over the map.
    pub fn toolbar(&mut self, ui: &mut Ui, _shown: &Shown, cx: &mut Cx) {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            for (index, &group) in Tool::GROUPS.iter().enumerate() {
                if index > 0 {
                    ui.separator();
                }
                for &tool in group {
                    let (name, key) = tool.name_and_key();
                    let tooltip = format!("{} ({})", tool.hint(), key.name());
                    let button = ui.add(egui::Button::selectable(self.tool == tool, name));
                    let button = button
                        .on_hover_text(tooltip)
                        .landmark(format_args!("{name} tool"));
                    if button.clicked() || pressed(cx, key) {
                        self.take_up(tool);
                    }
                }
            }
        });
        if pressed(cx, Key::Escape) {
            self.take_up(Tool::Select);
            self.selection = None;
        }
    }

    fn take_up(&mut self, tool: Tool) {
        (self.tool, self.anchor, self.joining, self.grip) = (tool, None, None, None);
        self.selection = self.selection.filter(|_| tool == Tool::Select);
    }

    /// Acts on the pointer and paints handles. Says whether the left button's drag is taken.
    pub fn interact(
        &mut self,
        response: &Response,
        canvas: &Canvas,
        camera: &mut Camera,
        shown: &Shown,
        cx: &mut Cx,
    ) -> bool {
        let dungeon = &*shown.dungeon;
        marks::paint_pins(canvas, dungeon);
        marks::record(canvas, dungeon);
        if shown.is_building {
            // An id or a tile means something else in the next level, unless it is pinned.
            self.selection = self.selection.filter(|&piece| dungeon.is_pinned(piece));
            return false;
        }
        self.selection = self
            .selection
            .filter(|&piece| dungeon.extent(piece).is_some());
        if let Some(piece) = self.selection {
            marks::paint_selection(canvas, dungeon, piece);
            landmarks::fact(&cx.ctx, "selection", format_args!("{piece:?}"));
        }
        let hand = &mut Hand {
            response,
            canvas,
            shift: Pos::default(),
            dungeon,
            cx,
        };
        let takes_drag = self.use_tool(hand);
        self.drift.steady(camera, hand.shift, hand.cx);
        takes_drag
    }

    fn use_tool(&mut self, hand: &mut Hand) -> bool {
        if self.grip.is_none() {
            self.obey_keys(hand);
        }
        match self.tool {
            Tool::Select => return self.select(hand),
            Tool::Room => self.draw_room(hand),
            Tool::Join => return self.join(hand),
            Tool::Paint(brush) => self.paint(hand, brush),
            Tool::Place(thing) => self.place(hand, thing),
        }
        !matches!(self.tool, Tool::Place(_))
    }

    /// How to use the chosen tool, for the status line.
    pub fn hint(&self) -> Option<&'static str> {
        (self.tool != Tool::Select || self.selection.is_some()).then(|| self.tool.hint())
    }
}
