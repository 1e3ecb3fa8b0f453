"""The command line, and the levels that several pictures show. Files go in the working folder."""

import json
import os
import shlex
import subprocess
from collections import deque
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
SMALL = "--puzzle adventure --spread 35 --relative-size 35 --mean-area 28"
# As the editor's first level is, in a keep with seed 4.
OPENING = f"{SMALL} --length 9 --verticality 33"
ARROWS = {
    "north": ("Up", 0, -1),
    "east": ("Right", 1, 0),
    "south": ("Down", 0, 1),
    "west": ("Left", -1, 0),
}

Level = dict[str, Any]
Tile = tuple[int, int]


def built(name: str) -> Path:
    return Path(os.environ["UNDERCROFT_BUILD"], name)


def undercroft(line: str) -> Path:
    """Runs a command that ends in the file to write, and gives that."""
    words = shlex.split(line)
    subprocess.run([built("undercroft"), *words], check=True, stdout=subprocess.DEVNULL)
    return Path(words[-1])


def opening(theme: str = "keep", seed: int = 4) -> Path:
    return undercroft(f"dungeon {OPENING} --theme {theme} --seed {seed} -o {theme}.json")


def read(file: Path) -> Level:
    return dict(json.loads(file.read_text()))


def write(name: str, level: Level) -> Path:
    Path(name).write_text(json.dumps(level))
    return Path(name)


def tile(thing: Level) -> Tile:
    return thing["x"], thing["y"]


def arrows(level: Level, *stops: Tile) -> list[str]:
    """The keys that walk one floor from the start to each stop in turn, fetching what doors need."""
    solid = {tile(prop) for prop in level["props"] if prop["solid"]}
    doors = {tile(door): door for door in level["doors"]}
    items = {tile(item): item["name"] for item in level["items"]}

    def opens(at: Tile, heading: str, done: frozenset[Tile]) -> bool:
        door, held = doors.get(at, {}), [items[it] for it in done if it in items]
        spent = [doors[it].get("spends") for it in done if it in doors]
        needs, price = door.get("requires"), door.get("spends")
        if door.get("secret") or door.get("one_way", heading) != heading:
            return False
        return at in done or (
            door.get("barred", heading) == heading
            and (not needs or needs.strip('"') in held)
            and (not price or held.count(price) > spent.count(price))
        )

    # A state is the tile, the items taken and doors opened, and how many stops are behind.
    start: tuple[Tile, frozenset[Tile], int] = (
        (level["start"][0], level["start"][1]),
        frozenset(),
        0,
    )
    ways: dict[tuple[Tile, frozenset[Tile], int], list[str]] = {start: []}
    queue = deque([start])
    while queue:
        (x, y), done, passed = state = queue.popleft()
        if passed == len(stops):
            return ways[state]
        for heading, (arrow, dx, dy) in ARROWS.items():
            at = (x + dx, y + dy)
            if (
                level["tiles"][at[1]][at[0]] in ".,+"
                and at not in solid
                and opens(at, heading, done)
            ):
                lasts = at in items or not {"spends", "barred"}.isdisjoint(doors.get(at, {}))
                after = (at, done | {at} if lasts else done, passed + (at == stops[passed]))
                if after not in ways:
                    ways[after] = [*ways[state], arrow]
                    queue.append(after)
    raise ValueError(f"no way leads to {stops}")
