#include "support/cells.hpp"
#include "support/made_bodies.hpp"

#include <breptopo/model/locator.hpp>
#include <breptopo/modeling/combine.hpp>
#include <breptopo/modeling/delete.hpp>
#include <breptopo/modeling/disjoin.hpp>
#include <breptopo/modeling/from_faces.hpp>
#include <breptopo/modeling/manifold.hpp>
#include <breptopo/modeling/set_type.hpp>
#include <breptopo/modeling/sweep.hpp>

namespace breptopo::general_curved_test {

using doctest::Approx;
using test::expect;
using test::Setting;

constexpr double pi = std::numbers::pi;

/// A unit ball of two cells, which meet at a disc, with a flange round its equator and a wire along
/// its axis from pole to pole.
Body flanged_ball() {
  Builder builder;
  const EdgeId ring = builder.add_edge({}, {}, Circle{{}, 1}, {0, 2 * pi});
  const EdgeId brim = builder.add_edge({}, {}, Circle{{}, 2}, {0, 2 * pi});
  const VertexId centre = builder.add_vertex(Vec3::Zero());
  for (const double height : {1.0, -1.0}) {
    const VertexId pole = builder.add_vertex({0, 0, height});
    add_straight_edge(builder, centre, pole);
    builder.fill({builder.add_face(Sphere{{}, 1}), Side::back});
    builder.add_loop({{ring, height > 0 ? Orientation::forward : Orientation::reversed}});
    builder.add_vertex_loop(pole);
  }
  builder.add_face(Plane{});
  builder.add_loop({{ring}});
  builder.add_vertex_loop(centre);
  builder.add_face(Plane{});
  builder.add_loop({{brim}});
  builder.add_loop({{ring, Orientation::reversed}});
  return *std::move(builder).build();
}

TEST_CASE("curved cells, a flange and wires come apart") {
  for (const Setting& at : test::settings()) {
    const Body body = at.place(flanged_ball());
    CHECK(body.shell(EdgeId(2)) == body.shell({FaceId(0), Side::back}));
    CHECK(body.shell(EdgeId(3)) == body.shell({FaceId(1), Side::back}));
    const std::vector<Body> parts = make_manifold_bodies(body)->bodies;
    REQUIRE(parts.size() == 5);
    expect(parts[0], {BodyType::solid, "2 1 2", "PS", 2 * pi / 3}, at.scale);
    expect(parts[1], {BodyType::solid, "2 1 2", "PS", 2 * pi / 3}, at.scale);
    expect(parts[2], {BodyType::sheet, "1 2 0", "P", 0, 3 * pi}, at.scale);
    expect(parts[4], {BodyType::wire, "0 1 2"});

    const Body bare = delete_wire_edges(body, std::vector{EdgeId(2), EdgeId(3)})->body;
    expect(delete_faces(bare, std::vector{FaceId(2), FaceId(3)}),
           {BodyType::solid, "2 1 2", "SS", 4 * pi / 3}, at.scale);
  }
}

TEST_CASE("a closed sheet becomes a solid whichever way it faces") {
  for (const Setting& at : test::settings()) {
    for (const Result<Body>& made : {make_torus(3, 1), make_cone(1, 0, 2), make_sphere(1)}) {
      const double volume = measure(*made)->volume;
      const Body sheet = make_region_void(at.place(made), RegionId(1))->body;
      const std::vector<FaceId> all(sheet.faces().begin(), sheet.faces().end());
      const Body inward = reverse_faces(sheet, all)->body;
      CHECK(test::refusal(set_type(inward, BodyType::solid)) == "wrong_body_type");
      const Result<EditedBody> filled = make_region_solid(inward, RegionId(1));
      expect(filled, {.volume = volume}, at.scale);
      CHECK(filled->history.fate(FaceId(0)) == Fate::modified);
      expect(make_solid_bodies(inward, all)->bodies.at(0), {.volume = volume}, at.scale);
    }
  }
}

/// A sheet: the unit cylinder's wall between z = -3 and 3, and a block-shaped boss that stands on
/// it, out to x = 2, between y = ±sin(1/2) and z = ±1. The wall is the last face.
Body boss_on_wall() {
  const double x = std::cos(0.5);
  const double y = std::sin(0.5);
  test::Polyhedra shapes;
  Builder& builder = shapes.builder;
  shapes.side({2, -y, -1}, {2, y, 1}, 0, true);
  for (const double side : {-y, y}) shapes.side({x, side, -1}, {2, side, 1}, 1, side > 0);
  std::vector<EdgeId> arcs;
  for (const double z : {-1.0, 1.0}) {
    const Frame level{Vec3(0, 0, z)};
    arcs.push_back(builder.add_edge(shapes.vertex({x, -y, z}), shapes.vertex({x, y, z}),
                                    Circle{level, 1}, {-0.5, 0.5}));
    builder.add_face(Plane{level});
    builder.add_loop({shapes.edge({x, -y, z}, {2, -y, z}),
                      shapes.edge({2, -y, z}, {2, y, z}),
                      shapes.edge({2, y, z}, {x, y, z}),
                      {arcs.back(), Orientation::reversed}});
  }
  builder.add_face(Cylinder{{}, 1});
  builder.add_loop({shapes.edge({x, -y, -1}, {x, -y, 1}),
                    {arcs[1]},
                    shapes.edge({x, y, 1}, {x, y, -1}),
                    {arcs[0], Orientation::reversed}});
  for (const double z : {-3.0, 3.0}) {
    builder.add_loop({{builder.add_edge({}, {}, Circle{Frame{Vec3(0, 0, z)}, 1}, {0, 2 * pi}),
                       z < 0 ? Orientation::forward : Orientation::reversed}});
  }
  return shapes.build();
}

TEST_CASE("a rim that is not flat is capped on its neighbour's surface") {
  const std::vector boss{FaceId(0), FaceId(1), FaceId(2), FaceId(3), FaceId(4)};
  const double segment = (1 - std::sin(1.0)) / 2;
  const double volume = 2 * (2 * std::sin(0.5) * (2 - std::cos(0.5)) - segment);
  for (const Setting& at : test::settings()) {
    const Body body = at.place(boss_on_wall());
    const Result<EditedBodies> solids = make_solid_bodies(body, boss);
    REQUIRE(solids.error().message == "");
    expect(solids->bodies.at(0), {BodyType::solid, "6 12 8", "CPPPPP", volume}, at.scale);
    const Body alone = make_sheet_bodies(body, boss)->bodies.at(0);
    CHECK(test::refusal(make_solid_bodies(alone, boss)) == "unsupported");
  }
}

TEST_CASE("bodies of every dimension combine, and part again") {
  const Body wire = *test::polyline({{-3, 0, 0}, {3, 0, 0}});
  const Body far_wire = *test::polyline({{0, -3, 1}, {0, 3, 1}});
  const Body link = *make_torus(2, 0.5, Frame::about({2, 0, 0}, {0, 1, 0}));
  for (const Setting& at : test::settings()) {
    const auto both = [&](const Result<Body>& a, const Result<Body>& b) {
      return combine(at.place(a), infinite_region, at.place(b));
    };
    expect(both(wire, far_wire)->body, {BodyType::wire, "0 2 4"});
    expect(both(Body(), wire)->body, {BodyType::wire, "0 1 2"});
    expect(both(make_sphere(0.999), far_wire)->body, {BodyType::general});
    CHECK(test::refusal(both(make_sphere(1), far_wire)) == "self_intersection");
    CHECK(test::refusal(both(wire, test::polyline({{1, -1, 0}, {1.3, 2, 0}}))) ==
          "self_intersection");
    CHECK(test::refusal(both(make_torus(2, 1.6), link)) == "self_intersection");
    const Result<CombinedBody> chain = both(make_torus(2, 1.4), link);
    REQUIRE(chain);
    expect(chain->body, {.volume = 4 * pi * pi * (1.96 + 0.25)}, at.scale);
    expect(disjoin(chain->body)->bodies.at(1), {.volume = pi * pi}, at.scale);
  }
}

TEST_CASE("a swept general sheet has a cell per face") {
  test::Polyhedra shapes;
  for (const double x : {-1.0, 0.0}) shapes.side({x, 0, 0}, {x + 1, 1, 0}, 2, true);
  shapes.edge({1, 1, 0}, {2, 2, 0});
  const Body swept = sweep(shapes.build(), {0, 0, 2})->body;
  const std::vector<Body> parts = make_manifold_bodies(swept)->bodies;
  REQUIRE(parts.size() == 3);
  expect(parts[1], {BodyType::solid, "6 12 8", "", 2});
  expect(parts[2], {BodyType::sheet, "1 4 4"});
  CHECK(!Locator::make(swept)->region_at({NAN, 0, 0}));
}

TEST_CASE("an assembly's bodies are split once, and keep their places and labels") {
  Model model;
  Assembly& assembly = model.assembly;
  const DefinitionId ball = assembly.add_body(flanged_ball());
  const DefinitionId box = assembly.add_body(test::solid_box());
  const std::vector<Instance> uses{{ball}, {box}, {ball, test::settings()[1].placement()}};
  REQUIRE(assembly.set_root({*assembly.add_subassembly(uses)}));
  model.labels.entities[ball][FaceId(2)].name = "wall";
  model.labels.instances[InstanceId(2)].name = "second";

  const EditedAssembly split = *make_manifold_bodies(assembly);
  const Relation<DefinitionId>& definitions = split.history.definitions();
  CHECK(split.assembly.body(definitions.image(box)) == assembly.body(box));
  CHECK(split.assembly.instances(definitions.image(ball)).size() == 5);
  CHECK((*occurrence_counts(split.assembly))[DefinitionId(0)] == 2);
  const Labels labels = carry(model.labels, split.history);
  CHECK(labels.entities.size() == 2);
  CHECK(split.assembly.instance(labels.instances.begin()->first).placement.has_value());
  const Progress never = [](std::string_view, double) { return false; };
  CHECK(test::refusal(make_manifold_bodies(assembly, never)) == "cancelled");
}

}  // namespace breptopo::general_curved_test
