//! One row of the outline, and the places of its parts.

use bevy_egui::egui::{FontId, Pos2, Rect, Ui, vec2};

use crate::{
    editor::world::{analysis::Analysis, selection::Part},
    logic::{Row, Spot, edit::ExitAt},
    wording::counted,
};

pub const NAME_FONT: FontId = FontId::proportional(12.5);
pub const NOTE_FONT: FontId = FontId::proportional(11.0);
/// The height of a card's first line.
pub const LINE: f32 = 21.0;
pub const INDENT: f32 = 14.0;
/// The room at the right of a region's name for its lock, and then for its count of locations.
const LOCK: f32 = 13.0;
const COUNT: f32 = 36.0;

/// A region, or a location that is listed under one.
#[derive(Clone, Copy)]
pub struct Card {
    pub row: Row,
    pub spot: Option<Spot>,
    pub indent: u8,
    /// All of its row, with the lines of the tree.
    pub slot: Rect,
    pub is_first_in_column: bool,
}

/// A word or a number that follows a region's name.
#[derive(Clone, Copy)]
pub enum Tag {
    Start,
    Goal,
    OneWay,
    /// So many exits have no line.
    Exits(usize),
    /// So many regions are folded into it.
    Hidden(usize),
}

impl Tag {
    pub fn text(self) -> String {
        match self {
            Self::Start => "START".to_owned(),
            Self::Goal => "GOAL".to_owned(),
            Self::OneWay => "one-way".to_owned(),
            Self::Exits(count) => format!("+{}", counted(count, "exit")),
            Self::Hidden(count) => format!("{count} folded"),
        }
    }
}

impl Card {
    pub fn part(&self) -> Part {
        (self.spot).map_or(Part::Region(self.row.region), Part::Location)
    }

    /// The exit that leads to its region, if it is a region's.
    pub fn entrance(&self, analysis: &Analysis) -> Option<ExitAt> {
        let entrance = analysis.outline.entries[self.row.region].entrance?;
        let (region, index) = (entrance.from, entrance.exit);
        self.spot.is_none().then_some(ExitAt { region, index })
    }

    /// Where the line of the tree at `indent` passes its first line.
    pub fn node(&self, indent: u8) -> Pos2 {
        self.slot.min + vec2((f32::from(indent) + 0.5) * INDENT, LINE / 2.0)
    }

    pub fn rect(&self) -> Rect {
        let left = self.node(self.indent).x + INDENT / 2.0 + 1.0;
        self.slot.with_min_x(left).shrink2(vec2(0.0, 1.0))
    }

    pub fn count_rect(&self) -> Rect {
        let rect = self.rect();
        (rect.with_min_x(rect.right() - COUNT)).with_max_y(self.slot.top() + LINE - 1.0)
    }

    /// Its second line, or else the lock that stands for it.
    pub fn rule_rect(&self, shows_rules: bool) -> Rect {
        let count = self.count_rect();
        match shows_rules {
            true => self.rect().with_min_y(count.bottom() - 2.0),
            false => count
                .with_min_x(count.left() - LOCK)
                .with_max_x(count.left()),
        }
    }

    pub fn wanted_width(&self, ui: &Ui, analysis: &Analysis) -> f32 {
        let width = |text: &str, font: &FontId| -> f32 {
            ui.fonts_mut(|fonts| {
                text.chars()
                    .take(100)
                    .map(|it| fonts.glyph_width(font, it))
                    .sum()
            })
        };
        let contents = match self.spot {
            Some(spot) => {
                let item = width(analysis.item_at(spot), &NOTE_FONT);
                width(&analysis.world[spot].name, &NAME_FONT) + item + 22.0
            }
            None => {
                let tags = self
                    .tags(analysis)
                    .map(|tag| width(&tag.text(), &NOTE_FONT) + 8.0);
                let name = width(&analysis.world.regions[self.row.region].name, &NAME_FONT);
                name + tags.sum::<f32>() + LOCK + COUNT
            }
        };
        f32::from(self.indent + 1) * INDENT + contents + 9.0
    }

    pub fn tags(&self, analysis: &Analysis) -> impl Iterator<Item = Tag> + use<> {
        let (Row { region, hidden, .. }, world) = (self.row, &analysis.world);
        let entry = &analysis.outline.entries[region];
        let has_goal = |&it: &usize| analysis.goal_regions.contains(&it);
        let tags = [
            (world.regions[region].name == world.start, Tag::Start),
            (
                analysis.outline.regions_in(self.row).iter().any(has_goal),
                Tag::Goal,
            ),
            (entry.entrance.is_some_and(|it| it.is_one_way), Tag::OneWay),
            (
                !entry.other_exits.is_empty(),
                Tag::Exits(entry.other_exits.len()),
            ),
            (hidden > 0, Tag::Hidden(hidden)),
        ];
        tags.into_iter()
            .filter_map(|(applies, tag)| applies.then_some(tag))
    }
}
