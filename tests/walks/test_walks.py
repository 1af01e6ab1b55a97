"""Follows the README and the tutorial as a new user would. The program's path is in the environment, as MASTORI."""

import json
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text(), re.MULTILINE | re.DOTALL)


class Walks(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def follow(self, page, *mesh_flags):
        """Runs the page's commands, and returns what each printed. Those after its first check take the flags."""
        runs = []
        for line in "".join(blocks(page, "sh")).splitlines():
            program, *words = shlex.split(line, comments=True)
            if program == "mastori":
                is_later = any(run.args[1] == "check" for run in runs) and words[0] != "draw"
                runs.append(subprocess.run([os.environ["MASTORI"], *words, *(mesh_flags if is_later else ())],
                                           cwd=self.folder, capture_output=True, text=True))
                self.assertEqual(runs[-1].returncode, 1 if "# exit code 1" in line else 0, line + runs[-1].stderr)
            elif program == "paraview":
                self.assertTrue((self.folder / words[0].removeprefix("--state=")).exists())
            else:
                self.assertTrue(os.access(ROOT / program, os.X_OK), line)
        return runs

    def test_the_readme(self):
        self.assertIn("UYGUN.", self.follow("README.md", "--mesh-size", "0.25")[-1].stdout)

    def test_the_tutorial(self):
        shutil.copy(ROOT / "docs/marti.igs", self.folder)
        (self.folder / "marti.toml").write_text(blocks("docs/tutorial.md", "toml")[0])
        warnings = self.follow("docs/tutorial.md")[-1].stderr
        self.assertRegex(warnings, r'^warning: [^\n]*"fuel" takes the place of [^\n]*\n$')
        before, after = (json.loads((self.folder / f"{name}-results/results.json").read_text())
                         for name in ("marti", "sized"))
        girder = before["members"]["deck_girder"]
        self.assertGreater(min(girder["rule_utilisation"], girder["fe_utilisation"]), 1)
        self.assertLess(after["members"]["bottom"]["provided"], before["members"]["bottom"]["provided"])


if __name__ == "__main__":
    unittest.main()
