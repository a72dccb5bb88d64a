#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <utility>

namespace breptopo {

BREPTOPO_INLINE BoundedCurve line_segment(const Vec3& start, const Vec3& end) {
  return {Line{start, (end - start).normalized()}, {0, (end - start).norm()}};
}

BREPTOPO_INLINE BoundedCurve whole_curve(Curve curve) {
  const Interval interval = curve ? detail::geo::range_of(curve).interval : Interval();
  return {std::move(curve), interval};
}

}  // namespace breptopo
