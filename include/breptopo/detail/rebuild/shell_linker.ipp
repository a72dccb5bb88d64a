#pragma once

#include <breptopo/core/id_lists.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/shell_linker.hpp>

#include <algorithm>
#include <span>
#include <vector>

namespace breptopo::detail {

BREPTOPO_INLINE void ShellLinker::add_origin(ShellId origin, ShellId image) {
  State& state = states_[image];
  if (state.latest) state.modified = true;
  state.latest = origin;
  shell_links_.push_back({origin, image});
}

BREPTOPO_INLINE bool ShellLinker::is_kept(ShellId image) const {
  const auto [origin, modified] = states_[image];
  return origin && !modified && before_.sides(origin).size() == after_.sides(image).size() &&
         before_.wire_edges(origin).size() == after_.wire_edges(image).size();
}

BREPTOPO_INLINE std::vector<HistoryLink> ShellLinker::links() const {
  std::vector<HistoryLink> all = shell_links_;
  for (HistoryLink& link : all) {
    if (!is_kept(link.image.as<ShellId>())) link.fate = Fate::modified;
  }
  const auto origins = IdLists<ShellId, ShellId>::gather(states_.size(), [&](auto add_to) {
    for (const HistoryLink& link : shell_links_) {
      add_to(link.image.as<ShellId>(), link.origin.as<ShellId>());
    }
  });
  for (const RegionId region : after_.regions()) {
    const std::span<const ShellId> shells = after_.shells(region);
    const bool keeps_shells = std::ranges::all_of(shells, [&](ShellId id) { return is_kept(id); });
    const auto link = [&](RegionId origin) {
      const bool kept = keeps_shells && before_.is_solid(origin) == after_.is_solid(region) &&
                        before_.shells(origin).size() == shells.size();
      all.push_back({origin, region, kept ? Fate::kept : Fate::modified});
    };
    if (region == infinite_region) link(infinite_region);
    for (const ShellId shell : shells) {
      for (const ShellId origin : origins[shell]) link(before_.region(origin));
    }
  }
  return all;
}

}  // namespace breptopo::detail
