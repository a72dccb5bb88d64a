#pragma once

#include "cli/entity_names.hpp"

#include <breptopo/algorithms/real_parts.hpp>
#include <breptopo/model/assembly_containment.hpp>
#include <breptopo/occt/containment.hpp>

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace breptopo::cli {

/// The containment graph of a file as it was read, with names. Importing normalises low-level
/// instancing away, so for a foreign file this is the graph of its shape and not of the model.
class FileGraph {
 public:
  /// The names must outlive it.
  explicit FileGraph(EntityNames& names);

  [[nodiscard]] IdRange<NodeId> nodes() const { return shape_ ? shape_->nodes() : model_->nodes(); }
  [[nodiscard]] NodeUse root() const { return shape_ ? shape_->root() : model_->root(); }
  [[nodiscard]] ShapeKind kind(NodeId node) const {
    return shape_ ? shape_->kind(node) : model_->kind(node);
  }
  [[nodiscard]] std::size_t child_count(NodeId node) const {
    return shape_ ? shape_->child_count(node) : model_->child_count(node);
  }
  [[nodiscard]] NodeUse child(NodeId node, std::size_t position) const {
    return shape_ ? shape_->child(node, position) : model_->child(node, position);
  }
  [[nodiscard]] Placement placement(PlacementId id) const {
    return shape_ ? shape_->placement(id) : model_->placement(id);
  }

  /// Such as Solid2, for the shape at the end of a path from the root.
  [[nodiscard]] std::string name(std::span<const ChildArc> path) const;
  /// Where the node first stands. One that lies too far into the placed model is named by its id.
  [[nodiscard]] std::string name(NodeId node) const;
  /// Of the arc's child, where its parent first stands.
  [[nodiscard]] std::string name(ChildArc arc) const;
  /// The name that the file's author gave it, if any.
  [[nodiscard]] std::string label(NodeId node) const;

 private:
  void find_first_uses();
  void find_labels();
  [[nodiscard]] std::optional<std::vector<ChildArc>> first_path(NodeId node) const;
  [[nodiscard]] NodeId node_of(DefinitionId definition, Entity entity) const;
  [[nodiscard]] std::string described(NodeId node) const;

  EntityNames& names_;
  std::optional<occt::ShapeContainment> shape_;
  std::optional<AssemblyContainment<DefaultGeometry>> model_;
  IdArray<NodeId, ChildArc> first_uses_;
  std::map<NodeId, std::string> labels_;
};

}  // namespace breptopo::cli
