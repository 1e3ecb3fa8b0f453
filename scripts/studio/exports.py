"""The pictures that the command line makes."""

import json
import re
from base64 import b64decode
from functools import partial
from io import BytesIO

from PIL import Image, ImageDraw

from .album import PICTURES, picture
from .levels import SMALL, Level, undercroft, write

THEMES = ["keep", "tomb", "temple", "prison", "caverns", "ruins"]


def exported(line: str) -> Image.Image:
    return Image.open(undercroft(f"{line} -o export.png")).convert("RGB")


def without_legend(image: Image.Image) -> Image.Image:
    """The legend is a panel of another colour, down the right side."""
    row = [image.getpixel((x, image.height - 1)) for x in range(image.width)]
    return image.crop((0, 0, row.index(row[-1]) - 1, image.height))


def grid(images: list[Image.Image], columns: int) -> Image.Image:
    width, height = images[0].size
    sheet = Image.new("RGB", (width * columns, height * len(images) // columns))
    for index, image in enumerate(images):
        sheet.paste(image, (index % columns * width, index // columns * height))
    return sheet


def theme(name: str) -> Image.Image:
    return without_legend(
        exported(f"dungeon --theme {name} {SMALL} --seed 7 --rooms 44 --verticality 35")
    )


PICTURES.update({f"theme-{name}": partial(theme, name) for name in THEMES})


TWO_ROOMS = [
    "######################",
    "#BBBt.SSS#.n.t.K.t.n.#",
    "#........#.Z..rrr..Z.#",
    "#B.cc..bb#....rrr....#",
    "#BcTTc...#.PP.rrr.PP.#",
    "#BcTTc.bb+....rrr....#",
    "#t.cc....#.PP.rrr.PP.#",
    "#........#t...rrr...t#",
    "#S.uu..ee#.G.GrrrC.C.#",
    "#S.......#.G.GrrrC.C.#",
    "####+##########+######",
]
FURNITURE = {
    "B": "bookshelf",
    "C": "coffin",
    "G": "sarcophagus",
    "K": "throne",
    "P": "pew",
    "S": "shelf",
    "T": "table",
    "Z": "brazier",
    "b": "bed",
    "c": "chair",
    "e": "bench",
    "n": "banner",
    "r": "carpet",
    "t": "torch",
    "u": "bunk",
}


def two_rooms(theme: str) -> Level:
    marks = [(x, y, mark) for y, row in enumerate(TWO_ROOMS) for x, mark in enumerate(row)]
    return {
        "format": "undercroft",
        "version": 2,
        "kind": "dungeon",
        "recipe": {"theme": theme},
        # The start and the goal are in a passage below the picture.
        "tiles": [re.sub("[A-Za-z]", ".", row) for row in TWO_ROOMS]
        + [f"#{'.' * 20}#"] * 3
        + ["#" * 22],
        "start": [1, 13],
        "goal": [20, 13],
        "rooms": [],
        "doors": [{"x": x, "y": y} for x, y, mark in marks if mark == "+"],
        "props": [
            {"x": x, "y": y, "kind": FURNITURE[it], "solid": False}
            for x, y, it in marks
            if it.isalpha()
        ],
    }


@picture
def art() -> Image.Image:
    files = [write(f"{name}.json", two_rooms(name)) for name in THEMES]
    maps = [exported(f"export {file} --tile-size 32 --view player") for file in files]
    return grid([it.crop((0, 0, 22 * 32 + 16, 11 * 32 + 8)) for it in maps], columns=2)


@picture
def templates() -> Image.Image:
    rooms = "--templates standard --theme keep --rooms 50 --main-rooms 12 --seed 2"
    return without_legend(exported(f"dungeon {rooms} --view player"))


@picture
def map_symbols() -> Image.Image:
    return exported("export docs/map-symbols.json --tile-size 32")


@picture
def tabletop() -> Image.Image:
    keep = "--theme keep --puzzle adventure --rooms 12 --seed 1 --tile-size 32"
    file = json.loads(undercroft(f"dungeon {keep} -o keep.dd2vtt").read_text())
    image = Image.open(BytesIO(b64decode(file["image"])))
    lines = [(line, "yellow") for line in file["line_of_sight"]]
    lines += [(line, "lime") for line in file["objects_line_of_sight"]]
    lines += [(it["bounds"], "magenta" if "secret" in it else "cyan") for it in file["portals"]]
    for line, colour in lines:
        ImageDraw.Draw(image).line([(32 * it["x"], 32 * it["y"]) for it in line], colour, width=2)
    return image


@picture
def ink() -> Image.Image:
    temple = "--theme temple --puzzle adventure --rooms 18 --shrines 1 --seed 7"
    return exported(f"dungeon {temple} --style ink --tile-size 24")


@picture
def glade() -> Image.Image:
    ruins = "--theme ruins --rooms 10 --seed 2"
    return exported(f"dungeon {ruins} --tileset assets/tilesets/glade.tsx --tile-size 32")
