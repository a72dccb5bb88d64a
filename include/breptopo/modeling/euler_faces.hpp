#pragma once

// The Euler operators on faces and their loops. An operator that is refused leaves the editor as it
// was. None looks at geometry, so the caller gives holes to the right face with `move_loop`.

#include <breptopo/modeling/body_editor.hpp>

#include <cstdint>
#include <vector>

namespace breptopo::euler {

/// A place where an edge can end in a face: the start of a fin, or an isolated vertex.
struct Corner {
  /// Makes a null corner, which every operator refuses.
  Corner() = default;
  /// Makes the corner at the start of a fin.
  Corner(FinId leaving) : fin(leaving) {}
  /// Makes the corner at a loop that is an isolated vertex.
  Corner(LoopId isolated) : loop(isolated) {}
  /// Returns whether two corners have the same fin and loop.
  friend bool operator==(const Corner&, const Corner&) = default;

  FinId fin;    ///< the fin that leaves the corner, or null at an isolated vertex
  LoopId loop;  ///< the loop of an isolated vertex; it is read only if `fin` is null
};

/// A side of an edge, seen from the front of its face.
enum class Hand : std::uint8_t {
  left,  ///< the side on which a forward fin has its face
  right  ///< the side on which a reversed fin has its face
};

/// The entities that an operator makes when it splits a face.
struct EdgeAndFace {
  EdgeId edge;  ///< the new edge, between the old face and the new one
  FaceId face;  ///< the new face
};

/// Makes a face on edges that exist. Each loop runs from head to tail, with the face on its left.
/// With no surface it is a rubber face.
Result<FaceId> make_face(BodyEditor& editor, const std::vector<std::vector<EdgeUse>>& loops,
                         const Surface& surface = {}, bool reversed = false);

/// Kills a face, and leaves its edges and vertices. Only its degenerate edges go with it.
Result<void> kill_face(BodyEditor& editor, FaceId face);

/// Makes a vertex a loop of its own in a face.
Result<LoopId> make_loop(BodyEditor& editor, FaceId face, VertexId vertex);

/// Kills a loop that is an isolated vertex, and leaves the vertex.
Result<void> kill_loop(BodyEditor& editor, LoopId loop);

/// Joins two loops of one face by a new edge, which has the face on both sides.
Result<EdgeId> make_edge_kill_loop(BodyEditor& editor, Corner from, Corner to,
                                   const BoundedCurve& path = {});

/// Kills an edge that one loop runs along both ways. Returns the new loop, at the edge's end.
Result<LoopId> kill_edge_make_loop(BodyEditor& editor, EdgeId edge);

/// Splits a face by a new edge between two corners of one loop. The new face shares the surface,
/// lies on the given side of the edge, and has one loop: the edge alone, if the corners are one.
Result<EdgeAndFace> make_edge_face(BodyEditor& editor, Corner from, Corner to,
                                   const BoundedCurve& path = {}, Hand side = Hand::left);

/// Splits a face by a new ring edge. The new face shares the surface, and lies on the ring's left.
Result<EdgeAndFace> make_ring_face(BodyEditor& editor, FaceId face, const BoundedCurve& path = {});

/// Kills an edge or ring between two faces, and returns the older, which takes the place of both.
Result<FaceId> kill_edge_face(BodyEditor& editor, EdgeId edge);

/// Moves a loop out of its face into a new one on the same surface. That cuts a handle, or splits a
/// shell in two.
Result<FaceId> make_face_kill_hole(BodyEditor& editor, LoopId loop);

/// Kills a face and gives its loops to another. That makes a handle, or joins two shells.
Result<void> kill_face_make_hole(BodyEditor& editor, FaceId face, FaceId into);

/// Gives a loop to another face.
Result<void> move_loop(BodyEditor& editor, LoopId loop, FaceId face);

}  // namespace breptopo::euler

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/euler/euler_faces.ipp>
#endif
