"""Opens view.pvsm with the results beside this file, wherever the folder has been moved: paraview --script=view.py

It needs a ParaView with Python. Run by pvpython with a file name after it, this saves a picture.
"""

import inspect
import sys
from pathlib import Path

from paraview import simple

# ParaView's own shell sets no __file__.
FOLDER = Path(inspect.stack()[0].filename).resolve().parent

simple.LoadState(str(FOLDER / "view.pvsm"), data_directory=str(FOLDER), restrict_to_data_directory=True)
for picture in (word for word in sys.argv[1:] if word.endswith(".png")):
    simple.SaveScreenshot(picture, simple.GetRenderViews()[-1], ImageResolution=[1400, 900])
