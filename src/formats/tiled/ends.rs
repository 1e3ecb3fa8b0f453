//! A start and a goal for a map that may not mark them.

use std::collections::BTreeSet;

use crate::{
    Pos,
    dungeon::{Dungeon, walk::Walker},
    formats::error::Flaw,
};

/// Which of the two a map may leave out.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ends {
    /// In a map that had both, one alone was deleted by mistake.
    BothOrNeither,
    Any,
    /// The map is one room.
    Unneeded,
}

impl Ends {
    /// Gives `dungeon` the start and the goal that were `given`, or else a guess and a warning.
    pub fn place(self, dungeon: &mut Dungeon, given: [Option<Pos>; 2]) -> Result<(), Flaw> {
        if self == Self::Unneeded {
            [dungeon.start, dungeon.goal] = given.map(Option::unwrap_or_default);
            return Ok(());
        }
        let lack = |class| format!("the map has no object of class `{class}`");
        let is_slip = self == Self::BothOrNeither && given[0].is_some() != given[1].is_some();
        let Some(ends) = far_apart(dungeon, given).filter(|_| !is_slip) else {
            return Err(Flaw::new(match given {
                [None, None] => "the map shows no tile of the class `floor` or `corridor`".into(),
                [None, _] => lack("start"),
                _ => lack("goal"),
            }));
        };
        [dungeon.start, dungeon.goal] = ends;
        for (index, class) in ["start", "goal"].into_iter().enumerate() {
            let guess = || format!("{}, so it was put at {}", lack(class), ends[index]);
            dungeon.doubts.extend(given[index].is_none().then(guess));
        }
        Ok(())
    }
}

/// The `given` start and goal, and for one that is missing, the free tile furthest from the other.
fn far_apart(dungeon: &Dungeon, given: [Option<Pos>; 2]) -> Option<[Pos; 2]> {
    let taken = (dungeon.items.iter().map(|it| it.pos))
        .chain(dungeon.objects.iter().map(|it| it.pos))
        .chain(dungeon.props.iter().map(|it| it.pos))
        .chain(dungeon.stairs.iter().flat_map(|it| [it.from, it.to]));
    let taken = BTreeSet::from_iter(taken);
    let is_free = |pos: &Pos| dungeon.tile(*pos).holds_things() && !taken.contains(pos);
    let furthest = |from: Pos| {
        let walker = Walker::flood(dungeon, from);
        walker.seen().iter().copied().rfind(is_free).unwrap_or(from)
    };
    Some(match given {
        [Some(start), Some(goal)] => [start, goal],
        [Some(start), None] => [start, furthest(start)],
        [None, Some(goal)] => [furthest(goal), goal],
        [None, None] => {
            let goal = furthest(dungeon.floor().find(is_free)?);
            [furthest(goal), goal]
        }
    })
}
