//! Runs a kind of level whose panels are still methods of one type, and not yet systems.

use std::sync::Arc;

pub(super) use super::status::{Status, Verdict};
use super::{
    cube::garden::Garden as Stage, dungeon::EditShrine, files::request::PresetLoaded, prelude::*,
};
use crate::{
    Kind, Level, Pos,
    dungeon::Recipe,
    level::{Edit, Gesture, Revision, Step},
};

pub(super) trait View: Default + Send + Sync + 'static {
    fn update(&mut self, cx: &mut Cx);
    fn controls(&mut self, ui: &mut Ui, cx: &mut Cx);
    fn analysis(&mut self, ui: &mut Ui, cx: &mut Cx);
    fn canvas(&mut self, ui: &mut Ui, cx: &mut Cx);
    fn command(&mut self, command: Command, cx: &mut Cx);
    fn status(&self) -> Status;
    fn shortcuts(&self) -> Vec<(&'static str, &'static str)>;
    fn use_recipe(&mut self, _: Recipe) {}
    fn hides_panels(&self) -> bool {
        false
    }
}

#[derive(Component, Default)]
struct Held<V: View>(V);

#[derive(bevy::ecs::system::SystemParam)]
struct Host<'w, 's, V: View> {
    tab: Current<'w, 's, (Entity, &'static mut Held<V>, &'static mut Document)>,
    status: Current<'w, 's, &'static mut Status>,
    ctx: Res<'w, UiContext>,
    gesture: Res<'w, CurrentGesture>,
    stage: ResMut<'w, Stage>,
    commands: Commands<'w, 's>,
}

impl<V: View> Host<'_, '_, V> {
    fn run(&mut self, act: impl FnOnce(&mut V, &mut Cx)) {
        let (entity, view, document) = &mut *self.tab;
        let cx = &mut Cx {
            ctx: self.ctx.0.clone(),
            gesture: self.gesture.0,
            outbox: Outbox(self.commands.reborrow()),
            stage: &mut self.stage,
            document,
        };
        act(&mut view.0, cx);
        **self.status = view.0.status();
        match view.0.hides_panels() {
            true => self.commands.entity(*entity).insert(FillsWindow),
            false => self.commands.entity(*entity).remove::<FillsWindow>(),
        };
    }
}

pub(super) fn adapt<Marker: Component, V: View>(app: &mut App, kind: Kind) {
    let panel = |show: fn(&mut V, &mut Ui, &mut Cx)| {
        move |mut ui: ResMut<PaneUi>, mut host: Host<V>| {
            host.run(|view, cx| show(view, &mut ui, cx))
        }
    };
    app.register_required_components::<Marker, Held<V>>()
        .add_shortcuts(kind, &V::default().shortcuts())
        .add_observer(|preset: On<PresetLoaded>, mut host: Host<V>| {
            host.run(|view, _| view.use_recipe(preset.0.clone()))
        })
        .add_to(Phase::Update, |mut host: Host<V>| host.run(V::update))
        .add_panel(Pane::Controls, panel(V::controls))
        .add_panel(Pane::Analysis, panel(V::analysis))
        .add_panel(Pane::Canvas, panel(V::canvas));
    for command in [Command::Play, Command::Fit, Command::NewSeed] {
        let obey = move |mut host: Host<V>| host.run(|view, cx| view.command(command, cx));
        app.on_command(command, obey);
    }
}

pub(super) enum Request {
    Command(Command),
    Open(Box<Level>),
    EditShrine(Pos),
    File(FileRequest),
}

pub(super) struct Outbox<'a>(pub Commands<'a, 'a>);

impl Outbox<'_> {
    pub fn info(&mut self, text: impl ToString) {
        self.0.trigger(Notice::info(text));
    }

    pub fn error(&mut self, text: impl ToString) {
        self.0.trigger(Notice::error(text));
    }
}

pub(super) struct Cx<'a> {
    pub ctx: egui::Context,
    pub gesture: Gesture,
    pub outbox: Outbox<'a>,
    pub stage: &'a mut Stage,
    pub document: &'a mut Document,
}

impl Cx<'_> {
    pub fn level(&self) -> Arc<Level> {
        self.document.level().clone()
    }

    pub fn revision(&self) -> Revision {
        self.document.revision()
    }

    pub fn edit(&mut self, edit: impl Into<Edit>) -> bool {
        self.edit_in(self.gesture, edit)
    }

    pub fn edit_in(&mut self, gesture: Gesture, edit: impl Into<Edit>) -> bool {
        self.ctx.request_repaint();
        let applied = self.document.apply(edit.into(), Step::Add(gesture));
        applied.map_err(|error| self.outbox.error(error)).is_ok()
    }

    pub fn request(&mut self, request: Request) {
        let commands = &mut self.outbox.0;
        match request {
            Request::Command(command) => _ = commands.write_message(command),
            Request::Open(level) => _ = commands.spawn(Document::new(*level)),
            Request::EditShrine(pos) => commands.trigger(EditShrine(pos)),
            Request::File(request) => _ = commands.write_message(request),
        }
    }

    pub fn has_keyboard(&self) -> bool {
        keyboard_is_free(&self.ctx)
    }
}
