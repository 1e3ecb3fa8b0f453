"""How to take each picture, by the stem of its file."""

from collections.abc import Callable

from PIL.Image import Image

PICTURES: dict[str, Callable[[], Image]] = {}


def picture(take: Callable[[], Image]) -> Callable[[], Image]:
    """Lists a function under its own name: `_3d_above` takes 3d-above.png."""
    PICTURES[take.__name__.strip("_").replace("_", "-")] = take
    return take
