#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/detail/rebuild/draft.hpp>
#include <breptopo/detail/rebuild/entity_writer.hpp>
#include <breptopo/detail/topology/fault_list.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/check.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::editing {

/// Gives the rows of a draft the queries of a Body, so that an EntityWriter can read them.
class DraftSource {
 public:
  explicit DraftSource(const Draft& draft) : draft_(draft) {}

  [[nodiscard]] const Vec3& point(VertexId id) const { return draft_.vertices[id].point; }
  [[nodiscard]] VertexId start(EdgeId id) const { return draft_.edges[id].start; }
  [[nodiscard]] VertexId end(EdgeId id) const { return draft_.edges[id].end; }
  [[nodiscard]] const Curve& curve(EdgeId id) const { return draft_.edges[id].path.curve; }
  [[nodiscard]] Interval interval(EdgeId id) const { return draft_.edges[id].path.interval; }
  [[nodiscard]] bool is_degenerate(EdgeId id) const { return draft_.edges[id].degenerate; }
  [[nodiscard]] std::span<const Mark> marks(EdgeId id) const { return draft_.edges[id].marks; }
  [[nodiscard]] Orientation orientation(FinId id) const { return draft_.fins[id].orientation; }
  [[nodiscard]] const Trace& trace(FinId id) const { return draft_.fins[id].trace; }
  [[nodiscard]] Orientation orientation(LoopId id) const { return draft_.loops[id].orientation; }
  [[nodiscard]] const Surface& surface(FaceId id) const { return draft_.faces[id].surface; }
  [[nodiscard]] bool is_reversed(FaceId id) const { return draft_.faces[id].reversed; }
  template <Identifier I>
  [[nodiscard]] double tolerance(I id) const {
    return draft_.rows<I>()[id].tolerance;
  }

 private:
  const Draft& draft_;
};

/// Builds the living rows of a draft into a body, in the order of their ids.
class Finisher {
 public:
  /// Prepares to write the links from the draft's source to `history`, and those from the draft to
  /// `numbering`.
  Finisher(const Draft& draft, const Tolerances& tolerances, History& history, History& numbering)
      : draft_(draft), tolerances_(tolerances), history_(history), numbering_(numbering) {}

  /// Returns the body, or its faults.
  Result<Body> run() && {
    for (const VertexId id : draft_.vertices.ids()) {
      if (draft_.vertices[id].alive) record(id, writer_.add_vertex(id));
    }
    const auto vertex_image = [&](VertexId vertex, VertexPlace) { return image(vertex); };
    for (const EdgeId id : draft_.edges.ids()) {
      if (draft_.edges[id].alive) record(id, writer_.add_edge(id, vertex_image));
    }
    const auto embedded = IdLists<LoopId, FinId>::gather(draft_.loops.size(), [&](auto add) {
      for (const DraftLoop& loop : draft_.loops) {
        if (loop.alive && is_embedded(loop)) add(loop.host, loop.first);
      }
    });
    for (const FaceId id : draft_.faces.ids()) {
      if (draft_.faces[id].alive) add_face(id, embedded);
    }
    Result<Body> body = std::move(builder_).build_unchecked();
    if (!body) return body;
    const std::vector<Fault> faults = faults_of(*body);
    if (!faults.empty()) return to_error(faults);
    return body;
  }

 private:
  template <Identifier I>
  [[nodiscard]] I image(I id) const {
    return numbering_.of<I>().image(id);
  }

  /// Records the numbering and the history of an entity that was written as `made`.
  template <Identifier I>
  void record(I id, I made) {
    const auto& row = draft_.rows<I>()[id];
    numbering_.link(id, made);
    for (const I origin : row.provenance.origins)
      history_.link(origin, made, row.provenance.modified ? Fate::modified : Fate::kept);
    std::vector<Entity> sources = row.provenance.sources;
    std::ranges::sort(sources);
    sources.erase(std::unique(sources.begin(), sources.end()), sources.end());
    for (const Entity source : sources) history_.add_generation(source, made);
  }

  /// Returns whether a loop is a fin that bounds nothing, and goes back into its host loop.
  [[nodiscard]] bool is_embedded(const DraftLoop& loop) const {
    return loop.host && draft_.loops[loop.host].face == loop.face && draft_.loops[loop.host].first;
  }

  void add_face(FaceId id, const IdLists<LoopId, FinId>& embedded) {
    const DraftFace& row = draft_.faces[id];
    const FaceId made = writer_.add_face(id, false);
    record(id, made);
    for (const Side side : {Side::back, Side::front}) {
      if (!row.solid[static_cast<std::size_t>(side)]) continue;
      filled_.push_back({made, side});
      builder_.fill(filled_.back());
    }
    for (const LoopId loop : row.loops) {
      const DraftLoop& own = draft_.loops[loop];
      if (own.vertex) {
        numbering_.link(loop, writer_.add_vertex_loop(loop, image(own.vertex)));
      } else if (!is_embedded(own)) {
        std::vector<FinId> fins = draft_.cycle(own.first);
        fins.insert(fins.end(), embedded[loop].begin(), embedded[loop].end());
        add_loop(fins);
      }
    }
  }

  void add_loop(const std::vector<FinId>& fins) {
    const LoopId made = writer_.add_loop(
        fins, false, [&](FinId fin) { return image(draft_.fins[fin].edge); },
        [&](FinId fin, FinId copy) { numbering_.link(fin, copy); });
    for (const FinId fin : fins) numbering_.link(draft_.fins[fin].loop, made);
  }

  /// Returns the faults of the finished body, in the draft's ids.
  [[nodiscard]] std::vector<Fault> faults_of(const Body& body) const {
    std::vector<Fault> faults = check(body, tolerances_);
    for (const FaceSide side : filled_) {
      if (!faults.empty() || body.is_solid(body.region(side))) continue;
      faults.push_back({FaultKind::open_solid, "a solid region is not closed", {side.face}});
    }
    for (Fault& fault : faults) {
      for (const Entity entity : std::exchange(fault.entities, {})) {
        for (const Entity own : follow(numbering_, entity, false)) fault.entities.push_back(own);
      }
    }
    return faults;
  }

  const Draft& draft_;
  Tolerances tolerances_;
  History& history_;
  History& numbering_;
  Builder builder_;
  DraftSource source_{draft_};
  EntityWriter<DraftSource> writer_{source_, builder_};
  std::vector<FaceSide> filled_;
};

}  // namespace breptopo::detail::editing
