//! An editor on a display of its own, with a real pointer and keyboard.
//!
//! It learns where widgets are, and what they show, from the editor's landmarks file.

use std::{
    fs,
    io::{BufRead, BufReader},
    path::PathBuf,
    process::{Child, Command, Stdio},
    sync::{Mutex, MutexGuard},
    thread::sleep,
    time::{Duration, Instant},
};

use serde_json::Value;
use tempfile::TempDir;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(90);
const TICK: Duration = Duration::from_millis(20);

/// Software rendering takes every core, so windows take turns.
static SCREEN: Mutex<()> = Mutex::new(());

/// A place on the screen, in pixels.
pub type Point = [i32; 2];

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub struct Editor {
    editor: Option<Running>,
    _server: Running,
    display: String,
    /// Its working folder, which also holds its settings and autosaves.
    home: TempDir,
    _turn: MutexGuard<'static, ()>,
}

impl Editor {
    /// A display and a folder, with no editor on them yet.
    pub fn prepare() -> Self {
        let turn = SCREEN
            .lock()
            .unwrap_or_else(|poisoned| poisoned.into_inner());
        let mut server = Command::new("Xvfb")
            .args([
                "-displayfd",
                "1",
                "-screen",
                "0",
                "1280x720x24",
                "-nolisten",
                "tcp",
                "-noreset",
            ])
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .map(Running)
            .expect("this test needs Xvfb and xdotool, which scripts/test installs");
        let mut number = String::new();
        BufReader::new(server.0.stdout.take().unwrap())
            .read_line(&mut number)
            .unwrap();
        let (display, home) = (format!(":{}", number.trim()), TempDir::new().unwrap());
        Self {
            editor: None,
            _server: server,
            display,
            home,
            _turn: turn,
        }
    }

    /// An editor as it first opens.
    pub fn start() -> Self {
        let mut editor = Self::prepare();
        editor.launch(&[]);
        editor
    }

    /// The program, set to use this display and folder.
    pub fn command(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_undercroft"));
        command
            .current_dir(self.home.path())
            .env("DISPLAY", &self.display);
        for folder in ["XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"] {
            command.env(folder, self.home.path());
        }
        command
            .env("WINIT_X11_SCALE_FACTOR", "1")
            .env("UNDERCROFT_LANDMARKS", self.path("landmarks"));
        command
    }

    /// Starts the editor, after killing one that is running.
    pub fn launch(&mut self, args: &[&str]) {
        self.kill();
        let _ = fs::remove_file(self.path("landmarks"));
        self.editor = Some(Running(self.command().args(args).spawn().unwrap()));
        self.wait_until("the editor has a verdict", |editor| {
            editor
                .fact("verdict")
                .is_some_and(|verdict| verdict != "Working…")
        });
        self.xdotool(&[
            "search",
            "--sync",
            "--onlyvisible",
            "--name",
            "Undercroft",
            "windowfocus",
            "--sync",
        ]);
        self.settle();
    }

    /// As a crash would.
    pub fn kill(&mut self) {
        self.editor = None;
    }

    pub fn pid(&self) -> u32 {
        self.editor.as_ref().unwrap().0.id()
    }

    pub fn has_quit(&mut self) -> bool {
        self.editor
            .as_mut()
            .is_none_or(|editor| editor.0.try_wait().unwrap().is_some())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.home.path().join(name)
    }

    /// What the window shows for `name`, if it shows that now.
    pub fn fact(&self, name: &str) -> Option<String> {
        Some(self.landmarks()[name].as_str()?.to_owned())
    }

    pub fn wait_for(&mut self, name: &str, value: &str) {
        self.wait_until(&format!("{name} is {value:?}"), |editor| {
            editor.fact(name).as_deref() == Some(value)
        });
    }

    pub fn wait_until(&mut self, what: &str, mut is_so: impl FnMut(&mut Self) -> bool) {
        let began = Instant::now();
        while !is_so(self) {
            let is_hopeless = began.elapsed() > PATIENCE || self.has_quit() && !is_so(self);
            assert!(
                !is_hopeless,
                "gave up waiting until {what}; last saw {}",
                self.landmarks()
            );
            sleep(TICK);
        }
    }

    /// The point at these shares of the width and height of a landmark, once it is there.
    pub fn point_in(&mut self, name: &str, across: f64, down: f64) -> Point {
        let key = format!("at {name}");
        self.wait_until(&format!("{name} shows"), |editor| {
            editor.landmarks()[&key].is_array()
        });
        self.settle();
        let [left, top, right, bottom]: [f64; 4] =
            serde_json::from_value(self.landmarks()[&key].take()).unwrap();
        [left + (right - left) * across, top + (bottom - top) * down].map(|at| at.round() as i32)
    }

    pub fn click(&mut self, name: &str) {
        let point = self.point_in(name, 0.5, 0.5);
        self.click_at(point);
    }

    pub fn click_at(&mut self, point: Point) {
        self.move_to(point);
        self.send(&["click", "1"]);
    }

    pub fn move_to(&mut self, [x, y]: Point) {
        self.send(&["mousemove", &x.to_string(), &y.to_string()]);
    }

    /// Presses the left button at `from` and moves to `to`, but does not let go.
    pub fn hold_and_move(&mut self, from: Point, to: Point) {
        self.move_to(from);
        self.send(&["mousedown", "1"]);
        for step in 1..=3 {
            self.move_to([0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * step / 3));
        }
    }

    pub fn release(&mut self) {
        self.send(&["mouseup", "1"]);
    }

    pub fn drag(&mut self, from: Point, to: Point) {
        self.hold_and_move(from, to);
        self.release();
    }

    /// Drags a slider to this share of its track.
    pub fn slide(&mut self, name: &str, share: f64) {
        let [from, to] = [0.5, share].map(|share| self.point_in(name, share, 0.5));
        self.drag(from, to);
    }

    /// Presses a key such as `Return` or `ctrl+s`.
    pub fn key(&mut self, chord: &str) {
        self.send(&["key", chord]);
    }

    /// Types over all the text in the field that has the focus, and presses Return.
    pub fn enter(&mut self, text: &str) {
        self.key("ctrl+a");
        self.send(&["type", text]);
        self.key("Return");
    }

    fn send(&mut self, args: &[&str]) {
        self.xdotool(args);
        self.settle();
    }

    fn xdotool(&self, args: &[&str]) {
        let status = Command::new("xdotool")
            .args(args)
            .env("DISPLAY", &self.display)
            .status();
        assert!(
            status.expect("this test needs xdotool").success(),
            "xdotool {args:?}"
        );
    }

    /// Waits until the editor has drawn the frames that show all input so far, by asking it.
    fn settle(&mut self) {
        let echoes = self.fact("echoes");
        self.xdotool(&["key", "F12"]);
        self.wait_until("the editor answers", |editor| {
            editor.has_quit() || editor.fact("echoes") != echoes
        });
    }

    fn landmarks(&self) -> Value {
        serde_json::from_slice(&fs::read(self.path("landmarks")).unwrap_or_default())
            .unwrap_or_default()
    }
}
