#pragma once

#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/model/body.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace breptopo {

/// The kind of an edge, by how faces use it.
enum class EdgeKind : std::uint8_t {
  wire,          ///< no face uses it
  laminar,       ///< one face ends at it
  normal,        ///< two faces continue each other across it
  seam,          ///< one face continues itself across it
  opposed,       ///< it joins a front to a back
  embedded,      ///< it lies in a face, and bounds nothing
  degenerate,    ///< it has no length
  non_manifold,  ///< more than two faces leave it
};

/// The kind of a vertex, by what meets at it.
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

///@{
/// Returns the name of the enumerator, as it is spelt in code.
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
///@}

/// Returns the kind of an edge, in time that grows with the number of its fins.
EdgeKind edge_kind(const Topology& body, EdgeId edge);

/// Returns the kinds of all vertices, in linear time.
IdArray<VertexId, VertexKind> vertex_kinds(const Topology& body);

/// Returns the kinds of a face's loops, in their order. Fails if the face lacks geometry.
Result<std::vector<LoopKind>> loop_kinds(const Body& body, FaceId face);

/// Returns the faces that have no surface, and then the edges that should have a curve and have
/// none.
std::vector<Entity> without_geometry(const Body& body);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/body/entity_kinds.ipp>
#endif
