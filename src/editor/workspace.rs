//! The open tabs, and the commands that need no file.

use std::path::Path;

use bevy::prelude::*;
use bevy_egui::{EguiContexts, EguiPrimaryContextPass, egui};

use super::{
    Phase,
    command::Command,
    cube, dungeon,
    files::Errand,
    tab::{self, Home, Tab, TabId},
    view::{Outbox, Request},
    world,
};
use crate::{Kind, Level, Seed, formats::Format, level::Gesture};

#[derive(Resource, Default)]
pub(super) struct Workspace {
    pub tabs: Vec<Tab>,
    active: TabId,
    opened: u32,
    /// The drag, click or run of typing that is under way.
    pub gesture: Gesture,
}

impl Workspace {
    pub fn active(&self) -> Option<&Tab> {
        self.tab(self.active)
    }

    pub fn active_mut(&mut self) -> Option<&mut Tab> {
        self.tab_mut(self.active)
    }

    pub fn tab(&self, id: TabId) -> Option<&Tab> {
        self.tabs.iter().find(|tab| tab.id == id)
    }

    pub fn tab_mut(&mut self, id: TabId) -> Option<&mut Tab> {
        self.tabs.iter_mut().find(|tab| tab.id == id)
    }

    pub fn activate(&mut self, id: TabId) {
        self.active = id;
    }

    /// Shows `level` in a new tab.
    pub fn open(&mut self, level: Level) -> &mut Tab {
        let is_free = |title: &String| self.tabs.iter().all(|tab| tab.title != *title);
        let title = (1..)
            .map(|number| format!("{} {number}", level.kind()))
            .find(is_free);
        self.opened += 1;
        self.active = TabId(self.opened);
        self.tabs
            .push_mut(Tab::new(self.active, title.unwrap_or_default(), level))
    }

    /// The same, for a level that was read from `path`.
    pub fn open_from(&mut self, level: Level, path: &Path) {
        let tab = self.open(level);
        // Saving over a Tiled map or a graph would drop what only its own tool knows.
        if Format::from_path(path).is_some_and(Format::is_native) {
            tab.settle_at(path);
        } else {
            tab.title = tab::file_name(path);
        }
    }

    /// Drops the tab and the tabs of its shrines, saved or not.
    pub fn close(&mut self, id: TabId) {
        let place = self.tabs.iter().position(|tab| tab.id == id).unwrap_or(0);
        let is_shrine_of = |tab: &Tab| matches!(tab.home, Home::Shrine(owner, _) if owner == id);
        self.tabs.retain(|tab| tab.id != id && !is_shrine_of(tab));
        if self.active().is_none() {
            let nearest = self.tabs.get(place).or(self.tabs.last());
            self.active = nearest.map(|tab| tab.id).unwrap_or_default();
        }
    }

    fn activate_next(&mut self) {
        let later = self
            .tabs
            .iter()
            .skip_while(|tab| tab.id != self.active)
            .nth(1);
        self.active = later
            .or(self.tabs.first())
            .map(|tab| tab.id)
            .unwrap_or_default();
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Outbox>().add_systems(
        EguiPrimaryContextPass,
        (
            begin_gesture.in_set(Phase::Input),
            (carry_out_requests, carry_out_commands)
                .chain()
                .in_set(Phase::Commands),
        ),
    );
}

/// A press begins a new gesture, unless it is one of a run in a text field or on a slider.
fn begin_gesture(
    mut contexts: EguiContexts,
    mut workspace: ResMut<Workspace>,
    mut last_focus: Local<Option<egui::Id>>,
) -> Result {
    let ctx = contexts.ctx_mut()?;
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
        workspace.gesture = workspace.gesture.next();
    }
    Ok(())
}

fn carry_out_requests(
    mut outbox: ResMut<Outbox>,
    mut workspace: ResMut<Workspace>,
    mut commands: MessageWriter<Command>,
    mut errands: MessageWriter<Errand>,
) {
    for request in outbox.requests.drain(..) {
        match request {
            Request::Command(command) => _ = commands.write(command),
            Request::Open(level) => _ = workspace.open(*level),
            Request::EditShrine(pos) => dungeon::open_shrine(&mut workspace, pos),
            Request::File(errand) => _ = errands.write(errand),
        }
    }
}

fn carry_out_commands(
    mut contexts: EguiContexts,
    mut commands: MessageReader<Command>,
    mut workspace: ResMut<Workspace>,
    mut outbox: ResMut<Outbox>,
) -> Result {
    for &command in commands.read() {
        contexts.ctx_mut()?.request_repaint();
        match (command, workspace.active_mut()) {
            (Command::New(kind), _) => match new_level(kind) {
                Ok(level) => _ = workspace.open(level),
                Err(error) => outbox.error(error),
            },
            (Command::NewBlank, _) => _ = workspace.open(dungeon::blank_level()),
            (Command::NextTab, _) => workspace.activate_next(),
            (Command::Undo, Some(tab)) => tab.document.undo(),
            (Command::Redo, Some(tab)) => tab.document.redo(),
            _ => {}
        }
    }
    Ok(())
}

fn new_level(kind: Kind) -> Result<Level> {
    let seed = Seed::fresh();
    match kind {
        Kind::Dungeon => dungeon::new_level(seed),
        Kind::Cube => cube::new_level(seed),
        Kind::World => world::new_level(seed),
    }
}
