//! The rules on the graph's edges, shortened to the room that they have.

use bevy_egui::egui::{Color32, Painter, Pos2, Rect, vec2};

use super::{Edge, Graph};
use crate::{
    art::{key_colour, key_letter},
    editor::theme,
    logic::{Expr, Rule, edit::ExitAt},
};

impl Graph<'_> {
    pub(super) fn paint_rules(&self, painter: &Painter, edge: &Edge) {
        let [from, to] = self.span(edge);
        let label = |exit: ExitAt, along: f32, share: f32| {
            // A label across a steep line has the width of a box, and along a flat one its length.
            let gap = (to - from).abs();
            let room = if gap.y > 10.0 * self.frame.zoom {
                72.0 * self.frame.scale.x
            } else {
                gap.x * share
            };
            self.paint_rule(
                painter,
                self.rule(exit),
                from.lerp(to, along),
                room,
                self.is_lit(edge),
            );
        };
        match edge.back {
            Some(back) if self.rule(back) != self.rule(edge.exit) => {
                label(edge.exit, 0.25, 0.5);
                label(back, 0.75, 0.5);
            }
            _ => label(edge.exit, 0.5, 1.0),
        }
    }

    /// A rule as a chip: in full if it fits `room`, else by its keys' letters, else by their number.
    fn paint_rule(&self, painter: &Painter, rule: &Rule, at: Pos2, room: f32, is_lit: bool) {
        if rule.is_free() {
            return;
        }
        let names = rule.names();
        let (fill, ink) = match names[..] {
            [only] => (theme::colour(key_colour(only)), theme::INK),
            _ => (theme::LINE, theme::TEXT),
        };
        let last = match names[..] {
            [] => rule.to_string(),
            [only] => initials(only),
            _ => format!("🔒{}", names.len()),
        };
        let dimmed = |colour: Color32| {
            if is_lit {
                colour
            } else {
                colour.lerp_to_gamma(theme::CANVAS, 0.45)
            }
        };
        let set = |text: String| painter.layout_no_wrap(text, self.font(11.5), dimmed(ink));
        let spellings = [str::to_owned, initials]
            .into_iter()
            .filter(|_| names.len() <= 8);
        let mut longer = spellings.map(|spell| set(terse(rule.expr(), spell)));
        let text = longer
            .find(|text| text.size().x + 4.0 <= room)
            .unwrap_or_else(|| set(last));
        let chip = Rect::from_center_size(at, text.size());
        painter.rect_filled(chip.expand2(vec2(2.5, 0.5)), 3.0, dimmed(fill));
        painter.galley(chip.min, text, ink);
    }
}

/// A rule with `+` for `and`, `/` for `or`, and each name as `spell` has it.
fn terse(rule: &Expr, spell: fn(&str) -> String) -> String {
    let part = |part: &Expr| match part {
        Expr::Any(_) => format!("({})", terse(part, spell)),
        _ => terse(part, spell),
    };
    match rule {
        Expr::Has(name, 1) => spell(name),
        Expr::Has(name, count) => format!("{}×{count}", spell(name)),
        Expr::AtLeast(count, names) => {
            let names: Vec<_> = names.iter().map(|name| spell(name)).collect();
            format!("{count} of {}", names.join(","))
        }
        Expr::All(parts) => parts.iter().map(part).collect::<Vec<_>>().join("+"),
        Expr::Any(parts) => parts.iter().map(part).collect::<Vec<_>>().join("/"),
        Expr::Always | Expr::Never => rule.to_string(),
    }
}

/// Two characters for a key: "Re" for "Key: Red".
pub(super) fn initials(name: &str) -> String {
    let letter = key_letter(name);
    let mut words = name.split(|c: char| !c.is_alphanumeric());
    let telling = words.find(|word| word.to_uppercase().starts_with(letter));
    telling.unwrap_or(name).chars().take(2).collect()
}
