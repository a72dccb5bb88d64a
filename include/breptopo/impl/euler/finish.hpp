#pragma once

#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/detail/rebuild/draft.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/check.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace breptopo::detail::editing {

/// Builds the living rows of a draft into a body, in the order of their ids.
class Finisher {
 public:
  /// `history` gets the links from the draft's source, and `numbering` those from the draft.
  Finisher(const Draft& draft, History& history, History& numbering)
      : draft_(draft), history_(history), numbering_(numbering) {}

  Result<Body> run() && {
    for (const VertexId id : draft_.vertices.ids()) {
      if (draft_.vertices[id].alive) record(id, builder_.add_vertex(draft_.vertices[id].point));
    }
    for (const EdgeId id : draft_.edges.ids()) {
      if (draft_.edges[id].alive) add_edge(id);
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
    builder_.set_tolerance(made, row.tolerance);
    numbering_.link(id, made);
    for (const I origin : row.descent.origins)
      history_.link(origin, made, row.descent.modified ? Fate::modified : Fate::kept);
    std::vector<Entity> sources = row.descent.sources;
    std::ranges::sort(sources);
    sources.erase(std::unique(sources.begin(), sources.end()), sources.end());
    for (const Entity source : sources) history_.add_generation(source, made);
  }

  void add_edge(EdgeId id) {
    const DraftEdge& row = draft_.edges[id];
    const auto& [curve, interval] = row.path;
    const EdgeId made =
        row.degenerate ? builder_.add_degenerate_edge(image(row.start), image(row.end), interval)
                       : builder_.add_edge(image(row.start), image(row.end), curve, interval);
    for (const Mark& mark : row.marks)
      builder_.add_mark(made, {image(mark.vertex), mark.parameter, mark.orientation});
    record(id, made);
  }

  [[nodiscard]] bool is_guest(const DraftLoop& loop) const {
    return loop.host && draft_.loops[loop.host].face == loop.face && draft_.loops[loop.host].first;
  }

  void add_face(FaceId id, const IdLists<LoopId, FinId>& guests) {
    const DraftFace& row = draft_.faces[id];
    const FaceId made = builder_.add_face(row.surface, row.reversed);
    record(id, made);
    for (const Side side : {Side::back, Side::front}) {
      if (!row.solid[static_cast<std::size_t>(side)]) continue;
      filled_.push_back({made, side});
      builder_.fill(filled_.back());
    }
    for (const LoopId loop : row.loops) {
      const DraftLoop& own = draft_.loops[loop];
      if (own.vertex) {
        numbering_.link(loop, builder_.add_vertex_loop(image(own.vertex), own.orientation));
      } else if (!is_guest(own)) {
        std::vector<FinId> fins = draft_.cycle(own.first);
        fins.insert(fins.end(), guests[loop].begin(), guests[loop].end());
        add_loop(fins);
      }
    }
  }

  void add_loop(const std::vector<FinId>& fins) {
    std::vector<EdgeUse> uses;
    uses.reserve(fins.size());
    for (const FinId fin : fins)
      uses.push_back({image(draft_.fins[fin].edge), draft_.fins[fin].orientation});
    const LoopId made = builder_.add_loop(uses);
    for (std::size_t i = 0; i < fins.size(); ++i) {
      const DraftFin& row = draft_.fins[fins[i]];
      const FinId fin = builder_.draft().fins(made)[i];
      numbering_.link(row.loop, made);
      numbering_.link(fins[i], fin);
      if (row.trace.uv) builder_.set_trace(fin, row.trace);
    }
  }

  /// In the draft's ids.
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
  std::vector<FaceSide> filled_;
};

}  // namespace breptopo::detail::editing
