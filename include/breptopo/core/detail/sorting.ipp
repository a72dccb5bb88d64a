#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace breptopo::detail {

BREPTOPO_INLINE void sort_ascending(std::vector<double>& values) {
  std::sort(values.begin(), values.end());
}

BREPTOPO_INLINE void sort_ascending(std::vector<std::uint32_t>& values) {
  std::sort(values.begin(), values.end());
}

}  // namespace breptopo::detail
