//! The end screen: the player's walk beside the shortest, and what he missed.

use egui::{Color32, Vec2, vec2};

use super::{run::Run, state::Playtest};
use crate::{
    Pos, Rect,
    art::{Look, Sprite, palette},
    dungeon::{
        Icon,
        play::{Nature, Play},
    },
    editor::{
        dungeon::{
            map::{pieces, tiles},
            prelude::*,
        },
        sprites,
        widgets::{figure, meter},
    },
    wording::counted,
};

const WALKED: Color32 = theme::colour(palette::ROUTE);
const SHORTEST: Color32 = theme::COOL;
const SECRET: Color32 = theme::colour(palette::SHRINE);
/// Round a map, for the symbols at its edge.
const MARGIN: Vec2 = Vec2::splat(20.0);
/// The height of all in the dialog but its maps, in points.
const REST: f32 = 290.0;

#[derive(Component, Default)]
pub struct Ending {
    picture: Picture<Version>,
    look: Option<(Version, Look)>,
}

pub fn plugin(app: &mut App) {
    app.register_required_components::<Playtest, Ending>();
}

impl Ending {
    /// Shows it until one of `choices` is made.
    pub fn show<T: Copy>(
        &mut self,
        ctx: &egui::Context,
        run: &Run,
        shown: &Shown,
        choices: &[(&str, T)],
    ) -> Option<T> {
        let shortest = shown.fresh_analysis().and_then(|it| it.shortest.as_deref());
        let room = ctx.content_rect().size() - vec2(80.0, REST);
        let (size, is_stacked) = map_size(run.level.tiles.bounds(), room);
        let width = if is_stacked {
            size.x
        } else {
            2.0 * size.x + 8.0
        };
        widgets::wide_dialog(
            ctx,
            "You reached the boss",
            width.max(520.0),
            choices,
            |ui| {
                let maps = |ui: &mut Ui| {
                    let walk = self.map(ui, size, shown, ("Your walk", WALKED), Some(&run.trail));
                    paint_missed(&walk, &run.play);
                    self.map(ui, size, shown, ("The shortest", SHORTEST), shortest);
                };
                match is_stacked {
                    true => ui.vertical(maps),
                    false => ui.horizontal_top(maps),
                };
                ui.add_space(4.0);
                ui.scope(|ui| figures(ui, &run.play, shortest));
            },
        )
    }

    /// The level with a `way` through it, under a title in the way's colour.
    fn map(
        &mut self,
        ui: &mut Ui,
        size: Vec2,
        Shown {
            dungeon, version, ..
        }: &Shown,
        (title, colour): (&str, Color32),
        way: Option<&[Pos]>,
    ) -> Canvas {
        let steps = way.map_or("not known".to_owned(), |way| counted(way.len() - 1, "step"));
        let column = ui.vertical(|ui| {
            ui.colored_label(colour, format!("{title}: {steps}"));
            ui.allocate_space(size).1
        });
        let (rect, bounds) = (column.inner, dungeon.tiles.bounds());
        ui.painter().rect_filled(rect, 4.0, theme::CANVAS);
        let span = vec2(bounds.w as f32, bounds.h as f32);
        let canvas = Canvas::new(ui, rect, span / 2.0, ((size - MARGIN) / span).min_elem());
        (self.picture).paint_image(&canvas, *version, || (bounds, tiles::picture(dungeon)));
        canvas.fill(bounds, theme::CANVAS.gamma_multiply(0.35));
        canvas.path(
            way.unwrap_or_default(),
            ((canvas.zoom / 3.0).max(2.0), colour),
        );
        self.look.take_if(|(of, _)| of != version);
        let (_, look) = (self.look).get_or_insert_with(|| (*version, Look::of(dungeon)));
        let is_stop =
            |pos| [dungeon.start, dungeon.goal].contains(&pos) || dungeon.item_at(pos).is_some();
        for piece in look.pieces.iter().filter(|piece| is_stop(piece.pos)) {
            pieces::paint_symbol(&canvas, piece);
        }
        canvas
    }
}

/// The largest size at which two maps of `bounds` fit in `room`, and whether one is then over the
/// other, as suits a row of floors.
fn map_size(bounds: Rect, room: Vec2) -> (Vec2, bool) {
    const LARGEST_TILE: f32 = 16.0;
    let span = vec2(bounds.w as f32, bounds.h as f32);
    let halves = [
        vec2(room.x / 2.0, room.y),
        vec2(room.x, room.y / 2.0 - 12.0),
    ];
    let [beside, stacked] = halves.map(|half| (half / span).min_elem().min(LARGEST_TILE));
    let size = span * beside.max(stacked);
    (size.max(vec2(256.0, 48.0)), stacked > beside)
}

/// Rings each reward and secret door that he passed by.
fn paint_missed(canvas: &Canvas, play: &Play) {
    let rewards = play
        .objects(Nature::is_reward)
        .filter(|&(_, is_met)| !is_met);
    let rewards = rewards.map(|(reward, _)| {
        let icon = play.dungeon().icon(&reward.kind);
        (reward.pos, Sprite::Icon(icon), theme::BAD)
    });
    let secrets = play.secrets().filter(|&(_, is_found)| !is_found);
    let secrets = secrets.map(|(door, _)| (door.pos, Sprite::Secret, SECRET));
    // A chest goes over the coins beside it.
    let mut missed = Vec::from_iter(rewards.chain(secrets));
    missed.sort_by_key(|&(_, sprite, _)| sprite == Sprite::Icon(Icon::Chest));
    for (pos, sprite, ring) in missed {
        let centre = canvas.screen_from_tile(pos);
        (canvas.painter).circle(centre, 10.0, theme::INK, (1.5, ring));
        let square = egui::Rect::from_center_size(centre, Vec2::splat(16.0));
        sprites::paint(&canvas.painter, square, sprite, Color32::WHITE);
    }
}

fn figures(ui: &mut Ui, play: &Play, shortest: Option<&[Pos]>) {
    ui.spacing_mut().item_spacing = vec2(24.0, 3.0);
    ui.columns_const(|[left, right]| {
        walk_figures(left, play, shortest);
        fortune_figures(right, play);
    });
}

fn walk_figures(ui: &mut Ui, play: &Play, shortest: Option<&[Pos]>) {
    figure(ui, "Your steps", "", play.steps);
    if let Some(par) = shortest.map(|way| way.len() - 1) {
        let tooltip = "The exact least number of steps that wins, without a secret";
        figure(ui, "Fewest moves", tooltip, par);
        meter(
            ui,
            "Directness",
            "",
            par.max(1) as f64 / f64::from(play.steps.max(1)),
        );
    }
    let floor = || play.dungeon().floor();
    let seen = floor().filter(|&pos| play.has_seen(pos)).count();
    meter(
        ui,
        "Floor seen",
        "",
        seen as f64 / floor().count().max(1) as f64,
    );
    figure(
        ui,
        "Falls",
        "How often your health ran out",
        play.fortune.falls,
    );
}

fn fortune_figures(ui: &mut Ui, play: &Play) {
    let ringed = "They are ringed on the map of your walk";
    let rewards = play.objects(Nature::is_reward).map(|(_, is_met)| !is_met);
    figure(ui, "Rewards missed", ringed, some_of(rewards));
    let secrets = play.secrets().map(|(_, is_found)| !is_found);
    figure(ui, "Secrets missed", ringed, some_of(secrets));
    let met = |is_wanted| some_of(play.objects(is_wanted).map(|(_, is_met)| is_met));
    figure(
        ui,
        "Monsters met",
        "",
        met(|nature| nature == Nature::Monster),
    );
    figure(ui, "Traps sprung", "", met(|nature| nature == Nature::Trap));
    figure(ui, "Gold kept", "", play.fortune.gold);
}

/// As in "2 of 5".
fn some_of(counts: impl Iterator<Item = bool>) -> String {
    let (some, all) = counts.fold((0, 0), |(some, all), it| (some + u32::from(it), all + 1));
    format!("{some} of {all}")
}
