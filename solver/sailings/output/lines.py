"""The lines of one step: formula, substitution, result, and the decisions between them."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

from sailings.output.maths import TIE, Slots, calculator_template, template
from sailings.output.style import Style
from sailings.planning.digits import printed
from sailings.planning.school import School
from sailings.planning.steps import Line, Step
from sailings.rules.notation import Expr, roles_in
from sailings.rules.rule import Formula, Shown
from sailings.values import kinds
from sailings.values.clock import written_duration
from sailings.values.numerals import Numeral, plain, written

_UNPRINTED = (kinds.NORTH_SOUTH, kinds.EAST_WEST, kinds.VERDICT)
# In characters: a result stays on the line of its substitution where both fit.
_SHORT_LINE = 62
_TAG = re.compile("<[^>]*>")
_roles = cache(roles_in)


class Row(NamedTuple):
    """`left = right`; or, with no `right`, a sentence."""

    left: str
    right: str | None = None


def calculations(step: Step) -> list[Line]:
    """The printed lines of arithmetic."""
    lines = [step.main_line, step.inverse_line, step.root_line]
    if step.main_line and (_on_the_clock(step) or not _has_arithmetic(step)):
        lines[0] = None
    return [line for line in lines if line]


def keyed(line: Line) -> str:
    return calculator_template(line.expression).format_map(_filled(line.operands, Numeral.keyed))


def _filled(operands: Mapping[str, Numeral], show: Callable[[Numeral], str]) -> dict[str, str]:
    slots = {}
    for name, operand in operands.items():
        slots[name] = show(operand)
        slots[f"{name}_size"] = show(operand.size) if operand.units < 0 else slots[name]
    return slots


def _on_the_clock(step: Step) -> bool:
    return any(fact.quantity.kind is kinds.MOMENT for fact in step.facts.values())


def _has_arithmetic(step: Step) -> bool:
    """Passing a value on is not arithmetic, unless it changes from minutes to decimals."""
    line = step.main_line
    if not (line and isinstance(step.rule, Formula) and step.rule.restates):
        return True
    return any(operand.kind.sexagesimal != line.result.kind.sexagesimal for operand in line.operands.values())


class LineWriter:
    def __init__(self, school: School, style: Style, time_in_words: Callable[[float], str]) -> None:
        self.school, self.style, self._time_in_words = school, style, time_in_words

    def rows(self, step: Step) -> Iterator[Row]:
        school, rule, words = self.school, step.rule, self.style.words
        note = step.note and f"{step.note}, so another formula is used. "
        if why := note + school.why(step):
            yield Row(words(why.strip()))
        symbol = words(school.symbol(step.result.quantity))
        if isinstance(rule, Formula) and step.main_line:
            yield from self._formula_rows(step, rule, step.main_line, symbol)
        elif step.result.value is not None and step.result.quantity.kind not in _UNPRINTED:
            yield Row(symbol, words(printed(step.result).named()))
        if step.rounded_to:
            yield Row(words(f"As the problem asks, round to the nearest {plain(step.rounded_to)} before going on."))
            yield Row(symbol, words(printed(step.result).named()))

    def symbols(self, step: Step, expression: Expr) -> str:
        slots, barred = {}, []
        for name in _roles(expression):
            fact = step.facts.get(name) or step.result
            if fact.quantity.constant and step.main_line:
                slots[name] = slots[f"{name}_size"] = step.main_line.operands[name].signed()
                continue
            slots[name] = slots[f"{name}_size"] = self.style.words(self.school.symbol(fact.quantity))
            if (fact.value or 0) < 0 and (self.school.signed or not fact.quantity.kind.names):
                barred.append(name)
        return template(expression, self.style.html, Slots(barred=frozenset(barred))).format_map(slots)

    def numbers(self, line: Line) -> str:
        negative = frozenset(name for name, operand in line.operands.items() if operand.units < 0)
        compound = frozenset(name for name, each in line.operands.items() if each.kind.mark or each.kind.sexagesimal)
        filled = _filled(line.operands, Numeral.signed)
        return template(line.expression, self.style.html, Slots(True, negative, compound)).format_map(filled)

    def _formula_rows(self, step: Step, rule: Formula, main: Line, symbol: str) -> Iterator[Row]:
        maths = self.style.maths
        one_line = main.expression is not rule.right
        left = maths(self.symbols(step, rule.left)) if rule.inverse is not None or not rule.restates else symbol
        if rule.shown is Shown.CONVERSION:
            left = symbol
        elif not _has_arithmetic(step):
            yield Row(left, maths(f"{self.symbols(step, rule.right)} ={TIE}{self._result(main)}"))
        else:
            yield Row(left, maths(self.symbols(step, rule.right)))
            left = symbol if one_line else ""
        if _on_the_clock(step):
            yield from self._clock_rows(step, main)
        elif _has_arithmetic(step):
            yield from self._worked(left, main, bare=rule.shown is Shown.CONVERSION and main.result.kind is kinds.MILES)
        elif rule.shown is Shown.CONVERSION:
            yield Row(left, maths(self._result(main)))
        if step.outcome.value is None:
            yield Row(self.style.words(self.school.sentence(step, rule.beyond)))
        if step.inverse_line:
            yield from self._worked(symbol, step.inverse_line)
        if step.root_line and step.outcome.root:
            yield Row(self.style.words(self.school.sentence(step, step.outcome.root.because)))
            yield from self._worked(symbol, step.root_line)

    def _worked(self, left: str, line: Line, bare: bool = False) -> Iterator[Row]:
        """`bare` drops the degree sign from an arc that is being turned into miles."""
        working, result = self.numbers(line).replace("°", "" if bare else "°"), self._result(line)
        if len(_TAG.sub("", working)) + len(result) <= _SHORT_LINE:
            yield Row(left, self.style.maths(f"{working} ={TIE}{result}"))
        else:
            yield Row(left, self.style.maths(working))
            yield Row("", self.style.maths(result))

    def _result(self, line: Line) -> str:
        result = line.result
        named = result.named().replace(" ", TIE)
        return (
            f"{result.signed()} ={TIE}{named}"
            if result.units < 0 and result.kind.names and not line.unsigned
            else named
        )

    def _clock_rows(self, step: Step, line: Line) -> Iterator[Row]:
        def show(value: float, kind: kinds.Kind) -> str:
            if kind is kinds.MOMENT:
                return self._time_in_words(value)
            return written_duration(value) if kind is kinds.HOURS else written(value, kind)

        facts = {name: step.facts[name] for name in line.operands}
        negative = frozenset(
            name for name, fact in facts.items() if fact.quantity.kind is kinds.ZONE and fact.number < 0
        )
        filled = {name: show(fact.number, fact.quantity.kind).replace(" ", TIE) for name, fact in facts.items()}
        yield Row(
            "", self.style.maths(template(line.expression, self.style.html, Slots(True, negative)).format_map(filled))
        )
        kind = step.result.quantity.kind
        result = show(step.outcome.value or 0, kind) + (f" = {line.result.named()}" if kind is kinds.HOURS else "")
        yield Row("", self.style.words(result))
