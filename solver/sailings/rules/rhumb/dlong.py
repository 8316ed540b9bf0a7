"""Joins a rhumb line's departure to its d.long, in each sailing. `Rhumb` tags say which rules a sailing takes."""

from sailings.rules import laws
from sailings.rules.base.book import Book, placed
from sailings.rules.base.notation import Role, as_written, cos, equation, sin, size, sqrt, tan
from sailings.rules.base.rule import Caution, Decision, Formula, Shown, Standing, where
from sailings.rules.differences import NORTHWARD_CHANGE, NORTHWARD_SUM, NORTHWARD_UNDONE, after, before, change
from sailings.rules.great_circle.shape import at_pole
from sailings.rules.rhumb.meridional_parts import eccentricity_squared, equator_minute
from sailings.rules.rhumb.plane_sailing import NEARLY_EAST_WEST, PLANE_SAILING, SENSES, moves, nil, slanting
from sailings.rules.roles import (
    course_angle,
    departure,
    dlat,
    dlat_minutes,
    dlon_minutes,
    dmp,
    lat1,
    lat2,
    mean_lat,
    meridian_arc1,
    meridian_arc2,
    miles,
    northing,
    parts1,
    parts2,
)
from sailings.rules.tags import Known, Rhumb
from sailings.values import degrees, kinds

departure1 = Role("departure1", kinds.MILES_EW)
departure2 = Role("departure2", kinds.MILES_EW)
minute_length = Role("minute_length", kinds.RATIO)
middle = Role("middle", kinds.LATITUDE, "mean_lat")
trial_lat = Role("trial_lat", kinds.LATITUDE)


def _polar(lat1: float, lat2: float) -> bool:
    return at_pole(lat1) or at_pole(lat2)


@where("neither end is a pole")
def _clear_of_poles(lat1: float, lat2: float) -> bool:
    return not _polar(lat1, lat2)


@where("the ship keeps to one parallel")
def _on_parallel(northing: float, lat1: float) -> bool:
    return nil(northing) and not at_pole(lat1)


@where("the latitude changes and neither end is a pole")
def _between_parallels(lat1: float, lat2: float) -> bool:
    return lat1 != lat2 and not _polar(lat1, lat2)


@where("the latitude changes by at least 0.01′")
def _charted(northing: float, lat1: float) -> bool:
    """Below a twentieth of a minute, the difference of two meridional parts is too much rounding to divide by."""
    return moves(northing) and abs(northing) >= 0.05 * degrees.cos(lat1)


@where("the latitude changes, but by less than a mile")
def _uncharted(northing: float) -> bool:
    return moves(northing) and abs(northing) < 1


_TO_POLE = "The only rhumb line that reaches a pole without circling it is a meridian."
_SHRINKS = "A minute of longitude shrinks with the cosine of the latitude."
_AT_THE_MEAN = "A minute of longitude shrinks with the cosine of the latitude, here taken as {mean_lat}."
_ON_THE_CHART = "On a Mercator chart, {dlon_minutes} lies opposite the course angle and {dmp} next to it."
_SIMILAR = "The plane-sailing and Mercator triangles have the same shape."
_TINY = Caution(lambda northing, lat1: not _charted(northing, lat1), "The latitudes are too close for meridional parts")

with as_written():
    POLES_AND_MERIDIANS = [
        Decision("no-departure-to-pole", departure, 0, when=_polar, why=_TO_POLE, only=Known.ENDS_FIXED),
        Decision(
            "along-meridian-to-pole",
            course_angle,
            0,
            when=lambda lat1, lat2: _polar(lat1, lat2) and lat1 != lat2,
            why=_TO_POLE,
            only=Known.ENDS_FIXED,
        ),
        Decision(
            "along-meridian",
            course_angle,
            0,
            when=lambda dlon_minutes, northing: nil(dlon_minutes) and moves(northing),
            why="The longitude does not change, so the ship sails along a meridian.",
        ),
        Decision(
            "along-parallel",
            course_angle,
            90,
            when=lambda dlon_minutes, northing, lat1: _on_parallel(northing, lat1) and not nil(dlon_minutes),
            why="The latitude does not change, so the ship sails along a parallel.",
        ),
        Decision(
            "no-dlong",
            dlon_minutes,
            0,
            when=lambda course_angle: course_angle == 0,
            why="Due north or south the longitude does not change.",
            only=Known.END_TO_FIND,
        ),
        Decision(
            "no-longitude-at-pole",
            dlon_minutes,
            None,
            when=lambda lat1, lat2, course_angle: _polar(lat1, lat2) and course_angle > 0,
            why="This rhumb line winds round the pole without end, and a pole has no longitude.",
            only=Known.END_TO_FIND,
        ),
    ]

    PARALLEL_SAILING = [
        Formula(
            "departure-on-parallel",
            equation(size(departure), size(dlon_minutes) * cos(size(lat1))),
            named=lambda dlon_minutes: dlon_minutes,
            law=laws.PARALLEL_SAILING,
            why=_SHRINKS,
            when=_on_parallel,
            only=Rhumb.MINUTE_MILE,
        ),
        Formula(
            "dlong-on-parallel",
            equation(size(dlon_minutes), size(departure) / cos(size(lat1))),
            named=lambda departure: departure,
            law=laws.PARALLEL_SAILING,
            why=_SHRINKS,
            when=_on_parallel,
            only=Rhumb.MINUTE_MILE,
        ),
        Formula(
            "latitude-of-parallel",
            equation(cos(lat1), size(departure) / size(dlon_minutes)),
            named=lambda hemisphere_choice: hemisphere_choice,
            law=laws.PARALLEL_SAILING,
            why=_SHRINKS + " The figures fit either hemisphere; {hemisphere_choice.word} is taken.",
            when=lambda northing: nil(northing),
            where="the ship sails due east or west",
            only=Rhumb.MINUTE_MILE,
        ),
    ]

    MIDDLE_LATITUDE = [
        Formula(
            "mean-latitude",
            equation(mean_lat, (lat1 + lat2) / 2),
            why="{mean_lat} is half-way between the two latitudes, counting south as negative.",
            when=lambda lat1, lat2: lat1 * lat2 < 0,
            where="the two latitudes have contrary names",
            only=Rhumb.MEAN,
        ),
        Formula(
            "mean-latitude-same-name",
            equation(size(mean_lat), (size(lat1) + size(lat2)) / 2),
            named=lambda lat1, lat2: lat1 + lat2,
            reason="This is half-way between the two latitudes.",
            when=lambda lat1, lat2: lat1 * lat2 >= 0,
            where="the two latitudes have the same name",
            only=Rhumb.MEAN,
        ),
        Formula(
            "corrected-mean-latitude",
            equation(cos(mean_lat), size(dlat_minutes) / size(dmp)),
            named=lambda lat1, lat2: lat1 + lat2,
            title="Corrected mean latitude",
            why="Find the corrected {mean_lat.name}, whose cosine turns {dlon_minutes} into the departure exactly.",
            when=lambda dlat_minutes, lat1: _charted(dlat_minutes, lat1),
            where="the latitude changes by at least 0.01′",
            only=Rhumb.CORRECTED,
        ),
        Formula(
            "departure-at-mean-latitude",
            equation(size(departure), size(dlon_minutes) * cos(size(mean_lat))),
            named=lambda dlon_minutes: dlon_minutes,
            law=laws.MEAN_LATITUDE,
            why=_AT_THE_MEAN,
            only=Rhumb.MIDDLE_LATITUDE,
        ),
        Formula(
            "dlong-at-mean-latitude",
            equation(size(dlon_minutes), size(departure) / cos(size(mean_lat))),
            named=lambda departure: departure,
            law=laws.MEAN_LATITUDE,
            why=_AT_THE_MEAN,
            only=Rhumb.MIDDLE_LATITUDE,
        ),
        Formula(
            "mean-latitude-from-departure",
            equation(cos(mean_lat), size(departure) / size(dlon_minutes)),
            named=lambda hemisphere_choice: hemisphere_choice,
            law=laws.MEAN_LATITUDE,
            why=_SHRINKS + " Here it is taken as {hemisphere_choice.word}.",
            only=Rhumb.MEAN,
            standing=Standing.CHOICE,
        ),
        Formula(
            "latitude-before-mean",
            equation(lat1, mean_lat - dlat / 2),
            why="Half the {dlat.name} is made before the {mean_lat.name}; south counts as negative.",
            only=Rhumb.MEAN,
        ),
    ]
    LATITUDE_AFTER_MEAN = Formula(
        "latitude-after-mean",
        equation(lat2, 2 * mean_lat - lat1),
        why="The {mean_lat.name} is half-way between the two; south counts as negative.",
        only=Rhumb.MEAN,
    )

    MEAN_DEPARTURE = [
        Formula(
            "mean-departure",
            equation(size(departure), (size(departure1) + size(departure2)) / 2),
            named=lambda dlon_minutes: dlon_minutes,
            law=laws.MEAN_DEPARTURE,
            why="Take the mean of the departures on the two parallels.",
            when=_between_parallels,
            only=Rhumb.MEAN_DEPARTURE,
        ),
        Formula(
            "dlong-from-mean-departure",
            equation(size(dlon_minutes), 2 * size(departure) / (cos(size(lat1)) + cos(size(lat2)))),
            named=lambda departure: departure,
            law=laws.MEAN_DEPARTURE,
            why="The departure is the mean of those on the two parallels.",
            when=_between_parallels,
            only=Rhumb.MEAN_DEPARTURE,
        ),
    ]
    DEPARTURE_AT_END = Formula(
        "departure-at-one-end",
        equation(size(departure1), size(dlon_minutes) * cos(size(lat1))),
        named=lambda dlon_minutes: dlon_minutes,
        title="Departure on each parallel",
        law=laws.PARALLEL_SAILING,
        only=Rhumb.MEAN_DEPARTURE,
    )

    MERCATOR = [
        Formula(
            "mercator-course",
            equation(tan(course_angle), size(dlon_minutes) / size(dmp)),
            law=laws.MERCATOR,
            why=_ON_THE_CHART,
            after=(northing,),
            when=moves,
            avoid=(_TINY,),
            only=Rhumb.MERCATOR,
        ),
        Formula(
            "mercator-dlong",
            equation(size(dlon_minutes), size(dmp) * tan(course_angle)),
            named=lambda east: east,
            law=laws.MERCATOR,
            why=_ON_THE_CHART,
            when=slanting,
            avoid=(_TINY, NEARLY_EAST_WEST),
            only=Rhumb.MERCATOR,
        ),
        Formula(
            "mercator-dmp",
            equation(size(dmp), size(dlon_minutes) / tan(course_angle)),
            named=lambda north: north,
            law=laws.MERCATOR,
            why=_ON_THE_CHART,
            when=slanting,
            only=Rhumb.MERCATOR,
        ),
    ]

    SIMILAR_TRIANGLES = [
        Formula(
            "mercator-departure",
            equation(size(departure), size(dlon_minutes) * size(northing) / size(dmp)),
            named=lambda dlon_minutes: dlon_minutes,
            why=_SIMILAR,
            law=laws.MERCATOR,
            when=_charted,
        ),
        Formula(
            "mercator-dlong-from-departure",
            equation(size(dlon_minutes), size(departure) * size(dmp) / size(northing)),
            named=lambda departure: departure,
            why=_SIMILAR,
            law=laws.MERCATOR,
            when=_charted,
        ),
        Formula(
            "mercator-distance",
            equation(miles, size(northing) * sqrt(1 + (size(dlon_minutes) / size(dmp)) ** 2)),
            law=laws.PYTHAGORAS,
            why=_SIMILAR,
            when=_charted,
            only=Rhumb.MERCATOR,
            standing=Standing.CHECK,
            checks=True,
        ),
    ]

    # The limit of northing ÷ dmp as the two latitudes close.
    _ACROSS = "This is the length of a minute of longitude there, in the measure that {northing} has."
    NEARLY_PARALLEL = [
        Formula(
            "middle-of-close-latitudes",
            equation(middle, (lat1 + lat2) / 2),
            when=_clear_of_poles,
            only=Rhumb.CHARTED,
            reason="The latitudes are so close that the one half-way between can stand for both.",
        ),
        Formula(
            "minute-of-longitude",
            equation(
                minute_length,
                cos(middle) * (1 - eccentricity_squared * sin(middle) ** 2) / (1 - eccentricity_squared),
            ),
            why=_ACROSS,
            when=_uncharted,
            only=Rhumb.CHARTED_BY_MINUTES,
        ),
        Formula(
            "minute-of-longitude-on-spheroid",
            equation(minute_length, equator_minute * cos(middle) / sqrt(1 - eccentricity_squared * sin(middle) ** 2)),
            why=_ACROSS,
            when=lambda northing: abs(northing) < 1,
            where="the latitude changes by less than a mile",
            only=Rhumb.EXACT,
        ),
        Formula(
            "departure-by-minute-length",
            equation(size(departure), size(dlon_minutes) * minute_length),
            named=lambda dlon_minutes: dlon_minutes,
            why="The ship keeps to one parallel, or very nearly.",
            only=Rhumb.CHARTED,
            standing=Standing.RESERVE,
        ),
        Formula(
            "dlong-by-minute-length",
            equation(size(dlon_minutes), size(departure) / minute_length),
            named=lambda departure: departure,
            why="The ship keeps to one parallel, or very nearly.",
            only=Rhumb.CHARTED,
            standing=Standing.RESERVE,
        ),
        Decision(
            "no-dlat-on-spheroid",
            dlat_minutes,
            0,
            when=lambda northing: nil(northing),
            only=Rhumb.EXACT,
            shown=Shown.NEVER,
        ),
    ]

_BY_TRIAL = Decision(
    "latitude-by-trial",
    lat2,
    lambda trial_lat: trial_lat,
    law=laws.BY_TRIAL,
    why="No formula gives this latitude directly. Try latitudes until the sailing gives the stated {dlon_minutes}.",
    standing=Standing.CHOICE,
)

_NORTHWARD = [*NORTHWARD_CHANGE, *NORTHWARD_SUM, *NORTHWARD_UNDONE]

RHUMB_LINE = Book(
    SENSES,
    POLES_AND_MERIDIANS,
    PARALLEL_SAILING,
    MERCATOR,
    MIDDLE_LATITUDE,
    MEAN_DEPARTURE,
    placed([DEPARTURE_AT_END], {}),
    placed([DEPARTURE_AT_END], {departure1: departure2, lat1: lat2}),
    PLANE_SAILING,
    placed(SIMILAR_TRIANGLES, {}, only=Rhumb.MERCATOR),
    placed(SIMILAR_TRIANGLES[:2], {}, only=Rhumb.CORRECTED, standing=Standing.RESERVE),
    placed([LATITUDE_AFTER_MEAN], {}),
    placed([LATITUDE_AFTER_MEAN], {lat1: lat2, lat2: lat1}),
    NEARLY_PARALLEL,
    placed(_NORTHWARD, {before: parts1, after: parts2, change: dmp}),
    placed(_NORTHWARD, {before: meridian_arc1, after: meridian_arc2, change: northing}, only=Rhumb.EXACT),
    placed([_BY_TRIAL], {}, only=Known.TRIAL_AT_END),
    placed([_BY_TRIAL], {lat2: lat1}, only=Known.TRIAL_AT_START),
)
