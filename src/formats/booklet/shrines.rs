//! The cubes that guard keys: their nets and rules, and apart from those, their solutions.

use super::prose::{Prose, item_name, table};
use crate::{
    Cancel,
    cube::{Cube, Game, KARMA_NEEDED, Move, Verdict, count_turns},
    dungeon::Item,
    formats::{
        guide::Guide,
        picture::{Svgs, net},
        xml::Xml,
    },
    wording::sentence,
};

/// A search may take seconds, so only this many cubes that come with no solution are given one.
const MOST_SEARCHES: usize = 8;

pub(super) struct Shrines<'a> {
    guide: &'a Guide<'a>,
    all: Vec<(&'a Item, &'a Cube)>,
}

impl<'a> Shrines<'a> {
    pub fn of(guide: &'a Guide) -> Self {
        let items = guide
            .dungeon
            .items
            .iter()
            .filter(|item| guide.shows(item.pos));
        let mut all =
            Vec::from_iter(items.filter_map(|item| Some((item, item.shrine.as_deref()?))));
        all.sort_by_key(|(item, _)| guide.places.at(item.pos).map(|place| place.nearest));
        Self { guide, all }
    }

    pub fn write(&self, xml: &mut Xml, svgs: &mut Svgs) {
        if self.all.is_empty() {
            return;
        }
        xml.element("section", &[("id", &"shrines"), ("class", &"page")], |xml| {
            xml.leaf("h2", &[], "Shrines");
            xml.leaf("p", &[], "A shrine gives up its key to whoever wins its cube. Each is shown unfolded, from outside, with the top face in a heavy frame.");
            xml.element("ul", &[], |xml| rules().iter().for_each(|rule| xml.leaf("li", &[], rule)));
            xml.element("div", &[("class", &"figures")], |xml| {
                for (item, cube) in &self.all {
                    xml.element("figure", &[], |xml| {
                        svgs.write(xml, &net(cube, false, 1), &[]);
                        xml.element("figcaption", &[], |xml| self.name(item).write(xml));
                    });
                }
            });
        });
    }

    pub fn write_solutions(&self, xml: &mut Xml) {
        let mut searches = 0..MOST_SEARCHES;
        let rows = self.all.iter().map(|(item, cube)| {
            // A file's own solution may be wrong.
            let own = (cube.solution.clone()).filter(|moves| Game::new(cube).replay(moves).is_ok());
            let search = || {
                searches
                    .next()
                    .and_then(|_| cube.solve(&Cancel::default()).ok())
            };
            let [turns, moves] = match own.map(Verdict::Solved).or_else(search) {
                Some(Verdict::Solved(moves)) => [count_turns(&moves).to_string(), spelt(&moves)],
                Some(Verdict::Unwinnable) => [String::new(), "It cannot be won.".to_owned()],
                _ => [String::new(), "No solution is known.".to_owned()],
            };
            [self.name(item), turns.into(), moves.into()]
        });
        if !self.all.is_empty() {
            table(
                xml,
                ["Shrine", "Turns", "Moves (N, E, S and W are steps)"],
                rows,
            );
        }
    }

    fn name(&self, item: &Item) -> Prose {
        let name = sentence(&item_name(&item.name));
        Prose::from(format!("{name}, in ")).and(Prose::at(self.guide, item.pos))
    }
}

fn rules() -> [String; 4] {
    [
        format!("The monk walks only on the top face, never diagonally, and never onto an obstacle. He must gather {KARMA_NEEDED} karma by stepping on them, and then reach the exit."),
        "He may give a quarter turn to any row or column but the two that he stands in. Rows R0 to R2 turn from the left over the top to the right; columns C0 to C2 from the front over the top to the back.".to_owned(),
        "An outer row or column turns the side face next to it, as on a twisting puzzle cube.".to_owned(),
        "He loses as soon as open tiles join a soldier to him on the top face.".to_owned(),
    ]
}

fn spelt(moves: &[Move]) -> String {
    Vec::from_iter(moves.iter().map(ToString::to_string)).join(" ")
}
