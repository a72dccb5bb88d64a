#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/sweeping/motion.hpp>

#include <algorithm>
#include <cmath>
#include <optional>

namespace breptopo::detail::sweeping {

/// Whether a piece keeps to the plane across `normal` through its middle.
inline bool keeps_level(const BoundedCurve& piece, const Vec3& normal, double tolerance) {
  const Vec3 middle = piece.at(0.5);
  return std::ranges::all_of(probe_parameters(piece), [&](double t) {
    return std::abs((point_at(piece.curve, t) - middle).dot(normal)) <= tolerance;
  });
}

BREPTOPO_INLINE Wall swept_wall(const BoundedCurve& piece, const Vec3& direction,
                                const Tolerances& tolerances) {
  const Vec3 middle = piece.at(0.5);
  const Vec3 tangent = tangent_at(piece.curve, piece.interval.at(0.5));
  const Vec3 normal = tangent.cross(direction).normalized();
  if (piece.curve.get_if<Line>() || keeps_level(piece, normal, tolerances.linear / 2))
    return flat_wall(piece.at(0), tangent, direction);
  const auto* circle = piece.curve.get_if<Circle>();
  if (circle != nullptr && are_parallel(circle->frame.z, direction, tolerances.angular)) {
    const Frame frame = Frame::about(circle->frame.origin, direction, circle->frame.x);
    return wall_facing(Cylinder{frame, circle->radius}, middle, normal);
  }
  const Surface swept = SweptSurface{piece.curve, direction};
  const std::optional<AnalyticForm> form = analytic_form(swept, tolerances);
  if (form && form->surface.get_if<Cylinder>()) return wall_facing(form->surface, middle, normal);
  return {swept, false, EdgeRuns::along_u};
}

/// The cylinder or cone about the z of `frame` through two points of its xz plane.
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

/// The sphere or torus that a circle makes about the z of `frame`, or null.
inline Surface round_of(const Frame& frame, const Circle& circle, bool in_meridian,
                        double tolerance) {
  const Vec3 centre = frame.local(circle.frame.origin);
  const Frame level{frame.point(0, 0, centre.z()), frame.x, frame.y, frame.z};
  if (centre.head<2>().norm() <= tolerance) return Sphere{level, circle.radius};
  if (in_meridian) return Torus{level, centre.x(), circle.radius};
  return {};
}

BREPTOPO_INLINE Wall spun_wall(const BoundedCurve& piece, const Line& axis,
                               const Tolerances& tolerances) {
  const double tolerance = tolerances.linear / 2;
  const Vec3 middle = piece.at(0.5);
  const Frame frame = Frame::about(axis.origin, axis.direction, away_from(axis, middle));
  const Vec3 normal = tangent_at(piece.curve, piece.interval.at(0.5)).cross(frame.y);
  if (keeps_level(piece, frame.z, tolerance)) {
    const Vec3 centre = frame.point(0, 0, frame.local(middle).z());
    return wall_facing(Plane{{centre, frame.x, frame.y, frame.z}}, middle, normal);
  }
  const bool in_meridian = keeps_level(piece, frame.y, tolerance);
  const Curve curve = simplest_curve(piece, tolerances);
  Surface surface;
  if (const auto* circle = curve.get_if<Circle>()) {
    surface = round_of(frame, *circle, in_meridian, tolerance);
  } else if (in_meridian && curve.get_if<Line>()) {
    surface = cone_through(frame, piece.at(0), piece.at(1), tolerance);
  }
  if (surface) return wall_facing(surface, middle, normal);
  return {SpunSurface{piece.curve, axis}, true, EdgeRuns::along_v};
}

BREPTOPO_INLINE Placement Motion::placement() const {
  Placement result = Placement::Identity();
  if (turns) result.linear() = Eigen::AngleAxisd(amount, axis.direction).toRotationMatrix();
  result.translation() =
      turns ? Vec3(axis.origin - result.linear() * axis.origin) : Vec3(amount * axis.direction);
  return result;
}

BREPTOPO_INLINE BoundedCurve Motion::path(const Vec3& point) const {
  if (!turns) return {Line{point, axis.direction}, {0, amount}};
  const Vec3 radial = away_from(axis, point);
  return {Circle{Frame::about(point - radial, axis.direction, radial), radial.norm()}, {0, amount}};
}

BREPTOPO_INLINE bool is_flat_sheet(const Body& body, const Motion& motion,
                                   const Tolerances& tolerances) {
  const FaceId first = body.faces().front();
  if (motion.turns && body.shells().size() > 1) return false;
  return std::ranges::all_of(body.faces(), [&](FaceId face) {
    return body.surface(face).get_if<Plane>() && body.same_surface(first, face, tolerances);
  });
}

}  // namespace breptopo::detail::sweeping
