//! Rewards and monsters.

use undercroft::scatter::{ObjectKind, ScatterSettings};

use super::*;

/// The floor of each room that has one way in, and neither an end of the level nor a stair.
fn dead_ends(dungeon: &Dungeon) -> Vec<BTreeSet<Pos>> {
    let stairs = dungeon.stairs.iter().flat_map(|it| [it.from, it.to]);
    let ends = BTreeSet::from_iter(stairs.chain([dungeon.start, dungeon.goal]));
    let is_dead_end = |floor: &BTreeSet<Pos>| {
        let around = BTreeSet::from_iter(floor.iter().flat_map(|pos| pos.neighbours()));
        let ways = around
            .difference(floor)
            .filter(|&&it| dungeon.tile(it).is_walkable());
        ways.count() == 1 && floor.is_disjoint(&ends)
    };
    let floors = dungeon.rooms.iter().map(|room| floor_of(dungeon, room));
    floors.filter(is_dead_end).collect()
}

fn scattering(kinds: Vec<ObjectKind>) -> ScatterSettings {
    let mut settings = ScatterSettings::default();
    settings.kinds = kinds;
    settings
}

#[test]
fn every_dead_end_is_rewarded_even_where_the_settings_list_no_chest() {
    let mut count = 0;
    for dungeon in LEVELS.iter() {
        let stocked = dungeon.with_objects(&scattering(vec![ObjectKind::default()]), Seed(1));
        for dungeon in [dungeon, &stocked.unwrap()] {
            let mut rewards = objects_of(dungeon, &["chest"]);
            rewards.extend(dungeon.items.iter().map(|item| item.pos));
            for floor in dead_ends(dungeon) {
                assert!(!floor.is_disjoint(&rewards), "{floor:?}");
                count += 1;
            }
        }
    }
    assert!(count > 100, "{count}");
}

#[test]
fn a_secret_door_hides_a_chest_and_richer_treasure_than_an_open_one() {
    let (mut hidden, mut open) = ([0, 0], [0, 0]);
    for dungeon in LEVELS.iter() {
        let chests = objects_of(dungeon, &["chest"]);
        let secrets = Vec::from_iter(dungeon.doors.iter().filter(|it| it.secret).map(|it| it.pos));
        for &secret in &secrets {
            let without = walk(dungeon, [secret]);
            let is_mere_passage = without.len() + 1 == walk(dungeon, []).len();
            assert!(is_mere_passage || chests.iter().any(|chest| !without.contains_key(chest)));
        }
        let openly = walk(dungeon, secrets);
        let treasure = objects_of(dungeon, &["coins", "scroll", "gem"]);
        for chest in chests {
            let tally = if openly.contains_key(&chest) {
                &mut open
            } else {
                &mut hidden
            };
            tally[0] += 1;
            tally[1] += treasure
                .iter()
                .filter(|it| it.manhattan(chest) <= 4)
                .count();
        }
    }
    assert!(
        hidden[0] >= 9 && 2 * hidden[1] * open[0] > 3 * open[1] * hidden[0],
        "{hidden:?} {open:?}"
    );
}

#[test]
fn counts_stay_exact_and_the_few_chests_go_to_dead_ends() {
    for (dungeon, chests) in LEVELS.iter().zip([0, 2, 40].into_iter().cycle()) {
        let kinds = vec![
            ObjectKind::new("monster", 25),
            ObjectKind::new("chest", chests),
        ];
        let stocked = dungeon.with_objects(&scattering(kinds), Seed(4)).unwrap();
        let found = objects_of(&stocked, &["chest"]);
        assert_eq!(
            (found.len(), stocked.objects.len()),
            (chests as usize, chests as usize + 25)
        );
        assert_eq!(objects_of(&stocked, &["monster"]).len(), 25);
        assert_eq!(stocked.check(), []);
        let is_rewarded = |floor: &BTreeSet<Pos>| !floor.is_disjoint(&found);
        assert_eq!(dead_ends(&stocked).iter().any(is_rewarded), chests > 0);
    }
}

#[test]
fn a_counted_kind_gains_none_from_the_themes_monsters_or_treasure() {
    let mut settings = ScatterSettings::default();
    (settings.kinds).extend([ObjectKind::new("guard", 1), ObjectKind::new("coins", 1)]);
    let keep = LEVELS[0].with_objects(&settings, Seed(2)).unwrap();
    let count = |kind| objects_of(&keep, &[kind]).len();
    assert_eq!([count("guard"), count("coins")], [1, 1]);
    assert!(count("knight") > 3);
}

#[test]
fn monsters_keep_from_the_start_and_grow_in_number_and_strength() {
    // For the easier half of the rooms and the harder: tiles, common monsters and strong ones.
    let mut halves = [[0; 3]; 2];
    for dungeon in LEVELS.iter() {
        let monsters = [COMMON, STRONG].map(|kinds| objects_of(dungeon, &kinds));
        let steps = walk(dungeon, []);
        assert!(monsters.iter().flatten().all(|pos| steps[pos] > 8));
        let mut calm = 0;
        for room in &dungeon.rooms {
            let floor = floor_of(dungeon, room);
            let [common, strong] = [0, 1].map(|it| monsters[it].intersection(&floor).count());
            let half = &mut halves[usize::from(room.difficulty.unwrap() >= 0.5)];
            *half = [half[0] + floor.len(), half[1] + common, half[2] + strong];
            calm += usize::from(common + strong == 0);
        }
        assert!(3 * calm >= dungeon.rooms.len() && calm + 3 <= dungeon.rooms.len());
    }
    let [easy, hard] = halves.map(|[tiles, common, strong]| {
        let all = (common + strong) as f64;
        (all / tiles as f64, strong as f64 / all)
    });
    assert!(
        hard.0 > 1.3 * easy.0 && easy.1 < 0.2 && hard.1 > 0.5,
        "{easy:?} {hard:?}"
    );
}
