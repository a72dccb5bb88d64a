#pragma once

#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <cmath>
#include <optional>

namespace breptopo::detail::ribs {

/// Returns the plane, cylinder, cone or sphere that a surface is, or null.
inline Surface simple_form(const Surface& surface, const Tolerances& tolerances) {
  const std::optional<AnalyticForm> form = analytic_form(surface, tolerances);
  return form && !form->surface.get_if<Torus>() ? form->surface : Surface();
}

/// Returns the value of the quadratic function that is zero on a cylinder, cone or sphere.
inline double quadric_at(const Surface& surface, const Vec3& point) {
  if (const auto* sphere = surface.get_if<Sphere>())
    return (point - sphere->frame.origin).squaredNorm() - sphere->radius * sphere->radius;
  const auto* cylinder = surface.get_if<Cylinder>();
  const Cone cone = cylinder ? Cone{cylinder->frame, cylinder->radius, 0} : *surface.get_if<Cone>();
  const Vec3 local = cone.frame.local(point);
  const double radius = cone.radius + local.z() * std::tan(cone.half_angle);
  return local.x() * local.x() + local.y() * local.y() - radius * radius;
}

/// Returns the circle or ellipse in which the xy plane of a frame cuts a cylinder, cone or sphere,
/// or null. `step` is a length of about the size of the curve.
inline Curve plane_section(const Frame& plane, const Surface& quadric, double step) {
  const auto at = [&](double x, double y) {
    return quadric_at(quadric, plane.point(step * x, step * y));
  };
  // In steps, the function is a x² + 2 b x y + c y² + 2 d x + 2 e y + f.
  const double f = at(0, 0);
  const double a = (at(1, 0) + at(-1, 0)) / 2 - f;
  const double c = (at(0, 1) + at(0, -1)) / 2 - f;
  const double b = (at(1, 1) + at(-1, -1) - at(1, -1) - at(-1, 1)) / 8;
  const double d = (at(1, 0) - at(-1, 0)) / 4;
  const double e = (at(0, 1) - at(0, -1)) / 4;
  const double determinant = a * c - b * b;
  // Below this relative value, the section is a parabola or lines apart from rounding.
  constexpr double min_determinant = 1e-9;
  if (!(determinant > min_determinant * (a + c) * (a + c))) return {};
  const double x = (b * e - c * d) / determinant;
  const double y = (b * d - a * e) / determinant;
  const double spread = std::hypot((a - c) / 2, b);
  const double major = step * std::sqrt(-at(x, y) / ((a + c) / 2 - spread));
  const double minor = step * std::sqrt(-at(x, y) / ((a + c) / 2 + spread));
  if (!(minor > 0)) return {};
  const double angle = std::atan2(2 * b, a - c) / 2;  // of the minor axis
  const Frame axes = Frame::about(plane.point(step * x, step * y), plane.z,
                                  plane.direction(-std::sin(angle), std::cos(angle)));
  // Axes that differ by no more than this share are those of a circle.
  constexpr double rounding = 1e-10;
  if (major - minor <= rounding * major) return Circle{axes, (major + minor) / 2};
  return Ellipse{axes, major, minor};
}

/// Returns the tangent to the intersection of two surfaces that cross close to a point, or null if
/// they are tangent there.
inline Curve common_line(const Surface& first, const Surface& second, const Vec3& point) {
  const Vec2 on_first = parameters_of(first, point);
  const Vec2 on_second = parameters_of(second, point);
  const Vec3 n = normal_at(first, on_first);
  const Vec3 m = normal_at(second, on_second);
  const Vec3 along = n.cross(m);
  // This is the square of `parallel_angle`.
  constexpr double min_squared_sine = 1e-12;
  if (along.squaredNorm() < min_squared_sine) return {};
  const Vec3 shift = n.dot(point_at(first, on_first) - point) * m.cross(along) +
                     m.dot(point_at(second, on_second) - point) * along.cross(n);
  return Line{point + shift / along.squaredNorm(), along.normalized()};
}

/// Returns the line, circle or ellipse of the intersection of two simple forms that an edge between
/// them should lie on, or null. Where neither is a plane, the edge says which plane the curve is
/// in, so the caller must test the answer.
inline Curve section_along(const Surface& first, const Surface& second, const BoundedCurve& edge,
                           double tolerance) {
  if (!first || !second) return {};
  const Vec3 start = edge.at(0);
  // The chord stops short of the end, which is the start again on a closed edge.
  constexpr double chord_end = 0.8;
  const Vec3 chord = edge.at(chord_end) - start;
  const Vec3 bulge = Vec3(edge.at(chord_end / 2) - start).cross(chord.normalized());
  const auto* plane = first.get_if<Plane>();
  const Surface& other = plane ? second : first;
  if (!plane) plane = second.get_if<Plane>();
  const auto* circle = edge.curve.get_if<Circle>();
  if (other.get_if<Plane>() || (!circle && bulge.norm() <= tolerance))
    return common_line(first, second, edge.at(0.5));

  Frame frame = circle ? circle->frame : Frame::about(start, bulge);
  if (const auto* ellipse = edge.curve.get_if<Ellipse>()) frame = ellipse->frame;
  if (plane) frame = plane->frame;
  frame.origin = start - frame.local(start).z() * frame.z;
  const double size = chord.squaredNorm() / std::max(bulge.norm(), tolerance);
  return plane_section(frame, other, size);
}

}  // namespace breptopo::detail::ribs
