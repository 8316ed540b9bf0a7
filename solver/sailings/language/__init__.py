"""Text to Problem, with located errors."""

from sailings.language.decoding import decode
from sailings.language.reader import read_each

__all__ = ["decode", "read_each"]
