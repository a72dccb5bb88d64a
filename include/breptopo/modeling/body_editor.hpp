#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/detail/rebuild/draft.hpp>
#include <breptopo/model/edited.hpp>

#include <span>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::editing {

struct EditorAccess;

}  // namespace detail::editing

/// The result of `BodyEditor::finish`.
struct FinishedBody : EditedBody {
  History numbering;  ///< the map from the editor's ids to those of `body`
};

/// A working copy of a body, which the Euler operators change step by step.
///
/// It begins with the ids of its body, and an id stays valid until its entity is killed. It holds
/// no shells or regions: `finish` derives them. Queries need ids that it `contains`, and their
/// spans last until the next change.
class BodyEditor {
 public:
  /// Starts to edit `body`. The tolerances decide which points coincide and which geometry fits.
  explicit BodyEditor(Body body = {}, const Tolerances& tolerances = {})
      : source_(std::move(body)), draft_(source_), tolerances_(tolerances) {}

  /// Returns the body that the editor began with.
  [[nodiscard]] const Body& source() const { return source_; }
  /// Returns the tolerances that the operators and `finish` use.
  [[nodiscard]] const Tolerances& tolerances() const { return tolerances_; }

  /// Returns whether the editor has this face, loop, fin, edge or vertex, and it is not killed.
  template <Identifier I>
  [[nodiscard]] bool contains(I id) const {
    return draft_.rows<I>().contains(id) && draft_.rows<I>()[id].alive;
  }
  /// Returns the faces, loops, fins, edges or vertices that the editor contains, by rising id.
  template <Identifier I>
  [[nodiscard]] std::vector<I> all() const {
    std::vector<I> ids;
    for (const I id : draft_.rows<I>().ids()) {
      if (contains(id)) ids.push_back(id);
    }
    return ids;
  }

  /// Returns the loops of a face. Unlike in a Body, a fin that bounds nothing has its own loop.
  std::span<const LoopId> loops(FaceId face) const { return draft_.faces[face].loops; }
  /// Returns the face that a loop belongs to.
  FaceId face(LoopId loop) const { return draft_.loops[loop].face; }
  /// Returns the fins of a loop in order. An isolated vertex has none.
  std::vector<FinId> fins(LoopId loop) const { return draft_.cycle(draft_.loops[loop].first); }
  /// Returns the vertex of a loop that is an isolated vertex, or else null.
  VertexId vertex(LoopId loop) const { return draft_.loops[loop].vertex; }
  /// Returns the loop that a fin belongs to.
  LoopId loop(FinId fin) const { return draft_.fins[fin].loop; }
  /// Returns the face that a fin belongs to.
  FaceId face(FinId fin) const { return draft_.face(fin); }
  /// Returns the edge that a fin uses.
  EdgeId edge(FinId fin) const { return draft_.fins[fin].edge; }
  /// Returns how a fin runs relative to its edge.
  Orientation orientation(FinId fin) const { return draft_.fins[fin].orientation; }
  /// Returns the vertex at which a fin starts, or null on a ring edge.
  VertexId start(FinId fin) const { return draft_.start(fin); }
  /// Returns the fin after this one in its loop.
  FinId next(FinId fin) const { return draft_.fins[fin].next; }
  /// Returns the fin before this one in its loop.
  FinId previous(FinId fin) const { return draft_.fins[fin].previous; }
  /// Returns the fins of an edge. Unlike in a Body, they are in no particular order.
  std::span<const FinId> fins(EdgeId edge) const { return draft_.edges[edge].fins; }
  /// Returns the vertex at which an edge starts, or null for a ring.
  VertexId start(EdgeId edge) const { return draft_.edges[edge].start; }
  /// Returns the vertex at which an edge ends, or null for a ring.
  VertexId end(EdgeId edge) const { return draft_.edges[edge].end; }
  /// Returns whether an edge has no length, as at the pole of a surface.
  bool is_degenerate(EdgeId edge) const { return draft_.edges[edge].degenerate; }
  /// Returns the edges that end at a vertex. A closed edge is listed twice.
  std::span<const EdgeId> edges(VertexId vertex) const { return draft_.vertices[vertex].edges; }
  /// Returns the loops that consist of this vertex alone.
  std::span<const LoopId> loops(VertexId vertex) const { return draft_.vertices[vertex].loops; }

  /// Returns the position of a vertex.
  const Vec3& point(VertexId vertex) const { return draft_.vertices[vertex].point; }
  /// Returns the curve and interval of an edge. The curve is null if the edge has none.
  const BoundedCurve& path(EdgeId edge) const { return draft_.edges[edge].path; }
  /// Returns the surface of a face, which is null for a rubber face.
  const Surface& surface(FaceId face) const { return draft_.faces[face].surface; }
  /// Returns whether the front of a face opposes the normal of its surface.
  bool is_reversed(FaceId face) const { return draft_.faces[face].reversed; }
  /// Returns the distance by which a vertex may miss its curves and surfaces.
  double tolerance(VertexId vertex) const { return draft_.vertices[vertex].tolerance; }
  /// Returns the distance by which an edge may miss its surfaces.
  double tolerance(EdgeId edge) const { return draft_.edges[edge].tolerance; }

  /// Returns the edited body, and its History from the source. It fails if `check` finds a fault or
  /// a solid region is open, and the error then has the editor's ids. Editing can go on in both
  /// cases.
  Result<FinishedBody> finish() const;

 private:
  friend struct detail::editing::EditorAccess;

  Body source_;
  detail::editing::Draft draft_;
  Tolerances tolerances_;
};

/// @cond
/// Gives the operators access to the draft of an editor.
struct detail::editing::EditorAccess {
  static Draft& draft(BodyEditor& editor) { return editor.draft_; }
  static const Draft& draft(const BodyEditor& editor) { return editor.draft_; }
};
/// @endcond

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/euler/body_editor.ipp>
#endif
