//! Choosing each room's role.

use super::site::Site;
use crate::{
    dungeon::{
        Dungeon, Room,
        theme::furnishing::{Role, Situation},
    },
    seed::{Draw, Rng},
};

/// A room in one of these situations gets a role meant for it, however often that repeats.
const BINDING: [Situation; 4] = [
    Situation::Boss,
    Situation::Start,
    Situation::Secret,
    Situation::Stairs,
];

/// A role for each of `sites`, unless there are no `roles`. No role comes again while another that
/// would do is unused, and a room that already has one of them keeps it.
pub(super) fn cast<'a>(
    dungeon: &Dungeon,
    sites: &[Site],
    roles: &'a [Role],
    rng: &mut Rng,
) -> Vec<Option<&'a Role>> {
    let given = |room: &Room| roles.iter().position(|it| it.role == room.role);
    let mut cast: Vec<Option<usize>> = dungeon.rooms.iter().map(given).collect();
    let mut uses = vec![0; roles.len()];
    cast.iter().flatten().for_each(|&role| uses[role] += 1);

    // The rooms that matter choose first, and of those, the ones that a player stops in.
    let mut order = Vec::from_iter(sites.iter().filter(|site| cast[site.room].is_none()));
    rng.shuffle(&mut order);
    order.sort_by_key(|site| (site.situations[0], !site.is(Situation::DeadEnd)));
    for site in order {
        let (size, before) = (site.size(dungeon), site.after.and_then(|room| cast[room]));
        let rank = |index: usize| {
            let role = &roles[index];
            let suited = *site.situations.iter().find(|&&it| role.suits(it))?;
            let bound = BINDING.iter().position(|&it| it == suited);
            let is_echo = before == Some(index) && role.weight == 1;
            Some((
                bound.unwrap_or(BINDING.len()),
                !role.fits(size),
                uses[index] / role.weight,
                is_echo,
                suited,
            ))
        };
        let ranks: Vec<_> = (0..roles.len()).map(rank).collect();
        let best = ranks.iter().flatten().min();
        let tickets: Vec<usize> = (0..roles.len())
            .filter(|&index| best.is_some() && ranks[index].as_ref() == best)
            .flat_map(|index| std::iter::repeat_n(index, roles[index].weight as usize))
            .collect();
        if let Some(&role) = rng.pick(&tickets) {
            cast[site.room] = Some(role);
            uses[role] += 1;
        }
    }
    let role = |site: &Site| Some(&roles[cast[site.room]?]);
    sites.iter().map(role).collect()
}
