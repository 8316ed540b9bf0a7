"""Great circles given by two ends, by an initial course, or by a vertex."""

from sweep import spelling
from sweep.expected import DEGREES, MILES, NOTHING, UNSPECIFIED, Among, Ask, Case, Course, Longitude, Near, OneOf, Place
from sweep.oracles.exact import acos, cos, real, short_way, tan
from sweep.oracles.great_circle import SPHERE, Track, inverse, signed
from sweep.problems import on_track
from sweep.problems.rhumb_lines import course_within, miles_within


def end_courses(start, end, track):
    """A pole has no north, so there the course is that of the meridian sailed."""
    if abs(start[0]) == 90 or abs(end[0]) == 90:
        initial = final = 0 if end[0] > start[0] else 180
    else:
        _, initial, final = inverse(start, end)
    within = DEGREES + on_track.wobble(track)
    return [Ask("initial course", Course(initial, within)), Ask("final course", Course(final, within))]


def by_ends(dice):
    start, end = dice.ends()
    conventions, sailing = dice.conventions()
    distance = inverse(start, end)[0]
    rhumb_course, rhumb_distance = sailing.inverse(start, end)
    asks = [
        Ask(dice.choice(("distance", "great circle distance")), Near(distance, min(MILES, 1e-7 + distance * 1e-5))),
        Ask("rhumb line distance", Near(rhumb_distance, miles_within(rhumb_distance))),
        Ask("saving", Near(rhumb_distance - distance, miles_within(rhumb_distance) + MILES)),
    ]
    if distance > 1e-12 and abs(start[1] - end[1]) != 180:
        asks.append(Ask("rhumb line course", Course(rhumb_course, course_within(rhumb_distance))))
    if track := Track.between(start, end):
        asks += end_courses(start, end, track)
        asks = dice.some(asks, 3) + [question(dice, track) for question in dice.some(on_track.QUESTIONS, 3)]
    else:
        asks += [Ask(item, None) for item in ("initial course", "final course", "vertex", "3 waypoints")]
    return Case(spelling.ends(start, end) + " by great circle" + dice.using() + conventions, dice.some(asks, 6))


def by_initial_course(dice):
    start, course = (dice.latitude_off_pole(), dice.longitude()), dice.course()
    givens = f"from {spelling.position(start)} initial course {spelling.angle(course)}"
    if dice.chance(0.4):
        return Case(givens + dice.using() + dice.school(), _without_an_end(dice, start, course))
    distance = dice.distance()
    track = Track.steering(start, course, distance)
    line = SPHERE.Direct(*map(float, (*start, course, distance)))
    asks = [question(dice, track) for question in dice.some(on_track.QUESTIONS, 2)]
    asks += [
        Ask("arrival position", Place((line["lat2"], line["lon2"]))),
        Ask("arrival latitude", Near(line["lat2"], DEGREES)),
    ]
    if (off_pole := cos(line["lat2"])) > 1e-12:
        within = DEGREES + on_track.INPUT_ERROR / off_pole
        asks.append(Ask("arrival longitude", Longitude(line["lon2"], within)))
        asks.append(Ask("final course", Course(line["azi2"], within)))
    return Case(f"{givens} distance {spelling.number(distance)} nm{dice.using()}{dice.school()}", dice.some(asks))


def _without_an_end(dice, start, course):
    """With no destination the route is the half circle ahead."""
    track = Track.steering(start, course, 10800)
    questions = (on_track.equator_crossing, on_track.meridian_crossing, on_track.position_after)
    asks = [question(dice, track) for question in questions]
    # Half a circle always holds a vertex, so the departure's hemisphere chooses.
    point = Track.steering(start, course, 0)
    asks += [on_track.vertex(dice, point), on_track.points_beside_vertex(dice, point)]
    for ask in asks[-2:]:
        ask.on_route = None
    return dice.some(asks, 3)


def by_vertex(dice):
    lat = dice.latitude_off_pole() or dice.sign() * dice.hair()
    top = lat, dice.longitude()
    case = _vertex_alone(dice, top) if dice.chance(0.4) else _vertex_and_departure(dice, top)
    case.givens += dice.using() + dice.school()
    return case


def _vertex_alone(dice, top):
    track = Track.steering(top, 90, 0)
    crossing = on_track.meridian_crossing(dice, track)
    asks = [on_track.points_beside_vertex(dice, track), Ask(crossing.item, crossing.want)]
    return Case(f"vertex {spelling.position(top)}", dice.some(asks))


def _vertex_and_departure(dice, top):
    lat = dice.choice((top[0], 0, dice.latitude_off_pole(), spelling.rounded(top[0] * dice.random(), 600)))
    sense = dice.sign()
    heading = "east" if sense > 0 else "west"
    lon = dice.longitude()
    givens = f"from {spelling.position((lat, lon))} vertex latitude {spelling.latitude(top[0])} heading {heading}"
    if abs(lat) > abs(top[0]):
        return Case(givens, [Ask("initial course", NOTHING)], may_refuse=True)
    vertex_lon = short_way(real(lon) + sense * acos(tan(lat) / tan(top[0])))
    track = Track.steering((top[0], vertex_lon), 90 * sense, 0)
    run = signed(track.meridian(lon))
    within = DEGREES + on_track.INPUT_ERROR / cos(top[0]) / abs(tan(top[0]))
    asks = [
        Ask("initial course", Among(Course(track.course_at(run), within))),
        Ask("vertex longitude", Among(Longitude(vertex_lon, within))),
        Ask("distance to vertex", Among(OneOf([Near(-run, MILES + 60 * within), Near(run, MILES + 60 * within)]))),
    ]
    if lat * top[0] < 0:  # which of the two vertices is then "the" vertex is not laid down
        asks[1].want = asks[2].want = UNSPECIFIED
    return Case(givens, dice.some(asks))
