#pragma once

#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <cmath>
#include <optional>

namespace breptopo::detail::ribs {

/// The plane, cylinder, cone or sphere that a surface is, or null.
inline Surface simple_form(const Surface& surface, const Tolerances& tolerances) {
  const std::optional<AnalyticForm> form = analytic_form(surface, tolerances);
  return form && !form->surface.get_if<Torus>() ? form->surface : Surface();
}

/// The quadratic function that is zero on a cylinder, cone or sphere.
inline double quadric_at(const Surface& surface, const Vec3& point) {
  if (const auto* sphere = surface.get_if<Sphere>())
    return (point - sphere->frame.origin).squaredNorm() - sphere->radius * sphere->radius;
  const auto* cylinder = surface.get_if<Cylinder>();
  const Cone cone = cylinder ? Cone{cylinder->frame, cylinder->radius, 0} : *surface.get_if<Cone>();
  const Vec3 local = cone.frame.local(point);
  const double radius = cone.radius + local.z() * std::tan(cone.half_angle);
  return local.x() * local.x() + local.y() * local.y() - radius * radius;
}

/// The circle or ellipse in which the xy plane of a frame cuts a cylinder, cone or sphere, or null.
/// `step` is a length of about the size of things.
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
  if (!(determinant > 1e-9 * (a + c) * (a + c))) return {};
  const double x = (b * e - c * d) / determinant;
  const double y = (b * d - a * e) / determinant;
  const double spread = std::hypot((a - c) / 2, b);
  const double major = step * std::sqrt(-at(x, y) / ((a + c) / 2 - spread));
  const double minor = step * std::sqrt(-at(x, y) / ((a + c) / 2 + spread));
  if (!(minor > 0)) return {};
  const double angle = std::atan2(2 * b, a - c) / 2;  // of the minor axis
  const Frame axes = Frame::about(plane.point(step * x, step * y), plane.z,
                                  plane.direction(-std::sin(angle), std::cos(angle)));
  if (major - minor <= 1e-10 * major) return Circle{axes, (major + minor) / 2};
  return Ellipse{axes, major, minor};
}

/// The tangent to the intersection of two surfaces that cross near a point.
inline Curve common_line(const Surface& first, const Surface& second, const Vec3& near) {
  const Vec2 on_first = parameters_of(first, near);
  const Vec2 on_second = parameters_of(second, near);
  const Vec3 n = normal_at(first, on_first);
  const Vec3 m = normal_at(second, on_second);
  const Vec3 along = n.cross(m);
  if (along.squaredNorm() < 1e-12) return {};
  const Vec3 shift = n.dot(point_at(first, on_first) - near) * m.cross(along) +
                     m.dot(point_at(second, on_second) - near) * along.cross(n);
  return Line{near + shift / along.squaredNorm(), along.normalized()};
}

/// The line, circle or ellipse of the intersection of two simple forms that an edge between them
/// should lie on, or null. Where neither is a plane, the edge says which plane the curve is in, so
/// the caller must test the answer.
inline Curve section_along(const Surface& first, const Surface& second, const BoundedCurve& edge,
                           double tolerance) {
  if (!first || !second) return {};
  const Vec3 start = edge.at(0);
  const Vec3 chord = edge.at(0.8) - start;
  const Vec3 bulge = Vec3(edge.at(0.4) - start).cross(chord.normalized());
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
