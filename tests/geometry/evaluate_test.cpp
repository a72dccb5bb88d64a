#include "support/sample_geometry.hpp"

#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/identical.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/geometry/transform.hpp>

#include <doctest/doctest.h>

namespace breptopo::evaluate_test {
using namespace test;

bool is_slope(const Vec3& slope, const Vec3& before, const Vec3& after, double step) {
  return gap(slope, (after - before) / (2 * step)) < 1e-5 * (1 + slope.norm());
}

TEST_CASE("derivatives are the slopes of points") {
  Random random(3);
  const double h = 1e-6;
  for (const Curve& curve : sample_curves()) {
    const double t = finite_part(domain_of(curve)).at(random.uniform(0, 1));
    const CurveJet before = jet_at(curve, t - h);
    const CurveJet after = jet_at(curve, t + h);
    CHECK(is_slope(jet_at(curve, t).d1, before.point, after.point, h));
    CHECK(is_slope(jet_at(curve, t).d2, before.d1, after.d1, h));
  }
  for (const Surface& surface : sample_surfaces()) {
    const Vec2 uv = random_parameters(surface, random);
    const auto at = [&](double u, double v) { return jet_at(surface, uv + Vec2(u, v)); };
    const SurfaceJet jet = at(0, 0);
    CHECK(is_slope(jet.du, at(-h, 0).point, at(h, 0).point, h));
    CHECK(is_slope(jet.dv, at(0, -h).point, at(0, h).point, h));
    CHECK(is_slope(jet.duu, at(-h, 0).du, at(h, 0).du, h));
    CHECK(is_slope(jet.duv, at(0, -h).du, at(0, h).du, h));
    CHECK(is_slope(jet.dvv, at(0, -h).dv, at(0, h).dv, h));
    CHECK(gap(normal_at(surface, uv), jet.du.cross(jet.dv).normalized()) < 1e-12);
  }
}

TEST_CASE("tangents and normals have limits where derivatives vanish") {
  const Curve resting =
      SplineCurve{uniform_basis(3, 1), {{1, 1, 0}, {1, 1, 0}, {1, 3, 0}, {1, 3, 0}}};
  CHECK(gap(tangent_at(resting, 0), {0, 1, 0}) < 1e-12);
  CHECK(gap(tangent_at(resting, 1), {0, 1, 0}) < 1e-12);
  const Surface ball = spline_spin(spline_arc(2), spline_arc(4));
  for (const double v : {0.0, 2.0}) {
    CHECK(gap(normal_at(ball, {0.3, v}), -point_at(ball, {0.3, v})) < 1e-9);
    CHECK(point_at(OffsetSurface{ball, -1}, {0.3, v}).norm() == doctest::Approx(2));
  }
  const Surface cone = Cone{{}, 0, 0.5};
  CHECK(gap(normal_at(cone, {1, 0}), normal_at(cone, {1, 5})) < 1e-12);
}

TEST_CASE("domains tell closed from periodic") {
  CHECK(domain_of(Curve(oval())).periodic);
  CHECK(gap(point_at(oval(), 0.2), point_at(oval(), -1.8)) < 1e-12);
  CHECK(domain_of(Curve(spline_arc(4))).closed);
  CHECK_FALSE(domain_of(Curve(spline_arc(3))).closed);
  const SurfaceDomain ball = domain_of(Surface(spline_spin(spline_arc(2), spline_arc(4))));
  CHECK((ball.u.closed && !ball.u.periodic && !ball.v.closed));
}

TEST_CASE("boxes and lengths agree with a dense polyline") {
  for (const Curve& curve : sample_curves()) {
    const Interval whole = finite_part(domain_of(curve));
    const Interval piece{whole.at(0.1), whole.at(domain_of(curve).periodic ? 1.05 : 0.9)};
    Box dense(point_at(curve, piece.low));
    double length = 0;
    for (int i = 1; i <= 400; ++i) {
      const Vec3 point = point_at(curve, piece.at(i / 400.0));
      length += gap(point, point_at(curve, piece.at((i - 1) / 400.0)));
      dense.extend(point);
    }
    const Box box = bounding_box(curve, piece);
    CHECK(box.exteriorDistance(dense.min()) + box.exteriorDistance(dense.max()) < 1e-12);
    CHECK(box.diagonal().norm() < 1.02 * dense.diagonal().norm());
    CHECK(length_of(curve, piece) == doctest::Approx(length).epsilon(1e-3));
  }
  CHECK(length_of(spline_arc(4), {0, 4}) == doctest::Approx(2 * std::numbers::pi).epsilon(1e-11));
}

TEST_CASE("projection finds points on the geometry, and beats sampling off it") {
  Random random(4);
  for (const Curve& curve : sample_curves()) {
    const Interval piece = finite_part(domain_of(curve));
    for (int round = 0; round < 4; ++round) {
      const Vec3 on = point_at(curve, piece.at(random.uniform(0, 1)));
      CHECK(gap(point_at(curve, parameter_of(curve, on)), on) < 1e-9);
      const Vec3 off = on + random.point(3);
      double sampled = 1e9;
      for (int i = 0; i <= 50; ++i) {
        sampled = std::min(sampled, gap(point_at(curve, piece.at(i / 50.0)), off));
      }
      CHECK(gap(point_at(curve, parameter_of(curve, off, piece)), off) <= sampled + 1e-9);
    }
  }
  int index = 0;
  for (const Surface& surface : sample_surfaces()) {
    CAPTURE(index);
    for (int round = 0; round < 4; ++round) {
      const Vec2 uv = random_parameters(surface, random);
      const Vec3 on = point_at(surface, uv);
      CHECK(distance_to(surface, on) < 1e-9);
      CHECK((parameters_of(surface, on, uv + Vec2(0.02, -0.03)) - uv).norm() < 1e-8);
      const Vec3 off = on + random.point(2);
      double sampled = gap(on, off);
      for (int i = 0; i < 30; ++i) {
        sampled =
            std::min(sampled, gap(point_at(surface, random_parameters(surface, random)), off));
      }
      CHECK(distance_to(surface, off) <= sampled + 1e-9);
    }
    ++index;
  }
}

TEST_CASE("a hint picks the period, survives a pole and crosses a seam") {
  const double turn = 2 * std::numbers::pi;
  CHECK(parameters_of(Cylinder{}, {1, 0, 0}, {13, 0}).x() == doctest::Approx(2 * turn));
  CHECK(parameters_of(Sphere{}, {0, 0, 1}, {2.5, 1}).x() == 2.5);
  CHECK(parameter_of(Circle{}, {0, -1, 0}, {-2, 1}) == doctest::Approx(-turn / 4));
  const Surface ball = spline_spin(spline_arc(2), spline_arc(4));
  CHECK(parameters_of(ball, {0, 0, 1}, {2.5, 0.2}).x() == doctest::Approx(2.5));
  const Vec2 beyond_seam(3.9, 1);
  CHECK((parameters_of(ball, point_at(ball, beyond_seam), {0.1, 1}) - beyond_seam).norm() < 1e-9);
  const Vec2 beyond_pole(2.5, 0.1);
  CHECK((parameters_of(ball, point_at(ball, beyond_pole), {0.5, 0}) - beyond_pole).norm() < 1e-9);
}

TEST_CASE("mirrored and scaled geometry holds the mapped points") {
  Random random(5);
  for (const bool mirrored : {false, true}) {
    Placement placement = random.placement(mirrored);
    placement.linear() *= 2.5;
    for (const Curve& curve : sample_curves()) {
      const Interval piece = finite_part(domain_of(curve));
      const double t = transformed(piece, curve, placement).at(0.3);
      const Curve image = transformed(curve, placement);
      CHECK_FALSE(defect_of(image));
      CHECK(gap(point_at(image, t), placement * point_at(curve, piece.at(0.3))) < 1e-10);
    }
    for (const Surface& surface : sample_surfaces()) {
      const Surface image = transformed(surface, placement);
      for (const Curve& path : {Curve(Line{{0, 0, 0}, {0.6, 0.8, 0}}), Curve(Circle{{}, 0.7})}) {
        const Trace trace = transformed(Trace{path, {0, 1}}, surface, placement);
        const Vec2 old_uv = point_at(path, 0.4).head<2>();
        const Vec2 uv = point_at(trace.uv, trace.interval.at(0.4)).head<2>();
        CHECK(gap(point_at(image, uv), placement * point_at(surface, old_uv)) < 1e-10);
        const Vec3 mapped = placement.linear() * normal_at(surface, old_uv);
        CHECK(normal_at(image, uv).dot(mapped) == doctest::Approx(mirrored ? -2.5 : 2.5));
      }
    }
  }
}

TEST_CASE("defects are named") {
  CHECK(defect_of(Curve()) == "a curve or surface is missing");
  CHECK(defect_of(Circle{{}, std::nan("")}) == "a number is not finite");
  CHECK(defect_of(Line{{0, 0, 0}, {2, 0, 0}}) == "a direction is not a unit vector");
  CHECK(defect_of(Torus{{}, -2, 1}) == "a radius or length is not positive");
  const auto spoilt = [](auto spoil) {
    SplineCurve spline = wave(3, 4);
    spoil(spline);
    return defect_of(spline).has_value();
  };
  CHECK_FALSE(spoilt([](SplineCurve&) {}));
  CHECK(spoilt([](SplineCurve& s) { s.poles.pop_back(); }));
  CHECK(spoilt([](SplineCurve& s) { s.weights.pop_back(); }));
  CHECK(spoilt([](SplineCurve& s) { s.weights[1] = 0; }));
  CHECK(spoilt([](SplineCurve& s) { s.basis.knots[4] = 9; }));
  CHECK(spoilt([](SplineCurve& s) { s.basis.degree = 26; }));
  Surface deep = Plane{};
  for (int i = 0; i < 7; ++i) deep = OffsetSurface{deep, 1};
  CHECK(defect_of(deep) == "curves and surfaces are nested too deeply");
}

TEST_CASE("only equal data is identical") {
  const auto check_all = [](const auto& first, const auto& second) {
    for (std::size_t i = 0; i < first.size(); ++i) {
      CHECK_FALSE(defect_of(first[i]));
      for (std::size_t j = 0; j < second.size(); ++j) {
        CHECK(identical(first[i], second[j]) == (i == j));
      }
    }
  };
  check_all(sample_curves(), sample_curves());
  check_all(sample_surfaces(), sample_surfaces());
}

}  // namespace breptopo::evaluate_test
