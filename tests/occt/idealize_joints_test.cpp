#include "support/idealizations.hpp"

#include <breptopo/model/body_type.hpp>

#include <numbers>

namespace breptopo::idealize_joints_test {

using namespace test::idealizations;
using doctest::Approx;
using std::numbers::pi;
using test::block;
using test::rod;

TEST_CASE("a butt joint moves to one plane, and keeps the thickness on each side") {
  const Extrusions parts{floor_plate, block({200, 0, 0}, {300, 100, 2})};
  const Idealization model = idealized(parts);
  CHECK(joints(model) == "butt ");
  CHECK(model.shell_volume == Approx(100000));
  check_material(model, {50, 50, 2}, 0, 4);
  check_material(model, {250, 50, 2}, 0, 2);

  const Idealization stepped = idealized(parts, {.move_surfaces = false});
  CHECK(joints(stepped) == "butt+link ");
  check_material(stepped, {250, 50, 1}, 0, 2);

  const Idealization pipe =
      idealized({tube({0, 0, 0}, {0, 0, 100}, 23, 19), tube({0, 0, 100}, {0, 0, 150}, 21, 19)});
  CHECK(joints(pipe) == "butt ");
  CHECK(pipe.shell_area == Approx(2 * pi * 21 * 150));
}

TEST_CASE("a lap joint adds the thicknesses, or gets linking strips") {
  const Extrusions parts{floor_plate, block({170, 20, 4}, {300, 80, 6})};
  const Idealization model = idealized(parts);
  CHECK(joints(model) == "lap ");
  CHECK(model.shell_volume == Approx(80000 + 130 * 60 * 2));
  check_material(model, {180, 50, 2}, 0, 6);
  check_material(model, {250, 50, 2}, 4, 6);

  const Idealization linked = idealized(parts, {.move_surfaces = false});
  CHECK(joints(linked) == "lap+link ");
  CHECK(linked.shell_volume == Approx(model.shell_volume));

  const Extrusions sleeve{tube({0, 0, 0}, {0, 0, 100}, 21, 19),
                          tube({0, 0, 80}, {0, 0, 150}, 23, 21)};
  CHECK(idealized(sleeve).shell_area == Approx(2 * pi * 20 * 150));
  CHECK(joints(idealized(sleeve, {.move_surfaces = false})) == "lap+link ");
}

TEST_CASE("the prongs of a fork stay apart") {
  const Idealization model = idealized(
      {floor_plate, block({170, 0, 4}, {300, 100, 6}), block({170, 0, -2}, {300, 100, 0})});
  CHECK(model.shell_volume == Approx(80000 + 2 * 26000));
  check_material(model, {250, 50, 5}, 4, 6);
  check_material(model, {250, 50, -1}, -2, 0);
}

TEST_CASE("a T joint extends the abutting surface") {
  const Idealization rib = idealized({floor_plate, block({40, 48, 4}, {160, 52, 54})});
  CHECK(joints(rib) == "tee ");
  CHECK(rib.shell_area == Approx(26240));

  const Idealization stack = idealized({floor_plate, tube({100, 50, 4}, {100, 50, 64}, 21, 19)});
  CHECK(joints(stack) == "tee ");
  CHECK(stack.shell_area == Approx(20000 + 40 * pi * 62));

  const Idealization baffle =
      idealized({tube({0, 0, 0}, {0, 0, 100}, 41, 39), rod({0, 0, 50}, {0, 0, 52}, 39)});
  CHECK(baffle.shell_area == Approx(8000 * pi + 1600 * pi));

  const Frame side{Vec3(0, 80, 0), Vec3::UnitX(), Vec3::UnitZ(), -Vec3::UnitY()};
  const Idealization leaning =
      idealized({floor_plate, {side, polygon_contour({{50, 4}, {54, 4}, {94, 44}, {90, 44}}), 60}});
  CHECK(leaning.shell_area == Approx(20000 + 60 * 42 * std::sqrt(2)));
}

TEST_CASE("ribs that nearly continue each other through a wall are lined up") {
  const Idealization model =
      idealized({floor_plate, block({0, 48, 4}, {200, 52, 64}), block({0, 49, -50}, {200, 53, 0})});
  CHECK(model.body.faces().size() == 4);
  CHECK(edges_with(model, 4) == 1);
}

TEST_CASE("an L joint leaves no sliver, whichever plate has the corner") {
  for (const Extrusions& parts :
       {Extrusions{floor_plate, block({0, 0, 4}, {4, 100, 60})},
        Extrusions{floor_plate, block({0, 0, 0}, {4, 100, 60})},
        Extrusions{block({4, 0, 0}, {200, 100, 4}), block({0, 0, 0}, {4, 100, 60})}}) {
    const Idealization model = idealized(parts);
    CHECK(joints(model) == "corner ");
    CHECK(body_type(model.body) == BodyType::sheet);
    CHECK(model.shell_area == Approx(100 * (198 + 58)));
  }
  // Along part of a border, the wall moves to it.
  const Idealization partial = idealized({floor_plate, block({0, 20, 4}, {4, 80, 60})});
  CHECK(joints(partial) == "corner ");
  CHECK(partial.shell_area == Approx(20000 + 60 * 58));
  CHECK(std::ranges::count_if(partial.shells,
                              [](const auto& s) { return std::abs(s->offset) == Approx(2); }) == 1);
}

TEST_CASE("a tray and a cup close at their corners") {
  Extrusion walls = block({0, 0, 0}, {100, 80, 40});
  walls.contour.holes.push_back(reversed(rectangle_contour({2, 2}, {98, 78}).outer));
  for (const Extrusion& base : {block({0, 0, 0}, {100, 80, 2}), block({2, 2, 0}, {98, 78, 2})}) {
    const Idealization tray = idealized({walls, base});
    CHECK(tray.body.faces().size() == 5);
    CHECK(tray.shell_area == Approx(21372));
  }
  const Idealization cup =
      idealized({rod({0, 0, 0}, {0, 0, 2}, 31), tube({0, 0, 2}, {0, 0, 51}, 31, 29)});
  CHECK(cup.body.faces().size() == 2);
  CHECK(cup.shell_area == Approx(900 * pi + 3000 * pi));
}

TEST_CASE("rims that cross are joined within their interface") {
  const Idealization model = idealized({floor_plate, block({200, 48, -40}, {300, 52, 40})});
  CHECK(joints(model) == "rim_to_rim+link ");
  CHECK(model.shell_area == Approx(28000));
  CHECK(edges_with(model, 3) == 4);

  // A maximal plate runs on through the other as a tongue.
  const Extrusion tongued =
      profile({floor_plate.contour, rectangle_contour({0, 48}, {300, 52})}, 0, 4);
  const Idealization same = idealized({tongued, block({200, 48, -40}, {300, 52, 40})});
  CHECK(same.shell_area == Approx(28000));
  CHECK(edges_with(same, 3) == 4);
}

TEST_CASE("a tongue along the edge of a plate goes to that plate") {
  const Extrusion fin = profile(
      {rectangle_contour({0, 0}, {300, 4}), rectangle_contour({200, -40}, {300, 40})}, 0, 3);
  for (const double start : {0.0, 3.0}) {
    const Idealization model = idealized({fin, block({0, 0, start}, {200, 4, 100})});
    CHECK(joints(model) == "rim_to_rim+link ");
    CHECK(model.shell_volume == Approx(80000 + 24000));
  }
}

TEST_CASE("a hole that touches a joint is part of its face's outer loop") {
  Extrusion drilled = floor_plate;
  drilled.contour.holes = {reversed(circle_contour({100, 55}, 5).outer)};
  const Idealization model = idealized({drilled, block({0, 48, 4}, {200, 52, 64})});
  CHECK(model.body.loops().size() == model.body.faces().size());
}

TEST_CASE("a volume takes in the wall beneath it, and shares its rim") {
  const Idealization model =
      idealized({floor_plate, rod({50, 50, 4}, {50, 50, 34}, 15), block({65, 48, 4}, {180, 52, 24}),
                 block({200, 0, -20}, {250, 100, 30})});
  CHECK(model.primitives[1].morphology.kind == PrimitiveClass::volume);
  CHECK(model.primitives[2].reason == "it is a wall on P1");
  CHECK(model.solid_volume == Approx(225 * pi * 34 + 250000));
  CHECK(model.shell_area == Approx(20000 - 225 * pi + 115 * 22));

  const Idealization layer = idealized({block({0, 0, 4}, {200, 100, 84}), floor_plate});
  CHECK(layer.primitives[1].morphology.kind == PrimitiveClass::volume);
  CHECK(layer.body.faces().size() == 6);
}

TEST_CASE("beams are joined to sheets, solids and each other") {
  const Idealization post = idealized({floor_plate, rod({50, 50, 4}, {50, 50, 104}, 3)});
  CHECK(joints(post) == "beam ");
  CHECK(post.beam_volume == Approx(9 * pi * 102));

  const Idealization stiffener = idealized({floor_plate, block({20, 45, 4}, {180, 55, 12})});
  CHECK(edges_with(stiffener, 0) == 0);
  const auto section =
      std::ranges::find_if(stiffener.beams, [](const auto& s) { return s.has_value(); });
  REQUIRE(section != stiffener.beams.end());
  CHECK((*section)->offset.isApprox(Vec3(0, 0, 6)));
  CHECK((*section)->moments.isApprox(Vec2(8 * 1000, 10 * 512) / 12));

  const Extrusion bar = block({0, 0, 0}, {200, 6, 6});
  CHECK(idealized({bar, block({0, 6, 0}, {6, 150, 6})}).beam_volume == Approx(36 * (197 + 147)));
  CHECK(joints(idealized({bar, block({90, -70, 6}, {96, 70, 12})})) == "beam+link ");
  CHECK(joints(idealized({bar, block({200, -20, -20}, {240, 20, 20})})) == "volume ");
}

}  // namespace breptopo::idealize_joints_test
