"""Files as a release stored them still open, and give every JSON key that they gave then, with the same type.

Each folder holds one format's models, unchanged. Its keys.txt has a command on each line that starts at the margin, and
under it the keys of that command's result. The program's path is in the environment, as MASTORI.
"""

import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

KINDS = {bool: "flag", int: "number", float: "number", str: "text"}
BY_NAME = {"members", "scantlings", "displacements", "reactions", "timbers", "working"}


def keys_of(value, path=""):
    if isinstance(value, list):
        return {key for item in value for key in keys_of(item, path + "[]")}
    if isinstance(value, dict):
        named = path.rpartition(".")[2] in BY_NAME
        below = {key for name, item in value.items() for key in keys_of(item, f"{path}.{'*' if named else name}")}
        return below | {f"{path}.{name}" for name in value if named and not name.isdigit() and path.count(".") == 1}
    return {f"{path}: {KINDS[type(value)]}"}


class Compatibility(unittest.TestCase):
    def test_stored_files_give_their_keys(self):
        listings = list(Path(__file__).parent.glob("format-*/keys.txt"))
        self.assertTrue(listings)
        for listing in listings:
            folder = self.enterContext(tempfile.TemporaryDirectory())
            shutil.copytree(listing.parent, folder, dirs_exist_ok=True)
            for entry in re.split(r"\n(?=\S)", listing.read_text().strip()):
                command, *keys = entry.split("\n  ")
                with self.subTest(command):
                    run = subprocess.run([os.environ["MASTORI"], *command.split(), "--json"], cwd=folder,
                                         capture_output=True, text=True)
                    self.assertIn(run.returncode, (0, 1), run.stderr)
                    self.assertEqual(set(keys) - keys_of(json.loads(run.stdout)), set())

    def test_no_live_code_includes_the_released_headers(self):
        root = Path(__file__).resolve().parents[2]
        live = [file for folder in "base solver vessel structure rules hydro mesh analysis post cli library".split()
                for file in (root / folder).rglob("*.?pp") if "compat" not in file.parts]
        self.assertGreater(len(live), 200)
        for file in live:
            for header in re.findall(r'#include "(?:mastori/)?(.*)"', file.read_text()):
                self.assertTrue((root / header).exists() and "compat" not in header, (file, header))


if __name__ == "__main__":
    unittest.main()
