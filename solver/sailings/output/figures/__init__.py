"""Figures: `draw` turns a sketch, which is plain data, into inline SVG that looks the same in a browser and a PDF."""

from typing import assert_never

from sailings.output.figures import sketches
from sailings.output.figures.drawing import Drawing

__all__ = ["Drawing", "draw"]


def draw(sketch: sketches.Sketch) -> Drawing | None:
    """The figure of a sketch, or None if it is a gnomonic chart that cannot hold its route."""
    # Imported here so that code which only builds sketches does not pay for the drawing modules.
    from sailings.output.figures import curve, globe, gnomonic, mercator, napier, sailing_triangle, traverse, triangle

    match sketch:
        case sketches.TriangleSketch():
            return triangle.draw(sketch)
        case sketches.NapierCircle():
            return napier.draw(sketch)
        case sketches.SailingTriangle():
            return sailing_triangle.draw(sketch)
        case sketches.TraverseSketch():
            return traverse.draw(sketch)
        case sketches.WaypointCurve():
            return curve.draw(sketch)
        case sketches.Chart(projection="globe"):
            return globe.draw(sketch)
        case sketches.Chart(projection="mercator"):
            return mercator.draw(sketch)
        case sketches.Chart():
            return gnomonic.draw(sketch)
        case _:
            assert_never(sketch)
