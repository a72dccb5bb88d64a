#pragma once

#include <breptopo/core/interval.hpp>

#include <algorithm>

namespace breptopo::detail {

/// Returns the part that two intervals share. Its length is negative if they are apart.
constexpr Interval common(Interval a, Interval b) {
  return {std::max(a.low, b.low), std::min(a.high, b.high)};
}

}  // namespace breptopo::detail
