#pragma once

#include <breptopo/core/detail/common_interval.hpp>
#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/core/interval.hpp>
#include <breptopo/detail/extrusions/extrusion_slices.hpp>
#include <breptopo/detail/extrusions/extrusion_spans.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/planar/seen_from.hpp>
#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/geometry/contour_measures.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail::construction {

/// An extrusion as a stack of slices across `normal`, which is orthogonal to its direction.
class Slices {
 public:
  using Rectangle = std::array<Vec3, 4>;

  Slices(const Extrusion& extrusion, const Vec3& normal)
      : frame_(Frame::about(extrusion.frame.origin, extrusion.direction(), normal)),
        segments_(all_segments(seen_from(frame_, extrusion.frame, extrusion.contour))),
        length_(extrusion.length),
        offset_(normal.dot(frame_.origin)) {}

  /// Returns the positions along the normal between which the slices change smoothly, in no order.
  [[nodiscard]] std::vector<double> breaks() const {
    std::vector<double> found;
    for (const ContourSegment& segment : segments_) {
      const Box2 box = segment.box();
      found.insert(found.end(),
                   {offset_ + segment.start.x(), offset_ + box.min().x(), offset_ + box.max().x()});
    }
    return found;
  }

  /// Returns the slice at a position, which must not be one of the breaks.
  [[nodiscard]] std::vector<Rectangle> at(double position) const {
    const double x = position - offset_;
    std::vector<double> ends;
    for (const ContourSegment& segment : segments_) add_crossings(segment, x, ends);
    sort_ascending(ends);
    std::vector<Rectangle> slice;
    for (std::size_t i = 1; i < ends.size(); i += 2) {
      slice.push_back({frame_.point(x, ends[i - 1]), frame_.point(x, ends[i]),
                       frame_.point(x, ends[i], length_), frame_.point(x, ends[i - 1], length_)});
    }
    return slice;
  }

 private:
  /// Appends the y of each point at which a segment crosses the vertical line at `x`.
  static void add_crossings(const ContourSegment& segment, double x, std::vector<double>& ys) {
    if (!segment.is_arc()) {
      if ((segment.start.x() < x) == (segment.end.x() < x)) return;
      ys.push_back(segment.point((x - segment.start.x()) / (segment.end - segment.start).x()).y());
      return;
    }
    const double squared = std::pow(segment.radius(), 2) - std::pow(x - segment.center.x(), 2);
    if (squared <= 0) return;
    for (const double sign : {-1.0, 1.0}) {
      const Vec2 point(x, segment.center.y() + sign * std::sqrt(squared));
      if (std::abs(segment.parameter(point) - 0.5) <= 0.5) ys.push_back(point.y());
    }
  }

  Frame frame_;
  std::vector<ContourSegment> segments_;
  double length_;
  double offset_;
};

/// Returns the area that two rectangles of one plane share, or 0 if it is thinner than the
/// tolerance.
inline double shared_area(const Slices::Rectangle& a, const Slices::Rectangle& b,
                          double tolerance) {
  std::vector<Vec3> polygon(a.begin(), a.end());
  std::vector<Vec3> clipped;
  for (std::size_t side = 0; side < 4 && !polygon.empty(); ++side) {
    const Vec3 inward = b[(side + 3) % 4] - b[side];
    clipped.clear();
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Vec3& next = polygon[(i + 1) % polygon.size()];
      const double from = inward.dot(polygon[i] - b[side]);
      const double to = inward.dot(next - b[side]);
      if (from >= 0) clipped.push_back(polygon[i]);
      if ((from >= 0) != (to >= 0))
        clipped.emplace_back(polygon[i] + from / (from - to) * (next - polygon[i]));
    }
    polygon.swap(clipped);
  }
  double size = 0;
  double rim = 0;
  for (std::size_t i = 1; i < polygon.size(); ++i) {
    size += (polygon[i - 1] - polygon[0]).cross(polygon[i] - polygon[0]).norm() / 2;
    rim += (polygon[i] - polygon[i - 1]).norm();
  }
  return size > 2 * tolerance * rim ? size : 0;
}

/// Returns the exact overlap of two parallel extrusions.
inline Overlap parallel_overlap(const Extrusion& a, const Extrusion& b, double tolerance) {
  const double height = common({0, a.length}, heights_in(a.frame, b)).length();
  if (height <= tolerance) return {0, volume(a)};
  const Contour other = seen_from(a.frame, b.frame, b.contour);
  const Result<double> flat = overlap_area(a.contour, other, {tolerance});
  const double shared = flat ? *flat * height : 0;
  const double alone = volume(a) - shared;
  const double negligible = tolerance * (2 * area(a.contour) + perimeter(a.contour) * a.length);
  return {shared, alone > negligible ? alone : 0};
}

/// The positions and weights of the slices of one band. The inner five are the Gauss rule, and the
/// outer two catch what only a corner reaches.
inline constexpr std::array<std::array<double, 2>, 7> slice_rule{{{0.002, 1e-6},
                                                                  {0.046910077, 0.118462443},
                                                                  {0.230765345, 0.239314335},
                                                                  {0.5, 0.284444444},
                                                                  {0.769234655, 0.239314335},
                                                                  {0.953089923, 0.118462443},
                                                                  {0.998, 1e-6}}};

BREPTOPO_INLINE Overlap overlap_of(const Extrusion& a, const Extrusion& b, double tolerance) {
  if (are_parallel(a.direction(), b.direction())) return parallel_overlap(a, b, tolerance);
  const Vec3 normal = a.direction().cross(b.direction()).normalized();
  const Slices first(a, normal);
  const Slices second(b, normal);
  std::vector<double> breaks = second.breaks();
  for (const double position : first.breaks()) breaks.push_back(position);
  sort_ascending(breaks);
  Overlap total;
  // A strip of this many tolerances along two sides of a slice is an error of rounding.
  constexpr double margin = 4;
  for (std::size_t i = 1; i < breaks.size(); ++i) {
    const Interval band{breaks[i - 1], breaks[i]};
    if (band.length() <= 2 * tolerance) continue;
    for (const auto& [share, weight] : slice_rule) {
      const std::vector<Slices::Rectangle> mine = first.at(band.at(share));
      if (mine.empty()) break;
      const std::vector<Slices::Rectangle> others = second.at(band.at(share));
      for (const Slices::Rectangle& rectangle : mine) {
        double shared = 0;
        for (const auto& other : others) shared += shared_area(rectangle, other, tolerance);
        const double width = (rectangle[1] - rectangle[0]).norm();
        const double alone = width * a.length - shared;
        total.shared += weight * band.length() * shared;
        if (alone > margin * tolerance * (width + a.length))
          total.first_only += weight * band.length() * alone;
      }
    }
  }
  return total;
}

}  // namespace breptopo::detail::construction
