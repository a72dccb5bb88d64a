#include "support/cells.hpp"

#include <breptopo/geometry/transform.hpp>
#include <breptopo/model/components.hpp>
#include <breptopo/model/entity_kinds.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/model/restrictions.hpp>
#include <breptopo/model/transform.hpp>
#include <breptopo/modeling/combine.hpp>
#include <breptopo/modeling/copy.hpp>
#include <breptopo/modeling/delete.hpp>
#include <breptopo/modeling/disjoin.hpp>
#include <breptopo/modeling/from_faces.hpp>
#include <breptopo/modeling/general.hpp>
#include <breptopo/modeling/manifold.hpp>
#include <breptopo/modeling/set_type.hpp>

#include <doctest/doctest.h>

namespace breptopo::general_test {

using doctest::Approx;
using test::faults_of;
using test::Polyhedra;

double volume(const Body& body) { return measure(body)->volume; }

template <class Test>
std::vector<FaceId> faces_where(const Body& body, Test test) {
  std::vector<FaceId> faces;
  for (const FaceId face : body.faces()) {
    if (test(face_domain(body, face)->centroid())) faces.push_back(face);
  }
  return faces;
}

Body hollow_box() {
  Polyhedra shapes;
  shapes.builder.fill(shapes.box(Vec3::Zero(), Vec3::Constant(4)));
  shapes.box(Vec3::Ones(), Vec3::Constant(3), true);
  return shapes.build();
}

RegionId cavity_of(const Body& hollow) { return hollow.region({FaceId(6), Side::front}); }

/// V - E + F - holes, for a body without ring edges.
int euler_number(const Body& body) {
  return static_cast<int>(body.vertices().size() + 2 * body.faces().size()) -
         static_cast<int>(body.edges().size() + body.loops().size());
}

TEST_CASE("restrictions agree with the type, and name their entities") {
  test::Random random(3);
  for (int round = 0; round < 20; ++round) {
    const Body body = test::random_complex(random, 1 + round % 2, round % 3 == 0 ? 0.2 : 0.9);
    std::vector<Body> bodies = make_manifold_bodies(body)->bodies;
    bodies.push_back(body);
    CHECK(bodies.size() > 1);
    for (const Body& each : bodies) {
      for (const BodyType type : {BodyType::wire, BodyType::sheet, BodyType::solid}) {
        CHECK(broken_restrictions(each, type).empty() == (body_type(each) == type));
      }
    }
  }
  Polyhedra shapes;
  shapes.side(Vec3::Zero(), Vec3::Ones(), 2, false);
  const EdgeId whisker = shapes.edge(Vec3::Zero(), -Vec3::Ones()).edge;
  const Body body = shapes.build();
  const std::vector<BrokenRestriction> broken = broken_restrictions(body, BodyType::sheet);
  REQUIRE(broken.size() == 2);
  CHECK(broken[0].restriction == Restriction::no_wire_edges);
  CHECK(broken[0].entities == std::vector<Entity>{whisker});
  CHECK(broken[1].entities == std::vector<Entity>{body.start(whisker)});
  CHECK(edge_kind(body, EdgeId(0)) == EdgeKind::laminar);
  CHECK(vertex_kinds(body)[body.end(whisker)] == VertexKind::wire_end);
  CHECK(*loop_kinds(body, FaceId(0)) == std::vector{LoopKind::outer});
}

TEST_CASE("setting the type changes regions only") {
  const Body solid = hollow_box();
  const Body sheet = set_type(solid, BodyType::sheet)->body;
  CHECK(body_type(sheet) == BodyType::sheet);
  CHECK(faults_of(sheet) == "");
  CHECK(volume(set_type(sheet, BodyType::solid)->body) == Approx(56));
  const Body marked = set_type(solid, BodyType::general)->body;
  CHECK(body_type(marked) == BodyType::general);
  CHECK(body_type(set_type(marked, BodyType::solid)->body) == BodyType::solid);
  CHECK(set_type(solid, BodyType::wire).error().code == ErrorCode::wrong_body_type);

  const std::vector one{FaceId(2)};
  CHECK(!set_type(delete_faces(sheet, one)->body, BodyType::solid));
  const Body opposed = reverse_faces(sheet, one)->body;
  CHECK(body_type(opposed) == BodyType::general);
  CHECK(!set_type(opposed, BodyType::solid));
  CHECK(set_type(reverse_faces(opposed, one)->body, BodyType::solid));
  CHECK(volume(reverse_faces(solid, one)->body) == Approx(56));
}

TEST_CASE("regions are filled and emptied") {
  const Body hollow = hollow_box();
  const EditedBody full = *make_region_solid(hollow, cavity_of(hollow));
  CHECK(body_type(full.body) == BodyType::general);
  CHECK(faults_of(full.body) == "");
  CHECK(volume(full.body) == Approx(64));
  CHECK(full.history.fate(cavity_of(hollow)) == Fate::modified);
  CHECK(!make_region_solid(hollow, infinite_region));
  CHECK(body_type(make_region_void(test::solid_box(), RegionId(1))->body) == BodyType::sheet);
  const Body two = test::voxels({{0, 0, 0}, {2, 0, 0}});
  CHECK(component_count(two) == 2);
  CHECK(body_type(make_region_void(two, RegionId(1))->body) == BodyType::general);
}

TEST_CASE("any complex splits into manifold bodies that keep its volume") {
  for (int seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    test::Random random(seed);
    const Body straight = seed % 3 == 0 ? test::voxels(test::random_cells(random), seed % 2 == 0)
                                        : test::random_complex(random, 2, 0.6 + 0.012 * seed);
    const Body body = transformed(straight, random.placement(seed % 2 == 1))->body;
    const Result<EditedBodies> parts = make_manifold_bodies(body);
    REQUIRE(parts);
    double total = 0;
    for (const Body& part : parts->bodies) {
      CHECK(faults_of(part) == "");
      CHECK(body_type(part) != BodyType::general);
      if (body_type(part) == BodyType::solid) CHECK(euler_number(part) % 2 == 0);
      total += volume(part);
    }
    CHECK(total == Approx(volume(body)));
    for (const FaceId face : body.faces()) {
      const bool inner = body.is_solid(body.region({face, Side::back})) &&
                         body.is_solid(body.region({face, Side::front}));
      CHECK(parts->history.images({DefinitionId(0), face}).size() == (inner ? 2 : 1));
    }
    const EditedBodies apart = *disjoin(body);
    CHECK(apart.bodies.size() == component_count(body));
    for (const Body& part : apart.bodies) CHECK(faults_of(part) == "");
  }
}

TEST_CASE("a solid that touches itself gets two copies of the edge") {
  std::set<test::Cell> cells = test::block_of_cells(3, 3, 1);
  cells.erase({1, 1, 0});
  cells.erase({2, 2, 0});
  const Body ring = test::voxels(cells);
  const EditedBodies parts = *make_manifold_bodies(ring);
  REQUIRE(parts.bodies.size() == 1);
  CHECK(parts.bodies[0].edges().size() == ring.edges().size() + 1);
  CHECK(parts.bodies[0].vertices().size() == ring.vertices().size() + 2);
  CHECK(euler_number(parts.bodies[0]) == 2);
}

TEST_CASE("a face afloat in a solid is doubled into a crack") {
  Polyhedra shapes;
  shapes.side(Vec3::Ones(), Vec3::Constant(2), 0, false);
  shapes.builder.fill(shapes.box(Vec3::Zero(), Vec3::Constant(4)));
  const Body cut = shapes.build();
  test::Random random(1);
  for (int round = 0; round < 10; ++round) {
    const Body placed = transformed(cut, random.placement())->body;
    const Body solid = make_manifold_bodies(placed)->bodies.at(0);
    const Body mirrored = transformed(solid, random.placement(true))->body;
    for (const Body* body : {&solid, &mirrored}) {
      CHECK(body->faces().size() == 8);
      CHECK(body_type(*body) == BodyType::solid);
      CHECK(component_count(*body) == 1);
      CHECK(faults_of(*body) == "");
    }
  }
}

TEST_CASE("a one-sided band is cut") {
  Polyhedra shapes;
  const std::vector<Vec3> at{{0, 0, 0}, {4, 0, 1}, {5, 4, -1}, {2, 6, 2}, {-1, 3, -2}};
  for (int i = 0; i < 5; ++i) shapes.face({at[i], at[(i + 1) % 5], at[(i + 2) % 5]});
  const EditedBodies parts = *make_manifold_bodies(shapes.build());
  REQUIRE(parts.bodies.size() == 1);
  CHECK(body_type(parts.bodies[0]) == BodyType::sheet);
  CHECK(euler_number(parts.bodies[0]) == 1);
}

TEST_CASE("faces, wires and acorns are deleted") {
  const Body cells = test::voxels(test::block_of_cells(2, 1, 1), true);
  const auto wall = faces_where(cells, [](const Vec3& at) { return std::abs(at.x() - 1) < 0.1; });
  const EditedBody joined = *delete_faces(cells, wall);
  CHECK(body_type(joined.body) == BodyType::solid);
  CHECK(joined.history.origins(RegionId(1)).size() == 2);
  CHECK(!delete_faces(cells, std::vector{FaceId(0)}));
  CHECK(delete_faces(cells, std::vector{FaceId(99)}).error().code == ErrorCode::no_such_entity);

  Polyhedra shapes;
  shapes.builder.fill(shapes.box(Vec3::Zero(), Vec3::Ones()));
  const std::vector whisker{shapes.edge(Vec3::Zero(), -Vec3::Ones()).edge};
  const std::vector acorn{shapes.vertex(Vec3::Constant(0.5))};
  const Body body = shapes.build();
  CHECK(!delete_wire_edges(body, std::vector{EdgeId(0)}));
  CHECK(!delete_acorns(body, std::vector{VertexId(0)}));
  const EditedBody shaved = *delete_wire_edges(body, whisker);
  const Body plain = delete_acorns(shaved.body, shaved.history.images(acorn[0]))->body;
  CHECK(body_type(plain) == BodyType::solid);
  CHECK(plain.vertices().size() == 8);
}

TEST_CASE("any subset makes a general body") {
  for (int seed = 0; seed < 30; ++seed) {
    test::Random random(seed);
    const Body body = test::random_complex(random, 2, 0.9);
    std::vector<Entity> chosen;
    History::for_each_kind([&]<Identifier I>(I) {
      for (const I id : ids_of<I>(body)) {
        if (random.chance(0.1)) chosen.emplace_back(id);
      }
    });
    const Result<EditedBody> part = make_general_body(body, chosen);
    REQUIRE(part);
    CHECK(faults_of(part->body) == "");
    CHECK(body_type(part->body) == BodyType::general);
    CHECK(volume(part->body) <= volume(body) + 1e-9);
    CHECK_FALSE(part->body.vertices().empty());
  }
  const Body hollow = hollow_box();
  const std::vector<Entity> material{hollow.region({FaceId(0), Side::back})};
  CHECK(volume(make_general_body(hollow, material)->body) == Approx(56));
}

TEST_CASE("a copy of the topology keeps its regions") {
  const Body hollow = hollow_box();
  const Body bare = copy_topology(hollow).body;
  CHECK(same_topology(bare, hollow));
  CHECK(faults_of(bare) == "");
  CHECK(without_geometry(bare).size() == 12 + 24);
  CHECK(reverse_faces(bare, std::vector{FaceId(7)})->body.regions().size() == 3);
}

TEST_CASE("combining checks where the tool lies") {
  test::Random random(5);
  for (const bool mirrored : {false, true}) {
    const Placement placement = random.placement(mirrored);
    const auto placed = [&](const Body& body) { return transformed(body, placement)->body; };
    const Body hollow = placed(hollow_box());
    const auto put = [&](const Body& tool) {
      return combine(hollow, cavity_of(hollow), placed(tool));
    };
    const Vec3 middle = Vec3::Constant(2);
    const Result<CombinedBody> fits = put(test::solid_ball(middle, 0.999));
    REQUIRE(fits);
    CHECK(body_type(fits->body) == BodyType::solid);
    CHECK(faults_of(fits->body) == "");
    CHECK(fits->history.images({DefinitionId(1), FaceId(0)}).front().entity == Entity(FaceId(12)));
    CHECK(disjoin(fits->body)->bodies.size() == 2);
    CHECK(body_type(put(set_type(test::solid_ball(middle, 0.5), BodyType::sheet)->body)->body) ==
          BodyType::general);
    for (const double radius : {0.5, 0.5001, 0.7}) {
      CHECK(put(test::solid_ball({2.1, 1.8, 2.5}, radius)).error().code ==
            ErrorCode::self_intersection);
    }
    CHECK(put(test::solid_ball({9, 9, 9}, 1)).error().code == ErrorCode::invalid_argument);
    CHECK(!combine(hollow, infinite_region, placed(test::solid_ball(middle, 9))));
    CHECK(!combine(hollow, hollow.region({FaceId(0), Side::back}), Body()));
    // Two bars that cross, with no corner of one in the other.
    CHECK(!combine(placed(test::solid_box({-9, 0, 0}, {9, 1, 1})), infinite_region,
                   placed(test::solid_box({3, -9, 0.4}, {3.1, 9, 0.5}))));
  }
}

TEST_CASE("faces make sheets and capped solids") {
  const Body cylinder = test::banded_cylinder(1, 3, 3);
  const std::vector bands{FaceId(0), FaceId(2)};
  CHECK(make_sheet_bodies(cylinder, bands)->bodies.size() == 2);
  const EditedBodies drums = *make_solid_bodies(cylinder, bands);
  REQUIRE(drums.bodies.size() == 2);
  CHECK(volume(drums.bodies[1]) == Approx(std::numbers::pi));
  CHECK(drums.history.images({DefinitionId(0), FaceId(2)}).size() == 1);

  std::set<test::Cell> cells = test::block_of_cells(3, 3, 1);
  cells.erase({1, 1, 0});
  const Body frame = test::voxels(cells);
  const auto walls =
      faces_where(frame, [](const Vec3& at) { return std::abs(at.z() - 0.5) < 0.1; });
  const Body again = make_solid_bodies(frame, walls)->bodies.at(0);
  CHECK(faults_of(again) == "");
  CHECK(body_type(again) == BodyType::solid);
  CHECK(volume(again) == Approx(8));
  const auto bore =
      faces_where(frame, [](const Vec3& at) { return (at - Vec3(1.5, 1.5, 0.5)).norm() < 0.6; });
  CHECK(volume(make_solid_bodies(frame, bore)->bodies.at(0)) == Approx(1));

  const Body box = test::solid_box();
  CHECK(make_solid_bodies(box, std::vector{FaceId(0)}).error().code ==
        ErrorCode::self_intersection);
  CHECK(make_solid_bodies(box, std::vector{FaceId(0), FaceId(2)}).error().entities.size() == 6);
}

}  // namespace breptopo::general_test
