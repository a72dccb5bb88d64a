#pragma once

#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <ranges>

namespace breptopo {

/// The most rows that a table can hold. The top bit of an id is kept for packing a flag beside it.
inline constexpr std::size_t max_id_count = 0x7fff'ffff;

/// A 32-bit index into one table. Ids with different tags do not mix. The default id is null.
template <class Tag>
class Id {
 public:
  constexpr Id() = default;
  template <std::integral Integer>
  constexpr explicit Id(Integer index) : index_(static_cast<std::uint32_t>(index)) {}

  [[nodiscard]] constexpr std::uint32_t index() const { return index_; }
  constexpr explicit operator bool() const { return index_ != null_index; }
  friend constexpr auto operator<=>(Id, Id) = default;

 private:
  static constexpr std::uint32_t null_index = 0xffff'ffff;
  std::uint32_t index_ = null_index;
};

namespace detail {
template <class T>
inline constexpr bool is_id = false;
template <class Tag>
inline constexpr bool is_id<Id<Tag>> = true;
}  // namespace detail

template <class T>
concept Identifier = detail::is_id<T>;

/// A range whose elements are exactly `T`.
template <class Range, class T>
concept RangeOf =
    std::ranges::forward_range<Range> && std::same_as<std::ranges::range_value_t<Range>, T>;

/// Consecutive ids, as a sized bidirectional view.
template <Identifier I>
class IdRange : public std::ranges::view_base {
 public:
  class Iterator {
   public:
    using value_type = I;
    using reference = I;
    using pointer = void;
    using difference_type = std::ptrdiff_t;
    using iterator_category = std::bidirectional_iterator_tag;

    constexpr Iterator() = default;
    constexpr explicit Iterator(std::uint32_t index) : index_(index) {}
    constexpr I operator*() const { return I(index_); }
    constexpr Iterator& operator++() { return *this = Iterator(index_ + 1); }
    constexpr Iterator& operator--() { return *this = Iterator(index_ - 1); }
    constexpr Iterator operator++(int) { return Iterator(index_++); }
    constexpr Iterator operator--(int) { return Iterator(index_--); }
    friend constexpr bool operator==(Iterator, Iterator) = default;

   private:
    std::uint32_t index_ = 0;
  };

  constexpr IdRange() = default;
  /// The first `count` ids.
  constexpr explicit IdRange(std::size_t count) : last_(static_cast<std::uint32_t>(count)) {}
  /// From `first` up to, but without, `last`.
  constexpr IdRange(I first, I last) : first_(first.index()), last_(last.index()) {}

  [[nodiscard]] constexpr Iterator begin() const { return Iterator(first_); }
  [[nodiscard]] constexpr Iterator end() const { return Iterator(last_); }
  [[nodiscard]] constexpr std::size_t size() const { return last_ - first_; }
  [[nodiscard]] constexpr bool empty() const { return first_ == last_; }
  [[nodiscard]] constexpr I front() const { return I(first_); }
  [[nodiscard]] constexpr I back() const { return I(last_ - 1); }
  [[nodiscard]] constexpr I operator[](std::size_t offset) const { return I(first_ + offset); }
  [[nodiscard]] constexpr bool contains(I id) const {
    return first_ <= id.index() && id.index() < last_;
  }

 private:
  std::uint32_t first_ = 0;
  std::uint32_t last_ = 0;
};

}  // namespace breptopo

template <breptopo::Identifier I>
inline constexpr bool std::ranges::enable_borrowed_range<breptopo::IdRange<I>> = true;

template <class Tag>
struct std::hash<breptopo::Id<Tag>> {
  std::size_t operator()(breptopo::Id<Tag> id) const noexcept { return id.index(); }
};
