#pragma once

#include <breptopo/occt/detail/seams/layout.hpp>

#include <cstddef>
#include <vector>

namespace breptopo::occt::detail::seams {

/// A point where a loop meets the line of a seam.
struct Crossing {
  double height = 0;
  double slope = 0;    ///< orders the crossings at one vertex
  bool enters = true;  ///< the face is above it
  std::size_t loop = 0;
  Segment segment = {};
  double t = 0;
  int lap = 0;  ///< the periods by which its loop lies higher
  int cost = 0;
};

/// A stretch of the line of a seam that lies inside the face. It goes up from one crossing to the
/// next.
struct Bridge {
  Crossing from;
  Crossing to;
  int cost = 0;
};

/// Returns few bridges that lead from one of two `winding` loops to the other or, if there are no
/// such loops, that go once round the surface. The list is empty if there is no such way.
inline std::vector<Bridge> choose_bridges(const std::vector<Bridge>& bridges,
                                          std::size_t loop_count,
                                          const std::vector<std::size_t>& winding) {
  struct Visit {
    std::vector<const Bridge*> bridges = {};
    const Bridge* by = nullptr;
    int lap = 0;
    bool seen = false;
  };
  if (bridges.empty()) return {};
  std::vector<Visit> loops(loop_count);
  for (const Bridge& bridge : bridges) {
    loops[bridge.from.loop].bridges.push_back(&bridge);
    loops[bridge.to.loop].bridges.push_back(&bridge);
  }
  const auto across = [](const Bridge* bridge, std::size_t loop) {
    return bridge->from.loop + bridge->to.loop - loop;
  };
  // What two ways back to the start share is no part of their cycle.
  std::vector<bool> used(bridges.size());
  const auto toggle_way_back = [&](std::size_t loop) {
    for (; loops[loop].by != nullptr; loop = across(loops[loop].by, loop))
      used[loops[loop].by - bridges.data()].flip();
  };
  const auto chosen = [&] {
    std::vector<Bridge> way;
    for (std::size_t i = 0; i < bridges.size(); ++i) {
      if (used[i]) way.push_back(bridges[i]);
    }
    return way;
  };

  std::vector<std::size_t> queue{winding.empty() ? bridges.front().from.loop : winding.front()};
  loops[queue.front()].seen = true;
  for (std::size_t next = 0; next < queue.size(); ++next) {
    const std::size_t loop = queue[next];
    if (!winding.empty() && loop == winding.back()) {
      toggle_way_back(loop);
      return chosen();
    }
    for (const Bridge* bridge : loops[loop].bridges) {
      const std::size_t other = across(bridge, loop);
      const int rise = bridge->from.lap - bridge->to.lap;
      const int lap = loops[loop].lap + (bridge->from.loop == loop ? rise : -rise);
      if (!loops[other].seen) {
        loops[other].by = bridge;
        loops[other].lap = lap;
        loops[other].seen = true;
        queue.push_back(other);
      } else if (winding.empty() && loops[other].lap != lap) {
        used[bridge - bridges.data()] = true;
        toggle_way_back(loop);
        toggle_way_back(other);
        return chosen();
      }
    }
  }
  return {};
}

}  // namespace breptopo::occt::detail::seams
