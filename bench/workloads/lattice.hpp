#pragma once

#include <breptopo/model/builder.hpp>

#include <array>
#include <vector>

namespace breptopo::bench {

/// A block of unit cubes with one face per square, each on a plane of its own. It makes what
/// `test::voxels` does, without the maps that ten million faces have no room for.
class Lattice {
 public:
  using Index = Eigen::Vector3i;

  /// With `partitions`, neighbouring cubes keep a face between them.
  static Body make(const Index& size, bool partitions) {
    Lattice lattice(size);
    for (int i = 0; i < size.prod(); ++i) {
      const Index cell(i / size.z() / size.y(), i / size.z() % size.y(), i % size.z());
      for (int side = 0; side < 6; ++side) {
        const int axis = side / 2;
        const bool upper = side % 2 == 1;
        const bool inner = upper ? cell[axis] + 1 < size[axis] : cell[axis] > 0;
        if (inner && !(partitions && upper)) continue;
        const FaceId face = lattice.add_square(cell, axis, upper);
        lattice.builder_.fill({face, Side::back});
        if (inner) lattice.builder_.fill({face, Side::front});
      }
    }
    return *std::move(lattice.builder_).build_unchecked();
  }

 private:
  struct Node {
    VertexId vertex;
    std::array<EdgeId, 3> edges;  // toward higher x, y and z
  };

  explicit Lattice(const Index& size) : counts_(size + Index::Ones()), nodes_(counts_.prod()) {}

  Node& node(const Index& at) {
    Node& found = nodes_[(at.x() * counts_.y() + at.y()) * counts_.z() + at.z()];
    if (!found.vertex) found.vertex = builder_.add_vertex(at.cast<double>());
    return found;
  }

  EdgeUse use(const Index& from, const Index& to) {
    int axis = 0;
    while (from[axis] == to[axis]) ++axis;
    const bool rises = from[axis] < to[axis];
    Node& low = node(rises ? from : to);
    const VertexId high = node(rises ? to : from).vertex;
    if (!low.edges[axis]) low.edges[axis] = add_straight_edge(builder_, low.vertex, high);
    return {low.edges[axis], rises ? Orientation::forward : Orientation::reversed};
  }

  FaceId add_square(Index corner, int axis, bool upper) {
    corner[axis] += upper ? 1 : 0;
    const Index u = Index::Unit((axis + (upper ? 1 : 2)) % 3);
    const Index v = Index::Unit((axis + (upper ? 2 : 1)) % 3);
    const FaceId face =
        builder_.add_face(Plane{Frame::about(corner.cast<double>(), u.cross(v).cast<double>())});
    builder_.add_loop({use(corner, corner + u), use(corner + u, corner + u + v),
                       use(corner + u + v, corner + v), use(corner + v, corner)});
    return face;
  }

  Index counts_;
  std::vector<Node> nodes_;
  Builder builder_;
};

}  // namespace breptopo::bench
