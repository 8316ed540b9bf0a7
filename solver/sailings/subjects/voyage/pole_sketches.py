"""Describes the triangles that a great circle or a composite route makes with the pole."""

from collections.abc import Iterator, Set
from dataclasses import replace

from sailings.planner.steps import Label, Quantity, Scope, Step
from sailings.problem.asks import Track
from sailings.rules import laws
from sailings.rules import roles as r
from sailings.rules.base.notation import Role
from sailings.rules.great_circle import composite as c
from sailings.rules.great_circle.shape import Shape
from sailings.rules.tags import Known, Sought
from sailings.subjects.sketches import Between, Captioned, Meridian, PoleSketch, TrianglePart
from sailings.subjects.voyage.ship import Voyage
from sailings.subjects.voyage.stage import Stage
from sailings.values import kinds
from sailings.values.numerals import written

_SAME_MERIDIAN = 1e-4  # degrees
_STUB_MILES = 600  # of a route with no end: enough to show which way she heads
_OF_VERTEX = (r.near_phi, r.near_offset, r.near_arc, r.vertex_offset)


class PoleSketcher:
    def __init__(self, voyage: Voyage, worked: Set[Quantity]) -> None:
        self.voyage, self.worked, self.value = voyage, worked, voyage.sheet.value

    def of_stage(self, stage: Stage) -> Iterator[Captioned]:
        if self.value(stage.great[r.shape]) != Shape.OBLIQUE:
            return
        parts = (c.first_dlon, c.last_dlon, c.first_arc, c.last_arc, r.angle_a, r.angle_b)
        is_split = stage.limit and any(stage.composite[role] in self.worked for role in parts) and stage.meets_limit()
        sketches = []
        if not is_split or any(item.track is Track.GREAT_CIRCLE for item in self.voyage.problem.asked):
            sketches.append((self._great_circle(stage), "The direct track" if is_split else "The pole triangle"))
        if is_split:
            sketches.append((self._composite(stage.composite), "The composite route"))
        for sketch, title in sketches:
            if stage.label.caption:  # short, since a long caption would push the givens from beside the figure
                title = f"{stage.label.caption.capitalize()} (A to B)"
            if sketch:
                yield sketch, f"{title}, from the {sketch.pole} pole (not to scale)."

    def of_point(self, step: Step) -> Captioned | None:
        """The triangle PVX or PAX that a step solves."""
        point, circle, triangle = step.scope, step.scope.parent, step.rule.law.triangle if step.rule.law else ""
        if not circle or (pole := self.value(circle[r.pole])) is None:
            return None
        sketch = self._beside_vertex(point, pole) if triangle == "PVX" else self._from_departure(point, circle, pole)
        whose = f", for {point.label.caption}" * point.label.key.startswith("waypoint")
        return (sketch, f"Triangle {triangle}{whose} (not to scale).") if sketch else None

    def _part(self, quantity: Quantity, known: bool = False) -> TrianglePart:
        size = abs(self.value(quantity) or 0)
        if known or _is_given(quantity):
            return TrianglePart(self.voyage.school.symbol(quantity), size, written(size, kinds.ARC))
        return TrianglePart(self.voyage.school.symbol(quantity), size, asked=quantity in self.worked)

    def _corner(self, scope: Scope, angle: Role, known: bool = False) -> TrianglePart | None:
        """Where the ABC method goes straight to the course, the angle's letter is taken by one of its factors."""
        return None if any(each.term == "abc_c" for each in self.worked) else self._part(scope[angle], known)

    def _composite(self, scope: Scope) -> PoleSketch | None:
        roles = (r.lat1, r.lat2, c.limit, c.first_dlon, c.last_dlon, r.dlon)
        values = [self.value(scope[role]) for role in roles]
        if None in values:
            return None
        lat1, lat2, limit, first, last, dlon = (value or 0.0 for value in values)
        # The working measures both course angles from the limit's pole, in every school.
        pole, whole = 1 if limit > 0 else -1, abs(dlon)
        start = _meridian("A", 0, pole * lat1, angle=self._part(scope[r.angle_a]))
        end = _meridian("B", whole, pole * lat2, angle=self._part(scope[r.angle_b]))
        joins, leaves = (
            replace(_meridian(name, offset, abs(limit)), is_vertex=True, parallel=written(limit, kinds.LATITUDE))
            for name, offset in (("V_1", abs(first)), ("V_2", whole - abs(last)))
        )
        pieces = (
            (start, joins, c.first_dlon, c.first_arc),
            (joins, leaves, c.parallel_dlon, c.parallel_miles),
            (leaves, end, c.last_dlon, c.last_arc),
        )
        return PoleSketch(
            "north" if pole > 0 else "south",
            dlon > 0,
            _in_order([start, end, joins, leaves]),
            tuple(
                Between(one.offset, other.offset, self._part(scope[angle]), self._part(scope[side]))
                for one, other, angle, side in pieces
                if other.offset - one.offset > _SAME_MERIDIAN
            ),
            whole,
            parallel=(joins.offset, leaves.offset),
        )

    def _great_circle(self, stage: Stage) -> PoleSketch | None:
        scope = stage.great
        phi1, pole, east = (self.value(scope[role]) for role in (r.phi1, r.pole, r.east))
        if pole is None:
            return None
        if phi1 is None or east is None:
            return self._from_vertex(pole)
        start = _meridian("A", 0, phi1, angle=self._corner(scope, r.angle_a, Known.BY_COURSE in scope.tags))
        vertices = self._vertices(scope)
        end, spans = self._destination(scope) or self._point_ahead(stage, vertices)
        if not (vertices or spans or scope[r.node_offset] in self.worked):
            return None
        if vertices and abs(offset := vertices[0].offset) > _SAME_MERIDIAN:
            roles = (
                (r.near_offset, r.near_arc) if scope[r.near_offset] in self.worked else (r.vertex_offset, r.vertex_arc)
            )
            angle, side = (self._part(scope[role]) for role in roles)
            side = replace(side, asked=side.asked or scope[r.near_arc] in self.worked)
            spans.append(Between(min(0, offset), max(0, offset), angle, side))
        crossing = self._equator(scope, end)
        if crossing and not vertices:
            spans.append(Between(0, crossing[0].offset, self._part(scope[r.node_offset]), TrianglePart("", 0)))
        if not vertices and (between := self._between_the_ends(scope, [*end, *crossing])):
            spans += between[1] * (not crossing)  # the pole has room for two angles
            crossing += between[0]
        meridians = _in_order([start, *end, *crossing, *vertices])
        if len(meridians) < 2:
            return None
        reach = end[0].offset if end and Known.OPEN not in scope.tags else meridians[-1].offset
        return PoleSketch("north" if pole > 0 else "south", east > 0, meridians, tuple(spans), reach)

    def _points(self) -> Iterator[Scope]:
        return (fix.scope for fix in (*self.voyage.found.marked, *self.voyage.found.waypoints) if fix.scope)

    def _from_vertex(self, pole: float) -> PoleSketch | None:
        """With no departure, the triangle is PVX for the first point that is found."""
        return next(filter(None, (self._beside_vertex(point, pole) for point in self._points())), None)

    def _beside_vertex(self, point: Scope, pole: float) -> PoleSketch | None:
        phi_v, phi, gap = (self.value(point[role]) for role in (r.vertex_phi, r.phi, r.vertex_gap))
        if phi_v is None or phi is None or gap is None or not _SAME_MERIDIAN < abs(gap) < 180:
            return None
        vertex = replace(_meridian("V", 0, phi_v, known=_is_given(point[r.vertex_lat])), is_vertex=True)
        end = _meridian("X", abs(gap), phi, known=not self._is_found(point))
        run = self._part(point[r.vertex_run], known=_is_given(point[r.vertex_run_miles]))
        span = Between(0, abs(gap), self._part(point[r.vertex_gap]), run)
        return PoleSketch("north" if pole > 0 else "south", gap > 0, (vertex, end), (span,), reach=0)

    def _from_departure(self, point: Scope, circle: Scope, pole: float) -> PoleSketch | None:
        phi1, east, ahead = self.value(circle[r.phi1]), self.value(circle[r.east]), self._ahead(point)
        if phi1 is None or east is None or not ahead:
            return None
        (end,), spans = ahead
        start = _meridian("A", 0, phi1, angle=self._corner(circle, r.angle_a))
        return PoleSketch("north" if pole > 0 else "south", east > 0, (start, end), tuple(spans), end.offset)

    def _ahead(self, point: Scope) -> tuple[list[Meridian], list[Between]] | None:
        phi, offset = self.value(point[r.phi]), self.value(point[r.offset])
        if phi is None or offset is None or not _SAME_MERIDIAN < offset < 180:
            return None
        run = self._part(point[r.run], known=_is_given(point[r.run_miles]))
        end = _meridian("X", offset, phi, known=not self._is_found(point))
        return [end], [Between(0, offset, self._part(point[r.offset]), run)]

    def _between_the_ends(self, scope: Scope, others: list[Meridian]) -> tuple[list[Meridian], list[Between]] | None:
        """The first point whose latitude comes from the two ends of the track, if it comes before the others."""
        for point in (each for each in self._points() if each.parent is scope and each[r.phi] in self.worked):
            fact = point[r.phi].fact
            if fact and fact.step and fact.step.rule.law == laws.INTERMEDIATE_LATITUDE:
                ahead = self._ahead(point)
                offset = ahead[0][0].offset if ahead else 0
                is_apart = all(each.offset - offset > _room_before(each) and each.name != "X" for each in others)
                if ahead and others and is_apart:
                    (end,), spans = ahead  # the formula has no use for the side PX
                    return [replace(end, side=replace(end.side, asked=False))], spans
                break
        return None

    def _is_found(self, point: Scope) -> bool:
        """Whether its latitude is worked out, and not given."""
        return point[r.lat] in self.worked or (point[r.phi] in self.worked and not point[r.lat].fact)

    def _destination(self, scope: Scope) -> tuple[list[Meridian], list[Between]] | None:
        phi2, dlon = self.value(scope[r.phi2]), self.value(scope[r.dlon])
        if phi2 is None or dlon is None:
            return None
        fixed = Known.BY_ENDS in scope.tags
        if not fixed and (self.value(scope[r.arc]) or 0) >= 180:  # no triangle has so long a side
            return [], []
        end = _meridian("B", abs(dlon), phi2, known=fixed, angle=self._corner(scope, r.angle_b))
        length = self._part(scope[r.arc], known=_is_given(scope[r.miles]))
        return [end], [Between(0, abs(dlon), self._part(scope[r.dlon], fixed), length)]

    def _point_ahead(self, stage: Stage, vertices: list[Meridian]) -> tuple[list[Meridian], list[Between]]:
        """With no destination, the first point that the working finds closes the triangle."""
        for fix in (*self.voyage.found.marked, *self.voyage.found.waypoints):
            scope = fix.scope
            if not scope or scope.parent is not stage.great or fix.point.is_vertex:
                continue
            if Sought.FIRST_CROSSING not in scope.tags and (ahead := self._ahead(scope)):
                return ahead
        if vertices and vertices[0].offset < _SAME_MERIDIAN:
            stub = stage.arc.at_distance(_STUB_MILES, Label("plot")).scope
            if stub and (phi := self.value(stub[r.phi])) is not None and (offset := self.value(stub[r.offset])):
                return [Meridian("", offset, TrianglePart("", 90 - phi))], []
        return [], []

    def _equator(self, scope: Scope, ends: list[Meridian]) -> list[Meridian]:
        """The crossing E, where the working solves the quadrantal triangle PAE."""
        offset = self.value(scope[r.node_offset]) if scope[r.node_offset] in self.worked else None
        taken = (0, 180, *(end.offset for end in ends))
        if offset is None or any(abs(offset - other) <= _SAME_MERIDIAN for other in taken):
            return []
        return [Meridian("E", offset, TrianglePart("PE", 90, "90°"), parallel="equator")]

    def _vertices(self, scope: Scope) -> list[Meridian]:
        """The one that Napier's rules give, and then the other where the working goes on to it."""
        stated = Known.STATED_VERTEX in scope.tags
        if not (stated or any(scope[role] in self.worked for role in _OF_VERTEX)):
            return []
        pairs = [(r.vertex_phi, r.vertex_offset)] if stated else [(r.near_phi, r.near_offset)]
        if not stated and scope[r.far] in self.worked and self.value(scope[r.far]):
            pairs.append((r.vertex_phi, r.vertex_offset))
        found = []
        for name, roles in zip(("V", "V′"), pairs, strict=False):
            phi, offset = (self.value(scope[role]) for role in roles)
            if phi is not None and offset is not None:
                found.append(replace(_meridian(name, offset, phi, known=stated), is_vertex=True))
        return found


def _is_given(quantity: Quantity) -> bool:
    return quantity.fact is not None and quantity.fact.step is None


def _room_before(meridian: Meridian) -> float:
    """In degrees of longitude. A meridian that is any closer to the equator crossing's leaves no room for labels."""
    return 20 if meridian.parallel else _SAME_MERIDIAN


def _meridian(name: str, offset: float, phi: float, known: bool = True, angle: TrianglePart | None = None) -> Meridian:
    side = TrianglePart(f"P{name}", 90 - phi, written(90 - phi, kinds.ARC) if known else None, asked=not known)
    return Meridian(name, offset, side, angle)


def _in_order(meridians: list[Meridian]) -> tuple[Meridian, ...]:
    """A vertex that falls on an earlier point of the list shares its meridian."""
    kept: list[Meridian] = []
    for new in meridians:
        same = [old for old in kept if new.is_vertex and abs(old.offset - new.offset) <= _SAME_MERIDIAN]
        if same:
            names = ", ".join(filter(None, (same[0].name, new.name)))
            kept[kept.index(same[0])] = replace(same[0], name=names, angle=None, is_vertex=True)
        else:
            kept.append(new)
    return tuple(sorted(kept, key=lambda meridian: meridian.offset))
