//! A product: items that are needed together.

use super::ItemId;

/// So many copies of an item.
pub(crate) type Need = (ItemId, u32);

/// Items that are needed together. Terms order by how many they need, so a subset comes first.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Term {
    copies: u64,
    /// In order of item, each item once.
    needs: Vec<Need>,
    /// A bit for each item, which settles most comparisons at once.
    mask: u64,
}

impl Term {
    pub(super) fn of(needs: Vec<Need>) -> Self {
        Self {
            copies: needs.iter().map(|&(_, count)| u64::from(count)).sum(),
            mask: needs
                .iter()
                .fold(0, |mask, (item, _)| mask | 1 << (item.0 % 64)),
            needs,
        }
    }

    pub fn needs(&self) -> &[Need] {
        &self.needs
    }

    /// Whether whoever meets `other` meets this too.
    pub(super) fn absorbs(&self, other: &Self) -> bool {
        let mut others = other.needs.iter();
        let is_held = |&(item, count): &Need| {
            let held = others.find(|held| held.0 >= item);
            held.is_some_and(|held| held.0 == item && held.1 >= count)
        };
        self.mask & !other.mask == 0
            && match self.copies < other.copies {
                true => self.needs.iter().all(is_held),
                // Long terms that are built alike differ late.
                false => self.needs.iter().rev().eq(other.needs.iter().rev()),
            }
    }

    pub(super) fn and(&self, other: &Self) -> Self {
        let mut needs = Vec::with_capacity(self.needs.len() + other.needs.len());
        let mut others = other.needs.iter().copied().peekable();
        for &(item, count) in &self.needs {
            needs.extend(std::iter::from_fn(|| others.next_if(|need| need.0 < item)));
            let same = others.next_if(|need| need.0 == item);
            needs.push((item, same.map_or(count, |need| need.1.max(count))));
        }
        needs.extend(others);
        Self::of(needs)
    }
}
