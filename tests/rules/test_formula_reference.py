import runpy
from pathlib import Path


def test_the_reference_is_up_to_date():
    tool = runpy.run_path(str(Path(__file__).parents[2] / "tools" / "make_formulae.py"))
    assert tool["TARGET"].read_text("utf-8") == tool["reference"](), "run: python tools/make_formulae.py"
