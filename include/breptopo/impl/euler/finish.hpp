#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/detail/rebuild/draft.hpp>
#include <breptopo/detail/rebuild/entity_writer.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/check.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::editing {

/// The rows of a draft behind the queries of a Body, as the source of an EntityWriter.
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
  /// `history` gets the links from the draft's source, and `numbering` those from the draft.
  Finisher(const Draft& draft, History& history, History& numbering)
      : draft_(draft), history_(history), numbering_(numbering) {}

  Result<Body> run() && {
    for (const VertexId id : draft_.vertices.ids()) {
      if (draft_.vertices[id].alive) record(id, writer_.add_vertex(id));
    }
    const auto vertex_image = [&](VertexId vertex, VertexPlace) { return image(vertex); };
    for (const EdgeId id : draft_.edges.ids()) {
      if (draft_.edges[id].alive) record(id, writer_.add_edge(id, vertex_image));
    }
    const auto guests = IdLists<LoopId, FinId>::gather(draft_.loops.size(), [&](auto add) {
      for (const DraftLoop& loop : draft_.loops) {
        if (loop.alive && is_guest(loop)) add(loop.host, loop.first);
      }
    });
    for (const FaceId id : draft_.faces.ids()) {
      if (draft_.faces[id].alive) add_face(id, guests);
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

  template <Identifier I>
  void record(I id, I made) {
    const auto& row = draft_.rows<I>()[id];
    numbering_.link(id, made);
    for (const I origin : row.descent.origins)
      history_.link(origin, made, row.descent.modified ? Fate::modified : Fate::kept);
    std::vector<Entity> sources = row.descent.sources;
    std::ranges::sort(sources);
    sources.erase(std::unique(sources.begin(), sources.end()), sources.end());
    for (const Entity source : sources) history_.add_generation(source, made);
  }

  [[nodiscard]] bool is_guest(const DraftLoop& loop) const {
    return loop.host && draft_.loops[loop.host].face == loop.face && draft_.loops[loop.host].first;
  }

  void add_face(FaceId id, const IdLists<LoopId, FinId>& guests) {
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
      } else if (!is_guest(own)) {
        std::vector<FinId> fins = draft_.cycle(own.first);
        fins.insert(fins.end(), guests[loop].begin(), guests[loop].end());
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
    std::vector<Fault> faults = check(body);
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
  History& history_;
  History& numbering_;
  Builder builder_;
  DraftSource source_{draft_};
  EntityWriter<DraftSource> writer_{source_, builder_};
  std::vector<FaceSide> filled_;
};

}  // namespace breptopo::detail::editing
