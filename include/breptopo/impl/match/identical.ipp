#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/identical.hpp>

namespace breptopo {
namespace detail::geo {

/// Exact equality of each type of geometry.
struct Identical {
  template <OneOf<Curve, Surface> Handle>
  static bool test(const Handle& a, const Handle& b) {
    if (a.identity() == b.identity()) return true;
    return a && a.visit([&]<class T>(const T& held) {
      const T* other = b.template get_if<T>();
      return other != nullptr && test(held, *other);
    });
  }
  static bool test(const Frame& a, const Frame& b) {
    return a.origin == b.origin && a.x == b.x && a.y == b.y && a.z == b.z;
  }
  static bool test(const Line& a, const Line& b) {
    return a.origin == b.origin && a.direction == b.direction;
  }
  static bool test(const Plane& a, const Plane& b) { return test(a.frame, b.frame); }
  template <OneOf<Circle, Cylinder, Sphere> T>
  static bool test(const T& a, const T& b) {
    return a.radius == b.radius && test(a.frame, b.frame);
  }
  template <OneOf<Ellipse, Hyperbola, Torus> T>
  static bool test(const T& a, const T& b) {
    return a.major_radius == b.major_radius && a.minor_radius == b.minor_radius &&
           test(a.frame, b.frame);
  }
  static bool test(const Parabola& a, const Parabola& b) {
    return a.focal_length == b.focal_length && test(a.frame, b.frame);
  }
  static bool test(const Cone& a, const Cone& b) {
    return a.radius == b.radius && a.half_angle == b.half_angle && test(a.frame, b.frame);
  }
  static bool test(const SplineCurve& a, const SplineCurve& b) {
    return a.poles == b.poles && a.basis == b.basis && a.weights == b.weights;
  }
  static bool test(const SplineSurface& a, const SplineSurface& b) {
    return a.poles == b.poles && a.u == b.u && a.v == b.v && a.weights == b.weights;
  }
  static bool test(const OffsetCurve& a, const OffsetCurve& b) {
    return a.distance == b.distance && a.reference == b.reference && test(a.basis, b.basis);
  }
  static bool test(const CurveOnSurface& a, const CurveOnSurface& b) {
    return test(a.uv, b.uv) && test(a.surface, b.surface);
  }
  static bool test(const SweptSurface& a, const SweptSurface& b) {
    return a.direction == b.direction && test(a.profile, b.profile);
  }
  static bool test(const SpunSurface& a, const SpunSurface& b) {
    return test(a.axis, b.axis) && test(a.profile, b.profile);
  }
  static bool test(const OffsetSurface& a, const OffsetSurface& b) {
    return a.distance == b.distance && test(a.basis, b.basis);
  }
};

}  // namespace detail::geo

BREPTOPO_INLINE bool identical(const Curve& a, const Curve& b) {
  return detail::geo::Identical::test(a, b);
}

BREPTOPO_INLINE bool identical(const Surface& a, const Surface& b) {
  return detail::geo::Identical::test(a, b);
}

}  // namespace breptopo
