"""Rounds a value for print, and works one step from the printed figures before it."""

from collections.abc import Mapping
from functools import cache, lru_cache
from math import copysign, inf, isfinite, remainder

from sailings.planner.steps import Fact, Line, Quantity, Step
from sailings.planner.worksheet import Worksheet
from sailings.rules.base.evaluation import evaluator
from sailings.rules.base.notation import Degrees, Expr, Haversine, Size, as_written, solved_for_role
from sailings.rules.base.rule import Formula, Shown
from sailings.values.clock import written_duration
from sailings.values.kinds import ANGLE, ARC, COURSE, COURSE_ANGLE, HOURS, MILES, MOMENT, RATIO, RATIO_NS, Kind
from sailings.values.numerals import Numeral, exact_decimals, numeral

RATIO_DECIMALS = 5
# A distance under a mile is given to about a fathom.
SHORT_DISTANCE_DECIMALS = 3
_MOST_DRIFT = 1.5  # from the true value, in units of the usual last digit
# What a calculator can be trusted with.
_MOST_UNITS, _MOST_DECIMALS, _LAST_BITS = 10**15, 24, 1e-15
_ALWAYS_WITHIN_REACH = 7  # decimals
_FINEST_COURSE = 6  # decimals
# A tangent as large as this is not worth a line: it is keyed straight into the inverse.
_STEEP = 1e4


@lru_cache(maxsize=1024)  # asked again for every line that uses the value
def least_decimals(value: float, kind: Kind) -> int:
    """A value that ends within a few more digits than usual is printed whole, as a given should be."""
    exact = exact_decimals(value, kind, kind.decimals + 3)
    decimals = (
        exact if exact is not None else SHORT_DISTANCE_DECIMALS if kind is MILES and abs(value) < 1 else kind.decimals
    )
    if kind in (RATIO, RATIO_NS) and (exact is None or exact > RATIO_DECIMALS):
        decimals = RATIO_DECIMALS
        while decimals < 12 and abs(value) > 1e-12 and not numeral(value, kind, decimals).units:  # nor −0
            decimals += 1
    while kind is COURSE and decimals < 10 and numeral(value, kind, decimals).value == 360:
        decimals += 1
    # An arc that is not nothing should not look like it, or like a whole turn.
    while kind in (ARC, ANGLE) and exact is None and decimals < 6 and _looks_whole(value, kind, decimals):
        decimals += 1
    # Nor should an angle that is not quite a right angle look like one.
    while kind is COURSE_ANGLE and exact is None and decimals < 6 and numeral(value, kind, decimals).value % 90 == 0:
        decimals += 1
    return decimals


def telling_decimals(course: float) -> int:
    """A course that only rounds to a cardinal point needs the digits that show it."""
    telling = (each for each in range(COURSE.decimals, _FINEST_COURSE) if numeral(course, COURSE, each).value % 90)
    return next(telling, COURSE.decimals)


def _looks_whole(value: float, kind: Kind, decimals: int) -> bool:
    return 1e-6 < abs(remainder(value, 360)) < 1e-3 and numeral(value, kind, decimals).value % 360 == 0


def printed(fact: Fact) -> Numeral:
    """As it stands wherever it is used."""
    return fact.keyed or _rounded(fact, fact.number)


def as_printed(sheet: Worksheet, quantity: Quantity) -> float | None:
    """For a figure's label, which must agree with the working to the last digit."""
    fact = sheet.peek(quantity)
    return (
        None
        if not fact
        else fact.keyed.value
        if fact.keyed and fact.keyed.kind.unit == quantity.kind.unit
        else fact.value
    )


def _rounded(fact: Fact, value: float) -> Numeral:
    kind = fact.form or fact.quantity.kind
    return numeral(value, kind, max(fact.decimals, least_decimals(fact.number, kind)))


class Keying:
    """One step's lines."""

    def __init__(self, step: Step, is_answer: bool) -> None:
        assert isinstance(step.rule, Formula)
        self.step, self.rule, self.is_answer = step, step.rule, is_answer
        self.operands = {name: step.facts[name] for name in self.rule.operands}
        self.exact = {name: fact.number for name, fact in self.operands.items()}
        self.is_on_the_clock = MOMENT in [fact.quantity.kind for fact in (step.result, *self.operands.values())]
        is_steep = abs(step.outcome.ratio) > (_STEEP**3 if self.rule.left.is_Pow else _STEEP)
        in_one_line = (is_steep or step.hidden) and step.outcome.value is not None  # a table has no column for a ratio
        self.has_ratio = self.rule.inverse is not None and not in_one_line
        self.expression = self.rule.right if self.has_ratio or self.rule.inverse is None else _in_one_line(self.rule)
        # Its result is its operand under another name, or in minutes for degrees and minutes.
        self.only_converts = self._only_converts()
        # A reader checks a sum by eye, so it is not rounded unless it is an answer.
        self._keeps_its_terms_digits = not is_answer and self._adds_like_lengths()
        self.decimals = _ratio_decimals(step.outcome.ratio, self.rule) if self.has_ratio else 0  # of its ratio
        self.first = self.unrounded = inf  # what the calculator shows for the first line, and for the last
        self.is_good = False
        self._keyed_with: object = None

    def key_in(self) -> None:
        """A digit that is gained elsewhere leaves most lines as they were."""
        digits: list[Numeral | int] = [self.decimals, self.step.result.decimals]
        for fact in self.operands.values():
            digits.append(fact.keyed or fact.decimals)
        if digits != self._keyed_with:
            self._keyed_with = digits
            self._work_lines()
            self.is_good = self._gives_the_result()

    def _work_lines(self) -> None:
        step, outcome, fact = self.step, self.step.outcome, self.step.result
        operands, values = {}, {}
        for name, each in self.operands.items():
            operands[name] = figure = printed(each)
            values[name] = figure.value
        if self.is_on_the_clock:
            step.main_line = Line(self.expression, operands, printed(fact))
            return
        expression = self.expression
        self.first = found = _result(expression, values)
        if self.has_ratio:
            ratio = numeral(found if isfinite(found) else outcome.ratio, RATIO, self.decimals)
            step.main_line = Line(expression, operands, ratio)
            if outcome.value is None:
                return
            assert self.rule.inverse is not None
            expression, operands = self.rule.inverse, {"ratio": ratio}
            found = _result(expression, {"ratio": ratio.value}) if isfinite(found) else inf
        if self.only_converts:
            fact.decimals = max(each.decimals for each in operands.values())
        unsigned = self.rule.named is not None
        self.unrounded = found = (
            inf if unsigned and found < -1e-12 else copysign(found, outcome.principal) if unsigned else found
        )
        line = Line(expression, operands, self._as_printed(found, outcome.principal), unsigned)
        step.main_line, step.inverse_line = (step.main_line, line) if self.has_ratio else (line, None)
        if root := outcome.root:
            principal = line.result
            found = _result(root.value, {"principal": principal.value}) * (
                root.name * copysign(1, outcome.principal) or 1
            )
            self.unrounded = _result(root.value, {"principal": self.unrounded}) * (
                root.name * copysign(1, outcome.principal) or 1
            )
            line = Line(
                root.value, {"principal": principal}, self._as_printed(found, outcome.value or 0), root.name != 0
            )
            step.root_line = line
        fact.keyed = None if step.rounded_to else line.result

    def _only_converts(self) -> bool:
        hands_on = self.rule.shown in (Shown.CONVERSION, Shown.NEVER) or (self.rule.restates and self.rule.named)
        if not hands_on or len(self.operands) != 1 or self.step.rounded_to:
            return False
        first, second = ((fact.form or fact.quantity.kind) for fact in (*self.operands.values(), self.step.result))
        return all(kind.sexagesimal or kind.unit in ("min", "nm") for kind in (first, second)) or (
            first is second and self.rule.restates
        )

    def _adds_like_lengths(self) -> bool:
        if not (self.expression.is_Add and only_adds(self.expression)):
            return False
        sorts = [fact.form or fact.quantity.kind for fact in (self.step.result, *self.operands.values())]
        return all(kind.sexagesimal for kind in sorts) or all(kind.unit in ("min", "nm") for kind in sorts)

    def _as_printed(self, found: float, true: float) -> Numeral:
        rounded = _rounded(self.step.result, found if isfinite(found) else true)
        if self.step.rounded_to:  # with enough digits to show which way it goes
            return numeral(
                found if isfinite(found) else true, rounded.kind, max(rounded.kind.decimals, rounded.decimals + 2)
            )
        if isfinite(found) and self._keeps_its_terms_digits:
            terms = max(printed(each).decimals for each in self.operands.values())
            if terms > rounded.decimals:
                return numeral(found, rounded.kind, terms)
        if isfinite(found) and only_adds(self.expression) and rounded != _rounded(self.step.result, true):
            # A sum has no more digits than its terms, and zeros after them would pass for true ones.
            exact = exact_decimals(found, rounded.kind, rounded.decimals)
            if exact is not None and (terms := max(printed(each).decimals for each in self.operands.values())) >= exact:
                return numeral(found, rounded.kind, min(rounded.decimals, max(terms, rounded.kind.decimals)))
        return rounded

    @property
    def _last(self) -> Line:
        line = self.step.root_line or self.step.inverse_line or self.step.main_line
        assert line is not None
        return line

    def _gives_the_result(self) -> bool:
        if self.is_on_the_clock:
            return True
        if self.step.outcome.value is None:  # a sine or cosine must be seen to be more than 1
            return isfinite(self.first) and abs(self._last.result.value) > 1
        # A student may turn the hours into minutes straight from the calculator.
        values = [self._last.result.value, *[self.unrounded] * (self.step.result.quantity.kind is HOURS)]
        return isfinite(self.unrounded) and all(map(self._serves, values))

    def depends_on_its_ratio(self) -> bool:
        """Whether keying straight on, without rounding the ratio, would change the last figure."""
        if not (line := self.step.inverse_line):
            return False
        straight = _result(line.expression, {"ratio": self.first})
        return isfinite(straight) and numeral(abs(straight), line.result.kind, line.result.decimals) != line.result.size

    def is_spoilt_by_own_rounding(self) -> bool:
        return self.step.outcome.value is not None and isfinite(self.unrounded) and self._serves(self.unrounded)

    def _serves(self, value: float) -> bool:
        fact, true = self.step.result, self.step.outcome.value or 0
        kind = fact.form or fact.quantity.kind
        if kind is COURSE and not 0 <= value < 360 and 0 <= true < 360:
            return False
        if kind in (ARC, ANGLE) and value == 0 and abs(true) > 1e-6:  # its sign may matter later
            return False
        if kind is HOURS and written_duration(value) != written_duration(true):
            return False
        if self.step.rounded_to:
            unit = self.step.rounded_to / (60 if fact.quantity.kind.sexagesimal else 1)
            if int(abs(value) / unit + 0.5 + 1e-9) != int(abs(true) / unit + 0.5 + 1e-9):
                return False
        decimals = SHORT_DISTANCE_DECIMALS if kind is MILES and abs(true) < 1 else kind.decimals
        if kind is COURSE and self.is_answer and fact.decimals >= telling_decimals(true):
            decimals = telling_decimals(true)
        answer = numeral(true, kind, decimals)
        if self.is_answer and not self.step.rounded_to and numeral(value, kind, decimals) != answer:
            return False
        if self.step.hidden and kind is COURSE_ANGLE:  # in a table it need only lead to the right course and distance
            return True
        return abs(value - true) * answer.per_unit <= _MOST_DRIFT + 1e-6

    def give_true_result(self) -> bool:
        """Where no calculator has the digits to do better. Says whether the line then fails to give what it prints."""
        step = self.step
        if step.outcome.value is None or step.rounded_to or not (self.is_answer or not isfinite(self.unrounded)):
            return False
        keyed = self._last.result.value if isfinite(self.unrounded) else None
        step.result.decimals, step.result.keyed = -1, None
        line = self._last._replace(result=printed(step.result))
        setattr(step, "root_line" if step.root_line else "inverse_line" if step.inverse_line else "main_line", line)
        return keyed is None or abs(keyed - line.result.value) * line.result.per_unit > 0.5

    def harms(self) -> dict[Fact, float]:
        """How far each operand's rounding moves the first line's result."""
        errors = {name: printed(fact).value for name, fact in self.operands.items()}
        if only_adds(self.expression):
            return {self.operands[name]: abs(value - self.exact[name]) for name, value in errors.items()}
        true = _result(self.expression, self.exact)
        moved = {name: _result(self.expression, {**self.exact, name: value}) for name, value in errors.items()}
        return {
            self.operands[name]: abs(value - true) if isfinite(value + true) else inf
            for name, value in moved.items()
            if errors[name] != self.exact[name]
        }

    def can_reach(self, figure: Numeral, is_first: bool) -> bool:
        """Whether a further digit would be more than the calculator's own noise."""
        if figure.decimals < _ALWAYS_WITHIN_REACH and abs(figure.units) < 10**9:
            return True
        return has_room(figure) and self._noise(is_first) < 0.1 / figure.per_unit

    def is_lost_in_noise(self) -> bool:
        """Whether calculators could differ in its first result. Only very long operands bring that about."""
        line = self.step.main_line
        if not line or self.is_on_the_clock:
            return False
        if all(each.decimals < _ALWAYS_WITHIN_REACH for each in line.operands.values()):
            return False
        return not self._noise(is_first=True) < 0.5 / line.result.per_unit

    def _noise(self, is_first: bool) -> float:
        inverts = self.has_ratio and not is_first
        expression, values = (
            (self.rule.inverse, {"ratio": self.step.outcome.ratio}) if inverts else (self.expression, self.exact)
        )
        true = _result(expression, values)
        noise = (abs(true) + (true != 0 and abs(true) > 1e-3)) * _LAST_BITS
        for name, value in values.items():
            doubt = max(abs(value), 90 * (name != "ratio" and abs(value) > 1e-3)) * _LAST_BITS
            noise += min(abs(_result(expression, {**values, name: value + way * doubt}) - true) for way in (1, -1))
        return noise


def has_room(figure: Numeral) -> bool:
    return abs(figure.units) < _MOST_UNITS and figure.decimals < _MOST_DECIMALS


@cache
def only_adds(expression: Expr) -> bool:
    if expression.is_Mul:
        return bool(expression.args[0] == -1 and len(expression.args) == 2 and only_adds(expression.args[1]))
    return bool(expression.is_Symbol or isinstance(expression, Degrees)) or (
        (expression.is_Add or isinstance(expression, Size)) and all(map(only_adds, expression.args))
    )


def _result(expression: Expr, values: Mapping[str, float]) -> float:
    try:
        return evaluator(expression)(values)
    except (ArithmeticError, ValueError):
        return inf


def _ratio_decimals(ratio: float, rule: Formula) -> int:
    if (exact := exact_decimals(ratio, RATIO, RATIO_DECIMALS)) is not None:
        return exact
    decimals = 2 if rule.left.is_Pow and abs(ratio) > 10 else RATIO_DECIMALS
    if abs(ratio) > 100 and not rule.left.is_Pow:  # a steep tangent fixes its angle with far fewer
        decimals = 2 if abs(ratio) < 1000 else 1
    # The haversine of a short distance would look like nothing.
    while isinstance(rule.left, Haversine) and ratio > 1e-13 and numeral(ratio, RATIO, decimals).units < 100:
        decimals += 1
    return decimals


@cache
def _in_one_line(rule: Formula) -> Expr:
    with as_written():
        return solved_for_role(rule.left, rule.right)
