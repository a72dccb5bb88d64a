#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/run_history.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace breptopo::detail {

BREPTOPO_INLINE std::vector<Entity> RunHistory::follow(Entity entity, bool forward) const {
  std::vector<Entity> found = detail::follow(singles_, entity, forward);
  if (const Entity other = along_run(entity, forward)) {
    found.insert(std::ranges::find_if(found, [&](Entity next) { return other < next; }), other);
  }
  return found;
}

BREPTOPO_INLINE bool RunHistory::is_modified(Entity new_entity) const {
  bool modified = false;
  History::for_each_kind([&]<Identifier I>(I) {
    const I id = new_entity.as<I>();
    const Relation<I>& relation = singles_.of<I>();
    if (id) modified = relation.is_modified(id) || (relation.origin(id) && along_run(id, false));
  });
  return modified;
}

BREPTOPO_INLINE void RunHistory::link(Entity from, Entity to, Fate fate) {
  History::for_each_kind([&]<Identifier I>(I) {
    if (from.as<I>()) this->link(from.as<I>(), to.as<I>(), fate);
  });
}

BREPTOPO_INLINE Entity RunHistory::along_run(Entity entity, bool forward) const {
  const std::vector<Run>& runs = runs_[kind_slot(entity)];
  const auto from = forward ? &Run::first_old : &Run::first_new;
  const auto after = std::ranges::upper_bound(runs, entity.index(), {}, from);
  if (after == runs.begin()) return {};
  const Run& run = *(after - 1);
  const std::uint32_t offset = entity.index() - run.*from;
  if (offset >= run.size) return {};
  return {entity.kind(), (forward ? run.first_new : run.first_old) + offset};
}

BREPTOPO_INLINE History RunHistory::written_out() const {
  History all = singles_;
  History::for_each_kind([&]<Identifier I>(I) {
    for (const Run& run : runs_[kind_slot(I())])
      all.of<I>().link_run({I(run.first_old), I(run.first_old + run.size)}, I(run.first_new));
  });
  return all;
}

}  // namespace breptopo::detail
