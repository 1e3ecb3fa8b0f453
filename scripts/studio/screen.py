"""A program on a display of its own, with a real pointer and keyboard."""

import os
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from PIL import Image, ImageGrab

Point = tuple[int, int]
WIDTH, HEIGHT = 1280, 720
# Where the pointer raises no tooltip.
ASIDE = (WIDTH - 4, 4)


@contextmanager
def running(*command: str | Path, **how: Any) -> Iterator[subprocess.Popen[str]]:
    with subprocess.Popen(command, text=True, **how) as process:
        try:
            yield process
        finally:
            process.terminate()


class Screen:
    """Each step returns when the program has dealt with it."""

    def __init__(self, program: subprocess.Popen[str], env: dict[str, str]) -> None:
        self.program, self.env = program, env

    def xdotool(self, *words: str | int) -> None:
        subprocess.run(["xdotool", *map(str, words)], env=self.env, check=True, timeout=300)

    def cpu_seconds(self) -> float:
        if self.program.poll() is not None:
            raise ChildProcessError("the program has stopped")
        fields = Path(f"/proc/{self.program.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def rest(self, most: float = 3) -> None:
        """Waits until the program is idle, or has worked `most` seconds: a 3D view never rests.

        Counting its CPU time, and not the clock's, gives the same picture on a busy machine.
        """
        began = before = self.cpu_seconds()
        while before - began < most:
            time.sleep(0.7)
            before, last = self.cpu_seconds(), before
            if before == last:
                return

    def keys(self, *chords: str) -> None:
        for chord in chords:
            self.xdotool("key", chord)
            self.rest()

    def walk(self, arrows: list[str]) -> None:
        self.xdotool("key", "--delay", 4, *arrows)
        self.rest(20)

    def point(self, at: Point) -> None:
        self.xdotool("mousemove", *at)
        self.rest(0.5)

    def click(self, *places: Point) -> None:
        for at in places:
            self.point(at)
            self.xdotool("click", 1)
            self.rest()

    def scroll(self, at: Point, notches: int) -> None:
        """Up, for a positive number."""
        self.point(at)
        self.xdotool("click", "--repeat", abs(notches), 4 if notches > 0 else 5)
        self.rest()

    def drag(self, start: Point, end: Point, button: int = 1) -> None:
        self.point(start)
        self.xdotool("mousedown", button)
        self.rest(0.5)
        self.point(((start[0] + end[0]) // 2, (start[1] + end[1]) // 2))
        self.point(end)
        self.xdotool("mouseup", button)
        self.rest()

    def picture(self, most: float = 6) -> Image.Image:
        self.point(ASIDE)
        self.rest(most)
        return ImageGrab.grab(xdisplay=self.env["DISPLAY"])


@contextmanager
def opened(*command: str | Path) -> Iterator[Screen]:
    """Starts a program as a new user would, with no preferences and nothing to recover."""
    server = f"Xvfb -displayfd 1 -screen 0 {WIDTH}x{HEIGHT}x24 -nolisten tcp -noreset"
    with (
        TemporaryDirectory() as home,
        running(*server.split(), stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as xvfb,
    ):
        assert xvfb.stdout
        env = {name: value for name, value in os.environ.items() if name != "WAYLAND_DISPLAY"}
        env |= dict.fromkeys(["XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"], home)
        env |= {"DISPLAY": f":{xvfb.stdout.readline().strip()}", "WINIT_X11_SCALE_FACTOR": "1"}
        with running(*command, env=env) as program:
            screen = Screen(program, env)
            screen.xdotool("search", "--sync", "--onlyvisible", "--name", ".", "windowfocus")
            screen.rest(10)
            # The first move only tells the window that the pointer has entered it.
            screen.point(ASIDE)
            yield screen
