//! Changing a dungeon by hand.

use bevy_egui::egui::Pos2;
use undercroft::{
    Direction::{East, West},
    Pos, Rect,
    dungeon::{Door, Passing, Tile},
};

use super::Editor;

impl Editor {
    /// One room, from (3, 3) to (9, 7), with the start at (4, 5) and the goal at (8, 5).
    pub fn blank() -> Self {
        let mut editor = Self::open(
            "cell.json",
            r#"{"kind": "dungeon", "tiles": [".."], "start": [0, 0], "goal": [1, 0]}"#,
        );
        editor.key("ctrl+shift+n");
        editor
    }

    /// The same, with a second room from (15, 3) to (21, 7), joined along row 5.
    pub fn two_rooms() -> Self {
        let mut editor = Self::blank();
        editor.key("r");
        editor.click_tile([18, 5]);
        editor.key("Escape");
        editor
    }

    /// Where the middle of a tile is on screen.
    pub fn tile(&mut self, [x, y]: [i32; 2]) -> Pos2 {
        let tiles = self.dungeon().tiles;
        let share = |at: i32, all: i32| (at as f32 + 0.5) / all as f32;
        self.point_in("Map", share(x, tiles.width()), share(y, tiles.height()))
    }

    pub fn click_tile(&mut self, tile: [i32; 2]) {
        let point = self.tile(tile);
        self.click_at(point);
    }

    fn drag_tiles(&mut self, from: [i32; 2], to: [i32; 2]) {
        let [from, to] = [from, to].map(|tile| self.tile(tile));
        self.drag(from, to);
    }

    /// Takes up a tool by its `key`, and puts each kind of thing on its tile.
    pub fn place(&mut self, key: &str, things: &[(&str, [i32; 2])]) {
        self.key(key);
        for &(kind, tile) in things {
            self.click(kind);
            self.click_tile(tile);
        }
    }

    fn door(&self, x: i32) -> Door {
        let mut doors = self.dungeon().doors.into_iter();
        doors.find(|door| door.pos == Pos::new(x, 5)).unwrap()
    }
}

#[test]
fn a_room_is_dragged_out_and_joined_but_never_over_another() {
    let mut editor = Editor::blank();
    editor.click("Room tool");
    editor.drag_tiles([14, 10], [19, 13]);
    let level = editor.dungeon();
    assert_eq!(
        (level.rooms[1].rect, level.check()),
        (Rect::new(14, 10, 6, 4), vec![])
    );
    editor.drag_tiles([12, 8], [16, 12]);
    assert_eq!(editor.dungeon(), level);
    assert_ne!(editor.value("Notice").unwrap(), "");
}

#[test]
fn a_dragged_room_is_one_step_of_undo_and_a_handle_resizes_it() {
    let mut editor = Editor::two_rooms();
    let before = editor.dungeon();
    editor.drag_tiles([18, 5], [24, 14]);
    let moved = editor.dungeon();
    assert_eq!(
        (moved.rooms[1].rect, moved.check()),
        (Rect::new(21, 12, 7, 5), vec![])
    );
    editor.key("ctrl+z");
    assert_eq!(editor.dungeon(), before);
    editor.key("ctrl+y");
    assert_eq!(editor.dungeon(), moved);

    let handle = editor.tile([28, 14]).lerp(editor.tile([29, 14]), 0.4);
    let to = editor.tile([31, 14]);
    editor.drag(handle, to);
    assert_eq!(editor.dungeon().rooms[1].rect, Rect::new(21, 12, 10, 5));
}

#[test]
fn keys_nudge_pin_and_delete_the_selection() {
    let mut editor = Editor::two_rooms();
    editor.click_tile([18, 4]);
    editor.key("Right");
    editor.key("l");
    let room = &editor.dungeon().rooms[1];
    assert_eq!((room.rect.x, room.pinned), (16, true));
    editor.key("Delete");
    assert!(editor.dungeon().rooms.len() == 1 && !editor.has("Selection"));
}

#[test]
fn a_room_is_named_and_typing_takes_up_no_tool() {
    let mut editor = Editor::two_rooms();
    editor.click_tile([18, 4]);
    editor.click("Role");
    editor.key("w");
    editor.enter("library");
    editor.click("Name");
    editor.enter("The stacks");
    let room = &editor.dungeon().rooms[1];
    assert_eq!((&*room.name, &*room.role), ("The stacks", "library"));
    assert!(!editor.has("Brush size"));
}

#[test]
fn a_pinned_room_outlasts_a_new_seed() {
    let mut editor = Editor::start();
    let before = editor.dungeon();
    let room = before.rooms[0].rect;
    let mut tiles = (room.x..room.x + room.w).map(|x| [x, room.y]);
    tiles.find(|&tile| {
        editor.click_tile(tile);
        editor.has("Main room")
    });
    editor.click("Pinned");
    editor.key("n");
    let after = editor.dungeon();
    assert_ne!(after.tiles, before.tiles);
    assert!(after.rooms.iter().any(|it| it.pinned && it.rect == room));
}

#[test]
fn the_shape_tool_grows_the_room_in_which_its_stroke_began() {
    let mut editor = Editor::blank();
    editor.key("h");
    editor.drag_tiles([20, 20], [22, 20]);
    assert_eq!(editor.tab(), "dungeon 1");
    editor.drag_tiles([6, 7], [6, 11]);
    let level = editor.dungeon();
    assert_eq!(level.rooms[0].rect, Rect::new(3, 3, 7, 9));
    assert_eq!(
        [6, 5].map(|x| level.tiles[Pos::new(x, 11)]),
        [Tile::Floor, Tile::Wall]
    );
}

#[test]
fn the_join_tool_parts_two_rooms_by_a_drag_and_joins_them_by_two_clicks() {
    let mut editor = Editor::two_rooms();
    editor.key("j");
    editor.drag_tiles([6, 4], [18, 4]);
    assert_eq!(editor.dungeon().tiles[Pos::new(12, 5)], Tile::Void);
    assert_ne!(editor.dungeon().check(), []);
    editor.click_tile([18, 4]);
    editor.click_tile([6, 4]);
    assert_eq!(editor.dungeon().check(), []);
}

#[test]
fn the_brushes_paint_floor_and_walls_and_erase_them() {
    let mut editor = Editor::blank();
    let walkable = |editor: &Editor| {
        let tiles = editor.dungeon().tiles;
        tiles.iter().filter(|(_, tile)| tile.is_walkable()).count()
    };
    editor.key("b");
    editor.drag_tiles([10, 5], [19, 5]);
    assert_eq!(
        (walkable(&editor), editor.dungeon().check()),
        (35 + 10, vec![])
    );
    editor.key("w");
    editor.click_tile([6, 4]);
    assert_eq!(editor.dungeon().tiles[Pos::new(6, 4)], Tile::Wall);
    editor.key("e");
    editor.click("Brush size");
    editor.click_tile([17, 5]);
    assert_eq!(walkable(&editor), 34 + 5);
    (0..3).for_each(|_| editor.key("ctrl+z"));
    assert_eq!(walkable(&editor), 35);
}

#[test]
fn the_picture_stays_still_when_the_map_grows_to_the_left() {
    let mut editor = Editor::blank();
    let start = editor.tile([4, 5]);
    editor.key("r");
    editor.click_tile([1, 15]);
    let moved = editor.dungeon().start;
    assert!(moved.x > 4 && editor.tile([moved.x, moved.y]).distance(start) < 1.5);
    editor.key("ctrl+z");
    assert!(editor.tile([4, 5]).distance(start) < 1.5);
}

#[test]
fn each_kind_of_door_is_placed_and_pairs_up_with_its_key() {
    let mut editor = Editor::blank();
    editor.key("b");
    editor.drag_tiles([10, 5], [26, 5]);
    let kinds = [
        "Plain",
        "Locked",
        "Small-key",
        "Lever",
        "One-way",
        "Barred",
        "Secret",
    ];
    for (kind, x) in kinds.into_iter().zip((11..).step_by(2)) {
        editor.place("d", &[(&format!("{kind} door"), [x, 5])]);
    }
    editor.place(
        "k",
        &[("Key", [5, 3]), ("Small key", [6, 3]), ("Lever", [7, 3])],
    );
    let names = editor.dungeon().items.into_iter().map(|item| item.name);
    assert_eq!(Vec::from_iter(names), ["A", "Small key", "Lever1"]);
    assert_eq!(editor.door(11), Door::new(Pos::new(11, 5), None));
    let rules = [13, 17].map(|x| editor.door(x).requires.unwrap().to_string());
    assert_eq!(rules, ["A", "Lever1"]);
    assert_eq!(editor.door(15).spends.unwrap(), "Small key");
    let passings = [19, 21].map(|x| editor.door(x).passing);
    assert_eq!(passings, [Passing::OneWay(East), Passing::Barred(East)]);
    assert!(editor.door(23).secret);
}

#[test]
fn a_doors_card_checks_its_rule_and_sets_its_heading() {
    let mut editor = Editor::two_rooms();
    editor.place("d", &[("Plain door", [12, 5])]);
    editor.click("Rule");
    editor.enter("A and (");
    assert_eq!(editor.door(12).requires, None);
    editor.click("Rule");
    editor.enter("A or Lamp");
    assert!(editor.shows("The level has no A yet"));
    for choice in ["One-way", "⬅ West", "Secret", "Uses up a key"] {
        editor.click(choice);
    }
    let door = editor.door(12);
    assert_eq!(door.requires.unwrap().to_string(), "A or Lamp");
    assert_eq!((door.passing, door.secret), (Passing::OneWay(West), true));
    assert_eq!(door.spends.unwrap(), "Small key");
}

#[test]
fn doors_follow_a_key_that_is_renamed() {
    let mut editor = Editor::two_rooms();
    editor.place("d", &[("Locked door", [12, 5])]);
    editor.place("k", &[("Key", [5, 4])]);
    editor.click("Name");
    editor.enter("Skull");
    assert_eq!(editor.door(12).requires.unwrap().to_string(), "Skull");
}

#[test]
fn stairs_lead_to_a_new_floor_and_go_with_it() {
    let mut editor = Editor::blank();
    editor.key("u");
    editor.click("Add a floor");
    editor.click("Name of floor 2");
    editor.enter("Cellar");
    let cellar = editor.dungeon().floors[1].rect;
    editor.click_tile([6, 4]);
    editor.click_tile([cellar.x + 20, 20]);
    editor.click("From here");
    let stair = &editor.dungeon().stairs[0];
    let ends = (Pos::new(6, 4), Pos::new(cellar.x + 6, 4));
    assert_eq!(((stair.from, stair.to), stair.one_way), (ends, true));
    editor.click("Remove Cellar");
    assert_eq!(editor.dungeon().stairs, []);
    assert!(
        editor
            .value("Notice")
            .unwrap()
            .starts_with("That took away")
    );
}

#[test]
fn a_stroke_of_solid_props_skips_what_is_in_the_way_and_can_bar_the_goal() {
    let mut editor = Editor::blank();
    editor.key("i");
    editor.click("statue");
    editor.drag_tiles([6, 1], [6, 9]);
    let props = editor.dungeon().props;
    assert!(props.len() == 5 && props.iter().all(|it| it.solid && it.kind == "statue"));
    assert_eq!(editor.value("Verdict").unwrap(), "Cannot be finished");
    editor.click_tile([6, 5]);
    editor.click("Solid");
    assert_eq!(editor.value("Verdict").unwrap(), "Never stuck");
}

#[test]
fn objects_the_start_and_the_goal_go_where_they_are_clicked() {
    let mut editor = Editor::two_rooms();
    editor.place("o", &[("potion", [5, 4])]);
    for (key, tile) in [("s", [3, 7]), ("g", [20, 6]), ("g", [30, 20])] {
        editor.key(key);
        editor.click_tile(tile);
    }
    let level = editor.dungeon();
    assert_eq!(
        (level.objects[0].pos, &*level.objects[0].kind),
        (Pos::new(5, 4), "potion")
    );
    assert_eq!((level.start, level.goal), (Pos::new(3, 7), Pos::new(20, 6)));
}
