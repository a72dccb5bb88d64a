#include "support/sample_geometry.hpp"

#include <breptopo/detail/geometry/quick_match.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/match_curves.hpp>
#include <breptopo/geometry/match_surfaces.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/geometry/transform.hpp>

#include <doctest/doctest.h>

namespace breptopo::match_test {
using namespace test;

SplineCurve moved(SplineCurve spline, double scale, const Vec3& shift) {
  for (Vec3& pole : spline.poles) pole = scale * pole + shift;
  return spline;
}

/// For a spline whose knots are symmetric.
template <class Spline>
Spline backwards(Spline spline) {
  std::ranges::reverse(spline.poles);
  std::ranges::reverse(spline.weights);
  return spline;
}

SplineSurface swapped(const SplineSurface& spline) {
  SplineSurface result{spline.v, spline.u, {}};
  for (int j = 0; j < spline.v.pole_count(); ++j) {
    for (int i = 0; i < spline.u.pole_count(); ++i) {
      result.poles.push_back(spline.poles[i * spline.v.pole_count() + j]);
    }
  }
  return result;
}

SplineCurve segment(const Vec3& start, const Vec3& end) {
  return {uniform_basis(1, 1), {start, end}};
}

/// Points round a rectangle of parameters, off the surface as vertices may be.
std::vector<Vec3> rim(const Surface& surface, Interval u, Interval v) {
  std::vector<Vec3> points;
  for (const Vec2& at :
       {Vec2(0, 0), Vec2(0.5, 0), Vec2(1, 0), Vec2(1, 1), Vec2(0.5, 1), Vec2(0, 1)}) {
    const Vec2 uv(u.at(at.x()), v.at(at.y()));
    points.emplace_back(point_at(surface, uv) + 1e-3 * normal_at(surface, uv));
  }
  return points;
}

Match match(const Surface& reference, const Surface& other, Interval u = {0.1, 0.9},
            Interval v = {0.1, 0.9}) {
  return match_surfaces(reference, other, rim(other, u, v), {});
}

template <class Expected>
void check_forms(const std::vector<Surface>& surfaces) {
  Random random(8);
  int index = 0;
  for (const Surface& upright : surfaces) {
    CAPTURE(index);
    const Surface surface = transformed(upright, random.placement(random.chance()));
    const std::optional<AnalyticForm> form = analytic_form(surface, {});
    REQUIRE(form);
    CHECK(form->surface.get_if<Expected>() != nullptr);
    const Vec2 uv(0.7, 0.2);
    const Vec2 on_form = parameters_of(form->surface, point_at(surface, uv));
    CHECK(gap(point_at(form->surface, on_form), point_at(surface, uv)) < 1e-9);
    CHECK(normal_at(form->surface, on_form).dot(normal_at(surface, uv)) ==
          doctest::Approx(form->reversed ? -1 : 1));
    CHECK(match(surface, form->surface) == (form->reversed ? Match::opposed : Match::same));
    CHECK(match(form->surface, surface) == (form->reversed ? Match::opposed : Match::same));
    ++index;
  }
}

TEST_CASE("analytic surfaces are recognised in any guise") {
  const Line x_axis;
  const Vec3 up = Vec3::UnitZ();
  const SplineCurve ring = spline_arc(4);
  const SplineCurve slope = segment({0, 1, 0}, {2, 2, 0});
  check_forms<Plane>({spline_spin(segment({1, 1, 0}, {1, 3, 0}), spline_arc(3)),
                      SweptSurface{slope, up}, SpunSurface{Line{{2, 0, 0}, {0, 1, 0}}, x_axis},
                      SweptSurface{wave(3, 2), {0, 1, 0}},
                      OffsetSurface{SweptSurface{slope, up}, 2}});
  check_forms<Cylinder>({spline_spin(segment({0, 2, 0}, {5, 2, 0}), ring), SweptSurface{ring, up},
                         SweptSurface{Ellipse{{}, 5, 4}, {0.6, 0, 0.8}},
                         SpunSurface{Line{{0, 2, 1}, {-1, 0, 0}}, x_axis},
                         OffsetSurface{Cylinder{}, -3}});
  check_forms<Cone>({spline_spin(slope, spline_arc(1)), SpunSurface{slope, x_axis},
                     spline_spin(segment({0, 0, 0}, {1, 2, 0}), ring),
                     SpunSurface{Line{{1, 0, 0}, {0.6, 0.8, 0}}, x_axis},
                     OffsetSurface{Cone{{}, 2, 0.4}, 0.5}});
  check_forms<Sphere>({spline_spin(spline_arc(2), ring), SpunSurface{Circle{}, x_axis},
                       OffsetSurface{spline_spin(spline_arc(1), spline_arc(1)), 0.3}});
  check_forms<Torus>({spline_spin(moved(ring, 1, {0, 3, 0}), ring),
                      spline_spin(moved(spline_arc(1), 2, {0, 3, 0}), spline_arc(1)),
                      SpunSurface{moved(ring, 1, {0, 3, 0}), x_axis},
                      OffsetSurface{Torus{{}, -1, 3}, 0.5}});
  for (const Surface& surface : std::vector<Surface>{
           hills(3, 3), SweptSurface{oval(), up}, SweptSurface{Circle{}, {0.6, 0, 0.8}},
           spline_spin(slope, oval()), SpunSurface{Line{{0, 1, 0}, {0.6, 0, 0.8}}, x_axis}}) {
    CHECK_FALSE(analytic_form(surface, {}));
  }
}

TEST_CASE("each sample surface matches a copy of itself, and no other") {
  Random random(9);
  const Placement there = random.placement(true);
  const std::vector<Surface> surfaces = sample_surfaces();
  for (std::size_t i = 0; i < surfaces.size(); ++i) {
    CAPTURE(i);
    const Surface copy = transformed(transformed(surfaces[i], there), there.inverse());
    CHECK(match(surfaces[i], copy) == Match::same);
    CHECK(match_surfaces(surfaces[i], copy, {}, {}) == Match::same);
    if (i >= 3) CHECK(match(surfaces[i - 3], copy) == Match::none);
    CHECK(match(surfaces[i], OffsetSurface{copy, 1e-4}) == Match::none);
  }
}

TEST_CASE("one point set matches however it is stored") {
  const Frame turned = Frame::about({0, 0, 7}, {0, 0, -1}, {1, 1, 0});
  CHECK(match(Cylinder{}, Cylinder{turned, 1}) == Match::same);
  CHECK(match(Cylinder{}, Cylinder{left_handed(turned), 1}) == Match::opposed);
  CHECK(match(Cone{{}, 1, 0.3}, Cone{turned, 1 + 7 * std::tan(0.3), -0.3}) == Match::same);
  CHECK(match(Torus{{}, 1, 2}, Torus{{}, -1, 2}) == Match::opposed);
  CHECK(match(hills(3, 3), backwards(hills(3, 3))) == Match::same);
  CHECK(match(hills(3, 3), swapped(hills(3, 3))) == Match::opposed);
  CHECK(match(SweptSurface{wave(3, 3)},
              SweptSurface{moved(wave(3, 3), 1, {0, 0, 9}), {0, 0, -1}}) == Match::opposed);
  Placement spin = Placement::Identity();
  spin.rotate(Eigen::AngleAxisd(3, Vec3::UnitX()));
  for (const Curve& profile : {Curve(moved(wave(3, 3), 1, {0, 4, 0})), Curve(Ellipse{{}, 3, 1})}) {
    CHECK(match(SpunSurface{profile, {}}, SpunSurface{transformed(profile, spin), {}}) ==
          Match::same);
  }
}

TEST_CASE("surfaces are compared over the extent") {
  const Surface tilted = Plane{Frame::about({1e4, 0, 5e-3}, {-5e-7, 0, 1}, {1, 0, 0})};
  CHECK(match(Plane{}, tilted, {-1e4, -1e4 + 1}) == Match::same);
  CHECK(match(Plane{}, tilted, {-1e4, -1e4 + 100}) == Match::none);
  CHECK_FALSE(detail::geo::match_quickly(Plane{}, tilted));
  CHECK(detail::geo::match_quickly(Plane{}, Plane{left_handed({{3, 4, 0}})}) == Match::opposed);
  CHECK(detail::geo::match_quickly(Sphere{}, Cylinder{}) == Match::none);
  // Rounding, as a rotation leaves it, needs no extent.
  const Frame rounded = Frame::about({1e3, 0, 1e-12}, {1e-15, 0, -1});
  CHECK(detail::geo::match_quickly(Plane{}, Plane{rounded}) == Match::opposed);
  CHECK_FALSE(
      detail::geo::match_quickly(Plane{}, Plane{Frame::about({0, 0, 2e-6}, Vec3::UnitZ())}));
}

TEST_CASE("different surfaces through one boundary do not match") {
  const Interval round{0, 6};
  const Interval sliver{0, 1e-7};
  const double latitude = std::asin(0.6);
  CHECK(match(Sphere{{{0, 0, 6}}, 5}, Sphere{{}, 5}, round, {latitude, latitude}) == Match::none);
  CHECK(match(Cone{{}, 1, 0.3}, Cone{{}, 1, -0.3}, round, {0, 0}) == Match::none);
  CHECK(match(Cone{{}, 0, 0.3}, Cone{{}, 0, -0.3}, round, {-2, -1}) == Match::none);
  CHECK(match(Cylinder{{{-1, 0, 0}}, 2}, Cylinder{}, sliver) == Match::none);
  CHECK(match(Plane{}, Plane{Frame::about({0, 0, 0}, {1e-3, 0, 1}, {1, 0, 0})}, sliver) ==
        Match::none);
  SplineSurface dented = hills(2, 7);
  dented.poles[4 * 5 + 2].z() += 1e-3;
  CHECK(match(hills(2, 7), dented, {0, 1}, {0, 1}) == Match::none);
}

TEST_CASE("curves match by their points") {
  const auto match_piece = [](const Curve& reference, const Curve& other, Interval piece = {0, 1}) {
    return match_curves(reference, other, piece, {});
  };
  CHECK(match_piece(Line{}, Line{{5, 0, 0}, {-1, 0, 0}}) == Match::opposed);
  CHECK(match_piece(Line{}, Line{{5, 1e-5, 0}, {1, 0, 0}}) == Match::none);
  CHECK(match_piece(segment({0, 0, 0}, {1, 0, 0}), segment({1, 0, 0}, {4, 0, 0})) == Match::same);
  CHECK(match_piece(Circle{}, Circle{left_handed({}), 1}) == Match::opposed);
  CHECK(match_piece(spline_arc(1), Circle{}, {2, 5}) == Match::same);
  CHECK(match_piece(backwards(spline_arc(4)), spline_arc(2)) == Match::opposed);
  CHECK(match_piece(Circle{}, Ellipse{{}, 1, 0.5}, {0, 1e-7}) == Match::none);
  CHECK(match_piece(wave(3, 4), backwards(wave(3, 4))) == Match::opposed);
  CHECK(match_piece(wave(3, 4), moved(wave(3, 4), 1, {0, 1e-4, 0})) == Match::none);
  const SplineCurve retraced{uniform_basis(1, 4),
                             {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {1, 0, 0}, {0, 0, 0}}};
  CHECK(match_piece(retraced, moved(retraced, 1, {0, 0, 1e-9}), {0.8, 1}) == Match::same);
  const SplineCurve tiny{uniform_basis(3, 1),
                         {{0, 0, 0}, {3e-4, 9e-6, 0}, {6e-4, 1e-5, 0}, {9e-4, 0, 0}}};
  CHECK(match_piece(tiny, moved(tiny, 1, {0, 0, 1e-9})) == Match::same);
  Random random(10);
  const Placement there = random.placement();
  for (const Curve& curve : sample_curves()) {
    CHECK(match_piece(curve, transformed(transformed(curve, there), there.inverse())) ==
          Match::same);
  }
}

}  // namespace breptopo::match_test
