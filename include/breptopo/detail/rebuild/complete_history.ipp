#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/detail/rebuild/history_inference.hpp>

#include <algorithm>
#include <span>

namespace breptopo::detail {

/// Infers the history of loops and fins from that of faces, edges and vertices.
class LoopLinker {
 public:
  LoopLinker(History& history, const Topology& before, const Topology& after)
      : history_(history), before_(before), after_(after) {}

  void link_loop(LoopId loop) {
    bool copied = true;
    for (const FinId fin : after_.fins(loop)) {
      if (history_.of<FinId>().is_created(fin)) link_fin(fin);
      copied = copied && is_plain_copy(history_, fin);
      for (const FinId old_fin : history_.origins(fin)) history_.link(before_.loop(old_fin), loop);
    }
    for (const VertexId old_vertex : history_.origins(after_.vertex(loop))) {
      for (const LoopId old_loop : before_.loops(old_vertex)) {
        if (comes_from(after_.face(loop), before_.face(old_loop))) history_.link(old_loop, loop);
      }
    }
    const LoopId origin = history_.of<LoopId>().origin(loop);
    if (origin && (!copied || before_.fins(origin).size() != after_.fins(loop).size())) {
      history_.of<LoopId>().mark_modified(loop);
    }
  }

  /// Returns whether a face was turned round, going by the way that it runs along an unchanged
  /// edge.
  [[nodiscard]] bool is_turned(FaceId face) const {
    if (!history_.of<FaceId>().is_modified(face)) return false;
    for (const FinId fin : after_.fins(face)) {
      const FinId origin = history_.of<FinId>().origin(fin);
      if (origin && is_plain_copy(history_, after_.edge(fin)) &&
          is_bounding(after_.orientation(fin))) {
        return before_.orientation(origin) == opposite(after_.orientation(fin));
      }
    }
    return false;
  }

 private:
  [[nodiscard]] bool comes_from(FaceId new_id, FaceId old_id) const {
    const std::span<const FaceId> origins = history_.origins(new_id);
    const std::span<const FaceId> images = history_.images(old_id);
    return origins.size() < images.size() ? std::ranges::find(origins, old_id) != origins.end()
                                          : std::ranges::find(images, new_id) != images.end();
  }

  void link_fin(FinId fin) {
    const FaceId face = after_.face(fin);
    for (const EdgeId old_edge : history_.origins(after_.edge(fin))) {
      for (const FinId old_fin : before_.fins(old_edge)) {
        const bool other_half_of_seam = after_.is_seam(after_.edge(fin)) &&
                                        before_.orientation(old_fin) != after_.orientation(fin);
        if (other_half_of_seam || !comes_from(face, before_.face(old_fin))) continue;
        history_.link(old_fin, fin,
                      is_plain_copy(history_, after_.edge(fin)) ? Fate::kept : Fate::modified);
      }
    }
  }

  History& history_;
  const Topology& before_;
  const Topology& after_;
};

BREPTOPO_INLINE void resize_history(History& history, const Topology& before,
                                    const Topology& after) {
  History::for_each_kind([&]<Identifier I>(I) {
    history.of<I>().resize(ids_of<I>(before).size(), ids_of<I>(after).size());
  });
}

BREPTOPO_INLINE void complete_history(History& history, const Topology& before,
                                      const Topology& after) {
  resize_history(history, before, after);
  LoopLinker loops(history, before, after);
  for (const LoopId loop : after.loops()) {
    if (history.of<LoopId>().is_created(loop)) loops.link_loop(loop);
  }
  HistoryInference(before).run(after, history, [&](FaceId face) { return loops.is_turned(face); });
}

}  // namespace breptopo::detail
