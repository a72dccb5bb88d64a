#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/occt/detail/seams/layout.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <utility>
#include <vector>

namespace breptopo::occt::detail::seams {

inline trimming::Window extent_of(const std::vector<Node>& nodes) {
  trimming::Window extent;
  for (const Node& node : nodes) extent.extend(node.uv);
  return extent;
}

/// Returns whether a point lies inside a polygon, by the even-odd rule.
inline bool encloses(const std::vector<Node>& polygon, const Vec2& uv) {
  bool inside = false;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Vec2& a = polygon[i].uv;
    const Vec2& b = polygon[(i + 1) % polygon.size()].uv;
    if ((a.x() > uv.x()) != (b.x() > uv.x()) &&
        std::lerp(a.y(), b.y(), (uv.x() - a.x()) / (b.x() - a.x())) > uv.y()) {
      inside = !inside;
    }
  }
  return inside;
}

/// Returns the whole periods that bring `inner` inside `outer`, which may be many periods wide.
inline Vec2 shift_inside(const Layout& layout, const std::vector<Node>& inner,
                         const std::vector<Node>& outer, const trimming::Window& window) {
  const Vec2 centre = extent_of(inner).center();
  const Vec2 nearest = layout.shift(centre, window.center());
  // This is a little over a half, so that a window of exactly one period needs no search.
  constexpr double half_period = 0.500001;
  Eigen::Vector2i reach = Eigen::Vector2i::Zero();
  for (const int axis : {0, 1}) {
    if (layout.chart.closed[axis])
      reach[axis] = static_cast<int>(
          std::ceil(window.sizes()[axis] / layout.chart.period[axis] / 2 - half_period));
  }
  // About this many points vote, since one alone may lie on the outer loop.
  constexpr std::size_t probe_count = 5;
  Vec2 best = nearest;
  int most = 0;
  for (int i = -reach.x(); i <= reach.x() && !reach.isZero(); ++i) {
    for (int j = -reach.y(); j <= reach.y(); ++j) {
      const Vec2 shift = nearest + Vec2(i, j).cwiseProduct(layout.chart.period);
      int count = 0;
      for (std::size_t k = 0; k < inner.size(); k += 1 + inner.size() / probe_count)
        count += encloses(outer, inner[k].uv + shift) ? 1 : 0;
      if (count > most) best = shift;
      most = std::max(most, count);
    }
  }
  return best;
}

/// Makes each slit an embedded edge, and what lies beyond it a loop of its own. A slit is an edge
/// that a loop runs along and back, and Open CASCADE misjudges a wire with one.
inline void embed_slits(Layout& layout, const Body& body) {
  std::vector<Chain> loops;
  for (Chain& loop : layout.loops) {
    layout.join_up(loop);
    Chain kept;
    std::map<std::pair<EdgeId, double>, std::size_t> places;
    for (const Segment& segment : loop) {
      kept.push_back(segment);
      const EdgeId edge = layout.edge(segment);
      if (!body.edges().contains(edge) || !body.is_seam(edge)) continue;
      const std::size_t place =
          places.try_emplace({edge, segment.span.low}, kept.size() - 1).first->second;
      if (place + 1 >= kept.size() || layout.edge(kept[place]) != edge) continue;
      const Vec2 there = layout.at(kept[place], segment.span.at(0.5));
      const Vec2 back = layout.at(segment, segment.span.at(0.5));
      if (!layout.shift(there, back).isZero(0)) continue;
      layout.embedded.push_back({segment});
      if (place + 2 < kept.size()) loops.emplace_back(kept.begin() + place + 1, kept.end() - 1);
      kept.resize(place);
    }
    if (!kept.empty()) loops.push_back(std::move(kept));
  }
  layout.loops = std::move(loops);
}

/// Joins up every chain, puts the outer loop first and moves the others into it. Returns the
/// extent of the outer loop.
inline Result<trimming::Window> nest_loops(Layout& layout) {
  if (layout.loops.empty()) return Error{ErrorCode::invalid_geometry, "its loops bound nothing"};
  std::vector<Node> outer;
  double largest = 0;
  for (Chain& loop : layout.loops) {
    if (!layout.join_up(loop).isZero(0))
      return Error{ErrorCode::invalid_geometry,
                   "a loop does not close in its surface's parameters"};
    std::vector<Node> nodes = layout.nodes(loop);
    if (const double area = area_of(nodes); outer.empty() || area > largest) {
      largest = area;
      outer = std::move(nodes);
      std::swap(loop, layout.loops.front());
    }
  }
  trimming::Window window = extent_of(outer);
  for (std::vector<Chain>* chains : {&layout.loops, &layout.embedded}) {
    for (Chain& chain : *chains) {
      if (&chain == layout.loops.data() || layout.chart.period.isZero(0)) continue;
      layout.join_up(chain);
      const Vec2 shift = shift_inside(layout, layout.nodes(chain), outer, window);
      for (Segment& segment : chain) segment.shift += shift;
    }
  }
  return window;
}

}  // namespace breptopo::occt::detail::seams
