#pragma once

// Where a hole touches the outline or another hole, one loop may pass the same vertex twice. Open
// CASCADE takes such a wire for open, and wants one wire for each.

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/occt/detail/seams/layout.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::occt::detail::seams {

/// Returns whether a loop passes a vertex twice, other than at the ends of a seam or a degenerate
/// edge.
inline bool touches_itself(const Body& body, FaceId face) {
  const auto is_plain = [&](FinId fin) {
    return !body.is_seam(body.edge(fin)) && !body.is_degenerate(body.edge(fin));
  };
  std::vector<VertexId> crossings;
  for (const LoopId loop : body.loops(face)) {
    crossings.clear();
    for (const FinId fin : body.fins(loop)) {
      if (!is_bounding(body.orientation(fin))) break;
      const VertexId vertex = body.end(fin);
      if (vertex && body.edges(vertex).size() >= 4 && is_plain(fin) && is_plain(body.next(fin)))
        crossings.push_back(vertex);
    }
    breptopo::detail::sort_ascending(crossings);
    if (std::ranges::adjacent_find(crossings) != crossings.end()) return true;
  }
  return false;
}

/// Adds the parts of a joined loop to `parts`. Two lobes that both go round the face stay together.
inline void add_parts(const Layout& layout, const Chain& loop, Wireframe& wireframe,
                      std::vector<Chain>& parts) {
  std::set<VertexId> poles;
  for (const Segment& segment : loop) poles.insert(wireframe.split_edge(layout.edge(segment)).pole);
  const auto vertex_of = [&](const Segment& segment) {
    return vertex_at(wireframe.split_edge(layout.edge(segment)), segment.tail());
  };
  Chain kept;
  std::multimap<VertexId, std::size_t> places;
  for (const Segment& segment : loop) {
    const VertexId vertex = vertex_of(segment);
    for (auto [at, end] = places.equal_range(vertex); at != end; ++at) {
      const std::size_t place = at->second;
      if (place >= kept.size() || vertex_of(kept[place]) != vertex) continue;
      const Vec2 before = layout.at(kept[place], kept[place].tail());
      if (!layout.shift(before, layout.at(segment, segment.tail())).isZero(0)) continue;
      Chain part(kept.begin() + place, kept.end());
      const double area = area_of(layout.nodes(part));
      if (area > 0 && area < area_of(layout.nodes(loop))) continue;
      parts.push_back(std::move(part));
      kept.resize(place);
    }
    if (!poles.contains(vertex)) places.emplace(vertex, kept.size());
    kept.push_back(segment);
  }
  parts.push_back(std::move(kept));
}

/// Splits each loop that touches itself into loops that do not.
inline void split_touching_loops(Layout& layout, Wireframe& wireframe) {
  std::vector<Chain> parts;
  for (const Chain& loop : layout.loops) add_parts(layout, loop, wireframe, parts);
  layout.loops = std::move(parts);
}

}  // namespace breptopo::occt::detail::seams
