//! How a dungeon looks, decided once for the editor, the pictures, the terminal and the exports.
//!
//! From the bottom, a map is its [`ground`](super::ground), its [`Piece`]s and its [`Label`]s.

mod door;
mod dressing;
mod labels;
mod legend;
mod names;
mod piece;
mod things;

pub(crate) use door::{DoorState, door_terms};
pub(crate) use labels::Label;
pub(crate) use legend::Entry;
pub(crate) use piece::{Badge, End, Part, Piece};

use self::dressing::dress;
use super::Skin;
use crate::dungeon::{Door, Dungeon, Theme};

/// All that is drawn over a dungeon's terrain.
#[derive(Clone, Debug, Default)]
pub(crate) struct Look {
    pub skin: Skin,
    /// From the bottom, which is the order of [`Part`].
    pub pieces: Vec<Piece>,
    pub rooms: Vec<Label>,
    pub floors: Vec<Label>,
}

impl Look {
    /// As the designer sees it: every door is shut, and every secret marked.
    pub fn of(dungeon: &Dungeon) -> Self {
        Self::with_doors(dungeon, |_| DoorState::Shut)
    }

    /// With every kind of furniture known, turned and joined, even if the level has no theme.
    pub fn arranged(dungeon: &Dungeon) -> Self {
        let theme = dungeon.theme().or_else(|| Theme::built_in().first());
        Self::in_skin(dungeon, Skin::new(theme), |_| DoorState::Shut)
    }

    pub fn with_doors(dungeon: &Dungeon, state: impl Fn(&Door) -> DoorState) -> Self {
        let mut look = Self::in_our_art(dungeon, state);
        if let Some(painter) = &dungeon.painter {
            (look.pieces.iter_mut()).for_each(|piece| dress(dungeon, painter, piece));
        }
        look
    }

    /// With none of the designer's own tiles, of which there are no models.
    pub fn in_our_art(dungeon: &Dungeon, state: impl Fn(&Door) -> DoorState) -> Self {
        Self::in_skin(dungeon, Skin::of(dungeon), state)
    }

    fn in_skin(dungeon: &Dungeon, skin: Skin, state: impl Fn(&Door) -> DoorState) -> Self {
        let pieces = (things::props(dungeon, &skin).into_iter())
            .chain(things::objects(dungeon, &skin))
            .chain(door::pieces(dungeon, state))
            .chain(things::stairs(dungeon))
            .chain(things::items(dungeon))
            .chain(things::ends(dungeon));
        let pieces: Vec<_> = pieces.collect();
        Self {
            rooms: match skin.is_themed() {
                true => names::rooms(dungeon, &pieces),
                false => labels::rooms(dungeon, &pieces),
            },
            floors: labels::floors(dungeon),
            pieces,
            skin,
        }
    }
}
