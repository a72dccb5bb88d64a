#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/features/construction_dot.hpp>
#include <breptopo/features/construction_tree.hpp>
#include <breptopo/geometry/contour_measures.hpp>

#include <algorithm>
#include <cstddef>
#include <locale>
#include <ostream>
#include <span>
#include <sstream>
#include <string>

namespace breptopo {
namespace detail::construction {

/// Writes the nodes and arcs of one graph. `number` tells them from those of other graphs.
inline void write_dot(const ConstructionGraph& construction, std::size_t number,
                      std::ostream& out) {
  const ConstructionGraph::Graph& graph = construction.graph;
  const std::string prefix = "s" + std::to_string(number) + "_";
  for (ConstructionGraph::Node node = 0; node < boost::num_vertices(graph); ++node) {
    out << "  " << prefix << node << " [label=\"";
    if (node == ConstructionGraph::solid) out << "solid " << number << "\\n";
    if (graph[node].shape) {
      out << graph[node].maximal_faces << " faces, volume " << graph[node].volume;
    } else {
      out << (node == ConstructionGraph::nothing ? "nothing" : "not built");
    }
    out << "\"];\n";
  }
  const ConstructionTree best = best_tree(construction);
  for (auto [arc, end] = boost::edges(graph); arc != end; ++arc) {
    const ConstructionArc& removed = graph[*arc];
    const ConstructionGraph::Node from = boost::source(*arc, graph);
    out << "  " << prefix << from << " -> " << prefix << boost::target(*arc, graph) << " [label=\"";
    for (const PrimitiveId id : removed.primitives) {
      const Extrusion& primitive = construction.primitives[id];
      out << 'P' << id.index() + 1 << ": area " << area(primitive.contour) << ", length "
          << primitive.length;
      for (const Attachment& attachment : removed.attachments) {
        if (attachment.added != id) continue;
        out << ", " << to_string(attachment.interface.kind) << " on P"
            << attachment.support.index() + 1;
      }
      out << "\\l";
    }
    for (const RemainderId id : removed.remainders)
      out << 'R' << id.index() + 1 << ": volume " << construction.remainders[id].volume << "\\l";
    const bool is_best = std::ranges::any_of(best.steps, [&](const ConstructionStep& step) {
      return step.result == from && step.primitives == removed.primitives;
    });
    out << (is_best ? "\", style=bold];\n" : "\"];\n");
  }
}

}  // namespace detail::construction

BREPTOPO_INLINE std::string to_dot(std::span<const ConstructionGraph> graphs) {
  std::ostringstream out;
  out.imbue(std::locale::classic());
  out << "digraph construction {\n  node [shape=box];\n";
  for (std::size_t i = 0; i < graphs.size(); ++i)
    detail::construction::write_dot(graphs[i], i + 1, out);
  out << "}\n";
  return out.str();
}

}  // namespace breptopo
