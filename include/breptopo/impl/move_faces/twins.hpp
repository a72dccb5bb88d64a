#pragma once

#include <breptopo/detail/rebuild/draft.hpp>

#include <set>

namespace breptopo::detail::moving {

// Each edge and vertex of a moved face's rim has a twin at its new position. If the original does
// not stay behind, the history shows the twin as the original, moved, and not as a new entity.

/// Records that `original` generated `twin`, unless it was there before the move.
template <Identifier I, class Row>
void pair_twins(IdArray<I, Row>& rows, I original, I twin) {
  editing::Descent<I>& descent = rows[twin].descent;
  if (descent.origins.empty()) descent.sources.emplace_back(original);
}

/// Makes each twin the image of its original, if the original has no other image.
template <Identifier I, class Row>
void replace_lost_originals(IdArray<I, Row>& rows) {
  IdArray<I, bool> lives_on(rows.size());
  for (const Row& row : rows) {
    if (!row.alive) continue;
    for (const I origin : row.descent.origins) lives_on[origin] = true;
  }
  for (Row& row : rows) {
    std::set<I> lost;
    for (const Entity source : row.descent.sources) {
      if (source.as<I>() && !lives_on[source.as<I>()]) lost.insert(source.as<I>());
    }
    if (lost.empty()) continue;
    row.descent.origins.insert(row.descent.origins.end(), lost.begin(), lost.end());
    row.descent.sources.clear();
    row.descent.modified = true;
  }
}

}  // namespace breptopo::detail::moving
