//! Changes to a world that is drawn as a plan: of whole ways, and of items with their places.
//!
//! Each leaves a filled world filled, so that its dungeon can follow.

use super::{
    change::{Outcome, WorldEditError, numbered},
    exits::ExitAt,
};
use crate::{
    dungeon,
    logic::{Exit, Importance, Item, Region, Rule, Spot, World, world::Gate},
    wording::sentence,
};

/// What a room is called until the designer names it or gives it a role.
pub(super) const ROOM: &str = "Room";

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum PlanEdit {
    /// A room that has not been named takes its name from the role.
    SetRole(usize, String),
    SetTemplate(usize, String),
    /// Sets the dungeon's settings, which are given as JSON.
    SetBrief(String),
    /// Its items go to a neighbour.
    RemoveRoom(usize),
    /// Lays one more copy of an item in a room.
    AddItem(usize, String),
    MoveItem(Spot, usize),
    RemoveItem(Spot),
    MoveGoal(usize),
    /// A new lock comes with its key, and the key of the old one goes unless it is still needed.
    SetLock(ExitAt, Lock),
    /// Turns an exit round. It is then the last exit of its other end.
    Reverse(ExitAt),
    /// Removes an exit and the one back.
    RemoveWay(ExitAt),
}

/// What shuts a way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lock {
    None,
    /// A key that is kept.
    Key,
    /// A key that is spent.
    SmallKey,
}

impl Exit {
    pub(crate) fn lock(&self) -> Lock {
        match (&self.spends, self.rule.is_free()) {
            (Some(_), _) => Lock::SmallKey,
            (None, false) => Lock::Key,
            (None, true) => Lock::None,
        }
    }
}

impl World {
    /// The first letter that is the name of no item.
    pub(crate) fn new_key_name(&self) -> String {
        let supply = self.supply();
        let is_taken = |name: &str| supply.contains_key(name);
        let letter = ('A'..='Z').map(String::from).find(|name| !is_taken(name));
        letter.unwrap_or_else(|| numbered("Key", is_taken))
    }

    /// Where copies of the item called `name` lie.
    pub(crate) fn spots_of(&self, name: &str) -> Vec<Spot> {
        let holders = self.locations().filter(|(_, at)| at.holds(name));
        holders.map(|(spot, _)| spot).collect()
    }

    pub(super) fn redraw(&mut self, edit: &PlanEdit) -> Outcome {
        use PlanEdit::*;
        match *edit {
            SetRole(room, ref role) => self.set_role(room, role)?,
            SetTemplate(room, ref name) => self.region_mut(room)?.set_field(Region::TEMPLATE, name),
            SetBrief(ref json) => self.set_brief(json),
            RemoveRoom(room) => self.remove_room(room)?,
            AddItem(room, ref name) => self.add_item(room, name)?,
            MoveItem(spot, room) => self.move_item(spot, room)?,
            RemoveItem(spot) => self.remove_item(spot)?,
            MoveGoal(room) => self.move_goal(room)?,
            SetLock(at, lock) => self.set_lock(at, lock)?,
            Reverse(at) => {
                self.set_two_way(at, true)?;
                self.remove_exit(at)?;
            }
            RemoveWay(at) => {
                self.clear_lock(at)?;
                let back = self.way_back(at);
                (back.into_iter().chain([at])).try_for_each(|at| self.remove_exit(at))?;
            }
        }
        Ok(())
    }

    fn set_role(&mut self, room: usize, role: &str) -> Outcome {
        let region = self.region_mut(room)?;
        let stem = region.name.trim_end_matches(|c: char| c.is_ascii_digit());
        let is_unnamed = [ROOM, &sentence(&region.field(Region::ROLE))].contains(&stem.trim_end());
        region.set_field(Region::ROLE, role);
        if !is_unnamed || role.trim().is_empty() {
            return Ok(());
        }
        let (title, is_taken) = (sentence(role), |name: &str| {
            self.region_index(name).is_some_and(|other| other != room)
        });
        let name = match is_taken(&title) {
            true => numbered(&title, is_taken),
            false => title,
        };
        self.rename_region(room, &name)
    }

    fn remove_room(&mut self, room: usize) -> Outcome {
        let exits = self.region_mut(room)?.exits.clone();
        let neighbours = exits.iter().map(|exit| &exit.to).chain([&self.start]);
        let heir = (neighbours.filter_map(|name| self.region_index(name))).find(|&it| it != room);
        for index in (0..exits.len()).rev() {
            self.clear_lock(ExitAt {
                region: room,
                index,
            })?;
        }
        while let Some(heir) = heir.filter(|_| !self.regions[room].locations.is_empty()) {
            self.move_item(
                Spot {
                    region: room,
                    index: 0,
                },
                heir,
            )?;
        }
        self.remove_region(room)
    }

    fn add_item(&mut self, room: usize, name: &str) -> Outcome {
        let known = self.pooled(name).cloned();
        let item = known.unwrap_or_else(|_| Item::new(name, Importance::Key));
        self.region_mut(room)?.lay(item.clone());
        self.items.push(item);
        Ok(())
    }

    fn move_item(&mut self, spot: Spot, room: usize) -> Outcome {
        self.region_mut(room)?;
        self.location_mut(spot)?;
        let mut location = self.regions[spot.region].locations.remove(spot.index);
        let locations = &mut self.regions[room].locations;
        let is_taken = |name: &str| locations.iter().any(|at| at.name == name);
        if is_taken(&location.name) {
            location.name = numbered(&location.name, is_taken);
        }
        locations.push(location);
        Ok(())
    }

    fn remove_item(&mut self, spot: Spot) -> Outcome {
        self.location_mut(spot)?;
        let item = self.regions[spot.region].locations.remove(spot.index).item;
        let is_copy = |copy: &Item| item.as_ref().is_some_and(|item| item.name == copy.name);
        if let Some(copy) = self.items.iter().position(is_copy) {
            self.items.remove(copy);
        }
        Ok(())
    }

    fn move_goal(&mut self, room: usize) -> Outcome {
        if let Some(&spot) = self.spots_of(&self.goal).first() {
            return self.move_item(spot, room);
        }
        let goal = Item::new(&self.goal, Importance::Goal);
        self.items.retain(|item| item.name != goal.name);
        self.items.push(goal.clone());
        self.region_mut(room).map(|region| region.lay(goal))
    }

    fn set_lock(&mut self, at: ExitAt, lock: Lock) -> Outcome {
        let old_place = self.clear_lock(at)?;
        let key = match lock {
            Lock::None => return Ok(()),
            Lock::Key => self.new_key_name(),
            Lock::SmallKey => dungeon::Item::SMALL_KEY.to_owned(),
        };
        self.change_exit(at, true, |exit| exit.rule = Rule::any([]))?;
        let room = old_place.unwrap_or_else(|| self.room_for_a_key(at.region));
        self.add_item(room, &key)?;
        self.change_exit(at, true, |exit| match lock {
            Lock::Key => exit.rule = Rule::item(&key),
            _ => (exit.rule, exit.spends) = (Rule::default(), Some(key.clone())),
        })
    }

    /// Opens a way. Gives the room of the key that went with its lock, if one did.
    fn clear_lock(&mut self, at: ExitAt) -> Outcome<Option<usize>> {
        let old = self.exit(at).ok_or(WorldEditError::Gone("exit"))?.clone();
        self.change_exit(at, true, |exit| {
            (exit.rule, exit.spends) = Default::default()
        })?;
        let is_needed = |name: &&str| self.gates().flat_map(Gate::names).any(|it| it == *name);
        let kept = old.rule.names().into_iter().filter(|name| !is_needed(name));
        let spare = kept
            .chain(old.spends.as_deref())
            .filter(|&name| name != self.goal);
        let mut room = None;
        for name in Vec::from_iter(spare) {
            if let Some(&spot) = self.spots_of(name).last() {
                room = Some(spot.region);
                self.remove_item(spot)?;
            }
        }
        Ok(room)
    }

    /// Of the rooms in reach, an empty one that opens late, and a dead end if there is one.
    fn room_for_a_key(&self, otherwise: usize) -> usize {
        let reached = (self.regions.iter().zip(self.region_spheres()).enumerate())
            .filter_map(|(index, (region, sphere))| Some((index, region, sphere?)));
        let best = reached.max_by_key(|&(index, region, sphere)| {
            let is_aside = region.name != self.start && index != otherwise;
            let is_bare = region.locations.is_empty();
            (is_bare, is_aside, sphere, region.exits.len() == 1)
        });
        best.map_or(otherwise, |(index, ..)| index)
    }
}
