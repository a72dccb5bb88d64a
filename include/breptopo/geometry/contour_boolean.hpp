#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/contour.hpp>
#include <breptopo/geometry/detail/contour_chaining.hpp>

#include <cstddef>
#include <span>
#include <vector>

namespace breptopo {

/// An operand: a view of one contour, or of the union of several, which may touch and overlap.
/// Like a span, it does not keep them alive.
struct ContourSpan {
  ContourSpan() = default;
  ContourSpan(const Contour& one) : contours(&one, 1) {}
  ContourSpan(const std::vector<Contour>& several) : contours(several) {}
  ContourSpan(std::span<const Contour> several) : contours(several) {}

  std::span<const Contour> contours;
};

namespace detail::planar {

inline Result<std::vector<Contour>> combine(ContourSpan a, ContourSpan b, Membership keep,
                                            double tolerance) {
  const auto faces = overlay(a.contours, b.contours, tolerance);
  if (!faces) return faces.error();
  return kept_contours(*faces, keep);
}

inline Result<bool> keeps_nothing(ContourSpan a, ContourSpan b, Membership keep, double tolerance) {
  const auto faces = overlay(a.contours, b.contours, tolerance);
  if (!faces) return faces.error();
  for (std::size_t h = 0; h < faces->half_edge_count(); ++h)
    if (keeps_left(*faces, h, keep)) return false;
  return true;
}

}  // namespace detail::planar

// The Booleans are regularised: what is thinner than the linear tolerance vanishes. They return
// simplified contours that meet at points at most. They fail on loops that are open or not finite.

/// What lies in `a` or `b`. With an empty `b`, this merges the contours of `a`.
inline Result<std::vector<Contour>> contour_union(ContourSpan a, ContourSpan b = {},
                                                  const Tolerances& tolerances = {}) {
  return detail::planar::combine(
      a, b, [](bool x, bool y) { return x || y; }, tolerances.linear);
}

/// What lies in both `a` and `b`.
inline Result<std::vector<Contour>> contour_intersection(ContourSpan a, ContourSpan b,
                                                         const Tolerances& tolerances = {}) {
  return detail::planar::combine(
      a, b, [](bool x, bool y) { return x && y; }, tolerances.linear);
}

/// What lies in `a` but not in `b`.
inline Result<std::vector<Contour>> contour_difference(ContourSpan a, ContourSpan b,
                                                       const Tolerances& tolerances = {}) {
  return detail::planar::combine(
      a, b, [](bool x, bool y) { return x && !y; }, tolerances.linear);
}

/// Whether `inner` lies within `outer`; their boundaries may touch or coincide. Note that testing
/// the Result tells only whether there is an answer.
inline Result<bool> contains(ContourSpan outer, ContourSpan inner,
                             const Tolerances& tolerances = {}) {
  return detail::planar::keeps_nothing(
      outer, inner, [](bool x, bool y) { return y && !x; }, tolerances.linear);
}

/// Whether both cover the same points where they stand, however their loops are segmented.
inline Result<bool> same_region(ContourSpan a, ContourSpan b, const Tolerances& tolerances = {}) {
  return detail::planar::keeps_nothing(
      a, b, [](bool x, bool y) { return x != y; }, tolerances.linear);
}

/// The area that both cover: exactly 0 if they only touch.
inline Result<double> overlap_area(ContourSpan a, ContourSpan b,
                                   const Tolerances& tolerances = {}) {
  const auto faces = detail::planar::overlay(a.contours, b.contours, tolerances.linear);
  if (!faces) return faces.error();
  double sum = 0;
  for (const ContourLoop& loop : boundary_loops(*faces, [](bool x, bool y) { return x && y; }))
    sum += signed_area(loop);
  return sum;
}

}  // namespace breptopo
