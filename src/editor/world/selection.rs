//! What is selected in the graph, and which page of controls shows.

use crate::{
    Level,
    editor::prelude::*,
    logic::{
        Spot, WorldEdit,
        edit::{ExitAt, PlanEdit},
    },
};

pub fn plugin(app: &mut App) {
    app.add_observer(choose_first_page)
        .add_panel(Pane::Controls, show_pages.run_if(editing));
}

/// Something in the graph that can be pointed at and selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    Region(usize),
    Exit(ExitAt),
    Location(Spot),
}

impl Part {
    pub fn region(self) -> usize {
        match self {
            Self::Region(region)
            | Self::Exit(ExitAt { region, .. })
            | Self::Location(Spot { region, .. }) => region,
        }
    }

    /// Its index among its region's exits or locations.
    pub fn index(self) -> Option<usize> {
        match self {
            Self::Region(_) => None,
            Self::Exit(ExitAt { index, .. }) | Self::Location(Spot { index, .. }) => Some(index),
        }
    }

    pub fn removal(self) -> WorldEdit {
        match self {
            Self::Region(region) => WorldEdit::RemoveRegion(region),
            Self::Exit(exit) => WorldEdit::RemoveExit(exit),
            Self::Location(spot) => WorldEdit::RemoveLocation(spot),
        }
    }

    /// In a plan a way goes as a whole, and no item is left without a place.
    pub fn removal_from_plan(self) -> PlanEdit {
        match self {
            Self::Region(region) => PlanEdit::RemoveRoom(region),
            Self::Exit(exit) => PlanEdit::RemoveWay(exit),
            Self::Location(spot) => PlanEdit::RemoveItem(spot),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Page {
    #[default]
    Generate,
    /// It takes the place of the generator's page in a plan.
    Plan,
    Fill,
    Items,
    Edit,
}

#[derive(Component, Default)]
pub struct Selection {
    pub part: Option<Part>,
    pub page: Page,
    /// Whether its controls are yet to be scrolled to.
    pub is_new: bool,
    /// What is typed in the part's rule field, while that differs from the document.
    pub typed_rule: Option<String>,
}

pub fn on_page(
    page: Page,
) -> impl Fn(Query<&Selection, (With<Active>, Without<Playing>)>) -> bool + Clone {
    move |selection| selection.iter().any(|selection| selection.page == page)
}

/// A hand-made world has no use for the generator's page.
fn choose_first_page(added: On<Add, IsWorld>, documents: Query<&Document>, mut commands: Commands) {
    let page = match documents.get(added.entity).map(|it| &**it.level()) {
        Ok(Level::World(world)) if world.is_plan() => Page::Plan,
        Ok(Level::World(world)) if world.origin.is_none() => Page::Fill,
        _ => Page::Generate,
    };
    let selection = Selection { page, ..default() };
    commands.entity(added.entity).insert(selection);
}

fn show_pages(mut ui: ResMut<PaneUi>, active: Current<(&mut Selection, Has<IsPlan>)>) {
    let (mut selection, is_plan) = active.into_inner();
    let first = [(Page::Generate, "Generate"), (Page::Plan, "Plan")];
    let pages = [
        first[usize::from(is_plan)],
        (Page::Fill, "Fill"),
        (Page::Items, "Items"),
        (Page::Edit, "Edit"),
    ];
    widgets::segments(&mut ui, &mut selection.page, &pages);
}
