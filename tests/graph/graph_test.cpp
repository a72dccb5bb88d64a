#include "support/assemblies.hpp"
#include "support/bodies.hpp"

#include <breptopo/graph/write_graph.hpp>
#include <breptopo/model/assembly_containment.hpp>

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/connected_components.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/topological_sort.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <set>
#include <sstream>

namespace breptopo::graph_test {

/// A kernel that gives a face's fins in a container of their own.
struct OwningFins : Topology {
  using Topology::fins;
  std::vector<FinId> fins(FaceId face) const {
    return {Topology::fins(face).begin(), Topology::fins(face).end()};
  }
};

/// Every way to reach an arc must give the same arcs.
template <class Graph>
void check_graph(const Graph& graph) {
  using Vertex = typename Graph::vertex_descriptor;
  boost::function_requires<boost::BidirectionalGraphConcept<Graph>>();
  boost::function_requires<boost::VertexAndEdgeListGraphConcept<Graph>>();
  boost::function_requires<boost::AdjacencyGraphConcept<Graph>>();
  boost::function_requires<boost::AdjacencyMatrixConcept<Graph>>();
  boost::function_requires<
      boost::ReadablePropertyGraphConcept<Graph, Vertex, boost::vertex_index_t>>();

  using Arcs = std::multiset<typename Graph::edge_descriptor>;
  Arcs all(edges(graph).first, edges(graph).second);
  CHECK(all.size() == num_edges(graph));
  if (!boost::is_directed(graph)) all.insert(edges(graph).first, edges(graph).second);
  Arcs leaving;
  Arcs entering;
  for (const Vertex id : boost::make_iterator_range(vertices(graph))) {
    auto neighbour = adjacent_vertices(id, graph).first;
    for (const auto arc : boost::make_iterator_range(out_edges(id, graph))) {
      CHECK(source(arc, graph) == id);
      CHECK(target(arc, graph) == *neighbour++);
      CHECK(edge(id, arc.target, graph).second);
      leaving.insert(arc);
    }
    for (const auto arc : boost::make_iterator_range(in_edges(id, graph))) {
      CHECK(target(arc, graph) == id);
      entering.insert(arc);
    }
    CHECK_FALSE(edge(id, id, graph).second);
  }
  CHECK(leaving == all);
  CHECK(entering == all);
}

std::size_t count_of(const std::string& text, const std::string& word) {
  std::size_t count = 0;
  for (auto at = text.find(word); at != std::string::npos; at = text.find(word, at + 1)) ++count;
  return count;
}

template <class Graph>
std::string text_of(const Graph& graph, const GraphOptions& options) {
  std::ostringstream out;
  write_graph(out, graph, options);
  return out.str();
}

TEST_CASE("the topology graph has a vertex per definition and an arc per use") {
  const Assembly assembly = test::doubling(test::solid_box(), 40);
  const AssemblyContainment view(assembly);
  const TopologyGraph graph(view);
  check_graph(graph);
  CHECK(num_vertices(graph) == 40 + 2 + 6 + 6 + 12 + 8);
  CHECK(num_edges(graph) == 80 + 1 + 6 + 6 + 24 + 24);
  CHECK(in_degree(NodeId(0), graph) == 3);

  std::vector<NodeId> order;
  boost::topological_sort(graph, std::back_inserter(order));
  CHECK(order.back() == view.root().node);
  IdArray<NodeId, int> depths(num_vertices(graph));
  boost::breadth_first_search(graph, view.root().node,
                              boost::visitor(boost::make_bfs_visitor(boost::record_distances(
                                  as_property_map(depths), boost::on_tree_edge()))));
  CHECK(depths[NodeId(0)] == 45);

  const std::string dot = text_of(graph, {});
  CHECK(count_of(dot, " -> ") == num_edges(graph));
  CHECK(count_of(dot, "placement=") == 40);
  CHECK(count_of(dot, R"(placement="1 0 0 8 0 1 0 0 0 0 1 0")") == 1);
  CHECK(count_of(dot, R"(sense="reversed")") == 12 + 12);
}

TEST_CASE("the face adjacency graph has an arc per pair of faces on an edge") {
  const Body box = test::solid_box();
  const FaceAdjacencyGraph graph(box);
  check_graph(graph);
  CHECK(num_edges(graph) == 12);
  CHECK(get(convexity_map(graph), *edges(graph).first) == Convexity::convex);

  const Body body = test::voxels({{0, 0, 0}, {1, 1, 0}, {5, 0, 0}});
  const FaceAdjacencyGraph touching(body);
  check_graph(touching);
  CHECK(num_edges(touching) == 11 + 11 + 6 + 12);
  IdArray<FaceId, int> pieces(body.faces().size());
  CHECK(boost::connected_components(touching, as_property_map(pieces)) == 2);
  CHECK(count_of(text_of(touching, {}), R"(convexity="non_manifold")") == 6);

  const OwningFins owning{body};
  check_graph(FaceAdjacencyGraph(owning));
  const Body empty;
  check_graph(FaceAdjacencyGraph(empty));
}

TEST_CASE("a name stays text in DOT and GraphML, whatever its bytes") {
  const Body box = test::solid_box();
  const FaceAdjacencyGraph graph(box);
  const auto name = [](Entity entity) {
    return entity == FaceId(0) ? "\"];</data>&amp;\\N\n\x01\xff\xc3\xa9\\" : "";
  };
  const std::string dot = text_of(graph, {.name = name});
  CHECK(count_of(dot, R"(n0 [label="\"];</data>&amp;amp;\\N\n��é\\"];)") == 1);
  CHECK(count_of(dot, R"(label="face 5")") == 1);
  const std::string xml = text_of(graph, {.format = GraphFormat::graphml, .name = name});
  CHECK(count_of(xml, R"(>&quot;];&lt;/data&gt;&amp;amp;\N&#10;��é\</data>)") == 1);
  CHECK(count_of(xml, "<edge ") == 12);
}

TEST_CASE("the faces of several bodies are written as one graph") {
  const Body box = test::solid_box();
  const Body can = test::banded_cylinder(1, 2);
  const auto text_in = [&](GraphFormat format) {
    std::ostringstream out;
    FaceGraphWriter writer(out, format);
    writer.add(FaceAdjacencyGraph(box));
    writer.add(FaceAdjacencyGraph(can), {.name = [](Entity id) { return "can " + to_string(id); }});
    writer.finish();
    return out.str();
  };
  const std::string dot = text_in(GraphFormat::dot);
  CHECK(count_of(dot, "graph {") == 1);
  CHECK(dot.ends_with("}\n"));
  CHECK(count_of(dot, " -- ") == 12 + 2);
  CHECK(count_of(dot, R"(n5 [label="face 5"])") == 1);
  CHECK(count_of(dot, R"(n6 [label="can face 0"])") == 1);
  CHECK(count_of(dot, "n6 -- n7") + count_of(dot, "n7 -- n6") == 1);
  const std::string xml = text_in(GraphFormat::graphml);
  CHECK(count_of(xml, "<node ") == 6 + 3);
  CHECK(count_of(xml, "<edge ") == 12 + 2);
  CHECK(count_of(xml, "</graphml>") == 1);
}

}  // namespace breptopo::graph_test
