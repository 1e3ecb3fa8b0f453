//! Every change that a designer makes to a world by hand.

use super::{
    change::{Outcome, WorldEditError, new_name, numbered},
    exits::ExitAt,
    plan_edit::{PlanEdit, ROOM},
};
use crate::{
    Pos,
    limits::within,
    logic::{Access, Importance, Location, Region, Rule, Spot, World},
};

/// One change. Regions are given by index, and items by name.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum WorldEdit {
    /// Adds a region in a cell of the drawing, with a free exit each way to `from`.
    AddRegion {
        cell: Option<Pos>,
        from: Option<usize>,
    },
    /// Removes a region, and the exits that lead to it.
    RemoveRegion(usize),
    RenameRegion(usize, String),
    SetStart(usize),
    /// Puts each region in a cell of the drawing. With no cells, they arrange themselves again.
    Arrange(Vec<Pos>),
    AddExit {
        from: usize,
        to: usize,
        both_ways: bool,
    },
    RemoveExit(ExitAt),
    /// With `both_ways`, the exit straight back gets the rule too.
    SetExitRule {
        exit: ExitAt,
        rule: Rule,
        both_ways: bool,
    },
    /// Sets the item that passing uses up. With `both_ways`, so does the exit straight back.
    SetExitSpends {
        exit: ExitAt,
        item: Option<String>,
        both_ways: bool,
    },
    /// Adds an exit straight back that costs the same, or removes those that there are.
    SetTwoWay(ExitAt, bool),
    AddLocation(usize),
    RemoveLocation(Spot),
    RenameLocation(Spot, String),
    SetLocationRule(Spot, Rule),
    /// Puts an item at a location. If every copy is placed, one of them trades places.
    Place(Spot, Option<String>),
    Pin(Spot, bool),
    Exclude(Spot, bool),
    /// Sets whether an item may not lie at a location.
    Forbid(Spot, String, bool),
    /// Adds a kind of item, or sets its copies in the pool. No copies removes it from there.
    /// An item with none left anywhere is no longer spent, or counted by an `AtLeast`.
    SetItem {
        name: String,
        importance: Importance,
        copies: u32,
    },
    /// Sets how many of an item the player starts with.
    SetStarting {
        name: String,
        copies: u32,
    },
    /// Renames an item everywhere, rules and the exits that spend it included.
    RenameItem {
        old: String,
        new: String,
    },
    SetGoal(String),
    SetAccess(Access),
    SetReturnsToStart(Option<bool>),
    /// Returns every item but the goal and the pinned ones to the pool.
    Clear,
    Redraw(PlanEdit),
}

impl WorldEdit {
    /// Whether it adds or removes a region or an exit.
    pub fn changes_the_graph(&self) -> bool {
        matches!(
            self,
            Self::AddRegion { .. }
                | Self::RemoveRegion(_)
                | Self::AddExit { .. }
                | Self::RemoveExit(_)
                | Self::SetTwoWay(..)
                | Self::Redraw(
                    PlanEdit::RemoveRoom(_) | PlanEdit::RemoveWay(_) | PlanEdit::Reverse(_)
                )
        )
    }
}

impl World {
    /// Makes `edit`, or changes nothing.
    pub(crate) fn apply(&mut self, edit: &WorldEdit) -> Outcome {
        use WorldEdit::*;
        let unplaces = matches!(edit, SetItem { .. } | RemoveLocation(_) | RemoveRegion(_));
        match edit {
            // Emptied, or with another dungeon, it is still the one that was generated.
            Clear | Redraw(PlanEdit::SetBrief(_)) => self.make(edit),
            _ => self.change(unplaces, |world| world.make(edit)),
        }
    }

    fn make(&mut self, edit: &WorldEdit) -> Outcome {
        use WorldEdit::*;
        match *edit {
            AddRegion { cell, from } => self.add_region(cell, from)?,
            RemoveRegion(region) => self.remove_region(region)?,
            RenameRegion(region, ref name) => self.rename_region(region, name)?,
            SetStart(region) => self.start = self.region_mut(region)?.name.clone(),
            Arrange(ref cells) => self.arrange(cells)?,
            AddExit {
                from,
                to,
                both_ways,
            } => self.add_exit(from, to, both_ways)?,
            RemoveExit(exit) => self.remove_exit(exit)?,
            SetExitRule {
                exit,
                ref rule,
                both_ways,
            } => self.change_exit(exit, both_ways, |exit| exit.rule.clone_from(rule))?,
            SetExitSpends {
                exit,
                ref item,
                both_ways,
            } => self.change_exit(exit, both_ways, |exit| exit.spends.clone_from(item))?,
            SetTwoWay(exit, is_two_way) => self.set_two_way(exit, is_two_way)?,
            AddLocation(region) => {
                let locations = &mut self.region_mut(region)?.locations;
                let name = numbered("Location", |name| {
                    locations.iter().any(|at| at.name == name)
                });
                locations.push(Location::new(name, Rule::default()));
            }
            RemoveLocation(spot) => {
                self.location_mut(spot)?;
                self.regions[spot.region].locations.remove(spot.index);
                self.drop_spare_junk();
            }
            RenameLocation(spot, ref name) => {
                let old = self.location_mut(spot)?.name.clone();
                let others = self.regions[spot.region]
                    .locations
                    .iter()
                    .map(|at| at.name.as_str());
                self[spot].name = new_name(&old, name, others)?;
                if self.locations().all(|(_, at)| at.name != old) {
                    (self.every_rule()).for_each(|rule| rule.rename_landmark(&old, name));
                }
            }
            SetLocationRule(spot, ref rule) => self.location_mut(spot)?.rule = rule.clone(),
            Place(spot, ref name) => self.place(spot, name.as_deref())?,
            Pin(spot, pinned) => self.location_mut(spot)?.pinned = pinned,
            Exclude(spot, excluded) => self.location_mut(spot)?.excluded = excluded,
            Forbid(spot, ref name, is_forbidden) => {
                let forbids = &mut self.location_mut(spot)?.forbids;
                forbids.retain(|other| other != name);
                forbids.extend(is_forbidden.then(|| name.clone()));
            }
            SetItem {
                ref name,
                importance,
                copies,
            } => self.set_item(name, importance, copies)?,
            SetStarting { ref name, copies } => {
                within("the copies", copies as usize, 0..=Self::MAX_PARTS)?;
                self.starting_items.retain(|held| held != name);
                self.starting_items
                    .extend(vec![name.clone(); copies as usize]);
                self.forget_if_gone(name);
            }
            RenameItem { ref old, ref new } => self.rename_item(old, new)?,
            SetGoal(ref name) => self.set_goal(name)?,
            SetAccess(access) => self.access = access,
            SetReturnsToStart(returns) => self.returns_to_start = returns,
            Clear => self.clear(),
            Redraw(ref edit) => self.redraw(edit)?,
        }
        Ok(())
    }

    fn add_region(&mut self, cell: Option<Pos>, from: Option<usize>) -> Outcome {
        cell.into_iter().try_for_each(require_on_page)?;
        let known = self.region_indices();
        let stem = if self.is_plan() { ROOM } else { "Region" };
        let mut region = Region::new(numbered(stem, |name| known.contains_key(name)));
        region.cell = cell;
        self.regions.push(region);
        from.map_or(Ok(()), |from| {
            self.add_exit(from, self.regions.len() - 1, true)
        })
    }

    pub(super) fn remove_region(&mut self, region: usize) -> Outcome {
        self.region_mut(region)?;
        let name = self.regions.remove(region).name;
        // An unsound world may have had two of that name.
        if self.region_index(&name).is_none() {
            if name == self.start {
                return Err(WorldEditError::Start);
            }
            self.regions
                .iter_mut()
                .for_each(|region| region.exits.retain(|exit| exit.to != name));
        }
        self.drop_spare_junk();
        Ok(())
    }

    pub(super) fn rename_region(&mut self, region: usize, name: &str) -> Outcome {
        let old = self.region_mut(region)?.name.clone();
        let new = new_name(
            &old,
            name,
            self.regions.iter().map(|region| region.name.as_str()),
        )?;
        self.regions[region].name.clone_from(&new);
        if self.region_index(&old).is_none() {
            let exits = self.regions.iter_mut().flat_map(|region| &mut region.exits);
            let mentions = exits.map(|exit| &mut exit.to).chain([&mut self.start]);
            mentions
                .filter(|mention| **mention == old)
                .for_each(|mention| mention.clone_from(&new));
        }
        Ok(())
    }

    fn rename_item(&mut self, old: &str, name: &str) -> Outcome {
        let new = new_name(old, name, self.supply().into_keys())?;
        let follow = |name: &mut String| {
            if name == old {
                name.clone_from(&new);
            }
        };
        self.every_item().for_each(|item| follow(&mut item.name));
        self.starting_items
            .iter_mut()
            .chain([&mut self.goal])
            .for_each(follow);
        let spent = self.every_exit().filter_map(|exit| exit.spends.as_mut());
        spent.for_each(follow);
        self.every_ban().flatten().for_each(follow);
        self.every_rule().for_each(|rule| rule.rename(old, &new));
        Ok(())
    }

    fn set_goal(&mut self, name: &str) -> Outcome {
        self.pooled(name)?;
        name.clone_into(&mut self.goal);
        for item in self.every_item() {
            item.importance = if item.name == name {
                Importance::Goal
            } else {
                item.importance.min(Importance::Key)
            };
        }
        Ok(())
    }

    fn arrange(&mut self, cells: &[Pos]) -> Outcome {
        for (index, region) in self.regions.iter_mut().enumerate() {
            region.cell = cells.get(index).copied();
        }
        cells.iter().copied().try_for_each(require_on_page)
    }
}

fn require_on_page(cell: Pos) -> Outcome {
    let check = |at| within("a region's cell", at, i16::MIN.into()..=i16::MAX.into());
    Ok([cell.x, cell.y].into_iter().try_for_each(check)?)
}
