//! A dungeon's measures, all taken from its tiles.

use super::{
    AreaId, Areas, Dungeon, FitnessWeights, Tile,
    areas::{Area, AreaKind, Spot},
    design::Design,
    loops::Loops,
    route::Route,
};
use crate::Metrics;

/// The valency at which a main room offers a choice without being a crossroads.
const IDEAL_VALENCY: f64 = 3.0;

/// What there is to know about the shape of a dungeon.
#[derive(Clone, Debug)]
pub(crate) struct Survey {
    pub areas: Areas,
    pub route: Option<Route>,
    pub loops: Loops,
    /// The areas with one way out.
    pub dead_ends: Vec<AreaId>,
    /// The areas of the branches that lead nowhere and hold nothing.
    pub pointless: Vec<AreaId>,
    /// The number of ways out of each room, in the order of [`Dungeon::rooms`].
    pub valencies: Vec<u32>,
}

impl Survey {
    pub fn of(dungeon: &Dungeon) -> Self {
        let areas = Areas::of(dungeon);
        let mut valencies = vec![0; dungeon.rooms.len()];
        for Area { kind, exits, .. } in &areas.areas {
            if let AreaKind::Room(room) = *kind {
                valencies[room] += exits.len() as u32;
            }
        }
        Self {
            route: Route::of(dungeon),
            loops: Loops::of(&areas),
            dead_ends: areas
                .ids()
                .filter(|&id| areas[id].exits.len() == 1)
                .collect(),
            pointless: pointless(dungeon, &areas),
            valencies,
            areas,
        }
    }

    /// The figures of `report`, but for those of the dungeon as a logic world.
    pub fn metrics(&self, dungeon: &Dungeon) -> Metrics {
        let lengths = || self.loops.loops.iter().map(|found| found.steps);
        let total_length: f64 = lengths().map(f64::from).sum();
        let weights = dungeon
            .recipe
            .as_ref()
            .map(|recipe| recipe.fitness)
            .unwrap_or_default();
        let mut metrics = Metrics::default();
        metrics.push("rooms", dungeon.rooms.len());
        metrics.push("main_rooms", main_only(dungeon, &self.valencies).count());
        metrics.push("width", dungeon.tiles.width() as u32);
        metrics.push("height", dungeon.tiles.height() as u32);
        metrics.push("tree_weight", self.loops.tree_weight);
        metrics.push("path_length", self.route.as_ref().map(Route::steps));
        metrics.push("cycles", self.loops.loops.len());
        metrics.push(
            "mean_cycle_length",
            total_length / self.loops.loops.len() as f64,
        );
        metrics.push("longest_cycle", lengths().max());
        metrics.push("mean_valency", self.mean_valency(dungeon));
        metrics.push("dead_ends", self.dead_ends.len());
        metrics.push("pointless_areas", self.pointless.len());
        metrics.push("fitness", self.fitness(dungeon, weights));
        metrics.push("keys", dungeon.keys().count());
        metrics.push("locked_doors", dungeon.locks().count());
        metrics.push(
            "shrines",
            dungeon
                .items
                .iter()
                .filter(|item| item.shrine.is_some())
                .count(),
        );
        metrics.push("objects", dungeon.objects.len());
        metrics.append(self.route_metrics(dungeon));
        metrics.append(Design::of(dungeon, self.route.as_ref(), &self.areas).metrics());
        metrics
    }

    /// The lock-and-key paper's measures, over main rooms.
    fn route_metrics(&self, dungeon: &Dungeon) -> Metrics {
        let entries = self
            .route
            .as_ref()
            .map(|route| route.entries(dungeon, &self.areas));
        let entries = || entries.as_ref().map(|entries| main_only(dungeon, entries));
        let visited = entries().map(|entries| entries.filter(|&count| count > 0).count());
        let share = visited
            .zip(entries())
            .map(|(some, all)| some as f64 / all.count() as f64);
        let mut metrics = Metrics::default();
        metrics.push("visited_rooms", visited);
        metrics.push("visited_share", share);
        metrics.push(
            "nonlinearity",
            entries().map(|entries| entries.max().unwrap_or(0)),
        );
        metrics.push("travel_distance", self.route.as_ref().map(Route::steps));
        metrics
    }

    fn mean_valency(&self, dungeon: &Dungeon) -> f64 {
        let valencies = || main_only(dungeon, &self.valencies);
        f64::from(valencies().sum::<u32>()) / valencies().count().max(1) as f64
    }

    /// Each term from 0 to 1, in the order of [`FitnessWeights::as_array`].
    pub fn fitness_terms(&self, dungeon: &Dungeon) -> [f64; 5] {
        let share = |part: usize, whole: usize| part as f64 / whole.max(1) as f64;
        let steps = self.route.as_ref().map_or(0, Route::steps) as usize;
        let main_rooms = main_only(dungeon, &self.valencies).count();
        let room_floor = dungeon
            .tiles
            .cells()
            .iter()
            .filter(|&&tile| tile == Tile::Floor);
        [
            share(steps, steps + self.loops.tree_weight as usize / 2),
            share(2 * self.loops.loops.len(), main_rooms).min(1.0),
            (1.0 - (self.mean_valency(dungeon) / IDEAL_VALENCY - 1.0).abs()).max(0.0),
            share(room_floor.count(), dungeon.floor().count()),
            1.0 - share(self.pointless.len(), self.areas.areas.len()),
        ]
    }

    /// The weighted mean of the terms.
    pub fn fitness(&self, dungeon: &Dungeon, weights: FitnessWeights) -> f64 {
        let weights = weights.as_array();
        let terms = self.fitness_terms(dungeon).into_iter().zip(weights);
        let total: f64 = terms.map(|(term, weight)| term * weight).sum();
        total / weights.iter().sum::<f64>().max(f64::MIN_POSITIVE)
    }
}

/// Of one value for each room, those of the main rooms.
pub(crate) fn main_only(dungeon: &Dungeon, values: &[u32]) -> impl Iterator<Item = u32> {
    dungeon
        .rooms
        .iter()
        .zip(values)
        .filter(|(room, _)| room.main)
        .map(|(_, &value)| value)
}

/// Prunes dead ends that hold nothing, until none is left.
fn pointless(dungeon: &Dungeon, areas: &Areas) -> Vec<AreaId> {
    let mut has_purpose = vec![false; areas.areas.len()];
    let items = dungeon.items.iter().map(|item| item.pos);
    let objects = dungeon.objects.iter().map(|object| object.pos);
    for pos in items.chain(objects).chain([dungeon.start, dungeon.goal]) {
        let held_by = match areas.spot(pos) {
            Some(Spot::Area(area)) => [area; 2],
            Some(Spot::Passage(passage)) => areas[passage].ends,
            None => continue,
        };
        held_by
            .into_iter()
            .for_each(|area| has_purpose[area.index()] = true);
    }
    let mut ways: Vec<usize> = areas.areas.iter().map(|area| area.exits.len()).collect();
    let is_bare_end =
        |id: AreaId, ways: &[usize]| ways[id.index()] == 1 && !has_purpose[id.index()];
    let mut pruned: Vec<AreaId> = areas.ids().filter(|&id| is_bare_end(id, &ways)).collect();
    let mut done = 0;
    while let Some(&id) = pruned.get(done) {
        done += 1;
        for &exit in &areas[id].exits {
            let next = areas[exit].beyond(id);
            ways[next.index()] -= 1;
            if is_bare_end(next, &ways) {
                pruned.push(next);
            }
        }
    }
    pruned
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dungeon::sketch::sketch;

    #[test]
    fn a_ring_of_four_rooms_is_measured_as_counted_by_eye() {
        let dungeon = sketch(
            "
            @+,,+.+.+.
            +####+####
            .+,,+>####",
        );
        let metrics = Survey::of(&dungeon).metrics(&dungeon);
        let expected = [
            ("rooms", 6.0),
            ("tree_weight", 13.0),
            ("path_length", 7.0),
            ("cycles", 1.0),
            ("longest_cycle", 14.0),
            ("mean_valency", 2.0),
            ("dead_ends", 1.0),
            ("pointless_areas", 2.0),
            ("visited_rooms", 3.0),
        ];
        for (name, value) in expected {
            assert_eq!(metrics.number(name), Some(value), "{name}");
        }
    }

    #[test]
    fn a_chest_gives_a_branch_its_reason() {
        assert_eq!(Survey::of(&sketch("$+.+@+>")).pointless, []);
    }
}
