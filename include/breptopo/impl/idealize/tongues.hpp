#pragma once

// A maximal plate runs on along the inside or the edge of a wall that it meets, as a tongue no
// wider than the wall. That material is the wall's, and as mid-surface it would be a sliver.

#include <breptopo/core/detail/common_interval.hpp>
#include <breptopo/detail/extrusions/extrusion_spans.hpp>
#include <breptopo/detail/planar/contour_index.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/impl/idealize/model_parts.hpp>

#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// Returns the rectangles between parallel sides that are closer than `width`, and longer than they
/// are apart.
inline std::vector<Contour> narrows_of(const Contour& contour, double width, double tolerance) {
  const std::vector<ContourSegment> sides = all_segments(contour);
  const BoxTree<2> tree = planar::segment_tree(sides);
  std::vector<Contour> narrows;
  for (std::size_t i = 0; i < sides.size(); ++i) {
    for (const std::size_t j : tree.meeting(sides[i].box(), width)) {
      const ContourSegment& a = sides[i];
      const ContourSegment& b = sides[j];
      const double apart = a.offset(b.start);
      if (j <= i || a.is_arc() || b.is_arc() || apart <= tolerance || apart > width ||
          std::abs(a.offset(b.end) - apart) > tolerance)
        continue;
      const Interval run = common({0, 1}, {a.parameter(b.end), a.parameter(b.start)});
      if (run.length() * a.length() <= apart) continue;
      const Vec2 across = apart * planar::left_of(a.tangent(0));
      narrows.push_back(polygon_contour({a.point(run.low), a.point(run.high),
                                         a.point(run.high) + across, a.point(run.low) + across}));
    }
  }
  return narrows;
}

/// Gives a plate a new contour.
inline void redraw(ModelPart& plate, Contour contour) {
  plate.patches.front().region = {contour};
  plate.form.sheet.shape.contour = std::move(contour);
  plate.volume = volume(plate.shape());
  plate.box = bounding_box(plate.shape());
}

/// Adds a tongue to a plate if it forms that plate's edge, and returns whether it did.
inline bool adopt(ModelPart& plate, const Extrusion& tongue, double tolerance) {
  const Extrusion& own = plate.shape();
  if (plate.form.sheet.walls) return false;
  const std::vector<Contour> strip = spanned_by(tongue, own.frame, {0, own.length}, tolerance);
  // The strip must have the tongue's whole volume, apart from rounding.
  constexpr double rounding = 1e-6;
  if (strip.size() != 1 ||
      std::abs(area(strip.front()) * own.length / volume(tongue) - 1) > rounding)
    return false;
  const Result<std::vector<Contour>> both = contour_union(own.contour, strip, {tolerance});
  // A strip along an edge adds two short ends to the perimeter. Anything else adds more.
  constexpr double max_growth = 3;
  if (!both || both->size() != 1 ||
      perimeter(both->front()) > perimeter(own.contour) + max_growth * tongue.length)
    return false;
  redraw(plate, both->front());
  return true;
}

/// Cuts the tongues off one plate after another, so that the union stays as it is. The parts must
/// be indexed, and are indexed again at the end.
inline void cut_tongues(ModelParts& parts) {
  const double tolerance = parts.tolerance;
  // A part that is less slender is no wall.
  constexpr double min_slenderness = 1.5;
  // A tongue is about as wide as the wall, or wider if they meet at a slant.
  constexpr double max_width = 1.5;
  // Areas within this share are equal.
  constexpr double rounding = 1e-6;
  for (ModelPart& plate : parts.all) {
    if (!plate.id || plate.form.sheet.walls) continue;
    const Extrusion& shape = plate.shape();
    for (const std::size_t index : parts.nearby(plate.box)) {
      ModelPart& wall = parts.all[index];
      if (&wall == &plate || !wall.id || wall.form.sheet.slenderness < min_slenderness) continue;
      for (const Contour& narrow :
           narrows_of(shape.contour, max_width * wall.form.sheet.thickness, tolerance)) {
        const Result<std::vector<Contour>> rest =
            contour_difference(shape.contour, narrow, {tolerance});
        // A rectangle with a hole in it is no tongue.
        if (!rest || rest->size() != 1 ||
            area(shape.contour) - area(rest->front()) < (1 - rounding) * area(narrow))
          continue;
        const Result<bool> held =
            contains(spanned_by(wall.shape(), shape.frame, {0, shape.length}, tolerance), narrow,
                     {tolerance});
        if ((held && *held) || adopt(wall, {shape.frame, narrow, shape.length}, tolerance))
          redraw(plate, rest->front());
      }
    }
  }
  parts.index();
}

}  // namespace breptopo::detail::idealizing
