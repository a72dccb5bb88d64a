#pragma once

#include <cstddef>

namespace breptopo::detail {

/// Starts to load the bytes from `address` to `Last` beyond it, which are at most two lines apart.
template <std::size_t Last = 0>
[[gnu::always_inline]] inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
  if (address == nullptr) return;
  const auto* first = static_cast<const char*>(address);
  __builtin_prefetch(first);
  if constexpr (Last > 64) __builtin_prefetch(first + 64);
  if constexpr (Last > 0) __builtin_prefetch(first + Last);
#endif
}

}  // namespace breptopo::detail
