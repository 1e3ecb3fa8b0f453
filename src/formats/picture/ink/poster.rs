//! A whole dungeon on one sheet: its title, each floor, the names of its rooms and a legend.

use glam::{Mat2, Vec2};

use super::{
    legend::{Columns, Legend, Mark},
    map::{Detail, Map},
    pens,
    sheet::{Sheet, UNITS, corner, enlarged, extent},
};
use crate::{
    art::look::Label,
    formats::{
        ExportView,
        guide::Guide,
        picture::{
            figure::through,
            lettering::Font,
            scene::{Scene, greatest_zoom},
        },
    },
};

/// In pixels. On smaller tiles hatching and furniture would be a smudge.
const LEAST_DETAILED_TILE: f32 = 6.0;
/// On smaller tiles labels are drawn larger.
const LEAST_LABEL_TILE: f32 = 18.0;
/// More would make an SVG too large to open.
const MOST_DETAILED_TILES: usize = 250_000;
const MOST_NAMES: usize = 300;

// These are in the size of a legend's symbol.
const MARGIN: f32 = 2.4;
const LEAST_WIDTH: f32 = 30.0;
const HEADING: f32 = 5.0;
const TITLE_SIZE: f32 = 2.0;

/// With tiles of `side` pixels, if the picture's limits allow.
pub(in crate::formats) fn poster(guide: &Guide, side: u32) -> Scene<'static> {
    let floors = &guide.floors;
    let has_names = guide.dungeon.floors.len() > 1;
    let largest = floors
        .iter()
        .map(|floor| extent(floor.rect))
        .fold(Vec2::ONE, Vec2::max);
    let across = (floors.len() as f32 * largest.y / largest.x).sqrt().round();
    let across = (across as usize).clamp(1, floors.len().max(1));
    let (columns, row_count) = (across as f32, floors.len().div_ceil(across) as f32);
    let tallest = |row: &[Label]| row.iter().map(|it| it.rect.h).max().unwrap_or(0) as f32;
    let maps_size = Vec2::new(
        largest.x * columns,
        floors.chunks(across).map(tallest).sum(),
    );
    // Beside a large map the words are larger too.
    let unit = (maps_size.max_element() / 56.0).sqrt().max(1.0);
    let name = if has_names { 2.2 * unit } else { 0.0 };
    let (pitch, height) = (largest.x + unit, maps_size.y + (unit + name) * row_count);
    let width = (pitch * columns / unit).max(LEAST_WIDTH);

    let side = (side as f32).min(greatest_zoom(width * unit, height));
    let label_scale = (LEAST_LABEL_TILE / side).max(unit.sqrt()).min(2.5);
    let is_detailed =
        side >= LEAST_DETAILED_TILE && guide.dungeon.floor().count() <= MOST_DETAILED_TILES;
    let detail = match is_detailed {
        true => Detail::Full,
        false => Detail::Outline,
    };
    let maps = floors
        .iter()
        .map(|floor| Map::new(guide, floor.rect, floor.rect, detail));
    let maps = Vec::from_iter(maps);

    let (mut sheet, mut top) = (Sheet::default(), (MARGIN + HEADING) * unit);
    for (row, maps) in floors.chunks(across).zip(maps.chunks(across)) {
        for (nth, (floor, map)) in row.iter().zip(maps).enumerate() {
            let column = nth as f32 - (row.len() - 1) as f32 / 2.0;
            let middle = (MARGIN + width / 2.0) * unit + pitch * column;
            if has_names {
                let words = Font::Bold.fitted(&floor.text, unit, pitch);
                sheet.write_centred(&words, Font::Bold, unit, Vec2::new(middle, top + unit));
            }
            let place = Vec2::new(middle - extent(floor.rect).x / 2.0, top + name);
            sheet.seen(
                enlarged(place - corner(floor.rect.corner()), 1.0),
                |sheet| {
                    map.draw(sheet, &[]);
                    map.label(sheet, label_scale);
                },
            );
        }
        top += name + tallest(row) + unit;
    }

    let mut size = Vec2::new(width, HEADING + height / unit);
    sheet.seen(enlarged(Vec2::splat(MARGIN * unit), unit), |sheet| {
        heading(sheet, guide, width);
        size.y = footer(sheet, guide, &maps, size, 1.0 / unit);
        sheet.frame(pens::BOLD, Vec2::splat(-1.5), size + 3.0);
        sheet.frame(pens::HAIR, Vec2::splat(-1.22), size + 2.44);
    });
    sheet
        .finish((size + 2.0 * MARGIN) * unit)
        .zoomed(side / UNITS)
}

fn heading(sheet: &mut Sheet, guide: &Guide, width: f32) {
    let size = (width / Font::Bold.width(&guide.title, 1.0)).clamp(0.7, TITLE_SIZE);
    let title = Font::Bold.fitted(&guide.title, size, width);
    sheet.write_centred(&title, Font::Bold, size, Vec2::new(width / 2.0, 1.3));
    sheet.write_centred(
        &guide.subtitle(),
        Font::Serif,
        0.7,
        Vec2::new(width / 2.0, 3.3),
    );
}

/// Goes on below what has taken up `size`, and gives the height that it reaches.
fn footer(sheet: &mut Sheet, guide: &Guide, maps: &[Map], size: Vec2, tile: f32) -> f32 {
    let mut rule = |y: f32| {
        sheet.draw(pens::HAIR, |path| {
            through(path, [0.0, size.x].map(|x| Vec2::new(x, y + 0.4)))
        });
        y + 0.8
    };
    let named = guide
        .rooms()
        .filter_map(|(number, place)| Some((Mark::Number(number), guide.name(place)?)));
    // Players have the names on the map.
    let most = if guide.view == ExportView::Designer {
        MOST_NAMES
    } else {
        0
    };
    let rooms = Columns::new(named.take(most).collect(), size.x, 8.5);
    let first = rule(size.y);
    let second = if rooms.height() > 0.0 {
        rule(first + rooms.height())
    } else {
        first
    };
    rooms.draw(sheet, first);
    let legend = Legend::new(maps, size.x);
    legend.draw(sheet, second, Mat2::IDENTITY, tile);
    second + legend.height()
}
