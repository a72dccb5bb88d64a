#include "support/constructions.hpp"
#include "support/random.hpp"

#include <breptopo/features/decompose.hpp>
#include <breptopo/idealize/idealize.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/transform.hpp>
#include <breptopo/occt/booleans.hpp>

#include <BRepCheck_Analyzer.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <doctest/doctest.h>

#include <numbers>

namespace breptopo::idealize_test {

using doctest::Approx;
using test::block;
using test::rod;
using Extrusions = std::vector<Extrusion>;
constexpr double pi = std::numbers::pi;

const Extrusion floor_plate = block({0, 0, 0}, {200, 100, 4});

Extrusion tube(const Vec3& from, const Vec3& to, double outer, double inner) {
  Extrusion made = rod(from, to, outer);
  made.contour.holes.push_back(reversed(circle_contour(Vec2::Zero(), inner).outer));
  return made;
}

Extrusion profile(const std::vector<Contour>& pieces, double low, double high) {
  return {Frame{Vec3(0, 0, low)}, contour_union(pieces)->front(), high - low};
}

Extrusion placed(const Extrusion& own, const Placement& placement) {
  const auto turn = placement.linear();
  Extrusion made{
      {placement * own.frame.origin, turn * own.frame.x, turn * own.frame.y, turn * own.frame.z},
      own.contour,
      own.length};
  if (made.frame.is_right_handed()) return made;
  made.frame.y = -made.frame.y;
  made.contour = mirrored(own.contour, Vec2::Zero(), Vec2::UnitX());
  return made;
}

Idealization sound(Result<Idealization> model) {
  REQUIRE_MESSAGE(model, model.error().message);
  CHECK(model->components == 1);
  CHECK(BRepCheck_Analyzer(occt::export_body(model->body)->shape).IsValid());
  return *std::move(model);
}

/// The model, once a turned and mirrored copy has given the same.
Idealization idealized(Extrusions extrusions, const IdealizeOptions& options = {}) {
  Idealization model = sound(idealize(extrusions, occt::Booleans(), options));
  const Placement placement = test::Random(extrusions.size()).placement(true);
  for (Extrusion& extrusion : extrusions) extrusion = placed(extrusion, placement);
  const Idealization twin = sound(idealize(extrusions, occt::Booleans(), options));
  CHECK(twin.body.faces().size() == model.body.faces().size());
  CHECK(twin.shell_area == Approx(model.shell_area));
  CHECK(twin.solid_volume == Approx(model.solid_volume));
  CHECK(twin.beam_volume == Approx(model.beam_volume));
  return model;
}

/// An edge within a face has that face on both sides.
std::size_t edges_with(const Idealization& model, int faces) {
  return std::ranges::count_if(model.body.edges(), [&](EdgeId edge) {
    int sides = 0;
    for (const FinId fin : model.body.fins(edge))
      sides += is_bounding(model.body.orientation(fin)) ? 1 : 2;
    return sides == faces;
  });
}

/// The heights between which the material of a level face at a point lies.
void check_material(const Idealization& model, const Vec3& point, double low, double high) {
  const Locator locator = *Locator::make(model.body);
  const FaceId face = locator.nearest_face(point, 1e-6).face;
  REQUIRE(face);
  REQUIRE(model.shells[face]);
  const ShellSection& section = *model.shells[face];
  const bool up = locator.domain(face).normal_at(Vec2::Zero()).z() > 0;
  CHECK(point.z() + (up ? section.front() : section.back()) == Approx(high));
  CHECK(point.z() - (up ? section.back() : section.front()) == Approx(low));
}

std::string joints(const Idealization& model) {
  std::string all;
  for (const Connection& connection : model.connections)
    all += std::string(to_string(connection.joint)) + (connection.linked ? "+link " : " ");
  return all;
}

TEST_CASE("an I-beam gives five faces, and two edges with three each") {
  const Idealization model = idealized(
      {profile({rectangle_contour({-40, 0}, {40, 10}), rectangle_contour({-7.5, 0}, {7.5, 80}),
                rectangle_contour({-40, 70}, {40, 80})},
               0, 300)});
  CHECK(model.body.faces().size() == 5);
  CHECK(edges_with(model, 3) == 2);
  CHECK(model.shell_area == Approx(69000));
  CHECK(model.shell_volume == Approx(300 * (160 * 10 + 70 * 15)));
}

TEST_CASE("tubes and channels become one sheet") {
  const Idealization round = idealized({tube({0, 0, 0}, {0, 0, 100}, 21, 19)});
  CHECK(round.body.faces().size() == 1);
  CHECK(round.shell_area == Approx(4000 * pi));

  Extrusion square = block({0, 0, 0}, {42, 32, 100});
  square.contour.holes.push_back(reversed(rectangle_contour({2, 2}, {40, 30}).outer));
  const Idealization box = idealized({square});
  CHECK(body_type(box.body) == BodyType::sheet);
  CHECK(box.shell_area == Approx(14000));

  const Idealization channel = idealized(
      {{Frame(),
        contour_difference(rectangle_contour({0, 0}, {42, 31}), rectangle_contour({2, 2}, {40, 31}))
            ->front(),
        100}});
  CHECK(body_type(channel.body) == BodyType::sheet);
  CHECK(channel.body.faces().size() == 3);
  CHECK(channel.shell_area == Approx(10000));
}

TEST_CASE("crossing ribs share an edge of four faces, however they were extruded") {
  const Extrusion along = block({40, 48, 4}, {160, 52, 54});
  const Extrusion across = block({98, 10, 4}, {102, 90, 54});
  for (const Extrusions& parts :
       {Extrusions{floor_plate, along, across},
        Extrusions{floor_plate, along, block({98, 10, 4}, {102, 48, 54}),
                   block({98, 52, 0}, {102, 90, 54})},
        Extrusions{floor_plate, profile({along.contour, across.contour}, 4, 54)}}) {
    const Idealization model = idealized(parts);
    CHECK(model.body.faces().size() == 5);
    CHECK(model.shell_area == Approx(20000 + 200 * 52));
    CHECK(edges_with(model, 4) == 1);
    CHECK(edges_with(model, 3) == 4);
  }
}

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

TEST_CASE("a solid is idealised through the tree that leaves the least volume") {
  const Body solid = test::united(
      {floor_plate, block({40, 48, 4}, {160, 52, 54}), block({98, 10, 4}, {102, 90, 54})});
  const Body turned = transformed(solid, test::Random(5).placement(true))->body;
  const Idealization model =
      sound(idealize(*decompose(turned, occt::Booleans()), occt::Booleans()));
  CHECK(model.shell_area == Approx(30400));

  // The simplest tree has one thick primitive, and the other a block and a plate.
  const Extrusions primitives{
      profile({rectangle_contour({0, 0}, {50, 50}), rectangle_contour({50, 0}, {150, 2})}, 0, 60),
      block({0, 0, 0}, {50, 50, 60}), block({50, 0, 0}, {150, 2, 60})};
  ConstructionGraph graph;
  for (const Extrusion& primitive : primitives) graph.primitives.push_back(primitive);
  graph.graph[ConstructionGraph::solid] = {std::make_shared<const Body>(*make_solid(primitives[0])),
                                           8, volume(primitives[0])};
  boost::add_edge(0, 1, {{PrimitiveId(0)}}, graph.graph);
  boost::add_edge(0, 1, {{PrimitiveId(1), PrimitiveId(2)}}, graph.graph);
  CHECK(sound(idealize(graph, occt::Booleans())).shell_area == Approx(6000));
}

TEST_CASE("what no extrusion explains stays solid, and joined") {
  const Body dome =
      occt::import_body(
          BRepPrimAPI_MakeSphere(gp_Ax2({100, 50, 4}, {0, 0, 1}), 20, 0, pi / 2).Shape())
          ->body;
  const Body plate = *make_solid(floor_plate);
  const Body solid = *occt::Booleans::unite(std::array{&plate, &dome});
  const Idealization model = sound(idealize(*decompose(solid, occt::Booleans()), occt::Booleans()));
  CHECK(model.shell_area == Approx(20000 - 400 * pi));
  CHECK(model.shell_volume + model.solid_volume == Approx(measure(solid)->volume));
}

/// Returns the first piece only.
struct ForgetfulKernel {
  static Result<Body> fragment(std::span<const Body* const> shapes, double, const Progress&) {
    return *shapes.front();
  }
};

TEST_CASE("idealize refuses bad input, a wrong kernel's result and a cancelled run") {
  const Extrusions parts{floor_plate, block({40, 48, 4}, {160, 52, 54})};
  CHECK(idealize(parts, ForgetfulKernel()).error().code == ErrorCode::kernel_failure);
  CHECK(idealize(parts, occt::Booleans(), {.progress = [](auto, double) { return false; }})
            .error()
            .code == ErrorCode::cancelled);
  CHECK_FALSE(idealize(Extrusions(), occt::Booleans()));
  CHECK_FALSE(idealize(ConstructionGraph(), occt::Booleans()));
  CHECK(idealize(Extrusions{floor_plate, block({0, 0, 9}, {200, 100, 12})}, occt::Booleans())
            ->components == 2);
}

}  // namespace breptopo::idealize_test
