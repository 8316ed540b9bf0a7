"""A composite route: an arc to the limiting parallel, a run along it, and an arc away from it."""

from sweep.oracles.exact import acos, cos, mp, real, short_way, sin, tan
from sweep.oracles.great_circle import Track


class Composite:
    def __init__(self, start, end, limit):
        self.start, self.limit = start, real(limit)
        self.sense = mp.sign(short_way(real(end[1] - start[1])))
        first_lon = real(start[1]) + self.sense * acos(tan(start[0]) / tan(limit))
        second_lon = real(end[1]) - self.sense * acos(tan(end[0]) / tan(limit))
        self.vertices = [(self.limit, first_lon), (self.limit, second_lon)]
        self.joins = acos(sin(start[0]) / sin(limit)) * 60
        self.leaves = self.joins + abs(short_way(second_lon - first_lon)) * 60 * cos(limit)
        self.length = self.leaves + acos(sin(end[0]) / sin(limit)) * 60
        self._arcs = [Track.steering(vertex, 90 * self.sense, 0) for vertex in self.vertices]

    def at(self, miles):
        miles = real(miles)
        if self.joins < miles < self.leaves:
            return self.limit, self.vertices[0][1] + self.sense * (miles - self.joins) / 60 / cos(self.limit)
        return self._arcs[0].at(miles - self.joins) if miles <= self.joins else self._arcs[1].at(miles - self.leaves)

    def courses(self):
        return self._arcs[0].course_at(-self.joins), self._arcs[1].course_at(self.length - self.leaves)

    def meridian(self, lon):
        """Miles to a meridian that lies between the ends."""
        run, first, second = (
            (self.sense * (each - real(self.start[1])) + 1e-30) % 360
            for each in (real(lon), self.vertices[0][1], self.vertices[1][1])
        )
        if run < first:
            return (self.joins + self._arcs[0].meridian(lon)) % 21600
        if run > second:
            return self.leaves + self._arcs[1].meridian(lon)
        return self.joins + (run - first) * 60 * cos(self.limit)
