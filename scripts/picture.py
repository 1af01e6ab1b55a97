"""The ParaView scene behind scripts/picture: the hull from outside, and cut open above it."""

import sys
from typing import Any

from paraview import simple


def cells_where(source: Any, low: int, high: int) -> Any:
    return simple.Threshold(Input=source, Scalars=["CELLS", "member"], LowerThreshold=low, UpperThreshold=high)


def show(source: Any, view: Any, lift: float) -> Any:
    """Plating, and the profiles as tubes. The first profile is member 12."""
    tubes = simple.Tube(Input=simple.ExtractSurface(Input=cells_where(source, 12, 99)), Radius=0.025)
    for part in (cells_where(source, 0, 11), tubes):
        display = simple.Show(part, view, Position=[0, 0, lift], Ambient=0.3, Diffuse=0.8)
        simple.ColorBy(display, ("CELLS", "utilisation"))
    return display


def main() -> None:
    hull = simple.OpenDataFile(sys.argv[1])
    view = simple.CreateRenderView(ViewSize=[1400, 900], OrientationAxesVisibility=0, UseColorPaletteForBackground=0,
                                   Background=[1, 1, 1], CameraParallelProjection=1)
    port_half = simple.Clip(Input=hull)
    port_half.ClipType.Normal = [0, -1, 0]
    port_half.ClipType.Origin = [0, 0.02, 0]
    show(hull, view, 0)
    show(port_half, view, 6.3).SetScalarBarVisibility(view, True)

    colours = simple.GetColorTransferFunction("utilisation")
    colours.ApplyPreset("Turbo", True)
    colours.RescaleTransferFunction(0, 0.6)
    legend = simple.GetScalarBar(colours, view)
    legend.Title, legend.ComponentTitle, legend.RangeLabelFormat = "stress / limit", "", "%.1f"
    legend.TitleColor = legend.LabelColor = [0, 0, 0]
    simple.Render(view)
    view.CameraFocalPoint, view.CameraPosition, view.CameraViewUp = [12, 0, 5.6], [26, -40, 17], [0, 0, 1]
    view.CameraParallelScale = 8
    simple.SaveScreenshot(sys.argv[2], view)


if __name__ == "__main__":
    main()
