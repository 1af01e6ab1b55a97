"""Opens view.pvsm in ParaView itself, with no Python in it. The program's path is in the environment, as MASTORI."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

from PIL import Image

MODELS = Path(__file__).resolve().parents[2] / "models"


class State(unittest.TestCase):
    def test_it_opens_coloured_from_another_folder(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        results = folder / "a & <b>"
        subprocess.run([os.environ["MASTORI"], "check", MODELS / "scalloper12.toml", "--mesh-size", "0.45", "-q",
                        "-o", results.name], cwd=folder, capture_output=True)
        # ParaView's own test player saves its view when that differs from a baseline.
        Image.new("RGB", (500, 400)).save(folder / "black.png")
        (folder / "last.xml").write_text('<pqevents><pqevent object="pqClientMainWindow/VCRToolbar/actionVCRLastFrame" '
                                         'command="activate" arguments=""/></pqevents>')
        (folder / "seen").mkdir()
        run = subprocess.run(["xvfb-run", "-a", "paraview", "--disable-registry", f"--state={results / 'view.pvsm'}",
                              f"--test-directory={folder / 'seen'}", f"--test-script={folder / 'last.xml'}",
                              f"--test-baseline={folder / 'black.png'}", "--exit"],
                             cwd="/", env=os.environ | {"HOME": str(folder), "XDG_RUNTIME_DIR": str(folder)},
                             capture_output=True, text=True, timeout=120)
        self.assertNotRegex(run.stderr, r"(ERR|WARN)\|.*vtk(SM|PV|XML)")
        pixels = list(Image.open(folder / "seen/black.png").convert("RGB").getdata())
        blue = sum(b > r + 50 and b > 100 for r, g, b in pixels)
        magenta = sum(r > g + 60 and b > g + 40 for r, g, b in pixels)
        self.assertGreater(blue, len(pixels) / 20)
        self.assertGreater(magenta, 10, "the last case has the gear's arrow")


if __name__ == "__main__":
    unittest.main()
