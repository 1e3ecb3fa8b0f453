//! The settings with which a plan is built, as its world keeps them.

use serde::{Deserialize, Serialize};

use crate::{
    Seed,
    dungeon::{Dungeon, Recipe},
    logic::World,
};

/// All that decides a plan's dungeon, but for the plan.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Brief {
    pub seed: Seed,
    pub recipe: Recipe,
}

impl Brief {
    /// The one in `world`, or the usual one if it has none.
    pub fn of(world: &World) -> Result<Self, serde_json::Error> {
        let json = world.brief();
        json.map_or_else(|| Ok(Self::default()), serde_json::from_str)
    }

    /// One for another dungeon of the same look. The puzzle is the plan's own from then on.
    pub fn like(dungeon: &Dungeon) -> Self {
        let recipe = Recipe {
            plan: None,
            locks: Default::default(),
            ..dungeon.recipe.clone().unwrap_or_default()
        };
        let seed = dungeon.seed.unwrap_or_default();
        Self { seed, recipe }
    }

    /// Without the parts of the recipe that are as usual, so that the file stays short.
    pub fn to_json(&self) -> String {
        let mut json = serde_json::json!(self);
        let usual = serde_json::json!(Recipe::default());
        if let Some(parts) = json["recipe"].as_object_mut() {
            parts.retain(|name, part| usual[name] != *part);
        }
        json.to_string()
    }
}

impl Default for Brief {
    fn default() -> Self {
        let recipe = Recipe {
            theme: Recipe::opening().theme,
            ..Recipe::default()
        };
        let seed = Seed(1);
        Self { seed, recipe }
    }
}
