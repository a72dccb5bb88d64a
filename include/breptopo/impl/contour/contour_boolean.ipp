#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/planar/contour_chaining.hpp>
#include <breptopo/geometry/contour_boolean.hpp>

#include <cstddef>
#include <vector>

namespace breptopo {
namespace detail::planar {

/// Returns the region that `keep` selects from two operands.
inline Result<std::vector<Contour>> combine(ContourSpan a, ContourSpan b, Membership keep,
                                            double tolerance) {
  const auto faces = overlay(a.contours, b.contours, tolerance);
  if (!faces) return faces.error();
  return kept_contours(*faces, keep);
}

/// Returns whether the region that `keep` selects from two operands is empty.
inline Result<bool> keeps_nothing(ContourSpan a, ContourSpan b, Membership keep, double tolerance) {
  const auto faces = overlay(a.contours, b.contours, tolerance);
  if (!faces) return faces.error();
  for (std::size_t h = 0; h < faces->half_edge_count(); ++h)
    if (keeps_left(*faces, h, keep)) return false;
  return true;
}

}  // namespace detail::planar

BREPTOPO_INLINE Result<std::vector<Contour>> contour_union(ContourSpan a, ContourSpan b,
                                                           const Tolerances& tolerances) {
  return detail::planar::combine(
      a, b, [](bool x, bool y) { return x || y; }, tolerances.linear);
}

BREPTOPO_INLINE Result<std::vector<Contour>> contour_intersection(ContourSpan a, ContourSpan b,
                                                                  const Tolerances& tolerances) {
  return detail::planar::combine(
      a, b, [](bool x, bool y) { return x && y; }, tolerances.linear);
}

BREPTOPO_INLINE Result<std::vector<Contour>> contour_difference(ContourSpan a, ContourSpan b,
                                                                const Tolerances& tolerances) {
  return detail::planar::combine(
      a, b, [](bool x, bool y) { return x && !y; }, tolerances.linear);
}

BREPTOPO_INLINE Result<bool> contains(ContourSpan outer, ContourSpan inner,
                                      const Tolerances& tolerances) {
  return detail::planar::keeps_nothing(
      outer, inner, [](bool x, bool y) { return y && !x; }, tolerances.linear);
}

BREPTOPO_INLINE Result<bool> same_region(ContourSpan a, ContourSpan b,
                                         const Tolerances& tolerances) {
  return detail::planar::keeps_nothing(
      a, b, [](bool x, bool y) { return x != y; }, tolerances.linear);
}

BREPTOPO_INLINE Result<double> overlap_area(ContourSpan a, ContourSpan b,
                                            const Tolerances& tolerances) {
  const auto faces = detail::planar::overlay(a.contours, b.contours, tolerances.linear);
  if (!faces) return faces.error();
  double sum = 0;
  for (const ContourLoop& loop : boundary_loops(*faces, [](bool x, bool y) { return x && y; }))
    sum += signed_area(loop);
  return sum;
}

}  // namespace breptopo
