#pragma once

// The checks for attaching a surface to loops that were made without one.

#include <breptopo/detail/imprinting/curve_splitter.hpp>
#include <breptopo/detail/imprinting/entity_index.hpp>
#include <breptopo/detail/imprinting/loop_domains.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

/// Returns which loops must be reversed to bound one area of a surface, or nothing if no choice
/// does. Each loop must have all the others on its left. A single loop keeps its direction if it
/// can.
inline std::optional<std::vector<bool>> reversals(const BodyEditor& editor,
                                                  std::span<const LoopId> loops,
                                                  const Surface& surface, bool reversed) {
  std::vector<Vec3> points;
  std::vector<Box> feet;
  for (const LoopId loop : loops) {
    points.push_back(point_of(editor, loop));
    feet.emplace_back(point_at(surface, parameters_of(surface, points.back())));
  }
  const BoxTree<3> tree(feet);
  std::vector<bool> turned(loops.size());
  const auto domain_of_loops = [&](const std::vector<std::size_t>& chosen) {
    TrimmedSurface trimmed{surface, reversed};
    for (const std::size_t i : chosen)
      trimmed.loops.push_back(pieces_of(editor, loops[i], turned[i]));
    return FaceDomain::make(std::move(trimmed));
  };
  std::vector<std::size_t> winding;
  for (std::size_t i = 0; i < loops.size(); ++i) {
    Result<FaceDomain> left = domain_of_loops({i});
    if (!left || loops.size() > linear_search_limit) {
      // Where both sides are bounded, either will do. The smaller has fewer loops to try.
      turned[i] = true;
      Result<FaceDomain> right = domain_of_loops({i});
      turned[i] =
          !left || (right && right->box().diagonal().norm() < left->box().diagonal().norm());
      if (turned[i]) left = std::move(right);
    }
    if (!left) {
      winding.push_back(i);
      continue;
    }
    std::size_t within = 0;
    tree.for_each_meeting(left->box(), [&](std::size_t j) {
      within += j != i && holds(*left, surface, points[j]) ? 1 : 0;
    });
    if (within + 1 == loops.size()) continue;
    if (within != 0) return std::nullopt;
    turned[i] = !turned[i];
  }
  if (winding.empty()) return turned;
  for (int ways = 0; ways < 4 && winding.size() == 2; ++ways) {
    turned[winding[0]] = ways / 2 == 1;
    turned[winding[1]] = ways % 2 == 1;
    const Result<FaceDomain> band = domain_of_loops(winding);
    const auto is_outside = [&](const Vec3& point) {
      return band->classify(parameters_of(surface, point), 0) == PointLocation::outside;
    };
    if (band && std::ranges::none_of(points, is_outside)) return turned;
  }
  return std::nullopt;
}

/// Returns two edges of a face that meet away from their vertices, or twice an edge that meets
/// itself.
inline std::optional<std::pair<EdgeId, EdgeId>> crossing_edges(const BodyEditor& editor,
                                                               FaceId face, double tolerance) {
  std::vector<EdgeId> edges;
  std::vector<BoundingVolume> reaches;
  for (const LoopId loop : editor.loops(face)) {
    for (const FinId fin : editor.fins(loop)) {
      const BoundedCurve& path = editor.path(editor.edge(fin));
      if (!path.curve) continue;
      edges.push_back(editor.edge(fin));
      reaches.push_back(spatial::bounding_volume_of(path.curve, path.interval,
                                                    tolerance + editor.tolerance(edges.back())));
    }
  }
  const spatial::BoundingVolumeTree tree(reaches);
  std::optional<std::pair<EdgeId, EdgeId>> clash;
  for (std::size_t i = 0; i < edges.size() && !clash; ++i) {
    const EdgeId edge = edges[i];
    if (simple_pieces(editor.path(edge), tolerance).size() > 1) return std::pair(edge, edge);
    for (const std::uint32_t other : tree.candidates(reaches[i])) {
      if (edges[other] == edge) continue;
      CurveSplitter splitter(editor, editor.path(edge),
                             std::max(tolerance, editor.tolerance(edge)));
      splitter.meet(edges[other]);
      for (const Cut& cut : std::move(splitter).finish().cuts) {
        const bool joint =
            cut.vertex && (cut.vertex == editor.start(edge) || cut.vertex == editor.end(edge));
        if (!joint && (cut.vertex || cut.edge)) clash = std::pair(edge, edges[other]);
      }
    }
  }
  return clash;
}

}  // namespace breptopo::detail::imprinting
