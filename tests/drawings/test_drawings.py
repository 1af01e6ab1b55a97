"""Reads what `draw` writes with other programs. The program's path is in the environment, as MASTORI."""

import hashlib
import json
import math
import os
import re
import shutil
import subprocess
import tempfile
import unittest
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import ezdxf
import openpyxl

MODELS = Path(__file__).resolve().parents[2] / "models"
NAME = "=1+1 Çağrı 2.5 <b>%%c \\P"
BOX = """name = '%s'
[particulars]
length = 12
breadth = 4
depth = 2.5
draught = 1.5
speed = 8
[hull]
offsets = "box.csv"
[structure]
frame_spacing = 0.5
floor_height = 0.5
bulkheads = [4.0, 10.5]
web_frames = [7.0]
deck_girders = [1.0]
[scantlings]
deck = 6
bulkhead = 7.5
frame = "L 75x50x6"
deck_beam = "FB 100x10"
[[zone]]
x = [8, 12]
deck = 8
[brackets]
beam_knee = { arm = 200, thickness = 8 }
[[hatch]]
name = "fish hatch"
x = [5.0, 6.5]
y = [-1.0, 1.0]
[[opening]]
name = "vent"
in = "deck"
at = [9.25, 1.5, 2.5]
size = [0.12, 0.12]
[[opening]]
name = "limber"
in = "floor"
at = [9.0, 0.5, 0.25]
size = [0.3, 0.25]
[[opening]]
name = "port"
in = "side"
at = [7.75, 2.0, 1.3]
size = [0.4, 0.3]
[[house]]
name = "@SUM(A1) 1.5"
x = [1.0, 3.0]
y = [-1.0, 1.0]
height = 2
""" % NAME


def mastori(folder, *words):
    return subprocess.run([os.environ["MASTORI"], *words], cwd=folder, capture_output=True, text=True)


def lines_on(drawing, layer):
    return [[point[:2] for point in line.get_points()]
            for line in drawing.modelspace().query(f'LWPOLYLINE[layer=="{layer}"]')]


def bounds(lines):
    xs, ys = zip(*(point for line in lines for point in line))
    return [round(value, 1) for value in (min(xs), max(xs), min(ys), max(ys))]


def words_in(drawing):
    return [re.sub(r"\\U\+(\w{4})", lambda code: chr(int(code[1], 16)), text.dxf.text)
            for text in drawing.modelspace().query("TEXT")]


def cuts(a, b, box):
    """Whether a straight piece enters a box, by clipping it to each side."""
    start, end = 0, 1
    for axis in (0, 1):
        step, low, high = b[axis] - a[axis], box[axis] - a[axis], box[axis + 2] - a[axis]
        if step == 0 and not low < 0 < high:
            return False
        if step != 0:
            start, end = max(start, min(low / step, high / step)), min(end, max(low / step, high / step))
    return start < end


class Box(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        (cls.folder / "box.toml").write_text(BOX)
        (cls.folder / "box.csv").write_text(
            "x,y,z,knuckle\n" + "".join(f"{x},0,0,\n{x},2,0,bilge\n{x},2,2.5,\n" for x in (0, 6, 12)))
        cls.result = json.loads(mastori(cls.folder, "draw", "box.toml", "-o", "out", "--json").stdout)
        cls.out = cls.folder / "out"
        cls.book = openpyxl.load_workbook(cls.out / "steel.xlsx")

    def sheet(self, name, folder=None):
        return ezdxf.readfile(next((folder or self.out).glob(f"??-{name}.dxf")))

    def pieces(self, member):
        return [row for row in self.book.worksheets[0].iter_rows(values_only=True) if row[0] == member]

    def test_it_has_each_sheet_in_each_format(self):
        names = [sheet["name"] for sheet in self.result["sheets"]]
        self.assertEqual([name[3:] for name in names], [
            "midship-section", "web-frame", "frame-0", "frame-2", "frame-6", "frame-8", "frame-18", "frame-21",
            "frame-24", "profile", "main-deck", "deck-of-part1", "bottom", "shell-expansion",
            "shell-expansion-starboard", "lines-plan"])
        for name in names:
            drawing = ezdxf.readfile(self.out / f"{name}.dxf")
            audit = drawing.audit()
            # dxflib writes its standard dictionaries without their owners, which readers fill in.
            mended = [fix.message for fix in audit.fixes if "owner handle" not in fix.message]
            self.assertEqual((audit.errors, mended, drawing.units), ([], [], ezdxf.units.MM), name)
            self.assertEqual(ElementTree.parse(self.out / f"{name}.svg").getroot().get("width"), "420.00mm")
        facts = subprocess.check_output(["pdfinfo", self.out / "drawings.pdf"], text=True)
        self.assertRegex(facts, rf"(?s)Pages: +{len(names)}\n.*\(A3\)")

    def test_lengths_in_the_dxf_are_the_models(self):
        self.assertEqual(bounds(lines_on(self.sheet("midship-section"), "PLATING_CUT")), [-2000, 2000, 0, 2500])
        self.assertEqual(bounds(lines_on(self.sheet("profile"), "PLATING_CUT")), [0, 12000, 0, 4500])
        self.assertEqual(bounds(lines_on(self.sheet("shell-expansion"), "EDGES")), [0, 12000, 0, 4500])
        deck = self.sheet("main-deck")
        self.assertEqual(bounds(lines_on(deck, "OPENINGS")[:1]), [5000, 6500, -1000, 1000])
        self.assertEqual(bounds(lines_on(deck, "SEAMS")), [8000, 8000, -2000, 2000])
        beam = [line for line in lines_on(deck, "STIFFENERS") if round(line[0][0]) == 5500]
        self.assertAlmostEqual(sum(math.dist(line[0], line[-1]) for line in beam), 2000, 1)
        under = [bounds([line])[0] for line in lines_on(deck, "PLATING_BEYOND")]
        self.assertEqual(set(under), {0, 4000, 10500, 12000})

    def test_sizes_and_dimensions_are_real_text(self):
        self.assertLessEqual({"B 4000", "H 2500", "T 1500", "frame L 75x50x6", "beam knee 200x200x8", NAME},
                             set(words_in(self.sheet("midship-section"))))
        self.assertLessEqual({"deck 6 mm (fr. 0…16)", "deck 8 mm (fr. 16…24)", "fish hatch 1500 × 2000"},
                             set(words_in(self.sheet("main-deck"))))
        self.assertTrue(any(re.fullmatch(r"side [\d.]+ mm\*", words) for words in words_in(self.sheet("web-frame"))))
        self.assertNotIn("%%", "".join(file.read_text() for file in self.out.glob("*.dxf")))
        self.assertIn(NAME, ElementTree.parse(self.out / "01-midship-section.svg").getroot().itertext())

    def test_the_floors_face_bars_are_one_run_beside_the_girders(self):
        labels = [words for words in words_in(self.sheet("bottom")) if words.startswith("face bar FB")]
        self.assertEqual(sorted(re.search(r"\(fr. (.*)", label)[1] for label in labels), ["0…24)", "1…23)"])

    def test_every_opening_is_on_a_sheet_at_the_size_that_the_file_gives(self):
        self.assertIn("vent 120 × 120, R 12", words_in(self.sheet("main-deck")))
        self.assertIn("limber 300 × 250, R 25", words_in(self.sheet("frame-18")))
        self.assertIn("port 400 × 300, modelled as 500 × 300, R 30", words_in(self.sheet("shell-expansion")))

    def test_the_digest_is_that_of_the_files(self):
        digests = "".join(hashlib.sha256((self.folder / name).read_bytes()).hexdigest() + "\n"
                          for name in ("box.toml", "box.csv"))
        self.assertEqual(self.result["digest"], hashlib.sha256(digests.encode()).hexdigest())
        self.assertIn(self.result["digest"][:16], " ".join(words_in(self.sheet("bottom"))))

    def test_the_cutting_list(self):
        self.assertAlmostEqual(sum(row[9] for row in self.pieces("deck")), 7.85 * (6 * (32 - 3) + 8 * 16), 3)
        bulkhead = next(row for row in self.pieces("bulkhead") if row[3] == "8")
        self.assertEqual(bulkhead[5:8], (2, 2000, 2500))
        for found, wanted in zip(bulkhead[9:], (7.85 * 7.5 * 10, 4, 0, 1.25), strict=True):
            self.assertAlmostEqual(found, wanted, 6)
        beam = next(row for row in self.pieces("deck beam") if row[3] == "11")
        self.assertEqual(beam[5:7], (2, 1000))
        self.assertAlmostEqual(beam[9], 7.85 * 2, 6)
        self.assertAlmostEqual(beam[12], 2.5 - 0.053, 6)
        self.assertEqual(sum(row[5] for row in self.pieces("beam knee")), 2 * (23 - 3))

    def test_the_weights_add_up_to_those_of_check(self):
        total = list(self.book.worksheets[1].iter_rows(values_only=True))[-1]
        checked = json.loads(mastori(self.folder, "check", "box.toml", "--json", "--mesh-size", "0.5").stdout)
        self.assertAlmostEqual(total[1] / sum(1000 * item["mass"] for item in checked["steel"]), 1, delta=0.001)

    def test_names_are_no_formulas(self):
        cells = [cell for page in self.book for row in page.iter_rows() for cell in row]
        self.assertNotIn("f", {cell.data_type for cell in cells})
        self.assertLessEqual({NAME, "@SUM(A1) 1.5 top"}, {cell.value for cell in cells})

    def test_a_second_run_in_turkish_leaves_no_old_sheet(self):
        again = shutil.copytree(self.out, self.folder / "again")
        (again / "99-my-own.dxf").write_text("mine")
        (self.folder / "moved.toml").write_text(BOX.replace("[4.0, 10.5]", "[4.5, 10.5]"))
        self.assertEqual(mastori(self.folder, "draw", "moved.toml", "-o", "again", "--lang", "tr").returncode, 0)
        self.assertEqual(list(again.glob("*frame-8.*")), [])
        self.assertTrue((again / "99-my-own.dxf").exists())
        self.assertLessEqual({"perde 7,5 mm", NAME}, set(words_in(self.sheet("frame-9", again))))
        self.assertIn("Güverte: @SUM(A1) 1.5", words_in(self.sheet("deck-of-part1", again)))

    def test_the_dxf_of_lines_stays_in_metres(self):
        mastori(self.folder, "lines", "box.toml", "-o", "read.csv")
        drawing = ezdxf.readfile(self.folder / "read.dxf")
        self.assertEqual((drawing.units, bounds(lines_on(drawing, "SECTIONS"))[:2]), (ezdxf.units.M, [4, 8]))


class RealBoat(unittest.TestCase):
    def test_no_text_touches_other_text_or_a_line(self):
        """Poppler says where the words are, and ezdxf where the lines are."""
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        boat = os.environ.get("BOAT", "scalloper12")
        run = mastori(folder, "draw", MODELS / f"{boat}.toml", "-o", ".", "--json", "--lang", "tr")
        pages = subprocess.check_output(["pdftotext", "-bbox", "drawings.pdf", "-"], cwd=folder, text=True)
        for sheet, page in zip(json.loads(run.stdout)["sheets"], pages.split("<page ")[1:], strict=True):
            drawing = ezdxf.readfile(folder / f"{sheet['name']}.dxf")
            self.assertEqual(drawing.audit().errors, [])
            left, _, _, top = bounds(lines_on(drawing, "TITLE_BLOCK"))
            lines = [[(10 + (x - left) / sheet["scale"], 10 + (top - y) / sheet["scale"]) for x, y, *_ in line]
                     for line in drawing.modelspace().query("LWPOLYLINE")]
            words = []
            for found in re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)"', page):
                x0, y0, x1, y1 = (float(value) * 25.4 / 72 for value in found)
                words.append((x0 + 0.1, y0 + 0.1, x1 - 0.1, y1 - 0.1))
            self.assertGreater(len(words), 50)
            for i, box in enumerate(words):
                self.assertTrue(10 < box[0] and box[2] < 410 and 10 < box[1] and box[3] < 287, (sheet, box))
                for other in words[:i]:
                    self.assertFalse(box[0] < other[2] and other[0] < box[2] and box[1] < other[3]
                                     and other[1] < box[3], (sheet, box))
            for line in lines:
                xs, ys = zip(*line)
                near = [box for box in words
                        if box[0] < max(xs) and min(xs) < box[2] and box[1] < max(ys) and min(ys) < box[3]]
                for box in near:
                    self.assertFalse(any(cuts(a, b, box) for a, b in zip(line, line[1:])), (sheet, box))


if __name__ == "__main__":
    unittest.main()
