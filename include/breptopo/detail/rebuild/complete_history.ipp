#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>

#include <algorithm>

namespace breptopo::detail {

BREPTOPO_INLINE void HistoryCompleter::run() {
  History::for_each_kind([&]<Identifier I>(I) {
    history_.of<I>().resize(ids_of<I>(before_).size(), ids_of<I>(after_).size());
  });
  for (const LoopId loop : after_.loops()) {
    if (history_.of<LoopId>().is_created(loop)) link_loop(loop);
  }
  for (const ShellId shell : after_.shells()) link_shell(shell);
  link_regions();
  link_containers();
}

BREPTOPO_INLINE void HistoryCompleter::link_fin(FinId fin) {
  const FaceId face = after_.face(fin);
  for (const EdgeId old_edge : history_.origins(after_.edge(fin))) {
    for (const FinId old_fin : before_.fins(old_edge)) {
      const bool other_half_of_seam = after_.is_seam(after_.edge(fin)) &&
                                      before_.orientation(old_fin) != after_.orientation(fin);
      if (other_half_of_seam || !comes_from(face, before_.face(old_fin))) continue;
      history_.link(old_fin, fin, is_copy(after_.edge(fin)) ? Fate::kept : Fate::modified);
    }
  }
}

BREPTOPO_INLINE void HistoryCompleter::link_loop(LoopId loop) {
  bool copied = true;
  for (const FinId fin : after_.fins(loop)) {
    if (history_.of<FinId>().is_created(fin)) link_fin(fin);
    copied = copied && is_copy(fin);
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

BREPTOPO_INLINE bool HistoryCompleter::is_turned(FaceId face) const {
  if (!history_.of<FaceId>().is_modified(face)) return false;
  for (const FinId fin : after_.fins(face)) {
    const FinId origin = history_.of<FinId>().origin(fin);
    if (origin && is_copy(after_.edge(fin)) && is_bounding(after_.orientation(fin))) {
      return before_.orientation(origin) == opposite(after_.orientation(fin));
    }
  }
  return false;
}

BREPTOPO_INLINE void HistoryCompleter::link_shell(ShellId shell) {
  bool copied = true;
  ShellId latest;
  const auto link = [&](ShellId origin) {
    if (origin && origin != latest) history_.link(latest = origin, shell);
  };
  for (const FaceSide side : after_.sides(shell)) {
    copied = copied && is_copy(side.face);
    const Side old_side = is_turned(side.face) ? opposite(side.side) : side.side;
    for (const FaceId origin : history_.origins(side.face)) link(before_.shell({origin, old_side}));
  }
  for (const EdgeId edge : after_.wire_edges(shell)) {
    copied = copied && is_copy(edge);
    for (const EdgeId origin : history_.origins(edge)) link(before_.shell(origin));
  }
  for (const VertexId origin : history_.origins(after_.acorn(shell))) link(before_.shell(origin));
  if (latest && (!copied || before_.sides(latest).size() != after_.sides(shell).size() ||
                 before_.wire_edges(latest).size() != after_.wire_edges(shell).size())) {
    history_.of<ShellId>().mark_modified(shell);
  }
}

BREPTOPO_INLINE void HistoryCompleter::link_regions() {
  history_.link(infinite_region, infinite_region);
  for (const RegionId region : after_.regions()) {
    bool copied = true;
    for (const ShellId shell : after_.shells(region)) {
      copied = copied && is_copy(shell);
      for (const ShellId origin : history_.origins(shell))
        history_.link(before_.region(origin), region);
    }
    const RegionId origin = history_.of<RegionId>().origin(region);
    if (origin && (!copied || before_.is_solid(origin) != after_.is_solid(region) ||
                   before_.shells(origin).size() != after_.shells(region).size())) {
      history_.of<RegionId>().mark_modified(region);
    }
  }
}

BREPTOPO_INLINE void HistoryCompleter::link_containers() {
  const auto is_linked = [&](ContainerId id) { return !history_.of<ContainerId>().is_created(id); };
  if (std::ranges::all_of(after_.containers(), is_linked)) return;
  const auto face_holders = holders<FaceId>();
  const auto edge_holders = holders<EdgeId>();
  const auto container_holders = holders<ContainerId>();
  for (const ContainerId container : after_.containers()) {
    if (is_linked(container)) continue;
    bool copied = true;
    for (const Member& member : after_.members(container)) {
      const auto follow = [&]<Identifier I>(const IdLists<I, Holder>& held_by) {
        const I id = member.entity.as<I>();
        copied = copied && (!id || is_copy(id));
        for (const I origin : history_.origins(id)) {
          for (const Holder& holder : held_by[origin]) {
            const bool fits =
                held_by[origin].size() == 1 || holder.orientation == member.orientation;
            if (fits && before_.kind(holder.container) == after_.kind(container)) {
              history_.link(holder.container, container);
            }
          }
        }
      };
      follow(face_holders);
      follow(edge_holders);
      follow(container_holders);
    }
    const ContainerId origin = history_.of<ContainerId>().origin(container);
    if (origin && (!copied || before_.members(origin).size() != after_.members(container).size())) {
      history_.of<ContainerId>().mark_modified(container);
    }
  }
}

}  // namespace breptopo::detail
