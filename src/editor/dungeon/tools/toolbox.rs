//! What a tool is, how one is added, and which is in use.

use bevy::ecs::{schedule::ScheduleLabel, system::ScheduleSystem};
use egui::Key;

use crate::{
    Pos,
    dungeon::{RoomId, edit::Piece},
    editor::dungeon::prelude::*,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tool {
    pub name: &'static str,
    pub key: Key,
    /// How to use it.
    pub hint: &'static str,
}

pub const SELECT: Tool = Tool {
    name: "Select",
    key: Key::V,
    hint: "Drag a room or a thing to move it, or a handle to resize. L pins it.",
};

/// The buttons of the toolbar. `None` is a gap between groups.
#[derive(Resource, Default)]
pub struct Toolbar(pub Vec<Option<Tool>>);

/// The pane of the card that says what the tool will put down.
#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
pub struct ToolOptions;

#[derive(Component)]
pub struct Toolbox {
    pub tool: Tool,
    pub selection: Option<Piece>,
    /// The first corner of a new room or end of a stair, or the tile that the brush was last on.
    pub anchor: Option<Pos>,
    /// The room that is being shaped, or the first of two to join or part.
    pub room: Option<RoomId>,
}

impl Toolbox {
    pub fn holding(tool: Tool) -> Self {
        Self {
            tool,
            selection: None,
            anchor: None,
            room: None,
        }
    }
}

pub fn using(tool: Tool) -> impl Fn(Current<&Toolbox>) -> bool {
    move |toolbox| toolbox.tool == tool
}

/// Edits made during a rebuild would be to a level that is about to go.
pub fn is_built(shown: Current<&Shown>) -> bool {
    !shown.is_building
}

pub trait AddTool {
    /// Puts `tool` on the toolbar, and runs `system` over the map while it is chosen.
    fn add_tool<M>(
        &mut self,
        tool: Tool,
        system: impl IntoScheduleConfigs<ScheduleSystem, M>,
    ) -> &mut Self;

    /// Sets the tools that follow apart from those before.
    fn add_tool_group(&mut self) -> &mut Self;
}

impl AddTool for App {
    fn add_tool<M>(
        &mut self,
        tool: Tool,
        system: impl IntoScheduleConfigs<ScheduleSystem, M>,
    ) -> &mut Self {
        self.world_mut()
            .resource_mut::<Toolbar>()
            .0
            .push(Some(tool));
        let system = system.run_if(using(tool)).run_if(is_built);
        self.add_systems(Pane::Canvas, system.in_set(Layer::Tools))
    }

    fn add_tool_group(&mut self) -> &mut Self {
        self.world_mut().resource_mut::<Toolbar>().0.push(None);
        self
    }
}
