#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/geometry/cone_apex.hpp>
#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/intersection/conics.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo::detail::intersection {

/// Returns whether points this far from the origin of their curve lose too many digits.
inline bool is_too_large(double size, const Scope& scope) {
  constexpr double relative_rounding = 1e-13;  // of a projection onto a conic
  return !(size * relative_rounding <= scope.tolerance);
}

inline Curve ellipse_or_circle(const Frame& frame, double major, double minor) {
  constexpr double rounding = 1e-10;  // axes that differ by this share are those of a circle
  if (major - minor <= rounding * major) return Circle{frame, (major + minor) / 2};
  return Ellipse{frame, major, minor};
}

/// Returns a frame in a plane whose x is the shadow of `axis`, if that has one.
inline Frame frame_along(const Frame& plane, const Vec3& origin, const Vec3& axis) {
  const Vec3 side = plane.z.cross(axis);
  return Frame::about(
      origin, plane.z,
      side.norm() > rounding_angle ? Vec3(side.cross(plane.z).normalized()) : plane.x);
}

inline std::optional<SurfaceIntersection> cone_section(const Frame& plane, const Cone& cone,
                                                       const Scope& scope) {
  const Vec3 apex = geo::apex_of(cone);
  const double height = plane.local(apex).z();
  Frame frame = frame_along(plane, apex - height * plane.z, cone.frame.z);
  const double sine = cone.frame.z.dot(frame.x);
  const double cosine = cone.frame.z.dot(frame.z);
  const double cone_sine = std::abs(std::sin(cone.half_angle));
  const double cone_cosine = std::abs(std::cos(cone.half_angle));
  // In the frame, the section is a x² + 2 sine cosine height x + k y² + (k - cosine²) height² = 0.
  const double k = cone_cosine * cone_cosine;
  const double a = (std::abs(cosine) - cone_sine) * (std::abs(cosine) + cone_sine);
  // The sine of the angle from the plane to the ruling that is most nearly parallel to it.
  const double tilt = std::abs(sine * cone_sine - std::abs(cosine) * cone_cosine);
  const double lever = (apex - scope.centre).norm() + scope.reach;
  if (is_too_large(lever, scope)) return std::nullopt;
  SurfaceIntersection found;
  if (std::abs(height) <= scope.tolerance / 2) {
    if (tilt * lever <= scope.angle * scope.reach) {
      found.curves.push_back({.curve = Line{frame.origin, frame.x}, .tangential = true});
    } else if (a > 0) {
      found.points.push_back(apex);
    } else {
      for (const double side : {-1.0, 1.0}) {
        const Vec3 ruling = frame.direction(cone_cosine, side * std::sqrt(-a)).normalized();
        found.curves.push_back({Line{frame.origin, ruling}});
      }
    }
    return found;
  }
  const auto turned = [](const Frame& from) {
    return Frame{from.origin, -from.x, -from.y, from.z};
  };
  if (tilt * lever <= scope.angle * scope.reach) {
    frame.origin = frame.point(-(k - cosine * cosine) * height / (2 * sine * cosine), 0);
    const double focal_length = std::abs(sine * cosine * height / (2 * k));
    found.curves.push_back({Parabola{cosine * height > 0 ? turned(frame) : frame, focal_length}});
    return found;
  }
  frame.origin = frame.point(-sine * cosine * height / a, 0);
  const double major = std::abs(height * cone_sine * cone_cosine / a);
  const double minor = std::abs(height) * cone_sine / std::sqrt(std::abs(a));
  if (is_too_large(major, scope)) return std::nullopt;
  if (a > 0) {
    found.curves.push_back({ellipse_or_circle(frame, major, minor)});
  } else {
    found.curves.push_back({Hyperbola{frame, major, minor}});
    found.curves.push_back({Hyperbola{turned(frame), major, minor}});
  }
  return found;
}

BREPTOPO_INLINE std::optional<SurfaceIntersection> plane_section(const Frame& plane,
                                                                 const Surface& surface,
                                                                 const Scope& scope) {
  if (const auto* cone = surface.get_if<Cone>()) return cone_section(plane, *cone, scope);
  const auto* cylinder = surface.get_if<Cylinder>();
  if (!cylinder) return std::nullopt;
  const Frame& axes = cylinder->frame;
  const double cosine = axes.z.dot(plane.z);
  const double rise = -plane.local(axes.origin).z() / cosine;
  const double major = cylinder->radius / std::abs(cosine);
  if (is_too_large(std::max(major, std::abs(rise)), scope)) return std::nullopt;
  const Frame frame = frame_along(plane, axes.point(0, 0, rise), axes.z);
  return SurfaceIntersection{{{ellipse_or_circle(frame, major, cylinder->radius)}}};
}

/// Adds the real roots of a t² + b t + c.
inline void add_roots(std::vector<double>& roots, double a, double b, double c) {
  const double discriminant = b * b - 4 * a * c;
  if (discriminant < 0) return;
  const double q = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
  for (const double root : {q / a, c / q}) {
    if (std::isfinite(root)) roots.push_back(root);
  }
}

/// Adds the parameters at which one coordinate of a line or conic equals `level`.
inline void add_level_crossings(std::vector<double>& roots, const Curve& conic, int axis,
                                double level) {
  const auto on_oval = [&](const Frame& frame, double major, double minor) {
    const Vec2 swing(major * frame.x[axis], minor * frame.y[axis]);
    const double cosine = (level - frame.origin[axis]) / swing.norm();
    if (!(std::abs(cosine) < 1)) return;
    for (const double side : {-1.0, 1.0}) {
      roots.push_back(
          geo::angle_range.wrap(std::atan2(swing.y(), swing.x()) + side * std::acos(cosine)));
    }
  };
  if (const auto* line = conic.get_if<Line>()) {
    add_roots(roots, 0, line->direction[axis], line->origin[axis] - level);
  } else if (const auto* circle = conic.get_if<Circle>()) {
    on_oval(circle->frame, circle->radius, circle->radius);
  } else if (const auto* ellipse = conic.get_if<Ellipse>()) {
    on_oval(ellipse->frame, ellipse->major_radius, ellipse->minor_radius);
  } else if (const auto* parabola = conic.get_if<Parabola>()) {
    const Frame& frame = parabola->frame;
    add_roots(roots, frame.x[axis] / (4 * parabola->focal_length), frame.y[axis],
              frame.origin[axis] - level);
  } else if (const auto* hyperbola = conic.get_if<Hyperbola>()) {
    const double x = hyperbola->major_radius * hyperbola->frame.x[axis];
    const double y = hyperbola->minor_radius * hyperbola->frame.y[axis];
    std::vector<double> powers;  // of e
    add_roots(powers, x + y, 2 * (hyperbola->frame.origin[axis] - level), x - y);
    for (const double power : powers) {
      if (power > 0) roots.push_back(std::log(power));
    }
  }
}

BREPTOPO_INLINE std::vector<Interval> pieces_in(const Curve& conic, const Box& box) {
  std::vector<double> breaks;
  for (int axis = 0; axis < 3; ++axis) {
    for (const double level : {box.min()[axis], box.max()[axis]})
      add_level_crossings(breaks, conic, axis, level);
  }
  sort_unique(breaks);
  if (geo::range_of(conic).periodic) {
    if (breaks.empty()) breaks.push_back(0);
    breaks.push_back(breaks.front() + full_turn);
  }
  std::vector<Interval> pieces;
  for (std::size_t i = 1; i < breaks.size(); ++i) {
    const Interval piece{breaks[i - 1], breaks[i]};
    // Off the middle, a conic does not just touch a side of the box.
    constexpr double test_share = 0.43;
    if (!box.contains(point_at(conic, piece.at(test_share)))) continue;
    if (pieces.empty() || pieces.back().high != piece.low) pieces.push_back(piece);
    pieces.back().high = piece.high;
  }
  if (geo::range_of(conic).periodic && pieces.size() > 1 && pieces.front().low == breaks.front() &&
      pieces.back().high == breaks.back()) {
    pieces.back().high = pieces.front().high + full_turn;
    pieces.erase(pieces.begin());
  }
  return pieces;
}

/// Returns the line or conic whose point at t is that of `conic` at -t.
inline Curve reversed_conic(const Curve& conic) {
  return conic.visit([&]<class T>(const T& held) -> Curve {
    if constexpr (requires { held.frame; }) {
      T turned = held;
      turned.frame.y = -held.frame.y;
      turned.frame.z = -held.frame.z;
      return turned;
    } else if constexpr (requires { held.direction; }) {
      return Line{held.origin, -held.direction};
    } else {
      return conic;
    }
  });
}

BREPTOPO_INLINE std::optional<IntersectionCurve> piece_between(const Curve& conic,
                                                               const Vec3& start, const Vec3& via,
                                                               const Vec3& end, double tolerance) {
  const bool periodic = geo::range_of(conic).periodic;
  const double low = parameter_of(conic, start);
  const double middle = parameter_of(conic, via);
  const double high = parameter_of(conic, end);
  if ((point_at(conic, low) - point_at(conic, high)).norm() <= tolerance) {
    if (!periodic) return std::nullopt;
    return IntersectionCurve{conic, {low, low + full_turn}, true};
  }
  for (const double sense : {1.0, -1.0}) {
    const double from = periodic ? geo::angle_range.wrap(sense * low) : sense * low;
    const auto ahead = [&](double t) { return periodic ? wrap_from(t, from, full_turn) : t; };
    const Interval piece{from, ahead(sense * high)};
    if (piece.contains(ahead(sense * middle)))
      return IntersectionCurve{sense > 0 ? conic : reversed_conic(conic), piece};
  }
  return std::nullopt;
}

}  // namespace breptopo::detail::intersection
