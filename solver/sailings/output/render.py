"""Solutions in any format. Each writer is imported only when its format is asked for."""

from collections.abc import Iterable, Iterator

from sailings.errors import ProblemError
from sailings.output.options import Options
from sailings.output.style import Style
from sailings.planning.solution import Solution


def pieces(
    outcomes: Iterable[Solution | ProblemError], format: str, options: Options, name: str | None = None
) -> Iterator[str]:
    """The document in pieces; for "pdf", its HTML. Only JSON tells of the problems that failed."""
    style = Style(decimal_comma=options.decimal_comma)
    solutions = (outcome for outcome in outcomes if isinstance(outcome, Solution))
    if format == "json":
        from sailings.output.json_document import document

        return document(outcomes, style)
    if format in ("html", "pdf"):
        from sailings.output.html import solutions_html

        return solutions_html(solutions, options)
    if format == "text":
        return (("\n\n" if place else "") + _text(solution, style, options) for place, solution in enumerate(solutions))
    if format in ("gpx", "rtz"):
        from sailings.output.routes import gpx, rtz

        return iter([gpx(solutions) if format == "gpx" else rtz(list(solutions), name)])
    raise ValueError(f"format must be text, html, pdf, json, gpx or rtz, not {format!r}")


def _text(solution: Solution, style: Style, options: Options) -> str:
    from sailings.output.page import page_of
    from sailings.output.text import page_text

    page = page_of(solution, style)
    if not options.derivations:
        return page_text(page)
    from sailings.output.explanations import derivations_for, derivations_text

    return page_text(page) + derivations_text(derivations_for(page, style))
