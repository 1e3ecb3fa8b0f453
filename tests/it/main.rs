//! Tests of the library and the binary from outside. They share one binary, since each links Bevy.

#![allow(clippy::unwrap_used, reason = "a panic is how a test fails")]

mod cli;
mod cube;
#[cfg(feature = "editor")]
mod editor;
mod explore;
mod formats;
mod furniture;
#[cfg(feature = "bevy")]
mod game;
mod layout;
mod logic;
mod manual;
mod progress;
mod puzzle;
mod templates;
mod wang;
#[cfg(all(feature = "editor", target_os = "linux"))]
mod window;
