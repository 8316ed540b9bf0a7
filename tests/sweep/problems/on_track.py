"""What can be asked of any great circle, with tolerances that widen as the track becomes ill-defined."""

from sweep import spelling
from sweep.expected import DEGREES, MILES, NOTHING, UNSPECIFIED, Ask, Longitude, Near, OneOf, Place
from sweep.oracles.exact import ZERO, cos, is_zero, mp, real, short_way, sin
from sweep.oracles.great_circle import GIRTH, ahead, signed

INPUT_ERROR = 1e-12  # degrees: some thirty roundings of a longitude held as a double
UNDECIDABLE = 1e-5  # miles: a point this near an end, and not on it, may count as either side


def wobble(track):
    """Degrees by which rounding the ends can turn the track."""
    return INPUT_ERROR / max(abs(sin(track.length / 60)), 1e-12) if track.length < 10800 else INPUT_ERROR


def place(track, miles, sine_of_cut=1):
    """A point where the track is cut; a fine cut magnifies the wobble, up to its square root at a tangent."""
    aside = wobble(track) * 60 * (abs(sin(real(miles) / 60)) + 1e-3) + INPUT_ERROR * 60
    return Place(track.at(miles), MILES + min(aside / max(abs(sine_of_cut), ZERO), mp.sqrt(aside * GIRTH) * 10))


def on_meridian(track, miles):
    return place(track, miles, sin(track.course_at(miles)))


def on_parallel(track, miles):
    return place(track, miles, cos(track.course_at(miles)))


def too_close_to_call(track, miles):
    slack = UNDECIDABLE + wobble(track) * 60 / max(track.height, ZERO)
    return any(ZERO < abs(signed(real(miles) - end)) < slack for end in (0, track.length))


def on_route(track, miles):
    return None if too_close_to_call(track, miles) else bool(track.holds(real(miles)))


def nearby_latitude(dice, track):
    roll = dice.random()
    if roll < 0.3:
        return dice.latitude_off_pole()
    lat = track.at(track.length * (dice.choice((0, 1)) if roll < 0.5 else dice.random()))[0]
    return spelling.rounded(max(-89, min(89, lat)), 60_000 if roll < 0.5 else dice.choice((1, 600)))


def nearby_longitude(dice, track):
    roll = dice.random()
    if roll < 0.3:
        return dice.longitude()
    lon = track.at(track.length * (dice.choice((0, 1)) if roll < 0.5 else dice.random()))[1]
    return spelling.rounded(short_way(lon), 60_000 if roll < 0.5 else dice.choice((1, 600)))


def vertex(dice, track):
    item = dice.choice(("vertex", "vertex", "vertex latitude", "vertex longitude", "distance to vertex"))
    if track.is_equator:
        return Ask(item, None)
    if too_close_to_call(track, track.north_vertex) or too_close_to_call(track, track.north_vertex + GIRTH // 2):
        return Ask(item, UNSPECIFIED)
    choices = track.vertices()
    places = [place(track, miles, track.height) for miles in choices]
    within = places[0].within
    if item == "vertex":
        return Ask(item, OneOf(places), on_route(track, choices[0]))
    if item == "distance to vertex":
        return Ask(item, OneOf([Near(miles, within) for miles in choices]))
    if item == "vertex latitude":
        return Ask(item, OneOf([Near(each.position[0], DEGREES + wobble(track)) for each in places]))
    if track.is_meridian:
        return Ask(item, UNSPECIFIED)
    within = DEGREES + wobble(track) / track.height + INPUT_ERROR / abs(track.eastward)
    return Ask(item, OneOf([Longitude(each.position[1], within) for each in places]))


def equator_crossing(dice, track):
    if track.is_equator:
        return Ask("equator crossing", None)
    miles = track.equator()
    return Ask("equator crossing", on_parallel(track, miles), on_route(track, miles))


def meridian_crossing(dice, track):
    lon = nearby_longitude(dice, track)
    item = f"crossing of {spelling.longitude(lon)}"
    if track.is_meridian:
        return Ask(item, OneOf([None, Place((90, 0)), Place((-90, 0))]))
    miles = track.meridian(lon)
    return Ask(item, on_meridian(track, miles), on_route(track, miles))


def parallel_crossing(dice, track):
    lat = nearby_latitude(dice, track)
    item = f"crossing of {spelling.latitude(lat)}"
    crossings = track.parallel(lat)
    if grazes(track, lat) or any(too_close_to_call(track, miles) for miles in crossings):
        return Ask(item, UNSPECIFIED)
    return Ask(item, [on_parallel(track, miles) for miles in crossings if track.holds(miles)] or NOTHING)


def grazes(track, lat):
    gap = abs(abs(track.at(track.north_vertex)[0]) - abs(real(lat)))
    return ZERO < gap < UNDECIDABLE / 60


def position_after(dice, track):
    miles = dice.distance(dice.choice((10799, 21000)))
    on = on_route(track, miles) if track.length < 10800 else None
    return Ask(f"position after {spelling.number(miles)} nm", place(track, miles), on)


def points_beside_vertex(dice, track):
    by_longitude = dice.chance(0.5)
    size = dice.angle(1, 89, (45, 60)) if by_longitude else dice.distance(5300)
    words = f"{spelling.angle(size)} of longitude" if by_longitude else f"{spelling.number(size)} nm"
    item = f"points {words} from vertex"
    if track.is_equator:
        return Ask(item, NOTHING)
    if track.is_meridian or too_close_to_call(track, signed(track.north_vertex)):
        return Ask(item, UNSPECIFIED, may_refuse=track.is_meridian)
    pairs = []
    for top in track.vertices():
        if by_longitude:
            runs = [track.meridian(track.at(top)[1] + side * real(size)) for side in (-1, 1)]
        else:
            runs = [top + side * mp.sign(track.eastward) * real(size) for side in (-1, 1)]
        cut = track.height * (track.eastward if by_longitude else 1)
        pairs.append([Place(track.at(miles), place(track, top, cut).within + MILES) for miles in runs])
    return Ask(item, OneOf(pairs))


def between_ends(track, runs):
    """Those of the runs that are strictly between the ends, once each and in sailing order."""
    inside = sorted(miles for miles in map(ahead, map(real, runs)) if ZERO < miles < track.length - ZERO)
    return [miles for before, miles in zip([0, *inside], inside, strict=False) if not is_zero(miles - before)]


QUESTIONS = (vertex, equator_crossing, meridian_crossing, parallel_crossing, position_after, points_beside_vertex)
