#pragma once

// The default geometry. Directions are unit vectors and angles are radians. A surface's own normal
// is ∂/∂u × ∂/∂v, so a left-handed frame turns it round. Below, e(a) = cos(a) x + sin(a) y.

#include <breptopo/core/interval.hpp>
#include <breptopo/detail/geometry/shared_variant.hpp>
#include <breptopo/geometry/frame.hpp>

#include <vector>

namespace breptopo {

/// origin + t direction
struct Line {
  Vec3 origin = Vec3::Zero();
  Vec3 direction = Vec3::UnitX();
};

/// origin + radius e(t)
struct Circle {
  Frame frame;
  double radius = 1;
};

/// origin + major_radius cos(t) x + minor_radius sin(t) y
struct Ellipse {
  Frame frame;
  double major_radius = 1;
  double minor_radius = 1;
};

/// origin + t² / (4 focal_length) x + t y
struct Parabola {
  Frame frame;
  double focal_length = 1;
};

/// origin + major_radius cosh(t) x + minor_radius sinh(t) y
struct Hyperbola {
  Frame frame;
  double major_radius = 1;
  double minor_radius = 1;
};

/// The basis of a B-spline in one direction. With n poles there are n + degree + 1 knots, repeats
/// written out, and the domain runs from `knots[degree]` to `knots[n]`. A periodic spline is stored
/// unrolled, with the poles that wrap round repeated at its end.
struct SplineBasis {
  int degree = 1;
  std::vector<double> knots;
  bool periodic = false;

  [[nodiscard]] int pole_count() const { return static_cast<int>(knots.size()) - degree - 1; }
  friend bool operator==(const SplineBasis&, const SplineBasis&) = default;
};

struct SplineCurve {
  SplineBasis basis;
  std::vector<Vec3> poles;
  std::vector<double> weights = {};  ///< one per pole, or none if the curve is not rational
};

/// origin + u x + v y
struct Plane {
  Frame frame;
};

/// origin + radius e(u) + v z
struct Cylinder {
  Frame frame;
  double radius = 1;
};

/// origin + (radius + v sin(half_angle)) e(u) + v cos(half_angle) z
struct Cone {
  Frame frame;
  double radius = 1;
  double half_angle = 0;
};

/// origin + radius (cos(v) e(u) + sin(v) z)
struct Sphere {
  Frame frame;
  double radius = 1;
};

/// origin + (major_radius + minor_radius cos(v)) e(u) + minor_radius sin(v) z. A major radius below
/// the minor one gives an apple, and a negative one a lemon.
struct Torus {
  Frame frame;
  double major_radius = 2;
  double minor_radius = 1;
};

struct SplineSurface {
  SplineBasis u;
  SplineBasis v;
  std::vector<Vec3> poles;           ///< pole (i, j) is at i * v.pole_count() + j
  std::vector<double> weights = {};  ///< one per pole, or none if the surface is not rational
};

struct OffsetCurve;
struct CurveOnSurface;
struct SweptSurface;
struct SpunSurface;
struct OffsetSurface;

/// A shared handle to an immutable curve, or null. Any curve type converts to it.
using Curve = detail::SharedVariant<Line, Circle, Ellipse, Parabola, Hyperbola, SplineCurve,
                                    OffsetCurve, CurveOnSurface>;

/// A shared handle to an immutable surface, or null. Any surface type converts to it.
using Surface = detail::SharedVariant<Plane, Cylinder, Cone, Sphere, Torus, SplineSurface,
                                      SweptSurface, SpunSurface, OffsetSurface>;

/// basis(t) + distance unit(basis'(t) × reference)
struct OffsetCurve {
  Curve basis;
  double distance = 0;
  Vec3 reference = Vec3::UnitZ();
};

/// surface(uv(t)), where the x and y of the curve `uv` are the surface's u and v
struct CurveOnSurface {
  Curve uv;
  Surface surface;
};

/// profile(u) + v direction
struct SweptSurface {
  Curve profile;
  Vec3 direction = Vec3::UnitZ();
};

/// profile(v), turned by u about the axis
struct SpunSurface {
  Curve profile;
  Line axis;
};

/// basis(u, v) + distance normal(u, v)
struct OffsetSurface {
  Surface basis;
  double distance = 0;
};

/// The path of an edge in the parameters of a face's surface: a curve whose x and y are u and v.
/// It runs the way of the edge, and `interval.at(s)` matches the edge's own `interval.at(s)`.
struct Trace {
  Curve uv;
  Interval interval;
};

}  // namespace breptopo
