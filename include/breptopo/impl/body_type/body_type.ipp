#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/fans.hpp>
#include <breptopo/model/body_type.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace breptopo {
namespace detail {

/// Returns the type that the body has unless something makes it general.
inline BodyType highest_type(const Topology& body) {
  if (has_solid_region(body)) return BodyType::solid;
  if (!body.faces().empty()) return BodyType::sheet;
  if (!body.edges().empty()) return BodyType::wire;
  if (body.vertices().empty()) return BodyType::empty;
  return body.vertices().size() == 1 ? BodyType::minimum : BodyType::acorn;
}

}  // namespace detail

BREPTOPO_INLINE std::vector<GeneralFeature> general_features(const Topology& body) {
  using enum Generality;
  std::vector<GeneralFeature> features;
  for (int kind = 0; kind <= static_cast<int>(wire_in_solid); ++kind) {
    features.push_back({static_cast<Generality>(kind), {}});
  }
  const auto note = [&](Generality kind, Entity entity) {
    features[static_cast<std::size_t>(kind)].entities.push_back(entity);
  };
  const BodyType highest = detail::highest_type(body);

  for (const FaceId face : body.faces()) {
    const bool behind = body.is_solid(body.region({face, Side::back}));
    const bool ahead = body.is_solid(body.region({face, Side::front}));
    if (ahead) note(behind ? solid_internal_face : opposed_faces, face);
    if (!ahead && !behind && highest == BodyType::solid) note(mixed_dimension, face);
  }
  for (const EdgeId edge : body.edges()) {
    if (body.is_wire(edge) || body.is_degenerate(edge)) continue;
    const FinId fin = body.fin(edge);
    const FinId other = body.radial(fin);
    if (wing_count(body, edge) > 2) {
      note(non_manifold_edge, edge);
    } else if (other != fin && is_bounding(body.orientation(fin)) &&
               body.orientation(other) == body.orientation(fin)) {
      note(opposed_faces, edge);
    }
  }
  detail::FanCounter counter(body);
  for (const VertexId vertex : body.vertices()) {
    if (!detail::is_manifold_at(body, vertex, counter)) note(non_manifold_vertex, vertex);
  }
  for (const ShellId shell : body.shells()) {
    const auto note_loose = [&](Entity entity, BodyType own) {
      if (highest > own) note(mixed_dimension, entity);
      if (body.is_solid(body.region(shell))) note(wire_in_solid, entity);
    };
    for (const EdgeId edge : body.wire_edges(shell)) note_loose(edge, BodyType::wire);
    if (body.acorn(shell)) note_loose(body.acorn(shell), BodyType::acorn);
  }
  std::erase_if(features, [](const GeneralFeature& feature) { return feature.entities.empty(); });
  return features;
}

BREPTOPO_INLINE BodyType body_type(const Topology& body) {
  const bool general =
      detail::Access::tables(body).marked_general || !general_features(body).empty();
  return general ? BodyType::general : detail::highest_type(body);
}

BREPTOPO_INLINE bool has_solid_region(const Topology& body) {
  return std::ranges::any_of(body.regions(), [&](RegionId id) { return body.is_solid(id); });
}

}  // namespace breptopo
