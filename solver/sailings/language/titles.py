"""Unquoted titles: the line above the first problem, and the words after `problem`."""

import re

from sailings.language import words
from sailings.language.clauses import Clause, split_clauses
from sailings.language.measures import Measure, Unit
from sailings.language.scanner import HEADING, scan_problem

MAX_TITLE_LINES = 6
_MAX_LENGTH = 200
_CLAUSE_WORDS = ("from", "find", "using", "earth", "school", "round", "course", "distance", "heading", "limiting")
_OPENS_CLAUSE = frozenset(
    {"FROM", "TO", "VIA", "AT", "FIND", "BY", "EARTH", "SCHOOL", "ROUND", "TOLERANCE", "REQUIRE", "TEXT", "LIMIT"}
    | {"HEADING", "IF", "DEPART", "ARRIVE", "STEAMS", "LEG", "CURRENT", "TRIANGLE", "PROBLEM"}
)
_VALUES = frozenset({"BEARING", "MILES", "KNOTS", "FUEL_RATE", "ZONE", "RANGE", "CHOICE", "PART"})
_NEVER_IN_A_TITLE = re.compile(
    r"[0-9] ?[°']|\b(?:not|avoid\w*|except|unless|find|calculate|determine)\b|^an? |^you\b", re.I
)


def is_title(line: str, after_problem: bool = False) -> bool:
    """Whether a line can only be a title: it holds no value, starts no clause, and does not read as clauses."""
    line = line.strip()
    if not line or len(line) > _MAX_LENGTH or _NEVER_IN_A_TITLE.search(line) or HEADING.match(line):
        return False
    scanned = scan_problem(line)
    tokens = [token for token in scanned.tokens if token.type != "COMMA"]
    if not tokens:
        return bool(scanned.tokens) or not line.startswith(("#", "//"))
    for token in tokens:
        if token.type in _VALUES or (isinstance(token.value, Measure) and (token.value.name or token.value.sign)):
            return False
    first = words.WORD.match(line)
    misspelt = first is not None and tokens[0].type in ("NAME", "UNKNOWN")
    if tokens[0].type in _OPENS_CLAUSE or (
        misspelt and first and words.nearest_word(first[0].lower()) in _CLAUSE_WORDS
    ):
        return False
    if tokens[0].type in ("QUANTITY", "PLACE", "LATITUDE") and any(_is_bare_number(t.value) for t in tokens[1:2]):
        return False
    if any(token.type in ("UNKNOWN", "NAME", "FAULT", "STRING", "DATE") for token in tokens):
        return after_problem or not line[0].islower()
    return not all(isinstance(clause, Clause) and clause.rule in _SETTINGS for clause in split_clauses(tokens))


_SETTINGS = frozenset({"sailing", "method", "earth", "joint", "trend", "run"})


def _is_bare_number(value: object) -> bool:
    return isinstance(value, Measure) and value.unit in (Unit.NONE, Unit.HOURS, Unit.DEGREES, Unit.MINUTES)


def names_a_setting(title: str) -> bool:
    """Whether a title speaks of a sailing, a method or an Earth, which as a title sets nothing."""
    return any(token.type in ("SAILING", "METHOD", "EARTH") for token in scan_problem(title).tokens)
