#pragma once

// Where the topology joins the faces, edges and vertices of one body.

#include <breptopo/model/body.hpp>

namespace breptopo::detail::query {

/// Returns whether a vertex or an edge is `whole`, or belongs to that edge or face.
bool is_part_of(const Body& body, Entity part, Entity whole);

/// Returns whether two faces, edges or vertices have an edge or a vertex in common.
bool are_joined(const Body& body, Entity a, Entity b);

/// Returns whether the point of an edge at `t` lies at a vertex that `other` has too.
bool is_at_joint(const Body& body, EdgeId edge, double t, Entity other, double tolerance);

}  // namespace breptopo::detail::query

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/query/joints.ipp>
#endif
