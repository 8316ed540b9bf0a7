"""The paper and its key, as HTML that stands alone and prints."""

from collections.abc import Iterable
from typing import NamedTuple

from sailings.marking.scheme import allot
from sailings.output.html import filled, illustrated
from sailings.output.illustration import Figures
from sailings.output.page import Page
from sailings.output.pdf import press
from sailings.papers.formulae import formula_sheet
from sailings.papers.setting import SetPaper, SetPart, SetQuestion
from sailings.papers.wording import marks_text

_LINES_FOR_A_MARK = 1.5
_FEWEST_LINES, _MOST_LINES = 3, 18


class Worked(NamedTuple):
    question: SetQuestion
    page: Page
    figures: Figures
    marks: dict[int, str]  # by the number of the step


def paper_html(paper: SetPaper) -> str:
    """Nothing in it comes from a solution's values, and the seed is left off: with the file, it gives the answers."""
    solutions = (question.solution for question in paper.questions)
    formulae = formula_sheet(solutions, paper.brief.style) if paper.brief.formula_sheet else []
    return _filled("paper", paper, formulae=formulae, working_lines=_working_lines)


def key_html(paper: SetPaper) -> str:
    return _filled("key", paper, worked=[_worked(question) for question in paper.questions])


def for_the_printer(papers: Iterable[str]) -> bytes:
    """One PDF from the HTML of several papers. Each has an even number of pages, so it starts on a fresh sheet."""
    weasyprint, fetcher, fonts, font_style = press()
    documents, pages = [], []
    for html in papers:
        for each in (html, html.replace("</body>", '<p class="spare">This page is for rough work.</p></body>')):
            source = weasyprint.HTML(string=each, url_fetcher=fetcher)
            document = source.render(stylesheets=[font_style], font_config=fonts)
            if len(document.pages) % 2 == 0:
                break
        documents.append(document)
        pages += document.pages
    whole = documents[0].copy(pages)
    whole.metadata.title = "Examination papers"
    pdf: bytes = whole.write_pdf()
    return pdf


def _filled(template: str, paper: SetPaper, **values: object) -> str:
    def marks(number: float) -> str:
        return paper.brief.style.digits(marks_text(number))

    brief = paper.brief
    return "".join(filled(f"papers/{template}", brief.options, paper=paper, brief=brief, marks_text=marks, **values))


def _working_lines(part: SetPart) -> int:
    """By its marks, or by the steps that it takes where the author has given none."""
    steps = len(allot(part.question.solution._detail.workings[0].parts[part.place])) if part.marks != 1 else 4
    lines = min(_MOST_LINES, max(_FEWEST_LINES, round(max(part.marks, steps) * _LINES_FOR_A_MARK) + 1))
    return (lines + 1) // 2 if part.question.paper.brief.choices else lines


def _worked(question: SetQuestion) -> Worked:
    brief = question.paper.brief
    page, figures = illustrated(question.solution, brief.options)
    marks = {}
    for section in () if brief.choices else page.sections[: len(question.parts)]:
        shares = allot(section.part)
        for block in section.blocks:
            if share := sum(shares.get(step, 0) for step in block.steps):
                marks[block.number] = brief.style.digits(marks_text(share))
    return Worked(question, page, figures, marks)
