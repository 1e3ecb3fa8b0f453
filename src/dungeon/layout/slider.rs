//! The five sliders of a layout.

use super::LayoutSettings;

/// One of the five sliders.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slider {
    Length,
    Verticality,
    Spread,
    Complexity,
    RelativeSize,
}

impl Slider {
    pub const ALL: [Self; 5] = [
        Self::Length,
        Self::Verticality,
        Self::Spread,
        Self::Complexity,
        Self::RelativeSize,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Length => "length",
            Self::Verticality => "verticality",
            Self::Spread => "spread",
            Self::Complexity => "complexity",
            Self::RelativeSize => "relative size",
        }
    }

    pub fn get(self, settings: &LayoutSettings) -> f64 {
        match self {
            Self::Length => settings.length,
            Self::Verticality => settings.verticality,
            Self::Spread => settings.spread,
            Self::Complexity => settings.complexity,
            Self::RelativeSize => settings.relative_size,
        }
    }

    /// Moves the slider, and drops the overrides that would hide the move.
    pub fn set(self, settings: &mut LayoutSettings, percent: f64) {
        match self {
            Self::Length => {
                settings.length = percent;
                settings.set_rooms(None);
            }
            Self::Verticality => {
                settings.verticality = percent;
                settings.map_aspect = None;
            }
            Self::Spread => (settings.spread, settings.density) = (percent, None),
            Self::Complexity => (settings.complexity, settings.extra_edges) = (percent, None),
            Self::RelativeSize => (settings.relative_size, settings.evenness) = (percent, None),
        }
    }
}
