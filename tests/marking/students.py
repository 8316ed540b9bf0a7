"""Students with calculators. Their working is written here from the textbook formulae, apart from the solver's."""

import math
from dataclasses import dataclass


def angle(value, names):
    degrees, tenths = divmod(round(abs(value) * 600), 600)
    return f"{degrees}°{tenths / 10:04.1f}'{names[value < 0]}"


def as_decimals(value):
    degrees, minutes = divmod(round(abs(value) * 60, 6), 60)
    return math.copysign(degrees + minutes / 100, value)


def short(dlon):
    return (dlon + 180) % 360 - 180


def parts(latitude, eccentricity=0.0818191908):
    sine = math.sin(math.radians(latitude))
    return 10800 / math.pi * (math.atanh(sine) - eccentricity * math.atanh(eccentricity * sine))


def sin(degrees):
    return math.sin(math.radians(degrees))


def cos(degrees):
    return math.cos(math.radians(degrees))


def tan(degrees):
    return math.tan(math.radians(degrees))


def direction(east, north):
    return math.degrees(math.atan2(east, north)) % 360


@dataclass
class Voyage:
    lat1: float
    lon1: float
    lat2: float
    lon2: float

    @classmethod
    def drawn(cls, random):
        while True:
            ends = [random.randint(-limit * 600, limit * 600) / 600 for limit in (70, 179, 70, 179)]
            voyage = cls(*ends)
            if 5 < abs(voyage.dlon) < 170 and abs(voyage.dlat) > 120 and min(abs(ends[0]), abs(ends[2])) > 1:
                return voyage

    def __str__(self):
        start, end = (
            f"{angle(lat, 'NS')} {angle(lon, 'EW')}" for lat, lon in ((self.lat1, self.lon1), (self.lat2, self.lon2))
        )
        return f"from {start} to {end}"

    @property
    def dlon(self):
        return short(self.lon2 - self.lon1)

    @property
    def dlat(self):
        return (self.lat2 - self.lat1) * 60

    @property
    def arc(self):
        return math.degrees(
            math.acos(sin(self.lat1) * sin(self.lat2) + cos(self.lat1) * cos(self.lat2) * cos(self.dlon))
        )

    @property
    def course(self):
        return direction(sin(self.dlon), cos(self.lat1) * tan(self.lat2) - sin(self.lat1) * cos(self.dlon))

    def rhumb_course(self, **earth):
        return direction(self.dlon * 60, parts(self.lat2, **earth) - parts(self.lat1, **earth))

    @property
    def vertex(self):
        """On the route, or else in the departure's hemisphere."""
        latitude = math.copysign(math.degrees(math.acos(cos(self.lat1) * abs(sin(self.course)))), self.lat1)
        offset = math.degrees(math.atan(1 / (tan(self.course) * sin(self.lat1))))
        if 0 < short(offset + 180) / self.dlon < 1:
            latitude, offset = -latitude, offset + 180
        return latitude, short(self.lon1 + offset)


def by_cosine_law(v):
    from_north = min(v.course, 360 - v.course)
    return [
        f"Δλ = {angle(v.dlon, 'EW')}",
        f"cos D = {cos(v.arc):.6f}",
        f"D = {v.arc:.4f}°",
        f"cos C = {cos(from_north):.5f}",
        f"C = {from_north:.2f}°",
    ]


def by_haversines(v):
    return [f"d.long = {abs(v.dlon) * 60:.1f}' {'EW'[v.dlon < 0]}", f"hav AB = {(1 - cos(v.arc)) / 2:.5f}"]


def by_co_latitudes(v):
    pole = math.copysign(1, v.lat1)
    from_pole = abs(short(v.course - (0 if pole > 0 else 180)))
    sides = [f"{name} = {angle(90 - pole * lat, '  ')}" for name, lat in (("PA", v.lat1), ("PB", v.lat2))]
    return [*sides, f"P = {angle(abs(v.dlon), '  ')}", f"AB = {angle(v.arc, '  ')}", f"A = {from_pole:.2f}°"]


def by_bowditch(v):
    from_pole = abs(short(v.course - (0 if v.lat1 > 0 else 180)))
    return [f"DLo = {angle(v.dlon, 'EW')}", f"C = {'NS'[v.lat1 < 0]} {from_pole:.1f}° {'EW'[v.dlon < 0]}"]


def by_abc(v):
    a, b = -tan(v.lat1) / tan(abs(v.dlon)), tan(v.lat2) / sin(abs(v.dlon))
    azimuth = math.degrees(math.atan(1 / (abs(a + b) * cos(v.lat1))))
    factors = [f"{name} = {abs(value):.4f} {'NS'[value < 0]}" for name, value in zip("ABC", (a, b, a + b), strict=True)]
    return [*factors, f"azimuth = {azimuth:.1f}°"]


def by_sine_law(v):
    return [f"sin A = {cos(v.lat2) * sin(abs(v.dlon)) / sin(v.arc):.5f}"]


def by_four_parts(v):
    return [f"cot A = {1 / tan(min(v.course, 360 - v.course)):.5f}"]


def by_napier(v):
    perpendicular = math.degrees(math.asin(cos(v.lat2) * sin(abs(v.dlon))))
    return [f"BF = {angle(perpendicular, '  ')}", f"Lv = {angle(v.vertex[0], 'NS')}"]


def by_vectors(v):
    x, y, z = cos(v.lat2) * cos(v.dlon), cos(v.lat2) * sin(v.dlon), sin(v.lat2)
    return [f"Tx = {x:.5f}", f"Ty = {y:.5f}", f"Tz = {z:.5f}", f"Nz = {cos(v.lat1) * y:.5f}"]


def by_equator_crossing(v):
    return [f"inclination of the track = {angle(abs(v.vertex[0]), '  ')}"]


GREAT_CIRCLE_METHODS = (
    by_cosine_law,
    by_haversines,
    by_co_latitudes,
    by_bowditch,
    by_abc,
    by_sine_law,
    by_four_parts,
    by_napier,
    by_vectors,
    by_equator_crossing,
)


def great_circle_answers(v):
    vertex = f"{angle(v.vertex[0], 'NS')} {angle(v.vertex[1], 'EW')}"
    return [f"distance = {v.arc * 60:.1f} nm", f"initial course = {v.course:05.1f}°", f"vertex = {vertex}"]


def by_mercator(v):
    return [
        f"d.lat = {abs(v.dlat):.1f}' {'NS'[v.dlat < 0]}",
        f"MP1 = {abs(parts(v.lat1)):.1f}",
        f"DMP = {abs(parts(v.lat2) - parts(v.lat1)):.1f}",
        f"course = {v.rhumb_course():05.1f}°",
        f"distance = {v.dlat / cos(v.rhumb_course()):.1f} nm",
    ]


def slipped(v):
    """For each slip: the rest of a problem, what is asked, and the right and the slipped value."""
    keyed = Voyage(as_decimals(v.lat1), 0, as_decimals(v.lat2), as_decimals(v.dlon))
    in_radians = math.acos(math.sin(v.lat1) * math.sin(v.lat2) + math.cos(v.lat1) * math.cos(v.lat2) * math.cos(v.dlon))
    distance, rhumb = v.arc * 60, v.dlat / cos(v.rhumb_course())
    return {
        "minutes-as-decimals": ("", "distance", distance, keyed.arc * 60),
        "radian-mode": ("", "distance", distance, in_radians * 60),
        "name-ignored": ("", "distance", distance, Voyage(abs(v.lat1), v.lon1, abs(v.lat2), v.lon2).arc * 60),
        "degrees-not-miles": ("", "distance", distance, v.arc),
        "dlong-long-way": ("", "d.long", v.dlon * 60, (v.dlon - math.copysign(360, v.dlon)) * 60),
        "wrong-quadrant": ("", "initial course", v.course, (180 - v.course) % 360),
        "other-vertex": ("", "vertex longitude", v.vertex[1], short(v.vertex[1] + 180)),
        "reciprocal-course": ("by mercator", "course", v.rhumb_course(), (v.rhumb_course() + 180) % 360),
        "dlat-for-dmp": ("by mercator", "course", v.rhumb_course(), direction(v.dlon * 60, v.dlat)),
        "sphere-for-spheroid": ("by mercator", "distance", rhumb, v.dlat / cos(v.rhumb_course(eccentricity=0))),
        "course-rounded-early": ("by mercator", "distance", rhumb, v.dlat / cos(round(v.rhumb_course(), 1))),
        "dlong-for-departure": ("by mean latitude", "departure", v.dlon * 60 * cos((v.lat1 + v.lat2) / 2), v.dlon * 60),
    }
