//! A picture of ours as one that egui can show.

use bevy_egui::egui::{ColorImage, Context, TextureHandle, TextureOptions};

use crate::art::Image;

pub fn texture(ctx: &Context, name: &str, image: &Image) -> TextureHandle {
    let size = [image.width, image.height].map(|pixels| pixels as usize);
    let image = ColorImage::from_rgba_unmultiplied(size, image.rgba());
    ctx.load_texture(name, image, TextureOptions::LINEAR)
}
