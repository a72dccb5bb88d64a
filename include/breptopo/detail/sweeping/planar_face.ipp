#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/sweeping/planar_face.hpp>
#include <breptopo/geometry/defect.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::detail::sweeping {

BREPTOPO_INLINE Result<void> check_sizes(const Frame& frame, std::initializer_list<double> sizes) {
  if (const auto defect = defect_of(Surface(Plane{frame})))
    return Error{ErrorCode::invalid_argument, std::string(*defect)};
  // At the default tolerances, the two ends of a smaller size are one point.
  constexpr double min_size = Tolerances().linear;
  for (const double size : sizes) {
    if (!std::isfinite(size) || size <= min_size)
      return Error{ErrorCode::invalid_argument, "a size is not finite, or not above zero"};
  }
  return {};
}

BREPTOPO_INLINE EdgeId add_segment(Builder& builder, const ContourSegment& segment,
                                   const Frame& frame, VertexId start, VertexId end) {
  if (!segment.is_arc()) return add_straight_edge(builder, start, end);
  const Vec2 radial = segment.start - segment.center;
  const Frame axes = Frame::about(frame.point(segment.center.x(), segment.center.y()),
                                  std::copysign(1.0, segment.sweep) * frame.x.cross(frame.y),
                                  frame.direction(radial.x(), radial.y()));
  return builder.add_edge(start, end, Circle{axes, segment.radius()}, {0, std::abs(segment.sweep)});
}

BREPTOPO_INLINE void add_contour_loop(Builder& builder, const ContourLoop& loop,
                                      const Frame& frame) {
  std::vector<VertexId> corners(loop.size());
  for (std::size_t i = 0; i < loop.size() && loop.size() > 1; ++i)
    corners[i] = builder.add_vertex(frame.point(loop[i].start.x(), loop[i].start.y()));
  const Orientation way = frame.is_right_handed() ? Orientation::forward : Orientation::reversed;
  std::vector<EdgeUse> uses;
  uses.reserve(loop.size());
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const VertexId next = corners[(i + 1) % loop.size()];
    uses.push_back({add_segment(builder, loop[i], frame, corners[i], next), way});
  }
  if (way == Orientation::reversed) std::ranges::reverse(uses);
  builder.add_loop(uses);
}

BREPTOPO_INLINE Result<Body> sheet_of(const Contour& contour, const Frame& frame,
                                      const Tolerances& tolerances) {
  Builder builder;
  builder.add_face(Plane{frame}, !frame.is_right_handed());
  for (std::size_t i = 0; i < contour.loop_count(); ++i)
    add_contour_loop(builder, contour.loop(i), frame);
  return std::move(builder).build(tolerances);
}

}  // namespace breptopo::detail::sweeping
