//! Indices into a compiled world's lists.

use crate::ids::ids;

/// What lies at each location.
pub(crate) type Placement = Vec<Option<ItemId>>;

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
