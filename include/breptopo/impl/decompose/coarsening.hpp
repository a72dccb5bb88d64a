#pragma once

#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/geometry/contour_measures.hpp>
#include <breptopo/geometry/segment_intersection.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// Returns the end of the run of short lines that starts at `first` and stands for a gentle curve.
inline std::size_t end_of_bend(const ContourLoop& loop, std::size_t first, double longest) {
  // A sharper corner, in radians, is taken for a true one.
  constexpr double sharpest_corner = 0.5;
  // Two lines would fit a run badly if it turned further, in radians.
  constexpr double widest_turn = 1;
  const auto is_facet = [&](std::size_t i) {
    return !loop[i].is_arc() && loop[i].length() < longest;
  };
  const auto turn = [&](std::size_t a, std::size_t b) {
    return std::abs(planar::angle_between(loop[a].tangent(0), loop[b].tangent(0)));
  };
  std::size_t end = first + 1;
  while (is_facet(first) && end < loop.size() && is_facet(end) &&
         turn(end - 1, end) < sharpest_corner && turn(first, end) < widest_turn)
    ++end;
  return end;
}

/// Returns a slightly smaller contour, with a few lines for each polygon that follows a curved
/// shadow. Such polygons make a primitive hard to read, and graze the solid's faces too closely for
/// a kernel.
inline Contour coarsened(const Contour& contour, const Tolerances& tolerances) {
  // A run of fewer lines is simple enough as it is.
  constexpr std::size_t fewest = 5;
  const double tolerance = tolerances.linear;
  // A line longer than the contour's size over this is a true side.
  constexpr double size_divisor = 10;
  const double longest = bounding_box(contour).diagonal().norm() / size_divisor;
  Contour coarse = contour;
  bool changed = false;
  for (std::size_t k = 0; k < contour.loop_count(); ++k) {
    const ContourLoop& loop = contour.loop(k);
    ContourLoop made;
    for (std::size_t first = 0, end = 0; first < loop.size(); first = end) {
      end = end_of_bend(loop, first, longest);
      ContourLoop run(loop.begin() + first, loop.begin() + end);
      const auto keeps_clear = [&](const ContourLoop& way) {
        return std::ranges::all_of(run, [&](const ContourSegment& facet) {
          return std::ranges::any_of(
              way, [&](const ContourSegment& side) { return side.offset(facet.end) <= tolerance; });
        });
      };
      if (run.size() >= fewest) {
        // Round the outside of a hollow by its end tangents, or across a bulge by its chord.
        const bool hollow = cross(run.front().tangent(0), run.back().tangent(0)) < 0;
        const std::vector<Vec2> corners =
            planar::carrier_crossings(run.front(), run.back(), tolerance);
        ContourLoop way{ContourSegment::line(run.front().start, run.back().end)};
        if (hollow && !corners.empty()) {
          way = {ContourSegment::line(run.front().start, corners.front()),
                 ContourSegment::line(corners.front(), run.back().end)};
        }
        if (keeps_clear(way)) {
          run = std::move(way);
          changed = true;
        }
      }
      made.insert(made.end(), run.begin(), run.end());
    }
    coarse.loop(k) = std::move(made);
  }
  if (!changed) return contour;
  // The new lines may cross other loops, or each other.
  const auto common_part = contour_intersection(contour, coarse, tolerances);
  if (!common_part || common_part->empty()) return contour;
  const Contour& largest =
      *std::ranges::max_element(*common_part, {}, [](const Contour& piece) { return area(piece); });
  const bool simpler = all_segments(largest).size() < all_segments(contour).size();
  // A simpler contour is not worth a greater loss of area.
  constexpr double min_area_share = 0.95;
  return simpler && area(largest) > min_area_share * area(contour) ? largest : contour;
}

}  // namespace breptopo::detail::construction
