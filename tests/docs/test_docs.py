"""The manual against the program, whose path is in the environment as MASTORI."""

import json
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

MASTORI = os.environ["MASTORI"]
ROOT = Path(__file__).resolve().parents[2]
PAGES = {page.name: page for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]}
MANUAL = "".join(page.read_text() for page in PAGES.values())


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page].read_text(), re.MULTILINE | re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


class Docs(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def mastori(self, *words):
        return subprocess.run([MASTORI, *words], cwd=self.folder, capture_output=True, text=True)

    def follow(self, page, *mesh_flags):
        """Runs the page's commands, and returns what each printed. Those after its first check take the flags."""
        runs = []
        for line in "".join(blocks(page, "sh")).splitlines():
            program, *words = shlex.split(line, comments=True)
            if program == "mastori":
                is_later = any(run.args[1] == "check" for run in runs) and words[0] != "draw"
                runs.append(self.mastori(*words, *(mesh_flags if is_later else ())))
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
        (self.folder / "marti.toml").write_text(blocks("tutorial.md", "toml")[0])
        warnings = self.follow("tutorial.md")[-1].stderr
        self.assertRegex(warnings, r'^warning: [^\n]*"fuel" takes the place of [^\n]*\n$')
        before, after = (json.loads((self.folder / f"{name}-results/results.json").read_text())
                         for name in ("marti", "sized"))
        girder = before["members"]["deck_girder"]
        self.assertGreater(min(girder["rule_utilisation"], girder["fe_utilisation"]), 1)
        self.assertLess(after["members"]["bottom"]["provided"], before["members"]["bottom"]["provided"])

    def test_the_tables_of_offsets(self):
        for table in blocks("offsets.md", "csv"):
            (self.folder / "a.csv").write_text(table)
            run = self.mastori("hydro", "a.csv", "--draught", "1.9")
            self.assertEqual((run.returncode, run.stderr), (0, ""), table)

    def test_every_command_and_flag_is_described(self):
        page = PAGES["commands.md"].read_text()
        commands = re.findall(r"^  ([a-z]+) ", self.mastori("--help").stdout, re.MULTILINE)
        self.assertCountEqual(re.findall(r"^\| `([a-z]+) [A-Z]", page, re.MULTILINE), commands)
        for_all = re.search(r"^All take .*", page, re.MULTILINE)[0]
        for command in commands:
            row = re.search(rf"^\| `{command} .*", page, re.MULTILINE)[0]
            flags = set(re.findall(r"^  (?:-\w,)?(--[\w-]+)", self.mastori(command, "--help").stdout, re.MULTILINE))
            self.assertCountEqual(flags - {"--output"}, set(re.findall(r"--[\w-]+", row + for_all)), command)

    def test_every_key_is_described(self):
        readers = "".join(file.read_text() for name in ("vessel", "analysis") for file in (ROOT / name).rglob("*.cpp"))
        keys = set(re.findall(r'"(\w+)"', "".join(re.findall(r"allow_only\(\s*\{.*?\}", readers, re.DOTALL))))
        self.assertGreater(len(keys), 90)
        self.assertEqual(keys - set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", MANUAL)))), set())

    def test_every_link_and_path_leads_somewhere(self):
        for page in PAGES.values():
            for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
                target = page.parent / path if path else page
                self.assertTrue(target.exists() and (not anchor or anchor in anchors(target)), (page, path, anchor))
        folders = "scripts|tests|base|solver|vessel|structure|library|rules|hydro|mesh|analysis|post"
        for path in re.findall(rf"`((?:{folders})/[\w./-]*)", MANUAL):
            self.assertTrue((ROOT / path).exists(), path)


if __name__ == "__main__":
    unittest.main()
