// Runs Boost.Graph's connected components on the faces of a body: first over every edge, which
// gives its skins, and then over the concave edges alone, which gives its pockets and grooves.

#include <breptopo/graph/face_adjacency.hpp>
#include <breptopo/modeling/from_geometry.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/primitives.hpp>
#include <breptopo/modeling/sweep.hpp>

#include <boost/graph/connected_components.hpp>
#include <boost/graph/filtered_graph.hpp>

#include <algorithm>
#include <iostream>
#include <vector>

namespace graph_components {

using namespace breptopo;

/// A wheel with a groove round its rim, and a ring-shaped cavity.
Result<Body> wheel() {
  Contour section =
      polygon_contour({{0, 0}, {9, 0}, {9, 2}, {7, 2}, {7, 4}, {9, 4}, {9, 6}, {0, 6}});
  section.holes.push_back(reversed(rectangle_contour({2, 2}, {4, 4}).outer));
  const Result<Body> sheet = make_sheet(section);
  if (!sheet) return sheet.error();
  const Result<EditedBody> spun = spin(*sheet, {Vec3::Zero(), Vec3::UnitY()});
  if (!spun) return spun.error();
  return spun->body;
}

struct IsConcave {
  const Body* body = nullptr;
  bool operator()(const FaceArc& arc) const {
    return convexity(*body, arc.edge) == Convexity::concave;
  }
};

}  // namespace graph_components

int main() {
  using namespace graph_components;
  const Result<Body> body = wheel();
  if (!body) {
    std::cerr << body.error().message << '\n';
    return 1;
  }
  const FaceAdjacencyGraph graph(*body);
  IdArray<FaceId, int> component(body->faces().size());
  const int skins = boost::connected_components(graph, as_property_map(component));

  const boost::filtered_graph concave(graph, IsConcave{&*body});
  std::vector<int> sizes(boost::connected_components(concave, as_property_map(component)));
  for (const FaceId face : body->faces()) ++sizes[component[face]];
  std::erase(sizes, 1);
  std::ranges::sort(sizes);

  std::cout << num_vertices(graph) << " faces in " << skins << " skins\n";
  for (const int size : sizes) std::cout << "a hollow of " << size << " faces\n";
  return skins == 2 && sizes == std::vector{3, 4} ? 0 : 1;
}
