#pragma once

#include <breptopo/model/body_type.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace breptopo {

/// How faces use an edge.
enum class EdgeKind : std::uint8_t {
  wire,          ///< no face does
  laminar,       ///< one face ends at it
  normal,        ///< two faces continue each other across it
  seam,          ///< one face continues itself across it
  opposed,       ///< it joins a front to a back
  embedded,      ///< it lies in a face, and bounds nothing
  degenerate,    ///< it has no length
  non_manifold,  ///< more than two faces leave it
};

/// What meets at a vertex.
enum class VertexKind : std::uint8_t {
  acorn,         ///< nothing
  isolated,      ///< one face, in which it is a loop of its own
  wire_end,      ///< one wire-frame edge
  wire,          ///< two ends of wire-frame edges
  laminar,       ///< one open fan of faces
  normal,        ///< one closed fan of faces
  pinched,       ///< several open fans, which a sheet allows
  non_manifold,  ///< anything else
};

constexpr std::string_view to_string(EdgeKind kind) {
  constexpr std::array names{"wire",    "laminar",  "normal",     "seam",
                             "opposed", "embedded", "degenerate", "non_manifold"};
  return names[static_cast<std::size_t>(kind)];
}

constexpr std::string_view to_string(VertexKind kind) {
  constexpr std::array names{"acorn",   "isolated", "wire_end", "wire",
                             "laminar", "normal",   "pinched",  "non_manifold"};
  return names[static_cast<std::size_t>(kind)];
}

constexpr std::string_view to_string(LoopKind kind) {
  constexpr std::array names{"outer", "inner", "winding", "point", "embedded"};
  return names[static_cast<std::size_t>(kind)];
}

inline EdgeKind edge_kind(const Topology& body, EdgeId edge) {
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

/// The kinds of all vertices, in linear time.
inline IdArray<VertexId, VertexKind> vertex_kinds(const Topology& body) {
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

/// The kinds of a face's loops, in their order. Fails if the face lacks geometry.
inline Result<std::vector<LoopKind>> loop_kinds(const Body& body, FaceId face) {
  const Result<FaceDomain> domain = face_domain(body, face);
  if (!domain) return domain.error();
  std::vector<LoopKind> kinds(body.loops(face).size());
  for (std::size_t i = 0; i < kinds.size(); ++i) kinds[i] = domain->loop_kind(i);
  return kinds;
}

/// The faces that have no surface, and then the edges that should have a curve and have none.
inline std::vector<Entity> without_geometry(const Body& body) {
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
