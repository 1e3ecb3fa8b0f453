//! The widgets that every panel is built from, so that all look alike.

mod buttons;
mod dialog;
mod form;
mod frames;
pub mod plots;
mod report;
mod seed;
mod soft_lock;
mod texture;

pub use super::accessibility::describe;
pub use buttons::{
    button, button_if, clicked_at, described_segments, play_button, progress, scrubber, segments,
};
pub use dialog::{ask, dialog, wide_dialog};
pub use form::{choice, draft, draft_in, entered, optional, options, percent, row, slider, tick};
pub use frames::{at_right, card, dashes, float, folded, heading};
pub use report::{figure, meter, problem_list, problems};
pub use seed::SeedField;
pub use soft_lock::SoftLockView;
pub use texture::texture;
