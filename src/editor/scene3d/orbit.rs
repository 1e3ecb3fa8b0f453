//! A camera that circles a point, and the way between the screen and the scene.

use bevy::prelude::*;
use bevy_egui::egui;

/// Where the camera stands. Angles are in radians.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Orbit {
    pub target: Vec3,
    /// At 0 it looks along -z.
    pub yaw: f32,
    /// How far down it looks.
    pub pitch: f32,
    pub distance: f32,
    /// How much the shorter side of the picture spans, one unit away.
    pub span: f32,
}

impl Orbit {
    pub fn drag(&mut self, by: egui::Vec2) {
        self.yaw -= by.x * 0.01;
        self.pitch = (self.pitch + by.y * 0.01).clamp(-1.5, 1.5);
    }

    pub fn world_from_camera(self) -> Transform {
        let rotation = Quat::from_rotation_y(self.yaw) * Quat::from_rotation_x(-self.pitch);
        let position = self.target + rotation * Vec3::Z * self.distance;
        Transform::from_translation(position).with_rotation(rotation)
    }
}

/// An [`Orbit`] as it is seen in a rectangle of the screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lens {
    pub orbit: Orbit,
    pub rect: egui::Rect,
}

impl Lens {
    /// In points.
    fn focal_length(self) -> f32 {
        self.rect.size().min_elem() / self.orbit.span
    }

    pub fn projection(self) -> Projection {
        Projection::Perspective(PerspectiveProjection {
            fov: 2.0 * (self.rect.height() / 2.0 / self.focal_length()).atan(),
            aspect_ratio: self.rect.aspect_ratio(),
            near: 0.05,
            ..default()
        })
    }

    /// How many points one unit at `point` covers. It is negative behind the camera.
    pub fn zoom_at(self, point: Vec3) -> f32 {
        let camera = self.orbit.world_from_camera();
        self.focal_length() / (point - camera.translation).dot(*camera.forward())
    }

    pub fn screen_from_world(self, point: Vec3) -> egui::Pos2 {
        let camera = self.orbit.world_from_camera();
        let seen = camera.rotation.inverse() * (point - camera.translation);
        self.rect.center() + egui::vec2(seen.x, -seen.y) * self.zoom_at(point)
    }

    /// Where the ray under `pointer` meets the plane through `origin`, if that faces the camera.
    pub fn hit(self, pointer: egui::Pos2, origin: Vec3, normal: Vec3) -> Option<Vec3> {
        let camera = self.orbit.world_from_camera();
        let offset = pointer - self.rect.center();
        let ray = camera.rotation * vec3(offset.x, -offset.y, -self.focal_length());
        let (facing, gap) = (ray.dot(normal), (origin - camera.translation).dot(normal));
        (facing < 0.0 && gap < 0.0).then(|| camera.translation + ray * gap / facing)
    }
}
