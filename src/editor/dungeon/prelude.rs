//! What nearly every panel, overlay and tool of a dungeon needs, with the editor's own prelude.

pub(super) use super::{
    canvas::{Canvas, Layer},
    overlays::{Overlay, Overlays, Tints, showing},
    page::{Page, on_page},
    picture::{Picture, tinted},
    shown::{In3d, Measured, Shown, ShownSystems, Version},
};
pub(super) use crate::editor::prelude::*;
