#pragma once

#include <breptopo/detail/geometry/spline_fit.hpp>
#include <breptopo/detail/intersection/surface_pair.hpp>
#include <breptopo/geometry/intersection_curve.hpp>

#include <optional>
#include <vector>

namespace breptopo::detail::intersection {

/// Returns whether a span comes within `distance` of a point.
inline bool span_passes(const geo::CubicSpan& span, const Vec3& point, double distance) {
  return (span.poles[0] - point).norm() <= span.length + distance &&
         (span.at(span.share_of(point)) - point).norm() <= distance;
}

/// A marched branch, or the part of one on one side of its seed.
struct Track {
  std::vector<geo::CubicSpan> spans;
  bool tangential = false;
  bool closed = false;
  int faded_ends = 0;  ///< the number of ends at a tangency, or where the surfaces part
  int goal = -1;       ///< the position among the goals of the one that ended the march
  double deviation = 0;

  [[nodiscard]] double length() const;
  /// Returns whether the track comes within `distance` of a point.
  [[nodiscard]] bool passes(const Vec3& point, double distance) const;
  [[nodiscard]] double distance_to(const Vec3& point) const;
  void reverse();
  /// Continues the track with one that starts at its end.
  void append(const Track& other);
  /// Returns the spline of a track that is not empty.
  [[nodiscard]] SplineCurve spline() const;
};

/// Returns the curve of a track that is not empty, over `piece` of its length or else all of it. It
/// is a line or conic if one lies on both surfaces there and well beyond.
IntersectionCurve curve_of(const SurfacePair& pair, const Track& track,
                           std::optional<Interval> piece = {});

}  // namespace breptopo::detail::intersection

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/intersection/track.ipp>
#endif
