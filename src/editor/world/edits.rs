//! Editing the active world, and selecting in it.

use bevy::ecs::system::SystemParam;

use super::{
    selection::{Page, Part, Selection},
    shown::Shown,
    view::View,
};
use crate::{
    Pos,
    editor::prelude::*,
    logic::{Importance, WorldEdit, edit::PlanEdit},
};

#[derive(SystemParam)]
pub struct WorldEdits<'w, 's> {
    pub document: Edits<'w, 's>,
    pub selection: Current<'w, 's, &'static mut Selection>,
    pub view: Current<'w, 's, &'static mut View>,
    shown: Current<'w, 's, &'static Shown>,
    is_plan: Current<'w, 's, Has<IsPlan>>,
    ctx: Res<'w, UiContext>,
}

impl WorldEdits<'_, '_> {
    pub fn shown(&self) -> Shown {
        self.shown.clone()
    }

    pub fn selected(&self) -> Option<Part> {
        let regions = self.shown.world.regions.len();
        self.selection.part.filter(|part| part.region() < regions)
    }

    pub fn select(&mut self, part: Option<Part>) {
        let page = match self.selection.page {
            page if part.is_none() => page,
            page if *self.is_plan && page != Page::Edit => Page::Plan,
            _ => Page::Edit,
        };
        let typed_rule = (self.selection.typed_rule.take()).filter(|_| part == self.selected());
        **self.selection = Selection {
            part,
            page,
            is_new: true,
            typed_rule,
        };
        self.ctx.request_repaint();
    }

    pub fn apply(&mut self, edit: WorldEdit) -> bool {
        let Shown { world, analysis } = *self.shown;
        // The drawing must not rearrange itself under the designer's hand.
        if self.is_outline() {
            self.view.is_outline = Some(true);
        } else if edit.changes_the_graph()
            && world.regions.iter().all(|region| region.cell.is_none())
        {
            (self.document).apply(WorldEdit::Arrange(analysis.layout.cells.clone()));
        }
        self.document.apply(edit)
    }

    pub fn redraw(&mut self, edit: PlanEdit) {
        self.apply(WorldEdit::Redraw(edit));
    }

    pub fn is_plan(&self) -> bool {
        *self.is_plan
    }

    pub fn is_outline(&self) -> bool {
        self.view.is_outline(&self.shown.analysis, *self.is_plan)
    }

    /// Adds one copy of a new key to the pool.
    pub fn add_key(&mut self, name: &str) -> bool {
        self.apply(WorldEdit::SetItem {
            name: name.to_owned(),
            importance: Importance::Key,
            copies: 1,
        })
    }

    pub fn add_region(&mut self, near: Pos, from: Option<usize>) {
        let cell = (!self.is_outline()).then(|| self.shown.analysis.layout.free_cell_near(near));
        self.apply(WorldEdit::AddRegion { cell, from });
        self.select(Some(Part::Region(self.shown.world.regions.len())));
    }
}
