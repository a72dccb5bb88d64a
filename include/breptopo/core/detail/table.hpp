#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

#if defined(__linux__) && !defined(BREPTOPO_NO_HUGE_PAGES)
#include <sys/mman.h>
#endif

namespace breptopo::detail {

/// The size of a huge page on x86-64: 2 MiB.
inline constexpr std::size_t huge_page = std::size_t{1} << 21U;

/// Asks for huge pages under a block of two or more. Mapping fresh memory 4 kB at a time takes
/// longer than any pass that fills it. It is only advice, so a refusal does no harm.
inline void advise_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE) && !defined(BREPTOPO_NO_HUGE_PAGES)
  const std::size_t skipped = huge_page - reinterpret_cast<std::uintptr_t>(block) % huge_page;
  madvise(static_cast<char*>(block) + skipped, (bytes - skipped) / huge_page * huge_page,
          MADV_HUGEPAGE);
#endif
}

/// A vector that asks for huge pages when it is copied, reserved or first sized. (An allocator
/// could ask too, but with one the standard library copies value by value.)
template <class T>
class Table : public std::vector<T> {
  using Base = std::vector<T>;

 public:
  Table() = default;
  explicit Table(std::size_t size) : Base(is_large(size) ? 0 : size) { resize(size); }
  Table(std::size_t size, const T& value) : Base(is_large(size) ? 0 : size, value) {
    resize(size, value);
  }
  Table(const Table& other) : Base() {
    reserve(other.size());
    Base::insert(Base::end(), other.begin(), other.end());
  }
  Table(Table&&) noexcept = default;
  Table& operator=(const Table& other) {
    if (this != &other) *this = Table(other);
    return *this;
  }
  Table& operator=(Table&&) noexcept = default;
  ~Table() = default;

  void reserve(std::size_t size) {
    if (size <= Base::capacity()) return;
    Base::reserve(size);
    if constexpr (!std::same_as<T, bool>) {
      if (is_large(size)) advise_huge_pages(Base::data(), size * value_bytes);
    }
  }
  template <class... Value>
  void resize(std::size_t size, const Value&... value) {
    if (Base::capacity() == 0) reserve(size);
    Base::resize(size, value...);
  }

 private:
  static constexpr std::size_t value_bytes = sizeof(T);  // NOLINT(bugprone-sizeof-expression)
  static bool is_large(std::size_t size) { return size >= 2 * huge_page / value_bytes; }
};

}  // namespace breptopo::detail
