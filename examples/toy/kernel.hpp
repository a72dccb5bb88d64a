#pragma once

// A toy kernel of polyhedra, in plain structs. It knows nothing of breptopo.

#include <Eigen/Geometry>

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

namespace toy {

struct Edge {
  int start;
  int end;
  int coedge;  // the one that runs the same way
};
struct Coedge {
  int face;
  int edge;
  int next;
  int partner;  // itself, on the rim of an open shell
};
struct Face {
  Eigen::Vector3d normal;
  std::vector<int> corners;
  int first_coedge;  // and one more for each further corner
};
struct Shell {
  std::vector<Eigen::Vector3d> points;
  std::vector<Edge> edges = {};
  std::vector<Coedge> coedges = {};
  std::vector<Face> faces = {};
};

/// Sews convex polygons, whose corners run anticlockwise as seen from outside.
inline Shell sew(const std::vector<Eigen::Vector3d>& points,
                 const std::vector<std::vector<int>>& polygons) {
  Shell shell{points};
  std::map<std::pair<int, int>, int> edge_between;
  for (const std::vector<int>& corners : polygons) {
    const int first = static_cast<int>(shell.coedges.size());
    const int count = static_cast<int>(corners.size());
    for (int i = 0; i < count; ++i) {
      const int start = corners[i];
      const int end = corners[(i + 1) % count];
      const auto [found, is_new] =
          edge_between.emplace(std::minmax(start, end), static_cast<int>(shell.edges.size()));
      if (is_new) shell.edges.push_back({start, end, first + i});
      const int partner = shell.edges[found->second].coedge;
      shell.coedges.push_back(
          {static_cast<int>(shell.faces.size()), found->second, first + (i + 1) % count, partner});
      shell.coedges[partner].partner = first + i;
    }
    const Eigen::Vector3d& origin = points[corners[0]];
    const Eigen::Vector3d normal = (points[corners[1]] - origin).cross(points[corners[2]] - origin);
    shell.faces.push_back({normal.normalized(), corners, first});
  }
  return shell;
}

}  // namespace toy
