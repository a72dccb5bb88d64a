#pragma once

// All the Euler operators: the primitive ones, and those that are made of several.

#include <breptopo/modeling/euler_edges.hpp>
#include <breptopo/modeling/euler_faces.hpp>

namespace breptopo::euler {

/// Makes a wire-frame edge from a vertex to a new one, which is the edge's end.
Result<EdgeId> make_edge_vertex(BodyEditor& editor, VertexId from, const Vec3& point,
                                const BoundedCurve& path = {});

/// Makes an edge from a corner into its face, to a new vertex which is the edge's end.
Result<EdgeId> make_edge_vertex(BodyEditor& editor, Corner from, const Vec3& point,
                                const BoundedCurve& path = {});

/// Kills a vertex and its edge, on a wire or in a face. It fails if anything else uses the vertex.
Result<void> kill_edge_vertex(BodyEditor& editor, VertexId tip);

/// Attaches a surface to a face. A null surface makes it a rubber face. `reversed` says that the
/// front of the face opposes the surface's own normal.
Result<void> set_surface(BodyEditor& editor, FaceId face, const Surface& surface,
                         bool reversed = false);

/// Makes a loop run the other way.
Result<void> reverse_loop(BodyEditor& editor, LoopId loop);

/// Declares that the region on this side of a face is solid. The pieces of the face inherit that.
Result<void> fill(BodyEditor& editor, FaceSide side);

}  // namespace breptopo::euler

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/euler/euler.ipp>
#endif
