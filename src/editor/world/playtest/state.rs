//! A game in progress, from Play to Stop, and the advice that follows it.

use std::sync::Arc;

use crate::{
    editor::{
        job::Derived,
        prelude::*,
        world::{
            graph::geometry::Graph,
            selection::{Part, Selection},
            shown::{Analysed, Shown},
        },
    },
    logic::{Logic, World, play::Play},
};

pub fn plugin(app: &mut App) {
    app.add_observer(begin)
        .add_observer(end)
        .add_observer(stop)
        .add_to(Phase::Update, advise)
        .add_panel(Pane::Canvas, click_on_graph);
}

#[derive(Component)]
pub struct Playtest {
    pub world: Arc<World>,
    pub play: Play,
    /// The game before the last thing that the player did.
    pub before: Option<Play>,
    pub wants_hints: bool,
    pub advice: Derived<(u64, bool), Advice>,
    first: Play,
    /// Counts what he has done, so that advice follows it.
    turn: u64,
}

/// What a search says of the game as it stands.
pub struct Advice {
    /// Unless the search reached its limit.
    pub is_stuck: Option<bool>,
    /// The regions of a way to win, this one first, if hints are wanted.
    way: Vec<usize>,
}

fn begin(
    added: On<Add, Playing>,
    mut worlds: Query<(Option<&Shown>, &mut Selection), Without<IsPlan>>,
    mut commands: Commands,
) {
    let Ok((shown, mut selection)) = worlds.get_mut(added.entity) else {
        return;
    };
    selection.part = None;
    let shown = shown.ok_or("It is still being proved.".to_owned());
    match shown.and_then(|shown| Playtest::new(shown.analysis.world.clone())) {
        Ok(playtest) => _ = commands.entity(added.entity).insert(playtest),
        Err(why) => {
            commands.entity(added.entity).remove::<Playing>();
            commands.trigger(Notice::error(why));
        }
    }
}

fn end(removed: On<Remove, Playing>, mut commands: Commands) {
    commands.entity(removed.entity).try_remove::<Playtest>();
}

/// The graph no longer shows the world that is being played.
fn stop(_: On<Analysed>, document: Current<Entity>, mut commands: Commands) {
    commands.entity(*document).remove::<Playing>();
}

fn advise(playtest: Current<&mut Playtest>, ctx: Res<UiContext>) {
    let playtest = playtest.into_inner().into_inner();
    let (play, wants_hints) = (&playtest.play, playtest.wants_hints);
    (playtest.advice).update(&ctx, (playtest.turn, wants_hints), || {
        let play = play.clone();
        move |_: &_| {
            let way = wants_hints.then(|| play.hint()).flatten();
            Some(Advice {
                is_stuck: play.is_stuck(),
                way: way.unwrap_or_default(),
            })
        }
    });
}

fn click_on_graph(world: Current<(&Graph, &mut Playtest, &mut Status)>) {
    let (graph, mut playtest, mut status) = world.into_inner();
    status.hint = "Click a lit region or a door beside you to travel, and a bright dot to check \
        it. P stops.";
    if let Some(part) = widgets::clicked_at(&graph.response).and_then(|at| graph.part_at(at)) {
        playtest.click(part);
        graph.response.ctx.request_repaint();
    }
}

impl Playtest {
    fn new(world: Arc<World>) -> Result<Self, String> {
        let logic = Logic::new(&world).map_err(|fault| format!("It cannot be played: {fault}"))?;
        if !world.is_filled() {
            return Err("Place its items first: Shuffle, on the Fill page, does that.".to_owned());
        }
        let first = Play::new(&logic);
        Ok(Self {
            world,
            play: first.clone(),
            before: None,
            wants_hints: false,
            advice: Derived::default(),
            first,
            turn: 0,
        })
    }

    /// The next regions that a hint leads through, this one first.
    pub fn hinted(&self) -> &[usize] {
        let way = self.advice.value().map_or(&[][..], |advice| &advice.way);
        let is_current = self.wants_hints && way.first() == Some(&self.play.region);
        &way[..way.len().min(if is_current { 2 } else { 0 })]
    }

    /// Walks to a region, or to a location and checks it.
    pub fn click(&mut self, part: Part) {
        self.act(|play, world| match part {
            Part::Region(region) => play.travel(world, region),
            Part::Location(spot) => {
                play.travel(world, spot.region);
                play.check(world, spot);
            }
            Part::Exit(exit) => {
                let mut ways = [exit].into_iter().chain(world.way_back(exit));
                if let Some(way) = ways.find(|way| way.region == play.region) {
                    play.take_exit(world, way.index);
                }
            }
        });
    }

    pub fn act(&mut self, action: impl FnOnce(&mut Play, &World)) {
        let before = self.play.clone();
        action(&mut self.play, &self.world);
        let progress = |play: &Play| (play.steps, play.checked.len());
        if progress(&before) != progress(&self.play) {
            self.before = Some(before);
            self.turn += 1;
        }
    }

    pub fn take_back(&mut self) {
        if let Some(before) = self.before.take() {
            self.play = before;
            self.turn += 1;
        }
    }

    pub fn restart(&mut self) {
        let first = self.first.clone();
        self.act(|play, _| *play = first);
    }
}
