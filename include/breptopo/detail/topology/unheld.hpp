#pragma once

#include <breptopo/model/topology.hpp>

#include <cstdint>
#include <span>

namespace breptopo::detail {

/// Visits every container, face, wire-frame edge and acorn that is neither a member nor a root.
template <class Visit>
void for_each_unheld(const Topology& body, Visit visit) {
  const Tables& tables = Access::tables(body);
  IdArray<ContainerId, bool> held_containers(body.containers().size());
  IdArray<FaceId, std::uint8_t> held_faces(body.faces().size());
  IdArray<EdgeId, bool> held_edges(body.edges().size());
  IdArray<VertexId, bool> held_vertices(body.vertices().size());
  for (const std::span<const Member> members : {tables.container_members.values(), body.roots()}) {
    for (const Member& member : members) {
      if (const auto face = member.entity.as<FaceId>()) {
        held_faces[face] = 1;
      } else if (const auto container = member.entity.as<ContainerId>()) {
        held_containers[container] = true;
      } else if (const auto edge = member.entity.as<EdgeId>()) {
        held_edges[edge] = true;
      } else {
        held_vertices[member.entity.as<VertexId>()] = true;
      }
    }
  }
  const auto offer = [&](auto id, const auto& held) {
    if (!held[id]) visit(id);
  };
  for (const ContainerId container : body.containers()) offer(container, held_containers);
  for (const FaceId face : body.faces()) offer(face, held_faces);
  for (const ShellId shell : body.shells()) {
    for (const EdgeId edge : body.wire_edges(shell)) offer(edge, held_edges);
    if (body.acorn(shell)) offer(body.acorn(shell), held_vertices);
  }
}

}  // namespace breptopo::detail
