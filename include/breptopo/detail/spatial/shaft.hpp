#pragma once

// Long thin things that lie aslant have boxes that all overlap. These bounds follow them instead.

#include <breptopo/core/interval.hpp>
#include <breptopo/core/vector.hpp>

namespace breptopo::detail::spatial {

Box widened(Box box, double margin);

/// The space that one box passes through as it turns into another. The coordinates of both make
/// one box in six dimensions, and a box round several of those is a shaft round their shafts.
using Shaft = Eigen::AlignedBox<double, 6>;

Shaft shaft_between(const Box& from, const Box& to, double margin = 0);

/// The box at its start, or at its end.
inline Box end_of(const Shaft& shaft, bool far) {
  return {Vec3(shaft.min().data() + (far ? 3 : 0)), Vec3(shaft.max().data() + (far ? 3 : 0))};
}

inline Shaft reversed(const Shaft& shaft) {
  return shaft_between(end_of(shaft, true), end_of(shaft, false));
}

/// Narrows a range to where `rate * x <= limit`. It is empty once its ends have crossed.
void confine(Interval& range, double rate, double limit);

/// Whether two shafts meet, at shares s and t of their lengths that add up to `least` or more.
bool meet(const Shaft& a, const Shaft& b, double least = 0);

}  // namespace breptopo::detail::spatial

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/spatial/shaft.ipp>
#endif
