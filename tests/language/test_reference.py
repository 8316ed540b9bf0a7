"""Every example in docs/language.md does what the page says."""

import re
from pathlib import Path

import pytest

from language.reading import refuse
from sailings.language import Question, read_each, read_questions, read_work
from sailings.language.problem import Problem

REFERENCE = (Path(__file__).parents[2] / "docs" / "language.md").read_text(encoding="utf-8")


def examples(kind: str) -> list[str]:
    found = re.findall(rf"```{kind}\n(.*?)```", REFERENCE, re.S)
    assert found
    return found


@pytest.mark.parametrize("text", examples("sail"))
def test_problems(text: str) -> None:
    assert [entry for entry in read_each(text) if not isinstance(entry, Problem)] == []


@pytest.mark.parametrize("text", examples("sail-question"))
def test_questions(text: str) -> None:
    (question,) = read_questions(text)
    assert isinstance(question, Question)
    assert isinstance(read_each(question.fill([draw.count // 2 for draw in question.draws]))[0], Problem)


@pytest.mark.parametrize("text", examples("sail-error"))
def test_refusals_give_the_message_shown(text: str) -> None:
    assert text.splitlines()[-1] == f"# {refuse(text).message}"


@pytest.mark.parametrize("text", examples("work"))
def test_work(text: str) -> None:
    for line in read_work(text):
        assert line.name is not None
        assert all(working.value is not None for working in line.workings)
