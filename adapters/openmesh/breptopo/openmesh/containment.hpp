#pragma once

#include <breptopo/concepts/containment.hpp>
#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/core/id_lists.hpp>
#include <breptopo/openmesh/mesh_view.hpp>

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::openmesh {

/// A mesh as an ExtractionView. The MeshView must outlive it.
///
/// Each face has one wire, and faces that are connected by edges are a shell. A mesh has no solids.
/// The root is the one shell, or else a compound of the shells and of what no face uses.
template <PolygonMesh Mesh>
class MeshContainment {
 public:
  ///@{
  /// Finds the shells of a view, which must not be a temporary.
  explicit MeshContainment(const MeshView<Mesh>& view)
      : view_(&view),
        first_edge_(view.vertices().size()),
        first_wire_(first_edge_ + view.edges().size()),
        first_face_(first_wire_ + view.faces().size()),
        first_group_(first_face_ + view.faces().size()) {
    add_shells();
    add_root();
  }
  explicit MeshContainment(const MeshView<Mesh>&&) = delete;
  ///@}

  /// Returns the nodes: the vertices, edges, wires, faces and shells, and then any compound.
  [[nodiscard]] IdRange<NodeId> nodes() const {
    return IdRange<NodeId>(first_group_ + groups_.size());
  }
  /// Returns the root, which is the last node.
  [[nodiscard]] NodeUse root() const { return {nodes().back()}; }
  /// Returns the kind of a node, which is never a solid or a compsolid.
  [[nodiscard]] ShapeKind kind(NodeId node) const {
    const std::size_t index = node.index();
    if (index < first_wire_) return index < first_edge_ ? ShapeKind::vertex : ShapeKind::edge;
    if (index < first_group_) return index < first_face_ ? ShapeKind::wire : ShapeKind::face;
    return index < first_group_ + shell_count_ ? ShapeKind::shell : ShapeKind::compound;
  }
  /// Returns how many children a node has.
  [[nodiscard]] std::size_t child_count(NodeId node) const {
    if (node.index() >= first_group_) return members(node).size();
    if (node.index() >= first_face_) return 1;
    if (node.index() >= first_wire_) return fins(node).size();
    return node.index() >= first_edge_ ? 2 : 0;
  }
  /// Returns a child of a node. `position` must be below `child_count(parent)`.
  [[nodiscard]] NodeUse child(NodeId parent, std::size_t position) const {
    const std::size_t index = parent.index();
    if (index >= first_group_) return {members(parent)[position]};
    if (index >= first_face_) return {NodeId(index - first_face_ + first_wire_)};
    if (index >= first_wire_) {
      const FinId fin = fins(parent)[position];
      return {node(view_->edge(fin)), view_->orientation(fin)};
    }
    const EdgeId edge(index - first_edge_);
    return position == 0 ? NodeUse{node(view_->start(edge))}
                         : NodeUse{node(view_->end(edge)), Orientation::reversed};
  }
  /// Returns the identity, as a mesh places nothing.
  [[nodiscard]] static Placement placement(PlacementId /*placement*/) {
    return Placement::Identity();
  }
  /// Returns false, as a mesh has no degenerate edge.
  [[nodiscard]] static bool is_degenerate(NodeId /*edge*/) { return false; }
  /// Returns false for each child, as a polygon has no hole.
  [[nodiscard]] Result<std::vector<bool>> holes(NodeId node) const {
    return std::vector<bool>(child_count(node));
  }

  ///@{
  /// Returns the node of a vertex, edge or face.
  [[nodiscard]] static NodeId node(VertexId vertex) { return NodeId(vertex.index()); }
  [[nodiscard]] NodeId node(EdgeId edge) const { return NodeId(first_edge_ + edge.index()); }
  [[nodiscard]] NodeId node(FaceId face) const { return NodeId(first_face_ + face.index()); }
  ///@}
  /// Returns the vertex, edge or face that a node is, or null for any other node.
  [[nodiscard]] Entity entity(NodeId node) const {
    if (node.index() < first_edge_) return VertexId(node.index());
    if (node.index() < first_wire_) return EdgeId(node.index() - first_edge_);
    return kind(node) == ShapeKind::face ? FaceId(node.index() - first_face_) : Entity();
  }

 private:
  /// The id of a shell, or of the compound at the root.
  using GroupId = Id<struct GroupTag>;

  void add_shells() {
    breptopo::detail::DisjointSets sets(view_->faces().size());
    for (const FinId fin : view_->fins())
      sets.join(view_->face(fin).index(), view_->face(view_->radial(fin)).index());
    const auto shells = std::move(sets).number();
    shell_count_ = shells.count;
    groups_ = IdLists<GroupId, NodeId>::gather(shell_count_, [&](auto add) {
      for (const FaceId face : view_->faces())
        add(GroupId(shells.set_of[face.index()]), node(face));
    });
  }

  /// Adds a compound of all that has no parent, unless that is just one shell.
  void add_root() {
    std::vector<NodeId> tops;
    for (const GroupId shell : groups_.ids()) tops.emplace_back(first_group_ + shell.index());
    IdArray<VertexId, bool> used(view_->vertices().size());
    for (const EdgeId edge : view_->edges()) {
      used[view_->start(edge)] = used[view_->end(edge)] = true;
      if (!view_->fin(edge)) tops.push_back(node(edge));
    }
    for (const VertexId vertex : view_->vertices()) {
      if (!used[vertex]) tops.push_back(node(vertex));
    }
    if (tops.size() != 1 || shell_count_ != 1) groups_.add_list(tops);
  }

  [[nodiscard]] IdRange<FinId> fins(NodeId wire) const {
    return view_->fins(FaceId(wire.index() - first_wire_));
  }
  [[nodiscard]] std::span<const NodeId> members(NodeId group) const {
    return groups_[GroupId(group.index() - first_group_)];
  }

  const MeshView<Mesh>* view_;
  // Nodes are the vertices, edges, wires, faces and shells, and then any compound.
  std::size_t first_edge_;
  std::size_t first_wire_;
  std::size_t first_face_;
  std::size_t first_group_;
  std::size_t shell_count_ = 0;
  IdLists<GroupId, NodeId> groups_;
};

}  // namespace breptopo::openmesh
