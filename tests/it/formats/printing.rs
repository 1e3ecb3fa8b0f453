//! The printed adventure. Its HTML is also well-formed XML, and is read back as that.

use std::collections::BTreeSet;

use roxmltree::{Document, Node, ParsingOptions};
use serde_json::json;
use undercroft::{
    Grid,
    cube::Game,
    dungeon::Theme,
    formats::{Export, ExportView},
};

use super::{
    ink::{in_ink, words},
    themed::generated,
    *,
};

/// An HTML parser needs no namespace for `xlink`, so one is added.
fn printed(level: &Level, view: ExportView, floor: u32) -> String {
    let html = Saved::with(level, "html", in_ink(view, floor)).text();
    html.replacen("<html", r#"<html xmlns:xlink="xlink""#, 1)
}

fn page(html: &str) -> Document<'_> {
    let options = ParsingOptions {
        allow_dtd: true,
        ..ParsingOptions::default()
    };
    Document::parse_with_options(html, options).unwrap()
}

fn all<'a, 'b>(within: Node<'a, 'b>, tag: &str) -> Vec<Node<'a, 'b>> {
    within
        .descendants()
        .filter(|node| node.has_tag_name(tag))
        .collect()
}

fn with_id<'a, 'b>(page: &'a Document<'b>, id: &str) -> Node<'a, 'b> {
    page.descendants()
        .find(|node| node.attribute("id") == Some(id))
        .unwrap()
}

fn text(node: Node) -> String {
    let texts = node
        .descendants()
        .filter(Node::is_text)
        .filter_map(|it| it.text());
    Vec::from_iter(String::from_iter(texts).split_whitespace()).join(" ")
}

fn cells(table: Node) -> Vec<Vec<String>> {
    let row = |row: Node| all(row, "td").into_iter().map(text).collect();
    all(table, "tr").into_iter().skip(1).map(row).collect()
}

/// The numbers on the pages of maps.
fn mapped(page: &Document) -> BTreeSet<usize> {
    let maps = page.descendants().filter(|it| {
        it.attribute("class") == Some("map") || it.attribute("class") == Some("map page")
    });
    maps.flat_map(words).flat_map(str::parse).collect()
}

fn hall(width: i32, height: i32) -> Level {
    let tiles = Grid::new(width, height, Tile::Floor);
    Level::Dungeon(Dungeon::new(
        tiles,
        Pos::new(0, 0),
        Pos::new(width - 1, height - 1),
    ))
}

#[test]
fn the_key_tells_what_a_room_holds_and_where_its_ways_lead() {
    let html = printed(&parse(SYMBOLS), ExportView::Designer, 0);
    let page = page(&html);
    let entries = Vec::from_iter(all(page.root(), "article").into_iter().map(text));
    let names = entries.iter().map(|entry| entry.split(' ').nth(1).unwrap());
    let order = [
        "Hall", "Hoard", "Library", "Barracks", "Store", "Well", "Tombs", "Chapel",
    ];
    assert_eq!(Vec::from_iter(names), order);
    for (number, words) in [
        (1, "Holds: the start."),
        (1, "East: door to 3 South: secret door to 2"),
        (2, "Holds: a chest."),
        (3, "South: barred door (opens from the other side) to 6"),
        (4, "key A, for the door between 4 and 5"),
        (5, "West: one-way door (no way back) to 6"),
        (6, "Pit to 7 (Crypt)"),
        (7, "Stair up to 5 (Ground)"),
    ] {
        assert!(
            entries[number - 1].contains(words),
            "{}",
            entries[number - 1]
        );
    }
    let keys = cells(with_id(&page, "keys"));
    assert_eq!(keys[1], ["L1", "Lever 1", "6", "the door between 7 and 8"]);
    let legs = cells(with_id(&page, "solution"));
    assert_eq!(
        legs[1][1..3],
        ["3 → locked door (uses up a small key) → 4", "Take key A"]
    );
    assert_eq!(legs[3][1], "6 → pit → 7");
}

#[test]
fn every_room_is_on_a_map_and_in_the_key_and_the_file_stands_alone() {
    for theme in Theme::built_in() {
        let dungeon = generated(theme, 2);
        let level = Level::Dungeon(dungeon.clone());
        let html = printed(&level, ExportView::Designer, 0);
        let page = page(&html);
        assert_eq!(mapped(&page), BTreeSet::from_iter(1..=dungeon.rooms.len()));
        let key = text(with_id(&page, "rooms"));
        assert!(
            (dungeon.rooms.iter())
                .all(|it| key.contains(&it.name) && key.contains(&it.description))
        );

        let ids = Vec::from_iter(page.descendants().filter_map(|node| node.attribute("id")));
        assert_eq!(ids.len(), BTreeSet::from_iter(&ids).len());
        let attributes = page.descendants().flat_map(|node| node.attributes());
        for link in attributes.filter(|it| ["href", "src"].contains(&it.name())) {
            assert!(ids.contains(&link.value().strip_prefix('#').unwrap()));
        }
        assert!(
            !["<script", "http", "@import"]
                .iter()
                .any(|it| html.contains(it))
        );

        let legs = cells(all(with_id(&page, "solution"), "table")[0]);
        let steps: f64 = legs.iter().map(|leg| leg[3].parse::<f64>().unwrap()).sum();
        assert_eq!(level.metrics().number("path_length"), Some(steps));
    }
}

#[test]
fn one_floor_keeps_the_numbers_that_it_has_in_the_whole() {
    let [ground, crypt] = [1, 2].map(|floor| printed(&parse(SYMBOLS), ExportView::Designer, floor));
    assert_eq!(mapped(&page(&ground)), BTreeSet::from_iter(1..=6));
    assert_eq!(mapped(&page(&crypt)), BTreeSet::from([7, 8]));
    assert_eq!(all(page(&crypt).root(), "article").len(), 2);
}

#[test]
fn a_large_map_is_turned_or_split_so_that_it_fits_and_can_be_read() {
    for (width, height, pages, is_turned) in
        [(9, 5, 1, false), (56, 20, 1, true), (150, 70, 4, false)]
    {
        let html = printed(&hall(width, height), ExportView::Player, 0);
        let page = page(&html);
        let maps = all(page.root(), "svg");
        assert_eq!(maps.len(), pages);
        for map in &maps[usize::from(pages > 1)..] {
            let size = map.attribute("viewBox").unwrap().split(' ');
            let size = Vec::<f32>::from_iter(size.flat_map(str::parse::<f32>));
            // It is printed 186 mm wide, and a square has 100 units.
            let millimetres = 186.0 / size[2];
            assert!(
                100.0 * millimetres >= 2.75 && size[3] * millimetres < 238.5,
                "{size:?}"
            );
            let compass = all(*map, "use").pop().unwrap();
            assert_eq!(
                compass
                    .attribute("transform")
                    .unwrap()
                    .starts_with("matrix(0 "),
                is_turned
            );
        }
    }
    let folder = TempDir::new().unwrap();
    let mut specks = Grid::new(4096, 410, Tile::Void);
    let places = undercroft::Rect::new(0, 0, 82, 9).positions();
    places.for_each(|pos| specks[Pos::new(pos.x * 50, pos.y * 50)] = Tile::Floor);
    let vast = Level::Dungeon(Dungeon::new(specks, Pos::new(0, 0), Pos::new(50, 0)));
    let refusal = Export::default().save(&vast, folder.path().join("vast.html"));
    assert!(
        refusal
            .unwrap_err()
            .to_string()
            .contains("pages of maps, and may have 300")
    );
}

#[test]
fn a_shrine_s_printed_moves_win_even_if_its_file_has_wrong_ones() {
    let [_, mut dungeon] = dungeons();
    let cube = dungeon
        .items
        .iter_mut()
        .find_map(|item| item.shrine.as_mut())
        .unwrap();
    cube.solution.as_mut().unwrap().pop();
    let start = Game::new(cube);
    let html = printed(&Level::Dungeon(dungeon), ExportView::Designer, 0);
    let page = page(&html);
    let row = cells(all(with_id(&page, "solution"), "table")[1]).remove(0);
    let play = |game: Game, name: &str| game.play(name.parse().unwrap()).unwrap();
    let end = row[2].split(' ').fold(start, play);
    assert!(end.is_won() && end.turns().to_string() == row[1]);
    assert!(!text(with_id(&page, "shrines")).contains(&row[2]));
}

#[test]
fn names_stay_text() {
    let name = |nth| json!(format!("</svg></style><script>{nth}&amp;\u{1b}"));
    let mut level = written(&parse(SYMBOLS));
    let fields = [
        "/rooms/0/name",
        "/floors/0/name",
        "/objects/0/kind",
        "/props/0/kind",
        "/items/0/name",
    ];
    for (nth, field) in fields.iter().enumerate() {
        *level.pointer_mut(field).unwrap() = name(nth);
    }
    (level["title"], level["rooms"][0]["note"]) = (name(5), name(6));
    let html = printed(&parse(&level.to_string()), ExportView::Designer, 0);
    assert!(!html.contains("<script") && !html.contains('\u{1b}'));
    let shown = text(page(&html).root());
    for nth in 0..=6 {
        assert!(
            shown.contains(&format!("</svg></style><script>{nth}&amp;")),
            "{nth}"
        );
    }
}

#[test]
fn the_player_s_file_has_no_word_of_the_puzzle() {
    let mut level = written(&parse(SYMBOLS));
    (level["seed"], level["rooms"][0]["note"]) = (json!("987654321"), json!("Ambush"));
    level["rooms"][0]["description"] = json!("Something lurks");
    let level = parse(&level.to_string());
    let [designer, player] = [ExportView::Designer, ExportView::Player].map(|view| {
        let html = printed(&level, view, 0).to_lowercase();
        html.split_once("</style>").unwrap().1.to_owned()
    });
    for word in [
        "987654321",
        "ambush",
        "lurks",
        "hoard",
        "secret",
        "key",
        "lock",
        "lever",
        "barred",
        "monster",
        "chest",
        "goal",
        "solution",
        "steps",
    ] {
        assert!(designer.contains(word) && !player.contains(word), "{word}");
    }
}

#[test]
fn the_title_is_the_one_asked_for_or_the_level_s_or_its_theme_s_or_the_file_s() {
    let folder = TempDir::new().unwrap();
    let title = |level: &Level, asked: Option<&str>, view| {
        let (mut export, path) = (
            Export::new(in_ink(view, 0)),
            folder.path().join("old_mill.html"),
        );
        export.title = asked.map(str::to_owned);
        export.save(level, &path).unwrap();
        let html = std::fs::read_to_string(path).unwrap();
        html.split(['<', '>'])
            .skip_while(|&it| it != "title")
            .nth(1)
            .unwrap()
            .to_owned()
    };
    let themed = Level::Dungeon(generated(&Theme::named("tomb").unwrap(), 1));
    let mut own = written(&themed);
    own["title"] = json!("The Barrow");
    let own = parse(&own.to_string());
    for view in [ExportView::Designer, ExportView::Player] {
        assert_eq!(title(&own, Some("Night One"), view), "Night One");
        assert_eq!(title(&own, None, view), "The Barrow");
        assert_eq!(title(&hall(3, 3), None, view), "Old mill");
    }
    let usual = title(&themed, None, ExportView::Designer);
    assert!(
        usual.starts_with("The ") && usual.ends_with(" Tomb"),
        "{usual}"
    );
    assert_eq!(title(&themed, None, ExportView::Player), usual);
}
