//! Keeping users' text as text in XML.

use std::{borrow::Cow, fmt};

use quick_xml::{
    Writer,
    escape::partial_escape,
    events::{BytesEnd, BytesStart, BytesText, Event},
};

/// An attribute's name and value.
pub(super) type Attribute<'a> = (&'a str, &'a dyn fmt::Display);

/// An SVG or HTML document as it is written. Whatever it is given as text stays text.
pub(super) struct Xml(Writer<Vec<u8>>);

impl Xml {
    pub fn new() -> Self {
        Self(Writer::new(Vec::new()))
    }

    pub fn doctype(&mut self, name: &'static str) {
        self.write(Event::DocType(BytesText::from_escaped(name)));
        self.text("\n");
    }

    /// An element within a line of text.
    pub fn inline(&mut self, name: &str, attributes: &[Attribute], inside: impl FnOnce(&mut Self)) {
        self.write(Event::Start(start(name, attributes)));
        inside(self);
        self.write(Event::End(BytesEnd::new(name)));
    }

    /// An element that ends its line.
    pub fn element(
        &mut self,
        name: &str,
        attributes: &[Attribute],
        inside: impl FnOnce(&mut Self),
    ) {
        self.inline(name, attributes, inside);
        self.text("\n");
    }

    /// An element that holds only `text`.
    pub fn leaf(&mut self, name: &str, attributes: &[Attribute], text: &str) {
        self.element(name, attributes, |xml| xml.text(text));
    }

    pub fn empty(&mut self, name: &str, attributes: &[Attribute]) {
        self.write(Event::Empty(start(name, attributes)));
        self.text("\n");
    }

    pub fn text(&mut self, text: &str) {
        let text = partial_escape(allowed(text));
        self.write(Event::Text(BytesText::from_escaped(text)));
    }

    /// HTML reads no entities in a style sheet, so it is written as it stands.
    pub fn style_sheet(&mut self, css: &'static str) {
        self.element("style", &[], |xml| {
            xml.write(Event::Text(BytesText::from_escaped(css)));
        });
    }

    pub fn finish(self) -> Vec<u8> {
        self.0.into_inner()
    }

    fn write(&mut self, event: Event) {
        (self.0.write_event(event)).expect("writing to memory does not fail");
    }
}

fn start<'a>(name: &'a str, attributes: &[Attribute]) -> BytesStart<'a> {
    let mut start = BytesStart::new(name);
    for &(name, value) in attributes {
        start.push_attribute((name, &*allowed(&value.to_string())));
    }
    start
}

/// `text` without the characters that XML has no way to hold.
fn allowed(text: &str) -> Cow<'_, str> {
    let is_barred = |it: char| {
        it.is_control() && !matches!(it, '\t' | '\n' | '\r')
            || matches!(it, '\u{fffe}' | '\u{ffff}')
    };
    match text.contains(is_barred) {
        true => text.replace(is_barred, "\u{fffd}").into(),
        false => text.into(),
    }
}
