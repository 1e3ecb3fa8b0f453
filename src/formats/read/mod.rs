//! Reading documents from files and streams.

mod document;
mod encoding;
mod folder;
mod input;
mod lenient;
mod number;
mod seek;
mod split;
mod unknown;

pub(super) use document::{Document, Syntax, ron_options};
pub(super) use encoding::plain_text;
pub(crate) use folder::Folder;
pub(super) use input::Input;
pub(super) use lenient::{MAX_VALUES, Spelt};
pub(super) use number::{Whole, whole};
