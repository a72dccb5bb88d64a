#pragma once

#include <breptopo/detail/rebuild/draft.hpp>
#include <breptopo/model/edited.hpp>

#include <span>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::editing {

struct Door;

}  // namespace detail::editing

/// What a BodyEditor finishes into.
struct FinishedBody : EditedBody {
  History numbering;  ///< from the editor's ids to those of `body`
};

/// A working copy of a body, which the Euler operators change step by step.
///
/// It begins with the ids of its body, and an id stays good until its entity is killed. It holds no
/// shells or regions: `finish` derives them. Queries need ids that it `contains`, and their spans
/// last until the next change.
class BodyEditor {
 public:
  explicit BodyEditor(Body body = {}) : source_(std::move(body)), draft_(source_) {}

  /// The body that it began with.
  [[nodiscard]] const Body& source() const { return source_; }

  template <Identifier I>
  [[nodiscard]] bool contains(I id) const {
    return draft_.rows<I>().contains(id) && draft_.rows<I>()[id].alive;
  }
  /// The faces, loops, fins, edges or vertices that it holds now.
  template <Identifier I>
  [[nodiscard]] std::vector<I> all() const {
    std::vector<I> ids;
    for (const I id : draft_.rows<I>().ids()) {
      if (contains(id)) ids.push_back(id);
    }
    return ids;
  }

  // These read as in a Body, except that a fin which bounds nothing has a loop to itself, and the
  // fins of an edge are in no order.

  std::span<const LoopId> loops(FaceId face) const { return draft_.faces[face].loops; }
  FaceId face(LoopId loop) const { return draft_.loops[loop].face; }
  std::vector<FinId> fins(LoopId loop) const { return draft_.cycle(draft_.loops[loop].first); }
  VertexId vertex(LoopId loop) const { return draft_.loops[loop].vertex; }
  LoopId loop(FinId fin) const { return draft_.fins[fin].loop; }
  FaceId face(FinId fin) const { return draft_.face(fin); }
  EdgeId edge(FinId fin) const { return draft_.fins[fin].edge; }
  Orientation orientation(FinId fin) const { return draft_.fins[fin].orientation; }
  VertexId start(FinId fin) const { return draft_.start(fin); }
  FinId next(FinId fin) const { return draft_.fins[fin].next; }
  FinId previous(FinId fin) const { return draft_.fins[fin].previous; }
  std::span<const FinId> fins(EdgeId edge) const { return draft_.edges[edge].fins; }
  VertexId start(EdgeId edge) const { return draft_.edges[edge].start; }
  VertexId end(EdgeId edge) const { return draft_.edges[edge].end; }
  bool is_degenerate(EdgeId edge) const { return draft_.edges[edge].degenerate; }
  std::span<const EdgeId> edges(VertexId vertex) const { return draft_.vertices[vertex].edges; }
  std::span<const LoopId> loops(VertexId vertex) const { return draft_.vertices[vertex].loops; }

  const Vec3& point(VertexId vertex) const { return draft_.vertices[vertex].point; }
  const BoundedCurve& path(EdgeId edge) const { return draft_.edges[edge].path; }
  const Surface& surface(FaceId face) const { return draft_.faces[face].surface; }
  bool is_reversed(FaceId face) const { return draft_.faces[face].reversed; }
  double tolerance(VertexId vertex) const { return draft_.vertices[vertex].tolerance; }
  double tolerance(EdgeId edge) const { return draft_.edges[edge].tolerance; }

  /// The body as it now stands, and its History from the source. It is refused, with the editor's
  /// ids, if `check` finds a fault or a solid region is open; editing can go on either way.
  Result<FinishedBody> finish() const;

 private:
  friend struct detail::editing::Door;

  Body source_;
  detail::editing::Draft draft_;
};

/// The one door to an editor's rows, for the operators.
struct detail::editing::Door {
  static Draft& draft(BodyEditor& editor) { return editor.draft_; }
  static const Draft& draft(const BodyEditor& editor) { return editor.draft_; }
};

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/euler/body_editor.ipp>
#endif
