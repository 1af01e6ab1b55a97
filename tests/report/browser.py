"""Opens a page in headless Chromium."""

import json
import os
import shutil

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.support.ui import WebDriverWait

FLAGS = ["--headless", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-sync",
         "--disable-component-update", "--use-angle=swiftshader", "--enable-unsafe-swiftshader",
         "--window-size=1100,1000"]


class Page:
    def __init__(self, file):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in FLAGS + (["--no-sandbox"] if os.geteuid() == 0 else []):
            options.add_argument(flag)
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        self.driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        self.url = file.resolve().as_uri()
        self.driver.get(self.url)

    def run(self, script, *values):
        return self.driver.execute_script(script, *values)

    def find(self, selector):
        return self.driver.find_element("css selector", selector)

    def times_drawn(self, canvas):
        return int(self.find(canvas).get_attribute("data-drawn") or 0)

    def wait_for_drawing(self, canvas, after=0):
        WebDriverWait(self.driver, 60, 0.05).until(lambda _: self.times_drawn(canvas) > after)

    def set(self, control, value, canvas="#view"):
        """Moves a control, and waits for the canvas to answer."""
        before = self.times_drawn(canvas)
        self.run("arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
                 self.find(control), value)
        self.wait_for_drawing(canvas, before)

    def pixels(self, canvas):
        """How many are not white, and a sum that changes with the picture."""
        return self.run("""
            const copy = Object.assign(document.createElement("canvas"), {width: 250, height: 135}).getContext("2d");
            copy.drawImage(arguments[0], 0, 0, 250, 135);
            const pixels = new Uint32Array(copy.getImageData(0, 0, 250, 135).data.buffer);
            return [pixels.filter((pixel) => pixel !== 0xffffffff).length, pixels.reduce((a, b) => a + b, 0)];
            """, self.find(canvas))

    def console_errors(self):
        return [entry["message"] for entry in self.driver.get_log("browser") if entry["level"] == "SEVERE"]

    def requests(self):
        """All that the page asked for, besides itself and what it holds."""
        events = [json.loads(entry["message"])["message"] for entry in self.driver.get_log("performance")]
        asked = [event["params"] for event in events if event["method"] == "Network.requestWillBeSent"]
        urls = [each["request"]["url"] for each in asked if each["documentURL"] == self.url]
        assert self.url in urls, "the log of requests is not being kept"
        return [url for url in urls if url != self.url and not url.startswith("data:")]
