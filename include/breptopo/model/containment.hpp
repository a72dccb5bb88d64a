#pragma once

#include <breptopo/concepts/containment.hpp>
#include <breptopo/model/topology.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>

namespace breptopo {

/// A body as a ContainmentView. It refers to the body, which must outlive it, and copies nothing.
///
/// A loop is a wire, except that an isolated vertex is a child of its face. A body that has not
/// exactly one root is a compound of its roots. No arc is placed.
class BodyContainment {
 public:
  /// Makes the view, in constant time unless the body has isolated vertices.
  explicit BodyContainment(const Topology& body);

  /// Returns all nodes: the vertices, edges, loops, faces and containers, in that order.
  [[nodiscard]] IdRange<NodeId> nodes() const {
    return IdRange<NodeId>(compound_ + (body_->roots().size() == 1 ? 0 : 1));
  }
  /// Returns the body's only root, or else the compound of its roots.
  [[nodiscard]] NodeUse root() const {
    return body_->roots().size() == 1 ? use(body_->roots().front()) : NodeUse{NodeId(compound_)};
  }
  /// Returns the kind of shape that a node is.
  [[nodiscard]] ShapeKind kind(NodeId node) const;

  /// Returns the number of a node's children.
  [[nodiscard]] std::size_t child_count(NodeId node) const;

  /// Returns the child at a position below `child_count`. An edge has its start forward, its end
  /// reversed, and then its marks.
  [[nodiscard]] NodeUse child(NodeId node, std::size_t position) const;

  /// Calls `visit(use)` for each child in order, faster than repeated calls of `child`.
  template <std::invocable<NodeUse> Visit>
  void for_each_child(NodeId node, Visit& visit) const {
    if (node.index() >= first_container_) {
      for (const Member& member : members(node)) visit(use(member));
    } else if (node.index() >= first_face_) {
      for (const LoopId own : body_->loops(face(node))) visit(use(own));
    } else if (node.index() >= first_loop_) {
      for (const FinId fin : body_->fins(loop(node))) visit(use(fin));
    } else {
      for (std::size_t i = 0; i < child_count(node); ++i) visit(child(node, i));
    }
  }

  /// Returns the identity, since nothing in a body is placed.
  [[nodiscard]] static Placement placement(PlacementId /*placement*/) {
    return Placement::Identity();
  }

  /// Returns the vertex, edge, loop, face or container that a node is, or null for the compound of
  /// the roots.
  [[nodiscard]] Entity entity(NodeId node) const {
    if (node.index() < first_edge_) return VertexId(node.index());
    if (node.index() < first_loop_) return edge(node);
    if (node.index() < first_face_) return loop(node);
    if (node.index() < first_container_) return face(node);
    return node.index() < compound_ ? Entity(container(node)) : Entity();
  }

  /// Returns the node of an entity. It is null for an id that points at nothing, for a kind of
  /// entity that has no nodes, and for a loop that is an isolated vertex.
  [[nodiscard]] NodeId node(Entity entity) const;

 private:
  using WireId = Id<struct WireTag>;

  /// Numbers the loops that are not isolated vertices.
  void number_wires();

  [[nodiscard]] EdgeId edge(NodeId node) const { return EdgeId(node.index() - first_edge_); }
  [[nodiscard]] FaceId face(NodeId node) const { return FaceId(node.index() - first_face_); }
  [[nodiscard]] LoopId loop(NodeId node) const {
    const std::uint32_t index = node.index() - first_loop_;
    return wires_.empty() ? LoopId(index) : loops_[WireId(index)];
  }
  [[nodiscard]] ContainerId container(NodeId node) const {
    return ContainerId(node.index() - first_container_);
  }
  [[nodiscard]] std::span<const Member> members(NodeId node) const {
    return node.index() < compound_ ? body_->members(container(node)) : body_->roots();
  }
  [[nodiscard]] std::size_t end_count(EdgeId edge) const {
    return (body_->start(edge) ? 1 : 0) + (body_->end(edge) ? 1 : 0);
  }

  [[nodiscard, gnu::always_inline]] NodeUse use(const Member& member) const {
    const EntityKind kind = member.entity.kind();
    const std::uint32_t first = kind == EntityKind::face        ? first_face_
                                : kind == EntityKind::container ? first_container_
                                : kind == EntityKind::edge      ? first_edge_
                                                                : 0;
    return {NodeId(first + member.entity.index()), member.orientation};
  }
  [[nodiscard]] NodeUse use(LoopId loop) const {
    if (wires_.empty()) return {NodeId(first_loop_ + loop.index())};
    if (wires_[loop]) return {NodeId(first_loop_ + wires_[loop].index())};
    return {NodeId(body_->vertex(loop).index()), body_->orientation(loop)};
  }
  [[nodiscard]] NodeUse use(FinId fin) const {
    return {NodeId(first_edge_ + body_->edge(fin).index()), body_->orientation(fin)};
  }

  const Topology* body_;
  // Nodes are the vertices, edges, loops, faces and containers, one table after another.
  std::uint32_t first_edge_ = 0;
  std::uint32_t first_loop_ = 0;
  std::uint32_t first_face_ = 0;
  std::uint32_t first_container_ = 0;
  std::uint32_t compound_ = 0;
  // Both are empty unless some loop is an isolated vertex.
  IdArray<LoopId, WireId> wires_;
  IdArray<WireId, LoopId> loops_;
};

static_assert(ContainmentView<BodyContainment>);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/containment/containment.ipp>
#endif
