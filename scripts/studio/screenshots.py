"""The pictures of windows. Places are pixels of 1280 by 720."""

from contextlib import AbstractContextManager
from pathlib import Path

from PIL.Image import Image

from .album import picture
from .levels import arrows, built, opening, read, undercroft, write
from .saga import saga
from .screen import Screen, opened

LOCKS_TAB, LOOT_TAB = (1100, 121), (1169, 121)


def editor_on(level: Path | str) -> AbstractContextManager[Screen]:
    return opened(built("undercroft"), level)


@picture
def editor() -> Image:
    with editor_on(opening()) as screen:
        return screen.picture()


@picture
def locks() -> Image:
    with editor_on(opening()) as screen:
        screen.click(LOCKS_TAB)
        return screen.picture()


@picture
def loot() -> Image:
    with editor_on(opening()) as screen:
        screen.click(LOOT_TAB, (19, 321))  # Occupancy
        return screen.picture(120)


@picture
def timeline() -> Image:
    with editor_on(undercroft("dungeon --seed 4 -o plain.json")) as screen:
        screen.click((772, 674))  # Loops
        return screen.picture()


@picture
def editing() -> Image:
    with editor_on(opening("temple")) as screen:
        screen.keys("i")
        screen.scroll((620, 330), 4)
        return screen.picture()


@picture
def export() -> Image:
    with editor_on(opening()) as screen:
        screen.keys("ctrl+e")
        screen.click((330, 373))  # Universal VTT
        return screen.picture()


@picture
def soft_lock() -> Image:
    abbey = read(undercroft("export levels/abbey.ron -o abbey.json"))
    # Two doors use up the only small key, now that the chapel's does too.
    abbey["doors"][2] |= {"requires": None, "spends": "Small key"}
    abbey["recipe"] = {"theme": "temple"}
    with editor_on(write("abbey.json", abbey)) as screen:
        screen.keys("Next")  # The first floor alone
        screen.click((90, 183))  # Replay
        return screen.picture(30)


@picture
def playtest() -> Image:
    with editor_on(keep := opening()) as screen:
        screen.keys("p")
        screen.walk(arrows(read(keep), (20, 21)))  # The strongroom
        return screen.picture()


@picture
def ending() -> Image:
    with editor_on(keep := opening()) as screen:
        level = read(keep)
        screen.keys("p")
        screen.walk(arrows(level, (48, 14), (19, 21), tuple(level["goal"])))  # With two detours
        return screen.picture()


@picture
def _3d_above() -> Image:
    with editor_on(opening()) as screen:
        screen.keys("c")
        screen.scroll((630, 380), 3)
        return screen.picture()


@picture
def _3d_floors() -> Image:
    temple = "dungeon --theme temple --puzzle adventure --floors 3 --seed 2 -o temple.json"
    with editor_on(undercroft(temple)) as screen:
        screen.keys("c")
        return screen.picture(12)


@picture
def _3d_inside() -> Image:
    with editor_on(opening()) as screen:
        screen.keys("p", "c", "c")
        screen.keys(*["Up"] * 4, "Right", "Up", "Up")  # Along the carpet, and toward door A
        return screen.picture(10)


@picture
def example_game() -> Image:
    with opened(built("examples/game")) as screen:
        return screen.picture(10)


@picture
def explore_gallery() -> Image:
    with editor_on(opening()) as screen:
        screen.keys("ctrl+f")
        return screen.picture(15)


@picture
def explore_target() -> Image:
    with editor_on(opening()) as screen:
        screen.keys("ctrl+f")
        screen.click((560, 69), (81, 192))  # Target, Search
        return screen.picture(60)


@picture
def cube() -> Image:
    with editor_on(undercroft("cube --difficulty 5 --seed 562518134 -o garden.ron")) as screen:
        screen.keys("p")
        return screen.picture()


@picture
def plan() -> Image:
    with editor_on("levels/castle-plan.json") as screen:
        screen.click((216, 416))  # The gallery
        return screen.picture()


@picture
def world() -> Image:
    with editor_on("levels/lighthouse-world.json") as screen:
        screen.click((900, 341))  # The chapel
        return screen.picture()


@picture
def world_outline() -> Image:
    with editor_on(saga()) as screen:
        screen.click((193, 141))  # Spoiler
        screen.keys(*["Right"] * 4)
        return screen.picture()
