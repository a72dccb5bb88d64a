#pragma once

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/graph/detail/graph_writer.hpp>
#include <breptopo/graph/face_adjacency.hpp>
#include <breptopo/graph/graph_format.hpp>
#include <breptopo/graph/topology_graph.hpp>

#include <functional>
#include <ostream>
#include <string>
#include <string_view>

namespace breptopo {

/// The choices of how `write_graph` writes a graph.
struct GraphOptions {
  /// The format of the file.
  GraphFormat format = GraphFormat::dot;
  /// A function that returns any text as the name of a node, face or edge. If it is not set, or
  /// returns an empty text, the kind and the id are the name.
  std::function<std::string(Entity)> name = {};
  /// The tolerances that decide the convexity of edges.
  Tolerances tolerances = {};
};

namespace detail {

/// Returns the caller's name for an entity, or else a name such as "face 7".
inline std::string graph_name(const GraphOptions& options, Entity entity, std::string_view kind) {
  std::string name = options.name ? options.name(entity) : std::string();
  return name.empty() ? std::string(kind) + ' ' + std::to_string(entity.index()) : name;
}

/// Returns the three rows of the matrix as text, one after another.
inline std::string placement_digits(const Placement& placement) {
  std::string text;
  for (int i = 0; i < 12; ++i)
    text += (i > 0 ? " " : "") + shortest_digits(placement(i / 4, i % 4));
  return text;
}

}  // namespace detail

/// Writes the face adjacency graphs of several bodies as one graph, in the form of `write_graph`.
class FaceGraphWriter {
 public:
  /// Begins the graph. The stream must outlive the writer.
  FaceGraphWriter(std::ostream& out, GraphFormat format)
      : writer_(out, format, false, {"label"}, {"label", "name", "convexity"}) {}

  /// Writes the faces and arcs of one body. It does not read `options.format`.
  template <BoundaryView View>
  void add(const FaceAdjacencyGraph<View>& graph, const GraphOptions& options = {}) {
    const std::size_t first = writer_.node_count();
    IdArray<EdgeId, Convexity> kinds;
    if constexpr (GeometryView<View>) kinds = convexities(graph.view(), options.tolerances);
    for (const FaceId face : graph.view().faces())
      writer_.node({{"label", detail::graph_name(options, face, "face")}});
    for (auto [at, end] = edges(graph); at != end; ++at) {
      const FaceArc arc = *at;
      const std::string_view kind = kinds.empty() ? "" : to_string(kinds[arc.edge]);
      writer_.arc(first + arc.source.index(), first + arc.target.index(),
                  {{"label", kind},
                   {"name", detail::graph_name(options, arc.edge, "edge")},
                   {"convexity", kind}});
    }
  }

  /// Ends the graph. Check the stream afterwards.
  void finish() { writer_.finish(); }

 private:
  detail::GraphWriter writer_;
};

/// Writes nodes with a `label` and a `kind`, and arcs with a `sense`, which is their orientation,
/// and any `placement` as the 12 numbers of its rows. The root's own use is no arc. Check the
/// stream afterwards.
template <ContainmentView View>
void write_graph(std::ostream& out, const TopologyGraph<View>& graph,
                 const GraphOptions& options = {}) {
  const View& view = graph.view();
  detail::GraphWriter writer(out, options.format, true, {"label", "kind"},
                             {"label", "sense", "placement"});
  for (const NodeId node : view.nodes()) {
    const std::string_view kind = to_string(view.kind(node));
    writer.node({{"label", detail::graph_name(options, node, kind)}, {"kind", kind}});
  }
  for (auto [at, end] = edges(graph); at != end; ++at) {
    const TopologyArc arc = *at;
    const std::string_view sense = to_string(arc.orientation);
    std::string label(arc.orientation == Orientation::forward ? "" : sense);
    std::string placement;
    if (arc.placement) {
      label += label.empty() ? "placed" : ", placed";
      placement = detail::placement_digits(view.placement(arc.placement));
    }
    writer.arc(arc.source.index(), arc.target.index(),
               {{"label", label}, {"sense", sense}, {"placement", placement}});
  }
  writer.finish();
}

/// Writes faces with a `label`, and arcs with their edge's `name` and, if the view has geometry,
/// its `convexity`. Check the stream afterwards.
template <BoundaryView View>
void write_graph(std::ostream& out, const FaceAdjacencyGraph<View>& graph,
                 const GraphOptions& options = {}) {
  FaceGraphWriter writer(out, options.format);
  writer.add(graph, options);
  writer.finish();
}

}  // namespace breptopo
