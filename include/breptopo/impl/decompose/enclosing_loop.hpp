#pragma once

#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/contour.hpp>

#include <array>
#include <cmath>
#include <optional>
#include <utility>

namespace breptopo::detail::construction {

/// A short stretch of a curve in the plane: its start, middle and end.
using CurveSamples = std::array<Vec2, 3>;

/// Draws a loop of lines and arcs round a curved region. It is exact along lines and known circles,
/// and elsewhere passes outside, but through the ends of every stretch.
class EnclosingLoop {
 public:
  /// Starts an empty loop. `anticlockwise` says that the region will be on the left.
  EnclosingLoop(bool anticlockwise, double tolerance)
      : anticlockwise_(anticlockwise), tolerance_(tolerance) {}

  /// Adds the next stretch. `pivot` is the centre of its circle, if that is known.
  void add(const CurveSamples& stretch, const std::optional<Vec2>& pivot) {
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
    // A curve is not quite a parabola, so the apex goes a little further out.
    constexpr double margin = 1.1;
    // The end tangents of a parabola meet twice as far from its chord as it strays itself.
    const Vec2 apex = via + margin * (via - (from + to) / 2);
    loop_.push_back(ContourSegment::line(from, apex));
    line_to(to);
  }

  /// Returns the closed loop, with the region on its left.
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
