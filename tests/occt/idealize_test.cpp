#include "support/idealizations.hpp"

#include <breptopo/features/decompose.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/model/transform.hpp>
#include <breptopo/occt/import.hpp>

#include <BRepPrimAPI_MakeSphere.hxx>

#include <numbers>

namespace breptopo::idealize_test {

using namespace test::idealizations;
using doctest::Approx;
using std::numbers::pi;
using test::block;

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

  const ConstructionGraph uncut =
      *decompose(solid, occt::Booleans(), {.budget = {.boolean_calls = 0}});
  REQUIRE(!uncut.uncut.empty());
  CHECK(sound(idealize(uncut, occt::Booleans())).solid_volume == Approx(measure(solid)->volume));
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
