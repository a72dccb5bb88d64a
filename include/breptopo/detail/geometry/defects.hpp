#pragma once

#include <breptopo/geometry/types.hpp>

#include <cmath>
#include <initializer_list>

namespace breptopo::detail::geo {

/// The greatest depth to which curves and surfaces may be built on each other.
inline constexpr int max_nesting = 6;

/// A description, or null if all is well.
using Defect = const char*;

/// Returns the first defect that is not null, or null.
Defect first_of(std::initializer_list<Defect> defects);

inline Defect check_number(double value) {
  // Beyond this, products of coordinates overflow.
  constexpr double largest = 1e100;
  return std::abs(value) < largest ? nullptr : "a number is not finite";
}

inline Defect check_point(const Vec3& point) {
  return first_of({check_number(point.x()), check_number(point.y()), check_number(point.z())});
}

inline Defect check_size(double size) {
  return first_of({check_number(size), size > 0 ? nullptr : "a radius or length is not positive"});
}

Defect check_direction(const Vec3& direction);

Defect check(const Frame& f);

Defect check(const SplineBasis& basis);

/// Checks each type of geometry, `depth` levels below the top.
struct DefectFinder {
  int depth = 0;

  template <OneOf<Curve, Surface> Handle>
  Defect operator()(const Handle& handle) const {
    if (!handle) return "a curve or surface is missing";
    if (depth > max_nesting) return "curves and surfaces are nested too deeply";
    return handle.visit(DefectFinder{depth + 1});
  }
  Defect operator()(const Line& line) const {
    return first_of({check_point(line.origin), check_direction(line.direction)});
  }
  Defect operator()(const Plane& plane) const { return check(plane.frame); }
  template <OneOf<Circle, Cylinder, Sphere> T>
  Defect operator()(const T& round) const {
    return first_of({check(round.frame), check_size(round.radius)});
  }
  Defect operator()(const Ellipse& e) const {
    return first_of({check(e.frame), check_size(e.major_radius), check_size(e.minor_radius),
                     e.major_radius < e.minor_radius ? "an ellipse's radii are swapped" : nullptr});
  }
  Defect operator()(const Hyperbola& h) const {
    return first_of({check(h.frame), check_size(h.major_radius), check_size(h.minor_radius)});
  }
  Defect operator()(const Parabola& p) const {
    return first_of({check(p.frame), check_size(p.focal_length)});
  }
  Defect operator()(const Cone& c) const;
  Defect operator()(const Torus& t) const {
    return first_of({check(t.frame), check_number(t.major_radius), check_size(t.minor_radius),
                     check_size(t.major_radius + t.minor_radius)});
  }
  Defect operator()(const SplineCurve& spline) const;
  Defect operator()(const SplineSurface& spline) const;
  Defect operator()(const OffsetCurve& o) const {
    return first_of({(*this)(o.basis), check_number(o.distance), check_direction(o.reference),
                     runs_along(o.basis, o.reference) ? "an offset has no side" : nullptr});
  }
  Defect operator()(const CurveOnSurface& lifted) const {
    return first_of({(*this)(lifted.uv), (*this)(lifted.surface)});
  }
  Defect operator()(const SweptSurface& s) const {
    return first_of(
        {(*this)(s.profile), check_direction(s.direction),
         runs_along(s.profile, s.direction) ? "a line is swept along itself" : nullptr});
  }
  Defect operator()(const SpunSurface& s) const;
  Defect operator()(const OffsetSurface& o) const {
    return first_of({(*this)(o.basis), check_number(o.distance)});
  }

  /// Returns whether a curve is a line that is parallel to `direction`.
  static bool runs_along(const Curve& curve, const Vec3& direction);
};

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/defects.ipp>
#endif
