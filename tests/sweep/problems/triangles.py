"""Spherical and plane triangles from any three parts: right, quadrantal, ambiguous, impossible and sliver."""

from fractions import Fraction

from sweep import spelling
from sweep.expected import DEGREES, NOTHING, AnyOrder, Ask, Case, Near
from sweep.oracles import triangle
from sweep.oracles.exact import is_zero, real

PARTS = "abcABC"
INPUT_ERROR = Fraction(1, 10**14)  # as a share of the value


def _angle(dice):
    angle = dice.angle(0, 180, (0, 90, 90, 90, 180))
    return angle if 0 < angle < 180 else Fraction(90)


def _length(dice):
    return dice.choice((Fraction(dice.randint(1, 13)), dice.tenths(1, 500), dice.distance()))


def _givens(dice, solve, side):
    names = dice.sample(PARTS, 3)
    if dice.chance(0.5):  # the parts of a real triangle, since parts drawn freely seldom close
        (model,) = solve({"a": side(dice), "b": side(dice), "C": _angle(dice)})
        angular = [name.isupper() or side is _angle for name in names]
        values = [
            spelling.rounded(model[name], dice.choice((600, 60_000)) if turn else 1000)
            for name, turn in zip(names, angular, strict=True)
        ]
        if all(value > 0 and (value < 180 or not turn) for value, turn in zip(values, angular, strict=True)):
            return dict(zip(names, values, strict=True))
    given = {name: _angle(dice) if name.isupper() else side(dice) for name in names}
    first, second = dice.sample(names, 2)
    if first.isupper() == second.isupper() and dice.chance(0.3):
        supplement = dice.chance(0.5) and (first.isupper() or side is _angle)
        given[first] = 180 - given[second] if supplement else given[second]
    return given


def _case(dice, givens, given, solve):
    asked = dice.some([name for name in PARTS if name not in given])
    try:
        found = solve(given)
    except triangle.Undetermined:
        return Case(givens, [Ask(name, NOTHING) for name in asked], may_refuse=True)
    found.sort(key=lambda each: each[asked[0]])
    nudged = (
        [each for name in given for each in solve(given | {name: given[name] * (1 - INPUT_ERROR)})] if found else []
    )
    asks = []
    for name in asked:
        wants = [Near(each[name], _within(each[name], [other[name] for other in nudged])) for each in found]
        # Only the first part asked orders the triangles, so after a tie they may come either way.
        tied = len(found) == 2 and is_zero(found[0][asked[0]] - found[1][asked[0]])
        asks.append(Ask(name, AnyOrder(wants) if tied else wants))
    return Case(givens, asks, separable=len(found) < 2)


def _within(value, nudged):
    """The ordinary tolerance, and as much again as rounding the givens moves the part."""
    moves = sorted(abs(other - value) for other in nudged)[:3]
    return DEGREES + real(value) * 1e-9 + max((move for move in moves if move < 0.01), default=0)


def spherical(dice):
    given = _givens(dice, triangle.spherical, _angle)
    parts = " ".join(f"{name} = {spelling.angle(value)}" for name, value in given.items())
    using = dice.using(("cosine law", "haversine", "sine law", "cotangent", "napier"))
    return _case(dice, f"spherical triangle {parts}{using}{dice.school()}", given, triangle.spherical)


def plane(dice):
    given = _givens(dice, triangle.plane, _length)
    parts = " ".join(
        f"{name} = {spelling.angle(value) if name.isupper() else spelling.number(value)}"
        for name, value in given.items()
    )
    using = dice.using(("cosine law", "sine law", "tangent law"))
    return _case(dice, f"plane triangle {parts}{using}{dice.school()}", given, triangle.plane)
