#include "support/cells.hpp"

#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/model/transform.hpp>

#include <doctest/doctest.h>

#include <functional>

namespace breptopo::regions_test {

constexpr double pi = std::numbers::pi;

/// Faces, and a closed form that gives equal numbers to the points of one region: 0 outside.
struct Scene {
  test::Polyhedra shapes;
  std::size_t region_count = 0;
  std::function<int(const Vec3&)> cell_at;
  std::vector<Vec3> sore_spots;
};

/// Builds the faces of a scene afresh, after they were moved, in a random order and random senses.
Body rebuilt(const Body& draft, test::Random& random) {
  Builder builder;
  History history;
  detail::Copier copier(draft, builder, history);
  std::vector<FaceId> faces(draft.faces().begin(), draft.faces().end());
  for (std::size_t i = faces.size(); i > 1; --i) std::swap(faces[i - 1], faces[random.below(i)]);
  for (const FaceId face : faces) {
    const bool turned = random.chance();
    copier.start_face(face, turned);
    for (const LoopId loop : draft.loops(face)) copier.copy_loop(loop, turned);
  }
  for (const EdgeId edge : draft.edges()) copier.copy(edge);
  for (const VertexId vertex : draft.vertices()) copier.copy(vertex);
  Result<Body> body = std::move(builder).build();
  REQUIRE_MESSAGE(body, body.error().message);
  return *std::move(body);
}

/// Points, acorns and wires must fall into regions exactly as they fall into the scene's cells.
void check_scene(Scene scene) {
  test::Random random(7);
  int wires = 0;
  for (int i = 0; i < 12; ++i) {
    const Vec3 point = random.point(1.5);
    if (i % 2 == 0) {
      scene.shapes.vertex(point);
    } else if (scene.cell_at(point) == scene.cell_at(point + Vec3(1e-3, 0, 0))) {
      scene.shapes.edge(point, point + Vec3(1e-3, 0, 0));
      ++wires;
    }
  }
  const Body draft = scene.shapes.build();
  CHECK(wires >= 5);
  for (int round = 0; round < 12; ++round) {
    CAPTURE(round);
    const double scale = std::array{1.0, 0.02, 3000.0}[round % 3];
    Placement placement = round < 3 ? Placement::Identity() : random.placement(round % 2 == 1);
    placement.scale(scale);
    const Body body = rebuilt(transformed(draft, placement)->body, random);
    REQUIRE(body.regions().size() == scene.region_count);

    std::map<int, RegionId> regions{{0, infinite_region}};
    std::map<RegionId, int> cells{{infinite_region, 0}};
    int wrong = 0;
    const auto note = [&](const Vec3& point, RegionId region) {
      const int cell = scene.cell_at(placement.inverse() * point);
      const bool agree = regions.try_emplace(cell, region).first->second == region &&
                         cells.try_emplace(region, cell).first->second == cell;
      wrong += agree ? 0 : 1;
    };
    const Locator locator = *Locator::make(body);
    int located = 0;
    for (int i = 0; i < 120; ++i) {
      const Vec3 sore = scene.sore_spots[random.below(scene.sore_spots.size())];
      const Vec3 near = sore + random.point(std::pow(10.0, random.uniform(-5, -1)));
      const Vec3 point = placement * (i % 2 == 0 ? near : random.point(2));
      const RegionId region = locator.region_at(point, 1e-6 * std::max(1.0, scale));
      if (region) note(point, region);
      located += region ? 1 : 0;
    }
    int loose = 0;
    for (const ShellId shell : body.shells()) {
      if (body.acorn(shell)) {
        note(body.point(body.acorn(shell)), body.region(shell));
        ++loose;
      }
      for (const EdgeId edge : body.wire_edges(shell)) {
        note(point_on(body, edge, 0.5), body.region(shell));
        ++loose;
      }
    }
    CHECK(wrong == 0);
    CHECK(located > 90);
    CHECK(loose == 6 + wires);
  }
}

/// One bit per ball that holds the point, and one for the box from -1 to 1.
Scene balls_and_box(const std::vector<std::pair<Vec3, double>>& balls) {
  Scene scene{{}, balls.size() + 2, {}, {Vec3::Ones(), {1, 1, 0}}};
  scene.shapes.box(-Vec3::Ones(), Vec3::Ones());
  for (const auto& [centre, radius] : balls) {
    test::add_ball(scene.shapes.builder, centre, radius);
    for (const double reach : {-radius, radius}) {
      for (const int axis : {0, 2})
        scene.sore_spots.emplace_back(centre + reach * Vec3::Unit(axis));
    }
  }
  scene.cell_at = [balls](const Vec3& point) {
    int cell = point.cwiseAbs().maxCoeff() < 1 ? 1 : 0;
    for (const auto& [centre, radius] : balls) {
      cell = 2 * cell + ((point - centre).norm() < radius ? 1 : 0);
    }
    return cell;
  };
  return scene;
}

TEST_CASE("tangent shells nest") {
  check_scene(balls_and_box({{{0, 0, 0}, 1},
                             {{0.5, 0, 0}, 0.5},
                             {{-0.5, 0, 0}, 0.5},
                             {{0.75, 0, 0}, 0.25},
                             {{-0.75, 0, 0}, 0.25},
                             {{0, 0, 0}, 3}}));
  std::vector<std::pair<Vec3, double>> outside;
  outside.reserve(6);
  for (int i = 0; i < 6; ++i)
    outside.emplace_back(Vec3::Unit(i / 2) * (i % 2 == 0 ? 1.5 : -1.5), 0.5);
  check_scene(balls_and_box(outside));
}

TEST_CASE("shells that lie against each other nest") {
  Scene scene{{}, 4, {}, {{0.5, 0.5, 1}, {0, 0, 1}, {1, 0, 0}, {1, 0.5, 0.5}}};
  const std::array boxes{Box(-Vec3::Ones(), Vec3::Ones()),
                         Box(Vec3(-0.5, -0.5, -1), Vec3(0.5, 0.5, 1)),
                         Box(Vec3(1, -0.5, -0.5), Vec3(2, 0.5, 0.5))};
  for (const Box& box : boxes) scene.shapes.box(box.min(), box.max());
  scene.cell_at = [boxes](const Vec3& point) {
    int cell = 0;
    for (const Box& box : boxes) cell = 2 * cell + (box.contains(point) ? 1 : 0);
    return cell;
  };
  check_scene(scene);
}

TEST_CASE("curved cells share a ring, some of them tangentially") {
  // A disc, two hemispheres, a shallow dome, a cone, and a can that touches the upper hemisphere.
  Scene scene{{}, 6, {}, {{1, 0, 0}, {0, -1, 0}, {0.6, 0.8, 0}, {0, 0, -0.5}, {0, 0, 1}}};
  Builder& builder = scene.shapes.builder;
  const Frame top{Vec3(0, 0, 1.5)};
  const EdgeId ring = builder.add_edge({}, {}, Circle{{}, 1}, {0, 2 * pi});
  const EdgeId lid = builder.add_edge({}, {}, Circle{top, 1}, {0, 2 * pi});
  const auto add = [&](Surface surface, EdgeId edge, Orientation way) {
    builder.add_face(std::move(surface));
    builder.add_loop({{edge, way}});
  };
  add(Plane{}, ring, Orientation::forward);
  add(Sphere{{}, 1}, ring, Orientation::forward);
  add(Sphere{{}, 1}, ring, Orientation::reversed);
  add(Sphere{Frame{Vec3(0, 0, -0.75)}, 1.25}, ring, Orientation::forward);
  add(Cone{{}, 1, std::atan(2.0)}, ring, Orientation::reversed);
  builder.add_vertex_loop(builder.add_vertex({0, 0, -0.5}));
  add(Cylinder{{}, 1}, ring, Orientation::forward);
  builder.add_loop({{lid, Orientation::reversed}});
  add(Plane{top}, lid, Orientation::forward);
  scene.cell_at = [](const Vec3& point) {
    const double radius = point.head<2>().norm();
    if (point.z() < 0) return radius < 1 + 2 * point.z() ? 1 : point.norm() < 1 ? 2 : 0;
    if ((point - Vec3(0, 0, -0.75)).norm() < 1.25) return 3;
    return point.norm() < 1 ? 4 : radius < 1 && point.z() < 1.5 ? 5 : 0;
  };
  check_scene(scene);
}

TEST_CASE("tori touch along circles") {
  Scene scene{{}, 4, {}, {{1.5, 0, 0}, {0, 0.5, 0}, {0, 0, 0.5}, {-1.5, 0, 0}}};
  scene.shapes.builder.add_face(Torus{{}, 1, 0.5});
  scene.shapes.builder.add_face(Torus{{}, 1.25, 0.25});
  test::add_ball(scene.shapes.builder, Vec3::Zero(), 0.5);
  scene.cell_at = [](const Vec3& point) {
    const auto from = [&](double major) {
      return std::hypot(point.head<2>().norm() - major, point.z());
    };
    return from(1.25) < 0.25 ? 1 : from(1) < 0.5 ? 2 : point.norm() < 0.5 ? 3 : 0;
  };
  check_scene(scene);
}

TEST_CASE("lattice cells are told apart next to their edges") {
  Scene scene{{}, 9, {}, {Vec3::Zero(), {0.5, 0, 0}, {1, 1, 0}, {0, 1, 0.5}}};
  for (const test::Cell& cell : test::block_of_cells(3, 3, 3)) {
    const Vec3 low(cell[0] - 1, cell[1] - 1, cell[2] - 1);
    for (int axis = 0; axis < 3; ++axis) {
      if (cell[(axis + 1) % 3] < 2 && cell[(axis + 2) % 3] < 2) {
        scene.shapes.side(low, low + Vec3::Ones(), axis, false);
      }
    }
  }
  scene.cell_at = [](const Vec3& point) {
    int cell = 1;
    for (int axis = 0; axis < 3; ++axis) cell = 2 * cell + (point[axis] > 0 ? 1 : 0);
    return point.cwiseAbs().maxCoeff() < 1 ? cell : 0;
  };
  check_scene(scene);
}

}  // namespace breptopo::regions_test
