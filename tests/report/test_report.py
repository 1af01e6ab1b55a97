"""Drives report.html as a reader would. The program's path is in the environment, as MASTORI."""

import json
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
        text = self.page.find("main").text
        for word in ("derin posta", "kemere", "döşek", "merkez iç omurga", "şiyer sırası", "puntel", "kesit modülü"):
            self.assertIn(word, text)
        self.assertNotRegex(text, r"\b(the|nan|inf)\b")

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
        place = self.page.find("#readout").text.split(" = ")[1].split(", ")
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
