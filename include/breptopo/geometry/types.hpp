#pragma once

// The default geometry. Directions are unit vectors and angles are radians. A surface's own normal
// is ∂/∂u × ∂/∂v, so a left-handed frame turns it round. Below, e(a) = cos(a) x + sin(a) y.

#include <breptopo/core/interval.hpp>
#include <breptopo/detail/geometry/shared_variant.hpp>
#include <breptopo/geometry/frame.hpp>

#include <vector>

namespace breptopo {

/// The line origin + t direction.
struct Line {
  Vec3 origin = Vec3::Zero();      ///< the point at t = 0
  Vec3 direction = Vec3::UnitX();  ///< a unit vector, so t is a length
};

/// The circle origin + radius e(t).
struct Circle {
  Frame frame;        ///< the centre and the plane; t = 0 is on the x axis
  double radius = 1;  ///< must be positive
};

/// The ellipse origin + major_radius cos(t) x + minor_radius sin(t) y.
struct Ellipse {
  Frame frame;              ///< the centre and the plane
  double major_radius = 1;  ///< the half axis along x
  double minor_radius = 1;  ///< the half axis along y; positive, and not above the major one
};

/// The parabola origin + t² / (4 focal_length) x + t y.
struct Parabola {
  Frame frame;              ///< the origin is the vertex, and x is the axis
  double focal_length = 1;  ///< the distance from the vertex to the focus; must be positive
};

/// The branch of a hyperbola origin + major_radius cosh(t) x + minor_radius sinh(t) y.
struct Hyperbola {
  Frame frame;              ///< the origin is the centre, and x points to the vertex
  double major_radius = 1;  ///< the distance from the centre to the vertex
  double minor_radius = 1;  ///< the half axis along y; it may exceed the major one
};

/// The basis of a B-spline in one direction. With n poles there are n + degree + 1 knots, repeats
/// written out, and the domain runs from `knots[degree]` to `knots[n]`. A periodic spline is stored
/// unrolled, with the poles that wrap round repeated at its end.
struct SplineBasis {
  int degree = 1;             ///< from 1 to 25
  std::vector<double> knots;  ///< in rising order
  bool periodic = false;      ///< evaluation repeats beyond the domain

  /// Returns the number of poles that this basis needs.
  [[nodiscard]] int pole_count() const { return static_cast<int>(knots.size()) - degree - 1; }
  /// Returns whether two bases hold exactly equal data.
  friend bool operator==(const SplineBasis&, const SplineBasis&) = default;
};

/// A B-spline curve, which is rational if it has weights.
struct SplineCurve {
  SplineBasis basis;                 ///< the degree and the knots
  std::vector<Vec3> poles;           ///< the control points, `basis.pole_count()` in number
  std::vector<double> weights = {};  ///< one per pole, or none if the curve is not rational
};

/// The plane origin + u x + v y.
struct Plane {
  Frame frame;  ///< x and y span the plane
};

/// The cylinder origin + radius e(u) + v z.
struct Cylinder {
  Frame frame;        ///< z is the axis
  double radius = 1;  ///< must be positive
};

/// The cone origin + (radius + v sin(half_angle)) e(u) + v cos(half_angle) z.
struct Cone {
  Frame frame;            ///< z is the axis
  double radius = 1;      ///< the radius at v = 0
  double half_angle = 0;  ///< the angle from the axis to the surface; not 0 or a right angle
};

/// The sphere origin + radius (cos(v) e(u) + sin(v) z).
struct Sphere {
  Frame frame;        ///< the origin is the centre, and the poles are on z
  double radius = 1;  ///< must be positive
};

/// The torus origin + (major_radius + minor_radius cos(v)) e(u) + minor_radius sin(v) z. A major
/// radius below the minor one gives an apple, and a negative one a lemon.
struct Torus {
  Frame frame;              ///< the origin is the centre, and z is the axis
  double major_radius = 2;  ///< the distance from the axis to the centre of the tube
  double minor_radius = 1;  ///< the radius of the tube
};

/// A tensor-product B-spline surface, which is rational if it has weights.
struct SplineSurface {
  SplineBasis u;                     ///< the degree and the knots along u
  SplineBasis v;                     ///< the degree and the knots along v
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

/// The curve basis(t) + distance unit(basis'(t) × reference).
struct OffsetCurve {
  Curve basis;                     ///< the curve that is offset
  double distance = 0;             ///< a signed length
  Vec3 reference = Vec3::UnitZ();  ///< a unit vector, never parallel to the tangent
};

/// The curve surface(uv(t)), where the x and y of the curve `uv` are the surface's u and v.
struct CurveOnSurface {
  Curve uv;         ///< the path in the parameter plane
  Surface surface;  ///< the surface that the curve lies on
};

/// The surface of extrusion profile(u) + v direction.
struct SweptSurface {
  Curve profile;                   ///< the curve at v = 0
  Vec3 direction = Vec3::UnitZ();  ///< the unit direction of the sweep
};

/// The surface of revolution whose point is profile(v), turned by the angle u about the axis.
struct SpunSurface {
  Curve profile;  ///< the curve at u = 0
  Line axis;      ///< u turns about it by the right-hand rule
};

/// The surface basis(u, v) + distance normal(u, v).
struct OffsetSurface {
  Surface basis;        ///< the surface that is offset
  double distance = 0;  ///< a signed length along the basis's own normal
};

/// The path of an edge in the parameters of a face's surface: a curve whose x and y are u and v.
/// It runs the way of the edge, and `interval.at(s)` matches the edge's own `interval.at(s)`.
struct Trace {
  Curve uv;           ///< the path; null if the edge has no trace
  Interval interval;  ///< the part of `uv` that the edge uses
};

}  // namespace breptopo
