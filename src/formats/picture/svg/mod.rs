//! Drawing a [`Scene`] as SVG, alone or within a page.

mod outlines;
mod pixels;

use std::collections::BTreeSet;

use outlines::{Number, figure, lettering, path_data, placing};

use super::{
    lettering::Font,
    scene::{Scene, Shape},
};
use crate::{
    art::palette::hex,
    formats::xml::{Attribute, Xml},
};

/// A file of its own.
pub(super) fn draw(scene: &Scene) -> Vec<u8> {
    let (mut xml, [width, height]) = (Xml::new(), scene.pixels());
    let attributes: [Attribute; 4] = [
        ("xmlns", &"http://www.w3.org/2000/svg"),
        ("xmlns:xlink", &"http://www.w3.org/1999/xlink"),
        ("width", &width),
        ("height", &height),
    ];
    Svgs::default().write(&mut xml, scene, &attributes);
    xml.finish()
}

/// The pictures of one document, which share their drawings.
#[derive(Default)]
pub(in crate::formats) struct Svgs {
    defined: BTreeSet<&'static str>,
    clips: usize,
}

impl Svgs {
    pub fn write(&mut self, xml: &mut Xml, scene: &Scene, attributes: &[Attribute]) {
        let [across, down] = scene.size;
        let view = format!("0 0 {across} {down}");
        let font = scene.font();
        let shared: [Attribute; 4] = [
            ("viewBox", &view),
            ("font-family", &font.families()),
            ("stroke-linecap", &"round"),
            ("stroke-linejoin", &"round"),
        ];
        xml.element("svg", &[attributes, &shared].concat(), |xml| {
            let paper = hex(scene.paper);
            xml.empty(
                "rect",
                &[("width", &across), ("height", &down), ("fill", &paper)],
            );
            xml.element("defs", &[], |xml| {
                pixels::symbols(xml, &scene.art);
                self.define(xml, &scene.shapes);
            });
            (scene.ground.iter()).for_each(|&ground| pixels::ground(xml, ground));
            (scene.shapes.iter()).for_each(|shape| self.shape(xml, shape, font));
        });
    }

    fn define(&mut self, xml: &mut Xml, shapes: &[Shape]) {
        for shape in shapes {
            match shape {
                Shape::Within { shapes, .. } => self.define(xml, shapes),
                Shape::Stamp { drawing, .. } if self.defined.insert(drawing.name) => {
                    xml.element("g", &[("id", &drawing.name)], |xml| {
                        (drawing.figures.iter()).for_each(|each| figure(xml, each, 10.0));
                    });
                }
                _ => {}
            }
        }
    }

    fn shape(&mut self, xml: &mut Xml, shape: &Shape, font: Font) {
        match shape {
            Shape::Art { index, at, side } => {
                let link = format!("#art{index}");
                let attributes: [Attribute; 5] = [
                    ("xlink:href", &link),
                    ("x", &at[0]),
                    ("y", &at[1]),
                    ("width", side),
                    ("height", side),
                ];
                xml.empty("use", &attributes);
            }
            Shape::Box {
                at,
                size,
                radius,
                colour,
            } => {
                let attributes: [Attribute; 6] = [
                    ("x", &Number(at[0])),
                    ("y", &Number(at[1])),
                    ("width", &Number(size[0])),
                    ("height", &Number(size[1])),
                    ("rx", &Number(*radius)),
                    ("fill", &hex(*colour)),
                ];
                xml.empty("rect", &attributes);
            }
            Shape::Line {
                points,
                width,
                colour,
                opacity,
            } => {
                let pair = |&[x, y]: &[f32; 2]| format!("{},{}", Number(x), Number(y));
                let attributes: [Attribute; 5] = [
                    ("fill", &"none"),
                    ("stroke", &hex(*colour)),
                    ("opacity", opacity),
                    ("stroke-width", &Number(*width)),
                    ("points", &Vec::from_iter(points.iter().map(pair)).join(" ")),
                ];
                xml.empty("polyline", &attributes);
            }
            Shape::Text(text) => lettering(xml, text, font),
            Shape::Figure(each) => figure(xml, each, 1.0),
            Shape::Stamp { drawing, place } => {
                let link = format!("#{}", drawing.name);
                xml.empty(
                    "use",
                    &[("xlink:href", &link), ("transform", &placing(*place))],
                );
            }
            Shape::Within { outline, shapes } => {
                self.clips += 1;
                let id = format!("clip{}", self.clips);
                xml.element("clipPath", &[("id", &id)], |xml| {
                    xml.empty("path", &[("d", &path_data(outline, 1.0))]);
                });
                xml.element("g", &[("clip-path", &format!("url(#{id})"))], |xml| {
                    shapes.iter().for_each(|shape| self.shape(xml, shape, font));
                });
            }
        }
    }
}

impl Scene<'_> {
    /// That of its last text, which the rest then need not name.
    fn font(&self) -> Font {
        let font = |shape: &Shape| match shape {
            Shape::Text(lettering) => Some(lettering.font),
            _ => None,
        };
        self.shapes
            .iter()
            .rev()
            .find_map(font)
            .unwrap_or(Font::Mono)
    }
}
