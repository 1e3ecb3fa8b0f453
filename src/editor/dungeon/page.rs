//! The choice of the stage whose controls and report the side panels show.

use crate::editor::prelude::*;

#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Page {
    #[default]
    Layout,
    Locks,
    Loot,
    Logic,
}

pub fn on_page(page: Page) -> impl Fn(Current<&Page>) -> bool {
    move |open| **open == page
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<IsDungeon, Page>()
        .add_panel(Pane::Controls, choose);
}

fn choose(mut ui: ResMut<PaneUi>, mut page: Current<&mut Page>) {
    let pages = [
        (Page::Layout, "Layout"),
        (Page::Locks, "Locks"),
        (Page::Loot, "Loot"),
        (Page::Logic, "Logic"),
    ];
    ui.add_space(4.0);
    widgets::segments(&mut ui, &mut **page, &pages);
}
