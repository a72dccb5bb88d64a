#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/fans.hpp>
#include <breptopo/model/entity_kinds.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <cstddef>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE EdgeKind edge_kind(const Topology& body, EdgeId edge) {
  if (body.is_degenerate(edge)) return EdgeKind::degenerate;
  if (body.is_wire(edge)) return EdgeKind::wire;
  if (wing_count(body, edge) > 2) return EdgeKind::non_manifold;
  int forward = 0;
  int reversed = 0;
  for (const FinId fin : body.fins(edge)) {
    forward += body.orientation(fin) == Orientation::forward ? 1 : 0;
    reversed += body.orientation(fin) == Orientation::reversed ? 1 : 0;
  }
  if (forward + reversed == 0) return EdgeKind::embedded;
  if (forward + reversed == 1) return EdgeKind::laminar;
  if (forward != reversed) return EdgeKind::opposed;
  return body.is_seam(edge) ? EdgeKind::seam : EdgeKind::normal;
}

BREPTOPO_INLINE IdArray<VertexId, VertexKind> vertex_kinds(const Topology& body) {
  using enum VertexKind;
  detail::FanCounter counter(body);
  const auto kind_of = [&](VertexId vertex) {
    if (!detail::is_manifold_at(body, vertex, counter)) return non_manifold;
    const std::size_t ends = body.edges(vertex).size() + 2 * body.marked_edges(vertex).size();
    const detail::FanCounter::Fans fans = counter.at(vertex);
    if (ends == 0) return fans.count == 0 ? acorn : isolated;
    if (fans.count == 0) return ends == 1 ? wire_end : wire;
    if (fans.count > 1) return pinched;
    return fans.closed == 1 ? normal : laminar;
  };
  IdArray<VertexId, VertexKind> kinds;
  for (const VertexId vertex : body.vertices()) kinds.push_back(kind_of(vertex));
  return kinds;
}

BREPTOPO_INLINE Result<std::vector<LoopKind>> loop_kinds(const Body& body, FaceId face) {
  const Result<FaceDomain> domain = face_domain(body, face);
  if (!domain) return domain.error();
  std::vector<LoopKind> kinds(body.loops(face).size());
  for (std::size_t i = 0; i < kinds.size(); ++i) kinds[i] = domain->loop_kind(i);
  return kinds;
}

BREPTOPO_INLINE std::vector<Entity> without_geometry(const Body& body) {
  std::vector<Entity> entities;
  for (const FaceId face : body.faces()) {
    if (!body.surface(face)) entities.emplace_back(face);
  }
  for (const EdgeId edge : body.edges()) {
    if (!body.curve(edge) && !body.is_degenerate(edge)) entities.emplace_back(edge);
  }
  return entities;
}

}  // namespace breptopo
