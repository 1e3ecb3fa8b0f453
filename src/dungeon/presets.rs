//! Recipes that come with the program.

use super::Recipe;

/// A recipe from `assets/presets`.
pub(crate) struct Preset {
    pub name: &'static str,
    /// What its levels are like, in a phrase.
    pub about: &'static str,
    text: &'static str,
}

macro_rules! preset {
    ($name:literal, $about:literal) => {
        Preset {
            name: $name,
            about: $about,
            text: include_str!(concat!("../../assets/presets/", $name, ".ron")),
        }
    };
}

impl Preset {
    pub const ALL: &[Self] = &[
        preset!("crypt", "Small vaults, packed wall to wall"),
        preset!("tower", "Wide floors, stacked high"),
        preset!("labyrinth", "One winding space in solid rock"),
        preset!("catacombs", "Hundreds of cells on branching passages"),
        preset!("palace", "Great pillared halls that open into each other"),
        preset!("cloister", "Rooms round an empty middle"),
        preset!("sewers", "A web of long tunnels between small chambers"),
        preset!("mine", "One long seam with side workings and no loops"),
    ];

    /// The preset called `name`, in any letter case.
    pub fn named(name: &str) -> Option<&'static Self> {
        (Self::ALL.iter()).find(|preset| preset.name.eq_ignore_ascii_case(name))
    }

    pub fn recipe(&self) -> Recipe {
        ron::from_str(self.text).expect("a test reads every preset")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Seed, dungeon::generate};

    #[test]
    fn every_preset_is_valid_and_gives_sound_levels() {
        for preset in Preset::ALL {
            let recipe = preset.recipe();
            recipe.validate().unwrap();
            for seed in 0..5 {
                let level = generate(&recipe.layout, Seed(seed)).unwrap();
                assert_eq!(level.check(), [], "{} {seed}", preset.name);
            }
        }
    }
}
