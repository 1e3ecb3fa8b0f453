//! What a playtest tells the player.

use bevy_egui::egui::Color32;

use crate::{
    dungeon::{
        Item,
        play::{Encounter, Event, Nature, Play},
    },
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

    fn lasting(text: &str, colour: Color32) -> Self {
        Self {
            lasts: true,
            ..Self::here(text, colour)
        }
    }

    /// All that he met by one move.
    pub fn of_encounters(encounters: &[Encounter]) -> Option<Self> {
        let is_hurt = |met: &Encounter| matches!(met.nature, Nature::Trap | Nature::Monster);
        let colour = match encounters.iter().any(is_hurt) {
            true => theme::BAD,
            false => theme::ACCENT,
        };
        let lines = Vec::from_iter(encounters.iter().map(tell));
        (!lines.is_empty()).then(|| Self::lasting(&lines.join("\n"), colour))
    }

    /// What he can do where he stands: take stairs, or follow the hint to a secret door.
    pub fn of_place(play: &Play) -> Option<Self> {
        let text = match play.hinted_door() {
            _ if play.stairs().is_some() => "Space takes the stairs.",
            Some(_) => "A draught comes through these cracks. Push on the wall beside them.",
            None => return None,
        };
        Some(Self::here(text, theme::COOL))
    }

    pub fn of(event: &Event) -> Option<Self> {
        let lasting = Self::lasting;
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

fn tell(encounter: &Encounter) -> String {
    let Encounter { kind, amount, .. } = encounter;
    let text = match encounter.nature {
        Nature::Chest => format!("You open the {kind}, and find {amount} gold."),
        Nature::Treasure => format!("You pick up the {kind}, worth {amount} gold."),
        Nature::Potion => format!("You drink the {kind}, and gain {amount} health."),
        Nature::Trap => format!("The {kind} springs, and you lose {amount} health."),
        Nature::Monster => format!("You beat the {kind}, and lose {amount} health."),
    };
    match encounter.felled {
        true => format!("{text} You fall, and get up with half your gold."),
        false => text,
    }
}
