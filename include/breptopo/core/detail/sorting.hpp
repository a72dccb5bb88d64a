#pragma once

// Each instantiation of std::sort is slow to compile. Sorts in natural order go through here, so
// that there is one for each element type, and one for all ids.

#include <breptopo/core/id.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace breptopo::detail {

void sort_ascending(std::vector<double>& values);
void sort_ascending(std::vector<std::uint32_t>& values);

/// Sorts values by `<`. Ids are sorted through their indices, so that all kinds share one sort.
template <class T>
void sort_ascending(std::vector<T>& values) {
  if constexpr (Identifier<T>) {
    if (std::is_sorted(values.begin(), values.end())) return;
    std::vector<std::uint32_t> indices(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) indices[i] = values[i].index();
    sort_ascending(indices);
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = T(indices[i]);
  } else {
    std::sort(values.begin(), values.end());
  }
}

/// Sorts the values and removes the repeats. `same(kept, next)` says whether a value repeats the
/// last one that was kept.
template <class T, class Same = std::equal_to<>>
void sort_unique(std::vector<T>& values, Same same = {}) {
  sort_ascending(values);
  values.erase(std::unique(values.begin(), values.end(), same), values.end());
}

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/core/detail/sorting.ipp>
#endif
