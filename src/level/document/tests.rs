//! Any run of edits, on any kind of level, can be undone, redone, saved and opened.

use rand::RngExt;

use super::*;
use crate::{
    Cancel, Kind, Pos, Rect, Seed,
    cube::{Cell, Cube, CubeEdit, CubeSettings},
    dungeon::{
        Door, Dungeon, Recipe,
        edit::{Brush, DungeonEdit, Piece},
        sketch::sketch,
    },
    formats::{self, ExportOptions},
    logic::{Importance, Rule, World, WorldEdit, WorldSettings},
    seed::{Draw, Rng},
};

const NAMES: [&str; 6] = [
    "A",
    "<b>&\"",
    "=1+1",
    "Clé",
    "Key: Red",
    "two\nlines \\ // here",
];

fn generate(kind: Kind, seed: Seed) -> Level {
    let mut recipe = Recipe::default();
    (
        recipe.layout.length,
        recipe.locks.generations,
        recipe.shrines,
    ) = (20.0, 5, 1);
    match kind {
        Kind::Dungeon => Level::Dungeon(Dungeon::generate(&recipe, seed).unwrap()),
        Kind::Cube => Level::Cube(Cube::generate(&CubeSettings::at_difficulty(2), seed).unwrap()),
        Kind::World => Level::World(
            World::generate(&WorldSettings::default(), seed, &Cancel::default()).unwrap(),
        ),
    }
}

fn any_edit(level: &Level, rng: &mut Rng) -> Edit {
    let name = NAMES[rng.below(NAMES.len())].to_owned();
    match level {
        _ if rng.below(25) == 0 => generate(level.kind(), Seed(rng.random())).into(),
        Level::Dungeon(dungeon) => dungeon_edit(dungeon, name, rng).into(),
        Level::World(world) => world_edit(world, name, rng).into(),
        Level::Cube(cube) => {
            let [from, to] = [(); 2].map(|()| Cell::at(rng.below(Cell::COUNT)));
            CubeEdit::Paint(to, cube.tile(from)).into()
        }
    }
}

fn dungeon_edit(dungeon: &Dungeon, name: String, rng: &mut Rng) -> DungeonEdit {
    let floor: Vec<Pos> = dungeon.floor().collect();
    let on_floor = floor[rng.below(floor.len())];
    let near = on_floor + Pos::new(rng.random_range(-9..9), rng.random_range(-9..9));
    let piece = dungeon.piece_at(on_floor).unwrap_or(Piece::Start);
    let [room, other] = [(); 2].map(|()| rng.pick(&dungeon.rooms).unwrap().id);
    match rng.below(13) {
        0 => DungeonEdit::AddRoom(Rect::new(near.x, near.y, 4, 3)),
        1 => DungeonEdit::Join(room, other),
        2 => DungeonEdit::Paint(Brush::Floor, vec![near]),
        3 => DungeonEdit::Paint(Brush::Wall, vec![on_floor]),
        4 => DungeonEdit::PlaceDoor(Door::new(on_floor, None)),
        5 => DungeonEdit::PlaceItem(on_floor, name),
        6 => DungeonEdit::PlaceObject(on_floor, name),
        7 => DungeonEdit::Move(piece, near),
        8 if dungeon.rooms.len() > 2 => DungeonEdit::Remove(piece),
        9 => DungeonEdit::SetDoor(Door::new(
            rng.pick(&dungeon.doors).map_or(near, |door| door.pos),
            Some(Rule::item(name)),
        )),
        10 => DungeonEdit::Rename(piece, name),
        11 => DungeonEdit::SetNote(room, name),
        _ => DungeonEdit::Pin(piece, true),
    }
}

fn world_edit(world: &World, name: String, rng: &mut Rng) -> WorldEdit {
    let [from, to] = [(); 2].map(|()| rng.below(world.regions.len()));
    let spots: Vec<_> = world.locations().map(|(spot, _)| spot).collect();
    match (rng.below(10), rng.pick(&spots).copied()) {
        (0, _) => WorldEdit::AddRegion {
            cell: None,
            from: Some(from),
        },
        (1, _) => WorldEdit::RemoveRegion(from),
        (2, _) => WorldEdit::RenameRegion(from, name),
        (3, _) => WorldEdit::AddExit {
            from,
            to,
            both_ways: rng.random(),
        },
        (4, _) => WorldEdit::SetItem {
            name,
            importance: Importance::Key,
            copies: 2,
        },
        (5, Some(spot)) => WorldEdit::SetLocationRule(spot, Rule::item(name)),
        (6, Some(spot)) => {
            WorldEdit::Place(spot, rng.pick(&world.items).map(|item| item.name.clone()))
        }
        (7, Some(spot)) => WorldEdit::Pin(spot, true),
        (8, Some(spot)) => WorldEdit::RemoveLocation(spot),
        _ => WorldEdit::AddLocation(from),
    }
}

/// Documents of each kind after random edits, each with the level that it began as.
fn edited_documents() -> impl Iterator<Item = (Level, Document)> {
    let cases = [Kind::Dungeon, Kind::Cube, Kind::World]
        .map(|kind| (0..6).map(move |seed| (kind, Seed(seed))));
    cases.into_iter().flatten().map(|(kind, seed)| {
        let (first, mut rng) = (generate(kind, seed), seed.stream("edits"));
        let (mut document, mut gesture) = (Document::new(first.clone()), Gesture::default());
        for _ in 0..40 {
            let edit = any_edit(document.level(), &mut rng);
            gesture = if rng.random() {
                gesture.next()
            } else {
                gesture
            };
            match rng.below(12) {
                0 => document.undo(),
                1 => document.redo(),
                2 => _ = document.apply(edit, Step::Revise(gesture)),
                _ => _ = document.apply(edit, Step::Add(gesture)),
            }
        }
        assert_ne!(**document.level(), first);
        (first, document)
    })
}

#[test]
fn any_edits_undone_give_back_the_first_document_and_redone_the_last() {
    for (first, mut document) in edited_documents() {
        let (last, steps) = (document.level().clone(), document.past.len());
        (0..steps).for_each(|_| document.undo());
        assert!(**document.level() == first && !document.is_modified() && !document.can_undo());
        (0..steps).for_each(|_| document.redo());
        assert!(*document.level() == last && document.is_modified());
    }
}

#[test]
fn any_document_saved_and_opened_is_equal_to_itself() {
    let folder = tempfile::tempdir().unwrap();
    for (_, document) in edited_documents() {
        for path in ["level.ron", "level.json"].map(|name| folder.path().join(name)) {
            formats::save(document.level(), &path, &ExportOptions::default()).unwrap();
            assert_eq!(formats::open(&path).unwrap(), **document.level());
        }
    }
}

#[test]
fn one_gesture_is_one_step() {
    let mut document = Document::new(Level::Dungeon(sketch("@...>")));
    let place = |x| Edit::from(DungeonEdit::PlaceObject(Pos::new(x, 1), "rat".into()));
    let rats = |document: &Document| document.level().metrics().number("objects");
    let (brush, drag) = (Gesture::default(), Gesture::default().next());
    document.apply(place(2), Step::Add(brush)).unwrap();
    document.apply(place(3), Step::Add(brush)).unwrap();
    assert_eq!(rats(&document), Some(2.0));
    document.undo();
    assert_eq!(rats(&document), Some(0.0));
    document.apply(place(2), Step::Revise(drag)).unwrap();
    document.apply(place(3), Step::Revise(drag)).unwrap();
    assert_eq!(
        (rats(&document), document.past.len(), document.can_redo()),
        (Some(1.0), 1, false)
    );
}
