//! A picture that covers the map, made again only when its key changes.

use bevy_egui::egui::{
    self, Color32, ColorImage, Pos2, TextureFilter, TextureHandle, TextureOptions, pos2, vec2,
};

use super::canvas::Canvas;
use crate::{Grid, Pos, Rect, dungeon::Dungeon};

pub struct Picture<K> {
    key: Option<K>,
    /// Each with the part of the map that it covers, in tiles.
    textures: Vec<(egui::Rect, TextureHandle)>,
}

impl<K: PartialEq> Picture<K> {
    /// Paints one colour on each tile. Clear ones leave the map as it is.
    pub fn paint(&mut self, canvas: &Canvas, key: K, colours: impl FnOnce() -> Grid<Color32>) {
        self.paint_image(canvas, key, || {
            let colours = colours();
            let size = [colours.width() as usize, colours.height() as usize];
            let image = ColorImage::new(size, colours.cells().to_vec());
            (colours.bounds(), image)
        });
    }

    /// Paints a picture of any resolution over the tiles that come with it.
    pub fn paint_image(
        &mut self,
        canvas: &Canvas,
        key: K,
        make: impl FnOnce() -> (Rect, ColorImage),
    ) {
        if self.key.as_ref() != Some(&key) {
            let (covered, image) = make();
            self.textures = textures(canvas.painter.ctx(), covered, &image);
            self.key = Some(key);
        }
        let whole = egui::Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0));
        for (part, texture) in &self.textures {
            let [min, max] = [part.min, part.max].map(|at| canvas.screen_from_map(at.into()));
            let rect = egui::Rect::from_min_max(min, max);
            (canvas.painter).image(texture.id(), rect, whole, Color32::WHITE);
        }
    }
}

impl<K> Default for Picture<K> {
    fn default() -> Self {
        Self {
            key: None,
            textures: Vec::new(),
        }
    }
}

/// A colour for each tile of `dungeon` to which `tint` gives one.
pub fn tinted(dungeon: &Dungeon, tint: impl Fn(Pos) -> Option<Color32>) -> Grid<Color32> {
    let mut colours = dungeon.tiles.same_size(Color32::TRANSPARENT);
    for pos in dungeon.tiles.bounds().positions() {
        colours[pos] = tint(pos).unwrap_or_default();
    }
    colours
}

/// `image` in as many textures as the limit on their size asks for.
fn textures(
    ctx: &egui::Context,
    covered: Rect,
    image: &ColorImage,
) -> Vec<(egui::Rect, TextureHandle)> {
    let (limit, [width, height]) = (ctx.input(|input| input.max_texture_side), image.size);
    let is_flat = width < 4 * covered.w as usize;
    let options = TextureOptions {
        magnification: if is_flat {
            TextureFilter::Nearest
        } else {
            TextureFilter::Linear
        },
        ..TextureOptions::LINEAR
    };
    let pixel = vec2(
        covered.w as f32 / width as f32,
        covered.h as f32 / height as f32,
    );
    let on_map = |x: usize, y: usize| {
        pos2(covered.x as f32, covered.y as f32) + vec2(x as f32, y as f32) * pixel
    };
    let mut textures = Vec::new();
    for y in (0..height).step_by(limit) {
        for x in (0..width).step_by(limit) {
            let [w, h] = [width - x, height - y].map(|rest| rest.min(limit));
            let part = image.region_by_pixels([x, y], [w, h]);
            let rect = egui::Rect::from_min_max(on_map(x, y), on_map(x + w, y + h));
            textures.push((rect, ctx.load_texture("layer", part, options)));
        }
    }
    textures
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_map_longer_than_a_texture_is_covered_by_several() {
        let image = ColorImage::filled([2100 * 2, 6], Color32::WHITE);
        let parts = textures(&egui::Context::default(), Rect::new(0, 0, 2100, 3), &image);
        let spans = parts
            .iter()
            .map(|(rect, texture)| (rect.left(), rect.right(), texture.size()));
        assert_eq!(
            Vec::from_iter(spans),
            [
                (0.0, 1024.0, [2048, 6]),
                (1024.0, 2048.0, [2048, 6]),
                (2048.0, 2100.0, [104, 6])
            ]
        );
    }
}
