"""Opens view.pvsm in ParaView itself, with no Python in it. The program's path is in the environment, as MASTORI."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from PIL import Image

MODELS = Path(__file__).resolve().parents[2] / "models"
TO_THE_FIRST = '<pqevent object="pqClientMainWindow/VCRToolbar/actionVCRFirstFrame" command="activate" arguments=""/>'


def arrows_in(pixels):
    return sum(r > g + 60 and b > g + 40 for r, g, b in pixels)


class State(unittest.TestCase):
    def seen(self, state, events=""):
        """ParaView's own test player saves its view when that differs from a baseline."""
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        Image.new("RGB", (500, 400)).save(folder / "black.png")
        (folder / "events.xml").write_text(f"<pqevents>{events}</pqevents>")
        (folder / "seen").mkdir()
        run = subprocess.run(["xvfb-run", "-a", "paraview", "--disable-registry", f"--state={state}",
                              f"--test-directory={folder / 'seen'}", f"--test-script={folder / 'events.xml'}",
                              f"--test-baseline={folder / 'black.png'}", "--exit"],
                             cwd="/", env=os.environ | {"HOME": str(folder), "XDG_RUNTIME_DIR": str(folder)},
                             capture_output=True, text=True, timeout=120)
        self.assertNotRegex(run.stderr, r"(ERR|WARN)\|.*vtk(SM|PV|XML)")
        return list(Image.open(folder / "seen/black.png").convert("RGB").getdata())

    def test_it_opens_coloured_on_the_worst_case_from_another_folder(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copy(MODELS / "scalloper12-offsets.csv", folder)
        scalloper = (MODELS / "scalloper12.toml").read_text()
        (folder / "boat.toml").write_text(scalloper.replace("force = 15.0", "force = 45.0"))
        subprocess.run([os.environ["MASTORI"], "check", "boat.toml", "--mesh-size", "0.45", "-q", "-o", "a & <b>"],
                       cwd=folder, capture_output=True)
        state = folder / "a & <b>" / "view.pvsm"
        opened = self.seen(state)
        self.assertGreater(sum(b > r + 50 and b > 100 for r, g, b in opened), len(opened) / 20)
        self.assertGreater(arrows_in(opened), 10, "at three times its pull, the gear's case is the worst")
        self.assertEqual(arrows_in(self.seen(state, TO_THE_FIRST)), 0, "the first case has no gear")


if __name__ == "__main__":
    unittest.main()
