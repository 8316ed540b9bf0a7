"""One problem's clauses to a Problem. Each clause goes to the part of the reader that knows its subject."""

from collections.abc import Callable

from sailings.language.asks import BY_SAILING, AskList, Items
from sailings.language.clauses import Clause, fault_at, split_clauses, unknown_words
from sailings.language.conditions import Condition, read_conditions
from sailings.language.draft import END, START, VERTEX, Draft, given_twice
from sailings.language.givens import Givens
from sailings.language.places import Places, string_of
from sailings.language.problem import Ask, Datum, Item, Problem, Triangle
from sailings.language.quantities import LATITUDE, Quantities
from sailings.language.scanner import MAX_FAULTS, Scanned, span
from sailings.language.source import Fault, Source, quote
from sailings.language.times import Times
from sailings.language.triangles import PARTS, Triangles
from sailings.language.working import Working

_SIDES = {"DEPART": START, "ARRIVE": END, "starting_position": START, "departure": START, "arrival_position": END}
_OF_A_TRIANGLE = frozenset(
    {"title", "wording", "joint", "triangle", "triangle_part", "right_angle", "method", "school", "tolerance"}
    | {"find", "marks", "part_item", "requirement"}
)
_POINTS = ("vertex", "crossing", "waypoints", "points", "position")


class Builder:
    def __init__(self, source: Source, scanned: Scanned) -> None:
        self.scanned = scanned
        self.draft = draft = Draft(source, Quantities(source, scanned.tokens))
        self.places = places = Places(draft)
        self.givens = givens = Givens(draft, places)
        self.times, self.working, self.asks = Times(draft), Working(draft), AskList()
        self.triangles = Triangles(draft, scanned.letters)
        self.title: str | None = None
        self.text: str | None = None
        self.requirements: list[Clause] = []
        self.conditions: list[Condition] = []
        self.find_word: Clause | None = None
        self.all_parts: list[int] = []  # where `find all` stands among the asks
        self.set_off = True  # from the last ask, by a comma, `and` or `find`
        self.last: Clause | None = None
        self.shared_sailing = ""  # the "rhumb line" of "rhumb line course and distance"
        self.handlers: dict[str, Callable[[Clause], None]] = {
            "title": self._title,
            "wording": self._wording,
            "joint": self._joint,
            "role_and_spot": self._place,
            "both_ends": places.both_ends,
            "lone_spot": lambda clause: places.lone_spot(clause.inner[0]),
            "stated": self._stated,
            "stated_departure": givens.stated_departure,
            "limit": givens.limit,
            "run": givens.run,
            "trend": givens.trend,
            "leg": givens.leg,
            "triangle": self.triangles.triangle,
            "triangle_part": self.triangles.triangle_part,
            "right_angle": self.triangles.triangle_part,
            "event_time": self._event_time,
            "lone_time": lambda clause: self.times.lone_time(clause.inner[0]),
            "arrival_zone": self.times.arrival_zone,
            "sailing": self._sailing,
            **dict.fromkeys(("method", "earth", "school"), self.working.choose),
            "rounding": self.working.rounding,
            "tolerance": self.working.tolerance,
            "find": self._find,
            "marks": self.asks.marks,
            "parts_of_latitude": self._parts_of_latitude,
            "requirement": self.requirements.append,
        }

    def build(self) -> Problem | list[Fault]:
        unread = [*self.scanned.faults, *unknown_words(self.scanned.tokens)]
        faults = list(unread)
        for clause in split_clauses(self.scanned.tokens):
            try:
                if isinstance(clause, Fault):
                    raise clause
                self._take(clause)
            except Fault as fault:
                # Beside a word that was not read, or after a broken clause, a further fault is only its echo.
                if not any(self._is_echo(fault, cause) for cause in faults):
                    faults.append(fault)
                if len(faults) >= MAX_FAULTS:
                    break
        if faults:
            return faults
        try:
            return self._finish()
        except Fault as fault:
            return [fault]

    def _is_echo(self, fault: Fault, cause: Fault) -> bool:
        if fault.of_a_value:
            return False
        gap = (cause.end, fault.start) if cause.start <= fault.start else (fault.end, cause.start)
        return gap[1] - gap[0] < 60 and "\n" not in self.draft.written(*gap)

    def _take(self, clause: Clause) -> None:
        draft = self.draft
        if clause.rule != "joint":
            draft.previous_subject, draft.subject = draft.subject, ""
        try:
            self.handlers.get(clause.rule, self._ask)(clause)
        finally:
            if clause.rule != "joint":
                self.last = clause
        if (
            self.scanned.letters
            and clause.rule not in _OF_A_TRIANGLE
            and clause.tokens[-1:] != clause.all("QUANTITY")[:1]
        ):
            raise clause.fault("this has no place in a triangle; start a new problem with `problem`")

    def _title(self, clause: Clause) -> None:
        if (string := clause.first("STRING")) is not None:
            self.title = string_of(self.draft, string) or None
        elif any(character.isdigit() for character in clause.tokens[0]):
            self.title = string_of(self.draft, clause.tokens[0])

    def _wording(self, clause: Clause) -> None:
        if self.text is not None:
            raise given_twice(clause, "text")
        self.text = string_of(self.draft, clause.tokens[-1])

    def _joint(self, clause: Clause) -> None:
        token, draft = clause.tokens[0], self.draft
        if token.type in ("COMMA", "AND", "THEN"):
            self.set_off = True
            draft.asking = draft.asking or (token.value == "label" and self.find_word is not None)
        if token.type in ("COMMA", "STOP"):
            self.shared_sailing = ""
        if token.type == "STOP":
            draft.asking, draft.subject = False, ""
            self.times.end_sentence()
        elif token.type == "THEN":
            self.givens.then(token)
        elif token.type == "STEAMS":
            draft.subject = "steams"
        elif token.type in _SIDES:
            self.times.speak_of(_SIDES[token.type])
        elif token.type == "ITS" and draft.asking and any(point in draft.subject for point in _POINTS):
            raise fault_at(token, "it is not clear whose this is; ask for it by name, as in `distance to vertex`")

    def _place(self, clause: Clause) -> None:
        self.places.role_and_spot(clause)
        lead = clause.tokens[0]
        side = _SIDES.get(lead.value if lead.type == "PLACE" else lead.type)
        if side or (self.draft.subject == START and not self.times.verb):
            self.times.speak_of(side or START)

    def _stated(self, clause: Clause) -> None:
        word, sailing, value = clause.all("QUANTITY", "HEADING")[0], clause.first("SAILING"), clause.inner[-1].tokens[0]
        meaning = word.value
        if self.last and self.last.rule == "tolerance" and not self._starts_line(clause) and self.set_off:
            raise clause.fault("a margin's unit says what it is for; type `tolerance 1 nm, 0.5°, 0.5'`")
        if meaning == "eta" and value.type == "CLOCK":
            self.times.speak_of(END)
            return self.times.add(END, [value])
        if sailing is not None:
            self.working.mention(sailing)
            on_great_circle = sailing.value in ("great_circle", "composite")
            meaning = "initial_course" if on_great_circle and meaning == "course" else meaning
        return self.givens.stated(clause, meaning)

    def _event_time(self, clause: Clause) -> None:
        lead = clause.tokens[0]
        side = _SIDES.get(lead.value or lead.type)
        if side is None or (self.draft.asking and lead.type == "PLACE" and self.set_off and side == START):
            raise clause.fault("a time belongs after `depart` or `arrive`")
        if self.draft.asking and lead.type == "PLACE" and self.set_off and clause.inner[0].first("AT") is not None:
            self.asks.add([Ask(Item.ARRIVAL_POSITION, location=self.draft.locate(clause))], clause)
        self.times.speak_of(side)
        self.times.add(side, clause.inner[0].all("CLOCK", "DATE", "ZONE"))

    def _sailing(self, clause: Clause) -> None:
        follows_ask = bool(self.asks.clauses) and self.last is self.asks.clauses[-1]
        self.working.mention(
            clause.tokens[-1], len(clause.tokens) > 1, len(self.asks.asks) - 1 if follows_ask else None
        )

    def _find(self, clause: Clause) -> None:
        self.draft.asking = self.set_off = True
        self.find_word, self.shared_sailing = clause, ""
        if clause.tokens[0].value:  # "how far", "solve"
            self._ask(Clause("named_item", clause.tokens, [], clause.start, clause.end))

    def _parts_of_latitude(self, clause: Clause) -> None:
        latitude = self.draft.values.coordinate(clause.inner[0].tokens[-1], LATITUDE, may_be_unnamed=True)
        self._ask(Clause("named_item", clause.tokens[:1], [], clause.start, clause.end))
        self.draft.state(Datum.LATITUDE, latitude, clause)

    def _starts_line(self, clause: Clause) -> bool:
        return self.last is not None and "\n" in self.draft.written(self.last.end, clause.start)

    def _ask(self, clause: Clause) -> None:
        draft, sailing, meaning = self.draft, clause.first("SAILING"), clause.tokens[-1].value
        listed = (draft.asking and self.set_off) or (self.find_word is not None and self._starts_line(clause))
        if not listed:
            return self._not_asked(clause)
        draft.asking = True
        self.set_off = False
        if meaning == "all":
            if not self.scanned.letters:
                raise clause.fault("only a triangle can be solved whole; name what to find, as in `find distance`")
            self.all_parts.append(len(self.asks.asks))
            return self.asks.add([Ask(Item.SIDE_A, location=draft.locate(clause))], clause)
        asks = Items(draft).read(clause)
        if sailing is not None and asks[0].item not in BY_SAILING.values():
            self.working.mention(sailing)
        self.asks.add(asks, clause)
        if sailing is None and (item := BY_SAILING.get((self.shared_sailing, asks[0].item))):
            self.asks.rename(-1, item)
        self.shared_sailing = sailing.value if sailing is not None and clause.rule == "named_item" else ""
        draft.subject = "eta" if asks[0].item is Item.ETA else f"asked {asks[0].item}"
        if clause.tokens[-1].type == "HOURS":
            draft.state(Datum.TIME, draft.values.duration(clause.tokens[-1]), clause)
        return None

    def _not_asked(self, clause: Clause) -> None:
        """A quantity with no value, outside the list of what to find."""
        sailing, meaning = clause.first("SAILING"), clause.tokens[-1].value
        if sailing is not None and meaning == "course":  # "on a great circle course"
            return self.working.mention(sailing)
        if meaning == "eta" and not self.draft.asking and self.scanned.tokens[-1] is not clause.tokens[-1]:
            self.unexplained_eta = clause
            return self.times.speak_of(END)
        shown = quote(self.draft.written(clause.start, clause.end))
        if self.draft.asking:
            raise clause.fault(f"{shown} does not fit here; put a comma or `and` between the items of `find`")
        raise clause.fault(f"{shown} has no value after it; give one, or put `find` before it")

    unexplained_eta: Clause | None = None

    def _finish(self) -> Problem:
        draft, places, working, tokens = self.draft, self.places, self.working, self.scanned.tokens
        if not self.asks.asks:
            where = (self.find_word.start, self.find_word.end) if self.find_word else span(tokens[-1])
            raise Fault("nothing is asked; say what to find, as in `find distance, initial course`", *where)
        places.finish(self.asks.items)
        self.givens.finish()
        depart, arrive, arrival_offset = self.times.finish()
        if self.unexplained_eta and not arrive:
            raise self.unexplained_eta.fault(
                "the time of arrival has no value after it; give one, or put `find` before it"
            )
        sailing = working.settle_sailing(self.asks)
        triangle = self.triangles.finish(working.choices.get("method"))
        self.conditions = [condition for clause in self.requirements for condition in read_conditions(draft, clause)]
        return Problem(
            asks=self._settle_asks(triangle),
            title=self.title,
            text=self.text,
            start=places.roles[START],
            end=places.roles[END],
            via=tuple(place for place, _ in places.via),
            vertex=places.roles[VERTEX],
            givens=draft.givens,
            headings=frozenset(self.givens.headings),
            legs=tuple(self.givens.legs),
            depart=depart,
            arrive=arrive,
            arrival_offset=arrival_offset,
            triangle=triangle,
            sailing=sailing,
            method=working.method,
            earth=working.chosen("earth"),
            school=working.choices["school"].value if "school" in working.choices else "international",
            roundings=working.roundings,
            tolerance=working.marking_tolerance,
            notices=tuple(dict.fromkeys(draft.notices)),
            location=draft.source.locate(*span(tokens[0])),
        )

    def _settle_asks(self, triangle: Triangle | None) -> tuple[Ask, ...]:
        """What the items mean in the light of the whole problem."""
        asks, end = self.asks, self.places.roles[END]
        through_points = any("waypoints" in item or "legs" in item for item in asks.items)
        settled: list[Ask] = []
        for index, clause in enumerate(asks.clauses):
            item, last = asks.asks[index].item, clause.tokens[-1]
            if triangle and item not in tuple(PARTS):
                raise clause.fault("a triangle has only the parts a, b, c, A, B and C to find")
            vague = last.type in ("POSITION", "LATITUDE", "LONGITUDE", "HOURS") and clause.rule != "waypoints_every"
            if vague and end.latitude and end.longitude and last.type != "LATITUDE":
                advice = "ask for the `vertex`, a `crossing of` a meridian, or the `position after 300 nm`"
                raise clause.fault(f"the destination is given, so it is not clear which point is meant; {advice}")
            if item is Item.TOTAL_DISTANCE and not through_points and not self.givens.legs:
                asks.rename(index, Item.DISTANCE)
            ask = asks.asks[index]
            settled += self.triangles.remaining(ask) if index in self.all_parts else [ask]
        return tuple(settled)
