//! Judging rules, and among them `CanReach`: where a player could go from the start with no more
//! than he holds.

use std::cell::LazyCell;

use super::{
    lists::Set,
    model::{Approach, LandmarkId, Model, NeedId},
};

impl Model {
    #[inline]
    pub(super) fn is_need_met(&self, need: NeedId, held: &[u32]) -> bool {
        let in_reach = LazyCell::new(|| self.landmarks_in_reach(held));
        self.needs[need].is_met(held, &|landmark| in_reach.contains(landmark))
    }

    /// A door that spends a key counts as open while one is held, so that like every other rule
    /// this goes by `held` alone. Landmarks that wait only for each other stay out of reach.
    fn landmarks_in_reach(&self, held: &[u32]) -> Set<LandmarkId> {
        let landmarks = &self.landmarks;
        let (mut reached, mut entered) =
            (Set::empty(landmarks.count), Set::empty(self.place_count));
        let mut untried = landmarks.from.of(self.start).to_vec();
        entered.insert(self.start);
        while let Some(approach) = untried.pop() {
            let meets = |need: Option<NeedId>| {
                need.is_none_or(|need| self.needs[need].is_met(held, &|it| reached.contains(it)))
            };
            match approach {
                Approach::Way(way) => {
                    let way = &self.ways[way];
                    let key = way.gate.latch.and_then(|latch| self.latches[latch].spends);
                    let can_pay = key.is_none_or(|key| held[usize::from(key)] > 0);
                    if can_pay && meets(way.gate.need) && entered.insert(way.to) {
                        untried.extend(landmarks.from.of(way.to));
                    }
                }
                Approach::Landmark(id, need) if meets(need) && reached.insert(id) => {
                    let waiting = landmarks.awaiting.of(id).iter();
                    let waiting = waiting.filter(|&&(place, _)| entered.contains(place));
                    untried.extend(waiting.map(|&(_, approach)| approach));
                }
                Approach::Landmark(..) => {}
            }
        }
        reached
    }
}
