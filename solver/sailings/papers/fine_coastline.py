"""Finds where a line lies over land, by Natural Earth's 1:10m data (public domain).

`tools/make_fine_coastline.py` derives the data file. It is good to a few miles, and has small islands but not every
rock. Only warnings use it: draws are judged by the figures' coastline, which must never change.
"""

import gzip
import json
import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from itertools import accumulate, pairwise

from sailings.subjects.sketches import LatLon
from sailings.values.degrees import short_way

_Edge = tuple[float, float, float, float]  # latitude and longitude of its west end, then of its east end


def is_ashore(position: LatLon) -> bool:
    """Lakes count as land, except the Caspian Sea."""
    # The North Pole is at sea, so land lies an odd number of coasts to the south of it.
    lat, lon = position[0], round(position[1], 9) % 360
    coasts = sum(
        west <= lon < east and lat < west_lat + (east_lat - west_lat) * (lon - west) / (east - west)
        for west_lat, west, east_lat, east in _edges_by_longitude()[math.floor(lon)]
    )
    return coasts % 2 == 1


def cut_at_coasts(start: LatLon, end: LatLon) -> list[LatLon]:
    """The ends of a short straight line, with each point between them at which it meets a coast."""
    (lat, lon), dlat, dlong = start, end[0] - start[0], short_way(end[1] - start[1])
    shares = sorted({round(share, 9) for share in _shares_to_coasts(lat, lon, dlat, dlong)})
    return [start, *((lat + share * dlat, lon + share * dlong) for share in shares), end]


def _shares_to_coasts(lat: float, lon: float, dlat: float, dlong: float) -> Iterator[float]:
    south, north = math.floor(min(lat, lat + dlat)), math.ceil(max(lat, lat + dlat))
    for degree in range(math.floor(min(lon, lon + dlong)), math.floor(max(lon, lon + dlong)) + 1):
        turns = degree % 360 - degree
        for west_lat, west, east_lat, east in _edges_between(south, north, degree % 360):
            edge_dlat, edge_dlong = east_lat - west_lat, east - west
            gap_dlat, gap_dlong = west_lat - lat, west - turns - lon
            if skew := dlong * edge_dlat - dlat * edge_dlong:
                along_line = (gap_dlong * edge_dlat - gap_dlat * edge_dlong) / skew
                along_edge = (gap_dlong * dlat - gap_dlat * dlong) / skew
                if 0 <= along_line <= 1 and -1e-9 <= along_edge <= 1 + 1e-9:
                    yield along_line


@cache
def _edges_between(south: int, north: int, degree: int) -> list[_Edge]:
    """Those of one degree of longitude that reach between two parallels. A class's tracks ask for the same few."""
    edges = _edges_by_longitude()[degree]
    return [edge for edge in edges if (edge[0] >= south or edge[2] >= south) and (edge[0] <= north or edge[2] <= north)]


@cache
def _edges_by_longitude() -> dict[int, list[_Edge]]:
    """For each degree of longitude from 0 to 359, the edges that reach into it."""
    packed = files(__package__).joinpath("fine_coastline.json.gz").read_bytes()
    edges = defaultdict(list)
    for ring in json.loads(gzip.decompress(packed))["rings"]:
        for ends in pairwise(zip(accumulate(ring[::2]), accumulate(ring[1::2]), strict=True)):
            (west, west_lat), (east, east_lat) = sorted(ends)
            for degree in range(west // 100, east // 100 + 1):
                turns = 100 * (degree % 360 - degree)
                edges[degree % 360].append((west_lat / 100, (west + turns) / 100, east_lat / 100, (east + turns) / 100))
    return dict(edges)
