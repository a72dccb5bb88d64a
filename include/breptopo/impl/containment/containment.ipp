#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/model/containment.hpp>

#include <cstddef>
#include <cstdint>

namespace breptopo {

BREPTOPO_INLINE BodyContainment::BodyContainment(const Topology& body) : body_(&body) {
  if (!detail::Access::tables(body).loop_vertices.stored_ids().empty()) number_wires();
  first_edge_ = body.vertices().size();
  first_loop_ = first_edge_ + body.edges().size();
  first_face_ = first_loop_ + (wires_.empty() ? body.loops().size() : loops_.size());
  first_container_ = first_face_ + body.faces().size();
  compound_ = first_container_ + body.containers().size();
}

BREPTOPO_INLINE ShapeKind BodyContainment::kind(NodeId node) const {
  const std::uint32_t index = node.index();
  if (index < first_loop_) return index < first_edge_ ? ShapeKind::vertex : ShapeKind::edge;
  if (index < first_container_) return index < first_face_ ? ShapeKind::wire : ShapeKind::face;
  return index < compound_ ? body_->kind(container(node)) : ShapeKind::compound;
}

BREPTOPO_INLINE std::size_t BodyContainment::child_count(NodeId node) const {
  if (node.index() >= first_container_) return members(node).size();
  if (node.index() >= first_face_) return body_->loops(face(node)).size();
  if (node.index() >= first_loop_) return body_->fins(loop(node)).size();
  if (node.index() < first_edge_) return 0;
  return end_count(edge(node)) + body_->marks(edge(node)).size();
}

BREPTOPO_INLINE NodeUse BodyContainment::child(NodeId node, std::size_t position) const {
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

BREPTOPO_INLINE NodeId BodyContainment::node(Entity entity) const {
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

BREPTOPO_INLINE void BodyContainment::number_wires() {
  for (const LoopId loop : body_->loops()) {
    wires_.push_back(body_->vertex(loop) ? WireId() : loops_.push_back(loop));
  }
}

}  // namespace breptopo
