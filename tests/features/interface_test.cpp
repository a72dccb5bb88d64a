#include <breptopo/features/construction_tree.hpp>
#include <breptopo/features/interface.hpp>
#include <breptopo/geometry/contour_measures.hpp>

#include <doctest/doctest.h>

#include <numbers>

namespace breptopo::interface_test {

Extrusion block(const Vec3& low, const Vec3& high) {
  return {Frame{Vec3(0, 0, low.z())}, rectangle_contour(low.head<2>(), high.head<2>()),
          high.z() - low.z()};
}

Extrusion plate() { return block({0, 0, 0}, {20, 10, 2}); }

TEST_CASE("a rib on a plate has a surface interface, which is flush at the border") {
  const Interface inner = find_interface(block({5, 2, 2}, {6, 8, 9}), plate());
  CHECK(inner.kind == InterfaceKind::surface);
  REQUIRE(inner.planes.size() == 1);
  CHECK(area(inner.planes[0].region) == doctest::Approx(6));
  CHECK(inner.planes[0].frame.z.isApprox(-Vec3::UnitZ()));
  CHECK(inner.planes[0].on_added_base);
  CHECK(find_interface(block({5, 0, 2}, {6, 8, 9}), plate()).kind == InterfaceKind::flush);
}

TEST_CASE("extrusions that are apart or share only an edge have no interface") {
  CHECK(find_interface(block({5, 2, 3}, {6, 8, 9}), plate()).empty());
  CHECK(find_interface(block({20, 2, 2}, {26, 8, 9}), plate()).empty());
}

TEST_CASE("a handle has an interface of two components") {
  const Extrusion handle{
      Frame::about({2, 5, 2}, -Vec3::UnitY(), Vec3::UnitX()),
      polygon_contour({{0, 0}, {1, 0}, {1, 3}, {7, 3}, {7, 0}, {8, 0}, {8, 4}, {0, 4}}), 2};
  const Interface feet = find_interface(handle, plate());
  CHECK(feet.kind == InterfaceKind::surface);
  REQUIRE(feet.planes.size() == 2);
  CHECK_FALSE(feet.planes[0].on_added_base);
  CHECK(feet.planes[0].on_support_base);
}

TEST_CASE("a pin in a bush touches along a cylinder") {
  Extrusion bush{{}, circle_contour({0, 0}, 5), 4};
  bush.contour.holes.push_back(reversed(circle_contour({0, 0}, 2).outer));
  const Interface fit = find_interface({Frame{Vec3(0, 0, 1)}, circle_contour({0, 0}, 2), 9}, bush);
  CHECK(fit.kind == InterfaceKind::surface);
  REQUIRE(fit.cylinders.size() == 1);
  CHECK(fit.cylinders[0].heights.length() == doctest::Approx(3));
  CHECK(fit.cylinders[0].arc.length() == doctest::Approx(4 * std::numbers::pi));
}

TEST_CASE("the overlap of crossed cylinders is the Steinmetz solid") {
  const Extrusion first{Frame::about({0, 0, -5}, Vec3::UnitZ()), circle_contour({0, 0}, 1), 10};
  const Extrusion second{Frame::about({-5, 0, 0}, Vec3::UnitX()), circle_contour({0, 0}, 1), 10};
  const Interface crossing = find_interface(first, second);
  CHECK(crossing.kind == InterfaceKind::volume);
  CHECK(crossing.volume == doctest::Approx(16.0 / 3).epsilon(0.01));
}

TEST_CASE("trees are the paths of a graph, and the criterion picks one") {
  ConstructionGraph graph;
  graph.graph[ConstructionGraph::solid].volume = 800;
  const PrimitiveId lower = graph.primitives.push_back(plate());
  const PrimitiveId upper = graph.primitives.push_back(block({0, 0, 2}, {20, 10, 4}));
  const PrimitiveId whole = graph.primitives.push_back(block({0, 0, 0}, {20, 10, 4}));
  const auto middle = boost::add_vertex(graph.graph);
  boost::add_edge(ConstructionGraph::solid, middle, ConstructionArc{{upper}}, graph.graph);
  boost::add_edge(middle, ConstructionGraph::nothing, ConstructionArc{{lower}}, graph.graph);
  boost::add_edge(ConstructionGraph::solid, ConstructionGraph::nothing, ConstructionArc{{whole}},
                  graph.graph);

  CHECK(construction_trees(graph).size() == 2);
  CHECK(construction_trees(graph, 1).size() == 1);
  CHECK(best_tree(graph).primitives() == std::vector{whole});
  const ConstructionTree longest = best_tree(graph, [](const auto&, const ConstructionTree& tree) {
    return std::vector{-static_cast<double>(tree.steps.size())};
  });
  CHECK(longest.primitives() == std::vector{lower, upper});
  REQUIRE(attachments(graph, longest).size() == 1);
  CHECK(attachments(graph, longest)[0].added == upper);
}

}  // namespace breptopo::interface_test
