#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/intersection/closed_forms.hpp>
#include <breptopo/detail/intersection/profiles.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/geometry/intersect_curve.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::intersection {

using ClosedForm = std::optional<SurfaceIntersection>;

/// Returns the origin and z of an analytic surface, or the axis of a spun one.
inline std::optional<Line> main_axis(const Surface& surface) {
  return surface.visit([]<class T>(const T& held) -> std::optional<Line> {
    if constexpr (requires { held.frame; }) {
      return Line{held.frame.origin, held.frame.z};
    } else if constexpr (requires { held.axis; }) {
      return held.axis;
    } else {
      return std::nullopt;
    }
  });
}

inline Vec3 foot_on_line(const Line& line, const Vec3& point) {
  return line.origin + (point - line.origin).dot(line.direction) * line.direction;
}

/// Returns the axis about which both surfaces are round, if there is one.
inline std::optional<Line> common_axis(const Surface& a, const Surface& b, const Scope& scope) {
  const std::optional<Line> own = main_axis(a);
  std::optional<Line> axis = main_axis(b);
  if (!own || !axis) return std::nullopt;
  if (b.get_if<Sphere>()) {
    const Vec3 offset = axis->origin - own->origin;
    if (a.get_if<Plane>()) axis->direction = own->direction;
    if (a.get_if<Sphere>() && offset.norm() > 0) axis->direction = offset.normalized();
  }
  axis->origin = foot_on_line(*axis, scope.centre);
  if (!a.get_if<Sphere>() && own->direction.cross(axis->direction).norm() > scope.angle)
    return std::nullopt;
  if (a.get_if<Plane>()) return axis;
  const Vec3 point = a.get_if<Sphere>() ? own->origin : foot_on_line(*own, scope.centre);
  if ((foot_on_line(*axis, point) - point).norm() > scope.tolerance / 2) return std::nullopt;
  return axis;
}

/// Returns the profiles of an analytic surface on both sides of its axis, as radius and height.
inline std::vector<Profile> meridians(const Surface& surface, const Line& axis) {
  const Line own = *main_axis(surface);
  const double height = (own.origin - axis.origin).dot(axis.direction);
  const double sense = own.direction.dot(axis.direction);
  if (surface.get_if<Plane>())
    return {{{0, (own.origin - axis.origin).dot(own.direction) / sense}}};
  if (const auto* sphere = surface.get_if<Sphere>())
    return {{.point = {0, height}, .radius = sphere->radius}};
  Profile right{{0, height}, Vec2::UnitY()};
  if (const auto* cylinder = surface.get_if<Cylinder>()) {
    right.point = {cylinder->radius, 0};
  } else if (const auto* cone = surface.get_if<Cone>()) {
    right.direction = {std::sin(cone->half_angle), sense * std::cos(cone->half_angle)};
    right.point = {cone->radius - height * right.direction.x() / right.direction.y(), 0};
  } else if (const auto* torus = surface.get_if<Torus>()) {
    right.point.x() = torus->major_radius;
    right.radius = torus->minor_radius;
  }
  Profile left = right;
  left.point.x() *= -1;
  left.direction.x() *= -1;
  if (right.radius > 0 && right.point.x() <= 0) return {right};  // the rest is not part of a lemon
  return {right, left};
}

/// Adds the circle that a point traces about an axis, or the point if it is on the axis.
inline void add_circle(SurfaceIntersection& found, const Line& axis, const Vec3& point,
                       bool tangential, double tolerance) {
  const Vec3 centre = foot_on_line(axis, point);
  const double radius = (point - centre).norm();
  if (radius <= tolerance) {
    const auto repeats = [&](const Vec3& other) {
      return (other - centre).norm() <= 2 * tolerance;
    };
    if (std::ranges::none_of(found.points, repeats)) found.points.push_back(centre);
    return;
  }
  for (const IntersectionCurve& other : found.curves) {
    const Circle& circle = *other.curve.get_if<Circle>();
    if (std::hypot((circle.frame.origin - centre).norm(), circle.radius - radius) <= tolerance)
      return;
  }
  found.curves.push_back(
      {.curve = Circle{Frame::about(centre, axis.direction), radius}, .tangential = tangential});
}

/// Returns the hits on `other` of the whole profile of a swept or spun surface, if it has ends.
inline std::optional<CurveIntersection> profile_hits(const Curve& profile, const Surface& other,
                                                     const Scope& scope) {
  const Interval range = geo::range_of(profile).interval;
  if (!std::isfinite(range.length())) return std::nullopt;
  Result<CurveIntersection> hits = intersect(profile, range, other, {.linear = scope.tolerance});
  // An overlap may lie outside the scope, which the general search finds out.
  if (!hits || !hits->overlaps.empty()) return std::nullopt;
  return *std::move(hits);
}

inline ClosedForm coaxial_form(const Surface& a, const Surface& b, const Line& axis,
                               const Scope& scope) {
  SurfaceIntersection found;
  if (const auto* spun = b.get_if<SpunSurface>()) {
    const std::optional<CurveIntersection> hits = profile_hits(spun->profile, a, scope);
    if (!hits) return std::nullopt;
    for (const CurveHit& hit : hits->hits)
      add_circle(found, axis, point_at(spun->profile, hit.t), hit.tangential, scope.tolerance);
    return found;
  }
  ProfileHits hits;
  for (const Profile& first : meridians(a, axis)) {
    for (const Profile& second : meridians(b, axis))
      add_hits(hits, first, second, scope.tolerance, scope.angle);
  }
  if (hits.coincident) return SurfaceIntersection{.coincident = true};
  const Frame frame = Frame::about(axis.origin, axis.direction);
  for (const ProfileHit& hit : hits.hits) {
    if (hit.point.x() < -scope.tolerance) continue;
    add_circle(found, axis, frame.point(hit.point.x(), 0, hit.point.y()), hit.tangential,
               scope.tolerance);
  }
  return found;
}

/// Returns the direction of the rulings of a cylinder or swept surface, or else zero.
inline Vec3 ruling_of(const Surface& surface) {
  if (const auto* cylinder = surface.get_if<Cylinder>()) return cylinder->frame.z;
  const auto* swept = surface.get_if<SweptSurface>();
  return swept ? swept->direction : Vec3(0, 0, 0);
}

/// Returns the lines in which two surfaces meet that are both straight along one direction.
inline ClosedForm parallel_form(const Surface& a, const Surface& b, const Scope& scope) {
  const auto* plane = a.get_if<Plane>();
  Vec3 along = ruling_of(b);
  if (const auto* other = b.get_if<Plane>())
    along = plane->frame.z.cross(other->frame.z).normalized();
  if (along.squaredNorm() == 0 || (!plane && ruling_of(a).squaredNorm() == 0)) return std::nullopt;
  if ((plane ? std::abs(plane->frame.z.dot(along)) : ruling_of(a).cross(along).norm()) >
          scope.angle &&
      !b.get_if<Plane>()) {
    return std::nullopt;
  }
  SurfaceIntersection found;
  const auto add_line = [&](const Vec3& point, bool tangential) {
    found.curves.push_back({.curve = Line{foot_on_line({point, along}, scope.centre), along},
                            .tangential = tangential});
  };
  if (const auto* swept = b.get_if<SweptSurface>()) {
    const std::optional<CurveIntersection> hits = profile_hits(swept->profile, a, scope);
    if (!hits) return std::nullopt;
    for (const CurveHit& hit : hits->hits)
      add_line(point_at(swept->profile, hit.t), hit.tangential);
    return found;
  }
  const Frame frame = Frame::about(scope.centre, along);
  const auto profile_of = [&](const Surface& surface) -> Profile {
    const Line axis = *main_axis(surface);
    if (const auto* cylinder = surface.get_if<Cylinder>()) {
      const Vec3 centre = frame.local(foot_on_line(axis, scope.centre));
      return {.point = {centre.x(), centre.y()}, .radius = cylinder->radius};
    }
    const Vec2 normal = Vec2(axis.direction.dot(frame.x), axis.direction.dot(frame.y)).normalized();
    return {(axis.origin - scope.centre).dot(axis.direction) * normal, {-normal.y(), normal.x()}};
  };
  ProfileHits hits;
  add_hits(hits, profile_of(a), profile_of(b), scope.tolerance, 0);
  found.coincident = hits.coincident;
  for (const ProfileHit& hit : hits.hits)
    add_line(frame.point(hit.point.x(), hit.point.y()), hit.tangential);
  return found;
}

/// Returns the two ellipses of equal cylinders whose axes cross.
inline ClosedForm mitre_form(const Cylinder& a, const Cylinder& b, const Scope& scope) {
  const Vec3 normal = a.frame.z.cross(b.frame.z);
  const Vec3 offset = b.frame.origin - a.frame.origin;
  if (std::abs(a.radius - b.radius) + std::abs(offset.dot(normal.normalized())) >
      scope.tolerance * border_share) {
    return std::nullopt;
  }
  const Vec3 centre =
      a.frame.point(0, 0, offset.cross(b.frame.z).dot(normal) / normal.squaredNorm());
  SurfaceIntersection found;
  for (const double side : {-1.0, 1.0}) {
    const ClosedForm half =
        plane_section(Frame::about(centre, a.frame.z + side * b.frame.z), a, scope);
    if (!half) return std::nullopt;
    found.curves.push_back(half->curves.front());
  }
  return found;
}

/// Returns the two circles of a torus in a plane through its axis. A lemon has only arcs.
inline ClosedForm tube_form(const Frame& plane, const Torus& torus, const Scope& scope) {
  if (torus.major_radius <= 0 || std::abs(plane.z.dot(torus.frame.z)) > scope.angle ||
      std::abs(plane.local(torus.frame.origin).z()) > scope.tolerance / 2) {
    return std::nullopt;
  }
  SurfaceIntersection found;
  for (const double side : {-1.0, 1.0}) {
    const Vec3 out = side * plane.z.cross(torus.frame.z).normalized();
    const Frame frame = Frame::about(torus.frame.origin + torus.major_radius * out, plane.z, out);
    found.curves.push_back({Circle{frame, torus.minor_radius}});
  }
  return found;
}

BREPTOPO_INLINE Scope scope_of(const Box& box, const Tolerances& tolerances) {
  const double reach = std::max(box.diagonal().norm() / 2, tolerances.linear);
  // A tilt may use half of the tolerance, and a shift the other half.
  const double angle = std::min(tolerances.linear / (2 * reach), max_tilt);
  return {box.center(), reach, tolerances.linear, std::max(angle, rounding_angle)};
}

BREPTOPO_INLINE ClosedForm closed_form(const SurfacePair& pair, const Scope& scope) {
  // The surface that leaves less freedom for an axis comes second.
  const auto rank = [](const HeightField& field) {
    if (field.surface().get_if<Plane>()) return 0;
    if (field.surface().get_if<Sphere>()) return 1;
    return field.is_analytic() ? 2 : 3;
  };
  const bool swapped = rank(pair.first()) > rank(pair.second());
  const Surface& a = (swapped ? pair.second() : pair.first()).surface();
  const Surface& b = (swapped ? pair.first() : pair.second()).surface();
  if (const std::optional<Line> axis = common_axis(a, b, scope))
    return coaxial_form(a, b, *axis, scope);
  if (ClosedForm lines = parallel_form(a, b, scope)) return lines;
  if (const auto* plane = a.get_if<Plane>()) {
    if (const auto* torus = b.get_if<Torus>()) return tube_form(plane->frame, *torus, scope);
    return plane_section(plane->frame, b, scope);
  }
  if (a.get_if<Cylinder>() && b.get_if<Cylinder>())
    return mitre_form(*a.get_if<Cylinder>(), *b.get_if<Cylinder>(), scope);
  return std::nullopt;
}

}  // namespace breptopo::detail::intersection
