"""The manual against the program, whose path is in the environment as MASTORI."""

import os
import re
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
