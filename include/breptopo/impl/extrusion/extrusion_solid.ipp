#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/sweeping/planar_face.hpp>
#include <breptopo/features/extrusion_solid.hpp>
#include <breptopo/geometry/contour_validation.hpp>
#include <breptopo/modeling/planar_sheets.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::construction {

/// Adds the lateral face that a segment sweeps. `uses` go along the base, up, back along the top
/// and down.
inline void add_lateral_face(Builder& builder, const Extrusion& extrusion,
                             const ContourSegment& segment, const std::array<EdgeUse, 4>& uses) {
  const Curve base = builder.draft().curve(uses[0].edge);
  if (const auto* line = base.get_if<Line>()) {
    const Vec3& up = extrusion.direction();
    builder.add_face(Plane{{line->origin, line->direction, up, line->direction.cross(up)}});
    builder.add_loop(uses);
    return;
  }
  builder.add_face(Cylinder{base.get_if<Circle>()->frame, segment.radius()}, segment.sweep < 0);
  const IdRange<FinId> fins = builder.draft().fins(builder.add_loop(uses));
  const double turn = std::abs(segment.sweep);
  const Vec3 up(0, std::copysign(1.0, segment.sweep), 0);
  builder.set_trace(fins[0], {Line{}, {0, turn}});
  builder.set_trace(fins[1], {Line{Vec3(turn, 0, 0), up}, {0, extrusion.length}});
  builder.set_trace(fins[2], {Line{extrusion.length * up}, {0, turn}});
  builder.set_trace(fins[3], {Line{Vec3::Zero(), up}, {0, extrusion.length}});
}

}  // namespace detail::construction

BREPTOPO_INLINE Result<Body> make_solid(const Extrusion& extrusion, const Tolerances& tolerances) {
  namespace sweeping = detail::sweeping;
  if (Result<void> sound = sweeping::check_sizes(extrusion.frame, {extrusion.length}); !sound)
    return sound.error();
  if (!extrusion.frame.is_right_handed())
    return Error{ErrorCode::invalid_argument, "the frame of an extrusion is mirrored"};
  if (Result<void> sound = validate(extrusion.contour, tolerances); !sound) return sound.error();

  Frame top = extrusion.frame;
  top.origin += extrusion.length * top.z;
  Builder builder;
  std::vector<std::pair<EdgeId, double>> misses;  // the gaps between arcs and side edges
  std::vector<std::vector<EdgeUse>> bases;
  std::vector<std::vector<EdgeUse>> tops;
  // A tolerance that covers a gap must be a little larger than it.
  constexpr double gap_margin = 1.5;
  for (std::size_t k = 0; k < extrusion.contour.loop_count(); ++k) {
    const ContourLoop& loop = extrusion.contour.loop(k);
    std::vector<EdgeId> side_edges;
    for (const ContourSegment& segment : loop) {
      const VertexId below = builder.add_vertex(extrusion.point(segment.start, 0));
      const VertexId above = builder.add_vertex(extrusion.point(segment.start, extrusion.length));
      side_edges.push_back(add_straight_edge(builder, below, above));
    }
    bases.emplace_back();
    tops.emplace_back();
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const ContourSegment& segment = loop[i];
      const EdgeId from = side_edges[i];
      const EdgeId to = side_edges[(i + 1) % loop.size()];
      const Body& draft = builder.draft();
      const EdgeId low = sweeping::add_segment(builder, segment, extrusion.frame, draft.start(from),
                                               draft.start(to));
      const EdgeId high =
          sweeping::add_segment(builder, segment, top, draft.end(from), draft.end(to));
      misses.emplace_back(
          to, gap_margin * (point_on(draft, low, 1) - draft.point(draft.start(to))).norm());
      detail::construction::add_lateral_face(
          builder, extrusion, segment,
          {{{low}, {to}, {high, Orientation::reversed}, {from, Orientation::reversed}}});
      bases.back().push_back({low, Orientation::reversed});
      tops.back().push_back({high});
    }
    std::ranges::reverse(bases.back());
  }
  builder.add_face(Plane{extrusion.frame}, true);
  for (const std::vector<EdgeUse>& uses : bases) builder.add_loop(uses);
  builder.fill({builder.add_face(Plane{top}), Side::back});
  for (const std::vector<EdgeUse>& uses : tops) builder.add_loop(uses);
  const double tolerance = std::max(default_tolerance, tolerances.linear / 2);
  for (const VertexId vertex : builder.draft().vertices()) builder.set_tolerance(vertex, tolerance);
  for (const EdgeId edge : builder.draft().edges()) builder.set_tolerance(edge, tolerance);
  for (const FaceId face : builder.draft().faces()) builder.set_tolerance(face, tolerance);
  for (const auto& [side_edge, miss] : misses) {
    if (miss <= tolerance) continue;
    builder.set_tolerance(side_edge, miss);
    builder.set_tolerance(builder.draft().start(side_edge), miss);
    builder.set_tolerance(builder.draft().end(side_edge), miss);
  }
  return std::move(builder).build_unchecked();
}

}  // namespace breptopo
