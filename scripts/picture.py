"""The ParaView scene behind scripts/picture: the hull from outside, and cut open above it."""

import sys
from typing import Any

from paraview import simple


def cells_where(source: Any, low: float, high: float) -> Any:
    return simple.Threshold(Input=source, Scalars=["CELLS", "thickness"], LowerThreshold=low, UpperThreshold=high)


def show(source: Any, view: Any, shift: float) -> Any:
    """Plating, and as tubes the profiles and spars, which have no thickness."""
    tubes = simple.Tube(Input=simple.ExtractSurface(Input=cells_where(source, 0, 0)), Radius=0.04)
    for part in (cells_where(source, 0.1, 1000), tubes):
        display = simple.Show(part, view, Position=[0, 0, shift], Ambient=0.3, Diffuse=0.8)
        simple.ColorBy(display, ("CELLS", "utilisation"))
    return display


def main() -> None:
    hull = simple.OpenDataFile(sys.argv[1])
    view = simple.CreateRenderView(ViewSize=[1400, 1000], OrientationAxesVisibility=0, UseColorPaletteForBackground=0,
                                   Background=[1, 1, 1], CameraParallelProjection=1)
    port_half = simple.Clip(Input=hull)
    port_half.ClipType.Normal = [0, -1, 0]
    port_half.ClipType.Origin = [0, 0.02, 0]
    show(hull, view, 0)
    show(port_half, view, 10.2).SetScalarBarVisibility(view, True)

    colours = simple.GetColorTransferFunction("utilisation")
    colours.ApplyPreset("Turbo", True)
    colours.RescaleTransferFunction(0, 1)
    legend = simple.GetScalarBar(colours, view)
    legend.Title, legend.ComponentTitle, legend.RangeLabelFormat = "stress / limit", "", "%.1f"
    legend.TitleColor = legend.LabelColor = [0, 0, 0]
    simple.Render(view)
    view.CameraFocalPoint, view.CameraPosition, view.CameraViewUp = [12.5, 0, 9.3], [-1, -40, 19], [0, 0, 1]
    view.CameraParallelScale = 10.6
    simple.SaveScreenshot(sys.argv[2], view)


if __name__ == "__main__":
    main()
