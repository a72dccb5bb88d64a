#include "support/sample_geometry.hpp"

#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/intersect.hpp>

#include <doctest/doctest.h>

namespace breptopo::intersect_test {
using namespace test;

std::vector<SurfaceHit> hits_of(const Line& line, const Surface& surface) {
  const SurfaceDomain domain = domain_of(surface);
  return intersect(line, surface, finite_part(domain.u), finite_part(domain.v));
}

TEST_CASE("a line through a point of a surface hits it there, and only on the surface") {
  Random random(11);
  int index = 0;
  for (const Surface& surface : sample_surfaces()) {
    CAPTURE(index);
    for (int round = 0; round < 4; ++round) {
      const Vec3 target = point_at(surface, random_parameters(surface, random));
      const Vec3 direction = random.direction();
      const Line line{target - 7 * direction, direction};
      int found = 0;
      for (const SurfaceHit& hit : hits_of(line, surface)) {
        CHECK(gap(point_at(surface, hit.uv), point_at(line, hit.t)) < 1e-8);
        if (std::abs(hit.t - 7) < 1e-7 && !hit.grazing) ++found;
      }
      CHECK(found == 1);
    }
    ++index;
  }
}

TEST_CASE("a torus has the same hits in closed form, spun and as a spline") {
  SplineCurve tube = spline_arc(4);
  for (Vec3& pole : tube.poles) pole.y() += 3;
  const Circle circle{Frame::about({3, 0, 0}, {0, 1, 0}), 1};
  Random random(12);
  std::size_t compared = 0;
  for (int round = 0; round < 12; ++round) {
    const Line line{random.point(1), Vec3(random.point() + Vec3(20, 10, 0)).normalized()};
    const std::vector<SurfaceHit> exact = hits_of(line, Torus{{}, 3, 1});
    compared += exact.size();
    for (const Surface& surface : {Surface(spline_spin(tube, spline_arc(4))),
                                   Surface(SpunSurface{circle, {{0, 0, 0}, {0, 0, 1}}})}) {
      const std::vector<SurfaceHit> found = hits_of(line, surface);
      REQUIRE(found.size() == exact.size());
      for (std::size_t i = 0; i < found.size(); ++i) {
        CHECK(found[i].t == doctest::Approx(exact[i].t).epsilon(1e-8));
      }
    }
  }
  CHECK(compared >= 24);
  CHECK(hits_of(Line{}, spline_spin(tube, spline_arc(4))).size() == 4);  // along seams and knots
  CHECK(hits_of(Line{}, Torus{{}, 1, 2}).size() == 4);
  CHECK(hits_of(Line{}, Torus{{}, -1, 2}).size() == 2);
}

TEST_CASE("far origins and thin curved strips lose no crossing") {
  const Line slanted{{0, 0, 0}, {0.6, 0, 0.8}};
  const std::vector<SurfaceHit> far = hits_of(slanted, Cylinder{{{0, 0, -1e7}}, 0.6});
  REQUIRE(far.size() == 2);
  CHECK(far[1].t == doctest::Approx(1).epsilon(1e-8));
  const SplineCurve width{uniform_basis(1, 1), {{0, 100, 0}, {0, 100.001, 0}}};
  const Surface strip = spline_spin(width, spline_arc(1));
  const std::vector<SurfaceHit> thin =
      hits_of({point_at(strip, {0.37, 0.4}), slanted.direction}, strip);
  REQUIRE(thin.size() == 1);
  CHECK((!thin[0].grazing && std::abs(thin[0].t) < 1e-9));
}

TEST_CASE("lines that touch or lie in a surface graze it") {
  const auto only_grazes = [](const Line& line, const Surface& surface) {
    const std::vector<SurfaceHit> hits = hits_of(line, surface);
    return !hits.empty() && std::ranges::all_of(hits, &SurfaceHit::grazing);
  };
  const Line upright{{0.6, 0.8, 0}, {0, 0, 1}};
  CHECK(only_grazes(Line{}, Plane{}));
  CHECK(only_grazes(upright, Cylinder{}));
  CHECK(only_grazes(upright, Sphere{}));
  CHECK(only_grazes(upright, Torus{{}, 2, 1}));
  CHECK(only_grazes(Line{}, Cone{{}, 0, 0.5}));
  CHECK(only_grazes(upright, SweptSurface{spline_arc(4)}));
  CHECK(only_grazes(upright, spline_spin(spline_arc(2), spline_arc(4))));
  CHECK(hits_of(upright, Cylinder{{}, 0.99}).empty());
  CHECK(hits_of(upright, SweptSurface{Circle{{}, 0.99}}).empty());
}

}  // namespace breptopo::intersect_test
