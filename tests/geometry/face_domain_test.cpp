#include "support/trimmed_faces.hpp"

#include <breptopo/detail/trimming/make_chart.hpp>
#include <breptopo/detail/trimming/moments.hpp>

#include <limits>

namespace breptopo::face_domain_test {

using namespace test::trimmed;

FaceDomain disc() { return *FaceDomain::make({Plane{}, false, {{ring({0, 0, 0}, 1)}}}); }
FaceDomain dome() { return *FaceDomain::make({Sphere{}, false, {{ring({0, 0, 0}, 1)}}}); }

/// z = 4 u (1 - u) v (1 - v) over the unit square.
SplineSurface bump() {
  const SplineBasis basis{2, {0, 0, 0, 1, 1, 1}};
  SplineSurface surface{basis, basis, {}};
  for (const double x : {0.0, 0.5, 1.0}) {
    for (const double y : {0.0, 0.5, 1.0}) surface.poles.emplace_back(x, y, x == 0.5 && y == 0.5);
  }
  return surface;
}

TEST_CASE("a face needs a surface, bounds and finite geometry") {
  const auto code = [](const TrimmedSurface& face) {
    const auto domain = FaceDomain::make(face);
    REQUIRE(!domain);
    return domain.error().code;
  };
  const BoundaryPiece circle = ring({0, 0, 0}, 1);
  const double nan = std::numeric_limits<double>::quiet_NaN();
  CHECK(code({}) == ErrorCode::missing_geometry);
  CHECK(code({Plane{}}) == ErrorCode::invalid_geometry);
  CHECK(code({Plane{}, true, {{circle}}}) == ErrorCode::invalid_geometry);
  CHECK(code({Cylinder{}, false, {{circle}}}) == ErrorCode::invalid_geometry);
  CHECK(code({Cone{{}, 1, 0.5}, false, {{circle}}}) == ErrorCode::invalid_geometry);
  CHECK(code({Torus{}, false, {{circle}}}) == ErrorCode::invalid_geometry);
  CHECK(code({Plane{}, false, {{{Line{}, {0, nan}}}}}) == ErrorCode::invalid_geometry);
  CHECK(code({Cylinder{}, false, {{ring({0, 0, 0}, nan)}}}) == ErrorCode::invalid_geometry);
}

TEST_CASE("a sliver turned inside out within its tolerance is not the rest of its surface") {
  TrimmedSurface sliver{Plane{}, false, {polygon({{0, 0, 0}, {0.5, 0.06, 0}, {1, 0, 0}})}};
  CHECK(!FaceDomain::make(sliver));
  for (BoundaryPiece& piece : sliver.loops[0]) piece.tolerance = 0.06;
  CHECK(FaceDomain::make(sliver)->area() == 0);
  CHECK(FaceDomain::make(sliver)->loop_kind(0) == LoopKind::outer);
}

TEST_CASE("the volume terms of a closed shell add up to its volume, from any origin") {
  const auto base = FaceDomain::make(flipped({Plane{}, false, {{ring({0, 0, 0}, 1)}}}));
  for (const Vec3& origin : {Vec3(0, 0, 0), Vec3(30, -7, 12)}) {
    CHECK(std::abs(dome().volume_term(origin) + base->volume_term(origin) - 2 * pi / 3) < 1e-9);
    CHECK(std::abs(FaceDomain::make({Torus{}})->volume_term(origin) - 4 * pi * pi) < 1e-8);
  }
  const Frame left_handed{Vec3::Zero(), Vec3::UnitY(), Vec3::UnitX(), Vec3::UnitZ()};
  CHECK(FaceDomain::make({Sphere{left_handed}})->volume_term({1, 2, 3}) ==
        doctest::Approx(-4 * pi / 3));
  CHECK(FaceDomain::make({bump()})->volume_term({0, 0, 0}) == doctest::Approx(1.0 / 9));
  CHECK((dome().centroid() - Vec3(0, 0, 0.5)).norm() < 1e-9);
  CHECK(base->normal_at({0, 0}).isApprox(-Vec3::UnitZ()));
}

TEST_CASE("rough integrals are well within their stated error") {
  for (const FaceDomain& face :
       {disc(), dome(), *FaceDomain::make({Torus{}}), *FaceDomain::make({bump()})}) {
    const double error = detail::trimming::rough_error / 10 * face.area();
    const Vec3 origin(0, 0, -1);
    CHECK(std::abs(detail::rough_moments(face).area - face.area()) < error);
    CHECK(std::abs(detail::rough_moments(face).volume_term(origin) - face.volume_term(origin)) <
          error);
  }
}

TEST_CASE("points next to a curved edge are classified against the curve") {
  const FaceDomain face = disc();
  for (int i = 0; i < 20; ++i) {
    const Vec2 edge(std::cos(i), std::sin(i));
    CHECK(face.classify(Vec2((1 - 1e-8) * edge), 1e-9) == PointLocation::inside);
    CHECK(face.classify(Vec2((1 + 1e-8) * edge), 1e-9) == PointLocation::outside);
    CHECK(face.classify(Vec2((1 + 1e-8) * edge), 1e-7) == PointLocation::boundary);
  }
  CHECK(face.classify(Vec3(0, 0, 0.1), 1e-7) == PointLocation::outside);
}

TEST_CASE("seams and poles are inside, in every period") {
  const BoundaryPiece seam = meridian(0);
  const auto ball = FaceDomain::make({Sphere{}, false, {{seam, backwards(seam)}}});
  for (const double u : {-2 * pi, 0.0, 2 * pi, 9.0}) {
    for (const double v : {-pi / 2, 0.0, pi / 2}) {
      CHECK(ball->classify(Vec2(u, v), 1e-7) == PointLocation::inside);
    }
    CHECK(dome().classify(Vec2(u, pi / 2), 1e-7) == PointLocation::inside);
    CHECK(dome().classify(Vec2(u, -pi / 2), 1e-7) == PointLocation::outside);
  }
}

TEST_CASE("a box holds the bulges, and little more") {
  const auto is = [](const Box& box, const Vec3& low, const Vec3& high) {
    return (box.min() - low).norm() < 1e-6 && (box.max() - high).norm() < 1e-6;
  };
  CHECK(is(dome().box(), {-1, -1, 0}, {1, 1, 1}));
  CHECK(is(FaceDomain::make({Torus{}})->box(), {-3, -3, -1}, {3, 3, 1}));
  CHECK(is(FaceDomain::make({bump()})->box(), {0, 0, 0}, {1, 1, 0.25}));
}

TEST_CASE("the closest point is inside, on an edge, or on the side of a patch") {
  CHECK((dome().closest_point({0, 3, 4}) - Vec3(0, 0.6, 0.8)).norm() < 1e-9);
  CHECK((dome().closest_point({0, 3, -4}) - Vec3(0, 1, 0)).norm() < 1e-9);
  const auto patch = FaceDomain::make({bump()});
  CHECK((patch->closest_point({0.3, -1, 0}) - Vec3(0.3, 0, 0)).norm() < 1e-6);
  CHECK(patch->classify(Vec2(0.3, 0), 1e-7) == PointLocation::boundary);
}

TEST_CASE("a line crosses a face, and is doubted at its edge or along it") {
  const auto hits = dome().intersect({{0.6, 0, -2}, Vec3::UnitZ()}, 1e-7);
  REQUIRE(hits.size() == 1);
  CHECK(hits[0].t == doctest::Approx(2.8));
  CHECK(!hits[0].doubtful);
  CHECK(dome().intersect({{0, 0, 0.5}, Vec3::UnitX()}, 1e-7).size() == 2);
  CHECK(dome().intersect({{0, 0, -0.5}, Vec3::UnitX()}, 1e-7).empty());
  const auto doubted = [](const std::vector<FaceHit>& found) {
    return !found.empty() && std::ranges::all_of(found, &FaceHit::doubtful);
  };
  CHECK(doubted(dome().intersect({{0, 0, -1e-4}, Vec3::UnitX()}, 1e-3)));
  CHECK(doubted(dome().intersect({{0, 0.6, 0.8}, Vec3::UnitX()}, 1e-7)));
  CHECK(doubted(disc().intersect({{1 + 1e-8, 0, 1}, Vec3::UnitZ()}, 1e-7)));
}

TEST_CASE("unrolled loops are continuous, and know how they wind") {
  const Surface torus = Torus{};
  const TrimmedSurface face{torus, false, {{image(torus, {0, 0}, {4 * pi, -6 * pi})}}};
  const auto loops = detail::trimming::unroll_loops(face, detail::trimming::make_chart(face));
  CHECK(loops[0].winding == Eigen::Vector2i(2, -3));
  const auto& samples = loops[0].samples;
  CHECK(samples.size() > 2);
  for (std::size_t i = 0; i + 1 < samples.size(); ++i) {
    CHECK((samples[i].uv - samples[0].uv - samples[i].share * Vec2(4 * pi, -6 * pi)).norm() < 1e-9);
  }
}

}  // namespace breptopo::face_domain_test
