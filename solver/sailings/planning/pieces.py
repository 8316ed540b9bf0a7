"""The pieces of a route, great circles and rhumb lines, and the points that can be fixed on them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Protocol

from sailings.language.problem import Method, Sailing
from sailings.planning.chartroom import Chartroom, Point, new_point
from sailings.planning.quantities import Label, Quantity, Scope
from sailings.rules import roles as r
from sailings.rules.notation import Role
from sailings.rules.shape import HAIR, Shape
from sailings.values.degrees import near, short_way
from sailings.values.earth import Earth


@dataclass(slots=True)
class Fix:
    """A point of a route, ready to be worked."""

    point: Point
    scope: Scope | None = None  # None where the point is an end or a corner, worked elsewhere
    on_route: Quantity | bool | None = None
    progress: float = 0  # orders the fixes of one piece
    columns: tuple[Role, ...] = field(default=())  # what a table of such points shows besides the position


class Piece(Protocol):
    scope: Scope
    start: Point
    end: Point

    def at_distance(self, miles: float | Quantity, label: Label) -> Fix: ...

    def at_longitude(self, longitude: float, label: Label) -> Fix | None: ...

    def at_latitude(self, latitude: float, label: Callable[[], Label]) -> list[Fix]:
        """Those on the piece, in sailing order."""


_ARC_COLUMNS = (r.run_miles, r.run, r.vertex_run_miles, r.point_course, r.point_dlon, r.vertex_gap)


@dataclass
class Arc:
    room: Chartroom
    scope: Scope
    start: Point
    end: Point

    @property
    def shape(self) -> Shape:
        return Shape(int(self.room.sheet.number(self.scope[r.shape])))

    def fix(self, label: Label, givens: dict[Role, float], *tags: str, method: Method | None = None) -> Fix:
        point = new_point(label)
        scope = self.room.track_point(self.scope, point, *tags, method=method).gives(givens)
        return Fix(point, scope, scope[r.on_route], columns=_ARC_COLUMNS)

    def at_distance(self, miles: float | Quantity, label: Label) -> Fix:
        fix = self.fix(label, {})
        _bind_distance(fix, r.run_miles, miles)
        return fix

    def at_longitude(self, longitude: float, label: Label, method: Method | None = None) -> Fix:
        return self.fix(label, {r.lon: longitude}, "at longitude", method=method)

    def both_at_latitude(self, latitude: float, label: Callable[[], Label]) -> list[Fix]:
        """Every meeting of the whole circle with the parallel, on the route or off it."""
        fixes: list[Fix] = []
        for side in (1, -1):
            fix = self.fix(label(), {r.lat: latitude, r.side: side}, "at latitude")
            progress = self.progress(fix)
            if progress is None:
                return [fix]
            fix.progress = progress
            # A parallel that only touches the track, at the vertex, meets it once.
            if not (fixes and abs(short_way(fixes[0].progress - progress)) < 10 * HAIR):
                fixes.append(fix)
        return sorted(fixes, key=lambda fix: (fix.progress < -HAIR, fix.progress))

    def at_latitude(self, latitude: float, label: Callable[[], Label]) -> list[Fix]:
        fixes = self.both_at_latitude(latitude, label)
        return [fix for fix in fixes if fix.scope and self.room.sheet.value(fix.scope[r.on_route])]

    def progress(self, fix: Fix) -> float | None:
        assert fix.scope is not None
        return self.room.sheet.value(fix.scope[r.run if self.shape is Shape.MERIDIAN else r.offset])


@dataclass
class RhumbLine:
    room: Chartroom
    scope: Scope
    start: Point
    end: Point
    sailing: Sailing
    earth: Earth

    def at_distance(self, miles: float | Quantity, label: Label) -> Fix:
        fix = self._fix(label)
        _bind_distance(fix, r.miles, miles)
        return self._placed(fix)

    def at_longitude(self, longitude: float, label: Label) -> Fix | None:
        sheet = self.room.sheet
        ahead = short_way(longitude - sheet.number(self.start.lon)) * sheet.number(self.scope[r.east])
        if sheet.work(self.scope[r.course_angle]).value in (0, None) or (ahead < -HAIR and not near(ahead, -180)):
            return None
        fix = self._fix(label)
        fix.point.lon.give(longitude)
        return self._placed(fix)

    def ahead_at_latitude(self, latitude: float, label: Label) -> Fix | None:
        sheet = self.room.sheet
        ahead = (latitude - sheet.number(self.start.lat)) * sheet.number(self.scope[r.north])
        if sheet.work(self.scope[r.course_angle]).value in (90, None) or ahead < -HAIR:
            return None
        fix = self._fix(label)
        fix.point.lat.give(latitude)
        return self._placed(fix)

    def at_latitude(self, latitude: float, label: Callable[[], Label]) -> list[Fix]:
        fix = self.ahead_at_latitude(latitude, label())
        return [fix] if fix and fix.on_route else []

    def _fix(self, label: Label) -> Fix:
        point = new_point(label)
        span = self.room.open_ended_span(self.start, point, label)
        scope = self.room.rhumb_line(span, label, self.sailing, self.earth, "end to find", finds=(r.lat2,))
        scope.reads({role: self.scope[role] for role in (r.course, r.course_angle, r.north, r.east)})
        return Fix(point, scope, columns=(r.miles, r.dlat_minutes, r.dmp, r.dlon_minutes))

    def _placed(self, fix: Fix) -> Fix:
        assert fix.scope is not None
        fix.progress = self.room.sheet.value(fix.scope[r.miles]) or 0
        length = self.room.sheet.value(self.scope[r.miles])
        fix.on_route = length is None or fix.progress < length + 1e-4
        return fix


def _bind_distance(fix: Fix, role: Role, miles: float | Quantity) -> None:
    assert fix.scope is not None
    if isinstance(miles, Quantity):
        fix.scope.reads({role: miles})
    else:
        fix.scope.gives({role: miles})
