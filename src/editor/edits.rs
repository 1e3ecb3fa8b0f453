//! Editing the active document. All that one gesture does is one step of undo.

use std::sync::Arc;

use bevy::{ecs::system::SystemParam, prelude::*};
use bevy_egui::egui;

use super::{
    command::{Command, OnCommand},
    document::Current,
    notices::Notice,
    phase::{AddToPhase, Phase, UiContext},
};
use crate::{
    Level,
    level::{Document, Edit, EditError, Gesture, Revision, Step},
};

/// The drag, click or run of typing that is under way.
#[derive(Resource, Default, Deref)]
pub(crate) struct CurrentGesture(pub Gesture);

#[derive(SystemParam)]
pub struct Edits<'w, 's> {
    document: Current<'w, 's, &'static mut Document>,
    gesture: Res<'w, CurrentGesture>,
    ctx: Res<'w, UiContext>,
    pub commands: Commands<'w, 's>,
}

impl Edits<'_, '_> {
    pub fn level(&self) -> Arc<Level> {
        self.document.level().clone()
    }

    pub fn revision(&self) -> Revision {
        self.document.revision()
    }

    pub fn gesture(&self) -> Gesture {
        self.gesture.0
    }

    /// Applies `edit` as part of the present gesture, or tells the designer why not.
    pub fn apply(&mut self, edit: impl Into<Edit>) -> bool {
        self.apply_in(self.gesture(), edit)
    }

    /// The same, for the result of work that an earlier gesture began.
    pub fn apply_in(&mut self, gesture: Gesture, edit: impl Into<Edit>) -> bool {
        self.ctx.request_repaint();
        let applied = self.document.apply(edit.into(), Step::Add(gesture));
        let tell = |error| self.commands.trigger(Notice::error(error));
        applied.map_err(tell).is_ok()
    }

    /// Applies `edit` in place of all that `gesture` has done so far.
    pub fn revise(&mut self, gesture: Gesture, edit: impl Into<Edit>) -> Result<(), EditError> {
        self.ctx.request_repaint();
        self.document.apply(edit.into(), Step::Revise(gesture))
    }
}

pub fn plugin(app: &mut App) {
    let undo = |mut document: Current<&mut Document>| document.undo();
    let redo = |mut document: Current<&mut Document>| document.redo();
    app.init_resource::<CurrentGesture>()
        .add_to(Phase::Input, begin_gesture)
        .on_command(Command::Undo, undo)
        .on_command(Command::Redo, redo);
}

/// A press begins a new gesture, unless it is one of a run in a text field or on a slider.
fn begin_gesture(
    ctx: Res<UiContext>,
    mut gesture: ResMut<CurrentGesture>,
    mut last_focus: Local<Option<egui::Id>>,
) {
    let focus = ctx.memory(egui::Memory::focused);
    let is_dragging = ctx.input(|input| input.pointer.any_down());
    let begins = |event: &egui::Event| match event {
        egui::Event::PointerButton { pressed, .. } => *pressed,
        egui::Event::Key { pressed: true, .. } if !is_dragging => {
            std::mem::replace(&mut *last_focus, focus) != focus || focus.is_none()
        }
        _ => false,
    };
    if ctx.input(|input| input.events.iter().any(begins)) {
        gesture.0 = gesture.next();
    }
}
