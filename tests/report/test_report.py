"""Drives report.html as a reader would. The program's path is in the environment, as MASTORI."""

import base64
import hashlib
import json
import math
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from selenium.webdriver import ActionChains

from browser import Page

MODELS = Path(__file__).resolve().parents[2] / "models"
NAME = "Çağrı & <b>İ</b></script>"


class Report(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        shutil.copy(MODELS / "starter-offsets.csv", folder)
        vessel = (MODELS / "starter.toml").read_text().replace('"Starter"', f'"{NAME}"')
        (folder / "boat.toml").write_text(vessel.replace('"departure"', '"</script><!--{{#t}}=1+1"'))
        command = [os.environ["MASTORI"], "check", "boat.toml", "--mesh-size", "0.5", "--lang", "tr", "--json"]
        cls.folder = folder
        cls.results = json.loads(subprocess.run(command, cwd=folder, capture_output=True).stdout)
        cls.page = Page(folder / "boat-results" / "report.html")
        cls.addClassCleanup(cls.page.driver.quit)
        cls.page.wait_for_drawing("#view")
        cls.page.wait_for_drawing("#yard")

    def setUp(self):
        self.answer(lambda: self.page.run("document.getElementById('reset').click()"))

    def tearDown(self):
        self.assertEqual(self.page.console_errors(), [])

    def answer(self, action):
        before = self.page.times_drawn("#view")
        action()
        self.page.wait_for_drawing("#view", before)

    def test_it_asks_for_nothing(self):
        self.assertEqual(self.page.requests(), [])

    def test_names_stay_text(self):
        self.assertEqual(self.page.find("h1").text, NAME)
        self.assertIn(NAME, self.page.driver.title)
        self.assertEqual(self.page.run("return [document.querySelectorAll('b').length, document.scripts.length]"),
                         [0, 3])
        self.assertIn("</script><!--{{#t}}=1+1 sarkma", self.page.find("#case").text)

    def test_it_is_in_the_yards_words(self):
        text = self.own_words()
        for word in ("derin posta", "kemere", "döşek", "merkez iç omurga", "şiyer sırası", "puntel", "kesit modülü"):
            self.assertIn(word, text)
        self.assertNotRegex(text, r"\b(the|nan|inf)\b")

    def own_words(self):
        """Without the listings of the user's files."""
        return self.page.run("""const listings = document.querySelectorAll("pre, code");
            listings.forEach((each) => (each.hidden = true));
            const text = document.querySelector("main").innerText;
            listings.forEach((each) => (each.hidden = false));
            return text;""")

    def test_it_has_decimal_commas(self):
        text = self.own_words()
        self.assertEqual(re.findall(r"(?<![\d.])\d+\.\d+(?![\d.])", text), [])
        self.assertRegex(text, r"\d,\d\d; -?\d")

    def test_the_input_can_be_written_again(self):
        listed = self.page.run("return [...document.querySelectorAll('#input pre')].map((each) => each.textContent)")
        for name, text in zip(("boat.toml", "starter-offsets.csv"), listed[1:], strict=True):
            self.assertEqual(text, (self.folder / name).read_text())
            self.assertIn(hashlib.sha256(text.encode()).hexdigest(), self.page.find("#input").text)
        self.assertIn("material.young = 206000", listed[0])

    def test_a_frame_and_a_criterion_can_be_worked_by_hand(self):
        def numbers(text):
            return [float(each.replace(",", ".")) for each in re.findall(r"-?\d+(?:,\d+)?", text)]

        row = re.search(r"\nposta\nPosta.*?mevcut (.*?uzakta)", self.page.find("#formulas").text, re.DOTALL)[1]
        modulus, breadth, t, _, area, inertia, centroid, top = numbers(row)
        plate, arm = breadth * t / 100, (centroid + t / 2) / 10
        axis = area * arm / (area + plate)
        inertia += plate * (t / 10) ** 2 / 12 + plate * axis**2 + area * (arm - axis) ** 2
        self.assertAlmostEqual(inertia / ((top + t / 2) / 10 - axis) / modulus, 1, delta=0.005)

        gz = numbers(re.search(r"GZ, m (.*)", self.page.find("#stability").text)[1])
        simpson = math.radians(5) / 3 * sum(w * lever for w, lever in zip((1, 4, 2, 4, 2, 4, 1), gz))
        self.assertAlmostEqual(simpson, self.results["stability"]["conditions"][0]["criteria"][0]["value"], delta=0.001)

    def test_the_midship_figure_has_the_particulars(self):
        vessel = (self.folder / "boat.toml").read_text()
        for letter, key in (("B", "breadth"), ("H", "depth")):
            given = float(re.search(rf"^{key} = ([\d.]+)", vessel, re.MULTILINE)[1])
            self.assertIn(f"{letter} {1000 * given:.0f}", self.page.find("#midship").text)

    def test_it_prints_whole_on_a4_with_no_script(self):
        driver = self.page.driver
        first = driver.current_window_handle
        driver.switch_to.new_window()
        driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": True})
        driver.get(self.page.url)
        pdf = base64.b64decode(driver.execute_cdp_cmd("Page.printToPDF", {"preferCSSPageSize": True})["data"])
        driver.close()
        driver.switch_to.window(first)

        def poppler(*words):
            return subprocess.run(words, input=pdf, capture_output=True, check=True).stdout.decode()

        self.assertIn("(A4)", poppler("pdfinfo", "-"))
        self.assertEqual(poppler("pdfimages", "-list", "-").count("\n") - 2, 1 + 2 * len(self.results["cases"]))
        front = poppler("pdftotext", "-l", "1", "-", "-")
        for words in ("UYGUN", "en yüksek kullanım oranı", "Kontrol edilmeyenler", "değiştirilmemiştir"):
            self.assertIn(words, front)
        rights = [float(x) for x in re.findall(r'xMax="(.*?)"', poppler("pdftotext", "-bbox", "-", "-"))]
        self.assertLess(max(rights), 595 - 13 * 72 / 25.4)

    def test_each_control_changes_the_picture(self):
        pictures = [self.page.pixels("#view")]
        self.assertGreater(pictures[0][0], 2000)
        for control, value in (("#case", 0), ("#field", "vonMises"), ("#warp", 100), ("#cut-axis", 0), ("#cut", 60)):
            self.page.set(control, value)
            pictures.append(self.page.pixels("#view"))
        self.answer(lambda: self.page.run("document.querySelectorAll('#members input')[4].click()"))
        pictures.append(self.page.pixels("#view"))
        self.answer(ActionChains(self.page.driver).drag_and_drop_by_offset(self.page.find("#view"), 90, 20).perform)
        pictures.append(self.page.pixels("#view"))
        self.assertEqual(len({total for _, total in pictures}), len(pictures))

    def test_a_click_reads_an_element(self):
        self.page.set("#field", "thickness")
        self.answer(ActionChains(self.page.driver).click(self.page.find("#view")).perform)
        size, thickness = re.search(r"(\d+)(?: mm)? · Kalınlık, mm: (\d+)", self.page.find("#readout").text).groups()
        self.assertEqual(size, thickness)

    def test_a_row_jumps_to_its_hot_spot(self):
        self.answer(lambda: self.page.run("document.querySelector('.spot[data-member=\"14\"]').click()"))
        worst = max(self.results["members"]["deck_beam"]["checks"], key=lambda check: check["utilisation"])
        cases = [case["name"] for case in self.results["cases"]]
        self.assertEqual(int(self.page.find("#case").get_attribute("value")), cases.index(worst["case"]))
        place = self.page.find("#readout").text.split(" = ")[1].replace(",", ".").split("; ")
        for shown, found in zip(place, worst["at"], strict=True):
            self.assertAlmostEqual(float(shown), found, delta=0.006)

    def test_the_view_holds_the_results(self):
        shown = self.page.driver.execute_async_script("""
            Hull.read(JSON.parse(byId("scene").textContent)).then((hull) => arguments[0](
                ["utilisation", "deflection"].map((field) => largest(hull.field(field)))));""")
        members, cases = self.results["members"].values(), self.results["cases"]
        self.assertAlmostEqual(shown[0], max(member["fe_utilisation"] for member in members) + 0.005, delta=0.0051)
        self.assertAlmostEqual(shown[1] / max(1000 * case["max_deflection"] for case in cases), 1, delta=0.001)

    def test_the_hull_grows_stage_by_stage(self):
        covered = []
        for value in (0, 100, 200, 400, 600):
            self.page.set("#erection", value, "#yard")
            covered.append(self.page.pixels("#yard")[0])
        self.assertEqual(covered[0], 0)
        self.assertEqual(covered, sorted(set(covered)))


if __name__ == "__main__":
    unittest.main()
