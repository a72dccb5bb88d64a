"""pictures.py BREPTOPO [NAME...]: makes the manual's pictures in docs/pictures/."""
import io
import sys
from pathlib import Path

from PIL import Image

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "tests/viewer"))
from browser import Browser  # noqa: E402

# The example's shape, the command with its arguments, and the page's fragment.
PICTURES = {
    "overview": ("flange", "view", "select=Face14&view=-103,26,1.42"),
    "fins": ("block", "view", "select=Face3&view=-62,42,1.05&panels=side"),
    "regions": ("cells", "view", "select=Edge2&colour=region&xray=1&view=-66,22,1.15&panels=side"),
    "instancing": ("flange", "view", "select=part&at=6.0&explode=0.3&view=-55,30,1.45"),
    "maximal": ("bracket", "maximal", "view=-132,-22,1.05&panels=side"),
    "extraction": ("block", "extract face@5,5,20", "view=-55,35,0.95&panels="),
    "rib": ("bracket", "rib face@80,30,20 --move=14", "view=-32,24,1.05&panels="),
    "construction": ("flange", "decompose", "explode=0.35&layout=result&view=-70,28,1.4&panels=side"),
    "midsurface": ("flange", "idealize", "view=-103,30,1.45&panels=side"),
}


def main(binary, *names):
    browser = Browser(binary)
    try:
        for name in names or PICTURES:
            shape, words, fragment = PICTURES[name]
            command, _, arguments = words.partition(" ")
            file = browser.example(shape)
            if command == "rib":  # the lesson starts from faces that are whole
                browser.run(f"merge {file} -o merged.json")
                file = "merged.json"
            browser.run(f"{command} {file} {arguments} -o page.html")
            browser.resize(*((1280, 720) if name == "overview" else (1040, 660)))
            browser.open("page.html", fragment)
            if errors := browser.errors():
                sys.exit(f"{name}: {errors}")
            picture = Image.open(io.BytesIO(browser.driver.get_screenshot_as_png())).convert("RGB")
            small = picture.quantize(256, method=Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE)
            small.save(ROOT / f"docs/pictures/{name}.png", optimize=True)
    finally:
        browser.close()


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) > 1 else sys.exit(__doc__)
