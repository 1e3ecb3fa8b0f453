//! A designer's folder of maps, and what another project's loader finds in them.

use std::{collections::BTreeSet, fs, path::Path};

use tiled::{LayerType, Map, PropertyValue, TileLayer};
use undercroft::formats::Export;

use super::*;

/// Two rooms, a lock with its key, and a chest.
pub const HALL: &str = r##########"{"tiles": ["#########", "#...#...#", "#...+...#", "#...#...#", "#########"],
    "rooms": [{"id": 0, "x": 1, "y": 1, "w": 3, "h": 3, "main": true},
              {"id": 1, "x": 5, "y": 1, "w": 3, "h": 3, "main": true}],
    "start": [1, 1], "goal": [7, 2], "doors": [{"x": 4, "y": 2, "requires": "A"}],
    "items": [{"x": 2, "y": 3, "name": "A"}], "objects": [{"x": 6, "y": 1, "kind": "chest"}]}"##########;

/// A tileset with no classes.
pub const MOSS: &str = r#"<tileset name="moss" tilewidth="16" tileheight="16" tilecount="4" columns="2">
    <image source="moss.png" width="32" height="32"/></tileset>"#;

pub struct Desk(TempDir);

impl Desk {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let desk = Self(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| desk.write(name, text));
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        let path = self.0.path().canonicalize().unwrap().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        path
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn text(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn open(&self, name: &str) -> Dungeon {
        as_dungeon(formats::open(self.path(name)).unwrap())
    }

    /// Gives the warnings.
    pub fn save(&self, dungeon: &Dungeon, name: &str) -> Vec<String> {
        let level = Level::Dungeon(dungeon.clone());
        Export::default()
            .save(&level, self.path(name))
            .unwrap()
            .warnings
    }

    /// Writes the hall as a map, and replaces the first of each text in it with another.
    pub fn hall(&self, name: &str, changes: &[(&str, &str)]) -> Dungeon {
        self.save(&as_dungeon(parse(HALL)), name);
        let change = |map: String, &(old, new): &(&str, &str)| {
            assert!(map.contains(old), "{old}");
            map.replacen(old, new, 1)
        };
        self.write(name, changes.iter().fold(self.text(name), change));
        self.open(name)
    }

    pub fn load(&self, name: &str) -> Map {
        tiled::Loader::new().load_tmx_map(self.path(name)).unwrap()
    }

    /// A line for each layer, tile and object that the map shows, with all that is known of it.
    pub fn facts(&self, name: &str) -> BTreeSet<String> {
        let (map, path) = (self.load(name), self.path(name));
        let mut facts = Facts {
            folder: path.parent().unwrap(),
            lines: BTreeSet::new(),
        };
        facts.properties("map", &map.properties);
        for set in map.tilesets() {
            let image = set
                .image
                .as_ref()
                .filter(|_| !set.name.starts_with("undercroft"));
            facts.add(format!(
                "tileset {} {:?}",
                set.name,
                image.map(|it| tidy(&it.source))
            ));
            facts.properties(&set.name, &set.properties);
            for (id, tile) in set.tiles() {
                facts.properties(&format!("{} {id}", set.name), &tile.properties);
                tile.animation
                    .iter()
                    .for_each(|it| facts.add(format!("{} {id} {it:?}", set.name)));
            }
        }
        map.layers()
            .for_each(|layer| facts.layer("", layer, [0.0; 2]));
        facts.lines
    }
}

pub fn objects_of(map: &Map) -> Vec<tiled::Object<'_>> {
    let layers = map.layers().filter_map(|layer| layer.as_object_layer());
    layers.flat_map(|layer| layer.objects()).collect()
}

/// Fails unless `after` has each of `before`.
#[track_caller]
pub fn assert_all_kept(before: &BTreeSet<String>, after: &BTreeSet<String>) {
    let [lost, new] =
        [(before, after), (after, before)].map(|(a, b)| Vec::from_iter(a.difference(b)));
    assert!(lost.is_empty(), "lost: {lost:#?}\nnew: {new:#?}");
}

struct Facts<'a> {
    folder: &'a Path,
    lines: BTreeSet<String>,
}

impl Facts<'_> {
    fn add(&mut self, line: String) {
        self.lines.insert(line);
    }

    fn layer(&mut self, group: &str, layer: tiled::Layer, [x, y]: [f32; 2]) {
        let (name, [x, y]) = (
            format!("{group}/{}", layer.name),
            [x + layer.offset_x, y + layer.offset_y],
        );
        let look = (
            layer.visible,
            layer.opacity,
            layer.tint_color,
            layer.parallax_x,
        );
        self.add(format!(
            "layer {name} {} {look:?} {:?}",
            layer.id(),
            layer.user_type
        ));
        self.properties(&name, &layer.properties);
        match layer.layer_type() {
            LayerType::Group(inner) => inner.layers().for_each(|it| self.layer(&name, it, [x, y])),
            LayerType::Image(it) => {
                let image = it.image.as_ref().map(|it| tidy(&it.source));
                self.add(format!("image {name} {image:?} at {x} {y}"));
            }
            LayerType::Tiles(tiles) => self.tiles(&name, tiles, [x, y]),
            LayerType::Objects(objects) => {
                for it in objects.objects() {
                    let tile = it
                        .get_tile()
                        .map(|it| (it.get_tileset().name.clone(), it.id(), it.flip_h));
                    let name = format!("object {name} {} {}", it.user_type, it.name);
                    let look = (it.x + x, it.y + y, it.rotation, it.visible, tile, &it.shape);
                    self.add(format!("{name} {look:?}"));
                    self.properties(&name, &it.properties);
                }
            }
        }
    }

    fn tiles(&mut self, name: &str, tiles: TileLayer, [x, y]: [f32; 2]) {
        for pos in undercroft::Rect::new(-32, -32, 96, 96).positions() {
            if let Some(tile) = tiles.get_tile(pos.x, pos.y) {
                let (set, flips) = (
                    &tile.get_tileset().name,
                    (tile.flip_h, tile.flip_v, tile.flip_d),
                );
                let [x, y] = [x + 16.0 * pos.x as f32, y + 16.0 * pos.y as f32];
                self.add(format!(
                    "tile {name} at {x} {y}: {set} {} {flips:?}",
                    tile.id()
                ));
            }
        }
    }

    fn properties(&mut self, holder: &str, properties: &tiled::Properties) {
        let mut sorted = Vec::from_iter(properties);
        sorted.sort_by_key(|it| it.0);
        for (name, value) in sorted.into_iter().filter(|it| it.0 != "fingerprint") {
            match value {
                PropertyValue::FileValue(path) => {
                    self.add(format!(
                        "{holder}.{name} = {:?}",
                        tidy(&self.folder.join(path))
                    ));
                }
                PropertyValue::ClassValue {
                    property_type,
                    properties,
                } => {
                    self.properties(&format!("{holder}.{name}: {property_type}"), properties);
                }
                other => self.add(format!("{holder}.{name} = {other:?}")),
            }
        }
    }
}

fn tidy(path: &Path) -> PathBuf {
    path.components().fold(PathBuf::new(), |mut tidy, step| {
        match step {
            std::path::Component::ParentDir => _ = tidy.pop(),
            step => tidy.push(step),
        }
        tidy
    })
}
