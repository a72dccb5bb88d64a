#pragma once

#include <breptopo/core/detail/prefetch.hpp>
#include <breptopo/core/id_array.hpp>

#include <cstdint>
#include <utility>

namespace breptopo::detail {

/// Appends a run of values of any type. Copying a shared handle updates a count on the heap and
/// would wait for that to load, so this prefetches the counts.
template <Identifier I, class T>
void append_run(const IdArray<I, T>& from, IdRange<I> run, IdArray<I, T>& to) {
  if constexpr (requires(const T& handle) { prefetch(handle.identity()); }) {
    // A longer lead hides more of the wait for memory, but keeps more blocks in the cache.
    constexpr std::uint32_t prefetch_distance = 32;
    for (const I id : run) {
      if (const I ahead(id.index() + prefetch_distance); from.contains(ahead))
        prefetch(from[ahead].identity());
      to.push_back(from[id]);
    }
  } else if (!run.empty()) {
    to.append(from, run);
  }
}

/// A column of curves or surfaces, which is copied by `append_run`.
template <Identifier I, class T>
class HandleArray : public IdArray<I, T> {
 public:
  HandleArray() = default;
  HandleArray(IdArray<I, T>&& values) : IdArray<I, T>(std::move(values)) {}
  HandleArray(const HandleArray& other) : IdArray<I, T>() {
    this->reserve(other.size());
    append_run(other, other.ids(), *this);
  }
  HandleArray(HandleArray&&) noexcept = default;
  HandleArray& operator=(const HandleArray& other) {
    if (this != &other) *this = HandleArray(other);
    return *this;
  }
  HandleArray& operator=(HandleArray&&) noexcept = default;
  ~HandleArray() = default;
};

}  // namespace breptopo::detail
