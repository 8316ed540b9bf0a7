"""A problem language and solver for marine navigation exams.

The names in `__all__` are the public interface, and keep working from release to release. The sub-packages are private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from sailings.errors import Location, ProblemError, SailingsError

if TYPE_CHECKING:
    from sailings.api import (
        Answer,
        MarkedLine,
        MarkedPart,
        Marking,
        Problem,
        Solution,
        check,
        read,
        read_file,
        render,
        solve,
    )
else:

    def __getattr__(name: str) -> object:
        """Loads the solver on first use, so that `sailings --help` need not wait for SymPy."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module("sailings.api"), name)


__all__ = [
    "Answer",
    "Location",
    "MarkedLine",
    "MarkedPart",
    "Marking",
    "Problem",
    "ProblemError",
    "SailingsError",
    "Solution",
    "check",
    "read",
    "read_file",
    "render",
    "solve",
]
