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
  no_faces,            ///< a body below a sheet has no faces
  no_wire_edges,       ///< only a wire has wire-frame edges
  no_acorns,           ///< only acorn and minimum bodies have acorns
  no_solid_regions,    ///< only a solid has solid regions
  no_laminar_edges,    ///< a solid is closed
  manifold_edges,      ///< at most two faces meet at an edge
  consistent_faces,    ///< no edge joins a front to a back
  manifold_vertices,   ///< no wire branches, and only the open fans of a sheet touch
  solid_behind_faces,  ///< each face of a solid has solid behind it, and void in front
};

/// Returns the name of the enumerator, such as "no_faces".
constexpr std::string_view to_string(Restriction restriction) {
  constexpr std::array names{"has_content",       "one_vertex",        "no_faces",
                             "no_wire_edges",     "no_acorns",         "no_solid_regions",
                             "no_laminar_edges",  "manifold_edges",    "consistent_faces",
                             "manifold_vertices", "solid_behind_faces"};
  return names[static_cast<std::size_t>(restriction)];
}

/// Returns a phrase that says what a body does wrong when it breaks the restriction.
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

/// A restriction that a body breaks, with the places where it does.
struct BrokenRestriction {
  Restriction restriction = Restriction::has_content;  ///< The rule that is broken.
  std::vector<Entity> entities;  ///< The entities that break it. There are none for `has_content`.
};

/// Returns each restriction of the type `wanted` that a body breaks, with the entities that break
/// it. A general body has no restrictions, and a minimum body keeps those of an acorn body.
std::vector<BrokenRestriction> broken_restrictions(const Topology& body, BodyType wanted);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/body_type/restrictions.ipp>
#endif
