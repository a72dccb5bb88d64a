// Finds through holes by matching small pattern graphs against the face adjacency graph. A hole is
// a ring of walls, each of which meets the same two mouth faces at convex edges.

#include <breptopo/graph/face_adjacency.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/modeling/from_geometry.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/primitives.hpp>
#include <breptopo/modeling/sweep.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/vf2_sub_graph_iso.hpp>

#include <algorithm>
#include <iostream>
#include <set>

namespace through_holes {

using namespace breptopo;

/// Vertices 0 and 1 are the mouths, and the rest are the walls.
using Pattern = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using Walls = std::set<FaceId>;

Pattern hole_pattern(std::size_t walls) {
  Pattern pattern(2 + walls);
  for (std::size_t i = 0; i < walls; ++i) {
    add_edge(2 + i, 0, pattern);
    add_edge(2 + i, 1, pattern);
    if (walls > 1) add_edge(2 + i, 2 + (i + 1) % walls, pattern);
  }
  return pattern;
}

/// A rod, and the flat end of a tube, have the graph of a hole too. Only a hole's wall turns toward
/// the void: at a concave edge, or along its own rim.
bool turns_inward(const Body& body, FaceId wall) {
  return std::ranges::any_of(body.fins(wall), [&](FinId fin) {
    const FinSample at = body.sample(fin, 0);
    return convexity(body, body.edge(fin)) == Convexity::concave ||
           (body.sample(fin, 0.5).point - at.point).dot(at.normal) > 1e-6;
  });
}

std::set<Walls> find_holes(const Body& body) {
  const FaceAdjacencyGraph graph(body);
  const IdArray<EdgeId, Convexity> kinds = convexities(body);
  std::set<Walls> holes;  // a pattern matches once for each of its symmetries
  for (std::size_t count = 1; count <= 8; ++count) {
    const Pattern pattern = hole_pattern(count);
    const auto faces_fit = [&](std::size_t vertex, FaceId face) {
      if (vertex < 2) return true;
      // The sides of a slot are flat, so only the first wall has to turn.
      return degree(face, graph) == degree(vertex, pattern) &&
             (vertex > 2 || turns_inward(body, face));
    };
    const auto arcs_fit = [&](Pattern::edge_descriptor wanted, const FaceArc& arc) {
      const bool at_mouth = std::min(source(wanted, pattern), target(wanted, pattern)) < 2;
      if (at_mouth) return kinds[arc.edge] == Convexity::convex;
      return kinds[arc.edge] == Convexity::concave || kinds[arc.edge] == Convexity::smooth;
    };
    const auto record = [&](const auto& face_of, const auto& /*vertex_of*/) {
      Walls walls;
      for (std::size_t i = 0; i < count; ++i) walls.insert(get(face_of, 2 + i));
      holes.insert(walls);
      return true;  // go on
    };
    boost::vf2_subgraph_mono(pattern, graph, record, vertex_order_by_mult(pattern),
                             boost::edges_equivalent(arcs_fit).vertices_equivalent(faces_fit));
  }
  return holes;
}

/// With two round holes, a square one and a triangular one.
Body plate() {
  Contour outline = rectangle_contour({0, 0}, {50, 20});
  for (const Contour& hole :
       {circle_contour({8, 10}, 3), circle_contour({18, 10}, 2),
        rectangle_contour({25, 6}, {33, 14}), polygon_contour({{38, 6}, {46, 6}, {42, 14}})}) {
    outline.holes.push_back(reversed(hole.outer));
  }
  return sweep(*make_sheet(outline), {0, 0, 4})->body;
}

/// Its bore is blind.
Body cup() {
  const Contour section = polygon_contour({{0, 0}, {5, 0}, {5, 8}, {4, 8}, {4, 1}, {0, 1}});
  return spin(*make_sheet(section), {Vec3::Zero(), Vec3::UnitY()})->body;
}

}  // namespace through_holes

int main() {
  using namespace through_holes;
  std::multiset<std::size_t> sizes;
  for (const Walls& walls : find_holes(plate())) {
    sizes.insert(walls.size());
    std::cout << "a through hole:";
    for (const FaceId face : walls) std::cout << ' ' << to_string(face);
    std::cout << '\n';
  }
  const bool right = sizes == std::multiset<std::size_t>{1, 1, 3, 4};
  return right && find_holes(cup()).empty() ? 0 : 1;
}
