"""A great circle on the sphere where 1′ = 1 nm. Points on it are named by their miles from the start."""

import math

from geographiclib.geodesic import Geodesic

from sweep.oracles.exact import ZERO, acos, atan2, cos, is_zero, mp, real, short_way, sin

SPHERE = Geodesic(10800 / math.pi, 0)
GIRTH = 21600


def inverse(start, end):
    """Distance, initial course and final course."""
    line = SPHERE.Inverse(*map(float, (*start, *end)))
    return line["s12"], line["azi1"] % 360, line["azi2"] % 360


def unit_vector(lat, lon):
    return cos(lat) * cos(lon), cos(lat) * sin(lon), sin(lat)


def dot(first, second):
    return mp.fdot(first, second)


class Track:
    """The points `origin` cos s + `ahead` sin s. Vectors serve where geographiclib has no function."""

    def __init__(self, start, origin, ahead, length):
        self.start, self.origin, self.ahead, self.length = start, origin, ahead, length
        self.eastward = origin[0] * ahead[1] - origin[1] * ahead[0]  # ± the cosine of the vertex's latitude
        self.height = mp.hypot(origin[2], ahead[2])  # and its sine
        self.north_vertex = atan2(ahead[2], origin[2]) * 60
        self.is_meridian, self.is_equator = is_zero(self.eastward), is_zero(self.height)

    @classmethod
    def between(cls, start, end):
        """None where the ends coincide or are antipodal."""
        origin, target = unit_vector(*start), unit_vector(*end)
        cosine = dot(origin, target)
        across = [t - cosine * o for o, t in zip(origin, target, strict=True)]
        sine = mp.sqrt(dot(across, across))
        return None if is_zero(sine) else cls(start, origin, [x / sine for x in across], atan2(sine, cosine) * 60)

    @classmethod
    def steering(cls, start, course, length):
        lat, lon = map(real, start)
        north, east = unit_vector(lat + 90, lon), unit_vector(0, lon + 90)
        ahead = [n * cos(course) + e * sin(course) for n, e in zip(north, east, strict=True)]
        return cls(start, unit_vector(lat, lon), ahead, real(length))

    def vector(self, miles):
        along, across = cos(real(miles) / 60), sin(real(miles) / 60)
        return [o * along + a * across for o, a in zip(self.origin, self.ahead, strict=True)]

    def at(self, miles):
        x, y, z = self.vector(miles)
        return atan2(z, mp.hypot(x, y)), atan2(y, x)

    def course_at(self, miles):
        return atan2(self.eastward, self.vector(real(miles) + GIRTH // 4)[2]) % 360

    def holds(self, miles):
        return ahead(miles) <= self.length + ZERO

    def vertices(self):
        """The vertex on the route, else the one in the departure's hemisphere; both where that does not choose."""
        north, south = signed(self.north_vertex), signed(self.north_vertex + GIRTH // 2)
        if on_route := [each for each in (north, south) if self.holds(each)]:
            return on_route
        if is_zero(self.origin[2]):
            return [north, south]
        return [north if self.origin[2] > 0 else south]

    def equator(self):
        """The first crossing, which may be the start."""
        return min(ahead(self.north_vertex + side * GIRTH // 4) for side in (-1, 1))

    def meridian(self, lon):
        normal = unit_vector(0, real(lon) + 90)
        sense = mp.sign(self.eastward)
        return ahead(atan2(-sense * dot(self.origin, normal), sense * dot(self.ahead, normal)) * 60)

    def parallel(self, lat):
        """Every crossing in one circuit, in sailing order."""
        return [] if self.is_equator else self._either_side(self.north_vertex, sin(lat) / self.height)

    def steers(self, course):
        """Where in one circuit the course is the one given."""
        if sin(course) * self.eastward <= 0:
            return []
        cosine = self.eastward * cos(course) / sin(course) / self.height
        return self._either_side(self.north_vertex - GIRTH // 4, cosine)

    @staticmethod
    def _either_side(middle, cosine):
        if is_zero((abs(cosine) - 1) * 1e15):
            return [ahead(middle + (0 if cosine > 0 else GIRTH // 2))]
        return [] if abs(cosine) > 1 else sorted(ahead(middle + side * acos(cosine) * 60) for side in (-1, 1))


def ahead(miles):
    return (miles + ZERO) % GIRTH - ZERO


def signed(miles):
    return short_way(miles / 60) * 60
