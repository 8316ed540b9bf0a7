"""The kinds of problem. Each is a function from dice to a case."""

from sweep.dice import Dice
from sweep.problems import composites, great_circles, passages, rhumb_lines, triangles, waypoints

KINDS = {
    "great-circle": great_circles.by_ends,
    "initial-course": great_circles.by_initial_course,
    "vertex": great_circles.by_vertex,
    "waypoints": waypoints.placed,
    "legs": waypoints.with_legs,
    "approximations": waypoints.approximated,
    "composite": composites.limited,
    "via": passages.via,
    "passage-time": passages.timed,
    "rhumb-inverse": rhumb_lines.inverse,
    "rhumb-direct": rhumb_lines.direct,
    "rhumb-backwards": rhumb_lines.backwards,
    "rhumb-from-dlong": rhumb_lines.from_dlong,
    "parallel": rhumb_lines.along_parallel,
    "traverse": rhumb_lines.traverse,
    "spherical-triangle": triangles.spherical,
    "plane-triangle": triangles.plane,
}


def problem(seed, number, only=None):
    """The kind and the case, which depend on nothing but the arguments."""
    kind = only or list(KINDS)[number % len(KINDS)]
    return kind, KINDS[kind](Dice(f"{seed} {number}"))
