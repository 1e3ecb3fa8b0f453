//! What engines, loaders and Tiled's terrain brush need of a map.

use tiled::{ObjectShape, PropertyValue};
use undercroft::dungeon::{Prop, Theme};

use super::{tiled_desk::*, *};

fn plain_and_themed() -> [Dungeon; 2] {
    let mut recipe = Recipe::opening();
    (recipe.theme, recipe.layout.floors) = (Theme::named("caverns"), 2);
    let mut themed = Dungeon::generate(&recipe, Seed(2)).unwrap();
    // Neither is as solid as it looks, and a table that is stands beside them.
    let (goal, start) = (themed.goal, themed.start);
    let odd = [
        (goal, "table", false),
        (goal, "chair", true),
        (start, "table", true),
    ];
    themed
        .props
        .extend(odd.map(|(pos, kind, solid)| Prop::new(pos, kind, solid)));
    [as_dungeon(parse(GATES)), themed]
}

fn is_solid(tile: Option<tiled::Tile>) -> bool {
    let collision = tile.and_then(|tile| tile.collision.clone());
    let shapes = collision.iter().flat_map(|it| it.object_data());
    let whole = ObjectShape::Rect {
        width: 16.0,
        height: 16.0,
    };
    shapes
        .map(|it| assert_eq!((it.x, it.y, &it.shape), (0.0, 0.0, &whole)))
        .count()
        == 1
}

#[test]
fn walls_and_solid_props_collide_and_nothing_else_does() {
    let desk = Desk::with(&[]);
    for dungeon in plain_and_themed() {
        desk.save(&dungeon, "map.tmx");
        let map = desk.load("map.tmx");
        let terrain = map.get_layer(0).unwrap().as_tile_layer().unwrap();
        for (pos, &tile) in dungeon.tiles.iter() {
            let shown = terrain.get_tile(pos.x, pos.y).and_then(|it| it.get_tile());
            assert_eq!(is_solid(shown), tile == Tile::Wall, "{pos}");
        }
        let mut solid = 0;
        for object in objects_of(&map) {
            let Some(tile) = object.get_tile() else {
                assert_eq!(
                    object.properties["godot_node_type"],
                    PropertyValue::StringValue("area".into())
                );
                continue;
            };
            let blocks = object.properties.get("solid") == Some(&PropertyValue::BoolValue(true));
            assert_eq!(is_solid(tile.get_tile()), blocks, "{}", object.name);
            solid += usize::from(blocks);
        }
        assert_eq!(solid, dungeon.props.iter().filter(|it| it.solid).count());
        assert_eq!(
            written(&Level::Dungeon(desk.open("map.tmx"))),
            written(&Level::Dungeon(dungeon))
        );
    }
}

#[test]
fn the_terrain_brush_has_a_tile_for_every_wall_and_our_walls_agree_with_it() {
    let desk = Desk::with(&[]);
    for (dungeon, count) in plain_and_themed().into_iter().zip([16, 47]) {
        desk.save(&dungeon, "map.tmx");
        let map = desk.load("map.tmx");
        let tileset = &map.tilesets()[0];
        for (set, ground) in tileset.wang_sets.iter().zip(["floor", "corridor"]) {
            let colours = Vec::from_iter(set.wang_tiles.iter().map(|(&id, it)| (id, it.wang_id.0)));
            let distinct = std::collections::BTreeSet::from_iter(colours.iter().map(|it| it.1));
            assert_eq!(distinct.len(), count);
            for (id, colours) in colours {
                let class = tileset.get_tile(id).unwrap().user_type.clone().unwrap();
                assert_eq!(class, if colours.contains(&1) { "wall" } else { ground });
            }
        }
        let terrain = map.get_layer(0).unwrap().as_tile_layer().unwrap();
        let colours = |Pos { x, y }| {
            let tile = tileset.wang_sets[0]
                .wang_tiles
                .get(&terrain.get_tile(x, y)?.id())?;
            Some(tile.wang_id.0)
        };
        let mut pairs = 0;
        for pos in dungeon.tiles.bounds().positions() {
            let sides = [
                (Pos::new(1, 0), [1, 2, 3], [7, 6, 5]),
                (Pos::new(0, 1), [3, 4, 5], [1, 0, 7]),
            ];
            for (step, ours, theirs) in sides {
                if let (Some(one), Some(other)) = (colours(pos), colours(pos + step)) {
                    assert_eq!(ours.map(|it| one[it]), theirs.map(|it| other[it]), "{pos}");
                    pairs += 1;
                }
            }
        }
        assert!(pairs > 100);
    }
}

#[test]
fn no_property_has_the_name_of_an_attribute_and_the_released_names_are_read() {
    let mut dungeon = as_dungeon(parse(GATES));
    dungeon.rooms[0].template = "nave".into();
    dungeon.rooms.reverse();
    let map = Saved::dungeon(&dungeon, "tmx").text();
    let tree = roxmltree::Document::parse(&map).unwrap();
    let attributes = tree
        .descendants()
        .flat_map(|node| node.attributes())
        .map(|it| it.name());
    let attributes = Vec::from_iter(attributes.chain(["template"]));
    assert!(attributes.contains(&"tiledversion"));
    for property in tree
        .descendants()
        .filter(|node| node.has_tag_name("property"))
    {
        assert!(
            !attributes.contains(&property.attribute("name").unwrap()),
            "{property:?}"
        );
    }
    let released = map
        .replace("\"room_", "\"")
        .replace("\"format_version", "\"version");
    assert_eq!(as_dungeon(parse(&released)), dungeon);
}
