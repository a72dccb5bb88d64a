#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/query/curve_search.hpp>
#include <breptopo/detail/sweeping/lateral_surface.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace breptopo::detail::sweeping {

BREPTOPO_INLINE LateralSurface lateral_facing(Surface surface, const Vec3& point,
                                              const Vec3& normal) {
  const bool reversed = normal_at(surface, parameters_of(surface, point)).dot(normal) < 0;
  return {std::move(surface), reversed};
}

/// Returns whether a piece lies in the plane through its middle that has this normal.
inline bool lies_in_plane(const BoundedCurve& piece, const Vec3& normal, double tolerance) {
  const Vec3 middle = piece.at(0.5);
  return std::ranges::all_of(query::probe_parameters(piece), [&](double t) {
    return std::abs((point_at(piece.curve, t) - middle).dot(normal)) <= tolerance;
  });
}

BREPTOPO_INLINE LateralSurface swept_lateral(const BoundedCurve& piece, const Vec3& direction,
                                             const Tolerances& tolerances) {
  const Vec3 middle = piece.at(0.5);
  const Vec3 tangent = tangent_at(piece.curve, piece.interval.at(0.5));
  const Vec3 normal = tangent.cross(direction).normalized();
  if (piece.curve.get_if<Line>() ||
      lies_in_plane(piece, normal, surface_gap_share * tolerances.linear))
    return planar_lateral(piece.at(0), tangent, direction);
  const auto* circle = piece.curve.get_if<Circle>();
  if (circle != nullptr && are_parallel(circle->frame.z, direction, tolerances.angular)) {
    const Frame frame = Frame::about(circle->frame.origin, direction, circle->frame.x);
    return lateral_facing(Cylinder{frame, circle->radius}, middle, normal);
  }
  const Surface swept = SweptSurface{piece.curve, direction};
  const std::optional<AnalyticForm> form = analytic_form(swept, tolerances);
  if (form && form->surface.get_if<Cylinder>())
    return lateral_facing(form->surface, middle, normal);
  return {swept, false, EdgeRuns::along_u};
}

/// Returns the cylinder or cone about the z of `frame` through two points of its xz plane.
inline Surface cone_through(const Frame& frame, const Vec3& a, const Vec3& b, double tolerance) {
  const Vec3 narrow = frame.local(a).x() < frame.local(b).x() ? frame.local(a) : frame.local(b);
  const Vec3 wide = frame.local(a) + frame.local(b) - narrow;
  const Vec3 span = wide - narrow;
  if (span.x() <= tolerance) {
    const Vec3 base = frame.point(0, 0, std::min(narrow.z(), wide.z()));
    return Cylinder{{base, frame.x, frame.y, frame.z}, (narrow.x() + wide.x()) / 2};
  }
  const Vec3 axis = std::copysign(1.0, span.z()) * frame.z;
  return Cone{Frame::about(frame.point(0, 0, wide.z()), axis, frame.x), wide.x(),
              std::atan2(span.x(), std::abs(span.z()))};
}

/// Returns the sphere or torus that a circle sweeps about the z of `frame`, or null.
inline Surface sphere_or_torus(const Frame& frame, const Circle& circle, bool in_meridian,
                               double tolerance) {
  const Vec3 centre = frame.local(circle.frame.origin);
  const Frame level{frame.point(0, 0, centre.z()), frame.x, frame.y, frame.z};
  if (centre.head<2>().norm() <= tolerance) return Sphere{level, circle.radius};
  if (in_meridian) return Torus{level, centre.x(), circle.radius};
  return {};
}

BREPTOPO_INLINE LateralSurface spun_lateral(const BoundedCurve& piece, const Line& axis,
                                            const Tolerances& tolerances) {
  const double tolerance = surface_gap_share * tolerances.linear;
  const Vec3 middle = piece.at(0.5);
  const Frame frame = Frame::about(axis.origin, axis.direction, query::radial_offset(axis, middle));
  const Vec3 normal = tangent_at(piece.curve, piece.interval.at(0.5)).cross(frame.y);
  if (lies_in_plane(piece, frame.z, tolerance)) {
    const Vec3 centre = frame.point(0, 0, frame.local(middle).z());
    return lateral_facing(Plane{{centre, frame.x, frame.y, frame.z}}, middle, normal);
  }
  const bool in_meridian = lies_in_plane(piece, frame.y, tolerance);
  const Curve curve = simplest_curve(piece, tolerances);
  Surface surface;
  if (const auto* circle = curve.get_if<Circle>()) {
    surface = sphere_or_torus(frame, *circle, in_meridian, tolerance);
  } else if (in_meridian && curve.get_if<Line>()) {
    surface = cone_through(frame, piece.at(0), piece.at(1), tolerance);
  }
  if (surface) return lateral_facing(surface, middle, normal);
  return {SpunSurface{piece.curve, axis}, true, EdgeRuns::along_v};
}

}  // namespace breptopo::detail::sweeping
