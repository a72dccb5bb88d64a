#pragma once

#include <breptopo/model/builder.hpp>

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::test {

using Polygon = std::vector<Vec3>;

/// A builder for flat faces and straight edges, in which equal points are one vertex.
class Polyhedra {
 public:
  Builder builder;

  VertexId vertex(const Vec3& point) {
    VertexId& id = vertices_[{point.x(), point.y(), point.z()}];
    return id ? id : id = builder.add_vertex(point);
  }

  EdgeUse edge(const Vec3& from, const Vec3& to) {
    const VertexId start = vertex(from);
    const VertexId end = vertex(to);
    EdgeId& id = edges_[std::minmax(start, end)];
    if (!id) id = add_straight_edge(builder, start, end);
    return {id, builder.draft().start(id) == start ? Orientation::forward : Orientation::reversed};
  }

  /// The outline runs anticlockwise as seen from the front, and the holes clockwise.
  FaceId face(const Polygon& outline, const std::vector<Polygon>& holes = {}) {
    Vec3 normal = Vec3::Zero();
    for (std::size_t i = 2; i < outline.size(); ++i) {
      normal += (outline[i - 1] - outline[0]).cross(outline[i] - outline[0]);
    }
    const FaceId made = builder.add_face(Plane{Frame::about(outline[0], normal)});
    loop(outline);
    for (const Polygon& hole : holes) loop(hole);
    return made;
  }

  /// The side of a box that looks along `axis`, toward higher values or lower.
  FaceId side(const Vec3& low, const Vec3& high, int axis, bool upper, bool inward = false) {
    const int u = (axis + 1) % 3;
    const int v = (axis + 2) % 3;
    Polygon corners(4, low);
    for (Vec3& corner : corners) corner[axis] = upper ? high[axis] : low[axis];
    corners[1][u] = corners[2][u] = high[u];
    corners[2][v] = corners[3][v] = high[v];
    if (upper == inward) std::ranges::reverse(corners);
    return face(corners);
  }

  /// Six faces. Returns the inner side of one.
  FaceSide box(const Vec3& low, const Vec3& high, bool inward = false) {
    FaceId last;
    for (int i = 0; i < 6; ++i) last = side(low, high, i / 2, i % 2 == 1, inward);
    return {last, inward ? Side::front : Side::back};
  }

  Body build() { return *std::move(builder).build(); }

 private:
  void loop(const Polygon& corners) {
    std::vector<EdgeUse> uses;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      uses.push_back(edge(corners[i], corners[(i + 1) % corners.size()]));
    }
    builder.add_loop(uses);
  }

  std::map<std::array<double, 3>, VertexId> vertices_;
  std::map<std::pair<VertexId, VertexId>, EdgeId> edges_;
};

inline Body solid_box(const Vec3& low = Vec3::Zero(), const Vec3& high = Vec3::Ones()) {
  Polyhedra shapes;
  shapes.builder.fill(shapes.box(low, high));
  return shapes.build();
}

using Cell = std::array<int, 3>;

/// Solid unit cubes, with one face per square of their surface, each on a plane of its own. With
/// `partitions`, neighbours keep a face between them.
inline Body voxels(const std::set<Cell>& cells, bool partitions = false) {
  Polyhedra shapes;
  for (const Cell& cell : cells) {
    const Vec3 low(cell[0], cell[1], cell[2]);
    for (int i = 0; i < 6; ++i) {
      const bool upper = i % 2 == 1;
      Cell neighbour = cell;
      neighbour[i / 2] += upper ? 1 : -1;
      const bool shared = cells.contains(neighbour);
      if (shared && !(partitions && upper)) continue;
      const FaceId face = shapes.side(low, low + Vec3::Ones(), i / 2, upper);
      shapes.builder.fill({face, Side::back});
      if (shared) shapes.builder.fill({face, Side::front});
    }
  }
  return shapes.build();
}

inline std::set<Cell> block_of_cells(int x, int y, int z) {
  std::set<Cell> cells;
  for (int i = 0; i < x * y * z; ++i) cells.insert({i % x, i / x % y, i / (x * y)});
  return cells;
}

/// An n by n by 1 slab with one face per unit tile: 2n² + 4n faces.
inline Body tiled_slab(int n) { return voxels(block_of_cells(n, n, 1)); }

}  // namespace breptopo::test
