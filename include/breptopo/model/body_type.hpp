#pragma once

#include <breptopo/model/detail/fans.hpp>
#include <breptopo/model/topology.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace breptopo {

/// A minimum body is one lone vertex, and an acorn body several.
enum class BodyType : std::uint8_t { empty, minimum, acorn, wire, sheet, solid, general };

/// What keeps a body from being a manifold one.
enum class Generality : std::uint8_t {
  non_manifold_edge,    ///< more than two faces meet at it
  non_manifold_vertex,  ///< a wire branches at it, or things touch only there
  opposed_faces,        ///< an edge joins a front to a back, or a face has its solid in front
  solid_internal_face,  ///< it has solid on both sides
  mixed_dimension,      ///< a face, edge or vertex bounds nothing, in a body of higher dimension
  wire_in_solid,        ///< a wire-frame edge or an acorn lies in a solid region
};

struct GeneralFeature {
  Generality kind = Generality::non_manifold_edge;
  std::vector<Entity> entities;
};

constexpr std::string_view to_string(BodyType type) {
  constexpr std::array names{"empty", "minimum", "acorn", "wire", "sheet", "solid", "general"};
  return names[static_cast<std::size_t>(type)];
}

constexpr std::string_view to_string(Generality kind) {
  constexpr std::array names{"non_manifold_edge",   "non_manifold_vertex", "opposed_faces",
                             "solid_internal_face", "mixed_dimension",     "wire_in_solid"};
  return names[static_cast<std::size_t>(kind)];
}

namespace detail {

/// The type that the body has unless something makes it general.
inline BodyType highest_type(const Topology& body) {
  const auto is_solid = [&](RegionId region) { return body.is_solid(region); };
  if (std::ranges::any_of(body.regions(), is_solid)) return BodyType::solid;
  if (!body.faces().empty()) return BodyType::sheet;
  if (!body.edges().empty()) return BodyType::wire;
  if (body.vertices().empty()) return BodyType::empty;
  return body.vertices().size() == 1 ? BodyType::minimum : BodyType::acorn;
}

/// Only the open fans of a sheet may touch at a vertex.
inline bool is_manifold_at(const Topology& body, VertexId vertex, FanCounter& counter) {
  const auto is_wire = [&](EdgeId edge) { return body.is_wire(edge); };
  const auto wires = std::ranges::count_if(body.edges(vertex), is_wire) +
                     2 * std::ranges::count_if(body.marked_edges(vertex), is_wire);
  const FanCounter::Fans fans = counter.at(vertex);
  if (fans.count == 0) return wires <= 2;
  return wires == 0 && (fans.count == 1 || fans.closed == 0);
}

}  // namespace detail

/// Each kind of generality that a body has, with the entities that show it.
inline std::vector<GeneralFeature> general_features(const Topology& body) {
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

/// The type that a body's topology gives it, unless it was set to be general. Takes linear time.
inline BodyType body_type(const Topology& body) {
  const bool general =
      detail::Access::tables(body).marked_general || !general_features(body).empty();
  return general ? BodyType::general : detail::highest_type(body);
}

}  // namespace breptopo
