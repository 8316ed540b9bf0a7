"""The shape of the triangles that a route makes with the pole, at any scale.

They are laid out as a cone unrolled. Each meridian has its true length, and they are spread just enough to give the
track its own. A vertex then has a true right angle, and an acute angle stays acute. Last, the meridians are bowed as on
a globe, which keeps those angles and changes no meridian's length by more than a twentieth.
"""

import cmath
import math
from itertools import accumulate, pairwise
from typing import NamedTuple

from sailings.output.figures.svg.geometry import Point, clamp, heading, length, unit
from sailings.subjects.sketches import Meridian, PoleSketch
from sailings.values.degrees import cos, sin

# In degrees, as drawn. A narrower angle at the pole leaves no room for a label.
NARROWEST_ALONE, NARROWEST_OF_SEVERAL, NARROWEST_EASED = 38, 24, 16
OPENED_FAN, WIDEST_FAN = 115, 165
MOST_OPENED = 1.4  # times its true size
SHORTEST_MERIDIAN = 0.3  # as a share of the longest
MOST_STEEPENED = 1.6  # the longer meridian of a narrow triangle, against the shorter
SAMPLES = 20
NEAREST_ANTIPOLE = 4.5  # where the bowed meridians would meet, in lengths of the longest
MOST_LENGTHENED = 0.04  # an outer meridian against the middle one, by bowing

Polar = tuple[float, float]  # the share of the angle at the pole that is passed, and the distance from the pole


class PoleShape(NamedTuple):
    """With the pole at 0."""

    pieces: list[list[Point]]  # of the track, from each meridian to the next
    meridians: list[list[Point]]  # each from the pole
    parallel: list[Point]  # the one that a meridian names, as far as it lies inside the figure


def shape_of(sketch: PoleSketch) -> PoleShape:
    pieces = _flat(sketch)
    ends = [*(piece[0] for piece in pieces), pieces[-1][-1]]
    axis = 1j if sketch.pole == "north" else -1j
    spread = 1 - abs(unit(ends[0]).imag)
    longest = max(map(abs, ends))
    antipole = longest * max(NEAREST_ANTIPOLE, spread / MOST_LENGTHENED)

    def bowed(points: list[Point]) -> list[Point]:
        """Bowing draws each point in toward the pole and the axis, so it is first moved out by as much."""
        polar = (cmath.polar(point / axis) for point in points)
        moved = (cmath.rect(size / (1 - size / antipole), turn / (1 - longest / antipole)) for size, turn in polar)
        return [axis * point / (1 + point / antipole) for point in moved]

    radii = [abs(end) for end, each in zip(ends, sketch.meridians, strict=True) if each.parallel]
    track = [point for piece in pieces for point in piece[::2]]
    parallel = [radius * unit(point) for radius in radii[:1] for point in track if abs(point) > radius - 1e-6]
    meridians = [[end * step / 6 for step in range(7)] for end in ends]
    return PoleShape(
        list(map(bowed, pieces)), list(map(bowed, meridians)), bowed(parallel) if len(set(parallel)) > 1 else []
    )


def _great_circle(first: Meridian, second: Meridian) -> tuple[list[Polar], float]:
    """Points of the arc between the ends of two meridians, and its length in degrees."""
    gap, near, far = second.offset - first.offset, first.side.size, second.side.size
    start, end = (sin(near), 0.0, cos(near)), (sin(far) * cos(gap), sin(far) * sin(gap), cos(far))
    size = 2 * math.degrees(math.asin(min(1, math.dist(start, end) / 2)))
    if not 1e-6 < size < 180 - 1e-6 or gap < 1e-9:
        return [(0, near), (1, far)], size
    points = []
    for step in range(SAMPLES + 1):
        before, after = sin(size * (1 - step / SAMPLES)), sin(size * step / SAMPLES)
        x, y, z = before * start[0] + after * end[0], after * end[1], before * start[2] + after * end[2]
        points.append((math.degrees(math.atan2(abs(y), x)) / gap, math.degrees(math.atan2(math.hypot(x, y), z))))
    return points, size


def _piece(sketch: PoleSketch, first: Meridian, second: Meridian) -> tuple[list[Polar], float]:
    if sketch.parallel and sketch.parallel[0] < (first.offset + second.offset) / 2 < sketch.parallel[1]:
        points = [(step / SAMPLES, first.side.size) for step in range(SAMPLES + 1)]
        return points, (second.offset - first.offset) * sin(first.side.size)
    return _great_circle(first, second)


def _length(piece: list[Polar], angle: float) -> float:
    """Where it is spread over that angle at the pole."""
    radians = math.radians(angle)
    return length([cmath.rect(radius, share * radians) for share, radius in piece])


def _unrolled(pieces: list[list[Polar]], angles: list[float], added: float) -> list[list[Point]]:
    """Hanging evenly from a north pole at 0, eastward."""
    starts = accumulate(angles, initial=-sum(angles) / 2)
    return [
        [(radius + added) * heading(180 - start - share * angle) for share, radius in piece]
        for piece, angle, start in zip(pieces, angles, starts, strict=False)
    ]


def _steepened(piece: list[Polar], widening: float) -> list[Polar]:
    """A narrow triangle that is opened out keeps its corners' angles if its meridians differ as much more."""
    radii = [radius for _, radius in piece]
    spread = math.log(max(radii) / min(radii)) if min(radii) > 0 else 0
    power = max(1, min(widening, math.log(MOST_STEEPENED) / spread)) if spread > 1e-9 else 1
    return [(share, radii[0] * (radius / radii[0]) ** power) for share, radius in piece] if power > 1 else piece


def _opened(spread: float, gaps: list[float]) -> float:
    """The whole fan is opened, since opening one part more than the next puts a corner in the track."""
    narrowest, whole = (max(spread * each, 1e-9) for each in (min(gaps), sum(gaps)))
    return min(spread * clamp(NARROWEST_OF_SEVERAL / narrowest, 1, max(1, OPENED_FAN / whole)), MOST_OPENED)


def _flat(sketch: PoleSketch) -> list[list[Point]]:
    """The track from each meridian to the next."""
    neighbours = list(pairwise(sketch.meridians))
    measured = [_piece(sketch, *pair) for pair in neighbours]
    pieces, whole = [points for points, _ in measured], sum(size for _, size in measured)
    gaps = [second.offset - first.offset for first, second in neighbours]
    low, high = 0.0, min(1, WIDEST_FAN / max(sum(gaps), 1e-9))
    for _ in range(8):
        middle = (low + high) / 2
        too_long = sum(_length(piece, middle * gap) for piece, gap in zip(pieces, gaps, strict=True)) > whole
        low, high = (low, middle) if too_long else (middle, high)
    # Narrow angles and short meridians are eased, not cut off, so that the greater stays the greater.
    spread, least = (high, NARROWEST_ALONE) if len(gaps) == 1 else (_opened(high, gaps), NARROWEST_EASED)
    angles = [((spread * gap) ** 4 + least**4) ** 0.25 for gap in gaps]
    if len(gaps) == 1 and 0 < high * gaps[0] < angles[0] / 1.5:
        pieces = [_steepened(pieces[0], angles[0] / (high * gaps[0]))]
    sizes = [pieces[0][0][1], *(piece[-1][1] for piece in pieces)]
    added = max(0, SHORTEST_MERIDIAN * max(sizes) - min(sizes)) / (1 - SHORTEST_MERIDIAN)
    across, down = 1 if sketch.eastward else -1, 1 if sketch.pole == "north" else -1
    return [[complex(across * at.real, down * at.imag) for at in piece] for piece in _unrolled(pieces, angles, added)]
