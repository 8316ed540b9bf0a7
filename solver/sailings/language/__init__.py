"""Text to Problem, with located errors; also questions with ranges, and a student's work.

decoding and source  bytes to text, and offsets back to lines and columns
scanner              text to tokens, with words, measures, compass, dates and context
clauses              tokens to the clauses of grammar/problem.lark
builder              clauses to a Problem, with places, givens, times, asks, settings and triangles
"""

from sailings.language.arithmetic import Working
from sailings.language.conditions import RELATIONS, Amount, Comparison, Condition, VertexOnRoute
from sailings.language.decoding import decode
from sailings.language.measures import Unit
from sailings.language.questions import Choice, Draw, Question, read_questions
from sailings.language.ranges import Range
from sailings.language.reader import read_each
from sailings.language.readings import Kind, NumberKind, Reading, read_value
from sailings.language.work import WorkLine, read_work

__all__ = [
    "RELATIONS",
    "Amount",
    "Choice",
    "Comparison",
    "Condition",
    "Draw",
    "Kind",
    "NumberKind",
    "Question",
    "Range",
    "Reading",
    "Unit",
    "VertexOnRoute",
    "WorkLine",
    "Working",
    "decode",
    "read_each",
    "read_questions",
    "read_value",
    "read_work",
]
