//! Putting a dungeon into a map: a new one, or what was kept of the one that it came from.

use std::{collections::BTreeSet, path::Path};

use serde_json::json;

use super::{
    fields::Holder,
    gids::Gids,
    hanging::Hanger,
    kept::{Kept, tiles_in, to_layers},
    names::{FOLDER_FIELD, KEPT_FIELD, TERRAIN_LAYER, name_in_map},
    painted::Art,
    paths::{folder_of, home, rebase},
    placed::placed,
    properties::Property,
    sheet::Sheet,
    tree::{Element, Fields, Layer, Tree, element, tmj, tmx, visit},
};
use crate::{
    Pos, Rect,
    art::palette,
    dungeon::{ANCHORS_FIELD, Dungeon, Link},
    foreign::Foreign,
    formats::{
        Format,
        bundle::Bundle,
        native::{Notation, compact_json, fingerprint, header::FORMAT},
        tileset::Tileset,
    },
};

/// The version of Tiled's formats that is written, and the release of Tiled that has it.
const TILED_VERSION: [&str; 2] = ["1.10", "1.10.2"];

/// The map of `dungeon` at `path`, and our picture if it needs that.
pub(in crate::formats) fn map(
    dungeon: &Dungeon,
    path: &Path,
    format: Format,
    side: u32,
) -> Result<Bundle, String> {
    let mut plan = Plan::new(dungeon, path, side)?;
    let tree = plan.tree();
    let (text, left_out) = match format {
        Format::Tmx => tmx(tree),
        _ => (tmj(tree), BTreeSet::new()),
    };
    let lost = |name| format!("TMX has no place for the field {name:?}, which a .tmj would keep");
    plan.bundle.warnings.extend(left_out.into_iter().map(lost));
    let mut bundle = Bundle::of(path, text.into());
    bundle.merge(plan.bundle);
    Ok(bundle)
}

/// The side of a tile in the map that `dungeon` came from, if it came from one.
pub(in crate::formats) fn own_tile_size(dungeon: &Dungeon) -> Option<u32> {
    let kept = Kept::take(&mut dungeon.foreign.clone());
    kept.map(|kept| kept.side())
        .or(dungeon.source_map.tile_size)
}

struct Plan<'a> {
    dungeon: &'a Dungeon,
    path: &'a Path,
    art: Option<Art<'a>>,
    kept: Kept,
    is_new: bool,
    /// The dungeon's unknown fields that become properties.
    foreign: Foreign,
    bundle: Bundle,
}

impl<'a> Plan<'a> {
    /// Takes what was kept of the dungeon's map, and moves it as the dungeon has moved since.
    fn new(dungeon: &'a Dungeon, path: &'a Path, side: u32) -> Result<Self, String> {
        let (mut foreign, mut bundle) = (dungeon.foreign.clone(), Bundle::default());
        let found = Kept::take(&mut foreign);
        if foreign.keys().any(|name| name == KEPT_FIELD) {
            let cause = "has been changed past use, so the map lacks the layers that it held";
            (bundle.warnings).push(format!("the field `{KEPT_FIELD}` {cause}"));
        }
        foreign.remove(ANCHORS_FIELD);
        foreign.remove(FOLDER_FIELD);
        let is_new = found.is_none();
        let mut kept = found.unwrap_or(Kept::blank([side; 2]));
        let is_asked = side != kept.side();
        let [width, height] = kept.tile_size;
        let art = Art::of(dungeon, path);
        match &art {
            Some(art) => kept.scale(art.painter.tile_size()),
            None if is_asked && kept.has_own_art() => bundle.warnings.push(format!(
                "the tiles stay {width} by {height} pixels, which the map's own art is drawn for"
            )),
            None if is_asked => kept.scale([side; 2]),
            None => {}
        }

        let (anchors, bounds) = (dungeon.anchors(), dungeon.tiles.bounds());
        kept.check_size(bounds, anchors.reach())?;
        let cut = dungeon.cutout.as_ref().map(|cutout| cutout.origin);
        let is_any_gone = (anchors.have_moved() || cut.is_some())
            && kept.follow(|pos| match (anchors.place(pos)?, cut) {
                (pos, Some(origin)) => {
                    Some(pos - origin).filter(|&it| bounds.grown(1).contains(it))
                }
                (pos, None) => Some(pos),
            });
        if is_any_gone && cut.is_none() {
            let warning = "the tiles and objects that were added in Tiled to a floor went with it";
            bundle
                .warnings
                .push(format!("{warning} when it was removed"));
        }
        Ok(Self {
            dungeon,
            path,
            art,
            kept,
            is_new,
            foreign,
            bundle,
        })
    }

    fn tree(&mut self) -> Tree {
        let (dungeon, version) = (self.dungeon, self.dungeon.format_version());
        let mut tileset = Tileset::of(dungeon, self.kept.side());
        let whole = tileset.clone();
        let mut gids = Gids::new(&whole, &mut self.kept);
        if gids.has_lost_tiles {
            let warning =
                "tiles that were placed by hand from another theme's tileset are left out";
            self.bundle.warnings.push(warning.to_owned());
        }
        let home = home(dungeon);
        let rebase = |tree: &mut Tree| {
            home.iter()
                .for_each(|it| rebase(tree, it, folder_of(self.path)))
        };
        let mut sets = Tree {
            tilesets: std::mem::take(&mut self.kept.tree.tilesets),
            map: std::mem::take(&mut self.kept.changes),
            layers: Vec::new(),
        };
        rebase(&mut sets);
        let art = (self.art.as_ref()).map(|it| {
            (
                it,
                gids.of_file(&it.source, it.painter.tileset.id_count(), &sets.tilesets),
            )
        });

        let origin = terrain_layer(&mut self.kept);
        let own_doors = self.kept.repaint(&dungeon.tiles, &tileset.skin, &mut gids);
        let placed = placed(dungeon, version, &mut self.foreign);
        let hanger = Hanger {
            gids: &mut gids,
            art,
            own_doors,
            warnings: &mut self.bundle.warnings,
        };
        let next_object_id = hanger.hang(&placed, &mut self.kept, version, self.is_new);

        let (size, bounds) = (self.kept.size(), dungeon.tiles.bounds());
        let mut tree = std::mem::take(&mut self.kept.tree);
        let is_infinite = tree.map.contains_key("infinite");
        to_layers(&mut tree.layers, origin, size, bounds, is_infinite);
        if let Some((art, first_gid)) = art {
            let corner = [f64::from(origin.x) * size[0], f64::from(origin.y) * size[1]];
            art.paint_over(&mut tree, &self.kept.terrain_layers, first_gid, corner);
        }
        let mut properties = map_properties(dungeon, version);
        properties.extend(Holder::new(None, version).properties(&self.foreign));
        let mut map = heading(
            bounds,
            self.kept.tile_size,
            [tree.next_layer_id(), next_object_id],
        );
        map.set("properties", json!(properties));
        map.append(&mut tree.map);
        tree.map = map;
        rebase(&mut tree);

        if gids.shows_our_picture() {
            self.bundle
                .merge(tileset.lay_beside(self.path, gids.needed));
        }
        tree.tilesets = [sets.tilesets, gids.tilesets(&tileset, &sets.map)].concat();
        tree.tilesets.sort_by_key(|it| it.whole("firstgid"));
        tree
    }
}

/// Sees that there is a layer for the terrain, and gives the place of its top left in the map.
fn terrain_layer(kept: &mut Kept) -> Pos {
    let (size, mut origin) = (kept.size(), None);
    visit(&mut kept.tree.layers, &mut |layer, offset| {
        if layer.tiles.is_some() && kept.terrain_layers.contains(&layer.id()) {
            origin.get_or_insert(tiles_in(offset, size));
        }
    });
    if origin.is_none() {
        let mut layer = Layer::new(Layer::TILES, kept.tree.next_layer_id(), TERRAIN_LAYER);
        (layer.tiles, kept.terrain_layers) = (Some(Sheet::default()), [layer.id()].into());
        kept.tree.layers.insert(0, layer);
    }
    origin.unwrap_or_default()
}

fn heading(bounds: Rect, [width, height]: [u32; 2], [layer_id, object_id]: [u32; 2]) -> Element {
    element(json!({
        "version": TILED_VERSION[0], "tiledversion": TILED_VERSION[1],
        "orientation": "orthogonal", "renderorder": "right-down",
        "width": bounds.w, "height": bounds.h, "tilewidth": width, "tileheight": height,
        "infinite": false, "backgroundcolor": palette::hex(palette::VOID),
        "nextlayerid": layer_id, "nextobjectid": object_id,
    }))
}

/// All that neither a tile nor an object holds.
fn map_properties(dungeon: &Dungeon, version: u32) -> Vec<Property> {
    let links: Vec<_> = dungeon.links.iter().map(|&Link(a, b)| [a.0, b.0]).collect();
    let in_recipe = dungeon.foreign.part("recipe").cloned().unwrap_or_default();
    let recipe = dungeon.recipe.as_ref();
    let texts = [
        ("format", Some(FORMAT.to_owned())),
        ("seed", dungeon.seed.map(|seed| seed.to_string())),
        (
            "recipe",
            recipe.map(|it| Notation::Json.with(it, &in_recipe)),
        ),
        ("links", Some(compact_json(&links))),
        // While it still fits, the map holds no hand work.
        (
            "fingerprint",
            (!dungeon.hand_edited).then(|| fingerprint(dungeon).to_string()),
        ),
    ];
    let texts = (texts.into_iter()).filter_map(|(name, text)| Some(Property::new(name, text?)));
    texts
        .chain([Property::new(name_in_map("version"), version)])
        .collect()
}
