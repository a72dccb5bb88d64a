#pragma once

#include <breptopo/model/body_type.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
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
std::vector<BrokenRestriction> broken_restrictions(const Topology& body, BodyType wanted);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/body_type/restrictions.ipp>
#endif
