#include "cli/file_graph.hpp"

#include <breptopo/occt/body_shapes.hpp>

#include <algorithm>

namespace breptopo::cli {

FileGraph::FileGraph(EntityNames& names) : names_(names) {
  if (names.source() != nullptr) {
    shape_.emplace(*names.source());
  } else {
    model_.emplace(names.model().assembly);
  }
  find_first_uses();
  find_labels();
}

/// Finds the arc by which each node is first reached. A name costs a walk through all that is
/// placed before it, so nodes that come too late get no first use.
void FileGraph::find_first_uses() {
  constexpr double longest_walk = 2e7;  // steps; it trades names against time
  constexpr std::size_t deepest = 256;  // limits the length of the path behind a name
  IdArray<NodeId, double> walks(nodes().size(), 1.0);
  for (const NodeId node : nodes())
    for_each_child(*this, node, [&](NodeUse use) { walks[node] += walks[use.node]; });

  first_uses_.resize(nodes().size());
  std::vector<ChildArc> path;
  if (root().node) path.push_back({root().node});
  for (double walked = 0; !path.empty() && walked < longest_walk;) {
    const ChildArc arc = path.back();
    if (path.back().position++ == child_count(arc.parent)) {
      path.pop_back();
      continue;
    }
    const NodeId node = child(arc.parent, arc.position).node;
    const bool enters = !first_uses_[node].parent && path.size() < deepest;
    walked += enters ? 1 : walks[node];
    if (!enters) continue;
    first_uses_[node] = arc;
    path.push_back({node});
  }
}

void FileGraph::find_labels() {
  const Model& model = names_.model();
  for (const auto& [definition, entities] : model.labels.entities) {
    for (const auto& [entity, given] : entities) labels_[node_of(definition, entity)] = given.name;
  }
  for (const auto& [definition, given] : model.labels.definitions) {
    if (!given.name.empty()) labels_[node_of(definition, {})] = given.name;
  }
}

NodeId FileGraph::node_of(DefinitionId definition, Entity entity) const {
  if (model_) return entity ? model_->node(definition, entity) : model_->node(definition);
  const occt::ModelShapes& shapes = *names_.source_shapes();
  const TopoDS_Shape& shape =
      entity ? shapes.bodies[definition].shape(entity) : shapes.definitions[definition];
  return shape.IsNull() ? NodeId() : shape_->node(shape);
}

std::optional<std::vector<ChildArc>> FileGraph::first_path(NodeId node) const {
  std::vector<ChildArc> path;
  for (; node != root().node; node = path.back().parent) {
    if (!first_uses_[node].parent) return std::nullopt;
    path.push_back(first_uses_[node]);
  }
  std::ranges::reverse(path);
  return path;
}

std::string FileGraph::described(NodeId node) const {
  return std::string(to_string(kind(node))) + " at " + to_string(node);
}

std::string FileGraph::name(std::span<const ChildArc> path) const {
  const NodeId node =
      path.empty() ? root().node : child(path.back().parent, path.back().position).node;
  if (shape_) {
    TopLoc_Location location = shape_->location(root().placement);
    for (const ChildArc arc : path) {
      if (const PlacementId id = child(arc.parent, arc.position).placement)
        location = location * shape_->location(id);
    }
    const std::string given = names_.name(shape_->shape(node).Located(location, false));
    return given.empty() ? described(node) : given;
  }
  Occurrence where{model_->definition(node), {}};
  for (const ChildArc arc : path) {
    const IdRange<InstanceId> uses =
        names_.model().assembly.instances(model_->definition(arc.parent));
    if (!uses.empty()) where.path.push_back(uses[arc.position]);
  }
  return names_.name(where, model_->entity(node));
}

std::string FileGraph::name(NodeId node) const {
  const auto path = first_path(node);
  return path ? name(*path) : described(node);
}

std::string FileGraph::name(ChildArc arc) const {
  const NodeId node = child(arc.parent, arc.position).node;
  auto path = first_path(arc.parent);
  if (!path || !first_uses_[node].parent) return described(node);
  path->push_back(arc);
  return name(*path);
}

std::string FileGraph::label(NodeId node) const {
  const auto found = labels_.find(node);
  return found == labels_.end() ? std::string() : found->second;
}

}  // namespace breptopo::cli
