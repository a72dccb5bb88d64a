#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/curve_sampling.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/evaluate.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo {
namespace detail::geo {

/// Extends a box by the extreme points inside an arc of an ellipse with the radii `a` and `b`.
inline void extend_by_arc(Box& box, const Frame& frame, double a, double b, Interval interval) {
  for (int axis = 0; axis < 3; ++axis) {
    const double peak = std::atan2(b * frame.y[axis], a * frame.x[axis]);
    for (const double extreme : {peak, peak + half_turn}) {
      const double t = angle_range.nearest(extreme, interval.at(0.5));
      if (interval.contains(t)) box.extend(frame.point(a * std::cos(t), b * std::sin(t)));
    }
  }
}

}  // namespace detail::geo

BREPTOPO_INLINE Box bounding_box(const Curve& curve, Interval interval) {
  Box box(point_at(curve, interval.low));
  box.extend(point_at(curve, interval.high));
  if (const auto* circle = curve.get_if<Circle>()) {
    detail::geo::extend_by_arc(box, circle->frame, circle->radius, circle->radius, interval);
  } else if (const auto* ellipse = curve.get_if<Ellipse>()) {
    detail::geo::extend_by_arc(box, ellipse->frame, ellipse->major_radius, ellipse->minor_radius,
                               interval);
  } else if (!curve.get_if<Line>()) {
    // A smaller turn for each piece, in radians, gives a tighter box from more samples.
    constexpr double max_turn = 0.2;
    const std::vector<double> samples = sample_parameters(curve, interval, max_turn);
    for (std::size_t i = 1; i < samples.size(); ++i) {
      // A piece that hardly turns stays within the hull of its end tangents.
      const detail::geo::Chord chord(curve, {samples[i - 1], samples[i]});
      const double reach = chord.vector().norm() / 2;
      box.extend(detail::geo::mix(1, chord.start[0], reach, chord.start[1].normalized()));
      box.extend(detail::geo::mix(1, chord.end[0], -reach, chord.end[1].normalized()));
      box.extend(point_at(curve, samples[i]));
    }
  }
  return box;
}

BREPTOPO_INLINE double length_of(const Curve& curve, Interval interval) {
  if (curve.get_if<Line>()) return interval.length();
  if (const auto* circle = curve.get_if<Circle>()) return circle->radius * interval.length();
  // Pieces may turn far, in radians, because their integrals are refined.
  constexpr double max_turn = 0.6;
  const std::vector<double> samples = sample_parameters(curve, interval, max_turn);
  double length = 0;
  for (std::size_t i = 1; i < samples.size(); ++i)
    length += detail::geo::piece_length(curve, {samples[i - 1], samples[i]});
  return length;
}

}  // namespace breptopo
