#pragma once

#include "support/random.hpp"

#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/types.hpp>

#include <cmath>
#include <vector>

namespace breptopo::test {

/// Uniform knots from 0 to 1, clamped unless periodic.
inline SplineBasis uniform_basis(int degree, int spans, bool periodic = false) {
  SplineBasis basis{degree, {}, periodic};
  for (int i = -degree; i <= spans + degree; ++i) {
    basis.knots.push_back(static_cast<double>(periodic ? i : std::clamp(i, 0, spans)) / spans);
  }
  return basis;
}

/// A gentle rational wave along x, in the plane z = 0.
inline SplineCurve wave(int degree, int spans) {
  SplineCurve spline{uniform_basis(degree, spans), {}};
  for (int i = 0; i < degree + spans; ++i) {
    spline.poles.emplace_back(3 + 2 * i, std::sin(1.3 * i), 0);
    spline.weights.push_back(1 + 0.2 * std::cos(i));
  }
  return spline;
}

/// A periodic cubic round the z axis.
inline SplineCurve oval() {
  SplineCurve spline{uniform_basis(3, 6, true), {}};
  for (int i = 0; i < 9; ++i) {
    const double angle = (i % 6) * std::numbers::pi / 3;
    spline.poles.emplace_back(5 * std::cos(angle), 3 * std::sin(angle), 0);
  }
  return spline;
}

/// Exact quarters of the unit circle, from the x axis on.
inline SplineCurve spline_arc(int quarters) {
  SplineCurve spline{{2, {0}}, {}};
  for (int i = 0; i <= 2 * quarters; ++i) {
    const double weight = i % 2 == 0 ? 1 : std::sqrt(0.5);
    const double angle = i * std::numbers::pi / 4;
    spline.poles.emplace_back(std::cos(angle) / weight, std::sin(angle) / weight, 0);
    spline.weights.push_back(weight);
    if (i % 2 == 0) spline.basis.knots.insert(spline.basis.knots.end(), 2, i / 2.0);
  }
  spline.basis.knots.push_back(quarters);
  return spline;
}

/// A profile whose y is the radius and whose x the height, spun about z as an exact spline.
inline SplineSurface spline_spin(const SplineCurve& profile, const SplineCurve& path) {
  SplineSurface spline{path.basis, profile.basis, {}};
  const auto weight = [](const SplineCurve& c, std::size_t i) {
    return c.weights.empty() ? 1 : c.weights[i];
  };
  for (std::size_t i = 0; i < path.poles.size(); ++i) {
    for (std::size_t j = 0; j < profile.poles.size(); ++j) {
      const Vec3& p = profile.poles[j];
      spline.poles.emplace_back(p.y() * path.poles[i].x(), p.y() * path.poles[i].y(), p.x());
      spline.weights.push_back(weight(path, i) * weight(profile, j));
    }
  }
  return spline;
}

/// A free-form height field.
inline SplineSurface hills(int degree, int spans) {
  SplineSurface spline{uniform_basis(degree, spans), uniform_basis(2, 3), {}};
  for (int i = 0; i < degree + spans; ++i) {
    for (int j = 0; j < 5; ++j) spline.poles.emplace_back(2 * i, 3 * j, std::sin(i + 2.0 * j));
  }
  return spline;
}

inline Frame left_handed(Frame frame) {
  frame.y = -frame.y;
  return frame;
}

/// Curves of every type.
inline std::vector<Curve> sample_curves() {
  Random random(1);
  const Frame f = random.frame();
  return {Line{f.origin, f.x},
          Circle{f, 2},
          Circle{left_handed(f), 3},
          Ellipse{f, 5, 1},
          Parabola{f, 0.7},
          Hyperbola{left_handed(f), 1, 2},
          wave(1, 5),
          wave(3, 4),
          wave(25, 2),
          oval(),
          spline_arc(4),
          OffsetCurve{wave(4, 3), 0.2},
          OffsetCurve{Parabola{f, 2}, 0.3, f.z},
          CurveOnSurface{Line{{0, 0, 0}, {0.8, 0.6, 0}}, Cylinder{f, 2}},
          CurveOnSurface{Circle{{}, 1}, Cone{f, 3, 0.4}}};
}

/// Surfaces of every type.
inline std::vector<Surface> sample_surfaces() {
  Random random(2);
  const Frame f = random.frame();
  const Line axis{{0, -4, 0}, {1, 0, 0}};
  SplineCurve flared = wave(2, 2);
  for (Vec3& pole : flared.poles) pole.y() = 2 + 0.3 * pole.y();
  return {Plane{f},
          Plane{left_handed(f)},
          Cylinder{left_handed(f), 2},
          Cone{f, 1, 0.6},
          Cone{left_handed(f), -4, 2.5},
          Sphere{left_handed(f), 3},
          Torus{f, 5, 1},
          Torus{f, 1, 2},
          Torus{left_handed(f), -1, 2},
          hills(3, 4),
          hills(25, 1),
          spline_spin(flared, oval()),
          spline_spin(spline_arc(2), spline_arc(4)),
          SweptSurface{oval(), Vec3(0, 0.6, 0.8)},
          SweptSurface{Parabola{f, 1}, f.z},
          SpunSurface{wave(3, 3), axis},
          SpunSurface{Line{{0, 0, 0}, {0.8, 0, 0.6}}, axis},
          OffsetSurface{hills(4, 2), 0.2},
          OffsetSurface{Torus{left_handed(f), 5, 1}, 0.3},
          OffsetSurface{SweptSurface{OffsetCurve{Ellipse{f, 4, 3}, 0.5, f.z}, f.z}, 0.2}};
}

/// The domain, or a stretch of it if it has no end.
inline Interval finite_part(const Domain& domain) {
  return std::isfinite(domain.interval.length()) ? domain.interval : Interval{-2, 3};
}

inline Vec2 random_parameters(const Surface& surface, Random& random) {
  const SurfaceDomain domain = domain_of(surface);
  const double u = finite_part(domain.u).at(random.uniform(0.001, 0.999));
  return {u, finite_part(domain.v).at(random.uniform(0.001, 0.999))};
}

inline double gap(const Vec3& a, const Vec3& b) { return (a - b).norm(); }

}  // namespace breptopo::test
