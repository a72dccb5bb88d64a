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
  /// Makes the id of the row `index`, which must be below `max_id_count`.
  template <std::integral Integer>
  constexpr explicit Id(Integer index) : index_(static_cast<std::uint32_t>(index)) {}

  /// Returns the row, counted from 0. A null id gives 2³² - 1.
  [[nodiscard]] constexpr std::uint32_t index() const { return index_; }
  /// Returns whether the id is not null.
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

/// An Id of any tag.
template <class T>
concept Identifier = detail::is_id<T>;

/// A range whose elements are exactly `T`.
template <class Range, class T>
concept RangeOf =
    std::ranges::forward_range<Range> && std::same_as<std::ranges::range_value_t<Range>, T>;

/// A run of consecutive ids, as a sized bidirectional view.
template <Identifier I>
class IdRange : public std::ranges::view_base {
 public:
  /// A bidirectional iterator that gives ids by value. It stays valid without its range.
  class Iterator {
   public:
    ///@{
    /// The member types of a standard iterator.
    using value_type = I;
    using reference = I;
    using pointer = void;
    using difference_type = std::ptrdiff_t;
    using iterator_category = std::bidirectional_iterator_tag;
    ///@}

    constexpr Iterator() = default;
    /// Starts at the id with this index.
    constexpr explicit Iterator(std::uint32_t index) : index_(index) {}
    /// Returns the current id.
    constexpr I operator*() const { return I(index_); }
    ///@{
    /// Steps to the next or the previous id.
    constexpr Iterator& operator++() { return *this = Iterator(index_ + 1); }
    constexpr Iterator& operator--() { return *this = Iterator(index_ - 1); }
    constexpr Iterator operator++(int) { return Iterator(index_++); }
    constexpr Iterator operator--(int) { return Iterator(index_--); }
    ///@}
    friend constexpr bool operator==(Iterator, Iterator) = default;

   private:
    std::uint32_t index_ = 0;
  };

  constexpr IdRange() = default;
  /// Makes the range of the first `count` ids.
  constexpr explicit IdRange(std::size_t count) : last_(static_cast<std::uint32_t>(count)) {}
  /// Makes the range from `first` up to, but not including, `last`.
  constexpr IdRange(I first, I last) : first_(first.index()), last_(last.index()) {}

  ///@{
  /// Returns an end of the range.
  [[nodiscard]] constexpr Iterator begin() const { return Iterator(first_); }
  [[nodiscard]] constexpr Iterator end() const { return Iterator(last_); }
  ///@}
  /// Returns the number of ids.
  [[nodiscard]] constexpr std::size_t size() const { return last_ - first_; }
  /// Returns whether the range has no id.
  [[nodiscard]] constexpr bool empty() const { return first_ == last_; }
  ///@{
  /// Returns the first or the last id. The range must not be empty.
  [[nodiscard]] constexpr I front() const { return I(first_); }
  [[nodiscard]] constexpr I back() const { return I(last_ - 1); }
  ///@}
  /// Returns the id that is `offset` after the first. The offset is not checked.
  [[nodiscard]] constexpr I operator[](std::size_t offset) const { return I(first_ + offset); }
  /// Returns whether an id is in the range. A null id never is.
  [[nodiscard]] constexpr bool contains(I id) const {
    return first_ <= id.index() && id.index() < last_;
  }

 private:
  std::uint32_t first_ = 0;
  std::uint32_t last_ = 0;
};

}  // namespace breptopo

/// @cond
template <breptopo::Identifier I>
inline constexpr bool std::ranges::enable_borrowed_range<breptopo::IdRange<I>> = true;

template <class Tag>
struct std::hash<breptopo::Id<Tag>> {
  std::size_t operator()(breptopo::Id<Tag> id) const noexcept { return id.index(); }
};
/// @endcond
