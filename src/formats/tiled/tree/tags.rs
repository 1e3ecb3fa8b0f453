//! Writing XML tag by tag, laid out as Tiled lays out its own.

use quick_xml::{
    Writer,
    escape::escape,
    events::{BytesDecl, BytesEnd, BytesStart, BytesText, Event},
};

pub(super) struct Tags {
    writer: Writer<Vec<u8>>,
    open: Vec<String>,
    /// The last tag, until it is known whether anything is in it.
    waiting: Option<BytesStart<'static>>,
}

impl Tags {
    pub fn new() -> Self {
        let mut tags = Self {
            writer: Writer::new_with_indent(Vec::new(), b' ', 1),
            open: Vec::new(),
            waiting: None,
        };
        tags.write(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)));
        tags
    }

    pub fn open(
        &mut self,
        tag: &str,
        attributes: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
    ) {
        self.begin();
        let mut start = BytesStart::new(tag.to_owned());
        for (name, value) in attributes {
            // An attribute would turn these into spaces.
            let value = escaped(value.as_ref())
                .replace('\n', "&#10;")
                .replace('\t', "&#9;");
            start.push_attribute((name.as_ref().as_bytes(), value.as_bytes()));
        }
        self.waiting = Some(start);
        self.open.push(tag.to_owned());
    }

    pub fn text(&mut self, text: &str) {
        self.begin();
        self.write(Event::Text(BytesText::from_escaped(escaped(text))));
    }

    pub fn close(&mut self) {
        match (self.waiting.take(), self.open.pop()) {
            (Some(start), _) => self.write(Event::Empty(start)),
            (None, tag) => self.write(Event::End(BytesEnd::new(tag.unwrap_or_default()))),
        }
    }

    /// Closes the tag with one of its own, even if nothing is in it.
    pub fn close_in_full(&mut self) {
        self.begin();
        self.close();
    }

    pub fn finish(self) -> String {
        String::from_utf8(self.writer.into_inner()).expect("only text was written") + "\n"
    }

    fn begin(&mut self) {
        if let Some(start) = self.waiting.take() {
            self.write(Event::Start(start));
        }
    }

    fn write(&mut self, event: Event) {
        (self.writer.write_event(event)).expect("writing to memory does not fail");
    }
}

fn escaped(text: &str) -> String {
    // XML has no way to hold these.
    let is_barred =
        |it| matches!(it, '\0'..' ' | '\u{fffe}' | '\u{ffff}') && !"\t\n\r".contains(it);
    (escape(text).replace(is_barred, "\u{fffd}")).replace('\r', "&#13;")
}
