//! One list of commands gives the menus, the shortcuts and the tooltips.

use bevy::{ecs::system::ScheduleSystem, prelude::*, window::WindowCloseRequested};
use bevy_egui::egui::{self, Key, KeyboardShortcut, Modifiers};

use super::{
    accessibility::Named,
    host,
    keyboard::has_dialog,
    phase::{AddToPhase, Phase, UiContext, repaint},
};
use crate::Kind;

#[derive(Message, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    New(Kind),
    NewBlank,
    NewPlan,
    Open,
    Save,
    SaveAs,
    Export,
    CloseTab,
    Quit,
    Undo,
    Redo,
    NewSeed,
    Play,
    Explore,
    Tileset,
    Fit,
    TogglePanels,
    NextTab,
    Help,
}

impl Command {
    /// Those that begin a level.
    pub const NEW: [Self; 5] = [
        Self::New(Kind::Dungeon),
        Self::NewBlank,
        Self::New(Kind::Cube),
        Self::New(Kind::World),
        Self::NewPlan,
    ];

    const ALL: [Self; 21] = [
        Self::New(Kind::Dungeon),
        Self::NewBlank,
        Self::New(Kind::Cube),
        Self::New(Kind::World),
        Self::NewPlan,
        Self::Open,
        Self::Save,
        Self::SaveAs,
        Self::Export,
        Self::CloseTab,
        Self::Quit,
        Self::Undo,
        Self::Redo,
        Self::NewSeed,
        Self::Play,
        Self::Explore,
        Self::Tileset,
        Self::Fit,
        Self::TogglePanels,
        Self::NextTab,
        Self::Help,
    ];

    /// Those that can be carried out here.
    pub fn all() -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(|it| it.is_offered())
    }

    pub fn is_offered(self) -> bool {
        self != Self::Quit || host::CAN_QUIT
    }

    pub fn label(self) -> &'static str {
        self.text().0
    }

    pub fn tooltip(self) -> &'static str {
        self.text().1
    }

    fn text(self) -> (&'static str, &'static str) {
        match self {
            Self::New(Kind::Dungeon) => ("New dungeon", "Rooms, locks and loot, in a new tab"),
            Self::NewBlank => (
                "New blank dungeon",
                "One room to build on by hand, in a new tab",
            ),
            Self::New(Kind::Cube) => ("New cube", "A monk cube puzzle, in a new tab"),
            Self::New(Kind::World) => ("New world", "Regions that items open, in a new tab"),
            Self::NewPlan => (
                "New plan",
                "Draw rooms and ways, and a dungeon follows, in a new tab",
            ),
            Self::Open => (
                "Open…",
                "A RON or JSON level, or a Tiled map that began here",
            ),
            Self::Save => ("Save", "Write the level to its file"),
            Self::SaveAs => ("Save as…", "Write the level to a new RON or JSON file"),
            Self::Export => (
                "Export…",
                "Write the level for Tiled, LDtk, a tabletop or print",
            ),
            Self::CloseTab => ("Close tab", "Asks first if there is unsaved work"),
            Self::Quit => ("Quit", "Asks first if there is unsaved work"),
            Self::Undo => ("Undo", "Take back the last gesture"),
            Self::Redo => ("Redo", "Do the undone gesture again"),
            Self::NewSeed => ("New seed", "Another level with the same settings"),
            Self::Play => ("Playtest", "Play the level on the spot, or stop playing"),
            Self::Explore => (
                "Explore…",
                "Choose among many levels, or search for a target",
            ),
            Self::Tileset => (
                "Use your tileset…",
                "Show and export a dungeon in the art of a Tiled tileset",
            ),
            Self::Fit => ("Fit to window", "Show the whole level"),
            Self::TogglePanels => ("Hide or show panels", "Give the level the whole window"),
            Self::NextTab => ("Next tab", "Switch to the next open level"),
            Self::Help => ("Shortcuts", "List the keys and mouse gestures"),
        }
    }

    pub fn shortcut(self) -> KeyboardShortcut {
        const CTRL: Modifiers = Modifiers::COMMAND;
        let (modifiers, key) = match self {
            Self::New(Kind::Dungeon) => (CTRL, Key::N),
            Self::NewBlank => (CTRL | Modifiers::SHIFT, Key::N),
            Self::New(Kind::Cube) => (CTRL, Key::B),
            Self::New(Kind::World) => (CTRL, Key::L),
            Self::NewPlan => (CTRL | Modifiers::SHIFT, Key::L),
            Self::Open => (CTRL, Key::O),
            Self::Save => (CTRL, Key::S),
            Self::SaveAs => (CTRL | Modifiers::SHIFT, Key::S),
            Self::Export => (CTRL, Key::E),
            Self::CloseTab => (CTRL, Key::W),
            Self::Quit => (CTRL, Key::Q),
            Self::Undo => (CTRL, Key::Z),
            Self::Redo => (CTRL | Modifiers::SHIFT, Key::Z),
            Self::NewSeed => (Modifiers::NONE, Key::N),
            Self::Play => (Modifiers::NONE, Key::P),
            Self::Explore => (CTRL, Key::F),
            Self::Tileset => (CTRL, Key::U),
            Self::Fit => (Modifiers::NONE, Key::F),
            Self::TogglePanels => (Modifiers::NONE, Key::F2),
            Self::NextTab => (Modifiers::CTRL, Key::PageDown),
            Self::Help => (Modifiers::NONE, Key::F1),
        };
        host::shortcut(KeyboardShortcut::new(modifiers, key))
    }

    /// Its shortcut, as this system writes it.
    pub fn keys(self, ctx: &egui::Context) -> String {
        ctx.format_shortcut(&self.shortcut())
    }

    /// An entry in a menu that sends it.
    pub fn menu_item(self, ui: &mut egui::Ui, commands: &mut Commands) {
        let item = ui.add(egui::Button::new(self.label()).shortcut_text(self.keys(ui)));
        if item
            .named(self.label())
            .on_hover_text(self.tooltip())
            .clicked()
        {
            commands.write_message(self);
        }
    }

    /// A button that reads `text`, and sends it.
    pub fn button(
        self,
        ui: &mut egui::Ui,
        text: impl Into<egui::WidgetText>,
        commands: &mut Commands,
    ) {
        let tooltip = format!("{} ({})", self.tooltip(), self.keys(ui));
        let button = ui.button(text.into()).named(self.label());
        if button.on_hover_text(tooltip).clicked() {
            commands.write_message(self);
        }
    }

    /// Whether a text field has its own use for the shortcut.
    fn yields_to_text(self) -> bool {
        matches!(
            self,
            Self::Undo | Self::Redo | Self::Tileset | Self::NewSeed | Self::Play | Self::Fit
        )
    }
}

pub fn plugin(app: &mut App) {
    app.add_message::<Command>()
        .add_to(Phase::Input, (read_shortcuts, quit_on_close))
        .add_to(Phase::Record, repaint.run_if(on_message::<Command>));
}

pub trait OnCommand {
    /// Runs `systems` in each frame in which `command` has been sent.
    fn on_command<M>(
        &mut self,
        command: Command,
        systems: impl IntoScheduleConfigs<ScheduleSystem, M>,
    ) -> &mut Self;
}

impl OnCommand for App {
    fn on_command<M>(
        &mut self,
        command: Command,
        systems: impl IntoScheduleConfigs<ScheduleSystem, M>,
    ) -> &mut Self {
        // It reads them all, so that none is left for another frame and another document.
        let is_sent = move |mut sent: MessageReader<Command>| {
            sent.read().filter(|&&sent| sent == command).count() > 0
        };
        self.add_to(Phase::Commands, systems.run_if(is_sent))
    }
}

fn read_shortcuts(ctx: Res<UiContext>, mut commands: MessageWriter<Command>) {
    if has_dialog(&ctx) {
        return;
    }
    let is_typing = ctx.text_edit_focused();
    let other_redo = (
        KeyboardShortcut::new(Modifiers::COMMAND, Key::Y),
        Command::Redo,
    );
    let shortcuts = Command::all().map(|command| (command.shortcut(), command));
    let mut shortcuts = Vec::from_iter(shortcuts.chain([other_redo]));
    // The longest first, since Ctrl+S would also take Ctrl+Shift+S, and N would take Alt+N.
    shortcuts.sort_by_key(|(keys, _)| (!keys.modifiers.shift, !keys.modifiers.alt));
    for (shortcut, command) in shortcuts {
        let is_free = !(is_typing && command.yields_to_text());
        if is_free && ctx.input_mut(|input| input.consume_shortcut(&shortcut)) {
            commands.write(command);
        }
    }
}

fn quit_on_close(
    mut closes: MessageReader<WindowCloseRequested>,
    mut commands: MessageWriter<Command>,
) {
    commands.write_batch(closes.read().map(|_| Command::Quit));
}
