#pragma once

#include <breptopo/detail/extrusions/extrusion_spans.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/detail/planar/seen_from.hpp>
#include <breptopo/geometry/contour_boolean.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace breptopo::detail {

BREPTOPO_INLINE Box extrusion_box_in(const Frame& frame, const Extrusion& extrusion,
                                     const Box2& flat) {
  Box box;
  for (const double x : {flat.min().x(), flat.max().x()})
    for (const double y : {flat.min().y(), flat.max().y()})
      for (const double z : {0.0, extrusion.length})
        box.extend(frame.local(extrusion.frame.point(x, y, z)));
  return box;
}

BREPTOPO_INLINE Interval heights_in(const Frame& frame, const Extrusion& extrusion) {
  const Vec2 middle = bounding_box(extrusion.contour).center();
  const double first = frame.local(extrusion.point(middle, 0)).z();
  const double second = frame.local(extrusion.point(middle, extrusion.length)).z();
  return {std::min(first, second), std::max(first, second)};
}

BREPTOPO_INLINE std::vector<Contour> spanned_by(const Extrusion& other, const Frame& frame,
                                                Interval slab, double tolerance) {
  if (are_parallel(other.direction(), frame.z)) {
    const Interval heights = heights_in(frame, other);
    if (heights.low > slab.low + tolerance || heights.high < slab.high - tolerance) return {};
    return {seen_from(frame, other.frame, other.contour)};
  }
  if (std::abs(other.direction().dot(frame.z)) > parallel_angle) return {};
  const Frame side{frame.origin, frame.z.cross(other.direction()), frame.z, other.direction()};
  const Contour profile = seen_from(side, other.frame, other.contour);
  const Box2 box = bounding_box(profile);
  if (box.min().y() > slab.low + tolerance || box.max().y() < slab.high - tolerance) return {};
  const auto gaps =
      contour_difference(rectangle_contour({box.min().x(), slab.low}, {box.max().x(), slab.high}),
                         profile, {tolerance});
  if (!gaps) return {};
  std::vector<Interval> blocked{{box.max().x(), box.max().x()}};
  for (const Contour& gap : *gaps)
    blocked.push_back({bounding_box(gap).min().x(), bounding_box(gap).max().x()});
  std::ranges::sort(blocked, {}, &Interval::low);
  const double base = side.local(other.frame.origin).z();
  const auto corner = [&](double x, double z) {
    return Vec2(frame.local(side.point(x, 0, base + z)).head<2>());
  };
  std::vector<Contour> spans;
  double from = box.min().x();
  // A span narrower than this many tolerances would cut slivers.
  constexpr double min_width = 100;
  for (const Interval gap : blocked) {
    if (gap.low - from > min_width * tolerance) {
      spans.push_back(polygon_contour({corner(from, 0), corner(gap.low, 0),
                                       corner(gap.low, other.length), corner(from, other.length)}));
    }
    from = std::max(from, gap.high);
  }
  return spans;
}

}  // namespace breptopo::detail
