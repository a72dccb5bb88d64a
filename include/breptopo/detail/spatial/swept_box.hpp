#pragma once

// The boxes of long, thin, slanted things all overlap. A swept box follows such a thing closely.

#include <breptopo/core/interval.hpp>
#include <breptopo/core/vector.hpp>

namespace breptopo::detail::spatial {

/// Returns the box with a margin added on every side.
Box widened(Box box, double margin);

/// The space that one box passes through as it turns into another. The coordinates of both make one
/// box in six dimensions, and a box round several of those holds all their spaces.
using SweptBox = Eigen::AlignedBox<double, 6>;

/// Returns the swept box from one box to another, with a margin on every side.
SweptBox swept_box_between(const Box& from, const Box& to, double margin = 0);

/// Returns the box at the start of a swept box, or at its end.
inline Box end_of(const SweptBox& swept_box, bool at_end) {
  return {Vec3(swept_box.min().data() + (at_end ? 3 : 0)),
          Vec3(swept_box.max().data() + (at_end ? 3 : 0))};
}

inline SweptBox reversed(const SweptBox& swept_box) {
  return swept_box_between(end_of(swept_box, true), end_of(swept_box, false));
}

/// Narrows a range to where `rate * x <= limit`. It is empty once its ends have crossed.
void confine(Interval& range, double rate, double limit);

/// Returns whether two swept boxes meet, at shares s and t of their lengths that add up to `least`
/// or more.
bool meet(const SweptBox& a, const SweptBox& b, double least = 0);

}  // namespace breptopo::detail::spatial

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/spatial/swept_box.ipp>
#endif
