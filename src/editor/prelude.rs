//! What nearly every panel needs.

pub(super) use bevy::{
    ecs::prelude::*,
    prelude::{App, Deref, DerefMut, default},
    state::prelude::*,
};
pub(super) use bevy_egui::egui::{self, Ui};

pub(super) use super::{
    accessibility::Named,
    command::{Command, OnCommand},
    document::{Active, Current, Home, IsCube, IsDungeon, IsPlan, IsWorld, TabNumber, Title},
    edits::{CurrentGesture, Edits},
    files::{folders::Folders, request::FileRequest},
    keyboard::{AddShortcuts, keyboard_is_free, pressed},
    mode::{Mode, Playing, editing, planning, playing},
    notices::Notice,
    pane::{self, AddPanel, FillsWindow, Pane, PaneUi},
    phase::{AddToPhase, Phase, UiContext, repaint},
    status::{Status, Verdict},
    theme, widgets,
};
pub(super) use crate::level::Document;
