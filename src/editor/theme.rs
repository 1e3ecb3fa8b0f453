//! The look of the interface, in the palette of the maps.

use bevy::app::App;
use bevy_egui::egui::{self, Color32, FontId, Stroke, TextStyle, vec2};

use super::phase::UiContext;
use crate::art::{Rgb, palette};

/// Behind a level.
pub const CANVAS: Color32 = colour(palette::VOID);
pub const PANEL: Color32 = Color32::from_rgb(33, 28, 32);
/// A card or a bar that stands out from a panel.
pub const CARD: Color32 = Color32::from_rgb(44, 37, 42);
pub const LINE: Color32 = Color32::from_rgb(64, 55, 60);
pub const TEXT: Color32 = colour(palette::TEXT);
pub const FAINT: Color32 = colour(palette::FAINT_TEXT);
/// Text on a bright colour.
pub const INK: Color32 = colour(palette::INK);
pub const ACCENT: Color32 = colour(palette::GOLD);
/// The second series of a plot, and whatever is highlighted on a level.
pub const COOL: Color32 = Color32::from_rgb(104, 196, 232);
pub const GOOD: Color32 = colour(palette::START);
pub const WARNING: Color32 = Color32::from_rgb(250, 170, 80);
pub const BAD: Color32 = colour(palette::GOAL);

pub const fn colour([red, green, blue]: Rgb) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

/// The colour of `share`, from 0 to 1, on a heat map. It brightens steadily, so it reads without hue.
pub fn heat(share: f32) -> Color32 {
    const STOPS: [Rgb; 4] = [
        [52, 62, 150],
        [160, 62, 148],
        [244, 116, 80],
        [252, 236, 120],
    ];
    let along = share.clamp(0.0, 1.0) * (STOPS.len() - 1) as f32;
    let low = (along as usize).min(STOPS.len() - 2);
    colour(STOPS[low]).lerp_to_gamma(colour(STOPS[low + 1]), along - low as f32)
}

/// The frame of a toolbar above or below a level.
pub fn bar() -> egui::Frame {
    egui::Frame::new()
        .fill(PANEL)
        .inner_margin(egui::Margin::symmetric(8, 4))
}

/// The frame of something that floats over a level.
pub fn floating() -> egui::Frame {
    let frame = egui::Frame::new()
        .fill(PANEL.gamma_multiply(0.96))
        .stroke(Stroke::new(1.0, LINE));
    frame.corner_radius(6).inner_margin(6)
}

pub fn plugin(app: &mut App) {
    let ctx = app.world().resource::<UiContext>();
    ctx.set_theme(egui::Theme::Dark);
    ctx.all_styles_mut(|style| {
        style.text_styles.extend([
            (TextStyle::Small, FontId::proportional(11.0)),
            (TextStyle::Body, FontId::proportional(13.5)),
            (TextStyle::Button, FontId::proportional(13.5)),
            (TextStyle::Heading, FontId::proportional(19.0)),
        ]);
        style.spacing.item_spacing = vec2(6.0, 5.0);
        style.spacing.button_padding = vec2(7.0, 3.0);
        style.spacing.interact_size.y = 21.0;
        style.spacing.slider_rail_height = 5.0;
        style.spacing.tooltip_width = 320.0;
        style.spacing.window_margin = 12.into();
        style.interaction.selectable_labels = false;
        style.visuals = visuals();
    });
}

fn visuals() -> egui::Visuals {
    let mut visuals = egui::Visuals {
        panel_fill: PANEL,
        window_fill: PANEL,
        window_stroke: Stroke::new(1.0, LINE),
        extreme_bg_color: CANVAS,
        faint_bg_color: CARD,
        weak_text_color: Some(FAINT),
        hyperlink_color: COOL,
        warn_fg_color: WARNING,
        error_fg_color: BAD,
        slider_trailing_fill: true,
        ..egui::Visuals::dark()
    };
    visuals.selection.bg_fill = Color32::from_rgb(128, 92, 36);
    visuals.selection.stroke = Stroke::new(1.0, TEXT);
    // A blinking cursor would keep the window from resting.
    visuals.text_cursor.blink = false;
    let soft_text = Color32::from_rgb(222, 213, 200);
    let states = &mut visuals.widgets;
    for (state, fill, text) in [
        (&mut states.noninteractive, PANEL, soft_text),
        (
            &mut states.inactive,
            Color32::from_rgb(60, 51, 56),
            soft_text,
        ),
        (&mut states.hovered, Color32::from_rgb(82, 69, 72), TEXT),
        (&mut states.active, Color32::from_rgb(104, 84, 70), TEXT),
        (&mut states.open, CARD, TEXT),
    ] {
        (state.bg_fill, state.weak_bg_fill, state.fg_stroke.color) = (fill, fill, text);
        state.corner_radius = 4.into();
    }
    states.noninteractive.bg_stroke.color = LINE;
    states.hovered.bg_stroke.color = ACCENT.gamma_multiply(0.6);
    visuals
}
