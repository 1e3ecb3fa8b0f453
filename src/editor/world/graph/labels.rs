//! What the graph's exits need and spend, shortened to the room that they have.

use bevy_egui::egui::{Color32, Pos2, Rect, StrokeKind, vec2};

use super::painter::GraphPainter;
use crate::{
    art::{key_colour, key_letter},
    editor::{theme, world::edges::Edge},
    logic::{Expr, Rule, edit::ExitAt},
};

impl GraphPainter<'_> {
    pub fn paint_rules(&self, edge: &Edge) {
        let ([from, to], zoom) = (self.span(edge), self.camera.zoom);
        let label = |exit: ExitAt, along: f32, share: f32| {
            // A label across a steep line has the width of a box, and along a flat one its length.
            let gap = (to - from).abs();
            let room = match gap.y > 10.0 * zoom {
                true => 72.0 * zoom * self.stretch,
                false => gap.x * share,
            };
            let (rule, is_lit) = (&self.exit(exit).rule, self.is_lit(edge));
            let mut at = from.lerp(to, along);
            if let Some(item) = self.spends(exit) {
                let half = vec2(0.0, if rule.is_free() { 0.0 } else { 7.5 * zoom });
                self.paint_spent(item, at + half, room, is_lit);
                at -= half;
            }
            self.paint_rule(rule, at, room, is_lit);
        };
        match self.differing_back(edge) {
            Some(back) => {
                label(edge.exit, 0.25, 0.5);
                label(back, 0.75, 0.5);
            }
            // An arrow's head stays clear.
            None if edge.back.is_none() => label(edge.exit, 0.35, 0.7),
            None => label(edge.exit, 0.5, 1.0),
        }
    }

    /// What is spent as a hollow pill with a minus, so that it differs from a rule in shape too.
    fn paint_spent(&self, item: &str, at: Pos2, room: f32, is_lit: bool) {
        let painter = &self.painter;
        let colour = dimmed(theme::colour(key_colour(item)), is_lit);
        let set = |text: String| painter.layout_no_wrap(text, self.font(11.0), colour);
        let text = Some(set(format!("−1 {item}")))
            .filter(|text| {
                text.size().x + 10.0 <= room.min(1.5 * self.box_size.x / self.camera.zoom)
            })
            .unwrap_or_else(|| set(format!("−{}", initials(item))));
        let chip = Rect::from_center_size(at, text.size());
        let pill = chip.expand2(vec2(3.0, 0.5));
        let (radius, rim) = (pill.height(), (1.2, colour));
        painter.rect(pill, radius, theme::CANVAS, rim, StrokeKind::Middle);
        painter.galley(chip.min, text, colour);
    }

    /// A rule as a chip: in full if it fits `room`, else by its keys' letters, else by their number.
    fn paint_rule(&self, rule: &Rule, at: Pos2, room: f32, is_lit: bool) {
        if rule.is_free() {
            return;
        }
        let (painter, names) = (&self.painter, rule.names());
        let (fill, ink) = match names[..] {
            [only] => (theme::colour(key_colour(only)), theme::INK),
            _ => (theme::LINE, theme::TEXT),
        };
        let last = match names[..] {
            [] => rule.to_string(),
            [only] => initials(only),
            _ => format!("🔒{}", names.len()),
        };
        let set = |text: String| painter.layout_no_wrap(text, self.font(11.5), dimmed(ink, is_lit));
        let spellings = [str::to_owned, initials]
            .into_iter()
            .filter(|_| names.len() <= 8);
        let mut longer = spellings.map(|spell| set(terse(rule.expr(), spell)));
        let text = longer
            .find(|text| text.size().x + 4.0 <= room)
            .unwrap_or_else(|| set(last));
        let chip = Rect::from_center_size(at, text.size());
        painter.rect_filled(chip.expand2(vec2(2.5, 0.5)), 3.0, dimmed(fill, is_lit));
        painter.galley(chip.min, text, ink);
    }
}

fn dimmed(colour: Color32, is_lit: bool) -> Color32 {
    colour.lerp_to_gamma(theme::CANVAS, if is_lit { 0.0 } else { 0.45 })
}

/// A rule with `+` for `and`, `/` for `or`, and each name as `spell` has it.
pub fn terse(rule: &Expr, spell: fn(&str) -> String) -> String {
    let part = |part: &Expr| match part {
        Expr::Any(_) => format!("({})", terse(part, spell)),
        _ => terse(part, spell),
    };
    match rule {
        Expr::Has(name, 1) => spell(name),
        Expr::Has(name, count) => format!("{}×{count}", spell(name)),
        Expr::CanReach(location) => format!("@{}", spell(location)),
        Expr::AtLeast(count, shares) => {
            let names: Vec<_> = shares.iter().map(|share| spell(&share.name)).collect();
            format!("{count} of {}", names.join(","))
        }
        Expr::All(parts) => parts.iter().map(part).collect::<Vec<_>>().join("+"),
        Expr::Any(parts) => parts.iter().map(part).collect::<Vec<_>>().join("/"),
        Expr::Always | Expr::Never => rule.to_string(),
    }
}

/// Two characters for a key: "Re" for "Key: Red".
pub fn initials(name: &str) -> String {
    let letter = key_letter(name);
    let mut words = name.split(|c: char| !c.is_alphanumeric());
    let telling = words.find(|word| word.to_uppercase().starts_with(letter));
    telling.unwrap_or(name).chars().take(2).collect()
}
