//! The furniture stage, and taking out what it added.

use std::collections::BTreeMap;

use super::{
    casting::cast,
    chamber::{Chamber, Placing},
    floor::{Fill, FloorSpace, Kept},
    halls::Grounds,
    names::{self, Names},
    room_map::RoomMap,
    site::{Site, Sites},
};
use crate::{
    Pos, Seed,
    dungeon::{
        Dungeon, Prop,
        theme::{
            furnishing::{Furnishing, Role},
            piece::{Piece, Relation},
        },
    },
    seed::{Draw, Rng},
};

/// Few enough that the largest level still opens from its file.
const MOST_PROPS: usize = 240_000;

/// The fewest tiles of a room in which the goal is moved to the place of honour.
const ARENA: usize = 25;

/// Takes out the props, roles and names that `theme` gave. All that is pinned stays, and so do
/// the hints of secret doors, what templates gave, and the role and name of a room where a
/// designer changed either.
pub(crate) fn clear(dungeon: &mut Dungeon, theme: &Furnishing) {
    let (rooms, is_settled) = (RoomMap::of(dungeon), dungeon.settled_rooms());
    let stays = |pos| rooms.at(pos).is_some_and(|room| is_settled[room]);
    (dungeon.props).retain(|prop| prop.pinned || prop.kind == Prop::HINT || stays(prop.pos));
    for index in 0..dungeon.rooms.len() {
        let drawn_as = dungeon.drawn_as(&dungeon.rooms[index]);
        let room = &mut dungeon.rooms[index];
        let role = (drawn_as.as_ref()).or(theme.role(&room.role).map(|known| &known.role));
        if !room.pinned && role.is_some_and(|role| names::is_generated(theme, role, &room.name)) {
            room.name.clear();
            if drawn_as.is_none() {
                room.role.clear();
            }
        }
    }
}

/// Gives the rooms of a themed dungeon their roles, names and furniture, and moves the start, the
/// goal and the keys to the best places within their rooms. No proof is changed by that.
pub(crate) fn place(dungeon: &mut Dungeon, seed: Seed) {
    let Some(theme) = dungeon.theme().cloned() else {
        return;
    };
    let (theme, rng) = (theme.furnishing(), &mut seed.stream("furniture"));
    dungeon.objects.retain(|object| object.pinned);
    let sites = Sites::of(dungeon).all;
    let roles = cast(dungeon, &sites, &theme.roles, rng);
    let mut floor = FloorSpace::of(dungeon, &sites);
    let mut players = players_by_room(dungeon, &mut floor);
    let mut names = Names::new(theme, &dungeon.rooms);
    let allowance = MOST_PROPS.saturating_sub(dungeon.props.len()) / sites.len().max(1);
    for (site, role) in sites.iter().zip(roles) {
        let players = players.remove(&site.room).unwrap_or_default();
        match role.filter(|_| !is_finished(dungeon, site, &floor)) {
            Some(role) => {
                // A stream for each room, so that a change to one moves nothing in the others.
                let seed = seed.derive("room", dungeon.rooms[site.room].id.0.into());
                let room = &dungeon.rooms[site.room];
                let (drawn_as, is_ready) =
                    (dungeon.drawn_as(room), dungeon.is_ready_furnished(room));
                let set = Set {
                    theme,
                    role,
                    site,
                    allowance: if is_ready { 0 } else { allowance },
                };
                set.dress(dungeon, &mut floor, &players, &mut seed.stream("furniture"));
                let room = &mut dungeon.rooms[site.room];
                if room.role.is_empty() && !is_ready {
                    room.role.clone_from(&role.role);
                }
                let title = drawn_as
                    .as_ref()
                    .or(Some(&role.role).filter(|&it| *it == room.role));
                if let Some(title) = title.filter(|_| room.name.is_empty()) {
                    room.name = names.next(title, rng);
                }
            }
            None => (players.iter()).for_each(|player| player.stay(dungeon, &mut floor)),
        }
    }
    let mut grounds = Grounds::new(dungeon, &mut floor);
    for piece in theme.halls.iter().chain(&theme.ground) {
        if is_wanted(piece, rng) {
            grounds.add(piece, rng);
        }
    }
    let (props, left) = (
        grounds.props,
        MOST_PROPS.saturating_sub(dungeon.props.len()),
    );
    dungeon.props.extend(props.into_iter().take(left));
}

/// Whether a designer has pinned it with a role or with furniture.
fn is_finished(dungeon: &Dungeon, site: &Site, floor: &FloorSpace) -> bool {
    let room = &dungeon.rooms[site.room];
    let is_furnished = || {
        site.tiles
            .iter()
            .any(|&pos| floor.cell(pos).fill == Fill::Solid)
    };
    room.pinned && (!room.role.is_empty() || is_furnished())
}

fn is_wanted(piece: &Piece, rng: &mut Rng) -> bool {
    (piece.chance).is_none_or(|chance| rng.below(100) < chance as usize)
}

/// Something that staging may move within its room.
#[derive(Clone, Copy)]
enum Player {
    Goal,
    Item(usize),
    Start,
}

impl Player {
    fn pos(self, dungeon: &mut Dungeon) -> &mut Pos {
        match self {
            Self::Goal => &mut dungeon.goal,
            Self::Item(index) => &mut dungeon.items[index].pos,
            Self::Start => &mut dungeon.start,
        }
    }

    fn kept(self) -> Kept {
        match self {
            Self::Goal => Kept::Goal,
            _ => Kept::Thing,
        }
    }

    fn stay(self, dungeon: &mut Dungeon, floor: &mut FloorSpace) {
        floor.keep(*self.pos(dungeon), self.kept());
    }
}

/// Those that may move, by the index of their room. The others are marked on `floor`.
fn players_by_room(dungeon: &mut Dungeon, floor: &mut FloorSpace) -> BTreeMap<usize, Vec<Player>> {
    let items = (0..dungeon.items.len()).map(Player::Item);
    let mut by_room = BTreeMap::<_, Vec<_>>::new();
    for player in [Player::Goal]
        .into_iter()
        .chain(items)
        .chain([Player::Start])
    {
        let is_pinned = matches!(player, Player::Item(index) if dungeon.items[index].pinned);
        match floor.cell(*player.pos(dungeon)).room {
            Some(room) if !is_pinned && !is_guarded(dungeon, room as usize) => {
                by_room.entry(room as usize).or_default().push(player)
            }
            _ => player.stay(dungeon, floor),
        }
    }
    by_room
}

/// Whether a plan has put the room's things where no player can miss them.
fn is_guarded(dungeon: &Dungeon, room: usize) -> bool {
    let plan = dungeon
        .recipe
        .as_ref()
        .and_then(|recipe| recipe.plan.as_ref());
    plan.is_some_and(|plan| plan.guards(&dungeon.rooms[room].region))
}

/// A room with its role.
struct Set<'a> {
    theme: &'a Furnishing,
    role: &'a Role,
    site: &'a Site,
    /// Its share of [`MOST_PROPS`].
    allowance: usize,
}

impl Set<'_> {
    /// The centrepiece goes in first, the players before it, and the rest round them.
    fn dress(
        &self,
        dungeon: &mut Dungeon,
        floor: &mut FloorSpace,
        players: &[Player],
        rng: &mut Rng,
    ) {
        let is_central = |piece: &&Piece| {
            matches!(piece.at, Relation::Head | Relation::Middle) || piece.at.follows()
        };
        let central = self.role.furniture.iter().take_while(is_central).count();
        let (centrepiece, rest) = self.role.furniture.split_at(central);
        let has_chest = self.site.earns_chest(Some(self.role));

        // A small room may have no other tile that the ways through it can do without.
        let is_cramped =
            |player: &Player| matches!(player, Player::Goal) && self.site.tiles.len() < ARENA;
        let (staying, players): (Vec<Player>, Vec<Player>) =
            players.iter().copied().partition(is_cramped);
        (staying.iter()).for_each(|player| player.stay(dungeon, floor));

        let mut chamber = Chamber::new(dungeon, self.site, floor);
        let has_goal = players.iter().any(|player| player.kept() == Kept::Goal);
        if has_goal && chamber.is_too_narrow_for_goal()
            || !chamber.leave_room_for(players.len() + usize::from(has_chest))
        {
            return (players.iter()).for_each(|player| player.stay(dungeon, floor));
        }
        chamber.allowance = self.allowance;
        chamber.arrange(centrepiece, rng);
        let places = Vec::from_iter(players.iter().map(|player| chamber.honour(player.kept())));
        if has_chest {
            chamber.honour(Kept::Thing);
        }
        chamber.arrange(rest, rng);
        chamber.arrange(&self.theme.every_room, rng);

        let props = chamber.props;
        dungeon.props.extend(props);
        for (player, place) in players.iter().zip(places) {
            let pos = player.pos(dungeon);
            *pos = place.unwrap_or(*pos);
        }
    }
}

impl Chamber<'_> {
    fn arrange(&mut self, pieces: &[Piece], rng: &mut Rng) {
        let ahead = self.frame.ahead;
        let [right, left] = ahead.sides();
        let mut before = Vec::new();
        let size = self.size;
        for piece in (pieces.iter()).filter(|it| it.only.is_empty() || it.only.contains(&size)) {
            let placing = &mut Placing::new(piece);
            match piece.at {
                _ if !is_wanted(piece, rng) => {}
                Relation::Head => self.at_head(placing),
                Relation::Middle => self.in_middle(placing),
                Relation::Flank => self.flanking(placing, &before),
                Relation::Seats => self.seating(placing, &before),
                Relation::Around => self.around(placing, &before),
                Relation::Aisle => self.along_aisle(placing),
                Relation::Rows => self.in_rows(placing),
                Relation::Walls => {
                    self.along_walls(placing, &[ahead, right, left, ahead.opposite()])
                }
                Relation::Back => self.along_walls(placing, &[ahead]),
                Relation::Sides => self.along_walls(placing, &[right, left]),
                Relation::Corners => self.in_corners(placing),
                Relation::Niches => self.in_niches(placing),
                Relation::Doors => self.beside_doors(placing),
                Relation::Heap => self.in_heap(placing, rng),
                Relation::Patch => self.in_patch(placing, rng),
                Relation::Pool => self.in_pool(placing, rng),
                Relation::Strewn => self.strewn(placing, rng),
            }
            if piece.at.follows() {
                before.extend(
                    placing
                        .tiles
                        .iter()
                        .filter(|_| piece.at == Relation::Around),
                );
            } else {
                before = std::mem::take(&mut placing.tiles);
            }
        }
    }
}
