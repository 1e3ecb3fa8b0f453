"""The manual's pictures."""

from . import exports, screenshots
from .album import PICTURES

__all__ = ["PICTURES", "exports", "screenshots"]
