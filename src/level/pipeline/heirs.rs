//! What becomes of other programs' fields when a stage replaces the things that had them.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use crate::{
    Pos,
    dungeon::{Dungeon, Object, Tile, walk::Walker},
    foreign::Foreign,
    wording::{excerpt, listed},
};

/// A thing by its list in the dungeon, and its place in that.
#[derive(Clone, Copy)]
enum Index {
    Item(usize),
    Object(usize),
    Prop(usize),
}

#[derive(Clone, Copy)]
struct Thing<'a> {
    index: Index,
    /// Its class, and its name or kind.
    sort: (&'static str, &'a str),
    pos: Pos,
    fields: &'a Foreign,
}

impl Dungeon {
    /// Gives the unknown fields of each thing that `before` had, and this has not, to a new thing
    /// of the same name: a chest's `gold` goes to another chest.
    pub(super) fn inherit_fields(&mut self, before: &Self) {
        let mut left = BTreeMap::<_, VecDeque<_>>::new();
        for thing in self.lost_since(before) {
            left.entry(thing.sort).or_default().push_back(thing.fields);
        }
        if left.is_empty() {
            return;
        }
        let plain = before.things().filter(|it| it.fields.is_empty());
        let plain = BTreeSet::from_iter(plain.map(|it| (it.sort, it.pos)));
        let is_new = |it: &Thing| it.fields.is_empty() && !plain.contains(&(it.sort, it.pos));
        let heirs = self.things().filter(is_new);
        let shares =
            heirs.filter_map(|it| Some((it.index, left.get_mut(&it.sort)?.pop_front()?.clone())));
        for (index, fields) in Vec::from_iter(shares) {
            match index {
                Index::Item(index) => self.items[index].foreign = fields,
                Index::Object(index) => self.objects[index].foreign = fields,
                Index::Prop(index) => self.props[index].foreign = fields,
            }
        }
    }

    /// Puts each object of `before` that had unknown fields, and was cleared out of a puzzle's way,
    /// on the nearest free tile.
    pub(super) fn move_aside(&mut self, before: &Self) {
        let mut walker = None;
        let mut taken = BTreeSet::from_iter(self.things().map(|it| it.pos));
        taken.extend(self.stairs.iter().flat_map(|it| [it.from, it.to]));
        taken.extend([self.start, self.goal]);
        for lost in self.lost_since(before) {
            let Index::Object(index) = lost.index else {
                continue;
            };
            let is_open = |pos| self.tile(pos).holds_things();
            let is_doorway = |pos: Pos| {
                pos.neighbours()
                    .iter()
                    .any(|&it| self.tile(it) == Tile::Door)
            };
            let is_free = |pos| is_open(pos) && !is_doorway(pos) && !taken.contains(&pos);
            let walker = walker.get_or_insert_with(|| Walker::new(self));
            if let Some(pos) = walker.search(lost.pos, is_open, is_free) {
                taken.insert(pos);
                self.objects.push(Object {
                    pos,
                    ..before.objects[index].clone()
                });
            }
        }
    }

    /// What to say if some unknown fields of `before` have found no heir.
    pub(crate) fn fields_lost_since(&self, before: &Self) -> Option<String> {
        let describe = |it: Thing| {
            let names = it.fields.keys().map(|name| format!("`{}`", excerpt(name)));
            format!(
                "{} of the {} at {}",
                listed(names, ", "),
                excerpt(it.sort.1),
                it.pos
            )
        };
        let lost = Some(self.lost_since(before)).filter(|lost| !lost.is_empty())?;
        Some(format!(
            "nothing of its kind was there to inherit {}; pin a thing to keep it",
            listed(lost.into_iter().map(describe), "; ")
        ))
    }

    /// The things of `before` whose unknown fields no thing of the same sort has now.
    fn lost_since<'a>(&self, before: &'a Self) -> Vec<Thing<'a>> {
        let key = |it: &Thing| format!("{:?} {:?}", it.sort, it.fields);
        let mut held = BTreeMap::<_, usize>::new();
        for thing in self.things().filter(|it| !it.fields.is_empty()) {
            *held.entry(key(&thing)).or_default() += 1;
        }
        let is_lost = |thing: &Thing| {
            let count = held.get_mut(&key(thing)).filter(|count| **count > 0);
            count.map(|count| *count -= 1).is_none()
        };
        let had = before.things().filter(|it| !it.fields.is_empty());
        had.filter(is_lost).collect()
    }

    fn things(&self) -> impl Iterator<Item = Thing<'_>> {
        let thing = |index, sort, pos, fields| Thing {
            index,
            sort,
            pos,
            fields,
        };
        let items = (self.items.iter().zip(0..)).map(move |(it, nth)| {
            thing(Index::Item(nth), ("item", &*it.name), it.pos, &it.foreign)
        });
        let objects = (self.objects.iter().zip(0..)).map(move |(it, nth)| {
            thing(
                Index::Object(nth),
                ("object", &*it.kind),
                it.pos,
                &it.foreign,
            )
        });
        let props = (self.props.iter().zip(0..)).map(move |(it, nth)| {
            thing(Index::Prop(nth), ("prop", &*it.kind), it.pos, &it.foreign)
        });
        items.chain(objects).chain(props)
    }
}
