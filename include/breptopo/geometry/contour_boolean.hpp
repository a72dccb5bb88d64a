#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/contour.hpp>

#include <span>
#include <vector>

namespace breptopo {

/// An operand: a view of one contour, or of the union of several, which may touch and overlap.
/// Like a span, it does not keep them alive.
struct ContourSpan {
  /// Makes the empty region.
  ContourSpan() = default;
  /// Views one contour.
  ContourSpan(const Contour& one) : contours(&one, 1) {}
  /// Views the union of the contours in a vector.
  ContourSpan(const std::vector<Contour>& several) : contours(several) {}
  /// Views the union of the contours in a span.
  ContourSpan(std::span<const Contour> several) : contours(several) {}

  std::span<const Contour> contours;  ///< the viewed contours, which the caller owns
};

// The Booleans are regularised: what is thinner than the linear tolerance vanishes. They return
// simplified contours that meet at points at most. They fail on loops that are open or not finite.

/// Returns the region that lies in `a` or `b`. With an empty `b`, this merges the contours of `a`.
Result<std::vector<Contour>> contour_union(ContourSpan a, ContourSpan b = {},
                                           const Tolerances& tolerances = {});

/// Returns the region that lies in both `a` and `b`.
Result<std::vector<Contour>> contour_intersection(ContourSpan a, ContourSpan b,
                                                  const Tolerances& tolerances = {});

/// Returns the region that lies in `a` but not in `b`.
Result<std::vector<Contour>> contour_difference(ContourSpan a, ContourSpan b,
                                                const Tolerances& tolerances = {});

/// Returns whether `inner` lies within `outer`; their boundaries may touch or coincide. Testing the
/// Result itself tells only whether there is an answer.
Result<bool> contains(ContourSpan outer, ContourSpan inner, const Tolerances& tolerances = {});

/// Returns whether both cover the same points where they stand, however their loops are segmented.
Result<bool> same_region(ContourSpan a, ContourSpan b, const Tolerances& tolerances = {});

/// Returns the area that both cover: exactly 0 if they only touch.
Result<double> overlap_area(ContourSpan a, ContourSpan b, const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/contour/contour_boolean.ipp>
#endif
