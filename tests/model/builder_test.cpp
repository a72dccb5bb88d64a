#include "support/bodies.hpp"

#include <breptopo/model/body_type.hpp>
#include <breptopo/model/measure.hpp>

#include <doctest/doctest.h>

#include <array>
#include <map>

namespace breptopo::builder_test {

using test::Polyhedra;

static_assert(std::ranges::forward_range<RadialFins<Topology>> &&
              std::ranges::view<RadialFins<Topology>>);

bool names(const Error& error, Entity entity) {
  return std::ranges::count(error.entities, entity) > 0;
}

TEST_CASE("a box has one solid region, and every step has its way back") {
  const Body box = test::solid_box({0, 0, 0}, {1, 2, 3});
  CHECK(box.regions().size() == 2);
  CHECK(box.shells().size() == 2);
  CHECK(measure(box)->volume == doctest::Approx(6));
  for (const FaceId face : box.faces()) {
    CHECK(box.is_solid(box.region({face, Side::back})));
    CHECK(box.region({face, Side::front}) == infinite_region);
  }
  for (const FinId fin : box.fins()) {
    CHECK(box.previous(box.next(fin)) == fin);
    CHECK(box.end(fin) == box.start(box.next(fin)));
    CHECK(mate(box, mate(box, fin)) == fin);
    CHECK(box.edges(box.start(fin)).size() == 3);
  }
  REQUIRE(box.roots().size() == 1);
  CHECK(box.kind(box.roots().front().entity.as<ContainerId>()) == ShapeKind::solid);
}

TEST_CASE("ring edges and faces with no loop need no vertex") {
  const Body cylinder = test::banded_cylinder(2, 3);
  CHECK(cylinder.vertices().empty());
  CHECK(body_type(cylinder) == BodyType::solid);
  CHECK(measure(cylinder)->volume == doctest::Approx(12 * std::numbers::pi));

  Builder builder;
  builder.fill({builder.add_face(Sphere{{}, 3}), Side::back});
  builder.add_vertex_loop(builder.add_vertex({3, 0, 0}));
  const Body ball = *std::move(builder).build();
  CHECK(body_type(ball) == BodyType::solid);
  CHECK(ball.loops(VertexId(0)).size() == 1);
}

TEST_CASE("shells nest by geometry, whatever order they come in") {
  Polyhedra shapes;
  const FaceSide island = shapes.box({4, 4, 4}, {6, 6, 6});
  const FaceSide cavity = shapes.box({2, 2, 2}, {8, 8, 8}, true);
  const FaceSide apart = shapes.box({20, 0, 0}, {21, 1, 1});
  const FaceSide outer = shapes.box({0, 0, 0}, {10, 10, 10});
  const EdgeId wire = shapes.edge({3, 3, 3}, {3, 3, 7}).edge;
  const VertexId acorn = shapes.vertex({1, 1, 1});
  for (const FaceSide side : {island, apart, outer}) shapes.builder.fill(side);
  const Body body = shapes.build();

  CHECK(body.regions().size() == 5);
  CHECK(body.region({island.face, Side::front}) == body.region(cavity));
  CHECK(body.region({cavity.face, Side::back}) == body.region(outer));
  CHECK(body.region({apart.face, Side::front}) == infinite_region);
  CHECK(body.region(body.shell(wire)) == body.region(cavity));
  CHECK(body.region(body.shell(acorn)) == body.region(outer));
  CHECK(body.shells(body.region(outer)).front() == body.shell(outer));
  CHECK(measure(body)->volume == doctest::Approx(1000 - 216 + 8 + 1));
}

TEST_CASE("fins stand round an edge in the order of their angles") {
  Polyhedra shapes;
  for (const int step : {0, 3, 1, 4, 2}) {
    const Vec3 out(std::cos(step), std::sin(step), 0);
    test::Polygon corners{{0, 0, 0}, {0, 0, 1}, out + Vec3::UnitZ(), out};
    if (step % 2 == 1) std::ranges::reverse(corners);
    shapes.face(corners);
  }
  const Body star = shapes.build();
  std::vector<FaceId> order;
  for (const FinId fin : star.fins(EdgeId(0))) order.push_back(star.face(fin));
  CHECK(order == std::vector{FaceId(0), FaceId(2), FaceId(4), FaceId(1), FaceId(3)});
}

TEST_CASE("tangent faces stand round an edge in the order of their curvatures") {
  Builder builder;
  const VertexId low = builder.add_vertex({0, 0, 0});
  const VertexId high = builder.add_vertex({0, 0, 1});
  const EdgeId shared = add_straight_edge(builder, low, high);
  for (const double radius : {2.0, 3.0, 1.0}) {
    const auto frame = [&](double z) { return Frame{{-radius, 0, z}}; };
    const VertexId far_low = builder.add_vertex({-radius, radius, 0});
    const VertexId far_high = builder.add_vertex({-radius, radius, 1});
    const Interval quarter{0, std::numbers::pi / 2};
    const EdgeId bottom = builder.add_edge(low, far_low, Circle{frame(0), radius}, quarter);
    const EdgeId top = builder.add_edge(high, far_high, Circle{frame(1), radius}, quarter);
    builder.add_face(Cylinder{frame(0), radius});
    builder.add_loop({{bottom},
                      {add_straight_edge(builder, far_low, far_high)},
                      {top, Orientation::reversed},
                      {shared, Orientation::reversed}});
  }
  const Body fan = *std::move(builder).build();
  std::vector<FaceId> order;
  for (const FinId fin : fan.fins(shared)) order.push_back(fan.face(fin));
  CHECK(order == std::vector{FaceId(0), FaceId(2), FaceId(1)});  // tighter ones lie anticlockwise
}

TEST_CASE("solids that cross very slightly at a shared edge both stay solid") {
  Builder builder;
  const VertexId low = builder.add_vertex({0, 0, 0});
  const VertexId high = builder.add_vertex({0, 0, 1});
  const EdgeId shared = add_straight_edge(builder, low, high);
  for (const Interval angles : {Interval{0, 1.0001}, Interval{1, 2}}) {
    const auto corner = [&](double a) { return builder.add_vertex({std::cos(a), std::sin(a), 0}); };
    const std::array corners{low, corner(angles.low), corner(angles.high), high};
    std::map<std::pair<int, int>, EdgeId> edges{{{0, 3}, shared}};
    const auto use = [&](int from, int to) {
      EdgeId& edge = edges[std::minmax(from, to)];
      if (!edge)
        edge = add_straight_edge(builder, corners[std::min(from, to)], corners[std::max(from, to)]);
      return EdgeUse{edge, from < to ? Orientation::forward : Orientation::reversed};
    };
    for (const auto& [a, b, c] : {std::array{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}}) {
      const Vec3 origin = builder.draft().point(corners[a]);
      const Vec3 normal = (builder.draft().point(corners[b]) - origin)
                              .cross(builder.draft().point(corners[c]) - origin);
      builder.fill({builder.add_face(Plane{Frame::about(origin, normal)}), Side::back});
      builder.add_loop({use(a, b), use(b, c), use(c, a)});
    }
  }
  const Body pair = *std::move(builder).build_unchecked();
  CHECK(std::ranges::count_if(pair.regions(), [&](RegionId r) { return pair.is_solid(r); }) == 2);
}

TEST_CASE("random cells build into sound bodies of the right volume") {
  test::Random random(1);
  for (int round = 0; round < 20; ++round) {
    const std::set<test::Cell> cells = test::random_cells(random, 4, 0.7);
    const bool partitions = round % 2 == 1;
    const Body body = test::voxels(cells, partitions);
    CHECK(measure(body)->volume == doctest::Approx(cells.size()));
    const auto solids =
        std::ranges::count_if(body.regions(), [&](RegionId id) { return body.is_solid(id); });
    if (partitions) CHECK(solids == cells.size());
  }
}

TEST_CASE("the builder refuses malformed input, and names the entities at fault") {
  Polyhedra shapes;
  const EdgeUse first = shapes.edge({0, 0, 0}, {1, 0, 0});
  const EdgeUse second = shapes.edge({1, 0, 0}, {0, 1, 0});
  const EdgeUse third = shapes.edge({0, 1, 0}, {0, 0, 0});
  Builder& builder = shapes.builder;
  Entity culprit;
  ErrorCode code = ErrorCode::invalid_topology;

  SUBCASE("an edge that does not exist") {
    builder.add_face(Plane{});
    culprit = builder.add_loop({first, {EdgeId(9)}});
  }
  SUBCASE("a vertex that does not exist") { culprit = builder.add_edge(VertexId(0), VertexId(9)); }
  SUBCASE("an edge with one end") { culprit = builder.add_edge(VertexId(0), {}); }
  SUBCASE("an open loop") {
    culprit = builder.add_face(Plane{});
    builder.add_loop({first, second});
  }
  SUBCASE("a solid behind an open sheet") {
    culprit = builder.add_face(Plane{});
    builder.add_loop({first, second, third});
    builder.fill({FaceId(0), Side::back});
  }
  SUBCASE("a solid that is inside out") {
    const FaceId face = shapes.box({5, 5, 5}, {6, 6, 6}, true).face;
    builder.fill({face, Side::back});
    culprit = face;
  }
  SUBCASE("a container that holds itself") {
    culprit = builder.add_container(ShapeKind::solid, {{ContainerId(0)}});
  }
  SUBCASE("a face off its edges") {
    code = ErrorCode::invalid_geometry;
    culprit = builder.add_face(Plane{{Vec3(0, 0, 0.01)}});
    builder.add_loop({first, second, third});
  }
  SUBCASE("a loop that runs the wrong way") {
    code = ErrorCode::invalid_geometry;
    culprit = builder.add_face(Plane{}, true);
    builder.add_loop({first, second, third});
  }
  SUBCASE("a point that is not a number") {
    code = ErrorCode::invalid_geometry;
    culprit = builder.add_vertex({NAN, 0, 0});
  }
  const Result<Body> built = std::move(builder).build();
  REQUIRE_FALSE(built);
  CHECK(built.error().code == code);
  CHECK(names(built.error(), culprit));
}

TEST_CASE("an unchecked build keeps an invalid solid whole, for the checker to judge") {
  Polyhedra shapes;
  std::vector<Member> faces;
  faces.reserve(5);
  for (int i = 0; i < 5; ++i)
    faces.push_back({shapes.side({0, 0, 0}, {1, 1, 1}, i / 2, i % 2 == 1)});
  shapes.builder.add_container(ShapeKind::solid,
                               {{shapes.builder.add_container(ShapeKind::shell, faces)}});
  const Body open = *std::move(shapes.builder).build_unchecked();

  CHECK(open.faces().size() == 5);
  const std::vector<Fault> faults = check(open);
  REQUIRE(faults.size() == 1);
  CHECK(faults[0].kind == FaultKind::open_solid);
  CHECK(faults[0].entities.size() == 1 + 4);
}

struct Tagged : NoGeometry {
  using Surface = int;
};

TEST_CASE(
    "a body can carry another kernel's handles, and its cavities follow from its containers") {
  BasicBuilder<Tagged> builder;
  const FaceId outer = builder.add_face(7);
  const FaceId cavity = builder.add_face(8);
  builder.add_container(ShapeKind::solid, {{builder.add_container(ShapeKind::shell, {{outer}})},
                                           {builder.add_container(ShapeKind::shell, {{cavity}})}});
  const BasicBody<Tagged> body = *std::move(builder).build();
  CHECK(body.surface(cavity) == 8);
  CHECK(body.regions().size() == 3);
  CHECK(body.region({outer, Side::back}) == body.region({cavity, Side::back}));
  CHECK(body_type(body) == BodyType::solid);
}

}  // namespace breptopo::builder_test
