#pragma once

// Compares two surfaces of any types by projecting points of one onto the other.

#include <breptopo/detail/geometry/curve_fit.hpp>
#include <breptopo/detail/geometry/surface_fit.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/match.hpp>

#include <span>
#include <vector>

namespace breptopo::detail::geo {

/// Projects a run of points onto a surface, each from where the one before landed.
class PointProjector {
 public:
  explicit PointProjector(const Surface& surface)
      : surface_(surface), uv_(typical_parameters(surface)) {}

  /// Returns the foot of a point. It searches the whole surface unless there is a foot within `gap`
  /// near the last one.
  Foot locate(const Vec3& point, double gap);

 private:
  /// Returns the parameters at which the search for a point starts. Going round an axis rather than
  /// over the pole stays on one sheet of a double cover.
  [[nodiscard]] Vec2 start_for(const Vec3& point) const;

  const Surface& surface_;
  Vec2 uv_;
};

/// Compares two surfaces of any types over an extent, by the rules of `match_surfaces`.
class SampledMatch {
 public:
  SampledMatch(const Surface& reference, const Surface& other, const Tolerances& tolerances);

  Match run(std::span<const Vec3> extent);

 private:
  [[nodiscard]] double gap_at(const Vec3& point) const {
    return allowed_gap(tolerances_, (point - origin_).norm());
  }

  /// Returns a box that holds a spline surface. It is empty for any other.
  static Box hull_of(const Surface& surface);

  /// Returns whether nothing in a box can lie on the reference, which spares searching it.
  [[nodiscard]] bool is_clear_of(const Box& box) const;

  /// Returns whether the extent lies on the reference. It also narrows `window` to the parameters
  /// that the face may cover.
  bool boundary_lies_on(std::span<const Vec3> extent, Window& window);

  /// Returns whether the parameters in `seen` may belong to a loop round a closed direction.
  static bool goes_round(Interval seen, const Domain& domain) {
    // Points round a loop span at least half of the period, less rounding.
    constexpr double min_share = 0.49;
    return domain.closed && seen.length() >= min_share * domain.interval.length();
  }

  /// Returns the parameters that the face may cover in one direction. A loop round the surface may
  /// bound a cap, which reaches the end of the domain. A sliver is widened, or it would lie on any
  /// surface through it.
  static Interval covered(Interval seen, const Domain& domain, bool is_cap);

  /// Returns sample parameters. They avoid the knots, where a surface may have creases.
  [[nodiscard]] std::vector<double> samples(int direction, Interval interval) const;

  /// Returns whether `uv` is on an open side of the reference's domain that is not a pole.
  [[nodiscard]] bool is_on_open_side(const Vec2& uv) const;

  /// Returns the dot product of the normals at a typical point, or `otherwise` if that is unclear.
  /// An ellipse spun about its own axis covers its surface twice, with opposite normals.
  [[nodiscard]] double sense_on_typical_sheets(double otherwise) const;

  const Surface& reference_;
  const Surface& other_;
  const Tolerances& tolerances_;
  Vec3 origin_;
  Box hull_;
  PointProjector on_reference_;
};

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/sampled_match.ipp>
#endif
