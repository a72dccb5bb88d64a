#pragma once

#include <breptopo/detail/geometry/cone_apex.hpp>
#include <breptopo/detail/geometry/iso_curves.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/sweeping/motion.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace breptopo::detail::sweeping {

/// The analytic surface of a face, before and after the face moves along its normal.
struct OffsetFace {
  Surface before;
  Surface after;
  bool reversed = false;  ///< whether the face's normal opposes those of both surfaces

  /// Returns the normal of the face at a point, before the move.
  [[nodiscard]] Vec3 normal(const Vec3& point) const {
    return (reversed ? -1 : 1) * normal_at(before, parameters_of(before, point));
  }

  /// Returns whether a point that moves with the face passes the axis of its cone or torus.
  [[nodiscard]] bool passes_axis(const Vec3& from, const Vec3& to, double tolerance) const {
    if (!before.get_if<Cone>() && !before.get_if<Torus>()) return false;
    const Line axis = *geo::axis_of(before);
    const Vec3 radial = query::radial_offset(axis, from);
    return radial.norm() > tolerance &&
           query::radial_offset(axis, to).dot(radial.normalized()) <= tolerance;
  }

  /// Returns the point that the apex of a cone, or a tip of an apple or lemon, moves to. For any
  /// other point it returns nothing.
  [[nodiscard]] std::optional<Vec3> moved_tip(const Vec3& point, double tolerance) const {
    const std::optional<Line> axis = geo::axis_of(before);
    if (!axis || query::radial_offset(*axis, point).norm() > tolerance) return std::nullopt;
    if (const auto* cone = after.get_if<Cone>()) return geo::apex_of(*cone);
    const auto* torus = after.get_if<Torus>();
    if (torus == nullptr) return std::nullopt;
    const double square = std::pow(torus->minor_radius, 2) - std::pow(torus->major_radius, 2);
    const double height = std::sqrt(std::max(square, 0.0));
    return torus->frame.point(0, 0, std::copysign(height, torus->frame.local(point).z()));
  }
};

/// Returns the surface on which the point at `uv` lies after a step along its normal, with the same
/// angles as parameters. It is null if the step reaches a centre of curvature.
inline Surface offset_surface(const Surface& surface, const Vec2& uv, const Vec3& step,
                              double tolerance) {
  const SurfaceJet jet = jet_at(surface, uv);
  const auto grow = [&](double& radius, const Vec3& inward) {
    radius -= step.dot(inward.normalized());
    return radius > tolerance;
  };
  if (const auto* plane = surface.get_if<Plane>()) {
    Plane moved = *plane;
    moved.frame.origin += step;
    return moved;
  }
  if (const auto* cone = surface.get_if<Cone>()) {
    Cone moved = *cone;
    moved.frame.origin += step.dot(cone->frame.z) * cone->frame.z;
    moved.radius += step.dot(cone->frame.direction(std::cos(uv.x()), std::sin(uv.x())));
    if (moved.radius < 0 && cone->radius >= 0) {  // other kernels want no negative radius
      moved.frame.origin = geo::apex_of(moved);
      moved.radius = 0;
    }
    return moved;
  }
  if (const auto* cylinder = surface.get_if<Cylinder>()) {
    Cylinder moved = *cylinder;
    return grow(moved.radius, jet.duu) ? moved : Surface();
  }
  if (const auto* sphere = surface.get_if<Sphere>()) {
    Sphere moved = *sphere;
    return grow(moved.radius, jet.dvv) ? moved : Surface();
  }
  Torus moved = *surface.get_if<Torus>();
  const bool sound = grow(moved.minor_radius, jet.dvv);
  return sound && moved.minor_radius + moved.major_radius > tolerance ? moved : Surface();
}

/// Returns whether the innermost circle of a ring torus lies in the face, and would shrink to
/// nothing.
inline bool closes_hole(const OffsetFace& face, const FaceDomain& domain, double tolerance) {
  const auto* before = face.before.get_if<Torus>();
  if (before == nullptr || before->major_radius <= before->minor_radius ||
      face.after.get_if<Torus>()->minor_radius < before->major_radius - tolerance) {
    return false;
  }
  // The number of samples trades time against the chance to miss a narrow face.
  constexpr int steps = 64;
  for (int i = 0; i < steps; ++i) {
    const Vec3 point = point_at(face.before, {i * full_turn / steps, half_turn});
    if (domain.classify(point, tolerance) != PointLocation::outside) return true;
  }
  return false;
}

/// Returns the error for a thickness that reaches a radius of curvature.
inline Error beyond_radius(Entity entity) {
  return {ErrorCode::self_intersection, "the thickness reaches a radius of curvature", {entity}};
}

/// Returns the surfaces of a face that moves by `distance`. It fails unless the face is analytic.
inline Result<OffsetFace> offset_face(const Body& body, FaceId face, double distance,
                                      const Tolerances& tolerances) {
  const Surface& surface = body.surface(face);
  const std::optional<AnalyticForm> form = analytic_form(surface, tolerances);
  if (!form) {
    return Error{ErrorCode::unsupported,
                 "only planes, cylinders, cones, spheres and tori can be thickened",
                 {face}};
  }
  const Result<FaceDomain> domain = face_domain(body, face);
  if (!domain) return domain.error();
  const Vec2 inside = domain->interior_parameters();
  const Vec2 uv = parameters_of(form->surface, domain->point_at(inside));
  const Vec3 normal = normal_at(form->surface, uv);
  const bool reversed = normal.dot(domain->normal_at(inside)) < 0;
  const Vec3 step = (reversed ? -distance : distance) * normal;
  OffsetFace made{form->surface, offset_surface(form->surface, uv, step, tolerances.linear),
                  reversed};
  if (!made.after || closes_hole(made, *domain, tolerances.linear)) return beyond_radius(face);
  return made;
}

}  // namespace breptopo::detail::sweeping
