#pragma once

// The Euler operators on vertices, wire-frame edges and the insides of edges. An operator that is
// refused leaves the editor as it was. Whether the geometry fits is checked by `finish`.

#include <breptopo/modeling/body_editor.hpp>

namespace breptopo::euler {

/// Makes an acorn vertex: one that no edge or face uses. The point must be finite.
Result<VertexId> make_vertex(BodyEditor& editor, const Vec3& point);

/// Kills an acorn vertex. It fails if the vertex is in use.
Result<void> kill_vertex(BodyEditor& editor, VertexId vertex);

/// Makes a wire-frame edge, which joins two components or closes a cycle. With two null vertices it
/// is a ring.
Result<EdgeId> make_edge(BodyEditor& editor, VertexId start, VertexId end,
                         const BoundedCurve& path = {});

/// Kills a wire-frame edge, and leaves its vertices. It fails if a face uses the edge.
Result<void> kill_edge(BodyEditor& editor, EdgeId edge);

/// Puts a vertex at the point of an edge that is nearest to `point`. The edge then ends there, and
/// a new one on the same curve starts there. A ring just gains the vertex, unless its curve is not
/// periodic: then it gains one at its start too.
Result<VertexId> split_edge(BodyEditor& editor, EdgeId edge, const Vec3& point);

/// Kills a vertex between two edges that share their curve and faces, and returns the one that
/// takes the place of both. A closed edge becomes a ring.
Result<EdgeId> join_edges(BodyEditor& editor, VertexId vertex);

/// Moves a vertex. Its edges keep their curves.
Result<void> set_point(BodyEditor& editor, VertexId vertex, const Vec3& point);

/// Attaches a curve to an edge. A null curve removes the edge's own. It fails on a degenerate edge.
Result<void> set_curve(BodyEditor& editor, EdgeId edge, const BoundedCurve& path);

}  // namespace breptopo::euler

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/euler/euler_edges.ipp>
#endif
