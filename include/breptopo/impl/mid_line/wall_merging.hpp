#pragma once

#include <breptopo/detail/planar/contour_index.hpp>
#include <breptopo/detail/planar/segment_run.hpp>
#include <breptopo/geometry/contour_simplify.hpp>
#include <breptopo/idealize/wall_graph.hpp>

#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail::planar {

inline MidLineWall reversed_wall(const MidLineWall& wall) {
  return {
      wall.curve.reversed(), {wall.vertices[1], wall.vertices[0]}, wall.thickness, -wall.offset};
}

/// Makes one wall of equal walls that only a notch or a bump has parted.
inline MidLine merged_walls(const MidLine& line, double tolerance) {
  std::vector<std::vector<std::size_t>> incident(line.vertices.size());
  for (std::size_t w = 0; w < line.walls.size(); ++w)
    for (const std::size_t vertex : line.walls[w].vertices) incident[vertex].push_back(w);

  std::vector<bool> used(line.walls.size());
  const auto extended = [&](MidLineWall wall) {
    SegmentRun run(wall.curve, tolerance);
    while (incident[wall.vertices[1]].size() == 2) {
      const std::vector<std::size_t>& pair = incident[wall.vertices[1]];
      const std::size_t w = used[pair[0]] ? pair[1] : pair[0];
      const MidLineWall next = line.walls[w].vertices[0] == wall.vertices[1]
                                   ? line.walls[w]
                                   : reversed_wall(line.walls[w]);
      if (used[w] || std::abs(next.thickness - wall.thickness) > tolerance ||
          std::abs(next.offset - wall.offset) > tolerance || !run.absorb(next.curve))
        break;
      used[w] = true;
      wall.vertices[1] = next.vertices[1];
    }
    wall.curve = run.joined();
    return wall;
  };

  MidLine result;
  std::vector<std::size_t> renumbered(line.vertices.size(), none);
  for (std::size_t w = 0; w < line.walls.size(); ++w) {
    if (used[w]) continue;
    used[w] = true;
    MidLineWall wall = extended(reversed_wall(extended(reversed_wall(line.walls[w]))));
    for (std::size_t& vertex : wall.vertices) {
      if (renumbered[vertex] == none) {
        renumbered[vertex] = result.vertices.size();
        result.vertices.push_back(line.vertices[vertex]);
      }
      vertex = renumbered[vertex];
    }
    result.walls.push_back(wall);
  }
  return result;
}

}  // namespace breptopo::detail::planar
