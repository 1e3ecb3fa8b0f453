//! The colours of a tileset as a drop-down list, each with one of its tiles.

use egui::{ColorImage, TextureHandle, TextureOptions};

use crate::{
    art::Cut,
    editor::prelude::*,
    wang::{Choices, ColourId, Terrain, Tileset},
    wording::{excerpt, sentence},
};

/// No list of more would be of use.
const MAX_COLOURS: usize = 256;
const SIDE: f32 = 18.0;

pub struct Swatches {
    pub tileset: Tileset,
    all: Vec<Swatch>,
}

struct Swatch {
    id: ColourId,
    label: String,
    texture: TextureHandle,
}

impl Swatch {
    fn image(&self) -> egui::Image<'static> {
        egui::Image::new((self.texture.id(), egui::Vec2::splat(SIDE)))
    }
}

impl Swatches {
    pub fn new(ctx: &egui::Context, tileset: &Tileset) -> Self {
        let swatch = |id| {
            let image = Cut::Whole.image(tileset, tileset.swatch(id)?).scaled(32);
            let image = ColorImage::from_rgba_unmultiplied([32; 2], image.rgba());
            Some(Swatch {
                id,
                label: excerpt(tileset.label(id)),
                texture: ctx.load_texture("swatch", image, TextureOptions::LINEAR),
            })
        };
        Self {
            tileset: tileset.clone(),
            all: tileset
                .colours()
                .take(MAX_COLOURS)
                .filter_map(swatch)
                .collect(),
        }
    }

    /// A row in which to choose the colour of `terrain`.
    pub fn row(&self, ui: &mut Ui, terrain: Terrain, choices: &mut Choices) {
        let (unchosen, tooltip): (&[_], _) = match terrain {
            Terrain::Floor => (&[], "The tileset's colour for the floor of rooms"),
            Terrain::Wall => (&[], "The tileset's colour for walls"),
            Terrain::Corridor => (
                &[(false, "As the floor")],
                "The tileset's colour for corridors",
            ),
            Terrain::Void => (
                &[(false, "As the walls"), (true, "Unpainted")],
                "The tileset's colour for what lies behind the walls",
            ),
        };
        let is_void = terrain == Terrain::Void;
        let mut chosen = (
            choices.colours[terrain as usize],
            is_void && choices.is_void_bare,
        );
        let swatch = self.all.iter().find(|it| Some(it.id) == chosen.0);
        let text = match (swatch, unchosen.iter().find(|it| it.0 == chosen.1)) {
            (Some(swatch), _) => &swatch.label,
            (None, Some((_, text))) => *text,
            (None, None) => "Choose…",
        };
        let label = sentence(terrain.name());
        widgets::row(ui, &label, tooltip, |ui| {
            let (rect, _) = ui.allocate_exact_size(egui::Vec2::splat(SIDE), egui::Sense::hover());
            swatch.inspect(|swatch| swatch.image().paint_at(ui, rect));
            let list = egui::ComboBox::from_id_salt(("colour", terrain)).height(420.0);
            let list = list
                .width(ui.available_width())
                .truncate()
                .selected_text(text);
            let list = list.show_ui(ui, |ui| {
                for &(is_bare, text) in unchosen {
                    ui.selectable_value(&mut chosen, (None, is_bare), text);
                }
                self.entries(ui, &mut chosen);
            });
            list.response
                .named(format!("{label} colour"))
                .on_hover_text(tooltip);
        });
        choices.colours[terrain as usize] = chosen.0;
        if is_void {
            choices.is_void_bare = chosen.1;
        }
    }

    fn entries(&self, ui: &mut Ui, chosen: &mut (Option<ColourId>, bool)) {
        let sets = &self.tileset.0.sets;
        for swatches in self.all.chunk_by(|one, other| one.id.set == other.id.set) {
            if sets.len() > 1 {
                ui.weak(excerpt(&sets[swatches[0].id.set].name));
            }
            for swatch in swatches {
                let entry = (swatch.image(), &*swatch.label);
                ui.selectable_value(chosen, (Some(swatch.id), false), entry)
                    .named(&swatch.label);
            }
        }
    }
}
