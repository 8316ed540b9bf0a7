"""Every triangle that fits three parts. A triangle is a dict of `a b c A B C`."""

from sweep.oracles.exact import ZERO, acos, atan2, cos, is_zero, mp, real, sin


class Undetermined(Exception):
    """Any number of triangles fit."""


def spherical(given):
    given = {name: real(value) for name, value in given.items()}
    if sum(name.islower() for name in given) < 2:
        return [_polar(each) for each in spherical(_polar(given))]
    return [_with_angles(sides, _spherical_cosine) for sides in _spherical_sides(given) if _closes(sides, 360)]


def plane(given):
    given = {name: real(value) for name, value in given.items()}
    return [_with_angles(sides, _plane_cosine) for sides in _plane_sides(given) if _closes(sides, mp.inf)]


def _polar(parts):
    return {name.swapcase(): 180 - value for name, value in parts.items()}


def _closes(sides, girth):
    total = sum(sides.values())
    return total < girth - ZERO and 2 * max(sides.values()) < total - ZERO


def _with_angles(sides, cosine):
    return sides | {
        name.upper(): acos(cosine(side, *(sides[other] for other in sides if other != name)))
        for name, side in sides.items()
    }


def _spherical_cosine(a, b, c):
    return (cos(a) - cos(b) * cos(c)) / (sin(b) * sin(c))


def _plane_cosine(a, b, c):
    return (b * b + c * c - a * a) / (2 * b * c)


def _two_sides(given):
    """The known sides, the name of the third, the known angle, and the name of the side that faces it."""
    sides = {name: value for name, value in given.items() if name.islower()}
    (missing,) = set("abc") - set(sides)
    (angle,) = set(given) - set(sides)
    return sides, missing, given[angle], angle.lower()


def _spherical_sides(given):
    if set(given) == set("abc"):
        return [given]
    sides, missing, angle, facing = _two_sides(given)
    if facing == missing:
        b, c = sides.values()
        return [sides | {missing: acos(cos(b) * cos(c) + sin(b) * sin(c) * cos(angle))}]
    (beside,) = (value for name, value in sides.items() if name != facing)
    x, y, target = cos(beside), sin(beside) * cos(angle), cos(sides[facing])
    if is_zero(mp.hypot(x, y)):
        if is_zero(target):
            raise Undetermined
        return []
    ratio = target / mp.hypot(x, y)
    if abs(ratio) > 1 + ZERO**2:
        return []
    offsets = [acos(ratio)] if is_zero(sin(acos(ratio))) else [acos(ratio), -acos(ratio)]
    thirds = [(atan2(y, x) + offset) % 360 for offset in offsets]
    return [sides | {missing: third} for third in thirds if ZERO < third < 180 - ZERO]


def _plane_sides(given):
    if set(given) == set("abc"):
        return [given]
    angles = {name: value for name, value in given.items() if name.isupper()}
    if len(angles) == 3:
        raise Undetermined
    if len(angles) == 2:
        third = 180 - sum(angles.values())
        (side,) = set(given) - set(angles)
        if third < ZERO:
            return []
        sines = {name: sin(angles.get(name.upper(), third)) for name in "abc"}
        return [{name: given[side] * sine / sines[side] for name, sine in sines.items()}]
    sides, missing, angle, facing = _two_sides(given)
    if facing == missing:
        b, c = sides.values()
        return [sides | {missing: mp.sqrt(b * b + c * c - 2 * b * c * cos(angle))}]
    (beside,) = (value for name, value in sides.items() if name != facing)
    square = sides[facing] ** 2 - (beside * sin(angle)) ** 2
    offsets = [0] if is_zero(square) else [] if square < 0 else [mp.sqrt(square), -mp.sqrt(square)]
    thirds = [beside * cos(angle) + offset for offset in offsets]
    return [sides | {missing: third} for third in thirds if third > ZERO]
