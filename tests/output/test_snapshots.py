"""Every example as text and as HTML. Read a changed snapshot before accepting it with --snapshot-update."""

import hashlib
import re

import pytest
from syrupy.extensions.single_file import SingleFileSnapshotExtension, WriteMode

import sailings
from support import EXAMPLES


class Text(SingleFileSnapshotExtension):
    _write_mode = WriteMode.TEXT
    file_extension = "txt"


class Html(Text):
    file_extension = "html"


def rendered(path, format):
    return sailings.render([sailings.solve(problem) for problem in sailings.read_file(path)], format)


def digest(found):
    return f"{found[1]}<!-- {hashlib.sha256(found[2].encode()).hexdigest()[:12]} -->"


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_text(path, snapshot):
    assert rendered(path, "text") == snapshot(extension_class=Text)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_html(path, snapshot):
    """The style is the same in each, and a figure's paths cannot be read, so a digest stands for them."""
    body = rendered(path, "html").partition("<body>")[2]
    assert re.sub(r"(<svg[^>]*>)(.*?)(?=</svg>)", digest, body, flags=re.S) == snapshot(extension_class=Html)
