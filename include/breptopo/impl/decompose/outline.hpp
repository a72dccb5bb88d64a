#pragma once

#include <breptopo/geometry/contour.hpp>

#include <array>
#include <cmath>
#include <optional>
#include <utility>

namespace breptopo::detail::construction {

/// A short stretch of a curve in the plane: its start, middle and end.
using Stretch = std::array<Vec2, 3>;

/// Draws a loop of lines and arcs round a curved region. It is exact along lines and known circles,
/// and elsewhere passes outside, but through the ends of every stretch.
class Outline {
 public:
  /// `anticlockwise` says that the region will be on the left.
  Outline(bool anticlockwise, double tolerance)
      : anticlockwise_(anticlockwise), tolerance_(tolerance) {}

  void add(const Stretch& stretch, const std::optional<Vec2>& pivot) {
    const auto& [from, via, to] = stretch;
    if (!loop_.empty()) line_to(from);
    if (pivot && std::abs((from - *pivot).norm() - (to - *pivot).norm()) <= 2 * tolerance_ &&
        (to - from).norm() > tolerance_) {
      const double sweep = planar::angle_between(from - *pivot, via - *pivot) +
                           planar::angle_between(via - *pivot, to - *pivot);
      loop_.push_back({from, to, *pivot, sweep});
      return;
    }
    const double inward = (anticlockwise_ ? 1 : -1) * ContourSegment::line(from, to).offset(via);
    if (inward >= -tolerance_) {
      loop_.push_back(ContourSegment::line(from, to));
      return;
    }
    // The end tangents of a parabola meet twice as far from its chord as it strays itself.
    const Vec2 apex = via + 1.1 * (via - (from + to) / 2);
    loop_.push_back(ContourSegment::line(from, apex));
    line_to(to);
  }

  /// With the region on its left.
  ContourLoop close() && {
    if (!loop_.empty()) line_to(Vec2(loop_.front().start));
    return anticlockwise_ ? std::move(loop_) : reversed(std::move(loop_));
  }

 private:
  void line_to(const Vec2& point) {
    if (loop_.back().end != point) loop_.push_back(ContourSegment::line(loop_.back().end, point));
  }

  ContourLoop loop_;
  bool anticlockwise_;
  double tolerance_;
};

}  // namespace breptopo::detail::construction
