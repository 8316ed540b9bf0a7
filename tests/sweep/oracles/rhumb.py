"""Each rhumb-line sailing, as the miles it counts to the north and to a minute of longitude."""

from dataclasses import dataclass
from functools import cache

from geographiclib.geodesic import Geodesic
from pygeodesy import Ellipsoid, Rhumb

from sweep.oracles.exact import atan2, cos, is_zero, mp, real, short_way, sin

METRES_A_MILE = 1852
EARTHS = {  # equatorial radius in metres, and flattening
    "wgs84": (6378137, 1 / 298.257223563),
    "wgs72": (6378135, 1 / 298.26),
    "clarke 1866": (6378206.4, 1 - 6356583.8 / 6378206.4),
    "clarke 1880": (6378249.145, 1 / 293.465),
    "krasovsky": (6378245, 1 / 298.3),
    "sphere": (float(METRES_A_MILE * 10800 / mp.pi), 0),
}


@cache
def ellipsoid(earth):
    radius, flattening = EARTHS[earth]
    return Ellipsoid(radius, f=flattening)


@cache
def geodesic(earth):
    return Geodesic(*EARTHS[earth])


@cache
def _exact_rhumb(earth):
    return Rhumb(ellipsoid(earth))


def meridional_parts(lat, earth):
    if earth == "sphere":  # PyGeodesy gives a sphere's latitude back unchanged
        return float(mp.degrees(mp.asinh(sin(lat) / cos(lat)))) * 60
    return float(ellipsoid(earth).auxIsometric(float(lat))) * 60


def exact_inverse(start, end, earth):
    line = _exact_rhumb(earth).Inverse(*map(float, (*start, *end)))
    return line.azi12 % 360, line.s12 / METRES_A_MILE


def exact_direct(start, course, distance, earth):
    line = _exact_rhumb(earth).Direct(*map(float, start), float(course), float(distance) * METRES_A_MILE)
    return line.lat2, line.lon2


@dataclass(frozen=True)
class Sailing:
    method: str
    earth: str

    @property
    def is_exact(self):
        return self.method == "exact mercator" and self.earth != "sphere"

    @property
    def uses_parts(self):
        return self.method in ("mercator", "exact mercator", "corrected mean latitude")

    def northing(self, lat1, lat2):
        lat1, lat2 = real(lat1), real(lat2)
        if not self.is_exact:
            return (lat2 - lat1) * 60
        if abs(lat2 - lat1) < 0.001:  # doubles would cancel
            return (lat2 - lat1) * 60 * self._minutes((lat1 + lat2) / 2)[0]
        metres = geodesic(self.earth).Inverse(float(lat1), 0, float(lat2), 0)["s12"]
        return mp.sign(lat2 - lat1) * metres / METRES_A_MILE

    def latitude_after(self, lat, northing):
        """Over 90° where the run would pass a pole."""
        lat = real(lat)
        if not self.is_exact:
            return lat + northing / 60
        if abs(northing) < 0.05:
            return lat + northing / 60 / self._minutes(lat + northing / 120)[0]
        pole = 90 * mp.sign(northing)
        if abs(northing) > abs(self.northing(lat, pole)):
            return 2 * pole
        return real(geodesic(self.earth).Direct(float(lat), 0, 0, float(northing) * METRES_A_MILE)["lat2"])

    def miles_a_minute(self, lat1, lat2):
        """Departure divided by d.long."""
        lat1, lat2 = real(lat1), real(lat2)
        if is_zero(lat2 - lat1):
            return self._minutes(lat1)[1] if self.is_exact else cos(lat1)
        if self.method == "mean departure":
            return (cos(lat1) + cos(lat2)) / 2
        if not self.uses_parts:
            return cos((lat1 + lat2) / 2)
        if is_zero(cos(lat1) * cos(lat2)):
            return mp.zero
        return self.northing(lat1, lat2) / (self._parts(lat2) - self._parts(lat1))

    def inverse(self, start, end):
        """Course and distance, the short way."""
        dlong = short_way(real(end[1]) - real(start[1])) * 60
        north, east = self.northing(start[0], end[0]), dlong * self.miles_a_minute(start[0], end[0])
        return atan2(east, north) % 360, mp.hypot(north, east)

    def _parts(self, lat):
        """PyGeodesy's isometric latitude, in enough digits to take a small difference."""
        e = mp.sqrt(self._eccentricity_squared)
        return (mp.asinh(sin(lat) / cos(lat)) - e * mp.atanh(e * sin(lat))) * 10800 / mp.pi

    def _minutes(self, lat):
        """Miles in a minute of latitude and of longitude."""
        squeeze = 1 - self._eccentricity_squared * sin(lat) ** 2
        normal = mp.radians(EARTHS[self.earth][0]) / 60 / METRES_A_MILE / mp.sqrt(squeeze)
        return normal * (1 - self._eccentricity_squared) / squeeze, normal * cos(lat)

    @property
    def _eccentricity_squared(self):
        flattening = EARTHS[self.earth][1]
        return mp.mpf(flattening * (2 - flattening))
