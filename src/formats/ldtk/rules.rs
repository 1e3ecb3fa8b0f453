//! The auto-layer rules, by which LDtk draws the art from the int grid as we do.

use serde_json::{Value, json};

use super::ids::Uid;
use crate::{
    Grid, Pos,
    art::{Facing, Skin, Sprite},
    dungeon::{Tile, theme::art::Paving},
};

const HERE: Pos = Pos::new(0, 0);
const NORTH: Pos = Pos::new(0, -1);
/// In the order of a wall's bits.
const CORNERS: [Pos; 4] = [
    Pos::new(1, -1),
    Pos::new(1, 1),
    Pos::new(-1, 1),
    Pos::new(-1, -1),
];

/// The tiles that the int grid numbers from 1. Void is 0.
pub(super) const GRID_VALUES: [Tile; 4] = [Tile::Floor, Tile::Corridor, Tile::Door, Tile::Wall];

pub(super) fn grid_value(tile: Tile) -> u8 {
    let known = (1..).zip(GRID_VALUES).find(|&(_, known)| known == tile);
    known.map_or(0, |(value, _)| value)
}

/// The int grid's one group of values, which decides where a wall has an edge.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Group {
    /// A theme's wall has an edge toward these.
    Walkable,
    /// A plain wall has an edge toward all else.
    Masonry,
}

impl Group {
    pub const UID: i32 = Uid::GROUP.0 as i32;

    pub fn of(skin: &Skin) -> Self {
        match skin.is_themed() {
            true => Self::Walkable,
            false => Self::Masonry,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Walkable => "walkable",
            Self::Masonry => "masonry",
        }
    }

    pub fn contains(self, tile: Tile) -> bool {
        match self {
            Self::Walkable => tile.is_walkable(),
            Self::Masonry => matches!(tile, Tile::Wall | Tile::Door),
        }
    }

    /// What a neighbour must be for a wall to have an edge toward it, or none.
    fn edge(self, is_edge: bool) -> Test {
        match is_edge == (self == Self::Walkable) {
            true => Test::In(self),
            false => Test::NotIn(self),
        }
    }
}

/// What a rule asks of one tile.
#[derive(Clone, Copy)]
enum Test {
    Is(Tile),
    In(Group),
    NotIn(Group),
}

impl Test {
    fn holds(self, tile: Tile) -> bool {
        match self {
            Self::Is(wanted) => tile == wanted,
            Self::In(group) => group.contains(tile),
            Self::NotIn(group) => !group.contains(tile),
        }
    }

    /// As LDtk writes it in a pattern.
    fn number(self) -> i32 {
        let group = 1000 * (Group::UID + 1);
        match self {
            Self::Is(tile) => grid_value(tile).into(),
            Self::In(_) => group,
            Self::NotIn(_) => -group,
        }
    }
}

/// Each test with the way to its tile.
type Pattern = Vec<(Pos, Test)>;

struct Rule {
    pattern: Pattern,
    /// The one place in each square of two by two at which it applies, if not at all four.
    parity: Option<Pos>,
    /// LDtk picks one at random.
    sprites: Vec<Sprite>,
}

impl Rule {
    fn new(pattern: Pattern, sprites: impl IntoIterator<Item = Sprite>) -> Self {
        Self {
            pattern,
            parity: None,
            sprites: sprites.into_iter().collect(),
        }
    }

    fn matches(&self, tiles: &Grid<Tile>, pos: Pos) -> bool {
        let tile = |by: Pos| tiles.get(pos + by).copied().unwrap_or_default();
        self.pattern.iter().all(|&(by, test)| test.holds(tile(by)))
            && (self.parity).is_none_or(|parity| parity == Pos::new(pos.x % 2, pos.y % 2))
    }

    fn to_json(&self, uid: Uid) -> Value {
        let reach = self.pattern.iter().map(|(by, _)| by.chebyshev(HERE)).max();
        let reach = reach.unwrap_or_default() as i32;
        let mut pattern = Grid::new(2 * reach + 1, 2 * reach + 1, 0);
        for &(by, test) in &self.pattern {
            pattern[by + Pos::new(reach, reach)] = test.number();
        }
        let (modulo, offset) = self.parity.map_or((1, HERE), |parity| (2, parity));
        json!({
            "uid": uid, "size": pattern.width(), "pattern": pattern.cells(),
            "tileRectsIds": Vec::from_iter(self.sprites.iter().map(|sprite| [sprite.index()])),
            "xModulo": modulo, "yModulo": modulo, "xOffset": offset.x, "yOffset": offset.y,
            "active": true, "breakOnMatch": true, "outOfBoundsValue": 0, "invalidated": false,
            "alpha": 1, "chance": 1, "flipX": false, "flipY": false, "checker": "None",
            "tileMode": "Single", "pivotX": 0, "pivotY": 0, "tileXOffset": 0, "tileYOffset": 0,
            "tileRandomXMin": 0, "tileRandomXMax": 0, "tileRandomYMin": 0, "tileRandomYMax": 0,
            "perlinActive": false, "perlinSeed": 0, "perlinScale": 0.2, "perlinOctaves": 2,
        })
    }
}

/// The rules for each of [`GRID_VALUES`]. The first that matches a tile draws it.
pub(super) struct Rules {
    skin: Skin,
    groups: [Vec<Rule>; 4],
}

impl Rules {
    pub fn of(skin: &Skin) -> Self {
        Self {
            groups: [floors(skin), corridors(), doors(), walls(skin)],
            skin: skin.clone(),
        }
    }

    /// The rule that draws the tile at `pos`, and what it draws there.
    pub fn apply(&self, tiles: &Grid<Tile>, pos: Pos) -> Option<(Uid, Sprite)> {
        let group = usize::from(grid_value(tiles[pos])).checked_sub(1)?;
        let mut rules = self.groups[group].iter().enumerate();
        let (index, rule) = rules.find(|(_, rule)| rule.matches(tiles, pos))?;
        let ours = (self.skin.terrain(tiles, pos)).filter(|ours| rule.sprites.contains(ours));
        Some((Uid::rule(group, index), ours.unwrap_or(rule.sprites[0])))
    }

    pub fn to_json(&self) -> Value {
        let groups = self.groups.iter().zip(GRID_VALUES).enumerate();
        let groups = groups.map(|(group, (rules, tile))| {
            let rules = rules.iter().enumerate();
            let rules = rules.map(|(index, rule)| rule.to_json(Uid::rule(group, index)));
            json!({
                "uid": Uid::rule_group(group), "name": tile.name(), "rules": Value::from_iter(rules),
                "active": true, "isOptional": false, "usesWizard": false,
                "requiredBiomeValues": [], "biomeRequirementMode": 0,
            })
        });
        groups.collect()
    }
}

fn is(tile: Tile, places: impl IntoIterator<Item = Pos>) -> Pattern {
    places.into_iter().map(|by| (by, Test::Is(tile))).collect()
}

fn floors(skin: &Skin) -> Vec<Rule> {
    let paved = |pattern: Pattern| match skin.paving() {
        Paving::Scattered => vec![Rule::new(pattern, Skin::FLAGSTONES.map(Sprite::Floor))],
        Paving::Repeated => Vec::from_iter((0..4).map(|stone| Rule {
            parity: Some(Pos::new(i32::from(stone % 2), i32::from(stone / 2))),
            ..Rule::new(pattern.clone(), [Sprite::Floor(stone)])
        })),
    };
    let (floor, wall_above) = (is(Tile::Floor, [HERE]), is(Tile::Wall, [NORTH]));
    // A pillar casts no shadow.
    let below_pillar = [is(Tile::Floor, NORTH.neighbours()), wall_above.clone()].concat();
    let shaded = Rule::new([floor.clone(), wall_above].concat(), [Sprite::ShadedFloor]);
    let rules = paved(below_pillar).into_iter().chain([shaded]);
    rules.chain(paved(floor)).collect()
}

fn corridors() -> Vec<Rule> {
    let corridor = is(Tile::Corridor, [HERE]);
    let shaded = [corridor.clone(), is(Tile::Wall, [NORTH])].concat();
    vec![
        Rule::new(shaded, [Sprite::ShadedCorridor]),
        Rule::new(corridor, [0, 1].map(Sprite::Corridor)),
    ]
}

/// A door runs between its posts, or on from the next tile of a wide gate.
fn doors() -> Vec<Rule> {
    let [north, east, south, west] = HERE.neighbours();
    let beside = [
        (is(Tile::Wall, [north, south]), Facing::Along),
        (is(Tile::Wall, [east, west]), Facing::Across),
        (is(Tile::Door, [north]), Facing::Along),
        (is(Tile::Door, [south]), Facing::Along),
        (Pattern::new(), Facing::Across),
    ];
    let rule = |(beside, facing)| {
        let pattern = [is(Tile::Door, [HERE]), beside].concat();
        Rule::new(pattern, [Sprite::Door(facing)])
    };
    beside.into_iter().map(rule).collect()
}

fn walls(skin: &Skin) -> Vec<Rule> {
    let (wall, group) = (is(Tile::Wall, [HERE]), Group::of(skin));
    let edged = skin.sprites().iter().filter_map(|&sprite| {
        let Sprite::Wall(edges) = sprite else {
            return None;
        };
        let has = |bit: usize| edges >> bit & 1 == 1;
        let sides = HERE.neighbours().into_iter().enumerate();
        // Only a theme draws corners, and only between two sides that have no edge.
        let corners = (4..).zip(CORNERS);
        let corners =
            corners.filter(|(bit, _)| skin.is_themed() && !has(bit - 4) && !has((bit - 3) % 4));
        let tests = (sides.chain(corners)).map(|(bit, by)| (by, group.edge(has(bit))));
        Some(Rule::new(
            wall.iter().copied().chain(tests).collect(),
            [sprite],
        ))
    });
    let pillar = [wall.clone(), is(Tile::Floor, HERE.neighbours())].concat();
    let pillar = Rule::new(pillar, [Sprite::Pillar]);
    [pillar].into_iter().chain(edged).collect()
}
