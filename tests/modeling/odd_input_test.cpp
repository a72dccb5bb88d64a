// What the fuzz targets found: input that is damaged, or far from anything that people model.

#include "support/cells.hpp"
#include "support/quilt.hpp"
#include "support/sample_geometry.hpp"

#include <breptopo/detail/numeric/quadrature.hpp>
#include <breptopo/detail/topology/move_geometry.hpp>
#include <breptopo/detail/trimming/make_chart.hpp>
#include <breptopo/detail/trimming/unroll.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/model/transform.hpp>
#include <breptopo/modeling/extract.hpp>
#include <breptopo/modeling/merge.hpp>

#include <doctest/doctest.h>

#include <numbers>
#include <set>

namespace breptopo::odd_input_test {

using namespace test;
constexpr double pi = std::numbers::pi;

auto& tables(Body& body) { return detail::Access::tables(body); }
auto& geometry(Body& body) { return detail::Access::geometry(body); }

bool has_fault(const Body& body, FaultKind kind) {
  return std::ranges::any_of(check(body), [&](const Fault& fault) { return fault.kind == kind; });
}

Body ring_in_quarters() { return quilt(Torus{}, {0, pi, 2 * pi}, {0, pi, 2 * pi}, false, true); }

TEST_CASE("walks round a loop end, wherever its embedded fins stand") {
  for (int position = 0; position < 4; ++position) {
    Body body = ring_in_quarters();
    tables(body).fins[FinId(4 + position)].orientation = Orientation::external;
    for (const FinId fin : body.fins()) CHECK(body.previous(body.next(fin)) == fin);
    CHECK(merge(body)->body.faces().size() == 4);
  }
}

TEST_CASE("a seam is known even if its face also holds it as an embedded edge") {
  Builder builder;
  const EdgeId ring = builder.add_edge({}, {});
  builder.add_face();
  for (const Orientation way : {Orientation::forward, Orientation::external, Orientation::reversed})
    builder.add_loop({{ring, way}});
  const Body body = *std::move(builder).build_unchecked();
  CHECK(body.is_seam(ring));
  CHECK_FALSE(has_fault(body, FaultKind::broken_link));
}

TEST_CASE("a loop falls in two when it loses the embedded edge that joined them") {
  Polyhedra shapes;
  const auto slit = [&](const Vec3& from, const Vec3& to) {
    return EdgeUse{shapes.edge(from, to).edge, Orientation::internal};
  };
  shapes.face({{0, 0, 0}, {9, 0, 0}, {0, 9, 0}});
  const EdgeUse middle = slit({2, 1, 0}, {3, 1, 0});
  shapes.builder.add_loop({slit({1, 1, 0}, {2, 1, 0}), middle, slit({3, 1, 0}, {4, 1, 0})});
  const Body left = extract(shapes.build(), std::vector<Entity>{middle.edge})->bodies.front();
  CHECK(faults_of(left) == "");
  CHECK(left.loops().size() == 3);
}

TEST_CASE("a merge leaves no container empty of its degenerate edge") {
  Body cone = quilt(Cone{{}, 0, 0.5}, {0, pi, 2 * pi}, {0, 1}, false);
  REQUIRE(cone.is_degenerate(EdgeId(0)));
  const std::vector<Member> apex{{EdgeId(0)}};
  tables(cone).roots.push_back({detail::add_container(tables(cone), ShapeKind::wire, apex)});
  const MergedBody merged = *merge(cone);
  CHECK(faults_of(merged.body) == "");
  REQUIRE(merged.kept_apart.size() == 1);
  CHECK(merged.kept_apart.front().reason == ApartReason::different_containers);
}

TEST_CASE("not even an unchecked body has containers of the wrong kinds") {
  for (const ShapeKind kind : {ShapeKind::vertex, ShapeKind::compound, ShapeKind::wire}) {
    Polyhedra shapes;
    shapes.builder.add_container(kind, {{shapes.face({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}})}});
    const Result<Body> body = std::move(shapes.builder).build_unchecked();
    CHECK(body.error().code == ErrorCode::invalid_topology);
    CHECK(body.error().entities.front() == Entity(ContainerId(0)));
  }
}

TEST_CASE("a solid must be closed by its own faces, each held once") {
  const auto box_of = [](std::initializer_list<int> faces) {
    Polyhedra shapes;
    shapes.box({0, 0, 0}, {1, 1, 1});
    std::vector<Member> members;
    for (const int face : faces) members.push_back({FaceId(face)});
    const ContainerId shell = shapes.builder.add_container(ShapeKind::shell, members);
    shapes.builder.add_container(ShapeKind::solid, {{shell}});
    return *std::move(shapes.builder).build_unchecked();
  };
  CHECK(faults_of(box_of({0, 1, 2, 3, 4, 5})) == "");
  CHECK(has_fault(box_of({0, 1, 2, 3, 4}), FaultKind::open_solid));
  CHECK(has_fault(box_of({0, 1, 2, 3, 4, 0}), FaultKind::malformed_container));
}

TEST_CASE("what is far away does not turn a solid inside out") {
  for (const double far : {1e20, -1e20, 1e30, -1e30}) {
    Builder builder;
    builder.add_vertex({far, 2 * far, 0});
    builder.add_face(Sphere{{{0, far, far}}, std::abs(far) / 10});
    builder.fill({builder.add_face(Torus{}), Side::back});
    const Result<Body> body = std::move(builder).build();
    REQUIRE(body.error().message == "");
    CHECK(body->is_solid(body->region({FaceId(1), Side::back})));
  }
}

TEST_CASE("solids in one place do not each lie within the other") {
  Builder builder;
  builder.add_vertex({9, 9, 9});
  for (int copy = 0; copy < 2; ++copy) builder.fill(add_ball(builder, Vec3::Zero(), 1));
  const Result<Body> twins = std::move(builder).build();
  REQUIRE(twins.error().message == "");
  CHECK(twins->shells(infinite_region).size() >= 2);

  Builder again;
  again.add_vertex({9, 9, 9});
  for (int copy = 0; copy < 2; ++copy) add_ball(again, Vec3::Zero(), 1);
  for (const ContainerId id : twins->containers())
    again.add_container(twins->kind(id), twins->members(id));
  CHECK(std::move(again).build().error().message == "");

  Builder apart;
  apart.add_vertex({9, 9, 9});
  for (const double x : {0, 3}) add_ball(apart, {x, 0, 0}, 1);
  Body body = *std::move(apart).build();
  for (const int i : {0, 1}) {
    tables(body).shells[body.shell({FaceId(i), Side::front})].region =
        body.region({FaceId(1 - i), Side::back});
  }
  tables(body).region_shells = IdLists<RegionId, ShellId>::gather(3, [&](auto add) {
    for (const ShellId shell : body.shells()) add(body.region(shell), shell);
  });
  CHECK(faults_of(body) == "regions lie within each other (region 1); ");
}

TEST_CASE("a solid is no cavity of a smaller one that it overlaps") {
  Builder large;
  add_ball(large, Vec3::Zero(), 5);
  const FaceDomain skin = *face_domain(large.draft(), FaceId(0));
  large.fill({FaceId(0), Side::back});
  large.fill(add_ball(large, skin.point_at(skin.interior_parameters()), 1));
  const Result<Body> body = std::move(large).build();
  REQUIRE(body.error().message == "");
  CHECK(body->region({FaceId(0), Side::front}) == infinite_region);
}

TEST_CASE("numbers that no file can hold are faults") {
  Builder far;
  far.add_vertex({1e160, 0, 0});
  CHECK(std::move(far).build().error().code == ErrorCode::invalid_geometry);

  const Curve helix = CurveOnSurface{Line{{0, 0, 0}, {0.8, 0.6, 0}}, Cylinder{}};
  for (const Curve& curve : {Curve(Circle{}), helix, Curve(OffsetCurve{Hyperbola{}, 1})}) {
    Builder builder;
    const VertexId start = builder.add_vertex(point_at(curve, 0));
    builder.set_tolerance(builder.add_edge(start, start, curve, {0, 1e9}), 1e90);
    CHECK(std::move(builder).build().error().message.starts_with("an interval"));
  }
  CHECK(sample_parameters(helix, {0, 1e9}).size() < 300'000);
}

TEST_CASE("a face that rounding has swallowed has no domain, or a finite one") {
  for (const double far : {1e16, 1e30}) {
    Body body = quilt(hills(2, 1), {0, 0.5, 1}, {0, 0.3}, false);
    detail::move_geometry(body, Placement(Eigen::Translation3d(0, -far, 0)));
    const Result<Measures> measures = measure(body);
    CHECK((!measures || measures->box.sizes().allFinite()));
  }
}

TEST_CASE("a face that is as small as the rounding of its points has an interior") {
  Body body = quilt(SweptSurface{wave(2, 1)}, {0, 0.5, 1}, {-0.75, 0.25}, true);
  detail::move_geometry(body, Placement(Eigen::Translation3d(5, 1.5, 4) * Eigen::Scaling(1e-15)));
  CHECK(face_domain(merge(body)->body, FaceId(0))->interior_parameters().allFinite());
}

TEST_CASE("a boundary that cannot be followed takes few samples") {
  // The middle of a torus's tube is equally near to all of a meridian.
  const Curve spine = Circle{{{0, 0, 1e-16}}, 1};
  const TrimmedSurface face{Torus{{}, 1, 1}, false, {{{spine, {0, 2 * pi}}}}};
  const auto loops = detail::trimming::unroll_loops(face, detail::trimming::make_chart(face));
  CHECK(loops.front().samples.size() < 2000);

  Body tube = quilt(Cylinder{}, {0, pi}, {0, 1}, true);
  geometry(tube).traces.set(FinId(0), {tube.trace(FinId(0)).uv, {0, 1e4}});
  CHECK(face_domain(tube, FaceId(0)).error().code == ErrorCode::invalid_geometry);
}

TEST_CASE("integration stops halving when its allowance is spent") {
  int estimates = 0;
  int halvings = 10;
  const auto noise = [&](Interval) {
    ++estimates;
    return detail::Estimate{.error = detail::Integrals::Ones()};
  };
  for (int cell = 0; cell < 5; ++cell)
    (void)detail::integrate_adaptively({0, 1}, 0, halvings, noise);
  CHECK(estimates == 5 + 2 * 10);
}

}  // namespace breptopo::odd_input_test
