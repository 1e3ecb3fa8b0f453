//! A pointer and a keyboard. Each act ends when the editor has settled.

use bevy_egui::egui::{Event, Key, Modifiers, PointerButton, Pos2, vec2};

use super::harness::Editor;

pub fn button(pos: Pos2, button: PointerButton, pressed: bool) -> Event {
    Event::PointerButton {
        pos,
        button,
        pressed,
        modifiers: Modifiers::NONE,
    }
}

impl Editor {
    /// The point at these shares of the width and height of `name`.
    #[track_caller]
    pub fn point_in(&mut self, name: &str, across: f32, down: f32) -> Pos2 {
        self.rect(name).lerp_inside(vec2(across, down))
    }

    #[track_caller]
    pub fn click(&mut self, name: &str) {
        let point = self.rect(name).center();
        self.click_at(point);
    }

    pub fn click_at(&mut self, point: Pos2) {
        self.press(point);
        self.release(point);
    }

    pub fn move_to(&mut self, point: Pos2) {
        self.frame([Event::PointerMoved(point)]);
    }

    pub fn press(&mut self, point: Pos2) {
        self.move_to(point);
        self.frame([button(point, PointerButton::Primary, true)]);
    }

    pub fn release(&mut self, point: Pos2) {
        self.frame([button(point, PointerButton::Primary, false)]);
        self.settle();
    }

    /// Presses the left button at `from` and moves to `to`, but does not let go.
    pub fn hold_and_move(&mut self, from: Pos2, to: Pos2) {
        self.press(from);
        (1..=3).for_each(|step| self.move_to(from.lerp(to, step as f32 / 3.0)));
    }

    pub fn drag(&mut self, from: Pos2, to: Pos2) {
        self.hold_and_move(from, to);
        self.release(to);
    }

    /// Drags a slider to this share of its track.
    #[track_caller]
    pub fn slide(&mut self, name: &str, share: f32) {
        let [from, to] = [0.5, share].map(|share| self.point_in(name, share, 0.5));
        self.drag(from, to);
    }

    /// Presses a key such as `Enter`, `Left` or `ctrl+shift+z`.
    #[track_caller]
    pub fn key(&mut self, chord: &str) {
        let (held, name) = chord.rsplit_once('+').unwrap_or(("", chord));
        let key = Key::from_name(name).expect(name);
        let modifiers = Modifiers {
            ctrl: held.contains("ctrl"),
            command: held.contains("ctrl"),
            shift: held.contains("shift"),
            ..Modifiers::NONE
        };
        let event = |pressed| Event::Key {
            key,
            physical_key: Some(key),
            pressed,
            repeat: false,
            modifiers,
        };
        self.frame([Event::ModifiersChanged(modifiers), event(true)]);
        self.frame([event(false), Event::ModifiersChanged(Modifiers::NONE)]);
        self.settle();
    }

    /// Types over all the text in the field that has the focus, and presses Enter.
    pub fn enter(&mut self, text: &str) {
        self.key("ctrl+a");
        self.frame([Event::Text(text.to_owned())]);
        self.key("Enter");
    }
}
