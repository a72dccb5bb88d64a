#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/sweeping/planar_face.hpp>
#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/impl/idealize/patch.hpp>
#include <breptopo/modeling/planar_sheets.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// Returns the built body, with half the tolerance on each edge and vertex.
inline Result<Body> finished(Builder&& builder, double tolerance) {
  const double kept = std::max(default_tolerance, tolerance / 2);
  for (const VertexId vertex : builder.draft().vertices()) builder.set_tolerance(vertex, kept);
  for (const EdgeId edge : builder.draft().edges()) builder.set_tolerance(edge, kept);
  return std::move(builder).build_unchecked();
}

/// Returns a sheet of one planar face.
inline Result<Body> flat_sheet(const Frame& frame, const Contour& contour, double tolerance) {
  Builder builder;
  builder.add_face(Plane{frame});
  for (std::size_t i = 0; i < contour.loop_count(); ++i)
    sweeping::add_contour_loop(builder, contour.loop(i), frame);
  return finished(std::move(builder), tolerance);
}

/// Returns the sheet of a rectangle of a cylindrical patch, which must be short of a full turn.
inline Result<Body> curved_sheet(const Patch& patch, const Box2& box, double tolerance) {
  Builder builder;
  std::array<VertexId, 4> corners;  // x changes first
  for (std::size_t i = 0; i < 4; ++i)
    corners[i] = builder.add_vertex(patch.point(box.corner(static_cast<Box2::CornerType>(i))));
  const auto rim = [&](std::size_t first, double height) {
    Frame frame = patch.frame;
    frame.origin += height * frame.z;
    return builder.add_edge(corners[first], corners[first + 1], Circle{frame, patch.radius},
                            {box.min().x() / patch.unrolled, box.max().x() / patch.unrolled});
  };
  builder.add_face(Cylinder{patch.frame, patch.radius});
  builder.add_loop({{rim(0, box.min().y())},
                    {add_straight_edge(builder, corners[1], corners[3])},
                    {rim(2, box.max().y()), Orientation::reversed},
                    {add_straight_edge(builder, corners[0], corners[2]), Orientation::reversed}});
  return finished(std::move(builder), tolerance);
}

/// Returns the rectangles that make up a cylindrical region, which has only straight and round
/// edges.
inline std::vector<Box2> rectangles_of(const Patch& patch, double tolerance) {
  std::vector<Box2> rectangles;
  // A region of nearly a full turn, in radians, is cut so that no sheet closes on itself.
  constexpr double max_turn = 6;
  // The cut avoids the middle, where other parts tend to have edges.
  constexpr double cut_share = 0.4713;
  for (const Contour& contour : patch.region) {
    const Box2 box = bounding_box(contour);
    std::vector<double> cuts;
    for (const ContourSegment& segment : all_segments(contour)) cuts.push_back(segment.start.x());
    if (box.sizes().x() > max_turn * patch.unrolled)
      cuts.push_back(box.min().x() + cut_share * box.sizes().x());
    sort_ascending(cuts);
    for (std::size_t i = 1; i < cuts.size(); ++i) {
      if (cuts[i] - cuts[i - 1] <= joint_slack * tolerance) continue;
      const Contour strip =
          rectangle_contour({cuts[i - 1], box.min().y()}, {cuts[i], box.max().y()});
      if (const auto pieces = contour_intersection(contour, strip, {tolerance}))
        for (const Contour& piece : *pieces) rectangles.push_back(bounding_box(piece));
    }
  }
  return rectangles;
}

/// Appends sheets of one face each that make up a patch.
inline Result<void> add_sheets(const Patch& patch, double tolerance, std::vector<Body>& sheets) {
  const std::vector<Box2> boxes =
      patch.is_flat() ? std::vector<Box2>() : rectangles_of(patch, tolerance);
  for (std::size_t i = 0; i < (patch.is_flat() ? patch.region.size() : boxes.size()); ++i) {
    Result<Body> sheet = patch.is_flat() ? flat_sheet(patch.frame, patch.region[i], tolerance)
                                         : curved_sheet(patch, boxes[i], tolerance);
    if (!sheet) return sheet.error();
    sheets.push_back(*std::move(sheet));
  }
  return {};
}

}  // namespace breptopo::detail::idealizing
