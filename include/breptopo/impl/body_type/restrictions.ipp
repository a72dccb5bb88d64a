#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/model/entity_kinds.hpp>
#include <breptopo/model/restrictions.hpp>

#include <map>
#include <utility>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE std::vector<BrokenRestriction> broken_restrictions(const Topology& body,
                                                                   BodyType wanted) {
  using enum Restriction;
  if (wanted == BodyType::general) return {};
  std::map<Restriction, std::vector<Entity>> broken;
  const auto note = [&](bool breaks, Restriction restriction, Entity entity) {
    if (breaks) broken[restriction].push_back(entity);
  };
  const bool solid = wanted == BodyType::solid;
  const bool points = wanted == BodyType::minimum || wanted == BodyType::acorn;
  if ((points && body.vertices().empty()) || (wanted == BodyType::wire && body.edges().empty()) ||
      (wanted >= BodyType::sheet && body.faces().empty())) {
    broken.try_emplace(has_content);
  }
  for (const RegionId region : body.regions()) {
    note(!solid && body.is_solid(region), no_solid_regions, region);
  }
  for (const FaceId face : body.faces()) {
    note(wanted < BodyType::sheet, no_faces, face);
    const bool bounds = body.is_solid(body.region({face, Side::back})) &&
                        !body.is_solid(body.region({face, Side::front}));
    note(solid && !bounds, solid_behind_faces, face);
  }
  for (const EdgeId edge : body.edges()) {
    const EdgeKind kind = edge_kind(body, edge);
    note(body.is_wire(edge) && wanted != BodyType::wire, no_wire_edges, edge);
    note(kind == EdgeKind::laminar && solid, no_laminar_edges, edge);
    note(kind == EdgeKind::non_manifold, manifold_edges, edge);
    note(kind == EdgeKind::opposed, consistent_faces, edge);
  }
  const IdArray<VertexId, VertexKind> kinds = vertex_kinds(body);
  for (const VertexId vertex : body.vertices()) {
    const VertexKind kind = kinds[vertex];
    note(wanted == BodyType::minimum && vertex.index() > 0, one_vertex, vertex);
    note(kind == VertexKind::acorn && !points, no_acorns, vertex);
    note(kind == VertexKind::non_manifold || (solid && kind == VertexKind::pinched),
         manifold_vertices, vertex);
  }
  std::vector<BrokenRestriction> list;
  list.reserve(broken.size());
  for (auto& [restriction, entities] : broken) list.push_back({restriction, std::move(entities)});
  return list;
}

}  // namespace breptopo
