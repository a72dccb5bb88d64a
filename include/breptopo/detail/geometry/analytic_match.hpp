#pragma once

// Compares two analytic surfaces of one type by their shape, and by their gap over an extent.

#include <breptopo/detail/geometry/curve_fit.hpp>
#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/geometry/match.hpp>

#include <span>

namespace breptopo::detail::geo {

inline bool are_parallel(const Vec3& a, const Vec3& b, const Tolerances& tolerances) {
  return detail::are_parallel(a, b, allowed_tilt(tolerances));
}

/// Compares two analytic surfaces over an extent, by the rules of `match_surfaces`.
class AnalyticMatch {
 public:
  AnalyticMatch(const Surface& reference, const Surface& other, std::span<const Vec3> extent,
                const Tolerances& tolerances)
      : reference_(reference), other_(other), extent_(extent), tolerances_(tolerances) {}

  Match run();

 private:
  [[nodiscard]] double gap_at(const Vec3& point) const {
    return allowed_gap(tolerances_, (point - origin_).norm());
  }

  /// Returns whether the surfaces are within the allowed gap at each point of the extent.
  [[nodiscard]] bool touches_everywhere() const;

  /// Returns whether two axes agree beside each point of the extent.
  [[nodiscard]] bool are_coaxial(const Frame& a, const Frame& b) const;

  [[nodiscard]] Match compare(const Plane& a, const Plane& b) const;

  [[nodiscard]] Match compare(const Cylinder& a, const Cylinder& b) const;

  [[nodiscard]] Match compare(const Sphere& a, const Sphere& b) const;

  [[nodiscard]] Match compare(const Cone& a, const Cone& b) const;

  [[nodiscard]] Match compare(const Torus& a, const Torus& b) const;

  const Surface& reference_;
  const Surface& other_;
  std::span<const Vec3> extent_;
  const Tolerances& tolerances_;
  Vec3 origin_ = Vec3::Zero();
  Vec3 stand_in_ = Vec3::Zero();
};

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/analytic_match.ipp>
#endif
