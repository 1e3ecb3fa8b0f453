//! Sentences in which a room's number is a link to its entry.

use crate::{
    Direction, Pos,
    dungeon::{Door, Item, Passing},
    formats::{
        guide::{Guide, places::Place},
        xml::Xml,
    },
    rule::Rule,
    wording::excerpt,
};

#[derive(Clone, Default, PartialEq)]
pub(super) struct Prose(Vec<Run>);

#[derive(Clone, PartialEq)]
enum Run {
    Text(String),
    Room(usize),
}

impl<T: Into<String>> From<T> for Prose {
    fn from(text: T) -> Self {
        Self(vec![Run::Text(text.into())])
    }
}

impl Prose {
    pub fn room(number: usize) -> Self {
        Self(vec![Run::Room(number)])
    }

    /// As in "4", or "the passage by 4".
    pub fn place(place: Option<&Place>) -> Self {
        match place.map(|place| (place.number, place.nearest)) {
            Some((Some(number), _)) => Self::room(number),
            Some((None, Some(number))) => Self::from("the passage by ").and(Self::room(number)),
            _ => "a passage".into(),
        }
    }

    pub fn at(guide: &Guide, pos: Pos) -> Self {
        Self::place(guide.places.at(pos))
    }

    pub fn and(mut self, more: impl Into<Self>) -> Self {
        self.0.extend(more.into().0);
        self
    }

    /// All `parts`, with `joint` between them but for `last_joint` before the last.
    pub fn joined(parts: impl IntoIterator<Item = Self>, joint: &str, last_joint: &str) -> Self {
        let (mut parts, mut all) = (parts.into_iter().peekable(), Self::default());
        while let Some(part) = parts.next() {
            if !all.is_empty() {
                all = all.and(if parts.peek().is_some() {
                    joint
                } else {
                    last_joint
                });
            }
            all = all.and(part);
        }
        all
    }

    /// As in "a, b and c". A very long list is cut short, and says so.
    pub fn listed(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut parts = parts.into_iter();
        let shown = Vec::from_iter(parts.by_ref().take(MOST_LISTED));
        let more = parts.next().map(|_| "more".into());
        Self::joined(shown.into_iter().chain(more), ", ", " and ")
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn write(&self, xml: &mut Xml) {
        for run in &self.0 {
            match run {
                Run::Text(text) => xml.text(text),
                Run::Room(number) => {
                    xml.inline("a", &[("href", &format!("#room{number}"))], |xml| {
                        xml.text(&number.to_string());
                    })
                }
            }
        }
    }
}

const MOST_LISTED: usize = 16;

/// A table with a row of `headings`.
pub(super) fn table<const N: usize>(
    xml: &mut Xml,
    headings: [&str; N],
    rows: impl Iterator<Item = [Prose; N]>,
) {
    xml.element("table", &[], |xml| {
        xml.element("thead", &[], |xml| {
            xml.element("tr", &[], |xml| {
                headings.iter().for_each(|it| xml.leaf("th", &[], it))
            });
        });
        for row in rows {
            xml.element("tr", &[], |xml| {
                row.iter()
                    .for_each(|cell| xml.inline("td", &[], |xml| cell.write(xml)));
            });
        }
    });
}

/// As in "key A", "Lever 2" and "a small key".
pub(super) fn item_name(name: &str) -> String {
    match name {
        Item::SMALL_KEY => "a small key".to_owned(),
        _ if name.len() <= 2 && name.bytes().all(|it| it.is_ascii_uppercase()) => {
            format!("key {name}")
        }
        _ => excerpt(name),
    }
}

/// As in "locked door (needs key A)", for one who comes to it with `heading`.
pub(super) fn door_name(door: &Door, heading: Option<Direction>) -> String {
    let rule = door.requires.as_ref().filter(|rule| !rule.is_free());
    let needs = rule.map(|rule| match rule.names()[..] {
        [name] if *rule == Rule::item(name) => format!("needs {}", item_name(name)),
        _ => format!("needs {rule}"),
    });
    let spends = door
        .spends
        .as_ref()
        .map(|name| format!("uses up {}", item_name(name)));
    let is_locked = needs.is_some() || spends.is_some();
    let (kind, way) = match door.passing {
        Passing::BothWays => (is_locked.then_some("locked "), None),
        Passing::OneWay(way) if Some(way) == heading => (Some("one-way "), Some("no way back")),
        Passing::Barred(way) if Some(way) == heading => {
            (Some("barred "), Some("opens from this side"))
        }
        Passing::OneWay(_) => (Some("one-way "), Some("only from the other side")),
        Passing::Barred(_) => (Some("barred "), Some("opens from the other side")),
    };
    let secret = if door.secret { "secret " } else { "" };
    let name = format!("{secret}{}door", kind.unwrap_or_default());
    let terms = Vec::from_iter(
        [needs, spends, way.map(str::to_owned)]
            .into_iter()
            .flatten(),
    );
    match terms.is_empty() {
        true => name,
        false => format!("{name} ({})", terms.join("; ")),
    }
}
