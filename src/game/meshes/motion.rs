//! Doors that swing, walls that sink and keys that vanish, as the model of progress says.

use bevy::prelude::*;

use super::hero::{Hero, elapsed};
use crate::{
    art::{faces::WALL_HEIGHT, scenery::Movement},
    game::{Open, Taken},
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, move_models);
}

#[derive(Component)]
pub(super) struct Moving {
    movement: Movement,
    shut: Transform,
    dungeon: Entity,
    /// From 0 to 1, once it has been looked at.
    done: Option<f32>,
    /// 1 or -1: a door swings away from the hero.
    way: f32,
}

impl Moving {
    pub fn new(movement: Movement, shut: Transform, dungeon: Entity) -> Self {
        Self {
            movement,
            shut,
            dungeon,
            done: None,
            way: 1.0,
        }
    }

    fn seconds(&self) -> f32 {
        match self.movement {
            Movement::Sink => 0.4,
            _ => 0.25,
        }
    }

    fn pose(&self, done: f32) -> Transform {
        let done = done * (2.0 - done);
        self.shut
            * match self.movement {
                Movement::Swing => {
                    Transform::from_rotation(Quat::from_rotation_y(self.way * 1.5 * done))
                }
                Movement::Tip => Transform::from_rotation(Quat::from_rotation_z(-1.2 * done)),
                Movement::Lift => Transform::from_rotation(Quat::from_rotation_x(-1.9 * done)),
                Movement::Sink => Transform::from_xyz(0.0, -WALL_HEIGHT * done, 0.0),
                Movement::Vanish => Transform::from_scale(Vec3::splat(1.0 - 0.99 * done)),
                Movement::Stay => Transform::IDENTITY,
            }
    }
}

fn move_models(
    mut models: Query<(&mut Moving, &ChildOf, &mut Transform, &mut Visibility)>,
    parts: Query<(&Transform, Has<Open>, Has<Taken>), Without<Moving>>,
    heroes: Query<(&Hero, &ChildOf)>,
    time: Res<Time>,
) {
    for (mut moving, part, mut transform, mut visibility) in &mut models {
        let Ok((place, is_open, is_taken)) = parts.get(part.parent()) else {
            continue;
        };
        let goal = f32::from(is_open || is_taken);
        if moving.done == Some(goal) {
            continue;
        }
        let mut heroes = heroes
            .iter()
            .filter(|(_, of)| of.parent() == moving.dungeon);
        if let (Some((hero, _)), Some(0.0)) = (heroes.next(), moving.done) {
            let toward_hero = hero.came_from - place.translation - moving.shut.translation;
            moving.way = toward_hero.dot(*moving.shut.back()).signum();
        }
        let stride = elapsed(&time) / moving.seconds();
        let done = (moving.done).map_or(goal, |done| goal.clamp(done - stride, done + stride));
        (moving.done, *transform) = (Some(done), moving.pose(done));
        let is_gone = done == 1.0 && matches!(moving.movement, Movement::Sink | Movement::Vanish);
        visibility.set_if_neq(match is_gone {
            true => Visibility::Hidden,
            false => Visibility::Inherited,
        });
    }
}
