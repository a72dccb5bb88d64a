#pragma once

#include <breptopo/core/entity.hpp>

#include <cstddef>

namespace breptopo::detail {

/// Starts to load the bytes from `address` to `address + Last`, which must span at most three cache
/// lines.
template <std::size_t Last = 0>
[[gnu::always_inline]] inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
  constexpr std::size_t cache_line = 64;  // bytes, on most processors
  const auto* first = static_cast<const char*>(address);
  if (Last > 0 && first == nullptr) return;
  __builtin_prefetch(first);
  if constexpr (Last > cache_line) __builtin_prefetch(first + cache_line);
  if constexpr (Last > 0) __builtin_prefetch(first + Last);
#endif
}

/// Lets a view load a face's surface ahead of a comparison: first its handle, and later its value.
template <class View>
struct SurfacePrefetch {
  static void handle(const View& /*view*/, FaceId /*face*/) {}
  static void value(const View& /*view*/, FaceId /*face*/) {}
};

}  // namespace breptopo::detail
