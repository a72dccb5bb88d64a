"""Headless Chromium, and the command that writes the pages for it."""
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service

FLAGS = """--headless --use-angle=swiftshader --enable-unsafe-swiftshader --disable-quic --no-first-run
--disable-background-networking --disable-component-update --disable-sync
--disable-dev-shm-usage""".split()


def on_path(*names):
    for name in names:
        if path := shutil.which(name):
            return path
    sys.exit(f"{names[0]} is not on PATH; install Debian's chromium and chromium-driver")


class Browser:
    """Runs the command in a folder of its own, and opens the pages that it writes there."""

    def __init__(self, binary, width=1280, height=760):
        self.binary = Path(binary).resolve()
        self.temporary = tempfile.TemporaryDirectory()
        self.folder = Path(self.temporary.name)
        options = webdriver.ChromeOptions()
        options.binary_location = on_path("chromium", "chromium-browser")
        as_root = hasattr(os, "geteuid") and os.geteuid() == 0
        for flag in FLAGS + (["--no-sandbox"] if as_root else []):
            options.add_argument(flag)
        options.set_capability("goog:loggingPrefs", {"browser": "WARNING"})
        self.driver = webdriver.Chrome(service=Service(on_path("chromedriver")), options=options)
        self.resize(width, height)

    def close(self):
        self.driver.quit()
        self.temporary.cleanup()

    def resize(self, width, height):
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                    {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})

    def run(self, words, check=True):
        done = subprocess.run([self.binary, *words.split()], cwd=self.folder, capture_output=True, text=True,
                              timeout=300)
        if check and done.returncode:
            raise RuntimeError(f"breptopo {words}: {done.stderr}")
        return done

    def example(self, shape):
        """The name of a file that holds one of the command's examples."""
        if not (self.folder / f"{shape}.json").exists():
            self.run(f"example --shape {shape} -o {shape}.json")
        return f"{shape}.json"

    def open(self, page, fragment=""):
        self.driver.get("about:blank")
        self.driver.get(f"{(self.folder / page).as_uri()}#{fragment}")
        self.settle()

    def settle(self):
        """Waits until the page has drawn."""
        self.driver.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")

    def errors(self):
        return [entry["message"] for entry in self.driver.get_log("browser") if entry["level"] == "SEVERE"]
