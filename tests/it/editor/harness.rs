//! An editor with no window, which is read through its accessibility tree.
//!
//! Its clock moves on only by frames, so no test depends on the machine's speed.

use std::{
    path::PathBuf,
    time::{Duration, Instant},
};

use bevy_egui::egui::{self, Event, Pos2, Rect, accesskit::Role, pos2, vec2};
use kittest::{AccessKitNode, NodeT, Queryable};
use tempfile::TempDir;
use undercroft::{HeadlessEditor, Level, dungeon::Dungeon};

use super::screen::Screen;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(90);
const FRAME_SECONDS: f32 = 0.1;
/// So tall that no panel scrolls.
const SCREEN: Rect = Rect::from_min_max(Pos2::ZERO, pos2(1280.0, 1400.0));

#[derive(Clone)]
struct Node<'tree>(AccessKitNode<'tree>);

impl<'tree> NodeT<'tree> for Node<'tree> {
    fn accesskit_node(&self) -> AccessKitNode<'tree> {
        self.0
    }

    fn new_related(&self, node: AccessKitNode<'tree>) -> Self {
        Self(node)
    }
}

impl std::fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let texts = [self.0.label(), self.0.value()].into_iter().flatten();
        f.write_str(&Vec::from_iter(texts).join(": "))
    }
}

pub struct Editor {
    pub inner: HeadlessEditor,
    /// What has been copied to the clipboard.
    pub copied: String,
    pub screen: Screen,
    tree: Option<kittest::State>,
    time: f64,
    /// Holds its preferences and autosaves, and any files of the test.
    home: TempDir,
}

impl Editor {
    /// As it first opens.
    pub fn start() -> Self {
        Self::launch(TempDir::new().unwrap(), None)
    }

    /// On a large level with no theme, and only keys.
    pub fn plain() -> Self {
        let level = Dungeon::generate(&Default::default(), undercroft::Seed(4));
        Self::with(&Level::Dungeon(level.unwrap()))
    }

    /// On a file called `name`, which holds `text`.
    pub fn open(name: &str, text: &str) -> Self {
        let home = TempDir::new().unwrap();
        std::fs::write(home.path().join(name), text).unwrap();
        Self::launch(home, Some(name))
    }

    /// On `level`, which is kept in `level.json`.
    pub fn with(level: &Level) -> Self {
        let home = TempDir::new().unwrap();
        let path = home.path().join("level.json");
        undercroft::formats::save(level, path, &Default::default()).unwrap();
        Self::launch(home, Some("level.json"))
    }

    /// In `home`, on the `file` that is there.
    pub fn launch(home: TempDir, file: Option<&str>) -> Self {
        let file = file.map(|name| home.path().join(name));
        let mut editor = Self {
            inner: HeadlessEditor::new(home.path(), file.as_deref()).unwrap(),
            copied: String::new(),
            screen: Screen::default(),
            tree: None,
            time: 0.0,
            home,
        };
        editor.settle();
        editor
    }

    /// Ends it as a crash would, and gives its folder for the next.
    pub fn kill(self) -> TempDir {
        self.home
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.home.path().join(name)
    }

    /// Runs one frame, in which all of `events` arrive.
    pub fn frame(&mut self, events: impl IntoIterator<Item = Event>) {
        self.time += f64::from(FRAME_SECONDS);
        let input = egui::RawInput {
            screen_rect: Some(SCREEN),
            time: Some(self.time),
            predicted_dt: FRAME_SECONDS,
            events: events.into_iter().collect(),
            ..Default::default()
        };
        let mut output = self.inner.frame(input).unwrap();
        self.screen.take_from(&mut output);
        self.tree = (output.platform_output.accesskit_update).map(kittest::State::new);
        for command in output.platform_output.commands {
            if let egui::OutputCommand::CopyText(text) = command {
                self.copied = text;
            }
        }
    }

    /// Runs frames until all input so far shows, and the level has been built and proved.
    pub fn settle(&mut self) {
        (0..3).for_each(|_| self.frame([]));
        self.wait_until("the proof ends", |editor| {
            editor.value("Verdict").as_deref() != Some("Working…")
        });
    }

    /// Runs frames until no job is left, and all that they found shows.
    pub fn finish_jobs(&mut self) {
        let mut idle_frames = 0;
        self.wait_until("all jobs end", |editor| {
            idle_frames = if editor.inner.is_working() {
                0
            } else {
                idle_frames + 1
            };
            idle_frames > 3
        });
    }

    #[track_caller]
    pub fn wait_until(&mut self, what: &str, mut is_so: impl FnMut(&Self) -> bool) {
        let began = Instant::now();
        while !is_so(self) {
            let has_time = began.elapsed() < PATIENCE;
            assert!(has_time, "gave up waiting until {what}; {}", self.seen());
            // Leaves the cores to the jobs.
            std::thread::sleep(Duration::from_millis(5));
            self.frame([]);
        }
    }

    #[track_caller]
    pub fn wait_for(&mut self, name: &str, value: &str) {
        self.wait_until(&format!("{name} is {value:?}"), |editor| {
            editor.value(name).as_deref() == Some(value)
        });
    }

    /// Of several, a control comes before a label, and one in a dialog before one behind it.
    fn find<'a>(&'a self, name: &'a str) -> Option<AccessKitNode<'a>> {
        let root = Node(self.tree.as_ref()?.root());
        // A label goes by its text, and by any name that it has been given.
        let named = self
            .nodes()
            .filter(|node| node.0.label().as_deref() == Some(name));
        let found = named
            .chain(root.query_all_by_label(name))
            .map(|node| node.0);
        found.max_by_key(|node| node.role() != Role::Label)
    }

    /// Whether something is called `name`, or reads so.
    pub fn has(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    /// Whether `words` are part of any text.
    pub fn shows(&self, words: &str) -> bool {
        self.seen().contains(words)
    }

    /// What a figure, a field, a list or a slider shows. "Dialog" and "Notice" are names too.
    pub fn value(&self, name: &str) -> Option<String> {
        let node = self
            .nodes()
            .filter(|node| node.0.label().as_deref() == Some(name));
        let values = node.filter_map(|Node(node)| {
            (node.value()).or(node.numeric_value().map(|number| number.to_string()))
        });
        values.last()
    }

    #[track_caller]
    pub fn is_enabled(&self, name: &str) -> bool {
        !self.find(name).expect(name).is_disabled()
    }

    /// Where `name` is, once it shows.
    #[track_caller]
    pub fn rect(&mut self, name: &str) -> Rect {
        self.wait_until(&format!("{name} shows"), |editor| editor.has(name));
        let bounds = self.find(name).unwrap().raw_bounds().expect(name);
        let corner = pos2(bounds.x0 as f32, bounds.y0 as f32);
        Rect::from_min_size(corner, vec2(bounds.width() as f32, bounds.height() as f32))
    }

    /// The level in the tab that is shown.
    pub fn level(&self) -> Level {
        Level::clone(&self.inner.level().unwrap())
    }

    pub fn dungeon(&self) -> Dungeon {
        let Level::Dungeon(dungeon) = self.level() else {
            panic!("not a dungeon")
        };
        dungeon
    }

    /// The caption of the tab that is shown.
    pub fn tab(&mut self) -> String {
        let world = self.inner.app.world_mut();
        let window = world.query::<&bevy::window::Window>().single(world);
        let title = &window.unwrap().title;
        title.trim_end_matches(" - Undercroft").to_owned()
    }

    fn nodes(&self) -> impl Iterator<Item = Node<'_>> {
        (self.tree.iter()).flat_map(|tree| Node(tree.root()).children_recursive())
    }

    fn seen(&self) -> String {
        let nodes = self.nodes().filter(|node| node.0.role() != Role::TextRun);
        let mut texts: Vec<_> = nodes.map(|node| format!("{node:?}")).collect();
        texts.retain(|text| !text.is_empty());
        texts.join(" | ")
    }
}
