"""Trigonometry in degrees, in which cos 90° is exactly 0."""

import math

# Angles closer than this (a tenth of a millimetre on the Earth) differ only by floating-point noise.
NOISE = 1e-9


def sin(angle: float) -> float:
    # Reducing in degrees is exact; reducing after the change to radians is not.
    angle = math.remainder(angle, 360)
    if abs(angle) > 90:
        angle = math.copysign(180, angle) - angle
    return math.sin(math.radians(angle))


def cos(angle: float) -> float:
    return math.sin(math.radians(90 - abs(math.remainder(angle, 360))))


def tan(angle: float) -> float:
    return sin(angle) / cos(angle)


def cot(angle: float) -> float:
    return cos(angle) / sin(angle)


def hav(angle: float) -> float:
    return sin(angle / 2) ** 2


def asin(ratio: float) -> float:
    return math.degrees(math.asin(_within_one(ratio)))


def acos(ratio: float) -> float:
    return math.degrees(math.acos(_within_one(ratio)))


def atan(ratio: float) -> float:
    return math.degrees(math.atan(ratio))


def _within_one(ratio: float) -> float:
    """Rounding can carry a sine a few bits past 1. Anything more is a true domain error."""
    return math.copysign(1, ratio) if 1 < abs(ratio) < 1 + 4e-15 else ratio


def near(first: float, second: float) -> bool:
    return abs(first - second) < NOISE


def sign(value: float) -> int:
    """Zero counts as north or east."""
    return -1 if value < 0 else 1


def short_way(difference: float) -> float:
    """A longitude, or a difference of two, from −180° to 180°. Exactly half a turn is taken as east."""
    difference = math.remainder(difference, 360)
    return 180.0 if near(abs(difference), 180) else difference + 0.0


def full_circle(angle: float) -> float:
    """A course, from 0° up to but not including 360°."""
    angle %= 360
    return 0.0 if near(angle, 360) else angle
