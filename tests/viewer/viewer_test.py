"""viewer_test.py BREPTOPO [unittest's arguments]: clicks through the command's pages in Chromium."""
import io
import json
import re
import sys
import unittest

from PIL import Image
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select

from browser import Browser

BINARY = sys.argv.pop(1) if len(sys.argv) > 1 else sys.exit(__doc__)


def is_orange(r, g, b):
    return r > 180 and r - 35 > g > b + 20


def is_red(r, g, b):
    return r > g + 70 and abs(g - b) < 25


def is_blue(r, g, b):
    return b > r + 50


def is_green(r, g, b):
    return g > r + 40 and g > b + 15


def is_grey(r, g, b):
    return max(r, g, b) - min(r, g, b) < 30


class Viewer(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser(BINARY, 1200, 700)
        cls.driver = cls.browser.driver
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self):
        self.assertEqual(self.browser.errors(), [])

    def show(self, command, shape, arguments="", fragment=""):
        file = shape if "." in shape else self.browser.example(shape)
        done = self.browser.run(f"{command} {file} {arguments} -o page.html")
        self.browser.open("page.html", fragment)
        return done

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def text(self, selector):
        return self.all(selector)[0].text

    def click(self, selector, text=""):
        next(element for element in self.all(selector) if text in element.text).click()

    def spot(self, point, pane=0):
        """Where a point of the model is in the window."""
        return self.driver.execute_script(
            """const [x, y] = stage.project(vector(...arguments[0]).applyMatrix4(stage.frame), arguments[1]);
               const box = stage.canvas.getBoundingClientRect();
               return [Math.round(box.x + x), Math.round(box.y + y)];""", point, pane)

    def click_model(self, point, pane=0):
        actions = ActionChains(self.driver, duration=0)
        actions.w3c_actions.pointer_action.move_to_location(*self.spot(point, pane)).click()
        actions.perform()
        return self.text("#selected")

    def colour_at(self, point, pane=0):
        self.browser.settle()
        picture = Image.open(io.BytesIO(self.driver.get_screenshot_as_png()))
        return picture.convert("RGB").getpixel(tuple(self.spot(point, pane)))

    def assert_colour(self, test, point, pane=0):
        colour = self.colour_at(point, pane)
        self.assertTrue(test(*colour), f"{test.__name__} fails for {colour} at {point}")

    def name_by_command(self, file, entity):
        report = json.loads(self.browser.run(f"extract {file} {entity} --json").stdout)
        return next(name for name in report["removed"] if name.lower().startswith(entity[:4]))

    def test_a_selection_shows_in_the_model_the_tree_and_the_graph(self):
        self.show("view", "block")
        self.assert_colour(is_blue, [10, 18, 20])
        top = self.click_model([10, 18, 20])
        self.assertEqual(top, self.name_by_command("block.json", "face@10,18,20"))
        self.assertIn(top, self.text("#tree [aria-selected=true]"))
        self.assertEqual(self.all("#graph .selected")[0].get_attribute("data-name"), top)
        self.assertRegex(self.text("#inspector"), r"(?s)outer.*inner|inner.*outer")
        self.assert_colour(is_orange, [40, 18, 20])
        self.assertEqual(len(self.all("#tags span")), 5 + 1)  # the fins and the normal
        words = re.search(r"face@\S+", self.text("#inspector"))[0]
        self.assertEqual(self.name_by_command("block.json", words), top)

        front = self.name_by_command("block.json", "face@25,0,10")
        self.click(f"#tree [data-name={front}]")
        self.assert_colour(is_orange, [25, 0, 10])
        self.assert_colour(is_blue, [40, 18, 20])
        edge = self.all("#graph [data-name^=Edge]")[0]
        name = edge.get_attribute("data-name")
        edge.click()
        self.assertIn(name, self.text("#tree [aria-selected=true]"))
        self.assertRegex(self.click_model([50, 0, 20]), r"^Vertex")
        self.assertIn("50, 0, 20", self.text("#inspector"))

    def test_fin_arrows_lie_inside_their_face_and_run_anticlockwise(self):
        self.show("view", "block")
        self.click_model([25, 0, 10])
        arrows = self.driver.execute_script(
            """const {item, sketch} = stage.highlights[0];
               const at = (i) => pointAt(sketch.stroke.buffers.position.array, i).add(vector(...item.body.origin));
               return sketch.spans.filter((span) => span.style[0] === ink(0) && span.end - span.first === 4)
                 .map((span) => [at(span.first).toArray(), at(span.end - 1).toArray()]);""")
        self.assertEqual(len(arrows), 4)
        for (x0, _, z0), (x1, _, z1) in arrows:
            self.assertTrue(0.1 < x0 < 49.9 and 0.1 < z0 < 19.9)
            self.assertGreater((x0 - 25) * (z1 - 10) - (z0 - 10) * (x1 - 25), 0)

    def test_a_general_body_shows_why_and_its_radial_order(self):
        self.show("view", "cells")
        for reason in ["More than two faces meet", "solid on both sides", "bounds nothing"]:
            self.assertIn(reason, self.text("#inspector"))
        self.assertEqual(len(self.all("#tree [data-name^=region]")), 4)
        self.click_model([30, 3, 24])
        self.assertEqual(len(self.all(".dial li")), 4)
        sectors = [sector.text for sector in self.all(".dial .sector")]
        self.assertIn("solid solid void void", " ".join(sectors * 2))
        self.click(".dial .sector text", "solid")
        self.assertRegex(self.text("#inspector h2"), r"region \d\s*solid")

    def test_instances_share_their_triangles_and_keep_the_commands_names(self):
        self.browser.run("example -o brackets.step")
        self.show("view", "brackets.step")
        self.assertEqual(self.driver.execute_script("return stage.batches[0].map((b) => b.places.length)"), [2])
        self.assertIn("×2", self.text("#graph"))
        self.assertEqual(self.click_model([-90, 10, 4]), self.name_by_command("brackets.step", "face@-90,10,4"))
        self.all("#tree [data-name=Bracket]")[0].click()
        self.assert_colour(is_orange, [70, 10, 4])
        self.assert_colour(is_blue, [-90, 10, 4])
        self.click("#toggles button", "Isolate")
        self.assert_colour(is_grey, [-90, 10, 4])

    def test_colours_by_maximal_face_and_convexity(self):
        self.show("maximal", "bracket")
        pieces = [[40, 28, 20], [40, 10, 4], [2, 0, 2], [2, 0, 30], [40, 0, 2]]
        self.assertEqual(len({self.click_model(point) for point in pieces}), len(pieces))
        ActionChains(self.driver).send_keys(Keys.ESCAPE).perform()
        self.assertEqual(self.colour_at([2, 0, 30]), self.colour_at([40, 0, 2]))
        self.assertFalse(is_grey(*self.colour_at([40, 0, 2])))
        Select(self.all("#colour")[0]).select_by_value("convexity")
        self.assert_colour(is_red, [40, 28, 4])
        self.assert_colour(is_blue, [40, 0, 4])

    def test_colours_by_feature_and_shows_its_figures(self):
        self.show("view", "block", fragment="colour=feature&view=-90,50,1")
        self.assertEqual(self.text("#legend").strip(), "hole")
        self.assert_colour(is_green, [25, 27, 16])
        self.assert_colour(is_grey, [10, 18, 20])
        self.click_model([25, 27, 16])
        self.assertRegex(self.text("#inspector"), "Diameter\n18\nDepth\n20\nBottom\nthrough\nSteps\nbore ⌀18, 20 deep")
        self.click_model([10, 18, 20])
        self.assertNotIn("Diameter", self.text("#inspector"))

    def test_merge_links_before_and_after(self):
        report = json.loads(self.show("merge", "bracket", "--json", "view=-90,0,1.4&panels=side").stdout)
        self.assertRegex(self.text("#captions"),
                         f"Before\n{report['faces_before']} faces.*\nAfter\n{report['faces_after']} faces")
        self.click_model([40, 0, 2])
        self.assertIn("merged", self.text("#inspector"))
        self.assert_colour(is_orange, [2, 0, 30], pane=1)
        self.assert_colour(is_blue, [2, 0, 30], pane=0)
        self.click("#layouts button", "After")
        self.assertNotIn("Before", self.text("#captions"))

    def test_extract_marks_only_the_instance_that_it_edits(self):
        self.show("extract", "brackets", "face@70,10,4", "layout=before")
        self.assert_colour(is_red, [70, 10, 4])
        self.assert_colour(is_grey, [-90, 50, 4])
        self.show("extract", "flange", "Compound2", "layout=before&view=top")
        self.assert_colour(is_red, [38, 0, 11.5])
        self.assert_colour(is_grey, [-38, 0, 11.5])
        self.show("extract", "brackets", "Solid1 Solid2")
        self.assertIn("After\n0 faces", self.text("#captions"))

    def test_rib_shows_the_moved_piece(self):
        self.show("rib", "bracket", "face@80,30,20 --move=12", "layout=after")
        self.click_model([86, 28, 17])
        self.assertRegex(self.text("#inspector"), "Fate\n(created|modified)")

    def test_a_construction_steps_back_and_forth(self):
        self.show("decompose", "bracket")
        steps = self.text("#steps")
        self.assertRegex(steps, r"Step (\d) of \1")
        whole = self.text("#captions")
        self.click("#back")
        self.assertNotEqual(self.text("#captions"), whole)
        self.click("#graph .node", "nothing")
        self.assertIn("\n0 faces", self.text("#captions"))
        self.assert_colour(is_grey, [70, 10, 4])
        self.click("#graph .node", "solid")
        self.assertEqual(self.text("#steps"), steps)
        self.click_model([30, 10, 4])
        self.assertRegex(self.text("#inspector"), r"in P\d")

    def test_another_tree_is_followed_and_kept_in_the_fragment(self):
        self.show("decompose", "flange", fragment="step=1&colour=morphology")
        self.assertIn("volume", self.text("#legend"))
        first = self.text("#steps")
        for note in range(len(self.all("#graph text.note"))):
            self.all("#graph text.note")[note].click()
            if "route=" in self.driver.current_url:
                break
        other = self.text("#steps")
        self.assertNotEqual(other, first)
        self.assertIn("route=", self.driver.current_url)
        self.browser.open("page.html", self.driver.current_url.split("#")[1])
        self.assertEqual(self.text("#steps"), other)

    def test_mid_surfaces_show_through_the_solid(self):
        self.show("idealize", "bracket")
        self.assertFalse(is_grey(*self.colour_at([30, 10, 2])))
        self.click_model([30, 10, 2])
        self.assertRegex(self.text("#inspector"), r"(?s)Thickness\n4\n.*Class\n(plate|profile)")

    def test_the_fragment_holds_the_state(self):
        self.show("view", "brackets", fragment="select=Face40&colour=convexity&view=top&graph=faces")
        self.assertEqual(self.text("#selected"), "Face40")
        self.assertIn("concave", self.text("#legend"))
        self.click("#inspector .chip", " · ")
        ActionChains(self.driver, duration=0).drag_and_drop_by_offset(self.all("#canvas")[0], 40, -60).perform()
        self.click("#toggles button", "X-ray")
        fin, spot = self.text("#inspector"), self.spot([80, 0, 0])
        self.browser.open("page.html", self.driver.current_url.split("#")[1])
        self.assertEqual(self.text("#inspector"), fin)
        for before, after in zip(spot, self.spot([80, 0, 0])):
            self.assertAlmostEqual(before, after, delta=4)
        self.browser.open("page.html", "select=Face999&colour=constructor&view=a,b&at=7.7&step=-1&layout=x")
        self.assertEqual(self.text("#selected"), "Two brackets")

    def test_names_stay_text_and_the_page_fetches_nothing(self):
        name = "</script><b>"
        model = (self.browser.folder / self.browser.example("brackets")).read_text()
        model = model.replace('"Bracket"', json.dumps(name)).replace("Two brackets", "<!--<script>{{data}}")
        (self.browser.folder / "<b>.json").write_text(model)
        self.show("view", "<b>.json")
        self.click("#tree .row", name)
        self.assertEqual(self.text("#selected"), name)
        self.assertIn(name, self.text("#graph"))
        self.assertIn("<!--<script>{{data}}", self.text("#tree"))
        self.assertEqual([element.text for element in self.all("b")], ["breptopo"])
        self.assertEqual(self.driver.execute_script("return performance.getEntriesByType('resource')"), [])
        self.assertIn("Permission is hereby granted", (self.browser.folder / "page.html").read_text())

    def test_a_face_that_cannot_be_meshed_is_reported_and_drawn_by_its_edges(self):
        model = (self.browser.folder / self.browser.example("block")).read_text()
        holed = re.sub(r'"surface":\d+,(?=.*"senses":"\+--\+")', "", model)  # the bore
        (self.browser.folder / "bare.json").write_text(holed)
        self.assertRegex(self.show("view", "bare.json").stderr, r"could not be meshed: [Ff]ace ?\d\n")
        self.assertIn("could not be meshed", self.text("#inspector"))
        self.assert_colour(is_blue, [10, 18, 20])
        self.click_model([25, 27, 20])
        self.assertIn("circle", self.text("#inspector h2"))
        for face in range(2):
            self.all(".dial li .chip:last-child")[face].click()
            if "not meshed" in self.text("#inspector h2"):
                return
            self.click_model([25, 27, 20])
        self.fail("neither face at the rim is marked as not meshed")

    def test_view_writes_only_pages(self):
        block = self.browser.example("block")
        for words in [f"view {block}", f"view {block} -o a.step", f"maximal {block} -o a.step",
                      "view absent.step -o a.html", "example --shape teapot -o a.step"]:
            self.assertEqual(self.browser.run(words, check=False).returncode, 2, words)
        self.assertEqual(list(self.browser.folder.glob("a.*")), [])


if __name__ == "__main__":
    unittest.main()
