"""What only a token's neighbours can tell. Settling it here keeps the grammar to one token of lookahead."""

from lark import Token

from sailings.language.dates import as_clock
from sailings.language.measures import Unit

_BEGIN_A_POSITION = frozenset({"FIGURE", "LATITUDE", "AT", "IN", "POSITION"})
_BEFORE_A_CLOCK = frozenset({"AT", "DEPART", "ARRIVE", "DATE"})
_AFTER_A_CLOCK = frozenset({"DATE", "ZONE", "ZONE_TIME"})


def settle(tokens: list[Token]) -> list[Token]:
    kinds = ["", *(token.type for token in tokens), "", ""]
    settled = []
    for index, token in enumerate(tokens):
        before, kind, after, next_but_one = kinds[index : index + 4]
        if kind == "COMMA" and after in ("TO", "AND", "IS") and not token.value:
            continue
        if kind == "IS" and before in ("NAME", "STRING") and after in _BEGIN_A_POSITION:
            continue  # "A: 24°N 074°W"
        if (
            kind == "AND"
            and before in ("FIGURE", "COMMA")
            and after == "LONGITUDE"
            and next_but_one in ("FIGURE", "IS")
        ):
            token.type = "COMMA"  # "latitude 24°N and longitude 074°W"
        elif kind in ("FIGURE", "HOURS") and (clock := as_clock(token.value)) is not None and _is_clock(tokens, index):
            token.type, token.value = "CLOCK", clock
        elif (before, kind) == ("FOR", "FIGURE") and token.value.unit is Unit.MINUTES and "min" in token.lower():
            token.type = "HOURS"  # "for 30 minutes"
        settled.append(token)
    return settled


def _is_clock(tokens: list[Token], index: int) -> bool:
    """1330 and 08h30m are times of day only beside a date, a zone or a word such as `at`."""
    before = [token for token in tokens[max(0, index - 2) : index] if token.type not in ("IS", "COMMA")]
    after = [token for token in tokens[index + 1 : index + 3] if token.type not in ("ON", "COMMA")]
    if before and before[-1].type in ("QUANTITY", "FOR"):
        return bool(before[-1].value == "eta")
    return bool(before and before[-1].type in _BEFORE_A_CLOCK) or bool(after and after[0].type in _AFTER_A_CLOCK)
