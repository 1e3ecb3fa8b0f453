//! The seed, theme and templates of a plan's dungeon. They are part of the plan's document.

use crate::{
    Level, Seed,
    editor::{
        dungeon::{planned, templates::TemplateFolder, themes::picker::Pictures},
        prelude::*,
        widgets::SeedField,
        world::selection::{Page, on_page},
    },
    level::{Revision, planning::Brief},
    logic::{WorldEdit, edit::PlanEdit},
};

/// As the controls have them.
#[derive(Component, Default, Deref, DerefMut)]
pub(super) struct Settings {
    #[deref]
    brief: Brief,
    /// As the document has them, in this state of it.
    saved: (Brief, Option<Revision>),
}

pub fn plugin(app: &mut App) {
    let roll = |mut settings: Current<&mut Settings>| settings.seed = Seed::fresh();
    app.register_required_components::<IsPlan, Settings>()
        .register_required_components::<IsPlan, SeedField>()
        .register_required_components::<IsPlan, TemplateFolder>()
        .on_command(Command::NewSeed, roll.run_if(on_page(Page::Plan)))
        .add_panel(Pane::Controls, show.run_if(on_page(Page::Plan)))
        .add_to(Phase::Update, keep_in_step.run_if(planning))
        .add_to(Phase::Record, keep_in_step.run_if(planning));
}

fn show(
    mut ui: ResMut<PaneUi>,
    active: Current<(Entity, &mut Settings, &mut SeedField, &mut TemplateFolder)>,
    mut pictures: Local<Pictures>,
    mut commands: Commands,
) {
    let (ui, (document, mut settings, mut seeds, mut folder)) = (&mut **ui, active.into_inner());
    // Until they have been read, their seed must not enter the history.
    if settings.saved.1.is_none() {
        return;
    }
    let Brief { seed, recipe } = &mut settings.brief;
    widgets::heading(ui, "Dungeon");
    seeds.show(ui, seed);
    pictures.choose(ui, &mut recipe.theme, None);
    folder.show(ui, document, &mut recipe.templates, &mut commands);
    planned::layout_controls(ui, &mut recipe.layout);
}

/// A change of the controls goes to the document; otherwise they follow the document.
fn keep_in_step(mut settings: Current<&mut Settings>, mut edits: Edits) {
    if settings.brief != settings.saved.0 {
        edits.apply(WorldEdit::Redraw(PlanEdit::SetBrief(settings.to_json())));
        settings.saved.1 = None;
    }
    if settings.saved.1 != Some(edits.revision())
        && let Level::World(world) = &*edits.level()
    {
        // The dungeon's side says why a brief cannot be read.
        settings.brief = Brief::of(world).unwrap_or_default();
        settings.saved = (settings.brief.clone(), Some(edits.revision()));
    }
}
