//! Choosing each room's template.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::outline::Outline;
use crate::{
    dungeon::{LayoutError, Templates, templates::Template},
    seed::{Draw, Rng},
    wording::{counted, listed},
};

/// What a room asks of its template.
#[derive(Clone, Copy, Default)]
pub(super) struct Wish<'a> {
    /// What an error calls the room.
    pub room: &'a str,
    pub doors: usize,
    /// Whether its ways come from set directions, so that a door to spare keeps them short.
    pub is_particular: bool,
    /// How many things will lie in it.
    pub things: usize,
    /// The name of the one that it must be.
    pub template: Option<&'a str>,
    /// It takes a template of this role, or else one of none, if such a one fits.
    pub role: Option<&'a str>,
    /// The one that it had, and keeps if it can.
    pub before: Option<&'a str>,
    /// The numbers of its neighbours, whose templates it would rather not repeat.
    pub beside: &'a [usize],
}

/// Deals templates like cards: none comes again while another that would do is unused.
pub(super) struct Dealer<'a> {
    templates: &'a Templates,
    uses: Vec<u32>,
    /// The index of the template of each room that has one, by its number.
    dealt: FxHashMap<usize, usize>,
}

impl<'a> Dealer<'a> {
    pub fn new(templates: &'a Templates) -> Self {
        Self {
            templates,
            uses: vec![0; templates.all().len()],
            dealt: FxHashMap::default(),
        }
    }

    pub fn most_doors(&self) -> usize {
        let doors = self.templates.all().iter().map(|template| template.doors);
        doors.max().unwrap_or(0)
    }

    /// A template for the room of that `number`, at the origin, in each way that it may be turned.
    pub fn deal(
        &mut self,
        number: usize,
        wish: Wish,
        rng: &mut Rng,
    ) -> Result<Vec<Outline>, LayoutError> {
        let all = self.templates.all();
        let rank = |index: usize| {
            let role = all[index].role();
            let miscast = (wish.role).map(|wished| (role != wished, !role.is_empty()));
            (
                miscast,
                wish.before != Some(all[index].name()),
                wish.is_particular && all[index].doors == wish.doors,
                (wish.beside.iter()).any(|next| self.dealt.get(next) == Some(&index)),
                self.uses[index],
            )
        };
        let fitting = || (0..all.len()).filter(|&index| wish.is_met_by(&all[index]));
        let best = fitting().map(rank).min();
        let tied = Vec::from_iter(fitting().filter(|&index| Some(rank(index)) == best));
        let &index = rng.pick(&tied).ok_or_else(|| LayoutError::NoTemplate {
            room: wish.room.to_owned(),
            reason: wish.refusal(self.templates),
        })?;
        self.uses[index] += 1;
        self.dealt.insert(number, index);
        let mut turns = Outline::turns_of(&all[index], all[index].draw_doorways(rng));
        // Of two places that are as good, the first wins.
        rng.shuffle(&mut turns);
        Ok(turns)
    }
}

impl Wish<'_> {
    fn is_met_by(&self, template: &Template) -> bool {
        self.template.is_none_or(|name| name == template.name())
            && template.doors >= self.doors
            && template.clear_tiles >= self.things
    }

    /// Why none of `templates` meets it.
    fn refusal(&self, templates: &Templates) -> String {
        let (offered, limit) = match self.template.map(|name| (name, templates.get(name))) {
            None => (templates.all(), "the most that a template has is".into()),
            Some((name, Some(it))) => (std::slice::from_ref(it), format!("{name:?} has")),
            Some((name, None)) => {
                let names = listed(templates.names().map(|it| format!("{it:?}")), ", ");
                return format!("needs the template {name:?}; there are only {names}");
            }
        };
        let doors = counted(self.doors, "door");
        let has_doors = |template: &&Arc<Template>| template.doors >= self.doors;
        let roomiest = offered.iter().filter(has_doors).map(|it| it.clear_tiles);
        match roomiest.max() {
            Some(most) => {
                let tiles = counted(self.things, "clear tile");
                format!("needs {tiles}; with {doors}, {limit} {most}")
            }
            None => {
                let most = offered.iter().map(|template| template.doors).max();
                format!("needs {doors}; {limit} {}", most.unwrap_or(0))
            }
        }
    }
}
