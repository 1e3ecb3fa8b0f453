//! The buttons that roll one stage again.

use crate::{editor::prelude::*, game::DungeonSettings, level::pipeline::Stage};

const TOOLTIP: &str =
    "Roll this stage again. Earlier stages and all that is pinned stay as they are.";

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Controls, show);
}

fn show(mut ui: ResMut<PaneUi>, mut settings: Current<&mut DungeonSettings>) {
    widgets::heading(&mut ui, "Reroll one stage");
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        ui.spacing_mut().button_padding.x = 4.0;
        for stage in Stage::ALL {
            let label = match stage {
                Stage::Scatter => "loot",
                _ => stage.name(),
            };
            let applies = match stage {
                Stage::Locks => settings.recipe.places_locks(),
                Stage::Furniture => settings.recipe.theme.is_some(),
                Stage::Shrines => settings.recipe.shrines > 0,
                _ => true,
            };
            if widgets::button_if(ui, applies, label, TOOLTIP) {
                stage.reroll(&mut settings.recipe);
            }
        }
    });
}
