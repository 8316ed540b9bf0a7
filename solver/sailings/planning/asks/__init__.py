"""What each item of `find` stands for. These name the quantities wanted; the planner finds the way to them."""

from collections.abc import Callable

from sailings.language.problem import Ask, Item
from sailings.planning.answers import Result
from sailings.planning.asks import comparison, legs, points, single, tangents, waypoints
from sailings.planning.voyage import Voyage

ANSWERERS: dict[Item, Callable[[Voyage, Ask], Result]] = {
    **single.ANSWERERS,
    **points.ANSWERERS,
    **dict.fromkeys(waypoints.PLACERS, waypoints.answer),
    Item.LEGS: legs.answer_legs,
    Item.TOTAL_DISTANCE: legs.answer_total,
    Item.WAYPOINTS_NEEDED: legs.answer_needed,
    Item.TANGENT_LEGS: tangents.answer,
    Item.COMPARISON: comparison.answer,
}
