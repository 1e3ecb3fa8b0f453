//! What is known of each kind of prop: how it takes up the floor, and how it is spoken of.

use self::Form::*;
use crate::dungeon::Prop;

/// How a kind of prop takes up the floor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    /// One solid tile.
    Block,
    /// Two solid tiles.
    Long,
    /// Solid tiles that join into one piece.
    Run,
    /// One tile that can be walked over, but holds nothing else.
    Loose,
    /// Loose tiles that join into one piece.
    LooseRun,
    /// A flat patch, on which other things may lie.
    Cover,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Kind<'a> {
    pub(super) form: Form,
    /// What one of them is called.
    pub(super) noun: &'a str,
    /// What several of them do, or for a cover, the whole clause that tells of it.
    pub(super) verb: &'a str,
}

/// Each kind with its form, its noun where that is not the kind itself, and its verb.
const KNOWN: &[(&str, Form, &str, &str)] = &[
    ("armour", Block, "suit of armour", "stand"),
    ("banner", Loose, "", "hang"),
    ("bed", Long, "", "stand"),
    ("bench", LooseRun, "", "stand"),
    ("bones", Loose, "heap of bones", "lie"),
    ("bookshelf", Run, "", "stand"),
    ("boulder", Block, "", "rest"),
    ("brazier", Block, "", "burn"),
    ("bucket", Loose, "", "stand"),
    ("bunk", Long, "", "stand"),
    ("bush", Block, "", "grow"),
    ("campfire", Block, "", "smoulder"),
    ("candles", Loose, "cluster of candles", "gutter"),
    ("carpet", Cover, "", "carpet softens the floor"),
    ("chains", Loose, "set of shackles", "hang"),
    ("chair", Loose, "", "stand"),
    ("cobweb", Loose, "", "hang"),
    ("coffin", Long, "", "lie"),
    ("crystal", Block, "", "glimmer"),
    ("drain", Loose, "", "gurgle"),
    ("flowers", Loose, "clump of flowers", "bloom"),
    ("forge", Block, "", "glow"),
    ("fountain", Block, "", "play"),
    ("gold", Loose, "heap of gold", "glitter"),
    ("grass", Cover, "", "grass grows underfoot"),
    ("hearth", Block, "", "glow"),
    ("mosaic", Cover, "", "a mosaic is set in the floor"),
    ("moss", Cover, "", "moss creeps over the stone"),
    ("mushrooms", Loose, "clump of mushrooms", "sprout"),
    ("nest", Loose, "", "lie"),
    ("pew", Run, "", "stand"),
    ("rack", Block, "weapon rack", "stand"),
    ("roots", Loose, "tangle of roots", "twist"),
    ("rubble", Cover, "", "rubble litters the floor"),
    ("sack", Block, "", "slump"),
    ("sand", Cover, "", "sand lies underfoot"),
    ("sarcophagus", Long, "", "lie"),
    ("shelf", Run, "", "stand"),
    ("skulls", Loose, "pile of skulls", "grin"),
    ("stalagmite", Block, "", "rise"),
    ("stocks", Block, "set of stocks", "stand"),
    ("straw", Cover, "", "old straw lies underfoot"),
    ("table", Run, "", "stand"),
    ("torch", Loose, "", "burn"),
    ("tree", Block, "", "grow"),
    ("vines", Loose, "vine", "trail"),
    ("water", Cover, "", "water pools on the floor"),
];

impl<'a> Kind<'a> {
    /// A kind that is not listed, such as an anvil, is a block that stands.
    pub(super) fn called(name: &'a str) -> Self {
        let (form, noun, verb) = Self::known(name).unwrap_or((Block, "", "stand"));
        let noun = if noun.is_empty() { name } else { noun };
        Self { form, noun, verb }
    }

    pub fn is_usually_solid(name: &str) -> bool {
        name != Prop::HINT && Kind::called(name).form.is_solid()
    }

    /// Whether a chest or a monster may share a tile with a prop of this kind that is not solid.
    pub fn lies_flat(name: &str) -> bool {
        name != Prop::HINT && Self::known(name).is_none_or(|(form, ..)| form == Cover)
    }

    fn known(name: &str) -> Option<(Form, &'static str, &'static str)> {
        let (_, form, noun, verb) = KNOWN[KNOWN.binary_search_by_key(&name, |it| it.0).ok()?];
        Some((form, noun, verb))
    }
}

impl Prop {
    /// Whether it leaves no room on its tile for a key, a chest or a stair.
    pub(crate) fn fills_tile(&self) -> bool {
        self.solid || !Kind::lies_flat(&self.kind)
    }
}

impl Form {
    pub fn is_solid(self) -> bool {
        matches!(self, Block | Long | Run)
    }

    /// Whether tiles that touch are one piece, of any length.
    pub fn joins(self) -> bool {
        matches!(self, Run | LooseRun | Cover)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_known_kinds_are_in_order_for_searching() {
        assert!(super::KNOWN.is_sorted_by(|a, b| a.0 < b.0));
    }
}
