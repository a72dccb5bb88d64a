#include "cli/commands.hpp"
#include "cli/file_graph.hpp"
#include "cli/job.hpp"
#include "cli/summary.hpp"

#include <breptopo/graph/write_graph.hpp>

#include <sstream>

namespace breptopo::cli {
namespace graph {

struct Arguments {
  bool faces = false;
};

struct Size {
  std::size_t nodes = 0;
  std::size_t arcs = 0;
};

/// Writes the containment graph of the file, and returns its size.
Size topology(Job& job, GraphFormat format, std::ostream& out) {
  const FileGraph view(job.names());
  const TopologyGraph<FileGraph> uses = job.timed([&] { return TopologyGraph(view); });
  const auto name = [&](Entity entity) {
    const auto node = entity.as<NodeId>();
    const std::string label = view.label(node);
    return view.name(node) + (label.empty() ? "" : ": " + label);
  };
  if (!job.output().empty()) write_graph(out, uses, {.format = format, .name = name});
  return {num_vertices(uses), num_edges(uses)};
}

/// Writes the face adjacency graph, and returns its size. Each body appears once, with the names of
/// its first instance.
Size faces(Job& job, GraphFormat format, std::ostream& out) {
  const Assembly& assembly = job.model().assembly;
  FaceGraphWriter writer(out, format);
  Size size;
  for (const DefinitionId definition : assembly.definitions()) {
    const Body* body = assembly.body(definition).get();
    if (body == nullptr) continue;
    const FaceAdjacencyGraph<Body> adjacency = job.timed([&] { return FaceAdjacencyGraph(*body); });
    size = {size.nodes + num_vertices(adjacency), size.arcs + num_edges(adjacency)};
    const auto name = [&](Entity entity) { return job.names().name({definition, entity}); };
    if (!job.output().empty()) writer.add(adjacency, {.name = name});
  }
  writer.finish();
  return size;
}

Result<Report> run(Job& job, const Arguments& arguments) {
  const GraphFormat format =
      job.output_extension() == ".graphml" ? GraphFormat::graphml : GraphFormat::dot;
  std::ostringstream out;
  const Size size = (arguments.faces ? faces : topology)(job, format, out);
  if (Result<void> written = job.write_text(out.str()); !written) return written.error();
  return Report{{{"graph", arguments.faces ? "faces" : "topology"},
                 {"nodes", size.nodes},
                 {"arcs", size.arcs}},
                (arguments.faces ? "Face adjacency graph: " : "Topology graph: ") +
                    counted(size.nodes, "node") + ", " + counted(size.arcs, "arc") + '\n'};
}

}  // namespace graph

Command graph_command() {
  auto arguments = std::make_shared<graph::Arguments>();
  return {.name = "graph",
          .summary = "Write the topology or face adjacency graph as DOT or GraphML",
          .example = "part.step --faces -o part.dot",
          .writes = Writes::optionally,
          .other_outputs = {".dot", ".gv", ".graphml"},
          .writes_models = false,
          .arguments = {{"--faces", "The face adjacency graph, in place of the topology graph",
                         &arguments->faces}},
          .run = [arguments](Job& job) { return graph::run(job, *arguments); }};
}

}  // namespace breptopo::cli
