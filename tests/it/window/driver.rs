//! An editor on a display of its own, with a real pointer and keyboard.
//!
//! It is seen only as a user sees it: by its window's title, its pixels and the files it writes.

use std::{
    fs,
    io::{BufRead, BufReader},
    path::PathBuf,
    process::{Child, Command, Stdio},
    sync::{Mutex, MutexGuard, PoisonError},
    thread::sleep,
    time::{Duration, Instant},
};

use tempfile::TempDir;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(90);
const TICK: Duration = Duration::from_millis(50);
const WIDTH: usize = 1280;
const HEIGHT: usize = 720;

/// Software rendering takes every core, so windows take turns.
static SCREEN: Mutex<()> = Mutex::new(());

pub type Rgb = [u8; 3];

struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub struct Editor {
    pub hides_vulkan: bool,
    editor: Option<Running>,
    _server: Running,
    display: String,
    /// Its working folder, which also holds its settings, its autosaves and the screen's pixels.
    home: TempDir,
    _turn: MutexGuard<'static, ()>,
}

impl Editor {
    /// A display and a folder, with no editor on them yet.
    pub fn prepare() -> Self {
        let turn = SCREEN.lock().unwrap_or_else(PoisonError::into_inner);
        let home = TempDir::new().unwrap();
        let args = format!("-displayfd 1 -screen 0 {WIDTH}x{HEIGHT}x24 -nolisten tcp -noreset");
        let mut server = Command::new("Xvfb")
            .args(args.split(' ').chain(["-fbdir"]))
            .arg(home.path())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .map(Running)
            .expect("this test needs Xvfb and xdotool, which scripts/test installs");
        let mut said = BufReader::new(server.0.stdout.take().unwrap()).lines();
        Self {
            hides_vulkan: false,
            editor: None,
            _server: server,
            display: format!(":{}", said.next().unwrap().unwrap()),
            home,
            _turn: turn,
        }
    }

    /// The program, set to use this display and folder.
    pub fn command(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_undercroft"));
        for folder in ["XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"] {
            command.env(folder, self.home.path());
        }
        if self.hides_vulkan {
            let lists = ["VK_ICD_FILENAMES", "VK_DRIVER_FILES"];
            command.envs(lists.map(|list| (list, self.path("none.json"))));
        }
        command
            .current_dir(self.home.path())
            .env_remove("WAYLAND_DISPLAY")
            .env("DISPLAY", &self.display)
            .env("WINIT_X11_SCALE_FACTOR", "1");
        command
    }

    /// Starts the editor, on `file` if there is one, after killing one that is running.
    pub fn launch(&mut self, file: Option<&str>) {
        self.editor = None;
        self.wait_for_screen("the screen is bare", |screen| screen.is_black());
        self.editor = Some(Running(self.command().args(file).spawn().unwrap()));
        self.wait_for_tab(file.unwrap_or("dungeon 1"));
        self.wait_for_screen("the window is drawn", |screen| !screen.is_black());
        self.xdotool("search --onlyvisible --name Undercroft windowfocus --sync");
    }

    pub fn pid(&self) -> u32 {
        self.editor.as_ref().unwrap().0.id()
    }

    pub fn has_quit(&mut self) -> bool {
        (self.editor.as_mut()).is_some_and(|editor| editor.0.try_wait().unwrap().is_some())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.home.path().join(name)
    }

    #[track_caller]
    pub fn wait_until(&mut self, what: &str, mut is_so: impl FnMut(&mut Self) -> bool) {
        let began = Instant::now();
        while !is_so(self) {
            let is_hopeless = began.elapsed() > PATIENCE || self.has_quit() && !is_so(self);
            assert!(!is_hopeless, "gave up waiting until {what}");
            sleep(TICK);
        }
    }

    /// Waits until the window's title names the tab so.
    #[track_caller]
    pub fn wait_for_tab(&mut self, caption: &str) {
        let title = format!("{caption} - Undercroft\n");
        self.wait_until(&format!("the tab is {caption}"), |editor| {
            editor.xdotool("search --onlyvisible --name Undercroft getwindowname") == title
        });
    }

    #[track_caller]
    pub fn wait_for_screen(&mut self, what: &str, is_so: impl Fn(&Screen) -> bool) {
        self.wait_until(what, |editor| is_so(&editor.screen()));
    }

    pub fn screen(&self) -> Screen {
        // An XWD file, whose pixels come last.
        let mut file = fs::read(self.path("Xvfb_screen0")).unwrap();
        Screen(file.split_off(file.len() - 4 * WIDTH * HEIGHT))
    }

    /// Presses keys such as `Return` or `ctrl+s`, one after another.
    pub fn keys(&self, chords: &str) {
        self.xdotool(&format!("key {chords}"));
    }

    pub fn click(&self, [x, y]: [usize; 2]) {
        self.xdotool(&format!("mousemove {x} {y} click 1"));
    }

    fn xdotool(&self, args: &str) -> String {
        let mut command = Command::new("xdotool");
        command.args(args.split(' ')).env("DISPLAY", &self.display);
        let output = command.output().expect("this test needs xdotool");
        String::from_utf8_lossy(&output.stdout).into_owned()
    }
}

pub struct Screen(Vec<u8>);

impl Screen {
    pub fn pixel(&self, [x, y]: [usize; 2]) -> Rgb {
        [2, 1, 0].map(|channel| self.0[4 * (y * WIDTH + x) + channel])
    }

    /// How many pixels between the two side panels are of a colour that `is_wanted`.
    pub fn count(&self, is_wanted: impl Fn(Rgb) -> bool) -> usize {
        let canvas = (80..660).flat_map(|y| (290..970).map(move |x| [x, y]));
        canvas.filter(|&at| is_wanted(self.pixel(at))).count()
    }

    fn is_black(&self) -> bool {
        self.pixel([100, 400]) == [0; 3]
    }
}
