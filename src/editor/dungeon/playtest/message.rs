//! What a playtest tells the player.

use bevy_egui::egui::Color32;

use crate::{
    dungeon::{Item, play::Event},
    editor::{dungeon::hover::item_title, sprites::key_colour, theme},
};

pub struct PlayMessage {
    pub text: String,
    pub colour: Color32,
    /// Whether it stays when the player moves on.
    pub lasts: bool,
}

impl PlayMessage {
    /// Something that is so only where he stands.
    pub fn here(text: &str, colour: Color32) -> Self {
        Self {
            text: text.to_owned(),
            colour,
            lasts: false,
        }
    }

    pub fn of(event: &Event) -> Option<Self> {
        let lasting = |text: &str, colour| Self {
            lasts: true,
            ..Self::here(text, colour)
        };
        let told = |text: &str| lasting(text, theme::TEXT);
        let refused = |text: &str| Self::here(text, theme::WARNING);
        Some(match event {
            Event::Locked(rule) => refused(&format!("This door needs {rule}.")),
            Event::NothingToSpend(name) => {
                refused(&format!("This door uses up one {name}, and you have none."))
            }
            Event::Barred => refused("This door is barred from the other side."),
            Event::WrongWay => refused("This is a one-way door, and it does not lead this way."),
            Event::Unlocked(rule) => told(&format!("The door opens to {rule}.")),
            Event::Spent(name) => told(&format!("You use up one {name}. The door stays open.")),
            Event::Unbarred => told("You lift the bar. The door stays open both ways."),
            Event::FoundSecret => told("You find a secret door."),
            Event::Took(name) if Item::lever_number(name).is_some() => {
                lasting(&format!("You pull {name}."), key_colour(name))
            }
            Event::Took(name) => {
                lasting(&format!("You take {}.", item_title(name)), key_colour(name))
            }
            Event::Shrine => told("Win the shrine's cube to take its key."),
            Event::Moved | Event::Blocked | Event::Won => return None,
        })
    }
}
