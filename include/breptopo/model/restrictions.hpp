#pragma once

#include <breptopo/model/entity_kinds.hpp>

#include <array>
#include <cstdint>
#include <map>
#include <string_view>
#include <utility>
#include <vector>

namespace breptopo {

/// A rule that some type of body keeps.
enum class Restriction : std::uint8_t {
  has_content,         ///< it has a vertex, an edge or a face, as its dimension needs
  one_vertex,          ///< a minimum body has no second vertex
  no_faces,            ///< below a sheet
  no_wire_edges,       ///< all but a wire
  no_acorns,           ///< all but acorn and minimum bodies
  no_solid_regions,    ///< all but a solid
  no_laminar_edges,    ///< a solid is closed
  manifold_edges,      ///< at most two faces meet at an edge
  consistent_faces,    ///< no edge joins a front to a back
  manifold_vertices,   ///< no wire branches, and only the open fans of a sheet touch
  solid_behind_faces,  ///< each face of a solid has solid behind it, and void in front
};

constexpr std::string_view to_string(Restriction restriction) {
  constexpr std::array names{"has_content",       "one_vertex",        "no_faces",
                             "no_wire_edges",     "no_acorns",         "no_solid_regions",
                             "no_laminar_edges",  "manifold_edges",    "consistent_faces",
                             "manifold_vertices", "solid_behind_faces"};
  return names[static_cast<std::size_t>(restriction)];
}

/// What a body does wrong when it breaks the restriction.
constexpr std::string_view describe(Restriction restriction) {
  constexpr std::array texts{"it has nothing of that dimension",
                             "it has more than one vertex",
                             "it has faces",
                             "it has wire-frame edges",
                             "it has acorn vertices",
                             "it has solid regions",
                             "it has laminar edges",
                             "more than two faces meet at an edge",
                             "neighbouring faces point opposite ways",
                             "a vertex is not manifold",
                             "a face lacks solid behind it or void in front"};
  return texts[static_cast<std::size_t>(restriction)];
}

struct BrokenRestriction {
  Restriction restriction = Restriction::has_content;
  std::vector<Entity> entities;
};

/// Each restriction of the type `wanted` that a body breaks, with the entities that break it. A
/// general body has no restrictions, and a minimum body keeps those of an acorn body.
inline std::vector<BrokenRestriction> broken_restrictions(const Topology& body, BodyType wanted) {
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
