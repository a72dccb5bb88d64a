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
  /// Makes the graph of the model of `names`, which must outlive it.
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

  /// Returns the name, such as Solid2, of the shape at the end of a path from the root.
  [[nodiscard]] std::string name(std::span<const ChildArc> path) const;
  /// Returns the name of a node's first occurrence. A node that comes too late in the placed model
  /// is named by its id.
  [[nodiscard]] std::string name(NodeId node) const;
  /// Returns the name of an arc's child, in the first occurrence of its parent.
  [[nodiscard]] std::string name(ChildArc arc) const;
  /// Returns the name that the file's author gave to a node, or an empty text.
  [[nodiscard]] std::string label(NodeId node) const;

 private:
  void find_first_uses();
  void find_labels();
  /// Returns the path from the root to a node's first occurrence, if that was found.
  [[nodiscard]] std::optional<std::vector<ChildArc>> first_path(NodeId node) const;
  [[nodiscard]] NodeId node_of(DefinitionId definition, Entity entity) const;
  /// Returns a text with the kind and id of a node, for one that has no name.
  [[nodiscard]] std::string described(NodeId node) const;

  EntityNames& names_;
  std::optional<occt::ShapeContainment> shape_;
  std::optional<AssemblyContainment<DefaultGeometry>> model_;
  IdArray<NodeId, ChildArc> first_uses_;
  std::map<NodeId, std::string> labels_;
};

}  // namespace breptopo::cli
