//! A printed adventure: one HTML file with no script, which needs nothing else.

mod exits;
mod locks;
mod prose;
mod rooms;
mod shrines;
mod solution;

use locks::Locks;
use shrines::Shrines;

use super::{
    ExportView,
    guide::Guide,
    picture::{Spread, Svgs},
    xml::Xml,
};
use crate::wording::excerpt;

const MOST_MAP_PAGES: usize = 300;
const MOST_ROOMS: usize = 10_000;
/// A title with more characters is set in smaller type.
const SHORT_TITLE: usize = 30;

pub(super) fn html(guide: &Guide) -> Result<Vec<u8>, String> {
    let spreads = Vec::from_iter(
        guide
            .floors
            .iter()
            .map(|floor| Spread::of(guide, floor.rect)),
    );
    let pages = spreads.iter().map(|spread| spread.parts.len()).sum();
    for (count, most, what) in [
        (pages, MOST_MAP_PAGES, "pages of maps"),
        (guide.rooms().count(), MOST_ROOMS, "rooms"),
    ] {
        if count > most {
            return Err(format!(
                "the adventure would have {count} {what}, and may have {most}; export one floor at a time, or a picture"
            ));
        }
    }
    let (mut xml, mut svgs) = (Xml::new(), Svgs::default());
    xml.doctype("html");
    xml.element("html", &[("lang", &"en")], |xml| {
        xml.element("head", &[], |xml| {
            xml.empty("meta", &[("charset", &"utf-8")]);
            xml.empty(
                "meta",
                &[("name", &"viewport"), ("content", &"width=device-width")],
            );
            xml.leaf("title", &[], &guide.title);
            xml.style_sheet(include_str!("style.css"));
        });
        xml.element("body", &[], |xml| {
            maps(xml, &mut svgs, guide, &spreads);
            if guide.view == ExportView::Designer {
                let (locks, shrines) = (Locks::of(guide), Shrines::of(guide));
                rooms::write(xml, guide, &locks);
                locks.write(xml);
                shrines.write(xml, &mut svgs);
                solution::write(xml, &mut svgs, guide, &shrines);
            }
        });
    });
    Ok(xml.finish())
}

/// A page for each floor, or for a large one, an overview and a page for each part.
fn maps(xml: &mut Xml, svgs: &mut Svgs, guide: &Guide, spreads: &[Spread]) {
    let mut is_first = true;
    for (floor, spread) in guide.floors.iter().zip(spreads) {
        let is_split = spread.parts.len() > 1;
        let overview = is_split.then(|| ("Overview".to_owned(), spread.overview(guide)));
        let parts = (0..spread.parts.len()).map(|index| {
            let name = is_split.then(|| spread.caption(index));
            (name.unwrap_or_default(), spread.page(guide, index))
        });
        for (part, scene) in overview.into_iter().chain(parts) {
            let names = [excerpt(&floor.text), part].into_iter();
            let name = Vec::from_iter(names.filter(|name| !name.is_empty())).join(" · ");
            let class = if is_first { "map" } else { "map page" };
            xml.element("section", &[("class", &class)], |xml| {
                if std::mem::take(&mut is_first) {
                    header(xml, guide);
                }
                if !name.is_empty() {
                    xml.leaf("h2", &[], &name);
                }
                svgs.write(xml, &scene, &[("role", &"img"), ("aria-label", &"Map")]);
            });
        }
    }
}

fn header(xml: &mut Xml, guide: &Guide) {
    let is_long = guide.title.chars().count() > SHORT_TITLE;
    xml.element("header", &[], |xml| {
        xml.leaf(
            "h1",
            &[("class", &if is_long { "long" } else { "short" })],
            &guide.title,
        );
        xml.leaf("p", &[], &guide.subtitle());
    });
}
