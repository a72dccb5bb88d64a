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
    "overview": ("flange", "view", "select=Face1&view=-62,33,1.4"),
    "fins": ("block", "view", "select=Face3&view=-62,42,1.1&panels=side"),
    "regions": ("cells", "view", "select=Edge1&colour=region&xray=1&view=-68,20,1.15&panels=side"),
    "instancing": ("flange", "view", "select=part&at=6.0&explode=0.3&view=-55,30,1.45"),
    "maximal": ("bracket", "maximal", "view=-40,24,1.1&panels=side"),
    "extraction": ("block", "extract face@5,5,20", "view=-55,35,1.05&panels="),
    "rib": ("bracket", "rib face@80,30,20 --move=14", "view=-35,24,1.1&panels="),
    "construction": ("bracket", "decompose", "step=1&panels=side"),
    "midsurface": ("bracket", "idealize", "view=-50,26,1.1&panels=side"),
}


def main(binary, *names):
    browser = Browser(binary)
    try:
        for name in names or PICTURES:
            shape, words, fragment = PICTURES[name]
            command, _, arguments = words.partition(" ")
            browser.run(f"{command} {browser.example(shape)} {arguments} -o page.html")
            browser.resize(*((1280, 720) if name == "overview" else (1040, 600)))
            browser.open("page.html", fragment)
            if errors := browser.errors():
                sys.exit(f"{name}: {errors}")
            picture = Image.open(io.BytesIO(browser.driver.get_screenshot_as_png())).convert("RGB")
            small = picture.quantize(256, method=Image.Quantize.MAXCOVERAGE, kmeans=1, dither=Image.Dither.NONE)
            small.save(ROOT / f"docs/pictures/{name}.png", optimize=True)
    finally:
        browser.close()


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) > 1 else sys.exit(__doc__)
