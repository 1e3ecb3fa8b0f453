//! The tools that change a dungeon by hand.

mod build;
mod drift;
mod floors;
mod inspector;
mod kinds;
mod marks;
mod options;
mod place;
mod select;
mod tool;

use std::sync::Arc;

use bevy_egui::egui::{self, Key, PointerButton, Pos2, Response, Ui};

use super::{Camera, Canvas, Shown};
use crate::{
    Level, Pos,
    dungeon::{
        Dungeon, RoomId,
        edit::{DungeonEdit, Piece, Tally},
    },
    editor::{
        landmarks::{self, Landmark},
        view::Cx,
    },
};
use drift::Drift;
use options::Options;
use select::Grip;
use tool::Tool;

pub(super) const SHORTCUTS: &[(&str, &str)] = &[
    ("V, R, H, J", "Select and move; add, shape or join rooms"),
    ("B, W, E", "Paint floor, paint wall, erase"),
    ("D, K, U, I", "Place a door, a key, stairs, a prop"),
    ("O, S, G", "Place an object, the start, the goal"),
    ("Arrows", "Nudge the selection"),
    ("L", "Pin or unpin the selection"),
    ("Delete", "Delete the selection"),
    ("T", "Watch the layout being made"),
];

#[derive(Default)]
pub(super) struct Tools {
    tool: Tool,
    options: Options,
    selection: Option<Piece>,
    /// What is being moved or resized.
    grip: Option<Grip>,
    /// The first corner of a new room or end of a stair, or the tile that the brush was last on.
    anchor: Option<Pos>,
    /// The room that is being shaped, or the first of two to join or part.
    room: Option<RoomId>,
    drift: Drift,
}

/// The pointer over the map for one frame, and the means to act on what it does.
struct Hand<'a, 'cx> {
    response: &'a Response,
    canvas: &'a Canvas,
    /// How far this frame's edits have moved all coordinates.
    shift: Pos,
    dungeon: &'a Arc<Dungeon>,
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

    /// Whether the left button is down on the map, or has just clicked it.
    fn is_pressing(&self) -> bool {
        self.is_held() || self.response.clicked()
    }

    fn is_held(&self) -> bool {
        self.response.is_pointer_button_down_on()
            && self.cx.ctx.input(|input| input.pointer.primary_down())
    }

    /// Applies `edit`, and notes how far the map grew for it.
    fn edit(&mut self, edit: DungeonEdit) -> bool {
        let shift = self.dungeon.shift_for(&edit);
        let is_applied = edit_and_tell(self.cx, edit);
        if is_applied {
            self.shift = self.shift + shift;
        }
        is_applied
    }

    fn pressed(&self, key: Key) -> bool {
        pressed(self.cx, key)
    }
}

/// Applies `edit`, and says what it took away besides what it was aimed at.
fn edit_and_tell(cx: &mut Cx, edit: DungeonEdit) -> bool {
    use DungeonEdit::{Paint, Part, Remove, RemoveFloor};
    if !matches!(
        edit,
        Remove(Piece::Room(_)) | Part(..) | Paint(..) | RemoveFloor(_)
    ) {
        return cx.edit(edit);
    }
    let (before, is_applied) = (cx.level(), cx.edit(edit));
    if let (Level::Dungeon(before), Level::Dungeon(after)) = (&*before, &*cx.level()) {
        let lost = Tally::of(before).less(&Tally::of(after));
        if !lost.is_empty() {
            cx.outbox
                .info(format_args!("That took away {lost}. Ctrl+Z undoes it."));
        }
    }
    is_applied
}

fn pressed(cx: &Cx, key: Key) -> bool {
    cx.has_keyboard() && (cx.ctx).input(|input| input.modifiers.is_none() && input.key_pressed(key))
}

impl Tools {
    /// The bar over the map.
    pub fn toolbar(&mut self, ui: &mut Ui, _shown: &Shown, cx: &mut Cx) {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 1.0;
            ui.spacing_mut().button_padding.x = 6.0;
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

    /// The top of the right panel: the tool's options, and the selection's card.
    pub fn cards(&mut self, ui: &mut Ui, shown: &Shown, cx: &mut Cx) {
        // One scope, so that the widgets below keep their ids as cards come and go.
        ui.add_enabled_ui(!shown.is_building, |ui| {
            ui.scope(|ui| self.options.show(ui, self.tool, &shown.dungeon, cx));
            if let Some(piece) = self.selection {
                inspector::show(ui, piece, &shown.dungeon, cx);
            }
        });
    }

    fn take_up(&mut self, tool: Tool) {
        (self.tool, self.anchor, self.room, self.grip) = (tool, None, None, None);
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
        let dungeon = &shown.dungeon;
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
            Tool::Shape => self.shape(hand),
            Tool::Paint(brush) => self.paint(hand, brush),
            Tool::Stairs => self.place_stair(hand),
            Tool::Prop => self.place_props(hand),
            Tool::Place(thing) => self.place(hand, thing),
        }
        !matches!(self.tool, Tool::Place(_) | Tool::Stairs)
    }

    /// How to use the chosen tool, for the status line.
    pub fn hint(&self) -> Option<&'static str> {
        (self.tool != Tool::Select || self.selection.is_some()).then(|| self.tool.hint())
    }
}
