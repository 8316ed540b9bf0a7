"""From the compass to the true course and back: deviation, variation, gyro error and leeway."""

from functools import partial
from typing import Any

from sailings.rules import laws
from sailings.rules.base.book import Book, placed
from sailings.rules.base.notation import Role, as_written, deg, equation, size
from sailings.rules.base.rule import Decision, Formula, Shown, Tag
from sailings.rules.courses import WITHIN_CIRCLE, WITHIN_HALF_TURN
from sailings.rules.differences import MINUTES, after, before, change, minutes, named_sums
from sailings.rules.roles import course
from sailings.values import kinds
from sailings.values.degrees import near, short_way, sin


class Steering(Tag):
    LEEWAY = "the ship makes leeway"


compass_course = Role("compass_course", kinds.COURSE)
magnetic_course = Role("magnetic_course", kinds.COURSE)
gyro_course = Role("gyro_course", kinds.COURSE)
heading = Role("heading", kinds.COURSE)
deviation = Role("deviation", kinds.CORRECTION)
variation = Role("variation", kinds.CORRECTION)
compass_error = Role("compass_error", kinds.CORRECTION)
gyro_error = Role("gyro_error", kinds.CORRECTION)
leeway = Role("leeway", kinds.RELATIVE)
leeway_angle = Role("leeway_angle", kinds.RELATIVE, "leeway")  # negative to port
wind = Role("wind", kinds.COURSE)
lee = Role("lee", kinds.VERDICT)  # 1 where she is set to starboard, −1 to port

# Any rung of the ladder: a reading, its error, and the reading that is one step nearer to true.
reading = Role("reading", kinds.COURSE)
error = Role("error", kinds.CORRECTION)
corrected = Role("corrected", kinds.COURSE)

chart_variation = Role("chart_variation", kinds.ARC_EW)
chart_year = Role("chart_year", kinds.COUNT)
year = Role("year", kinds.COUNT)
annual_change = Role("annual_change", kinds.MINUTES_EW)
annual_increase = Role("annual_increase", kinds.MINUTES)  # negative where it decreases
minutes_since = Role("minutes_since", kinds.MINUTES_EW, "change_since")
change_since = Role("change_since", kinds.ARC_EW)
present_variation = Role("present_variation", kinds.ARC_EW, "variation")

# The two entries of a deviation card that lie either side of the ship's head.
card_head = Role("card_head", kinds.COURSE)
card_low = Role("card_low", kinds.COURSE)
card_high = Role("card_high", kinds.COURSE)
low_deviation = Role("low_deviation", kinds.CORRECTION)
high_deviation = Role("high_deviation", kinds.CORRECTION)
card_part = Role("card_part", kinds.RELATIVE)
card_step = Role("card_step", kinds.RELATIVE)

bearing = Role("bearing", kinds.COURSE)

_TOWARD_TRUE = "The {error.name} is {error.word}: from the compass toward true, "
_TOWARD_COMPASS = "The {error.name} is {error.word}: from true toward the compass, "
_rung = partial(Formula, roots=WITHIN_CIRCLE)
_east: dict[str, Any] = {"when": lambda error: error > 0, "where": "the error is east"}
_west: dict[str, Any] = {"when": lambda error: error < 0, "where": "the error is west"}
_nil: dict[str, Any] = {"when": lambda error: error == 0, "where": "there is no error"}
_SAME = "The {error.name} is nil, so the two are the same."
_starboard: dict[str, Any] = {"when": lambda lee: lee > 0, "where": "the ship is set to starboard"}
_port: dict[str, Any] = {"when": lambda lee: lee < 0, "where": "the ship is set to port"}

with as_written():
    RUNG = [
        _rung("correct-east", equation(corrected, reading + size(error)), why=_TOWARD_TRUE + "add it.", **_east),
        _rung("correct-west", equation(corrected, reading - size(error)), why=_TOWARD_TRUE + "subtract it.", **_west),
        Formula("correct-nil", equation(corrected, reading), why=_SAME, **_nil),
        _rung(
            "uncorrect-east",
            equation(reading, corrected - size(error)),
            why=_TOWARD_COMPASS + "subtract it.",
            **_east,
        ),
        _rung("uncorrect-west", equation(reading, corrected + size(error)), why=_TOWARD_COMPASS + "add it.", **_west),
        Formula("uncorrect-nil", equation(reading, corrected), why=_SAME, **_nil),
        Formula(
            "error-by-comparison",
            equation(error, corrected - reading),
            roots=WITHIN_HALF_TURN,
            why="It is east if {reading} is the less (“compass least”), and west if it is the more (“compass best”).",
        ),
    ]
    _PART_OF_ERROR = Formula(
        "error-less-one-part",
        equation(deviation, compass_error - variation),
        why="The compass error is variation and deviation together, so take off {variation}, counting west as "
        "negative.",
    )
    _WIND_SIDE = [
        Decision(
            f"wind-on-{side}-side",
            lee,
            way,
            when=when,
            where=f"the wind is on the {side} side",
            why=f"The wind is from {{wind.value}}, on her {side} side, so she is set to {other}.",
            leads_in=True,
        )
        for side, other, way, when in (
            ("port", "starboard", 1, lambda wind, heading: sin(wind - heading) < 0),
            ("starboard", "port", -1, lambda wind, heading: sin(wind - heading) > 0),
        )
    ]
    _LEEWAY = [
        _rung(
            "leeway-to-starboard",
            equation(course, heading + leeway),
            why="Add the leeway to starboard.",
            **_starboard,
        ),
        _rung(
            "leeway-to-port",
            equation(course, heading - leeway),
            why="Subtract the leeway to port.",
            **_port,
        ),
        _rung(
            "head-up-to-port",
            equation(heading, course - leeway),
            why="Head up to port by the leeway.",
            **_starboard,
        ),
        _rung(
            "head-up-to-starboard",
            equation(heading, course + leeway),
            why="Head up to starboard by the leeway.",
            **_port,
        ),
        Formula(
            "leeway-by-comparison",
            equation(leeway_angle, course - heading),
            roots=WITHIN_HALF_TURN,
            why="This is the angle from her head to her course through the water: positive to starboard.",
        ),
    ]
    _ANNUAL = [
        Formula(
            "variation-increasing",
            equation(size(annual_change), size(annual_increase)),
            named=lambda chart_variation: chart_variation,
            when=lambda annual_increase: annual_increase >= 0,
            where="the variation is increasing",
            why="The variation is increasing, so the change has its name.",
        ),
        Formula(
            "variation-decreasing",
            equation(size(annual_change), size(annual_increase)),
            named=lambda chart_variation: -chart_variation,
            when=lambda annual_increase: annual_increase < 0,
            where="the variation is decreasing",
            why="The variation is decreasing, so the change has the opposite name.",
        ),
        Formula(
            "change-since-chart",
            equation(size(minutes_since), size(annual_change) * size(year - chart_year)),
            named=lambda annual_change, year, chart_year: annual_change * (year - chart_year),
            why="Multiply the annual change by the years from the chart’s date.",
        ),
        Formula(
            "variation-in-degrees",
            equation(size(variation), size(present_variation)),
            named=lambda present_variation: present_variation,
            shown=Shown.CONVERSION,
            subtitle="in degrees",
            reason="A course is worked in decimals of a degree.",
        ),
    ]
    CARD = Book(
        [
            Decision(
                "deviation-from-card",
                deviation,
                lambda low_deviation: low_deviation,
                when=lambda card_head, card_low: near(short_way(card_head - card_low), 0),
                where="the card has an entry for the ship’s head",
                why="The card has an entry for {card_low.value}.",
            ),
            _rung(
                "card-part",
                equation(card_part, card_head - card_low),
                reason="{card_part} is how far her head is past the first of the two entries.",
            ),
            _rung(
                "card-step",
                equation(card_step, card_high - card_low),
                reason="{card_step} is how far apart the two entries are.",
            ),
            Formula(
                "deviation-between-entries",
                equation(deviation, low_deviation + (high_deviation - low_deviation) * card_part / card_step),
                law=laws.INTERPOLATION,
                why="Her head is {card_part} past the first of two entries that are {card_step} apart. Read between "
                "them in proportion, counting west as negative.",
                after=(card_part,),
            ),
        ]
    )
    REVERSE_BEARING = Book(
        [
            _rung(
                "reverse-bearing",
                equation(course, bearing + deg(180)),
                title="Direction of the ship",
                why="The point bears {bearing.value} from the ship, so she lies the opposite way from it.",
            )
        ]
    )
    _ERRORS = named_sums("error")

LADDER = Book(
    placed(RUNG, {reading: compass_course, error: deviation, corrected: magnetic_course}),
    placed(RUNG, {reading: magnetic_course, error: variation, corrected: heading}),
    placed(_ERRORS, {before: variation, change: deviation, after: compass_error}),
    placed(RUNG, {reading: compass_course, error: compass_error, corrected: heading}),
    placed(RUNG, {reading: gyro_course, error: gyro_error, corrected: heading}),
    placed([_PART_OF_ERROR], {}),
    placed([_PART_OF_ERROR], {deviation: variation, variation: deviation}),
    placed([*_WIND_SIDE, *_LEEWAY], {}, only=Steering.LEEWAY),
    placed(_WIND_SIDE, {heading: course}, only=Steering.LEEWAY),
    _ANNUAL,
    placed(MINUTES[1:], {change: change_since, minutes: minutes_since}),
    placed(_ERRORS, {before: chart_variation, change: change_since, after: present_variation}),
)
