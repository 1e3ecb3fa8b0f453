//! Stairs, each of which Tiled shows as two objects of one name.

use std::collections::BTreeMap;

use super::{placing::Shown, properties::Properties};
use crate::{Pos, art::Sprite, dungeon::Stair, foreign::Foreign, formats::error::Flaw};

#[derive(Default)]
pub(super) struct Stairs {
    /// In the order of their first ends.
    stairs: Vec<(String, End, Option<End>)>,
    indices: BTreeMap<String, usize>,
}

struct End {
    pos: Pos,
    /// Whether it is `from`, if the object says.
    is_from: Option<bool>,
    one_way: Option<bool>,
    foreign: Foreign,
}

impl Stairs {
    pub fn add(
        &mut self,
        shown: &Shown,
        properties: &Properties,
        foreign: Foreign,
    ) -> Result<(), Flaw> {
        let is_from = properties.read("end", |text| match &*text.trim().to_lowercase() {
            "from" => Ok(true),
            "to" => Ok(false),
            _ => Err(format!("{text:?} is neither `from` nor `to`")),
        })?;
        let is_pit = match shown.sprite.filter(|_| shown.is_inserted) {
            Some(Sprite::Drop) => Some(true),
            Some(Sprite::Landing) => Some(false),
            _ => None,
        };
        let end = End {
            pos: shown.pos(),
            is_from: is_from.or(is_pit),
            one_way: properties.parse("one_way")?.or(is_pit.map(|_| true)),
            foreign,
        };
        let name = &shown.name;
        let Some(&index) = self.indices.get(name) else {
            self.indices.insert(name.clone(), self.stairs.len());
            self.stairs.push((name.clone(), end, None));
            return Ok(());
        };
        let (_, first, second) = &mut self.stairs[index];
        let cause = if second.is_some() {
            "has a third end; give the two ends of each stair a name of their own"
        } else if first.is_from.is_some() && first.is_from == end.is_from {
            "has two ends with the same `end`; one must be `from`, and the other `to`"
        } else if first.one_way.zip(end.one_way).is_some_and(|(a, b)| a != b) {
            "is `one_way` at one end and not at the other"
        } else {
            *second = Some(end);
            return Ok(());
        };
        Err(Flaw::new(format!("the stair {name:?} {cause}")))
    }

    pub fn finish(self) -> Result<Vec<Stair>, Flaw> {
        let joined = |(name, first, second): (String, End, Option<End>)| {
            let Some(second) = second else {
                return Err(Flaw::new(format!(
                    "the stair {name:?} at {} has one end; give the other the same name",
                    first.pos
                )));
            };
            let is_reversed = first.is_from == Some(false) || second.is_from == Some(true);
            let (mut from, to) = if is_reversed {
                (second, first)
            } else {
                (first, second)
            };
            from.foreign.merge(&to.foreign);
            Ok(Stair {
                one_way: from.one_way.or(to.one_way).unwrap_or(false),
                foreign: from.foreign,
                ..Stair::new(from.pos, to.pos)
            })
        };
        self.stairs.into_iter().map(joined).collect()
    }
}
