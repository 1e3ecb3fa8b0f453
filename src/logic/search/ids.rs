//! Indices into a compiled world's lists.

use std::ops::{Index, IndexMut};

/// What lies at each location.
pub(crate) type Placement = Vec<Option<ItemId>>;

macro_rules! ids {
    ($($(#[$doc:meta])* $id:ident),*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub(crate) struct $id(pub u32);

        impl $id {
            /// The ids of a list of `len` entries.
            pub fn all(len: usize) -> impl Iterator<Item = Self> + Clone {
                (0..len as u32).map(Self)
            }
        }

        impl<T> Index<$id> for Vec<T> {
            type Output = T;

            #[inline]
            fn index(&self, id: $id) -> &T {
                &self[id.0 as usize]
            }
        }

        impl<T> IndexMut<$id> for Vec<T> {
            #[inline]
            fn index_mut(&mut self, id: $id) -> &mut T {
                &mut self[id.0 as usize]
            }
        }
    )*};
}

ids! {
    /// A region, in order of name.
    RegionId,
    /// An exit, in order of its region, then of where it leads.
    ExitId,
    /// A location, in order of its region, then of name.
    LocationId,
    /// A kind of item, in order of name.
    ItemId
}
