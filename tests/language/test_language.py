"""Turkish, in any user's surroundings. The program's path is in the environment, as MASTORI."""

import gettext
import os
import string
import subprocess
import tempfile
import unittest
from pathlib import Path

MASTORI = Path(os.environ["MASTORI"])
BARGE = (Path(__file__).resolve().parents[2] / "models/barge.toml").read_text()
LINES = Path(__file__).resolve().parents[2] / "models/barge-offsets.csv"


def fields(text):
    """Each one's number and format. A mixture of numbered and plain fields, which fmt refuses, gives None."""
    found = [(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name is not None]
    if len({bool(name) for name, _ in found}) > 1:
        return None
    return {(name or str(number), spec) for number, (name, spec) in enumerate(found)}


class Language(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (self.folder / LINES.name).write_bytes(LINES.read_bytes())

    def complaint(self, old, new, name="boat.toml", command="rules", language="tr", **variables):
        """What is said of the barge with one change, under a name of its own."""
        self.assertIn(old, BARGE)
        (self.folder / name).write_text(BARGE.replace(old, new))
        others = {key: value for key, value in os.environ.items() if not key.startswith(("LANG", "LC_"))}
        return subprocess.run([MASTORI, command, name, "--lang", language], cwd=self.folder, env=others | variables,
                              capture_output=True, encoding="utf-8", timeout=60).stderr

    def test_turkish_does_not_depend_on_the_name_of_the_file(self):
        for change, turkish in [(("breadth =", "breath ="), "bilinmeyen anahtar"),
                                (("frame_spacing = 0.5", "frame_spacing = 0.6"), "posta arası, kuralın 0.52 m")]:
            usual = self.complaint(*change)
            self.assertIn(turkish, usual)
            for name in ["boat", "my boat: the second", "{} {:g} {", "the file", "Çağrı"]:
                with self.subTest(name):
                    self.assertEqual(self.complaint(*change, name), usual.replace("boat.toml", name))

    def test_the_users_text_is_neither_translated_nor_a_format(self):
        for key in ["the file", "Add it", "{} {0:g} {", "member|deck"]:
            with self.subTest(key):
                self.assertIn(f'bilinmeyen anahtar "{key}"', self.complaint("breadth =", f'"{key}" ='))

    def test_the_flag_alone_chooses_the_language_in_both_programs(self):
        change = ("draught = ", "draught = -2.5 # ")
        for variables in [{}, {"LANG": "C"}, {"LC_ALL": "POSIX"}, {"LANG": "tr_TR.UTF-8", "LANGUAGE": "tr"},
                          {"LC_ALL": "de_DE.ISO-8859-1", "LANGUAGE": "de:en"}, {"LANG": "C.UTF-8", "LANGUAGE": "C"}]:
            for command in ["rules", "check"]:
                with self.subTest(command, **variables):
                    self.assertRegex(self.complaint(*change, command=command, **variables),
                                     r"^hata: .*draught = -2\.5.* dışında")
                    self.assertRegex(self.complaint(*change, command=command, language="en", **variables),
                                     r"^error: .*draught = -2\.5 is outside")

    def test_each_translation_has_the_fields_of_its_english(self):
        entries = gettext.translation("mastori", MASTORI.parent / "share/mastori/locale", ["tr"])._catalog
        self.assertGreater(len(entries), 1000)
        for key, turkish in entries.items():
            english = key[0] if isinstance(key, tuple) else key
            with self.subTest(english):
                self.assertEqual(fields(turkish), fields(english))


if __name__ == "__main__":
    unittest.main()
