"""Routes with a limiting latitude: reached, never reached, touched by an end, or passed by one."""

from sweep import spelling
from sweep.expected import DEGREES, MILES, NOTHING, UNSPECIFIED, Ask, Case, Course, Near, OneOf, Place
from sweep.oracles.composite import Composite
from sweep.oracles.exact import ZERO, cos, is_zero, real, short_way
from sweep.oracles.great_circle import Track, inverse
from sweep.problems import on_track
from sweep.problems.great_circles import end_courses
from sweep.problems.rhumb_lines import miles_within
from sweep.problems.waypoints import leg_asks


def limited(dice):
    start, end, track, top = _voyage_over_a_vertex(dice)
    side = 1 if top > 0 else -1
    highest = max(side * start[0], side * end[0])
    between = spelling.rounded(float(highest) + dice.random() * float(abs(top) - real(highest)), dice.choice((1, 600)))
    height = dice.choice((between,) * 6 + (highest, highest, highest + dice.hair(), abs(dice.latitude())))
    if not 0 < height < 90:
        return limited(dice)
    conventions, sailing = dice.conventions()
    limit = side * height
    givens = f"{spelling.ends(start, end)} limiting latitude {spelling.latitude(limit)}{dice.using()}{conventions}"
    if height < highest:
        return Case(givens, [Ask("distance", None)], must_refuse=True)
    if abs(real(height) - abs(top)) < 1e-7 or min(side * start[0], side * end[0]) < -height or track.is_meridian:
        # The limit is just touched, no arc from an end can touch it, or neither way round is the shorter.
        return Case(givens, [Ask("distance", UNSPECIFIED), Ask("initial course", UNSPECIFIED)], may_refuse=True)
    if real(height) > abs(top):
        asks = [Ask("distance", Near(track.length)), Ask("composite vertices", NOTHING)]
        return Case(givens, dice.some(asks + end_courses(start, end, track)))
    route = Composite(start, end, limit)
    asks = dice.some(_measures(dice, route, end, sailing))
    if dice.chance(0.5):
        return Case(givens, asks)
    return Case(givens, asks[:1] + _waypoints(dice, route, end, sailing), separable=False)


def _voyage_over_a_vertex(dice):
    while True:
        start, end = dice.ends()
        track = Track.between(start, end)
        if track and not track.is_equator and on_track.between_ends(track, track.vertices()):
            return start, end, track, track.at(track.vertices()[0])[0]


def _measures(dice, route, end, sailing):
    initial, final = route.courses()
    rhumb = sailing.inverse(route.start, end)[1]
    run = spelling.rounded(route.length * dice.random(), 10_000)
    lon = spelling.rounded(short_way(route.at(run)[1]), 60_000)
    asks = [
        Ask(dice.choice(("distance", "composite distance")), Near(route.length)),
        Ask("great circle distance", Near(inverse(route.start, end)[0])),
        Ask("saving", Near(rhumb - route.length, miles_within(rhumb) + MILES)),
        Ask("initial course", Course(initial, DEGREES + on_track.INPUT_ERROR / cos(route.limit))),
        Ask("final course", Course(final, DEGREES + on_track.INPUT_ERROR / cos(route.limit))),
        Ask("composite vertices", [Place((lat, short_way(lon))) for lat, lon in route.vertices]),
    ]
    if 0 < real(run) < route.length:
        asks.append(Ask(f"position after {spelling.number(run)} nm", Place(route.at(run)), on_route=True))
    if 0 < int(route.sense) * short_way(lon - route.start[1]) < abs(short_way(end[1] - route.start[1])):
        asks.append(Ask(f"crossing of {spelling.longitude(lon)}", Place(route.at(route.meridian(lon))), on_route=True))
    return asks


def _waypoints(dice, route, end, sailing):
    roll = dice.randrange(4)
    if roll == 0:
        item = "waypoints at mid-longitudes"
        arcs = zip((route.start, end), route.vertices, strict=True)
        runs = [route.meridian(top[1] + short_way(real(tip[1]) - top[1]) / 2) for tip, top in arcs]
    elif roll == 1:
        number = dice.randint(1, 5)
        item, runs = f"{number} waypoints", [route.length * n / (number + 1) for n in range(1, number + 1)]
    elif roll == 2:
        step = dice.choice((900, 1000, 1800))
        item, runs = f"waypoints every {step} nm", list(range(step, 21600, step))
    else:
        step, span = dice.choice((20, 30)), abs(short_way(end[1] - route.start[1]))
        lons = [lon for lon in range(0, 360, step) if 0 < int(route.sense) * short_way(lon - route.start[1]) < span]
        item, runs = f"waypoints every {step}° of longitude", [route.meridian(lon) for lon in lons]
    runs = on_track.between_ends(route, [*runs, route.joins, route.leaves])
    if any(ZERO < abs(a - b) < MILES for a in runs for b in (0, route.length, *runs)):
        return [Ask(item, UNSPECIFIED)]
    # An end on the limit is a vertex too, and the language does not say whether it is then listed.
    points = [route.at(run) for run in runs]
    on_limit = [[route.start] * is_zero(route.joins), [end] * is_zero(route.length - route.leaves)]
    lists = [[Place(point) for point in each] for each in (points, [*on_limit[0], *points, *on_limit[1]])]
    return [Ask(item, OneOf(lists)), *dice.some(leg_asks([route.start, *points, end], sailing, 1e-6))]
