#pragma once

#include <breptopo/detail/topology/fans.hpp>
#include <breptopo/model/topology.hpp>

#include <array>
#include <cstddef>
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
BodyType highest_type(const Topology& body);

/// Only the open fans of a sheet may touch at a vertex.
bool is_manifold_at(const Topology& body, VertexId vertex, FanCounter& counter);

}  // namespace detail

/// Each kind of generality that a body has, with the entities that show it.
std::vector<GeneralFeature> general_features(const Topology& body);

/// The type that a body's topology gives it, unless it was set to be general. Takes linear time.
BodyType body_type(const Topology& body);

/// Returns whether any region of a body is solid, as in a solid and in some general bodies.
bool has_solid_region(const Topology& body);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/body_type/body_type.ipp>
#endif
