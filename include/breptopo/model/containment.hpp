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
  explicit BodyContainment(const Topology& body) : body_(&body) {
    if (!detail::Access::tables(body).loop_vertices.stored_ids().empty()) number_wires();
    first_edge_ = body.vertices().size();
    first_loop_ = first_edge_ + body.edges().size();
    first_face_ = first_loop_ + (wires_.empty() ? body.loops().size() : loops_.size());
    first_container_ = first_face_ + body.faces().size();
    compound_ = first_container_ + body.containers().size();
  }

  [[nodiscard]] IdRange<NodeId> nodes() const {
    return IdRange<NodeId>(compound_ + (body_->roots().size() == 1 ? 0 : 1));
  }
  [[nodiscard]] NodeUse root() const {
    return body_->roots().size() == 1 ? use(body_->roots().front()) : NodeUse{NodeId(compound_)};
  }
  [[nodiscard]] ShapeKind kind(NodeId node) const {
    const std::uint32_t index = node.index();
    if (index < first_loop_) return index < first_edge_ ? ShapeKind::vertex : ShapeKind::edge;
    if (index < first_container_) return index < first_face_ ? ShapeKind::wire : ShapeKind::face;
    return index < compound_ ? body_->kind(container(node)) : ShapeKind::compound;
  }

  [[nodiscard]] std::size_t child_count(NodeId node) const {
    if (node.index() >= first_container_) return members(node).size();
    if (node.index() >= first_face_) return body_->loops(face(node)).size();
    if (node.index() >= first_loop_) return body_->fins(loop(node)).size();
    if (node.index() < first_edge_) return 0;
    return end_count(edge(node)) + body_->marks(edge(node)).size();
  }

  /// An edge has its start forward, its end reversed, and then its marks.
  [[nodiscard]] NodeUse child(NodeId node, std::size_t position) const {
    if (node.index() >= first_container_) return use(members(node)[position]);
    if (node.index() >= first_face_) return use(body_->loops(face(node))[position]);
    if (node.index() >= first_loop_) return use(body_->fins(loop(node))[position]);
    const EdgeId own = edge(node);
    if (position >= end_count(own)) {
      const Mark& mark = body_->marks(own)[position - end_count(own)];
      return {NodeId(mark.vertex.index()), mark.orientation};
    }
    if (position == 0 && body_->start(own)) return {NodeId(body_->start(own).index())};
    return {NodeId(body_->end(own).index()), Orientation::reversed};
  }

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

  [[nodiscard]] static Placement placement(PlacementId /*placement*/) {
    return Placement::Identity();
  }

  /// The vertex, edge, loop, face or container that a node is; null for the compound of the roots.
  [[nodiscard]] Entity entity(NodeId node) const {
    if (node.index() < first_edge_) return VertexId(node.index());
    if (node.index() < first_loop_) return edge(node);
    if (node.index() < first_face_) return loop(node);
    if (node.index() < first_container_) return face(node);
    return node.index() < compound_ ? Entity(container(node)) : Entity();
  }

  /// The way back. Null for an id that points at nothing, for any other kind of entity, and for a
  /// loop that is an isolated vertex.
  [[nodiscard]] NodeId node(Entity entity) const {
    const auto within = [&](std::uint32_t first, std::uint32_t end) {
      return entity.index() < end - first ? NodeId(first + entity.index()) : NodeId();
    };
    switch (entity.kind()) {
      case EntityKind::vertex:
        return within(0, first_edge_);
      case EntityKind::edge:
        return within(first_edge_, first_loop_);
      case EntityKind::face:
        return within(first_face_, first_container_);
      case EntityKind::container:
        return within(first_container_, compound_);
      case EntityKind::loop: {
        const auto own = entity.as<LoopId>();
        return body_->loops().contains(own) && !body_->vertex(own) ? use(own).node : NodeId();
      }
      default:
        return {};
    }
  }

 private:
  using WireId = Id<struct WireTag>;

  void number_wires() {
    for (const LoopId loop : body_->loops()) {
      wires_.push_back(body_->vertex(loop) ? WireId() : loops_.push_back(loop));
    }
  }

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
