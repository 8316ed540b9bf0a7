"""A file's text to its problems."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from sailings.errors import ProblemError
from sailings.language.builder import Builder
from sailings.language.clauses import fault_at
from sailings.language.problem import Problem
from sailings.language.scanner import HEADING, NEXT_PROBLEM, Scanned, scan_problem, span
from sailings.language.source import Fault, Source
from sailings.language.titles import MAX_TITLE_LINES, is_title, names_a_setting

MAX_PROBLEMS = 10_000

_CONTENT_LINE = re.compile(r"^ *+(?!#|//)([^\n]++)", re.M)
_AFTER_HEADING = re.compile(r"[ .:)-]*+([^\n#]{0,300}+)")
_FOR_PAPERS = "sets a question to be drawn; run `sailings paper` on this file, or {}"


@dataclass(frozen=True, slots=True)
class Entry:
    """One problem of a file, scanned but not yet understood."""

    scanned: Scanned
    title: str | None = None  # unquoted
    title_span: tuple[int, int] = (0, 0)
    notices: tuple[str, ...] = ()


def read_each(source: str | bytes, file: str = "<text>") -> list[Problem | ProblemError]:
    """Each problem of a file in order, or why it cannot be read."""
    try:
        text = Source(source, file)
        return [_read(text, entry) for entry in entries(text)]
    except ProblemError as error:
        return [error]


def _read(source: Source, entry: Entry) -> Problem | ProblemError:
    for token in entry.scanned.tokens:
        if token.type in ("RANGE", "CHOICE"):
            what = "a range" if token.type == "RANGE" else "`one of`"
            return source.error([fault_at(token, f"{what} {_FOR_PAPERS.format('put one value in its place')}")])
    built = finish(Builder(source, entry.scanned), entry)
    for token in entry.scanned.tokens:
        if token.type == "REQUIRE" and isinstance(built, Problem):
            return source.error([fault_at(token, f"`require` {_FOR_PAPERS.format('remove the condition')}")])
    return built


def finish(builder: Builder, entry: Entry) -> Problem | ProblemError:
    built = builder.build()
    if isinstance(built, list):
        return builder.draft.source.error(built)
    if entry.title or entry.notices:
        return replace(
            built, title=built.title if not entry.title else entry.title, notices=entry.notices + built.notices
        )
    return built


def entries(source: Source) -> Iterator[Entry]:
    """Raises ProblemError for a fault of the whole file."""
    text = source.text
    for count, heading in enumerate(NEXT_PROBLEM.finditer(text)):
        if count >= MAX_PROBLEMS:
            raise _too_many(source, heading.end() - len("problem"))
    index, headline, count = *_skip_headline(text), 0
    while index < len(text):
        entry = _entry(source, index, headline)
        index, headline = max(entry.scanned.end, index + 1), None
        if entry.scanned.tokens:
            if (count := count + 1) > MAX_PROBLEMS:
                raise _too_many(source, span(entry.scanned.tokens[0])[0])
            yield entry
    if not count:
        advice = "type one, as in `from 30°N 060°W to 40°N 020°W find distance`"
        raise source.error([Fault(f"there is no problem in this file; {advice}", 0, 1)])


def _too_many(source: Source, start: int) -> ProblemError:
    message = f"a file may hold at most {MAX_PROBLEMS:,} problems; split it into smaller files"
    return source.error([Fault(message, start, start + 1)])


def _skip_headline(text: str) -> tuple[int, tuple[int, int] | None]:
    """Where the first problem starts, and the span of any title lines above it."""
    titles: list[tuple[int, int]] = []
    for line in _CONTENT_LINE.finditer(text):
        if NEXT_PROBLEM.match(text, line.start()) or HEADING.match(text, line.start(1)):
            return line.start(), (titles[0][0], titles[-1][1]) if titles else None
        if len(titles) == MAX_TITLE_LINES or not is_title(line[1]):
            # With no `problem` to mark the start, only one line is trusted to be a title.
            return (titles[0][1], titles[0]) if titles else (0, None)
        titles.append(line.span(1))
    return 0, None


def _entry(source: Source, start: int, headline: tuple[int, int] | None) -> Entry:
    text, title_span, title = source.text, (0, 0), None
    line = _CONTENT_LINE.search(text, start) if headline or not start else None
    opening = line.start(1) if line else start
    heading = HEADING.match(text, opening) or re.compile(r"problem\b", re.I).match(text, opening)
    rest = _AFTER_HEADING.match(text, heading.end()) if heading else None
    if heading and rest and not rest[1].startswith(('"', "'")) and is_title(rest[1], after_problem=True):
        title_span = rest.span(1)
        numbered = heading[0][-1:].lower() != "m"
        title = " ".join(source.original[opening if numbered else rest.start(1) : rest.end(1)].split())
    scanned = scan_problem(text, start, skip=title_span)
    notices: tuple[str, ...] = ()
    if headline:
        written = " ".join(source.original[slice(*headline)].split()).strip('"“”')
        if not heading or names_a_setting(text[slice(*headline)]):
            notices = (f"“{written}” was read as a title; it sets nothing.",)
        title = title if heading else written
    if title_span[1] and names_a_setting(text[slice(*title_span)]):
        notices += (f"“{title}” was read as a title; it sets nothing.",)
    return Entry(scanned, title, title_span, notices)
