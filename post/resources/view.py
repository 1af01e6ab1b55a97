"""Opens the results beside this file in ParaView, coloured and warped: paraview --script=view.py

The time control walks through the cases. Run by pvpython with a file name after it, this saves a picture.
"""

import inspect
import json
import sys
from pathlib import Path
from typing import Any

from paraview import simple

# ParaView's own shell sets no __file__.
FOLDER = Path(inspect.stack()[0].filename).resolve().parent


def longest_side(source: Any) -> float:
    bounds = source.GetDataInformation().GetBounds()
    return float(max(bounds[1] - bounds[0], bounds[3] - bounds[2], bounds[5] - bounds[4]))


def show_gear(hull: Any, view: Any, size: float) -> None:
    """An arrow on each block that pulls in the case, all of one length. The point array gear_force has its kN."""
    pulls = simple.Calculator(registrationName="pulls", Input=hull, ResultArrayName="kN", Function="mag(gear_force)")
    points = simple.MaskPoints(registrationName="points", Input=pulls, OnRatio=1, MaximumNumberofPoints=10**8,
                               GenerateVertices=1, SingleVertexPerCell=1)
    blocks = simple.Threshold(registrationName="blocks", Input=points, Scalars=["POINTS", "kN"],
                              LowerThreshold=1e-6, UpperThreshold=1e9)
    arrows = simple.Glyph(registrationName="gear", Input=blocks, GlyphType="Arrow", GlyphMode="All Points",
                          OrientationArray=["POINTS", "gear_force"], ScaleArray=["POINTS", "No scale array"],
                          ScaleFactor=size / 8)
    simple.Show(arrows, view, ColorArrayName=["POINTS", ""], DiffuseColor=[0.9, 0.1, 0.7])


def main() -> None:
    view = simple.GetActiveViewOrCreate("RenderView")
    picture = next((word for word in sys.argv[1:] if word.endswith(".png")), None)
    if picture:
        view.ViewSize = [1400, 900]
    results = simple.OpenDataFile(str(FOLDER / "results.pvd"))
    simple.GetAnimationScene().UpdateAnimationUsingDataTimeSteps()
    results.UpdatePipeline()
    size = longest_side(results)
    farthest = results.PointData["displacement"].GetRange(-1)[1]
    has_gear = "gear_force" in results.PointData.keys()
    if has_gear:  # a mast moves much farther than the hull does in the first case
        farthest = max(case["max_deflection"] for case in json.loads((FOLDER / "results.json").read_bytes())["cases"])
    scale = float(f"{0.01 * size / farthest:.1g}") if farthest > 0 else 1
    warped = simple.WarpByVector(registrationName=f"deflection x {scale:g}", Input=results,
                                 Vectors=["POINTS", "displacement"], ScaleFactor=scale)
    display = simple.Show(warped, view, LineWidth=2)

    field = next((name for name in ("utilisation", "von_mises") if name in results.CellData.keys()), "displacement")
    simple.ColorBy(display, ("POINTS" if field == "displacement" else "CELLS", field))
    colours = simple.GetColorTransferFunction(field)
    colours.ApplyPreset("Turbo", True)
    if field == "utilisation":
        colours.AutomaticRescaleRangeMode = "Never"
        colours.RescaleTransferFunction(0, 1)
    display.SetScalarBarVisibility(view, True)
    simple.GetScalarBar(colours, view).RangeLabelFormat = "%.3g"

    if has_gear:
        show_gear(warped, view, size)

    simple.Render(view)
    view.CameraFocalPoint, view.CameraPosition, view.CameraViewUp = [0, 0, 0], [0.6, -1, 0.5], [0, 0, 1]
    simple.ResetCamera(view)
    simple.Render(view)
    if picture:
        simple.SaveScreenshot(picture, view)


main()
