#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/analytic_match.hpp>
#include <breptopo/detail/geometry/surface_fit.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <concepts>

namespace breptopo::detail::geo {

BREPTOPO_INLINE Match AnalyticMatch::run() {
  return reference_.visit([&]<class T>(const T& a) {
    if constexpr (std::same_as<T, Plane> || Revolved<T>) {
      if (const T* b = other_.get_if<T>()) {
        origin_ = a.frame.origin;
        // Without a boundary, any point of the surface stands for the face.
        if (extent_.empty()) {
          stand_in_ = point_at(other_, typical_parameters(other_));
          extent_ = {&stand_in_, 1};
        }
        return compare(a, *b);
      }
    }
    return Match::none;
  });
}

BREPTOPO_INLINE bool AnalyticMatch::touches_everywhere() const {
  return std::ranges::all_of(extent_, [&](const Vec3& point) {
    const Vec3 foot = point_at(other_, parameters_of(other_, point));
    return distance_to(reference_, foot) <= gap_at(foot);
  });
}

BREPTOPO_INLINE bool AnalyticMatch::are_coaxial(const Frame& a, const Frame& b) const {
  return are_parallel(a.z, b.z, tolerances_) &&
         std::ranges::all_of(extent_, [&](const Vec3& point) {
           const Vec3 beside = b.point(0, 0, b.local(point).z());
           return across(beside - a.origin, a.z).norm() <= gap_at(point);
         });
}

BREPTOPO_INLINE Match AnalyticMatch::compare(const Plane& a, const Plane& b) const {
  if (!are_parallel(a.frame.z, b.frame.z, tolerances_)) return Match::none;
  const double cosine = a.frame.z.dot(b.frame.z);
  for (const Vec3& point : extent_) {
    const double height = (point - origin_).dot(a.frame.z);
    const double gap = height - cosine * (point - b.frame.origin).dot(b.frame.z);
    if (!(std::abs(gap) <= gap_at(point))) return Match::none;
  }
  return match_of_sign(cosine * handedness(a.frame) * handedness(b.frame));
}

BREPTOPO_INLINE Match AnalyticMatch::compare(const Cylinder& a, const Cylinder& b) const {
  const bool equal = std::abs(a.radius - b.radius) <= gap_at(extent_.front()) &&
                     are_coaxial(a.frame, b.frame) && touches_everywhere();
  return equal ? match_of_sign(handedness(a.frame) * handedness(b.frame)) : Match::none;
}

BREPTOPO_INLINE Match AnalyticMatch::compare(const Sphere& a, const Sphere& b) const {
  const double gap = (a.frame.origin - b.frame.origin).norm() + std::abs(a.radius - b.radius);
  return gap <= allowed_gap(tolerances_, a.radius)
             ? match_of_sign(handedness(a.frame) * handedness(b.frame))
             : Match::none;
}

BREPTOPO_INLINE Match AnalyticMatch::compare(const Cone& a, const Cone& b) const {
  const double taper_a = std::atan(std::tan(a.half_angle));
  const double taper_b = std::atan(std::tan(b.half_angle));
  if (std::abs(std::abs(taper_a) - std::abs(taper_b)) > allowed_tilt(tolerances_) ||
      !are_coaxial(a.frame, b.frame) || !touches_everywhere()) {
    return Match::none;
  }
  // Cones that open opposite ways are one only if they share the apex, and then the face must be
  // on the nappe where the reference's radius is positive.
  if (taper_a * taper_b * a.frame.z.dot(b.frame.z) < 0) {
    const Vec3 apex = a.frame.point(0, 0, -a.radius / std::tan(taper_a));
    const Vec3 other_apex = b.frame.point(0, 0, -b.radius / std::tan(taper_b));
    double side = 0;
    for (const Vec3& point : extent_) side += taper_a * (point - apex).dot(a.frame.z);
    if (side <= 0 || (apex - other_apex).norm() * std::abs(std::sin(taper_a)) > gap_at(apex)) {
      return Match::none;
    }
  }
  return match_of_sign(handedness(a.frame) * std::cos(a.half_angle) * handedness(b.frame) *
                       std::cos(b.half_angle));
}

BREPTOPO_INLINE Match AnalyticMatch::compare(const Torus& a, const Torus& b) const {
  const double major = std::abs(a.major_radius);
  const double gap = std::max(
      {(a.frame.origin - b.frame.origin).norm(), std::abs(major - std::abs(b.major_radius)),
       std::abs(a.minor_radius - b.minor_radius), major * a.frame.z.cross(b.frame.z).norm()});
  if (gap > allowed_gap(tolerances_, major + a.minor_radius) || !touches_everywhere()) {
    return Match::none;
  }
  // A lemon is the inner sheet of an apple, inside out.
  const double sheet = a.major_radius * b.major_radius < 0 ? -1 : 1;
  return match_of_sign(sheet * handedness(a.frame) * handedness(b.frame));
}

}  // namespace breptopo::detail::geo
