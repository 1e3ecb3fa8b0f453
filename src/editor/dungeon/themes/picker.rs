//! The themes, each as a picture to click.

use egui::{
    Align2, Color32, CursorIcon, FontId, Rect, Sense, StrokeKind, TextureHandle, Vec2, vec2,
};

use super::file::ThemeFile;
use crate::{
    dungeon::Theme, editor::dungeon::prelude::*, formats, game::DungeonSettings, wording::sentence,
};

const COLUMNS: usize = 4;
const GAP: f32 = 4.0;
const NAME_HEIGHT: f32 = 16.0;

/// The picture of each choice that is on offer.
#[derive(Default)]
pub struct Pictures(Vec<(Option<Theme>, TextureHandle)>);

pub fn plugin(app: &mut App) {
    app.add_panel(Pane::Controls, show.run_if(on_page(Page::Layout)));
}

fn show(
    mut ui: ResMut<PaneUi>,
    active: Current<(Entity, &mut DungeonSettings, Option<&ThemeFile>)>,
    mut pictures: Local<Pictures>,
    mut commands: Commands,
) {
    let (document, mut settings, file) = active.into_inner();
    let filed = file.and_then(|file| file.theme.clone());
    let is_chosen = pictures.choose(&mut ui, &mut settings.recipe.theme, filed);
    // That gives up on a file which has never been read.
    if is_chosen && file.is_some_and(|file| file.theme.is_none()) {
        commands.entity(document).remove::<ThemeFile>();
    }
}

impl Pictures {
    /// A card for each theme, of which one is `worn`. Says whether one was clicked.
    pub fn choose(&mut self, ui: &mut Ui, worn: &mut Option<Theme>, filed: Option<Theme>) -> bool {
        // The last card is for a theme that came with the level, or else from a file.
        let own = [worn.clone(), filed]
            .into_iter()
            .flatten()
            .find(|theme| theme.file().is_none());
        let built_in = Theme::built_in().iter().cloned().map(Some);
        let choices = Vec::from_iter(built_in.chain([None]).chain(own.map(Some)));
        self.0.retain(|(theme, _)| choices.contains(theme));

        let width = ((ui.available_width() + GAP) / COLUMNS as f32 - GAP).floor();
        let (size, mut clicked) = (vec2(width, (width * 0.72).round() + NAME_HEIGHT), None);
        for row in choices.chunks(COLUMNS) {
            ui.horizontal(|ui| {
                ui.spacing_mut().item_spacing.x = GAP;
                for choice in row {
                    let picture = self.of(ui, choice);
                    if card(ui, size, choice.as_ref(), picture, choice == worn) {
                        clicked = Some(choice);
                    }
                }
            });
        }
        clicked.inspect(|choice| worn.clone_from(choice)).is_some()
    }

    fn of(&mut self, ctx: &egui::Context, choice: &Option<Theme>) -> &TextureHandle {
        let known = self.0.iter().position(|(theme, _)| theme == choice);
        let index = known.unwrap_or_else(|| {
            let image = formats::theme_picture(choice.as_ref());
            let texture = widgets::texture(ctx, "theme", &image);
            self.0.push((choice.clone(), texture));
            self.0.len() - 1
        });
        &self.0[index].1
    }
}

/// Says whether it was clicked.
fn card(
    ui: &mut Ui,
    size: Vec2,
    choice: Option<&Theme>,
    picture: &TextureHandle,
    is_worn: bool,
) -> bool {
    let (name, about) = match choice {
        // A changed copy need not have been renamed.
        Some(theme) if Theme::named(theme.name()).is_some_and(|it| it != *theme) => {
            ("Yours".to_owned(), theme.about())
        }
        Some(theme) => (sentence(theme.name()), theme.about()),
        None => ("None".to_owned(), "Bare boxes on narrow corridors"),
    };
    let (rect, card) = ui.allocate_exact_size(size, Sense::click());
    let (frame, caption) = rect.split_top_bottom_at_y(rect.bottom() - NAME_HEIGHT);
    let (fill, edge, ink) = match (is_worn, card.hovered()) {
        (true, _) => (ui.visuals().selection.bg_fill, theme::ACCENT, theme::TEXT),
        (false, true) => (theme::CARD, theme::TEXT, theme::TEXT),
        (false, false) => (theme::CARD, theme::LINE, theme::FAINT),
    };
    let painter = ui.painter_at(rect);
    painter.rect_filled(rect, 4.0, fill);
    // The picture fills its frame, and loses what sticks out.
    let shown = frame.size() / picture.size_vec2();
    let part = Rect::from_center_size([0.5, 0.5].into(), shown / shown.max_elem());
    painter.image(picture.id(), frame.shrink(1.0), part, Color32::WHITE);
    painter.rect_stroke(rect, 4.0, (1.5, edge), StrokeKind::Inside);
    let font = FontId::proportional(11.5);
    painter.text(
        caption.center() - vec2(0.0, 1.0),
        Align2::CENTER_CENTER,
        &name,
        font,
        ink,
    );

    let card = card.named(format_args!("Theme: {name}"));
    let card = card.valued(if is_worn { "chosen" } else { "" });
    let card = card
        .on_hover_cursor(CursorIcon::PointingHand)
        .on_hover_ui(|ui| {
            ui.image((picture.id(), picture.size_vec2()));
            ui.colored_label(theme::ACCENT, &name);
            ui.label(about);
        });
    card.clicked()
}
