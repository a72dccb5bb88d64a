#pragma once

#include <breptopo/detail/rebuild/draft.hpp>

#include <set>

namespace breptopo::detail::moving {

// Each edge and vertex of a moved face's rim has a twin at its new position. If the original does
// not stay behind, the history shows the twin as the original, moved, and not as a new entity.

/// Records that `original` generated `twin`, unless it was there before the move.
template <Identifier I, class Row>
void pair_twins(IdArray<I, Row>& rows, I original, I twin) {
  editing::Provenance<I>& provenance = rows[twin].provenance;
  if (provenance.origins.empty()) provenance.sources.emplace_back(original);
}

/// Makes each twin the image of its original, if the original has no other image.
template <Identifier I, class Row>
void replace_lost_originals(IdArray<I, Row>& rows) {
  IdArray<I, bool> lives_on(rows.size());
  for (const Row& row : rows) {
    if (!row.alive) continue;
    for (const I origin : row.provenance.origins) lives_on[origin] = true;
  }
  for (Row& row : rows) {
    std::set<I> lost;
    for (const Entity source : row.provenance.sources) {
      if (source.as<I>() && !lives_on[source.as<I>()]) lost.insert(source.as<I>());
    }
    if (lost.empty()) continue;
    row.provenance.origins.insert(row.provenance.origins.end(), lost.begin(), lost.end());
    row.provenance.sources.clear();
    row.provenance.modified = true;
  }
}

}  // namespace breptopo::detail::moving
