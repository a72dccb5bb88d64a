#pragma once

#include <breptopo/model/topology.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace breptopo {

/// The type of a body, by its dimension and by whether it is manifold.
enum class BodyType : std::uint8_t {
  empty,    ///< it has no vertex, edge or face
  minimum,  ///< it is one lone vertex
  acorn,    ///< it is several lone vertices
  wire,     ///< it has edges and no faces
  sheet,    ///< it has faces and no solid region
  solid,    ///< each face has solid behind it and void in front
  general,  ///< it has some Generality, or was set to be general
};

/// A reason why a body is general and not manifold.
enum class Generality : std::uint8_t {
  non_manifold_edge,    ///< more than two faces meet at it
  non_manifold_vertex,  ///< a wire branches at it, or things touch only there
  opposed_faces,        ///< an edge joins a front to a back, or a face has its solid in front
  solid_internal_face,  ///< it has solid on both sides
  mixed_dimension,      ///< a face, edge or vertex bounds nothing, in a body of higher dimension
  wire_in_solid,        ///< a wire-frame edge or an acorn lies in a solid region
};

/// One kind of generality, with the places where a body has it.
struct GeneralFeature {
  Generality kind = Generality::non_manifold_edge;  ///< The reason that the entities share.
  std::vector<Entity> entities;                     ///< The faces, edges or vertices that show it.
};

/// Returns the name of the enumerator, such as "sheet".
constexpr std::string_view to_string(BodyType type) {
  constexpr std::array names{"empty", "minimum", "acorn", "wire", "sheet", "solid", "general"};
  return names[static_cast<std::size_t>(type)];
}

/// Returns the name of the enumerator, such as "opposed_faces".
constexpr std::string_view to_string(Generality kind) {
  constexpr std::array names{"non_manifold_edge",   "non_manifold_vertex", "opposed_faces",
                             "solid_internal_face", "mixed_dimension",     "wire_in_solid"};
  return names[static_cast<std::size_t>(kind)];
}

/// Returns each kind of generality that a body has, with the entities that show it.
std::vector<GeneralFeature> general_features(const Topology& body);

/// Returns the type that a body's topology gives it, unless it was set to be general. Takes linear
/// time.
BodyType body_type(const Topology& body);

/// Returns whether any region of a body is solid, as in a solid and in some general bodies.
bool has_solid_region(const Topology& body);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/body_type/body_type.ipp>
#endif
