//! Sets of ids, and many short lists of them in one allocation.

use std::marker::PhantomData;

use fixedbitset::FixedBitSet;

/// A list of `T` for each `Key`.
#[derive(Clone, Debug)]
pub(super) struct Lists<Key, T> {
    starts: Vec<u32>,
    entries: Vec<T>,
    key: PhantomData<Key>,
}

impl<Key: Copy + Ord + Into<usize>, T: Copy + Ord> Lists<Key, T> {
    /// Each list comes out sorted, with no entry twice.
    pub fn new(keys: usize, pairs: impl Iterator<Item = (Key, T)>) -> Self {
        let mut pairs: Vec<_> = pairs.collect();
        pairs.sort_unstable();
        pairs.dedup();
        let mut starts = vec![0; keys + 1];
        for &(key, _) in &pairs {
            starts[key.into() + 1] += 1;
        }
        for key in 0..keys {
            starts[key + 1] += starts[key];
        }
        Self {
            starts,
            entries: pairs.into_iter().map(|(_, entry)| entry).collect(),
            key: PhantomData,
        }
    }

    #[inline]
    pub fn of(&self, key: Key) -> &[T] {
        let key = key.into();
        &self.entries[self.starts[key] as usize..self.starts[key + 1] as usize]
    }
}

/// Some of the ids of a list.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Set<Id>(FixedBitSet, PhantomData<Id>);

impl<Id: Into<usize>> Set<Id> {
    pub fn empty(len: usize) -> Self {
        Self(FixedBitSet::with_capacity(len), PhantomData)
    }

    #[inline]
    pub fn contains(&self, id: Id) -> bool {
        self.0.contains(id.into())
    }

    /// Says whether `id` is new.
    #[inline]
    pub fn insert(&mut self, id: Id) -> bool {
        !self.0.put(id.into())
    }

    pub fn len(&self) -> usize {
        self.0.count_ones(..)
    }

    #[cfg(feature = "bevy")]
    pub fn remove(&mut self, id: Id) {
        self.0.remove(id.into());
    }
}
