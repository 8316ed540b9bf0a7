"""Routes through given points, and times of passage across zones."""

from datetime import datetime, timedelta, timezone
from itertools import pairwise

from sweep import spelling
from sweep.expected import Ask, Case, Moment, Near
from sweep.oracles.great_circle import Track, inverse
from sweep.problems.great_circles import end_courses
from sweep.problems.rhumb_lines import miles_within
from sweep.problems.waypoints import leg_asks


def via(dice):
    points = [*dice.ends(), *(dice.position() for _ in range(dice.randint(1, 2)))]
    stages = list(pairwise(points))
    tracks = [Track.between(*stage) for stage in stages]
    if not all(tracks):
        return via(dice)
    conventions, sailing = dice.conventions()
    givens = spelling.ends(points[0], points[-1]) + "".join(f" via {spelling.position(each)}" for each in points[1:-1])
    if dice.chance(0.4):
        total = sum(sailing.inverse(*stage)[1] for stage in stages)
        asks = [Ask("distance", Near(total, 3 * miles_within(total))), *leg_asks(points, sailing)]
        return Case(f"{givens} by mercator{conventions}", dice.some(asks))
    asks = [
        Ask("distance", Near(sum(inverse(*stage)[0] for stage in stages))),
        end_courses(*stages[0], tracks[0])[0],
        end_courses(*stages[-1], tracks[-1])[1],
    ]
    return Case(givens + dice.using() + conventions, dice.some(asks))


def _zone(dice):
    if dice.chance(0.5):
        hours = dice.randint(-12, 12)
        return f"ZD {-hours:+d}", timezone(timedelta(hours=hours))
    minutes = dice.choice((-720, -570, -210, 0, 330, 345, 540, 765, 840))
    return f"UTC{'+-'[minutes < 0]}{abs(minutes) // 60}:{abs(minutes) % 60:02}", timezone(timedelta(minutes=minutes))


def timed(dice):
    (leaving, home), (arriving, away) = _zone(dice), _zone(dice)
    day = dice.choice((datetime(2026, 12, 30), datetime(2028, 2, 27), datetime(2026, dice.randint(1, 12), 28)))
    departure = (day + timedelta(minutes=dice.choice((0, 1439, dice.randrange(4000))))).replace(tzinfo=home)
    if dice.chance(0.5):
        distance = dice.distance()
        givens = f"distance {spelling.number(distance)} nm"
    else:
        start, end = dice.ordinary_position(), dice.ordinary_position()
        givens, distance = spelling.ends(start, end), inverse(start, end)[0]
    burn, speed = dice.tenths(5, 90), dice.choice((10, 12, 15, 20, dice.tenths(3, 30)))
    givens += f" depart {departure:%Y-%m-%d %H:%M} {leaving} consumption {spelling.number(burn)} t/day{dice.school()}"
    hours = float(distance / speed)
    if dice.chance(0.6):
        givens += f" speed {spelling.number(speed)} kn arrival zone {arriving}"
        asks = [Ask("eta", Moment((departure + timedelta(hours=hours)).astimezone(away)))]
    else:
        hours = max(1, round(hours * 60)) / 60
        arrival = (departure + timedelta(minutes=round(hours * 60))).astimezone(away)
        givens += f" arrive {arrival:%Y-%m-%d %H:%M} {arriving}"
        asks = [Ask("speed", Near(distance / hours, 1e-6))]
    asks += [Ask("steaming time", Near(hours, 1e-6)), Ask("fuel", Near(burn * hours / 24, 1e-6))]
    return Case(givens, dice.some(asks))
